//! Blending and the colour write mask (OpenGL 2.1, sections 4.1.8 and 4.2.2).
//!
//! Each draw buffer has its own (`EXT_draw_buffers2`, `ARB_draw_buffers_blend`). A command without an index sets all of
//! them, and a query without one reads the first.

use crate::api::prelude::*;
use crate::context::state::BlendFunctions;
use crate::fragment::settings::{BlendEquation, BlendFactor};
use crate::shader::glsl::limits::DUAL_SOURCE_DRAW_BUFFERS;
use crate::shader::interface::DRAW_BUFFERS;
use std::ops::Range;

const EVERY_BUFFER: Range<usize> = 0..DRAW_BUFFERS;

pub(super) fn draw_buffer_index(index: GLuint) -> GlResult<usize> {
    let index = index as usize;
    require!(index < DRAW_BUFFERS, GL_INVALID_VALUE, "index {index} is not below GL_MAX_DRAW_BUFFERS");
    Ok(index)
}

fn one_buffer(index: GLuint) -> GlResult<Range<usize>> {
    let index = draw_buffer_index(index)?;
    Ok(index..index + 1)
}

fn change_functions(ctx: &mut Context, buffers: Range<usize>, change: impl Fn(&mut BlendFunctions)) {
    let mut functions = ctx.state.color.blend_functions;
    functions[buffers].iter_mut().for_each(change);
    ctx.state.color.update(|color| &mut color.blend_functions, functions);
}

fn parse_factors(ctx: &Context, [source, destination]: [GLenum; 2]) -> GlResult<[BlendFactor; 2]> {
    let features = &ctx.capabilities.features;
    if !features.saturating_destination {
        require!(
            destination != GL_SRC_ALPHA_SATURATE,
            GL_INVALID_ENUM,
            "GL_SRC_ALPHA_SATURATE is only a source factor"
        );
    }
    if !features.second_blend_source {
        let has_second_alpha = source == GL_SRC1_ALPHA || destination == GL_SRC1_ALPHA;
        require!(!has_second_alpha, GL_INVALID_ENUM, "the context cannot blend with a second source");
    }
    if !features.blend_square {
        let squares = matches!(source, GL_SRC_COLOR | GL_ONE_MINUS_SRC_COLOR)
            || matches!(destination, GL_DST_COLOR | GL_ONE_MINUS_DST_COLOR);
        require!(!squares, GL_INVALID_ENUM, "a colour cannot be its own blend factor");
    }
    Ok([BlendFactor::parse("sfactor", source)?, BlendFactor::parse("dfactor", destination)?])
}

fn set_factors(ctx: &mut Context, buffers: Range<usize>, rgb: [GLenum; 2], alpha: [GLenum; 2]) -> GlResult {
    let rgb = parse_factors(ctx, rgb)?;
    let alpha = parse_factors(ctx, alpha)?;
    change_functions(ctx, buffers, |functions| {
        [functions.rgb.source, functions.rgb.destination] = rgb;
        [functions.alpha.source, functions.alpha.destination] = alpha;
    });
    Ok(())
}

#[handles(glBlendFunc; recorded)]
pub fn blend_func(ctx: &mut Context, factors: [GLenum; 2]) -> GlResult {
    set_factors(ctx, EVERY_BUFFER, factors, factors)
}

#[handles(glBlendFuncSeparate, glBlendFuncSeparateEXT, glBlendFuncSeparateOES; recorded)]
pub fn blend_func_separate(ctx: &mut Context, rgb: [GLenum; 2], alpha: [GLenum; 2]) -> GlResult {
    set_factors(ctx, EVERY_BUFFER, rgb, alpha)
}

#[handles(glBlendFunciARB; recorded)]
pub fn blend_func_indexed(ctx: &mut Context, index: GLuint, factors: [GLenum; 2]) -> GlResult {
    set_factors(ctx, one_buffer(index)?, factors, factors)
}

#[handles(glBlendFuncSeparateiARB; recorded)]
pub fn blend_func_separate_indexed(ctx: &mut Context, index: GLuint, rgb: [GLenum; 2], alpha: [GLenum; 2]) -> GlResult {
    set_factors(ctx, one_buffer(index)?, rgb, alpha)
}

fn set_equations(ctx: &mut Context, buffers: Range<usize>, rgb: GLenum, alpha: GLenum) -> GlResult {
    let rgb = BlendEquation::parse("mode", rgb)?;
    let alpha = BlendEquation::parse("mode", alpha)?;
    change_functions(ctx, buffers, |functions| {
        functions.rgb.equation = rgb;
        functions.alpha.equation = alpha;
    });
    Ok(())
}

#[handles(glBlendEquation, glBlendEquationEXT, glBlendEquationOES; recorded)]
pub fn blend_equation(ctx: &mut Context, mode: GLenum) -> GlResult {
    set_equations(ctx, EVERY_BUFFER, mode, mode)
}

#[handles(glBlendEquationSeparate, glBlendEquationSeparateEXT, glBlendEquationSeparateOES; recorded)]
pub fn blend_equation_separate(ctx: &mut Context, rgb: GLenum, alpha: GLenum) -> GlResult {
    set_equations(ctx, EVERY_BUFFER, rgb, alpha)
}

#[handles(glBlendEquationiARB; recorded)]
pub fn blend_equation_indexed(ctx: &mut Context, index: GLuint, mode: GLenum) -> GlResult {
    set_equations(ctx, one_buffer(index)?, mode, mode)
}

#[handles(glBlendEquationSeparateiARB; recorded)]
pub fn blend_equation_separate_indexed(ctx: &mut Context, index: GLuint, rgb: GLenum, alpha: GLenum) -> GlResult {
    set_equations(ctx, one_buffer(index)?, rgb, alpha)
}

#[handles(glBlendColor, glBlendColorEXT; recorded)]
pub fn blend_color(ctx: &mut Context, color: [f32; 4]) -> GlResult {
    ctx.state.color.blend_color = color;
    Ok(())
}

#[handles(glColorMask; recorded)]
pub fn color_mask(ctx: &mut Context, mask: [bool; 4]) -> GlResult {
    ctx.state.color.update(|color| &mut color.write_masks, [mask; DRAW_BUFFERS]);
    Ok(())
}

#[handles(glColorMaski, glColorMaskIndexedEXT; recorded)]
pub fn color_mask_indexed(ctx: &mut Context, index: GLuint, mask: [bool; 4]) -> GlResult {
    let index = draw_buffer_index(index)?;
    ctx.state.color.update(|color| &mut color.write_masks[index], mask);
    Ok(())
}

fn query_buffer(ctx: &Context, pname: GLenum, index: usize) -> Option<Values> {
    let color = &ctx.state.color;
    let BlendFunctions { rgb, alpha } = color.blend_functions[index];
    Some(match pname {
        GL_BLEND => (color.blends >> index & 1 != 0).into(),
        GL_BLEND_SRC | GL_BLEND_SRC_RGB => (rgb.source as GLenum).into(),
        GL_BLEND_DST | GL_BLEND_DST_RGB => (rgb.destination as GLenum).into(),
        GL_BLEND_SRC_ALPHA => (alpha.source as GLenum).into(),
        GL_BLEND_DST_ALPHA => (alpha.destination as GLenum).into(),
        GL_BLEND_EQUATION_RGB => (rgb.equation as GLenum).into(),
        GL_BLEND_EQUATION_ALPHA => (alpha.equation as GLenum).into(),
        GL_COLOR_WRITEMASK => color.write_masks[index].into(),
        _ => return None,
    })
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    match pname {
        GL_BLEND_COLOR => Some(Values::normalized(ctx.clamped_like_fragments(ctx.state.color.blend_color))),
        GL_MAX_DUAL_SOURCE_DRAW_BUFFERS => Some(DUAL_SOURCE_DRAW_BUFFERS.into()),
        _ => query_buffer(ctx, pname, 0),
    }
}

pub(super) fn query_indexed(ctx: &Context, pname: GLenum, index: GLuint) -> GlResult<Option<Values>> {
    if query_buffer(ctx, pname, 0).is_none() {
        return Ok(None);
    }
    Ok(query_buffer(ctx, pname, draw_buffer_index(index)?))
}
