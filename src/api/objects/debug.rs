//! The commands of `KHR_debug` and `ARB_debug_output`.

use super::queries::{SYNC, sync_name};
use crate::api::prelude::*;
use crate::context::debug::*;

const SOURCES: &[GLenum] = &[
    GL_DEBUG_SOURCE_APPLICATION,
    GL_DEBUG_SOURCE_THIRD_PARTY,
    GL_DEBUG_SOURCE_API,
    GL_DEBUG_SOURCE_WINDOW_SYSTEM,
    GL_DEBUG_SOURCE_SHADER_COMPILER,
    GL_DEBUG_SOURCE_OTHER,
];
const OWN_SOURCES: &[GLenum] = SOURCES.split_at(2).0;
const KINDS: &[GLenum] = &[
    GL_DEBUG_TYPE_ERROR,
    GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR,
    GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
    GL_DEBUG_TYPE_PORTABILITY,
    GL_DEBUG_TYPE_PERFORMANCE,
    GL_DEBUG_TYPE_OTHER,
    GL_DEBUG_TYPE_MARKER,
    GL_DEBUG_TYPE_PUSH_GROUP,
    GL_DEBUG_TYPE_POP_GROUP,
];
const SEVERITIES: &[GLenum] =
    &[GL_DEBUG_SEVERITY_HIGH, GL_DEBUG_SEVERITY_MEDIUM, GL_DEBUG_SEVERITY_LOW, GL_DEBUG_SEVERITY_NOTIFICATION];

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let debug = &ctx.debug;
    Some(match pname {
        GL_DEBUG_LOGGED_MESSAGES => debug.log.len().into(),
        GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => debug.log.front().map_or(0, |message| message.text.len() + 1).into(),
        GL_DEBUG_GROUP_STACK_DEPTH => debug.depth().into(),
        GL_MAX_DEBUG_MESSAGE_LENGTH => MAX_MESSAGE_LENGTH.into(),
        GL_MAX_DEBUG_LOGGED_MESSAGES => MAX_LOGGED_MESSAGES.into(),
        GL_MAX_DEBUG_GROUP_STACK_DEPTH => MAX_GROUP_DEPTH.into(),
        GL_MAX_LABEL_LENGTH => MAX_LABEL_LENGTH.into(),
        _ => return None,
    })
}

fn one_of(argument: &str, value: GLenum, allowed: &[GLenum]) -> GlResult<GLenum> {
    if allowed.contains(&value) { Ok(value) } else { Err(bad_enum(argument, value)) }
}

/// # Safety
/// As for `client_string`.
unsafe fn bounded_text(text: *const GLchar, length: GLsizei, limit: usize) -> GlResult<Vec<u8>> {
    // SAFETY: the caller's promise, for a length that has been checked.
    let text = unsafe { client_string(text, length.min(limit as GLsizei)) }?;
    require!(text.len() < limit, GL_INVALID_VALUE, "the text is not shorter than {limit} bytes");
    Ok(text.to_vec())
}

#[handles(glDebugMessageControl, glDebugMessageControlARB; immediate)]
pub unsafe fn debug_message_control(
    ctx: &mut Context,
    source: GLenum,
    kind: GLenum,
    severity: GLenum,
    count: GLsizei,
    ids: *const GLuint,
    is_enabled: bool,
) -> GlResult {
    let optional =
        |argument, value, allowed| (value != GL_DONT_CARE).then(|| one_of(argument, value, allowed)).transpose();
    let (source, kind, severity) = (
        optional("source", source, SOURCES)?,
        optional("type", kind, KINDS)?,
        optional("severity", severity, SEVERITIES)?,
    );
    let (count, pattern) = (non_negative("count", count)?, Pattern { source, kind, id: None, severity });
    let is_exact = source.is_some() && kind.is_some() && severity.is_none();
    require!(count == 0 || is_exact, GL_INVALID_OPERATION, "ids need a source and a type, and no severity");
    // SAFETY: the caller passes that many ids.
    let ids = unsafe { client_slice(ids, count) }?.iter().copied().map(Some);
    ids.chain((count == 0).then_some(None)).for_each(|id| ctx.debug.control(Pattern { id, ..pattern }, is_enabled));
    Ok(())
}

#[handles(glDebugMessageInsert, glDebugMessageInsertARB; immediate)]
pub unsafe fn debug_message_insert(
    ctx: &mut Context,
    source: GLenum,
    kind: GLenum,
    id: GLuint,
    severity: GLenum,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    let (source, kind, severity) = (
        one_of("source", source, OWN_SOURCES)?,
        one_of("type", kind, KINDS)?,
        one_of("severity", severity, SEVERITIES)?,
    );
    // SAFETY: the caller passes such a string.
    let text = unsafe { bounded_text(text, length, MAX_MESSAGE_LENGTH) }?;
    ctx.debug.emit(Message { source, kind, id, severity, text });
    Ok(())
}

#[handles(glDebugMessageCallback, glDebugMessageCallbackARB; immediate)]
pub fn debug_message_callback(ctx: &mut Context, callback: GLDEBUGPROC, user: *const GLvoid) -> GlResult {
    (ctx.debug.callback, ctx.debug.user_address) = (callback, user.expose_provenance());
    Ok(())
}

#[handles(glGetDebugMessageLog, glGetDebugMessageLogARB; immediate)]
pub unsafe fn get_debug_message_log(
    ctx: &mut Context,
    count: GLuint,
    size: GLsizei,
    sources: *mut GLenum,
    kinds: *mut GLenum,
    ids: *mut GLuint,
    severities: *mut GLenum,
    lengths: *mut GLsizei,
    texts: *mut GLchar,
) -> GlResult<GLuint> {
    let room = if texts.is_null() { usize::MAX } else { non_negative("bufSize", size)? };
    let (mut taken, mut used) = (0, 0);
    while let Some(message) = ctx.debug.log.pop_front_if(|message| taken < count && used + message.text.len() < room) {
        let length = message.text.len() + 1;
        let fields = [
            (sources, message.source),
            (kinds, message.kind),
            (ids, message.id),
            (severities, message.severity),
            (lengths.cast(), length as u32),
        ];
        // SAFETY: each list that is not null has room for `count` values, and `texts` for `size` bytes.
        unsafe {
            for (list, value) in fields.into_iter().filter(|(list, _)| !list.is_null()) {
                list.add(taken as usize).write_unaligned(value);
            }
            if !texts.is_null() {
                store_string(&message.text, length as GLsizei, std::ptr::null_mut(), texts.add(used))?;
            }
        }
        (taken, used) = (taken + 1, used + length);
    }
    Ok(taken)
}

#[handles(glPushDebugGroup; immediate)]
pub unsafe fn push_debug_group(
    ctx: &mut Context,
    source: GLenum,
    id: GLuint,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    // SAFETY: the caller passes such a string.
    let (source, text) =
        (one_of("source", source, OWN_SOURCES)?, unsafe { bounded_text(text, length, MAX_MESSAGE_LENGTH) }?);
    require!(ctx.debug.depth() < MAX_GROUP_DEPTH, GL_STACK_OVERFLOW, "the stack already has {MAX_GROUP_DEPTH} groups");
    ctx.debug.push_group(Message {
        source,
        kind: GL_DEBUG_TYPE_PUSH_GROUP,
        id,
        severity: GL_DEBUG_SEVERITY_NOTIFICATION,
        text,
    });
    Ok(())
}

#[handles(glPopDebugGroup; immediate)]
pub fn pop_debug_group(ctx: &mut Context) -> GlResult {
    require!(ctx.debug.depth() > 1, GL_STACK_UNDERFLOW, "only the default group is left");
    ctx.debug.pop_group();
    Ok(())
}

fn with_labels<T>(ctx: &mut Context, kind: GLenum, work: impl FnOnce(&mut Labels) -> T) -> T {
    if matches!(kind, GL_VERTEX_ARRAY | GL_QUERY) {
        work(&mut ctx.debug.labels)
    } else {
        work(&mut ctx.shared.labels.lock())
    }
}

/// Call when a name is freed, or taken anew.
pub(in crate::api) fn forget_label(ctx: &mut Context, kind: GLenum, name: GLuint) {
    with_labels(ctx, kind, |labels| labels.remove(&(kind, name)));
}

fn check_object(ctx: &mut Context, kind: GLenum, name: GLuint) -> GlResult {
    use crate::api::{draw, framebuffer, glsl, texture};
    let is_object = match kind {
        GL_BUFFER => super::buffers::is_buffer,
        GL_VERTEX_ARRAY => super::array_objects::is_vertex_array,
        GL_QUERY => super::queries::is_query,
        GL_DISPLAY_LIST => draw::lists::is_list,
        GL_TEXTURE => texture::objects::is_texture,
        GL_RENDERBUFFER => framebuffer::renderbuffers::is_renderbuffer,
        GL_FRAMEBUFFER => framebuffer::objects::is_framebuffer,
        GL_SHADER => glsl::shaders::is_shader,
        GL_PROGRAM => glsl::programs::is_program,
        _ => return Err(bad_enum("identifier", kind)),
    };
    require!(is_object(ctx, name)?, GL_INVALID_VALUE, "{name} names no object of kind {kind:#06x}");
    Ok(())
}

/// # Safety
/// As for `client_string`.
unsafe fn set_label(ctx: &mut Context, kind: GLenum, name: GLuint, length: GLsizei, text: *const GLchar) -> GlResult {
    // SAFETY: the caller's promise.
    let text = if text.is_null() { Vec::new() } else { unsafe { bounded_text(text, length, MAX_LABEL_LENGTH) }? };
    with_labels(ctx, kind, |labels| labels.insert((kind, name), text));
    Ok(())
}

fn label(ctx: &mut Context, kind: GLenum, name: GLuint) -> Vec<u8> {
    with_labels(ctx, kind, |labels| labels.get(&(kind, name)).cloned().unwrap_or_default())
}

#[handles(glObjectLabel; immediate)]
pub unsafe fn object_label(
    ctx: &mut Context,
    kind: GLenum,
    name: GLuint,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    check_object(ctx, kind, name)?;
    // SAFETY: the caller passes such a string.
    unsafe { set_label(ctx, kind, name, length, text) }
}

#[handles(glObjectPtrLabel; immediate)]
pub unsafe fn object_ptr_label(
    ctx: &mut Context,
    sync: *const GLvoid,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    // SAFETY: the caller passes such a string.
    unsafe { set_label(ctx, SYNC, sync_name(ctx, sync)?, length, text) }
}

#[handles(glGetObjectLabel; immediate)]
pub unsafe fn get_object_label(
    ctx: &mut Context,
    kind: GLenum,
    name: GLuint,
    size: GLsizei,
    length: *mut GLsizei,
    text: *mut GLchar,
) -> GlResult {
    check_object(ctx, kind, name)?;
    // SAFETY: the caller has room for `size` bytes.
    unsafe { store_string(&label(ctx, kind, name), size, length, text) }
}

#[handles(glGetObjectPtrLabel; immediate)]
pub unsafe fn get_object_ptr_label(
    ctx: &mut Context,
    sync: *const GLvoid,
    size: GLsizei,
    length: *mut GLsizei,
    text: *mut GLchar,
) -> GlResult {
    // SAFETY: the caller has room for `size` bytes.
    unsafe { store_string(&label(ctx, SYNC, sync_name(ctx, sync)?), size, length, text) }
}
