//! The table of the built-in constants (section 7.4). It takes names without their `gl_`.

use crate::image::texture::TEXEL_OFFSETS;
use crate::shader::glsl::dialect::{
    Availability, COMPATIBILITY, Dialect, Extensions, GPU_SHADER4, SINCE_130, SINCE_150,
};
use crate::shader::glsl::limits;
use crate::shader::glsl::types::MAX_COMPONENTS;
use crate::shader::interface::{CLIP_DISTANCES, DRAW_BUFFERS, GENERIC_ATTRIBUTES, GENERIC_VARYINGS, TEXTURE_COORDS};

const DESKTOP_130: Availability = SINCE_130.not_in_es();
const DESKTOP_150: Availability = SINCE_150.not_in_es();
const CULLING: Availability = Availability::ALWAYS.with(Extensions::GL_ARB_cull_distance);

pub fn constant(stem: &str, dialect: Dialect) -> Option<i32> {
    match stem {
        "MinProgramTexelOffset" if dialect.meets(GPU_SHADER4) => Some(i32::from(*TEXEL_OFFSETS.start())),
        "MaxProgramTexelOffset" if dialect.meets(GPU_SHADER4) => Some(i32::from(*TEXEL_OFFSETS.end())),
        _ => {
            let (count, availability) = count(stem)?;
            dialect.meets(availability).then_some(count as i32)
        }
    }
}

fn count(stem: &str) -> Option<(usize, Availability)> {
    Some(match stem {
        "MaxVertexAttribs" => (GENERIC_ATTRIBUTES, Availability::ALWAYS),
        "MaxVertexTextureImageUnits" | "MaxTextureImageUnits" => (limits::SAMPLERS, Availability::ALWAYS),
        "MaxCombinedTextureImageUnits" => (limits::COMBINED_SAMPLERS, Availability::ALWAYS),
        "MaxDrawBuffers" => (DRAW_BUFFERS, Availability::ALWAYS),

        "MaxLights" => (limits::LIGHTS, COMPATIBILITY),
        "MaxClipPlanes" => (limits::CLIP_PLANES, COMPATIBILITY),
        "MaxTextureUnits" | "MaxTextureCoords" => (TEXTURE_COORDS, COMPATIBILITY),

        "MaxVertexUniformComponents" => (limits::UNIFORM_COMPONENTS, Availability::DESKTOP),
        "MaxFragmentUniformComponents" => (limits::UNIFORM_COMPONENTS, Availability::DESKTOP),
        "MaxVaryingFloats" => (GENERIC_VARYINGS, Availability::DESKTOP),
        "MaxVaryingComponents" => (GENERIC_VARYINGS, DESKTOP_130),
        "MaxClipDistances" => (CLIP_DISTANCES, DESKTOP_130),
        "MaxCullDistances" | "MaxCombinedClipAndCullDistances" => (CLIP_DISTANCES, CULLING),

        "MaxVertexOutputComponents" | "MaxFragmentInputComponents" => (GENERIC_VARYINGS, DESKTOP_150),
        "MaxGeometryInputComponents" | "MaxGeometryOutputComponents" => (GENERIC_VARYINGS, DESKTOP_150),
        "MaxGeometryVaryingComponents" => (GENERIC_VARYINGS, DESKTOP_150),
        "MaxGeometryTextureImageUnits" => (limits::SAMPLERS, DESKTOP_150),
        "MaxGeometryOutputVertices" => (limits::EMITTED_VERTICES, DESKTOP_150),
        "MaxGeometryTotalOutputComponents" => (limits::EMITTED_COMPONENTS, DESKTOP_150),
        "MaxGeometryUniformComponents" => (limits::UNIFORM_COMPONENTS, DESKTOP_150),

        "MaxVertexUniformVectors" => (limits::UNIFORM_COMPONENTS / MAX_COMPONENTS, Availability::ES),
        "MaxFragmentUniformVectors" => (limits::UNIFORM_COMPONENTS / MAX_COMPONENTS, Availability::ES),
        "MaxVaryingVectors" => (GENERIC_VARYINGS / MAX_COMPONENTS, Availability::ES_100),
        "MaxVertexOutputVectors" => (GENERIC_VARYINGS / MAX_COMPONENTS, Availability::ES_300),
        "MaxFragmentInputVectors" => (GENERIC_VARYINGS / MAX_COMPONENTS, Availability::ES_300),
        _ => return None,
    })
}
