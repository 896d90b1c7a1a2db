//! The blocks of `EXT_texture_compression_s3tc`.

use super::block::{BlockTexels, between};
use super::ramp::Ramp;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum S3tc {
    Dxt1,
    /// DXT1 whose fourth colour may be transparent.
    Dxt1Alpha,
    Dxt3,
    Dxt5,
}

impl S3tc {
    /// A block ends with two colours and an index of two bits for each texel. Before those, DXT3 has four bits of
    /// alpha for each texel, and DXT5 has a ramp of alphas.
    pub(super) fn decode(self, block: &[u8]) -> BlockTexels {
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
            for ([.., alpha], value) in texels.iter_mut().zip(Ramp::Unsigned.decode(alphas)) {
                *alpha = value;
            }
        }
        texels
    }

    pub(super) fn color_palette(self, ends: [u16; 2]) -> [[u8; 4]; 4] {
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
