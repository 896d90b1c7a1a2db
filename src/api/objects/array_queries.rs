//! Queries of vertex arrays, and `glGetPointerv` (OpenGL 2.1, sections 6.1.11 and 6.1.14).

use super::arrays::{active_tex_coord_array, generic_array};
use super::buffers::name_of;
use crate::api::prelude::*;
use crate::context::arrays::Array;
use crate::shader::interface::GENERIC_ATTRIBUTES;
use crate::shader::interface::attribute::{
    self, COLOR, COLOR_INDEX, EDGE_FLAG, FOG_COORD, NORMAL, POINT_SIZE, POSITION, SECONDARY_COLOR,
};

/// What queries recommend as the most vertices and indices of a draw. Any number works as well.
const RECOMMENDED_ELEMENTS: usize = 1 << 20;

fn size(array: &Array) -> Values {
    if array.format.is_bgra { GL_BGRA.into() } else { array.format.components.into() }
}

fn data_type(array: &Array) -> Values {
    (array.format.component_type as GLenum).into()
}

fn buffer_binding(array: &Array) -> Values {
    name_of(&array.buffer).into()
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let arrays = &ctx.arrays.bound.arrays;
    let tex_coords = &arrays[active_tex_coord_array(ctx)];
    Some(match pname {
        GL_VERTEX_ARRAY_SIZE => size(&arrays[POSITION]),
        GL_VERTEX_ARRAY_TYPE => data_type(&arrays[POSITION]),
        GL_VERTEX_ARRAY_STRIDE => arrays[POSITION].stride.into(),
        GL_VERTEX_ARRAY_BUFFER_BINDING => buffer_binding(&arrays[POSITION]),
        GL_POINT_SIZE_ARRAY_TYPE_OES => data_type(&arrays[POINT_SIZE]),
        GL_POINT_SIZE_ARRAY_STRIDE_OES => arrays[POINT_SIZE].stride.into(),
        GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES => buffer_binding(&arrays[POINT_SIZE]),
        GL_NORMAL_ARRAY_TYPE => data_type(&arrays[NORMAL]),
        GL_NORMAL_ARRAY_STRIDE => arrays[NORMAL].stride.into(),
        GL_NORMAL_ARRAY_BUFFER_BINDING => buffer_binding(&arrays[NORMAL]),
        GL_COLOR_ARRAY_SIZE => size(&arrays[COLOR]),
        GL_COLOR_ARRAY_TYPE => data_type(&arrays[COLOR]),
        GL_COLOR_ARRAY_STRIDE => arrays[COLOR].stride.into(),
        GL_COLOR_ARRAY_BUFFER_BINDING => buffer_binding(&arrays[COLOR]),
        GL_SECONDARY_COLOR_ARRAY_SIZE => size(&arrays[SECONDARY_COLOR]),
        GL_SECONDARY_COLOR_ARRAY_TYPE => data_type(&arrays[SECONDARY_COLOR]),
        GL_SECONDARY_COLOR_ARRAY_STRIDE => arrays[SECONDARY_COLOR].stride.into(),
        GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING => buffer_binding(&arrays[SECONDARY_COLOR]),
        GL_FOG_COORD_ARRAY_TYPE => data_type(&arrays[FOG_COORD]),
        GL_FOG_COORD_ARRAY_STRIDE => arrays[FOG_COORD].stride.into(),
        GL_FOG_COORD_ARRAY_BUFFER_BINDING => buffer_binding(&arrays[FOG_COORD]),
        GL_INDEX_ARRAY_TYPE => data_type(&arrays[COLOR_INDEX]),
        GL_INDEX_ARRAY_STRIDE => arrays[COLOR_INDEX].stride.into(),
        GL_INDEX_ARRAY_BUFFER_BINDING => buffer_binding(&arrays[COLOR_INDEX]),
        GL_EDGE_FLAG_ARRAY_STRIDE => arrays[EDGE_FLAG].stride.into(),
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING => buffer_binding(&arrays[EDGE_FLAG]),
        GL_TEXTURE_COORD_ARRAY_SIZE => size(tex_coords),
        GL_TEXTURE_COORD_ARRAY_TYPE => data_type(tex_coords),
        GL_TEXTURE_COORD_ARRAY_STRIDE => tex_coords.stride.into(),
        GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING => buffer_binding(tex_coords),
        // The counts of `EXT_vertex_array` have no effect, and are not kept.
        GL_VERTEX_ARRAY_COUNT_EXT
        | GL_NORMAL_ARRAY_COUNT_EXT
        | GL_COLOR_ARRAY_COUNT_EXT
        | GL_INDEX_ARRAY_COUNT_EXT
        | GL_TEXTURE_COORD_ARRAY_COUNT_EXT
        | GL_EDGE_FLAG_ARRAY_COUNT_EXT => 0.into(),
        GL_CLIENT_ACTIVE_TEXTURE => (GL_TEXTURE0 + ctx.arrays.client_active_texture as GLenum).into(),
        GL_VERTEX_ARRAY_BINDING => ctx.arrays.bound.name.into(),
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => ctx.arrays.locked[0].into(),
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => ctx.arrays.locked[1].into(),
        GL_MAX_ELEMENT_INDEX => u32::MAX.into(),
        GL_PRIMITIVE_RESTART_INDEX | GL_PRIMITIVE_RESTART_INDEX_NV => Values::bits(ctx.arrays.restart.index),
        GL_MAX_VERTEX_ATTRIBS => GENERIC_ATTRIBUTES.into(),
        GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => RECOMMENDED_ELEMENTS.into(),
        _ => return None,
    })
}

#[handles(glGetPointerv, glGetPointervEXT, glGetPointervKHR; immediate)]
pub unsafe fn get_pointer(ctx: &mut Context, pname: GLenum, out: *mut *mut GLvoid) -> GlResult {
    let arrays = &ctx.arrays.bound.arrays;
    let address = match pname {
        GL_VERTEX_ARRAY_POINTER => arrays[POSITION].pointer,
        GL_POINT_SIZE_ARRAY_POINTER_OES => arrays[POINT_SIZE].pointer,
        GL_NORMAL_ARRAY_POINTER => arrays[NORMAL].pointer,
        GL_COLOR_ARRAY_POINTER => arrays[COLOR].pointer,
        GL_SECONDARY_COLOR_ARRAY_POINTER => arrays[SECONDARY_COLOR].pointer,
        GL_FOG_COORD_ARRAY_POINTER => arrays[FOG_COORD].pointer,
        GL_INDEX_ARRAY_POINTER => arrays[COLOR_INDEX].pointer,
        GL_EDGE_FLAG_ARRAY_POINTER => arrays[EDGE_FLAG].pointer,
        GL_TEXTURE_COORD_ARRAY_POINTER => arrays[active_tex_coord_array(ctx)].pointer,
        GL_SELECTION_BUFFER_POINTER => ctx.draw.feedback.hits.address(),
        GL_FEEDBACK_BUFFER_POINTER => ctx.draw.feedback.values.address(),
        GL_DEBUG_CALLBACK_FUNCTION => ctx.debug.callback.map_or(0, |callback| callback as usize),
        GL_DEBUG_CALLBACK_USER_PARAM => ctx.debug.user_address,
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
    let array_index = generic_array(index)?;
    let array = &ctx.arrays.bound.arrays[array_index];
    Ok(match pname {
        GL_VERTEX_ATTRIB_ARRAY_ENABLED => (ctx.arrays.bound.enabled & (1 << array_index) != 0).into(),
        GL_VERTEX_ATTRIB_ARRAY_SIZE => size(array),
        GL_VERTEX_ATTRIB_ARRAY_TYPE => data_type(array),
        GL_VERTEX_ATTRIB_ARRAY_STRIDE => array.stride.into(),
        GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => buffer_binding(array),
        GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => array.format.is_normalized.into(),
        GL_VERTEX_ATTRIB_ARRAY_INTEGER => array.format.is_integer.into(),
        GL_VERTEX_ATTRIB_ARRAY_DIVISOR_ARB => array.divisor.into(),
        GL_CURRENT_VERTEX_ATTRIB => current_value(ctx, index)?.into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}

fn current_value(ctx: &Context, index: GLuint) -> GlResult<[f32; 4]> {
    let is_position = index == 0 && ctx.capabilities.features.deprecated;
    require!(!is_position, GL_INVALID_OPERATION, "attribute 0 has no current value");
    Ok(ctx.state.current.0[attribute::generic(index as usize)])
}

#[handles(glGetVertexAttribIiv, glGetVertexAttribIivEXT; immediate)]
pub fn get_vertex_attrib_signed(ctx: &mut Context, index: GLuint, pname: GLenum) -> GlResult<Values> {
    let values = get_vertex_attrib(ctx, index, pname)?;
    if pname != GL_CURRENT_VERTEX_ATTRIB {
        return Ok(values);
    }
    Ok(current_value(ctx, index)?.map(|value| value.to_bits().cast_signed()).into())
}

#[handles(glGetVertexAttribIuiv, glGetVertexAttribIuivEXT; immediate)]
pub fn get_vertex_attrib_unsigned(ctx: &mut Context, index: GLuint, pname: GLenum) -> GlResult<Values> {
    let values = get_vertex_attrib(ctx, index, pname)?;
    if pname != GL_CURRENT_VERTEX_ATTRIB {
        return Ok(values);
    }
    Ok(current_value(ctx, index)?.map(f32::to_bits).into())
}

#[handles(glGetVertexAttribPointerv, glGetVertexAttribPointervARB; immediate)]
pub unsafe fn get_vertex_attrib_pointer(
    ctx: &mut Context,
    index: GLuint,
    pname: GLenum,
    out: *mut *mut GLvoid,
) -> GlResult {
    let array = &ctx.arrays.bound.arrays[generic_array(index)?];
    expect_enum("pname", pname, GL_VERTEX_ATTRIB_ARRAY_POINTER)?;
    // SAFETY: the caller has room for a pointer.
    unsafe { store_address(array.pointer, out) }
}
