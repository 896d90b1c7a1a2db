//! S3TC blocks of 4x4 texels (`EXT_texture_compression_s3tc`). A texture keeps its blocks and samples a decoded copy.

mod encode;

use crate::image::bands::for_each_row;
use crate::image::format::Aspect;
use crate::image::{Image, Location};
use std::ops::Range;

/// The side of a block.
pub const BLOCK: usize = 4;

/// A block's texels, row by row, as the bytes blue, green, red and alpha.
type BlockTexels = [[u8; 4]; BLOCK * BLOCK];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Dxt1,
    /// DXT1 whose fourth colour may be transparent.
    Dxt1Alpha,
    Dxt3,
    Dxt5,
}

/// Some columns and rows of an image's blocks.
pub struct BlockRegion {
    columns: Range<usize>,
    rows: Range<usize>,
}

impl BlockRegion {
    /// The blocks that a rectangle of texels touches.
    pub fn covering(origin: [usize; 3], size: [usize; 3]) -> Self {
        let along = |axis: usize| origin[axis] / BLOCK..(origin[axis] + size[axis]).div_ceil(BLOCK);
        Self { columns: along(0), rows: along(1) }
    }

    /// The texels in each row of blocks, and the number of rows.
    fn work(&self) -> [usize; 2] {
        [self.columns.len() * BLOCK * BLOCK, self.rows.len()]
    }
}

impl Compression {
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
    pub fn insert(self, data: &mut [u8], width: usize, part: &BlockRegion, new: &[u8]) {
        let BlockRegion { columns, rows } = part;
        let length = columns.len() * self.block_bytes();
        for (row, new) in rows.clone().zip(new.chunks(length.max(1))) {
            data[row * self.row_bytes(width) + columns.start * self.block_bytes()..][..length].copy_from_slice(new);
        }
    }

    /// Sets part of `image` from the blocks of the whole.
    pub fn decode(self, data: &[u8], part: &BlockRegion, image: &mut Image) {
        let BlockRegion { columns, rows } = part;
        let extent = image.extent();
        let texels = image.texels_mut(Aspect::Color);
        let stride = texels.strides().row;
        let Some(words) = texels.all_mut::<u32>().get_mut(rows.start * BLOCK * stride..extent.height * stride) else {
            return;
        };
        for_each_row(words, BLOCK * stride, part.work(), |row, words| {
            let blocks = data[(rows.start + row) * self.row_bytes(extent.width)..].chunks_exact(self.block_bytes());
            for (block, column) in blocks.skip(columns.start).zip(columns.clone()) {
                // Rows are padded to a whole number of blocks.
                for (line, texels) in words.chunks_mut(stride).zip(self.decode_block(block).as_chunks::<BLOCK>().0) {
                    line[column * BLOCK..][..BLOCK].copy_from_slice(&texels.map(u32::from_le_bytes));
                }
            }
        });
    }

    /// Sets part of the blocks of the whole of `image`. A block that overhangs the image repeats its last texels.
    pub fn encode(self, image: &Image, part: &BlockRegion, data: &mut [u8]) {
        let BlockRegion { columns, rows } = part;
        let extent = image.extent();
        let row_bytes = self.row_bytes(extent.width);
        let line = |y: usize| image.texels(Aspect::Color).row::<[u8; 4]>(Location::at(0, y.min(extent.height - 1)));
        for_each_row(&mut data[rows.start * row_bytes..], row_bytes, part.work(), |row, data| {
            let lines: [_; BLOCK] = std::array::from_fn(|y| line((rows.start + row) * BLOCK + y));
            for (block, column) in data.chunks_exact_mut(self.block_bytes()).skip(columns.start).zip(columns.clone()) {
                let texel = |i: usize| lines[i / BLOCK][(column * BLOCK + i % BLOCK).min(extent.width - 1)];
                encode::encode_block(self, &std::array::from_fn(texel), block);
            }
        });
    }

    /// A block ends with two colours and an index of two bits for each texel. Before those, DXT3 has four bits of
    /// alpha for each texel, and DXT5 has two alphas and an index of three bits for each.
    fn decode_block(self, block: &[u8]) -> BlockTexels {
        let word = |bytes: Option<&[u8; 8]>| u64::from_le_bytes(*bytes.expect("a block has eight bytes or more"));
        let alphas = word(block.first_chunk());
        let colors = word(block.last_chunk());
        let palette = self.color_palette([colors as u16, (colors >> 16) as u16]);
        let mut texels: BlockTexels = std::array::from_fn(|i| palette[(colors >> (32 + 2 * i) & 3) as usize]);
        if self == Self::Dxt3 {
            for (i, [.., alpha]) in texels.iter_mut().enumerate() {
                *alpha = (alphas >> (4 * i) & 15) as u8 * 17;
            }
        } else if self == Self::Dxt5 {
            let palette = alpha_palette([block[0], block[1]]);
            for (i, [.., alpha]) in texels.iter_mut().enumerate() {
                *alpha = palette[(alphas >> (16 + 3 * i) & 7) as usize];
            }
        }
        texels
    }

    fn color_palette(self, ends: [u16; 2]) -> [[u8; 4]; 4] {
        let [a, b] = ends.map(from_565);
        let mixed = |share, parts| std::array::from_fn(|i| between(a[i], b[i], share, parts));
        if ends[0] > ends[1] || matches!(self, Self::Dxt3 | Self::Dxt5) {
            [a, b, mixed(1, 3), mixed(2, 3)]
        } else {
            let black = [0, 0, 0, if self == Self::Dxt1 { 255 } else { 0 }];
            [a, b, mixed(1, 2), black]
        }
    }
}

/// The high bits of each component are repeated in its low ones.
fn from_565(color: u16) -> [u8; 4] {
    let blue = color as u8 & 31;
    let green = (color >> 5) as u8 & 63;
    let red = (color >> 11) as u8;
    [blue << 3 | blue >> 2, green << 2 | green >> 4, red << 3 | red >> 2, 255]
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
