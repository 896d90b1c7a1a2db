//! Point setup, eight at a time (OpenGL 2.1, section 3.3).
//!
//! A point is a square of pixels. Where its outline has to be finer than that, the square is half a pixel larger and
//! the point gets trims, or fades.

use super::chunk::Chunk;
use super::group::{Bounds, PrimitiveGroup};
use super::rect::Rect;
use super::shape::Trim;
use super::vertex::{PIXEL, SUBPIXEL, SUBPIXEL_BITS, WindowVertex, WindowVertices};
use crate::fragment::antialias::SmoothDisc;
use crate::fragment::primitive::{Smoothing, VaryingAddresses};
use crate::simd::*;
use glam::DVec2;

#[derive(Clone, Copy, PartialEq)]
pub struct PointState {
    /// The scissor box within the target.
    pub limits: Rect,
    pub is_multisampled: bool,
    pub is_smooth: bool,
    pub is_sprite: bool,
    /// Whether a sprite's t grows downwards.
    pub flips_t: bool,
}

#[derive(Clone, Copy)]
pub struct Point {
    pub vertex: WindowVertex,
    pub addresses: VaryingAddresses,
    /// Positive.
    pub size: f32,
}

/// Adds the `wanted` points.
#[inline(always)]
pub fn push<S: Simd>(simd: S, chunk: &mut Chunk, state: &PointState, points: &[Point; LANES], wanted: u8) {
    let vertices = WindowVertices::gather(simd, each!(lane in 8 => points[lane].vertex));
    let size = f32x8::simd_from(simd, each!(lane in 8 => points[lane].size));
    let is_square = !state.is_multisampled && (state.is_sprite || !state.is_smooth);
    let has_whole_size = is_square && !state.is_sprite;

    // How far the square reaches from its centre, in subpixels.
    let exact_reach: i32x8<S> = (size * (PIXEL / 2) as f32 + 0.5).to_int();
    let reach = if has_whole_size {
        (size + 0.5).to_int::<i32x8<S>>().max(1) << (SUBPIXEL_BITS - 1)
    } else if is_square {
        exact_reach.max(PIXEL / 2)
    } else {
        exact_reach + PIXEL / 2
    };
    // An aliased point owns the centres on its right and top sides (section 3.3.1), and any other those opposite.
    let rounding = if has_whole_size { PIXEL / 2 } else { PIXEL / 2 - 1 };
    let centre = vertices.position.to_ints() + rounding;
    let bounds = Bounds {
        start: state.limits.clamp((centre - reach) >> SUBPIXEL_BITS),
        end: state.limits.clamp((centre + reach) >> SUBPIXEL_BITS),
    };

    // The two weights run from -1/2 to 1/2 across the point, and give a sprite's coordinates.
    let slope = vertices.inverse_w / size;
    let zero = splat(simd, 0.0);
    let addresses = each!(lane in 8 => points[lane].addresses);
    let group = PrimitiveGroup {
        origin: vertices.position * SUBPIXEL,
        weights: [xy(slope, zero), xy(zero, if state.flips_t { -slope } else { slope })],
        compact: if state.is_multisampled { 0 } else { u8::MAX },
        ..PrimitiveGroup::rects(vertices.depth, vertices.inverse_w, bounds, &addresses)
    };
    let pushed = chunk.push(simd, &group, wanted);
    if !is_square {
        for (lane, index) in pushed.iter() {
            refine_outline(chunk, state, index, points[lane].size / 2.0);
        }
    }
}

/// Has a point end, or fade, at its exact outline.
fn refine_outline(chunk: &mut Chunk, state: &PointState, index: usize, radius: f32) {
    if !state.is_multisampled {
        let address = chunk.store(SmoothDisc::new(radius));
        chunk.primitive_mut(index).addresses.set_smoothing(Smoothing::Disc(address));
        return;
    }
    let first_trim = chunk.trims.len();
    if state.is_sprite {
        let inwards = [DVec2::X, DVec2::NEG_X, DVec2::Y, DVec2::NEG_Y];
        chunk.trims.extend(inwards.map(|slopes| Trim::half_plane(slopes, radius.into(), true)));
    } else {
        chunk.trims.push(Trim::Disc { radius });
    }
    chunk.give_trims(index, first_trim);
}
