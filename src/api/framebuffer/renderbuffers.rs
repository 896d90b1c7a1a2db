//! Renderbuffer commands.

use crate::api::prelude::*;
use crate::context::framebuffer::{Attachment, Renderbuffer};
use crate::geometry::settings::MAX_SIZE;
use crate::image::format::Format;
use crate::image::texture::s3tc::Compression;
use crate::image::{Extent, Image, ImageCell};
use std::sync::Arc;

pub const MAX_SAMPLES: usize = 4;

pub(super) fn check_target(target: GLenum) -> GlResult {
    choice("target", target, [GL_RENDERBUFFER; 2]).map(drop)
}

fn bound(ctx: &Context, target: GLenum) -> GlResult<Arc<Renderbuffer>> {
    check_target(target)?;
    ctx.framebuffers.renderbuffer.clone().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no renderbuffer is bound"))
}

#[handles(glGenRenderbuffers, glGenRenderbuffersEXT; immediate)]
pub unsafe fn gen_renderbuffers(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.shared.renderbuffers.lock(), count, names) }
}

#[handles(glDeleteRenderbuffers, glDeleteRenderbuffersEXT; immediate)]
pub unsafe fn delete_renderbuffers(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    let delete = |ctx: &mut Context, name| {
        let Some(doomed) = ctx.shared.renderbuffers.lock().remove(name) else { return };
        ctx.framebuffers.renderbuffer.take_if(|bound| Arc::ptr_eq(bound, &doomed));
        ctx.detach(
            |attachment| matches!(attachment, Attachment::Renderbuffer(attached) if Arc::ptr_eq(attached, &doomed)),
        );
    };
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_RENDERBUFFER, count, names, delete) }
}

#[handles(glIsRenderbuffer, glIsRenderbufferEXT; immediate)]
pub fn is_renderbuffer(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.renderbuffers.lock().get(name).is_some())
}

/// Any name will do, as in `EXT_framebuffer_object` and the compatibility profile.
#[handles(glBindRenderbuffer, glBindRenderbufferEXT; immediate)]
pub fn bind_renderbuffer(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    check_target(target)?;
    let make = || Arc::new(Renderbuffer { name, storage: Default::default() });
    ctx.framebuffers.quietly().renderbuffer =
        (name != 0).then(|| ctx.shared.renderbuffers.lock().get_or_insert_with(name, make).clone());
    Ok(())
}

#[handles(glRenderbufferStorage, glRenderbufferStorageEXT; immediate)]
pub fn renderbuffer_storage(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GlResult {
    renderbuffer_storage_multisample(ctx, target, 0, internal, width, height)
}

#[handles(glRenderbufferStorageMultisample, glRenderbufferStorageMultisampleEXT; immediate)]
pub fn renderbuffer_storage_multisample(
    ctx: &mut Context,
    target: GLenum,
    samples: GLsizei,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GlResult {
    let renderbuffer = bound(ctx, target)?;
    let is_renderable =
        |format: &Format| internal > 4 && format.internal == internal && Compression::of(internal).is_none();
    let format = Format::lookup(internal).filter(is_renderable).ok_or_else(|| bad_enum("internalformat", internal))?;
    let (width, height, samples) =
        (non_negative("width", width)?, non_negative("height", height)?, non_negative("samples", samples)?);
    require!(
        width.max(height) <= MAX_SIZE,
        GL_INVALID_VALUE,
        "{width}x{height} is larger than GL_MAX_RENDERBUFFER_SIZE"
    );
    require!(samples <= MAX_SAMPLES, GL_INVALID_VALUE, "samples {samples} is more than GL_MAX_SAMPLES");
    let mut image = Image::new(
        format,
        Extent { samples: if samples == 0 { 1 } else { MAX_SAMPLES }, ..Extent::flat(width, height) },
    )?;
    image.make_opaque_if_needed();
    *renderbuffer.storage.lock() = Some(ImageCell::new(image));
    ctx.shared.touch();
    Ok(())
}

#[handles(glGetRenderbufferParameteriv, glGetRenderbufferParameterivEXT; immediate)]
pub fn get_renderbuffer_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let image = bound(ctx, target)?.storage.lock().as_ref().map(ImageCell::snapshot);
    let extent = image.as_ref().map_or(Extent::flat(0, 0), |image| image.extent());
    let sizes = image.as_ref().map_or([0; 8], |image| image.format().sizes());
    Ok(match pname {
        GL_RENDERBUFFER_WIDTH => extent.width.into(),
        GL_RENDERBUFFER_HEIGHT => extent.height.into(),
        GL_RENDERBUFFER_SAMPLES => (if extent.samples == 1 { 0 } else { extent.samples }).into(),
        GL_RENDERBUFFER_INTERNAL_FORMAT => image.map_or(GL_RGBA, |image| image.format().internal).into(),
        GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => {
            sizes[super::objects::SIZES[(pname - GL_RENDERBUFFER_RED_SIZE) as usize]].into()
        }
        _ => return Err(bad_enum("pname", pname)),
    })
}
