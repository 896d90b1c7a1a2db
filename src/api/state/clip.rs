//! User clip planes, the viewport and the clip volume (OpenGL 2.1, sections 2.12 and 2.11.1).

use crate::api::prelude::*;
use crate::geometry::clip_plane::ClipPlane;
use crate::geometry::settings::{CLIP_PLANES, MAX_SIZE};

const CLIP_ORIGINS: EnumPair = EnumPair { if_false: GL_LOWER_LEFT, if_true: GL_UPPER_LEFT };
const CLIP_DEPTH_MODES: EnumPair = EnumPair { if_false: GL_NEGATIVE_ONE_TO_ONE, if_true: GL_ZERO_TO_ONE };

fn plane_index(plane: NumberedEnum) -> GlResult<usize> {
    require!(plane >= GL_CLIP_PLANE0, GL_INVALID_ENUM, "plane {plane:#06x} is before GL_CLIP_PLANE0");
    let index = (plane - GL_CLIP_PLANE0) as usize;
    require!(index < CLIP_PLANES, GL_INVALID_ENUM, "plane {plane:#06x} is past GL_CLIP_PLANE{}", CLIP_PLANES - 1);
    Ok(index)
}

#[handles(glClipPlane, glClipPlanef, glClipPlanex, glClipPlanefOES, glClipPlanexOES; recorded)]
pub fn clip_plane(ctx: &mut Context, plane: NumberedEnum, equation: [f64; 4]) -> GlResult {
    let index = plane_index(plane)?;
    ctx.state.transform.clip_planes[index] = ClipPlane::new(equation.into(), &ctx.state.modelview.top);
    Ok(())
}

#[handles(glGetClipPlane, glGetClipPlanef, glGetClipPlanex, glGetClipPlanefOES, glGetClipPlanexOES; immediate)]
pub fn get_clip_plane(ctx: &mut Context, plane: NumberedEnum) -> GlResult<Values> {
    let plane = &ctx.state.transform.clip_planes[plane_index(plane)?];
    Ok(plane.in_eye_space().to_array().into())
}

#[handles(glViewport; recorded)]
pub fn viewport(ctx: &mut Context, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
    let width = non_negative("width", width)?.min(MAX_SIZE) as i32;
    let height = non_negative("height", height)?.min(MAX_SIZE) as i32;
    ctx.state.viewport.update(|viewport| &mut viewport.rectangle, [x, y, width, height]);
    // Programs call this when their window has changed size.
    ctx.follow_resize();
    Ok(())
}

#[handles(glDepthRange, glDepthRangef, glDepthRangex, glDepthRangexOES, glDepthRangefOES; recorded)]
pub fn depth_range(ctx: &mut Context, near: f64, far: f64) -> GlResult {
    ctx.state.viewport.depth_range = [clamp_to_unit(near), clamp_to_unit(far)];
    Ok(())
}

#[handles(glClipControl, glClipControlEXT; recorded)]
pub fn clip_control(ctx: &mut Context, origin: GLenum, depth: GLenum) -> GlResult {
    let is_upper_left = CLIP_ORIGINS.parse("origin", origin)?;
    let is_zero_to_one = CLIP_DEPTH_MODES.parse("depth", depth)?;
    ctx.state.transform.origin_is_upper_left = is_upper_left;
    ctx.state.transform.depth_is_zero_to_one = is_zero_to_one;
    Ok(())
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let state = &ctx.state;
    Some(match pname {
        GL_VIEWPORT => state.viewport.rectangle.into(),
        GL_DEPTH_RANGE => Values::normalized(state.viewport.depth_range),
        GL_CLIP_ORIGIN => CLIP_ORIGINS.to_gl(state.transform.origin_is_upper_left).into(),
        GL_CLIP_DEPTH_MODE => CLIP_DEPTH_MODES.to_gl(state.transform.depth_is_zero_to_one).into(),
        GL_MAX_CLIP_PLANES => CLIP_PLANES.into(),
        GL_MAX_VIEWPORT_DIMS => [MAX_SIZE as i32; 2].into(),
        _ => return None,
    })
}
