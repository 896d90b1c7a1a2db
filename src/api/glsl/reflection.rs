//! Questions about a program's attributes and uniforms (OpenGL 2.1, sections 2.15.3 and 6.1.14).

use super::{NO_LOCATION, NULL_TERMINATED, buffer_size};
use crate::api::prelude::*;
use crate::context::glsl::ProgramObject;
use crate::image::texture::Target;
use crate::shader::glsl::{Executable, Numeric, SamplerType, ScalarType, Type};

// These are of OpenGL 3.0, and `crate::gl` has only the constants of what the library offers.
const GL_UNSIGNED_INT_VEC2: GLenum = 0x8DC6;
const GL_UNSIGNED_INT_VEC3: GLenum = 0x8DC7;
const GL_UNSIGNED_INT_VEC4: GLenum = 0x8DC8;

/// An attribute or a uniform, as `glGetActiveAttrib` and `glGetActiveUniform` describe it.
pub(super) struct ActiveVariable<'a> {
    name: &'a str,
    ty: &'a Type,
    /// `None` unless it is an array.
    length: Option<usize>,
}

impl ActiveVariable<'_> {
    /// An array goes by the name of its first element.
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
        let full_name = [self.name, self.name_suffix()].concat();
        // SAFETY: the caller's promise.
        unsafe {
            store_string(full_name.as_bytes(), capacity, length, name)?;
            Values::from(self.length.unwrap_or(1)).store(size);
            Values::from(type_enum(self.ty)).store(ty);
        }
        Ok(())
    }
}

pub(super) fn active_attributes(program: &ProgramObject) -> impl ExactSizeIterator<Item = ActiveVariable<'_>> {
    let attributes = program.linked.as_ref().map_or(&[][..], |linked| &linked.executable.attributes);
    attributes.iter().map(|attribute| {
        let length = if let Type::Array(_, length) = attribute.ty { length } else { None };
        ActiveVariable { name: &attribute.name, ty: attribute.ty.without_array(), length }
    })
}

pub(super) fn active_uniforms(program: &ProgramObject) -> impl ExactSizeIterator<Item = ActiveVariable<'_>> {
    let uniforms = program.linked.as_ref().map_or(&[][..], |linked| &linked.executable.uniforms.active);
    uniforms.iter().map(|uniform| ActiveVariable { name: &uniform.name, ty: &uniform.ty, length: uniform.length })
}

pub(super) fn longest_name<'a>(variables: impl Iterator<Item = ActiveVariable<'a>>) -> Values {
    let lengths = variables.map(|variable| variable.name.len() + variable.name_suffix().len());
    buffer_size(lengths.max().unwrap_or(0))
}

fn type_enum(ty: &Type) -> GLenum {
    match *ty {
        Type::Numeric(matrix) if matrix.is_matrix() => matrix_enum(matrix),
        Type::Numeric(vector) => vector_enum(vector),
        Type::Sampler(sampler) => sampler_enum(sampler),
        // The linker takes structures and arrays apart.
        Type::Void | Type::Struct(_) | Type::Array(..) => GL_NONE,
    }
}

fn vector_enum(vector: Numeric) -> GLenum {
    let by_size = match vector.scalar {
        ScalarType::Float => [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
        ScalarType::Int => [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
        ScalarType::Uint => [GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4],
        ScalarType::Bool => [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
    };
    by_size[vector.rows - 1]
}

fn matrix_enum(matrix: Numeric) -> GLenum {
    const BY_COLUMNS_AND_ROWS: [[GLenum; 3]; 3] = [
        [GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
        [GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
        [GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
    ];
    BY_COLUMNS_AND_ROWS[matrix.columns - 2][matrix.rows - 2]
}

fn sampler_enum(sampler: SamplerType) -> GLenum {
    match sampler.target {
        Target::D1 if sampler.is_shadow => GL_SAMPLER_1D_SHADOW,
        Target::D2 if sampler.is_shadow => GL_SAMPLER_2D_SHADOW,
        Target::Rectangle if sampler.is_shadow => GL_SAMPLER_2D_RECT_SHADOW_ARB,
        Target::D1 => GL_SAMPLER_1D,
        Target::D2 => GL_SAMPLER_2D,
        Target::D3 => GL_SAMPLER_3D,
        Target::Cube => GL_SAMPLER_CUBE,
        _ => GL_SAMPLER_2D_RECT_ARB,
    }
}

fn nth<'a>(mut variables: impl Iterator<Item = ActiveVariable<'a>>, index: GLuint) -> GlResult<ActiveVariable<'a>> {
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
    let variable = nth(active_attributes(objects.program(program)?), index)?;
    // SAFETY: each pointer is null or writable, and `name` has room for `capacity` bytes.
    unsafe { variable.write(capacity, length, size, ty, name) }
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
    let variable = nth(active_uniforms(objects.program(program)?), index)?;
    // SAFETY: each pointer is null or writable, and `name` has room for `capacity` bytes.
    unsafe { variable.write(capacity, length, size, ty, name) }
}

/// Has `find` look up a name. This reports errors itself, because a command that fails gives 0, which is a location.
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
    let linked = ctx.shared.glsl.lock().linked(program);
    let linked = match linked {
        Ok(linked) => linked,
        Err(error) => {
            ctx.report(command, error);
            return NO_LOCATION;
        }
    };
    // SAFETY: the caller's promise.
    let Ok(name) = (unsafe { client_string(name, NULL_TERMINATED) }) else { return NO_LOCATION };
    let Ok(name) = str::from_utf8(name) else { return NO_LOCATION };
    find(&linked.executable, name).map_or(NO_LOCATION, |location| location as GLint)
}

fn attribute_location(executable: &Executable, name: &str) -> Option<usize> {
    executable.attributes.iter().find(|attribute| *attribute.name == *name)?.location
}

fn uniform_location(executable: &Executable, name: &str) -> Option<usize> {
    executable.uniforms.location(name)
}

#[handles(glGetAttribLocation, glGetAttribLocationARB; immediate)]
pub unsafe fn get_attrib_location(ctx: &mut Context, program: GLuint, name: *const GLchar) -> GlResult<GLint> {
    // SAFETY: the caller passes a string.
    Ok(unsafe { locate(ctx, "glGetAttribLocation", program, name, attribute_location) })
}

#[handles(glGetUniformLocation, glGetUniformLocationARB; immediate)]
pub unsafe fn get_uniform_location(ctx: &mut Context, program: GLuint, name: *const GLchar) -> GlResult<GLint> {
    // SAFETY: the caller passes a string.
    Ok(unsafe { locate(ctx, "glGetUniformLocation", program, name, uniform_location) })
}

#[handles(glGetUniformfv, glGetUniformiv, glGetUniformfvARB, glGetUniformivARB; immediate)]
pub fn get_uniform(ctx: &mut Context, program: GLuint, location: GLint) -> GlResult<Values> {
    let linked = ctx.shared.glsl.lock().linked(program)?;
    let (uniform, range) = linked.uniform_at(location)?;
    let number = |&bits: &u32| match uniform.ty.scalar_type() {
        Some(ScalarType::Float) => f64::from(f32::from_bits(bits)),
        Some(ScalarType::Uint) => f64::from(bits),
        _ => f64::from(bits as i32),
    };
    let words = linked.words();
    let element = &words[range.start..][..uniform.ty.words()];
    Ok(Values::list(element.iter().map(number)))
}
