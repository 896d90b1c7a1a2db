//! Internal formats: which components an image has, and how its words hold them.

use crate::gl::*;

/// How an image's planes of 32-bit words are used.
///
/// Colours are stored as a texture lookup returns them: luminance as (L, L, L, 1), intensity as (I, I, I, I),
/// alpha as (0, 0, 0, A), red as (R, 0, 0, 1). So nothing that samples needs to know the base format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// One plane of `0xAARRGGBB`.
    Bgra8,
    /// Four planes of `f32`, already rounded to the format's precision.
    Float,
    /// One plane of keys that order as integers: the fixed-point value, or the bits of a float in [0, 1].
    Depth,
    /// One plane of values up to 255.
    Stencil,
    /// A plane of depth, then one of stencil.
    DepthStencil,
}

impl Storage {
    pub fn planes(self) -> usize {
        match self {
            Self::Float => 4,
            Self::DepthStencil => 2,
            Self::Bgra8 | Self::Depth | Self::Stencil => 1,
        }
    }
}

gl_enum! {
    pub enum BaseFormat {
        Rgba = GL_RGBA, Rgb = GL_RGB, Rg = GL_RG, Red = GL_RED, Alpha = GL_ALPHA, Luminance = GL_LUMINANCE,
        LuminanceAlpha = GL_LUMINANCE_ALPHA, Intensity = GL_INTENSITY, Depth = GL_DEPTH_COMPONENT,
        Stencil = GL_STENCIL_INDEX, DepthStencil = GL_DEPTH_STENCIL,
    }
}

impl BaseFormat {
    pub fn is_color(self) -> bool {
        !matches!(self, Self::Depth | Self::Stencil | Self::DepthStencil)
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::Stencil | Self::DepthStencil)
    }

    /// How a colour is reduced to this format and stored.
    pub fn stored(self) -> Swizzle {
        Swizzle(match self {
            Self::Rgb => [0, 1, 2, ONE],
            Self::Rg => [0, 1, ZERO, ONE],
            Self::Red => [0, ZERO, ZERO, ONE],
            Self::Alpha => [ZERO, ZERO, ZERO, 3],
            Self::Luminance => [0, 0, 0, ONE],
            Self::LuminanceAlpha => [0, 0, 0, 3],
            Self::Intensity => [0; 4],
            _ => [0, 1, 2, 3],
        })
    }

    /// How a stored colour is read back: luminance and intensity come as red alone (OpenGL 2.1, table 6.1).
    pub fn read_back(self) -> Swizzle {
        let stored = self.stored().0;
        Swizzle([0, 1, 2, 3].map(|i| if stored[i] == i || stored[i] >= ZERO { stored[i] } else { [ZERO, ONE][i / 3] }))
    }

    /// The size of each of red, green, blue, alpha, luminance and intensity, if each that it has takes `bits`.
    pub fn sizes(self, bits: u32) -> [u32; 6] {
        let stored = self.stored().0;
        let (is_grey, is_intensity) = (stored[1] == 0, self == Self::Intensity);
        let has = [
            stored[0] == 0 && !is_grey,
            stored[1] == 1,
            stored[2] == 2,
            stored[3] == 3,
            is_grey && !is_intensity,
            is_intensity,
        ];
        has.map(|has| if has && self.is_color() { bits } else { 0 })
    }
}

pub const ZERO: usize = 4;
pub const ONE: usize = 5;

/// For each component of a result, the component that it copies, or [`ZERO`] or [`ONE`].
#[derive(Clone, Copy, PartialEq)]
pub struct Swizzle(pub [usize; 4]);

impl Swizzle {
    pub const IDENTITY: Self = Self([0, 1, 2, 3]);
    /// Between red, green, blue and alpha and the bytes of a `0xAARRGGBB` word, in either direction.
    pub const BGRA: Self = Self([2, 1, 0, 3]);

    #[inline(always)]
    pub fn apply<T: Copy>(self, [a, b, c, d]: [T; 4], zero: T, one: T) -> [T; 4] {
        let values = [a, b, c, d, zero, one];
        [values[self.0[0]], values[self.0[1]], values[self.0[2]], values[self.0[3]]]
    }

    pub fn color(self, color: [f32; 4]) -> [f32; 4] {
        self.apply(color, 0.0, 1.0)
    }

    /// This, and then `next`.
    pub fn then(self, next: Self) -> Self {
        Self(next.apply(self.0, ZERO, ONE))
    }
}

/// The precision of the colour or depth components.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Unorm8,
    Srgb8,
    Unorm16,
    Unorm24,
    Half,
    Float,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    /// The name under which it was asked for.
    pub internal: GLenum,
    pub base: BaseFormat,
    pub encoding: Encoding,
}

impl Format {
    pub const RGBA8: Self = Self { internal: GL_RGBA8, base: BaseFormat::Rgba, encoding: Encoding::Unorm8 };
    pub const RGB8: Self = Self { internal: GL_RGB8, base: BaseFormat::Rgb, encoding: Encoding::Unorm8 };
    pub const RGBA32F: Self = Self { internal: GL_RGBA32F_ARB, base: BaseFormat::Rgba, encoding: Encoding::Float };
    pub const DEPTH16: Self =
        Self { internal: GL_DEPTH_COMPONENT16, base: BaseFormat::Depth, encoding: Encoding::Unorm16 };
    pub const DEPTH24: Self =
        Self { internal: GL_DEPTH_COMPONENT24, base: BaseFormat::Depth, encoding: Encoding::Unorm24 };
    pub const DEPTH32F: Self =
        Self { internal: GL_DEPTH_COMPONENT32F, base: BaseFormat::Depth, encoding: Encoding::Float };
    pub const STENCIL8: Self =
        Self { internal: GL_STENCIL_INDEX8, base: BaseFormat::Stencil, encoding: Encoding::Unorm8 };

    /// The format that stores a texture or a renderbuffer. Eight bits serve for fewer, and sixteen for 9 to 16.
    #[rustfmt::skip]
    pub fn lookup(internal: GLenum) -> Option<Self> {
        use {BaseFormat::*, Encoding::*};
        let (base, encoding) = match internal {
            GL_COMPRESSED_ALPHA => return Self::lookup(GL_ALPHA),
            GL_COMPRESSED_LUMINANCE => return Self::lookup(GL_LUMINANCE),
            GL_COMPRESSED_LUMINANCE_ALPHA => return Self::lookup(GL_LUMINANCE_ALPHA),
            GL_COMPRESSED_INTENSITY => return Self::lookup(GL_INTENSITY),
            GL_COMPRESSED_RED => return Self::lookup(GL_RED),
            GL_COMPRESSED_RG => return Self::lookup(GL_RG),
            GL_COMPRESSED_RGB => return Self::lookup(GL_RGB),
            GL_COMPRESSED_RGBA => return Self::lookup(GL_RGBA),
            GL_COMPRESSED_SRGB..=GL_COMPRESSED_SLUMINANCE_ALPHA => {
                let base = [Rgb, Rgba, Luminance, LuminanceAlpha][(internal - GL_COMPRESSED_SRGB) as usize];
                return Some(Self { internal: base as GLenum, base, encoding: Srgb8 });
            }
            GL_ALPHA | GL_ALPHA4 | GL_ALPHA8 => (Alpha, Unorm8),
            GL_ALPHA12 | GL_ALPHA16 => (Alpha, Unorm16),
            1 | GL_LUMINANCE | GL_LUMINANCE4 | GL_LUMINANCE8 => (Luminance, Unorm8),
            GL_LUMINANCE12 | GL_LUMINANCE16 => (Luminance, Unorm16),
            2 | GL_LUMINANCE_ALPHA | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE8_ALPHA8 => (LuminanceAlpha, Unorm8),
            GL_LUMINANCE12_ALPHA4..=GL_LUMINANCE16_ALPHA16 => (LuminanceAlpha, Unorm16),
            GL_INTENSITY | GL_INTENSITY4 | GL_INTENSITY8 => (Intensity, Unorm8),
            GL_INTENSITY12 | GL_INTENSITY16 => (Intensity, Unorm16),
            3 | GL_RGB | GL_R3_G3_B2 | GL_RGB4..=GL_RGB8 | GL_COMPRESSED_RGB_S3TC_DXT1_EXT => (Rgb, Unorm8),
            GL_RGB10..=GL_RGB16 => (Rgb, Unorm16),
            4 | GL_RGBA | GL_RGBA2..=GL_RGBA8 => (Rgba, Unorm8),
            GL_COMPRESSED_RGBA_S3TC_DXT1_EXT..=GL_COMPRESSED_RGBA_S3TC_DXT5_EXT => (Rgba, Unorm8),
            GL_RGB10_A2..=GL_RGBA16 => (Rgba, Unorm16),
            GL_RED | GL_R8 => (Red, Unorm8),
            GL_RG | GL_RG8 => (Rg, Unorm8),
            GL_R16 => (Red, Unorm16),
            GL_RG16 => (Rg, Unorm16),
            GL_R16F => (Red, Half),
            GL_RG16F => (Rg, Half),
            GL_R32F => (Red, Float),
            GL_RG32F => (Rg, Float),
            GL_RGBA32F_ARB..=GL_LUMINANCE_ALPHA16F_ARB => {
                let index = (internal - GL_RGBA32F_ARB) as usize;
                ([Rgba, Rgb, Alpha, Intensity, Luminance, LuminanceAlpha][index % 6], [Float, Half][index / 6])
            }
            GL_SRGB | GL_SRGB8 | GL_COMPRESSED_SRGB_S3TC_DXT1_EXT => (Rgb, Srgb8),
            GL_SRGB_ALPHA | GL_SRGB8_ALPHA8 => (Rgba, Srgb8),
            GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT..=GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => (Rgba, Srgb8),
            GL_SLUMINANCE | GL_SLUMINANCE8 => (Luminance, Srgb8),
            GL_SLUMINANCE_ALPHA | GL_SLUMINANCE8_ALPHA8 => (LuminanceAlpha, Srgb8),
            GL_DEPTH_COMPONENT16 => (Depth, Unorm16),
            GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT24 | GL_DEPTH_COMPONENT32 => (Depth, Unorm24),
            GL_DEPTH_COMPONENT32F => (Depth, Float),
            GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 => (DepthStencil, Unorm24),
            GL_DEPTH32F_STENCIL8 => (DepthStencil, Float),
            GL_STENCIL_INDEX | GL_STENCIL_INDEX1..=GL_STENCIL_INDEX16 => (Stencil, Unorm8),
            _ => return None,
        };
        Some(Self { internal, base, encoding })
    }

    /// The sizes of red, green, blue, alpha, luminance, intensity, depth and stencil.
    pub fn sizes(&self) -> [u32; 8] {
        let bits = match self.encoding {
            Encoding::Unorm8 | Encoding::Srgb8 => 8,
            Encoding::Unorm16 | Encoding::Half => 16,
            Encoding::Unorm24 => 24,
            Encoding::Float => 32,
        };
        let [red, green, blue, alpha, luminance, intensity] = self.base.sizes(bits);
        [
            red,
            green,
            blue,
            alpha,
            luminance,
            intensity,
            bits * u32::from(self.base.has_depth()),
            8 * u32::from(self.base.has_stencil()),
        ]
    }

    /// For each plane, the bits that a colour write mask lets through.
    pub fn write_masks(&self, mask: [bool; 4]) -> [u32; 4] {
        let [red, green, blue, alpha] =
            self.base.stored().apply(mask, true, true).map(|writes| u32::from(writes).wrapping_neg());
        match self.storage() {
            Storage::Bgra8 => [alpha & 0xFF00_0000 | red & 0xFF_0000 | green & 0xFF00 | blue & 0xFF, 0, 0, 0],
            _ => [red, green, blue, alpha],
        }
    }

    pub fn depth(&self, key: u32) -> f64 {
        self.depth_scale().map_or(f32::from_bits(key).into(), |scale| f64::from(key) / f64::from(scale))
    }

    pub fn storage(&self) -> Storage {
        match (self.base, self.encoding) {
            (BaseFormat::Depth, _) => Storage::Depth,
            (BaseFormat::Stencil, _) => Storage::Stencil,
            (BaseFormat::DepthStencil, _) => Storage::DepthStencil,
            (_, Encoding::Unorm8 | Encoding::Srgb8) => Storage::Bgra8,
            _ => Storage::Float,
        }
    }

    pub fn is_srgb(&self) -> bool {
        self.encoding == Encoding::Srgb8
    }

    pub fn is_float(&self) -> bool {
        matches!(self.encoding, Encoding::Half | Encoding::Float)
    }

    /// The key that stands for a depth of 1, or `None` where keys are floats.
    pub fn depth_scale(&self) -> Option<u32> {
        match self.encoding {
            Encoding::Unorm16 => Some(0xFFFF),
            Encoding::Unorm24 => Some(0xFF_FFFF),
            _ => None,
        }
    }

    /// The key of a depth, which is clamped to [0, 1] first. It equals the rasterizer's for the same `f32`.
    pub fn depth_key(&self, depth: f32) -> u32 {
        let depth = if depth > 0.0 { depth.min(1.0) } else { 0.0 };
        self.depth_scale().map_or(depth.to_bits(), |scale| round(depth * scale as f32) as u32)
    }

    /// The word for each plane that holds this colour: clamped, rounded, and reduced to the base format.
    pub fn color_words(&self, color: [f32; 4]) -> [u32; 4] {
        let color = self.base.stored().color(color);
        let unorm = |value: f32, scale: f32| if value > 0.0 { round(value.min(1.0) * scale) } else { 0.0 };
        match self.encoding {
            Encoding::Unorm8 | Encoding::Srgb8 => {
                let [r, g, b, a] = color.map(|value| unorm(value, 255.0) as u8);
                [u32::from_le_bytes([b, g, r, a]), 0, 0, 0]
            }
            Encoding::Unorm16 | Encoding::Unorm24 => color.map(|value| (unorm(value, 65535.0) / 65535.0).to_bits()),
            Encoding::Half => color.map(|value| half::f16::from_f32(value).to_f32().to_bits()),
            Encoding::Float => color.map(f32::to_bits),
        }
    }
}

/// The nearest whole number, ties to even, of a value that is not negative.
#[inline(always)]
fn round(value: f32) -> f32 {
    const ALL_WHOLE: f32 = 8_388_608.0;
    if value < ALL_WHOLE { value + ALL_WHOLE - ALL_WHOLE } else { value }
}
