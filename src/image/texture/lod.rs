//! The level of detail, and the choice of filter and levels that follows (OpenGL 2.1, sections 3.8.8 and 3.8.9).

use super::address::ONE;
use super::parameters::{Filter, MAX_LOD_BIAS, Parameters};
use super::{Batch, Coords};
use crate::simd::*;

/// Maps a level of detail to a *key*: the index of a view, and below it the weight of the next view.
///
/// View 0 magnifies the base level, and view 1 + n minifies level n.
#[derive(Clone, Copy)]
pub struct Selector {
    /// Texels of the base level for each unit of a coordinate.
    scales: [f32; 3],
    dimensions: usize,
    bias: f32,
    range: [f32; 2],
    /// The largest level of detail that magnifies, in fixed point like the rest.
    threshold: i32,
    last_level: i32,
    /// Added to a level before its fraction is masked off. Zero if levels are blended.
    rounding: i32,
    mask: i32,
}

/// The derivatives of the coordinates along x, then along y.
pub type Gradients<S> = [[f32x8<S>; 3]; 2];

/// The line along which an anisotropic lookup spreads its probes.
pub struct Spread {
    pub line: [Lanes; 2],
    pub probes: Lanes,
}

impl Selector {
    pub fn new(parameters: &Parameters, unit_bias: f32, scales: &[f32], levels: usize) -> Self {
        let Parameters { min_filter, mag_filter, .. } = *parameters;
        let threshold = match (mag_filter.blends_texels(), min_filter.blends_texels()) {
            (true, true) | (false, false) => i32::MIN,
            (true, false) if min_filter != Filter::Nearest => ONE / 2,
            _ => 0,
        };
        let (rounding, mask) = if min_filter.blends_levels() { (0, !0) } else { (ONE / 2 - 1, -ONE) };
        let bounded = |value: f32, bound: f32| if value.is_nan() { 0.0 } else { value.clamp(-bound, bound) };
        Self {
            scales: std::array::from_fn(|axis| scales.get(axis).copied().unwrap_or(0.0)),
            dimensions: scales.len(),
            bias: bounded(parameters.lod_bias + unit_bias, MAX_LOD_BIAS),
            range: [parameters.min_lod, parameters.max_lod].map(|end| bounded(end, 1000.0)),
            threshold,
            last_level: (levels as i32 - 1) * ONE,
            rounding,
            mask,
        }
    }

    /// Whether every level of detail leads to the same texels.
    pub fn is_constant(&self) -> bool {
        self.threshold == i32::MIN && self.last_level == 0
    }

    #[inline(always)]
    pub fn key<S: Simd>(&self, lod: f32x8<S>) -> i32x8<S> {
        let lod = round_small(min(max(lod + self.bias, self.range[0]), self.range[1]) * ONE as f32);
        let level = (lod.max(0).min(self.last_level) + self.rounding) & self.mask;
        (level + ONE) & lod.simd_gt(self.threshold).to_vector()
    }

    /// The squares of the distances in texels that a step along x, and one along y, covers.
    #[inline(always)]
    fn squared_steps<S: Simd>(&self, gradients: &Gradients<S>) -> [f32x8<S>; 2] {
        each!(direction in [0, 1] => {
            let [s, t, r] = each!(axis in 3 => gradients[direction][axis] * self.scales[axis]);
            match self.dimensions {
                1 => s * s,
                2 => s * s + t * t,
                _ => s * s + t * t + r * r,
            }
        })
    }

    #[inline(always)]
    pub fn lod<S: Simd>(&self, gradients: &Gradients<S>) -> f32x8<S> {
        let [x, y] = self.squared_steps(gradients);
        half_log2(max(x, y))
    }

    /// The level of detail of each probe, and where the probes go (`EXT_texture_filter_anisotropic`).
    #[inline(always)]
    pub fn anisotropic_lod<S: Simd>(&self, gradients: &Gradients<S>, max_probes: f32) -> (f32x8<S>, Spread) {
        let [x, y] = self.squared_steps(gradients);
        let (major, minor) = (max(x, y), max(min(x, y), 1.0));
        // A footprint that is nearly round is not worth a second probe.
        let probes = min(max(((major / minor).sqrt() - 0.125).ceil(), 1.0), max_probes);
        let line = each!(axis in [0, 1] => x.simd_gt(y).select(gradients[0][axis], gradients[1][axis]).into());
        (half_log2(major / (probes * probes)), Spread { line, probes: probes.into() })
    }

    /// The keys of a batch without a bias of its own. They equal those that [`quad_gradients`] leads to, but a
    /// vector holds the eight quads of four stamps.
    #[inline(always)]
    pub fn quad_keys<S: Simd>(&self, simd: S, coords: Coords, keys: &mut Batch<Lanes<i32>>) {
        let count = coords[0].len();
        for first in (0..count).step_by(4) {
            let stamps = each!(i in 4 => (first + i).min(count - 1));
            let zeros = [splat(simd, 0.0); 2];
            let [s, t, r] = each!(axis in 3 => {
                if axis < self.dimensions { differences_of_four(simd, coords[axis], stamps) } else { zeros }
            });
            let key = self.key(self.lod(&[[s[0], t[0], r[0]], [s[1], t[1], r[1]]]));
            let (low, high) = key.split();
            for quads in [low.zip_low(low), low.zip_high(low), high.zip_low(high), high.zip_high(high)] {
                keys.push(quads.combine(quads).into());
            }
        }
        keys.truncate(count);
    }
}

/// The differences along x and y in each quad of four stamps.
#[inline(always)]
fn differences_of_four<S: Simd>(simd: S, coord: &[Lanes], stamps: [usize; 4]) -> [f32x8<S>; 2] {
    let [a, b, c, d] = each!(i in 4 => coord[stamps[i]].load(simd).split());
    let corner = a.0.unzip_low(b.0).combine(c.0.unzip_low(d.0));
    let right = a.0.unzip_high(b.0).combine(c.0.unzip_high(d.0));
    let above = a.1.unzip_low(b.1).combine(c.1.unzip_low(d.1));
    [right - corner, above - corner]
}

/// The differences within each 2x2 quad of a stamp: along each pixel's own row and column if `PER_PIXEL`, as a
/// program's derivatives are, or else along the first for all four.
#[inline(always)]
pub fn quad_gradients<S: Simd, const PER_PIXEL: bool>(simd: S, coords: Coords, stamp: usize) -> Gradients<S> {
    each!(direction in [0, 1] => each!(axis in 3 => {
        let (values, step) = (&coords[axis][stamp].0, [1, 4][direction]);
        let start = if PER_PIXEL { !step } else { 2 };
        let from = f32x8::simd_from(simd, each!(lane in 8 => values[lane & start]));
        f32x8::simd_from(simd, each!(lane in 8 => values[lane & start | step])) - from
    }))
}

/// The logarithm of a square root to within 0.004, and exact at powers of two.
#[inline(always)]
fn half_log2<S: Simd>(square: f32x8<S>) -> f32x8<S> {
    const STEP: f32 = 1.0 / (1 << 23) as f32;
    let bits = max(square, 0.0).bitcast::<i32x8<S>>() - 1f32.to_bits() as i32;
    let fraction = (bits & 0x7F_FFFF).to_float::<f32x8<S>>() * STEP;
    bits.to_float::<f32x8<S>>() * (STEP / 2.0) + (fraction - fraction * fraction) * 0.1733
}
