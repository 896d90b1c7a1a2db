//! Point setup, eight at a time.

use super::chunk::Chunk;
use super::group::Group;
use super::primitive::{Area, PIXEL, SUBPIXEL_BITS, Trim, WindowVertex};
use crate::fragment::antialias::SmoothDisc;
use crate::fragment::face::{Smoothing, Sources};
use crate::simd::*;

#[derive(Clone, Copy, PartialEq)]
pub struct PointState {
    /// The scissor box within the target.
    pub area: Area,
    pub is_multisampled: bool,
    pub is_smooth: bool,
    pub is_sprite: bool,
    /// Whether a sprite's t grows downwards.
    pub flips_t: bool,
}

#[derive(Clone, Copy)]
pub struct Point {
    pub vertex: WindowVertex,
    pub sources: Sources,
    /// Positive.
    pub size: f32,
}

/// Adds the `wanted` points.
#[inline(always)]
pub fn push<S: Simd>(simd: S, chunk: &mut Chunk, state: &PointState, points: &[Point; LANES], wanted: u8) {
    let [x, y, depth, inverse_w] = from_records(simd, each!(lane in 8 => points[lane].vertex.record()));
    let size = f32x8::simd_from(simd, each!(lane in 8 => points[lane].size));
    let exact_reach: i32x8<S> = (size * (PIXEL / 2) as f32 + 0.5).to_int();
    let is_square = !state.is_multisampled && (state.is_sprite || !state.is_smooth);
    // How far the square reaches, and whether its right and top sides own the centres on them.
    let (reach, owns_far_sides) = match (is_square, state.is_sprite) {
        (false, _) => (exact_reach + PIXEL / 2, false),
        (true, true) => (exact_reach.max(PIXEL / 2), false),
        (true, false) => ((size + 0.5).to_int::<i32x8<S>>().max(1) << (SUBPIXEL_BITS - 1), true),
    };
    let centre = each!(i in [0, 1] => [x, y][i].to_int::<i32x8<S>>() + (PIXEL / 2 - i32::from(!owns_far_sides)));
    let bounds = each!(side in [0, 1] => {
        state.area.clamp(each!(i in [0, 1] => (centre[i] + [-reach, reach][side]) >> SUBPIXEL_BITS))
    });
    let (slope, zero, sources) = (inverse_w / size, splat(simd, 0.0), each!(lane in 8 => points[lane].sources));
    let group = Group {
        origin: [x * (1.0 / PIXEL as f32), y * (1.0 / PIXEL as f32)],
        weights: [[slope, zero], [zero, if state.flips_t { -slope } else { slope }]],
        compact: if state.is_multisampled { 0 } else { u8::MAX },
        ..Group::boxes([depth, inverse_w], bounds, &sources)
    };
    let pushed = chunk.push(simd, &group, wanted);
    if !is_square {
        pushed.iter().for_each(|(lane, index)| shape(chunk, state, index, points[lane].size / 2.0));
    }
}

/// Has a point end, or fade, at its exact outline.
fn shape(chunk: &mut Chunk, state: &PointState, index: usize, radius: f32) {
    if !state.is_multisampled {
        let address = chunk.store(SmoothDisc::new(radius));
        return chunk.face_mut(index).sources.set_smoothing(Smoothing::Disc(address));
    }
    let first_trim = chunk.trims.len();
    if state.is_sprite {
        let sides = [[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]];
        chunk.trims.extend(sides.map(|slopes| Trim::half_plane(slopes, radius.into(), true)));
    } else {
        chunk.trims.push(Trim::Disc { radius });
    }
    chunk.give_trims(index, first_trim);
}
