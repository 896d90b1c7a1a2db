//! From the samples of a pixel to one value: the mean of a colour's, and the first of any other.

use super::byte_color::mean_of_bytes;
use super::format::Aspect;
use super::texel::{TexelBits, with_texel_type};
use super::{Image, Location, Rgba, SPAN, Texels, srgb};
use crate::simd::dispatch;
use crate::tiling::{MULTISAMPLES, TILE};

impl Image {
    /// Fills `out` with texels along a row, for a format that `has_byte_colors`.
    pub fn resolve_byte_colors(&self, from: Location, out: &mut [u8]) {
        let texels = self.texels(Aspect::Color);
        if self.extent().samples == 1 {
            out.copy_from_slice(&texels.row(from)[..out.len()]);
            return;
        }
        with_texel_type!(texels.strides().texel_bytes, T in [u8, u16, u32] => {
            dispatch!(_simd => mean_of_samples::<T>(texels, from, bytemuck::cast_slice_mut(out)));
        });
    }

    /// As [`Self::read_colors`], with one value for the samples of each pixel.
    pub fn read_resolved_colors(&self, from: Location, colors: &mut [Rgba]) {
        let format = self.format();
        if self.extent().samples == 1 || !format.base.is_color() || format.is_integer() {
            self.read_colors(from, colors);
        } else if format.has_byte_colors() {
            let mut words = [0u32; SPAN];
            for (span, colors) in colors.chunks_mut(SPAN).enumerate() {
                let length = colors.len() * format.texel_bytes(Aspect::Color);
                let bytes = &mut bytemuck::cast_slice_mut(&mut words)[..length];
                self.resolve_byte_colors(from.moved(span * SPAN, 0), bytes);
                format.decode_row(bytes, colors);
            }
        } else {
            self.read_mean_colors(from, colors, |_| ());
        }
    }

    /// As [`Self::read_resolved_colors`], for an sRGB image whose colours are made linear first.
    pub fn read_resolved_linear_colors(&self, from: Location, colors: &mut [Rgba]) {
        self.read_mean_colors(from, colors, srgb::decode_colors);
    }

    fn read_mean_colors(&self, from: Location, colors: &mut [Rgba], convert: fn(&mut [Rgba])) {
        const SHORT_SPAN: usize = SPAN / 4;
        let samples = self.extent().samples;
        for (span, colors) in colors.chunks_mut(SHORT_SPAN).enumerate() {
            // Doubles neither overflow, nor round the sum of equal samples.
            let mut sums = [-0.0; 4 * SHORT_SPAN];
            for sample in 0..samples {
                self.read_colors(from.moved(span * SHORT_SPAN, 0).in_sample(sample), colors);
                convert(colors);
                for (sum, &value) in sums.iter_mut().zip(colors.as_flattened()) {
                    *sum += f64::from(value);
                }
            }
            for (value, sum) in colors.as_flattened_mut().iter_mut().zip(sums) {
                *value = (sum / samples as f64) as f32;
            }
        }
    }
}

/// Goes tile by tile, since the samples of one that is only cleared need not be read.
#[inline(always)]
fn mean_of_samples<T: TexelBits>(texels: &Texels, from: Location, out: &mut [T]) {
    let rows: [&[T]; MULTISAMPLES] = std::array::from_fn(|sample| texels.row(from.in_sample(sample)));
    let mut start = 0;
    while start < out.len() {
        let column = (from.x + start) / TILE;
        let end = out.len().min((column + 1) * TILE - from.x);
        if let Some(texel) = texels.uniform_tile(column, from.y / TILE) {
            out[start..end].fill(T::truncate(texel));
        } else {
            let [a, b, c, d] = rows.map(|row| &row[start..end]);
            for (mean, (((a, b), c), d)) in out[start..end].iter_mut().zip(a.iter().zip(b).zip(c).zip(d)) {
                *mean = T::from_word(mean_of_bytes([a.word(), b.word(), c.word(), d.word()]));
            }
        }
        start = end;
    }
}
