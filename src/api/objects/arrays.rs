//! Commands that set up vertex arrays (OpenGL 2.1, section 2.8). An array's index is its attribute slot.

use crate::api::prelude::*;
use crate::context::arrays::{Array, GENERIC_ZERO};
use crate::geometry::settings::{AttributeFormat, ComponentType};
use crate::shader::interface::attribute::{
    COLOR, COLOR_INDEX, EDGE_FLAG, FOG_COORD, NORMAL, POINT_SIZE, POSITION, SECONDARY_COLOR, TEX_COORD,
};
use crate::shader::interface::{GENERIC_ATTRIBUTES, TEXTURE_COORDS};

/// As a size, it stands for four components with red and blue swapped.
const BGRA: GLint = GL_BGRA as GLint;

const PACKED: GLenum = GL_INT_2_10_10_10_REV;
const UNSIGNED_PACKED: GLenum = GL_UNSIGNED_INT_2_10_10_10_REV;

const COORDINATE_TYPES: &[GLenum] = &[GL_SHORT, GL_INT, GL_HALF_FLOAT, GL_FLOAT, GL_DOUBLE, PACKED, UNSIGNED_PACKED];
const NORMAL_TYPES: &[GLenum] =
    &[GL_BYTE, GL_SHORT, GL_INT, GL_HALF_FLOAT, GL_FLOAT, GL_DOUBLE, PACKED, UNSIGNED_PACKED];
const FOG_COORD_TYPES: &[GLenum] = &[GL_HALF_FLOAT, GL_FLOAT, GL_DOUBLE];
const COLOR_INDEX_TYPES: &[GLenum] = &[GL_UNSIGNED_BYTE, GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE];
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
    PACKED,
    UNSIGNED_PACKED,
    GL_FIXED,
    GL_HALF_FLOAT_OES,
];
/// All but the two that came from OpenGL ES.
const COLOR_TYPES: &[GLenum] = EVERY_TYPE.split_at(EVERY_TYPE.len() - 2).0;
const ES1_COORDINATE_TYPES: &[GLenum] = &[GL_BYTE, GL_SHORT, GL_FIXED, GL_FLOAT];
const INTEGER_TYPES: &[GLenum] = &[GL_BYTE, GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_SHORT, GL_INT, GL_UNSIGNED_INT];

/// What one kind of array can hold: a row of table 2.4.
struct ArrayRules {
    sizes: &'static [GLint],
    types: &'static [GLenum],
    is_normalized: bool,
}

impl ArrayRules {
    /// The row of OpenGL ES 1.1's table for an array, in place of this one.
    fn in_es1(self, index: usize) -> Self {
        match index {
            POINT_SIZE => self,
            COLOR => Self { sizes: &[4], types: &[GL_UNSIGNED_BYTE, GL_FIXED, GL_FLOAT], ..self },
            NORMAL => Self { types: ES1_COORDINATE_TYPES, ..self },
            _ => Self { sizes: &[2, 3, 4], types: ES1_COORDINATE_TYPES, ..self },
        }
    }

    fn check(&self, ctx: &Context, size: GLint, data_type: GLenum) -> GlResult<AttributeFormat> {
        let Self { sizes, types, is_normalized } = *self;
        let features = &ctx.capabilities.features;
        let is_bgra = size == BGRA;
        require!(sizes.contains(&size), GL_INVALID_VALUE, "size {size} is not one of {sizes:?}");
        require!(!is_bgra || features.vertex_array_bgra, GL_INVALID_VALUE, "size cannot be GL_BGRA in this context");
        let is_missing = match data_type {
            GL_HALF_FLOAT => !features.half_float_vertices,
            GL_INT | GL_UNSIGNED_INT => !features.integer_vertices,
            PACKED | UNSIGNED_PACKED => !features.packed_vertices,
            _ => false,
        };
        if is_missing || !types.contains(&data_type) {
            return Err(bad_enum("type", data_type));
        }
        let component_type = ComponentType::parse("type", data_type)?;
        if is_bgra {
            let is_word = data_type == GL_UNSIGNED_BYTE || component_type.is_packed();
            require!(is_word && is_normalized, GL_INVALID_OPERATION, "GL_BGRA needs normalized bytes or a packed type");
        } else if component_type.is_packed() {
            // A normal has no size to give.
            require!(size == 4 || sizes.len() == 1, GL_INVALID_OPERATION, "a packed type needs a size of 4 or GL_BGRA");
        }
        let components = if is_bgra { 4 } else { size as u8 };
        Ok(AttributeFormat { component_type, components, is_normalized, is_bgra, is_integer: false })
    }
}

/// What every `gl*Pointer` command does.
fn specify_array(
    ctx: &mut Context,
    index: usize,
    rules: ArrayRules,
    size: GLint,
    data_type: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    ctx.check_vertex_array()?;
    let stride = non_negative("stride", stride)?;
    let features = &ctx.capabilities.features;
    let rules = if features.es1_array_formats { rules.in_es1(index) } else { rules };
    let format = rules.check(ctx, size, data_type)?;
    let is_client_array = ctx.buffers.array.is_none() && !pointer.is_null();
    let takes_client_arrays = features.client_arrays_in_objects || ctx.arrays.bound.name == 0;
    require!(!is_client_array || takes_client_arrays, GL_INVALID_OPERATION, "no array buffer is bound");
    set_array(ctx, index, format, stride, pointer);
    Ok(())
}

fn set_array(ctx: &mut Context, index: usize, format: AttributeFormat, stride: usize, pointer: *const GLvoid) {
    let buffer = ctx.buffers.array.clone();
    let array = &mut ctx.arrays.bound.arrays[index];
    *array = Array { format, stride, pointer: pointer.expose_provenance(), buffer, divisor: array.divisor };
}

#[handles(glVertexPointer; immediate)]
#[handles(glVertexPointerEXT; immediate, ignores(count))]
pub fn vertex_pointer(
    ctx: &mut Context,
    size: GLint,
    data_type: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    let rules = ArrayRules { sizes: &[2, 3, 4], types: COORDINATE_TYPES, is_normalized: false };
    specify_array(ctx, POSITION, rules, size, data_type, stride, pointer)
}

#[handles(glNormalPointer; immediate)]
#[handles(glNormalPointerEXT; immediate, ignores(count))]
pub fn normal_pointer(ctx: &mut Context, data_type: GLenum, stride: GLsizei, pointer: *const GLvoid) -> GlResult {
    let rules = ArrayRules { sizes: &[3], types: NORMAL_TYPES, is_normalized: true };
    specify_array(ctx, NORMAL, rules, 3, data_type, stride, pointer)
}

#[handles(glColorPointer; immediate)]
#[handles(glColorPointerEXT; immediate, ignores(count))]
pub fn color_pointer(
    ctx: &mut Context,
    size: GLint,
    data_type: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    let rules = ArrayRules { sizes: &[3, 4, BGRA], types: COLOR_TYPES, is_normalized: true };
    specify_array(ctx, COLOR, rules, size, data_type, stride, pointer)
}

#[handles(glSecondaryColorPointer, glSecondaryColorPointerEXT; immediate)]
pub fn secondary_color_pointer(
    ctx: &mut Context,
    size: GLint,
    data_type: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    let rules = ArrayRules { sizes: &[3, BGRA], types: COLOR_TYPES, is_normalized: true };
    specify_array(ctx, SECONDARY_COLOR, rules, size, data_type, stride, pointer)
}

#[handles(glFogCoordPointer, glFogCoordPointerEXT; immediate)]
pub fn fog_coord_pointer(ctx: &mut Context, data_type: GLenum, stride: GLsizei, pointer: *const GLvoid) -> GlResult {
    let rules = ArrayRules { sizes: &[1], types: FOG_COORD_TYPES, is_normalized: false };
    specify_array(ctx, FOG_COORD, rules, 1, data_type, stride, pointer)
}

#[handles(glPointSizePointerOES; immediate)]
pub fn point_size_pointer(ctx: &mut Context, data_type: GLenum, stride: GLsizei, pointer: *const GLvoid) -> GlResult {
    let rules = ArrayRules { sizes: &[1], types: &[GL_FIXED, GL_FLOAT], is_normalized: false };
    specify_array(ctx, POINT_SIZE, rules, 1, data_type, stride, pointer)
}

#[handles(glIndexPointer; immediate)]
#[handles(glIndexPointerEXT; immediate, ignores(count))]
pub fn index_pointer(ctx: &mut Context, data_type: GLenum, stride: GLsizei, pointer: *const GLvoid) -> GlResult {
    let rules = ArrayRules { sizes: &[1], types: COLOR_INDEX_TYPES, is_normalized: false };
    specify_array(ctx, COLOR_INDEX, rules, 1, data_type, stride, pointer)
}

/// `T` is there because `glEdgeFlagPointerEXT` alone gives its pointer a type.
#[handles(glEdgeFlagPointer; immediate)]
#[handles(glEdgeFlagPointerEXT; immediate, ignores(count))]
pub fn edge_flag_pointer<T>(ctx: &mut Context, stride: GLsizei, pointer: *const T) -> GlResult {
    let rules = ArrayRules { sizes: &[1], types: &[GL_UNSIGNED_BYTE], is_normalized: false };
    specify_array(ctx, EDGE_FLAG, rules, 1, GL_UNSIGNED_BYTE, stride, pointer.cast())
}

/// The index of the array of texture coordinates that commands act on.
pub(super) fn active_tex_coord_array(ctx: &Context) -> usize {
    TEX_COORD + ctx.arrays.client_active_texture
}

#[handles(glTexCoordPointer; immediate)]
#[handles(glTexCoordPointerEXT; immediate, ignores(count))]
pub fn tex_coord_pointer(
    ctx: &mut Context,
    size: GLint,
    data_type: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    let rules = ArrayRules { sizes: &[1, 2, 3, 4], types: COORDINATE_TYPES, is_normalized: false };
    specify_array(ctx, active_tex_coord_array(ctx), rules, size, data_type, stride, pointer)
}

#[handles(glClientActiveTexture, glClientActiveTextureARB; immediate)]
pub fn client_active_texture(ctx: &mut Context, texture: NumberedEnum) -> GlResult {
    let Some(set) = enum_index(texture, GL_TEXTURE0, TEXTURE_COORDS) else {
        return Err(gl_error!(GL_INVALID_ENUM, "texture {texture:#06x} is not a unit below GL_MAX_TEXTURE_COORDS"));
    };
    ctx.arrays.client_active_texture = set;
    Ok(())
}

/// The index of a generic attribute's array.
pub(super) fn generic_array(index: GLuint) -> GlResult<usize> {
    let index = index as usize;
    require!(index < GENERIC_ATTRIBUTES, GL_INVALID_VALUE, "index {index} is not below GL_MAX_VERTEX_ATTRIBS");
    Ok(GENERIC_ZERO + index)
}

#[handles(glVertexAttribPointer, glVertexAttribPointerARB; immediate)]
pub fn vertex_attrib_pointer(
    ctx: &mut Context,
    index: GLuint,
    size: GLint,
    data_type: GLenum,
    is_normalized: bool,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    let rules = ArrayRules { sizes: &[1, 2, 3, 4, BGRA], types: EVERY_TYPE, is_normalized };
    specify_array(ctx, generic_array(index)?, rules, size, data_type, stride, pointer)
}

#[handles(glVertexAttribIPointer, glVertexAttribIPointerEXT; immediate)]
pub fn vertex_attrib_integer_pointer(
    ctx: &mut Context,
    index: GLuint,
    size: GLint,
    data_type: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> GlResult {
    let index = generic_array(index)?;
    let rules = ArrayRules { sizes: &[1, 2, 3, 4], types: INTEGER_TYPES, is_normalized: false };
    specify_array(ctx, index, rules, size, data_type, stride, pointer)?;
    ctx.arrays.bound.arrays[index].format.is_integer = true;
    Ok(())
}

#[handles(glVertexAttribDivisor, glVertexAttribDivisorARB; immediate)]
pub fn vertex_attrib_divisor(ctx: &mut Context, index: GLuint, divisor: GLuint) -> GlResult {
    ctx.arrays.bound.arrays[generic_array(index)?].divisor = divisor;
    Ok(())
}

/// The index of the array that a capability such as `GL_NORMAL_ARRAY` enables.
pub(in crate::api) fn client_array(ctx: &Context, cap: GLenum) -> Option<usize> {
    Some(match cap {
        GL_VERTEX_ARRAY => POSITION,
        GL_POINT_SIZE_ARRAY_OES => POINT_SIZE,
        GL_NORMAL_ARRAY => NORMAL,
        GL_COLOR_ARRAY => COLOR,
        GL_SECONDARY_COLOR_ARRAY => SECONDARY_COLOR,
        GL_FOG_COORD_ARRAY => FOG_COORD,
        GL_INDEX_ARRAY => COLOR_INDEX,
        GL_EDGE_FLAG_ARRAY => EDGE_FLAG,
        GL_TEXTURE_COORD_ARRAY => active_tex_coord_array(ctx),
        _ => return None,
    })
}

fn enable_array(ctx: &mut Context, index: usize) {
    ctx.arrays.bound.enabled |= 1 << index;
}

fn disable_array(ctx: &mut Context, index: usize) {
    ctx.arrays.bound.enabled &= !(1 << index);
}

fn set_client_state(ctx: &mut Context, cap: GLenum, is_enabled: bool) -> GlResult {
    match client_array(ctx, cap) {
        Some(index) if is_enabled => enable_array(ctx, index),
        Some(index) => disable_array(ctx, index),
        None if cap == GL_PRIMITIVE_RESTART_NV => ctx.arrays.restart.is_enabled = is_enabled,
        None => return Err(bad_enum("array", cap)),
    }
    Ok(())
}

#[handles(glEnableClientState; immediate)]
pub fn enable_client_state(ctx: &mut Context, array: GLenum) -> GlResult {
    set_client_state(ctx, array, true)
}

#[handles(glDisableClientState; immediate)]
pub fn disable_client_state(ctx: &mut Context, array: GLenum) -> GlResult {
    set_client_state(ctx, array, false)
}

#[handles(glPrimitiveRestartIndex, glPrimitiveRestartIndexNV; immediate)]
pub fn primitive_restart_index(ctx: &mut Context, index: GLuint) -> GlResult {
    ctx.arrays.restart.index = index;
    Ok(())
}

#[handles(glEnableVertexAttribArray, glEnableVertexAttribArrayARB; immediate)]
pub fn enable_vertex_attrib_array(ctx: &mut Context, index: GLuint) -> GlResult {
    enable_array(ctx, generic_array(index)?);
    Ok(())
}

#[handles(glDisableVertexAttribArray, glDisableVertexAttribArrayARB; immediate)]
pub fn disable_vertex_attrib_array(ctx: &mut Context, index: GLuint) -> GlResult {
    disable_array(ctx, generic_array(index)?);
    Ok(())
}

/// The arrays of a format of `glInterleavedArrays`, which lie in memory in this order (table 2.5).
struct Interleaving {
    tex_coord: Option<AttributeFormat>,
    color: Option<AttributeFormat>,
    normal: Option<AttributeFormat>,
    position: Option<AttributeFormat>,
}

impl Interleaving {
    fn parse(format: GLenum) -> GlResult<Self> {
        let floats = |count| Some(AttributeFormat::floats(count));
        let four_bytes = Some(AttributeFormat {
            component_type: ComponentType::UnsignedByte,
            is_normalized: true,
            ..AttributeFormat::floats(4)
        });
        let v3f = Self { tex_coord: None, color: None, normal: None, position: floats(3) };
        Ok(match format {
            GL_V2F => Self { position: floats(2), ..v3f },
            GL_V3F => v3f,
            GL_C4UB_V2F => Self { color: four_bytes, position: floats(2), ..v3f },
            GL_C4UB_V3F => Self { color: four_bytes, ..v3f },
            GL_C3F_V3F => Self { color: floats(3), ..v3f },
            GL_N3F_V3F => Self { normal: floats(3), ..v3f },
            GL_C4F_N3F_V3F => Self { color: floats(4), normal: floats(3), ..v3f },
            GL_T2F_V3F => Self { tex_coord: floats(2), ..v3f },
            GL_T4F_V4F => Self { tex_coord: floats(4), position: floats(4), ..v3f },
            GL_T2F_C4UB_V3F => Self { tex_coord: floats(2), color: four_bytes, ..v3f },
            GL_T2F_C3F_V3F => Self { tex_coord: floats(2), color: floats(3), ..v3f },
            GL_T2F_N3F_V3F => Self { tex_coord: floats(2), normal: floats(3), ..v3f },
            GL_T2F_C4F_N3F_V3F => Self { tex_coord: floats(2), color: floats(4), normal: floats(3), ..v3f },
            GL_T4F_C4F_N3F_V4F => {
                Self { tex_coord: floats(4), color: floats(4), normal: floats(3), position: floats(4) }
            }
            _ => return Err(bad_enum("format", format)),
        })
    }
}

#[handles(glInterleavedArrays; immediate)]
pub fn interleaved_arrays(ctx: &mut Context, format: GLenum, stride: GLsizei, pointer: *const GLvoid) -> GlResult {
    let Interleaving { tex_coord, color, normal, position } = Interleaving::parse(format)?;
    let stride = non_negative("stride", stride)?;
    let arrays = [(active_tex_coord_array(ctx), tex_coord), (COLOR, color), (NORMAL, normal), (POSITION, position)];
    let vertex_size = arrays.iter().filter_map(|(_, format)| *format).map(|format| format.bytes()).sum();
    let stride = if stride == 0 { vertex_size } else { stride };

    for index in [EDGE_FLAG, COLOR_INDEX, SECONDARY_COLOR, FOG_COORD] {
        disable_array(ctx, index);
    }
    let mut offset = 0;
    for (index, format) in arrays {
        let Some(format) = format else {
            disable_array(ctx, index);
            continue;
        };
        enable_array(ctx, index);
        set_array(ctx, index, format, stride, pointer.wrapping_byte_add(offset));
        offset += format.bytes();
    }
    Ok(())
}

fn is_locked(ctx: &Context) -> bool {
    let [_first, count] = ctx.arrays.locked;
    count != 0
}

#[handles(glLockArraysEXT; immediate)]
pub fn lock_arrays(ctx: &mut Context, first: GLint, count: GLsizei) -> GlResult {
    require!(first >= 0 && count > 0, GL_INVALID_VALUE, "first {first} is negative or count {count} is not positive");
    require!(!is_locked(ctx), GL_INVALID_OPERATION, "the arrays are locked already");
    ctx.arrays.locked = [first, count];
    Ok(())
}

#[handles(glUnlockArraysEXT; immediate)]
pub fn unlock_arrays(ctx: &mut Context) -> GlResult {
    require!(is_locked(ctx), GL_INVALID_OPERATION, "the arrays are not locked");
    ctx.arrays.locked = [0; 2];
    Ok(())
}
