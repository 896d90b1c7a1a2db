//! Line setup, eight at a time. An aliased line is a band whose ends follow the diamond-exit rule; any other is a
//! rectangle.

use super::chunk::Chunk;
use super::group::Group;
use super::primitive::{Area, Edges, PIXEL, SUBPIXEL_BITS, Trim, WindowVertex};
use crate::fragment::antialias::SmoothPolygon;
use crate::fragment::face::{Smoothing, Sources};
use crate::simd::*;
use glam::Vec2;

#[derive(Clone, Copy, PartialEq)]
pub struct LineState {
    /// The scissor box within the target.
    pub area: Area,
    /// A whole number for aliased lines.
    pub width: f32,
    pub is_multisampled: bool,
    pub is_smooth: bool,
    /// The pattern and its factor.
    pub stipple: Option<(u16, u16)>,
}

#[derive(Clone, Copy)]
pub struct Line {
    pub ends: [WindowVertex; 2],
    pub sources: Sources,
    pub resets_stipple: bool,
}

type Point<S> = [i32x8<S>; 2];

struct Shapes<S: Simd> {
    /// The start and the end of the area, before the scissor.
    bounds: [Point<S>; 2],
    corners: [Point<S>; 3],
    compact: u8,
    /// The axis along which fragments are counted and interpolated.
    direction: [f32x8<S>; 2],
    /// From the line's origin to where its first fragment starts.
    first_offset: f32x8<S>,
    length: f32x8<S>,
}

/// Adds the `wanted` lines. `counter` is the stipple's, which moves on.
#[inline(always)]
pub fn push<S: Simd>(
    simd: S,
    chunk: &mut Chunk,
    state: &LineState,
    lines: &[Line; LANES],
    wanted: u8,
    counter: &mut f32,
) {
    let [from, to] = each!(end in [0, 1] => from_records(simd, each!(lane in 8 => lines[lane].ends[end].record())));
    let ends: [Point<S>; 2] = each!(end in [0, 1] => each!(i in [0, 1] => [from, to][end][i].to_int()));
    let drawn = wanted & !(ends[0][0].simd_eq(ends[1][0]) & ends[0][1].simd_eq(ends[1][1])).to_bitmask() as u8;
    let origin = each!(i in [0, 1] => from[i] * (1.0 / PIXEL as f32));
    let span = each!(i in [0, 1] => to[i] * (1.0 / PIXEL as f32) - origin[i]);
    let is_band = !(state.is_multisampled || state.is_smooth);
    let Shapes { bounds, corners, compact, direction, first_offset, length } =
        if is_band { bands(state, ends, origin) } else { rectangles(state, ends, span) };
    let scale = 1.0 / (direction[0] * span[0] + direction[1] * span[1]);
    let slopes = [direction[0] * scale, direction[1] * scale];
    let [depth, inverse_w] =
        each!(i in [2, 3] => [from[i], slopes[0] * (to[i] - from[i]), slopes[1] * (to[i] - from[i])]);
    let group = Group {
        depth,
        origin,
        inverse_w,
        weights: [[slopes[0] * to[3], slopes[1] * to[3]], [splat(simd, 0.0); 2]],
        sources: &each!(lane in 8 => lines[lane].sources),
        edges: Edges::Band,
        corners,
        start: state.area.clamp(bounds[0]),
        end: state.area.clamp(bounds[1]),
        compact: if state.stipple.is_none() { compact } else { 0 },
    };
    let pushed = chunk.push(simd, &group, drawn);
    for lane in bits(if is_band && state.stipple.is_none() { 0 } else { wanted }) {
        let [direction, span] = [direction, span].map(|vector| Vec2::new(vector[0][lane], vector[1][lane]));
        if lines[lane].resets_stipple {
            *counter = 0.0;
        }
        if let Some(index) = pushed.index(lane) {
            let first_trim = chunk.trims.len();
            if !is_band {
                end_rectangle(chunk, state, index, [direction, span]);
            }
            let (slopes, at_origin) = (direction.into(), *counter - first_offset[lane]);
            chunk.trims.extend(state.stipple.map(|(pattern, factor)| Trim::Dashes {
                slopes,
                at_origin,
                pattern,
                factor,
            }));
            chunk.give_trims(index, first_trim);
        }
        if let Some((_, factor)) = state.stipple.filter(|_| drawn >> lane & 1 != 0) {
            *counter = (*counter + length[lane]) % (16.0 * f32::from(factor));
        }
    }
}

/// The first pixel along the major axis of a line that starts at a point (OpenGL 2.1, section 3.4.1). The point is
/// given along that axis and across it, in quarters of the subpixel grid, with the specification's perturbation.
#[inline(always)]
fn first_pixel<S: Simd>(point: Point<S>, step: i32x8<S>) -> i32x8<S> {
    let [ahead, aside] = each!(i in [0, 1] => (point[i] & (4 * PIXEL - 1)) - 2 * PIXEL);
    // Programs expect a diamond's tips on the major axis to be outside it, which the specification allows.
    let is_in_diamond = (ahead.abs() + aside.abs()).simd_lt(2 * PIXEL) & ahead.simd_lt(2 * PIXEL - 2);
    (point[0] >> (SUBPIXEL_BITS + 2)) + (step & (!is_in_diamond & (ahead * step).simd_gt(0)).to_vector())
}

/// Between x and y, and along and across the major axis.
#[inline(always)]
fn turned<S: Simd>(is_steep: mask32x8<S>, [first, second]: Point<S>) -> Point<S> {
    let difference = (first ^ second) & is_steep.to_vector();
    [first ^ difference, second ^ difference]
}

#[inline(always)]
fn bands<S: Simd>(state: &LineState, [start, end]: [Point<S>; 2], origin: [f32x8<S>; 2]) -> Shapes<S> {
    let one = i32x8::splat(start[0].simd, 1);
    let is_steep = (end[0] - start[0]).abs().simd_lt((end[1] - start[1]).abs());
    let (start, end, nudge) = (turned(is_steep, start), turned(is_steep, end), turned(is_steep, [one + 1, one]));
    let (is_backward, half_width) = (end[0].simd_lt(start[0]), state.width as i32 * PIXEL / 2);
    let step = is_backward.to_vector() | 1;
    let [first, stop] = each!(i in [0, 1] => {
        let [along, across] = [start, end][i];
        first_pixel([(along << 2) - nudge[0], ((across + (PIXEL / 2 - half_width)) << 2) - nudge[1]], step)
    });
    let [low, high] = [is_backward.select(stop + 1, first), is_backward.select(first + 1, stop)];
    let bottom = (start[1].min(end[1]) - (half_width + 1)) >> SUBPIXEL_BITS;
    let top = ((start[1].max(end[1]) + half_width) >> SUBPIXEL_BITS) + 1;
    let to_left = is_steep.select(-step, step) * half_width;
    let corners = [[start[0], start[1] - to_left], [end[0], end[1] - to_left], [start[0], start[1] + to_left]];
    let steps = turned(is_steep, [step, one - 1]);
    let direction: [f32x8<S>; 2] = each!(i in [0, 1] => steps[i].to_float());
    let first_side = is_backward.select(-(first + 1), first).to_float::<f32x8<S>>();
    Shapes {
        bounds: [turned(is_steep, [low, bottom]), turned(is_steep, [high, top])],
        corners: each!(i in 3 => turned(is_steep, corners[i])),
        compact: ((end[0] - start[0]).abs().simd_lt(9 * PIXEL) & (top - bottom).simd_lt(11)).to_bitmask() as u8,
        direction,
        first_offset: first_side - (direction[0] * origin[0] + direction[1] * origin[1]),
        length: (high - low).max(0).to_float(),
    }
}

#[inline(always)]
fn rectangles<S: Simd>(state: &LineState, [start, end]: [Point<S>; 2], span: [f32x8<S>; 2]) -> Shapes<S> {
    let length = (span[0] * span[0] + span[1] * span[1]).sqrt();
    let direction = [span[0] / length, span[1] / length];
    // A smooth line reaches each pixel that it touches, whose centre may be half the pixel's own width away.
    let half_pixel = (direction[0].abs() + direction[1].abs()) * if state.is_multisampled { 0.0 } else { 0.5 };
    let reach = (half_pixel + state.width / 2.0) * PIXEL as f32;
    let to_left = [fused::nearest(-direction[1] * reach), fused::nearest(direction[0] * reach)];
    let low = each!(i in [0, 1] => (start[i].min(end[i]) - to_left[i].abs() - PIXEL / 2) >> SUBPIXEL_BITS);
    let high = each!(i in [0, 1] => ((start[i].max(end[i]) + to_left[i].abs() + PIXEL / 2) >> SUBPIXEL_BITS) + 1);
    let corners = each!(corner in 3 => each!(i in [0, 1] => [start[i] - to_left[i], end[i] - to_left[i], start[i] + to_left[i]][corner]));
    Shapes { bounds: [low, high], corners, compact: 0, direction, first_offset: splat(length.simd, 0.0), length }
}

/// Cuts a rectangle's ends off, or has its four sides fade.
fn end_rectangle(chunk: &mut Chunk, state: &LineState, index: usize, [direction, span]: [Vec2; 2]) {
    if state.is_multisampled {
        let along = span.as_dvec2();
        chunk.trims.push(Trim::half_plane(along.into(), 0.0, true));
        chunk.trims.push(Trim::half_plane((-along).into(), along.length_squared(), true));
    } else {
        let to_left = direction.perp() * (state.width / 2.0);
        let address = chunk.store(SmoothPolygon::new(&[-to_left, span - to_left, span + to_left, to_left]));
        chunk.face_mut(index).sources.set_smoothing(Smoothing::Edges(address));
    }
}
