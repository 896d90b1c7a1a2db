//! Commands that set the raster position (OpenGL 2.1, section 2.13).

use super::vertices::padded;
use crate::api::prelude::*;
use crate::context::state::RasterPosition;
use crate::geometry::report::ReportedVertex;
use crate::shader::interface::attribute;

#[handles(
    glRasterPos2d, glRasterPos2dv, glRasterPos2f, glRasterPos2fv, glRasterPos2i, glRasterPos2iv, glRasterPos2s,
    glRasterPos2sv, glRasterPos3d, glRasterPos3dv, glRasterPos3f, glRasterPos3fv, glRasterPos3i, glRasterPos3iv,
    glRasterPos3s, glRasterPos3sv, glRasterPos4d, glRasterPos4dv, glRasterPos4f, glRasterPos4fv, glRasterPos4i,
    glRasterPos4iv, glRasterPos4s, glRasterPos4sv;
    recorded
)]
pub fn raster_pos<T: Scalar, const N: usize>(ctx: &mut Context, position: [T; N]) -> GlResult {
    ctx.set_raster_position(padded(position, T::to_f32));
    Ok(())
}

/// Nothing transforms, lights or clips a window position.
#[handles(
    glWindowPos2d, glWindowPos2dv, glWindowPos2f, glWindowPos2fv, glWindowPos2i, glWindowPos2iv, glWindowPos2s,
    glWindowPos2sv, glWindowPos3d, glWindowPos3dv, glWindowPos3f, glWindowPos3fv, glWindowPos3i, glWindowPos3iv,
    glWindowPos3s, glWindowPos3sv, glWindowPos2dARB, glWindowPos2dvARB, glWindowPos2fARB, glWindowPos2fvARB,
    glWindowPos2iARB, glWindowPos2ivARB, glWindowPos2sARB, glWindowPos2svARB, glWindowPos3dARB, glWindowPos3dvARB,
    glWindowPos3fARB, glWindowPos3fvARB, glWindowPos3iARB, glWindowPos3ivARB, glWindowPos3sARB, glWindowPos3svARB;
    recorded
)]
pub fn window_pos<T: Scalar, const N: usize>(ctx: &mut Context, position: [T; N]) -> GlResult {
    let [x, y, z, _] = padded(position, T::to_f32);
    let [near, far] = ctx.state.viewport.depth_range;
    let depth = near + (far - near) * f64::from(clamp_to_unit(z));
    let position = [x, y, depth as f32, 1.0];
    let current = &ctx.state.current.0;
    ctx.state.raster_position = RasterPosition {
        position,
        is_valid: true,
        distance: if ctx.state.fog.uses_coordinate { current[attribute::FOG_COORD][0] } else { 0.0 },
        color: current[attribute::COLOR].map(clamp_to_unit),
        secondary_color: current[attribute::SECONDARY_COLOR].map(clamp_to_unit),
        tex_coords: std::array::from_fn(|set| current[attribute::TEX_COORD + set]),
    };
    ctx.draw.feedback.note_hit(&[ReportedVertex { position, varyings: Default::default() }]);
    Ok(())
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let raster = &ctx.state.raster_position;
    Some(match pname {
        GL_CURRENT_RASTER_POSITION => raster.position.into(),
        GL_CURRENT_RASTER_POSITION_VALID => raster.is_valid.into(),
        GL_CURRENT_RASTER_DISTANCE => raster.distance.into(),
        GL_CURRENT_RASTER_COLOR => Values::normalized(raster.color),
        GL_CURRENT_RASTER_SECONDARY_COLOR => Values::normalized(raster.secondary_color),
        // Only colour-index mode changes it.
        GL_CURRENT_RASTER_INDEX => 1.into(),
        _ => return None,
    })
}
