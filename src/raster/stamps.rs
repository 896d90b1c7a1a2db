//! Makes the stamps of a tile from blocks and strips, and trims them.

use super::primitive::{Place, Trim};
use crate::fragment::Common;
use crate::fragment::face::{EVERY_SAMPLE, SAMPLE_OFFSETS, STAMP_HEIGHT, STAMP_WIDTH, Stamp, Strip};
use crate::image::TILE;
use crate::simd::*;
use fearless_simd::{u8x16, u16x8, u32x4, u64x2};

/// Collects stamps. It needs room for eight more than it gets.
pub struct Stamps<'a> {
    pub room: &'a mut [Stamp],
    pub count: usize,
    /// The samples that may be covered.
    pub sample_mask: u32,
}

/// The first word of a stamp.
#[inline(always)]
const fn head(x: usize, y: usize, face: u16) -> u32 {
    (x | y << 8) as u32 | (face as u32) << 16
}

impl Stamps<'_> {
    /// Adds the part of a block that lies in the tile at `corner`.
    #[inline(always)]
    pub fn unpack(&mut self, place: &Place, face: u16, corner: [u16; 2]) {
        const OFFSETS: [u32; 8] = each!(stamp in 8 => head(stamp % 2 * STAMP_WIDTH, stamp / 2 * STAMP_HEIGHT, 0));
        let [x, y] = each!(i in [0, 1] => i32::from((place.at >> (16 * i)) as u16) - i32::from(corner[i]));
        let mut block: u64 = bytemuck::cast(place.block);
        if (x as u32).max(y as u32) > TILE as u32 - 8 {
            let is_inside = |at: i32, step: usize| (at as usize).wrapping_add(step) < TILE;
            let columns = each!(i in [0, 1] => u64::from(is_inside(x, i * STAMP_WIDTH)) * (0xFF << (8 * i)));
            let rows = each!(i in 4 => u64::from(is_inside(y, i * STAMP_HEIGHT)) << (16 * i));
            block &= (columns[0] | columns[1]) * (rows[0] | rows[1] | rows[2] | rows[3]);
        }
        let (first, room) = (head(0, 0, face).wrapping_add_signed(x + (y << 8)), &mut self.room[self.count..][..8]);
        let mut count = 0;
        // Most blocks have at most three stamps, so one round spares them a branch that is hard to predict.
        while block != 0 {
            each!(_stamp in 3 => {
                let shift = block.trailing_zeros() & 56;
                let pixels = block >> shift & 0xFF;
                block ^= pixels << shift;
                let stamp = [first.wrapping_add(OFFSETS[shift as usize / 8]), (pixels as u32 * EVERY_SAMPLE) & self.sample_mask];
                if let Some(place) = room.get_mut(count) {
                    *place = bytemuck::cast(stamp);
                }
                count += usize::from(pixels != 0);
            });
        }
        self.count += count;
    }

    /// Adds the first `count` stamps of a row, from two vectors of masks.
    #[inline(always)]
    fn push_row<S: Simd>(&mut self, first_head: u32, masks: [u32x4<S>; 2], count: u32) {
        let room = &mut self.room[self.count..][..8];
        each!(half in [0, 1] => {
            let heads = u32x4::simd_from(masks[0].simd, each!(i in 4 => head((4 * half + i) * STAMP_WIDTH, 0, 0))) + first_head;
            let (low, high) = heads.interleave(masks[half] & self.sample_mask);
            room[4 * half..][..2].copy_from_slice(bytemuck::cast_slice(low.as_slice()));
            room[4 * half + 2..][..2].copy_from_slice(bytemuck::cast_slice(high.as_slice()));
        });
        self.count += count as usize;
    }

    #[inline(always)]
    pub fn push_strips<S: Simd, const SAMPLES: usize>(&mut self, simd: S, strips: &[Strip], face: u16) {
        for strip in strips {
            self.push_strip::<S, SAMPLES>(simd, strip, face);
        }
    }

    /// Adds a strip's stamps: in each row, from the first that has a sample to the last.
    #[inline(always)]
    fn push_strip<S: Simd, const SAMPLES: usize>(&mut self, simd: S, strip: &Strip, face: u16) {
        let (first_head, (lower, upper)) = (head(strip.x.into(), strip.y.into(), face), strip.rows.load(simd).split());
        let used = lower | upper;
        if (lower & upper).simd_eq(!0).all_true() {
            for row in 0..4 / SAMPLES {
                self.push_row(first_head + head(0, row * STAMP_HEIGHT, 0), [u32x4::splat(simd, !0); 2], 8);
            }
        } else if SAMPLES > 1 {
            let used = used[0] | used[1] | used[2] | used[3];
            if used != 0 {
                let skipped = used.trailing_zeros() & !3;
                let [first, second] = stamp_bytes(lower >> skipped, upper >> skipped);
                let (even, odd) = first.interleave(second);
                let masks = [even.zip_low(odd).bitcast(), even.zip_high(odd).bitcast()];
                self.push_row(first_head + skipped, masks, (used >> skipped).ilog2() / 4 + 1);
            }
        } else {
            let bytes = stamp_bytes(lower, upper);
            let bytes: [u64; 4] = bytemuck::cast([*bytes[0], *bytes[1]]);
            for row in bits(used.simd_ne(0).to_bitmask()) {
                let bytes = bytes[row % 4];
                let skipped = bytes.trailing_zeros() / 8;
                let bytes = bytes >> (8 * skipped);
                let pixels: u8x16<S> = u64x2::simd_from(simd, [bytes, 0]).bitcast();
                let twice: u16x8<S> = pixels.zip_low(pixels).bitcast();
                let masks = [twice.zip_low(twice).bitcast(), twice.zip_high(twice).bitcast()];
                let offset = head(skipped as usize * STAMP_WIDTH, row * STAMP_HEIGHT, 0);
                self.push_row(first_head + offset, masks, 8 - bytes.leading_zeros() / 8);
            }
        }
    }

    /// Applies trims to all the stamps, and drops those that keep no sample.
    #[inline(always)]
    pub fn trim<S: Simd>(&mut self, simd: S, trims: &[Trim], common: &Common) {
        for index in 0..std::mem::take(&mut self.count) {
            let mut stamp = self.room[index];
            let [x, y] = common.offsets(simd, &stamp);
            for trim in trims {
                if common.pipeline.is_multisampled && matches!(trim, Trim::HalfPlane { .. } | Trim::Disc { .. }) {
                    let mut samples = [0; 4];
                    for (lanes, [right, up]) in samples.iter_mut().zip(SAMPLE_OFFSETS) {
                        *lanes = kept_lanes(trim, common, &stamp, [x + right as f32 / 8.0, y + up as f32 / 8.0]);
                    }
                    stamp.mask &= u32::from_le_bytes(samples);
                } else {
                    stamp.keep_lanes(kept_lanes(trim, common, &stamp, [x, y]));
                }
            }
            self.room[self.count] = stamp;
            self.count += usize::from(stamp.mask != 0);
        }
    }
}

/// For each of four pairs of rows, eight bytes that have a nibble of each row: a byte for each stamp.
#[inline(always)]
fn stamp_bytes<S: Simd>(lower: u32x4<S>, upper: u32x4<S>) -> [u8x16<S>; 2] {
    let difference = (lower >> 4 ^ upper) & 0x0F0F_0F0F;
    let (even, odd): (u8x16<S>, u8x16<S>) = ((lower ^ difference << 4).bitcast(), (upper ^ difference).bitcast());
    even.interleave(odd).into()
}

#[inline(always)]
fn kept_lanes<S: Simd>(trim: &Trim, common: &Common, stamp: &Stamp, [x, y]: [f32x8<S>; 2]) -> u8 {
    let pipeline = common.pipeline;
    match *trim {
        Trim::HalfPlane { slopes, at_origin, keeps_zero } => {
            let ((x_low, x_high), (y_low, y_high)) = (x.widen(), y.widen());
            let values = [
                x_low * slopes[0] + y_low * slopes[1] + at_origin,
                x_high * slopes[0] + y_high * slopes[1] + at_origin,
            ];
            let keeps = each!(i in [0, 1] => if keeps_zero { values[i].simd_ge(0.0) } else { values[i].simd_gt(0.0) });
            (keeps[0].to_bitmask() | keeps[1].to_bitmask() << 4) as u8
        }
        Trim::Disc { radius } => (x * x + y * y).simd_le(radius * radius).to_bitmask() as u8,
        Trim::Dashes { slopes, at_origin, pattern, factor } => {
            let counters: [f32; LANES] = ((x * slopes[0] + y * slopes[1] + at_origin) / f32::from(factor)).into();
            (0..LANES).map(|lane| (pattern >> (counters[lane] as u32 % 16) & 1) as u8 * (1 << lane)).sum()
        }
        Trim::Stipple => {
            let pattern = pipeline.polygon_stipple.as_deref().unwrap_or(&[!0; 32]);
            let [x, y] = common.pixel(stamp);
            let [low, high] = each!(row in [0, 1] => pattern[(y + row) % 32].reverse_bits() >> (x % 32) & 15);
            (low | high << 4) as u8
        }
        Trim::Bitmap => match &pipeline.rectangle {
            Some(bitmap) => bitmap.set_lanes(x.simd, common, stamp),
            None => 0,
        },
    }
}
