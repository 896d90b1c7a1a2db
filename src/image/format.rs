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

    pub fn storage(&self) -> Storage {
        match (self.base, self.encoding) {
            (BaseFormat::Depth, _) => Storage::Depth,
            (BaseFormat::Stencil, _) => Storage::Stencil,
            (BaseFormat::DepthStencil, _) => Storage::DepthStencil,
            (_, Encoding::Unorm8 | Encoding::Srgb8) => Storage::Bgra8,
            _ => Storage::Float,
        }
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
        self.depth_scale().map_or(depth.to_bits(), |scale| libm::rintf(depth * scale as f32) as u32)
    }

    /// The word for each plane that holds this colour: clamped, rounded, and reduced to the base format.
    pub fn color_words(&self, color: [f32; 4]) -> [u32; 4] {
        let [r, g, b, a] = color;
        let color = match self.base {
            BaseFormat::Rgb => [r, g, b, 1.0],
            BaseFormat::Rg => [r, g, 0.0, 1.0],
            BaseFormat::Red => [r, 0.0, 0.0, 1.0],
            BaseFormat::Alpha => [0.0, 0.0, 0.0, a],
            BaseFormat::Luminance => [r, r, r, 1.0],
            BaseFormat::LuminanceAlpha => [r, r, r, a],
            BaseFormat::Intensity => [r; 4],
            _ => color,
        };
        let unorm = |value: f32, scale: f32| if value > 0.0 { libm::rintf(value.min(1.0) * scale) } else { 0.0 };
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
