//! Matrix commands (OpenGL 2.1, section 2.11.2).

use crate::api::prelude::*;
use crate::context::state::{MatrixMode, MatrixStack, PROGRAM_MATRICES};
use crate::shader::interface::TEXTURE_COORDS;
use glam::{DMat4, DQuat, DVec3, DVec4, Mat4};

/// Of every stack, the top included.
pub const MAX_DEPTH: usize = 64;

impl MatrixMode {
    pub fn to_gl(self) -> GLenum {
        match self {
            Self::Modelview => GL_MODELVIEW,
            Self::Projection => GL_PROJECTION,
            Self::Texture => GL_TEXTURE,
            Self::Color => GL_COLOR,
            Self::Program(index) => GL_MATRIX0_ARB + index as GLenum,
        }
    }
}

/// The active texture unit, if it has texture coordinates.
pub(in crate::api) fn active_coords(ctx: &Context) -> GlResult<usize> {
    let unit = ctx.textures.active_unit;
    require!(unit < TEXTURE_COORDS, GL_INVALID_OPERATION, "texture unit {unit} is not below GL_MAX_TEXTURE_COORDS");
    Ok(unit)
}

/// Borrows the stack of a mode, with `&` or `&mut`.
macro_rules! stack_of {
    ($ctx:expr, $mode:expr, $($borrow:tt)+) => {
        match $mode {
            MatrixMode::Modelview => $($borrow)+ *$ctx.state.modelview,
            MatrixMode::Projection => $($borrow)+ *$ctx.state.projection,
            MatrixMode::Texture => {
                let unit = active_coords($ctx)?;
                $($borrow)+ $ctx.state.texture_matrices[unit]
            }
            MatrixMode::Color => $($borrow)+ $ctx.state.color_matrix,
            MatrixMode::Program(index) => $($borrow)+ $ctx.state.program_matrices[index],
        }
    };
}

pub(super) fn stack(ctx: &Context, mode: MatrixMode) -> GlResult<&MatrixStack> {
    Ok(stack_of!(ctx, mode, &))
}

#[inline]
fn current(ctx: &mut Context) -> GlResult<&mut MatrixStack> {
    Ok(stack_of!(ctx, ctx.state.matrix_mode, &mut))
}

#[handles(glMatrixMode; recorded)]
pub fn matrix_mode(ctx: &mut Context, mode: GLenum) -> GlResult {
    ctx.state.matrix_mode = match mode {
        GL_MODELVIEW => MatrixMode::Modelview,
        GL_PROJECTION => MatrixMode::Projection,
        GL_TEXTURE => MatrixMode::Texture,
        GL_COLOR => MatrixMode::Color,
        GL_MATRIX0_ARB..=GL_MATRIX31_ARB => {
            let index = (mode - GL_MATRIX0_ARB) as usize;
            require!(
                index < PROGRAM_MATRICES,
                GL_INVALID_OPERATION,
                "matrix {index} is not below GL_MAX_PROGRAM_MATRICES_ARB"
            );
            MatrixMode::Program(index)
        }
        _ => return Err(bad_enum("mode", mode)),
    };
    Ok(())
}

#[handles(glPushMatrix; recorded)]
pub fn push_matrix(ctx: &mut Context) -> GlResult {
    let stack = current(ctx)?;
    require!(stack.below.len() + 1 < MAX_DEPTH, GL_STACK_OVERFLOW, "the stack already holds {MAX_DEPTH} matrices");
    stack.below.push(stack.top);
    Ok(())
}

#[handles(glPopMatrix; recorded)]
pub fn pop_matrix(ctx: &mut Context) -> GlResult {
    let stack = current(ctx)?;
    stack.top = stack.below.pop().ok_or_else(|| gl_error!(GL_STACK_UNDERFLOW, "the stack holds only one matrix"))?;
    Ok(())
}

fn load(ctx: &mut Context, matrix: DMat4) -> GlResult {
    current(ctx)?.top = matrix.as_mat4();
    Ok(())
}

fn multiply(ctx: &mut Context, matrix: DMat4) -> GlResult {
    current(ctx)?.change_top(|top| *top *= matrix);
    Ok(())
}

#[handles(glLoadIdentity; recorded)]
pub fn load_identity(ctx: &mut Context) -> GlResult {
    current(ctx).map(|stack| stack.top = Mat4::IDENTITY)
}

#[handles(glLoadMatrixd, glLoadMatrixf; recorded)]
pub fn load_matrix(ctx: &mut Context, columns: [f64; 16]) -> GlResult {
    load(ctx, DMat4::from_cols_array(&columns))
}

#[handles(
    glLoadTransposeMatrixd, glLoadTransposeMatrixf, glLoadTransposeMatrixdARB, glLoadTransposeMatrixfARB;
    recorded
)]
pub fn load_transpose_matrix(ctx: &mut Context, rows: [f64; 16]) -> GlResult {
    load(ctx, DMat4::from_cols_array(&rows).transpose())
}

#[handles(glMultMatrixd, glMultMatrixf; recorded)]
pub fn mult_matrix(ctx: &mut Context, columns: [f64; 16]) -> GlResult {
    multiply(ctx, DMat4::from_cols_array(&columns))
}

#[handles(
    glMultTransposeMatrixd, glMultTransposeMatrixf, glMultTransposeMatrixdARB, glMultTransposeMatrixfARB;
    recorded
)]
pub fn mult_transpose_matrix(ctx: &mut Context, rows: [f64; 16]) -> GlResult {
    multiply(ctx, DMat4::from_cols_array(&rows).transpose())
}

#[handles(glTranslated, glTranslatef; recorded)]
pub fn translate(ctx: &mut Context, offset: [f64; 3]) -> GlResult {
    current(ctx)?.change_top(|top| top.w_axis = *top * DVec3::from(offset).extend(1.0));
    Ok(())
}

#[handles(glScaled, glScalef; recorded)]
pub fn scale(ctx: &mut Context, factors: [f64; 3]) -> GlResult {
    current(ctx)?.change_top(|top| {
        for (axis, factor) in factors.into_iter().enumerate() {
            *top.col_mut(axis) *= factor;
        }
    });
    Ok(())
}

#[handles(glRotated, glRotatef; recorded)]
pub fn rotate(ctx: &mut Context, degrees: f64, axis: [f64; 3]) -> GlResult {
    let Some(axis) = DVec3::from(axis).try_normalize() else { return current(ctx).map(drop) };
    let (sine, cosine) = libm::sincos(degrees.to_radians() / 2.0);
    let rotation = DMat4::from_quat(DQuat::from_vec4((axis * sine).extend(cosine)));
    // Quarter turns about a coordinate axis come out exact.
    let is_exact = axis.abs().max_element() == 1.0 && libm::rint(degrees / 90.0) * 90.0 == degrees;
    multiply(ctx, if is_exact { DMat4::from_cols_array(&rotation.to_cols_array().map(libm::rint)) } else { rotation })
}

/// The size of a volume along each axis, and the sum of its two ends.
fn extents([left, right, bottom, top, near, far]: [f64; 6]) -> GlResult<[DVec3; 2]> {
    require!(left != right, GL_INVALID_VALUE, "left and right are both {left}");
    require!(bottom != top, GL_INVALID_VALUE, "bottom and top are both {top}");
    require!(near != far, GL_INVALID_VALUE, "near and far are both {far}");
    let (low, high) = (DVec3::new(left, bottom, near), DVec3::new(right, top, far));
    Ok([high - low, high + low])
}

#[handles(glFrustum; recorded)]
pub fn frustum(ctx: &mut Context, volume: [f64; 6]) -> GlResult {
    let [.., near, far] = volume;
    require!(near > 0.0 && far > 0.0, GL_INVALID_VALUE, "near {near} and far {far} are not both positive");
    let [size, sum] = extents(volume)?;
    let z_axis = (sum / size * DVec3::new(1.0, 1.0, -1.0)).extend(-1.0);
    let w_axis = DVec4::new(0.0, 0.0, -2.0 * far * near / size.z, 0.0);
    multiply(ctx, DMat4::from_cols(DVec4::X * (2.0 * near / size.x), DVec4::Y * (2.0 * near / size.y), z_axis, w_axis))
}

#[handles(glOrtho; recorded)]
pub fn ortho(ctx: &mut Context, volume: [f64; 6]) -> GlResult {
    let [size, sum] = extents(volume)?;
    let scale = DMat4::from_diagonal((DVec3::new(2.0, 2.0, -2.0) / size).extend(1.0));
    multiply(ctx, DMat4 { w_axis: (-sum / size).extend(1.0), ..scale })
}
