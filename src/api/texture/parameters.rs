//! `glTexParameter` and its query (OpenGL 2.1, section 3.8.4).

use crate::api::prelude::*;
use crate::context::texture::Texture;
use crate::image::format::BaseFormat;
use crate::image::texture::parameters::{Filter, MAX_ANISOTROPY, Wrap};
use crate::image::texture::{CompareFunc, Target};

const COMPARE_MODES: EnumPair = EnumPair { if_false: GL_NONE, if_true: GL_COMPARE_R_TO_TEXTURE };

#[handles(glTexParameterf, glTexParameterfv, glTexParameteri, glTexParameteriv; recorded)]
pub fn tex_parameter(ctx: &mut Context, target: GLenum, pname: GLenum, params: Params) -> GlResult {
    let texture = ctx.textures.active(Target::parse("target", target)?);
    set_parameter(ctx, texture, pname, params)
}

fn set_parameter(ctx: &Context, texture: &Texture, pname: GLenum, params: Params) -> GlResult {
    let mut new = texture.lock().parameters;
    let is_rectangle = texture.target == Target::Rectangle;
    let enumerant = || params.enumerant(&ctx.capabilities);
    match pname {
        GL_TEXTURE_MIN_FILTER if is_rectangle => new.min_filter = filter_without_mipmaps(enumerant()?)?,
        GL_TEXTURE_MIN_FILTER => new.min_filter = Filter::parse("filter", enumerant()?)?,
        GL_TEXTURE_MAG_FILTER => new.mag_filter = filter_without_mipmaps(enumerant()?)?,
        _ if let Some(axis) = wrap_axis(pname) => {
            let wrap = Wrap::parse("wrap mode", enumerant()?)?;
            let repeats = matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat);
            require!(!(is_rectangle && repeats), GL_INVALID_ENUM, "a rectangle texture cannot repeat");
            new.wrap[axis] = wrap;
        }
        GL_TEXTURE_BORDER_COLOR => new.border_color = params.color(),
        GL_TEXTURE_PRIORITY => new.priority = clamp_to_unit(params.float()),
        GL_TEXTURE_MIN_LOD => new.min_lod = params.float(),
        GL_TEXTURE_MAX_LOD => new.max_lod = params.float(),
        GL_TEXTURE_LOD_BIAS => new.lod_bias = params.float(),
        GL_TEXTURE_BASE_LEVEL => {
            let level = non_negative("the base level", params.int())?;
            require!(!is_rectangle || level == 0, GL_INVALID_OPERATION, "a rectangle texture has only level 0");
            new.base_level = level;
        }
        GL_TEXTURE_MAX_LEVEL => new.max_level = non_negative("the maximum level", params.int())?,
        GL_TEXTURE_MAX_ANISOTROPY_EXT => {
            let anisotropy = params.float();
            require!(anisotropy >= 1.0, GL_INVALID_VALUE, "anisotropy {anisotropy} is not 1 or more");
            new.max_anisotropy = anisotropy.min(MAX_ANISOTROPY);
        }
        GL_TEXTURE_COMPARE_MODE => new.compares = COMPARE_MODES.parse("comparison mode", enumerant()?)?,
        GL_TEXTURE_COMPARE_FUNC => new.compare_func = compare_func(ctx, enumerant()?)?,
        GL_DEPTH_TEXTURE_MODE => new.depth_mode = depth_mode(ctx, enumerant()?)?,
        GL_GENERATE_MIPMAP => new.generates_mipmap = params.boolean(),
        _ => return Err(bad_enum("pname", pname)),
    }
    ctx.set_texture_parameters(texture, new);
    Ok(())
}

fn wrap_axis(pname: GLenum) -> Option<usize> {
    [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R].iter().position(|&name| name == pname)
}

fn filter_without_mipmaps(name: GLenum) -> GlResult<Filter> {
    let filter = Filter::parse("filter", name)?;
    if filter.uses_mipmaps() { Err(bad_enum("filter", name)) } else { Ok(filter) }
}

fn compare_func(ctx: &Context, name: GLenum) -> GlResult<CompareFunc> {
    if !ctx.capabilities.features.shadow_functions && !matches!(name, GL_LEQUAL | GL_GEQUAL) {
        return Err(bad_enum("comparison function", name));
    }
    CompareFunc::parse("comparison function", name)
}

fn depth_mode(ctx: &Context, name: GLenum) -> GlResult<BaseFormat> {
    match name {
        GL_LUMINANCE => Ok(BaseFormat::Luminance),
        GL_INTENSITY => Ok(BaseFormat::Intensity),
        GL_ALPHA => Ok(BaseFormat::Alpha),
        GL_RED if ctx.capabilities.features.red_textures => Ok(BaseFormat::Red),
        _ => Err(bad_enum("depth mode", name)),
    }
}

#[handles(glGetTexParameterfv, glGetTexParameteriv; immediate)]
pub fn get_tex_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let texture = ctx.textures.active(Target::parse("target", target)?);
    let parameters = texture.lock().parameters;
    Ok(match pname {
        GL_TEXTURE_MIN_FILTER => (parameters.min_filter as GLenum).into(),
        GL_TEXTURE_MAG_FILTER => (parameters.mag_filter as GLenum).into(),
        _ if let Some(axis) = wrap_axis(pname) => (parameters.wrap[axis] as GLenum).into(),
        GL_TEXTURE_BORDER_COLOR => Values::normalized(parameters.border_color),
        GL_TEXTURE_PRIORITY => Values::normalized([parameters.priority]),
        GL_TEXTURE_RESIDENT => true.into(),
        GL_TEXTURE_MIN_LOD => parameters.min_lod.into(),
        GL_TEXTURE_MAX_LOD => parameters.max_lod.into(),
        GL_TEXTURE_LOD_BIAS => parameters.lod_bias.into(),
        GL_TEXTURE_BASE_LEVEL => parameters.base_level.into(),
        GL_TEXTURE_MAX_LEVEL => parameters.max_level.into(),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => parameters.max_anisotropy.into(),
        GL_TEXTURE_COMPARE_MODE => COMPARE_MODES.to_gl(parameters.compares).into(),
        GL_TEXTURE_COMPARE_FUNC => (parameters.compare_func as GLenum).into(),
        GL_DEPTH_TEXTURE_MODE => (parameters.depth_mode as GLenum).into(),
        GL_GENERATE_MIPMAP => parameters.generates_mipmap.into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}
