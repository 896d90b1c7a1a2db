//! Buffer object commands.

use crate::api::prelude::*;
use crate::context::buffer::{Buffer, Contents, Mapping, Usage};
use crate::memory;
use std::ops::Range;
use std::sync::Arc;

const READ_WRITE: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
const ACCESSES: [(GLenum, GLbitfield); 3] =
    [(GL_READ_WRITE, READ_WRITE), (GL_READ_ONLY, GL_MAP_READ_BIT), (GL_WRITE_ONLY, GL_MAP_WRITE_BIT)];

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

fn bound(ctx: &mut Context, target: GLenum) -> GlResult<Arc<Buffer>> {
    binding(ctx, target)?
        .clone()
        .ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no buffer is bound to target {target:#06x}"))
}

fn checked_range(offset: GLintptr, size: GLsizeiptr, length: usize) -> GlResult<Range<usize>> {
    let (offset, size) = (non_negative("offset", offset)?, non_negative("size", size)?);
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
    let delete = |ctx: &mut Context, name| {
        let Some(buffer) = ctx.shared.buffers.lock().remove(name) else { return };
        ctx.finish_reads_of(&buffer);
        buffer.contents.lock().mapping = None;
        let (buffers, bound) = (&mut ctx.buffers, &mut *ctx.arrays.bound);
        let bindings = [
            &mut buffers.array,
            &mut buffers.pixel_pack,
            &mut buffers.pixel_unpack,
            &mut buffers.copy_read,
            &mut buffers.copy_write,
            &mut bound.elements,
        ];
        for binding in bindings.into_iter().chain(bound.arrays.iter_mut().map(|array| &mut array.buffer)) {
            binding.take_if(|bound| Arc::ptr_eq(bound, &buffer));
        }
    };
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_BUFFER, count, names, delete) }
}

#[handles(glIsBuffer, glIsBufferARB; immediate)]
pub fn is_buffer(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.buffers.lock().get(name).is_some())
}

#[handles(glBindBuffer, glBindBufferARB; immediate)]
pub fn bind_buffer(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    binding(ctx, target)?;
    let make = || Arc::new(Buffer { name, contents: Default::default() });
    let buffer = (name != 0).then(|| ctx.shared.buffers.lock().get_or_insert_with(name, make).clone());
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
    let (buffer, size, usage) = (bound(ctx, target)?, non_negative("size", size)?, Usage::parse("usage", usage)?);
    ctx.finish_reads_of(&buffer);
    // SAFETY: the caller passes that many bytes.
    let data = (!data.is_null()).then(|| unsafe { client_slice(data.cast::<u8>(), size) }).transpose()?;
    let mut contents = buffer.contents.lock();
    match (Arc::get_mut(&mut contents.bytes).filter(|bytes| bytes.len() == size), data) {
        (Some(bytes), Some(data)) => bytes.copy_from_slice(data),
        (Some(bytes), None) => bytes.fill(0),
        (None, _) => contents.bytes = Arc::new(data.map_or_else(|| memory::zeroed(size), memory::copied)?),
    }
    (contents.usage, contents.mapping, contents.last_access) = (usage, None, 0);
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
    let buffer = bound(ctx, target)?;
    ctx.finish_reads_of(&buffer);
    let mut contents = buffer.contents.lock();
    let range = checked_range(offset, size, contents.bytes.len())?;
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
    let bytes = bound(ctx, target)?.snapshot()?;
    let bytes = &bytes[checked_range(offset, size, bytes.len())?];
    // SAFETY: the caller has room for that many bytes.
    unsafe { client_slice_mut(data.cast(), bytes.len()) }?.copy_from_slice(bytes);
    Ok(())
}

#[handles(glCopyBufferSubData; immediate)]
pub fn copy_buffer_sub_data(
    ctx: &mut Context,
    from: GLenum,
    to: GLenum,
    from_offset: GLintptr,
    to_offset: GLintptr,
    size: GLsizeiptr,
) -> GlResult {
    let (source, destination) = (bound(ctx, from)?, bound(ctx, to)?);
    ctx.finish_reads_of(&destination);
    let other = (!Arc::ptr_eq(&source, &destination)).then(|| source.snapshot()).transpose()?;
    let mut contents = destination.contents.lock();
    let bytes = contents.bytes_mut()?;
    let read = checked_range(from_offset, size, other.as_ref().map_or(bytes.len(), |other| other.len()))?;
    let written = checked_range(to_offset, size, bytes.len())?;
    if let Some(other) = other {
        bytes[written].copy_from_slice(&other[read]);
    } else {
        require!(read.start.abs_diff(written.start) >= read.len(), GL_INVALID_VALUE, "the two ranges overlap");
        bytes.copy_within(read, written.start);
    }
    Ok(())
}

fn map(
    ctx: &mut Context,
    buffer: &Buffer,
    access: GLbitfield,
    range: impl FnOnce(usize) -> GlResult<Range<usize>>,
) -> GlResult<*mut GLvoid> {
    ctx.finish_reads_of(buffer);
    let mut contents = buffer.contents.lock();
    let range = range(contents.bytes.len())?;
    let pointer = contents.bytes_mut()?[range.clone()].as_mut_ptr();
    (contents.mapping, contents.last_access) =
        (Some(Mapping { range, access, address: pointer.expose_provenance() }), access);
    Ok(pointer.cast())
}

#[handles(glMapBuffer, glMapBufferARB; immediate)]
pub fn map_buffer(ctx: &mut Context, target: GLenum, access: GLenum) -> GlResult<*mut GLvoid> {
    let &(_, bits) = ACCESSES.iter().find(|(name, _)| *name == access).ok_or_else(|| bad_enum("access", access))?;
    let buffer = bound(ctx, target)?;
    map(ctx, &buffer, bits, |length| Ok(0..length))
}

#[handles(glMapBufferRange; immediate)]
pub fn map_buffer_range(
    ctx: &mut Context,
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    access: GLbitfield,
) -> GlResult<*mut GLvoid> {
    const NOT_FOR_READING: GLbitfield =
        GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
    let buffer = bound(ctx, target)?;
    map(ctx, &buffer, access, |length| {
        let range = checked_range(offset, size, length)?;
        let has = |bits: GLbitfield| access & bits != 0;
        require!(
            !has(!(READ_WRITE | NOT_FOR_READING | GL_MAP_FLUSH_EXPLICIT_BIT)),
            GL_INVALID_VALUE,
            "access {access:#x} has unknown bits"
        );
        require!(size != 0, GL_INVALID_OPERATION, "the length is zero");
        require!(has(READ_WRITE), GL_INVALID_OPERATION, "access allows neither reading nor writing");
        require!(
            !(has(GL_MAP_READ_BIT) && has(NOT_FOR_READING)),
            GL_INVALID_OPERATION,
            "a range that is read cannot be invalidated or unsynchronized"
        );
        require!(
            has(GL_MAP_WRITE_BIT) || !has(GL_MAP_FLUSH_EXPLICIT_BIT),
            GL_INVALID_OPERATION,
            "only a range that is written can be flushed"
        );
        Ok(range)
    })
}

#[handles(glFlushMappedBufferRange; immediate)]
pub fn flush_mapped_buffer_range(ctx: &mut Context, target: GLenum, offset: GLintptr, size: GLsizeiptr) -> GlResult {
    let mapping = bound(ctx, target)?
        .contents
        .lock()
        .mapping
        .clone()
        .filter(|mapping| mapping.access & GL_MAP_FLUSH_EXPLICIT_BIT != 0);
    checked_range(offset, size, usize::MAX)?;
    let mapping = mapping
        .ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT"))?;
    checked_range(offset, size, mapping.range.len()).map(drop)
}

#[handles(glUnmapBuffer, glUnmapBufferARB; immediate)]
pub fn unmap_buffer(ctx: &mut Context, target: GLenum) -> GlResult<bool> {
    require!(
        bound(ctx, target)?.contents.lock().mapping.take().is_some(),
        GL_INVALID_OPERATION,
        "the buffer is not mapped"
    );
    Ok(true)
}

#[handles(glGetBufferParameteriv, glGetBufferParameterivARB; immediate)]
pub fn get_buffer_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let buffer = bound(ctx, target)?;
    let Contents { bytes, usage, mapping, last_access } = &*buffer.contents.lock();
    let (range, access) = mapping.as_ref().map_or((0..0, 0), |mapping| (mapping.range.clone(), mapping.access));
    Ok(match pname {
        GL_BUFFER_SIZE => bytes.len().into(),
        GL_BUFFER_USAGE => (*usage as GLenum).into(),
        GL_BUFFER_ACCESS => {
            ACCESSES.iter().find(|(_, bits)| *bits == last_access & READ_WRITE).unwrap_or(&ACCESSES[0]).0.into()
        }
        GL_BUFFER_MAPPED => mapping.is_some().into(),
        GL_BUFFER_ACCESS_FLAGS => access.into(),
        GL_BUFFER_MAP_OFFSET => range.start.into(),
        GL_BUFFER_MAP_LENGTH => range.len().into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(glGetBufferPointerv, glGetBufferPointervARB; immediate)]
pub unsafe fn get_buffer_pointer(ctx: &mut Context, target: GLenum, pname: GLenum, out: *mut *mut GLvoid) -> GlResult {
    choice("pname", pname, [GL_BUFFER_MAP_POINTER; 2])?;
    let address = bound(ctx, target)?.contents.lock().mapping.as_ref().map_or(0, |mapping| mapping.address);
    // SAFETY: the caller has room for a pointer.
    unsafe { store_address(address, out) }
}
