//! Transform feedback and its objects (OpenGL 3.3, section 2.16, and `ARB_transform_feedback2`).

use crate::api::prelude::*;
use crate::context::capture::Session;
use crate::geometry::settings::PrimitiveKind;
use crate::geometry::state::Capturing;

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let session = ctx.captures.session();
    Some(match pname {
        GL_TRANSFORM_FEEDBACK_BINDING => ctx.captures.bound_name.into(),
        GL_TRANSFORM_FEEDBACK_BUFFER_ACTIVE => session.is_some().into(),
        GL_TRANSFORM_FEEDBACK_BUFFER_PAUSED => session.is_some_and(|session| session.is_paused).into(),
        _ => return None,
    })
}

#[handles(glGenTransformFeedbacks; immediate)]
pub unsafe fn gen_transform_feedbacks(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.captures.quietly().objects, count, names) }
}

#[handles(glDeleteTransformFeedbacks; immediate)]
pub unsafe fn delete_transform_feedbacks(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    // SAFETY: the caller passes that many names.
    for name in unsafe { client_slice_or_empty(names, non_negative("n", count)?) }? {
        let is_active = *name != 0 && ctx.captures.sessions.contains_key(name);
        require!(!is_active, GL_INVALID_OPERATION, "transform feedback {name} is active");
    }
    // SAFETY: as above.
    unsafe { delete_names(ctx, GL_TRANSFORM_FEEDBACK, count, names, delete_transform_feedback) }
}

fn delete_transform_feedback(ctx: &mut Context, name: GLuint) {
    if ctx.captures.bound_name == name {
        ctx.captures.bound_name = 0;
    }
    ctx.captures.objects.remove(name);
}

#[handles(glIsTransformFeedback; immediate)]
pub fn is_transform_feedback(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(name != 0 && ctx.captures.objects.get(name).is_some())
}

#[handles(glBindTransformFeedback; recorded)]
pub fn bind_transform_feedback(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    expect_enum("target", target, GL_TRANSFORM_FEEDBACK)?;
    require!(!ctx.is_capturing(), GL_INVALID_OPERATION, "transform feedback is active and not paused");
    let is_known = name == 0 || ctx.captures.objects.is_used(name);
    require!(is_known, GL_INVALID_OPERATION, "id {name} is not from glGenTransformFeedbacks");
    ctx.captures.bound_name = name;
    // This makes the object, if the name has none yet.
    ctx.captures.bound_mut();
    Ok(())
}

#[handles(glBeginTransformFeedback, glBeginTransformFeedbackEXT; recorded)]
pub fn begin_transform_feedback(ctx: &mut Context, mode: GLenum) -> GlResult {
    let kind = PrimitiveKind::parse("primitiveMode", mode)?;
    require!(ctx.captures.session().is_none(), GL_INVALID_OPERATION, "transform feedback is active already");
    let program = ctx.glsl.current.as_ref().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no program is in use"))?;
    let layout = program.linked.executable.capture.clone();
    let buffers = layout.words_per_buffer.len();
    require!(buffers != 0, GL_INVALID_OPERATION, "the program has no varyings to record");
    for index in 0..buffers {
        require!(ctx.captures.range(index).buffer.is_some(), GL_INVALID_OPERATION, "index {index} has no buffer");
    }
    let session = Session {
        capturing: Capturing { kind, layout },
        program: program.name,
        is_paused: false,
        vertices: 0,
        reserved_vertices: 0,
    };
    let name = ctx.captures.bound_name;
    ctx.captures.sessions.insert(name, session);
    Ok(())
}

#[handles(glEndTransformFeedback, glEndTransformFeedbackEXT; recorded)]
pub fn end_transform_feedback(ctx: &mut Context) -> GlResult {
    let vertices = settled_session(ctx)?.vertices;
    let captures = &mut *ctx.captures;
    captures.sessions.remove(&captures.bound_name);
    captures.bound_mut().recorded_vertices = Some(vertices);
    Ok(())
}

fn settled_session(ctx: &mut Context) -> GlResult<&mut Session> {
    ctx.settle_captures();
    ctx.captures.session_mut().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "transform feedback is not active"))
}

#[handles(glPauseTransformFeedback; recorded)]
pub fn pause_transform_feedback(ctx: &mut Context) -> GlResult {
    let session = settled_session(ctx)?;
    require!(!session.is_paused, GL_INVALID_OPERATION, "transform feedback is paused already");
    session.is_paused = true;
    Ok(())
}

#[handles(glResumeTransformFeedback; recorded)]
pub fn resume_transform_feedback(ctx: &mut Context) -> GlResult {
    let current = ctx.glsl.current.as_ref().map(|program| program.name);
    let session = settled_session(ctx)?;
    require!(session.is_paused, GL_INVALID_OPERATION, "transform feedback is not paused");
    let program = session.program;
    require!(current == Some(program), GL_INVALID_OPERATION, "program {program}, with which it began, is not in use");
    session.is_paused = false;
    Ok(())
}

/// How many vertices an object recorded, for `glDrawTransformFeedback`.
pub(in crate::api) fn recorded_vertices(ctx: &Context, name: GLuint) -> GlResult<usize> {
    let object = ctx.captures.objects.get(name);
    require!(name == 0 || object.is_some(), GL_INVALID_VALUE, "{name} is no transform feedback object");
    let vertices = object.and_then(|object| object.recorded_vertices);
    vertices.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "transform feedback {name} has never ended"))
}
