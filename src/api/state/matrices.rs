//! Matrix commands (OpenGL 2.1, section 2.11.2).

use crate::api::prelude::*;
use crate::context::state::{MatrixMode, MatrixStack, PROGRAM_MATRICES};
use crate::shader::interface::TEXTURE_COORDS;
use glam::{DMat4, DQuat, DVec3, DVec4, Mat4};

/// Of every stack, the top included.
const MAX_DEPTH: usize = 64;

fn mode_name(mode: MatrixMode) -> GLenum {
    match mode {
        MatrixMode::Modelview => GL_MODELVIEW,
        MatrixMode::Projection => GL_PROJECTION,
        MatrixMode::Texture => GL_TEXTURE,
        MatrixMode::Color => GL_COLOR,
        MatrixMode::Program(index) => GL_MATRIX0_ARB + index as GLenum,
    }
}

/// The active texture unit, if it has texture coordinates.
pub(in crate::api) fn active_coord_set(ctx: &Context) -> GlResult<usize> {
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
                let unit = active_coord_set($ctx)?;
                $($borrow)+ $ctx.state.texture_matrices[unit]
            }
            MatrixMode::Color => $($borrow)+ $ctx.state.color_matrix,
            MatrixMode::Program(index) => $($borrow)+ $ctx.state.program_matrices[index],
        }
    };
}

fn stack(ctx: &Context, mode: MatrixMode) -> GlResult<&MatrixStack> {
    Ok(stack_of!(ctx, mode, &))
}

#[inline]
fn current_stack(ctx: &mut Context) -> GlResult<&mut MatrixStack> {
    Ok(stack_of!(ctx, ctx.state.matrix_mode, &mut))
}

#[handles(glMatrixMode; recorded)]
pub fn matrix_mode(ctx: &mut Context, mode: GLenum) -> GlResult {
    ctx.state.matrix_mode = match mode {
        GL_MODELVIEW => MatrixMode::Modelview,
        GL_PROJECTION => MatrixMode::Projection,
        GL_TEXTURE => MatrixMode::Texture,
        GL_COLOR if ctx.capabilities.features.color_matrix => MatrixMode::Color,
        GL_MATRIX0_ARB..=GL_MATRIX31_ARB => {
            let index = (mode - GL_MATRIX0_ARB) as usize;
            let exists = index < PROGRAM_MATRICES;
            require!(exists, GL_INVALID_OPERATION, "matrix {index} is not below GL_MAX_PROGRAM_MATRICES_ARB");
            MatrixMode::Program(index)
        }
        _ => return Err(bad_enum("mode", mode)),
    };
    Ok(())
}

#[handles(glPushMatrix; recorded)]
pub fn push_matrix(ctx: &mut Context) -> GlResult {
    let stack = current_stack(ctx)?;
    require!(stack.below.len() + 1 < MAX_DEPTH, GL_STACK_OVERFLOW, "the stack already holds {MAX_DEPTH} matrices");
    stack.below.push(stack.top);
    Ok(())
}

#[handles(glPopMatrix; recorded)]
pub fn pop_matrix(ctx: &mut Context) -> GlResult {
    let stack = current_stack(ctx)?;
    stack.top = stack.below.pop().ok_or_else(|| gl_error!(GL_STACK_UNDERFLOW, "the stack holds only one matrix"))?;
    Ok(())
}

fn load(ctx: &mut Context, matrix: DMat4) -> GlResult {
    current_stack(ctx)?.top = matrix.as_mat4();
    Ok(())
}

fn multiply(ctx: &mut Context, matrix: DMat4) -> GlResult {
    current_stack(ctx)?.change_top(|top| *top *= matrix);
    Ok(())
}

#[handles(glLoadIdentity; recorded)]
pub fn load_identity(ctx: &mut Context) -> GlResult {
    current_stack(ctx)?.top = Mat4::IDENTITY;
    Ok(())
}

#[handles(glLoadMatrixd, glLoadMatrixf, glLoadMatrixx, glLoadMatrixxOES; recorded)]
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

#[handles(glMultMatrixd, glMultMatrixf, glMultMatrixx, glMultMatrixxOES; recorded)]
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

#[handles(glTranslated, glTranslatef, glTranslatex, glTranslatexOES; recorded)]
pub fn translate(ctx: &mut Context, offset: [f64; 3]) -> GlResult {
    current_stack(ctx)?.change_top(|top| top.w_axis = *top * DVec3::from(offset).extend(1.0));
    Ok(())
}

#[handles(glScaled, glScalef, glScalex, glScalexOES; recorded)]
pub fn scale(ctx: &mut Context, factors: [f64; 3]) -> GlResult {
    current_stack(ctx)?.change_top(|top| {
        for (axis, factor) in factors.into_iter().enumerate() {
            *top.col_mut(axis) *= factor;
        }
    });
    Ok(())
}

#[handles(glRotated, glRotatef, glRotatex, glRotatexOES; recorded)]
pub fn rotate(ctx: &mut Context, degrees: f64, axis: [f64; 3]) -> GlResult {
    let Some(axis) = DVec3::from(axis).try_normalize() else {
        // An axis without a direction turns nothing, but a unit without a matrix is still an error.
        current_stack(ctx)?;
        return Ok(());
    };
    let (sine, cosine) = libm::sincos(degrees.to_radians() / 2.0);
    let mut rotation = DMat4::from_quat(DQuat::from_vec4((axis * sine).extend(cosine)));
    // Quarter turns about a coordinate axis come out exact.
    let is_coordinate_axis = axis.abs().max_element() == 1.0;
    let is_quarter_turns = libm::rint(degrees / 90.0) * 90.0 == degrees;
    if is_coordinate_axis && is_quarter_turns {
        rotation = DMat4::from_cols_array(&rotation.to_cols_array().map(libm::rint));
    }
    multiply(ctx, rotation)
}

/// What both projections need of a viewing volume, along each axis.
struct Volume {
    /// Right minus left, and so on.
    size: DVec3,
    /// Right plus left, and so on.
    sum: DVec3,
}

impl Volume {
    fn new([left, right, bottom, top, near, far]: [f64; 6]) -> GlResult<Self> {
        require!(left != right, GL_INVALID_VALUE, "left and right are both {left}");
        require!(bottom != top, GL_INVALID_VALUE, "bottom and top are both {top}");
        require!(near != far, GL_INVALID_VALUE, "near and far are both {far}");
        let low = DVec3::new(left, bottom, near);
        let high = DVec3::new(right, top, far);
        Ok(Self { size: high - low, sum: high + low })
    }
}

#[handles(glFrustum, glFrustumf, glFrustumx, glFrustumfOES, glFrustumxOES; recorded)]
pub fn frustum(ctx: &mut Context, planes: [f64; 6]) -> GlResult {
    let [.., near, far] = planes;
    require!(near > 0.0 && far > 0.0, GL_INVALID_VALUE, "near {near} and far {far} are not both positive");
    let Volume { size, sum } = Volume::new(planes)?;
    let x_axis = DVec4::X * (2.0 * near / size.x);
    let y_axis = DVec4::Y * (2.0 * near / size.y);
    let z_axis = (sum / size * DVec3::new(1.0, 1.0, -1.0)).extend(-1.0);
    let w_axis = DVec4::new(0.0, 0.0, -2.0 * far * near / size.z, 0.0);
    multiply(ctx, DMat4::from_cols(x_axis, y_axis, z_axis, w_axis))
}

#[handles(glOrtho, glOrthof, glOrthox, glOrthofOES, glOrthoxOES; recorded)]
pub fn ortho(ctx: &mut Context, planes: [f64; 6]) -> GlResult {
    let Volume { size, sum } = Volume::new(planes)?;
    let scale = DMat4::from_diagonal((DVec3::new(2.0, 2.0, -2.0) / size).extend(1.0));
    multiply(ctx, DMat4 { w_axis: (-sum / size).extend(1.0), ..scale })
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> GlResult<Option<Values>> {
    let matrix = |mode| -> GlResult<Values> { Ok(stack(ctx, mode)?.top.to_cols_array().into()) };
    let transposed = |mode| -> GlResult<Values> { Ok(stack(ctx, mode)?.top.transpose().to_cols_array().into()) };
    let depth = |mode| -> GlResult<Values> { Ok((stack(ctx, mode)?.below.len() + 1).into()) };
    let current = ctx.state.matrix_mode;
    Ok(Some(match pname {
        GL_MATRIX_MODE => mode_name(current).into(),
        GL_MODELVIEW_MATRIX => matrix(MatrixMode::Modelview)?,
        GL_PROJECTION_MATRIX => matrix(MatrixMode::Projection)?,
        GL_TEXTURE_MATRIX => matrix(MatrixMode::Texture)?,
        GL_COLOR_MATRIX => matrix(MatrixMode::Color)?,
        GL_CURRENT_MATRIX_ARB => matrix(current)?,
        GL_TRANSPOSE_MODELVIEW_MATRIX => transposed(MatrixMode::Modelview)?,
        GL_TRANSPOSE_PROJECTION_MATRIX => transposed(MatrixMode::Projection)?,
        GL_TRANSPOSE_TEXTURE_MATRIX => transposed(MatrixMode::Texture)?,
        GL_TRANSPOSE_COLOR_MATRIX => transposed(MatrixMode::Color)?,
        GL_TRANSPOSE_CURRENT_MATRIX_ARB => transposed(current)?,
        GL_MODELVIEW_STACK_DEPTH => depth(MatrixMode::Modelview)?,
        GL_PROJECTION_STACK_DEPTH => depth(MatrixMode::Projection)?,
        GL_TEXTURE_STACK_DEPTH => depth(MatrixMode::Texture)?,
        GL_COLOR_MATRIX_STACK_DEPTH => depth(MatrixMode::Color)?,
        GL_CURRENT_MATRIX_STACK_DEPTH_ARB => depth(current)?,
        GL_MAX_MODELVIEW_STACK_DEPTH
        | GL_MAX_PROJECTION_STACK_DEPTH
        | GL_MAX_TEXTURE_STACK_DEPTH
        | GL_MAX_COLOR_MATRIX_STACK_DEPTH
        | GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => MAX_DEPTH.into(),
        GL_MAX_PROGRAM_MATRICES_ARB => PROGRAM_MATRICES.into(),
        _ => return Ok(None),
    }))
}
