//! Textures and renderbuffers that take their storage from an EGL image (`OES_EGL_image`).

use super::prelude::*;
use crate::context::egl_image::EglImage;
use crate::image::format::Aspect;
use crate::image::texture::Target;
use std::sync::Arc;

fn find_image(handle: GLeglImageOES) -> GlResult<Arc<EglImage>> {
    EglImage::find(handle.addr()).ok_or_else(|| gl_error!(GL_INVALID_VALUE, "image {handle:?} is not an EGL image"))
}

#[handles(glEGLImageTargetTexture2DOES; immediate)]
pub fn egl_image_target_texture(ctx: &mut Context, target: GLenum, image: GLeglImageOES) -> GlResult {
    expect_enum("target", target, GL_TEXTURE_2D)?;
    let image = find_image(image)?;
    let texture = ctx.textures.active(Target::D2).clone();
    require!(!texture.lock().is_immutable(), GL_INVALID_OPERATION, "the texture is immutable");
    let is_only_stencil = image.level.shape.format.first_aspect() == Aspect::Stencil;
    require!(!is_only_stencil, GL_INVALID_OPERATION, "a texture cannot have the image's stencil format");
    ctx.define_from_egl_image(&texture, &image);
    Ok(())
}

#[handles(glEGLImageTargetRenderbufferStorageOES; immediate)]
pub fn egl_image_target_renderbuffer(ctx: &mut Context, target: GLenum, image: GLeglImageOES) -> GlResult {
    expect_enum("target", target, GL_RENDERBUFFER)?;
    let image = find_image(image)?;
    let Some(renderbuffer) = ctx.framebuffers.renderbuffer.clone() else {
        return Err(gl_error!(GL_INVALID_OPERATION, "no renderbuffer is bound"));
    };
    let shape = image.level.shape;
    require!(shape.format.compression.is_none(), GL_INVALID_OPERATION, "the image is compressed");
    require!(shape.borders == [0; 3], GL_INVALID_OPERATION, "the image has a border");
    ctx.store_egl_image_in(&renderbuffer, &image);
    Ok(())
}
