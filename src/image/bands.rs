//! Cuts images, and other memory that has rows, into bands that threads write side by side.

use super::format::{Aspect, Format};
use super::{Image, Location, Rgba, Texels};
use crate::workers;
use bytemuck::Pod;
use std::ops::Range;

/// About this many pixels make a share of work that is worth another thread.
const PIXELS_PER_BAND: usize = 32 * 1024;

pub fn rows_per_band(width: usize) -> usize {
    PIXELS_PER_BAND.div_ceil(width.max(1))
}

/// Calls `work` with the number and the memory of each of `count` rows, which start `stride` apart, on all threads.
/// Each row is about as much work as `width` pixels.
pub fn for_each_row<T: Send>(
    memory: &mut [T],
    stride: usize,
    [width, count]: [usize; 2],
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    let band_rows = rows_per_band(width);
    let length = memory.len().min(stride.saturating_mul(count));
    if length == 0 {
        return;
    }
    let bands = memory[..length].chunks_mut(stride.saturating_mul(band_rows));
    workers::for_each_item(bands.enumerate(), |(band, rows)| {
        for (row, y) in rows.chunks_mut(stride).zip(band * band_rows..) {
            work(y, row);
        }
    });
}

/// Some rows of a rectangle in one layer and sample of an image, which one thread may write.
pub struct Band<'a> {
    pub format: Format,
    /// Counted from the rectangle's first.
    pub rows: Range<usize>,
    /// Colour or depth, then stencil.
    aspects: [AspectRows<'a>; 2],
}

/// Sizes count bytes.
struct AspectRows<'a> {
    bytes: &'a mut [u8],
    stride: usize,
    row_length: usize,
}

impl<'a> AspectRows<'a> {
    fn new(texels: &'a mut Texels, corner: Location, width: usize) -> Self {
        let strides = texels.strides();
        let bytes = texels.all_mut().get_mut(strides.offset(corner) * strides.texel_bytes..).unwrap_or_default();
        Self { bytes, stride: strides.row * strides.texel_bytes, row_length: width * strides.texel_bytes }
    }

    /// Takes the first `rows` rows off.
    fn split_off(&mut self, rows: usize) -> Self {
        let bytes = std::mem::take(&mut self.bytes);
        let (first, rest) = bytes.split_at_mut(bytes.len().min(rows * self.stride));
        self.bytes = rest;
        Self { bytes: first, ..*self }
    }
}

impl Band<'_> {
    /// Empty if the format lacks the aspect.
    pub fn row_mut<T: Pod>(&mut self, aspect: Aspect, y: usize) -> &mut [T] {
        let AspectRows { bytes, stride, row_length } = &mut self.aspects[usize::from(aspect == Aspect::Stencil)];
        bytemuck::cast_slice_mut(&mut bytes[(y - self.rows.start) * *stride..][..*row_length])
    }

    /// Writes the components of `mask`.
    pub fn write_colors(&mut self, y: usize, colors: &[Rgba], mask: [bool; 4]) {
        let format = self.format;
        format.encode_row(colors, self.row_mut(Aspect::Color, y), mask);
    }
}

impl Image {
    /// A rectangle, in shares of work that are each worth a thread.
    pub fn bands(
        &mut self,
        corner: Location,
        [width, height]: [usize; 2],
    ) -> impl ExactSizeIterator<Item = Band<'_>> + Send {
        let format = *self.format();
        let band_rows = rows_per_band(width);
        let height = if width == 0 { 0 } else { height };
        let mut rest = self.both_aspects_mut().map(|texels| AspectRows::new(texels, corner, width));
        (0..height).step_by(band_rows).map(move |first| Band {
            format,
            rows: first..height.min(first + band_rows),
            aspects: rest.each_mut().map(|rows| rows.split_off(band_rows)),
        })
    }
}
