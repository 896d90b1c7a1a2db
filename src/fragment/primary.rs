//! The primary colour of fixed-function fragments.
//!
//! Where colours end up as bytes, they are interpolated in 16-bit fixed point, two components to a lane. A vertex's
//! four floats then become two words:
//!
//! ```text
//! row 0   red   : blue       each half is 0bbbbbbb bfffffff: a byte and seven bits of fraction
//! row 1   alpha : green
//! ```

use super::color::Color;
use super::interpolate::{Barycentrics, for_each_stamp, for_each_stamp_with_cheap_setup};
use super::primitive::Primitive;
use super::stamp::Stamp;
use super::tile_draw::TileDraw;
use super::varyings::Interpolant;
use crate::simd::*;

const FRACTION_BITS: u32 = 7;

/// Packs the rows of red, green, blue and alpha that start a block of vertices. The half that rounds a fragment's
/// colour is added here.
#[inline(always)]
pub fn pack_colors<S: Simd>(simd: S, block: &mut [Lanes]) {
    const ONE: i32 = 1 << FRACTION_BITS;
    let [red, green, blue, alpha] = each!(row in 4 => {
        let value = saturate(block[row].load(simd)) * 255.0;
        // A colour that is the same at every vertex rounds as it does everywhere else: ties go to even.
        let limit = (ops::round_to_int(value) << FRACTION_BITS) + (ONE - 1);
        ((value * ONE as f32).to_int::<i32x8<S>>() + ONE / 2).min(limit)
    });
    block[0] = (blue | red << 16).bitcast::<f32x8<S>>().into();
    block[1] = (green | alpha << 16).bitcast::<f32x8<S>>().into();
}

/// Unless it `has_weights`, it finds them when it first meets a primitive whose colour varies.
#[inline(always)]
pub(super) fn interpolate<S: Simd, C: Color<S>>(
    simd: S,
    draw: &TileDraw,
    stamps: &[Stamp],
    weights: &mut Barycentrics,
    has_weights: bool,
    out: &mut C::Row,
) {
    if !draw.state.layout.has_packed_colors {
        kernel!(simd, from_floats::<S, C>(simd, draw, stamps, weights, has_weights, out));
        return;
    }
    let is_constant = kernel!(simd, fill_if_constant::<S, C>(simd, draw, stamps, out));
    if !is_constant {
        if !has_weights {
            kernel!(simd, weights.find(simd, draw, stamps));
        }
        kernel!(simd, from_packed::<S, C>(simd, draw, stamps, weights, out));
    }
}

/// For each vertex, the two words that [`pack_colors`] made.
#[inline(always)]
fn packed_colors(floats: &[f32], primitive: &Primitive) -> [[u32; 2]; 3] {
    // Both are equally long, so one check of bounds serves them.
    let first_row = &floats[..floats.len() - LANES];
    let second_row = &floats[LANES..];
    each!(vertex in 3 => {
        let address = primitive.addresses.colors[vertex] as usize;
        [first_row[address].to_bits(), second_row[address].to_bits()]
    })
}

#[inline(always)]
fn splat_pairs<S: Simd>(simd: S, words: [u32; 2]) -> [i16x16<S>; 2] {
    each!(pair in 2 => u32x8::splat(simd, words[pair]).bitcast())
}

#[inline(always)]
fn to_bgra8<S: Simd>(pairs: [i16x16<S>; 2]) -> u32x8<S> {
    ops::pack_pairs([pairs[0] >> FRACTION_BITS, pairs[1] >> FRACTION_BITS])
}

/// Returns false as soon as a primitive's colour varies.
#[inline(always)]
fn fill_if_constant<S: Simd, C: Color<S>>(simd: S, draw: &TileDraw, stamps: &[Stamp], out: &mut C::Row) -> bool {
    let floats = draw.varyings.floats;
    for_each_stamp_with_cheap_setup!(
        draw,
        stamps,
        |primitive| {
            let [a, b, c] = packed_colors(floats, primitive);
            if (a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[0] ^ c[0]) | (a[1] ^ c[1]) != 0 {
                return false;
            }
            let words = to_bgra8(splat_pairs(simd, a));
        },
        |index, _stamp| { C::store_words(words, out, index) }
    );
    true
}

#[inline(always)]
fn from_packed<S: Simd, C: Color<S>>(
    simd: S,
    draw: &TileDraw,
    stamps: &[Stamp],
    weights: &Barycentrics,
    out: &mut C::Row,
) {
    const WEIGHT_ONE: f32 = (1 << 15) as f32;
    let floats = draw.varyings.floats;
    for_each_stamp_with_cheap_setup!(
        draw,
        stamps,
        |primitive| {
            let colors = packed_colors(floats, primitive);
            let [a, b, c] = each!(vertex in 3 => splat_pairs(simd, colors[vertex]));
            let to_second = [b[0] - a[0], b[1] - a[1]];
            let to_third = [c[0] - a[0], c[1] - a[1]];
        },
        |index, _stamp| {
            let weights = weights.get(simd, index);
            let fixed_point = each!(vertex in 2 => ops::round_to_int(weights[vertex] * WEIGHT_ONE));
            let [second, third] = ops::saturate_into_both_halves(fixed_point);
            let pairs = each!(pair in 2 => {
                let along_first_edge = a[pair].saturating_add(ops::multiply_q15(to_second[pair], second));
                along_first_edge.saturating_add(ops::multiply_q15(to_third[pair], third))
            });
            C::store_words(to_bgra8(pairs), out, index);
        }
    );
}

#[inline(always)]
fn from_floats<S: Simd, C: Color<S>>(
    simd: S,
    draw: &TileDraw,
    stamps: &[Stamp],
    weights: &mut Barycentrics,
    mut has_weights: bool,
    out: &mut C::Row,
) {
    const ALPHA: usize = 3;
    // A colour that lies within [0, 1] at the vertices stays there, even where it is extrapolated.
    let clamps = draw.state.clamps_colors || draw.state.has_clamped_vertex_colors;
    let varyings = draw.varyings;
    for_each_stamp!(
        draw,
        stamps,
        |primitive| {
            let [first, to_second, to_third] = varyings.color(simd, &primitive.addresses.colors, C::ONE);
            let changing_components = (to_second.simd_ne(0.0) | to_third.simd_ne(0.0)).to_bitmask();
            let color = each!(i in 4 => Interpolant { first: first[i], steps: [to_second[i], to_third[i]] });
            if changing_components != 0 && !has_weights {
                kernel!(simd, weights.find(simd, draw, stamps));
                has_weights = true;
            }
        },
        |index, _stamp| {
            let mut components = each!(i in 4 => splat(simd, color[i].first));
            if changing_components != 0 {
                let weights = weights.get(simd, index);
                each!(i in 3 => components[i] = color[i].at(weights));
                if changing_components >> ALPHA != 0 {
                    components[ALPHA] = color[ALPHA].at(weights);
                }
            }
            C::store_scaled(components, clamps, out, index);
        }
    );
}
