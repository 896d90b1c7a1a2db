//! Commands that draw from vertex arrays (OpenGL 2.1, section 2.8).
//!
//! The callers of all of them promise that client arrays, of vertices and of indices, are as long as the draw needs.
//! An open display list gets the vertices rather than the call, or else the error that the call would raise.

use super::lists::raise_or_record;
use crate::api::objects::transform_feedback::recorded_vertices;
use crate::api::prelude::*;
use crate::context::draw::arrays::{Elements, Instances};
use crate::geometry::settings::Mode;

fn checked_range(first: GLint, count: GLsizei) -> GlResult<Elements<'static>> {
    let first = non_negative("first", first)? as u32;
    let count = non_negative("count", count)?;
    Ok(Elements::Range { first, count })
}

/// These errors are raised at once, even while a list is open.
fn checked_instances(ctx: &Context, count: GLsizei, base: GLuint) -> GlResult<Instances> {
    require!(!ctx.lists.is_open(), GL_INVALID_OPERATION, "an instanced draw cannot go into a display list");
    Ok(Instances { count: non_negative("the instance count", count)? as u32, base })
}

#[handles(glArrayElement, glArrayElementEXT; records_itself, in_begin_end)]
pub unsafe fn array_element(ctx: &mut Context, index: GLint) -> GlResult {
    if ctx.arrays.restart.enabled_index() == Some(index.cast_unsigned()) {
        return ctx.restart_or_record();
    }
    match checked_range(index, 1) {
        // SAFETY: the caller's promise.
        Ok(element) => unsafe { ctx.array_elements(element) },
        Err(error) => raise_or_record(ctx, error),
    }
}

/// The modes' numbers are too small to tell a profile's enums apart by.
#[inline]
pub(super) fn parse_mode(ctx: &Context, mode: GLenum) -> GlResult<Mode> {
    let is_missing = match mode {
        GL_QUADS..=GL_POLYGON => !ctx.capabilities.features.deprecated,
        GL_LINES_ADJACENCY.. => !ctx.capabilities.features.adjacency,
        _ => false,
    };
    if is_missing { Err(bad_enum("mode", mode)) } else { Mode::parse("mode", mode) }
}

fn check_ranges(ctx: &Context, mode: GLenum, firsts: &[GLint], counts: &[GLsizei]) -> GlResult<Mode> {
    let mode = parse_mode(ctx, mode)?;
    for (&first, &count) in firsts.iter().zip(counts) {
        checked_range(first, count)?;
    }
    Ok(mode)
}

/// Draws every range, or none if one of them is wrong.
///
/// # Safety
/// The enabled client arrays have these elements.
unsafe fn draw_ranges(
    ctx: &mut Context,
    mode: GLenum,
    firsts: &[GLint],
    counts: &[GLsizei],
    instances: Instances,
) -> GlResult {
    let mode = match check_ranges(ctx, mode, firsts, counts) {
        Ok(mode) => mode,
        Err(error) => return raise_or_record(ctx, error),
    };
    for (&first, &count) in firsts.iter().zip(counts) {
        let range = Elements::Range { first: first as u32, count: count as usize };
        // SAFETY: the caller's promise.
        unsafe { ctx.draw_arrays(mode, range, instances) }?;
    }
    Ok(())
}

#[handles(glDrawArrays, glDrawArraysEXT; records_itself)]
pub unsafe fn draw_arrays(ctx: &mut Context, mode: GLenum, first: GLint, count: GLsizei) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_ranges(ctx, mode, &[first], &[count], Instances::ONE) }
}

#[handles(glDrawArraysInstanced, glDrawArraysInstancedARB, glDrawArraysInstancedEXT; records_itself)]
pub unsafe fn draw_arrays_instanced(
    ctx: &mut Context,
    mode: GLenum,
    first: GLint,
    count: GLsizei,
    instances: GLsizei,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_arrays_instanced_base_instance(ctx, mode, first, count, instances, 0) }
}

#[handles(glDrawArraysInstancedBaseInstance; records_itself)]
pub unsafe fn draw_arrays_instanced_base_instance(
    ctx: &mut Context,
    mode: GLenum,
    first: GLint,
    count: GLsizei,
    instances: GLsizei,
    base_instance: GLuint,
) -> GlResult {
    let instances = checked_instances(ctx, instances, base_instance)?;
    // SAFETY: the caller's promise.
    unsafe { draw_ranges(ctx, mode, &[first], &[count], instances) }
}

#[handles(glDrawTransformFeedback; records_itself)]
pub unsafe fn draw_transform_feedback(ctx: &mut Context, mode: GLenum, name: GLuint) -> GlResult {
    match parse_mode(ctx, mode).and_then(|_| recorded_vertices(ctx, name)) {
        // SAFETY: the caller's promise.
        Ok(count) => unsafe { draw_arrays(ctx, mode, 0, count.try_into().unwrap_or(GLsizei::MAX)) },
        Err(error) => raise_or_record(ctx, error),
    }
}

#[handles(glMultiDrawArrays, glMultiDrawArraysEXT; records_itself)]
pub unsafe fn multi_draw_arrays(
    ctx: &mut Context,
    mode: GLenum,
    firsts: *const GLint,
    counts: *const GLsizei,
    draws: GLsizei,
) -> GlResult {
    let draws = match non_negative("the draw count", draws) {
        Ok(draws) => draws,
        Err(error) => return raise_or_record(ctx, error),
    };
    // SAFETY: the caller's promise, and it passes a first and a count for each draw.
    unsafe { draw_ranges(ctx, mode, client_slice(firsts, draws)?, client_slice(counts, draws)?, Instances::ONE) }
}

/// The arguments of one or several indexed draws.
struct IndexLists<'a> {
    counts: &'a [GLsizei],
    index_type: GLenum,
    /// Offsets, if an element buffer is bound.
    pointers: &'a [*const GLvoid],
    /// The lists past the end of this have a base vertex of zero.
    base_vertices: &'a [GLint],
}

fn index_size(ctx: &Context, index_type: GLenum) -> GlResult<usize> {
    match index_type {
        GL_UNSIGNED_BYTE => Ok(1),
        GL_UNSIGNED_SHORT => Ok(2),
        GL_UNSIGNED_INT if ctx.capabilities.features.integer_indices => Ok(4),
        _ => Err(bad_enum("type", index_type)),
    }
}

/// Gives the mode, and the bytes of an index.
fn check_lists(ctx: &Context, mode: GLenum, lists: &IndexLists) -> GlResult<(Mode, usize)> {
    for &count in lists.counts {
        non_negative("count", count)?;
    }
    let mode = parse_mode(ctx, mode)?;
    Ok((mode, index_size(ctx, lists.index_type)?))
}

/// As many of `length` bytes from `offset` on as a buffer has.
fn part_within(buffer: &[u8], offset: usize, length: usize) -> &[u8] {
    let rest = buffer.get(offset..).unwrap_or_default();
    &rest[..length.min(rest.len())]
}

/// # Safety
/// Without an element buffer, each pointer is null or has its indices. The enabled client arrays have those elements.
unsafe fn draw_indexed(ctx: &mut Context, mode: GLenum, lists: IndexLists, instances: Instances) -> GlResult {
    let (mode, size) = match check_lists(ctx, mode, &lists) {
        Ok(checked) => checked,
        Err(error) => return raise_or_record(ctx, error),
    };
    let buffer = match &ctx.arrays.bound.elements {
        Some(buffer) => Some(buffer.snapshot()?),
        None => None,
    };
    for (draw, (&count, &pointer)) in lists.counts.iter().zip(lists.pointers).enumerate() {
        let length = count as usize * size;
        let bytes = match &buffer {
            Some(storage) => part_within(&storage.bytes, pointer.addr(), length),
            // SAFETY: the caller's promise.
            None => unsafe { client_slice_or_empty(pointer.cast(), length) }?,
        };
        let base = lists.base_vertices.get(draw).copied().unwrap_or(0);
        // SAFETY: the caller's promise.
        unsafe { ctx.draw_arrays(mode, Elements::Indexed { bytes, size, base }, instances) }?;
    }
    Ok(())
}

#[handles(glDrawElements; records_itself)]
pub unsafe fn draw_elements(
    ctx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_elements_base_vertex(ctx, mode, count, index_type, indices, 0) }
}

#[handles(glDrawElementsBaseVertex; records_itself)]
pub unsafe fn draw_elements_base_vertex(
    ctx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
    base_vertex: GLint,
) -> GlResult {
    let lists = IndexLists { counts: &[count], index_type, pointers: &[indices], base_vertices: &[base_vertex] };
    // SAFETY: the caller's promise.
    unsafe { draw_indexed(ctx, mode, lists, Instances::ONE) }
}

#[handles(glDrawRangeElements, glDrawRangeElementsEXT; records_itself)]
pub unsafe fn draw_range_elements(
    ctx: &mut Context,
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_range_elements_base_vertex(ctx, mode, start, end, count, index_type, indices, 0) }
}

/// The range is checked and not used: programs get it wrong, and the draw finds tighter ones in the indices anyway.
#[handles(glDrawRangeElementsBaseVertex; records_itself)]
pub unsafe fn draw_range_elements_base_vertex(
    ctx: &mut Context,
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
    base_vertex: GLint,
) -> GlResult {
    if end < start {
        return raise_or_record(ctx, gl_error!(GL_INVALID_VALUE, "end {end} is before start {start}"));
    }
    // SAFETY: the caller's promise.
    unsafe { draw_elements_base_vertex(ctx, mode, count, index_type, indices, base_vertex) }
}

#[handles(glDrawElementsInstanced, glDrawElementsInstancedARB, glDrawElementsInstancedEXT; records_itself)]
pub unsafe fn draw_elements_instanced(
    ctx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
    instances: GLsizei,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_elements_instanced_with_bases(ctx, mode, count, index_type, indices, instances, 0, 0) }
}

#[handles(glDrawElementsInstancedBaseVertex; records_itself)]
pub unsafe fn draw_elements_instanced_base_vertex(
    ctx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
    instances: GLsizei,
    base_vertex: GLint,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_elements_instanced_with_bases(ctx, mode, count, index_type, indices, instances, base_vertex, 0) }
}

#[handles(glDrawElementsInstancedBaseInstance; records_itself)]
pub unsafe fn draw_elements_instanced_base_instance(
    ctx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
    instances: GLsizei,
    base_instance: GLuint,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_elements_instanced_with_bases(ctx, mode, count, index_type, indices, instances, 0, base_instance) }
}

#[handles(glDrawElementsInstancedBaseVertexBaseInstance; records_itself)]
pub unsafe fn draw_elements_instanced_with_bases(
    ctx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
    instances: GLsizei,
    base_vertex: GLint,
    base_instance: GLuint,
) -> GlResult {
    let instances = checked_instances(ctx, instances, base_instance)?;
    let lists = IndexLists { counts: &[count], index_type, pointers: &[indices], base_vertices: &[base_vertex] };
    // SAFETY: the caller's promise.
    unsafe { draw_indexed(ctx, mode, lists, instances) }
}

#[handles(glMultiDrawElements, glMultiDrawElementsEXT; records_itself)]
pub unsafe fn multi_draw_elements(
    ctx: &mut Context,
    mode: GLenum,
    counts: *const GLsizei,
    index_type: GLenum,
    indices: *const *const GLvoid,
    draws: GLsizei,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { multi_draw_elements_base_vertex(ctx, mode, counts, index_type, indices, draws, std::ptr::null()) }
}

#[handles(glMultiDrawElementsBaseVertex; records_itself)]
pub unsafe fn multi_draw_elements_base_vertex(
    ctx: &mut Context,
    mode: GLenum,
    counts: *const GLsizei,
    index_type: GLenum,
    indices: *const *const GLvoid,
    draws: GLsizei,
    base_vertices: *const GLint,
) -> GlResult {
    let draws = match non_negative("the draw count", draws) {
        Ok(draws) => draws,
        Err(error) => return raise_or_record(ctx, error),
    };
    // SAFETY: the caller's promise, and each array that it passes has an item for each draw.
    unsafe {
        let base_vertices = client_slice_or_empty(base_vertices, draws)?;
        let counts = client_slice(counts, draws)?;
        let pointers = client_slice(indices, draws)?;
        draw_indexed(ctx, mode, IndexLists { counts, index_type, pointers, base_vertices }, Instances::ONE)
    }
}
