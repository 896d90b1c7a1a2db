//! Finds the stamps that a primitive covers in a tile, with exact fixed-point edge functions.
//!
//! The lanes of a vector are rows of samples. Each finds where the edges cross it, and so its 32 bits of coverage at
//! once. Those are then regrouped into stamps.

use super::primitive::{Area, Edges, Outline, PIXEL, Place, SUBPIXEL_BITS, Trim};
use crate::fragment::Common;
use crate::fragment::face::{EVERY_SAMPLE, SAMPLE_OFFSETS, STAMP_HEIGHT, STAMP_WIDTH, Stamp};
use crate::image::TILE;
use crate::simd::*;

/// How many pixels of a row are covered at once.
const STRIP: i32 = 32;

/// Collects stamps. It needs room for a vector more than it gets.
pub struct Stamps<'a> {
    pub room: &'a mut [Stamp],
    pub count: usize,
    /// The samples that may be covered.
    pub sample_mask: u32,
}

impl Stamps<'_> {
    /// Adds the lanes that have any sample. `heads` has the first word of each stamp.
    #[inline(always)]
    fn push<S: Simd>(&mut self, heads: u32x8<S>, masks: u32x8<S>) {
        let kept = !masks.simd_eq(0);
        let (low, high) = heads.compress(kept).interleave(masks.compress(kept));
        let words: [[u32; LANES]; 2] = [low.into(), high.into()];
        self.room[self.count..][..LANES].copy_from_slice(bytemuck::cast_slice(&words));
        self.count += kept.to_bitmask().count_ones() as usize;
    }

    /// As [`Self::push`], with a byte of whole pixels in each lane.
    #[inline(always)]
    fn push_pixels<S: Simd>(&mut self, heads: u32x8<S>, pixels: u32x8<S>) {
        self.push(heads, if self.sample_mask == 0xFF { pixels } else { (pixels * EVERY_SAMPLE) & self.sample_mask });
    }

    /// Adds the part of a block that lies in the tile at `corner`.
    #[inline(always)]
    pub fn unpack<S: Simd>(&mut self, simd: S, place: &Place, face: u16, corner: [u16; 2]) {
        let offsets = each!(lane in 8 => (lane % 2 * STAMP_WIDTH + ((lane / 2 * STAMP_HEIGHT) << 16)) as u32);
        let pixels = (u32x8::simd_from(simd, offsets) + place.at) ^ (u32::from(corner[0]) | u32::from(corner[1]) << 16);
        let is_in_tile = (pixels & !((TILE as u32 - 1) * 0x1_0001)).simd_eq(0).to_vector().bitcast::<u32x8<S>>();
        let heads = (pixels | pixels >> 8) & 0xFFFF | u32x8::splat(simd, u32::from(face) << 16);
        self.push_pixels(heads, fused::spread_bytes(simd, bytemuck::cast(place.block)) & is_in_tile);
    }

    /// Adds what an outline covers in a tile, before its trims.
    #[inline(always)]
    pub fn cover<S: Simd, const SAMPLES: usize>(&mut self, simd: S, outline: &Outline, face: u16, tile: Area) {
        let area = outline.area.intersection(&tile);
        let [left, bottom] = each!(i in [0, 1] => i32::from(area.first_stamp()[i]));
        let [start, end] = each!(side in [0, 1] => each!(i in [0, 1] => i32::from([area.start, area.end][side][i]) - [left, bottom][i]));
        let edges = Edge::of(outline, [left * PIXEL + PIXEL / 2, bottom * PIXEL + PIXEL / 2]);
        if area.is_empty() || end[1] > 2 * LANES as i32 && edges.iter().any(|edge| edge.excludes(end)) {
            return;
        }
        // The low half of a vector has the lower rows of stamps, and the high half the upper ones.
        let (lane_rows, rows_at_once) =
            if SAMPLES == 1 { ([0, 2, 4, 6, 1, 3, 5, 7], 8) } else { ([0, 0, 0, 0, 1, 1, 1, 1], 2) };
        let lane_rows = i32x8::simd_from(simd, lane_rows);
        let crossings = each!(i in 3 => edges[i].crossings::<S, SAMPLES>(lane_rows, rows_at_once));
        let first_head = (left % TILE as i32) | (bottom % TILE as i32) << 8 | i32::from(face) << 16;
        let first_heads = u32x8::simd_from(simd, each!(lane in 8 => (REGROUPED_COLUMNS[lane] * STAMP_WIDTH) as u32))
            + first_head as u32;
        let columns = u64::MAX >> (64 - (end[0] - start[0])) << start[0];
        for x in (0..end[0]).step_by(STRIP as usize) {
            let mut values = each!(i in 3 => crossings[i].values + crossings[i].across * x);
            for y in (0..end[1]).step_by(rows_at_once as usize) {
                let is_row = (lane_rows + y).simd_gt(start[1] - 1) & (lane_rows + y).simd_lt(end[1]);
                let mut rows = is_row.to_vector().bitcast::<u32x8<S>>() & (columns >> x) as u32;
                each!(i in 3 => {
                    rows &= crossings[i].inside(values[i]);
                    values[i] += crossings[i].up;
                });
                if rows.simd_eq(0).all_true() {
                    continue;
                }
                let (mut heads, mut masks) = (first_heads + (x | y << 8) as u32, regroup(rows));
                if SAMPLES > 1 {
                    self.push(heads, masks & self.sample_mask);
                    continue;
                }
                for _ in (y..end[1].min(y + rows_at_once)).step_by(STAMP_HEIGHT) {
                    self.push_pixels(heads, masks & 0xFF);
                    (heads, masks) = (heads + ((STAMP_HEIGHT as u32) << 8), masks >> 8);
                }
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

/// The column of stamps that each lane has after [`regroup`].
const REGROUPED_COLUMNS: [usize; LANES] = [0, 2, 4, 6, 1, 3, 5, 7];

/// From four lower rows of bits and four upper ones to a column of stamps in each lane, with a byte for each pair.
#[inline(always)]
fn regroup<S: Simd>(rows: u32x8<S>) -> u32x8<S> {
    const LOW_NIBBLES: u32 = 0x0F0F_0F0F;
    let (lower, upper) = rows.split();
    let difference = (lower >> 4 ^ upper) & LOW_NIBBLES;
    let bytes: u8x32<S> = (lower ^ difference << 4).combine(upper ^ difference).bitcast();
    let transposed = u32x8::simd_from(rows.simd, each!(lane in 8 => 0x0C08_0400 + lane as u32 % 4 * 0x0101_0101));
    bytes.swizzle_dyn_within_blocks(transposed.bitcast::<u8x32<S>>()).bitcast()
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
        let sides = if outline.edges == Edges::Band { [[a, b], [b, a], [a, a]] } else { [[a, b], [b, c], [c, a]] };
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

    /// Whether it is negative at every sample of so many columns and rows.
    #[inline(always)]
    fn excludes(&self, size: [i32; 2]) -> bool {
        let [across, up] = each!(i in [0, 1] => (self.steps[i] * size[i]).max(-self.steps[i]));
        self.value + across + up + 1 < 0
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
        let flip = across >> 31;
        let (across, up) = ((across ^ flip) - flip, (up ^ flip) - flip);
        let to_column = -1.0 / max(across.to_float(), 1.0 / (2 * STRIP) as f32);
        Crossings { values: values ^ flip, across, up: up * rows_at_once, to_column, flip: flip.bitcast() }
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

impl<S: Simd> Crossings<S> {
    /// A bit for each of the strip's samples that is inside, given the values at the first ones.
    #[inline(always)]
    fn inside(&self, values: i32x8<S>) -> u32x8<S> {
        // Floats find the nearest column, and the exact value there decides between it and the next.
        let nearest = round_small(min(max(values.to_float::<f32x8<S>>() * self.to_column, 0.0), STRIP as f32));
        fused::ones_from(nearest - ((values + self.across * nearest) >> 31)) ^ self.flip
    }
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
