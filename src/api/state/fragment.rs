//! The settings of the per-fragment operations, the write masks and clearing.

use crate::api::prelude::*;
use crate::fragment::settings::*;
use crate::geometry::settings::Face;

#[handles(glScissor; recorded)]
pub fn scissor(ctx: &mut Context, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
    non_negative("width", width).and(non_negative("height", height))?;
    ctx.state.scissor.update(|scissor| &mut scissor.rectangle, [x, y, width, height]);
    Ok(())
}

#[handles(glAlphaFunc; recorded)]
pub fn alpha_func(ctx: &mut Context, func: GLenum, reference: f32) -> GlResult {
    ctx.state.color.update(|color| &mut color.alpha_func, CompareFunc::parse("func", func)?);
    ctx.state.color.update(|color| &mut color.alpha_reference, unit(reference));
    Ok(())
}

/// Changes the faces that `face` names, or without one, those that `glActiveStencilFaceEXT` has chosen.
fn change_stencil(ctx: &mut Context, face: Option<GLenum>, change: impl Fn(&mut StencilFace)) -> GlResult {
    let faces = match face {
        Some(face) => Face::parse("face", face)?.sides(),
        None if ctx.state.stencil.back_is_active => 2..3,
        None => 0..2,
    };
    ctx.state.stencil.faces[faces].iter_mut().for_each(change);
    Ok(())
}

fn set_stencil_func(ctx: &mut Context, face: Option<GLenum>, func: GLenum, reference: GLint, mask: GLuint) -> GlResult {
    let func = CompareFunc::parse("func", func)?;
    change_stencil(ctx, face, |face| (face.func, face.reference, face.value_mask) = (func, reference, mask))
}

fn set_stencil_op(ctx: &mut Context, face: Option<GLenum>, [fail, depth_fail, pass]: [GLenum; 3]) -> GlResult {
    let operations =
        (StencilOp::parse("fail", fail)?, StencilOp::parse("zfail", depth_fail)?, StencilOp::parse("zpass", pass)?);
    change_stencil(ctx, face, |face| (face.fail, face.depth_fail, face.pass) = operations)
}

#[handles(glStencilFunc; recorded)]
pub fn stencil_func(ctx: &mut Context, func: GLenum, reference: GLint, mask: GLuint) -> GlResult {
    set_stencil_func(ctx, None, func, reference, mask)
}

#[handles(glStencilFuncSeparate; recorded)]
pub fn stencil_func_separate(
    ctx: &mut Context,
    face: GLenum,
    func: GLenum,
    reference: GLint,
    mask: GLuint,
) -> GlResult {
    set_stencil_func(ctx, Some(face), func, reference, mask)
}

#[handles(glStencilOp; recorded)]
pub fn stencil_op(ctx: &mut Context, operations: [GLenum; 3]) -> GlResult {
    set_stencil_op(ctx, None, operations)
}

#[handles(glStencilOpSeparate; recorded)]
pub fn stencil_op_separate(ctx: &mut Context, face: GLenum, operations: [GLenum; 3]) -> GlResult {
    set_stencil_op(ctx, Some(face), operations)
}

#[handles(glStencilMask; recorded)]
pub fn stencil_mask(ctx: &mut Context, mask: GLuint) -> GlResult {
    change_stencil(ctx, None, |face| face.write_mask = mask)
}

#[handles(glStencilMaskSeparate; recorded)]
pub fn stencil_mask_separate(ctx: &mut Context, face: GLenum, mask: GLuint) -> GlResult {
    change_stencil(ctx, Some(face), |face| face.write_mask = mask)
}

#[handles(glActiveStencilFaceEXT; recorded)]
pub fn active_stencil_face(ctx: &mut Context, face: GLenum) -> GlResult {
    ctx.state.stencil.quietly().back_is_active = choice("face", face, [GL_FRONT, GL_BACK])?;
    Ok(())
}

#[handles(glDepthFunc; recorded)]
pub fn depth_func(ctx: &mut Context, func: GLenum) -> GlResult {
    ctx.state.depth.update(|depth| &mut depth.func, CompareFunc::parse("func", func)?);
    Ok(())
}

#[handles(glDepthMask; recorded)]
pub fn depth_mask(ctx: &mut Context, writes: bool) -> GlResult {
    ctx.state.depth.update(|depth| &mut depth.writes, writes);
    Ok(())
}

#[handles(glBlendFunc; recorded)]
pub fn blend_func(ctx: &mut Context, source: GLenum, destination: GLenum) -> GlResult {
    blend_func_separate(ctx, [source, destination], [source, destination])
}

#[handles(glBlendFuncSeparate, glBlendFuncSeparateEXT; recorded)]
pub fn blend_func_separate(ctx: &mut Context, rgb: [GLenum; 2], alpha: [GLenum; 2]) -> GlResult {
    let mut blend = ctx.state.color.blend;
    for (function, [source, destination]) in [(&mut blend.rgb, rgb), (&mut blend.alpha, alpha)] {
        require!(
            destination != GL_SRC_ALPHA_SATURATE,
            GL_INVALID_ENUM,
            "GL_SRC_ALPHA_SATURATE is only a source factor"
        );
        function.source = BlendFactor::parse("sfactor", source)?;
        function.destination = BlendFactor::parse("dfactor", destination)?;
    }
    ctx.state.color.update(|color| &mut color.blend, blend);
    Ok(())
}

#[handles(glBlendEquation, glBlendEquationEXT; recorded)]
pub fn blend_equation(ctx: &mut Context, mode: GLenum) -> GlResult {
    blend_equation_separate(ctx, mode, mode)
}

#[handles(glBlendEquationSeparate, glBlendEquationSeparateEXT; recorded)]
pub fn blend_equation_separate(ctx: &mut Context, rgb: GLenum, alpha: GLenum) -> GlResult {
    let equations = (BlendEquation::parse("mode", rgb)?, BlendEquation::parse("mode", alpha)?);
    let blend = &mut ctx.state.color.blend;
    (blend.rgb.equation, blend.alpha.equation) = equations;
    Ok(())
}

#[handles(glBlendColor, glBlendColorEXT; recorded)]
pub fn blend_color(ctx: &mut Context, color: [f32; 4]) -> GlResult {
    ctx.state.color.blend.color = color;
    Ok(())
}

#[handles(glLogicOp; recorded)]
pub fn logic_op(ctx: &mut Context, opcode: GLenum) -> GlResult {
    ctx.state.color.logic_op = LogicOp::parse("opcode", opcode)?;
    Ok(())
}

#[handles(glColorMask; recorded)]
pub fn color_mask(ctx: &mut Context, mask: [bool; 4]) -> GlResult {
    ctx.state.color.update(|color| &mut color.write_mask, mask);
    Ok(())
}

#[handles(glIndexMask; recorded)]
pub fn index_mask(ctx: &mut Context, mask: GLuint) -> GlResult {
    ctx.state.color.quietly().index_mask = mask;
    Ok(())
}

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
    ctx.state.depth.quietly().clear_value = unit(depth);
    Ok(())
}

#[handles(glClearStencil; recorded)]
pub fn clear_stencil(ctx: &mut Context, value: GLint) -> GlResult {
    ctx.state.stencil.quietly().clear_value = value;
    Ok(())
}

#[handles(glClearAccum; recorded)]
pub fn clear_accum(ctx: &mut Context, color: [f32; 4]) -> GlResult {
    ctx.state.accum_clear_value = color.map(|value| unit(value) - unit(-value));
    Ok(())
}

#[handles(glClear; recorded)]
pub fn clear(ctx: &mut Context, mask: GLbitfield) -> GlResult {
    let known = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
    require!(mask & !known == 0, GL_INVALID_VALUE, "mask {mask:#x} has bits that name no buffer");
    ctx.clear(mask & GL_COLOR_BUFFER_BIT != 0, mask & GL_DEPTH_BUFFER_BIT != 0, mask & GL_STENCIL_BUFFER_BIT != 0)?;
    if mask & GL_ACCUM_BUFFER_BIT != 0 { ctx.clear_accum() } else { Ok(()) }
}
