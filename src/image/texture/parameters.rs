//! The settings of a texture object (OpenGL 2.1, section 3.8.4).

use super::{CompareFunc, Target};
use crate::image::format::BaseFormat;

/// The bound on the sum of a texture's and a unit's level-of-detail bias.
pub const MAX_LOD_BIAS: f32 = 16.0;
pub const MAX_ANISOTROPY: f32 = 16.0;

gl_enum! {
    pub enum Filter {
        Linear = GL_LINEAR, Nearest = GL_NEAREST, NearestMipmapNearest = GL_NEAREST_MIPMAP_NEAREST,
        LinearMipmapNearest = GL_LINEAR_MIPMAP_NEAREST, NearestMipmapLinear = GL_NEAREST_MIPMAP_LINEAR,
        LinearMipmapLinear = GL_LINEAR_MIPMAP_LINEAR,
    }
}

impl Filter {
    pub fn uses_mipmaps(self) -> bool {
        !matches!(self, Self::Linear | Self::Nearest)
    }

    pub fn blends_texels(self) -> bool {
        matches!(self, Self::Linear | Self::LinearMipmapNearest | Self::LinearMipmapLinear)
    }

    pub fn blends_levels(self) -> bool {
        matches!(self, Self::NearestMipmapLinear | Self::LinearMipmapLinear)
    }
}

gl_enum! {
    pub enum Wrap {
        Repeat = GL_REPEAT, MirroredRepeat = GL_MIRRORED_REPEAT, Clamp = GL_CLAMP, ClampToEdge = GL_CLAMP_TO_EDGE,
        ClampToBorder = GL_CLAMP_TO_BORDER,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameters {
    pub min_filter: Filter,
    pub mag_filter: Filter,
    pub wrap: [Wrap; 3],
    pub border_color: [f32; 4],
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub base_level: usize,
    pub max_level: usize,
    pub max_anisotropy: f32,
    pub compares: bool,
    pub compare_func: CompareFunc,
    pub depth_mode: BaseFormat,
    pub priority: f32,
    pub generates_mipmap: bool,
}

impl Parameters {
    pub fn new(target: Target) -> Self {
        let is_rectangle = target == Target::Rectangle;
        Self {
            min_filter: if is_rectangle { Filter::Linear } else { Filter::NearestMipmapLinear },
            mag_filter: Filter::Linear,
            wrap: [if is_rectangle { Wrap::ClampToEdge } else { Wrap::Repeat }; 3],
            border_color: [0.0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            base_level: 0,
            max_level: 1000,
            max_anisotropy: 1.0,
            compares: false,
            compare_func: CompareFunc::LessOrEqual,
            depth_mode: BaseFormat::Luminance,
            priority: 1.0,
            generates_mipmap: false,
        }
    }
}
