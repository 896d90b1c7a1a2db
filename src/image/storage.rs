//! The one layout of every texture level, renderbuffer and window buffer: planes of 32-bit words, bottom row first.
//!
//! One layout wastes memory on luminance and stencil, but leaves a single path for rendering, sampling and copying.
//! Rows are padded so that a stamp of 4x2 pixels never leaves the image.

use super::format::Format;
use crate::memory::{self, OutOfMemory};
use crate::sync::{Mutex, MutexGuard};
use std::ops::{Deref, DerefMut, Range};
use std::sync::Arc;

/// The side of the squares in which rendering is shared out.
pub const TILE: usize = 64;
const CACHE_LINE_WORDS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent {
    pub width: usize,
    pub height: usize,
    /// Slices of a 3D texture.
    pub depth: usize,
    /// 1 or 4. An image has slices or samples, never both.
    pub samples: usize,
}

impl Extent {
    pub fn flat(width: usize, height: usize) -> Self {
        Self { width, height, depth: 1, samples: 1 }
    }

    /// Slices and samples are both stored as layers.
    pub fn layers(&self) -> usize {
        self.depth * self.samples
    }
}

pub struct Image {
    format: Format,
    extent: Extent,
    stride: usize,
    /// The index of the first word that is used, which starts a cache line.
    start: usize,
    words: Vec<u32>,
    /// For each tile of each plane, the value that all its words are known to hold. Empty if nothing is known.
    uniform_tiles: Vec<Option<u32>>,
    revision: u64,
}

impl Image {
    /// An image of zero words.
    pub fn new(format: Format, extent: Extent) -> Result<Self, OutOfMemory> {
        let mut stride = extent.width.next_multiple_of(if extent.width < TILE { 4 } else { CACHE_LINE_WORDS });
        // Rows that are an odd number of lines apart spread over all the sets of a cache.
        if extent.width > TILE {
            stride |= CACHE_LINE_WORDS;
        }
        let factors = [stride, extent.height.next_multiple_of(2), extent.layers(), format.storage().planes()];
        let length = factors.into_iter().try_fold(1, usize::checked_mul).filter(|&words| words < i32::MAX as usize);
        let words = memory::zeroed::<u32>(length.ok_or(OutOfMemory)? + 2 * CACHE_LINE_WORDS)?;
        let start = words.as_ptr().align_offset(4 * CACHE_LINE_WORDS);
        Ok(Self { format, extent, stride, start, words, uniform_tiles: Vec::new(), revision: 0 })
    }

    pub fn try_clone(&self) -> Result<Self, OutOfMemory> {
        let mut copy = Self::new(self.format, self.extent)?;
        copy.words_mut().copy_from_slice(self.words());
        copy.revision = self.revision;
        Ok(copy)
    }

    /// Changes whenever the words may have.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn format(&self) -> &Format {
        &self.format
    }

    pub fn extent(&self) -> Extent {
        self.extent
    }

    /// Words from one row to the next.
    pub fn stride(&self) -> usize {
        self.stride
    }

    /// Words from one layer to the next.
    pub fn layer_stride(&self) -> usize {
        self.stride * self.extent.height.next_multiple_of(2)
    }

    /// Words from one plane to the next.
    pub fn plane_stride(&self) -> usize {
        self.layer_stride() * self.extent.layers()
    }

    /// All planes, fewer than 2^31 words, and then a cache line of padding that wide loads may touch.
    pub fn words(&self) -> &[u32] {
        &self.words[self.start..][..self.words.len() - CACHE_LINE_WORDS]
    }

    pub fn words_mut(&mut self) -> &mut [u32] {
        self.uniform_tiles.clear();
        self.words_and_tiles().0
    }

    pub fn row(&self, plane: usize, layer: usize, y: usize) -> &[u32] {
        &self.words()[self.row_range(plane, layer, y)]
    }

    pub fn row_mut(&mut self, plane: usize, layer: usize, y: usize) -> &mut [u32] {
        let range = self.row_range(plane, layer, y);
        &mut self.words_mut()[range]
    }

    fn row_range(&self, plane: usize, layer: usize, y: usize) -> Range<usize> {
        let start = plane * self.plane_stride() + layer * self.layer_stride() + y * self.stride;
        start..start + self.extent.width
    }

    /// Tiles across and up.
    pub fn tiles(&self) -> (usize, usize) {
        (self.extent.width.div_ceil(TILE), self.extent.height.div_ceil(TILE))
    }

    /// The value that fills a tile of the first plane in every layer, if it was cleared and not drawn to since.
    pub fn uniform_tile(&self, column: usize, row: usize) -> Option<u32> {
        *self.uniform_tiles.get(row * self.tiles().0 + column)?
    }

    /// For the rasterizer, which keeps the record of uniform tiles true as it writes.
    pub fn words_and_tiles(&mut self) -> (&mut [u32], &mut Vec<Option<u32>>) {
        self.revision += 1;
        let length = self.words.len() - CACHE_LINE_WORDS;
        (&mut self.words[self.start..][..length], &mut self.uniform_tiles)
    }
}

/// An image that contexts share. Queued draws sample snapshots, so a write never changes what they see.
#[derive(Clone)]
pub struct ImageCell(Arc<Mutex<Arc<Image>>>);

/// The sole access to a cell's image.
pub struct ImageGuard<'a>(MutexGuard<'a, Arc<Image>>);

impl ImageCell {
    pub fn new(image: Image) -> Self {
        Self(Arc::new(Mutex::new(Arc::new(image))))
    }

    /// The image as it is now. While a snapshot lives, a write to the cell has to copy the image.
    pub fn snapshot(&self) -> Arc<Image> {
        self.0.lock().clone()
    }

    pub fn has_snapshots(&self) -> bool {
        Arc::strong_count(&self.0.lock()) > 1
    }

    /// Locks the cell. Take the snapshots that you need first: the lock is not re-entrant.
    pub fn write(&self) -> Result<ImageGuard<'_>, OutOfMemory> {
        let mut guard = self.0.lock();
        if Arc::get_mut(&mut guard).is_none() {
            *guard = Arc::new(guard.try_clone()?);
        }
        Ok(ImageGuard(guard))
    }

    /// Identifies the cell, and orders the locking of several.
    pub fn address(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }
}

impl PartialEq for ImageCell {
    fn eq(&self, other: &Self) -> bool {
        self.address() == other.address()
    }
}

impl Deref for ImageGuard<'_> {
    type Target = Image;

    fn deref(&self) -> &Image {
        &self.0
    }
}

impl DerefMut for ImageGuard<'_> {
    fn deref_mut(&mut self) -> &mut Image {
        Arc::get_mut(&mut self.0).expect("no snapshot can be taken while the cell is locked")
    }
}
