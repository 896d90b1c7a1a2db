//! Commands that draw from vertex arrays. The callers of all of them promise that client arrays, of vertices and
//! of indices, are as long as the draw needs.

use super::run_checked;
use crate::api::prelude::*;
use crate::context::draw::arrays::Elements;
use crate::geometry::settings::Mode;

fn range(first: GLint, count: GLsizei) -> GlResult<Elements<'static>> {
    Ok(Elements::Range { first: non_negative("first", first)? as u32, count: non_negative("count", count)? })
}

fn instances(ctx: &Context, count: GLsizei) -> GlResult<u32> {
    require!(!ctx.lists.is_open(), GL_INVALID_OPERATION, "an instanced draw cannot go into a display list");
    Ok(non_negative("the instance count", count)? as u32)
}

fn index_size(index_type: GLenum) -> GlResult<usize> {
    match index_type {
        GL_UNSIGNED_BYTE => Ok(1),
        GL_UNSIGNED_SHORT => Ok(2),
        GL_UNSIGNED_INT => Ok(4),
        _ => Err(bad_enum("type", index_type)),
    }
}

#[handles(glArrayElement, glArrayElementEXT; records_itself, in_begin_end)]
pub unsafe fn array_element(ctx: &mut Context, index: GLint) -> GlResult {
    // SAFETY: the caller's promise.
    run_checked(ctx, range(index, 1), |ctx, element| unsafe { ctx.array_elements(element) })
}

unsafe fn draw_ranges(
    ctx: &mut Context,
    mode: GLenum,
    firsts: &[GLint],
    counts: &[GLsizei],
    instances: u32,
) -> GlResult {
    let ranges = firsts.iter().zip(counts).map(|(&first, &count)| range(first, count));
    let mode =
        Mode::parse("mode", mode).and_then(|mode| ranges.clone().try_for_each(|range| range.map(drop)).map(|()| mode));
    // SAFETY: the caller's promise.
    run_checked(ctx, mode, |ctx, mode| {
        ranges.flatten().try_for_each(|range| unsafe { ctx.draw_arrays(mode, range, instances) })
    })
}

#[handles(glDrawArrays, glDrawArraysEXT; records_itself)]
pub unsafe fn draw_arrays(ctx: &mut Context, mode: GLenum, first: GLint, count: GLsizei) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_ranges(ctx, mode, &[first], &[count], 1) }
}

#[handles(glDrawArraysInstancedARB; records_itself)]
pub unsafe fn draw_arrays_instanced(
    ctx: &mut Context,
    mode: GLenum,
    first: GLint,
    count: GLsizei,
    copies: GLsizei,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_ranges(ctx, mode, &[first], &[count], instances(ctx, copies)?) }
}

#[handles(glMultiDrawArrays, glMultiDrawArraysEXT; records_itself)]
pub unsafe fn multi_draw_arrays(
    ctx: &mut Context,
    mode: GLenum,
    firsts: *const GLint,
    counts: *const GLsizei,
    draws: GLsizei,
) -> GlResult {
    // SAFETY: the caller's promise.
    run_checked(ctx, non_negative("the draw count", draws), |ctx, draws| unsafe {
        draw_ranges(ctx, mode, client_slice(firsts, draws)?, client_slice(counts, draws)?, 1)
    })
}

/// Lists of indices, each with its base vertex. Those past the end of `bases` have none.
struct IndexLists<'a> {
    counts: &'a [GLsizei],
    index_type: GLenum,
    pointers: &'a [*const GLvoid],
    bases: &'a [GLint],
}

unsafe fn draw_indexed(ctx: &mut Context, mode: GLenum, lists: IndexLists, instances: u32) -> GlResult {
    let counts = lists.counts.iter().try_for_each(|&count| non_negative("count", count).map(drop));
    let checked = counts.and_then(|()| Ok((Mode::parse("mode", mode)?, index_size(lists.index_type)?)));
    run_checked(ctx, checked, |ctx, (mode, size)| {
        let buffer = ctx.arrays.bound.elements.as_ref().map(|buffer| buffer.snapshot()).transpose()?;
        for (index, (&count, &pointer)) in lists.counts.iter().zip(lists.pointers).enumerate() {
            let length = count as usize * size;
            let bytes = match &buffer {
                Some(buffer) => buffer.get(pointer.addr()..).map_or(&[][..], |rest| &rest[..length.min(rest.len())]),
                None if pointer.is_null() => &[],
                // SAFETY: the caller's promise.
                None => unsafe { client_slice(pointer.cast(), length) }?,
            };
            let base = lists.bases.get(index).copied().unwrap_or(0);
            // SAFETY: the caller's promise.
            unsafe { ctx.draw_arrays(mode, Elements::Indexed { bytes, size, base }, instances) }?;
        }
        Ok(())
    })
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
    base: GLint,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe {
        draw_indexed(ctx, mode, IndexLists { counts: &[count], index_type, pointers: &[indices], bases: &[base] }, 1)
    }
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

/// The range is only checked: programs get it wrong, and each piece finds a tighter one anyway.
#[handles(glDrawRangeElementsBaseVertex; records_itself)]
pub unsafe fn draw_range_elements_base_vertex(
    ctx: &mut Context,
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
    base: GLint,
) -> GlResult {
    let ordered =
        if start <= end { Ok(()) } else { Err(gl_error!(GL_INVALID_VALUE, "end {end} is before start {start}")) };
    // SAFETY: the caller's promise.
    run_checked(ctx, ordered, |ctx, ()| unsafe {
        draw_elements_base_vertex(ctx, mode, count, index_type, indices, base)
    })
}

#[handles(glDrawElementsInstancedARB; records_itself)]
pub unsafe fn draw_elements_instanced(
    ctx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
    copies: GLsizei,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { draw_elements_instanced_base_vertex(ctx, mode, count, index_type, indices, copies, 0) }
}

#[handles(glDrawElementsInstancedBaseVertex; records_itself)]
pub unsafe fn draw_elements_instanced_base_vertex(
    ctx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    index_type: GLenum,
    indices: *const GLvoid,
    copies: GLsizei,
    base: GLint,
) -> GlResult {
    let lists = IndexLists { counts: &[count], index_type, pointers: &[indices], bases: &[base] };
    // SAFETY: the caller's promise.
    unsafe { draw_indexed(ctx, mode, lists, instances(ctx, copies)?) }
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
    bases: *const GLint,
) -> GlResult {
    // SAFETY: the caller's promise.
    run_checked(ctx, non_negative("the draw count", draws), |ctx, draws| unsafe {
        let bases = if bases.is_null() { &[] } else { client_slice(bases, draws)? };
        let lists = IndexLists {
            counts: client_slice(counts, draws)?,
            index_type,
            pointers: client_slice(indices, draws)?,
            bases,
        };
        draw_indexed(ctx, mode, lists, 1)
    })
}
