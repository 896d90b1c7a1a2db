//! Vertex array state.

use super::buffers::name_of;
use crate::api::prelude::*;
use crate::context::arrays::{Array, GENERIC_ZERO};
use crate::geometry::settings::{AttributeFormat, ComponentType};
use crate::shader::interface::attribute::{self, *};
use crate::shader::interface::{GENERIC_ATTRIBUTES, TEXTURE_COORDS};

/// A conventional array: its slot, and its capability, size, type, stride, pointer and buffer binding by name.
#[rustfmt::skip]
const NAMES: [(usize, [GLenum; 6]); 8] = [
    (POSITION, [GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE,
        GL_VERTEX_ARRAY_POINTER, GL_VERTEX_ARRAY_BUFFER_BINDING]),
    (NORMAL, [GL_NORMAL_ARRAY, NO_NAME, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE,
        GL_NORMAL_ARRAY_POINTER, GL_NORMAL_ARRAY_BUFFER_BINDING]),
    (COLOR, [GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE,
        GL_COLOR_ARRAY_POINTER, GL_COLOR_ARRAY_BUFFER_BINDING]),
    (SECONDARY_COLOR, [GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE,
        GL_SECONDARY_COLOR_ARRAY_STRIDE, GL_SECONDARY_COLOR_ARRAY_POINTER, GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING]),
    (FOG_COORD, [GL_FOG_COORD_ARRAY, NO_NAME, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE,
        GL_FOG_COORD_ARRAY_POINTER, GL_FOG_COORD_ARRAY_BUFFER_BINDING]),
    (COLOR_INDEX, [GL_INDEX_ARRAY, NO_NAME, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE,
        GL_INDEX_ARRAY_POINTER, GL_INDEX_ARRAY_BUFFER_BINDING]),
    (EDGE_FLAG, [GL_EDGE_FLAG_ARRAY, NO_NAME, NO_NAME, GL_EDGE_FLAG_ARRAY_STRIDE,
        GL_EDGE_FLAG_ARRAY_POINTER, GL_EDGE_FLAG_ARRAY_BUFFER_BINDING]),
    (TEX_COORD, [GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE,
        GL_TEXTURE_COORD_ARRAY_STRIDE, GL_TEXTURE_COORD_ARRAY_POINTER, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING]),
];
const NO_NAME: GLenum = 0;
const CAPABILITY: usize = 0;
const POINTER: usize = 4;

const WIDE_TYPES: &[GLenum] = &[GL_SHORT, GL_INT, GL_HALF_FLOAT, GL_FLOAT, GL_DOUBLE];
const EVERY_TYPE: &[GLenum] = &[
    GL_BYTE,
    GL_UNSIGNED_BYTE,
    GL_SHORT,
    GL_UNSIGNED_SHORT,
    GL_INT,
    GL_UNSIGNED_INT,
    GL_HALF_FLOAT,
    GL_FLOAT,
    GL_DOUBLE,
];
const BGRA: GLint = GL_BGRA as GLint;

/// The array that `name` belongs to, and the name's column in [`NAMES`].
fn find(ctx: &Context, name: GLenum) -> Option<(usize, usize)> {
    NAMES.iter().filter(|_| name != NO_NAME).find_map(|&(slot, names)| {
        let set = if slot == TEX_COORD { ctx.arrays.client_active_texture } else { 0 };
        Some((slot + set, names.iter().position(|&own| own == name)?))
    })
}

pub(in crate::api) fn client_array(ctx: &Context, cap: GLenum) -> Option<usize> {
    find(ctx, cap).filter(|&(_, column)| column == CAPABILITY).map(|(index, _)| index)
}

/// The size, type, stride or buffer binding, by its column in [`NAMES`].
fn property(array: &Array, column: usize) -> Option<Values> {
    let size = if array.format.is_bgra { GL_BGRA } else { array.format.components.into() };
    let values = [
        None,
        Some(size),
        Some(array.format.component_type as GLenum),
        Some(array.stride as GLenum),
        None,
        Some(name_of(&array.buffer)),
    ];
    values[column].map(Values::from)
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    Some(match pname {
        GL_CLIENT_ACTIVE_TEXTURE => (GL_TEXTURE0 + ctx.arrays.client_active_texture as GLenum).into(),
        GL_VERTEX_ARRAY_BINDING => ctx.arrays.bound.name.into(),
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => ctx.arrays.locked[0].into(),
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => ctx.arrays.locked[1].into(),
        GL_MAX_VERTEX_ATTRIBS => GENERIC_ATTRIBUTES.into(),
        GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => (1 << 20).into(),
        GL_VERTEX_ARRAY_COUNT_EXT
        | GL_NORMAL_ARRAY_COUNT_EXT
        | GL_COLOR_ARRAY_COUNT_EXT
        | GL_INDEX_ARRAY_COUNT_EXT
        | GL_TEXTURE_COORD_ARRAY_COUNT_EXT
        | GL_EDGE_FLAG_ARRAY_COUNT_EXT => 0.into(),
        _ => return find(ctx, pname).and_then(|(index, column)| property(&ctx.arrays.bound.arrays[index], column)),
    })
}

/// Checks a size and a type against those that an array allows.
fn format(
    size: GLint,
    sizes: &[GLint],
    kind: GLenum,
    kinds: &[GLenum],
    is_normalized: bool,
) -> GlResult<AttributeFormat> {
    require!(sizes.contains(&size), GL_INVALID_VALUE, "size {size} is not one of {sizes:?}");
    let component_type =
        ComponentType::from_gl(kind).filter(|_| kinds.contains(&kind)).ok_or_else(|| bad_enum("type", kind))?;
    let is_bgra = size == BGRA;
    require!(
        !is_bgra || kind == GL_UNSIGNED_BYTE && is_normalized,
        GL_INVALID_OPERATION,
        "GL_BGRA needs normalized unsigned bytes"
    );
    Ok(AttributeFormat { component_type, components: if is_bgra { 4 } else { size as u8 }, is_normalized, is_bgra })
}

fn point(
    ctx: &mut Context,
    index: usize,
    format: GlResult<AttributeFormat>,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    let (stride, format, buffer) = (non_negative("stride", stride)?, format?, ctx.buffers.array.clone());
    let array = &mut ctx.arrays.bound.arrays[index];
    *array = Array { format, stride, pointer: pointer.expose_provenance(), buffer, divisor: array.divisor };
    Ok(())
}

#[handles(glVertexPointer; immediate)]
#[handles(glVertexPointerEXT; immediate, ignores(count))]
pub fn vertex_pointer(
    ctx: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    point(ctx, POSITION, format(size, &[2, 3, 4], kind, WIDE_TYPES, false), stride, pointer)
}

#[handles(glNormalPointer; immediate)]
#[handles(glNormalPointerEXT; immediate, ignores(count))]
pub fn normal_pointer(ctx: &mut Context, kind: GLenum, stride: GLsizei, pointer: *const GLvoid) -> GlResult {
    point(
        ctx,
        NORMAL,
        format(3, &[3], kind, &[GL_BYTE, GL_SHORT, GL_INT, GL_HALF_FLOAT, GL_FLOAT, GL_DOUBLE], true),
        stride,
        pointer,
    )
}

#[handles(glColorPointer; immediate)]
#[handles(glColorPointerEXT; immediate, ignores(count))]
pub fn color_pointer(
    ctx: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    point(ctx, COLOR, format(size, &[3, 4, BGRA], kind, EVERY_TYPE, true), stride, pointer)
}

#[handles(glSecondaryColorPointer, glSecondaryColorPointerEXT; immediate)]
pub fn secondary_color_pointer(
    ctx: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    point(ctx, SECONDARY_COLOR, format(size, &[3, BGRA], kind, EVERY_TYPE, true), stride, pointer)
}

#[handles(glFogCoordPointer, glFogCoordPointerEXT; immediate)]
pub fn fog_coord_pointer(ctx: &mut Context, kind: GLenum, stride: GLsizei, pointer: *const GLvoid) -> GlResult {
    point(ctx, FOG_COORD, format(1, &[1], kind, &[GL_HALF_FLOAT, GL_FLOAT, GL_DOUBLE], false), stride, pointer)
}

#[handles(glIndexPointer; immediate)]
#[handles(glIndexPointerEXT; immediate, ignores(count))]
pub fn index_pointer(ctx: &mut Context, kind: GLenum, stride: GLsizei, pointer: *const GLvoid) -> GlResult {
    point(
        ctx,
        COLOR_INDEX,
        format(1, &[1], kind, &[GL_UNSIGNED_BYTE, GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE], false),
        stride,
        pointer,
    )
}

#[handles(glEdgeFlagPointer; immediate)]
#[handles(glEdgeFlagPointerEXT; immediate, ignores(count))]
pub fn edge_flag_pointer<T>(ctx: &mut Context, stride: GLsizei, pointer: *const T) -> GlResult {
    point(ctx, EDGE_FLAG, format(1, &[1], GL_UNSIGNED_BYTE, EVERY_TYPE, false), stride, pointer.cast())
}

#[handles(glTexCoordPointer; immediate)]
#[handles(glTexCoordPointerEXT; immediate, ignores(count))]
pub fn tex_coord_pointer(
    ctx: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    point(
        ctx,
        TEX_COORD + ctx.arrays.client_active_texture,
        format(size, &[1, 2, 3, 4], kind, WIDE_TYPES, false),
        stride,
        pointer,
    )
}

fn generic_array(index: GLuint) -> GlResult<usize> {
    require!(
        (index as usize) < GENERIC_ATTRIBUTES,
        GL_INVALID_VALUE,
        "index {index} is not below GL_MAX_VERTEX_ATTRIBS"
    );
    Ok(GENERIC_ZERO + index as usize)
}

#[handles(glVertexAttribPointer, glVertexAttribPointerARB; immediate)]
pub fn vertex_attrib_pointer(
    ctx: &mut Context,
    index: GLuint,
    size: GLint,
    kind: GLenum,
    normalizes: bool,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    point(ctx, generic_array(index)?, format(size, &[1, 2, 3, 4, BGRA], kind, EVERY_TYPE, normalizes), stride, pointer)
}

#[handles(glVertexAttribDivisorARB; immediate)]
pub fn vertex_attrib_divisor(ctx: &mut Context, index: GLuint, divisor: GLuint) -> GlResult {
    ctx.arrays.bound.arrays[generic_array(index)?].divisor = divisor;
    Ok(())
}

fn switch(ctx: &mut Context, index: GlResult<usize>, is_enabled: bool) -> GlResult {
    let (index, enabled) = (index?, &mut ctx.arrays.bound.enabled);
    *enabled = *enabled & !(1 << index) | u32::from(is_enabled) << index;
    Ok(())
}

#[handles(glEnableClientState; immediate)]
pub fn enable_client_state(ctx: &mut Context, array: GLenum) -> GlResult {
    switch(ctx, client_array(ctx, array).ok_or_else(|| bad_enum("array", array)), true)
}

#[handles(glDisableClientState; immediate)]
pub fn disable_client_state(ctx: &mut Context, array: GLenum) -> GlResult {
    switch(ctx, client_array(ctx, array).ok_or_else(|| bad_enum("array", array)), false)
}

#[handles(glEnableVertexAttribArray, glEnableVertexAttribArrayARB; immediate)]
pub fn enable_vertex_attrib_array(ctx: &mut Context, index: GLuint) -> GlResult {
    switch(ctx, generic_array(index), true)
}

#[handles(glDisableVertexAttribArray, glDisableVertexAttribArrayARB; immediate)]
pub fn disable_vertex_attrib_array(ctx: &mut Context, index: GLuint) -> GlResult {
    switch(ctx, generic_array(index), false)
}

#[handles(glClientActiveTexture, glClientActiveTextureARB; immediate)]
pub fn client_active_texture(ctx: &mut Context, texture: NumberedEnum) -> GlResult {
    let set = texture.wrapping_sub(GL_TEXTURE0) as usize;
    require!(set < TEXTURE_COORDS, GL_INVALID_ENUM, "texture {texture:#06x} is not a unit below GL_MAX_TEXTURE_COORDS");
    ctx.arrays.client_active_texture = set;
    Ok(())
}

#[handles(glInterleavedArrays; immediate)]
pub fn interleaved_arrays(ctx: &mut Context, layout: GLenum, stride: GLsizei, pointer: *const GLvoid) -> GlResult {
    // The floats of texture coordinates, colour, normal and position. A colour of one is four bytes.
    let sizes: [u8; 4] = match layout {
        GL_V2F => [0, 0, 0, 2],
        GL_V3F => [0, 0, 0, 3],
        GL_C4UB_V2F => [0, 1, 0, 2],
        GL_C4UB_V3F => [0, 1, 0, 3],
        GL_C3F_V3F => [0, 3, 0, 3],
        GL_N3F_V3F => [0, 0, 3, 3],
        GL_C4F_N3F_V3F => [0, 4, 3, 3],
        GL_T2F_V3F => [2, 0, 0, 3],
        GL_T4F_V4F => [4, 0, 0, 4],
        GL_T2F_C4UB_V3F => [2, 1, 0, 3],
        GL_T2F_C3F_V3F => [2, 3, 0, 3],
        GL_T2F_N3F_V3F => [2, 0, 3, 3],
        GL_T2F_C4F_N3F_V3F => [2, 4, 3, 3],
        GL_T4F_C4F_N3F_V4F => [4, 4, 3, 4],
        _ => return Err(bad_enum("format", layout)),
    };
    let stride =
        if non_negative("stride", stride)? == 0 { 4 * GLsizei::from(sizes.iter().sum::<u8>()) } else { stride };
    [EDGE_FLAG, COLOR_INDEX, SECONDARY_COLOR, FOG_COORD]
        .into_iter()
        .try_for_each(|index| switch(ctx, Ok(index), false))?;
    let mut pointer = pointer;
    for (index, size) in [TEX_COORD + ctx.arrays.client_active_texture, COLOR, NORMAL, POSITION].into_iter().zip(sizes)
    {
        switch(ctx, Ok(index), size != 0)?;
        if size != 0 {
            let format = if size == 1 {
                format(4, &[4], GL_UNSIGNED_BYTE, EVERY_TYPE, true)
            } else {
                Ok(AttributeFormat::floats(size))
            };
            point(ctx, index, format, stride, pointer)?;
        }
        pointer = pointer.wrapping_byte_add(4 * usize::from(size));
    }
    Ok(())
}

#[handles(glLockArraysEXT; immediate)]
pub fn lock_arrays(ctx: &mut Context, first: GLint, count: GLsizei) -> GlResult {
    require!(first >= 0 && count > 0, GL_INVALID_VALUE, "first {first} is negative or count {count} is not positive");
    require!(ctx.arrays.locked[1] == 0, GL_INVALID_OPERATION, "the arrays are locked already");
    ctx.arrays.locked = [first, count];
    Ok(())
}

#[handles(glUnlockArraysEXT; immediate)]
pub fn unlock_arrays(ctx: &mut Context) -> GlResult {
    require!(ctx.arrays.locked[1] != 0, GL_INVALID_OPERATION, "the arrays are not locked");
    ctx.arrays.locked = [0; 2];
    Ok(())
}

#[handles(glGetPointerv, glGetPointervEXT; immediate)]
pub unsafe fn get_pointer(ctx: &mut Context, pname: GLenum, out: *mut *mut GLvoid) -> GlResult {
    let address = match (pname, find(ctx, pname)) {
        (_, Some((index, POINTER))) => ctx.arrays.bound.arrays[index].pointer,
        (GL_SELECTION_BUFFER_POINTER, _) => ctx.draw.feedback.hits.address(),
        (GL_FEEDBACK_BUFFER_POINTER, _) => ctx.draw.feedback.values.address(),
        (GL_DEBUG_CALLBACK_FUNCTION, _) => ctx.debug.callback.map_or(0, |callback| callback as usize),
        (GL_DEBUG_CALLBACK_USER_PARAM, _) => ctx.debug.user_address,
        _ => return Err(bad_enum("pname", pname)),
    };
    // SAFETY: the caller has room for a pointer.
    unsafe { store_address(address, out) }
}

#[handles(
    glGetVertexAttribdv, glGetVertexAttribfv, glGetVertexAttribiv, glGetVertexAttribdvARB, glGetVertexAttribfvARB,
    glGetVertexAttribivARB;
    immediate
)]
pub fn get_vertex_attrib(ctx: &mut Context, index: GLuint, pname: GLenum) -> GlResult<Values> {
    let (bound, position) = (&ctx.arrays.bound, generic_array(index)?);
    let array = &bound.arrays[position];
    let columns = [
        NO_NAME,
        GL_VERTEX_ATTRIB_ARRAY_SIZE,
        GL_VERTEX_ATTRIB_ARRAY_TYPE,
        GL_VERTEX_ATTRIB_ARRAY_STRIDE,
        NO_NAME,
        GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
    ];
    Ok(match pname {
        GL_VERTEX_ATTRIB_ARRAY_ENABLED => (bound.enabled >> position & 1).into(),
        GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => array.format.is_normalized.into(),
        GL_VERTEX_ATTRIB_ARRAY_DIVISOR_ARB => array.divisor.into(),
        GL_CURRENT_VERTEX_ATTRIB => {
            require!(index != 0, GL_INVALID_OPERATION, "attribute 0 has no current value");
            ctx.state.current.0[attribute::generic(index as usize)].into()
        }
        _ => columns
            .iter()
            .position(|&name| name == pname)
            .and_then(|column| property(array, column))
            .ok_or_else(|| bad_enum("pname", pname))?,
    })
}

#[handles(glGetVertexAttribPointerv, glGetVertexAttribPointervARB; immediate)]
pub unsafe fn get_vertex_attrib_pointer(
    ctx: &mut Context,
    index: GLuint,
    pname: GLenum,
    out: *mut *mut GLvoid,
) -> GlResult {
    let array = &ctx.arrays.bound.arrays[generic_array(index)?];
    choice("pname", pname, [GL_VERTEX_ATTRIB_ARRAY_POINTER; 2])?;
    // SAFETY: the caller has room for a pointer.
    unsafe { store_address(array.pointer, out) }
}
