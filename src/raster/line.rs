//! Line setup, eight at a time (OpenGL 2.1, section 3.4).
//!
//! An aliased line is a band between two edges that run beside it, half its width away along the minor axis. Its bounds
//! end it where the diamond-exit rule says. A smooth or multisampled line is a rectangle: a band at right angles to the
//! line, whose ends are trims or fade.

use super::chunk::Chunk;
use super::group::{Bounds, Gradients, PrimitiveGroup};
use super::rect::Rect;
use super::shape::{Edges, LineStipple, Trim};
use super::vertex::{PIXEL, SUBPIXEL, SUBPIXEL_BITS, WindowVertex, WindowVertices};
use crate::fragment::antialias::SmoothPolygon;
use crate::fragment::primitive::{Smoothing, VaryingAddresses};
use crate::simd::*;
use glam::Vec2;

#[derive(Clone, Copy, PartialEq)]
pub struct LineState {
    /// The scissor box within the target.
    pub limits: Rect,
    /// A whole number for aliased lines.
    pub width: f32,
    pub is_multisampled: bool,
    pub is_smooth: bool,
    pub stipple: Option<LineStipple>,
}

#[derive(Clone, Copy)]
pub struct Line {
    pub ends: [WindowVertex; 2],
    pub addresses: VaryingAddresses,
    pub resets_stipple: bool,
}

/// Eight points on the subpixel grid.
type Points<S> = Xy<i32x8<S>>;

struct LineShapes<S: Simd> {
    /// Before the scissor.
    bounds: Bounds<S>,
    corners: [Points<S>; 3],
    compact: u8,
    /// The axis along which fragments are counted and interpolated.
    direction: Xy<f32x8<S>>,
    /// From the line's origin to where its first fragment starts.
    first_offset: f32x8<S>,
    length: f32x8<S>,
}

/// Adds the `wanted` lines, and moves the stipple's counter on.
#[inline(always)]
pub fn push<S: Simd>(
    simd: S,
    chunk: &mut Chunk,
    state: &LineState,
    lines: &[Line; LANES],
    wanted: u8,
    stipple_counter: &mut f32,
) {
    let from = WindowVertices::gather(simd, each!(lane in 8 => lines[lane].ends[0]));
    let to = WindowVertices::gather(simd, each!(lane in 8 => lines[lane].ends[1]));
    let start = from.position.to_ints();
    let end = to.position.to_ints();
    let drawn = wanted & !lane_bits(start.x.simd_eq(end.x) & start.y.simd_eq(end.y));
    let origin = from.position * SUBPIXEL;
    let span = to.position * SUBPIXEL - origin;
    let is_aliased = !(state.is_multisampled || state.is_smooth);
    let shapes = if is_aliased { bands(state, start, end, origin) } else { rectangles(state, start, end, span) };

    // The slopes of a parameter that runs from 0 at the start to 1 at the end.
    let slopes = shapes.direction * (1.0 / shapes.direction.dot(span));
    let group = PrimitiveGroup {
        depth: Gradients { at_origin: from.depth, slopes: slopes * (to.depth - from.depth) },
        origin,
        inverse_w: Gradients { at_origin: from.inverse_w, slopes: slopes * (to.inverse_w - from.inverse_w) },
        weights: [slopes * to.inverse_w, Xy::both(splat(simd, 0.0))],
        addresses: &each!(lane in 8 => lines[lane].addresses),
        edges: Edges::Band,
        corners: shapes.corners,
        bounds: Bounds { start: state.limits.clamp(shapes.bounds.start), end: state.limits.clamp(shapes.bounds.end) },
        compact: if state.stipple.is_none() { shapes.compact } else { 0 },
    };
    let pushed = chunk.push(simd, &group, drawn);
    if is_aliased && state.stipple.is_none() {
        return;
    }

    for lane in bits(wanted) {
        let direction = shapes.direction.lane(lane);
        if lines[lane].resets_stipple {
            *stipple_counter = 0.0;
        }
        if let Some(index) = pushed.index(lane) {
            let first_trim = chunk.trims.len();
            if !is_aliased {
                end_rectangle(chunk, state, index, direction, span.lane(lane));
            }
            if let Some(stipple) = state.stipple {
                let at_origin = *stipple_counter - shapes.first_offset[lane];
                chunk.trims.push(Trim::LineStipple { slopes: xy(direction.x, direction.y), at_origin, stipple });
            }
            chunk.give_trims(index, first_trim);
        }
        // A line moves the counter on even where it cannot be seen.
        if let Some(stipple) = state.stipple
            && drawn >> lane & 1 != 0
        {
            let period = u16::BITS as f32 * f32::from(stipple.factor);
            *stipple_counter = (*stipple_counter + shapes.length[lane]) % period;
        }
    }
}

/// The first pixel along the major axis of a line that starts at a point and goes in the direction of `step`, which is
/// 1 or -1 (section 3.4.1). The point is given along that axis and across it, in quarters of a subpixel.
#[inline(always)]
fn first_pixel<S: Simd>(point: Points<S>, step: i32x8<S>) -> i32x8<S> {
    const WHOLE: i32 = 4 * PIXEL;
    const HALF: i32 = WHOLE / 2;
    let from_centre = (point & Xy::both(WHOLE - 1)) - HALF;
    let distance = from_centre.abs();
    // Programs expect a diamond's tips on the major axis to be outside it, which the specification allows.
    let is_in_diamond = (distance.x + distance.y).simd_lt(HALF) & from_centre.x.simd_lt(HALF - 2);
    let is_past_diamond = !is_in_diamond & (from_centre.x * step).simd_gt(0);
    (point.x >> WHOLE.ilog2()) + (step & is_past_diamond.to_vector())
}

/// Swaps x and y for steep lines. That turns x into the major axis, or back.
#[inline(always)]
fn turned<S: Simd>(is_steep: mask32x8<S>, point: Points<S>) -> Points<S> {
    let difference = (point.x ^ point.y) & is_steep.to_vector();
    xy(point.x ^ difference, point.y ^ difference)
}

#[inline(always)]
fn bands<S: Simd>(state: &LineState, start: Points<S>, end: Points<S>, origin: Xy<f32x8<S>>) -> LineShapes<S> {
    /// Bands within this size keep their edge functions within 16 bits.
    const COMPACT_SIZE: Xy<i32> = xy(9 * PIXEL, 11);
    let simd = start.x.simd;
    let extent = (end - start).abs();
    let is_steep = extent.x.simd_lt(extent.y);
    let start = turned(is_steep, start);
    let end = turned(is_steep, end);
    let is_backward = end.x.simd_lt(start.x);
    let step = is_backward.to_vector() | 1;
    let half_width = state.width as i32 * PIXEL / 2;

    // The specification moves a line by (-e, -e^2) so that no end lies on a diamond. Here those are a half and a
    // quarter of a subpixel. A wide line takes the ends of the thin one at its lower side (section 3.4.2).
    let nudge = turned(is_steep, xy(2, 1).splat(simd));
    let to_lowest = xy(0, PIXEL / 2 - half_width);
    let first = first_pixel(((start + to_lowest) << 2) - nudge, step);
    let stop = first_pixel(((end + to_lowest) << 2) - nudge, step);
    let low = xy(is_backward.select(stop + 1, first), (start.y.min(end.y) - (half_width + 1)) >> SUBPIXEL_BITS);
    let high = xy(is_backward.select(first + 1, stop), ((start.y.max(end.y) + half_width) >> SUBPIXEL_BITS) + 1);

    let zero = i32x8::splat(simd, 0);
    let to_left = xy(zero, is_steep.select(-step, step) * half_width);
    let direction = turned(is_steep, xy(step, zero)).to_floats();
    let first_side: f32x8<S> = is_backward.select(-(first + 1), first).to_float();
    LineShapes {
        bounds: Bounds { start: turned(is_steep, low), end: turned(is_steep, high) },
        corners: [
            turned(is_steep, start - to_left),
            turned(is_steep, end - to_left),
            turned(is_steep, start + to_left),
        ],
        compact: lane_bits(xy((end.x - start.x).abs(), high.y - low.y).is_before(COMPACT_SIZE.splat(simd))),
        direction,
        first_offset: first_side - direction.dot(origin),
        length: (high.x - low.x).max(0).to_float(),
    }
}

#[inline(always)]
fn rectangles<S: Simd>(state: &LineState, start: Points<S>, end: Points<S>, span: Xy<f32x8<S>>) -> LineShapes<S> {
    let length = span.dot(span).sqrt();
    let direction = xy(span.x / length, span.y / length);
    // A smooth line reaches each pixel that it touches, whose centre may be half the pixel's own width away.
    let half_pixel = (direction.x.abs() + direction.y.abs()) * if state.is_multisampled { 0.0 } else { 0.5 };
    let reach = (half_pixel + state.width / 2.0) * PIXEL as f32;
    let to_left = xy(ops::round_to_int(-direction.y * reach), ops::round_to_int(direction.x * reach));
    let margin = to_left.abs() + PIXEL / 2;
    LineShapes {
        bounds: Bounds {
            start: (start.min(end) - margin) >> SUBPIXEL_BITS,
            end: ((start.max(end) + margin) >> SUBPIXEL_BITS) + 1,
        },
        corners: [start - to_left, end - to_left, start + to_left],
        compact: 0,
        direction,
        first_offset: splat(length.simd, 0.0),
        length,
    }
}

/// Cuts a rectangle's ends off, or has its four sides fade.
fn end_rectangle(chunk: &mut Chunk, state: &LineState, index: usize, direction: Vec2, span: Vec2) {
    if state.is_multisampled {
        let along = span.as_dvec2();
        chunk.trims.push(Trim::half_plane(along, 0.0, true));
        chunk.trims.push(Trim::half_plane(-along, along.length_squared(), true));
    } else {
        let to_left = direction.perp() * (state.width / 2.0);
        let address = chunk.store(SmoothPolygon::new(&[-to_left, span - to_left, span + to_left, to_left]));
        chunk.primitive_mut(index).addresses.set_smoothing(Smoothing::Polygon(address));
    }
}
