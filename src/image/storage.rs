//! The memory of every texture level, renderbuffer and window buffer.
//!
//! Each aspect is a block of its own, in the order layer, sample, row, column, with the bottom row first. Rows are
//! padded, and there is an even number of them, so that a stamp never leaves the image.

use super::format::{Aspect, Format};
use super::texel::{OPAQUE, Texel};
use crate::arch::CACHE_LINE_BYTES;
use crate::memory::{self, OutOfMemory};
use crate::simd::{Xy, xy};
use crate::tiling::{STAMP_HEIGHT, STAMP_WIDTH, TILE};
use bytemuck::Pod;
use std::ops::Range;

/// The most bytes in one aspect of an image.
const MAX_BYTES: u64 = 8 << 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent {
    pub width: usize,
    pub height: usize,
    /// The slices of a 3D texture.
    pub layers: usize,
    /// 1 or 4.
    pub samples: usize,
}

impl Extent {
    pub fn flat(width: usize, height: usize) -> Self {
        Self { width, height, layers: 1, samples: 1 }
    }

    /// How many tiles it takes to cover one layer.
    pub fn tiles(&self) -> Xy<usize> {
        xy(self.width.div_ceil(TILE), self.height.div_ceil(TILE))
    }
}

/// One sample of one texel, which is often the start of a row or the corner of a rectangle.
#[derive(Clone, Copy, Default)]
pub struct Location {
    pub x: usize,
    pub y: usize,
    pub layer: usize,
    pub sample: usize,
}

impl Location {
    /// In the first layer and sample.
    pub fn at(x: usize, y: usize) -> Self {
        Self { x, y, layer: 0, sample: 0 }
    }

    pub fn in_layer(self, layer: usize) -> Self {
        Self { layer, ..self }
    }

    pub fn in_sample(self, sample: usize) -> Self {
        Self { sample, ..self }
    }

    pub fn moved(self, right: usize, up: usize) -> Self {
        Self { x: self.x + right, y: self.y + up, ..self }
    }
}

/// Where the texels of one aspect lie. Strides count texels, of which there are fewer than 2^31.
#[derive(Clone, Copy)]
pub struct Strides {
    pub texel_bytes: usize,
    pub row: usize,
    pub sample: usize,
    pub layer: usize,
}

impl Strides {
    /// `None` if there would be too many texels.
    pub fn new(texel_bytes: usize, extent: Extent) -> Option<Self> {
        let line = CACHE_LINE_BYTES / texel_bytes.max(1);
        let mut row = extent.width.next_multiple_of(if extent.width < TILE { STAMP_WIDTH } else { line });
        // Rows that are an odd number of cache lines apart spread over all the sets of a cache.
        if extent.width > TILE {
            row |= line;
        }
        let sample = row.checked_mul(extent.height.next_multiple_of(STAMP_HEIGHT))?;
        let layer = sample.checked_mul(extent.samples)?;
        let texels = i32::try_from(layer.checked_mul(extent.layers)?).ok()?;
        (texels as u64 * (texel_bytes as u64) < MAX_BYTES).then_some(Self { texel_bytes, row, sample, layer })
    }

    /// How many texels come before one.
    pub fn offset(&self, at: Location) -> usize {
        at.layer * self.layer + at.sample * self.sample + at.y * self.row + at.x
    }
}

/// One aspect of an image.
pub struct Texels {
    extent: Extent,
    strides: Strides,
    memory: Vec<u8>,
    /// The part of `memory` that is used. It starts a cache line, and ends with one that wide loads may touch.
    used: Range<usize>,
    /// For each tile, the value that all its samples are known to hold. Empty if nothing is known.
    uniform_tiles: Vec<Option<Texel>>,
}

impl Texels {
    fn new(texel_bytes: usize, extent: Extent) -> Result<Self, OutOfMemory> {
        let strides = Strides::new(texel_bytes, extent).ok_or(OutOfMemory)?;
        let mut texels = Self { extent, strides, memory: Vec::new(), used: 0..0, uniform_tiles: Vec::new() };
        if texel_bytes != 0 {
            let length = strides.layer * extent.layers * texel_bytes + CACHE_LINE_BYTES;
            texels.memory = memory::zeroed(length + CACHE_LINE_BYTES)?;
            let start = texels.memory.as_ptr().align_offset(CACHE_LINE_BYTES);
            texels.used = start..start + length;
        }
        Ok(texels)
    }

    pub fn extent(&self) -> Extent {
        self.extent
    }

    pub fn strides(&self) -> Strides {
        self.strides
    }

    /// Everything, the padding included. `T` is a texel or a part of one.
    pub fn all<T: Pod>(&self) -> &[T] {
        bytemuck::cast_slice(&self.memory[self.used.clone()])
    }

    pub fn all_mut<T: Pod>(&mut self) -> &mut [T] {
        self.uniform_tiles.clear();
        bytemuck::cast_slice_mut(&mut self.memory[self.used.clone()])
    }

    /// The rest of a row.
    pub fn row<T: Pod>(&self, from: Location) -> &[T] {
        bytemuck::cast_slice(&self.all::<u8>()[self.row_bytes(from)])
    }

    pub fn row_mut<T: Pod>(&mut self, from: Location) -> &mut [T] {
        let bytes = self.row_bytes(from);
        bytemuck::cast_slice_mut(&mut self.all_mut::<u8>()[bytes])
    }

    fn row_bytes(&self, from: Location) -> Range<usize> {
        let start = self.strides.offset(from);
        let end = self.strides.offset(Location { x: self.extent.width, ..from });
        start * self.strides.texel_bytes..end * self.strides.texel_bytes
    }

    /// The value that fills a tile, if that was cleared and not drawn to since.
    pub fn uniform_tile(&self, column: usize, row: usize) -> Option<Texel> {
        *self.uniform_tiles.get(row * self.extent.tiles().x + column)?
    }

    /// For the rasterizer, which keeps the record of uniform tiles true as it writes. An image of several layers has
    /// no such record.
    pub fn bytes_and_uniform_tiles(&mut self) -> (&mut [u8], &mut [Option<Texel>]) {
        let tiles = self.extent.tiles();
        self.uniform_tiles.resize(if self.extent.layers == 1 { tiles.x * tiles.y } else { 0 }, None);
        (&mut self.memory[self.used.clone()], &mut self.uniform_tiles)
    }
}

pub struct Image {
    format: Format,
    /// Colour or depth. Either of the two aspects may be empty.
    values: Texels,
    stencil: Texels,
    revision: u64,
}

impl Image {
    /// An image whose bits are all zero.
    pub fn new(format: Format, extent: Extent) -> Result<Self, OutOfMemory> {
        let value_bytes = format.texel_bytes(Aspect::Color) + format.texel_bytes(Aspect::Depth);
        let values = Texels::new(value_bytes, extent)?;
        let stencil = Texels::new(format.texel_bytes(Aspect::Stencil), extent)?;
        Ok(Self { format, values, stencil, revision: 0 })
    }

    pub fn try_clone(&self) -> Result<Self, OutOfMemory> {
        let mut copy = Self::new(self.format, self.extent())?;
        copy.copy_from(self);
        copy.revision = self.revision;
        Ok(copy)
    }

    /// Takes every texel of an image of the same format and extent.
    pub fn copy_from(&mut self, other: &Self) {
        let [values, stencil] = self.both_aspects_mut();
        values.all_mut::<u8>().copy_from_slice(other.values.all());
        stencil.all_mut::<u8>().copy_from_slice(other.stencil.all());
    }

    /// Gives a new image the alpha of 1 that its texels have to hold, if its format has none of its own.
    pub fn make_opaque_if_needed(&mut self) {
        if self.format.is_bgra8() && self.format.component_bits().alpha == 0 {
            self.texels_mut(Aspect::Color).all_mut().fill(OPAQUE);
        }
    }

    /// Changes whenever the texels may have.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn format(&self) -> &Format {
        &self.format
    }

    pub fn extent(&self) -> Extent {
        self.values.extent
    }

    pub fn texels(&self, aspect: Aspect) -> &Texels {
        if aspect == Aspect::Stencil { &self.stencil } else { &self.values }
    }

    pub fn texels_mut(&mut self, aspect: Aspect) -> &mut Texels {
        let [values, stencil] = self.both_aspects_mut();
        if aspect == Aspect::Stencil { stencil } else { values }
    }

    /// Colour or depth, then stencil.
    pub fn both_aspects_mut(&mut self) -> [&mut Texels; 2] {
        self.revision += 1;
        [&mut self.values, &mut self.stencil]
    }
}
