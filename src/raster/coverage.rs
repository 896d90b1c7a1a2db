//! Finds the stamps that a primitive covers in a tile, with exact fixed-point edge functions.
//!
//! The lanes of a vector are rows of samples. Each finds where the edges cross it, and so its 32 bits of coverage at
//! once. Those are then regrouped into stamps.

use super::primitive::{Area, Outline, PIXEL, Place, SUBPIXEL_BITS, Trim};
use crate::fragment::Common;
use crate::fragment::face::{EVERY_SAMPLE, SAMPLE_OFFSETS, STAMP_HEIGHT, STAMP_WIDTH, Stamp};
use crate::image::TILE;
use crate::simd::*;
use fearless_simd::{u8x16, u16x8, u32x4, u64x2};

/// How many pixels of a row are covered at once.
const STRIP: i32 = 32;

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

    /// Adds the stamps of a strip from the first that has a sample to the last. `rows` has four rows of samples that
    /// are the lower halves of stamps, then the four upper ones.
    #[inline(always)]
    fn push_strip<S: Simd, const SAMPLES: usize>(&mut self, first_head: u32, rows: u32x8<S>) {
        let (simd, (lower, upper)) = (rows.simd, rows.split());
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

    /// Adds what an outline covers in a tile, before its trims.
    #[inline(always)]
    pub fn cover<S: Simd, const SAMPLES: usize>(&mut self, simd: S, outline: &Outline, face: u16, tile: Area) {
        let area = outline.area.intersection(&tile);
        if area.is_empty() {
            return;
        }
        let [left, bottom] = each!(i in [0, 1] => i32::from(area.first_stamp()[i]));
        let [start, end] = each!(side in [0, 1] => each!(i in [0, 1] => i32::from([area.start, area.end][side][i]) - [left, bottom][i]));
        let edges = Edge::of(outline, [left * PIXEL + PIXEL / 2, bottom * PIXEL + PIXEL / 2]);
        let mut crosses = [true; 3];
        if end[0].max(end[1]) > 16 {
            let ranges = each!(i in 3 => edges[i].range(end));
            if (ranges[0][1] | ranges[1][1] | ranges[2][1]) < 0 {
                return;
            }
            crosses = each!(i in 3 => ranges[i][0] < 0);
        }
        let (lane_rows, rows_at_once) =
            if SAMPLES == 1 { ([0, 2, 4, 6, 1, 3, 5, 7], 8) } else { ([0, 0, 0, 0, 1, 1, 1, 1], 2) };
        let lane_rows = i32x8::simd_from(simd, lane_rows);
        let crossings = each!(i in 3 => edges[i].crossings::<S, SAMPLES>(lane_rows, rows_at_once));
        let first_head = head(left as usize % TILE, bottom as usize % TILE, face);
        let columns = u64::MAX >> (64 - (end[0] - start[0])) << start[0];
        for x in (0..end[0]).step_by(STRIP as usize) {
            let mut values = each!(i in 3 => crossings[i].values + edges[i].steps[0].abs() * x);
            let (mut rows_left, mut is_row) = (end[1] - lane_rows, lane_rows.simd_ge(start[1]).to_vector());
            for y in (0..end[1]).step_by(rows_at_once as usize) {
                let mut rows =
                    (is_row & rows_left.simd_gt(0).to_vector()).bitcast::<u32x8<S>>() & (columns >> x) as u32;
                (rows_left, is_row) = (rows_left - rows_at_once, i32x8::splat(simd, !0));
                if crosses == [true; 3] {
                    let [a, b, c] = inside(crossings.each_ref(), values);
                    rows &= a & b & c;
                } else {
                    each!(i in 3 => if crosses[i] { rows &= inside([&crossings[i]], [values[i]])[0] });
                }
                values = each!(i in 3 => values[i] + crossings[i].up);
                self.push_strip::<S, SAMPLES>(first_head + head(x as usize, y as usize, 0), rows);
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

/// A function that is not negative at the samples on an edge's inner side.
#[derive(Clone, Copy)]
struct Edge {
    /// Its steps from pixel to pixel.
    steps: [i32; 2],
    /// At the first pixel's centre. A tile cannot bring a value that was clamped to zero.
    value: i32,
    /// The subpixel bits below `value`.
    fraction: i32,
}

impl Edge {
    #[inline(always)]
    fn of(outline: &Outline, centre: [i32; 2]) -> [Self; 3] {
        let [a, b, c] = outline.corners;
        // A box's corners are all equal, which makes every edge zero everywhere.
        let sides = if outline.is_band != 0 { [[a, b], [b, a], [a, a]] } else { [[a, b], [b, c], [c, a]] };
        each!(i in 3 => {
            let ([from, to], point) = (sides[i], [a, c, c][i]);
            let steps = [from[1] - to[1], to[0] - from[0]];
            // Left and bottom edges own the samples on them; the others need at least 1.
            let bias = i64::from(((i64::from(steps[0]) << 32) + i64::from(steps[1])) < 0);
            let terms = each!(axis in [0, 1] => i64::from(steps[axis]) * i64::from(centre[axis] - point[axis]));
            let exact = terms[0] + terms[1] - bias;
            let value = (exact >> SUBPIXEL_BITS).clamp(-(1 << 30), 1 << 30) as i32;
            Self { steps, value, fraction: exact as i32 & (PIXEL - 1) }
        })
    }

    /// Bounds on its values at the samples of so many columns and rows.
    #[inline(always)]
    fn range(&self, size: [i32; 2]) -> [i32; 2] {
        let [across, up] = each!(i in [0, 1] => [self.steps[i] * size[i], -self.steps[i]]);
        [
            self.value + across[0].min(across[1]) + up[0].min(up[1]),
            self.value + across[0].max(across[1]) + up[0].max(up[1]),
        ]
    }

    #[inline(always)]
    fn crossings<S: Simd, const SAMPLES: usize>(&self, rows: i32x8<S>, rows_at_once: i32) -> Crossings<S> {
        let simd = rows.simd;
        let [across, up] = each!(i in [0, 1] => i32x8::splat(simd, self.steps[i]));
        let mut values = rows * up + self.value;
        if SAMPLES > 1 {
            let [x, y] = each!(i in [0, 1] => i32x8::simd_from(simd, each!(lane in 8 => SAMPLE_OFFSETS[lane % 4][i] * PIXEL / 8)));
            values += (across * x + up * y + self.fraction) >> SUBPIXEL_BITS;
        }
        let flip = self.steps[0] >> 31;
        let [across, up] = each!(i in [0, 1] => (self.steps[i] ^ flip) - flip);
        Crossings {
            values: values ^ flip,
            across: i32x8::splat(simd, across),
            up: i32x8::splat(simd, up * rows_at_once),
            to_column: splat(
                simd,
                -((2 * STRIP) as f32) / (across as f32 * (2 * STRIP) as f32 + f32::from(across == 0)),
            ),
            flip: u32x8::splat(simd, flip as u32),
        }
    }
}

/// An edge along eight rows of samples. If it falls to the right, it is replaced by its complement, which rises.
struct Crossings<S: Simd> {
    values: i32x8<S>,
    across: i32x8<S>,
    /// The step to the next rows.
    up: i32x8<S>,
    /// Turns a value into the distance to the crossing.
    to_column: f32x8<S>,
    /// All ones for a complement.
    flip: u32x8<S>,
}

/// For each edge, a bit for each of the strip's samples that is inside it, given its values at the first ones.
#[inline(always)]
fn inside<S: Simd, const N: usize>(edges: [&Crossings<S>; N], values: [i32x8<S>; N]) -> [u32x8<S>; N] {
    // Floats find the nearest column, and the exact value there decides between it and the next.
    let columns = each_of!(i in N => values[i].to_float::<f32x8<S>>() * edges[i].to_column);
    let nearest = each_of!(i in N => round_small(min(max(columns[i], 0.0), STRIP as f32)));
    let exact = each_of!(i in N => values[i] + edges[i].across * nearest[i]);
    each_of!(i in N => fused::ones_from(nearest[i] - exact[i].simd_lt(0).to_vector()) ^ edges[i].flip)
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
            Some(bitmap) => bitmap.set_lanes(x.simd, common.pixel(stamp)),
            None => 0,
        },
    }
}
