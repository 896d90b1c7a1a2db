//! The table of the built-in constants (section 7.4). It takes names without their `gl_`.

use crate::image::texture::TEXEL_OFFSETS;
use crate::shader::glsl::dialect::{
    Availability, CLIPPING, COMPATIBILITY, CULLING, Dialect, Extensions, GPU_SHADER4, SINCE_130, SINCE_150,
};
use crate::shader::glsl::limits;
use crate::shader::glsl::types::MAX_COMPONENTS;
use crate::shader::interface::{CLIP_DISTANCES, DRAW_BUFFERS, GENERIC_ATTRIBUTES, GENERIC_VARYINGS, TEXTURE_COORDS};

const DESKTOP_130: Availability = SINCE_130.not_in_es();
const DESKTOP_150: Availability = SINCE_150.not_in_es();

pub fn constant(stem: &str, dialect: Dialect) -> Option<i32> {
    match stem {
        "MinProgramTexelOffset" if dialect.meets(GPU_SHADER4) => Some(i32::from(*TEXEL_OFFSETS.start())),
        "MaxProgramTexelOffset" if dialect.meets(GPU_SHADER4) => Some(i32::from(*TEXEL_OFFSETS.end())),
        _ => count(stem, dialect).map(|count| count as i32),
    }
}

fn count(stem: &str, dialect: Dialect) -> Option<usize> {
    let has = |availability| dialect.meets(availability);
    Some(match stem {
        "MaxVertexAttribs" => GENERIC_ATTRIBUTES,
        "MaxVertexTextureImageUnits" | "MaxTextureImageUnits" => limits::SAMPLERS,
        "MaxCombinedTextureImageUnits" => limits::COMBINED_SAMPLERS,
        "MaxDrawBuffers" => draw_buffers(dialect, dialect.supported_extensions),

        "MaxLights" if has(COMPATIBILITY) => limits::LIGHTS,
        "MaxClipPlanes" if has(COMPATIBILITY) => limits::CLIP_PLANES,
        "MaxTextureUnits" | "MaxTextureCoords" if has(COMPATIBILITY) => TEXTURE_COORDS,

        "MaxVertexUniformComponents" if has(Availability::DESKTOP) => limits::UNIFORM_COMPONENTS,
        "MaxFragmentUniformComponents" if has(Availability::DESKTOP) => limits::UNIFORM_COMPONENTS,
        "MaxVaryingFloats" if has(Availability::DESKTOP) => GENERIC_VARYINGS,
        "MaxVaryingComponents" if has(DESKTOP_130) => GENERIC_VARYINGS,
        "MaxClipDistances" if has(CLIPPING) => CLIP_DISTANCES,
        "MaxCullDistances" | "MaxCombinedClipAndCullDistances" if has(CULLING) => CLIP_DISTANCES,

        "MaxVertexOutputComponents" | "MaxFragmentInputComponents" if has(DESKTOP_150) => GENERIC_VARYINGS,
        "MaxGeometryInputComponents" | "MaxGeometryOutputComponents" if has(DESKTOP_150) => GENERIC_VARYINGS,
        "MaxGeometryVaryingComponents" if has(DESKTOP_150) => GENERIC_VARYINGS,
        "MaxGeometryTextureImageUnits" if has(DESKTOP_150) => limits::SAMPLERS,
        "MaxGeometryOutputVertices" if has(DESKTOP_150) => limits::EMITTED_VERTICES,
        "MaxGeometryTotalOutputComponents" if has(DESKTOP_150) => limits::EMITTED_COMPONENTS,
        "MaxGeometryUniformComponents" if has(DESKTOP_150) => limits::UNIFORM_COMPONENTS,

        "MaxVertexUniformVectors" if has(Availability::ES) => limits::UNIFORM_COMPONENTS / MAX_COMPONENTS,
        "MaxFragmentUniformVectors" if has(Availability::ES) => limits::UNIFORM_COMPONENTS / MAX_COMPONENTS,
        "MaxVaryingVectors" if has(Availability::ES_100) => GENERIC_VARYINGS / MAX_COMPONENTS,
        "MaxVertexOutputVectors" if has(Availability::ES_300) => GENERIC_VARYINGS / MAX_COMPONENTS,
        "MaxFragmentInputVectors" if has(Availability::ES_300) => GENERIC_VARYINGS / MAX_COMPONENTS,
        _ => return None,
    })
}

/// GLSL ES 1.00 has one, unless `EXT_draw_buffers` is among some extensions.
pub fn draw_buffers(dialect: Dialect, extensions: Extensions) -> usize {
    let has_one = dialect.meets(Availability::ES_100) && !extensions.contains(Extensions::GL_EXT_draw_buffers);
    if has_one { 1 } else { DRAW_BUFFERS }
}
