//! The versions and the extensions of the language.

use std::fmt::{self, Display};

/// The order means something only among the desktop versions, and among those of OpenGL ES.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    Es100 = 100,
    V110 = 110,
    V120 = 120,
    V130 = 130,
    V140 = 140,
    V150 = 150,
    Es300 = 300,
    V330 = 330,
}

impl Version {
    pub(super) const ALL: [Self; 8] =
        [Self::V110, Self::V120, Self::V130, Self::V140, Self::V150, Self::V330, Self::Es100, Self::Es300];
    /// That of a shader without `#version` (section 3.3).
    pub const DEFAULT: Self = Self::V110;

    pub fn from_number(number: i64) -> Option<Self> {
        Self::ALL.into_iter().find(|version| i64::from(version.number()) == number)
    }

    /// As in `#version` and `__VERSION__`.
    pub fn number(self) -> u32 {
        self as u32
    }

    pub fn is_es(self) -> bool {
        matches!(self, Self::Es100 | Self::Es300)
    }
}

/// As in `#version`.
impl Display for Version {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let suffix = if *self == Self::Es300 { " es" } else { "" };
        write!(out, "{}{suffix}", self.number())
    }
}

bitflags::bitflags! {
    /// Each is named as in `#extension`, and is a predefined macro too.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Extensions: u32 {
        const GL_ARB_draw_buffers = 1;
        const GL_ARB_draw_instanced = 1 << 1;
        const GL_ARB_shader_texture_lod = 1 << 2;
        const GL_ARB_texture_rectangle = 1 << 3;
        const GL_ARB_compatibility = 1 << 4;
        const GL_ARB_explicit_attrib_location = 1 << 5;
        const GL_ARB_shader_bit_encoding = 1 << 6;
        const GL_ARB_shading_language_420pack = 1 << 7;
        const GL_ARB_shading_language_packing = 1 << 8;
        const GL_ARB_cull_distance = 1 << 9;
        const GL_ARB_explicit_uniform_location = 1 << 10;
        const GL_ARB_fragment_coord_conventions = 1 << 11;
        const GL_ARB_texture_cube_map_array = 1 << 12;
        const GL_ARB_texture_gather = 1 << 13;
        const GL_ARB_texture_multisample = 1 << 14;
        const GL_ARB_uniform_buffer_object = 1 << 15;
        const GL_EXT_gpu_shader4 = 1 << 16;
        const GL_EXT_texture_array = 1 << 17;
        const GL_EXT_draw_instanced = 1 << 18;
        const GL_OES_standard_derivatives = 1 << 19;
    }
}

impl Extensions {
    /// Those that extend GLSL ES. All others extend desktop GLSL.
    pub(super) const OF_ES: Self = Self::GL_EXT_draw_instanced.union(Self::GL_OES_standard_derivatives);
}
