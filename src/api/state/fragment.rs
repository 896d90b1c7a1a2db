//! The settings of the scissor, alpha and depth tests and of logic operations (OpenGL 2.1, section 4.1).

use crate::api::prelude::*;
use crate::fragment::settings::{CompareFunc, LogicOp};

#[handles(glScissor; recorded)]
pub fn scissor(ctx: &mut Context, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
    non_negative("width", width)?;
    non_negative("height", height)?;
    ctx.state.scissor.update(|scissor| &mut scissor.rectangle, [x, y, width, height]);
    Ok(())
}

#[handles(glAlphaFunc; recorded)]
pub fn alpha_func(ctx: &mut Context, func: GLenum, reference: f32) -> GlResult {
    let func = CompareFunc::parse("func", func)?;
    ctx.state.color.update(|color| &mut color.alpha_func, func);
    ctx.state.color.update(|color| &mut color.alpha_reference, clamp_to_unit(reference));
    Ok(())
}

#[handles(glDepthFunc; recorded)]
pub fn depth_func(ctx: &mut Context, func: GLenum) -> GlResult {
    let func = CompareFunc::parse("func", func)?;
    ctx.state.depth.update(|depth| &mut depth.func, func);
    Ok(())
}

#[handles(glDepthMask; recorded)]
pub fn depth_mask(ctx: &mut Context, writes: bool) -> GlResult {
    ctx.state.depth.update(|depth| &mut depth.writes, writes);
    Ok(())
}

#[handles(glLogicOp; recorded)]
pub fn logic_op(ctx: &mut Context, opcode: GLenum) -> GlResult {
    ctx.state.color.logic_op = LogicOp::parse("opcode", opcode)?;
    Ok(())
}

#[handles(glIndexMask; recorded)]
pub fn index_mask(ctx: &mut Context, mask: GLuint) -> GlResult {
    ctx.state.color.quietly().index_mask = mask;
    Ok(())
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let state = &ctx.state;
    let color = &state.color;
    Some(match pname {
        GL_SCISSOR_BOX => state.scissor.rectangle.into(),
        GL_ALPHA_TEST_FUNC => (color.alpha_func as GLenum).into(),
        GL_ALPHA_TEST_REF => Values::normalized([color.alpha_reference]),
        GL_DEPTH_FUNC => (state.depth.func as GLenum).into(),
        GL_DEPTH_WRITEMASK => state.depth.writes.into(),
        GL_LOGIC_OP_MODE => (color.logic_op as GLenum).into(),
        GL_INDEX_WRITEMASK => color.index_mask.cast_signed().into(),
        _ => return None,
    })
}
