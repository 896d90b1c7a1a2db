//! Perspective-correct interpolation, straight from the vertices: a varying costs nothing until a fragment needs it.

use super::face::{Face, Stamp};
use super::{Common, offsets_from};
use crate::simd::*;

#[derive(bytemuck::Zeroable)]
pub struct Weights {
    /// The weights of the second and third vertices at each fragment of a batch.
    pub stamps: [[Lanes; 2]; BATCH],
    inverse_w: Row,
}

/// The varyings of the vertices that faces refer to. It ends with a spare vector.
#[derive(Clone, Copy)]
pub struct Varyings<'a> {
    pub floats: &'a [f32],
    /// False if every q is 1, which spares the division.
    pub is_projective: bool,
}

/// Runs `$body` for each stamp of a batch, after `$setup` has run for its face, which it does once for each run of
/// stamps that share one.
macro_rules! for_each_face {
    ($common:expr, $stamps:expr, |$face:ident| { $($setup:tt)* }, |$index:ident, $stamp:ident| $body:block) => {{
        let (faces, stamps, mut $index) = ($common.faces, &$stamps[..$stamps.len().min(BATCH)], 0);
        while let Some(&first) = stamps.get($index) {
            let $face = &faces[usize::from(first.face)];
            $($setup)*
            while let Some($stamp) = stamps.get($index).filter(|stamp| stamp.face == first.face) {
                $body
                $index += 1;
            }
        }
    }};
}

/// As [`for_each_face`], for a `$setup` that costs less than a mispredicted branch: it runs for every stamp, unless
/// the whole batch has one face.
macro_rules! for_each_stamp {
    ($common:expr, $stamps:expr, |$face:ident| { $($setup:tt)* }, |$index:ident, $stamp:ident| $body:block) => {{
        let (faces, stamps) = ($common.faces, &$stamps[..$stamps.len().min(BATCH)]);
        if let [first, .., last] = stamps
            && first.face == last.face
        {
            let $face = &{ faces[usize::from(first.face)] };
            $($setup)*
            for ($index, $stamp) in stamps.iter().enumerate() $body
        } else {
            for ($index, $stamp) in stamps.iter().enumerate() {
                let $face = &faces[usize::from($stamp.face)];
                $($setup)*
                $body
            }
        }
    }};
}
pub(super) use {for_each_face, for_each_stamp};

/// The two weights over w, and 1 over w.
#[inline(always)]
fn linear_terms<S: Simd>(face: &Face, [x, y]: [f32x8<S>; 2]) -> ([Lanes; 2], Lanes) {
    (each!(i in [0, 1] => (x * face.weights[i][0] + y * face.weights[i][1]).into()), face.inverse_w.at([x, y]).into())
}

#[inline(always)]
fn divided<S: Simd>(simd: S, weights: &[Lanes; 2], inverse_w: &Lanes) -> [Lanes; 2] {
    let w = 1.0 / inverse_w.load(simd);
    each!(i in [0, 1] => (weights[i].load(simd) * w).into())
}

#[inline(always)]
pub fn weights_at<S: Simd>(face: &Face, offsets: [f32x8<S>; 2]) -> [Lanes; 2] {
    let (weights, inverse_w) = linear_terms(face, offsets);
    divided(offsets[0].simd, &weights, &inverse_w)
}

/// As [`weights_at`] for a batch. Processors overlap the rounds of two short loops, where they would wait for each
/// division in one long one.
#[inline(always)]
pub fn find_weights<S: Simd>(simd: S, &common: &Common, stamps: &[Stamp], weights: &mut Weights) {
    let Weights { stamps: weights, inverse_w } = weights;
    for_each_stamp!(
        common,
        stamps,
        |face| {
            let to_corner = common.to_corner(simd, face);
        },
        |index, stamp| { (weights[index], inverse_w[index]) = linear_terms(face, offsets_from(to_corner, stamp)) }
    );
    for (weights, inverse_w) in weights.iter_mut().zip(inverse_w).take(stamps.len()) {
        *weights = divided(simd, weights, inverse_w);
    }
}

#[inline(always)]
pub fn load_weights<S: Simd>(simd: S, kept: &[Lanes; 2]) -> [f32x8<S>; 2] {
    [kept[0].load(simd), kept[1].load(simd)]
}

/// One varying across one face. If it is equal at all vertices, it comes out exactly.
#[derive(Clone, Copy)]
pub struct Interpolant {
    pub first: f32,
    /// From the first vertex to the second and to the third.
    pub steps: [f32; 2],
}

impl Interpolant {
    #[inline(always)]
    pub fn at<S: Simd>(&self, [second, third]: [f32x8<S>; 2]) -> f32x8<S> {
        second * self.steps[0] + self.first + third * self.steps[1]
    }
}

impl Varyings<'_> {
    /// A value that setup has stored among the varyings.
    #[inline(always)]
    pub fn stored<T: bytemuck::Pod>(&self, address: u32) -> &T {
        let floats = &self.floats[address as usize..][..size_of::<T>() / size_of::<f32>()];
        &bytemuck::cast_slice(floats)[0]
    }

    /// The first vertex's colour and the steps to the other two, all times `scale`.
    #[inline(always)]
    pub fn color<S: Simd>(&self, simd: S, vertices: &[u32; 3], scale: f32) -> [f32x4<S>; 3] {
        let [a, b, c] = each!(vertex in 3 => {
            let values = &self.floats[vertices[vertex] as usize..vertices[vertex] as usize + 4 * LANES];
            f32x4::simd_from(simd, each!(i in 4 => values[i * LANES]))
        });
        [a * scale, (b - a) * scale, (c - a) * scale]
    }

    /// `N` consecutive varyings from `row` on.
    #[inline(always)]
    pub fn interpolants<const N: usize>(&self, vertices: &[u32; 3], row: usize) -> [Interpolant; N] {
        let rest = &self.floats[row * LANES..];
        let values = each!(i in 3 => &rest[vertices[i] as usize..vertices[i] as usize + N * LANES]);
        let mut result = [Interpolant { first: 0.0, steps: [0.0; 2] }; N];
        for (index, result) in result.iter_mut().enumerate() {
            let [a, b, c] = each!(i in 3 => values[i][index * LANES]);
            *result = Interpolant { first: a, steps: [b - a, c - a] };
        }
        result
    }
}
