//! Program binaries (`ARB_get_program_binary`), and shader binaries (`ARB_ES2_compatibility`), which have no format.

use super::features::language_support;
use super::linking::{check_can_link, install, link};
use crate::api::prelude::*;
use crate::context::glsl::{LinkInputs, Linked};
use crate::shader::glsl::{self, Outcome};
use std::sync::Arc;

/// The only format of program binaries. It lies far from the enums that Khronos gives out.
pub(super) const FORMAT: GLenum = u32::from_be_bytes(*b"PLGL");

#[handles(glProgramParameteri; immediate)]
pub fn program_parameter(ctx: &mut Context, program: GLuint, pname: GLenum, value: GLint) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.program(program)?;
    if pname != GL_PROGRAM_BINARY_RETRIEVABLE_HINT {
        return Err(bad_enum("pname", pname));
    }
    require!(matches!(value, 0 | 1), GL_INVALID_VALUE, "value {value} is neither GL_TRUE nor GL_FALSE");
    object.next_is_retrievable = value == 1;
    Ok(())
}

#[handles(glGetProgramBinary; immediate)]
pub unsafe fn get_program_binary(
    ctx: &mut Context,
    program: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    format: *mut GLenum,
    binary: *mut GLvoid,
) -> GlResult {
    let linked = ctx.shared.glsl.lock().linked(program)?;
    let capacity = non_negative("bufSize", capacity)?;
    let bytes = linked.inputs.to_binary()?;
    let size = bytes.len();
    require!(size <= capacity, GL_INVALID_OPERATION, "bufSize {capacity} is less than the binary's {size} bytes");
    // SAFETY: `binary` has room for `capacity` bytes, and the other pointers are null or writable.
    unsafe {
        client_slice_mut(binary.cast::<u8>(), size)?.copy_from_slice(&bytes);
        Values::from(size).store(length);
        Values::from(FORMAT).store(format);
    }
    Ok(())
}

#[handles(glProgramBinary; immediate)]
pub unsafe fn program_binary(
    ctx: &mut Context,
    program: GLuint,
    format: GLenum,
    binary: *const GLvoid,
    length: GLsizei,
) -> GlResult {
    check_can_link(ctx, program)?;
    let length = non_negative("length", length)?;
    if format != FORMAT {
        // Programs count on the link status to tell them that they must compile from source, as it does in Mesa.
        install(ctx, program, Outcome::failure("the binary has an unknown format"))?;
        return Err(bad_enum("binaryFormat", format));
    }
    // SAFETY: the caller passes `length` bytes.
    let bytes = unsafe { client_slice(binary.cast::<u8>(), length) }.unwrap_or_default();
    let outcome = load(ctx, bytes)?;
    install(ctx, program, outcome)
}

fn load(ctx: &Context, binary: &[u8]) -> GlResult<Outcome<Linked>> {
    let Some(inputs) = LinkInputs::from_binary(binary) else {
        return Ok(Outcome::failure("the binary is damaged, or comes from another build of PlaneGL"));
    };
    let support = language_support(&ctx.capabilities.profile);
    let mut units = Vec::new();
    for shader in &inputs.shaders {
        let Some(unit) = glsl::compile(shader.stage, &shader.text, support)?.output else {
            return Ok(Outcome::failure("the binary needs a version or an extension that this context lacks"));
        };
        units.push(Arc::new(unit));
    }
    link(ctx, &units, inputs)
}

#[handles(glShaderBinary; immediate)]
pub unsafe fn shader_binary(
    ctx: &mut Context,
    count: GLsizei,
    shaders: *const GLuint,
    format: GLenum,
    _binary: *const GLvoid,
    length: GLsizei,
) -> GlResult {
    let count = non_negative("count", count)?;
    non_negative("length", length)?;
    // SAFETY: the caller passes `count` names.
    for &shader in unsafe { client_slice(shaders, count) }? {
        ctx.shared.glsl.lock().shader(shader)?;
    }
    Err(bad_enum("binaryFormat", format))
}
