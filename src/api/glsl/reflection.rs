//! Questions about a program's attributes and uniforms.

use super::buffer_size;
use crate::api::prelude::*;
use crate::context::glsl::ProgramObject;
use crate::image::texture::Target;
use crate::shader::glsl::{Executable, Numeric, Sampler, Scalar, Type};

pub(super) struct Active<'a> {
    name: &'a str,
    ty: &'a Type,
    /// `None` unless it is an array.
    length: Option<usize>,
}

impl Active<'_> {
    fn name_suffix(&self) -> &'static str {
        if self.length.is_some() { "[0]" } else { "" }
    }

    /// # Safety
    /// Each pointer is null or writable, and `name` has room for `capacity` bytes.
    unsafe fn write(
        &self,
        capacity: GLsizei,
        length: *mut GLsizei,
        size: *mut GLint,
        ty: *mut GLenum,
        name: *mut GLchar,
    ) -> GlResult {
        // SAFETY: the caller's promise.
        unsafe {
            store_string([self.name, self.name_suffix()].concat().as_bytes(), capacity, length, name)?;
            Values::from(self.length.unwrap_or(1)).store(size);
            Values::from(type_name(self.ty)).store(ty);
        }
        Ok(())
    }
}

pub(super) fn active_attributes(program: &ProgramObject) -> impl ExactSizeIterator<Item = Active<'_>> {
    let attributes = program.linked.as_ref().map_or(&[][..], |linked| &linked.executable.attributes);
    attributes.iter().map(|attribute| Active { name: &attribute.name, ty: &attribute.ty, length: None })
}

pub(super) fn active_uniforms(program: &ProgramObject) -> impl ExactSizeIterator<Item = Active<'_>> {
    let uniforms = program.linked.as_ref().map_or(&[][..], |linked| &linked.executable.uniforms.active);
    uniforms.iter().map(|uniform| Active { name: &uniform.name, ty: &uniform.ty, length: uniform.length })
}

pub(super) fn longest_name<'a>(variables: impl Iterator<Item = Active<'a>>) -> Values {
    buffer_size(variables.map(|variable| variable.name.len() + variable.name_suffix().len()).max().unwrap_or(0))
}

fn type_name(ty: &Type) -> GLenum {
    const VECTORS: [[GLenum; 4]; 3] = [
        [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
        [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
        [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
    ];
    const MATRICES: [[GLenum; 3]; 3] = [
        [GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
        [GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
        [GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
    ];
    match *ty {
        Type::Numeric(Numeric { scalar, columns: 1, rows }) => VECTORS[scalar as usize][rows - 1],
        Type::Numeric(Numeric { columns, rows, .. }) => MATRICES[columns - 2][rows - 2],
        Type::Sampler(Sampler { target, is_shadow }) => match (target, is_shadow) {
            (Target::D1, false) => GL_SAMPLER_1D,
            (Target::D1, true) => GL_SAMPLER_1D_SHADOW,
            (Target::D2, false) => GL_SAMPLER_2D,
            (Target::D2, true) => GL_SAMPLER_2D_SHADOW,
            (Target::D3, _) => GL_SAMPLER_3D,
            (Target::Cube, _) => GL_SAMPLER_CUBE,
            (Target::Rectangle, false) => GL_SAMPLER_2D_RECT_ARB,
            (Target::Rectangle, true) => GL_SAMPLER_2D_RECT_SHADOW_ARB,
        },
        _ => GL_NONE,
    }
}

fn nth<'a>(mut variables: impl Iterator<Item = Active<'a>>, index: GLuint) -> GlResult<Active<'a>> {
    variables.nth(index as usize).ok_or_else(|| gl_error!(GL_INVALID_VALUE, "no active variable has index {index}"))
}

#[handles(glGetActiveAttrib, glGetActiveAttribARB; immediate)]
pub unsafe fn get_active_attrib(
    ctx: &mut Context,
    program: GLuint,
    index: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    size: *mut GLint,
    ty: *mut GLenum,
    name: *mut GLchar,
) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    // SAFETY: the pointers are as the specification requires.
    unsafe { nth(active_attributes(objects.program(program)?), index)?.write(capacity, length, size, ty, name) }
}

#[handles(glGetActiveUniform, glGetActiveUniformARB; immediate)]
pub unsafe fn get_active_uniform(
    ctx: &mut Context,
    program: GLuint,
    index: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    size: *mut GLint,
    ty: *mut GLenum,
    name: *mut GLchar,
) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    // SAFETY: the pointers are as the specification requires.
    unsafe { nth(active_uniforms(objects.program(program)?), index)?.write(capacity, length, size, ty, name) }
}

/// Reports an error itself, because the answer is then -1 rather than the boundary's 0.
///
/// # Safety
/// `name` is null or a string.
unsafe fn locate(
    ctx: &mut Context,
    command: &str,
    program: GLuint,
    name: *const GLchar,
    find: fn(&Executable, &str) -> Option<usize>,
) -> GLint {
    let linked = ctx.shared.glsl.lock().program(program).and_then(|object| object.require_linked().cloned());
    let linked = linked.map_err(|error| ctx.report(command, error)).ok();
    // SAFETY: the caller's promise.
    let name = unsafe { client_string(name, -1) }.ok().and_then(|name| str::from_utf8(name).ok());
    linked.zip(name).and_then(|(linked, name)| find(&linked.executable, name)).map_or(-1, |location| location as GLint)
}

#[handles(glGetAttribLocation, glGetAttribLocationARB; immediate)]
pub unsafe fn get_attrib_location(ctx: &mut Context, program: GLuint, name: *const GLchar) -> GlResult<GLint> {
    let find =
        |executable: &Executable, name: &str| executable.attributes.iter().find(|known| *known.name == *name)?.location;
    // SAFETY: the caller passes a string.
    Ok(unsafe { locate(ctx, "glGetAttribLocation", program, name, find) })
}

#[handles(glGetUniformLocation, glGetUniformLocationARB; immediate)]
pub unsafe fn get_uniform_location(ctx: &mut Context, program: GLuint, name: *const GLchar) -> GlResult<GLint> {
    let find = |executable: &Executable, name: &str| executable.uniforms.location(name);
    // SAFETY: the caller passes a string.
    Ok(unsafe { locate(ctx, "glGetUniformLocation", program, name, find) })
}

#[handles(glGetUniformfv, glGetUniformiv, glGetUniformfvARB, glGetUniformivARB; immediate)]
pub fn get_uniform(ctx: &mut Context, program: GLuint, location: GLint) -> GlResult<Values> {
    let linked = ctx.shared.glsl.lock().program(program)?.require_linked()?.clone();
    let (uniform, range) = linked.uniform_at(location)?;
    let is_float = uniform.ty.numeric().is_some_and(|numeric| numeric.scalar == Scalar::Float);
    let number = |&bits: &u32| if is_float { f64::from(f32::from_bits(bits)) } else { f64::from(bits as i32) };
    Ok(Values::list(linked.words()[range][..uniform.ty.words()].iter().map(number)))
}
