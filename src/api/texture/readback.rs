//! Queries of one image: its shape and its texels (OpenGL 2.1, sections 6.1.3 and 6.1.4).

use super::images::check_content;
use super::targets::ImageName;
use crate::api::pixels::client::{write_bytes, write_pixels};
use crate::api::prelude::*;
use crate::context::texture::Shape;
use crate::image::pixels::layout::{Content, Layout, PixelFormat};
use crate::image::pixels::transfer::Operations;
use crate::image::pixels::{self, Destination, Source};
use crate::image::texture::Target;

/// In the order of `Format::sizes`.
#[rustfmt::skip]
const SIZES: [GLenum; 8] = [
    GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_ALPHA_SIZE,
    GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE, GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_STENCIL_SIZE,
];

#[handles(glGetTexLevelParameterfv, glGetTexLevelParameteriv; immediate)]
pub fn get_tex_level_parameter(ctx: &mut Context, target: GLenum, level: GLint, pname: GLenum) -> GlResult<Values> {
    let name = ImageName::or_proxy(target, None, level)?;
    let proxy = ctx.textures.proxies[name.target.index()][name.level];
    let shape = if name.is_proxy { proxy } else { name.place(ctx).get().map(|level| level.shape) };
    let or_zero = |read: &dyn Fn(Shape) -> usize| shape.map_or(0, read).into();
    let compression = shape.and_then(|shape| shape.compression());
    let bits = |component: usize| {
        let stored = shape.map_or(0, |shape| shape.format.sizes()[component]);
        compression.map_or(stored, |kind| stored.min(kind.resolution(SIZES[component] == GL_TEXTURE_ALPHA_SIZE)))
    };
    Ok(match pname {
        GL_TEXTURE_WIDTH => or_zero(&|shape| shape.size[0]),
        GL_TEXTURE_HEIGHT => or_zero(&|shape| shape.size[1]),
        GL_TEXTURE_DEPTH => or_zero(&|shape| shape.size[2]),
        GL_TEXTURE_BORDER => or_zero(&|shape| shape.borders[0]),
        GL_TEXTURE_INTERNAL_FORMAT => shape.map_or(GLenum::from(!name.is_proxy), |shape| shape.format.internal).into(),
        _ if let Some(component) = SIZES.iter().position(|&size| size == pname) => bits(component).into(),
        GL_TEXTURE_RED_TYPE_ARB..=GL_TEXTURE_DEPTH_TYPE_ARB => {
            let shape = shape.filter(|_| bits((pname - GL_TEXTURE_RED_TYPE_ARB) as usize) != 0);
            shape
                .map_or(GL_NONE, |shape| if shape.format.is_float() { GL_FLOAT } else { GL_UNSIGNED_NORMALIZED })
                .into()
        }
        GL_TEXTURE_COMPRESSED => compression.is_some().into(),
        GL_TEXTURE_COMPRESSED_IMAGE_SIZE => {
            let bytes = compression.zip(shape).filter(|_| !name.is_proxy).map(|(kind, shape)| kind.bytes(shape.size));
            bytes.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "the image is a proxy or is not compressed"))?.into()
        }
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(glGetTexImage; immediate)]
pub unsafe fn get_tex_image(
    ctx: &mut Context,
    target: GLenum,
    level: GLint,
    format: GLenum,
    kind: GLenum,
    pointer: *mut GLvoid,
) -> GlResult {
    let (name, format) = (ImageName::new(target, None, level)?, PixelFormat::parse(format, kind)?);
    let is_indexed = format.is_color_index() || format.content == Content::Stencil;
    require!(!is_indexed, GL_INVALID_ENUM, "a texture cannot be read as indices");
    let Some(level) = name.place(ctx).get() else { return Ok(()) };
    let Shape { format: stored, size, .. } = level.shape;
    check_content(format.content, &stored)?;
    let lacks_stencil = format.content == Content::DepthStencil && !stored.base.has_stencil();
    require!(!lacks_stencil, GL_INVALID_OPERATION, "the texture has no stencil indices");
    ctx.finish_writes_to(&level.cell);
    let image = level.cell.snapshot();
    let write = |_: &mut Context, layout: Layout, bytes: &mut [u8]| {
        let source = Source::Image(&image, [0; 3], stored.base.read_back());
        Ok(pixels::copy(&source, &mut Destination::Client(&layout, bytes), format.content, size, &mut {
            Operations::NONE
        })?)
    };
    // SAFETY: the caller has room for the pixels.
    unsafe { write_pixels(ctx, format, size, name.target == Target::D3, pointer, write) }
}

#[handles(glGetCompressedTexImage, glGetCompressedTexImageARB; immediate)]
pub unsafe fn get_compressed_tex_image(
    ctx: &mut Context,
    target: GLenum,
    level: GLint,
    pointer: *mut GLvoid,
) -> GlResult {
    let (_, level) = ImageName::new(target, None, level)?.defined(ctx)?;
    let blocks = level.blocks.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "the image is not compressed"))?;
    let length = blocks.lock().len();
    let write = |_: &mut Context, bytes: &mut [u8]| {
        bytes.copy_from_slice(&blocks.lock());
        Ok(())
    };
    // SAFETY: the caller has room for the blocks.
    unsafe { write_bytes(ctx, pointer, 0..length, 1, write) }
}
