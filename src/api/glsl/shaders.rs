//! Shader objects.

use super::buffer_size;
use crate::api::prelude::*;
use crate::memory::OutOfMemory;
use crate::shader::glsl::{self, ShaderKind};
use std::sync::Arc;

const KINDS: [(GLenum, ShaderKind); 2] =
    [(GL_VERTEX_SHADER, ShaderKind::Vertex), (GL_FRAGMENT_SHADER, ShaderKind::Fragment)];

#[handles(glCreateShader, glCreateShaderObjectARB; immediate)]
pub fn create_shader(ctx: &mut Context, kind: GLenum) -> GlResult<GLuint> {
    let (_, kind) = KINDS.into_iter().find(|&(known, _)| known == kind).ok_or_else(|| bad_enum("type", kind))?;
    let name = ctx.shared.glsl.lock().create_shader(kind)?;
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
    // SAFETY: the caller passes `count` strings, and as many lengths or none.
    let (strings, lengths) =
        unsafe { (client_slice(strings, count)?, client_slice(lengths, count).unwrap_or_default()) };
    let mut source = Vec::new();
    for (index, &string) in strings.iter().enumerate() {
        require!(!string.is_null(), GL_INVALID_OPERATION, "string {index} is null");
        // SAFETY: a string has its length, or ends with a zero if it has none.
        let text = unsafe { client_string(string, lengths.get(index).copied().unwrap_or(-1)) }?;
        // Some programs count the final zero in the length.
        let text = text.split(|&byte| byte == 0).next().unwrap_or(text);
        source.try_reserve(text.len()).map_err(|_| OutOfMemory)?;
        source.extend_from_slice(text);
    }
    ctx.shared.glsl.lock().shader(shader)?.source = Some(Arc::new(source));
    Ok(())
}

#[handles(glCompileShader, glCompileShaderARB; immediate)]
pub fn compile_shader(ctx: &mut Context, shader: GLuint) -> GlResult {
    let (kind, source) = ctx.shared.glsl.lock().shader(shader).map(|object| (object.kind, object.source.clone()))?;
    let (unit, log) = match source {
        Some(source) => glsl::compile(kind, &source)?,
        None => (None, "error: the shader has no source\n".into()),
    };
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.shader(shader)?;
    (object.unit, object.log) = (unit.map(Arc::new), log);
    Ok(())
}

#[handles(glGetShaderiv; immediate)]
pub fn get_shader(ctx: &mut Context, shader: GLuint, pname: GLenum) -> GlResult<Values> {
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.shader(shader)?;
    Ok(match pname {
        GL_SHADER_TYPE => KINDS[object.kind as usize].0.into(),
        GL_DELETE_STATUS => object.is_deleted.into(),
        GL_COMPILE_STATUS => object.unit.is_some().into(),
        GL_INFO_LOG_LENGTH => buffer_size(object.log.len()),
        GL_SHADER_SOURCE_LENGTH => object.source.as_ref().map_or(0, |source| source.len() + 1).into(),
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
    // SAFETY: the pointers are as the specification requires.
    unsafe { store_string(ctx.shared.glsl.lock().shader(shader)?.log.as_bytes(), capacity, length, log) }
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
    // SAFETY: the pointers are as the specification requires.
    unsafe { store_string(&text, capacity, length, source) }
}
