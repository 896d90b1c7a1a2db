//! How pixels lie in client memory: formats, types and the pixel store modes.

use crate::error::{GlResult, bad_enum};
use crate::gl::*;
use crate::image::format::{BaseFormat, ONE, Swizzle, ZERO};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Color,
    Depth,
    Stencil,
    DepthStencil,
}

impl Content {
    pub fn of(base: BaseFormat) -> Self {
        match base {
            BaseFormat::Depth => Self::Depth,
            BaseFormat::Stencil => Self::Stencil,
            BaseFormat::DepthStencil => Self::DepthStencil,
            _ => Self::Color,
        }
    }
}

/// In a format's list of components, one that stands for red, green and blue.
pub const LUMINANCE: usize = 6;

#[derive(Clone, Copy, PartialEq)]
pub enum Element {
    Bit,
    /// So many bytes.
    Unsigned(usize),
    Signed(usize),
    Half,
    Float,
    /// A whole pixel in one word: the size and the shift of each component.
    Packed {
        bytes: usize,
        fields: [(u32, u32); 4],
    },
    Depth24Stencil8,
    Depth32FStencil8,
}

impl Element {
    pub fn bytes(self) -> usize {
        match self {
            Self::Bit => 1,
            Self::Unsigned(bytes) | Self::Signed(bytes) | Self::Packed { bytes, .. } => bytes,
            Self::Half => 2,
            Self::Float | Self::Depth24Stencil8 | Self::Depth32FStencil8 => 4,
        }
    }

    /// The first component takes the highest bits, unless reversed.
    fn packed(sizes: &[u32], is_reversed: bool) -> Self {
        let total: u32 = sizes.iter().sum();
        let mut fields = [(0, 0); 4];
        let mut used = 0;
        for (field, &size) in fields.iter_mut().zip(sizes) {
            *field = (size, if is_reversed { used } else { total - used - size });
            used += size;
        }
        Self::Packed { bytes: total as usize / 8, fields }
    }

    fn parse(kind: GLenum) -> GlResult<Self> {
        Ok(match kind {
            GL_BITMAP => Self::Bit,
            GL_UNSIGNED_BYTE => Self::Unsigned(1),
            GL_UNSIGNED_SHORT => Self::Unsigned(2),
            GL_UNSIGNED_INT => Self::Unsigned(4),
            GL_BYTE => Self::Signed(1),
            GL_SHORT => Self::Signed(2),
            GL_INT => Self::Signed(4),
            GL_HALF_FLOAT_ARB => Self::Half,
            GL_FLOAT => Self::Float,
            GL_UNSIGNED_BYTE_3_3_2 | GL_UNSIGNED_BYTE_2_3_3_REV => {
                Self::packed(&[3, 3, 2], kind != GL_UNSIGNED_BYTE_3_3_2)
            }
            GL_UNSIGNED_SHORT_5_6_5 | GL_UNSIGNED_SHORT_5_6_5_REV => {
                Self::packed(&[5, 6, 5], kind != GL_UNSIGNED_SHORT_5_6_5)
            }
            GL_UNSIGNED_SHORT_4_4_4_4 | GL_UNSIGNED_SHORT_4_4_4_4_REV => {
                Self::packed(&[4; 4], kind != GL_UNSIGNED_SHORT_4_4_4_4)
            }
            GL_UNSIGNED_SHORT_5_5_5_1 | GL_UNSIGNED_SHORT_1_5_5_5_REV => {
                Self::packed(&[5, 5, 5, 1], kind != GL_UNSIGNED_SHORT_5_5_5_1)
            }
            GL_UNSIGNED_INT_8_8_8_8 | GL_UNSIGNED_INT_8_8_8_8_REV => {
                Self::packed(&[8; 4], kind != GL_UNSIGNED_INT_8_8_8_8)
            }
            GL_UNSIGNED_INT_10_10_10_2 | GL_UNSIGNED_INT_2_10_10_10_REV => {
                Self::packed(&[10, 10, 10, 2], kind != GL_UNSIGNED_INT_10_10_10_2)
            }
            GL_UNSIGNED_INT_24_8 => Self::Depth24Stencil8,
            GL_FLOAT_32_UNSIGNED_INT_24_8_REV => Self::Depth32FStencil8,
            _ => return Err(bad_enum("type", kind)),
        })
    }
}

/// A `format` and a `type` that go together.
#[derive(Clone, Copy)]
pub struct PixelFormat {
    pub content: Content,
    /// Which of red, green, blue and alpha each element is. Empty for indices and depths.
    pub components: &'static [usize],
    pub element: Element,
}

impl PixelFormat {
    pub const BITMAP: Self = Self { content: Content::Stencil, components: &[], element: Element::Bit };

    pub fn parse(format: GLenum, kind: GLenum) -> GlResult<Self> {
        let (content, components): (_, &[usize]) = match format {
            GL_COLOR_INDEX => (Content::Color, &[]),
            GL_STENCIL_INDEX => (Content::Stencil, &[]),
            GL_DEPTH_COMPONENT => (Content::Depth, &[]),
            GL_DEPTH_STENCIL => (Content::DepthStencil, &[]),
            GL_RED => (Content::Color, &[0]),
            GL_GREEN => (Content::Color, &[1]),
            GL_BLUE => (Content::Color, &[2]),
            GL_ALPHA => (Content::Color, &[3]),
            GL_RG => (Content::Color, &[0, 1]),
            GL_RGB => (Content::Color, &[0, 1, 2]),
            GL_BGR => (Content::Color, &[2, 1, 0]),
            GL_RGBA => (Content::Color, &[0, 1, 2, 3]),
            GL_BGRA => (Content::Color, &[2, 1, 0, 3]),
            GL_ABGR_EXT => (Content::Color, &[3, 2, 1, 0]),
            GL_LUMINANCE => (Content::Color, &[LUMINANCE]),
            GL_LUMINANCE_ALPHA => (Content::Color, &[LUMINANCE, 3]),
            _ => return Err(bad_enum("format", format)),
        };
        let element = Element::parse(kind)?;
        let is_combined = matches!(element, Element::Depth24Stencil8 | Element::Depth32FStencil8);
        require!(
            element != Element::Bit || matches!(format, GL_COLOR_INDEX | GL_STENCIL_INDEX),
            GL_INVALID_ENUM,
            "GL_BITMAP is only for indices"
        );
        require!(
            is_combined || content != Content::DepthStencil,
            GL_INVALID_ENUM,
            "type {kind:#06x} does not hold both depth and stencil"
        );
        let fits = match element {
            Element::Packed { fields: [.., (0, _)], .. } => format == GL_RGB,
            Element::Packed { .. } => components.len() == 4,
            _ => is_combined == (content == Content::DepthStencil),
        };
        require!(fits, GL_INVALID_OPERATION, "type {kind:#06x} does not have the components of format {format:#06x}");
        Ok(Self { content, components, element })
    }

    /// As [`Self::parse`], for commands that take only colour components.
    pub fn parse_components(format: GLenum, kind: GLenum) -> GlResult<Self> {
        Self::parse(format, kind)
            .and_then(|parsed| if parsed.components.is_empty() { Err(bad_enum("format", format)) } else { Ok(parsed) })
    }

    pub fn is_color_index(&self) -> bool {
        self.content == Content::Color && self.components.is_empty()
    }

    pub fn pixel_bits(&self) -> usize {
        match self.element {
            Element::Bit => 1,
            Element::Depth32FStencil8 => 64,
            Element::Packed { bytes, .. } => 8 * bytes,
            element => 8 * element.bytes() * self.components.len().max(1),
        }
    }

    /// From a pixel's elements to a colour.
    pub fn to_color(self) -> Swizzle {
        let find =
            |channel: usize| self.components.iter().position(|&own| own == channel || own == LUMINANCE && channel < 3);
        Swizzle([0, 1, 2, 3].map(|channel| find(channel).unwrap_or(if channel == 3 { ONE } else { ZERO })))
    }
}

/// The pixel store modes of one direction.
#[derive(Clone, Copy, Debug)]
pub struct Store {
    pub swaps_bytes: bool,
    pub lsb_first: bool,
    pub row_length: usize,
    pub image_height: usize,
    /// Pixels, rows and images.
    pub skips: [usize; 3],
    pub alignment: usize,
}

impl Default for Store {
    fn default() -> Self {
        Self { swaps_bytes: false, lsb_first: false, row_length: 0, image_height: 0, skips: [0; 3], alignment: 4 }
    }
}

/// A box of pixels. Offsets count from its first byte.
#[derive(Clone, Copy)]
pub struct Layout {
    pub format: PixelFormat,
    pub size: [usize; 3],
    /// From one row to the next, and from one image to the next.
    pub strides: [usize; 2],
    /// The bit of a row's first byte at which a bitmap starts.
    pub first_bit: usize,
    pub swaps_bytes: bool,
    pub lsb_first: bool,
    /// Whether luminance is packed as red + green + blue, rather than as red.
    pub sums_luminance: bool,
    /// Whether colours are clamped when they are packed as floats.
    pub clamps: bool,
}

impl Layout {
    /// The layout, and the bytes that it spans, counted from the pointer that the caller gave.
    pub fn new(format: PixelFormat, store: &Store, size: [usize; 3], is_3d: bool) -> GlResult<(Self, Range<usize>)> {
        let or = |mode: usize, size: usize| if mode == 0 { size } else { mode } as u128;
        let bits = format.pixel_bits() as u128;
        let row = (or(store.row_length, size[0]) * bits).div_ceil(8).next_multiple_of(store.alignment as u128);
        let image = if is_3d { row * or(store.image_height, size[1]) } else { 0 };
        let [pixels, rows, images] = store.skips.map(|count| count as u128);
        let start = pixels * bits / 8 + rows * row + images * image;
        let [width, height, depth] = size.map(|count| count as u128);
        let length = if size.contains(&0) {
            0
        } else {
            (depth - 1) * image + (height - 1) * row + (pixels * bits % 8 + width * bits).div_ceil(8)
        };
        require!(
            (start + length).max(image) <= isize::MAX as u128,
            GL_INVALID_OPERATION,
            "the pixel store modes reach past all memory"
        );
        let layout = Self {
            format,
            size,
            strides: [row as usize, image as usize],
            first_bit: (pixels * bits % 8) as usize,
            swaps_bytes: store.swaps_bytes,
            lsb_first: store.lsb_first,
            sums_luminance: false,
            clamps: false,
        };
        Ok((layout, if length == 0 { 0..0 } else { start as usize..(start + length) as usize }))
    }

    pub fn row_bytes(&self) -> usize {
        (self.first_bit + self.size[0] * self.format.pixel_bits()).div_ceil(8)
    }

    pub fn row(&self, y: usize, z: usize) -> Range<usize> {
        let start = y * self.strides[0] + z * self.strides[1];
        start..start + self.row_bytes()
    }

    /// A rectangle within the first image, and the offset of its first byte.
    pub fn part(&self, [x, y]: [usize; 2], [width, height]: [usize; 2]) -> (Self, usize) {
        let bit = self.first_bit + x * self.format.pixel_bits();
        (Self { size: [width, height, 1], first_bit: bit % 8, ..*self }, y * self.strides[0] + bit / 8)
    }

    /// If each component is a byte: the swizzle to a colour, and the one back if there is one.
    pub fn byte_swizzles(&self) -> Option<(Swizzle, Option<Swizzle>)> {
        let is_reversed = match self.format.element {
            Element::Unsigned(1) => false,
            Element::Packed { fields: [(8, shift), ..], .. } => (shift != 0) != self.swaps_bytes,
            _ => return None,
        };
        let components = self.format.components;
        let order = if is_reversed { Swizzle([3, 2, 1, 0]) } else { Swizzle::IDENTITY };
        let from_color =
            Swizzle([0, 1, 2, 3].map(|index| components.get(index).map_or(ZERO, |&channel| channel % LUMINANCE)));
        let needs_sum = self.sums_luminance && components.contains(&LUMINANCE);
        (!components.is_empty())
            .then(|| (order.then(self.format.to_color()), (!needs_sum).then(|| from_color.then(order))))
    }
}
