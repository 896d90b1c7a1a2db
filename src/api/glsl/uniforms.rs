//! The `glUniform` commands.

use crate::api::prelude::*;
use crate::context::glsl::UniformWords;
use crate::shader::glsl::limits::UNIFORM_COMPONENTS;
use crate::shader::glsl::{self, Numeric};
use bytemuck::{Pod, cast_slice};

/// `GLfloat` or `GLint`.
pub trait Component: Scalar + Pod {
    const SCALAR: glsl::Scalar = if Self::IS_SIGNED_INTEGER { glsl::Scalar::Int } else { glsl::Scalar::Float };
}
impl Component for GLfloat {}
impl Component for GLint {}

fn set(ctx: &mut Context, location: GLint, shape: Numeric, words: &[u32]) -> GlResult {
    let Some(current) = &ctx.glsl.current else { return Err(gl_error!(GL_INVALID_OPERATION, "no program is in use")) };
    if location != -1 && current.linked.set_uniform(location, UniformWords { shape, words })? {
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
    let count = non_negative("count", count)?.min(if location == -1 { 0 } else { UNIFORM_COMPONENTS / shape.words() });
    // SAFETY: the caller's promise.
    Ok(cast_slice(unsafe { client_slice(values, count * shape.words()) }?).to_vec())
}

#[handles(
    glUniform1f, glUniform1i, glUniform2f, glUniform2i, glUniform3f, glUniform3i, glUniform4f, glUniform4i,
    glUniform1fARB, glUniform1iARB, glUniform2fARB, glUniform2iARB, glUniform3fARB, glUniform3iARB, glUniform4fARB,
    glUniform4iARB;
    recorded
)]
pub fn uniform<T: Component, const N: usize>(ctx: &mut Context, location: GLint, value: [T; N]) -> GlResult {
    set(ctx, location, Numeric { scalar: T::SCALAR, columns: 1, rows: N }, cast_slice(&value))
}

#[handles(
    glUniform1fv, glUniform1iv, glUniform2fv, glUniform2iv, glUniform3fv, glUniform3iv, glUniform4fv, glUniform4iv,
    glUniform1fvARB, glUniform1ivARB, glUniform2fvARB, glUniform2ivARB, glUniform3fvARB, glUniform3ivARB,
    glUniform4fvARB, glUniform4ivARB;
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
    _ctx: &mut Context,
    location: GLint,
    count: GLsizei,
    is_transposed: bool,
    values: *const GLfloat,
) -> GlResult<impl Command + use<COLUMNS, ROWS>> {
    let shape = Numeric { scalar: glsl::Scalar::Float, columns: COLUMNS, rows: ROWS };
    // SAFETY: the caller passes `count` matrices.
    let mut words = unsafe { copy_values(location, count, shape, values) }?;
    if is_transposed {
        let by_column = |index: usize| index % ROWS * COLUMNS + index / ROWS;
        words = words
            .chunks(shape.words())
            .flat_map(|rows| (0..rows.len()).map(move |index| rows[by_column(index)]))
            .collect();
    }
    Ok(move |ctx: &mut Context| set(ctx, location, shape, &words))
}
