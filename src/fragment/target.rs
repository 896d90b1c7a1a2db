//! The texels of the render target as the threads of one pass share them.
//!
//! Rust cannot split an image into rectangles, so each thread holds a view of the whole and keeps to its own tile.
//! The views narrow from [`SharedTexels`] to [`TileTexels`] to [`StampTexels`], and each step checks its bounds.

use super::stamp::Stamp;
use crate::image::texel::{self, Texel, TexelBits, TexelVectors, with_texel_type};
use crate::image::{Strides, Texels};
use crate::simd::*;
use crate::tiling::{STAMP_WIDTH, TILE};
use std::marker::PhantomData;

pub struct SharedTarget<'a> {
    /// In the order of `Operations::outputs`.
    pub colors: Vec<SharedTexels<'a>>,
    pub depth: Option<SharedTexels<'a>>,
    pub stencil: Option<SharedTexels<'a>>,
    pub samples: usize,
}

/// A value to clear with, of which only the bits of the mask are written.
#[derive(Clone, Copy)]
pub struct MaskedTexel {
    pub value: Texel,
    pub mask: Texel,
}

/// One aspect of an image, from one of its layers on.
#[derive(Clone, Copy)]
pub struct SharedTexels<'a> {
    first: *mut u8,
    strides: Strides,
    size: Xy<usize>,
    layers: usize,
    samples: usize,
    /// The image's record of uniform tiles, or null where it keeps none.
    uniform_tiles: *mut Option<Texel>,
    image: PhantomData<&'a mut Texels>,
}

// SAFETY: `SharedTexels::new` leaves it to its caller to keep threads on different tiles.
unsafe impl Sync for SharedTexels<'_> {}

impl<'a> SharedTexels<'a> {
    /// # Safety
    /// No two threads may use the same tile at once.
    pub unsafe fn new(texels: &'a mut Texels) -> Self {
        let extent = texels.extent();
        let strides = texels.strides();
        let (bytes, uniform_tiles) = texels.bytes_and_uniform_tiles();
        Self {
            first: bytes.as_mut_ptr(),
            strides,
            size: xy(extent.width, extent.height),
            layers: extent.layers,
            samples: extent.samples,
            uniform_tiles: if uniform_tiles.is_empty() { std::ptr::null_mut() } else { uniform_tiles.as_mut_ptr() },
            image: PhantomData,
        }
    }

    pub fn layer(self, layer: usize) -> Self {
        assert!(layer < self.layers && self.texel_bytes() != 0);
        let first = self.first.wrapping_add(layer * self.strides.layer * self.texel_bytes());
        Self { first, layers: self.layers - layer, ..self }
    }

    #[inline(always)]
    pub fn texel_bytes(&self) -> usize {
        self.strides.texel_bytes
    }

    /// Whether rows are padded to whole vectors.
    #[inline(always)]
    pub fn has_wide_rows(&self) -> bool {
        self.strides.row.is_multiple_of(LANES)
    }

    /// The tile that starts at a pixel. The caller repeats what it knows of the texels, which makes those numbers
    /// constants in its loop.
    #[inline(always)]
    pub fn tile(&self, corner: Xy<u16>, samples: usize, texel_bytes: usize) -> TileTexels<'a> {
        let Strides { row: row_stride, sample: sample_stride, .. } = self.strides;
        let offset = usize::from(corner.y) * row_stride + usize::from(corner.x);
        let stamp_reach = row_stride + STAMP_WIDTH;
        assert!(samples <= self.samples && texel_bytes == self.texel_bytes() && offset + stamp_reach <= sample_stride);
        TileTexels {
            corner: self.first.wrapping_add(offset * texel_bytes),
            texel_bytes,
            row_stride,
            sample_stride,
            samples,
            last_stamp: sample_stride - stamp_reach - offset,
            image: PhantomData,
        }
    }

    /// Replaces the record of what fills the tile around a pixel, and returns the old one.
    #[inline(always)]
    pub fn set_uniform(&self, pixel: Xy<usize>, value: Option<Texel>) -> Option<Texel> {
        assert!(pixel.x < self.size.x && pixel.y < self.size.y);
        if self.uniform_tiles.is_null() {
            return None;
        }
        let tile = pixel.y / TILE * self.size.x.div_ceil(TILE) + pixel.x / TILE;
        // SAFETY: the pixel is in the image, so its tile has a record, which is this thread's.
        unsafe { self.uniform_tiles.add(tile).replace(value) }
    }

    /// Clears every sample of a rectangle within one tile, unless the tile is known to hold the value already.
    #[inline(always)]
    pub fn clear(&self, start: Xy<usize>, end: Xy<usize>, MaskedTexel { value, mask }: MaskedTexel) {
        assert!(start.x < end.x && end.x <= self.size.x && end.y <= self.size.y);
        let tile_end = xy(self.size.x.min(start.x + TILE), self.size.y.min(start.y + TILE));
        let is_whole_tile = start.x.is_multiple_of(TILE) && start.y.is_multiple_of(TILE) && end == tile_end;
        let is_unmasked = mask.trailing_ones() as usize >= 8 * self.texel_bytes();

        let before = self.set_uniform(start, None);
        let after = if is_unmasked { Some(value) } else { before.map(|texel| texel & !mask | value & mask) };
        let is_unchanged = before.is_some() && before == after;
        if is_whole_tile || is_unchanged {
            self.set_uniform(start, after);
        }
        if !is_unchanged {
            with_texel_type!(self.texel_bytes(), T in [u32, u8, u16, u64, u128] => {
                self.fill::<T>(start, end, T::truncate(value), (!is_unmasked).then_some(T::truncate(mask)));
            });
        }
    }

    #[inline(always)]
    fn fill<T: TexelBits>(&self, start: Xy<usize>, end: Xy<usize>, value: T, mask: Option<T>) {
        for sample in 0..self.samples {
            for y in start.y..end.y {
                let offset = sample * self.strides.sample + y * self.strides.row + start.x;
                // SAFETY: `clear` has checked the bounds and chosen `T`, and the row is in this thread's tile.
                let row =
                    unsafe { std::slice::from_raw_parts_mut(self.first.cast::<T>().add(offset), end.x - start.x) };
                if let Some(mask) = mask {
                    for texel in row {
                        *texel = texel.merged(value, mask);
                    }
                } else if let Ok(whole_row) = <&mut [T; TILE]>::try_from(&mut *row) {
                    *whole_row = [value; TILE];
                } else {
                    row.fill(value);
                }
            }
        }
    }
}

/// The part of [`SharedTexels`] from the corner of a tile on. Offsets and strides count texels.
#[derive(Clone, Copy)]
pub struct TileTexels<'a> {
    corner: *mut u8,
    texel_bytes: usize,
    row_stride: usize,
    sample_stride: usize,
    samples: usize,
    /// The offset of the last stamp that lies within the image.
    last_stamp: usize,
    image: PhantomData<&'a mut Texels>,
}

impl<'a> TileTexels<'a> {
    #[inline(always)]
    pub fn stamp(&self, stamp: &Stamp, sample: usize) -> StampTexels<'a> {
        let offset = usize::from(stamp.y) * self.row_stride + usize::from(stamp.x);
        assert!(offset <= self.last_stamp && sample < self.samples);
        self.runs(sample * self.sample_stride + offset, self.row_stride)
    }

    /// Eight pixels in each of two rows of the first sample, from an even row and a column that is a multiple of 8.
    /// The image must be [`SharedTexels::has_wide_rows`].
    #[inline(always)]
    pub fn row_pair(&self, start: Xy<usize>) -> [StampTexels<'a>; 2] {
        let offset = start.y * self.row_stride + start.x;
        assert!(offset + STAMP_WIDTH <= self.last_stamp);
        [self.runs(offset, STAMP_WIDTH), self.runs(offset + self.row_stride, STAMP_WIDTH)]
    }

    #[inline(always)]
    fn runs(&self, offset: usize, distance: usize) -> StampTexels<'a> {
        let low = self.corner.wrapping_add(offset * self.texel_bytes);
        let high = low.wrapping_add(distance * self.texel_bytes);
        StampTexels { runs: [low, high], texel_bytes: self.texel_bytes, image: PhantomData }
    }
}

/// Two runs of four texels that lie within the image: what one vector holds.
#[derive(Clone, Copy)]
pub struct StampTexels<'a> {
    runs: [*mut u8; 2],
    texel_bytes: usize,
    image: PhantomData<&'a mut Texels>,
}

impl StampTexels<'_> {
    #[inline(always)]
    fn bytes(&mut self) -> [&mut [u8]; 2] {
        // SAFETY: the bounds were checked when it was made. The runs do not overlap, and are in this thread's tile.
        each!(run in 2 => unsafe { std::slice::from_raw_parts_mut(self.runs[run], STAMP_WIDTH * self.texel_bytes) })
    }

    /// Starts to fetch the same texels of the tile to the right, which is usually this thread's next. A tile's rows
    /// are too short for the processor to see that coming.
    #[inline(always)]
    pub fn prefetch_next_tile(self) {
        prefetch(self.runs[0].wrapping_add(TILE * self.texel_bytes));
    }

    /// For texels of up to four bytes.
    #[inline(always)]
    pub fn load_words<S: Simd>(mut self, simd: S) -> u32x8<S> {
        let [low, high] = self.bytes();
        texel::load_words(simd, [low, high])
    }

    #[inline(always)]
    pub fn store_words<S: Simd>(mut self, words: u32x8<S>) {
        texel::store_words(words, self.bytes());
    }

    #[inline(always)]
    pub fn load<S: Simd>(mut self, simd: S) -> TexelVectors<S> {
        let [low, high] = self.bytes();
        texel::load_texels(simd, [low, high])
    }

    #[inline(always)]
    pub fn store<S: Simd>(mut self, texels: TexelVectors<S>) {
        texel::store_texels(texels, self.bytes());
    }
}
