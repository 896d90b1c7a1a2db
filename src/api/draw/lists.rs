//! Display list commands.

use crate::api::prelude::*;

#[handles(glNewList; immediate)]
pub fn new_list(ctx: &mut Context, name: GLuint, mode: GLenum) -> GlResult {
    require!(name != 0, GL_INVALID_VALUE, "list 0 cannot be defined");
    if !matches!(mode, GL_COMPILE | GL_COMPILE_AND_EXECUTE) {
        return Err(bad_enum("mode", mode));
    }
    require!(!ctx.lists.is_open(), GL_INVALID_OPERATION, "another list is still open");
    ctx.lists.start(name, mode == GL_COMPILE_AND_EXECUTE);
    Ok(())
}

#[handles(glEndList; immediate)]
pub fn end_list(ctx: &mut Context) -> GlResult {
    require!(ctx.lists.is_open(), GL_INVALID_OPERATION, "no list is open");
    Ok(ctx.close_list()?)
}

#[handles(glGenLists; immediate)]
pub fn gen_lists(ctx: &mut Context, range: GLsizei) -> GlResult<GLuint> {
    let range = non_negative("range", range)? as u32;
    Ok(if range == 0 { 0 } else { ctx.shared.lists.lock().reserve(range).map_or(0, |names| names.start) })
}

#[handles(glDeleteLists; immediate)]
pub fn delete_lists(ctx: &mut Context, first: GLuint, range: GLsizei) -> GlResult {
    let range = non_negative("range", range)? as u32;
    ctx.shared.lists.lock().remove_range(first, range);
    ctx.shared
        .labels
        .lock()
        .retain(|&(kind, name), _| kind != GL_DISPLAY_LIST || name < first || name - first >= range);
    Ok(())
}

#[handles(glIsList; immediate)]
pub fn is_list(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.lists.lock().is_used(name))
}

#[handles(glListBase; recorded)]
pub fn list_base(ctx: &mut Context, base: GLuint) -> GlResult {
    ctx.lists.base = base;
    Ok(())
}

#[handles(glCallList; recorded, in_begin_end)]
pub fn call_list(ctx: &mut Context, name: GLuint) -> GlResult {
    ctx.call_list(name);
    Ok(())
}

/// The size of an offset of `glCallLists`, and how to read one.
type OffsetFormat = (usize, fn(&[u8]) -> u32);

fn offset_format(offset_type: GLenum) -> GlResult<OffsetFormat> {
    use bytemuck::pod_read_unaligned as read;
    let big_endian = |bytes: &[u8]| bytes.iter().fold(0, |value, &byte| value << 8 | u32::from(byte));
    Ok(match offset_type {
        GL_BYTE => (1, |bytes| read::<i8>(bytes) as u32),
        GL_UNSIGNED_BYTE => (1, big_endian),
        GL_SHORT => (2, |bytes| read::<i16>(bytes) as u32),
        GL_UNSIGNED_SHORT => (2, |bytes| read::<u16>(bytes).into()),
        GL_INT | GL_UNSIGNED_INT => (4, read),
        GL_FLOAT => (4, |bytes| read::<f32>(bytes) as i64 as u32),
        GL_2_BYTES => (2, big_endian),
        GL_3_BYTES => (3, big_endian),
        GL_4_BYTES => (4, big_endian),
        _ => return Err(bad_enum("type", offset_type)),
    })
}

#[handles(glCallLists; recorded, in_begin_end)]
pub unsafe fn call_lists(
    _: &mut Context,
    count: GLsizei,
    offset_type: GLenum,
    offsets: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    let (count, (size, read)) = (non_negative("n", count)?, offset_format(offset_type)?);
    // SAFETY: the caller passes that many offsets.
    let bytes = if offsets.is_null() { &[] } else { unsafe { client_slice(offsets.cast::<u8>(), count * size) }? };
    let bytes = crate::memory::copied(bytes)?;
    Ok(move |ctx: &mut Context| {
        let base = ctx.lists.base;
        bytes.chunks_exact(size).for_each(|offset| ctx.call_list(base.wrapping_add(read(offset))));
        Ok(())
    })
}
