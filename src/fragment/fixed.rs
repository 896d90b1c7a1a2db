//! Fixed-function shading: the primary colour, textures, the colour sum and fog.

use super::Common;
use super::color::Color;
use super::combine::{self, TextureStage};
use super::face::Stamp;
use super::interpolate::{Interpolant, Weights, find_weights, for_each_face, load_weights};
use super::pipeline::FixedFunction;
use super::settings::{Fog, FogMode};
use crate::image::texture::{Lod, Lookup, Target};
use crate::shader::interface::{TEXTURE_COORDS, varying};
use crate::simd::*;
use bytemuck::Zeroable;
use std::f32::consts::LOG2_E;

#[derive(Zeroable)]
pub struct Buffers<R> {
    pub result: R,
    primary: R,
    texels: [R; TEXTURE_COORDS],
}

/// Leaves the fragments' colours in `buffers.result`.
#[inline(always)]
pub fn shade<S: Simd, C: Color<S>>(
    simd: S,
    common: &Common,
    state: &FixedFunction,
    stamps: &[Stamp],
    weights: &mut Weights,
    coords: &mut [Row; 3],
    buffers: &mut Buffers<C::Row>,
) {
    let Buffers { result, primary, texels } = buffers;
    let count = stamps.len();
    let has_weights = state.textures.is_some() || state.sums_colors || state.fog.is_some();
    if has_weights {
        outline!(simd, find_weights(simd, common, stamps, weights));
    }
    super::primary::interpolate::<S, C>(simd, common, stamps, weights, has_weights, result);
    if let Some(rectangle) = common.pipeline.rectangle.as_ref().filter(|rectangle| rectangle.has_colors()) {
        outline!(simd, rectangle.fill_colors::<S, C>(simd, common, stamps, result));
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
        outline!(simd, apply_fog::<S, C>(simd, common, fog, stamps, weights, &mut coords[0], result));
    }
}

#[inline(always)]
fn coordinates<S: Simd, const N: usize>(
    simd: S,
    common: &Common,
    stage: &TextureStage,
    stamps: &[Stamp],
    weights: &Weights,
    out: &mut [Row; 3],
) {
    let (varyings, row) = (common.varyings, common.pipeline.layout.row(varying::TEX_COORD + 4 * stage.unit));
    for_each_face!(
        common,
        stamps,
        |face| {
            let coords = varyings.interpolants::<N>(&face.sources.vertices, row);
        },
        |index, _stamp| {
            let weights = load_weights(simd, &weights.stamps[index]);
            for component in 0..N {
                out[component][index] = coords[component].at(weights).into();
            }
        }
    );
    if varyings.is_projective && stage.sampler.target() != Target::Cube {
        for_each_face!(
            common,
            stamps,
            |face| {
                let [q] = varyings.interpolants(&face.sources.vertices, row + N);
            },
            |index, _stamp| {
                let inverse = 1.0 / q.at(load_weights(simd, &weights.stamps[index]));
                for coord in &mut out[..N] {
                    coord[index] = (coord[index].load(simd) * inverse).into();
                }
            }
        );
    }
}

#[inline(always)]
fn add_secondary<S: Simd, C: Color<S>>(
    simd: S,
    common: &Common,
    stamps: &[Stamp],
    weights: &Weights,
    colors: &mut C::Row,
) {
    let varyings = common.varyings;
    for_each_face!(
        common,
        stamps,
        |face| {
            let [red, green, blue] = varyings.interpolants(&face.sources.colors, varying::SECONDARY_COLOR);
        },
        |index, _stamp| {
            let weights = load_weights(simd, &weights.stamps[index]);
            let secondary = C::from_floats([red.at(weights), green.at(weights), blue.at(weights), splat(simd, 0.0)]);
            C::load(simd, colors, index).add(secondary).clamped().store(colors, index);
        }
    );
}

/// Each step is a loop of its own: processors overlap the rounds of short loops better than those of a long one.
#[inline(always)]
fn apply_fog<S: Simd, C: Color<S>>(
    simd: S,
    common: &Common,
    fog: &Fog,
    stamps: &[Stamp],
    weights: &Weights,
    factors: &mut Row,
    colors: &mut C::Row,
) {
    let (varyings, row, fog) = (common.varyings, common.pipeline.layout.row(varying::FOG_COORD), *fog);
    // The linear factor, or the exponent, or its root, is `distance * scale + bias`.
    let (scale, bias) = match fog.mode {
        FogMode::Linear if fog.start == fog.end => (-1.0, fog.end),
        FogMode::Linear => (1.0 / (fog.start - fog.end), fog.end / (fog.end - fog.start)),
        FogMode::Exp => (fog.density * -LOG2_E, 0.0),
        FogMode::Exp2 => (fog.density * LOG2_E.sqrt(), 0.0),
    };
    for_each_face!(
        common,
        stamps,
        |face| {
            let [Interpolant { first, steps }] = varyings.interpolants(&face.sources.vertices, row);
            let scaled = Interpolant { first: first * scale + bias, steps: [steps[0] * scale, steps[1] * scale] };
        },
        |index, _stamp| {
            let value = scaled.at(load_weights(simd, &weights.stamps[index]));
            factors[index] = if fog.mode == FogMode::Exp2 { -value * value } else { value }.into();
        }
    );
    let factors = &mut factors[..stamps.len()];
    if fog.mode != FogMode::Linear {
        for factor in &mut *factors {
            *factor = C::exp2(factor.load(simd)).into();
        }
    }
    let fog_color = C::constant(simd, fog.color).clamped();
    for (index, factor) in factors.iter().enumerate() {
        C::load(simd, colors, index).fade(fog_color, saturate(factor.load(simd))).store(colors, index);
    }
}
