//! The primary colour of fixed-function fragments.

use super::Common;
use super::color::Color;
use super::face::{Face, Stamp};
use super::interpolate::{Interpolant, Weights, find_weights, for_each_face, for_each_stamp, load_weights};
use crate::simd::*;

/// Packed colours have this many bits below those of a byte.
const FRACTION_BITS: u32 = 7;

/// Turns the vectors of red, green, blue and alpha that start `block` into two of 16-bit pairs: blue and red, then
/// green and alpha. The half that rounds a fragment's colour is added here.
#[inline(always)]
pub fn pack_colors<S: Simd>(simd: S, block: &mut [Lanes]) {
    const ONE: i32 = 1 << FRACTION_BITS;
    let [red, green, blue, alpha] = each!(i in 4 => {
        let value = saturate(block[i].load(simd)) * 255.0;
        // A colour that is the same at every vertex rounds as it does everywhere else: ties go to even.
        let limit = (fused::nearest(value) << FRACTION_BITS) + (ONE - 1);
        ((value * ONE as f32).to_int::<i32x8<S>>() + ONE / 2).min(limit)
    });
    block[0] = (blue | red << 16).bitcast::<f32x8<S>>().into();
    block[1] = (green | alpha << 16).bitcast::<f32x8<S>>().into();
}

/// Unless it `has_weights`, it finds them when it first meets a face whose colour varies.
#[inline(always)]
pub fn interpolate<S: Simd, C: Color<S>>(
    simd: S,
    common: &Common,
    stamps: &[Stamp],
    weights: &mut Weights,
    has_weights: bool,
    out: &mut C::Row,
) {
    if !common.pipeline.packs_colors {
        outline!(simd, from_floats::<S, C>(simd, common, stamps, weights, has_weights, out));
    } else if !outline!(simd, fill_if_constant::<S, C>(simd, common, stamps, out)) {
        if !has_weights {
            outline!(simd, find_weights(simd, common, stamps, weights));
        }
        outline!(simd, from_packed::<S, C>(simd, common, stamps, weights, out));
    }
}

/// For each vertex, the two pairs that [`pack_colors`] made.
#[inline(always)]
fn packed_colors(floats: &[f32], face: &Face) -> [[u32; 2]; 3] {
    let pairs = [&floats[..floats.len() - LANES], &floats[LANES..]];
    each!(vertex in 3 => each!(pair in [0, 1] => pairs[pair][face.sources.colors[vertex] as usize].to_bits()))
}

#[inline(always)]
fn to_words<S: Simd>(pairs: [i16x16<S>; 2]) -> u32x8<S> {
    fused::pack_pairs([pairs[0] >> FRACTION_BITS, pairs[1] >> FRACTION_BITS])
}

/// Returns false as soon as a face's colour varies.
#[inline(always)]
fn fill_if_constant<S: Simd, C: Color<S>>(simd: S, common: &Common, stamps: &[Stamp], out: &mut C::Row) -> bool {
    let floats = common.varyings.floats;
    for_each_stamp!(
        common,
        stamps,
        |face| {
            let [a, b, c] = packed_colors(floats, face);
            if (a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[0] ^ c[0]) | (a[1] ^ c[1]) != 0 {
                return false;
            }
            let words = to_words(each!(pair in [0, 1] => u32x8::splat(simd, a[pair]).bitcast()));
        },
        |index, _stamp| { C::store_words(words, out, index) }
    );
    true
}

#[inline(always)]
fn from_packed<S: Simd, C: Color<S>>(simd: S, common: &Common, stamps: &[Stamp], weights: &Weights, out: &mut C::Row) {
    let floats = common.varyings.floats;
    for_each_stamp!(
        common,
        stamps,
        |face| {
            let colors = packed_colors(floats, face);
            let [a, b, c]: [[i16x16<S>; 2]; 3] =
                each!(vertex in 3 => each!(pair in [0, 1] => u32x8::splat(simd, colors[vertex][pair]).bitcast()));
            let steps = each!(pair in [0, 1] => [b[pair] - a[pair], c[pair] - a[pair]]);
        },
        |index, _stamp| {
            let weights = load_weights(simd, &weights.stamps[index]);
            let weights = fused::in_pairs(each!(i in [0, 1] => fused::nearest(weights[i] * 32768.0)));
            let pairs = each!(pair in [0, 1] => {
                let [second, third] = each!(i in [0, 1] => fused::weigh(steps[pair][i], weights[i]));
                a[pair].saturating_add(second).saturating_add(third)
            });
            C::store_words(to_words(pairs), out, index);
        }
    );
}

#[inline(always)]
fn from_floats<S: Simd, C: Color<S>>(
    simd: S,
    common: &Common,
    stamps: &[Stamp],
    weights: &mut Weights,
    mut has_weights: bool,
    out: &mut C::Row,
) {
    let varyings = common.varyings;
    for_each_face!(
        common,
        stamps,
        |face| {
            let [first, second, third] = varyings.color(simd, &face.sources.colors, C::ONE);
            let varying = (second.simd_ne(0.0) | third.simd_ne(0.0)).to_bitmask();
            let color = each!(i in 4 => Interpolant { first: first[i], steps: [second[i], third[i]] });
            if varying != 0 && !std::mem::replace(&mut has_weights, true) {
                outline!(simd, find_weights(simd, common, stamps, weights));
            }
        },
        |index, _stamp| {
            let mut components = each!(i in 4 => splat(simd, color[i].first));
            if varying != 0 {
                let weights = load_weights(simd, &weights.stamps[index]);
                each!(i in 3 => components[i] = color[i].at(weights));
                if varying >> 3 != 0 {
                    components[3] = color[3].at(weights);
                }
            }
            C::store_scaled(components, out, index);
        }
    );
}
