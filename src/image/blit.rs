//! Copies between images: scaled, filtered, or from four samples to one.

use super::bands::Band;
use super::byte_color::mix_bytes;
use super::format::{Aspect, BaseFormat, Format};
use super::texel::{Texel, TexelBits, with_texel_type};
use super::{Image, Location, Rgba, srgb};
use crate::simd::dispatch;
use crate::workers;
use std::ops::Range;

/// How one axis of a destination maps onto a source.
#[derive(Clone)]
pub struct AxisMap {
    /// The destination's pixels that are written.
    pub pixels: Range<usize>,
    /// The edges that meet, in the source and in the destination.
    from: [f64; 2],
    to: [f64; 2],
    /// Source pixels to a destination pixel.
    scale: f64,
    source_size: usize,
}

/// The two source pixels around a point, and the weight of the second.
#[derive(Clone, Copy)]
pub struct Tap {
    pub first: usize,
    pub second: usize,
    pub weight: f32,
}

impl AxisMap {
    /// Maps `to` onto `from`, for the pixels of `limits` whose centres lie in `to` and map into the source.
    pub fn new(from: [f64; 2], to: [f64; 2], limits: Range<usize>, source_size: usize) -> Self {
        let scale = (from[1] - from[0]) / (to[1] - to[0]);
        let mut map = Self { pixels: 0..0, from, to, scale, source_size };
        let covered = to[0].min(to[1])..to[0].max(to[1]);
        let mut written = limits.filter(|&pixel| {
            let is_in_source = (0.0..source_size as f64).contains(&map.source(pixel));
            scale != 0.0 && covered.contains(&(pixel as f64 + 0.5)) && is_in_source
        });
        if let Some(first) = written.next() {
            let last = written.next_back().unwrap_or(first);
            map.pixels = first..last + 1;
        }
        map
    }

    /// Where the centre of a destination pixel lies in the source.
    fn source(&self, pixel: usize) -> f64 {
        // Dividing last keeps a centre that lies on the edge between two source pixels exactly there.
        let Self { from, to, .. } = self;
        from[0] + (pixel as f64 + 0.5 - to[0]) * (from[1] - from[0]) / (to[1] - to[0])
    }

    fn nearest(&self, pixel: usize) -> usize {
        self.source(pixel) as usize
    }

    fn tap(&self, pixel: usize, is_linear: bool) -> Tap {
        let position = if is_linear { (self.source(pixel) - 0.5).max(0.0) } else { self.nearest(pixel) as f64 };
        let first = position as usize;
        Tap { first, second: (first + 1).min(self.source_size - 1), weight: (position - first as f64) as f32 }
    }

    /// The source pixels that are read, and each destination pixel's tap, counted from the first of those.
    fn taps(&self, is_linear: bool) -> (Range<usize>, Vec<Tap>) {
        let mut taps: Vec<_> = self.pixels.clone().map(|pixel| self.tap(pixel, is_linear)).collect();
        let start = taps.iter().map(|tap| tap.first).min().unwrap_or(0);
        let end = taps.iter().map(|tap| tap.second + 1).max().unwrap_or(0);
        for tap in &mut taps {
            tap.first -= start;
            tap.second -= start;
        }
        (start..end, taps)
    }
}

/// A copy from a layer of one image to a layer of another.
pub struct Blit<'a> {
    pub source: &'a Image,
    pub source_layer: usize,
    pub destination_layer: usize,
    pub columns: &'a AxisMap,
    pub rows: &'a AxisMap,
}

/// What happens to colours on the way.
#[derive(Clone, Copy)]
pub struct ColorOptions {
    pub is_linear: bool,
    /// Whether the colours of sRGB images are made linear.
    pub converts_srgb: bool,
}

impl Blit<'_> {
    /// Copies the bits of `mask` from the nearest texels, which both images store alike. One sample goes to all; of
    /// four, the first goes to one.
    pub fn copy_texels(&self, destination: &mut Image, aspect: Aspect, mask: Texel) {
        let texels = self.source.texels(aspect);
        let columns: Vec<_> = self.columns.pixels.clone().map(|pixel| self.columns.nearest(pixel)).collect();
        let is_run = columns.windows(2).all(|pair| pair[1] == pair[0] + 1);
        for sample in 0..destination.extent().samples {
            self.for_each_band(destination, sample, &|mut band| {
                for y in band.rows.clone() {
                    let from = self.source_row(self.rows.nearest(self.rows.pixels.start + y), sample);
                    with_texel_type!(texels.strides().texel_bytes, T in [u8, u16, u32, u64, u128] => {
                        copy_row::<T>(texels.row(from), &columns, is_run, mask, band.row_mut(aspect, y));
                    });
                }
            });
        }
    }

    /// Copies colours, converting and filtering as needed. A multisampled source is not scaled, and integers are not
    /// filtered.
    pub fn copy_colors(&self, destination: &mut Image, options: ColorOptions) {
        let read = *self.source.format();
        let written = *destination.format();
        let filters = options.is_linear && (self.columns.scale.abs() != 1.0 || self.rows.scale.abs() != 1.0);
        let resolves = self.source.extent().samples > destination.extent().samples && !read.is_integer();
        let decodes = options.converts_srgb && read.is_srgb();
        let encodes = options.converts_srgb && written.is_srgb();

        let is_alike = holds_texels_of(&written, &read) && decodes == encodes;
        let can_mix_bytes = is_alike && read.has_byte_colors() && !decodes;
        if is_alike && !resolves && !filters {
            self.copy_texels(destination, Aspect::Color, Texel::MAX);
        } else if can_mix_bytes && resolves && self.columns.scale == 1.0 {
            self.resolve_bytes(destination);
        } else if can_mix_bytes && filters {
            let texel_bytes = read.texel_bytes(Aspect::Color);
            with_texel_type!(texel_bytes, T in [u8, u16, u32] => self.filter_bytes::<T>(destination));
        } else {
            self.copy_as_floats(destination, filters, decodes, encodes);
        }
    }

    /// The start of the source's row that goes to a sample of the destination.
    fn source_row(&self, y: usize, sample: usize) -> Location {
        Location::at(0, y).in_layer(self.source_layer).in_sample(sample % self.source.extent().samples)
    }

    fn for_each_band(&self, destination: &mut Image, sample: usize, work: &(dyn Fn(Band) + Sync)) {
        let corner = Location::at(self.columns.pixels.start, self.rows.pixels.start);
        let corner = corner.in_layer(self.destination_layer).in_sample(sample);
        workers::for_each_item(destination.bands(corner, [self.columns.pixels.len(), self.rows.pixels.len()]), work);
    }

    fn resolve_bytes(&self, destination: &mut Image) {
        let left = self.columns.nearest(self.columns.pixels.start);
        self.for_each_band(destination, 0, &|mut band| {
            for y in band.rows.clone() {
                let from = self.source_row(self.rows.nearest(self.rows.pixels.start + y), 0).moved(left, 0);
                self.source.resolve_byte_colors(from, band.row_mut(Aspect::Color, y));
            }
        });
    }

    /// Scales with the linear filter: first between two rows, then along the result. Each step is a loop of its own,
    /// so that the compiler makes vectors of all but the one that gathers.
    fn filter_bytes<T: TexelBits>(&self, destination: &mut Image) {
        let in_256ths = |tap: &Tap| (tap.weight * 256.0 + 0.5) as u32;
        let (used, taps) = self.columns.taps(true);
        let weights: Vec<_> = taps.iter().map(in_256ths).collect();
        let texels = self.source.texels(Aspect::Color);
        self.for_each_band(destination, 0, &|mut band| {
            let mut line = vec![T::zeroed(); used.len()];
            let mut rights = vec![T::zeroed(); taps.len()];
            for y in band.rows.clone() {
                let tap = self.rows.tap(self.rows.pixels.start + y, true);
                let lower = &texels.row::<T>(self.source_row(tap.first, 0))[used.clone()];
                let upper = &texels.row::<T>(self.source_row(tap.second, 0))[used.clone()];
                let upper_weight = in_256ths(&tap);
                let out = band.row_mut::<T>(Aspect::Color, y);
                dispatch!(_simd => {
                    for (mixed, (lower, upper)) in line.iter_mut().zip(lower.iter().zip(upper)) {
                        *mixed = T::from_word(mix_bytes(lower.word(), upper.word(), upper_weight));
                    }
                    for ((left, right), tap) in out.iter_mut().zip(&mut rights).zip(&taps) {
                        *left = line[tap.first];
                        *right = line[tap.second];
                    }
                    for (left, (right, &weight)) in out.iter_mut().zip(rights.iter().zip(&weights)) {
                        *left = T::from_word(mix_bytes(left.word(), right.word(), weight));
                    }
                });
            }
        });
    }

    fn copy_as_floats(&self, destination: &mut Image, filters: bool, decodes: bool, encodes: bool) {
        let resolves = self.source.extent().samples > destination.extent().samples;
        let (used, taps) = self.columns.taps(filters);
        let read = |y: usize, sample: usize, colors: &mut [Rgba]| {
            let from = self.source_row(y, sample).moved(used.start, 0);
            if resolves && decodes {
                self.source.read_resolved_linear_colors(from, colors);
            } else if resolves {
                self.source.read_resolved_colors(from, colors);
            } else {
                self.source.read_colors(from, colors);
                if decodes {
                    srgb::decode_colors(colors);
                }
            }
        };
        for sample in 0..destination.extent().samples {
            self.for_each_band(destination, sample, &|mut band| {
                let mut line = vec![[0.0; 4]; used.len()];
                let mut upper = line.clone();
                let mut colors = vec![[0.0; 4]; taps.len()];
                for y in band.rows.clone() {
                    let tap = self.rows.tap(self.rows.pixels.start + y, filters);
                    read(tap.first, sample, &mut line);
                    if tap.weight != 0.0 {
                        read(tap.second, sample, &mut upper);
                        for (lower, &upper) in line.iter_mut().zip(&upper) {
                            *lower = mix(*lower, upper, tap.weight);
                        }
                    }
                    for (color, tap) in colors.iter_mut().zip(&taps) {
                        *color = mix(line[tap.first], line[tap.second], tap.weight);
                    }
                    if encodes {
                        srgb::encode_colors(&mut colors);
                    }
                    band.write_colors(y, &colors, [true; 4]);
                }
            });
        }
    }
}

/// Whether the texels of `read` stand for the same numbers in `written`.
fn holds_texels_of(written: &Format, read: &Format) -> bool {
    if read.has_byte_colors() && written.has_byte_colors() {
        read.base == written.base || (read.base == BaseFormat::Rgb && written.base == BaseFormat::Rgba)
    } else {
        read.base == written.base && read.encoding == written.encoding
    }
}

/// `is_run` says that the `columns` follow each other.
fn copy_row<T: TexelBits>(row: &[T], columns: &[usize], is_run: bool, mask: Texel, out: &mut [T]) {
    if is_run && mask == Texel::MAX {
        out.copy_from_slice(&row[columns[0]..][..out.len()]);
        return;
    }
    for (texel, &column) in out.iter_mut().zip(columns) {
        *texel = texel.merged(row[column], T::truncate(mask));
    }
}

/// A weight of zero keeps `first` even beside an infinity.
pub fn mix(first: Rgba, second: Rgba, weight: f32) -> Rgba {
    if weight == 0.0 { first } else { std::array::from_fn(|i| first[i] + (second[i] - first[i]) * weight) }
}
