//! Perspective-correct interpolation, straight from the vertices: a varying costs no setup for each primitive.

use super::face::{Face, Stamp};
use crate::simd::*;

/// The weights of the second and third vertices at each fragment of a batch.
pub type Weights = [[Lanes; 2]; BATCH];

/// The varyings of the vertices that faces refer to. It ends with a spare vector.
#[derive(Clone, Copy)]
pub struct Varyings<'a> {
    pub floats: &'a [f32],
    /// False if every q is 1, which spares the division.
    pub is_projective: bool,
}

#[inline(always)]
pub fn weights_at<S: Simd>(face: &Face, [x, y]: [f32x8<S>; 2]) -> [f32x8<S>; 2] {
    let w = 1.0 / face.inverse_w.at([x, y]);
    each!(i in [0, 1] => (x * face.weights[i][0] + y * face.weights[i][1]) * w)
}

#[inline(always)]
pub fn find_weights<S: Simd>(simd: S, stamp: &Stamp, kept: &mut [Lanes; 2]) -> [f32x8<S>; 2] {
    let weights = weights_at(stamp.face, stamp.offsets(simd));
    *kept = [weights[0].into(), weights[1].into()];
    weights
}

#[inline(always)]
pub fn load_weights<S: Simd>(simd: S, kept: &[Lanes; 2]) -> [f32x8<S>; 2] {
    [kept[0].load(simd), kept[1].load(simd)]
}

impl Varyings<'_> {
    /// `N` consecutive varyings from `row` on. One that is equal at all vertices comes out exactly.
    #[inline(always)]
    pub fn interpolate<S: Simd, const N: usize>(
        &self,
        vertices: &[u32; 3],
        row: usize,
        [second, third]: [f32x8<S>; 2],
    ) -> [f32x8<S>; N] {
        let simd = second.simd;
        let values = each!(i in 3 => &self.floats[vertices[i] as usize + row * LANES..][..N * LANES]);
        let mut result = [second; N];
        for (index, result) in result.iter_mut().enumerate() {
            let [a, b, c] = each!(i in 3 => splat(simd, values[i][index * LANES]));
            *result = a + (b - a) * second + (c - a) * third;
        }
        result
    }
}
