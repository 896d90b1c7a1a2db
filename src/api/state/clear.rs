//! `glClear`, the values that it clears to, and `glClearBuffer` (OpenGL 3.3, section 4.2.3).

use super::blending::draw_buffer_index;
use crate::api::draw::vertices::integer_bits;
use crate::api::prelude::*;
use crate::context::draw::ClearValues;

#[handles(glClearColor, glClearColorx, glClearColorxOES; recorded)]
pub fn clear_color(ctx: &mut Context, color: [f32; 4]) -> GlResult {
    ctx.state.color.quietly().clear_value = color;
    Ok(())
}

#[handles(glClearColorIiEXT, glClearColorIuiEXT; recorded)]
pub fn clear_color_integer<T: Scalar>(ctx: &mut Context, color: [T; 4]) -> GlResult {
    clear_color(ctx, color.map(integer_bits))
}

#[handles(glClearIndex; recorded)]
pub fn clear_index(ctx: &mut Context, index: f32) -> GlResult {
    ctx.state.color.quietly().clear_index = index;
    Ok(())
}

#[handles(glClearDepth, glClearDepthf, glClearDepthx, glClearDepthxOES, glClearDepthfOES; recorded)]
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
    let accum_bit = if ctx.capabilities.features.deprecated { GL_ACCUM_BUFFER_BIT } else { 0 };
    let known = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | accum_bit;
    require!(mask & !known == 0, GL_INVALID_VALUE, "mask {mask:#x} has bits that name no buffer");
    let has = |bit: GLbitfield| mask & bit != 0;
    ctx.clear(ClearValues {
        draw_buffers: if has(GL_COLOR_BUFFER_BIT) { u8::MAX } else { 0 },
        color: ctx.state.color.clear_value,
        depth: has(GL_DEPTH_BUFFER_BIT).then_some(ctx.state.depth.clear_value as f32),
        stencil: has(GL_STENCIL_BUFFER_BIT).then_some(ctx.state.stencil.clear_value),
    })?;
    if has(GL_ACCUM_BUFFER_BIT) && !ctx.discards_pixels() {
        ctx.clear_accum()?;
    }
    Ok(())
}

/// # Safety
/// `value` is null or has four components.
unsafe fn color_values<T: Copy>(index: GLint, value: *const T, as_float: fn(T) -> f32) -> GlResult<ClearValues> {
    let draw_buffers = 1 << draw_buffer_index(index.cast_unsigned())?;
    // SAFETY: the caller's promise.
    let color = unsafe { read_array(value) }?.map(as_float);
    Ok(ClearValues { draw_buffers, color, ..ClearValues::default() })
}

fn check_is_first(index: GLint) -> GlResult {
    require!(index == 0, GL_INVALID_VALUE, "drawbuffer {index} is not 0");
    Ok(())
}

#[handles(glClearBufferfv; recorded)]
pub unsafe fn clear_buffer_floats(
    _: &mut Context,
    buffer: GLenum,
    index: GLint,
    value: *const GLfloat,
) -> GlResult<impl Command + use<>> {
    let values = if buffer == GL_DEPTH {
        check_is_first(index)?;
        // SAFETY: the caller passes a depth.
        let [depth] = unsafe { read_array(value) }?;
        ClearValues { depth: Some(depth), ..ClearValues::default() }
    } else {
        expect_enum("buffer", buffer, GL_COLOR)?;
        // SAFETY: the caller passes a colour.
        unsafe { color_values(index, value, f32::from) }?
    };
    Ok(move |ctx: &mut Context| ctx.clear(values))
}

#[handles(glClearBufferiv; recorded)]
pub unsafe fn clear_buffer_signed(
    _: &mut Context,
    buffer: GLenum,
    index: GLint,
    value: *const GLint,
) -> GlResult<impl Command + use<>> {
    let values = if buffer == GL_STENCIL {
        check_is_first(index)?;
        // SAFETY: the caller passes a stencil value.
        let [stencil] = unsafe { read_array(value) }?;
        ClearValues { stencil: Some(stencil), ..ClearValues::default() }
    } else {
        expect_enum("buffer", buffer, GL_COLOR)?;
        // SAFETY: the caller passes a colour.
        unsafe { color_values(index, value, integer_bits) }?
    };
    Ok(move |ctx: &mut Context| ctx.clear(values))
}

#[handles(glClearBufferuiv; recorded)]
pub unsafe fn clear_buffer_unsigned(
    _: &mut Context,
    buffer: GLenum,
    index: GLint,
    value: *const GLuint,
) -> GlResult<impl Command + use<>> {
    expect_enum("buffer", buffer, GL_COLOR)?;
    // SAFETY: the caller passes a colour.
    let values = unsafe { color_values(index, value, integer_bits) }?;
    Ok(move |ctx: &mut Context| ctx.clear(values))
}

#[handles(glClearBufferfi; recorded)]
pub fn clear_depth_and_stencil(
    ctx: &mut Context,
    buffer: GLenum,
    index: GLint,
    depth: f32,
    stencil: GLint,
) -> GlResult {
    expect_enum("buffer", buffer, GL_DEPTH_STENCIL)?;
    check_is_first(index)?;
    ctx.clear(ClearValues { depth: Some(depth), stencil: Some(stencil), ..ClearValues::default() })
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let state = &ctx.state;
    Some(match pname {
        GL_COLOR_CLEAR_VALUE => Values::normalized(ctx.clamped_like_fragments(state.color.clear_value)),
        GL_INDEX_CLEAR_VALUE => state.color.clear_index.into(),
        GL_DEPTH_CLEAR_VALUE => Values::normalized([state.depth.clear_value]),
        GL_STENCIL_CLEAR_VALUE => state.stencil.clear_value.into(),
        GL_ACCUM_CLEAR_VALUE => Values::normalized(state.accum_clear_value),
        _ => return None,
    })
}
