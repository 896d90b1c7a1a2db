//! Commands that draw: vertices, arrays, lists, the raster position, selection and feedback.

pub mod arrays;
pub mod feedback;
pub mod lists;
pub mod packed_vertices;
pub mod raster_position;
pub mod vertices;

use super::prelude::*;
use super::state::matrices::active_coord_set;
use crate::shader::interface::attribute;

/// This topic's part of `glGet`.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let topics = [vertices::query, raster_position::query, lists::query, feedback::query];
    topics.iter().find_map(|query| query(ctx, pname))
}

/// The part of `glGet` that needs the active texture unit to have coordinates.
pub(super) fn query_tex_coords(ctx: &Context, pname: GLenum) -> GlResult<Option<Values>> {
    let coords = match pname {
        GL_CURRENT_TEXTURE_COORDS => ctx.state.current.0[attribute::TEX_COORD + active_coord_set(ctx)?],
        GL_CURRENT_RASTER_TEXTURE_COORDS => ctx.state.raster_position.tex_coords[active_coord_set(ctx)?],
        _ => return Ok(None),
    };
    Ok(Some(coords.into()))
}
