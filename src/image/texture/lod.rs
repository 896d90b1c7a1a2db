//! The level of detail, and the choice of filter and levels that follows (OpenGL 2.1, sections 3.8.8 and 3.8.9).
//!
//! The outcome for each pixel is a *level key* in fixed point: the index of a `SampledLevel`, and in the eight bits
//! below it the weight of the next one. Index 0 magnifies the base level, and index 1 + n minifies level n.

use super::address::ONE;
use super::parameters::{Filter, MAX_LOD_BIAS, SamplerState, UnitState};
use super::{Batch, Coords};
use crate::simd::*;

/// Far beyond any level, and small enough for fixed point.
const LOD_LIMIT: f32 = 1000.0;

#[derive(Clone, Copy)]
pub struct LevelSelector {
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

/// The derivatives of s, t and r along the window's x and y.
pub type Gradients<S> = Xy<Xyz<S>>;

/// The line along which an anisotropic lookup spreads its probes.
pub struct Spread {
    pub line: [Lanes; 2],
    pub probes: Lanes,
}

impl LevelSelector {
    pub fn new(state: &SamplerState, unit: &UnitState, scales: &[f32], levels: usize) -> Self {
        let SamplerState { min_filter, mag_filter, .. } = *state;
        let threshold = if mag_filter.blends_texels() == min_filter.blends_texels() {
            // Magnifying is then the same as minifying the base level.
            i32::MIN
        } else if mag_filter.blends_texels() && min_filter != Filter::Nearest && !unit.magnification_ends_at_zero {
            ONE / 2
        } else {
            0
        };
        let blends_levels = min_filter.blends_levels();
        let bounded = |value: f32, bound: f32| if value.is_nan() { 0.0 } else { value.clamp(-bound, bound) };
        Self {
            scales: std::array::from_fn(|axis| scales.get(axis).copied().unwrap_or(0.0)),
            dimensions: scales.len(),
            bias: bounded(state.lod_bias + unit.lod_bias, MAX_LOD_BIAS),
            range: [bounded(state.min_lod, LOD_LIMIT), bounded(state.max_lod, LOD_LIMIT)],
            threshold,
            last_level: (levels as i32 - 1) * ONE,
            rounding: if blends_levels { 0 } else { ONE / 2 - 1 },
            mask: if blends_levels { !0 } else { -ONE },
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
        let minifies = lod.simd_gt(self.threshold);
        (level + ONE) & minifies.to_vector()
    }

    /// The square of the distance in texels that one pixel's step covers.
    #[inline(always)]
    fn squared_step<S: Simd>(&self, derivatives: Xyz<S>) -> f32x8<S> {
        let Xyz { x: s, y: t, z: r } = derivatives * Xyz::splat(derivatives.x.simd, &self.scales);
        match self.dimensions {
            1 => s * s,
            2 => s * s + t * t,
            _ => s * s + t * t + r * r,
        }
    }

    #[inline(always)]
    pub fn lod<S: Simd>(&self, gradients: &Gradients<S>) -> f32x8<S> {
        half_log2(max(self.squared_step(gradients.x), self.squared_step(gradients.y)))
    }

    /// The level of detail of each probe, and where the probes go (`EXT_texture_filter_anisotropic`).
    #[inline(always)]
    pub fn anisotropic_lod<S: Simd>(&self, gradients: &Gradients<S>, max_probes: f32) -> (f32x8<S>, Spread) {
        /// A footprint that is this near to round is not worth a second probe.
        const SLACK: f32 = 0.125;
        let along_x = self.squared_step(gradients.x);
        let along_y = self.squared_step(gradients.y);
        let major = max(along_x, along_y);
        let minor = max(min(along_x, along_y), 1.0);
        let probes = min(max(((major / minor).sqrt() - SLACK).ceil(), 1.0), max_probes);
        let x_is_major = along_x.simd_gt(along_y);
        let line = [x_is_major.select(gradients.x.x, gradients.y.x), x_is_major.select(gradients.x.y, gradients.y.y)];
        let spread = Spread { line: [line[0].into(), line[1].into()], probes: probes.into() };
        (half_log2(major / (probes * probes)), spread)
    }

    /// The keys of a batch without a bias of its own. They equal those that [`quad_gradients`] leads to, but a
    /// vector holds the eight quads of four stamps.
    #[inline(always)]
    pub fn quad_keys<S: Simd>(&self, simd: S, coords: Coords, keys: &mut Batch<Lanes<i32>>) {
        let count = coords[0].len();
        let zeros = Xy::both(splat(simd, 0.0));
        for first in (0..count).step_by(4) {
            let stamps = each!(i in 4 => (first + i).min(count - 1));
            let [s, t, r] = each!(axis in 3 => {
                if axis < self.dimensions { differences_of_four(simd, coords[axis], stamps) } else { zeros }
            });
            let gradients = xy(Xyz { x: s.x, y: t.x, z: r.x }, Xyz { x: s.y, y: t.y, z: r.y });
            // Each pair of quads spreads back over its stamp: a b becomes a a b b in both rows.
            let (low, high) = self.key(self.lod(&gradients)).split();
            for row in [low.zip_low(low), low.zip_high(low), high.zip_low(high), high.zip_high(high)] {
                keys.push(row.combine(row).into());
            }
        }
        keys.truncate(count);
    }
}

/// The differences along x and y in each 2x2 quad of four stamps.
#[inline(always)]
fn differences_of_four<S: Simd>(simd: S, coord: &[Lanes], stamps: [usize; 4]) -> Xy<f32x8<S>> {
    // Each is a stamp's lower row and its upper one.
    let [a, b, c, d] = each!(i in 4 => coord[stamps[i]].load(simd).split());
    let corner = a.0.unzip_low(b.0).combine(c.0.unzip_low(d.0));
    let right = a.0.unzip_high(b.0).combine(c.0.unzip_high(d.0));
    let above = a.1.unzip_low(b.1).combine(c.1.unzip_low(d.1));
    xy(right - corner, above - corner)
}

/// The differences within each 2x2 quad of a stamp: along each pixel's own row and column if `PER_PIXEL`, as a
/// program's derivatives are, or else along the first for all four.
#[inline(always)]
pub fn quad_gradients<S: Simd, const PER_PIXEL: bool>(simd: S, coords: Coords, stamp: usize) -> Gradients<S> {
    // In a lane's number, bit 0 is its column in the quad, bit 1 the quad, and bit 2 its row.
    const COLUMN: usize = 1;
    const QUAD: usize = 2;
    const ROW: usize = 4;
    let [x, y, z] = each!(axis in 3 => {
        let values = &coords[axis][stamp];
        let along_x = difference(simd, values, COLUMN, if PER_PIXEL { QUAD | ROW } else { QUAD });
        let along_y = difference(simd, values, ROW, if PER_PIXEL { QUAD | COLUMN } else { QUAD });
        xy(along_x, along_y)
    });
    xy(Xyz { x: x.x, y: y.x, z: z.x }, Xyz { x: x.y, y: y.y, z: z.y })
}

/// For each lane, the step across the bit `step`, from the lane that has only its `kept` bits.
#[inline(always)]
fn difference<S: Simd>(simd: S, values: &Lanes, step: usize, kept: usize) -> f32x8<S> {
    let from = f32x8::simd_from(simd, each!(lane in 8 => values.0[lane & kept]));
    let to = f32x8::simd_from(simd, each!(lane in 8 => values.0[lane & kept | step]));
    to - from
}

/// The logarithm of a square root to within 0.004, and exact at powers of two.
#[inline(always)]
fn half_log2<S: Simd>(square: f32x8<S>) -> f32x8<S> {
    const SIGNIFICAND: i32 = (1 << 23) - 1;
    const STEP: f32 = 1.0 / (1 << 23) as f32;
    // A float's bits are its logarithm drawn with straight lines between the powers of two. A parabola bends those.
    const BULGE: f32 = 0.1733;
    let bits = max(square, 0.0).bitcast::<i32x8<S>>() - 1f32.to_bits() as i32;
    let fraction = (bits & SIGNIFICAND).to_float::<f32x8<S>>() * STEP;
    bits.to_float::<f32x8<S>>() * (STEP / 2.0) + (fraction - fraction * fraction) * BULGE
}
