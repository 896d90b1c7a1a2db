//! Sync objects (`ARB_sync`). Making a fence completes rendering, so a sync object is signalled from the start. A
//! `GLsync` is a name in the shape of a pointer, and is never followed.

use super::names::forget_label;
use crate::api::prelude::*;

/// The kind of object under which the labels of sync objects are kept.
pub(super) const SYNC_KIND: GLenum = GL_SYNC_FENCE;

pub(super) fn query(_: &Context, pname: GLenum) -> Option<Values> {
    match pname {
        GL_MAX_SERVER_WAIT_TIMEOUT => Some(0.into()),
        _ => None,
    }
}

pub(super) fn sync_name(ctx: &Context, sync: *const GLvoid) -> GlResult<GLuint> {
    match GLuint::try_from(sync.addr()) {
        Ok(name) if ctx.shared.syncs.lock().get(name).is_some() => Ok(name),
        _ => Err(gl_error!(GL_INVALID_VALUE, "{sync:?} is not a sync object")),
    }
}

#[handles(glFenceSync; immediate)]
pub fn fence_sync(ctx: &mut Context, condition: GLenum, flags: GLbitfield) -> GlResult<GLsync> {
    expect_enum("condition", condition, GL_SYNC_GPU_COMMANDS_COMPLETE)?;
    require!(flags == 0, GL_INVALID_VALUE, "flags {flags:#x} is not zero");
    ctx.finish();
    let mut syncs = ctx.shared.syncs.lock();
    let name = syncs.reserve(1)?.start;
    syncs.insert(name, ());
    Ok(std::ptr::without_provenance_mut(name as usize))
}

#[handles(glIsSync; immediate)]
pub fn is_sync(ctx: &mut Context, sync: GLsync) -> GlResult<bool> {
    Ok(sync_name(ctx, sync).is_ok())
}

#[handles(glDeleteSync; immediate)]
pub fn delete_sync(ctx: &mut Context, sync: GLsync) -> GlResult {
    if !sync.is_null() {
        let name = sync_name(ctx, sync)?;
        ctx.shared.syncs.lock().remove(name);
        forget_label(ctx, SYNC_KIND, name);
    }
    Ok(())
}

/// It reports an error itself, because the answer is then `GL_WAIT_FAILED` rather than the boundary's zero.
#[handles(glClientWaitSync; immediate)]
pub fn client_wait_sync(ctx: &mut Context, sync: GLsync, flags: GLbitfield, _timeout: GLuint64) -> GlResult<GLenum> {
    if let Err(error) = check_client_wait(ctx, sync, flags) {
        ctx.report("glClientWaitSync", error);
        return Ok(GL_WAIT_FAILED);
    }
    Ok(GL_ALREADY_SIGNALED)
}

fn check_client_wait(ctx: &Context, sync: GLsync, flags: GLbitfield) -> GlResult {
    sync_name(ctx, sync)?;
    require!(flags & !GL_SYNC_FLUSH_COMMANDS_BIT == 0, GL_INVALID_VALUE, "flags {flags:#x} has unknown bits");
    Ok(())
}

/// `sync` comes as a number, because a display list cannot keep a pointer.
#[handles(glWaitSync; recorded)]
pub fn wait_sync(ctx: &mut Context, sync: usize, flags: GLbitfield, timeout: GLuint64) -> GlResult {
    sync_name(ctx, std::ptr::without_provenance(sync))?;
    require!(flags == 0, GL_INVALID_VALUE, "flags {flags:#x} is not zero");
    require!(timeout == GL_TIMEOUT_IGNORED, GL_INVALID_VALUE, "the timeout is not GL_TIMEOUT_IGNORED");
    Ok(())
}

#[handles(glGetSynciv; immediate)]
pub unsafe fn get_sync(
    ctx: &mut Context,
    sync: GLsync,
    pname: GLenum,
    size: GLsizei,
    length: *mut GLsizei,
    out: *mut GLint,
) -> GlResult {
    sync_name(ctx, sync)?;
    let value = match pname {
        GL_OBJECT_TYPE => GL_SYNC_FENCE,
        GL_SYNC_STATUS => GL_SIGNALED,
        GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
        GL_SYNC_FLAGS => 0,
        _ => return Err(bad_enum("pname", pname)),
    };
    let count = non_negative("bufSize", size)?.min(1);
    if count != 0 {
        // SAFETY: the caller has room for `size` values.
        unsafe { Values::from(value).store(out) };
    }
    // SAFETY: `length` is null or writable.
    unsafe { Values::from(count).store(length) };
    Ok(())
}
