//! Attributes whose components are packed into one word (OpenGL 3.3, section 2.7).

use super::lists::raise_or_record;
use super::vertices::{set_generic, set_tex_coord};
use crate::api::prelude::*;
use crate::geometry::settings::{AttributeFormat, ComponentType};
use crate::shader::interface::attribute::{COLOR, NORMAL, POSITION, SECONDARY_COLOR, TEX_COORD};

/// The first `N` components of a word, and the defaults after them.
fn unpack<const N: usize>(data_type: GLenum, is_normalized: bool, word: GLuint) -> GlResult<[f32; 4]> {
    let component_type = ComponentType::from_gl(data_type).filter(|component_type| component_type.is_packed());
    let component_type = component_type.ok_or_else(|| bad_enum("type", data_type))?;
    let format = AttributeFormat { component_type, is_normalized, ..AttributeFormat::floats(N as u8) };
    if !(is_normalized && component_type == ComponentType::PackedInts) {
        return Ok(format.decode(&word.to_ne_bytes()));
    }
    // Equation 2.2, which has no zero. Arrays follow the later one that has.
    let mut value = AttributeFormat { is_normalized: false, ..format }.decode(&word.to_ne_bytes());
    for (component, steps) in value[..N].iter_mut().zip([1023.0, 1023.0, 1023.0, 3.0]) {
        *component = (2.0 * *component + 1.0) / steps;
    }
    Ok(value)
}

/// Passes a value on to `set`, or raises or records the error in its place.
fn set_with(
    ctx: &mut Context,
    value: GlResult<[f32; 4]>,
    set: impl FnOnce(&mut Context, [f32; 4]) -> GlResult,
) -> GlResult {
    match value {
        Ok(value) => set(ctx, value),
        Err(error) => raise_or_record(ctx, error),
    }
}

fn set_slot(ctx: &mut Context, slot: usize, value: GlResult<[f32; 4]>) -> GlResult {
    set_with(ctx, value, |ctx, value| {
        ctx.attribute_or_record(slot, value);
        Ok(())
    })
}

#[handles(
    glVertexP2ui, glVertexP2uiv, glVertexP3ui, glVertexP3uiv, glVertexP4ui, glVertexP4uiv;
    records_itself, in_begin_end
)]
pub fn packed_vertex<const N: usize>(ctx: &mut Context, data_type: GLenum, [word]: [GLuint; 1]) -> GlResult {
    set_slot(ctx, POSITION, unpack::<N>(data_type, false, word))
}

#[handles(glNormalP3ui, glNormalP3uiv; records_itself, in_begin_end)]
pub fn packed_normal(ctx: &mut Context, data_type: GLenum, [word]: [GLuint; 1]) -> GlResult {
    set_slot(ctx, NORMAL, unpack::<3>(data_type, true, word))
}

#[handles(glColorP3ui, glColorP3uiv, glColorP4ui, glColorP4uiv; records_itself, in_begin_end)]
pub fn packed_color<const N: usize>(ctx: &mut Context, data_type: GLenum, [word]: [GLuint; 1]) -> GlResult {
    set_slot(ctx, COLOR, unpack::<N>(data_type, true, word))
}

#[handles(glSecondaryColorP3ui, glSecondaryColorP3uiv; records_itself, in_begin_end)]
pub fn packed_secondary_color(ctx: &mut Context, data_type: GLenum, [word]: [GLuint; 1]) -> GlResult {
    set_slot(ctx, SECONDARY_COLOR, unpack::<3>(data_type, true, word))
}

#[handles(
    glTexCoordP1ui, glTexCoordP1uiv, glTexCoordP2ui, glTexCoordP2uiv, glTexCoordP3ui, glTexCoordP3uiv, glTexCoordP4ui,
    glTexCoordP4uiv;
    records_itself, in_begin_end
)]
pub fn packed_tex_coord<const N: usize>(ctx: &mut Context, data_type: GLenum, [word]: [GLuint; 1]) -> GlResult {
    set_slot(ctx, TEX_COORD, unpack::<N>(data_type, false, word))
}

#[handles(
    glMultiTexCoordP1ui, glMultiTexCoordP1uiv, glMultiTexCoordP2ui, glMultiTexCoordP2uiv, glMultiTexCoordP3ui,
    glMultiTexCoordP3uiv, glMultiTexCoordP4ui, glMultiTexCoordP4uiv;
    records_itself, in_begin_end
)]
pub fn packed_multi_tex_coord<const N: usize>(
    ctx: &mut Context,
    target: NumberedEnum,
    data_type: GLenum,
    [word]: [GLuint; 1],
) -> GlResult {
    set_with(ctx, unpack::<N>(data_type, false, word), |ctx, coords| set_tex_coord(ctx, target, coords))
}

#[handles(
    glVertexAttribP1ui, glVertexAttribP1uiv, glVertexAttribP2ui, glVertexAttribP2uiv, glVertexAttribP3ui,
    glVertexAttribP3uiv, glVertexAttribP4ui, glVertexAttribP4uiv;
    records_itself, in_begin_end
)]
pub fn packed_vertex_attrib<const N: usize>(
    ctx: &mut Context,
    index: GLuint,
    data_type: GLenum,
    is_normalized: bool,
    [word]: [GLuint; 1],
) -> GlResult {
    set_with(ctx, unpack::<N>(data_type, is_normalized, word), |ctx, value| set_generic(ctx, index, value))
}
