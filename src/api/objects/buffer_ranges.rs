//! The buffer targets that have indexed binding points (OpenGL 3.3, section 2.9.1).

use super::buffers::{binding, buffer_to_bind, name_of};
use crate::api::prelude::*;
use crate::context::buffer::{Buffer, BufferRange};
use crate::context::uniform_buffers::OFFSET_ALIGNMENT;
use crate::shader::interface::{CAPTURE_BUFFERS, UNIFORM_BUFFERS};
use std::sync::Arc;

/// Transform feedback writes whole words.
const CAPTURE_ALIGNMENT: usize = 4;

gl_enum! {
    enum IndexedTarget { Uniform = GL_UNIFORM_BUFFER, TransformFeedback = GL_TRANSFORM_FEEDBACK_BUFFER }
}

impl IndexedTarget {
    fn count(self) -> usize {
        match self {
            Self::Uniform => UNIFORM_BUFFERS,
            Self::TransformFeedback => CAPTURE_BUFFERS,
        }
    }

    fn check_index(self, index: GLuint) -> GlResult<usize> {
        let count = self.count();
        require!((index as usize) < count, GL_INVALID_VALUE, "index {index} is not below {count}");
        Ok(index as usize)
    }

    fn range(self, ctx: &Context, index: usize) -> BufferRange {
        match self {
            Self::Uniform => ctx.uniform_buffers.range(index).clone(),
            Self::TransformFeedback => ctx.captures.range(index),
        }
    }

    fn set_range(self, ctx: &mut Context, index: usize, range: BufferRange) {
        match self {
            Self::Uniform => ctx.uniform_buffers.bind(index, range),
            Self::TransformFeedback => ctx.captures.bound_mut().ranges[index] = range,
        }
    }

    /// Checks the part of a buffer that is to be bound. Whether the buffer has it is settled at each use.
    fn check_part(self, offset: GLintptr, size: Option<GLsizeiptr>) -> GlResult {
        let alignment = if self == Self::Uniform { OFFSET_ALIGNMENT } else { CAPTURE_ALIGNMENT };
        let is_aligned = non_negative("offset", offset)?.is_multiple_of(alignment);
        require!(is_aligned, GL_INVALID_VALUE, "offset {offset} is not a multiple of {alignment}");
        let Some(size) = size else { return Ok(()) };
        require!(size > 0, GL_INVALID_VALUE, "size {size} is not positive");
        let is_whole = self == Self::Uniform || (size as usize).is_multiple_of(alignment);
        require!(is_whole, GL_INVALID_VALUE, "size {size} is not a multiple of {alignment}");
        Ok(())
    }
}

/// Binds a buffer to a binding point and to the target itself. Without a buffer, the offset and the size are ignored.
fn bind(
    ctx: &mut Context,
    target: GLenum,
    index: GLuint,
    name: GLuint,
    offset: GLintptr,
    size: Option<GLsizeiptr>,
) -> GlResult {
    let indexed = IndexedTarget::parse("target", target)?;
    let is_in_use = indexed == IndexedTarget::TransformFeedback && ctx.captures.session().is_some();
    require!(!is_in_use, GL_INVALID_OPERATION, "transform feedback is active");
    let index = indexed.check_index(index)?;
    let mut range = BufferRange::default();
    if name != 0 {
        indexed.check_part(offset, size)?;
        let size = size.map(|size| size as usize);
        range = BufferRange { buffer: buffer_to_bind(ctx, name)?, offset: offset as usize, size };
    }
    *binding(ctx, target)? = range.buffer.clone();
    indexed.set_range(ctx, index, range);
    Ok(())
}

#[handles(glBindBufferBase, glBindBufferBaseEXT; immediate)]
pub fn bind_buffer_base(ctx: &mut Context, target: GLenum, index: GLuint, name: GLuint) -> GlResult {
    bind(ctx, target, index, name, 0, None)
}

#[handles(glBindBufferOffsetEXT; immediate)]
pub fn bind_buffer_offset(
    ctx: &mut Context,
    target: GLenum,
    index: GLuint,
    name: GLuint,
    offset: GLintptr,
) -> GlResult {
    expect_enum("target", target, GL_TRANSFORM_FEEDBACK_BUFFER)?;
    bind(ctx, target, index, name, offset, None)
}

#[handles(glBindBufferRange, glBindBufferRangeEXT; immediate)]
pub fn bind_buffer_range(
    ctx: &mut Context,
    target: GLenum,
    index: GLuint,
    name: GLuint,
    offset: GLintptr,
    size: GLsizeiptr,
) -> GlResult {
    bind(ctx, target, index, name, offset, Some(size))
}

/// Takes a buffer that is being deleted from every binding point.
pub(super) fn unbind(ctx: &mut Context, deleted: &Arc<Buffer>) {
    ctx.settle_captures();
    for target in [IndexedTarget::Uniform, IndexedTarget::TransformFeedback] {
        for index in 0..target.count() {
            if target.range(ctx, index).buffer.is_some_and(|bound| Arc::ptr_eq(&bound, deleted)) {
                target.set_range(ctx, index, BufferRange::default());
            }
        }
    }
}

pub(super) fn query(_: &Context, pname: GLenum) -> Option<Values> {
    match pname {
        GL_MAX_UNIFORM_BUFFER_BINDINGS => Some(UNIFORM_BUFFERS.into()),
        GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT => Some(OFFSET_ALIGNMENT.into()),
        _ => None,
    }
}

pub(in crate::api) fn query_indexed(ctx: &Context, pname: GLenum, index: GLuint) -> GlResult<Option<Values>> {
    let target = match pname {
        GL_UNIFORM_BUFFER_BINDING | GL_UNIFORM_BUFFER_START | GL_UNIFORM_BUFFER_SIZE => IndexedTarget::Uniform,
        GL_TRANSFORM_FEEDBACK_BUFFER_BINDING
        | GL_TRANSFORM_FEEDBACK_BUFFER_START
        | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => IndexedTarget::TransformFeedback,
        _ => return Ok(None),
    };
    let range = target.range(ctx, target.check_index(index)?);
    Ok(Some(match pname {
        GL_UNIFORM_BUFFER_START | GL_TRANSFORM_FEEDBACK_BUFFER_START => range.offset.into(),
        GL_UNIFORM_BUFFER_SIZE | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => range.size.unwrap_or(0).into(),
        _ => name_of(&range.buffer).into(),
    }))
}
