//! The settings of the per-fragment operations but for stencil, and the write masks (OpenGL 2.1, sections 4.1 and
//! 4.2.2).

use crate::api::prelude::*;
use crate::fragment::settings::{BlendEquation, BlendFactor, CompareFunc, LogicOp};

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

#[handles(glBlendFunc; recorded)]
pub fn blend_func(ctx: &mut Context, source: GLenum, destination: GLenum) -> GlResult {
    blend_func_separate(ctx, [source, destination], [source, destination])
}

#[handles(glBlendFuncSeparate, glBlendFuncSeparateEXT; recorded)]
pub fn blend_func_separate(ctx: &mut Context, rgb: [GLenum; 2], alpha: [GLenum; 2]) -> GlResult {
    let mut blend = ctx.state.color.blend;
    [blend.rgb.source, blend.rgb.destination] = parse_blend_factors(ctx, rgb)?;
    [blend.alpha.source, blend.alpha.destination] = parse_blend_factors(ctx, alpha)?;
    ctx.state.color.update(|color| &mut color.blend, blend);
    Ok(())
}

fn parse_blend_factors(ctx: &Context, [source, destination]: [GLenum; 2]) -> GlResult<[BlendFactor; 2]> {
    require!(destination != GL_SRC_ALPHA_SATURATE, GL_INVALID_ENUM, "GL_SRC_ALPHA_SATURATE is only a source factor");
    if !ctx.capabilities.features.blend_square {
        let squares = matches!(source, GL_SRC_COLOR | GL_ONE_MINUS_SRC_COLOR)
            || matches!(destination, GL_DST_COLOR | GL_ONE_MINUS_DST_COLOR);
        require!(!squares, GL_INVALID_ENUM, "a colour cannot be its own blend factor");
    }
    Ok([BlendFactor::parse("sfactor", source)?, BlendFactor::parse("dfactor", destination)?])
}

#[handles(glBlendEquation, glBlendEquationEXT; recorded)]
pub fn blend_equation(ctx: &mut Context, mode: GLenum) -> GlResult {
    blend_equation_separate(ctx, mode, mode)
}

#[handles(glBlendEquationSeparate, glBlendEquationSeparateEXT; recorded)]
pub fn blend_equation_separate(ctx: &mut Context, rgb: GLenum, alpha: GLenum) -> GlResult {
    let rgb = BlendEquation::parse("mode", rgb)?;
    let alpha = BlendEquation::parse("mode", alpha)?;
    ctx.state.color.blend.rgb.equation = rgb;
    ctx.state.color.blend.alpha.equation = alpha;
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

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let state = &ctx.state;
    let color = &state.color;
    let blend = &color.blend;
    Some(match pname {
        GL_SCISSOR_BOX => state.scissor.rectangle.into(),
        GL_ALPHA_TEST_FUNC => (color.alpha_func as GLenum).into(),
        GL_ALPHA_TEST_REF => Values::normalized([color.alpha_reference]),
        GL_DEPTH_FUNC => (state.depth.func as GLenum).into(),
        GL_DEPTH_WRITEMASK => state.depth.writes.into(),
        GL_BLEND_SRC | GL_BLEND_SRC_RGB => (blend.rgb.source as GLenum).into(),
        GL_BLEND_DST | GL_BLEND_DST_RGB => (blend.rgb.destination as GLenum).into(),
        GL_BLEND_SRC_ALPHA => (blend.alpha.source as GLenum).into(),
        GL_BLEND_DST_ALPHA => (blend.alpha.destination as GLenum).into(),
        GL_BLEND_EQUATION_RGB => (blend.rgb.equation as GLenum).into(),
        GL_BLEND_EQUATION_ALPHA => (blend.alpha.equation as GLenum).into(),
        GL_BLEND_COLOR => Values::normalized(blend.color.map(clamp_to_unit)),
        GL_LOGIC_OP_MODE => (color.logic_op as GLenum).into(),
        GL_COLOR_WRITEMASK => color.write_mask.into(),
        GL_INDEX_WRITEMASK => color.index_mask.cast_signed().into(),
        _ => return None,
    })
}
