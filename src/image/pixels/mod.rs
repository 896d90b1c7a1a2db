//! Pixels on their way between client memory and images.
//!
//! Every upload, download and copy is one [`copy`] from a [`Source`] to a [`Destination`]. Between two arrangements
//! of bytes it is a shuffle; anything else goes through floats, a row at a time.

mod codec;
pub mod imaging;
pub mod layout;
pub mod shuffle;
pub mod transfer;

pub use codec::{pack_bits, pack_colors, pack_counts, unpack_colors, unpack_indices};

use super::format::{Storage, Swizzle};
use super::{Image, Rgba};
use crate::memory::{self, OutOfMemory};
use layout::{Content, Layout};
use shuffle::ByteRows;
use transfer::Operations;

pub enum Source<'a> {
    Client(&'a Layout, &'a [u8]),
    /// From `[x, y, layer]` on, through a swizzle.
    Image(&'a Image, [usize; 3], Swizzle),
}

pub enum Destination<'a> {
    Client(&'a Layout, &'a mut [u8]),
    Image(&'a mut Image, [usize; 3]),
}

/// Copies a box of `size`, which fits both ends once any convolution has shrunk it.
pub fn copy(
    source: &Source,
    destination: &mut Destination,
    content: Content,
    size: [usize; 3],
    operations: &mut Operations,
) -> Result<(), OutOfMemory> {
    let [width, height, depth] = size;
    for z in (0..depth).filter(|_| width != 0 && height != 0) {
        if content != Content::Color {
            copy_depth_and_stencil(source, destination, content, [width, height], z, operations)?;
        } else if !(operations.is_identity() && copy_bytes(source, destination, [width, height], z)) {
            let is_indexed = matches!(source, Source::Client(layout, _) if layout.format.is_color_index());
            let mut indices = memory::zeroed(if is_indexed { width } else { 0 })?;
            let read = |operations: &Operations, y, colors: &mut [Rgba]| match source {
                Source::Client(layout, bytes) if is_indexed => {
                    codec::unpack_indices(layout, &bytes[layout.row(y, z)], &mut indices);
                    operations.look_up_indices(&indices, colors);
                }
                _ => {
                    source.read_colors(y, z, colors);
                    operations.scale_and_map(colors);
                }
            };
            Operations::run(operations, [width, height], read, |y, colors| destination.write_colors(y, z, colors))?;
        }
    }
    Ok(())
}

fn copy_depth_and_stencil(
    source: &Source,
    destination: &mut Destination,
    content: Content,
    [width, height]: [usize; 2],
    z: usize,
    operations: &Operations,
) -> Result<(), OutOfMemory> {
    let (has_depth, has_stencil) = (content != Content::Stencil, content != Content::Depth);
    let mut depths = memory::zeroed::<f64>(if has_depth { width } else { 0 })?;
    let mut stencils = memory::zeroed::<u32>(if has_stencil { width } else { 0 })?;
    let stencil_plane = |image: &Image| image.format().storage().planes() - 1;
    for y in 0..height {
        match *source {
            Source::Client(layout, bytes) => {
                codec::unpack_depth_stencil(layout, &bytes[layout.row(y, z)], &mut depths, &mut stencils)
            }
            Source::Image(image, [left, bottom, layer], _) => {
                let (row, format) = (|plane| &image.row(plane, layer + z, bottom + y)[left..], *image.format());
                depths.iter_mut().zip(row(0)).for_each(|(depth, &key)| *depth = format.depth(key));
                stencils.iter_mut().zip(row(stencil_plane(image))).for_each(|(stencil, &word)| *stencil = word);
            }
        }
        operations.adjust_depth_and_stencil(&mut depths, &mut stencils);
        match destination {
            Destination::Client(layout, bytes) => {
                codec::pack_depth_stencil(layout, &mut bytes[layout.row(y, z)], &depths, &stencils)
            }
            Destination::Image(image, [left, bottom, layer]) => {
                let (format, plane) = (*image.format(), stencil_plane(image));
                let key = |depth: f64| {
                    format
                        .depth_scale()
                        .map_or(format.depth_key(depth as f32), |scale| (depth * f64::from(scale) + 0.5) as u32)
                };
                image.row_mut(0, *layer + z, *bottom + y)[*left..]
                    .iter_mut()
                    .zip(&depths)
                    .for_each(|(word, &depth)| *word = key(depth));
                if format.base.has_stencil() {
                    image.row_mut(plane, *layer + z, *bottom + y)[*left..]
                        .iter_mut()
                        .zip(&stencils)
                        .for_each(|(word, stencil)| *word = stencil & 0xFF);
                }
            }
        }
    }
    Ok(())
}

/// Copies one slice if both ends are bytes. Returns whether they are.
fn copy_bytes(source: &Source, destination: &mut Destination, size: [usize; 2], z: usize) -> bool {
    let start = |image: &Image, [x, y, layer]: [usize; 3]| (layer + z) * image.layer_stride() + y * image.stride() + x;
    let is_packed = |image: &Image| image.format().storage() == Storage::Bgra8;
    let (from, to_color) = match *source {
        Source::Client(layout, bytes) if let Some((swizzle, _)) = layout.byte_swizzles() => {
            (layout.byte_rows(&bytes[layout.row(0, z).start..]), swizzle)
        }
        Source::Image(image, origin, swizzle) if is_packed(image) => {
            (image.byte_rows(start(image, origin)), Swizzle::BGRA.then(swizzle))
        }
        _ => return false,
    };
    let (to, from_color) = match destination {
        Destination::Client(layout, bytes) if let Some((_, Some(swizzle))) = layout.byte_swizzles() => {
            (layout.byte_rows(&mut bytes[layout.row(0, z).start..]), swizzle)
        }
        Destination::Image(image, origin) if is_packed(image) => {
            let (first, stride, swizzle) =
                (start(image, *origin), 4 * image.stride(), image.format().base.stored().then(Swizzle::BGRA));
            (
                ByteRows { bytes: bytemuck::cast_slice_mut(&mut image.words_mut()[first..]), stride, pixel_size: 4 },
                swizzle,
            )
        }
        _ => return false,
    };
    shuffle::copy_rows(from, to, size, to_color.then(from_color), false);
    true
}

impl Source<'_> {
    fn read_colors(&self, y: usize, z: usize, colors: &mut [Rgba]) {
        match *self {
            Self::Client(layout, bytes) => codec::unpack_colors(layout, &bytes[layout.row(y, z)], colors),
            Self::Image(image, [left, bottom, layer], swizzle) => {
                image.read_colors([left, bottom + y, layer + z], colors);
                colors.iter_mut().for_each(|color| *color = swizzle.color(*color));
            }
        }
    }
}

impl Destination<'_> {
    fn write_colors(&mut self, y: usize, z: usize, colors: &[Rgba]) {
        match self {
            Self::Client(layout, bytes) => codec::pack_colors(layout, &mut bytes[layout.row(y, z)], colors),
            Self::Image(image, [left, bottom, layer]) => {
                image.write_colors([*left, *bottom + y, *layer + z], colors, [true; 4])
            }
        }
    }
}
