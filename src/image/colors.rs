//! Reads and writes rows of texels as floats, whatever their format.

use super::format::{Aspect, BaseFormat, Encoding, Format};
use super::texel::{Texel, TexelBits, load_texels, splat_texel, store_texels, with_texel_type};
use super::{Image, Location, Rgba};
use crate::simd::*;

/// Room for eight texels of any size, for the end of a row.
type Padded = [u8; LANES * size_of::<Texel>()];

impl Image {
    /// Reads along a row, as a lookup would. A depth comes in every component.
    pub fn read_colors(&self, from: Location, colors: &mut [Rgba]) {
        self.format().decode_row(self.texels(Aspect::Color).row(from), colors);
    }

    /// The inverse of [`Self::read_colors`], for the components of `mask`.
    pub fn write_colors(&mut self, from: Location, colors: &[Rgba], mask: [bool; 4]) {
        let format = *self.format();
        format.encode_row(colors, self.texels_mut(Aspect::Color).row_mut(from), mask);
    }
}

impl Format {
    /// Fills `colors` from the start of `row`.
    pub fn decode_row(&self, row: &[u8], colors: &mut [Rgba]) {
        if self.base.has_depth() {
            self.for_each_depth_key(row, colors, |color, key| *color = [self.depth(key) as f32; 4]);
        } else if self.holds_plain_colors() {
            colors.copy_from_slice(&bytemuck::cast_slice(row)[..colors.len()]);
        } else {
            dispatch!(simd => self.decode_colors(simd, row, colors));
        }
    }

    /// Writes `colors` to the start of `row`.
    pub fn encode_row(&self, colors: &[Rgba], row: &mut [u8], mask: [bool; 4]) {
        if self.base.has_depth() {
            self.store_depth_keys(row, colors.iter().map(|color| self.depth_key(color[0])));
        } else if self.holds_plain_colors() && mask == [true; 4] {
            bytemuck::cast_slice_mut(row)[..colors.len()].copy_from_slice(colors);
        } else {
            dispatch!(simd => self.encode_colors(simd, colors, row, mask));
        }
    }

    /// Whether a texel is an [`Rgba`].
    fn holds_plain_colors(&self) -> bool {
        self.base == BaseFormat::Rgba && self.encoding == Encoding::Float
    }

    /// Calls `take` with each item of `out` and the key at the same place in a row of depths.
    #[inline(always)]
    pub fn for_each_depth_key<Item>(&self, row: &[u8], out: &mut [Item], take: impl Fn(&mut Item, u32)) {
        with_texel_type!(self.texel_bytes(Aspect::Depth), Key in [u16, u32] => {
            for (item, key) in out.iter_mut().zip(bytemuck::cast_slice::<_, Key>(row)) {
                take(item, key.word());
            }
        });
    }

    pub fn store_depth_keys(&self, row: &mut [u8], keys: impl Iterator<Item = u32>) {
        with_texel_type!(self.texel_bytes(Aspect::Depth), Key in [u16, u32] => {
            for (stored, key) in bytemuck::cast_slice_mut::<_, Key>(row).iter_mut().zip(keys) {
                *stored = Key::from_word(key);
            }
        });
    }

    #[inline(always)]
    fn decode_colors<S: Simd>(self, simd: S, row: &[u8], colors: &mut [Rgba]) {
        let group_bytes = LANES * self.texel_bytes(Aspect::Color);
        let mut padded: Padded = [0; _];
        for (mut bytes, colors) in row.chunks(group_bytes).zip(colors.chunks_mut(LANES)) {
            if bytes.len() < group_bytes {
                padded[..bytes.len()].copy_from_slice(bytes);
                bytes = &padded[..group_bytes];
            }
            let texels = load_texels(simd, bytes.split_at(group_bytes / 2).into());
            store_truncated(to_records(self.decode(texels)), colors);
        }
    }

    #[inline(always)]
    fn encode_colors<S: Simd>(self, simd: S, colors: &[Rgba], row: &mut [u8], mask: [bool; 4]) {
        let texel_bytes = self.texel_bytes(Aspect::Color);
        let group_bytes = LANES * texel_bytes;
        let written_bits = mask.contains(&false).then(|| self.color_mask(mask));
        let mut padded: Padded = [0; _];
        for (bytes, colors) in row[..colors.len() * texel_bytes].chunks_mut(group_bytes).zip(colors.chunks(LANES)) {
            let is_whole = bytes.len() == group_bytes;
            if !is_whole {
                padded[..bytes.len()].copy_from_slice(bytes);
            }
            let group = if is_whole { &mut *bytes } else { &mut padded[..group_bytes] };
            let (low, high) = group.split_at_mut(group_bytes / 2);

            let mut texels = self.encode(from_records(simd, load_padded(colors)));
            if let Some(written_bits) = written_bits {
                let old = load_texels(simd, [low, high]);
                let masks = splat_texel(simd, written_bits);
                texels = each!(word in 4 => merge_bits(old[word], texels[word], masks[word]));
            }
            store_texels(texels, [low, high]);
            if !is_whole {
                bytes.copy_from_slice(&padded[..bytes.len()]);
            }
        }
    }
}
