//! Commands that set the raster position.

use super::vertices::padded;
use crate::api::prelude::*;
use crate::context::state::RasterPosition;
use crate::geometry::report::ReportedVertex;
use crate::shader::interface::attribute;

pub fn raster_pos<T: Scalar, const N: usize>(ctx: &mut Context, position: [T; N]) -> GlResult {
    ctx.set_raster_position(padded(position, T::to_f32));
    Ok(())
}

/// Nothing transforms, lights or clips a window position.
pub fn window_pos<T: Scalar, const N: usize>(ctx: &mut Context, position: [T; N]) -> GlResult {
    let [x, y, z, _] = padded(position, T::to_f32);
    let ([near, far], current) = (ctx.state.viewport.depth_range, &ctx.state.current.0);
    let position = [x, y, (near + (far - near) * f64::from(unit(z))) as f32, 1.0];
    ctx.state.raster_position = RasterPosition {
        position,
        is_valid: true,
        distance: if ctx.state.fog.uses_coordinate { current[attribute::FOG_COORD][0] } else { 0.0 },
        color: current[attribute::COLOR].map(unit),
        secondary_color: current[attribute::SECONDARY_COLOR].map(unit),
        tex_coords: std::array::from_fn(|set| current[attribute::TEX_COORD + set]),
    };
    ctx.draw.feedback.note_hit(&[ReportedVertex { position, varyings: Default::default() }]);
    Ok(())
}
