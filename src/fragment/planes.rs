//! The planes of the render target as the threads of one pass share them.
//!
//! Rust cannot split an image into rectangles, so each thread holds a view of the whole and keeps to its own tile.
//! Every access is checked against the image's bounds.

use super::face::Stamp;
use crate::image::format::Format;
use crate::image::{Image, TILE};
use crate::simd::*;
use fearless_simd::u32x4;
use std::marker::PhantomData;

/// One plane of one slice of an image, with all its samples.
#[derive(Clone, Copy)]
pub struct Plane<'a> {
    words: *mut u32,
    stride: usize,
    layer_stride: usize,
    samples: usize,
    size: [usize; 2],
    /// This plane's part of the image's record of uniform tiles, or null where it keeps none.
    uniform_tiles: *mut Option<u32>,
    image: PhantomData<&'a mut Image>,
}

// SAFETY: `SharedImage::new` leaves it to its caller to keep threads on different tiles.
unsafe impl Sync for Plane<'_> {}

pub struct ColorPlanes<'a> {
    /// Four for floats. A packed format repeats its one.
    pub planes: [Plane<'a>; 4],
    pub format: Format,
    pub draw_buffer: usize,
}

#[derive(Default)]
pub struct Planes<'a> {
    pub colors: Vec<ColorPlanes<'a>>,
    pub depth: Option<Plane<'a>>,
    pub stencil: Option<Plane<'a>>,
    pub samples: usize,
}

/// An image that lends out planes.
#[derive(Clone, Copy)]
pub struct SharedImage<'a> {
    first: Plane<'a>,
    plane_stride: usize,
    planes: usize,
    slices: usize,
}

impl<'a> SharedImage<'a> {
    /// # Safety
    /// No two threads may use the same tile of the planes at once.
    pub unsafe fn new(image: &'a mut Image) -> Self {
        let (extent, (columns, rows), planes) = (image.extent(), image.tiles(), image.format().storage().planes());
        let (stride, layer_stride, plane_stride) = (image.stride(), image.layer_stride(), image.plane_stride());
        let (words, tiles) = image.words_and_tiles();
        tiles.resize(if extent.depth == 1 { columns * rows * planes } else { 0 }, None);
        let first = Plane {
            words: words.as_mut_ptr(),
            stride,
            layer_stride,
            samples: extent.samples,
            size: [extent.width, extent.height],
            uniform_tiles: if tiles.is_empty() { std::ptr::null_mut() } else { tiles.as_mut_ptr() },
            image: PhantomData,
        };
        Self { first, plane_stride, planes, slices: extent.depth }
    }

    /// A plane of a slice. An index past the last plane gives the last.
    pub fn plane(&self, index: usize, slice: usize) -> Plane<'a> {
        assert!(slice < self.slices);
        let (index, mut plane) = (index.min(self.planes - 1), self.first);
        plane.words = plane.words.wrapping_add(index * self.plane_stride + slice * plane.layer_stride);
        if !plane.uniform_tiles.is_null() {
            let tiles = plane.size[0].div_ceil(TILE) * plane.size[1].div_ceil(TILE);
            plane.uniform_tiles = plane.uniform_tiles.wrapping_add(index * tiles);
        }
        plane
    }
}

/// The part of a plane from the corner of a tile on.
#[derive(Clone, Copy)]
pub struct PlaneTile<'a> {
    corner: *mut u32,
    stride: usize,
    layer_stride: usize,
    samples: usize,
    /// The offset of the layer's last stamp.
    last: usize,
    image: PhantomData<&'a mut Image>,
}

impl<'a> PlaneTile<'a> {
    #[inline(always)]
    pub fn locate(&self, stamp: &Stamp, sample: usize) -> Spot<'a> {
        let offset = usize::from(stamp.y) * self.stride + usize::from(stamp.x);
        assert!(offset <= self.last && sample < self.samples);
        Spot {
            first: self.corner.wrapping_add(sample * self.layer_stride + offset),
            stride: self.stride,
            image: self.image,
        }
    }

    /// Eight pixels in each of two rows of the first sample, from an even row and a column that is a multiple of 8.
    /// The plane must be [`Plane::has_wide_rows`].
    #[inline(always)]
    pub fn locate_rows(&self, x: usize, y: usize) -> [Spot<'a>; 2] {
        let offset = y * self.stride + x;
        assert!(offset + 4 <= self.last);
        each!(row in [0, 1] => Spot { first: self.corner.wrapping_add(offset + row * self.stride), stride: 4, image: self.image })
    }
}

/// Two runs of four words that lie within the image.
#[derive(Clone, Copy)]
pub struct Spot<'a> {
    first: *mut u32,
    stride: usize,
    image: PhantomData<&'a mut Image>,
}

impl Spot<'_> {
    /// Starts to fetch the same place in the tile to the right, which is usually this thread's next. A tile's rows are
    /// too short for the processor to see that coming.
    #[inline(always)]
    pub fn prefetch_next_tile(self) {
        prefetch(self.first.wrapping_add(TILE));
    }

    #[inline(always)]
    pub fn load<S: Simd>(self, simd: S) -> u32x8<S> {
        // SAFETY: the bounds were checked when it was located, and it is in this thread's tile.
        let [low, high] =
            each!(row in [0, 1] => unsafe { self.first.add(row * self.stride).cast::<[u32; 4]>().read() });
        u32x4::simd_from(simd, low).combine(high)
    }

    #[inline(always)]
    pub fn store<S: Simd>(self, words: u32x8<S>) {
        let rows: [u32x4<S>; 2] = words.split().into();
        // SAFETY: as in `load`.
        each!(row in [0, 1] => unsafe { self.first.add(row * self.stride).cast::<[u32; 4]>().write(rows[row].into()) });
    }
}

impl<'a> Plane<'a> {
    /// Whether rows are padded to whole vectors.
    #[inline(always)]
    pub fn has_wide_rows(&self) -> bool {
        self.stride.is_multiple_of(LANES)
    }

    /// The tile that starts at a pixel, with as many `samples` as the caller knows it to have.
    #[inline(always)]
    pub fn tile(&self, [x, y]: [u16; 2], samples: usize) -> PlaneTile<'a> {
        let Self { stride, layer_stride, image, .. } = *self;
        let offset = usize::from(y) * stride + usize::from(x);
        assert!(samples <= self.samples && offset + stride + 4 <= layer_stride);
        let last = layer_stride - stride - 4 - offset;
        PlaneTile { corner: self.words.wrapping_add(offset), stride, layer_stride, samples, last, image }
    }

    /// Replaces the record of what fills the tile around a pixel.
    #[inline(always)]
    pub fn set_uniform(&self, [x, y]: [usize; 2], value: Option<u32>) -> Option<u32> {
        assert!(x < self.size[0] && y < self.size[1]);
        if self.uniform_tiles.is_null() {
            return None;
        }
        // SAFETY: the pixel is in the image, so its tile has a record, which is this thread's.
        unsafe { self.uniform_tiles.add(y / TILE * self.size[0].div_ceil(TILE) + x / TILE).replace(value) }
    }

    /// Sets the bits of `mask` to those of `value` in a rectangle within one tile, in every sample.
    #[inline(always)]
    pub fn fill(&self, start: [usize; 2], end: [usize; 2], value: u32, mask: u32) {
        assert!(start[0] < end[0] && end[0] <= self.size[0] && end[1] <= self.size[1]);
        let is_whole = (0..2).all(|i| start[i].is_multiple_of(TILE) && end[i] == self.size[i].min(start[i] + TILE));
        let before = self.set_uniform(start, None);
        let after = if mask == !0 { Some(value) } else { before.map(|word| word & !mask | value & mask) };
        let is_unchanged = before.is_some() && before == after;
        self.set_uniform(start, after.filter(|_| is_whole || is_unchanged));
        if is_unchanged {
            return;
        }
        for sample in 0..self.samples {
            for y in start[1]..end[1] {
                let first = self.words.wrapping_add(sample * self.layer_stride + y * self.stride + start[0]);
                // SAFETY: the row is within the bounds asserted above, and in this thread's tile.
                let row = unsafe { std::slice::from_raw_parts_mut(first, end[0] - start[0]) };
                match (mask, <&mut [u32; TILE]>::try_from(&mut *row)) {
                    (u32::MAX, Ok(whole)) => *whole = [value; TILE],
                    _ => row.iter_mut().for_each(|word| *word = *word & !mask | value & mask),
                }
            }
        }
    }
}
