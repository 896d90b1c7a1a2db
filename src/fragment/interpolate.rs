//! Perspective-correct interpolation, straight from the vertices: a varying costs nothing until a fragment needs it.
//!
//! A vertex's weight over w is linear in the window, and so is 1 over w. Their quotient is the weight (OpenGL 2.1,
//! equation 3.8). The first vertex gets what the other two leave.

use super::primitive::Primitive;
use super::stamp::Stamp;
use super::tile_draw::TileDraw;
use crate::simd::*;

/// Runs `$body` for each stamp of a batch. `$setup` runs before it, once for each run of stamps of one primitive.
macro_rules! for_each_stamp {
    ($draw:expr, $stamps:expr, |$primitive:ident| { $($setup:tt)* }, |$index:ident, $stamp:ident| $body:block) => {{
        let primitives = $draw.primitives;
        let stamps = &$stamps[..$stamps.len().min(BATCH)];
        let mut $index = 0;
        while let Some(&first) = stamps.get($index) {
            let $primitive = &primitives[usize::from(first.primitive)];
            $($setup)*
            while let Some($stamp) = stamps.get($index).filter(|stamp| stamp.primitive == first.primitive) {
                $body
                $index += 1;
            }
        }
    }};
}

/// As [`for_each_stamp`], for a `$setup` that costs less than a mispredicted branch: it runs for every stamp, unless
/// the whole batch has one primitive.
macro_rules! for_each_stamp_with_cheap_setup {
    ($draw:expr, $stamps:expr, |$primitive:ident| { $($setup:tt)* }, |$index:ident, $stamp:ident| $body:block) => {{
        let primitives = $draw.primitives;
        let stamps = &$stamps[..$stamps.len().min(BATCH)];
        if let [first, .., last] = stamps
            && first.primitive == last.primitive
        {
            // A copy, which no store in the loop can change.
            let $primitive = &{ primitives[usize::from(first.primitive)] };
            $($setup)*
            for ($index, $stamp) in stamps.iter().enumerate() $body
        } else {
            for ($index, $stamp) in stamps.iter().enumerate() {
                let $primitive = &primitives[usize::from($stamp.primitive)];
                $($setup)*
                $body
            }
        }
    }};
}
pub(super) use {for_each_stamp, for_each_stamp_with_cheap_setup};

/// The weights of the second and third vertices at each fragment of a batch.
#[derive(bytemuck::Zeroable)]
pub struct Barycentrics {
    weights: [[Lanes; 2]; BATCH],
    inverse_w: Row,
}

impl Barycentrics {
    #[inline(always)]
    pub fn get<S: Simd>(&self, simd: S, stamp: usize) -> [f32x8<S>; 2] {
        [self.weights[stamp][0].load(simd), self.weights[stamp][1].load(simd)]
    }

    /// Finds the weights at the centres of the pixels.
    #[inline(always)]
    pub fn find<S: Simd>(&mut self, simd: S, &draw: &TileDraw, stamps: &[Stamp]) {
        for_each_stamp_with_cheap_setup!(
            draw,
            stamps,
            |primitive| {
                let corner_offset = draw.corner_offset(simd, primitive);
            },
            |index, stamp| { self.set_linear_terms(index, primitive, stamp.centres(simd) + corner_offset) }
        );
        self.divide(simd, stamps.len());
    }

    /// Sets one stamp's weights over w, and its 1 over w, at some offsets from the primitive's origin.
    #[inline(always)]
    pub fn set_linear_terms<S: Simd>(&mut self, stamp: usize, primitive: &Primitive, offsets: Xy<f32x8<S>>) {
        let weights = each!(vertex in 2 => offsets.dot(primitive.weights[vertex]).into());
        let inverse_w = primitive.inverse_w.at(offsets).into();
        self.weights[stamp] = weights;
        self.inverse_w[stamp] = inverse_w;
    }

    /// Turns the linear terms into weights. It is a loop of its own because processors overlap the rounds of two short
    /// loops, where they would wait for each division in one long one.
    #[inline(always)]
    pub fn divide<S: Simd>(&mut self, simd: S, stamps: usize) {
        for (weights, inverse_w) in self.weights.iter_mut().zip(&self.inverse_w).take(stamps) {
            let w = 1.0 / inverse_w.load(simd);
            *weights = each!(vertex in 2 => (weights[vertex].load(simd) * w).into());
        }
    }

    /// Divides interpolated values by the w of their fragments.
    #[inline(always)]
    pub fn divide_by_w<S: Simd>(&self, simd: S, stamps: usize, rows: &mut [Row]) {
        for row in rows {
            for (value, inverse_w) in row.iter_mut().zip(&self.inverse_w).take(stamps) {
                *value = (value.load(simd) * inverse_w.load(simd)).into();
            }
        }
    }
}
