//! `glTexParameter` and its query.

use crate::api::prelude::*;
use crate::image::format::BaseFormat;
use crate::image::texture::parameters::{Filter, MAX_ANISOTROPY, Wrap};
use crate::image::texture::{CompareFunc, Target};

const COMPARE_MODES: [GLenum; 2] = [GL_NONE, GL_COMPARE_R_TO_TEXTURE];

fn wrap_axis(pname: GLenum) -> Option<usize> {
    [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R].iter().position(|&name| name == pname)
}

#[handles(glTexParameterf, glTexParameterfv, glTexParameteri, glTexParameteriv; recorded)]
pub fn tex_parameter(ctx: &mut Context, target: GLenum, pname: GLenum, params: Params) -> GlResult {
    let texture = ctx.textures.active(Target::parse("target", target)?);
    let (mut new, name) = (texture.lock().parameters, params.enumerant());
    let is_rectangle = texture.target == Target::Rectangle;
    let filter = |allows_mipmaps: bool| {
        Filter::from_gl(name)
            .filter(|filter| allows_mipmaps || !filter.uses_mipmaps())
            .ok_or_else(|| bad_enum("filter", name))
    };
    match pname {
        GL_TEXTURE_MIN_FILTER => new.min_filter = filter(!is_rectangle)?,
        GL_TEXTURE_MAG_FILTER => new.mag_filter = filter(false)?,
        _ if let Some(axis) = wrap_axis(pname) => {
            new.wrap[axis] = Wrap::parse("wrap mode", name)?;
            let repeats = matches!(new.wrap[axis], Wrap::Repeat | Wrap::MirroredRepeat);
            require!(!(is_rectangle && repeats), GL_INVALID_ENUM, "a rectangle texture cannot repeat");
        }
        GL_TEXTURE_BORDER_COLOR => new.border_color = params.color(),
        GL_TEXTURE_PRIORITY => new.priority = unit(params.float()),
        GL_TEXTURE_MIN_LOD => new.min_lod = params.float(),
        GL_TEXTURE_MAX_LOD => new.max_lod = params.float(),
        GL_TEXTURE_LOD_BIAS => new.lod_bias = params.float(),
        GL_TEXTURE_BASE_LEVEL => {
            new.base_level = non_negative("the base level", params.int())?;
            require!(
                !is_rectangle || new.base_level == 0,
                GL_INVALID_OPERATION,
                "a rectangle texture has only level 0"
            );
        }
        GL_TEXTURE_MAX_LEVEL => new.max_level = non_negative("the maximum level", params.int())?,
        GL_TEXTURE_MAX_ANISOTROPY_EXT => {
            require!(params.float() >= 1.0, GL_INVALID_VALUE, "anisotropy {} is not 1 or more", params.float());
            new.max_anisotropy = params.float().min(MAX_ANISOTROPY);
        }
        GL_TEXTURE_COMPARE_MODE => new.compares = choice("comparison mode", name, COMPARE_MODES)?,
        GL_TEXTURE_COMPARE_FUNC => new.compare_func = CompareFunc::parse("comparison function", name)?,
        GL_DEPTH_TEXTURE_MODE => {
            let is_mode = matches!(name, GL_LUMINANCE | GL_INTENSITY | GL_ALPHA | GL_RED);
            new.depth_mode =
                BaseFormat::from_gl(name).filter(|_| is_mode).ok_or_else(|| bad_enum("depth mode", name))?;
        }
        GL_GENERATE_MIPMAP => new.generates_mipmap = params.boolean(),
        _ => return Err(bad_enum("pname", pname)),
    }
    ctx.set_texture_parameters(texture, new);
    Ok(())
}

#[handles(glGetTexParameterfv, glGetTexParameteriv; immediate)]
pub fn get_tex_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let parameters = ctx.textures.active(Target::parse("target", target)?).lock().parameters;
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
        GL_TEXTURE_COMPARE_MODE => COMPARE_MODES[usize::from(parameters.compares)].into(),
        GL_TEXTURE_COMPARE_FUNC => (parameters.compare_func as GLenum).into(),
        GL_DEPTH_TEXTURE_MODE => (parameters.depth_mode as GLenum).into(),
        GL_GENERATE_MIPMAP => parameters.generates_mipmap.into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}
