//! User clip planes, the viewport and the clip volume.

use crate::api::prelude::*;
use crate::geometry::clip_plane::ClipPlane;
use crate::geometry::settings::{CLIP_PLANES, MAX_SIZE};

fn plane_index(plane: GLenum) -> GlResult<usize> {
    require!(plane >= GL_CLIP_PLANE0, GL_INVALID_ENUM, "plane {plane:#06x} is before GL_CLIP_PLANE0");
    let index = (plane - GL_CLIP_PLANE0) as usize;
    require!(index < CLIP_PLANES, GL_INVALID_ENUM, "plane {plane:#06x} is past GL_CLIP_PLANE{}", CLIP_PLANES - 1);
    Ok(index)
}

#[handles(glClipPlane; recorded)]
pub fn clip_plane(ctx: &mut Context, plane: GLenum, equation: [f64; 4]) -> GlResult {
    let index = plane_index(plane)?;
    ctx.state.transform.clip_planes[index] = ClipPlane::new(equation.into(), &ctx.state.modelview.top);
    Ok(())
}

#[handles(glGetClipPlane; immediate)]
pub fn get_clip_plane(ctx: &mut Context, plane: GLenum) -> GlResult<Values> {
    Ok(ctx.state.transform.clip_planes[plane_index(plane)?].in_eye_space().to_array().into())
}

#[handles(glViewport; recorded)]
pub fn viewport(ctx: &mut Context, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
    let [width, height] =
        [non_negative("width", width)?, non_negative("height", height)?].map(|size| size.min(MAX_SIZE) as i32);
    ctx.state.viewport.update(|viewport| &mut viewport.rectangle, [x, y, width, height]);
    ctx.follow_resize();
    Ok(())
}

#[handles(glDepthRange; recorded)]
pub fn depth_range(ctx: &mut Context, near: f64, far: f64) -> GlResult {
    ctx.state.viewport.depth_range = [near, far].map(unit);
    Ok(())
}

#[handles(glClipControl; recorded)]
pub fn clip_control(ctx: &mut Context, origin: GLenum, depth: GLenum) -> GlResult {
    let is_upper_left = choice("origin", origin, [GL_LOWER_LEFT, GL_UPPER_LEFT])?;
    let is_zero_to_one = choice("depth", depth, [GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE])?;
    let transform = &mut *ctx.state.transform;
    (transform.origin_is_upper_left, transform.depth_is_zero_to_one) = (is_upper_left, is_zero_to_one);
    Ok(())
}
