//! What a profile allows, worked out once so that each question is one load.
//!
//! The registry says which versions and extensions have each command and each enum, and the generated entry points
//! ask for those before a handler runs. It cannot say that an old enum has a new use, or that a limit was lifted.
//! Those rules are the [`Features`], which handlers ask for.

use super::tables::{ENUM_GATES, GATE_COUNT, PROVIDERS, Source};
use super::{Extension, Gate, Profile};
use crate::gl::GLenum;

/// Every gated enum is below this.
const ENUM_LIMIT: usize = 1 << u16::BITS;
const WORD_BITS: usize = u64::BITS as usize;

pub struct Capabilities {
    pub profile: Profile,
    pub features: Features,
    is_gate_open: [bool; GATE_COUNT],
    /// A bit for each enum value.
    missing_enums: Box<[u64; ENUM_LIMIT / WORD_BITS]>,
}

/// What versions and extensions allow without bringing a name of their own for it.
pub struct Features {
    /// A colour as its own blend factor: `GL_SRC_COLOR` for the source, `GL_DST_COLOR` for the destination.
    pub blend_square: bool,
    /// `GL_COLOR` as a matrix mode.
    pub color_matrix: bool,
    /// `GL_DEPTH_COMPONENT` as a texture's internal format.
    pub depth_textures: bool,
    /// What OpenGL 3.0 deprecated (its appendix E.1), among it names that no `glGen` command has returned.
    /// Forward-compatible contexts lack it too, since they are of the core profile.
    pub deprecated: bool,
    /// `GL_HALF_FLOAT` as the type of pixels.
    pub half_float_pixels: bool,
    /// `GL_HALF_FLOAT` as the type of a vertex array.
    pub half_float_vertices: bool,
    pub non_power_of_two_textures: bool,
    /// `GL_UNSIGNED_INT_2_10_10_10_REV` as the type of a vertex array.
    pub packed_vertices: bool,
    /// `GL_MAP_PERSISTENT_BIT` and `GL_MAP_COHERENT_BIT` in the access of a mapping.
    pub persistent_mappings: bool,
    /// `GL_RED` as an internal format and as a depth texture's mode.
    pub red_textures: bool,
    /// Comparison functions for depth textures other than `GL_LEQUAL` and `GL_GEQUAL`.
    pub shadow_functions: bool,
    /// `GL_ADD` as the mode of a texture environment.
    pub texture_env_add: bool,
    /// Another unit's texture as the source of a combiner.
    pub texture_env_crossbar: bool,
    /// `GL_BGRA` as the size of a vertex array.
    pub vertex_array_bgra: bool,
}

impl Features {
    fn of(profile: &Profile) -> Self {
        use Extension::*;
        let since = |major, minor| profile.is_desktop_since(major, minor);
        Self {
            blend_square: since(1, 4) || profile.has(NV_blend_square),
            color_matrix: profile.has(ARB_imaging),
            depth_textures: since(1, 4) || profile.has(ARB_depth_texture),
            deprecated: profile.api == super::Api::Compatibility,
            half_float_pixels: since(3, 0) || profile.has(ARB_half_float_pixel),
            half_float_vertices: since(3, 0) || profile.has(ARB_half_float_vertex),
            non_power_of_two_textures: since(2, 0) || profile.has(ARB_texture_non_power_of_two),
            packed_vertices: since(3, 3) || profile.has(ARB_vertex_type_2_10_10_10_rev),
            persistent_mappings: profile.has(ARB_buffer_storage),
            red_textures: since(3, 0) || profile.has(ARB_texture_rg),
            shadow_functions: since(1, 5) || profile.has(EXT_shadow_funcs),
            texture_env_add: since(1, 3) || profile.has(ARB_texture_env_add) || profile.has(EXT_texture_env_add),
            texture_env_crossbar: since(1, 4) || profile.has(ARB_texture_env_crossbar),
            vertex_array_bgra: since(3, 2) || profile.has(ARB_vertex_array_bgra) || profile.has(EXT_vertex_array_bgra),
        }
    }
}

impl Capabilities {
    pub fn new(profile: Profile) -> Self {
        let mut is_gate_open = [false; GATE_COUNT];
        for provider in PROVIDERS.iter().filter(|provider| provider.api == profile.api) {
            is_gate_open[usize::from(provider.gate.0)] |= match provider.source {
                Source::Version(version) => version <= profile.version,
                Source::Extension(extension) => profile.has(extension),
            };
        }

        let mut missing_enums = Box::new([0; ENUM_LIMIT / WORD_BITS]);
        for &(value, gate) in ENUM_GATES {
            if !is_gate_open[usize::from(gate.0)] {
                let value = usize::from(value);
                missing_enums[value / WORD_BITS] |= 1 << (value % WORD_BITS);
            }
        }
        Self { features: Features::of(&profile), profile, is_gate_open, missing_enums }
    }

    #[inline(always)]
    pub fn is_open(&self, gate: Gate) -> bool {
        self.is_gate_open[usize::from(gate.0)]
    }

    /// Whether the library has this enum for some other profile, and not for this one. A value that it has for no
    /// profile gives `false`, and is left for the command's own checks to refuse.
    #[inline]
    pub fn lacks_enum(&self, value: GLenum) -> bool {
        let value = value as usize;
        value < ENUM_LIMIT && self.missing_enums[value / WORD_BITS] & (1 << (value % WORD_BITS)) != 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl::*;
    use crate::profile::{Api, ContextFlags, Version};

    fn capabilities(api: Api, major: u8, minor: u8) -> Capabilities {
        Capabilities::new(Profile::new(api, Version::new(major, minor), ContextFlags::empty()))
    }

    #[test]
    fn the_highest_compatibility_profile_has_all_that_the_core_profile_has() {
        let compatibility = capabilities(Api::Compatibility, 3, 3);
        let core = capabilities(Api::Core, 3, 3);
        for gate in 0..GATE_COUNT {
            assert!(compatibility.is_gate_open[gate] || !core.is_gate_open[gate]);
        }
    }

    /// OpenGL 3.3 core, section E.2.2, and the state tables of OpenGL ES 1.1 and 2.0.
    #[test]
    fn each_api_has_the_enums_of_its_specification() {
        let core = capabilities(Api::Core, 3, 3);
        let es1 = capabilities(Api::Es1, 1, 1);
        let es2 = capabilities(Api::Es2, 2, 0);
        // `GL_LIGHT0` has the value of `GL_COLOR_BUFFER_BIT`, which every API has.
        for fixed_function in [GL_LIGHTING, GL_LIGHT0, GL_ALPHA_TEST, GL_MODELVIEW_MATRIX] {
            assert!(core.lacks_enum(fixed_function));
            assert!(!es1.lacks_enum(fixed_function));
            assert!(es2.lacks_enum(fixed_function));
        }
        // `ARB_point_sprite` is advertised there, and does not bring it back.
        assert!(core.lacks_enum(GL_POINT_SPRITE));
        // The core profile knows this value as `GL_CLIP_DISTANCE0`.
        assert!(!core.lacks_enum(GL_CLIP_PLANE0));
        assert!(es2.lacks_enum(GL_CLIP_PLANE0));
        assert!(!core.lacks_enum(GL_TEXTURE_1D));
        assert!(es1.lacks_enum(GL_TEXTURE_1D));
        assert!(es1.lacks_enum(GL_VERTEX_SHADER));
        assert!(!es2.lacks_enum(GL_VERTEX_SHADER));
    }
}
