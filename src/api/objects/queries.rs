//! Query objects and conditional rendering (OpenGL 3.3, sections 2.14, 2.15 and 6.1.7). Asking for a
//! result completes rendering, so a result is always available.

use crate::api::prelude::*;
use crate::clock;
use crate::context::query::{Condition, Query, QueryTarget};

pub(super) fn query(_: &Context, pname: GLenum) -> Option<Values> {
    (pname == GL_TIMESTAMP).then(|| clock::nanoseconds().into())
}

#[handles(glGenQueries, glGenQueriesARB, glGenQueriesEXT; immediate)]
pub unsafe fn gen_queries(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.queries.objects, count, names) }
}

#[handles(glDeleteQueries, glDeleteQueriesARB, glDeleteQueriesEXT; immediate)]
pub unsafe fn delete_queries(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_QUERY, count, names, delete_query) }
}

fn delete_query(ctx: &mut Context, name: GLuint) {
    let active_target = ctx.queries.active().find(|query| query.name == name).map(|query| query.target);
    if let Some(target) = active_target {
        ctx.end_query(target);
    }
    ctx.queries.objects.remove(name);
}

#[handles(glIsQuery, glIsQueryARB, glIsQueryEXT; immediate)]
pub fn is_query(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.queries.objects.get(name).is_some())
}

fn parse_span_target(target: GLenum) -> GlResult<QueryTarget> {
    require!(target != GL_TIMESTAMP, GL_INVALID_ENUM, "a timestamp has no beginning and no end");
    QueryTarget::parse("target", target)
}

fn check_not_active(ctx: &Context, name: GLuint) -> GlResult {
    let is_active = ctx.queries.active().any(|query| query.name == name);
    require!(!is_active, GL_INVALID_OPERATION, "query {name} is still active");
    Ok(())
}

fn start(ctx: &mut Context, target: QueryTarget, name: GLuint) -> GlResult {
    require!(name != 0, GL_INVALID_OPERATION, "query 0 cannot be used");
    let is_known = ctx.capabilities.features.deprecated || ctx.queries.objects.is_used(name);
    require!(is_known, GL_INVALID_OPERATION, "query {name} is not from glGenQueries");
    if let Some(other) = ctx.queries.blocking(target) {
        return Err(gl_error!(GL_INVALID_OPERATION, "query {} is still active", other.name));
    }
    let has_other_target = ctx.queries.objects.get(name).is_some_and(|query| query.target != target);
    require!(!has_other_target, GL_INVALID_OPERATION, "query {name} has another target");
    let is_condition = ctx.queries.condition.as_ref().is_some_and(|condition| condition.query == name);
    require!(!is_condition, GL_INVALID_OPERATION, "rendering is conditional on query {name}");
    ctx.begin_query(target, name);
    Ok(())
}

#[handles(glBeginQuery, glBeginQueryARB, glBeginQueryEXT; recorded)]
pub fn begin_query(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    start(ctx, parse_span_target(target)?, name)
}

#[handles(glQueryCounter; recorded)]
pub fn query_counter(ctx: &mut Context, name: GLuint, target: GLenum) -> GlResult {
    expect_enum("target", target, GL_TIMESTAMP)?;
    start(ctx, QueryTarget::Timestamp, name)
}

/// The name of the target's active query, or zero.
fn current_query(ctx: &Context, target: QueryTarget) -> GLuint {
    ctx.queries.active().find(|query| query.target == target).map_or(0, |query| query.name)
}

#[handles(glEndQuery, glEndQueryARB, glEndQueryEXT; recorded)]
pub fn end_query(ctx: &mut Context, target: GLenum) -> GlResult {
    let target = parse_span_target(target)?;
    require!(current_query(ctx, target) != 0, GL_INVALID_OPERATION, "no query of this target is active");
    ctx.end_query(target);
    Ok(())
}

#[handles(glGetQueryiv, glGetQueryivARB, glGetQueryivEXT; immediate)]
pub fn get_query(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let target = QueryTarget::parse("target", target)?;
    Ok(match pname {
        GL_QUERY_COUNTER_BITS if target.is_boolean() => 1.into(),
        GL_QUERY_COUNTER_BITS if target == QueryTarget::SamplesPassed => u32::BITS.into(),
        GL_QUERY_COUNTER_BITS => u64::BITS.into(),
        GL_CURRENT_QUERY => current_query(ctx, target).into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(
    glGetQueryObjectiv, glGetQueryObjectuiv, glGetQueryObjecti64v, glGetQueryObjectui64v, glGetQueryObjectivARB,
    glGetQueryObjectuivARB, glGetQueryObjecti64vEXT, glGetQueryObjectui64vEXT, glGetQueryObjectuivEXT;
    immediate
)]
pub fn get_query_object(ctx: &mut Context, name: GLuint, pname: GLenum) -> GlResult<Values> {
    let query = find_query(ctx, name).ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "{name} is no query"))?;
    check_not_active(ctx, name)?;
    match pname {
        GL_QUERY_RESULT_AVAILABLE => Ok(true.into()),
        GL_QUERY_RESULT => Ok(ctx.query_result(&query).into()),
        _ => Err(bad_enum("pname", pname)),
    }
}

fn find_query(ctx: &Context, name: GLuint) -> Option<Query> {
    ctx.queries.objects.get(name).cloned()
}

/// It waits for the result in every mode, so that what is drawn never depends on timing.
#[handles(glBeginConditionalRender, glBeginConditionalRenderNV; recorded)]
pub fn begin_conditional_render(ctx: &mut Context, name: GLuint, mode: GLenum) -> GlResult {
    require!(ctx.queries.condition.is_none(), GL_INVALID_OPERATION, "rendering is conditional already");
    let query = find_query(ctx, name).ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{name} is no query"))?;
    if !(GL_QUERY_WAIT_NV..=GL_QUERY_BY_REGION_NO_WAIT_NV).contains(&mode) {
        return Err(bad_enum("mode", mode));
    }
    require!(query.target.counts_samples(), GL_INVALID_OPERATION, "query {name} counts no samples");
    check_not_active(ctx, name)?;
    let discards = ctx.query_result(&query) == 0;
    ctx.queries.condition = Some(Condition { query: name, discards });
    Ok(())
}

#[handles(glEndConditionalRender, glEndConditionalRenderNV; recorded)]
pub fn end_conditional_render(ctx: &mut Context) -> GlResult {
    require!(ctx.queries.condition.is_some(), GL_INVALID_OPERATION, "rendering is not conditional");
    ctx.queries.condition = None;
    Ok(())
}
