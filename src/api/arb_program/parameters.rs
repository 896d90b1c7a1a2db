//! The environment and local parameters of ARB programs.

use crate::api::prelude::*;
use crate::shader::arb::{Bank, Kind, MAX_BANK_PARAMETERS};

/// Checks that `count` parameters from `index` on exist, and returns the first.
fn check_range(index: GLuint, count: usize) -> GlResult<usize> {
    let end = index as usize + count;
    require!(end <= MAX_BANK_PARAMETERS, GL_INVALID_VALUE, "parameter {} is not below {MAX_BANK_PARAMETERS}", end - 1);
    Ok(index as usize)
}

fn set(ctx: &mut Context, bank: Bank, target: GLenum, index: GLuint, values: &[[f32; 4]]) -> GlResult {
    let kind = Kind::parse("target", target)?;
    let first = check_range(index, values.len())?;
    let state = ctx.arb_programs.target_mut(kind);
    match bank {
        Bank::Environment => state.environment.set(first, values),
        Bank::Local => state.bound.contents.lock().locals.set(first, values),
    }
    Ok(())
}

/// Copies the values of a command of `EXT_gpu_program_parameters`, and returns the work of setting them.
///
/// # Safety
/// `params` points to `count` vectors.
unsafe fn set_many(
    bank: Bank,
    target: GLenum,
    index: GLuint,
    count: GLsizei,
    params: *const GLfloat,
) -> GlResult<impl Command + use<>> {
    let count = non_negative("count", count)?;
    check_range(index, count)?;
    // SAFETY: the caller's promise.
    let values = unsafe { client_slice(params.cast::<[f32; 4]>(), count) }?.to_vec();
    Ok(move |ctx: &mut Context| set(ctx, bank, target, index, &values))
}

#[handles(
    glProgramEnvParameter4dARB, glProgramEnvParameter4dvARB, glProgramEnvParameter4fARB, glProgramEnvParameter4fvARB;
    recorded
)]
pub fn program_env_parameter(ctx: &mut Context, target: GLenum, index: GLuint, value: [f32; 4]) -> GlResult {
    set(ctx, Bank::Environment, target, index, &[value])
}

#[handles(
    glProgramLocalParameter4dARB, glProgramLocalParameter4dvARB, glProgramLocalParameter4fARB,
    glProgramLocalParameter4fvARB;
    recorded
)]
pub fn program_local_parameter(ctx: &mut Context, target: GLenum, index: GLuint, value: [f32; 4]) -> GlResult {
    set(ctx, Bank::Local, target, index, &[value])
}

#[handles(glProgramEnvParameters4fvEXT; recorded)]
pub unsafe fn program_env_parameters(
    _ctx: &mut Context,
    target: GLenum,
    index: GLuint,
    count: GLsizei,
    params: *const GLfloat,
) -> GlResult<impl Command + use<>> {
    // SAFETY: the application passes `count` vectors.
    unsafe { set_many(Bank::Environment, target, index, count, params) }
}

#[handles(glProgramLocalParameters4fvEXT; recorded)]
pub unsafe fn program_local_parameters(
    _ctx: &mut Context,
    target: GLenum,
    index: GLuint,
    count: GLsizei,
    params: *const GLfloat,
) -> GlResult<impl Command + use<>> {
    // SAFETY: the application passes `count` vectors.
    unsafe { set_many(Bank::Local, target, index, count, params) }
}

#[handles(glGetProgramEnvParameterdvARB, glGetProgramEnvParameterfvARB; immediate)]
pub fn get_program_env_parameter(ctx: &mut Context, target: GLenum, index: GLuint) -> GlResult<Values> {
    let kind = Kind::parse("target", target)?;
    let index = check_range(index, 1)?;
    Ok(ctx.arb_programs.target(kind).environment.get(index).into())
}

#[handles(glGetProgramLocalParameterdvARB, glGetProgramLocalParameterfvARB; immediate)]
pub fn get_program_local_parameter(ctx: &mut Context, target: GLenum, index: GLuint) -> GlResult<Values> {
    let kind = Kind::parse("target", target)?;
    let index = check_range(index, 1)?;
    let contents = ctx.arb_programs.target(kind).bound.contents.lock();
    Ok(contents.locals.get(index).into())
}
