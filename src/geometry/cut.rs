//! User clip planes on filled triangles.
//!
//! Cutting a triangle into a polygon would move its snapped edges and its interpolants. So the triangle stays whole
//! and each plane that passes through it becomes one more edge function: the distance, interpolated over w.
//! Every step here is odd in the distances, so negating a plane keeps exactly the samples that it lost.

use super::state::Viewport;
use super::vertices::{Sides, Vertices, outside, point};
use crate::raster::primitive::Trim;
use crate::simd::bits;
use glam::{DVec2, DVec3};

/// How finely a cut is placed.
const STEPS_PER_PIXEL: f64 = (1u64 << 34) as f64;

/// The planes that pass through one triangle.
#[derive(Clone, Copy)]
pub struct Cuts {
    pub corners: [usize; 3],
    /// Of all the corners together.
    pub sides: Sides,
}

impl Cuts {
    pub fn new(vertices: &Vertices, corners: [usize; 3]) -> Self {
        let [a, b, c] = corners.map(|index| vertices.sides(index));
        Self { corners, sides: a.union(b).union(c) }
    }

    /// Adds the trims for the triangle, or for a part of it, whose origin is `origin`.
    pub fn add(&self, vertices: &Vertices, viewport: &Viewport, origin: [f32; 2], trims: &mut Vec<Trim>) {
        let origin = DVec2::from(origin.map(f64::from));
        // Where the corners have window positions the cut follows them, and passes exactly through one on the plane.
        let is_snapped = self.sides.code & outside::RASTERIZER == 0;
        // Homogeneous window coordinates, and the factor that goes with them.
        let [(a, a_scale), (b, b_scale), (c, c_scale)] = self.corners.map(|index| {
            if is_snapped {
                let window = vertices.window(index);
                ((DVec2::from(window.pixels()) - origin).extend(1.0), f64::from(window.inverse_w))
            } else {
                let clip = point(&vertices.clip, index);
                let [x, y] = [0, 1].map(|i| clip[i] * viewport.scale[i] + (viewport.offset[i] - origin[i]) * clip.w);
                (DVec3::new(x, y, clip.w), 1.0)
            }
        });
        let orientation = if a.dot(b.cross(c)) < 0.0 { -1.0 } else { 1.0 };
        let weights =
            [b.cross(c) * a_scale, c.cross(a) * b_scale, a.cross(b) * c_scale].map(|weight| weight * orientation);
        for plane in bits(self.sides.negative) {
            let distances = self.corners.map(|index| vertices.distances.get(index, plane));
            let function = weights[0] * distances[0] + weights[1] * distances[1] + weights[2] * distances[2];
            // Rounding off the last bits lets a plane that is meant to pass through pixel centres do so.
            let steepest = function.x.abs().max(function.y.abs());
            let function =
                if steepest.is_normal() { (function / steepest * STEPS_PER_PIXEL).map(libm::rint) } else { function };
            let leans_in =
                distances.into_iter().find(|&distance| distance != 0.0).is_none_or(|distance| distance > 0.0);
            trims.push(Trim::half_plane([function.x, function.y], function.z, leans_in));
        }
    }
}
