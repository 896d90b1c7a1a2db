//! The `glUniform` commands (OpenGL 2.1, section 2.15.3).

use super::NO_LOCATION;
use super::features::has_transposed_uniforms;
use crate::api::prelude::*;
use crate::context::glsl::UniformWords;
use crate::shader::glsl::limits::UNIFORM_COMPONENTS;
use crate::shader::glsl::{Numeric, ScalarType};
use bytemuck::{Pod, cast_slice};

/// A type in which values can be given.
pub trait Component: Scalar + Pod {
    const SCALAR: ScalarType;
}

impl Component for GLfloat {
    const SCALAR: ScalarType = ScalarType::Float;
}

impl Component for GLint {
    const SCALAR: ScalarType = ScalarType::Int;
}

impl Component for GLuint {
    const SCALAR: ScalarType = ScalarType::Uint;
}

fn set(ctx: &mut Context, location: GLint, shape: Numeric, words: &[u32]) -> GlResult {
    let Some(current) = &ctx.glsl.current else { return Err(gl_error!(GL_INVALID_OPERATION, "no program is in use")) };
    if location == NO_LOCATION {
        return Ok(());
    }
    let has_changed = current.linked.set_uniform(location, UniformWords { shape, words })?;
    if has_changed {
        ctx.glsl.note_uniform_change();
    }
    Ok(())
}

/// Copies `count` values, or as many of them as any uniform could hold.
///
/// # Safety
/// `values` is null or points to `count` values of this shape.
unsafe fn copy_values<T: Component>(
    location: GLint,
    count: GLsizei,
    shape: Numeric,
    values: *const T,
) -> GlResult<Vec<u32>> {
    let count = non_negative("count", count)?;
    // With no location to set, the pointer is not read.
    let most = if location == NO_LOCATION { 0 } else { UNIFORM_COMPONENTS / shape.words() };
    // SAFETY: the caller's promise.
    let components = unsafe { client_slice(values, count.min(most) * shape.words()) }?;
    Ok(cast_slice(components).to_vec())
}

#[handles(
    glUniform1f, glUniform1i, glUniform2f, glUniform2i, glUniform3f, glUniform3i, glUniform4f, glUniform4i,
    glUniform1fARB, glUniform1iARB, glUniform2fARB, glUniform2iARB, glUniform3fARB, glUniform3iARB, glUniform4fARB,
    glUniform4iARB, glUniform1ui, glUniform2ui, glUniform3ui, glUniform4ui, glUniform1uiEXT, glUniform2uiEXT,
    glUniform3uiEXT, glUniform4uiEXT;
    recorded
)]
pub fn uniform<T: Component, const N: usize>(ctx: &mut Context, location: GLint, value: [T; N]) -> GlResult {
    set(ctx, location, Numeric { scalar: T::SCALAR, columns: 1, rows: N }, cast_slice(&value))
}

#[handles(
    glUniform1fv, glUniform1iv, glUniform2fv, glUniform2iv, glUniform3fv, glUniform3iv, glUniform4fv, glUniform4iv,
    glUniform1fvARB, glUniform1ivARB, glUniform2fvARB, glUniform2ivARB, glUniform3fvARB, glUniform3ivARB,
    glUniform4fvARB, glUniform4ivARB, glUniform1uiv, glUniform2uiv, glUniform3uiv, glUniform4uiv, glUniform1uivEXT,
    glUniform2uivEXT, glUniform3uivEXT, glUniform4uivEXT;
    recorded
)]
pub unsafe fn uniform_v<T: Component, const N: usize>(
    _ctx: &mut Context,
    location: GLint,
    count: GLsizei,
    values: *const T,
) -> GlResult<impl Command + use<T, N>> {
    let shape = Numeric { scalar: T::SCALAR, columns: 1, rows: N };
    // SAFETY: the caller passes `count` values.
    let words = unsafe { copy_values(location, count, shape, values) }?;
    Ok(move |ctx: &mut Context| set(ctx, location, shape, &words))
}

#[handles(
    glUniformMatrix2fv, glUniformMatrix2x3fv, glUniformMatrix2x4fv, glUniformMatrix3fv, glUniformMatrix3x2fv,
    glUniformMatrix3x4fv, glUniformMatrix4fv, glUniformMatrix4x2fv, glUniformMatrix4x3fv, glUniformMatrix2fvARB,
    glUniformMatrix3fvARB, glUniformMatrix4fvARB;
    recorded
)]
pub unsafe fn uniform_matrix<const COLUMNS: usize, const ROWS: usize>(
    ctx: &mut Context,
    location: GLint,
    count: GLsizei,
    is_transposed: bool,
    values: *const GLfloat,
) -> GlResult<impl Command + use<COLUMNS, ROWS>> {
    let shape = Numeric { scalar: ScalarType::Float, columns: COLUMNS, rows: ROWS };
    // SAFETY: the caller passes `count` matrices.
    let mut words = unsafe { copy_values(location, count, shape, values) }?;
    if is_transposed {
        require!(has_transposed_uniforms(&ctx.capabilities.profile), GL_INVALID_VALUE, "transpose is not GL_FALSE");
        words = to_column_major(&words, shape);
    }
    Ok(move |ctx: &mut Context| set(ctx, location, shape, &words))
}

/// Reorders matrices that are given row by row.
fn to_column_major(words: &[u32], shape: Numeric) -> Vec<u32> {
    let mut reordered = Vec::with_capacity(words.len());
    for matrix in words.chunks(shape.words()) {
        for column in 0..shape.columns {
            reordered.extend(matrix.chunks(shape.columns).map(|row| row[column]));
        }
    }
    reordered
}
