//! The two ends of a copy, each of which is client memory or an image.

use super::codec;
use super::layout::{Element, Layout};
use super::shuffle::Shuffle;
use super::transfer::Operations;
use crate::image::blit::{resolve_row, rows_per_band};
use crate::image::colors::{Band, CHUNK};
use crate::image::format::{Storage, Swizzle};
use crate::image::{Image, Rgba};
use crate::simd::dispatch;
use std::ops::Range;

pub enum Source<'a> {
    Client(&'a Layout, &'a [u8]),
    /// From `[x, y, slice]` on, through a swizzle. Several samples of a colour give their mean, and of a depth or a
    /// stencil value the first.
    Image(&'a Image, [usize; 3], Swizzle),
}

pub enum Destination<'a> {
    Client(&'a Layout, &'a mut [u8]),
    Image(&'a mut Image, [usize; 3]),
}

/// A band of a destination.
pub(super) enum Rows<'a> {
    /// The bytes start with the first of the rows.
    Client(&'a Layout, &'a mut [u8], Range<usize>),
    Image(Band<'a>),
}

fn is_packed(image: &Image) -> bool {
    image.format().storage() == Storage::Bgra8
}

impl Source<'_> {
    /// What converts the pixels, if both ends have a byte for each component.
    pub(super) fn shuffle_to(&self, destination: &Destination) -> Option<Shuffle> {
        let (from_size, to_color) = match *self {
            Self::Client(layout, _) => (layout.format.pixel_bits() / 8, layout.byte_swizzles()?.0),
            Self::Image(image, _, swizzle) => is_packed(image).then_some((4, Swizzle::BGRA.then(swizzle)))?,
        };
        let (to_size, from_color) = match destination {
            Destination::Client(layout, _) => (layout.format.pixel_bits() / 8, layout.byte_swizzles()?.1?),
            Destination::Image(image, _) => {
                is_packed(image).then_some((4, image.format().base.stored().then(Swizzle::BGRA)))?
            }
        };
        Some(Shuffle::new([from_size, to_size], to_color.then(from_color)))
    }

    pub(super) fn shuffle_row(&self, shuffle: &Shuffle, y: usize, z: usize, out: &mut [u8]) {
        match *self {
            Self::Client(layout, bytes) => shuffle.apply(&bytes[layout.row(y, z)], out),
            Self::Image(image, [left, bottom, slice], _) if image.extent().samples == 1 => {
                shuffle.apply(bytemuck::cast_slice(&image.row(0, slice + z, bottom + y)[left..]), out);
            }
            Self::Image(image, [left, bottom, _], _) => {
                let (mut words, size) = ([0; CHUNK], shuffle.sizes[1]);
                for (x, out) in (left..).step_by(CHUNK).zip(out.chunks_mut(CHUNK * size)) {
                    resolve_row(image, 0, [x, bottom + y], &mut words[..out.len() / size]);
                    shuffle.apply(bytemuck::cast_slice(&words), out);
                }
            }
        }
    }

    /// The start of a row of colours, with no pixel transfer.
    pub fn read_colors(&self, y: usize, z: usize, colors: &mut [Rgba]) {
        match *self {
            Self::Client(layout, bytes) => codec::unpack_colors(layout, &bytes[layout.row(y, z)], colors),
            Self::Image(image, [left, bottom, slice], swizzle) => {
                image.read_resolved_colors([left, bottom + y, slice + z], colors);
                if image.format().base.stored().then(swizzle) != image.format().base.stored() {
                    colors.iter_mut().for_each(|color| *color = swizzle.color(*color));
                }
            }
        }
    }

    /// A row of colours or of colour indices, after the operations that come before convolution.
    pub(super) fn read_and_map(&self, y: usize, z: usize, operations: &Operations, colors: &mut [Rgba]) {
        match *self {
            Self::Client(layout, bytes) if layout.format.is_color_index() => {
                let mut indices = [0; CHUNK];
                for (x, colors) in (0..).step_by(CHUNK).zip(colors.chunks_mut(CHUNK)) {
                    let (part, offset) = layout.part([x, 0], [colors.len(), 1]);
                    codec::unpack_indices(&part, &bytes[layout.row(y, z)][offset..], &mut indices[..colors.len()]);
                    operations.look_up_indices(&indices, colors);
                }
            }
            _ => {
                self.read_colors(y, z, colors);
                operations.scale_and_map(colors);
            }
        }
        operations.before_convolution(colors);
    }

    /// Either list may be empty.
    pub(super) fn read_depth_and_stencil(&self, y: usize, z: usize, depths: &mut [f64], stencils: &mut [u32]) {
        match *self {
            Self::Client(layout, bytes) => {
                codec::unpack_depth_stencil(layout, &bytes[layout.row(y, z)], depths, stencils)
            }
            Self::Image(image, [left, bottom, slice], _) => {
                let (row, format) = (|plane| &image.row(plane, slice + z, bottom + y)[left..], *image.format());
                depths.iter_mut().zip(row(0)).for_each(|(depth, &key)| *depth = format.depth(key));
                stencils.copy_from_slice(&row(format.storage().planes() - 1)[..stencils.len()]);
            }
        }
    }

    /// Copies depths from an image to plain floats or to an image of equal precision. Returns whether it could.
    pub(super) fn copy_depth_keys(&self, rows: &mut Rows, z: usize) -> bool {
        let Self::Image(image, [left, bottom, slice], _) = *self else { return false };
        let scale = image.format().depth_scale();
        let divisor = match rows {
            Rows::Client(layout, ..) if layout.format.element == Element::Float && !layout.swaps_bytes => scale,
            Rows::Image(band) if band.format.depth_scale() == scale => None,
            _ => return false,
        };
        for y in rows.range() {
            let (keys, out) = (&image.row(0, slice + z, bottom + y)[left..], rows.bytes(y));
            match divisor {
                Some(divisor) => dispatch!(_simd => divide(keys, divisor as f32, out)),
                None => out.copy_from_slice(&bytemuck::cast_slice(keys)[..out.len()]),
            }
        }
        true
    }
}

#[inline(always)]
fn divide(keys: &[u32], divisor: f32, floats: &mut [u8]) {
    for (float, &key) in floats.as_chunks_mut().0.iter_mut().zip(keys) {
        *float = (key as i32 as f32 / divisor).to_ne_bytes();
    }
}

impl Destination<'_> {
    /// Slice `z` in shares of work, from the bottom up.
    pub(super) fn bands(&mut self, [width, height]: [usize; 2], z: usize) -> Vec<Rows<'_>> {
        match self {
            _ if width == 0 || height == 0 => Vec::new(),
            Self::Client(layout, bytes) => {
                let bytes = &mut bytes[layout.row(0, z).start..];
                // Rows overlap if the row length is less than the width, and then the last one written wins.
                if layout.strides[0] < layout.row_bytes() {
                    return vec![Rows::Client(layout, bytes, 0..height)];
                }
                let step = rows_per_band(width);
                let bands = (0..height).step_by(step).zip(bytes.chunks_mut(step.saturating_mul(layout.strides[0])));
                bands.map(|(first, bytes)| Rows::Client(layout, bytes, first..height.min(first + step))).collect()
            }
            Self::Image(image, [x, y, slice]) => {
                image.bands([*x, *y, *slice + z], [width, height]).map(Rows::Image).collect()
            }
        }
    }
}

impl Rows<'_> {
    pub fn range(&self) -> Range<usize> {
        match self {
            Self::Client(_, _, rows) | Self::Image(Band { rows, .. }) => rows.clone(),
        }
    }

    /// A row of the client's, or of an image's first plane.
    pub fn bytes(&mut self, y: usize) -> &mut [u8] {
        match self {
            Self::Client(layout, bytes, rows) => &mut bytes[layout.row(y - rows.start, 0)],
            Self::Image(band) => {
                let [words, ..] = band.row_mut(y);
                bytemuck::cast_slice_mut(words)
            }
        }
    }

    pub fn write_colors(&mut self, y: usize, colors: &[Rgba]) {
        match *self {
            Self::Client(layout, ..) => codec::pack_colors(layout, self.bytes(y), colors),
            Self::Image(ref mut band) => band.write_colors(y, colors, [true; 4]),
        }
    }

    /// Depths are in [0, 1]. An image takes only what its format has.
    pub fn write_depth_and_stencil(&mut self, y: usize, depths: &[f64], stencils: &[u32]) {
        match *self {
            Self::Client(layout, ..) => codec::pack_depth_stencil(layout, self.bytes(y), depths, stencils),
            Self::Image(ref mut band) => {
                let (format, planes) = (band.format, band.row_mut(y));
                let keys = planes[0].iter_mut().zip(depths).filter(|_| format.base.has_depth());
                match format.depth_scale() {
                    Some(scale) => keys.for_each(|(key, &depth)| *key = codec::nearest(depth * f64::from(scale))),
                    None => keys.for_each(|(key, &depth)| *key = format.depth_key(depth as f32)),
                }
                if format.base.has_stencil() {
                    let words = planes[format.storage().planes() - 1].iter_mut();
                    words.zip(stencils).for_each(|(word, stencil)| *word = stencil & 0xFF);
                }
            }
        }
    }
}
