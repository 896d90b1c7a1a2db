//! Converts one row between client memory and numbers, for every format and type.
//!
//! Each conversion is a few plain loops over the row, with the type decided outside them, so that they vectorise.

use super::layout::{Element, Field, LUMINANCE, Layout, red_for_luminance};
use crate::image::format::{Format, Swizzle};
use crate::image::{IntegerRgba, Rgba, SPAN};
use crate::simd::{self, LANES, dispatch, each, f32x8, i32x8, u32x8};
use fearless_simd::prelude::*;
use half::f16;

/// The most elements of the pixels that are converted at a time.
const SPAN_ELEMENTS: usize = 4 * SPAN;

/// Fills `values` from the row's elements, each of which `convert` gets as a word.
#[inline(always)]
fn read<T>(layout: &Layout, row: &[u8], values: &mut [T], convert: impl Fn(u32) -> T) {
    #[inline(always)]
    fn all<const N: usize, T>(row: &[u8], values: &mut [T], convert: impl Fn([u8; N]) -> T) {
        for (value, &bytes) in values.iter_mut().zip(row.as_chunks().0) {
            *value = convert(bytes);
        }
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
        for (bytes, &word) in row.as_chunks_mut().0.iter_mut().zip(words) {
            *bytes = convert(word);
        }
    }
    match (layout.format.element.bytes(), layout.swaps_bytes) {
        (1, _) => all(row, words, |word| [word as u8]),
        (2, false) => all(row, words, |word| (word as u16).to_ne_bytes()),
        (2, true) => all(row, words, |word| (word as u16).swap_bytes().to_ne_bytes()),
        (_, false) => all(row, words, u32::to_ne_bytes),
        (_, true) => all(row, words, |word| word.swap_bytes().to_ne_bytes()),
    }
}

/// Writes so many pixels. `encode` gets the first pixel of each span and room for its elements.
fn write_spans(layout: &Layout, row: &mut [u8], pixels: usize, mut encode: impl FnMut(usize, &mut [u32])) {
    let pixel_bytes = layout.format.pixel_bits() / 8;
    let elements = pixel_bytes / layout.format.element.bytes();
    let mut words = [0; SPAN_ELEMENTS];
    for first in (0..pixels).step_by(SPAN) {
        let words = &mut words[..SPAN.min(pixels - first) * elements];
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
        let one = self.one();
        match self {
            Self::Half => encode_each(values, words, |value| f16::from_f32(value as f32).to_bits().into()),
            Self::Float => encode_each(values, words, |value| (value as f32).to_bits()),
            Self::Signed(_) => {
                encode_each(values, words, |value| to_fixed(value, one).wrapping_sub(to_fixed(-value, one)))
            }
            _ => encode_each(values, words, |value| to_fixed(value, one)),
        }
    }
}

#[inline(always)]
fn encode_each<T: Copy + Into<f64>>(values: &[T], words: &mut [u32], encode: impl Fn(f64) -> u32) {
    for (word, &value) in words.iter_mut().zip(values) {
        *word = encode(value.into());
    }
}

/// Reads elements that are not packed: as they are if `one` is 1, else as fractions of it that are at least -1.
#[inline(always)]
fn read_numbers<T>(layout: &Layout, row: &[u8], values: &mut [T], one: f64, convert: impl Fn(f64) -> T) {
    match layout.format.element {
        Element::Signed(bytes) => {
            let unused_bits = 32 - 8 * bytes;
            let extend_sign = |word: u32| (word << unused_bits) as i32 >> unused_bits;
            let least = if one == 1.0 { f64::MIN } else { -one };
            read(layout, row, values, |word| convert(f64::from(extend_sign(word)).max(least) / one));
        }
        Element::Half => read(layout, row, values, |word| convert(f16::from_bits(word as u16).to_f32().into())),
        Element::Float => read(layout, row, values, |word| convert(f32::from_bits(word).into())),
        _ => read(layout, row, values, |word| convert(f64::from(word) / one)),
    }
}

pub fn unpack_colors(layout: &Layout, row: &[u8], colors: &mut [Rgba]) {
    let element = layout.format.element;
    let count = layout.format.components.len();
    let swizzle = layout.format.to_color();
    if swizzle == Swizzle::IDENTITY && !matches!(element, Element::Packed { .. }) {
        return read_numbers(layout, row, colors.as_flattened_mut(), element.one(), |value| value as f32);
    }
    let mut words = [0; SPAN_ELEMENTS];
    for (bytes, colors) in row.chunks(SPAN * layout.format.pixel_bits() / 8).zip(colors.chunks_mut(SPAN)) {
        if let Element::Packed { fields, .. } = element {
            read(layout, bytes, &mut words[..colors.len()], |word| word);
            dispatch!(simd => split_fields(simd, &words, fields, swizzle, colors));
        } else if let Element::PackedFloats(format) = element {
            read(layout, bytes, &mut words[..colors.len()], |word| word);
            format.decode_row(bytemuck::cast_slice(&words), colors);
        } else {
            let values = bytemuck::cast_slice_mut(&mut words);
            read_numbers(layout, bytes, &mut values[..colors.len() * count], element.one(), |value| value as f32);
            dispatch!(simd => spread(simd, values, count, swizzle, colors));
        }
    }
}

/// Makes colours of packed pixels. `words` has room for a whole span.
#[inline(always)]
fn split_fields<S: Simd>(simd: S, words: &[u32], fields: [Field; 4], swizzle: Swizzle, colors: &mut [Rgba]) {
    let masks = each!(i in 4 => largest(fields[i].bits.max(1)));
    for (words, colors) in words.as_chunks::<LANES>().0.iter().zip(colors.chunks_mut(LANES)) {
        let words = u32x8::simd_from(simd, *words);
        let parts: [i32x8<S>; 4] = each!(i in 4 => (words >> fields[i].shift & masks[i]).bitcast());
        let components = each!(i in 4 => parts[i].to_float::<f32x8<S>>() / masks[i] as f32);
        store_swizzled(simd, components, swizzle, colors);
    }
}

/// Makes colours of pixels that have `count` components. `values` has room for a whole span of four each.
#[inline(always)]
fn spread<S: Simd>(simd: S, values: &[f32], count: usize, swizzle: Swizzle, colors: &mut [Rgba]) {
    for start in (0..colors.len()).step_by(LANES) {
        let records = each!(lane in 8 => *values[(start + lane) * count..].first_chunk().expect("there is room"));
        store_swizzled(simd, simd::from_records(simd, records), swizzle, &mut colors[start..]);
    }
}

/// Stores eight colours, or as many as there is room for.
#[inline(always)]
fn store_swizzled<S: Simd>(simd: S, components: [f32x8<S>; 4], swizzle: Swizzle, colors: &mut [Rgba]) {
    let swizzled = swizzle.apply(components, simd::splat(simd, 0.0), simd::splat(simd, 1.0));
    simd::store_truncated(simd::to_records(swizzled), colors);
}

pub fn pack_colors(layout: &Layout, row: &mut [u8], colors: &[Rgba]) {
    let count = layout.format.components.len();
    let mut values = [0.0; SPAN_ELEMENTS];
    write_spans(layout, row, colors.len(), |first, words| {
        let colors = &colors[first..colors.len().min(first + SPAN)];
        let values = &mut values[..colors.len() * count];
        pick_components(layout, colors, values);
        if layout.clamps {
            for value in values.iter_mut() {
                *value = value.clamp(0.0, 1.0);
            }
        }
        match layout.format.element {
            Element::Packed { fields, .. } => join_fields(values, &fields[..count], words),
            Element::PackedFloats(format) => join_floats(values, format, words),
            element => element.encode_fractions(values, words),
        }
    });
}

/// Fills `values` with the components that the format has, pixel after pixel.
fn pick_components(layout: &Layout, colors: &[Rgba], values: &mut [f32]) {
    let components = layout.format.components;
    if components == [0, 1, 2, 3] {
        values.copy_from_slice(colors.as_flattened());
        return;
    }
    for (index, &channel) in components.iter().enumerate() {
        let pixels = values.chunks_exact_mut(components.len()).zip(colors);
        if channel == LUMINANCE && layout.sums_luminance {
            pixels.for_each(|(pixel, color)| pixel[index] = color[0] + color[1] + color[2]);
        } else {
            pixels.for_each(|(pixel, color)| pixel[index] = color[red_for_luminance(channel)]);
        }
    }
}

/// Makes a word of each pixel, which has a value for each field.
fn join_fields(values: &[f32], fields: &[Field], words: &mut [u32]) {
    words.fill(0);
    for (index, field) in fields.iter().enumerate() {
        for (word, pixel) in words.iter_mut().zip(values.chunks_exact(fields.len())) {
            *word |= to_fixed(pixel[index].into(), largest(field.bits).into()) << field.shift;
        }
    }
}

/// Makes a texel of each pixel, which has three values. There is at most a span of them.
fn join_floats(values: &[f32], format: &Format, words: &mut [u32]) {
    let mut colors = [[0.0; 4]; SPAN];
    for (color, &[red, green, blue]) in colors.iter_mut().zip(values.as_chunks().0) {
        *color = [red, green, blue, 1.0];
    }
    format.encode_row(&colors[..words.len()], bytemuck::cast_slice_mut(words), [true; 4]);
}

/// For a type that holds integers.
pub fn unpack_integers(layout: &Layout, row: &[u8], colors: &mut [IntegerRgba]) {
    let count = layout.format.components.len();
    let swizzle = layout.format.to_color();
    let mut values = [0; SPAN_ELEMENTS];
    for (bytes, colors) in row.chunks(SPAN * layout.format.pixel_bits() / 8).zip(colors.chunks_mut(SPAN)) {
        if let Element::Packed { fields, .. } = layout.format.element {
            let field = |word: u32, field: Field| i64::from(word >> field.shift & largest(field.bits.max(1)));
            read(layout, bytes, colors, |word| swizzle.apply(fields.map(|part| field(word, part)), 0, 1));
            continue;
        }
        read_numbers(layout, bytes, &mut values[..colors.len() * count], 1.0, |value| value as i64);
        for (pixel, color) in colors.iter_mut().enumerate() {
            *color = swizzle.apply(*values[pixel * count..].first_chunk().expect("there is room"), 0, 1);
        }
    }
}

/// Packs whole numbers, each clamped to what the type can hold.
pub fn pack_integers(layout: &Layout, row: &mut [u8], colors: &[IntegerRgba]) {
    let element = layout.format.element;
    if matches!(element, Element::Half | Element::Float | Element::PackedFloats(_)) {
        let floats: Vec<Rgba> = colors.iter().map(|color| color.map(|value| value as f32)).collect();
        pack_colors(layout, row, &floats);
        return;
    }
    let components = layout.format.components;
    let component = |color: &IntegerRgba, index: usize| match components[index] {
        LUMINANCE if layout.sums_luminance => color[0] + color[1] + color[2],
        channel => color[red_for_luminance(channel)],
    };
    write_spans(layout, row, colors.len(), |first, words| {
        if let Element::Packed { fields, .. } = element {
            for (word, color) in words.iter_mut().zip(&colors[first..]) {
                let clamped = |index: usize| component(color, index).clamp(0, largest(fields[index].bits).into());
                *word = (0..components.len()).map(|index| (clamped(index) as u32) << fields[index].shift).sum();
            }
            return;
        }
        let greatest = element.one() as i64;
        let least = if matches!(element, Element::Signed(_)) { -greatest - 1 } else { 0 };
        for (pixel, color) in words.chunks_exact_mut(components.len()).zip(&colors[first..]) {
            for (index, word) in pixel.iter_mut().enumerate() {
                *word = component(color, index).clamp(least, greatest) as u32;
            }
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
    if layout.format.element == Element::Bit {
        unpack_bits(layout, row, indices);
    } else {
        read_numbers(layout, row, indices, 1.0, |index| index as i64 as u32);
    }
}

/// Gives each pixel 0 or 1.
pub fn unpack_bits<T: From<bool>>(layout: &Layout, row: &[u8], pixels: &mut [T]) {
    for (x, pixel) in pixels.iter_mut().enumerate() {
        let (byte, bit) = locate_bit(layout, x);
        *pixel = T::from(row[byte] & bit != 0);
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
            for (depth, [word, _]) in depths.iter_mut().zip(pixels.clone()) {
                *depth = f32::from_bits(word).into();
            }
            for (stencil, [_, word]) in stencils.iter_mut().zip(pixels) {
                *stencil = word & 0xFF;
            }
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
    write_spans(layout, row, depths.len().max(stencils.len()), |first, words| {
        let depths = depths.get(first..).unwrap_or_default();
        let stencils = stencils.get(first..).unwrap_or_default();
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
                for (word, &stencil) in words.iter_mut().zip(stencils) {
                    *word = whole_number(element, stencil).unwrap_or(stencil & element.one() as u32);
                }
            }
        }
    });
}
