//! Fixed-function shading: the primary colour, textures, the colour sum and fog.

use super::Common;
use super::color::Color;
use super::combine::{self, TextureStage};
use super::face::Stamp;
use super::interpolate::{Weights, find_weights, for_each_stamp, load_weights};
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
    outline!(simd, find_weights(simd, stamps, weights));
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
fn primary_color<S: Simd, C: Color<S>>(simd: S, common: Common, stamps: &[Stamp], weights: &Weights, out: &mut C::Row) {
    let varyings = common.varyings;
    for_each_stamp!(
        stamps,
        |face| {
            let [red, green, blue, alpha] = varyings.interpolants(&face.colors, 0);
            let is_flat = red.is_constant() & green.is_constant() & blue.is_constant() & alpha.is_constant();
            let flat = if is_flat {
                Some(C::constant(simd, [red.first, green.first, blue.first, alpha.first]).clamped())
            } else {
                None
            };
        },
        |index, _stamp| {
            if let Some(color) = flat {
                color.store(out, index);
            } else {
                let weights = load_weights(simd, &weights[index]);
                C::store_clamped([red.at(weights), green.at(weights), blue.at(weights), alpha.at(weights)], out, index);
            }
        }
    );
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
    let (varyings, row) = (common.varyings, common.pipeline.layout.row(varying::TEX_COORD + 4 * stage.unit));
    for_each_stamp!(
        stamps,
        |face| {
            let coords = varyings.interpolants::<N>(&face.vertices, row);
        },
        |index, _stamp| {
            let weights = load_weights(simd, &weights[index]);
            for component in 0..N {
                out[component][index] = coords[component].at(weights).into();
            }
        }
    );
    if varyings.is_projective && stage.sampler.target() != Target::Cube {
        for_each_stamp!(
            stamps,
            |face| {
                let [q] = varyings.interpolants(&face.vertices, row + N);
            },
            |index, _stamp| {
                let inverse = 1.0 / q.at(load_weights(simd, &weights[index]));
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
    common: Common,
    stamps: &[Stamp],
    weights: &Weights,
    colors: &mut C::Row,
) {
    let varyings = common.varyings;
    for_each_stamp!(
        stamps,
        |face| {
            let [red, green, blue] = varyings.interpolants(&face.colors, varying::SECONDARY_COLOR);
        },
        |index, _stamp| {
            let weights = load_weights(simd, &weights[index]);
            let secondary = C::from_floats([red.at(weights), green.at(weights), blue.at(weights), splat(simd, 0.0)]);
            C::load(simd, colors, index).add(secondary).clamped().store(colors, index);
        }
    );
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
    let (varyings, row, fog) = (common.varyings, common.pipeline.layout.row(varying::FOG_COORD), *fog);
    let fog_color = C::constant(simd, fog.color).clamped();
    let linear_scale = if fog.start == fog.end { 1.0 } else { 1.0 / (fog.end - fog.start) };
    for_each_stamp!(
        stamps,
        |face| {
            let [distance] = varyings.interpolants(&face.vertices, row);
        },
        |index, _stamp| {
            let distance = distance.at(load_weights(simd, &weights[index]));
            let factor = if fog.mode == FogMode::Linear {
                (fog.end - distance) * linear_scale
            } else {
                let thickness = distance * fog.density;
                C::exp2(if fog.mode == FogMode::Exp { thickness } else { thickness * thickness } * -LOG2_E)
            };
            let color = C::load(simd, colors, index);
            color.mix(fog_color, C::grey(saturate(factor))).with_alpha_of(color).store(colors, index);
        }
    );
}
