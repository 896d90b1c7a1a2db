//! Copies between images: scaled, filtered, or from four samples to one.

use super::format::Storage;
use super::{Extent, Image, Rgba};
use crate::memory::OutOfMemory;
use crate::simd::dispatch;
use crate::workers;
use std::ops::Range;

/// About this many pixels make a share of work that is worth another thread.
const PIXELS_PER_BAND: usize = 32 * 1024;

/// Calls `work` with the number and the memory of each of `count` rows, which start `stride` apart, on all threads.
pub fn for_each_row<T: Send>(
    memory: &mut [T],
    stride: usize,
    [width, count]: [usize; 2],
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    let (rows_per_band, length) =
        (PIXELS_PER_BAND.div_ceil(width.max(1)), memory.len().min(stride.saturating_mul(count)));
    if length != 0 {
        workers::for_each_item(
            memory[..length].chunks_mut(stride.saturating_mul(rows_per_band)).enumerate(),
            |(band, rows)| {
                rows.chunks_mut(stride).zip(band * rows_per_band..).for_each(|(row, y)| work(y, row));
            },
        );
    }
}

/// How one axis of a destination maps onto a source.
#[derive(Clone)]
pub struct Axis {
    /// The destination's pixels that are written.
    pub pixels: Range<usize>,
    /// A destination coordinate, times `scale`, plus `offset`, is the source's.
    scale: f64,
    offset: f64,
    source_size: usize,
}

impl Axis {
    /// Maps `to` onto `from`, for the pixels of `limits` whose centres lie in `to` and map into the source.
    pub fn new(from: [f64; 2], to: [f64; 2], limits: Range<usize>, source_size: usize) -> Self {
        let scale = (from[1] - from[0]) / (to[1] - to[0]);
        let mut axis = Self { pixels: 0..0, scale, offset: from[0] - to[0] * scale, source_size };
        let covered = to[0].min(to[1])..to[0].max(to[1]);
        let mut kept = limits.filter(|&pixel| {
            scale != 0.0
                && covered.contains(&(pixel as f64 + 0.5))
                && (0.0..source_size as f64).contains(&axis.source(pixel))
        });
        axis.pixels = kept.next().map_or(0..0, |first| first..kept.next_back().unwrap_or(first) + 1);
        axis
    }

    fn source(&self, pixel: usize) -> f64 {
        (pixel as f64 + 0.5) * self.scale + self.offset
    }

    fn nearest(&self, pixel: usize) -> usize {
        self.source(pixel) as usize
    }

    /// The two source pixels around a destination one, and the weight of the second.
    fn neighbours(&self, pixel: usize, is_linear: bool) -> ([usize; 2], f32) {
        let position = if is_linear { (self.source(pixel) - 0.5).max(0.0) } else { self.nearest(pixel) as f64 };
        let first = position as usize;
        ([first, (first + 1).min(self.source_size - 1)], (position - first as f64) as f32)
    }
}

/// One plane of one slice.
#[derive(Clone, Copy)]
pub struct Part {
    pub plane: usize,
    pub slice: usize,
}

/// Copies the bits of `mask` from the nearest words. One sample goes to all; of four, the first goes to one.
pub fn copy_words(source: &Image, from: Part, destination: &mut Image, to: Part, [x, y]: &[Axis; 2], mask: u32) {
    let columns: Vec<_> = x.pixels.clone().map(|pixel| x.nearest(pixel)).collect();
    for sample in 0..destination.extent().samples {
        write_rows(destination, Part { slice: to.slice + sample, ..to }, [x, y], |row, out| {
            let words = source.row(from.plane, from.slice + sample % source.extent().samples, row);
            if x.scale == 1.0 && mask == !0 {
                out.copy_from_slice(&words[columns[0]..][..out.len()]);
            } else {
                out.iter_mut().zip(&columns).for_each(|(word, &column)| *word = *word & !mask | words[column] & mask);
            }
        });
    }
}

/// Calls `write` with each destination row's pixels and the number of the source's nearest row.
fn write_rows(image: &mut Image, part: Part, [x, y]: [&Axis; 2], write: impl Fn(usize, &mut [u32]) + Sync) {
    let stride = image.stride();
    let start = part.plane * image.plane_stride() + part.slice * image.layer_stride() + y.pixels.start * stride;
    let size = [x.pixels.len(), if x.pixels.is_empty() { 0 } else { y.pixels.len() }];
    for_each_row(&mut image.words_mut()[start..], stride, size, |index, row| {
        write(y.nearest(y.pixels.start + index), &mut row[x.pixels.clone()]);
    });
}

/// Copies colours, converting and filtering as needed. A multisampled source is not scaled.
pub fn copy_colors(
    source: &Image,
    from: usize,
    destination: &mut Image,
    to: usize,
    axes: &[Axis; 2],
    is_linear: bool,
) -> Result<(), OutOfMemory> {
    let [x, y] = axes;
    let (read, written) = (*source.format(), *destination.format());
    let is_alike =
        read.encoding == written.encoding && read.base.stored().then(written.base.stored()) == read.base.stored();
    let is_unscaled = axes.iter().all(|axis| axis.scale.abs() == 1.0);
    if source.extent().samples > destination.extent().samples {
        if !(is_alike && x.scale == 1.0) {
            let whole = source.extent();
            return copy_colors(
                &resolved(source, [0, 0], [whole.width, whole.height])?,
                0,
                destination,
                to,
                axes,
                false,
            );
        }
        for plane in 0..read.storage().planes() {
            write_rows(destination, Part { plane, slice: to }, [x, y], |row, out| {
                resolve_row(source, plane, [x.nearest(x.pixels.start), row], out)
            });
        }
    } else if is_alike && (is_unscaled || !is_linear) {
        for plane in 0..read.storage().planes() {
            copy_words(source, Part { plane, slice: from }, destination, Part { plane, slice: to }, axes, !0);
        }
    } else {
        let mut rows = [0, 1].map(|_| vec![[0.0; 4]; source.extent().width]);
        let columns: Vec<_> = x.pixels.clone().map(|pixel| x.neighbours(pixel, is_linear)).collect();
        for (row, sample) in y
            .pixels
            .clone()
            .flat_map(|row| (0..destination.extent().samples).map(move |sample| (row, sample)))
            .collect::<Vec<_>>()
        {
            let (numbers, up) = y.neighbours(row, is_linear);
            (0..2).for_each(|i| {
                source.read_colors([0, numbers[i], from + sample % source.extent().samples], &mut rows[i])
            });
            let filter = |&([left, right], across): &([usize; 2], f32)| {
                mix(mix(rows[0][left], rows[0][right], across), mix(rows[1][left], rows[1][right], across), up)
            };
            destination.write_colors(
                [x.pixels.start, row, to + sample],
                &columns.iter().map(filter).collect::<Vec<_>>(),
                [true; 4],
            );
        }
    }
    Ok(())
}

pub fn mix(first: Rgba, second: Rgba, weight: f32) -> Rgba {
    if weight == 0.0 { first } else { [0, 1, 2, 3].map(|i| first[i] + (second[i] - first[i]) * weight) }
}

/// The rounded mean of each byte of four words.
#[inline(always)]
pub fn mean_of_bytes([a, b, c, d]: [u32; 4]) -> u32 {
    const EVEN: u32 = 0x00FF_00FF;
    let mean = |shift: u32| {
        ((a >> shift & EVEN) + (b >> shift & EVEN) + (c >> shift & EVEN) + (d >> shift & EVEN) + 0x2_0002) >> 2 & EVEN
    };
    mean(0) | mean(8) << 8
}

/// One word for each pixel of a row from `[x, y]` on: the mean of a colour's samples, or else the first sample.
pub fn resolve_row(image: &Image, plane: usize, [x, y]: [usize; 2], out: &mut [u32]) {
    let (samples, length) = (image.extent().samples, out.len());
    let [a, b, c, d] = [0, 1, 2, 3].map(|sample| &image.row(plane, sample % samples, y)[x..][..length]);
    match image.format().storage() {
        Storage::Bgra8 if samples > 1 => dispatch!(_simd => {
            for i in 0..length {
                out[i] = mean_of_bytes([a[i], b[i], c[i], d[i]]);
            }
        }),
        Storage::Float if samples > 1 => {
            let mean = |i: usize| [a, b, c, d].map(|row| f64::from(f32::from_bits(row[i]))).iter().sum::<f64>() / 4.0;
            out.iter_mut().enumerate().for_each(|(i, word)| *word = (mean(i) as f32).to_bits());
        }
        _ => out.copy_from_slice(a),
    }
}

/// A rectangle of a multisampled image, with one sample.
pub fn resolved(image: &Image, [x, y]: [usize; 2], [width, height]: [usize; 2]) -> Result<Image, OutOfMemory> {
    let mut copy = Image::new(*image.format(), Extent::flat(width, height))?;
    let (stride, plane_stride) = (copy.stride(), copy.plane_stride());
    for plane in 0..image.format().storage().planes() {
        for_each_row(&mut copy.words_mut()[plane * plane_stride..], stride, [width, height], |index, row| {
            resolve_row(image, plane, [x, y + index], &mut row[..width]);
        });
    }
    Ok(copy)
}
