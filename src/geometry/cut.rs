//! Clip distances on filled triangles.
//!
//! Clipping a triangle into a polygon would move its snapped edges and its interpolants. So the triangle stays whole
//! and each distance that changes sign on it becomes one more edge function: the distance, interpolated over w. Every
//! step here is odd in the distances, so negating a plane keeps exactly the samples that it lost.
//!
//! With the corners as homogeneous window points a, b and c, the weight of a at a point p is proportional to
//! (b × c) · p (Olano and Greer, "Triangle scan conversion using 2D homogeneous coordinates", 1997). That holds even
//! for corners behind the eye.

use super::state::Viewport;
use super::vertices::{Outcodes, ShadedVertices, outside};
use crate::raster::shape::Trim;
use crate::simd::{Xy, bits};
use glam::{DVec2, DVec3, Vec3Swizzles, Vec4Swizzles};

/// How finely a cut is placed.
const STEPS_PER_PIXEL: f64 = (1u64 << 34) as f64;

/// One of a draw's triangles, before any clipping.
#[derive(Clone, Copy)]
pub struct Triangle {
    pub corners: [usize; 3],
    /// Of all the corners together.
    pub outcodes: Outcodes,
}

/// A corner in homogeneous window coordinates, and the factor that goes with its distances.
struct Corner {
    point: DVec3,
    scale: f64,
}

impl Triangle {
    pub fn new(vertices: &ShadedVertices, corners: [usize; 3]) -> Self {
        let [a, b, c] = corners.map(|index| vertices.outcodes(index));
        Self { corners, outcodes: a | b | c }
    }

    /// Adds a trim for each distance that is negative at a corner, for a primitive that is the triangle or a part of
    /// it, and that has this origin.
    pub fn add_cuts(&self, vertices: &ShadedVertices, viewport: &Viewport, origin: Xy<f32>, trims: &mut Vec<Trim>) {
        let origin = DVec2::new(origin.x.into(), origin.y.into());
        let [a, b, c] = self.corners.map(|index| self.corner(vertices, viewport, origin, index));
        let orientation = if a.point.dot(b.point.cross(c.point)) < 0.0 { -1.0 } else { 1.0 };
        let weights = [
            b.point.cross(c.point) * a.scale * orientation,
            c.point.cross(a.point) * b.scale * orientation,
            a.point.cross(b.point) * c.scale * orientation,
        ];
        for boundary in bits(self.outcodes.negative) {
            let distances = self.corners.map(|index| vertices.distances.get(index, boundary));
            let mut function = weights[0] * distances[0] + weights[1] * distances[1] + weights[2] * distances[2];
            // Rounding off the last bits lets a plane that is meant to pass through pixel centres do so.
            let steepest = function.x.abs().max(function.y.abs());
            if steepest.is_normal() {
                function = (function / steepest * STEPS_PER_PIXEL).map(libm::rint);
            }
            // If the function vanishes everywhere, the first corner that is off the plane decides.
            let first_off_plane = distances.into_iter().find(|&distance| distance != 0.0);
            let leans_in = first_off_plane.is_none_or(|distance| distance > 0.0);
            trims.push(Trim::half_plane(function.xy(), function.z, leans_in));
        }
    }

    /// Where the corners have window positions the cut follows those, and passes exactly through one on the plane.
    fn corner(&self, vertices: &ShadedVertices, viewport: &Viewport, origin: DVec2, index: usize) -> Corner {
        if self.outcodes.view & outside::RASTERIZER == 0 {
            let window = vertices.window(index);
            return Corner { point: (window.pixels() - origin).extend(1.0), scale: window.inverse_w.into() };
        }
        let clip = vertices.position(index);
        let window_times_w = clip.xy() * viewport.scale.xy() + (viewport.offset.xy() - origin) * clip.w;
        Corner { point: window_times_w.extend(clip.w), scale: 1.0 }
    }
}
