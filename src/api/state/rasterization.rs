//! The settings of points, lines, polygons and multisampling.

use crate::api::prelude::*;
use crate::geometry::settings::{Face, PolygonMode};

#[handles(glPointSize; recorded)]
pub fn point_size(ctx: &mut Context, size: f32) -> GlResult {
    require!(size > 0.0, GL_INVALID_VALUE, "size {size} is not positive");
    ctx.state.point.update(|point| &mut point.size, size);
    Ok(())
}

#[handles(
    glPointParameterf, glPointParameterfv, glPointParameteri, glPointParameteriv, glPointParameterfARB,
    glPointParameterfvARB, glPointParameterfEXT, glPointParameterfvEXT;
    recorded
)]
pub fn point_parameter(ctx: &mut Context, pname: GLenum, params: Params) -> GlResult {
    let point = &mut *ctx.state.point;
    let size = || {
        require!(params.float() >= 0.0, GL_INVALID_VALUE, "size {} is negative", params.float());
        Ok(params.float())
    };
    match pname {
        GL_POINT_SIZE_MIN => point.size_range[0] = size()?,
        GL_POINT_SIZE_MAX => point.size_range[1] = size()?,
        GL_POINT_FADE_THRESHOLD_SIZE => point.fade_threshold = size()?,
        GL_POINT_DISTANCE_ATTENUATION => {
            point.attenuation = glam::DVec4::from(params.vector()).truncate().as_vec3().into()
        }
        GL_POINT_SPRITE_COORD_ORIGIN => {
            point.sprite_origin_is_lower_left = choice("param", params.enumerant(), [GL_UPPER_LEFT, GL_LOWER_LEFT])?;
        }
        _ => return Err(bad_enum("pname", pname)),
    }
    Ok(())
}

#[handles(glLineWidth; recorded)]
pub fn line_width(ctx: &mut Context, width: f32) -> GlResult {
    require!(width > 0.0, GL_INVALID_VALUE, "width {width} is not positive");
    ctx.state.line.update(|line| &mut line.width, width);
    Ok(())
}

#[handles(glLineStipple; recorded)]
pub fn line_stipple(ctx: &mut Context, factor: GLint, pattern: GLushort) -> GlResult {
    let line = &mut *ctx.state.line;
    (line.stipple_factor, line.stipple_pattern) = (factor.clamp(1, 256) as u16, pattern);
    Ok(())
}

#[handles(glCullFace; recorded)]
pub fn cull_face(ctx: &mut Context, mode: GLenum) -> GlResult {
    ctx.state.polygon.update(|polygon| &mut polygon.cull_face, Face::parse("mode", mode)?);
    Ok(())
}

#[handles(glFrontFace; recorded)]
pub fn front_face(ctx: &mut Context, mode: GLenum) -> GlResult {
    ctx.state.polygon.update(|polygon| &mut polygon.front_is_clockwise, choice("mode", mode, [GL_CCW, GL_CW])?);
    Ok(())
}

#[handles(glPolygonMode; recorded)]
pub fn polygon_mode(ctx: &mut Context, face: GLenum, mode: GLenum) -> GlResult {
    let (face, mode) = (Face::parse("face", face)?, PolygonMode::parse("mode", mode)?);
    face.sides().for_each(|side| ctx.state.polygon.update(|polygon| &mut polygon.modes[side], mode));
    Ok(())
}

#[handles(glPolygonOffset; recorded)]
pub fn polygon_offset(ctx: &mut Context, factor: f32, units: f32) -> GlResult {
    let polygon = &mut *ctx.state.polygon;
    (polygon.offset_factor, polygon.offset_units) = (factor, units);
    Ok(())
}

#[handles(glSampleCoverage, glSampleCoverageARB; recorded)]
pub fn sample_coverage(ctx: &mut Context, value: f32, inverts: bool) -> GlResult {
    let multisample = &mut *ctx.state.multisample;
    (multisample.coverage, multisample.inverts_coverage) = (unit(value), inverts);
    Ok(())
}
