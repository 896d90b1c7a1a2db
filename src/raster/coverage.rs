//! Finds the samples that an outline covers in a tile, with exact fixed-point edge functions.
//!
//! The lanes of a vector are rows of samples. Along a row an edge function is linear, so the samples inside the edge
//! are those from one column on, or those before it. Each lane finds that column, and a shift then gives 32 bits of
//! coverage at once. A row is covered where the words of all three edges are.

use super::rect::Rect;
use super::shape::{EdgeLine, Outline};
use super::vertex::{PIXEL, SUBPIXEL_BITS};
use crate::fragment::stamp::{SAMPLE_OFFSETS, Strip};
use crate::simd::*;
use crate::tiling::{MULTISAMPLES, STAMP_HEIGHT, TILE};

const STRIP_WIDTH: i32 = Strip::WIDTH as i32;
/// From this many pixels on a side, it pays to look first for edges that miss the rectangle.
const WORTH_CLASSIFYING: i32 = 17;

pub type Strips = arrayvec::ArrayVec<Strip, { TILE / Strip::WIDTH * TILE / STAMP_HEIGHT }>;

/// Sets `strips` to what an outline covers of a rectangle within one tile, before its trims.
#[inline(always)]
pub fn cover<S: Simd, const SAMPLES: usize>(simd: S, outline: &Outline, rect: Rect, strips: &mut Strips) {
    strips.clear();
    if rect.is_empty() {
        return;
    }
    // Strips start at a whole vector and a whole stamp. Coordinates count from there.
    let origin = rect.start.convert::<i32>() & xy(-(LANES as i32), -(STAMP_HEIGHT as i32));
    let start = rect.start.convert::<i32>() - origin;
    let end = rect.end.convert::<i32>() - origin;
    let lines = EdgeLine::of_corners(outline.corners, outline.is_band != 0);
    let first_centre = (origin << SUBPIXEL_BITS) + PIXEL / 2;
    let edges = each!(edge in 3 => EdgeFunction::new(lines[edge], first_centre));

    let mut crosses = [true; 3];
    if end.x.max(end.y) >= WORTH_CLASSIFYING {
        let [a, b, c] = each!(edge in 3 => edges[edge].range(end));
        if (a.highest | b.highest | c.highest) < 0 {
            return;
        }
        crosses = [a.lowest < 0, b.lowest < 0, c.lowest < 0];
    }

    let lane_rows = i32x8::simd_from(simd, Strip::pixel_rows(SAMPLES));
    let rows_in_strip = (LANES / SAMPLES) as i32;
    let rising = each!(edge in 3 => edges[edge].along_rows::<S, SAMPLES>(lane_rows, rows_in_strip));
    let columns = u64::MAX >> (64 - (end.x - start.x)) << start.x;
    for x in (0..end.x).step_by(Strip::WIDTH) {
        let mut values = each!(edge in 3 => rising[edge].first_values + edges[edge].steps.x.abs() * x);
        let mut rows_left = end.y - lane_rows;
        let mut has_started = lane_rows.simd_ge(start.y).to_vector();
        for y in (0..end.y).step_by(rows_in_strip as usize) {
            let is_in_rect: u32x8<S> = (has_started & rows_left.simd_gt(0).to_vector()).bitcast();
            let mut rows = is_in_rect & (columns >> x) as u32;
            if crosses == [true; 3] {
                let [a, b, c] = inside(rising.each_ref(), values);
                rows &= a & b & c;
            } else {
                each!(edge in 3 => {
                    if crosses[edge] {
                        rows &= inside([&rising[edge]], [values[edge]])[0];
                    }
                });
            }
            let corner = origin + xy(x, y);
            strips.push(Strip {
                rows: rows.into(),
                x: (corner.x as usize % TILE) as u8,
                y: (corner.y as usize % TILE) as u8,
            });

            values = each!(edge in 3 => values[edge] + rising[edge].to_next_strip);
            rows_left -= rows_in_strip;
            has_started = i32x8::splat(simd, !0);
        }
    }
}

/// A function that is not negative at the samples on an edge's inner side.
#[derive(Clone, Copy)]
struct EdgeFunction {
    /// From pixel to pixel.
    steps: Xy<i32>,
    /// At the first pixel's centre. It is clamped, but so far from zero that no step within a tile changes its sign.
    value: i32,
    /// The subpixel bits below `value`.
    fraction: i32,
}

struct ValueRange {
    lowest: i32,
    highest: i32,
}

impl EdgeFunction {
    #[inline(always)]
    fn new(line: EdgeLine<Xy<i32>>, first_centre: Xy<i32>) -> Self {
        const LIMIT: i64 = 1 << 30;
        let steps = xy(line.from.y - line.to.y, line.to.x - line.from.x);
        let wide_steps = steps.convert::<i64>();
        // Left and bottom edges own the samples on them; the others need at least 1.
        let bias = i64::from((wide_steps.x << 32) + wide_steps.y < 0);
        let exact = wide_steps.dot((first_centre - line.through).convert::<i64>()) - bias;
        Self {
            steps,
            value: (exact >> SUBPIXEL_BITS).clamp(-LIMIT, LIMIT) as i32,
            fraction: exact as i32 & (PIXEL - 1),
        }
    }

    /// Bounds on its values at the samples of so many columns and rows, taken from a pixel before to a pixel after.
    #[inline(always)]
    fn range(&self, size: Xy<i32>) -> ValueRange {
        let before = -self.steps;
        let after = self.steps * size;
        ValueRange {
            lowest: self.value + after.x.min(before.x) + after.y.min(before.y),
            highest: self.value + after.x.max(before.x) + after.y.max(before.y),
        }
    }

    #[inline(always)]
    fn along_rows<S: Simd, const SAMPLES: usize>(&self, lane_rows: i32x8<S>, rows_in_strip: i32) -> RisingEdge<S> {
        let simd = lane_rows.simd;
        let steps = self.steps.splat(simd);
        let mut values = lane_rows * steps.y + self.value;
        if SAMPLES > 1 {
            let x = i32x8::simd_from(simd, each!(lane in 8 => SAMPLE_OFFSETS[lane % MULTISAMPLES].x * PIXEL / 8));
            let y = i32x8::simd_from(simd, each!(lane in 8 => SAMPLE_OFFSETS[lane % MULTISAMPLES].y * PIXEL / 8));
            values += (steps.dot(xy(x, y)) + self.fraction) >> SUBPIXEL_BITS;
        }
        // !v is -v - 1, which is negative exactly where v is not.
        let complement = self.steps.x >> 31;
        let across = (self.steps.x ^ complement) - complement;
        let up = (self.steps.y ^ complement) - complement;
        // A level edge gets a slope so slight that its crossing lies outside the strip.
        const LEVEL: f32 = (2 * STRIP_WIDTH) as f32;
        let to_column = -LEVEL / (across as f32 * LEVEL + f32::from(across == 0));
        RisingEdge {
            first_values: values ^ complement,
            across: i32x8::splat(simd, across),
            to_next_strip: i32x8::splat(simd, up * rows_in_strip),
            to_column: splat(simd, to_column),
            complement: u32x8::splat(simd, complement as u32),
        }
    }
}

/// An edge function along eight rows of samples. One that falls to the right is replaced by its complement.
struct RisingEdge<S: Simd> {
    first_values: i32x8<S>,
    across: i32x8<S>,
    to_next_strip: i32x8<S>,
    /// Turns a value into the distance to where the function crosses zero.
    to_column: f32x8<S>,
    /// All ones for a complement.
    complement: u32x8<S>,
}

/// For each edge, a bit for each of the strip's samples that is inside it, given its values at the first ones.
#[inline(always)]
fn inside<S: Simd, const N: usize>(edges: [&RisingEdge<S>; N], values: [i32x8<S>; N]) -> [u32x8<S>; N] {
    // Floats find the nearest column, and the exact value there decides between it and the next.
    let crossings = each_of!(i in N => values[i].to_float::<f32x8<S>>() * edges[i].to_column);
    let nearest = each_of!(i in N => round_small(min(max(crossings[i], 0.0), STRIP_WIDTH as f32)));
    let at_nearest = each_of!(i in N => values[i] + edges[i].across * nearest[i]);
    // A true comparison is -1.
    let first_inside = each_of!(i in N => nearest[i] - at_nearest[i].simd_lt(0).to_vector());
    each_of!(i in N => ops::ones_from(first_inside[i]) ^ edges[i].complement)
}
