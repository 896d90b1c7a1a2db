//! Converts one row between client memory and numbers, for every format and type.

use super::layout::{Element, LUMINANCE, Layout};
use crate::image::Rgba;
use half::f16;

/// The word at an index, in elements of `size` bytes.
#[inline(always)]
fn word(layout: &Layout, row: &[u8], size: usize, index: usize) -> u32 {
    let bytes = &row[index * size..];
    let word = match size {
        1 => bytes[0].into(),
        2 => u16::from_ne_bytes([bytes[0], bytes[1]]).into(),
        _ => bytemuck::pod_read_unaligned(&bytes[..4]),
    };
    if layout.swaps_bytes { u32::swap_bytes(word) >> (32 - 8 * size) } else { word }
}

#[inline(always)]
fn set_word(layout: &Layout, row: &mut [u8], size: usize, index: usize, word: u32) {
    let (bytes, word) =
        (&mut row[index * size..], if layout.swaps_bytes { word.swap_bytes() >> (32 - 8 * size) } else { word });
    match size {
        1 => bytes[0] = word as u8,
        2 => bytes[..2].copy_from_slice(&(word as u16).to_ne_bytes()),
        _ => bytes[..4].copy_from_slice(&word.to_ne_bytes()),
    }
}

fn largest(bits: u32) -> u32 {
    u32::MAX >> (32 - bits)
}

fn to_fixed(value: f64, bits: u32) -> u32 {
    (value.min(1.0) * f64::from(largest(bits)) + 0.5) as u32 * u32::from(!value.is_nan())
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

    #[inline(always)]
    fn number(self, word: u32) -> f64 {
        match self {
            Self::Signed(bytes) => ((word << (32 - 8 * bytes)) as i32 >> (32 - 8 * bytes)).into(),
            Self::Half => f16::from_bits(word as u16).to_f64_const(),
            Self::Float => f32::from_bits(word).into(),
            _ => word.into(),
        }
    }

    #[inline(always)]
    fn fraction(self, word: u32) -> f64 {
        if matches!(self, Self::Signed(_)) {
            (self.number(word) / self.one()).max(-1.0)
        } else {
            self.number(word) / self.one()
        }
    }

    #[inline(always)]
    fn encode_fraction(self, value: f64) -> u32 {
        match self {
            Self::Half => f16::from_f64_const(value).to_bits().into(),
            Self::Float => (value as f32).to_bits(),
            Self::Signed(_) => libm::round(value.clamp(-1.0, 1.0) * self.one()) as i32 as u32,
            _ => to_fixed(value, 8 * self.bytes() as u32),
        }
    }
}

pub fn unpack_colors(layout: &Layout, row: &[u8], colors: &mut [Rgba]) {
    let (element, count, swizzle) = (layout.format.element, layout.format.components.len(), layout.format.to_color());
    for (pixel, color) in colors.iter_mut().enumerate() {
        let mut values = [0.0; 4];
        for (index, value) in values.iter_mut().enumerate().take(count) {
            *value = match element {
                Element::Packed { bytes, fields } => {
                    let (size, shift) = fields[index];
                    (word(layout, row, bytes, pixel) >> shift & largest(size)) as f32 / largest(size) as f32
                }
                _ => element.fraction(word(layout, row, element.bytes(), pixel * count + index)) as f32,
            };
        }
        *color = swizzle.color(values);
    }
}

/// Packs the value that `component` gives each pixel and channel. It is told the value that stands for 1.
#[inline(always)]
fn pack(layout: &Layout, row: &mut [u8], pixels: usize, component: impl Fn(usize, usize, f64) -> f64) {
    let (element, components) = (layout.format.element, layout.format.components);
    for pixel in 0..pixels {
        let mut packed = 0;
        for (index, &channel) in components.iter().enumerate() {
            if let Element::Packed { fields, .. } = element {
                let (size, shift) = fields[index];
                packed |= to_fixed(component(pixel, channel, largest(size).into()), size) << shift;
            } else {
                let word = element.encode_fraction(component(pixel, channel, element.one()));
                set_word(layout, row, element.bytes(), pixel * components.len() + index, word);
            }
        }
        if let Element::Packed { bytes, .. } = element {
            set_word(layout, row, bytes, pixel, packed);
        }
    }
}

pub fn pack_colors(layout: &Layout, row: &mut [u8], colors: &[Rgba]) {
    pack(layout, row, colors.len(), |pixel, channel, _| {
        let color = colors[pixel];
        let value = if channel == LUMINANCE && layout.sums_luminance {
            color[0] + color[1] + color[2]
        } else {
            color[channel % LUMINANCE]
        };
        f64::from(if layout.clamps { value.clamp(0.0, 1.0) } else { value })
    });
}

/// Packs whole numbers, each clamped to what the type can hold.
pub fn pack_counts(layout: &Layout, row: &mut [u8], counts: &[[u32; 4]]) {
    pack(layout, row, counts.len(), |pixel, channel, one| f64::from(counts[pixel][channel % LUMINANCE]) / one);
}

/// The byte of a bitmap's row that holds a pixel, and the pixel's bit in it.
fn locate_bit(layout: &Layout, pixel: usize) -> (usize, u8) {
    let bit = layout.first_bit + pixel;
    (bit / 8, if layout.lsb_first { 1 << (bit % 8) } else { 0x80 >> (bit % 8) })
}

pub fn unpack_indices(layout: &Layout, row: &[u8], indices: &mut [u32]) {
    let element = layout.format.element;
    for (pixel, index) in indices.iter_mut().enumerate() {
        let (byte, bit) = locate_bit(layout, pixel);
        *index = match element {
            Element::Bit => u32::from(row[byte] & bit != 0),
            _ => element.number(word(layout, row, element.bytes(), pixel)) as i64 as u32,
        };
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
    let element = layout.format.element;
    let at = |index| word(layout, row, element.bytes(), index);
    for (pixel, depth) in depths.iter_mut().enumerate() {
        *depth = match element {
            Element::Depth24Stencil8 => f64::from(at(pixel) >> 8) / f64::from(largest(24)),
            Element::Depth32FStencil8 => f32::from_bits(at(2 * pixel)).into(),
            _ => element.fraction(at(pixel)),
        };
    }
    match element {
        Element::Depth24Stencil8 => {
            stencils.iter_mut().zip(0..).for_each(|(stencil, pixel)| *stencil = at(pixel) & 0xFF)
        }
        Element::Depth32FStencil8 => {
            stencils.iter_mut().zip(0..).for_each(|(stencil, pixel)| *stencil = at(2 * pixel + 1) & 0xFF)
        }
        _ => unpack_indices(layout, row, stencils),
    }
}

pub fn pack_depth_stencil(layout: &Layout, row: &mut [u8], depths: &[f64], stencils: &[u32]) {
    let element = layout.format.element;
    if element == Element::Bit {
        return pack_bits(layout, row, stencils);
    }
    let mut set = |index, word| set_word(layout, row, element.bytes(), index, word);
    let both = depths.iter().zip(stencils).enumerate();
    match element {
        Element::Depth24Stencil8 => {
            both.for_each(|(pixel, (&depth, stencil))| set(pixel, to_fixed(depth, 24) << 8 | stencil & 0xFF))
        }
        Element::Depth32FStencil8 => both.for_each(|(pixel, (&depth, stencil))| {
            set(2 * pixel, (depth as f32).to_bits());
            set(2 * pixel + 1, stencil & 0xFF);
        }),
        _ => {
            depths.iter().enumerate().for_each(|(pixel, &depth)| set(pixel, element.encode_fraction(depth)));
            let is_float = matches!(element, Element::Half | Element::Float);
            let encode = |stencil: u32| {
                if is_float { element.encode_fraction(stencil.into()) } else { stencil & element.one() as u32 }
            };
            stencils.iter().enumerate().for_each(|(pixel, &stencil)| set(pixel, encode(stencil)));
        }
    }
}
