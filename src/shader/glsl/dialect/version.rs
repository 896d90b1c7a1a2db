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
        const GL_EXT_clip_cull_distance = 1 << 20;
        const GL_EXT_draw_buffers = 1 << 21;
        const GL_EXT_frag_depth = 1 << 22;
        const GL_OES_texture_3D = 1 << 23;
    }
}

impl Extensions {
    /// Those that bring parts of GLSL ES 3.00 to 1.00, and need nothing of a context that desktop OpenGL lacks.
    pub const FROM_ES_300: Self = Self::GL_EXT_draw_buffers
        .union(Self::GL_EXT_frag_depth)
        .union(Self::GL_OES_standard_derivatives)
        .union(Self::GL_OES_texture_3D);

    /// Those that extend a version.
    pub(super) fn of(version: Version) -> Self {
        let of_100 = Self::FROM_ES_300 | Self::GL_EXT_draw_instanced;
        let of_300 = of_100 | Self::GL_EXT_clip_cull_distance;
        match version {
            Version::Es100 => of_100,
            Version::Es300 => of_300,
            _ => of_300.complement(),
        }
    }
}
