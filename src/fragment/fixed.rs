//! Fixed-function shading: the primary colour, textures, the colour sum and fog.

use super::Common;
use super::color::Color;
use super::combine::{self, TextureStage};
use super::face::Stamp;
use super::interpolate::{Weights, find_weights, load_weights};
use super::pipeline::FixedFunction;
use super::settings::{Fog, FogMode};
use crate::image::texture::{Lod, Lookup, Target};
use crate::shader::interface::{TEXTURE_COORDS, varying};
use crate::simd::*;
use bytemuck::Zeroable;
use std::f32::consts::LOG2_E;

pub struct Buffers<R> {
    pub result: R,
    primary: R,
    texels: [R; TEXTURE_COORDS],
}

// SAFETY: every field is.
unsafe impl<R: Zeroable> Zeroable for Buffers<R> {}

/// Leaves the fragments' colours in `buffers.result`.
#[inline(always)]
pub fn shade<S: Simd, C: Color<S>>(
    simd: S,
    common: Common,
    state: &FixedFunction,
    stamps: &[Stamp],
    weights: &mut Weights,
    coords: &mut [Row; 3],
    buffers: &mut Buffers<C::Row>,
) {
    let Buffers { result, primary, texels } = buffers;
    let count = stamps.len();
    outline!(simd, primary_color::<S, C>(simd, common, stamps, weights, result));
    if let Some(rectangle) = common.pipeline.rectangle.as_ref().filter(|rectangle| rectangle.has_colors()) {
        outline!(simd, rectangle.fill_colors::<S, C>(simd, stamps, result));
    }
    if let Some(stages) = &state.textures {
        for stage in stages.iter() {
            match stage.coordinates() {
                1 => outline!(simd, coordinates::<S, 1>(simd, common, stage, stamps, weights, coords)),
                2 => outline!(simd, coordinates::<S, 2>(simd, common, stage, stamps, weights, coords)),
                _ => outline!(simd, coordinates::<S, 3>(simd, common, stage, stamps, weights, coords)),
            }
            let lookup = Lookup { coords: each!(i in 3 => &coords[i][..count]), lod: Lod::Implicit(None) };
            C::sample(&stage.sampler, &lookup, &mut texels[stage.unit], count);
        }
        if stages.iter().any(TextureStage::reads_primary) {
            *primary = *result;
        }
        for stage in stages.iter() {
            combine::apply::<S, C>(simd, stage, combine::Inputs { texels, primary, previous: result }, count);
        }
    }
    if state.sums_colors {
        outline!(simd, add_secondary::<S, C>(simd, common, stamps, weights, result));
    }
    if let Some(fog) = &state.fog {
        outline!(simd, apply_fog::<S, C>(simd, common, fog, stamps, weights, result));
    }
}

#[inline(always)]
fn primary_color<S: Simd, C: Color<S>>(
    simd: S,
    common: Common,
    stamps: &[Stamp],
    weights: &mut Weights,
    out: &mut C::Row,
) {
    for (index, (stamp, kept)) in stamps.iter().zip(weights).enumerate() {
        let color = common.varyings.interpolate(&stamp.face.colors, 0, find_weights(simd, stamp, kept));
        C::from_floats(color).clamped().store(out, index);
    }
}

#[inline(always)]
fn coordinates<S: Simd, const N: usize>(
    simd: S,
    common: Common,
    stage: &TextureStage,
    stamps: &[Stamp],
    weights: &Weights,
    out: &mut [Row; 3],
) {
    let row = common.pipeline.layout.row(varying::TEX_COORD + 4 * stage.unit);
    let divides = common.varyings.is_projective && stage.sampler.target() != Target::Cube;
    for (index, (stamp, weights)) in stamps.iter().zip(weights).enumerate() {
        let weights = load_weights(simd, weights);
        let mut coords: [_; N] = common.varyings.interpolate(&stamp.face.vertices, row, weights);
        if divides {
            let [q] = common.varyings.interpolate(&stamp.face.vertices, row + N, weights);
            let inverse = 1.0 / q;
            for coord in &mut coords {
                *coord *= inverse;
            }
        }
        for component in 0..N {
            out[component][index] = coords[component].into();
        }
    }
}

#[inline(always)]
fn add_secondary<S: Simd, C: Color<S>>(
    simd: S,
    common: Common,
    stamps: &[Stamp],
    weights: &Weights,
    colors: &mut C::Row,
) {
    for (index, (stamp, weights)) in stamps.iter().zip(weights).enumerate() {
        let [red, green, blue] =
            common.varyings.interpolate(&stamp.face.colors, varying::SECONDARY_COLOR, load_weights(simd, weights));
        let secondary = C::from_floats([red, green, blue, splat(simd, 0.0)]);
        C::load(simd, colors, index).add(secondary).clamped().store(colors, index);
    }
}

#[inline(always)]
fn apply_fog<S: Simd, C: Color<S>>(
    simd: S,
    common: Common,
    fog: &Fog,
    stamps: &[Stamp],
    weights: &Weights,
    colors: &mut C::Row,
) {
    let row = common.pipeline.layout.row(varying::FOG_COORD);
    let fog_color = C::constant(simd, fog.color).clamped();
    let linear_scale = if fog.start == fog.end { 1.0 } else { 1.0 / (fog.end - fog.start) };
    for (index, (stamp, weights)) in stamps.iter().zip(weights).enumerate() {
        let [distance] = common.varyings.interpolate(&stamp.face.vertices, row, load_weights(simd, weights));
        let factor = if fog.mode == FogMode::Linear {
            (fog.end - distance) * linear_scale
        } else {
            let thickness = distance * fog.density;
            math::exp2(if fog.mode == FogMode::Exp { thickness } else { thickness * thickness } * -LOG2_E)
        };
        let color = C::load(simd, colors, index);
        color.mix(fog_color, C::grey(saturate(factor))).with_alpha_of(color).store(colors, index);
    }
}
