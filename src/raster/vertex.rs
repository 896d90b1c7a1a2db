//! Vertices in window coordinates, on the subpixel grid.

use crate::simd::*;
use bytemuck::{Pod, Zeroable};
use glam::{DVec2, Vec2};

pub const SUBPIXEL_BITS: u32 = 8;
/// A pixel in fixed point.
pub const PIXEL: i32 = 1 << SUBPIXEL_BITS;
/// A step of the subpixel grid in pixels.
pub const SUBPIXEL: f32 = 1.0 / PIXEL as f32;
/// How far from the viewport's centre a vertex may lie, in pixels. Edge functions then fit 32 bits within a tile.
pub const GUARD_BAND: f32 = 15_000.0;

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct WindowVertex {
    /// In subpixels: whole numbers that a float holds exactly.
    pub position: [f32; 2],
    pub depth: f32,
    pub inverse_w: f32,
}

impl WindowVertex {
    #[inline(always)]
    pub fn pixels(&self) -> DVec2 {
        Vec2::from(self.position).as_dvec2() / f64::from(PIXEL)
    }

    pub fn is_finite(&self) -> bool {
        glam::Vec4::from_array(bytemuck::cast(*self)).is_finite()
    }
}

/// Eight [`WindowVertex`]es, a vector for each field.
#[derive(Clone, Copy)]
pub struct WindowVertices<S: Simd> {
    pub position: Xy<f32x8<S>>,
    pub depth: f32x8<S>,
    pub inverse_w: f32x8<S>,
}

impl<S: Simd> WindowVertices<S> {
    #[inline(always)]
    pub fn gather(simd: S, vertices: [WindowVertex; LANES]) -> Self {
        let [x, y, depth, inverse_w] = from_records(simd, bytemuck::cast(vertices));
        Self { position: xy(x, y), depth, inverse_w }
    }

    #[inline(always)]
    pub fn scatter(self) -> [WindowVertex; LANES] {
        bytemuck::cast(to_records([self.position.x, self.position.y, self.depth, self.inverse_w]))
    }
}
