//! What versions and extensions allow of textures, pixels and framebuffers without bringing a name of their own for it.

use super::{Extension, Profile};

pub struct ImageFeatures {
    /// `GL_DEPTH_COMPONENT` as a texture's internal format.
    pub depth_textures: bool,
    /// `GL_HALF_FLOAT` as the type of pixels.
    pub half_float_pixels: bool,
    pub non_power_of_two_textures: bool,
    /// `GL_RED` as an internal format and as a depth texture's mode.
    pub red_textures: bool,
    /// Comparison functions for depth textures other than `GL_LEQUAL` and `GL_GEQUAL`.
    pub shadow_functions: bool,
    /// `GL_ADD` as the mode of a texture environment.
    pub texture_env_add: bool,
    /// Another unit's texture as the source of a combiner.
    pub texture_env_crossbar: bool,
}

impl ImageFeatures {
    pub(super) fn of(profile: &Profile) -> Self {
        use Extension::*;
        let since = |major, minor| profile.is_desktop_since(major, minor);
        Self {
            depth_textures: since(1, 4) || profile.has(ARB_depth_texture),
            half_float_pixels: since(3, 0) || profile.has(ARB_half_float_pixel),
            non_power_of_two_textures: since(2, 0) || profile.has(ARB_texture_non_power_of_two),
            red_textures: since(3, 0) || profile.has(ARB_texture_rg),
            shadow_functions: since(1, 5) || profile.has(EXT_shadow_funcs),
            texture_env_add: since(1, 3) || profile.has(ARB_texture_env_add) || profile.has(EXT_texture_env_add),
            texture_env_crossbar: since(1, 4) || profile.has(ARB_texture_env_crossbar),
        }
    }
}
