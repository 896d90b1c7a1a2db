//! Program objects (OpenGL 2.1, section 2.15.2).

use super::blocks::active_blocks;
use super::captured_varyings::{capture_mode, captured_varyings};
use super::features::has_several_shaders_per_stage;
use super::reflection::{active_attributes, active_uniforms, longest_name};
use super::{NULL_TERMINATED, buffer_size};
use crate::api::prelude::*;
use crate::context::glsl::ProgramObject;
use crate::shader::interface::{GENERIC_ATTRIBUTES, InputPrimitive, OutputPrimitive};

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
    let mut objects = ctx.shared.glsl.lock();
    if !has_several_shaders_per_stage(&ctx.capabilities.profile) {
        let attached = objects.program(program)?.shaders.clone();
        let stage = objects.shader(shader)?.stage;
        for other in attached {
            require!(objects.shader(other)?.stage != stage, GL_INVALID_OPERATION, "a {stage} shader is attached");
        }
    }
    objects.attach(program, shader)
}

#[handles(glDetachShader, glDetachObjectARB; immediate)]
pub fn detach_shader(ctx: &mut Context, program: GLuint, shader: GLuint) -> GlResult {
    ctx.shared.glsl.lock().detach(program, shader)
}

#[handles(glUseProgram, glUseProgramObjectARB; recorded)]
pub fn use_program(ctx: &mut Context, program: GLuint) -> GlResult {
    require!(!ctx.is_capturing(), GL_INVALID_OPERATION, "transform feedback is active and not paused");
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
        GL_ACTIVE_UNIFORM_BLOCKS => active_blocks(object).len().into(),
        GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => {
            buffer_size(active_blocks(object).iter().map(|block| block.name.len()).max().unwrap_or(0))
        }
        GL_TRANSFORM_FEEDBACK_BUFFER_MODE => capture_mode(object).into(),
        GL_TRANSFORM_FEEDBACK_VARYINGS => captured_varyings(object).len().into(),
        GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => longest_name(captured_varyings(object)),
        GL_GEOMETRY_VERTICES_OUT | GL_GEOMETRY_INPUT_TYPE | GL_GEOMETRY_OUTPUT_TYPE => geometry_layout(object, pname)?,
        GL_PROGRAM_BINARY_RETRIEVABLE_HINT => object.is_retrievable.into(),
        GL_PROGRAM_BINARY_LENGTH => match &object.linked {
            Some(linked) => linked.inputs.to_binary()?.len().into(),
            None => 0.into(),
        },
        _ => return Err(bad_enum("pname", pname)),
    })
}

fn geometry_layout(program: &ProgramObject, pname: GLenum) -> GlResult<Values> {
    let Some(layout) = &program.require_linked()?.executable.geometry else {
        return Err(gl_error!(GL_INVALID_OPERATION, "the program has no geometry shader"));
    };
    let input = match layout.input {
        InputPrimitive::Points => GL_POINTS,
        InputPrimitive::Lines => GL_LINES,
        InputPrimitive::LinesAdjacency => GL_LINES_ADJACENCY,
        InputPrimitive::Triangles => GL_TRIANGLES,
        InputPrimitive::TrianglesAdjacency => GL_TRIANGLES_ADJACENCY,
    };
    let output = match layout.output {
        OutputPrimitive::Points => GL_POINTS,
        OutputPrimitive::LineStrip => GL_LINE_STRIP,
        OutputPrimitive::TriangleStrip => GL_TRIANGLE_STRIP,
    };
    Ok(match pname {
        GL_GEOMETRY_INPUT_TYPE => input.into(),
        GL_GEOMETRY_OUTPUT_TYPE => output.into(),
        _ => layout.max_vertices.into(),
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
