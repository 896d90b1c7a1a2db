//! `glTexParameter` and its query (OpenGL 2.1, section 3.8.4). Those that sampler objects have too
//! are in `samplers`.

use super::samplers::{BorderType, sampler_parameter_value, set_sampler_parameter};
use crate::api::prelude::*;
use crate::context::texture::Texture;
use crate::image::format::BaseFormat;
use crate::image::texture::Target;
use std::sync::Arc;

/// What a component of a swizzle can be, in the order in which a `Swizzle` numbers them.
const SWIZZLE_SOURCES: [GLenum; 6] = [GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE];

/// The bound texture, unless it is a buffer texture, which has no parameters.
fn texture_with_parameter(ctx: &Context, target: GLenum, pname: GLenum) -> GlResult<&Arc<Texture>> {
    if pname == GL_TEXTURE_LOD_BIAS && !ctx.capabilities.image_features.per_texture_lod_bias {
        return Err(bad_enum("pname", pname));
    }
    match Target::from_gl(target) {
        None | Some(Target::Buffer) => Err(bad_enum("target", target)),
        Some(target) => Ok(ctx.textures.active(target)),
    }
}

#[handles(glTexParameterf, glTexParameterfv, glTexParameteri, glTexParameteriv; recorded)]
#[handles(glTexParameterx, glTexParameterxv, glTexParameterxOES, glTexParameterxvOES; recorded)]
pub fn tex_parameter(ctx: &mut Context, target: GLenum, pname: GLenum, params: Params) -> GlResult {
    set_parameter(ctx, target, pname, params, BorderType::Float)
}

#[handles(glTexParameterIiv, glTexParameterIivEXT; recorded)]
pub fn tex_parameter_signed(ctx: &mut Context, target: GLenum, pname: GLenum, params: Params) -> GlResult {
    set_parameter(ctx, target, pname, params, BorderType::Signed)
}

#[handles(glTexParameterIuiv, glTexParameterIuivEXT; recorded)]
pub fn tex_parameter_unsigned(ctx: &mut Context, target: GLenum, pname: GLenum, params: Params) -> GlResult {
    set_parameter(ctx, target, pname, params, BorderType::Unsigned)
}

fn set_parameter(ctx: &Context, target: GLenum, pname: GLenum, params: Params, border: BorderType) -> GlResult {
    let texture = texture_with_parameter(ctx, target, pname)?;
    let mut new = texture.lock().parameters;
    match pname {
        GL_TEXTURE_PRIORITY => new.priority = clamp_to_unit(params.float()),
        GL_TEXTURE_BASE_LEVEL => {
            let level = non_negative("the base level", params.int())?;
            require!(texture.target.has_mipmaps() || level == 0, GL_INVALID_OPERATION, "the target has only level 0");
            new.base_level = texture.lock().clamped_level(level, 0);
        }
        GL_TEXTURE_MAX_LEVEL => {
            let level = non_negative("the maximum level", params.int())?;
            new.max_level = texture.lock().clamped_level(level, new.base_level);
        }
        GL_DEPTH_TEXTURE_MODE => new.depth_mode = depth_mode(ctx, params.enumerant(&ctx.capabilities)?)?,
        GL_GENERATE_MIPMAP => new.generates_mipmap = params.boolean(),
        _ if let Some(component) = enum_index(pname, GL_TEXTURE_SWIZZLE_R, 4) => {
            new.swizzle.0[component] = swizzle_source(params.unsigned())?;
        }
        GL_TEXTURE_SWIZZLE_RGBA => {
            for (source, name) in new.swizzle.0.iter_mut().zip(params.words()) {
                *source = swizzle_source(name)?;
            }
        }
        _ if texture.target.is_multisample() => {
            return Err(gl_error!(GL_INVALID_ENUM, "a multisample texture has no parameter {pname:#06x} to set"));
        }
        _ => set_sampler_parameter(ctx, &mut new.sampler, pname, params, border)?,
    }
    if texture.target == Target::Rectangle {
        let repeats = new.sampler.wrap.iter().any(|wrap| wrap.repeats());
        require!(!repeats, GL_INVALID_ENUM, "a rectangle texture cannot repeat");
        require!(!new.sampler.min_filter.uses_mipmaps(), GL_INVALID_ENUM, "a rectangle texture has no mipmaps");
    }
    ctx.set_texture_parameters(texture, new);
    Ok(())
}

fn swizzle_source(name: GLenum) -> GlResult<usize> {
    SWIZZLE_SOURCES.iter().position(|&source| source == name).ok_or_else(|| bad_enum("swizzle", name))
}

fn depth_mode(ctx: &Context, name: GLenum) -> GlResult<BaseFormat> {
    match name {
        GL_LUMINANCE => Ok(BaseFormat::Luminance),
        GL_INTENSITY => Ok(BaseFormat::Intensity),
        GL_ALPHA => Ok(BaseFormat::Alpha),
        GL_RED if ctx.capabilities.image_features.red_textures => Ok(BaseFormat::Red),
        _ => Err(bad_enum("depth mode", name)),
    }
}

#[handles(glGetTexParameterfv, glGetTexParameteriv, glGetTexParameterxv, glGetTexParameterxvOES; immediate)]
pub fn get_tex_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    parameter_value(ctx, target, pname, BorderType::Float)
}

#[handles(glGetTexParameterIiv, glGetTexParameterIivEXT; immediate)]
pub fn get_tex_parameter_signed(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    parameter_value(ctx, target, pname, BorderType::Signed)
}

#[handles(glGetTexParameterIuiv, glGetTexParameterIuivEXT; immediate)]
pub fn get_tex_parameter_unsigned(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    parameter_value(ctx, target, pname, BorderType::Unsigned)
}

fn parameter_value(ctx: &Context, target: GLenum, pname: GLenum, border: BorderType) -> GlResult<Values> {
    let contents = texture_with_parameter(ctx, target, pname)?.lock();
    let parameters = contents.parameters;
    let immutable_levels = contents.immutable_levels();
    // The answer for the border colour looks at the framebuffer, to which this texture may be attached.
    drop(contents);
    let swizzle = parameters.swizzle.0.map(|source| SWIZZLE_SOURCES[source]);
    Ok(match pname {
        GL_TEXTURE_PRIORITY => Values::normalized([parameters.priority]),
        GL_TEXTURE_RESIDENT => true.into(),
        GL_TEXTURE_BASE_LEVEL => parameters.base_level.into(),
        GL_TEXTURE_MAX_LEVEL => parameters.max_level.into(),
        GL_DEPTH_TEXTURE_MODE => (parameters.depth_mode as GLenum).into(),
        GL_GENERATE_MIPMAP => parameters.generates_mipmap.into(),
        _ if let Some(component) = enum_index(pname, GL_TEXTURE_SWIZZLE_R, 4) => swizzle[component].into(),
        GL_TEXTURE_SWIZZLE_RGBA => swizzle.into(),
        GL_TEXTURE_IMMUTABLE_FORMAT => immutable_levels.is_some().into(),
        GL_TEXTURE_IMMUTABLE_LEVELS => immutable_levels.unwrap_or(0).into(),
        GL_TEXTURE_BORDER_COLOR if border == BorderType::Float => {
            Values::normalized(ctx.clamped_like_fragments(parameters.sampler.border_color.floats()))
        }
        _ => sampler_parameter_value(&parameters.sampler, pname, border)?,
    })
}
