//! Questions about a program's attributes and uniforms (OpenGL 2.1, sections 2.15.3 and 6.1.14).

use super::type_enums::type_enum;
use super::{NO_LOCATION, NULL_TERMINATED, buffer_size};
use crate::api::prelude::*;
use crate::context::glsl::ProgramObject;
use crate::shader::glsl::{Executable, ScalarType, Type, Uniform};

/// An attribute, a uniform or a captured varying, as `glGetActiveAttrib` and its kin describe it.
pub(super) struct ActiveVariable<'a> {
    name: &'a str,
    suffix: &'static str,
    /// That of one element.
    ty: &'a Type,
    size: usize,
}

impl<'a> ActiveVariable<'a> {
    pub fn new(name: &'a str, ty: &'a Type) -> Self {
        Self { name, suffix: "", ty: ty.without_array(), size: ty.array_length().unwrap_or(1) }
    }

    /// An array of uniforms goes by the name of its first element.
    pub fn of_uniform(Uniform { name, ty, length, .. }: &'a Uniform) -> Self {
        Self { name, suffix: if length.is_some() { "[0]" } else { "" }, ty, size: length.unwrap_or(1) }
    }

    pub fn full_name(&self) -> String {
        [self.name, self.suffix].concat()
    }

    /// # Safety
    /// Each pointer is null or writable, and `name` has room for `capacity` bytes.
    pub unsafe fn write(
        &self,
        capacity: GLsizei,
        length: *mut GLsizei,
        size: *mut GLint,
        ty: *mut GLenum,
        name: *mut GLchar,
    ) -> GlResult {
        // SAFETY: the caller's promise.
        unsafe {
            store_string(self.full_name().as_bytes(), capacity, length, name)?;
            Values::from(self.size).store(size);
            Values::from(type_enum(self.ty)).store(ty);
        }
        Ok(())
    }
}

pub(super) fn active_attributes(program: &ProgramObject) -> impl ExactSizeIterator<Item = ActiveVariable<'_>> {
    let attributes = program.linked.as_ref().map_or(&[][..], |linked| &linked.executable.attributes);
    attributes.iter().map(|attribute| ActiveVariable::new(&attribute.name, &attribute.ty))
}

pub(super) fn active_uniforms(program: &ProgramObject) -> impl ExactSizeIterator<Item = ActiveVariable<'_>> {
    let uniforms = program.linked.as_ref().map_or(&[][..], |linked| &linked.executable.uniforms.active);
    uniforms.iter().map(ActiveVariable::of_uniform)
}

pub(super) fn longest_name<'a>(variables: impl Iterator<Item = ActiveVariable<'a>>) -> Values {
    let lengths = variables.map(|variable| variable.name.len() + variable.suffix.len());
    buffer_size(lengths.max().unwrap_or(0))
}

pub(super) fn nth<'a>(
    mut variables: impl Iterator<Item = ActiveVariable<'a>>,
    index: GLuint,
) -> GlResult<ActiveVariable<'a>> {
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

/// `None` for a string that no variable can have as its name.
///
/// # Safety
/// `name` is null or a string, and stays readable for `'a`.
pub(super) unsafe fn client_name<'a>(name: *const GLchar) -> Option<&'a str> {
    // SAFETY: the caller's promise.
    str::from_utf8(unsafe { client_string(name, NULL_TERMINATED) }.ok()?).ok()
}

/// Has `find` look up a name. This reports errors itself, because a command that fails gives 0, which is a location.
///
/// # Safety
/// `name` is null or a string.
pub(super) unsafe fn locate(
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
    let Some(name) = (unsafe { client_name(name) }) else { return NO_LOCATION };
    find(&linked.executable, name).map_or(NO_LOCATION, |location| location as GLint)
}

fn attribute_location(executable: &Executable, name: &str) -> Option<usize> {
    executable.attributes.iter().find_map(|attribute| attribute.location_of(name))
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

#[handles(
    glGetUniformfv, glGetUniformiv, glGetUniformuiv, glGetUniformfvARB, glGetUniformivARB, glGetUniformuivEXT;
    immediate
)]
pub fn get_uniform(ctx: &mut Context, program: GLuint, location: GLint) -> GlResult<Values> {
    Ok(Values::list(uniform_value(ctx, program, location)?))
}

#[handles(
    glGetnUniformfv, glGetnUniformiv, glGetnUniformuiv, glGetnUniformfvARB, glGetnUniformivARB, glGetnUniformuivARB,
    glGetnUniformdvARB, glGetnUniformfvEXT, glGetnUniformivEXT, glGetnUniformfvKHR, glGetnUniformivKHR,
    glGetnUniformuivKHR;
    immediate
)]
pub unsafe fn get_n_uniform<T: Answer>(
    ctx: &mut Context,
    program: GLuint,
    location: GLint,
    capacity: GLsizei,
    params: *mut T,
) -> GlResult {
    let numbers = uniform_value(ctx, program, location)?;
    let size = numbers.len() * size_of::<T>();
    let fits = usize::try_from(capacity).is_ok_and(|capacity| size <= capacity);
    require!(fits, GL_INVALID_OPERATION, "bufSize {capacity} is less than the uniform's {size} bytes");
    // SAFETY: `params` is null or has room for `capacity` bytes.
    unsafe { Values::list(numbers).store(params) };
    Ok(())
}

/// The components of the element at a location.
fn uniform_value(ctx: &Context, program: GLuint, location: GLint) -> GlResult<Vec<f64>> {
    let linked = ctx.shared.glsl.lock().linked(program)?;
    let (uniform, range) = linked.uniform_at(location)?;
    let number = |&bits: &u32| match uniform.ty.scalar_type() {
        Some(ScalarType::Float) => f64::from(f32::from_bits(bits)),
        Some(ScalarType::Uint) => f64::from(bits),
        _ => f64::from(bits as i32),
    };
    let words = linked.words();
    Ok(words[range.start..][..uniform.ty.words()].iter().map(number).collect())
}
