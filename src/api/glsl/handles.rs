//! The commands of ARB_shader_objects that take either kind of object.

use super::{programs, shaders};
use crate::api::prelude::*;

fn is_program(ctx: &Context, object: GLuint) -> bool {
    ctx.shared.glsl.lock().is_program(object)
}

#[handles(glDeleteObjectARB; immediate)]
pub fn delete_object(ctx: &mut Context, object: GLuint) -> GlResult {
    if is_program(ctx, object) { programs::delete_program(ctx, object) } else { shaders::delete_shader(ctx, object) }
}

#[handles(glGetHandleARB; immediate)]
pub fn get_handle(ctx: &mut Context, pname: GLenum) -> GlResult<GLuint> {
    if pname == GL_PROGRAM_OBJECT_ARB { Ok(programs::current_name(ctx)) } else { Err(bad_enum("pname", pname)) }
}

#[handles(glGetObjectParameterfvARB, glGetObjectParameterivARB; immediate)]
pub fn get_object_parameter(ctx: &mut Context, object: GLuint, pname: GLenum) -> GlResult<Values> {
    if is_program(ctx, object) {
        return match pname {
            GL_OBJECT_TYPE_ARB => Ok(GL_PROGRAM_OBJECT_ARB.into()),
            _ => programs::get_program(ctx, object, pname),
        };
    }
    ctx.shared.glsl.lock().shader(object)?;
    match pname {
        GL_OBJECT_TYPE_ARB => Ok(GL_SHADER_OBJECT_ARB.into()),
        _ => shaders::get_shader(ctx, object, pname),
    }
}

#[handles(glGetInfoLogARB; immediate)]
pub unsafe fn get_info_log(
    ctx: &mut Context,
    object: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    log: *mut GLchar,
) -> GlResult {
    let get = if is_program(ctx, object) { programs::get_program_info_log } else { shaders::get_shader_info_log };
    // SAFETY: the same arguments, with the same promises.
    unsafe { get(ctx, object, capacity, length, log) }
}

#[handles(glGetAttachedObjectsARB; immediate)]
pub unsafe fn get_attached_objects(
    ctx: &mut Context,
    program: GLuint,
    capacity: GLsizei,
    count: *mut GLsizei,
    objects: *mut GLuint,
) -> GlResult {
    // SAFETY: the same arguments, with the same promises.
    unsafe { programs::get_attached_shaders(ctx, program, capacity, count, objects) }
}
