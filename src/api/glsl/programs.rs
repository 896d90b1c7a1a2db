//! Program objects (OpenGL 2.1, section 2.15.2).

use super::reflection::{active_attributes, active_uniforms, longest_name};
use super::{NULL_TERMINATED, buffer_size};
use crate::api::prelude::*;
use crate::context::glsl::Linked;
use crate::shader::glsl::{self, Executable, Outcome};
use crate::shader::interface::GENERIC_ATTRIBUTES;
use std::sync::Arc;

pub(super) fn current_name(ctx: &Context) -> GLuint {
    ctx.glsl.current.as_ref().map_or(0, |current| current.name)
}

#[handles(glCreateProgram, glCreateProgramObjectARB; immediate)]
pub fn create_program(ctx: &mut Context) -> GlResult<GLuint> {
    let name = ctx.shared.glsl.lock().create_program()?;
    forget_label(ctx, GL_PROGRAM, name);
    Ok(name)
}

#[handles(glDeleteProgram; immediate)]
pub fn delete_program(ctx: &mut Context, program: GLuint) -> GlResult {
    if program == 0 { Ok(()) } else { ctx.shared.glsl.lock().delete_program(program) }
}

#[handles(glIsProgram; immediate)]
pub fn is_program(ctx: &mut Context, program: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.glsl.lock().is_program(program))
}

#[handles(glAttachShader, glAttachObjectARB; immediate)]
pub fn attach_shader(ctx: &mut Context, program: GLuint, shader: GLuint) -> GlResult {
    ctx.shared.glsl.lock().attach(program, shader)
}

#[handles(glDetachShader, glDetachObjectARB; immediate)]
pub fn detach_shader(ctx: &mut Context, program: GLuint, shader: GLuint) -> GlResult {
    ctx.shared.glsl.lock().detach(program, shader)
}

#[handles(glUseProgram, glUseProgramObjectARB; recorded)]
pub fn use_program(ctx: &mut Context, program: GLuint) -> GlResult {
    ctx.use_program(program)
}

#[handles(glBindAttribLocation, glBindAttribLocationARB; immediate)]
pub unsafe fn bind_attrib_location(ctx: &mut Context, program: GLuint, index: GLuint, name: *const GLchar) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    let bindings = &mut objects.program(program)?.bindings.attributes;
    // SAFETY: the caller passes a string.
    let name = unsafe { client_string(name, NULL_TERMINATED) }?;
    let index = index as usize;
    require!(index < GENERIC_ATTRIBUTES, GL_INVALID_VALUE, "index {index} is not below {GENERIC_ATTRIBUTES}");
    require!(!name.starts_with(b"gl_"), GL_INVALID_OPERATION, "a built-in attribute cannot be bound");
    bindings.insert(name.into(), index);
    Ok(())
}

#[handles(glLinkProgram, glLinkProgramARB; immediate)]
pub fn link_program(ctx: &mut Context, program: GLuint) -> GlResult {
    let outcome = link_attached_shaders(ctx, program)?;
    let linked = outcome.output.map(|executable| Arc::new(Linked::new(executable)));
    // A program that is in use takes the new executable at once, and keeps the old one if linking failed.
    if let Some(linked) = &linked
        && let Some(current) = &mut ctx.glsl.current
        && current.name == program
    {
        current.linked = linked.clone();
    }
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.program(program)?;
    object.linked = linked;
    object.log = outcome.log;
    object.is_valid = false;
    Ok(())
}

fn link_attached_shaders(ctx: &Context, program: GLuint) -> GlResult<Outcome<Executable>> {
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.program(program)?;
    let bindings = object.bindings.clone();
    let mut units = Vec::new();
    for shader in object.shaders.clone() {
        match &objects.shader(shader)?.unit {
            Some(unit) => units.push(unit.clone()),
            None => return Ok(Outcome::failure(&format!("shader {shader} is not compiled"))),
        }
    }
    // Other threads go on using shaders while this one links.
    drop(objects);
    Ok(glsl::link(&units, &bindings)?)
}

#[handles(glValidateProgram, glValidateProgramARB; immediate)]
pub fn validate_program(ctx: &mut Context, program: GLuint) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.program(program)?;
    let verdict = object.require_linked().and_then(|linked| linked.check_samplers());
    object.is_valid = verdict.is_ok();
    // A failed link's log says more than this could.
    if object.linked.is_some() || object.log.is_empty() {
        object.log = match verdict {
            Ok(()) => String::new(),
            Err(error) => format!("error: {}\n", error.message()),
        };
    }
    Ok(())
}

#[handles(glGetProgramiv; immediate)]
pub fn get_program(ctx: &mut Context, program: GLuint, pname: GLenum) -> GlResult<Values> {
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.program(program)?;
    Ok(match pname {
        GL_DELETE_STATUS => object.is_deleted.into(),
        GL_LINK_STATUS => object.linked.is_some().into(),
        GL_VALIDATE_STATUS => object.is_valid.into(),
        GL_INFO_LOG_LENGTH => buffer_size(object.log.len()),
        GL_ATTACHED_SHADERS => object.shaders.len().into(),
        GL_ACTIVE_ATTRIBUTES => active_attributes(object).len().into(),
        GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => longest_name(active_attributes(object)),
        GL_ACTIVE_UNIFORMS => active_uniforms(object).len().into(),
        GL_ACTIVE_UNIFORM_MAX_LENGTH => longest_name(active_uniforms(object)),
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(glGetProgramInfoLog; immediate)]
pub unsafe fn get_program_info_log(
    ctx: &mut Context,
    program: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    log: *mut GLchar,
) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    let text = &objects.program(program)?.log;
    // SAFETY: `log` has room for `capacity` bytes, and `length` is null or writable.
    unsafe { store_string(text.as_bytes(), capacity, length, log) }
}

#[handles(glGetAttachedShaders; immediate)]
pub unsafe fn get_attached_shaders(
    ctx: &mut Context,
    program: GLuint,
    capacity: GLsizei,
    count: *mut GLsizei,
    shaders: *mut GLuint,
) -> GlResult {
    let mut attached = ctx.shared.glsl.lock().program(program)?.shaders.clone();
    attached.truncate(non_negative("maxCount", capacity)?);
    // SAFETY: `shaders` has room for `capacity` names, and `count` is null or writable.
    unsafe {
        client_slice_mut(shaders, attached.len())?.copy_from_slice(&attached);
        Values::from(attached.len()).store(count);
    }
    Ok(())
}
