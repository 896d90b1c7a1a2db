//! `glClear` and the values that it clears to (OpenGL 2.1, section 4.2.3).

use crate::api::prelude::*;

#[handles(glClearColor; recorded)]
pub fn clear_color(ctx: &mut Context, color: [f32; 4]) -> GlResult {
    ctx.state.color.quietly().clear_value = color;
    Ok(())
}

#[handles(glClearIndex; recorded)]
pub fn clear_index(ctx: &mut Context, index: f32) -> GlResult {
    ctx.state.color.quietly().clear_index = index;
    Ok(())
}

#[handles(glClearDepth; recorded)]
pub fn clear_depth(ctx: &mut Context, depth: f64) -> GlResult {
    ctx.state.depth.quietly().clear_value = clamp_to_unit(depth);
    Ok(())
}

#[handles(glClearStencil; recorded)]
pub fn clear_stencil(ctx: &mut Context, value: GLint) -> GlResult {
    ctx.state.stencil.quietly().clear_value = value;
    Ok(())
}

#[handles(glClearAccum; recorded)]
pub fn clear_accum(ctx: &mut Context, color: [f32; 4]) -> GlResult {
    // This clamps to [-1, 1], and turns NaN into 0.
    ctx.state.accum_clear_value = color.map(|value| clamp_to_unit(value) - clamp_to_unit(-value));
    Ok(())
}

#[handles(glClear; recorded)]
pub fn clear(ctx: &mut Context, mask: GLbitfield) -> GlResult {
    let known = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
    require!(mask & !known == 0, GL_INVALID_VALUE, "mask {mask:#x} has bits that name no buffer");
    let has = |bit: GLbitfield| mask & bit != 0;
    ctx.clear(has(GL_COLOR_BUFFER_BIT), has(GL_DEPTH_BUFFER_BIT), has(GL_STENCIL_BUFFER_BIT))?;
    if has(GL_ACCUM_BUFFER_BIT) {
        ctx.clear_accum()?;
    }
    Ok(())
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let state = &ctx.state;
    Some(match pname {
        GL_COLOR_CLEAR_VALUE => Values::normalized(state.color.clear_value.map(clamp_to_unit)),
        GL_INDEX_CLEAR_VALUE => state.color.clear_index.into(),
        GL_DEPTH_CLEAR_VALUE => Values::normalized([state.depth.clear_value]),
        GL_STENCIL_CLEAR_VALUE => state.stencil.clear_value.into(),
        GL_ACCUM_CLEAR_VALUE => Values::normalized(state.accum_clear_value),
        _ => return None,
    })
}
