//! `glBegin`, `glEnd`, and the commands that specify vertices between them.

use super::run_checked;
use crate::api::prelude::*;
use crate::geometry::settings::{Face, Mode};
use crate::shader::interface::attribute::{self, *};
use crate::shader::interface::{GENERIC_ATTRIBUTES, TEXTURE_COORDS};
use crate::simd::fused::whole;
use crate::simd::{bits, each};

/// Four components, with those that are missing taken from (0, 0, 0, 1).
#[inline(always)]
pub(super) fn padded<T: Scalar, const N: usize>(values: [T; N], convert: impl Fn(T) -> f32) -> [f32; 4] {
    whole(each!(i in 4 => if i < N { convert(values[i]) } else { f32::from(i == 3) }))
}

pub fn begin(ctx: &mut Context, mode: GLenum) -> GlResult {
    run_checked(ctx, Mode::parse("mode", mode), Context::begin_or_record)
}

pub fn end(ctx: &mut Context) -> GlResult {
    ctx.end_or_record()
}

#[inline(always)]
pub fn vertex<T: Scalar, const N: usize>(ctx: &mut Context, position: [T; N]) {
    ctx.attribute_or_record(POSITION, padded(position, T::to_f32));
}

#[inline(always)]
pub fn normal<T: Scalar, const N: usize>(ctx: &mut Context, normal: [T; N]) {
    ctx.attribute_or_record(NORMAL, padded(normal, T::normalized));
}

#[inline(always)]
pub fn color<T: Scalar, const N: usize>(ctx: &mut Context, color: [T; N]) {
    ctx.attribute_or_record(COLOR, padded(color, T::normalized));
}

#[inline(always)]
pub fn secondary_color<T: Scalar, const N: usize>(ctx: &mut Context, color: [T; N]) {
    ctx.attribute_or_record(SECONDARY_COLOR, padded(color, T::normalized));
}

pub fn fog_coord<T: Scalar, const N: usize>(ctx: &mut Context, coord: [T; N]) {
    ctx.attribute_or_record(FOG_COORD, padded(coord, T::to_f32));
}

pub fn index<T: Scalar, const N: usize>(ctx: &mut Context, index: [T; N]) {
    ctx.attribute_or_record(COLOR_INDEX, padded(index, T::to_f32));
}

pub fn edge_flag(ctx: &mut Context, flag: [bool; 1]) {
    ctx.attribute_or_record(EDGE_FLAG, [if flag[0] { 1.0 } else { 0.0 }, 0.0, 0.0, 1.0]);
}

#[inline(always)]
pub fn tex_coord<T: Scalar, const N: usize>(ctx: &mut Context, coords: [T; N]) {
    ctx.attribute_or_record(TEX_COORD, padded(coords, T::to_f32));
}

pub fn multi_tex_coord<T: Scalar, const N: usize>(ctx: &mut Context, target: GLenum, coords: [T; N]) -> GlResult {
    let set = target.wrapping_sub(GL_TEXTURE0) as usize;
    let slot = if set < TEXTURE_COORDS { Ok(TEX_COORD + set) } else { Err(bad_enum("target", target)) };
    set_checked(ctx, slot, padded(coords, T::to_f32))
}

pub fn vertex_attrib<T: Scalar, const N: usize>(ctx: &mut Context, index: GLuint, value: [T; N]) -> GlResult {
    set_checked(ctx, generic_slot(index), padded(value, T::to_f32))
}

pub fn vertex_attrib_n<T: Scalar, const N: usize>(ctx: &mut Context, index: GLuint, value: [T; N]) -> GlResult {
    set_checked(ctx, generic_slot(index), padded(value, T::normalized))
}

fn generic_slot(index: GLuint) -> GlResult<usize> {
    require!(
        (index as usize) < GENERIC_ATTRIBUTES,
        GL_INVALID_VALUE,
        "index {index} is not below GL_MAX_VERTEX_ATTRIBS"
    );
    Ok(attribute::generic(index as usize))
}

fn set_checked(ctx: &mut Context, slot: GlResult<usize>, value: [f32; 4]) -> GlResult {
    run_checked(ctx, slot, |ctx, slot| {
        ctx.attribute_or_record(slot, value);
        Ok(())
    })
}

pub fn material(ctx: &mut Context, face: GLenum, pname: GLenum, params: Params) -> GlResult {
    run_checked(ctx, parse_material(face, pname, params), |ctx, (slots, value)| {
        bits(slots).for_each(|slot| ctx.attribute_or_record(slot, value));
        Ok(())
    })
}

/// The slots that `glMaterial` sets, and their value.
fn parse_material(face: GLenum, pname: GLenum, params: Params) -> GlResult<(u64, [f32; 4])> {
    let sides: u64 = Face::parse("face", face)?.sides().map(|side| 1 << side).sum();
    Ok(match pname {
        GL_AMBIENT => (sides << AMBIENT, params.color()),
        GL_DIFFUSE => (sides << DIFFUSE, params.color()),
        GL_AMBIENT_AND_DIFFUSE => (sides << AMBIENT | sides << DIFFUSE, params.color()),
        GL_SPECULAR => (sides << SPECULAR, params.color()),
        GL_EMISSION => (sides << EMISSION, params.color()),
        GL_COLOR_INDEXES => (sides << COLOR_INDEXES, params.vector().map(|index| index as f32)),
        GL_SHININESS => {
            let shininess = params.float();
            require!((0.0..=128.0).contains(&shininess), GL_INVALID_VALUE, "shininess {shininess} is outside [0, 128]");
            (sides << SHININESS, [shininess, 0.0, 0.0, 1.0])
        }
        _ => return Err(bad_enum("pname", pname)),
    })
}

pub fn rect(ctx: &mut Context, first: [f32; 2], second: [f32; 2]) -> GlResult {
    ctx.begin_or_record(Mode::Polygon)?;
    for corner in [first, [second[0], first[1]], second, [first[0], second[1]]] {
        vertex(ctx, corner);
    }
    ctx.end_or_record()
}
