//! Reads and writes an image's pixels as floats, whatever its format.

use super::format::{Storage, Swizzle};
use super::{Image, UNORM8};

pub type Rgba = [f32; 4];

impl Image {
    /// Reads along a row from `[x, y, layer]`. A depth comes as red.
    pub fn read_colors(&self, [x, y, layer]: [usize; 3], colors: &mut [Rgba]) {
        let row = |plane| self.row(plane, layer, y)[x..].iter();
        match self.format().storage() {
            Storage::Bgra8 => {
                for (color, word) in colors.iter_mut().zip(row(0)) {
                    *color = Swizzle::BGRA.color(word.to_le_bytes().map(|byte| UNORM8[usize::from(byte)]));
                }
            }
            Storage::Float => {
                for plane in 0..4 {
                    colors.iter_mut().zip(row(plane)).for_each(|(color, &word)| color[plane] = f32::from_bits(word));
                }
            }
            _ => colors.iter_mut().zip(row(0)).for_each(|(color, &key)| *color = [self.format().depth(key) as f32; 4]),
        }
    }

    /// The inverse of [`Self::read_colors`], for the components of `mask`.
    pub fn write_colors(&mut self, [x, y, layer]: [usize; 3], colors: &[Rgba], mask: [bool; 4]) {
        let (format, plane_stride) = (*self.format(), self.plane_stride());
        if !format.base.is_color() {
            let keys = self.row_mut(0, layer, y)[x..].iter_mut();
            return keys.zip(colors).for_each(|(key, color)| *key = format.depth_key(color[0]));
        }
        let (masks, start) = (format.write_masks(mask), layer * self.layer_stride() + y * self.stride() + x);
        let words = self.words_mut();
        for (index, &color) in (start..).zip(colors) {
            for (plane, new) in format.color_words(color).into_iter().enumerate().take(format.storage().planes()) {
                let word = &mut words[plane * plane_stride + index];
                *word = *word & !masks[plane] | new & masks[plane];
            }
        }
    }

    /// Gives a new image the alpha of 1 that its format implies, if it has none of its own.
    pub fn make_opaque_if_needed(&mut self) {
        let (format, plane_stride) = (*self.format(), self.plane_stride());
        let blank = if format.base.is_color() { format.color_words([0.0; 4]) } else { [0; 4] };
        for (plane, word) in blank.into_iter().enumerate().filter(|&(_, word)| word != 0) {
            self.words_mut()[plane * plane_stride..][..plane_stride].fill(word);
        }
    }
}
