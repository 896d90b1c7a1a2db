//! Selection and feedback commands (OpenGL 2.1, sections 5.2 and 5.3).

use crate::api::prelude::*;
use crate::context::draw::feedback::{ClientBuffer, FeedbackType, MAX_NAMES, RenderMode};

#[handles(glRenderMode; immediate)]
pub fn render_mode(ctx: &mut Context, mode: GLenum) -> GlResult<GLint> {
    let mode = RenderMode::parse("mode", mode)?;
    if mode == RenderMode::Select {
        require!(ctx.draw.feedback.hits.is_set(), GL_INVALID_OPERATION, "there is no selection buffer");
    }
    if mode == RenderMode::Feedback {
        require!(ctx.draw.feedback.values.is_set(), GL_INVALID_OPERATION, "there is no feedback buffer");
    }
    Ok(ctx.set_render_mode(mode))
}

/// # Safety
/// `pointer` has room for `size` words until the program replaces the buffer or stops using the mode.
unsafe fn client_buffer(
    ctx: &Context,
    mode: RenderMode,
    size: GLsizei,
    pointer: *mut GLvoid,
) -> GlResult<ClientBuffer> {
    let size = non_negative("size", size)?;
    require!(size == 0 || !pointer.is_null(), GL_INVALID_VALUE, "the buffer is null");
    require!(ctx.draw.feedback.mode() != mode, GL_INVALID_OPERATION, "the buffer is in use by the render mode");
    // SAFETY: the caller's promise.
    Ok(unsafe { ClientBuffer::new(pointer, size) })
}

#[handles(glSelectBuffer; immediate)]
pub unsafe fn select_buffer(ctx: &mut Context, size: GLsizei, buffer: *mut GLuint) -> GlResult {
    // SAFETY: the specification asks this of the caller.
    ctx.draw.feedback.hits = unsafe { client_buffer(ctx, RenderMode::Select, size, buffer.cast()) }?;
    Ok(())
}

#[handles(glFeedbackBuffer; immediate)]
pub unsafe fn feedback_buffer(ctx: &mut Context, size: GLsizei, value_type: GLenum, buffer: *mut GLfloat) -> GlResult {
    let value_type = FeedbackType::parse("type", value_type)?;
    // SAFETY: the specification asks this of the caller.
    ctx.draw.feedback.values = unsafe { client_buffer(ctx, RenderMode::Feedback, size, buffer.cast()) }?;
    ctx.draw.feedback.value_type = value_type;
    Ok(())
}

#[handles(glPassThrough; recorded)]
pub fn pass_through(ctx: &mut Context, token: f32) -> GlResult {
    if ctx.draw.feedback.mode() == RenderMode::Feedback {
        // The marker comes after the primitives that are still queued.
        ctx.finish_geometry();
        ctx.draw.feedback.write(&[GL_PASS_THROUGH_TOKEN as f32, token], &[]);
    }
    Ok(())
}

/// Outside selection mode, the commands on the name stack do nothing and raise no error.
fn is_selecting(ctx: &Context) -> bool {
    ctx.draw.feedback.mode() == RenderMode::Select
}

/// Writes the hit that is pending under the old names, and lends the stack to be changed.
fn names_to_change(ctx: &mut Context) -> &mut Vec<GLuint> {
    ctx.close_hit();
    &mut ctx.draw.feedback.names
}

#[handles(glInitNames; recorded)]
pub fn init_names(ctx: &mut Context) -> GlResult {
    if is_selecting(ctx) {
        names_to_change(ctx).clear();
    }
    Ok(())
}

#[handles(glLoadName; recorded)]
pub fn load_name(ctx: &mut Context, name: GLuint) -> GlResult {
    if is_selecting(ctx) {
        let depth = ctx.draw.feedback.names.len();
        require!(depth != 0, GL_INVALID_OPERATION, "the name stack is empty");
        names_to_change(ctx)[depth - 1] = name;
    }
    Ok(())
}

#[handles(glPushName; recorded)]
pub fn push_name(ctx: &mut Context, name: GLuint) -> GlResult {
    if is_selecting(ctx) {
        let depth = ctx.draw.feedback.names.len();
        require!(depth < MAX_NAMES, GL_STACK_OVERFLOW, "the name stack already holds {MAX_NAMES} names");
        names_to_change(ctx).push(name);
    }
    Ok(())
}

#[handles(glPopName; recorded)]
pub fn pop_name(ctx: &mut Context) -> GlResult {
    if is_selecting(ctx) {
        require!(!ctx.draw.feedback.names.is_empty(), GL_STACK_UNDERFLOW, "the name stack is empty");
        names_to_change(ctx).pop();
    }
    Ok(())
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let feedback = &ctx.draw.feedback;
    Some(match pname {
        GL_RENDER_MODE => (feedback.mode() as GLenum).into(),
        GL_FEEDBACK_BUFFER_SIZE => feedback.values.size().into(),
        GL_FEEDBACK_BUFFER_TYPE => (feedback.value_type as GLenum).into(),
        GL_SELECTION_BUFFER_SIZE => feedback.hits.size().into(),
        GL_NAME_STACK_DEPTH => feedback.names.len().into(),
        GL_MAX_NAME_STACK_DEPTH => MAX_NAMES.into(),
        _ => return None,
    })
}
