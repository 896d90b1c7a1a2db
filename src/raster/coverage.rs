//! Finds the stamps that a primitive covers in a tile, with exact fixed-point edge functions.

use super::primitive::{Area, Outline, PIXEL, Primitive, SUBPIXEL_BITS, Trim};
use crate::fragment::face::{EVERY_SAMPLE, LANE_X, LANE_Y, SAMPLE_OFFSETS, STAMP_HEIGHT, STAMP_WIDTH, Stamp};
use crate::fragment::pipeline::Pipeline;
use crate::image::TILE;
use crate::simd::*;

const STAMP_ROWS: usize = TILE / STAMP_HEIGHT;
pub const STAMPS_IN_TILE: usize = STAMP_ROWS * TILE / STAMP_WIDTH;
/// From this many pixels across, it pays to find where each row starts and ends.
const WIDE: u16 = 16;

/// A function that is not negative at the samples on an edge's inner side.
#[derive(Clone, Copy)]
struct Edge {
    /// Its steps from pixel to pixel, once it is shifted down by the subpixel bits.
    steps: [i32; 2],
    at_first_centre: i64,
}

impl Edge {
    /// The edge through `point` that has the inside on the left of `direction`.
    #[inline(always)]
    fn new(point: [i32; 2], direction: [i32; 2], centre: [i32; 2]) -> Self {
        let steps = [-direction[1], direction[0]];
        // Left and bottom edges own the samples on them; the others need at least 1.
        let bias = i64::from(((i64::from(steps[0]) << 32) + i64::from(steps[1])) < 0);
        let terms = each!(i in [0, 1] => i64::from(steps[i]) * i64::from(centre[i] - point[i]));
        Self { steps, at_first_centre: terms[0] + terms[1] - bias }
    }

    /// Its value at the first pixel, so many eighths from the centre. A tile cannot bring a clamped value to zero.
    #[inline(always)]
    fn start(&self, [x, y]: [i32; 2]) -> i32 {
        let shift = i64::from(self.steps[0] * x + self.steps[1] * y) * i64::from(PIXEL / 8);
        ((self.at_first_centre + shift) >> SUBPIXEL_BITS).clamp(-(1 << 30), 1 << 30) as i32
    }
}

#[inline(always)]
fn edges(primitive: &Primitive, centre: [i32; 2]) -> [Edge; 3] {
    let [a, b, c] = primitive.corners;

    let from = |start: [i32; 2], end: [i32; 2]| [end[0] - start[0], end[1] - start[1]];
    // A box's corners are all equal, which makes every edge zero everywhere.
    let others = if primitive.outline == Outline::Band { [from(b, a), [0; 2]] } else { [from(b, c), from(c, a)] };
    [Edge::new(a, from(a, b), centre), Edge::new(c, others[0], centre), Edge::new(c, others[1], centre)]
}

/// Narrows each row of stamps to the columns that the edges do not rule out.
#[inline(always)]
fn narrow_rows<S: Simd>(
    simd: S,
    edges: &[Edge; 3],
    rows: usize,
    spans: &mut [[Lanes<i32>; STAMP_ROWS / LANES]; 2],
    columns: usize,
) {
    let [firsts, ends] = spans;
    for (group, (firsts, ends)) in firsts.iter_mut().zip(ends).enumerate().take(rows.div_ceil(LANES)) {
        let y = (i32x8::simd_from(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + (group * LANES) as i32) * STAMP_HEIGHT as i32;
        let (mut first, mut end) = (splat(simd, 0.0), splat(simd, columns as f32));
        for edge in edges {
            let [across, up] = edge.steps;
            // The most that any sample of the row's first stamp can have.
            let slack = 3 * across.max(0) + up.max(0) + (across.abs() + up.abs()) / 2 + 1;
            let highest = (y * up + (edge.start([0, 0]) + slack)).to_float::<f32x8<S>>();
            let crossing = highest * (-0.25 / across as f32);
            if across > 0 {
                first = max(crossing + 0.99, first);
            } else if across < 0 {
                end = min(crossing + 1.01, end);
            }
        }
        *firsts = min(first, columns as f32).to_int::<i32x8<S>>().into();
        *ends = max(end, 0.0).to_int::<i32x8<S>>().into();
    }
}

/// Writes the stamps that a primitive covers in a tile, and returns their number.
/// `out` has room for one more than a tile holds. Only the samples of `sample_mask` are covered.
#[inline(always)]
pub fn cover<'a, S: Simd, const SAMPLES: usize>(
    simd: S,
    primitive: &'a Primitive,
    tile: Area,
    sample_mask: u32,
    out: &mut [Stamp<'a>],
) -> usize {
    let block = match primitive.outline {
        Outline::Block => bytemuck::cast(primitive.corners[0]),
        Outline::Box => box_block(primitive.area),
        _ => 0,
    };
    if block != 0 {
        return unpack_block(primitive, block, tile, sample_mask, out);
    }
    let area = primitive.area.intersection(&tile);
    if area.is_empty() {
        0
    } else if area.end[0] - area.start[0] < WIDE {
        scan::<S, SAMPLES, false>(simd, primitive, area, sample_mask, out)
    } else {
        outline!(simd, scan::<S, SAMPLES, true>(simd, primitive, area, sample_mask, out))
    }
}

/// An area as [`Outline::Block`] would have it, or zero if it does not fit.
#[inline(always)]
fn box_block(area: Area) -> u64 {
    let first = area.first_stamp();
    let [columns, rows] = each!(i in [0, 1] => u32::from(area.start[i] - first[i])..u32::from(area.end[i] - first[i]));
    if columns.end > 8 || rows.end > 8 {
        return 0;
    }
    let by_rows = (((1 << columns.end) - (1 << columns.start)) * 0x0101_0101_0101_0101)
        & u64::MAX << (8 * rows.start)
        & u64::MAX >> (64 - 8 * rows.end);
    let difference = (by_rows ^ by_rows >> 4) & 0x00F0_00F0_00F0_00F0;
    by_rows ^ difference ^ difference << 4
}

#[inline(always)]
fn unpack_block<'a>(
    primitive: &'a Primitive,
    mut block: u64,
    tile: Area,
    sample_mask: u32,
    out: &mut [Stamp<'a>],
) -> usize {
    let [left, bottom] = primitive.area.first_stamp();
    let mut count = 0;
    while block != 0 {
        let index = block.trailing_zeros() / 8;
        let (x, y) = (left + index as u16 % 2 * STAMP_WIDTH as u16, bottom + index as u16 / 2 * STAMP_HEIGHT as u16);
        let offset = [f32::from(x) + 0.5 - primitive.origin[0], f32::from(y) + 0.5 - primitive.origin[1]];
        let mask = (u32::from((block >> (8 * index)) as u8) * EVERY_SAMPLE) & sample_mask;
        out[count] = Stamp { face: &primitive.face, offset, x, y, mask };
        count += usize::from((x ^ tile.start[0]) | (y ^ tile.start[1]) < TILE as u16);
        block &= !(0xFF << (8 * index));
    }
    count
}

#[inline(always)]
fn scan<'a, S: Simd, const SAMPLES: usize, const IS_WIDE: bool>(
    simd: S,
    primitive: &'a Primitive,
    area: Area,
    sample_mask: u32,
    out: &mut [Stamp<'a>],
) -> usize {
    let [left, bottom] = area.first_stamp();
    let columns = usize::from(area.end[0] - left).div_ceil(STAMP_WIDTH);
    let rows = usize::from(area.end[1] - bottom).div_ceil(STAMP_HEIGHT);
    let edges = edges(primitive, [i32::from(left) * PIXEL + PIXEL / 2, i32::from(bottom) * PIXEL + PIXEL / 2]);
    let mut spans = [[Lanes([0; LANES]); STAMP_ROWS / LANES]; 2];

    if IS_WIDE {
        narrow_rows(simd, &edges, rows, &mut spans, columns);
    }

    let (lane_x, lane_y): (i32x8<S>, i32x8<S>) = (LANE_X.simd_into(simd), LANE_Y.simd_into(simd));
    let across = each!(i in 3 => i32x8::splat(simd, edges[i].steps[0]));
    let up = each!(i in 3 => i32x8::splat(simd, edges[i].steps[1]));
    let first_offset = if SAMPLES == 1 { [0, 0] } else { SAMPLE_OFFSETS[0] };
    let mut row_values = each!(i in 3 => across[i] * lane_x + (up[i] & -lane_y) + edges[i].start(first_offset));
    let mut sample_shifts = [[0; 3]; SAMPLES];
    for sample in 1..SAMPLES {
        sample_shifts[sample] = each!(i in 3 => edges[i].start(SAMPLE_OFFSETS[sample]) - edges[i].start(first_offset));
    }

    // A bit for each column and each row of the area, from the first stamp on.
    let inside =
        |axis: usize, first: u16| u64::MAX >> (64 - (area.end[axis] - area.start[axis])) << (area.start[axis] - first);
    let (inside_columns, mut inside_rows) = (inside(0, left), inside(1, bottom));
    let origin = [f32::from(left) + 0.5 - primitive.origin[0], f32::from(bottom) + 0.5 - primitive.origin[1]];
    let mut stamp = Stamp { face: &primitive.face, offset: origin, x: left, y: bottom, mask: 0 };
    let mut count = 0;
    for row in 0..rows {
        let mut values = row_values;
        let (mut first, mut end) = (0, columns);
        if IS_WIDE {
            [first, end] = each!(i in [0, 1] => spans[i][row / LANES].0[row % LANES] as usize);
            values = each!(i in 3 => values[i] + edges[i].steps[0] * (first * STAMP_WIDTH) as i32);
        }
        let both_rows = (inside_rows as u32 & 1 | (inside_rows as u32 & 2) << 3) * EVERY_SAMPLE;
        stamp.offset[0] = origin[0] + (first * STAMP_WIDTH) as i32 as f32;
        for column in first..end {
            let mut outside = 0;
            for (sample, shifts) in sample_shifts.iter().enumerate() {
                let signs = (values[0] + shifts[0]) | (values[1] + shifts[1]) | (values[2] + shifts[2]);
                outside |= (signs.simd_lt(0).to_bitmask() as u32) << (8 * sample);
            }
            let outside = if SAMPLES == 1 { outside * EVERY_SAMPLE } else { outside };
            stamp.x = left + (column * STAMP_WIDTH) as u16;
            stamp.mask =
                (((inside_columns >> (column * STAMP_WIDTH)) as u32 & 15) * both_rows) & sample_mask & !outside;
            out[count] = stamp;
            count += usize::from(stamp.mask != 0);
            stamp.offset[0] += STAMP_WIDTH as f32;
            values = each!(i in 3 => values[i] + (across[i] << 2));
        }
        stamp.y += STAMP_HEIGHT as u16;
        stamp.offset[1] += STAMP_HEIGHT as f32;
        inside_rows >>= STAMP_HEIGHT;
        row_values = each!(i in 3 => row_values[i] + (up[i] << 1));
    }
    count
}

/// Applies trims to stamps, moves those that keep any sample to the front, and returns their number.
#[inline(always)]
pub fn trim<S: Simd>(simd: S, trims: &[Trim], pipeline: &Pipeline, stamps: &mut [Stamp]) -> usize {
    let mut kept = 0;
    for index in 0..stamps.len() {
        let mut stamp = stamps[index];
        let [x, y] = stamp.offsets(simd);
        for trim in trims {
            if pipeline.is_multisampled && matches!(trim, Trim::HalfPlane { .. } | Trim::Disc { .. }) {
                let mut samples = [0; 4];
                for (lanes, [right, up]) in samples.iter_mut().zip(SAMPLE_OFFSETS) {
                    *lanes = kept_lanes(trim, pipeline, &stamp, [x + right as f32 / 8.0, y + up as f32 / 8.0]);
                }
                stamp.mask &= u32::from_le_bytes(samples);
            } else {
                stamp.keep_lanes(kept_lanes(trim, pipeline, &stamp, [x, y]));
            }
        }
        stamps[kept] = stamp;
        kept += usize::from(stamp.mask != 0);
    }
    kept
}

#[inline(always)]
fn kept_lanes<S: Simd>(trim: &Trim, pipeline: &Pipeline, stamp: &Stamp, [x, y]: [f32x8<S>; 2]) -> u8 {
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
            let [x, y] = stamp.pixel(0);
            let [low, high] = each!(row in [0, 1] => pattern[(y + row) % 32].reverse_bits() >> (x % 32) & 15);
            (low | high << 4) as u8
        }
        Trim::Bitmap => match &pipeline.rectangle {
            Some(bitmap) => bitmap.set_lanes(x.simd, stamp),
            None => 0,
        },
    }
}
