//! Sampler objects (OpenGL 3.3, section 3.8.2), and the parameters that they share with textures.

use crate::api::prelude::*;
use crate::context::texture::{IMAGE_UNITS, SamplerObject};
use crate::image::texture::CompareFunc;
use crate::image::texture::parameters::{BorderColor, Filter, MAX_ANISOTROPY, SamplerState, Wrap};
use std::sync::Arc;

const COMPARE_MODES: EnumPair = EnumPair { if_false: GL_NONE, if_true: GL_COMPARE_R_TO_TEXTURE };
const SRGB_DECODE_MODES: EnumPair = EnumPair { if_false: GL_SKIP_DECODE_EXT, if_true: GL_DECODE_EXT };

/// How a command gives or takes the border colour. That is all in which its variants differ.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum BorderType {
    Float,
    Signed,
    Unsigned,
}

/// A name that `glGenSamplers` gave gets its object when it is first used.
fn sampler_object(ctx: &Context, name: GLuint) -> GlResult<Arc<SamplerObject>> {
    let mut names = ctx.shared.samplers.lock();
    require!(names.is_used(name), GL_INVALID_OPERATION, "{name} is not a sampler");
    Ok(names.get_or_insert_with(name, || Arc::new(SamplerObject { name, state: Default::default() })).clone())
}

pub(super) fn bound_name(ctx: &Context, unit: usize) -> GLuint {
    ctx.textures.sampler_objects[unit].as_ref().map_or(0, |object| object.name)
}

#[handles(glGenSamplers; immediate)]
pub unsafe fn gen_samplers(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.shared.samplers.lock(), count, names) }
}

#[handles(glDeleteSamplers; immediate)]
pub unsafe fn delete_samplers(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    // SAFETY: the caller has the names.
    unsafe { delete_names(ctx, GL_SAMPLER, count, names, delete_sampler) }
}

fn delete_sampler(ctx: &mut Context, name: GLuint) {
    let Some(deleted) = ctx.shared.samplers.lock().remove(name) else { return };
    for binding in ctx.textures.sampler_objects.iter_mut() {
        binding.take_if(|bound| Arc::ptr_eq(bound, &deleted));
    }
}

#[handles(glIsSampler; immediate)]
pub fn is_sampler(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.samplers.lock().is_used(name))
}

/// Binding what is bound already must not count as a change, since programs do it before every draw.
#[handles(glBindSampler; recorded)]
pub fn bind_sampler(ctx: &mut Context, unit: GLuint, name: GLuint) -> GlResult {
    let unit = unit as usize;
    require!(unit < IMAGE_UNITS, GL_INVALID_VALUE, "unit {unit} is not below GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS");
    let object = if name == 0 { None } else { Some(sampler_object(ctx, name)?) };
    if ctx.textures.sampler_objects[unit].as_ref().map(Arc::as_ptr) != object.as_ref().map(Arc::as_ptr) {
        ctx.textures.sampler_objects[unit] = object;
    }
    Ok(())
}

fn change_parameter(ctx: &Context, name: GLuint, pname: GLenum, params: Params, border: BorderType) -> GlResult {
    let object = sampler_object(ctx, name)?;
    let mut state = object.state.lock();
    let old = *state;
    set_sampler_parameter(ctx, &mut state, pname, params, border)?;
    if *state != old {
        ctx.shared.touch();
    }
    Ok(())
}

#[handles(glSamplerParameterf, glSamplerParameterfv, glSamplerParameteri, glSamplerParameteriv; recorded)]
pub fn sampler_parameter(ctx: &mut Context, name: GLuint, pname: GLenum, params: Params) -> GlResult {
    change_parameter(ctx, name, pname, params, BorderType::Float)
}

#[handles(glSamplerParameterIiv; recorded)]
pub fn sampler_parameter_signed(ctx: &mut Context, name: GLuint, pname: GLenum, params: Params) -> GlResult {
    change_parameter(ctx, name, pname, params, BorderType::Signed)
}

#[handles(glSamplerParameterIuiv; recorded)]
pub fn sampler_parameter_unsigned(ctx: &mut Context, name: GLuint, pname: GLenum, params: Params) -> GlResult {
    change_parameter(ctx, name, pname, params, BorderType::Unsigned)
}

fn object_parameter_value(ctx: &Context, name: GLuint, pname: GLenum, border: BorderType) -> GlResult<Values> {
    let state = *sampler_object(ctx, name)?.state.lock();
    sampler_parameter_value(&state, pname, border)
}

#[handles(glGetSamplerParameterfv, glGetSamplerParameteriv; immediate)]
pub fn get_sampler_parameter(ctx: &mut Context, name: GLuint, pname: GLenum) -> GlResult<Values> {
    object_parameter_value(ctx, name, pname, BorderType::Float)
}

#[handles(glGetSamplerParameterIiv; immediate)]
pub fn get_sampler_parameter_signed(ctx: &mut Context, name: GLuint, pname: GLenum) -> GlResult<Values> {
    object_parameter_value(ctx, name, pname, BorderType::Signed)
}

#[handles(glGetSamplerParameterIuiv; immediate)]
pub fn get_sampler_parameter_unsigned(ctx: &mut Context, name: GLuint, pname: GLenum) -> GlResult<Values> {
    object_parameter_value(ctx, name, pname, BorderType::Unsigned)
}

/// An error leaves `state` as it is.
pub(super) fn set_sampler_parameter(
    ctx: &Context,
    state: &mut SamplerState,
    pname: GLenum,
    params: Params,
    border: BorderType,
) -> GlResult {
    let enumerant = || params.enumerant(&ctx.capabilities);
    match pname {
        GL_TEXTURE_MIN_FILTER => state.min_filter = Filter::parse("filter", enumerant()?)?,
        GL_TEXTURE_MAG_FILTER => state.mag_filter = filter_without_mipmaps(enumerant()?)?,
        _ if let Some(axis) = wrap_axis(pname) => state.wrap[axis] = Wrap::parse("wrap mode", enumerant()?)?,
        GL_TEXTURE_BORDER_COLOR => {
            state.border_color = match border {
                BorderType::Float => BorderColor::from_floats(params.color()),
                BorderType::Signed | BorderType::Unsigned => BorderColor(params.words()),
            };
        }
        GL_TEXTURE_MIN_LOD => state.min_lod = params.float(),
        GL_TEXTURE_MAX_LOD => state.max_lod = params.float(),
        GL_TEXTURE_LOD_BIAS => state.lod_bias = params.float(),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => {
            let anisotropy = params.float();
            require!(anisotropy >= 1.0, GL_INVALID_VALUE, "anisotropy {anisotropy} is not 1 or more");
            state.max_anisotropy = anisotropy.min(MAX_ANISOTROPY);
        }
        GL_TEXTURE_COMPARE_MODE => state.compares = COMPARE_MODES.parse("comparison mode", enumerant()?)?,
        GL_TEXTURE_COMPARE_FUNC => state.compare_func = compare_func(ctx, enumerant()?)?,
        GL_TEXTURE_SRGB_DECODE_EXT => state.decodes_srgb = SRGB_DECODE_MODES.parse("decode mode", enumerant()?)?,
        _ => return Err(bad_enum("pname", pname)),
    }
    Ok(())
}

pub(super) fn sampler_parameter_value(state: &SamplerState, pname: GLenum, border: BorderType) -> GlResult<Values> {
    Ok(match pname {
        GL_TEXTURE_MIN_FILTER => (state.min_filter as GLenum).into(),
        GL_TEXTURE_MAG_FILTER => (state.mag_filter as GLenum).into(),
        _ if let Some(axis) = wrap_axis(pname) => (state.wrap[axis] as GLenum).into(),
        GL_TEXTURE_BORDER_COLOR => match border {
            BorderType::Float => Values::normalized(state.border_color.floats()),
            BorderType::Signed => state.border_color.0.map(u32::cast_signed).into(),
            BorderType::Unsigned => state.border_color.0.into(),
        },
        GL_TEXTURE_MIN_LOD => state.min_lod.into(),
        GL_TEXTURE_MAX_LOD => state.max_lod.into(),
        GL_TEXTURE_LOD_BIAS => state.lod_bias.into(),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => state.max_anisotropy.into(),
        GL_TEXTURE_COMPARE_MODE => COMPARE_MODES.to_gl(state.compares).into(),
        GL_TEXTURE_COMPARE_FUNC => (state.compare_func as GLenum).into(),
        GL_TEXTURE_SRGB_DECODE_EXT => SRGB_DECODE_MODES.to_gl(state.decodes_srgb).into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}

fn wrap_axis(pname: GLenum) -> Option<usize> {
    [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R].iter().position(|&name| name == pname)
}

fn filter_without_mipmaps(name: GLenum) -> GlResult<Filter> {
    let filter = Filter::parse("filter", name)?;
    if filter.uses_mipmaps() { Err(bad_enum("filter", name)) } else { Ok(filter) }
}

fn compare_func(ctx: &Context, name: GLenum) -> GlResult<CompareFunc> {
    if !ctx.capabilities.image_features.shadow_functions && !matches!(name, GL_LEQUAL | GL_GEQUAL) {
        return Err(bad_enum("comparison function", name));
    }
    CompareFunc::parse("comparison function", name)
}
