//! Paletted textures (`OES_compressed_paletted_texture`), which are expanded when they are defined.
//!
//! The data are a palette of 16 or 256 colours, and then the indices of each level. Rows are not padded, and each level
//! starts a new byte. Of two 4-bit indices in a byte, the first is in the high bits.

use crate::gl::*;
use crate::image::format::{BaseFormat, Format};
use crate::image::pixels::layout::PixelFormat;
use crate::memory::{self, OutOfMemory};

/// The `format` and the `type` of a palette's colours, in the order of the internal formats of either index size.
const ENTRY_FORMATS: [(GLenum, GLenum); 5] = [
    (GL_RGB, GL_UNSIGNED_BYTE),
    (GL_RGBA, GL_UNSIGNED_BYTE),
    (GL_RGB, GL_UNSIGNED_SHORT_5_6_5),
    (GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4),
    (GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1),
];

#[derive(Clone, Copy)]
pub struct PalettedFormat {
    /// What stores the expanded texels.
    pub stored: Format,
    /// Of the palette's colours.
    pub entry: PixelFormat,
    index_bits: usize,
}

impl PalettedFormat {
    pub fn lookup(internal: GLenum) -> Option<Self> {
        let (first, index_bits) = match internal {
            GL_PALETTE4_RGB8_OES..=GL_PALETTE4_RGB5_A1_OES => (GL_PALETTE4_RGB8_OES, 4),
            GL_PALETTE8_RGB8_OES..=GL_PALETTE8_RGB5_A1_OES => (GL_PALETTE8_RGB8_OES, 8),
            _ => return None,
        };
        let (format, pixel_type) = ENTRY_FORMATS[(internal - first) as usize];
        let base = if format == GL_RGB { BaseFormat::Rgb } else { BaseFormat::Rgba };
        let entry = PixelFormat::parse(format, pixel_type).expect("each format goes with its type");
        Some(Self { stored: Format { internal, base, ..Format::RGBA8 }, entry, index_bits })
    }

    fn entry_bytes(&self) -> usize {
        self.entry.pixel_bits() / 8
    }

    pub fn palette_bytes(&self) -> usize {
        self.entry_bytes() << self.index_bits
    }

    /// The bytes of the indices of a level that has so many texels.
    pub fn level_bytes(&self, texel_count: usize) -> usize {
        (texel_count * self.index_bits).div_ceil(8)
    }

    /// The palette's colour for each texel of a level.
    pub fn expand(&self, palette: &[u8], indices: &[u8], texel_count: usize) -> Result<Vec<u8>, OutOfMemory> {
        let entry_bytes = self.entry_bytes();
        let mut pixels = memory::zeroed(texel_count * entry_bytes)?;
        for (texel, pixel) in pixels.chunks_exact_mut(entry_bytes).enumerate() {
            let index = match self.index_bits {
                8 => indices[texel],
                _ if texel.is_multiple_of(2) => indices[texel / 2] >> 4,
                _ => indices[texel / 2] & 0xF,
            };
            pixel.copy_from_slice(&palette[usize::from(index) * entry_bytes..][..entry_bytes]);
        }
        Ok(pixels)
    }
}
