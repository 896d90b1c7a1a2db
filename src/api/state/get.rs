//! `glGet` in every type (OpenGL 2.1, section 6.1.1). Each topic answers for its own state, in a `query` function.

use super::{
    attribute_stacks, blending, clear, clip, enable, evaluators, execution, fog, fragment, lighting, matrices,
    rasterization, stencil, strings,
};
use crate::api::prelude::*;
use crate::api::{arb_program, draw, framebuffer, glsl, objects, pixels, robustness, texture};

/// Gives `None` for a `pname` that is not the topic's.
type Query = fn(&Context, GLenum) -> Option<Values>;

/// Those that programs ask most come first.
const TOPICS: &[Query] = &[
    clip::query,
    texture::query,
    framebuffer::query,
    objects::query,
    glsl::query,
    draw::query,
    fragment::query,
    blending::query,
    stencil::query,
    clear::query,
    rasterization::query,
    lighting::query,
    fog::query,
    evaluators::query,
    execution::query,
    attribute_stacks::query,
    arb_program::query,
    pixels::query,
    robustness::query,
    strings::query,
];

#[handles(
    glGetBooleanv, glGetDoublev, glGetFloatv, glGetInteger64v, glGetIntegerv, glGetFixedv, glGetFixedvOES;
    immediate
)]
pub fn get(ctx: &mut Context, pname: GLenum) -> GlResult<Values> {
    // These two can fail, because the active texture unit may have no matrix and no coordinates.
    if let Some(values) = matrices::query(ctx, pname)? {
        return Ok(values);
    }
    if let Some(values) = draw::query_tex_coords(ctx, pname)? {
        return Ok(values);
    }
    // So can this, without a buffer to read.
    if let Some(values) = pixels::reading::query(ctx, pname)? {
        return Ok(values);
    }
    if let Some(values) = TOPICS.iter().find_map(|query| query(ctx, pname)) {
        return Ok(values);
    }
    match enable::is_enabled(ctx, pname) {
        Ok(is_enabled) => Ok(is_enabled.into()),
        Err(error) if error.code() == GL_INVALID_ENUM => Err(bad_enum("pname", pname)),
        Err(error) => Err(error),
    }
}

#[handles(
    glGetBooleani_v, glGetInteger64i_v, glGetIntegeri_v, glGetBooleanIndexedvEXT, glGetIntegerIndexedvEXT;
    immediate
)]
pub fn get_indexed(ctx: &mut Context, target: GLenum, index: GLuint) -> GlResult<Values> {
    for query in [blending::query_indexed, objects::buffer_ranges::query_indexed, rasterization::query_indexed] {
        if let Some(values) = query(ctx, target, index)? {
            return Ok(values);
        }
    }
    Err(bad_enum("target", target))
}
