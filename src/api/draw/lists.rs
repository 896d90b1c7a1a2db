//! Display list commands (OpenGL 2.1, section 5.4).

use crate::api::boundary::submit_error;
use crate::api::prelude::*;
use crate::context::Entry;
use crate::context::list::MAX_NESTING;
use crate::error::GlError;
use crate::memory;

const LIST_MODES: EnumPair = EnumPair { if_false: GL_COMPILE, if_true: GL_COMPILE_AND_EXECUTE };

/// For commands that record themselves: raises an error now, or has the open list raise it when it runs.
#[cold]
pub(super) fn raise_or_record(ctx: &mut Context, error: GlError) -> GlResult {
    const ENTRY: &Entry = &Entry { name: "glCallList", is_recorded: true, in_primitive: true, gate: None };
    submit_error(ctx, ENTRY, error)
}

#[handles(glNewList; immediate)]
pub fn new_list(ctx: &mut Context, name: GLuint, mode: GLenum) -> GlResult {
    require!(name != 0, GL_INVALID_VALUE, "list 0 cannot be defined");
    let executes = LIST_MODES.parse("mode", mode)?;
    require!(!ctx.lists.is_open(), GL_INVALID_OPERATION, "another list is still open");
    ctx.lists.start(name, executes);
    Ok(())
}

#[handles(glEndList; immediate)]
pub fn end_list(ctx: &mut Context) -> GlResult {
    require!(ctx.lists.is_open(), GL_INVALID_OPERATION, "no list is open");
    Ok(ctx.close_list()?)
}

/// Without so many free names in a row, the answer is zero and there is no error.
#[handles(glGenLists; immediate)]
pub fn gen_lists(ctx: &mut Context, range: GLsizei) -> GlResult<GLuint> {
    let range = non_negative("range", range)? as u32;
    if range == 0 {
        return Ok(0);
    }
    let reserved = ctx.shared.lists.lock().reserve(range);
    Ok(reserved.map_or(0, |names| names.start))
}

#[handles(glDeleteLists; immediate)]
pub fn delete_lists(ctx: &mut Context, first: GLuint, range: GLsizei) -> GlResult {
    let range = non_negative("range", range)? as u32;
    ctx.shared.lists.lock().remove_range(first, range);
    let is_deleted = |kind, name| kind == GL_DISPLAY_LIST && name >= first && name - first < range;
    ctx.shared.labels.lock().retain(|&(kind, name), _| !is_deleted(kind, name));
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

/// How `glCallLists` finds each offset from the list base. A negative one wraps around.
struct OffsetFormat {
    bytes: usize,
    read: fn(&[u8]) -> u32,
}

impl OffsetFormat {
    fn parse(offset_type: GLenum) -> GlResult<Self> {
        use bytemuck::pod_read_unaligned as read;
        let big_endian = |bytes: &[u8]| bytes.iter().fold(0, |value, &byte| (value << 8) | u32::from(byte));
        Ok(match offset_type {
            GL_BYTE => Self { bytes: 1, read: |bytes| read::<i8>(bytes) as u32 },
            GL_UNSIGNED_BYTE => Self { bytes: 1, read: |bytes| read::<u8>(bytes).into() },
            GL_SHORT => Self { bytes: 2, read: |bytes| read::<i16>(bytes) as u32 },
            GL_UNSIGNED_SHORT => Self { bytes: 2, read: |bytes| read::<u16>(bytes).into() },
            GL_INT | GL_UNSIGNED_INT => Self { bytes: 4, read: read::<u32> },
            GL_FLOAT => Self { bytes: 4, read: |bytes| read::<f32>(bytes) as i64 as u32 },
            GL_2_BYTES => Self { bytes: 2, read: big_endian },
            GL_3_BYTES => Self { bytes: 3, read: big_endian },
            GL_4_BYTES => Self { bytes: 4, read: big_endian },
            _ => return Err(bad_enum("type", offset_type)),
        })
    }
}

#[handles(glCallLists; recorded, in_begin_end)]
pub unsafe fn call_lists(
    _: &mut Context,
    count: GLsizei,
    offset_type: GLenum,
    offsets: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    let count = non_negative("n", count)?;
    let OffsetFormat { bytes, read } = OffsetFormat::parse(offset_type)?;
    // SAFETY: the caller passes that many offsets.
    let offsets = unsafe { client_slice_or_empty(offsets.cast::<u8>(), count * bytes) }?;
    let offsets = memory::copied(offsets)?;
    Ok(move |ctx: &mut Context| {
        let base = ctx.lists.base;
        for offset in offsets.chunks_exact(bytes) {
            ctx.call_list(base.wrapping_add(read(offset)));
        }
        Ok(())
    })
}

/// Names are given as signed, so that a large one keeps its bits in an integer query.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let open = ctx.lists.open.as_deref();
    Some(match pname {
        GL_LIST_BASE => Values::bits(ctx.lists.base),
        GL_LIST_INDEX => open.map_or(0, |open| open.name.cast_signed()).into(),
        GL_LIST_MODE => open.map_or(0, |open| LIST_MODES.to_gl(open.executes)).into(),
        GL_MAX_LIST_NESTING => MAX_NESTING.into(),
        _ => return None,
    })
}
