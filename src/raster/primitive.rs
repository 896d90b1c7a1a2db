//! The one shape that tiles rasterize: a box of pixels, less what lies outside some edges and trims.

use crate::simd::*;
use bytemuck::{Pod, Zeroable};

pub const SUBPIXEL_BITS: u32 = 8;
/// A pixel in fixed point.
pub const PIXEL: i32 = 1 << SUBPIXEL_BITS;
/// How far from the viewport's centre a vertex may lie, in pixels. Edge functions then fit 32 bits within a tile.
pub const GUARD_BAND: f32 = 15_000.0;

/// The pixels from `start` up to but not including `end`.
#[derive(Clone, Copy, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct Area {
    pub start: [u16; 2],
    pub end: [u16; 2],
}

impl Area {
    /// The part of this area within the given bounds.
    #[inline(always)]
    pub fn clipped(&self, start: [i32; 2], end: [i32; 2]) -> Self {
        let fit = |value: i32, axis: usize| value.max(self.start[axis].into()).min(self.end[axis].into()) as u16;
        Self { start: [fit(start[0], 0), fit(start[1], 1)], end: [fit(end[0], 0), fit(end[1], 1)] }
    }

    /// Moves points onto this area, whose ends count as part of it.
    #[inline(always)]
    pub fn clamp<S: Simd>(&self, points: [i32x8<S>; 2]) -> [i32x8<S>; 2] {
        each!(axis in [0, 1] => points[axis].max(i32::from(self.start[axis])).min(i32::from(self.end[axis])))
    }

    /// The part of this area within GL's x, y, width and height.
    pub fn within(&self, [x, y, width, height]: [i32; 4]) -> Self {
        self.clipped([x, y], [x.saturating_add(width), y.saturating_add(height)])
    }

    #[inline(always)]
    pub fn intersection(&self, other: &Self) -> Self {
        let start = [self.start[0].max(other.start[0]), self.start[1].max(other.start[1])];
        Self { start, end: [self.end[0].min(other.end[0]), self.end[1].min(other.end[1])] }
    }

    /// Its columns (0) or rows (1).
    pub fn pixels(&self, axis: usize) -> std::ops::Range<usize> {
        self.start[axis].into()..self.end[axis].into()
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.start[0] >= self.end[0] || self.start[1] >= self.end[1]
    }
}

/// A vertex in window coordinates.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct WindowVertex {
    /// In 256ths of a pixel: whole numbers that a float holds exactly.
    pub position: [f32; 2],
    pub depth: f32,
    pub inverse_w: f32,
}

impl WindowVertex {
    #[inline(always)]
    pub fn from_record([x, y, depth, inverse_w]: [f32; 4]) -> Self {
        Self { position: [x, y], depth, inverse_w }
    }

    #[inline(always)]
    pub fn record(&self) -> [f32; 4] {
        [self.position[0], self.position[1], self.depth, self.inverse_w]
    }

    #[inline(always)]
    pub fn pixels(&self) -> [f64; 2] {
        each!(i in [0, 1] => f64::from(self.position[i]) / f64::from(PIXEL))
    }
}

/// How a primitive's corners make its edges.
#[derive(Clone, Copy, PartialEq)]
pub enum Edges {
    /// The corners are all equal.
    None,
    /// The corners run anticlockwise.
    Triangle,
    /// The edge from the first corner to the second, and the opposite one through the third.
    Band,
}

/// A further condition on a primitive's samples. Coordinates are offsets in pixels from the primitive's origin.
#[derive(Clone, Copy)]
pub enum Trim {
    /// Keeps where `slopes · offset + at_origin` is positive. Negating every field keeps exactly the rest.
    HalfPlane {
        slopes: [f64; 2],
        at_origin: f64,
        keeps_zero: bool,
    },
    Disc {
        radius: f32,
    },
    /// A line stipple, whose counter is `slopes · offset + at_origin`.
    Dashes {
        slopes: [f32; 2],
        at_origin: f32,
        pattern: u16,
        factor: u16,
    },
    /// The pipeline's polygon stipple.
    Stipple,
    /// The pipeline's rectangle.
    Bitmap,
}

impl Trim {
    /// A half-plane that owns its boundary as a triangle's edge would: if it is a left or a bottom one.
    /// `keeps_all_zero` decides for a function that is zero everywhere.
    pub fn half_plane(slopes: [f64; 2], at_origin: f64, keeps_all_zero: bool) -> Self {
        let keeps_zero = slopes.into_iter().find(|&slope| slope != 0.0).map_or(keeps_all_zero, |slope| slope > 0.0);
        Self::HalfPlane { slopes, at_origin, keeps_zero }
    }
}

/// The shape of a primitive that is no block.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Outline {
    /// In fixed point.
    pub corners: [[i32; 2]; 3],
    pub area: Area,
    /// Where its trims are in the chunk.
    pub first_trim: u32,
    pub trim_count: u16,
    /// 1 for [`Edges::Band`], or else 0.
    pub is_band: u16,
}

/// What a tile looks at first for each primitive.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Place {
    /// The coverage of a small primitive: 2x4 stamps, a byte for each. Zero for any other.
    pub block: [u32; 2],
    /// The block's first pixel, as x and y in 16 bits. Without a block, the index of the primitive's outline.
    pub at: u32,
    /// The index of its segment in the chunk.
    pub segment: u32,
}
