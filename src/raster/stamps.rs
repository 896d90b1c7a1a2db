//! Makes the stamps of a tile from blocks and strips.
//!
//! A stamp is written as two words: a *head* with its position and primitive, and its mask.
//!
//! ```text
//! head   primitive (31..16) | y (15..8) | x (7..0)
//! ```
//!
//! So adding to a head moves the stamp, and a vector of heads is a row of stamps.

use super::block::BLOCK_SIDE;
use super::shape::Footprint;
use crate::fragment::stamp::{EVERY_SAMPLE, Stamp, Strip};
use crate::simd::*;
use crate::tiling::{STAMP_HEIGHT, STAMP_WIDTH, TILE};
use fearless_simd::{u8x16, u16x8, u32x4, u64x2};

const STAMPS_IN_BLOCK: usize = 8;
const STAMPS_IN_STRIP_ROW: u32 = (Strip::WIDTH / STAMP_WIDTH) as u32;

/// Collects stamps. It needs room for eight more than it gets.
pub struct StampWriter<'a> {
    pub room: &'a mut [Stamp],
    pub count: usize,
    /// The samples that may be covered.
    pub sample_mask: u32,
}

#[inline(always)]
const fn head(x: usize, y: usize, primitive: u16) -> u32 {
    (x | y << 8) as u32 | (primitive as u32) << 16
}

impl StampWriter<'_> {
    /// Adds the part of a block that lies in the tile at `tile_corner`.
    #[inline(always)]
    pub fn push_block(&mut self, footprint: &Footprint, primitive: u16, tile_corner: Xy<u16>) {
        const OFFSETS: [u32; STAMPS_IN_BLOCK] =
            each!(stamp in 8 => head(stamp % 2 * STAMP_WIDTH, stamp / 2 * STAMP_HEIGHT, 0));
        let block_corner = xy(footprint.corner_or_outline as u16, (footprint.corner_or_outline >> 16) as u16);
        let start = block_corner.convert::<i32>() - tile_corner.convert::<i32>();
        let mut block: u64 = bytemuck::cast(footprint.block);
        // Negative offsets count as large ones.
        if (start.x as u32).max(start.y as u32) > TILE as u32 - BLOCK_SIDE as u32 {
            block &= stamps_within_tile(start);
        }
        let first_head = head(0, 0, primitive).wrapping_add_signed(start.x + (start.y << 8));
        let room = &mut self.room[self.count..][..STAMPS_IN_BLOCK];
        let mut count = 0;
        // Most blocks have at most three stamps, so taking three a round spares them a branch that is hard to predict.
        while block != 0 {
            each!(_stamp in 3 => {
                // The lowest byte that is not zero.
                let shift = block.trailing_zeros() & 0b11_1000;
                let lanes = block >> shift & 0xFF;
                block ^= lanes << shift;
                let head = first_head.wrapping_add(OFFSETS[shift as usize / 8]);
                let mask = (lanes as u32 * EVERY_SAMPLE) & self.sample_mask;
                if let Some(stamp) = room.get_mut(count) {
                    *stamp = bytemuck::cast([head, mask]);
                }
                count += usize::from(lanes != 0);
            });
        }
        self.count += count;
    }

    /// Adds the strips' stamps: in each row, from the first that has a sample to the last.
    #[inline(always)]
    pub fn push_strips<S: Simd, const SAMPLES: usize>(&mut self, simd: S, strips: &[Strip], primitive: u16) {
        for strip in strips {
            let first_head = head(strip.x.into(), strip.y.into(), primitive);
            let (lower, upper) = strip.rows.load(simd).split();
            if (lower & upper).simd_eq(!0).all_true() {
                let whole = [u32x4::splat(simd, !0); 2];
                for row in 0..LANES / STAMP_HEIGHT / SAMPLES {
                    self.push_row(first_head + head(0, row * STAMP_HEIGHT, 0), whole, STAMPS_IN_STRIP_ROW);
                }
            } else if SAMPLES > 1 {
                self.push_multisampled_row(first_head, lower, upper);
            } else {
                self.push_rows(first_head, lower, upper);
            }
        }
    }

    /// Each lane of `lower` and `upper` is one sample of the same row of stamps.
    #[inline(always)]
    fn push_multisampled_row<S: Simd>(&mut self, first_head: u32, lower: u32x4<S>, upper: u32x4<S>) {
        let samples = lower | upper;
        let columns = samples[0] | samples[1] | samples[2] | samples[3];
        if columns == 0 {
            return;
        }
        let skipped = columns.trailing_zeros() & !(STAMP_WIDTH as u32 - 1);
        let count = (columns >> skipped).ilog2() / STAMP_WIDTH as u32 + 1;
        // Two rounds of interleaving bring the bytes of a stamp's four samples together.
        let [first_two, last_two] = stamp_bytes(lower >> skipped, upper >> skipped);
        let (even, odd) = first_two.interleave(last_two);
        self.push_row(first_head + skipped, [even.zip_low(odd).bitcast(), even.zip_high(odd).bitcast()], count);
    }

    /// Each lane of `lower` and `upper` is a row of stamps.
    #[inline(always)]
    fn push_rows<S: Simd>(&mut self, first_head: u32, lower: u32x4<S>, upper: u32x4<S>) {
        let [first_two, last_two] = stamp_bytes(lower, upper);
        let rows: [u64; 4] = bytemuck::cast([*first_two, *last_two]);
        for row in bits((lower | upper).simd_ne(0).to_bitmask()) {
            let skipped = rows[row % 4].trailing_zeros() / 8;
            let bytes = rows[row % 4] >> (8 * skipped);
            let count = STAMPS_IN_STRIP_ROW - bytes.leading_zeros() / 8;
            // Each stamp's byte is repeated for the four samples.
            let once: u8x16<S> = u64x2::simd_from(lower.simd, [bytes, 0]).bitcast();
            let twice: u16x8<S> = once.zip_low(once).bitcast();
            let masks = [twice.zip_low(twice).bitcast(), twice.zip_high(twice).bitcast()];
            self.push_row(first_head + head(skipped as usize * STAMP_WIDTH, row * STAMP_HEIGHT, 0), masks, count);
        }
    }

    /// Writes a row of eight stamps from their masks, and keeps the first `count`.
    #[inline(always)]
    fn push_row<S: Simd>(&mut self, first_head: u32, masks: [u32x4<S>; 2], count: u32) {
        const OFFSETS: [u32; 8] = each!(stamp in 8 => head(stamp * STAMP_WIDTH, 0, 0));
        let room: &mut [[u32; 4]] = bytemuck::cast_slice_mut(&mut self.room[self.count..][..OFFSETS.len()]);
        each!(half in 2 => {
            let heads = u32x4::from_slice(masks[0].simd, &OFFSETS[4 * half..][..4]) + first_head;
            let (first_two, last_two) = heads.interleave(masks[half] & self.sample_mask);
            room[2 * half] = first_two.into();
            room[2 * half + 1] = last_two.into();
        });
        self.count += count as usize;
    }
}

/// A byte of ones for each stamp that lies in the tile, of a block that starts at this offset from the tile's corner.
#[inline(always)]
fn stamps_within_tile(start: Xy<i32>) -> u64 {
    let is_inside = |start: i32, step: usize| u64::from((start as usize).wrapping_add(step) < TILE);
    let [left, right] = each!(column in 2 => is_inside(start.x, column * STAMP_WIDTH) * (0xFF << (8 * column)));
    let [a, b, c, d] = each!(row in 4 => is_inside(start.y, row * STAMP_HEIGHT) << (16 * row));
    (left | right) * (a | b | c | d)
}

/// For each of four pairs of rows, eight bytes that have a nibble of each row: a byte for each stamp.
#[inline(always)]
fn stamp_bytes<S: Simd>(lower: u32x4<S>, upper: u32x4<S>) -> [u8x16<S>; 2] {
    // Swapping the high nibbles of the lower row with the low ones of the upper leaves the even and the odd stamps.
    let difference = (lower >> 4 ^ upper) & 0x0F0F_0F0F;
    let even: u8x16<S> = (lower ^ difference << 4).bitcast();
    let odd: u8x16<S> = (upper ^ difference).bitcast();
    even.interleave(odd).into()
}
