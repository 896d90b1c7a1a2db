//! The formats of OpenGL ES: which pixels make which texture, and what can be rendered to.
//!
//! OpenGL converts pixels of nearly any format and type. OpenGL ES lists the combinations that it takes, each of which
//! has an *effective* internal format: the sized one that the texture then has (OpenGL ES 3.0, tables 3.2, 3.3, 3.12).

use crate::gl::*;
use crate::image::format::{BaseFormat, Encoding, Format, GL_BGRA8_EXT};
use crate::profile::Extension::{self, *};
use crate::profile::{Api, Capabilities, Profile};

/// Arguments of `glTexImage` that go together.
#[derive(Clone, Copy)]
pub struct Combination {
    pub internal: GLenum,
    pub format: GLenum,
    pub pixel_type: GLenum,
    pub effective: GLenum,
}

impl Combination {
    pub fn is_unsized(&self) -> bool {
        self.internal == self.format
    }

    /// The format of a texture that is defined with it.
    pub fn texture_format(&self) -> Format {
        let format = Format::lookup(self.effective).expect("the tables have only internal formats");
        Format { was_unsized: self.is_unsized(), ..format }
    }
}

/// A combination whose internal format is its `format`, and the extensions that it needs.
struct UnsizedRow {
    combination: Combination,
    extensions: &'static [Extension],
}

const fn base(format: GLenum, pixel_type: GLenum, effective: GLenum, extensions: &'static [Extension]) -> UnsizedRow {
    UnsizedRow { combination: Combination { internal: format, format, pixel_type, effective }, extensions }
}

/// OpenGL ES has no names for sized luminance and alpha, so OpenGL's stand for them.
static UNSIZED_ROWS: &[UnsizedRow] = &[
    base(GL_RGBA, GL_UNSIGNED_BYTE, GL_RGBA8, &[]),
    base(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, GL_RGBA4, &[]),
    base(GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, GL_RGB5_A1, &[]),
    base(GL_RGB, GL_UNSIGNED_BYTE, GL_RGB8, &[]),
    base(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, GL_RGB565, &[]),
    base(GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, GL_LUMINANCE8_ALPHA8, &[]),
    base(GL_LUMINANCE, GL_UNSIGNED_BYTE, GL_LUMINANCE8, &[]),
    base(GL_ALPHA, GL_UNSIGNED_BYTE, GL_ALPHA8, &[]),
    base(GL_BGRA, GL_UNSIGNED_BYTE, GL_BGRA8_EXT, &[EXT_texture_format_BGRA8888]),
    base(GL_RG, GL_UNSIGNED_BYTE, GL_RG8, &[EXT_texture_rg]),
    base(GL_RED, GL_UNSIGNED_BYTE, GL_R8, &[EXT_texture_rg]),
    base(GL_RGBA, GL_HALF_FLOAT_OES, GL_RGBA16F, &[OES_texture_half_float]),
    base(GL_RGB, GL_HALF_FLOAT_OES, GL_RGB16F, &[OES_texture_half_float]),
    base(GL_RG, GL_HALF_FLOAT_OES, GL_RG16F, &[OES_texture_half_float, EXT_texture_rg]),
    base(GL_RED, GL_HALF_FLOAT_OES, GL_R16F, &[OES_texture_half_float, EXT_texture_rg]),
    base(GL_LUMINANCE_ALPHA, GL_HALF_FLOAT_OES, GL_LUMINANCE_ALPHA16F_ARB, &[OES_texture_half_float]),
    base(GL_LUMINANCE, GL_HALF_FLOAT_OES, GL_LUMINANCE16F_ARB, &[OES_texture_half_float]),
    base(GL_ALPHA, GL_HALF_FLOAT_OES, GL_ALPHA16F_ARB, &[OES_texture_half_float]),
    base(GL_RGBA, GL_FLOAT, GL_RGBA32F, &[OES_texture_float]),
    base(GL_RGB, GL_FLOAT, GL_RGB32F, &[OES_texture_float]),
    base(GL_RG, GL_FLOAT, GL_RG32F, &[OES_texture_float, EXT_texture_rg]),
    base(GL_RED, GL_FLOAT, GL_R32F, &[OES_texture_float, EXT_texture_rg]),
    base(GL_LUMINANCE_ALPHA, GL_FLOAT, GL_LUMINANCE_ALPHA32F_ARB, &[OES_texture_float]),
    base(GL_LUMINANCE, GL_FLOAT, GL_LUMINANCE32F_ARB, &[OES_texture_float]),
    base(GL_ALPHA, GL_FLOAT, GL_ALPHA32F_ARB, &[OES_texture_float]),
    base(GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, GL_DEPTH_COMPONENT16, &[OES_depth_texture]),
    base(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, GL_DEPTH_COMPONENT24, &[OES_depth_texture]),
    base(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, GL_DEPTH24_STENCIL8, &[OES_depth_texture, OES_packed_depth_stencil]),
];

/// A sized internal format, and the pixels that it takes.
struct SizedRow {
    internal: GLenum,
    format: GLenum,
    types: &'static [GLenum],
}

const fn sized(internal: GLenum, format: GLenum, types: &'static [GLenum]) -> SizedRow {
    SizedRow { internal, format, types }
}

/// Table 3.2 of OpenGL ES 3.0, with what the extensions for 16 bits, BGRA and RGTC add to it.
static SIZED_ROWS: &[SizedRow] = &[
    sized(GL_RGBA8, GL_RGBA, &[GL_UNSIGNED_BYTE]),
    sized(GL_RGBA4, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_4_4_4_4]),
    sized(GL_RGB5_A1, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_INT_2_10_10_10_REV]),
    sized(GL_RGB10_A2, GL_RGBA, &[GL_UNSIGNED_INT_2_10_10_10_REV]),
    sized(GL_SRGB8_ALPHA8, GL_RGBA, &[GL_UNSIGNED_BYTE]),
    sized(GL_BGRA8_EXT, GL_BGRA, &[GL_UNSIGNED_BYTE]),
    sized(GL_RGB8, GL_RGB, &[GL_UNSIGNED_BYTE]),
    sized(GL_RGB565, GL_RGB, &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5]),
    sized(GL_SRGB8, GL_RGB, &[GL_UNSIGNED_BYTE]),
    sized(GL_RG8, GL_RG, &[GL_UNSIGNED_BYTE]),
    sized(GL_R8, GL_RED, &[GL_UNSIGNED_BYTE]),
    sized(GL_RGBA8_SNORM, GL_RGBA, &[GL_BYTE]),
    sized(GL_RGB8_SNORM, GL_RGB, &[GL_BYTE]),
    sized(GL_RG8_SNORM, GL_RG, &[GL_BYTE]),
    sized(GL_R8_SNORM, GL_RED, &[GL_BYTE]),
    sized(GL_RGBA16, GL_RGBA, &[GL_UNSIGNED_SHORT]),
    sized(GL_RGB16, GL_RGB, &[GL_UNSIGNED_SHORT]),
    sized(GL_RG16, GL_RG, &[GL_UNSIGNED_SHORT]),
    sized(GL_R16, GL_RED, &[GL_UNSIGNED_SHORT]),
    sized(GL_RGBA16_SNORM, GL_RGBA, &[GL_SHORT]),
    sized(GL_RGB16_SNORM, GL_RGB, &[GL_SHORT]),
    sized(GL_RG16_SNORM, GL_RG, &[GL_SHORT]),
    sized(GL_R16_SNORM, GL_RED, &[GL_SHORT]),
    sized(GL_RGBA16F, GL_RGBA, &[GL_HALF_FLOAT, GL_FLOAT]),
    sized(GL_RGB16F, GL_RGB, &[GL_HALF_FLOAT, GL_FLOAT]),
    sized(GL_RG16F, GL_RG, &[GL_HALF_FLOAT, GL_FLOAT]),
    sized(GL_R16F, GL_RED, &[GL_HALF_FLOAT, GL_FLOAT]),
    sized(GL_RGBA32F, GL_RGBA, &[GL_FLOAT]),
    sized(GL_RGB32F, GL_RGB, &[GL_FLOAT]),
    sized(GL_RG32F, GL_RG, &[GL_FLOAT]),
    sized(GL_R32F, GL_RED, &[GL_FLOAT]),
    sized(GL_R11F_G11F_B10F, GL_RGB, &[GL_UNSIGNED_INT_10F_11F_11F_REV, GL_HALF_FLOAT, GL_FLOAT]),
    sized(GL_RGB9_E5, GL_RGB, &[GL_UNSIGNED_INT_5_9_9_9_REV, GL_HALF_FLOAT, GL_FLOAT]),
    sized(GL_RGB10_A2UI, GL_RGBA_INTEGER, &[GL_UNSIGNED_INT_2_10_10_10_REV]),
    sized(GL_RGBA8UI, GL_RGBA_INTEGER, &[GL_UNSIGNED_BYTE]),
    sized(GL_RGB8UI, GL_RGB_INTEGER, &[GL_UNSIGNED_BYTE]),
    sized(GL_RG8UI, GL_RG_INTEGER, &[GL_UNSIGNED_BYTE]),
    sized(GL_R8UI, GL_RED_INTEGER, &[GL_UNSIGNED_BYTE]),
    sized(GL_RGBA8I, GL_RGBA_INTEGER, &[GL_BYTE]),
    sized(GL_RGB8I, GL_RGB_INTEGER, &[GL_BYTE]),
    sized(GL_RG8I, GL_RG_INTEGER, &[GL_BYTE]),
    sized(GL_R8I, GL_RED_INTEGER, &[GL_BYTE]),
    sized(GL_RGBA16UI, GL_RGBA_INTEGER, &[GL_UNSIGNED_SHORT]),
    sized(GL_RGB16UI, GL_RGB_INTEGER, &[GL_UNSIGNED_SHORT]),
    sized(GL_RG16UI, GL_RG_INTEGER, &[GL_UNSIGNED_SHORT]),
    sized(GL_R16UI, GL_RED_INTEGER, &[GL_UNSIGNED_SHORT]),
    sized(GL_RGBA16I, GL_RGBA_INTEGER, &[GL_SHORT]),
    sized(GL_RGB16I, GL_RGB_INTEGER, &[GL_SHORT]),
    sized(GL_RG16I, GL_RG_INTEGER, &[GL_SHORT]),
    sized(GL_R16I, GL_RED_INTEGER, &[GL_SHORT]),
    sized(GL_RGBA32UI, GL_RGBA_INTEGER, &[GL_UNSIGNED_INT]),
    sized(GL_RGB32UI, GL_RGB_INTEGER, &[GL_UNSIGNED_INT]),
    sized(GL_RG32UI, GL_RG_INTEGER, &[GL_UNSIGNED_INT]),
    sized(GL_R32UI, GL_RED_INTEGER, &[GL_UNSIGNED_INT]),
    sized(GL_RGBA32I, GL_RGBA_INTEGER, &[GL_INT]),
    sized(GL_RGB32I, GL_RGB_INTEGER, &[GL_INT]),
    sized(GL_RG32I, GL_RG_INTEGER, &[GL_INT]),
    sized(GL_R32I, GL_RED_INTEGER, &[GL_INT]),
    sized(GL_COMPRESSED_RG_RGTC2, GL_RG, &[GL_UNSIGNED_BYTE]),
    sized(GL_COMPRESSED_RED_RGTC1, GL_RED, &[GL_UNSIGNED_BYTE]),
    sized(GL_COMPRESSED_SIGNED_RG_RGTC2, GL_RG, &[GL_BYTE]),
    sized(GL_COMPRESSED_SIGNED_RED_RGTC1, GL_RED, &[GL_BYTE]),
    sized(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, &[GL_UNSIGNED_SHORT, GL_UNSIGNED_INT]),
    sized(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, &[GL_UNSIGNED_INT]),
    sized(GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, &[GL_FLOAT]),
    sized(GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, &[GL_UNSIGNED_INT_24_8]),
    sized(GL_DEPTH32F_STENCIL8, GL_DEPTH_STENCIL, &[GL_FLOAT_32_UNSIGNED_INT_24_8_REV]),
];

/// Whether a profile has the internal formats `GL_BGRA_EXT` and `GL_BGRA8_EXT` beyond unsized textures.
pub fn has_sized_bgra(profile: &Profile) -> bool {
    profile.api == Api::Es2 && profile.has(EXT_texture_format_BGRA8888)
}

fn unsized_combinations(profile: &Profile) -> impl Iterator<Item = Combination> {
    let is_offered = |row: &&UnsizedRow| row.extensions.iter().all(|&extension| profile.has(extension));
    UNSIZED_ROWS.iter().filter(is_offered).map(|row| row.combination)
}

fn sized_combinations(capabilities: &Capabilities) -> impl Iterator<Item = Combination> {
    let profile = &capabilities.profile;
    let is_offered = |row: &&SizedRow| match row.internal {
        GL_BGRA8_EXT => has_sized_bgra(profile),
        internal => profile.is_es_since(3, 0) && !capabilities.lacks_enum(internal),
    };
    SIZED_ROWS.iter().filter(is_offered).flat_map(|&SizedRow { internal, format, types }| {
        types.iter().map(move |&pixel_type| Combination { internal, format, pixel_type, effective: internal })
    })
}

/// S3TC takes any pixels of red, green and blue, with or without alpha.
fn s3tc_combinations(capabilities: &Capabilities) -> impl Iterator<Item = Combination> {
    let names = GL_COMPRESSED_RGB_S3TC_DXT1_EXT..=GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
    names.filter(|&internal| !capabilities.lacks_enum(internal)).flat_map(|internal| {
        let colors = unsized_combinations(&capabilities.profile).filter(|row| matches!(row.format, GL_RGB | GL_RGBA));
        colors.map(move |row| Combination { internal, effective: internal, ..row })
    })
}

/// All that a context of OpenGL ES takes.
pub fn combinations(capabilities: &Capabilities) -> impl Iterator<Item = Combination> {
    let plain = unsized_combinations(&capabilities.profile).chain(sized_combinations(capabilities));
    plain.chain(s3tc_combinations(capabilities))
}

/// Whether an image of this format can be attached in OpenGL ES (OpenGL ES 3.0, table 3.13).
pub fn is_renderable(profile: &Profile, format: &Format) -> bool {
    if !format.base.is_color() {
        return true;
    }
    if format.base.is_deprecated() || format.compression.is_some() || format.is_paletted() {
        return false;
    }
    let is_rgb = format.base == BaseFormat::Rgb;
    let renders_floats = profile.has(EXT_color_buffer_float);
    match format.encoding {
        Encoding::Unorm8 => true,
        Encoding::Snorm8 | Encoding::Snorm16 | Encoding::SharedExponent => false,
        Encoding::PackedFloat => renders_floats,
        Encoding::Half if profile.has(EXT_color_buffer_half_float) => true,
        // No extension makes the `GL_RGBA` of `OES_texture_float` renderable.
        Encoding::Float if format.was_unsized && format.base == BaseFormat::Rgba => false,
        Encoding::Half | Encoding::Float => renders_floats && !is_rgb,
        _ => !is_rgb,
    }
}
