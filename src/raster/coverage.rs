//! Finds the samples that an outline covers in a tile, with exact fixed-point edge functions.
//!
//! The lanes of a vector are rows of samples. Each finds where the edges cross it, and so 32 bits of coverage at once.

use super::primitive::{Area, Outline, PIXEL, SUBPIXEL_BITS};
use crate::fragment::face::{SAMPLE_OFFSETS, STAMP_HEIGHT, Strip};
use crate::image::TILE;
use crate::simd::*;

/// How many pixels wide a strip is.
const STRIP: i32 = 32;

pub type Strips = arrayvec::ArrayVec<Strip, { TILE / STRIP as usize * TILE / STAMP_HEIGHT }>;

/// Sets `strips` to what an outline covers of an `area` within one tile, before its trims.
#[inline(always)]
pub fn cover<S: Simd, const SAMPLES: usize>(simd: S, outline: &Outline, area: Area, strips: &mut Strips) {
    strips.clear();
    if area.is_empty() {
        return;
    }
    let [left, bottom] = each!(i in [0, 1] => i32::from(area.start[i]) & -[LANES as i32, STAMP_HEIGHT as i32][i]);
    let [start, end] =
        each!(side in [0, 1] => each!(i in [0, 1] => i32::from([area.start, area.end][side][i]) - [left, bottom][i]));
    let edges = Edge::of(outline, [left * PIXEL + PIXEL / 2, bottom * PIXEL + PIXEL / 2]);
    let mut crosses = [true; 3];
    if end[0].max(end[1]) > 16 {
        let ranges = each!(i in 3 => edges[i].range(end));
        if (ranges[0][1] | ranges[1][1] | ranges[2][1]) < 0 {
            return;
        }
        crosses = each!(i in 3 => ranges[i][0] < 0);
    }
    let (lane_rows, rows_at_once) = (i32x8::simd_from(simd, Strip::pixel_rows(SAMPLES)), (LANES / SAMPLES) as i32);
    let crossings = each!(i in 3 => edges[i].crossings::<S, SAMPLES>(lane_rows, rows_at_once));

    let columns = u64::MAX >> (64 - (end[0] - start[0])) << start[0];
    for x in (0..end[0]).step_by(STRIP as usize) {
        let mut values = each!(i in 3 => crossings[i].values + edges[i].steps[0].abs() * x);
        let (mut rows_left, mut is_row) = (end[1] - lane_rows, lane_rows.simd_ge(start[1]).to_vector());
        for y in (0..end[1]).step_by(rows_at_once as usize) {
            let mut rows = (is_row & rows_left.simd_gt(0).to_vector()).bitcast::<u32x8<S>>() & (columns >> x) as u32;
            (rows_left, is_row) = (rows_left - rows_at_once, i32x8::splat(simd, !0));
            if crosses == [true; 3] {
                let [a, b, c] = inside(crossings.each_ref(), values);
                rows &= a & b & c;
            } else {
                each!(i in 3 => if crosses[i] { rows &= inside([&crossings[i]], [values[i]])[0] });
            }
            values = each!(i in 3 => values[i] + crossings[i].up);
            let [x, y] = each!(i in [0, 1] => ([left + x, bottom + y][i] as usize % TILE) as u8);
            strips.push(Strip { rows: rows.into(), x, y });
        }
    }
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
