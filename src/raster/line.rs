//! Line setup. An aliased line is a band whose ends follow the diamond-exit rule; any other is a rectangle.

use super::chunk::Chunk;
use super::primitive::{Area, Outline, PIXEL, Primitive, SUBPIXEL_BITS, Trim, WindowVertex};
use crate::fragment::face::{Face, Gradient, Smoothing};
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

/// Adds a line. `face` has the addresses of its varyings, and `counter` is the stipple's, which moves on.
#[inline]
pub fn push(chunk: &mut Chunk, state: &LineState, ends: [WindowVertex; 2], face: Face, counter: &mut f32) {
    let [start, end] = ends.map(|vertex| vertex.fixed());
    if start == end {
        return;
    }
    let first_trim = chunk.trims.len();
    let origin = Vec2::from(ends[0].position) / PIXEL as f32;
    let span = Vec2::from(ends[1].position) / PIXEL as f32 - origin;
    let mut line = Primitive { face, origin: origin.into(), outline: Outline::Band, ..Primitive::default() };
    let Run { direction, first_offset, length } = if state.is_multisampled || state.is_smooth {
        rectangle(chunk, state, &mut line, [start, end], span)
    } else {
        band(state, &mut line, [start, end])
    };
    let slopes = direction / direction.dot(span);
    let gradient = |from: f32, to: f32| Gradient { at_origin: from, slopes: (slopes * (to - from)).into() };
    line.face.depth = gradient(ends[0].depth, ends[1].depth);
    line.face.inverse_w = gradient(ends[0].inverse_w, ends[1].inverse_w);
    line.face.weights = [(slopes * ends[1].inverse_w).into(), [0.0; 2]];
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
    chunk.push(line, first_trim);
}

/// The axis along which a line's fragments are counted and interpolated.
struct Run {
    direction: Vec2,
    /// From the line's origin to where its first fragment starts.
    first_offset: f32,
    length: f32,
}

/// The first pixel along `major` of a line that starts at `point` and goes forward or back (OpenGL 2.1, 3.4.1).
#[inline(always)]
fn first_pixel(point: [i32; 2], major: usize, is_forward: bool) -> i32 {
    // Two more bits make room for the specification's perturbation, which is larger in x than in y.
    let perturbed = [4 * point[0] - 2, 4 * point[1] - 1];
    let from_centre = perturbed.map(|value| (value & (4 * PIXEL - 1)) - 2 * PIXEL);
    let is_in_diamond = from_centre[0].abs() + from_centre[1].abs() < 2 * PIXEL;
    let is_past = !is_in_diamond && (from_centre[major] > 0) == is_forward;
    (perturbed[major] >> (SUBPIXEL_BITS + 2)) + i32::from(is_past) * if is_forward { 1 } else { -1 }
}

#[inline(always)]
fn band(state: &LineState, line: &mut Primitive, [start, end]: [[i32; 2]; 2]) -> Run {
    let major = usize::from((end[0] - start[0]).abs() < (end[1] - start[1]).abs());
    let minor = 1 - major;
    let is_forward = end[major] > start[major];
    let half_width = state.width as i32 * PIXEL / 2;
    let shifted = |mut point: [i32; 2], by: i32| {
        point[minor] += by;
        point
    };
    let [first, stop] =
        [start, end].map(|point| first_pixel(shifted(point, PIXEL / 2 - half_width), major, is_forward));
    let (mut low, mut high) = ([0; 2], [0; 2]);
    (low[major], high[major]) = if is_forward { (first, stop) } else { (stop + 1, first + 1) };
    low[minor] = (start[minor].min(end[minor]) - half_width - 1) >> SUBPIXEL_BITS;
    high[minor] = ((start[minor].max(end[minor]) + half_width) >> SUBPIXEL_BITS) + 1;
    line.area = state.area.clipped(low, high);
    let to_left = if is_forward == (major == 0) { half_width } else { -half_width };
    line.corners = [shifted(start, -to_left), shifted(end, -to_left), shifted(start, to_left)];

    let (sign, boundary) = if is_forward { (1.0, first) } else { (-1.0, first + 1) };
    let first_offset = sign * (boundary as f32 - line.origin[major]);
    Run { direction: Vec2::AXES[major] * sign, first_offset, length: (high[major] - low[major]).max(0) as f32 }
}

fn rectangle(
    chunk: &mut Chunk,
    state: &LineState,
    line: &mut Primitive,
    [start, end]: [[i32; 2]; 2],
    span: Vec2,
) -> Run {
    let (length, half_width) = (span.length(), state.width / 2.0);
    let direction = span / length;
    let fringe = if state.is_multisampled { 0.0 } else { 0.5 };
    let left = direction.perp();
    let to_left = (left * ((half_width + fringe) * PIXEL as f32)).to_array().map(|value| libm::rintf(value) as i32);
    let beside = |point: [i32; 2], side: i32| [point[0] + side * to_left[0], point[1] + side * to_left[1]];
    line.corners = [beside(start, -1), beside(end, -1), beside(start, 1)];
    let low = [0, 1].map(|i| (start[i].min(end[i]) - to_left[i].abs() - PIXEL / 2) >> SUBPIXEL_BITS);
    let high = [0, 1].map(|i| ((start[i].max(end[i]) + to_left[i].abs() + PIXEL / 2) >> SUBPIXEL_BITS) + 1);
    line.area = state.area.clipped(low, high);
    if state.is_multisampled {
        let along = span.as_dvec2();
        chunk.trims.push(Trim::half_plane(along.into(), 0.0, true));
        chunk.trims.push(Trim::half_plane((-along).into(), along.length_squared(), true));
    } else {
        let sides = [(half_width, left), (half_width, -left), (0.0, direction), (length, -direction)];
        let distances = sides.map(|(at_origin, normal)| [at_origin, normal.x, normal.y]);
        line.face.smoothing = Smoothing::Edges(chunk.store(distances.as_flattened()));
    }
    Run { direction, first_offset: 0.0, length }
}
