//! Line setup. An aliased line is a band whose ends follow the diamond-exit rule; any other is a rectangle.

use super::chunk::Chunk;
use super::primitive::{Area, Outline, PIXEL, SUBPIXEL_BITS, Trim, WindowVertex};
use crate::fragment::face::{Face, Gradient, Smoothing};
use glam::Vec2;
use std::hint::select_unpredictable;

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

/// Adds a line. `face` has the addresses of its varyings, and `counter` is the stipple's, which moves on.
#[inline(always)]
pub fn push(chunk: &mut Chunk, state: &LineState, ends: [WindowVertex; 2], face: Face, counter: &mut f32) {
    let (start, end) = (ends[0].fixed(), ends[1].fixed());
    if start == end {
        return;
    }
    let first_trim = chunk.trims.len();
    let origin = Vec2::from(ends[0].position) / PIXEL as f32;
    let span = Vec2::from(ends[1].position) / PIXEL as f32 - origin;
    let Shape { area, corners, smoothing, direction, first_offset, length } =
        if state.is_multisampled || state.is_smooth {
            rectangle(chunk, state, [start, end], span)
        } else {
            band(state, [start, end], origin)
        };
    if let Some((pattern, factor)) = state.stipple {
        let period = 16.0 * f32::from(factor);
        chunk.trims.push(Trim::Dashes {
            slopes: direction.into(),
            at_origin: *counter - first_offset,
            pattern,
            factor,
        });
        *counter = (*counter + length) % period;
    }
    if area.is_empty() {
        return;
    }
    let line = chunk.next_mut();
    let slopes = direction * (1.0 / direction.dot(span));
    let gradient = |from: f32, to: f32| Gradient { at_origin: from, slopes: (slopes * (to - from)).into() };
    line.face = Face {
        depth: gradient(ends[0].depth, ends[1].depth),
        inverse_w: gradient(ends[0].inverse_w, ends[1].inverse_w),
        weights: [(slopes * ends[1].inverse_w).into(), [0.0; 2]],
        smoothing,
        ..face
    };
    (line.area, line.corners, line.origin, line.outline) = (area, corners, origin.into(), Outline::Band);
    chunk.commit(first_trim);
}

struct Shape {
    area: Area,
    corners: [[i32; 2]; 3],
    smoothing: Smoothing,
    /// The axis along which fragments are counted and interpolated.
    direction: Vec2,
    /// From the line's origin to where its first fragment starts.
    first_offset: f32,
    length: f32,
}

/// The first pixel along the major axis of a line that starts at a point (OpenGL 2.1, section 3.4.1). The point is
/// given along that axis and across it, in quarters of the subpixel grid, with the specification's perturbation.
#[inline(always)]
fn first_pixel([along, across]: [i32; 2], step: i32) -> i32 {
    let [ahead, aside] = [(along & (4 * PIXEL - 1)) - 2 * PIXEL, (across & (4 * PIXEL - 1)) - 2 * PIXEL];
    // Programs expect a diamond's tips on the major axis to be outside it, which the specification allows.
    let is_in_diamond = (ahead.abs() + aside.abs() < 2 * PIXEL) & (ahead < 2 * PIXEL - 2);
    (along >> (SUBPIXEL_BITS + 2)) + if !is_in_diamond & (ahead * step > 0) { step } else { 0 }
}

#[inline(always)]
fn band(state: &LineState, [start, end]: [[i32; 2]; 2], origin: Vec2) -> Shape {
    let is_steep = (end[0] - start[0]).abs() < (end[1] - start[1]).abs();
    // Between x and y, and along and across the major axis.
    let turned = |[first, second]: [i32; 2]| select_unpredictable(is_steep, [second, first], [first, second]);
    let ([start, end], nudge) = ([turned(start), turned(end)], turned([2, 1]));
    let (step, half_width) = (1 - 2 * i32::from(end[0] < start[0]), state.width as i32 * PIXEL / 2);
    let pixel = |[along, across]: [i32; 2]| {
        first_pixel([4 * along - nudge[0], 4 * (across + PIXEL / 2 - half_width) - nudge[1]], step)
    };
    let (first, stop) = (pixel(start), pixel(end));
    let [low, high] = select_unpredictable(step > 0, [first, stop], [stop + 1, first + 1]);
    let bottom = (start[1].min(end[1]) - half_width - 1) >> SUBPIXEL_BITS;
    let top = ((start[1].max(end[1]) + half_width) >> SUBPIXEL_BITS) + 1;
    let to_left = select_unpredictable(is_steep, -step, step) * half_width;
    let [x_step, y_step] = turned([step, 0]);
    let direction = Vec2::new(x_step as f32, y_step as f32);
    Shape {
        area: state.area.clipped(turned([low, bottom]), turned([high, top])),
        corners: [
            turned([start[0], start[1] - to_left]),
            turned([end[0], end[1] - to_left]),
            turned([start[0], start[1] + to_left]),
        ],
        smoothing: Smoothing::None,
        direction,
        first_offset: (step * (first + i32::from(step < 0))) as f32 - direction.dot(origin),
        length: (high - low).max(0) as f32,
    }
}

fn rectangle(chunk: &mut Chunk, state: &LineState, [start, end]: [[i32; 2]; 2], span: Vec2) -> Shape {
    let (length, half_width) = (span.length(), state.width / 2.0);
    let direction = span / length;
    let fringe = if state.is_multisampled { 0.0 } else { 0.5 };
    let left = direction.perp();
    let to_left = (left * ((half_width + fringe) * PIXEL as f32)).to_array().map(|value| libm::rintf(value) as i32);
    let beside = |point: [i32; 2], side: i32| [point[0] + side * to_left[0], point[1] + side * to_left[1]];
    let corners = [beside(start, -1), beside(end, -1), beside(start, 1)];
    let low = [0, 1].map(|i| (start[i].min(end[i]) - to_left[i].abs() - PIXEL / 2) >> SUBPIXEL_BITS);
    let high = [0, 1].map(|i| ((start[i].max(end[i]) + to_left[i].abs() + PIXEL / 2) >> SUBPIXEL_BITS) + 1);
    let mut smoothing = Smoothing::None;
    if state.is_multisampled {
        let along = span.as_dvec2();
        chunk.trims.push(Trim::half_plane(along.into(), 0.0, true));
        chunk.trims.push(Trim::half_plane((-along).into(), along.length_squared(), true));
    } else {
        let sides = [(half_width, left), (half_width, -left), (0.0, direction), (length, -direction)];
        let distances = sides.map(|(at_origin, normal)| [at_origin, normal.x, normal.y]);
        smoothing = Smoothing::Edges(chunk.store(distances.as_flattened()));
    }
    Shape { area: state.area.clipped(low, high), corners, smoothing, direction, first_offset: 0.0, length }
}
