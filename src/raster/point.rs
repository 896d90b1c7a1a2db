//! Point setup.

use super::chunk::Chunk;
use super::primitive::{Area, PIXEL, Primitive, SUBPIXEL_BITS, Trim, WindowVertex};
use crate::fragment::face::{Face, Gradient, Smoothing};
use crate::simd::each;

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

/// Adds a point of a positive size. `face` has the addresses of its varyings.
#[inline(always)]
pub fn push(chunk: &mut Chunk, state: &PointState, vertex: WindowVertex, size: f32, mut face: Face) {
    let first_trim = chunk.trims.len();
    let centre = vertex.fixed();
    let radius = size / 2.0;
    let exact_reach = (radius * PIXEL as f32 + 0.5) as i32;
    // How far the square reaches, and whether its right and top sides own the centres on them.
    let (reach, owns_far_sides) = if state.is_multisampled {
        if state.is_sprite {
            let sides = [[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]];
            chunk.trims.extend(sides.map(|slopes| Trim::half_plane(slopes, radius.into(), true)));
        } else {
            chunk.trims.push(Trim::Disc { radius });
        }
        (exact_reach + PIXEL / 2, false)
    } else if state.is_sprite {
        (exact_reach.max(PIXEL / 2), false)
    } else if state.is_smooth {
        face.smoothing = Smoothing::Disc(chunk.store(&[radius]));
        (exact_reach + PIXEL / 2, false)
    } else {
        (((size + 0.5) as i32).max(1) * PIXEL / 2, true)
    };
    let boundary = |position: i32| (position + PIXEL / 2 - i32::from(!owns_far_sides)) >> SUBPIXEL_BITS;
    let area = state
        .area
        .clipped(each!(i in [0, 1] => boundary(centre[i] - reach)), each!(i in [0, 1] => boundary(centre[i] + reach)));
    let slope = vertex.inverse_w / size;
    face.depth = Gradient::constant(vertex.depth);
    face.inverse_w = Gradient::constant(vertex.inverse_w);
    face.weights = [[slope, 0.0], [0.0, if state.flips_t { -slope } else { slope }]];
    let origin = each!(i in [0, 1] => vertex.position[i] / PIXEL as f32);
    chunk.push(Primitive { face, origin, area, ..Primitive::default() }, first_trim);
}
