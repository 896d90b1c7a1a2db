//! Texture commands (OpenGL 2.1, section 3.8).

pub mod buffers;
pub mod compressed;
pub mod environment;
mod es_rules;
pub mod images;
pub mod multisample;
pub mod objects;
mod paletted;
pub mod parameters;
pub mod readback;
pub mod samplers;
pub mod storage;
pub mod targets;

use super::prelude::*;
use crate::context::texture::{FIXED_UNITS, IMAGE_UNITS, MAX_LAYERS, STAGE_IMAGE_UNITS, max_size};
use crate::image::format::BaseFormat;
use crate::image::texture::parameters::{MAX_ANISOTROPY, MAX_LOD_BIAS};
use crate::image::texture::{TEXEL_OFFSETS, Target};
use crate::shader::interface::TEXTURE_COORDS;

/// Those of general use. The extensions leave DXT1 with alpha, RGTC and the sRGB formats off the list.
const GENERAL_COMPRESSED_FORMATS: [GLenum; 10] = [
    GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
    GL_COMPRESSED_RGB8_ETC2,
    GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2,
    GL_COMPRESSED_RGBA8_ETC2_EAC,
    GL_COMPRESSED_R11_EAC,
    GL_COMPRESSED_SIGNED_R11_EAC,
    GL_COMPRESSED_RG11_EAC,
    GL_COMPRESSED_SIGNED_RG11_EAC,
];

/// The others that OpenGL ES has, apart from the paletted ones.
const SPECIAL_COMPRESSED_FORMATS: [GLenum; 9] = [
    GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
    GL_COMPRESSED_RED_RGTC1,
    GL_COMPRESSED_SIGNED_RED_RGTC1,
    GL_COMPRESSED_RG_RGTC2,
    GL_COMPRESSED_SIGNED_RG_RGTC2,
    GL_COMPRESSED_SRGB8_ETC2,
    GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2,
    GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC,
    GL_ETC1_RGB8_OES,
];

fn compressed_formats(ctx: &Context) -> Vec<GLenum> {
    let mut formats = GENERAL_COMPRESSED_FORMATS.to_vec();
    if ctx.capabilities.image_features.lists_all_compressed_formats {
        formats.extend(SPECIAL_COMPRESSED_FORMATS);
        formats.extend(GL_PALETTE4_RGB8_OES..=GL_PALETTE8_RGB5_A1_OES);
    }
    formats.retain(|&format| !ctx.capabilities.lacks_enum(format));
    formats
}

/// This topic's part of `glGet`.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let binding = |target| ctx.textures.active(target).name.into();
    Some(match pname {
        GL_ACTIVE_TEXTURE => (GL_TEXTURE0 + ctx.textures.active_unit as GLenum).into(),
        GL_TEXTURE_BINDING_1D => binding(Target::D1),
        GL_TEXTURE_BINDING_2D => binding(Target::D2),
        GL_TEXTURE_BINDING_3D => binding(Target::D3),
        GL_TEXTURE_BINDING_CUBE_MAP => binding(Target::Cube),
        GL_TEXTURE_BINDING_RECTANGLE_ARB => binding(Target::Rectangle),
        GL_TEXTURE_BINDING_1D_ARRAY => binding(Target::D1Array),
        GL_TEXTURE_BINDING_2D_ARRAY => binding(Target::D2Array),
        GL_TEXTURE_BINDING_CUBE_MAP_ARRAY_ARB => binding(Target::CubeArray),
        GL_TEXTURE_BINDING_BUFFER => binding(Target::Buffer),
        GL_TEXTURE_BINDING_2D_MULTISAMPLE => binding(Target::D2Multisample),
        GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY => binding(Target::D2MultisampleArray),
        GL_SAMPLER_BINDING => samplers::bound_name(ctx, ctx.textures.active_unit).into(),
        GL_MAX_TEXTURE_SIZE => max_size(Target::D2).into(),
        GL_MAX_3D_TEXTURE_SIZE => max_size(Target::D3).into(),
        GL_MAX_CUBE_MAP_TEXTURE_SIZE => max_size(Target::Cube).into(),
        GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB => max_size(Target::Rectangle).into(),
        GL_MAX_ARRAY_TEXTURE_LAYERS => MAX_LAYERS.into(),
        GL_MAX_TEXTURE_UNITS => FIXED_UNITS.into(),
        GL_MAX_TEXTURE_COORDS => TEXTURE_COORDS.into(),
        GL_MAX_TEXTURE_IMAGE_UNITS | GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS | GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS => {
            STAGE_IMAGE_UNITS.into()
        }
        GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => IMAGE_UNITS.into(),
        GL_MAX_TEXTURE_LOD_BIAS => MAX_LOD_BIAS.into(),
        GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT => MAX_ANISOTROPY.into(),
        GL_MIN_PROGRAM_TEXEL_OFFSET | GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET_ARB => {
            i32::from(*TEXEL_OFFSETS.start()).into()
        }
        GL_MAX_PROGRAM_TEXEL_OFFSET | GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET_ARB => {
            i32::from(*TEXEL_OFFSETS.end()).into()
        }
        GL_MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB => BaseFormat::Rgba.channels().into(),
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => compressed_formats(ctx).len().into(),
        GL_COMPRESSED_TEXTURE_FORMATS => Values::list(compressed_formats(ctx)),
        _ => return buffers::query(ctx, pname).or_else(|| multisample::query(pname)),
    })
}
