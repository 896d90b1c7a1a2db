//! The locations of a fragment shader's outputs (OpenGL 3.3, section 3.9.2).

use super::NULL_TERMINATED;
use super::reflection::locate;
use crate::api::prelude::*;
use crate::shader::glsl::limits::DUAL_SOURCE_DRAW_BUFFERS;
use crate::shader::glsl::{Executable, OutputLocation};
use crate::shader::interface::DRAW_BUFFERS;

#[handles(glBindFragDataLocation, glBindFragDataLocationEXT; immediate)]
pub unsafe fn bind_frag_data_location(
    ctx: &mut Context,
    program: GLuint,
    color: GLuint,
    name: *const GLchar,
) -> GlResult {
    // SAFETY: the same string.
    unsafe { bind_frag_data_location_indexed(ctx, program, color, 0, name) }
}

#[handles(glBindFragDataLocationIndexed; immediate)]
pub unsafe fn bind_frag_data_location_indexed(
    ctx: &mut Context,
    program: GLuint,
    color: GLuint,
    index: GLuint,
    name: *const GLchar,
) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    let bindings = &mut objects.program(program)?.bindings.fragment_outputs;
    // SAFETY: the caller passes a string.
    let name = unsafe { client_string(name, NULL_TERMINATED) }?;
    require!(!name.starts_with(b"gl_"), GL_INVALID_OPERATION, "a built-in output cannot be bound");
    require!(index <= 1, GL_INVALID_VALUE, "index {index} is neither 0 nor 1");
    let location = OutputLocation { buffer: color as usize, is_second: index == 1 };
    let limit = if location.is_second { DUAL_SOURCE_DRAW_BUFFERS } else { DRAW_BUFFERS };
    require!(location.buffer < limit, GL_INVALID_VALUE, "colorNumber {color} is not below {limit}");
    bindings.insert(name.into(), location);
    Ok(())
}

fn output_location(executable: &Executable, name: &str) -> Option<OutputLocation> {
    executable.fragment_outputs.iter().find_map(|output| output.location_of(name))
}

#[handles(glGetFragDataLocation, glGetFragDataLocationEXT; immediate)]
pub unsafe fn get_frag_data_location(ctx: &mut Context, program: GLuint, name: *const GLchar) -> GlResult<GLint> {
    let find = |executable: &Executable, name: &str| Some(output_location(executable, name)?.buffer);
    // SAFETY: the caller passes a string.
    Ok(unsafe { locate(ctx, "glGetFragDataLocation", program, name, find) })
}

#[handles(glGetFragDataIndex; immediate)]
pub unsafe fn get_frag_data_index(ctx: &mut Context, program: GLuint, name: *const GLchar) -> GlResult<GLint> {
    let find = |executable: &Executable, name: &str| Some(output_location(executable, name)?.is_second.into());
    // SAFETY: the caller passes a string.
    Ok(unsafe { locate(ctx, "glGetFragDataIndex", program, name, find) })
}
