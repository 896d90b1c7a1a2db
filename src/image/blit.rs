//! Copies between images: scaled, filtered, or from four samples to one.

use super::colors::Band;
use super::format::Storage;
use super::{Image, Rgba, TILE, srgb};
use crate::simd::dispatch;
use crate::workers;
use std::ops::Range;

/// About this many pixels make a share of work that is worth another thread.
const PIXELS_PER_BAND: usize = 32 * 1024;
const EVEN_BYTES: u32 = 0x00FF_00FF;

pub(super) fn rows_per_band(width: usize) -> usize {
    PIXELS_PER_BAND.div_ceil(width.max(1))
}

/// Calls `work` with the number and the memory of each of `count` rows, which start `stride` apart, on all threads.
pub fn for_each_row<T: Send>(
    memory: &mut [T],
    stride: usize,
    [width, count]: [usize; 2],
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    let (step, length) = (rows_per_band(width), memory.len().min(stride.saturating_mul(count)));
    if length != 0 {
        workers::for_each_item(memory[..length].chunks_mut(stride.saturating_mul(step)).enumerate(), |(band, rows)| {
            rows.chunks_mut(stride).zip(band * step..).for_each(|(row, y)| work(y, row));
        });
    }
}

/// How one axis of a destination maps onto a source.
#[derive(Clone)]
pub struct Axis {
    /// The destination's pixels that are written.
    pub pixels: Range<usize>,
    /// The edges that meet, in the source and in the destination.
    from: [f64; 2],
    to: [f64; 2],
    /// Source pixels to a destination pixel.
    scale: f64,
    source_size: usize,
}

impl Axis {
    /// Maps `to` onto `from`, for the pixels of `limits` whose centres lie in `to` and map into the source.
    pub fn new(from: [f64; 2], to: [f64; 2], limits: Range<usize>, source_size: usize) -> Self {
        let scale = (from[1] - from[0]) / (to[1] - to[0]);
        let mut axis = Self { pixels: 0..0, from, to, scale, source_size };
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
        // Dividing last keeps a centre that lies on the edge between two source pixels exactly there.
        let Self { from, to, .. } = self;
        from[0] + (pixel as f64 + 0.5 - to[0]) * (from[1] - from[0]) / (to[1] - to[0])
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

    /// The source pixels that are read, and the neighbours of each destination pixel among them.
    fn taps(&self, is_linear: bool) -> (Range<usize>, Vec<([usize; 2], f32)>) {
        let mut taps: Vec<_> = self.pixels.clone().map(|pixel| self.neighbours(pixel, is_linear)).collect();
        let used = taps.iter().flat_map(|&(pair, _)| pair);
        let used = used.clone().min().unwrap_or(0)..used.max().map_or(0, |last| last + 1);
        taps.iter_mut().for_each(|(pair, _)| *pair = pair.map(|pixel| pixel - used.start));
        (used, taps)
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
    let is_run = columns.windows(2).all(|pair| pair[1] == pair[0] + 1);
    for sample in 0..destination.extent().samples {
        write_rows(destination, Part { slice: to.slice + sample, ..to }, [x, y], |row, out| {
            let words = source.row(from.plane, from.slice + sample % source.extent().samples, row);
            if is_run && mask == !0 {
                out.copy_from_slice(&words[columns[0]..][..out.len()]);
            } else {
                out.iter_mut().zip(&columns).for_each(|(word, &column)| *word = *word & !mask | words[column] & mask);
            }
        });
    }
}

/// Calls `write` with each destination row's pixels and the number of the source's nearest row.
fn write_rows(image: &mut Image, part: Part, [x, y]: [&Axis; 2], write: impl Fn(usize, &mut [u32]) + Sync) {
    workers::for_each_item(bands(image, part.slice, [x, y]), |mut band| {
        band.rows.clone().for_each(|row| write(y.nearest(y.pixels.start + row), band.row_mut(row)[part.plane]));
    });
}

fn bands<'a>(
    image: &'a mut Image,
    layer: usize,
    [x, y]: [&Axis; 2],
) -> impl ExactSizeIterator<Item = Band<'a>> + Send + use<'a> {
    image.bands([x.pixels.start, y.pixels.start, layer], [x.pixels.len(), y.pixels.len()])
}

/// Copies colours, converting and filtering as needed. A multisampled source is not scaled. With `converts_srgb`,
/// the colours of sRGB images are linear on the way.
pub fn copy_colors(
    source: &Image,
    from: usize,
    destination: &mut Image,
    to: usize,
    axes @ [x, y]: &[Axis; 2],
    is_linear: bool,
    converts_srgb: bool,
) {
    let (read, written) = (*source.format(), *destination.format());
    let is_linear = is_linear && axes.iter().any(|axis| axis.scale.abs() != 1.0);
    let resolves = source.extent().samples > destination.extent().samples;
    let decodes = converts_srgb && read.is_srgb();
    let encodes = converts_srgb && written.is_srgb();
    let is_alike = (read.encoding == written.encoding || [read, written].iter().all(|f| f.storage() == Storage::Bgra8))
        && read.base.stored().then(written.base.stored()) == read.base.stored()
        && decodes == encodes
        && !(decodes && (is_linear || resolves));
    if is_alike && resolves && x.scale == 1.0 {
        for plane in 0..read.storage().planes() {
            write_rows(destination, Part { plane, slice: to }, [x, y], |row, out| {
                resolve_row(source, plane, [x.nearest(x.pixels.start), row], out)
            });
        }
    } else if is_alike && !resolves && !is_linear {
        for plane in 0..read.storage().planes() {
            copy_words(source, Part { plane, slice: from }, destination, Part { plane, slice: to }, axes, !0);
        }
    } else if is_alike && is_linear && read.storage() == Storage::Bgra8 {
        filter_bytes(source, from, destination, to, axes);
    } else {
        let (used, columns) = x.taps(is_linear);
        for sample in 0..destination.extent().samples {
            let read = |row, colors: &mut [Rgba]| {
                if resolves && decodes {
                    source.read_resolved_linear_colors([used.start, row, from], colors);
                } else if resolves {
                    source.read_resolved_colors([used.start, row, from], colors);
                } else {
                    source.read_colors([used.start, row, from + sample % source.extent().samples], colors);
                    if decodes {
                        srgb::decode_colors(colors);
                    }
                }
            };
            workers::for_each_item(bands(destination, to + sample, [x, y]), |mut band| {
                let [mut lower, mut upper, mut colors] =
                    [used.len(), used.len(), columns.len()].map(|n| vec![[0.0; 4]; n]);
                for row in band.rows.clone() {
                    let ([below, above], up) = y.neighbours(y.pixels.start + row, is_linear);
                    read(below, &mut lower);
                    if up != 0.0 {
                        read(above, &mut upper);
                        lower.iter_mut().zip(&upper).for_each(|(lower, &upper)| *lower = mix(*lower, upper, up));
                    }
                    for (color, &([left, right], across)) in colors.iter_mut().zip(&columns) {
                        *color = mix(lower[left], lower[right], across);
                    }
                    if encodes {
                        srgb::encode_colors(&mut colors);
                    }
                    band.write_colors(row, &colors, [true; 4]);
                }
            });
        }
    }
}

/// Scales packed colours with the linear filter: first between two rows, then along the result.
fn filter_bytes(source: &Image, from: usize, destination: &mut Image, to: usize, [x, y]: &[Axis; 2]) {
    let (used, taps) = x.taps(true);
    let in_256ths = |weight: f32| (weight * 256.0 + 0.5) as u32;
    let weights: Vec<_> = taps.iter().map(|&(_, across)| in_256ths(across)).collect();
    workers::for_each_item(bands(destination, to, [x, y]), |mut band| {
        let (mut line, mut rights) = (vec![0; used.len()], vec![0; taps.len()]);
        for row in band.rows.clone() {
            let (rows, up) = y.neighbours(y.pixels.start + row, true);
            let ([lower, upper], up) = (rows.map(|row| &source.row(0, from, row)[used.clone()]), in_256ths(up));
            let [out, ..] = band.row_mut(row);
            dispatch!(_simd => {
                for (word, (&lower, &upper)) in line.iter_mut().zip(lower.iter().zip(upper)) {
                    *word = mix_bytes(lower, upper, up);
                }
                for ((left, right), (columns, _)) in out.iter_mut().zip(&mut rights).zip(&taps) {
                    (*left, *right) = (line[columns[0]], line[columns[1]]);
                }
                for (word, (&right, &across)) in out.iter_mut().zip(rights.iter().zip(&weights)) {
                    *word = mix_bytes(*word, right, across);
                }
            });
        }
    });
}

/// Mixes each byte of two words. The second's weight is in 256ths.
#[inline(always)]
fn mix_bytes(first: u32, second: u32, weight: u32) -> u32 {
    let even = (first & EVEN_BYTES) * (256 - weight) + (second & EVEN_BYTES) * weight + 0x80_0080;
    let odd = (first >> 8 & EVEN_BYTES) * (256 - weight) + (second >> 8 & EVEN_BYTES) * weight + 0x80_0080;
    even >> 8 & EVEN_BYTES | odd & !EVEN_BYTES
}

pub fn mix(first: Rgba, second: Rgba, weight: f32) -> Rgba {
    if weight == 0.0 { first } else { [0, 1, 2, 3].map(|i| first[i] + (second[i] - first[i]) * weight) }
}

/// The rounded mean of each byte of four words.
#[inline(always)]
pub fn mean_of_bytes([a, b, c, d]: [u32; 4]) -> u32 {
    let even = (a & EVEN_BYTES) + (b & EVEN_BYTES) + (c & EVEN_BYTES) + (d & EVEN_BYTES) + 0x2_0002;
    let odd = (a >> 8 & EVEN_BYTES) + (b >> 8 & EVEN_BYTES) + (c >> 8 & EVEN_BYTES) + (d >> 8 & EVEN_BYTES) + 0x2_0002;
    even >> 2 & EVEN_BYTES | odd << 6 & !EVEN_BYTES
}

/// One word for each pixel of a row from `[x, y]` on: the mean of a colour's samples, or else the first sample.
pub fn resolve_row(image: &Image, plane: usize, [x, y]: [usize; 2], out: &mut [u32]) {
    let (samples, length) = (image.extent().samples, out.len());
    let rows = [0, 1, 2, 3].map(|sample| &image.row(plane, sample % samples, y)[x..][..length]);
    match image.format().storage() {
        Storage::Bgra8 if samples > 1 => dispatch!(_simd => resolve_bytes(image, [x, y], rows, out)),
        Storage::Float if samples > 1 => {
            let mean = |i: usize| rows.map(|row| f64::from(f32::from_bits(row[i]))).iter().sum::<f64>() / 4.0;
            out.iter_mut().enumerate().for_each(|(i, word)| *word = (mean(i) as f32).to_bits());
        }
        _ => out.copy_from_slice(rows[0]),
    }
}

/// Goes tile by tile, since the samples of one that is only cleared need not be read.
#[inline(always)]
fn resolve_bytes(image: &Image, [x, y]: [usize; 2], [a, b, c, d]: [&[u32]; 4], out: &mut [u32]) {
    let mut start = 0;
    while start < out.len() {
        let column = (x + start) / TILE;
        let end = out.len().min((column + 1) * TILE - x);
        if let Some(word) = image.uniform_tile(column, y / TILE) {
            out[start..end].fill(word);
        } else {
            let samples = a[start..end].iter().zip(&b[start..end]).zip(&c[start..end]).zip(&d[start..end]);
            for (word, (((&a, &b), &c), &d)) in out[start..end].iter_mut().zip(samples) {
                *word = mean_of_bytes([a, b, c, d]);
            }
        }
        start = end;
    }
}
