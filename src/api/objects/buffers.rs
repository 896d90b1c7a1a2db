//! Buffer object commands (OpenGL 2.1, section 2.9, with `ARB_map_buffer_range` and `ARB_copy_buffer`).

use crate::api::prelude::*;
use crate::context::buffer::{Buffer, Contents, Mapping, Usage};
use std::ops::Range;
use std::sync::Arc;

const READ_AND_WRITE: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
const NOT_FOR_READING: GLbitfield =
    GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
const KNOWN_ACCESS_BITS: GLbitfield = READ_AND_WRITE | NOT_FOR_READING | GL_MAP_FLUSH_EXPLICIT_BIT;

pub(super) fn name_of(binding: &Option<Arc<Buffer>>) -> GLuint {
    binding.as_ref().map_or(0, |buffer| buffer.name)
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let binding = match pname {
        GL_ARRAY_BUFFER_BINDING => &ctx.buffers.array,
        GL_ELEMENT_ARRAY_BUFFER_BINDING => &ctx.arrays.bound.elements,
        GL_PIXEL_PACK_BUFFER_BINDING => &ctx.buffers.pixel_pack,
        GL_PIXEL_UNPACK_BUFFER_BINDING => &ctx.buffers.pixel_unpack,
        GL_COPY_READ_BUFFER => &ctx.buffers.copy_read,
        GL_COPY_WRITE_BUFFER => &ctx.buffers.copy_write,
        _ => return None,
    };
    Some(name_of(binding).into())
}

fn binding(ctx: &mut Context, target: GLenum) -> GlResult<&mut Option<Arc<Buffer>>> {
    Ok(match target {
        GL_ARRAY_BUFFER => &mut ctx.buffers.array,
        GL_ELEMENT_ARRAY_BUFFER => &mut ctx.arrays.bound.elements,
        GL_PIXEL_PACK_BUFFER => &mut ctx.buffers.pixel_pack,
        GL_PIXEL_UNPACK_BUFFER => &mut ctx.buffers.pixel_unpack,
        GL_COPY_READ_BUFFER => &mut ctx.buffers.copy_read,
        GL_COPY_WRITE_BUFFER => &mut ctx.buffers.copy_write,
        _ => return Err(bad_enum("target", target)),
    })
}

fn bound_buffer(ctx: &mut Context, target: GLenum) -> GlResult<Arc<Buffer>> {
    let buffer = binding(ctx, target)?.clone();
    buffer.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no buffer is bound to target {target:#06x}"))
}

fn checked_range(offset: GLintptr, size: GLsizeiptr, length: usize) -> GlResult<Range<usize>> {
    let offset = non_negative("offset", offset)?;
    let size = non_negative("size", size)?;
    require!(offset + size <= length, GL_INVALID_VALUE, "{size} bytes from offset {offset} do not fit in {length}");
    Ok(offset..offset + size)
}

#[handles(glGenBuffers, glGenBuffersARB; immediate)]
pub unsafe fn gen_buffers(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.shared.buffers.lock(), count, names) }
}

#[handles(glDeleteBuffers, glDeleteBuffersARB; immediate)]
pub unsafe fn delete_buffers(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_BUFFER, count, names, delete_buffer) }
}

/// Other contexts, and vertex array objects that are not bound, keep the buffer.
fn delete_buffer(ctx: &mut Context, name: GLuint) {
    let Some(deleted) = ctx.shared.buffers.lock().remove(name) else { return };
    ctx.finish_reads_of(&deleted);
    deleted.contents.lock().mapping = None;
    let unbind = |binding: &mut Option<Arc<Buffer>>| {
        binding.take_if(|bound| Arc::ptr_eq(bound, &deleted));
    };
    unbind(&mut ctx.buffers.array);
    unbind(&mut ctx.buffers.pixel_pack);
    unbind(&mut ctx.buffers.pixel_unpack);
    unbind(&mut ctx.buffers.copy_read);
    unbind(&mut ctx.buffers.copy_write);
    unbind(&mut ctx.arrays.bound.elements);
    for array in &mut ctx.arrays.bound.arrays {
        unbind(&mut array.buffer);
    }
}

#[handles(glIsBuffer, glIsBufferARB; immediate)]
pub fn is_buffer(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.buffers.lock().get(name).is_some())
}

#[handles(glBindBuffer, glBindBufferARB; immediate)]
pub fn bind_buffer(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    // A wrong target must not make a buffer.
    binding(ctx, target)?;
    let buffer = if name == 0 {
        None
    } else {
        let mut names = ctx.shared.buffers.lock();
        Some(names.get_or_insert_with(name, || Arc::new(Buffer { name, contents: Default::default() })).clone())
    };
    *binding(ctx, target)? = buffer;
    Ok(())
}

#[handles(glBufferData, glBufferDataARB; immediate)]
pub unsafe fn buffer_data(
    ctx: &mut Context,
    target: GLenum,
    size: GLsizeiptr,
    data: *const GLvoid,
    usage: GLenum,
) -> GlResult {
    let buffer = bound_buffer(ctx, target)?;
    let size = non_negative("size", size)?;
    let usage = Usage::parse("usage", usage)?;
    ctx.finish_reads_of(&buffer);
    // SAFETY: the caller passes that many bytes.
    let data = if data.is_null() { None } else { Some(unsafe { client_slice(data.cast::<u8>(), size) }?) };
    let mut contents = buffer.contents.lock();
    contents.replace_bytes(size, data)?;
    contents.usage = usage;
    contents.mapping = None;
    contents.last_access = 0;
    Ok(())
}

#[handles(glBufferSubData, glBufferSubDataARB; immediate)]
pub unsafe fn buffer_sub_data(
    ctx: &mut Context,
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    data: *const GLvoid,
) -> GlResult {
    let buffer = bound_buffer(ctx, target)?;
    ctx.finish_reads_of(&buffer);
    let mut contents = buffer.contents.lock();
    let range = checked_range(offset, size, contents.size())?;
    let bytes = &mut contents.bytes_mut()?[range];
    if !data.is_null() {
        // SAFETY: the caller passes that many bytes.
        bytes.copy_from_slice(unsafe { client_slice(data.cast(), bytes.len()) }?);
    }
    Ok(())
}

#[handles(glGetBufferSubData, glGetBufferSubDataARB; immediate)]
pub unsafe fn get_buffer_sub_data(
    ctx: &mut Context,
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    data: *mut GLvoid,
) -> GlResult {
    let storage = bound_buffer(ctx, target)?.snapshot()?;
    let bytes = &storage.bytes;
    let range = checked_range(offset, size, bytes.len())?;
    // SAFETY: the caller has room for that many bytes.
    let out = unsafe { client_slice_mut(data.cast(), range.len()) }?;
    out.copy_from_slice(&bytes[range]);
    Ok(())
}

#[handles(glCopyBufferSubData; immediate)]
pub fn copy_buffer_sub_data(
    ctx: &mut Context,
    read_target: GLenum,
    write_target: GLenum,
    read_offset: GLintptr,
    write_offset: GLintptr,
    size: GLsizeiptr,
) -> GlResult {
    let source = bound_buffer(ctx, read_target)?;
    let destination = bound_buffer(ctx, write_target)?;
    ctx.finish_reads_of(&destination);
    // The snapshot is taken first, so that two buffers are never locked at once.
    let other_storage = if Arc::ptr_eq(&source, &destination) { None } else { Some(source.snapshot()?) };
    let mut contents = destination.contents.lock();
    let bytes = contents.bytes_mut()?;
    let source_length = other_storage.as_ref().map_or(bytes.len(), |other| other.bytes.len());
    let read = checked_range(read_offset, size, source_length)?;
    let written = checked_range(write_offset, size, bytes.len())?;
    if let Some(other) = other_storage {
        bytes[written].copy_from_slice(&other.bytes[read]);
    } else {
        require!(read.start.abs_diff(written.start) >= read.len(), GL_INVALID_VALUE, "the two ranges overlap");
        bytes.copy_within(read, written.start);
    }
    Ok(())
}

/// The program gets the buffer's own memory.
fn map(contents: &mut Contents, range: Range<usize>, access: GLbitfield) -> GlResult<*mut GLvoid> {
    let pointer = contents.bytes_mut()?[range.clone()].as_mut_ptr();
    contents.mapping = Some(Mapping { range, access, address: pointer.expose_provenance() });
    contents.last_access = access;
    Ok(pointer.cast())
}

#[handles(glMapBuffer, glMapBufferARB; immediate)]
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

#[handles(glMapBufferRange; immediate)]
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
    require!(!has_any(!KNOWN_ACCESS_BITS), GL_INVALID_VALUE, "access {access:#x} has unknown bits");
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
#[handles(glFlushMappedBufferRange; immediate)]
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

#[handles(glUnmapBuffer, glUnmapBufferARB; immediate)]
pub fn unmap_buffer(ctx: &mut Context, target: GLenum) -> GlResult<bool> {
    let buffer = bound_buffer(ctx, target)?;
    let mut contents = buffer.contents.lock();
    require!(contents.mapping.is_some(), GL_INVALID_OPERATION, "the buffer is not mapped");
    contents.mapping = None;
    Ok(true)
}

#[handles(glGetBufferParameteriv, glGetBufferParameterivARB; immediate)]
pub fn get_buffer_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let buffer = bound_buffer(ctx, target)?;
    let contents = buffer.contents.lock();
    let mapping = contents.mapping.as_ref();
    Ok(match pname {
        GL_BUFFER_SIZE => contents.size().into(),
        GL_BUFFER_USAGE => (contents.usage as GLenum).into(),
        GL_BUFFER_ACCESS => match contents.last_access & READ_AND_WRITE {
            GL_MAP_READ_BIT => GL_READ_ONLY.into(),
            GL_MAP_WRITE_BIT => GL_WRITE_ONLY.into(),
            _ => GL_READ_WRITE.into(),
        },
        GL_BUFFER_MAPPED => mapping.is_some().into(),
        GL_BUFFER_ACCESS_FLAGS => mapping.map_or(0, |mapping| mapping.access).into(),
        GL_BUFFER_MAP_OFFSET => mapping.map_or(0, |mapping| mapping.range.start).into(),
        GL_BUFFER_MAP_LENGTH => mapping.map_or(0, |mapping| mapping.range.len()).into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(glGetBufferPointerv, glGetBufferPointervARB; immediate)]
pub unsafe fn get_buffer_pointer(ctx: &mut Context, target: GLenum, pname: GLenum, out: *mut *mut GLvoid) -> GlResult {
    expect_enum("pname", pname, GL_BUFFER_MAP_POINTER)?;
    let buffer = bound_buffer(ctx, target)?;
    let address = buffer.contents.lock().mapping.as_ref().map_or(0, |mapping| mapping.address);
    // SAFETY: the caller has room for a pointer.
    unsafe { store_address(address, out) }
}
