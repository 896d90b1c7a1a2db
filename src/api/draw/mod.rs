//! Commands that draw: vertices, arrays, lists, the raster position, selection and feedback.

pub mod arrays;
pub mod feedback;
pub mod lists;
pub mod raster_position;
pub mod vertices;

use super::prelude::*;
use crate::context::Entry;
use crate::context::draw::feedback::MAX_NAMES;
use crate::context::list::MAX_NESTING;

/// This topic's part of `glGet`.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let (open, feedback) = (ctx.lists.open.as_deref(), &ctx.draw.feedback);
    Some(match pname {
        GL_LIST_BASE => (ctx.lists.base as i32).into(),
        GL_LIST_INDEX => open.map_or(0, |open| open.name as i32).into(),
        GL_LIST_MODE => open.map_or(0, |open| if open.executes { GL_COMPILE_AND_EXECUTE } else { GL_COMPILE }).into(),
        GL_MAX_LIST_NESTING => MAX_NESTING.into(),
        GL_RENDER_MODE => (feedback.mode() as GLenum).into(),
        GL_FEEDBACK_BUFFER_SIZE => feedback.values.size().into(),
        GL_FEEDBACK_BUFFER_TYPE => (feedback.value_type as GLenum).into(),
        GL_SELECTION_BUFFER_SIZE => feedback.hits.size().into(),
        GL_NAME_STACK_DEPTH => feedback.names.len().into(),
        GL_MAX_NAME_STACK_DEPTH => MAX_NAMES.into(),
        _ => return None,
    })
}

/// For commands that record themselves: raises the error of `checked` now, or has an open list raise it when it runs.
#[inline]
fn run_checked<T>(ctx: &mut Context, checked: GlResult<T>, run: impl FnOnce(&mut Context, T) -> GlResult) -> GlResult {
    const ENTRY: &Entry = &Entry { name: "glCallList", is_recorded: true, in_primitive: true, gate: None };
    match checked {
        Ok(value) => run(ctx, value),
        Err(error) => super::boundary::submit_error(ctx, ENTRY, error),
    }
}
