//! Occlusion queries (OpenGL 2.1, sections 4.1.7 and 6.1.12). Asking for a result completes rendering, so a result is
//! always available.

use crate::api::prelude::*;
use std::sync::Arc;
use std::sync::atomic::Ordering;

const COUNTER_BITS: GLint = 32;

#[handles(glGenQueries, glGenQueriesARB; immediate)]
pub unsafe fn gen_queries(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.queries.objects, count, names) }
}

#[handles(glDeleteQueries, glDeleteQueriesARB; immediate)]
pub unsafe fn delete_queries(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_QUERY, count, names, delete_query) }
}

fn delete_query(ctx: &mut Context, name: GLuint) {
    if ctx.queries.active == name {
        stop_counting(ctx);
    }
    ctx.queries.objects.remove(name);
}

fn stop_counting(ctx: &mut Context) {
    ctx.queries.active = 0;
    *ctx.state.samples_passed = None;
}

#[handles(glIsQuery, glIsQueryARB; immediate)]
pub fn is_query(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.queries.objects.get(name).is_some())
}

#[handles(glBeginQuery, glBeginQueryARB; recorded)]
pub fn begin_query(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    expect_enum("target", target, GL_SAMPLES_PASSED)?;
    require!(name != 0, GL_INVALID_OPERATION, "query 0 cannot be used");
    require!(ctx.queries.active == 0, GL_INVALID_OPERATION, "query {} is still active", ctx.queries.active);
    // The counter is new, since queued draws may still add to the query's old one.
    let counter = Arc::default();
    ctx.queries.objects.insert(name, Arc::clone(&counter));
    ctx.queries.active = name;
    *ctx.state.samples_passed = Some(counter);
    Ok(())
}

#[handles(glEndQuery, glEndQueryARB; recorded)]
pub fn end_query(ctx: &mut Context, target: GLenum) -> GlResult {
    expect_enum("target", target, GL_SAMPLES_PASSED)?;
    require!(ctx.queries.active != 0, GL_INVALID_OPERATION, "no query is active");
    stop_counting(ctx);
    Ok(())
}

#[handles(glGetQueryiv, glGetQueryivARB; immediate)]
pub fn get_query(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    expect_enum("target", target, GL_SAMPLES_PASSED)?;
    match pname {
        GL_QUERY_COUNTER_BITS => Ok(COUNTER_BITS.into()),
        GL_CURRENT_QUERY => Ok(ctx.queries.active.into()),
        _ => Err(bad_enum("pname", pname)),
    }
}

#[handles(glGetQueryObjectiv, glGetQueryObjectuiv, glGetQueryObjectivARB, glGetQueryObjectuivARB; immediate)]
pub fn get_query_object(ctx: &mut Context, name: GLuint, pname: GLenum) -> GlResult<Values> {
    let counter = match ctx.queries.objects.get(name) {
        Some(counter) if name != ctx.queries.active => counter.clone(),
        _ => return Err(gl_error!(GL_INVALID_OPERATION, "{name} is no query, or is still active")),
    };
    match pname {
        GL_QUERY_RESULT_AVAILABLE => Ok(true.into()),
        GL_QUERY_RESULT => {
            ctx.finish();
            Ok((counter.load(Ordering::Relaxed) as f64).into())
        }
        _ => Err(bad_enum("pname", pname)),
    }
}
