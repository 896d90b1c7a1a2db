//! Applies a primitive's trims to its stamps.

use super::shape::{LineStipple, Trim};
use crate::fragment::stamp::{Stamp, sample_offset};
use crate::fragment::tile_draw::TileDraw;
use crate::simd::*;
use crate::tiling::{MULTISAMPLES, STAMP_WIDTH};

/// Moves the stamps that keep any sample to the front, and returns their number.
#[inline(always)]
pub fn apply<S: Simd>(simd: S, trims: &[Trim], draw: &TileDraw, stamps: &mut [Stamp]) -> usize {
    let mut kept = 0;
    for index in 0..stamps.len() {
        let mut stamp = stamps[index];
        let centres = draw.offsets(simd, &stamp);
        for trim in trims {
            // Patterns and bitmaps are made of whole pixels.
            if draw.state.is_multisampled && matches!(trim, Trim::HalfPlane { .. } | Trim::Disc { .. }) {
                let mut samples = [0; MULTISAMPLES];
                for (sample, lanes) in samples.iter_mut().enumerate() {
                    *lanes = kept_lanes(trim, draw, &stamp, centres + sample_offset(sample));
                }
                stamp.mask &= u32::from_le_bytes(samples);
            } else {
                stamp.keep_lanes(kept_lanes(trim, draw, &stamp, centres));
            }
        }
        stamps[kept] = stamp;
        kept += usize::from(stamp.mask != 0);
    }
    kept
}

#[inline(always)]
fn kept_lanes<S: Simd>(trim: &Trim, draw: &TileDraw, stamp: &Stamp, offsets: Xy<f32x8<S>>) -> u8 {
    match *trim {
        Trim::HalfPlane { slopes, at_origin, keeps_zero } => {
            let values = to_doubles(offsets.x) * slopes.x + to_doubles(offsets.y) * slopes.y + at_origin;
            let keeps = if keeps_zero { values.simd_ge(0.0) } else { values.simd_gt(0.0) };
            keeps.to_bitmask() as u8
        }
        Trim::Disc { radius } => lane_bits(offsets.dot(offsets).simd_le(radius * radius)),
        Trim::LineStipple { slopes, at_origin, stipple: LineStipple { pattern, factor } } => {
            let bit_numbers: [f32; LANES] = ((offsets.dot(slopes) + at_origin) / f32::from(factor)).into();
            let mut lanes = 0;
            for (lane, bit_number) in bit_numbers.into_iter().enumerate() {
                lanes |= ((pattern >> (bit_number as u32 % u16::BITS) & 1) as u8) << lane;
            }
            lanes
        }
        Trim::PolygonStipple => {
            let pattern = draw.state.polygon_stipple.as_deref().unwrap_or(&[!0; 32]);
            let pixel = draw.corner.convert::<usize>() + xy(stamp.x, stamp.y).convert::<usize>();
            // The pattern has its leftmost pixel in the highest bit.
            let [lower, upper] =
                each!(row in 2 => pattern[(pixel.y + row) % 32].reverse_bits() >> (pixel.x % 32) & 0xF);
            (lower | upper << STAMP_WIDTH) as u8
        }
        Trim::Bitmap => match &draw.state.rectangle {
            Some(bitmap) => bitmap.set_lanes(offsets.x.simd, draw.corner, stamp),
            None => 0,
        },
    }
}
