//! Reads and writes an image's pixels as floats, whatever its format, and cuts images into bands for threads.

use super::Image;
use super::blit::{resolve_row, rows_per_band};
use super::format::{BaseFormat, Encoding, Format, Storage};
use crate::simd::*;
use std::ops::Range;

pub type Rgba = [f32; 4];

/// How many pixels of a row are handled on the stack at a time.
pub(super) const CHUNK: usize = 256;

/// Some rows of a rectangle in one layer of an image, which one thread may write.
pub struct Band<'a> {
    pub format: Format,
    /// Counted from the rectangle's first.
    pub rows: Range<usize>,
    width: usize,
    stride: usize,
    planes: [&'a mut [u32]; 4],
}

impl Band<'_> {
    /// Empty for the planes that the format lacks.
    pub fn row_mut(&mut self, y: usize) -> [&mut [u32]; 4] {
        let start = (y - self.rows.start) * self.stride;
        self.planes.each_mut().map(|plane| plane.get_mut(start..start + self.width).unwrap_or_default())
    }

    pub fn read_colors(&mut self, y: usize, colors: &mut [Rgba]) {
        decode(&{ self.format }, self.row_mut(y).map(|plane| &*plane), colors);
    }

    /// The inverse of [`Image::read_colors`], for the components of `mask`.
    pub fn write_colors(&mut self, y: usize, colors: &[Rgba], mask: [bool; 4]) {
        let (format, mut planes) = (self.format, self.row_mut(y));
        if format.base.is_color() {
            dispatch!(simd => encode(simd, &format, colors, &mut planes, format.write_masks(mask)));
        } else {
            planes[0].iter_mut().zip(colors).for_each(|(key, color)| *key = format.depth_key(color[0]));
        }
    }
}

/// Up to eight values, and zeros after them.
#[inline(always)]
pub(super) fn padded<T: bytemuck::Pod>(values: &[T]) -> [T; LANES] {
    values.first_chunk().copied().unwrap_or_else(|| {
        let mut lanes = [T::zeroed(); LANES];
        lanes[..values.len()].copy_from_slice(values);
        lanes
    })
}

/// Stores as many of eight values as there is room for.
#[inline(always)]
pub(super) fn store<T: Copy>(lanes: [T; LANES], room: &mut [T]) {
    match room.first_chunk_mut() {
        Some(whole) => *whole = lanes,
        None => room.copy_from_slice(&lanes[..room.len()]),
    }
}

fn decode(format: &Format, planes: [&[u32]; 4], colors: &mut [Rgba]) {
    if !format.base.is_color() {
        return colors.iter_mut().zip(planes[0]).for_each(|(color, &key)| *color = [format.depth(key) as f32; 4]);
    }
    let is_packed = format.storage() == Storage::Bgra8;
    dispatch!(simd => {
        for start in (0..colors.len()).step_by(LANES) {
            let channels: [f32x8<_>; 4] = if is_packed {
                let words = u32x8::simd_from(simd, padded(&planes[0][start..]));
                each!(i in 4 => (words >> [16, 8, 0, 24][i] & 0xFF).bitcast::<i32x8<_>>().to_float::<f32x8<_>>() / 255.0)
            } else {
                each!(i in 4 => u32x8::simd_from(simd, padded(&planes[i][start..])).bitcast())
            };
            store(to_records(channels), &mut colors[start..]);
        }
    });
}

/// [`Format::color_words`] for a row, under a mask for each plane.
#[inline(always)]
fn encode<S: Simd>(simd: S, format: &Format, colors: &[Rgba], planes: &mut [&mut [u32]; 4], masks: [u32; 4]) {
    let (swizzle, plane_count) = (format.base.stored(), format.storage().planes());
    for start in (0..colors.len()).step_by(LANES) {
        let mut channels = from_records(simd, padded(&colors[start..]));
        if format.base != BaseFormat::Rgba {
            channels = swizzle.apply(channels, splat(simd, 0.0), splat(simd, 1.0));
        }
        let words: [u32x8<S>; 4] = match format.encoding {
            Encoding::Unorm8 | Encoding::Srgb8 => {
                let [r, g, b, a] = each!(i in 4 => round_small(saturate(channels[i]) * 255.0));
                [(a << 24 | r << 16 | g << 8 | b).bitcast(); 4]
            }
            Encoding::Unorm16 | Encoding::Unorm24 => {
                each!(i in 4 => (round_small(saturate(channels[i]) * 65535.0).to_float::<f32x8<S>>() / 65535.0).bitcast())
            }
            Encoding::Half => each!(i in 4 => u32x8::simd_from(simd, rounded_to_half(channels[i].into()))),
            Encoding::Float => each!(i in 4 => channels[i].bitcast()),
        };
        for plane in 0..plane_count {
            let room = &mut planes[plane][start..colors.len()];
            let kept = u32x8::simd_from(simd, padded(room)) & !masks[plane];
            store((kept | words[plane] & masks[plane]).into(), room);
        }
    }
}

fn rounded_to_half(values: [f32; LANES]) -> [u32; LANES] {
    values.map(|value| half::f16::from_f32(value).to_f32().to_bits())
}

impl Image {
    /// Reads along a row from `[x, y, layer]`. A depth comes as red.
    pub fn read_colors(&self, [x, y, layer]: [usize; 3], colors: &mut [Rgba]) {
        let last = self.format().storage().planes() - 1;
        decode(self.format(), [0, 1, 2, 3].map(|plane| &self.row(last.min(plane), layer, y)[x..]), colors);
    }

    /// As [`Self::read_colors`], with the mean of the samples if there are several.
    pub fn read_resolved_colors(&self, [x, y, slice]: [usize; 3], colors: &mut [Rgba]) {
        if self.extent().samples == 1 {
            return self.read_colors([x, y, slice], colors);
        }
        let mut planes = [[0; CHUNK]; 4];
        for (x, colors) in (x..).step_by(CHUNK).zip(colors.chunks_mut(CHUNK)) {
            for (plane, words) in planes.iter_mut().enumerate().take(self.format().storage().planes()) {
                resolve_row(self, plane, [x, y], &mut words[..colors.len()]);
            }
            decode(self.format(), planes.each_ref().map(|words| &words[..]), colors);
        }
    }

    /// The mean of the linear values of an sRGB image's samples.
    pub fn read_resolved_linear_colors(&self, [x, y, _]: [usize; 3], colors: &mut [Rgba]) {
        let samples = self.extent().samples;
        let mut sample_colors = vec![[0.0; 4]; colors.len()];
        colors.fill([0.0; 4]);
        for sample in 0..samples {
            self.read_colors([x, y, sample], &mut sample_colors);
            super::srgb::decode_colors(&mut sample_colors);
            for (mean, value) in colors.as_flattened_mut().iter_mut().zip(sample_colors.as_flattened()) {
                *mean += value / samples as f32;
            }
        }
    }

    /// The inverse of [`Self::read_colors`], for the components of `mask`.
    pub fn write_colors(&mut self, corner: [usize; 3], colors: &[Rgba], mask: [bool; 4]) {
        self.bands(corner, [colors.len(), 1]).for_each(|mut band| band.write_colors(0, colors, mask));
    }

    /// A rectangle from `[x, y, layer]`, in shares of work that are each worth a thread.
    pub fn bands(
        &mut self,
        [x, y, layer]: [usize; 3],
        [width, height]: [usize; 2],
    ) -> impl ExactSizeIterator<Item = Band<'_>> + Send {
        let (format, stride, step) = (*self.format(), self.stride(), rows_per_band(width));
        let (start, plane_stride) = (layer * self.layer_stride() + y * stride + x, self.plane_stride().max(1));
        let mut planes = self.words_mut().chunks_exact_mut(plane_stride).take(format.storage().planes());
        let mut chunks = [(); 4].map(|()| {
            let plane = planes.next().and_then(|plane| plane.get_mut(start..)).unwrap_or_default();
            plane.chunks_mut(step * stride.max(1))
        });
        (0..if width == 0 { 0 } else { height }).step_by(step).map(move |first| {
            let planes = chunks.each_mut().map(|chunks| chunks.next().unwrap_or_default());
            Band { format, rows: first..height.min(first + step), width, stride, planes }
        })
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
