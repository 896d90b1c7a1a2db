//! Shader objects (OpenGL 2.1, section 2.15.1).

use super::features::language_support;
use super::{NULL_TERMINATED, buffer_size};
use crate::api::prelude::*;
use crate::context::glsl::Compiled;
use crate::shader::glsl::{self, Outcome, SourceText};
use crate::shader::stage_kind::ShaderStage;
use std::sync::Arc;

fn shader_type(stage: ShaderStage) -> GLenum {
    match stage {
        ShaderStage::Vertex => GL_VERTEX_SHADER,
        ShaderStage::Geometry => GL_GEOMETRY_SHADER,
        ShaderStage::Fragment => GL_FRAGMENT_SHADER,
    }
}

#[handles(glCreateShader, glCreateShaderObjectARB; immediate)]
pub fn create_shader(ctx: &mut Context, kind: GLenum) -> GlResult<GLuint> {
    let Some(stage) = ShaderStage::ALL.into_iter().find(|&stage| shader_type(stage) == kind) else {
        return Err(bad_enum("type", kind));
    };
    let name = ctx.shared.glsl.lock().create_shader(stage)?;
    forget_label(ctx, GL_SHADER, name);
    Ok(name)
}

#[handles(glDeleteShader; immediate)]
pub fn delete_shader(ctx: &mut Context, shader: GLuint) -> GlResult {
    if shader == 0 { Ok(()) } else { ctx.shared.glsl.lock().delete_shader(shader) }
}

#[handles(glIsShader; immediate)]
pub fn is_shader(ctx: &mut Context, shader: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.glsl.lock().is_shader(shader))
}

#[handles(glShaderSource, glShaderSourceARB; immediate)]
pub unsafe fn shader_source(
    ctx: &mut Context,
    shader: GLuint,
    count: GLsizei,
    strings: *const *const GLchar,
    lengths: *const GLint,
) -> GlResult {
    ctx.shared.glsl.lock().shader(shader)?;
    let count = non_negative("count", count)?;
    // SAFETY: the caller passes `count` strings.
    let strings = unsafe { client_slice(strings, count) }?;
    // SAFETY: the caller passes as many lengths, or null.
    let lengths = unsafe { client_slice(lengths, count) }.unwrap_or_default();
    let mut source = SourceText::default();
    for (index, &string) in strings.iter().enumerate() {
        require!(!string.is_null(), GL_INVALID_OPERATION, "string {index} is null");
        let length = lengths.get(index).copied().unwrap_or(NULL_TERMINATED);
        // SAFETY: a string has its length, or ends with a zero if that is negative.
        let text = unsafe { client_string(string, length) }?;
        source.push(text)?;
    }
    ctx.shared.glsl.lock().shader(shader)?.source = Some(Arc::new(source));
    Ok(())
}

#[handles(glCompileShader, glCompileShaderARB; immediate)]
pub fn compile_shader(ctx: &mut Context, shader: GLuint) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.shader(shader)?;
    let stage = object.stage;
    let source = object.source.clone();
    // Other threads go on using shaders while this one compiles.
    drop(objects);

    let outcome = match &source {
        Some(source) => glsl::compile(stage, source, language_support(&ctx.capabilities.profile))?,
        None => Outcome::failure("the shader has no source"),
    };

    let mut objects = ctx.shared.glsl.lock();
    let object = objects.shader(shader)?;
    object.compiled = source.zip(outcome.output).map(|(source, unit)| Compiled { source, unit: Arc::new(unit) });
    object.log = outcome.log;
    Ok(())
}

#[handles(glGetShaderiv; immediate)]
pub fn get_shader(ctx: &mut Context, shader: GLuint, pname: GLenum) -> GlResult<Values> {
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.shader(shader)?;
    Ok(match pname {
        GL_SHADER_TYPE => shader_type(object.stage).into(),
        GL_DELETE_STATUS => object.is_deleted.into(),
        GL_COMPILE_STATUS => object.compiled.is_some().into(),
        GL_INFO_LOG_LENGTH => buffer_size(object.log.len()),
        GL_SHADER_SOURCE_LENGTH => object.source.as_ref().map_or(0, |source| source.bytes().len() + 1).into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(glGetShaderInfoLog; immediate)]
pub unsafe fn get_shader_info_log(
    ctx: &mut Context,
    shader: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    log: *mut GLchar,
) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    let text = &objects.shader(shader)?.log;
    // SAFETY: `log` has room for `capacity` bytes, and `length` is null or writable.
    unsafe { store_string(text.as_bytes(), capacity, length, log) }
}

#[handles(glGetShaderSource, glGetShaderSourceARB; immediate)]
pub unsafe fn get_shader_source(
    ctx: &mut Context,
    shader: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    source: *mut GLchar,
) -> GlResult {
    let text = ctx.shared.glsl.lock().shader(shader)?.source.clone().unwrap_or_default();
    // SAFETY: `source` has room for `capacity` bytes, and `length` is null or writable.
    unsafe { store_string(text.bytes(), capacity, length, source) }
}

/// The compiler holds nothing between calls.
#[handles(glReleaseShaderCompiler; immediate)]
pub fn release_shader_compiler(_ctx: &mut Context) -> GlResult {
    Ok(())
}

/// Every precision has 32 bits.
#[handles(glGetShaderPrecisionFormat; immediate)]
pub unsafe fn get_shader_precision_format(
    _ctx: &mut Context,
    kind: GLenum,
    precision_type: GLenum,
    range: *mut GLint,
    precision: *mut GLint,
) -> GlResult {
    if !matches!(kind, GL_VERTEX_SHADER | GL_FRAGMENT_SHADER) {
        return Err(bad_enum("shadertype", kind));
    }
    let is_float = match precision_type {
        GL_LOW_FLOAT | GL_MEDIUM_FLOAT | GL_HIGH_FLOAT => true,
        GL_LOW_INT | GL_MEDIUM_INT | GL_HIGH_INT => false,
        _ => return Err(bad_enum("precisiontype", precision_type)),
    };
    // The binary logarithms of the most negative and the most positive number, rounded down.
    let exponents = if is_float { [127, 127] } else { [31, 30] };
    let fraction_bits = if is_float { f32::MANTISSA_DIGITS - 1 } else { 0 };
    // SAFETY: `range` has room for two numbers and `precision` for one, unless they are null.
    unsafe {
        Values::from(exponents).store(range);
        Values::from(fraction_bits).store(precision);
    }
    Ok(())
}
