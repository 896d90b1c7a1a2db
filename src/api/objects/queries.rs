//! Occlusion queries and sync objects. Asking for either completes rendering, so neither is ever found pending.

use crate::api::prelude::*;
use std::sync::Arc;
use std::sync::atomic::Ordering;

/// The `kind` under which the labels of sync objects are kept.
pub(super) const SYNC: GLenum = GL_SYNC_FENCE;

pub(super) fn query(_: &Context, pname: GLenum) -> Option<Values> {
    (pname == GL_MAX_SERVER_WAIT_TIMEOUT).then(|| 0.into())
}

fn check_target(target: GLenum) -> GlResult {
    choice("target", target, [GL_SAMPLES_PASSED; 2]).map(drop)
}

#[handles(glGenQueries, glGenQueriesARB; immediate)]
pub unsafe fn gen_queries(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.queries.objects, count, names) }
}

#[handles(glDeleteQueries, glDeleteQueriesARB; immediate)]
pub unsafe fn delete_queries(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    let delete = |ctx: &mut Context, name| {
        if ctx.queries.active == name {
            (ctx.queries.active, *ctx.state.samples_passed) = (0, None);
        }
        ctx.queries.objects.remove(name);
    };
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_QUERY, count, names, delete) }
}

#[handles(glIsQuery, glIsQueryARB; immediate)]
pub fn is_query(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.queries.objects.get(name).is_some())
}

#[handles(glBeginQuery, glBeginQueryARB; recorded)]
pub fn begin_query(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    check_target(target)?;
    require!(name != 0, GL_INVALID_OPERATION, "query 0 cannot be used");
    require!(ctx.queries.active == 0, GL_INVALID_OPERATION, "query {} is still active", ctx.queries.active);
    let counter = Arc::default();
    ctx.queries.objects.insert(name, Arc::clone(&counter));
    (ctx.queries.active, *ctx.state.samples_passed) = (name, Some(counter));
    Ok(())
}

#[handles(glEndQuery, glEndQueryARB; recorded)]
pub fn end_query(ctx: &mut Context, target: GLenum) -> GlResult {
    check_target(target)?;
    require!(ctx.queries.active != 0, GL_INVALID_OPERATION, "no query is active");
    (ctx.queries.active, *ctx.state.samples_passed) = (0, None);
    Ok(())
}

#[handles(glGetQueryiv, glGetQueryivARB; immediate)]
pub fn get_query(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    check_target(target)?;
    Ok(if choice("pname", pname, [GL_QUERY_COUNTER_BITS, GL_CURRENT_QUERY])? { ctx.queries.active } else { 32 }.into())
}

#[handles(glGetQueryObjectiv, glGetQueryObjectuiv, glGetQueryObjectivARB, glGetQueryObjectuivARB; immediate)]
pub fn get_query_object(ctx: &mut Context, name: GLuint, pname: GLenum) -> GlResult<Values> {
    let counter = ctx.queries.objects.get(name).filter(|_| name != ctx.queries.active).cloned();
    let counter = counter.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "{name} is no query, or is still active"))?;
    if choice("pname", pname, [GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE])? {
        return Ok(true.into());
    }
    ctx.finish();
    Ok((counter.load(Ordering::Relaxed) as f64).into())
}

/// The name of a sync object.
pub(super) fn sync_name(ctx: &Context, sync: *const GLvoid) -> GlResult<GLuint> {
    let name = GLuint::try_from(sync.addr()).ok().filter(|&name| ctx.shared.syncs.lock().get(name).is_some());
    name.ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{sync:?} is not a sync object"))
}

#[handles(glFenceSync; immediate)]
pub fn fence_sync(ctx: &mut Context, condition: GLenum, flags: GLbitfield) -> GlResult<GLsync> {
    choice("condition", condition, [GL_SYNC_GPU_COMMANDS_COMPLETE; 2])?;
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
        super::debug::forget_label(ctx, SYNC, name);
    }
    Ok(())
}

#[handles(glClientWaitSync; immediate)]
pub fn client_wait_sync(ctx: &mut Context, sync: GLsync, flags: GLbitfield, _timeout: GLuint64) -> GlResult<GLenum> {
    let checked = sync_name(ctx, sync).and_then(|_| {
        require!(flags & !GL_SYNC_FLUSH_COMMANDS_BIT == 0, GL_INVALID_VALUE, "flags {flags:#x} has unknown bits");
        Ok(GL_ALREADY_SIGNALED)
    });
    // Unlike any other command, this one answers an error with something other than zero.
    Ok(checked.unwrap_or_else(|error| {
        ctx.report("glClientWaitSync", error);
        GL_WAIT_FAILED
    }))
}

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
    // SAFETY: the caller has room for `size` values, and for the length if it wants it.
    unsafe {
        Values::list([value].into_iter().take(count)).store(out);
        Values::from(count).store(length);
    }
    Ok(())
}
