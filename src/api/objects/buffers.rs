//! Buffer object commands (OpenGL 2.1, section 2.9, with `ARB_copy_buffer` and `ARB_buffer_storage`).

use crate::api::prelude::*;
use crate::buffer_storage::ALIGNMENT;
use crate::context::buffer::{Buffer, Usage};
use std::ops::Range;
use std::sync::Arc;

pub(super) const READ_AND_WRITE: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
pub(super) const PERSISTENT_BITS: GLbitfield = GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
const KNOWN_STORAGE_BITS: GLbitfield =
    READ_AND_WRITE | PERSISTENT_BITS | GL_DYNAMIC_STORAGE_BIT | GL_CLIENT_STORAGE_BIT;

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
        GL_TEXTURE_BUFFER => &ctx.buffers.texture,
        GL_UNIFORM_BUFFER_BINDING => &ctx.buffers.uniform,
        GL_TRANSFORM_FEEDBACK_BUFFER_BINDING => &ctx.buffers.transform_feedback,
        GL_MIN_MAP_BUFFER_ALIGNMENT => return Some(ALIGNMENT.into()),
        _ => return None,
    };
    Some(name_of(binding).into())
}

pub(super) fn binding(ctx: &mut Context, target: GLenum) -> GlResult<&mut Option<Arc<Buffer>>> {
    Ok(match target {
        GL_ARRAY_BUFFER => &mut ctx.buffers.array,
        GL_ELEMENT_ARRAY_BUFFER => &mut ctx.arrays.bound.elements,
        GL_PIXEL_PACK_BUFFER => &mut ctx.buffers.pixel_pack,
        GL_PIXEL_UNPACK_BUFFER => &mut ctx.buffers.pixel_unpack,
        GL_COPY_READ_BUFFER => &mut ctx.buffers.copy_read,
        GL_COPY_WRITE_BUFFER => &mut ctx.buffers.copy_write,
        GL_TEXTURE_BUFFER => &mut ctx.buffers.texture,
        GL_UNIFORM_BUFFER => &mut ctx.buffers.uniform,
        GL_TRANSFORM_FEEDBACK_BUFFER => &mut ctx.buffers.transform_feedback,
        _ => return Err(bad_enum("target", target)),
    })
}

/// The buffer that a command acts on, with all that transform feedback has for it.
pub(super) fn bound_buffer(ctx: &mut Context, target: GLenum) -> GlResult<Arc<Buffer>> {
    ctx.settle_captures();
    let buffer = binding(ctx, target)?.clone();
    buffer.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no buffer is bound to target {target:#06x}"))
}

pub(super) fn checked_range(offset: GLintptr, size: GLsizeiptr, length: usize) -> GlResult<Range<usize>> {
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
    ctx.buffers.all_mut().into_iter().for_each(unbind);
    unbind(&mut ctx.arrays.bound.elements);
    for array in &mut ctx.arrays.bound.arrays {
        unbind(&mut array.buffer);
    }
    super::buffer_ranges::unbind(ctx, &deleted);
}

#[handles(glIsBuffer, glIsBufferARB; immediate)]
pub fn is_buffer(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.buffers.lock().get(name).is_some())
}

#[handles(glBindBuffer, glBindBufferARB; immediate)]
pub fn bind_buffer(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    // A wrong target must not make a buffer.
    binding(ctx, target)?;
    *binding(ctx, target)? = buffer_to_bind(ctx, name)?;
    Ok(())
}

/// A name gets its buffer when it is first bound.
pub(super) fn buffer_to_bind(ctx: &Context, name: GLuint) -> GlResult<Option<Arc<Buffer>>> {
    if name == 0 {
        return Ok(None);
    }
    let mut names = ctx.shared.buffers.lock();
    check_generated(&ctx.capabilities, &names, "buffer", name)?;
    Ok(Some(names.get_or_insert_with(name, || Arc::new(Buffer { name, contents: Default::default() })).clone()))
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
    // SAFETY: the caller passes that many bytes.
    unsafe { replace_storage(ctx, &buffer, size, data) }?;
    let mut contents = buffer.contents.lock();
    contents.usage = usage;
    contents.flags = READ_AND_WRITE | GL_DYNAMIC_STORAGE_BIT;
    Ok(())
}

#[handles(glBufferStorage; immediate)]
pub unsafe fn buffer_storage(
    ctx: &mut Context,
    target: GLenum,
    size: GLsizeiptr,
    data: *const GLvoid,
    flags: GLbitfield,
) -> GlResult {
    let buffer = bound_buffer(ctx, target)?;
    require!(size > 0, GL_INVALID_VALUE, "size {size} is not positive");
    require!(flags & !KNOWN_STORAGE_BITS == 0, GL_INVALID_VALUE, "flags {flags:#x} has unknown bits");
    let is_persistent = flags & GL_MAP_PERSISTENT_BIT != 0;
    require!(!is_persistent || flags & READ_AND_WRITE != 0, GL_INVALID_VALUE, "a persistent mapping needs some access");
    require!(is_persistent || flags & GL_MAP_COHERENT_BIT == 0, GL_INVALID_VALUE, "a coherent mapping is persistent");
    // SAFETY: the caller passes that many bytes.
    unsafe { replace_storage(ctx, &buffer, size as usize, data) }?;
    let mut contents = buffer.contents.lock();
    contents.usage = Usage::DynamicDraw;
    contents.flags = flags;
    contents.is_immutable = true;
    Ok(())
}

/// # Safety
/// `data` is null or has `size` bytes.
unsafe fn replace_storage(ctx: &mut Context, buffer: &Buffer, size: usize, data: *const GLvoid) -> GlResult {
    require!(!buffer.contents.lock().is_immutable, GL_INVALID_OPERATION, "the buffer's storage is immutable");
    ctx.finish_reads_of(buffer);
    // SAFETY: the caller's promise.
    let data = if data.is_null() { None } else { Some(unsafe { client_slice(data.cast::<u8>(), size) }?) };
    let mut contents = buffer.contents.lock();
    contents.replace_bytes(size, data)?;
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
    let is_dynamic = !contents.is_immutable || contents.flags & GL_DYNAMIC_STORAGE_BIT != 0;
    require!(is_dynamic, GL_INVALID_OPERATION, "the buffer's storage lacks GL_DYNAMIC_STORAGE_BIT");
    let bytes = &mut contents.bytes_mut()?[range];
    if !data.is_null() {
        // SAFETY: the caller passes that many bytes. Through a persistent mapping they may be the buffer's own.
        unsafe { std::ptr::copy(data.cast(), bytes.as_mut_ptr(), bytes.len()) };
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

/// Invalidated bytes are undefined, so they may as well stay. `None` is the whole buffer.
fn check_invalidation(ctx: &Context, name: GLuint, part: Option<(GLintptr, GLsizeiptr)>) -> GlResult {
    let buffer = ctx.shared.buffers.lock().get(name).cloned();
    let buffer = buffer.ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{name} is no buffer"))?;
    let contents = buffer.contents.lock();
    let range = match part {
        Some((offset, size)) => checked_range(offset, size, contents.size())?,
        None => 0..contents.size(),
    };
    let mapped = contents.exclusive_mapping().map_or(0..0, |mapping| mapping.range.clone());
    let overlaps = mapped.start < range.end && range.start < mapped.end;
    require!(!overlaps, GL_INVALID_OPERATION, "some of the bytes are mapped");
    Ok(())
}

#[handles(glInvalidateBufferData; immediate)]
pub fn invalidate_buffer_data(ctx: &mut Context, name: GLuint) -> GlResult {
    check_invalidation(ctx, name, None)
}

#[handles(glInvalidateBufferSubData; immediate)]
pub fn invalidate_buffer_sub_data(ctx: &mut Context, name: GLuint, offset: GLintptr, size: GLsizeiptr) -> GlResult {
    check_invalidation(ctx, name, Some((offset, size)))
}

#[handles(glGetBufferParameteriv, glGetBufferParameteri64v, glGetBufferParameterivARB; immediate)]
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
            0 if ctx.capabilities.features.write_only_map_buffer => GL_WRITE_ONLY.into(),
            _ => GL_READ_WRITE.into(),
        },
        GL_BUFFER_IMMUTABLE_STORAGE => contents.is_immutable.into(),
        GL_BUFFER_STORAGE_FLAGS => contents.flags.into(),
        GL_BUFFER_MAPPED => mapping.is_some().into(),
        GL_BUFFER_ACCESS_FLAGS => mapping.map_or(0, |mapping| mapping.access).into(),
        GL_BUFFER_MAP_OFFSET => mapping.map_or(0, |mapping| mapping.range.start).into(),
        GL_BUFFER_MAP_LENGTH => mapping.map_or(0, |mapping| mapping.range.len()).into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}
