//! The messages and groups of `KHR_debug` and `ARB_debug_output`.

use crate::api::prelude::*;
use crate::context::debug::{
    MAX_GROUP_DEPTH, MAX_LABEL_LENGTH, MAX_LOGGED_MESSAGES, MAX_MESSAGE_LENGTH, Message, Pattern,
};

const SOURCES: &[GLenum] = &[
    GL_DEBUG_SOURCE_APPLICATION,
    GL_DEBUG_SOURCE_THIRD_PARTY,
    GL_DEBUG_SOURCE_API,
    GL_DEBUG_SOURCE_WINDOW_SYSTEM,
    GL_DEBUG_SOURCE_SHADER_COMPILER,
    GL_DEBUG_SOURCE_OTHER,
];
/// Those that a program can give its own messages.
const PROGRAM_SOURCES: &[GLenum] = &[GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_SOURCE_THIRD_PARTY];
const TYPES: &[GLenum] = &[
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

/// `None` stands for `GL_DONT_CARE`.
fn one_of_or_any(argument: &str, value: GLenum, allowed: &[GLenum]) -> GlResult<Option<GLenum>> {
    if value == GL_DONT_CARE {
        return Ok(None);
    }
    Ok(Some(one_of(argument, value, allowed)?))
}

/// A copy of a string that must be shorter than `limit`.
///
/// # Safety
/// As for [`client_string`].
pub(super) unsafe fn bounded_text(text: *const GLchar, length: GLsizei, limit: usize) -> GlResult<Vec<u8>> {
    // SAFETY: the caller's promise, for that length or less.
    let text = unsafe { client_string(text, length.min(limit as GLsizei)) }?;
    require!(text.len() < limit, GL_INVALID_VALUE, "the text is not shorter than {limit} bytes");
    Ok(text.to_vec())
}

#[handles(glDebugMessageControl, glDebugMessageControlARB, glDebugMessageControlKHR; immediate)]
pub unsafe fn debug_message_control(
    ctx: &mut Context,
    source: GLenum,
    kind: GLenum,
    severity: GLenum,
    count: GLsizei,
    ids: *const GLuint,
    is_enabled: bool,
) -> GlResult {
    let source = one_of_or_any("source", source, SOURCES)?;
    let kind = one_of_or_any("type", kind, TYPES)?;
    let severity = one_of_or_any("severity", severity, SEVERITIES)?;
    let count = non_negative("count", count)?;
    let is_exact = source.is_some() && kind.is_some() && severity.is_none();
    require!(count == 0 || is_exact, GL_INVALID_OPERATION, "ids need a source and a type, and no severity");
    // SAFETY: the caller passes that many ids.
    let ids = unsafe { client_slice(ids, count) }?;
    if ids.is_empty() {
        ctx.debug.control(Pattern { source, kind, id: None, severity }, is_enabled);
    }
    for &id in ids {
        ctx.debug.control(Pattern { source, kind, id: Some(id), severity }, is_enabled);
    }
    Ok(())
}

#[handles(glDebugMessageInsert, glDebugMessageInsertARB, glDebugMessageInsertKHR; immediate)]
pub unsafe fn debug_message_insert(
    ctx: &mut Context,
    source: GLenum,
    kind: GLenum,
    id: GLuint,
    severity: GLenum,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    let source = one_of("source", source, PROGRAM_SOURCES)?;
    let kind = one_of("type", kind, TYPES)?;
    let severity = one_of("severity", severity, SEVERITIES)?;
    // SAFETY: the caller passes such a string.
    let text = unsafe { bounded_text(text, length, MAX_MESSAGE_LENGTH) }?;
    ctx.debug.emit(Message { source, kind, id, severity, text });
    Ok(())
}

#[handles(glDebugMessageCallback, glDebugMessageCallbackARB, glDebugMessageCallbackKHR; immediate)]
pub fn debug_message_callback(ctx: &mut Context, callback: GLDEBUGPROC, user: *const GLvoid) -> GlResult {
    ctx.debug.callback = callback;
    ctx.debug.user_address = user.expose_provenance();
    Ok(())
}

#[handles(glGetDebugMessageLog, glGetDebugMessageLogARB, glGetDebugMessageLogKHR; immediate)]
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
    let mut taken = 0;
    let mut used = 0;
    while taken < count {
        let Some(message) = ctx.debug.log.pop_front_if(|message| used + message.text.len() < room) else { break };
        let length = message.text.len() + 1;
        // SAFETY: each list that is not null has room for `count` values, and `texts` for `size` bytes.
        unsafe {
            store_item(sources, taken, message.source);
            store_item(kinds, taken, message.kind);
            store_item(ids, taken, message.id);
            store_item(severities, taken, message.severity);
            store_item(lengths, taken, length as GLsizei);
            if !texts.is_null() {
                store_string(&message.text, length as GLsizei, std::ptr::null_mut(), texts.add(used))?;
            }
        }
        taken += 1;
        used += length;
    }
    Ok(taken)
}

/// # Safety
/// `list` is null or has room for an item at `index`.
unsafe fn store_item<T>(list: *mut T, index: GLuint, value: T) {
    if !list.is_null() {
        // SAFETY: the caller's promise.
        unsafe { list.add(index as usize).write_unaligned(value) };
    }
}

#[handles(glPushDebugGroup, glPushDebugGroupKHR; immediate)]
pub unsafe fn push_debug_group(
    ctx: &mut Context,
    source: GLenum,
    id: GLuint,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    let source = one_of("source", source, PROGRAM_SOURCES)?;
    // SAFETY: the caller passes such a string.
    let text = unsafe { bounded_text(text, length, MAX_MESSAGE_LENGTH) }?;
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

#[handles(glPopDebugGroup, glPopDebugGroupKHR; immediate)]
pub fn pop_debug_group(ctx: &mut Context) -> GlResult {
    require!(ctx.debug.depth() > 1, GL_STACK_UNDERFLOW, "only the default group is left");
    ctx.debug.pop_group();
    Ok(())
}
