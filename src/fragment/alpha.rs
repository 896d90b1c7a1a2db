//! The operations on a fragment's alpha: antialiasing, multisample coverage and the alpha test.

use super::Common;
use super::antialias::{SmoothDisc, SmoothPolygon};
use super::color::Color;
use super::comparison::Comparison;
use super::face::{Smoothing, Stamp};
use crate::simd::*;

#[inline(always)]
pub fn apply<S: Simd, C: Color<S>>(simd: S, common: &Common, stamps: &mut [Stamp], colors: &mut C::Row) {
    let operations = common.pipeline.alpha;
    let comparison = operations.test.map(|(func, _)| Comparison::new(func));
    let one = C::grey(splat(simd, 1.0));
    // The reference is rounded as alpha is.
    let reference = C::grey(splat(simd, operations.test.map_or(0.0, |(_, reference)| reference))).to_floats()[3];
    for (index, stamp) in stamps.iter_mut().enumerate() {
        let mut color = C::load(simd, colors, index);
        if operations.smooths
            && let Some(coverage) = coverage(simd, common, stamp)
        {
            stamp.keep_lanes(coverage.simd_gt(0.0).to_bitmask() as u8);
            color = color.with_alpha_of(color.multiply(C::grey(coverage)));
        }
        if operations.to_coverage {
            let alpha = color.to_floats()[3];
            let covered = each!(sample in 4 => alpha.simd_gt((sample as f32 + 0.5) / 4.0).to_bitmask() as u8);
            stamp.mask &= u32::from_le_bytes(covered);
        }
        if operations.to_one {
            color = color.with_alpha_of(one);
        }
        if let Some(comparison) = comparison {
            // Floats that are not negative order as their bits do.
            let alpha = color.clamped().to_floats()[3];
            stamp.keep_lanes(comparison.passes(alpha.bitcast::<i32x8<S>>(), reference.bitcast()).to_bitmask() as u8);
        }
        color.store(colors, index);
    }
}

/// The share of each pixel that an antialiased primitive covers.
#[inline(always)]
fn coverage<S: Simd>(simd: S, common: &Common, stamp: &Stamp) -> Option<f32x8<S>> {
    let centres = common.offsets(simd, stamp);
    match common.face(stamp).sources.smoothing() {
        Smoothing::None => None,
        Smoothing::Disc(address) => Some(common.varyings.stored::<SmoothDisc>(address).coverage(centres)),
        Smoothing::Edges(address) => Some(common.varyings.stored::<SmoothPolygon>(address).coverage(centres)),
    }
}
