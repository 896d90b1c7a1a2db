//! The one shape that tiles rasterize: a rectangle of pixels, less what lies outside some edges and trims.

use super::rect::Rect;
use crate::simd::Xy;
use bytemuck::{Pod, Zeroable};
use glam::DVec2;

/// How a primitive's three corners make its edges.
#[derive(Clone, Copy, PartialEq)]
pub enum Edges {
    /// The corners are all equal, which makes every edge function zero everywhere.
    None,
    /// The corners run anticlockwise.
    Triangle,
    /// The edge from the first corner to the second, and the opposite one through the third.
    Band,
}

/// An edge that runs as from `from` to `to` and passes `through` a point. Its inner side is on its left.
#[derive(Clone, Copy)]
pub struct EdgeLine<P> {
    pub from: P,
    pub to: P,
    pub through: P,
}

impl<P: Copy> EdgeLine<P> {
    /// The three edges of a triangle, or the two of a band and one that excludes nothing.
    #[inline(always)]
    pub fn of_corners([a, b, c]: [P; 3], is_band: bool) -> [Self; 3] {
        let first = Self { from: a, to: b, through: a };
        if is_band {
            [first, Self { from: b, to: a, through: c }, Self { from: a, to: a, through: c }]
        } else {
            [first, Self { from: b, to: c, through: c }, Self { from: c, to: a, through: c }]
        }
    }
}

/// A further condition on a primitive's samples. Coordinates are offsets in pixels from the primitive's origin.
#[derive(Clone, Copy)]
pub enum Trim {
    /// Keeps where `slopes · offset + at_origin` is positive. Negating every field keeps exactly the rest.
    HalfPlane {
        slopes: DVec2,
        at_origin: f64,
        keeps_zero: bool,
    },
    Disc {
        radius: f32,
    },
    /// Its counter is `slopes · offset + at_origin`.
    LineStipple {
        slopes: Xy<f32>,
        at_origin: f32,
        stipple: LineStipple,
    },
    /// The fragment state has the pattern.
    PolygonStipple,
    /// The fragment state has the image.
    Bitmap,
}

impl Trim {
    /// A half-plane that owns its boundary as a triangle's edge would: if it is a left or a bottom one.
    /// `keeps_all_zero` decides for a function that is zero everywhere.
    pub fn half_plane(slopes: DVec2, at_origin: f64, keeps_all_zero: bool) -> Self {
        let first_slope = slopes.to_array().into_iter().find(|&slope| slope != 0.0);
        let keeps_zero = first_slope.map_or(keeps_all_zero, |slope| slope > 0.0);
        Self::HalfPlane { slopes, at_origin, keeps_zero }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct LineStipple {
    pub pattern: u16,
    /// At least 1.
    pub factor: u16,
}

/// The shape of a primitive that is no block.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Outline {
    /// In subpixels.
    pub corners: [Xy<i32>; 3],
    pub bounds: Rect,
    /// Where its trims are in the chunk.
    pub first_trim: u32,
    pub trim_count: u16,
    /// 1 for [`Edges::Band`], or else 0.
    pub is_band: u16,
}

/// What a tile looks at first for each primitive. Setup writes it as four words.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Footprint {
    /// The coverage of a small primitive, as `block` lays it out. Zero for any other.
    pub block: [u32; 2],
    /// The block's first pixel, with x in the low half and y in the high. Without a block, the index of the outline.
    pub corner_or_outline: u32,
    /// The index of its segment in the chunk.
    pub segment: u32,
}
