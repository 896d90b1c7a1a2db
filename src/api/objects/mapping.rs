//! Mapping buffer objects (OpenGL 3.3, section 2.9.3, with `ARB_buffer_storage`).

use super::buffers::{PERSISTENT_BITS, READ_AND_WRITE, bound_buffer, checked_range};
use crate::api::prelude::*;
use crate::context::buffer::{Contents, Mapping};
use std::ops::Range;

const NOT_FOR_READING: GLbitfield =
    GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
const KNOWN_ACCESS_BITS: GLbitfield = READ_AND_WRITE | NOT_FOR_READING | GL_MAP_FLUSH_EXPLICIT_BIT;

/// The program gets the buffer's own memory.
fn map(contents: &mut Contents, range: Range<usize>, access: GLbitfield) -> GlResult<*mut GLvoid> {
    require!(contents.mapping.is_none(), GL_INVALID_OPERATION, "the buffer is mapped");
    let allowed = if contents.is_immutable { contents.flags } else { READ_AND_WRITE };
    let refused = access & (READ_AND_WRITE | PERSISTENT_BITS) & !allowed;
    require!(refused == 0, GL_INVALID_OPERATION, "the buffer's storage does not allow the access bits {refused:#x}");
    let pointer = contents.bytes_mut()?.as_mut_ptr().wrapping_add(range.start);
    contents.mapping = Some(Mapping { range, access, address: pointer.expose_provenance() });
    contents.last_access = access;
    Ok(pointer.cast())
}

#[handles(glMapBuffer, glMapBufferARB, glMapBufferOES; immediate)]
pub fn map_buffer(ctx: &mut Context, target: GLenum, access: GLenum) -> GlResult<*mut GLvoid> {
    let access = match access {
        GL_READ_ONLY => GL_MAP_READ_BIT,
        GL_WRITE_ONLY => GL_MAP_WRITE_BIT,
        GL_READ_WRITE => READ_AND_WRITE,
        _ => return Err(bad_enum("access", access)),
    };
    let buffer = bound_buffer(ctx, target)?;
    ctx.finish_reads_of(&buffer);
    let mut contents = buffer.contents.lock();
    let whole = 0..contents.size();
    map(&mut contents, whole, access)
}

#[handles(glMapBufferRange, glMapBufferRangeEXT; immediate)]
pub fn map_buffer_range(
    ctx: &mut Context,
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    access: GLbitfield,
) -> GlResult<*mut GLvoid> {
    let buffer = bound_buffer(ctx, target)?;
    ctx.finish_reads_of(&buffer);
    let mut contents = buffer.contents.lock();
    let range = checked_range(offset, size, contents.size())?;
    let has_any = |bits: GLbitfield| access & bits != 0;
    let newer_bits = if ctx.capabilities.features.persistent_mappings { PERSISTENT_BITS } else { 0 };
    require!(!has_any(!(KNOWN_ACCESS_BITS | newer_bits)), GL_INVALID_VALUE, "access {access:#x} has unknown bits");
    require!(size != 0, GL_INVALID_OPERATION, "the length is zero");
    require!(has_any(READ_AND_WRITE), GL_INVALID_OPERATION, "access allows neither reading nor writing");
    if has_any(NOT_FOR_READING) {
        let reads = has_any(GL_MAP_READ_BIT);
        require!(!reads, GL_INVALID_OPERATION, "a range that is read cannot be invalidated or unsynchronized");
    }
    if has_any(GL_MAP_FLUSH_EXPLICIT_BIT) {
        require!(has_any(GL_MAP_WRITE_BIT), GL_INVALID_OPERATION, "only a range that is written can be flushed");
    }
    map(&mut contents, range, access)
}

/// The program writes to the buffer's own memory, so there is nothing to do but check.
#[handles(glFlushMappedBufferRange, glFlushMappedBufferRangeEXT; immediate)]
pub fn flush_mapped_buffer_range(ctx: &mut Context, target: GLenum, offset: GLintptr, size: GLsizeiptr) -> GlResult {
    let buffer = bound_buffer(ctx, target)?;
    non_negative("offset", offset)?;
    non_negative("size", size)?;
    let mapped_length = match &buffer.contents.lock().mapping {
        Some(mapping) if mapping.access & GL_MAP_FLUSH_EXPLICIT_BIT != 0 => mapping.range.len(),
        _ => return Err(gl_error!(GL_INVALID_OPERATION, "the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT")),
    };
    checked_range(offset, size, mapped_length)?;
    Ok(())
}

#[handles(glUnmapBuffer, glUnmapBufferARB, glUnmapBufferOES; immediate)]
pub fn unmap_buffer(ctx: &mut Context, target: GLenum) -> GlResult<bool> {
    let buffer = bound_buffer(ctx, target)?;
    let mut contents = buffer.contents.lock();
    require!(contents.mapping.is_some(), GL_INVALID_OPERATION, "the buffer is not mapped");
    contents.mapping = None;
    Ok(true)
}

#[handles(glGetBufferPointerv, glGetBufferPointervARB, glGetBufferPointervOES; immediate)]
pub unsafe fn get_buffer_pointer(ctx: &mut Context, target: GLenum, pname: GLenum, out: *mut *mut GLvoid) -> GlResult {
    expect_enum("pname", pname, GL_BUFFER_MAP_POINTER)?;
    let buffer = bound_buffer(ctx, target)?;
    let address = buffer.contents.lock().mapping.as_ref().map_or(0, |mapping| mapping.address);
    // SAFETY: the caller has room for a pointer.
    unsafe { store_address(address, out) }
}
