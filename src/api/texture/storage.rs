//! Textures whose levels are all defined at once, and keep their shapes (`ARB_texture_storage`).

use super::targets::{ImageName, size_3d, texture_format};
use crate::api::prelude::*;
use crate::context::texture::{Shape, level_count};
use crate::image::texture::Target;

/// The first image of the texture or proxy that `target` names. A cube map is named as a whole here.
fn first_image(target: GLenum, dimensions: usize) -> GlResult<ImageName> {
    if target == GL_TEXTURE_CUBE_MAP && dimensions == Target::Cube.dimensions() {
        return Ok(ImageName { target: Target::Cube, face: 0, level: 0, is_proxy: false });
    }
    let name = ImageName::parse_with_proxies(target, dimensions, 0)?;
    let is_face = name.target == Target::Cube && !name.is_proxy;
    if is_face { Err(bad_enum("target", target)) } else { Ok(name) }
}

#[handles(glTexStorage1D, glTexStorage2D, glTexStorage3D; immediate)]
pub fn tex_storage<const N: usize>(
    ctx: &mut Context,
    target: GLenum,
    levels: GLsizei,
    internal: GLenum,
    size: [GLsizei; N],
) -> GlResult {
    let name = first_image(target, N)?;
    let format = match texture_format(&ctx.capabilities, internal) {
        Some(format) if format.is_sized() && internal != GL_ETC1_RGB8_OES => format,
        _ => return Err(gl_error!(GL_INVALID_ENUM, "internalformat {internal:#06x} is not a sized texture format")),
    };
    let size = size_3d(size)?;
    require!(!size.contains(&0), GL_INVALID_VALUE, "a size is zero");
    require!(levels >= 1, GL_INVALID_VALUE, "levels {levels} is not 1 or more");
    let levels = levels as usize;
    let shape = name.shape(ctx, format, size, 0)?;
    let most_levels = level_count(name.target).min(shape.mipmap_steps() + 1);
    require!(levels <= most_levels, GL_INVALID_OPERATION, "levels {levels} is more than the {most_levels} that fit");
    if name.is_proxy {
        set_proxies(ctx, &name, shape, levels);
        return Ok(());
    }
    let texture = ctx.textures.active(name.target).clone();
    require!(texture.name != 0, GL_INVALID_OPERATION, "the default texture cannot be made immutable");
    name.check_mutable(ctx)?;
    name.check_size(ctx, &shape)?;
    ctx.define_storage(&texture, shape, levels)
}

/// Has the proxy describe all the levels, or none if the first does not fit.
fn set_proxies(ctx: &mut Context, first: &ImageName, base: Shape, levels: usize) {
    let fits = first.fits(ctx, &base);
    for (level, proxy) in ctx.textures.quietly().proxies[first.target.index()].iter_mut().enumerate() {
        *proxy = (fits && level < levels).then(|| base.reduced(level));
    }
}
