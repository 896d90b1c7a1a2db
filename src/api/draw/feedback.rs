//! Selection and feedback commands.

use crate::api::prelude::*;
use crate::context::draw::feedback::{ClientBuffer, FeedbackType, MAX_NAMES, RenderMode};

#[handles(glRenderMode; immediate)]
pub fn render_mode(ctx: &mut Context, mode: GLenum) -> GlResult<GLint> {
    let (mode, feedback) = (RenderMode::parse("mode", mode)?, &ctx.draw.feedback);
    require!(
        mode != RenderMode::Select || feedback.hits.is_set(),
        GL_INVALID_OPERATION,
        "there is no selection buffer"
    );
    require!(
        mode != RenderMode::Feedback || feedback.values.is_set(),
        GL_INVALID_OPERATION,
        "there is no feedback buffer"
    );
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
        ctx.finish_geometry();
        ctx.draw.feedback.write(&[GL_PASS_THROUGH_TOKEN as f32, token], &[]);
    }
    Ok(())
}

/// In selection mode, checks the depth of the name stack, writes any pending hit, and changes the names.
fn change_names(ctx: &mut Context, check: fn(usize) -> GlResult, change: impl FnOnce(&mut Vec<u32>)) -> GlResult {
    if ctx.draw.feedback.mode() == RenderMode::Select {
        check(ctx.draw.feedback.names.len())?;
        ctx.close_hit();
        change(&mut ctx.draw.feedback.names);
    }
    Ok(())
}

#[handles(glInitNames; recorded)]
pub fn init_names(ctx: &mut Context) -> GlResult {
    change_names(ctx, |_| Ok(()), Vec::clear)
}

#[handles(glLoadName; recorded)]
pub fn load_name(ctx: &mut Context, name: GLuint) -> GlResult {
    let check = |depth| {
        require!(depth != 0, GL_INVALID_OPERATION, "the name stack is empty");
        Ok(())
    };
    change_names(ctx, check, |names| names.last_mut().into_iter().for_each(|top| *top = name))
}

#[handles(glPushName; recorded)]
pub fn push_name(ctx: &mut Context, name: GLuint) -> GlResult {
    let check = |depth| {
        require!(depth < MAX_NAMES, GL_STACK_OVERFLOW, "the name stack already holds {MAX_NAMES} names");
        Ok(())
    };
    change_names(ctx, check, |names| names.push(name))
}

#[handles(glPopName; recorded)]
pub fn pop_name(ctx: &mut Context) -> GlResult {
    let check = |depth| {
        require!(depth != 0, GL_STACK_UNDERFLOW, "the name stack is empty");
        Ok(())
    };
    change_names(ctx, check, |names| names.truncate(names.len() - 1))
}
