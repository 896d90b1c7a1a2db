//! The varyings that a program gives to transform feedback (OpenGL 3.3, section 2.11.6).

use super::NULL_TERMINATED;
use super::reflection::{ActiveVariable, nth};
use crate::api::prelude::*;
use crate::context::glsl::ProgramObject;
use crate::shader::glsl::CaptureMode;
use crate::shader::interface::CAPTURE_BUFFERS;

/// That of the last link, or else the one that the next will take.
pub(super) fn capture_mode(program: &ProgramObject) -> GLenum {
    let bindings = program.linked.as_ref().map_or(&program.bindings, |linked| &linked.inputs.bindings);
    match bindings.capture_mode {
        CaptureMode::Interleaved => GL_INTERLEAVED_ATTRIBS,
        CaptureMode::Separate => GL_SEPARATE_ATTRIBS,
    }
}

pub(super) fn captured_varyings(program: &ProgramObject) -> impl ExactSizeIterator<Item = ActiveVariable<'_>> {
    let varyings = program.linked.as_ref().map_or(&[][..], |linked| &linked.executable.captured_varyings);
    varyings.iter().map(|varying| ActiveVariable::new(&varying.name, &varying.ty))
}

#[handles(glTransformFeedbackVaryings, glTransformFeedbackVaryingsEXT; immediate)]
pub unsafe fn transform_feedback_varyings(
    ctx: &mut Context,
    program: GLuint,
    count: GLsizei,
    varyings: *const *const GLchar,
    mode: GLenum,
) -> GlResult {
    let mode = match mode {
        GL_INTERLEAVED_ATTRIBS => CaptureMode::Interleaved,
        GL_SEPARATE_ATTRIBS => CaptureMode::Separate,
        _ => return Err(bad_enum("bufferMode", mode)),
    };
    let count = non_negative("count", count)?;
    let fits = mode == CaptureMode::Interleaved || count <= CAPTURE_BUFFERS;
    require!(fits, GL_INVALID_VALUE, "count {count} is more than the {CAPTURE_BUFFERS} separate attributes");
    let mut objects = ctx.shared.glsl.lock();
    let bindings = &mut objects.program(program)?.bindings;
    let mut names = Vec::new();
    // SAFETY: the caller passes `count` strings.
    for &name in unsafe { client_slice(varyings, count) }? {
        // SAFETY: as above.
        names.push(unsafe { client_string(name, NULL_TERMINATED) }?.into());
    }
    bindings.captured = names;
    bindings.capture_mode = mode;
    Ok(())
}

#[handles(glGetTransformFeedbackVarying, glGetTransformFeedbackVaryingEXT; immediate)]
pub unsafe fn get_transform_feedback_varying(
    ctx: &mut Context,
    program: GLuint,
    index: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    size: *mut GLsizei,
    ty: *mut GLenum,
    name: *mut GLchar,
) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    let variable = nth(captured_varyings(objects.program(program)?), index)?;
    // SAFETY: each pointer is null or writable, and `name` has room for `capacity` bytes.
    unsafe { variable.write(capacity, length, size, ty, name) }
}
