//! The share of each pixel that a smooth point, line or polygon covers (OpenGL 2.1, section 3.2).
//!
//! For lines and polygons it is the exact area. So the pieces of a primitive, however small, add up to the whole.
//!
//! By Green's theorem, the area of a polygon is the integral of x dy along its edges. With x and y clamped to a
//! pixel's square, the same integral gives the area within that pixel.

use crate::simd::*;
use bytemuck::{Pod, Zeroable};
use glam::Vec2;

/// Less than this is rounding in the sum of the edges: a pixel outside the polygon. The smallest triangle on the
/// subpixel grid has twice the area.
const NEGLIGIBLE_AREA: f32 = 1.0 / (1 << 18) as f32;

/// An edge, turned so that it rises. Coordinates are in pixels from the primitive's origin.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct RisingEdge {
    bottom_x: f32,
    bottom_y: f32,
    top_y: f32,
    x_per_y: f32,
    /// Huge but finite for a vertical edge.
    y_per_x: f32,
    /// 1 if the polygon's edge runs upwards, -1 if it runs downwards, and 0 if it is level or absent.
    direction: f32,
}

impl RisingEdge {
    fn new(start: Vec2, end: Vec2) -> Self {
        const STEEPEST: f32 = 1e12;
        if start.y == end.y {
            return Self::default();
        }
        let (bottom, top, direction) = if start.y < end.y { (start, end, 1.0) } else { (end, start, -1.0) };
        let step = top - bottom;
        Self {
            bottom_x: bottom.x,
            bottom_y: bottom.y,
            top_y: top.y,
            x_per_y: step.x / step.y,
            y_per_x: (step.y / step.x).clamp(-STEEPEST, STEEPEST),
            direction,
        }
    }

    /// The integral of x dy along the edge, with both measured from the pixel's centre and clamped to its square.
    #[inline(always)]
    fn integral<S: Simd>(&self, centres: Xy<f32x8<S>>) -> f32x8<S> {
        let bottom_x = self.bottom_x - centres.x;
        let bottom_y = self.bottom_y - centres.y;
        // The heights between which the edge is level with the pixel.
        let low = min(max(bottom_y, -0.5), 0.5);
        let high = min(max(self.top_y - centres.y, -0.5), 0.5);
        // Among those, the heights between which it is inside the pixel.
        let half_height = 0.5 * self.y_per_x.abs();
        let to_centre_line = bottom_x * self.y_per_x;
        let entry = min(max(bottom_y - (to_centre_line + half_height), low), high);
        let exit = min(max(bottom_y - (to_centre_line - half_height), low), high);

        // Below the entry x is clamped to one side of the pixel, and above the exit to the other.
        let beside = ((high - exit) - (entry - low)) * 0.5f32.copysign(self.y_per_x);
        let mean_x = ((entry + exit) * 0.5 - bottom_y) * self.x_per_y + bottom_x;
        (beside + (exit - entry) * mean_x) * self.direction
    }
}

/// A triangle, or the rectangle of a line.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct SmoothPolygon([RisingEdge; 4]);

impl SmoothPolygon {
    /// Takes three or four corners in anticlockwise order.
    pub fn new(corners: &[Vec2]) -> Self {
        let mut polygon = Self::default();
        for (index, &start) in corners.iter().enumerate() {
            polygon.0[index] = RisingEdge::new(start, corners[(index + 1) % corners.len()]);
        }
        polygon
    }

    /// The covered area of the pixels with these centres.
    #[inline(always)]
    pub fn coverage<S: Simd>(&self, centres: Xy<f32x8<S>>) -> f32x8<S> {
        let zero = splat(centres.x.simd, 0.0);
        let mut area = zero;
        for edge in &self.0 {
            area += edge.integral(centres);
        }
        area.simd_gt(NEGLIGIBLE_AREA).select(min(area, 1.0), zero)
    }
}

/// A round point. Its coverage falls off over one pixel, at the radius that makes the total the disc's area.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct SmoothDisc {
    /// The distance from the centre at which coverage has fallen to zero.
    reach: f32,
    /// No pixel gets more than the whole disc.
    most_coverage: f32,
}

impl SmoothDisc {
    pub fn new(radius: f32) -> Self {
        // A ramp that is centred on a radius r covers pi * (r^2 + 1/12).
        let ramp_radius = (radius * radius - 1.0 / 12.0).max(0.0).sqrt();
        Self { reach: ramp_radius + 0.5, most_coverage: (std::f32::consts::PI * radius * radius).min(1.0) }
    }

    /// The coverage of the pixels whose centres lie at these offsets from the point.
    #[inline(always)]
    pub fn coverage<S: Simd>(&self, offsets: Xy<f32x8<S>>) -> f32x8<S> {
        let distance = offsets.dot(offsets).sqrt();
        min(max(self.reach - distance, 0.0), self.most_coverage)
    }
}
