//! User clip planes.

use crate::api::prelude::*;
use crate::geometry::settings::CLIP_PLANES;
use glam::DVec4;

fn plane_index(plane: GLenum) -> GlResult<usize> {
    require!(plane >= GL_CLIP_PLANE0, GL_INVALID_ENUM, "plane {plane:#06x} is before GL_CLIP_PLANE0");
    let index = (plane - GL_CLIP_PLANE0) as usize;
    require!(index < CLIP_PLANES, GL_INVALID_ENUM, "plane {plane:#06x} is past GL_CLIP_PLANE{}", CLIP_PLANES - 1);
    Ok(index)
}

pub fn clip_plane(ctx: &mut Context, plane: GLenum, equation: [f64; 4]) -> GlResult {
    let index = plane_index(plane)?;
    ctx.state.transform.clip_planes[index] = ctx.state.modelview.top.inverse().transpose() * DVec4::from(equation);
    Ok(())
}

pub fn get_clip_plane(ctx: &mut Context, plane: GLenum) -> GlResult<Values> {
    Ok(ctx.state.transform.clip_planes[plane_index(plane)?].to_array().into())
}
