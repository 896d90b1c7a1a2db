//! Texture commands (OpenGL 2.1, section 3.8).

pub mod compressed;
pub mod environment;
pub mod images;
pub mod objects;
pub mod parameters;
pub mod readback;
pub mod samplers;
pub mod storage;
pub mod targets;

use super::prelude::*;
use crate::context::texture::{FIXED_UNITS, IMAGE_UNITS, STAGE_IMAGE_UNITS, max_size};
use crate::image::texture::Target;
use crate::image::texture::parameters::{MAX_ANISOTROPY, MAX_LOD_BIAS};
use crate::shader::interface::TEXTURE_COORDS;

/// Those of general use. The extensions leave DXT1 with alpha, RGTC and the sRGB formats off the list.
const COMPRESSED_FORMATS: [GLenum; 3] =
    [GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];

fn compressed_formats(ctx: &Context) -> impl Iterator<Item = GLenum> {
    COMPRESSED_FORMATS.into_iter().filter(|&format| !ctx.capabilities.lacks_enum(format))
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
        GL_SAMPLER_BINDING => samplers::bound_name(ctx, ctx.textures.active_unit).into(),
        GL_MAX_TEXTURE_SIZE => max_size(Target::D2).into(),
        GL_MAX_3D_TEXTURE_SIZE => max_size(Target::D3).into(),
        GL_MAX_CUBE_MAP_TEXTURE_SIZE => max_size(Target::Cube).into(),
        GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB => max_size(Target::Rectangle).into(),
        GL_MAX_TEXTURE_UNITS => FIXED_UNITS.into(),
        GL_MAX_TEXTURE_COORDS => TEXTURE_COORDS.into(),
        GL_MAX_TEXTURE_IMAGE_UNITS | GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS => STAGE_IMAGE_UNITS.into(),
        GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => IMAGE_UNITS.into(),
        GL_MAX_TEXTURE_LOD_BIAS => MAX_LOD_BIAS.into(),
        GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT => MAX_ANISOTROPY.into(),
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => compressed_formats(ctx).count().into(),
        GL_COMPRESSED_TEXTURE_FORMATS => Values::list(compressed_formats(ctx)),
        _ => return None,
    })
}
