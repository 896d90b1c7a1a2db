//! Compressed blocks of 4x4 texels. A texture keeps its blocks and samples a decoded copy.
//!
//! Paletted textures have no blocks, and are a matter of `palette` alone.

mod block;
mod eac;
mod etc;
mod etc_encode;
mod palette;
mod ramp;
mod s3tc;
mod s3tc_encode;

pub use block::BLOCK;
pub use eac::Eac;
pub use etc::Etc;
pub use palette::PalettedFormat;
pub use ramp::Ramp;
pub use s3tc::S3tc;

use crate::image::bands::for_each_row;
use crate::image::format::Aspect;
use crate::image::texel::{TexelBits, with_texel_type};
use crate::image::{Extent, Image, Location, Texels};
use block::BlockTexels;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    S3tc(S3tc),
    /// A ramp of red.
    Rgtc1(Ramp),
    /// A ramp of red, then one of green.
    Rgtc2(Ramp),
    Etc(Etc),
    /// A block of red.
    Eac1(Eac),
    /// A block of red, then one of green.
    Eac2(Eac),
}

/// Some columns, rows and layers of an image's blocks.
pub struct BlockRegion {
    columns: Range<usize>,
    rows: Range<usize>,
    layers: Range<usize>,
}

impl BlockRegion {
    /// The blocks that a box of texels touches.
    pub fn covering(origin: [usize; 3], size: [usize; 3]) -> Self {
        let along = |axis: usize| origin[axis] / BLOCK..(origin[axis] + size[axis]).div_ceil(BLOCK);
        Self { columns: along(0), rows: along(1), layers: origin[2]..origin[2] + size[2] }
    }

    /// The texels in each row of blocks, and the number of rows.
    fn work(&self) -> [usize; 2] {
        [self.columns.len() * BLOCK * BLOCK, self.rows.len()]
    }
}

impl Compression {
    fn block_bytes(self) -> usize {
        match self {
            Self::S3tc(S3tc::Dxt1 | S3tc::Dxt1Alpha) | Self::Etc(Etc::Rgb | Etc::PunchThrough) => 8,
            Self::Rgtc1(_) | Self::Eac1(_) => 8,
            _ => 16,
        }
    }

    /// The bits of an uncompressed component of about the same quality.
    pub fn resolution(self, is_alpha: bool) -> u32 {
        match self {
            Self::S3tc(S3tc::Dxt1Alpha) | Self::Etc(Etc::PunchThrough) if is_alpha => 1,
            Self::S3tc(_) => 4,
            Self::Rgtc1(_) | Self::Rgtc2(_) | Self::Etc(_) => 8,
            Self::Eac1(_) | Self::Eac2(_) => 11,
        }
    }

    /// The bytes of an image of this size.
    pub fn bytes(self, [width, height, layers]: [usize; 3]) -> usize {
        let row_bytes = width.div_ceil(BLOCK) * self.block_bytes();
        row_bytes.saturating_mul(height.div_ceil(BLOCK)).saturating_mul(layers)
    }

    /// Where a row of blocks starts among those of a whole image.
    fn row_start(self, extent: Extent, row: usize, layer: usize) -> usize {
        self.bytes([extent.width, extent.height, layer]) + self.bytes([extent.width, row * BLOCK, 1])
    }

    /// Puts `new`, which holds just the blocks of `part`, among the `data` of a whole image.
    pub fn insert(self, data: &mut [u8], extent: Extent, part: &BlockRegion, new: &[u8]) {
        let BlockRegion { columns, rows, layers } = part;
        let length = columns.len() * self.block_bytes();
        let starts = layers.clone().flat_map(|layer| rows.clone().map(move |row| self.row_start(extent, row, layer)));
        for (start, new) in starts.zip(new.chunks(length.max(1))) {
            data[start + columns.start * self.block_bytes()..][..length].copy_from_slice(new);
        }
    }

    /// Sets part of `image` from the blocks of the whole.
    pub fn decode(self, data: &[u8], part: &BlockRegion, image: &mut Image) {
        let texels = image.texels_mut(Aspect::Color);
        for layer in part.layers.clone() {
            with_texel_type!(texels.strides().texel_bytes, T in [u8, u16, u32] => {
                self.decode_layer::<T>(data, part, layer, texels);
            });
        }
    }

    fn decode_layer<T: TexelBits>(self, data: &[u8], part: &BlockRegion, layer: usize, texels: &mut Texels) {
        let BlockRegion { columns, rows, .. } = part;
        let extent = texels.extent();
        let strides = texels.strides();
        let offset = |y: usize| strides.offset(Location::at(0, y).in_layer(layer));
        let Some(words) = texels.all_mut::<T>().get_mut(offset(rows.start * BLOCK)..offset(extent.height)) else {
            return;
        };
        for_each_row(words, BLOCK * strides.row, part.work(), |row, words| {
            let blocks = data[self.row_start(extent, rows.start + row, layer)..].chunks_exact(self.block_bytes());
            for (block, column) in blocks.skip(columns.start).zip(columns.clone()) {
                let decoded = self.decode_block(block);
                // Rows are padded to a whole number of blocks.
                for (line, texels) in words.chunks_mut(strides.row).zip(decoded.as_chunks::<BLOCK>().0) {
                    line[column * BLOCK..][..BLOCK]
                        .copy_from_slice(&texels.map(|bytes| T::from_word(u32::from_le_bytes(bytes))));
                }
            }
        });
    }

    /// Sets part of the blocks of the whole of `image`. A block that overhangs the image repeats its last texels.
    pub fn encode(self, image: &Image, part: &BlockRegion, data: &mut [u8]) {
        let texels = image.texels(Aspect::Color);
        for layer in part.layers.clone() {
            with_texel_type!(texels.strides().texel_bytes, T in [u8, u16, u32] => {
                self.encode_layer::<T>(texels, part, layer, data);
            });
        }
    }

    fn encode_layer<T: TexelBits>(self, texels: &Texels, part: &BlockRegion, layer: usize, data: &mut [u8]) {
        let BlockRegion { columns, rows, .. } = part;
        let extent = texels.extent();
        let row_bytes = self.bytes([extent.width, 1, 1]);
        let line = |y: usize| texels.row::<T>(Location::at(0, y.min(extent.height - 1)).in_layer(layer));
        for_each_row(&mut data[self.row_start(extent, rows.start, layer)..], row_bytes, part.work(), |row, data| {
            let lines: [_; BLOCK] = std::array::from_fn(|y| line((rows.start + row) * BLOCK + y));
            for (block, column) in data.chunks_exact_mut(self.block_bytes()).skip(columns.start).zip(columns.clone()) {
                let texel = |i: usize| lines[i / BLOCK][(column * BLOCK + i % BLOCK).min(extent.width - 1)];
                self.encode_block(&std::array::from_fn(|i| texel(i).word().to_le_bytes()), block);
            }
        });
    }

    fn decode_block(self, block: &[u8]) -> BlockTexels {
        match self {
            Self::S3tc(kind) => kind.decode(block),
            Self::Rgtc1(ramp) | Self::Rgtc2(ramp) => {
                let mut texels = BlockTexels::default();
                for (channel, &half) in block.as_chunks().0.iter().enumerate() {
                    for (texel, value) in texels.iter_mut().zip(ramp.decode(u64::from_le_bytes(half))) {
                        texel[channel] = value;
                    }
                }
                texels
            }
            Self::Etc(kind) => kind.decode(block),
            Self::Eac1(kind) | Self::Eac2(kind) => {
                let mut texels = [[0; 2]; BLOCK * BLOCK];
                for (channel, &half) in block.as_chunks().0.iter().enumerate() {
                    for (texel, value) in texels.iter_mut().zip(kind.decode(u64::from_be_bytes(half))) {
                        texel[channel] = value;
                    }
                }
                bytemuck::cast(texels)
            }
        }
    }

    fn encode_block(self, texels: &BlockTexels, block: &mut [u8]) {
        match self {
            Self::S3tc(kind) => s3tc_encode::encode_block(kind, texels, block),
            Self::Rgtc1(ramp) | Self::Rgtc2(ramp) => {
                for (channel, half) in block.as_chunks_mut().0.iter_mut().enumerate() {
                    *half = ramp.encode(texels.map(|texel| texel[channel])).to_le_bytes();
                }
            }
            Self::Etc(kind) => etc_encode::encode_block(kind, texels, block),
            Self::Eac1(kind) | Self::Eac2(kind) => {
                let texels: [[u16; 2]; BLOCK * BLOCK] = bytemuck::cast(*texels);
                for (channel, half) in block.as_chunks_mut().0.iter_mut().enumerate() {
                    *half = kind.encode(texels.map(|texel| texel[channel])).to_be_bytes();
                }
            }
        }
    }
}
