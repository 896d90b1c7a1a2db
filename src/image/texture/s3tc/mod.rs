//! S3TC blocks of 4x4 texels (`EXT_texture_compression_s3tc`). A texture keeps its blocks and samples a decoded copy.

mod encode;

use crate::gl::*;
use crate::image::Image;
use crate::image::blit::for_each_row;
use std::ops::Range;

/// The side of a block.
pub const BLOCK: usize = 4;

/// A block's texels, row by row, as the bytes blue, green, red and alpha.
type Texels = [[u8; 4]; BLOCK * BLOCK];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Compression {
    Dxt1,
    /// DXT1 whose fourth colour may be transparent.
    Dxt1Alpha,
    Dxt3,
    Dxt5,
}

/// Some columns and rows of an image's blocks.
pub struct Blocks(pub [Range<usize>; 2]);

impl Blocks {
    /// The blocks that a rectangle of texels touches.
    pub fn covering(origin: [usize; 3], size: [usize; 3]) -> Self {
        Self([0, 1].map(|axis| origin[axis] / BLOCK..(origin[axis] + size[axis]).div_ceil(BLOCK)))
    }
}

impl Compression {
    pub fn of(internal: GLenum) -> Option<Self> {
        match internal {
            GL_COMPRESSED_RGB_S3TC_DXT1_EXT | GL_COMPRESSED_SRGB_S3TC_DXT1_EXT => Some(Self::Dxt1),
            GL_COMPRESSED_RGBA_S3TC_DXT1_EXT | GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => Some(Self::Dxt1Alpha),
            GL_COMPRESSED_RGBA_S3TC_DXT3_EXT | GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT => Some(Self::Dxt3),
            GL_COMPRESSED_RGBA_S3TC_DXT5_EXT | GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => Some(Self::Dxt5),
            _ => None,
        }
    }

    fn block_bytes(self) -> usize {
        if matches!(self, Self::Dxt1 | Self::Dxt1Alpha) { 8 } else { 16 }
    }

    /// The bits of an uncompressed component of about the same quality.
    pub fn resolution(self, is_alpha: bool) -> u32 {
        if is_alpha && self == Self::Dxt1Alpha { 1 } else { 4 }
    }

    /// The bytes of an image of this size.
    pub fn bytes(self, [width, height, _]: [usize; 3]) -> usize {
        (width.div_ceil(BLOCK) * self.block_bytes()).saturating_mul(height.div_ceil(BLOCK))
    }

    fn row_bytes(self, width: usize) -> usize {
        self.bytes([width, 1, 1])
    }

    /// Puts `new`, which holds just the blocks of `part`, among the `data` of an image that is `width` texels wide.
    pub fn insert(self, data: &mut [u8], width: usize, Blocks([columns, rows]): &Blocks, new: &[u8]) {
        let length = columns.len() * self.block_bytes();
        for (row, new) in rows.clone().zip(new.chunks(length.max(1))) {
            data[row * self.row_bytes(width) + columns.start * self.block_bytes()..][..length].copy_from_slice(new);
        }
    }

    /// Sets part of `image` from the blocks of the whole.
    pub fn decode(self, data: &[u8], Blocks([columns, rows]): &Blocks, image: &mut Image) {
        let (stride, extent) = (image.stride(), image.extent());
        let (row_bytes, size) = (self.row_bytes(extent.width), [columns.len() * BLOCK * BLOCK, rows.len()]);
        let Some(words) = image.words_mut().get_mut(rows.start * BLOCK * stride..extent.height * stride) else {
            return;
        };
        for_each_row(words, BLOCK * stride, size, |row, words| {
            let blocks = data[(rows.start + row) * row_bytes..].chunks_exact(self.block_bytes());
            for (block, column) in blocks.skip(columns.start).zip(columns.clone()) {
                // Rows are padded to a whole number of blocks.
                for (line, texels) in words.chunks_mut(stride).zip(self.decode_block(block).as_chunks::<BLOCK>().0) {
                    line[column * BLOCK..][..BLOCK].copy_from_slice(&texels.map(u32::from_le_bytes));
                }
            }
        });
    }

    /// Sets part of the blocks of the whole of `image`.
    pub fn encode(self, image: &Image, Blocks([columns, rows]): &Blocks, data: &mut [u8]) {
        let extent = image.extent();
        let (row_bytes, size) = (self.row_bytes(extent.width), [columns.len() * BLOCK * BLOCK, rows.len()]);
        for_each_row(&mut data[rows.start * row_bytes..], row_bytes, size, |row, data| {
            // A block that overhangs the image repeats its last texels.
            let lines = [0, 1, 2, 3].map(|y| image.row(0, 0, ((rows.start + row) * BLOCK + y).min(extent.height - 1)));
            for (block, column) in data.chunks_exact_mut(self.block_bytes()).skip(columns.start).zip(columns.clone()) {
                let texel =
                    |i: usize| lines[i / BLOCK][(column * BLOCK + i % BLOCK).min(extent.width - 1)].to_le_bytes();
                encode::encode_block(self, &std::array::from_fn(texel), block);
            }
        });
    }

    fn decode_block(self, block: &[u8]) -> Texels {
        let word = |bytes: Option<&[u8; 8]>| u64::from_le_bytes(*bytes.expect("a block has eight bytes or more"));
        let (alphas, colors) = (word(block.first_chunk()), word(block.last_chunk()));
        let palette = self.color_palette([colors as u16, (colors >> 16) as u16]);
        let mut texels: Texels = std::array::from_fn(|i| palette[(colors >> (32 + 2 * i) & 3) as usize]);
        if self == Self::Dxt3 {
            texels.iter_mut().zip(0..).for_each(|(texel, i)| texel[3] = (alphas >> (4 * i) & 15) as u8 * 17);
        } else if self == Self::Dxt5 {
            let palette = alpha_palette([block[0], block[1]]);
            texels.iter_mut().zip(0..).for_each(|(texel, i)| texel[3] = palette[(alphas >> (16 + 3 * i) & 7) as usize]);
        }
        texels
    }

    fn color_palette(self, ends: [u16; 2]) -> [[u8; 4]; 4] {
        let [a, b] = ends.map(|color| {
            let (blue, green, red) = (color as u8 & 31, (color >> 5) as u8 & 63, (color >> 11) as u8);
            [blue << 3 | blue >> 2, green << 2 | green >> 4, red << 3 | red >> 2, 255]
        });
        let mixed = |share, parts| [0, 1, 2, 3].map(|i| between(a[i], b[i], share, parts));
        if ends[0] > ends[1] || self.block_bytes() == 16 {
            [a, b, mixed(1, 3), mixed(2, 3)]
        } else {
            [a, b, mixed(1, 2), [0, 0, 0, if self == Self::Dxt1 { 255 } else { 0 }]]
        }
    }
}

fn alpha_palette([a, b]: [u8; 2]) -> [u8; 8] {
    std::array::from_fn(|index| match index as u16 {
        0 => a,
        1 => b,
        index if a > b => between(a, b, index - 1, 7),
        6 => 0,
        7 => 255,
        index => between(a, b, index - 1, 5),
    })
}

/// The value that is `share / parts` of the way from `a` to `b`.
fn between(a: u8, b: u8, share: u16, parts: u16) -> u8 {
    ((u16::from(a) * (parts - share) + u16::from(b) * share + parts / 2) / parts) as u8
}
