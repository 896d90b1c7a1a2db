//! Converts one row between client memory and numbers, for every format and type.
//!
//! Each conversion is a few plain loops over the row, with the type decided outside them, so that they vectorise.

use super::layout::{Element, LUMINANCE, Layout};
use crate::image::Rgba;
use crate::image::colors::{CHUNK, padded, store};
use crate::image::format::Swizzle;
use crate::simd::{self, LANES, dispatch, each, f32x8, i32x8, u32x8};
use fearless_simd::prelude::*;
use half::f16;

/// Fills `values` from the row's elements, each of which `convert` gets as a word.
#[inline(always)]
fn read<T>(layout: &Layout, row: &[u8], values: &mut [T], convert: impl Fn(u32) -> T) {
    #[inline(always)]
    fn all<const N: usize, T>(row: &[u8], values: &mut [T], convert: impl Fn([u8; N]) -> T) {
        values.iter_mut().zip(row.as_chunks().0).for_each(|(value, &bytes)| *value = convert(bytes));
    }
    match (layout.format.element.bytes(), layout.swaps_bytes) {
        (1, _) => all(row, values, |[byte]| convert(byte.into())),
        (2, false) => all(row, values, |bytes| convert(u16::from_ne_bytes(bytes).into())),
        (2, true) => all(row, values, |bytes| convert(u16::from_ne_bytes(bytes).swap_bytes().into())),
        (_, false) => all(row, values, |bytes| convert(u32::from_ne_bytes(bytes))),
        (_, true) => all(row, values, |bytes| convert(u32::from_ne_bytes(bytes).swap_bytes())),
    }
}

/// Stores the low bytes of each word as an element.
fn write(layout: &Layout, row: &mut [u8], words: &[u32]) {
    #[inline(always)]
    fn all<const N: usize>(row: &mut [u8], words: &[u32], convert: impl Fn(u32) -> [u8; N]) {
        row.as_chunks_mut().0.iter_mut().zip(words).for_each(|(bytes, &word)| *bytes = convert(word));
    }
    match (layout.format.element.bytes(), layout.swaps_bytes) {
        (1, _) => all(row, words, |word| [word as u8]),
        (2, false) => all(row, words, |word| (word as u16).to_ne_bytes()),
        (2, true) => all(row, words, |word| (word as u16).swap_bytes().to_ne_bytes()),
        (_, false) => all(row, words, u32::to_ne_bytes),
        (_, true) => all(row, words, |word| word.swap_bytes().to_ne_bytes()),
    }
}

/// Writes so many pixels. `encode` gets the first pixel of each chunk and room for its elements.
fn write_chunks(layout: &Layout, row: &mut [u8], pixels: usize, mut encode: impl FnMut(usize, &mut [u32])) {
    let pixel_bytes = layout.format.pixel_bits() / 8;
    let (elements, mut words) = (pixel_bytes / layout.format.element.bytes(), [0; 4 * CHUNK]);
    for first in (0..pixels).step_by(CHUNK) {
        let words = &mut words[..CHUNK.min(pixels - first) * elements];
        encode(first, words);
        write(layout, &mut row[first * pixel_bytes..], words);
    }
}

fn largest(bits: u32) -> u32 {
    u32::MAX >> (32 - bits)
}

/// The low bits of the nearest integer, for a magnitude below 2^51.
#[inline(always)]
pub fn nearest(value: f64) -> u32 {
    // Adding 1.5 * 2^52 leaves the rounded integer in the low bits of the significand.
    (value + 6_755_399_441_055_744.0).to_bits() as u32
}

/// Clamps to [0, 1]; NaN becomes 0.
#[inline(always)]
pub fn saturate(value: f64) -> f64 {
    let positive = if value > 0.0 { value } else { 0.0 };
    if positive < 1.0 { positive } else { 1.0 }
}

#[inline(always)]
fn to_fixed(value: f64, one: f64) -> u32 {
    nearest(saturate(value) * one)
}

impl Element {
    /// What stands for 1.
    fn one(self) -> f64 {
        match self {
            Self::Unsigned(bytes) => largest(8 * bytes as u32).into(),
            Self::Signed(bytes) => largest(8 * bytes as u32 - 1).into(),
            _ => 1.0,
        }
    }

    /// Encodes components or depths, for a type that is not packed.
    #[inline(always)]
    fn encode_fractions<T: Copy + Into<f64>>(self, values: &[T], words: &mut [u32]) {
        let (pairs, one) = (words.iter_mut().zip(values.iter().map(|&value| value.into())), self.one());
        match self {
            Self::Half => pairs.for_each(|(word, value)| *word = f16::from_f32(value as f32).to_bits().into()),
            Self::Float => pairs.for_each(|(word, value)| *word = (value as f32).to_bits()),
            Self::Signed(_) => {
                pairs.for_each(|(word, value)| *word = to_fixed(value, one).wrapping_sub(to_fixed(-value, one)))
            }
            _ => pairs.for_each(|(word, value)| *word = to_fixed(value, one)),
        }
    }
}

/// Reads elements that are not packed: as they are if `one` is 1, else as fractions of it that are at least -1.
#[inline(always)]
fn read_numbers<T>(layout: &Layout, row: &[u8], values: &mut [T], one: f64, convert: impl Fn(f64) -> T) {
    match layout.format.element {
        Element::Signed(bytes) => {
            let (unused, least) = (32 - 8 * bytes, if one == 1.0 { f64::MIN } else { -one });
            read(layout, row, values, |word| convert(f64::from((word << unused) as i32 >> unused).max(least) / one));
        }
        Element::Half => read(layout, row, values, |word| convert(f16::from_bits(word as u16).to_f32().into())),
        Element::Float => read(layout, row, values, |word| convert(f32::from_bits(word).into())),
        _ => read(layout, row, values, |word| convert(f64::from(word) / one)),
    }
}

pub fn unpack_colors(layout: &Layout, row: &[u8], colors: &mut [Rgba]) {
    let (element, count, swizzle) = (layout.format.element, layout.format.components.len(), layout.format.to_color());
    if swizzle == Swizzle::IDENTITY && !matches!(element, Element::Packed { .. }) {
        return read_numbers(layout, row, colors.as_flattened_mut(), element.one(), |value| value as f32);
    }
    let mut words = [0; 4 * CHUNK];
    for (bytes, colors) in row.chunks(CHUNK * layout.format.pixel_bits() / 8).zip(colors.chunks_mut(CHUNK)) {
        if let Element::Packed { fields, .. } = element {
            read(layout, bytes, &mut words[..colors.len()], |word| word);
            dispatch!(simd => split_fields(simd, &words, fields, swizzle, colors));
        } else {
            let values = bytemuck::cast_slice_mut(&mut words);
            read_numbers(layout, bytes, &mut values[..colors.len() * count], element.one(), |value| value as f32);
            dispatch!(simd => spread(simd, values, count, swizzle, colors));
        }
    }
}

#[inline(always)]
fn split_fields<S: Simd>(simd: S, words: &[u32], fields: [(u32, u32); 4], swizzle: Swizzle, colors: &mut [Rgba]) {
    let masks = each!(i in 4 => largest(fields[i].0.max(1)));
    for start in (0..colors.len()).step_by(LANES) {
        let words = u32x8::simd_from(simd, padded(&words[start..]));
        let parts: [i32x8<S>; 4] = each!(i in 4 => (words >> fields[i].1 & masks[i]).bitcast());
        let components = each!(i in 4 => parts[i].to_float::<f32x8<S>>() / masks[i] as f32);
        store_swizzled(simd, components, swizzle, &mut colors[start..]);
    }
}

/// Makes colours of pixels that have `count` components. `values` has room for a whole chunk of four each.
#[inline(always)]
fn spread<S: Simd>(simd: S, values: &[f32], count: usize, swizzle: Swizzle, colors: &mut [Rgba]) {
    for start in (0..colors.len()).step_by(LANES) {
        let records = each!(lane in 8 => *values[(start + lane) * count..].first_chunk().expect("there is room"));
        store_swizzled(simd, simd::from_records(simd, records), swizzle, &mut colors[start..]);
    }
}

#[inline(always)]
fn store_swizzled<S: Simd>(simd: S, components: [f32x8<S>; 4], swizzle: Swizzle, colors: &mut [Rgba]) {
    store(simd::to_records(swizzle.apply(components, simd::splat(simd, 0.0), simd::splat(simd, 1.0))), colors);
}

pub fn pack_colors(layout: &Layout, row: &mut [u8], colors: &[Rgba]) {
    let (components, mut values) = (layout.format.components, [0.0; 4 * CHUNK]);
    write_chunks(layout, row, colors.len(), |first, words| {
        let colors = &colors[first..colors.len().min(first + CHUNK)];
        let values = &mut values[..colors.len() * components.len()];
        if components == [0, 1, 2, 3] {
            values.copy_from_slice(colors.as_flattened());
        } else {
            for (index, &channel) in components.iter().enumerate() {
                let pairs = values.chunks_exact_mut(components.len()).zip(colors);
                if channel == LUMINANCE && layout.sums_luminance {
                    pairs.for_each(|(pixel, color)| pixel[index] = color[0] + color[1] + color[2]);
                } else {
                    pairs.for_each(|(pixel, color)| pixel[index] = color[channel % LUMINANCE]);
                }
            }
        }
        if layout.clamps {
            values.iter_mut().for_each(|value| *value = value.clamp(0.0, 1.0));
        }
        let Element::Packed { fields, .. } = layout.format.element else {
            return layout.format.element.encode_fractions(values, words);
        };
        words.fill(0);
        for (index, &(size, shift)) in fields.iter().enumerate().take(components.len()) {
            for (word, pixel) in words.iter_mut().zip(values.chunks_exact(components.len())) {
                *word |= to_fixed(pixel[index].into(), largest(size).into()) << shift;
            }
        }
    });
}

/// Packs whole numbers, each clamped to what the type can hold.
pub fn pack_counts(layout: &Layout, row: &mut [u8], counts: &[[u32; 4]]) {
    let (element, components) = (layout.format.element, layout.format.components);
    write_chunks(layout, row, counts.len(), |first, words| {
        let count = |pixel: usize, index: usize| counts[first + pixel][components[index] % LUMINANCE];
        for (position, word) in words.iter_mut().enumerate() {
            *word = if let Element::Packed { fields, .. } = element {
                let field = |index: usize| count(position, index).min(largest(fields[index].0)) << fields[index].1;
                (0..components.len()).map(field).sum()
            } else {
                let count = count(position / components.len(), position % components.len());
                whole_number(element, count).unwrap_or(count.min(element.one() as u32))
            };
        }
    });
}

/// The bits of a whole number, if the type is a float.
fn whole_number(element: Element, number: u32) -> Option<u32> {
    match element {
        Element::Half => Some(f16::from_f32(number as f32).to_bits().into()),
        Element::Float => Some((number as f32).to_bits()),
        _ => None,
    }
}

/// The byte of a bitmap's row that holds a pixel, and the pixel's bit in it.
fn locate_bit(layout: &Layout, pixel: usize) -> (usize, u8) {
    let bit = layout.first_bit + pixel;
    (bit / 8, if layout.lsb_first { 1 << (bit % 8) } else { 0x80 >> (bit % 8) })
}

pub fn unpack_indices(layout: &Layout, row: &[u8], indices: &mut [u32]) {
    if layout.format.element != Element::Bit {
        return read_numbers(layout, row, indices, 1.0, |index| index as i64 as u32);
    }
    for (pixel, index) in indices.iter_mut().enumerate() {
        let (byte, bit) = locate_bit(layout, pixel);
        *index = u32::from(row[byte] & bit != 0);
    }
}

/// Packs the lowest bit of each index.
pub fn pack_bits(layout: &Layout, row: &mut [u8], indices: &[u32]) {
    for (pixel, index) in indices.iter().enumerate() {
        let (byte, bit) = locate_bit(layout, pixel);
        row[byte] = if index & 1 == 0 { row[byte] & !bit } else { row[byte] | bit };
    }
}

/// Either list may be empty.
pub fn unpack_depth_stencil(layout: &Layout, row: &[u8], depths: &mut [f64], stencils: &mut [u32]) {
    match layout.format.element {
        Element::Depth24Stencil8 => {
            read(layout, row, depths, |word| f64::from(word >> 8) / f64::from(largest(24)));
            read(layout, row, stencils, |word| word & 0xFF);
        }
        Element::Depth32FStencil8 => {
            let pixels = row.chunks_exact(8).map(|bytes| {
                let mut words = [0; 2];
                read(layout, bytes, &mut words, |word| word);
                words
            });
            depths.iter_mut().zip(pixels.clone()).for_each(|(depth, [word, _])| *depth = f32::from_bits(word).into());
            stencils.iter_mut().zip(pixels).for_each(|(stencil, [_, word])| *stencil = word & 0xFF);
        }
        element => {
            read_numbers(layout, row, depths, element.one(), |depth| depth);
            unpack_indices(layout, row, stencils);
        }
    }
}

/// The lists that the format lacks are empty.
pub fn pack_depth_stencil(layout: &Layout, row: &mut [u8], depths: &[f64], stencils: &[u32]) {
    let element = layout.format.element;
    if element == Element::Bit {
        return pack_bits(layout, row, stencils);
    }
    write_chunks(layout, row, depths.len().max(stencils.len()), |first, words| {
        let (depths, stencils) = (depths.get(first..).unwrap_or_default(), stencils.get(first..).unwrap_or_default());
        match element {
            Element::Depth24Stencil8 => {
                for (word, (&depth, stencil)) in words.iter_mut().zip(depths.iter().zip(stencils)) {
                    *word = to_fixed(depth, largest(24).into()) << 8 | stencil & 0xFF;
                }
            }
            Element::Depth32FStencil8 => {
                for (pair, (&depth, stencil)) in words.as_chunks_mut().0.iter_mut().zip(depths.iter().zip(stencils)) {
                    *pair = [(depth as f32).to_bits(), stencil & 0xFF];
                }
            }
            _ => {
                element.encode_fractions(depths, words);
                let encode = |stencil| whole_number(element, stencil).unwrap_or(stencil & element.one() as u32);
                words.iter_mut().zip(stencils).for_each(|(word, &stencil)| *word = encode(stencil));
            }
        }
    });
}
