//! Rectangles of whole pixels.

use crate::image::Location;
use crate::simd::*;
use bytemuck::{Pod, Zeroable};
use std::ops::Range;

/// The pixels from `start` up to but not including `end`.
#[derive(Clone, Copy, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct Rect {
    pub start: Xy<u16>,
    pub end: Xy<u16>,
}

impl Rect {
    /// The part of it within the given bounds.
    #[inline(always)]
    pub fn clipped(&self, start: Xy<i32>, end: Xy<i32>) -> Self {
        let fit = |value: i32, low: u16, high: u16| value.max(low.into()).min(high.into()) as u16;
        let fit_point =
            |point: Xy<i32>| xy(fit(point.x, self.start.x, self.end.x), fit(point.y, self.start.y, self.end.y));
        Self { start: fit_point(start), end: fit_point(end) }
    }

    /// The part of it within GL's x, y, width and height.
    pub fn within(&self, [x, y, width, height]: [i32; 4]) -> Self {
        self.clipped(xy(x, y), xy(x.saturating_add(width), y.saturating_add(height)))
    }

    /// Moves points onto it, its ends counting as part of it.
    #[inline(always)]
    pub fn clamp<S: Simd>(&self, points: Xy<i32x8<S>>) -> Xy<i32x8<S>> {
        let simd = points.x.simd;
        points.max(self.start.convert::<i32>().splat(simd)).min(self.end.convert::<i32>().splat(simd))
    }

    #[inline(always)]
    pub fn intersection(&self, other: &Self) -> Self {
        Self {
            start: xy(self.start.x.max(other.start.x), self.start.y.max(other.start.y)),
            end: xy(self.end.x.min(other.end.x), self.end.y.min(other.end.y)),
        }
    }

    #[inline(always)]
    pub fn columns(&self) -> Range<usize> {
        self.start.x.into()..self.end.x.into()
    }

    #[inline(always)]
    pub fn rows(&self) -> Range<usize> {
        self.start.y.into()..self.end.y.into()
    }

    /// Its first pixel, in the first layer and sample of an image.
    pub fn corner(&self) -> Location {
        Location::at(self.start.x.into(), self.start.y.into())
    }

    /// How far it starts to the right of and above the corner of a rectangle that contains it.
    pub fn offset_from(&self, [x, y]: [i32; 2]) -> [usize; 2] {
        [x.abs_diff(self.start.x.into()) as usize, y.abs_diff(self.start.y.into()) as usize]
    }

    /// Width and height.
    #[inline(always)]
    pub fn size(&self) -> [usize; 2] {
        [self.columns().len(), self.rows().len()]
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.start.x >= self.end.x || self.start.y >= self.end.y
    }
}
