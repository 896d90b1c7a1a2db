//! Renderbuffer commands (OpenGL 3.0, section 4.4.2).

use crate::api::objects::names::check_generated;
use crate::api::prelude::*;
use crate::api::texture::targets::{is_renderable, offered_format};
use crate::context::framebuffer::{Attachment, Renderbuffer};
use crate::context::texture::es_formats;
use crate::geometry::settings::MAX_SIZE;
use crate::image::format::{ComponentBits, Format, GL_BGRA8_EXT};
use crate::image::{Extent, Image, ImageCell};
use crate::tiling::MULTISAMPLES;
use std::sync::Arc;

fn bound_renderbuffer(ctx: &Context, target: GLenum) -> GlResult<Arc<Renderbuffer>> {
    expect_enum("target", target, GL_RENDERBUFFER)?;
    ctx.framebuffers.renderbuffer.clone().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no renderbuffer is bound"))
}

#[handles(glGenRenderbuffers, glGenRenderbuffersEXT, glGenRenderbuffersOES; immediate)]
pub unsafe fn gen_renderbuffers(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.shared.renderbuffers.lock(), count, names) }
}

#[handles(glDeleteRenderbuffers, glDeleteRenderbuffersEXT, glDeleteRenderbuffersOES; immediate)]
pub unsafe fn delete_renderbuffers(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_RENDERBUFFER, count, names, delete_renderbuffer) }
}

fn delete_renderbuffer(ctx: &mut Context, name: GLuint) {
    let Some(deleted) = ctx.shared.renderbuffers.lock().remove(name) else { return };
    ctx.framebuffers.renderbuffer.take_if(|bound| Arc::ptr_eq(bound, &deleted));
    ctx.detach(|attached| matches!(attached, Attachment::Renderbuffer(other) if Arc::ptr_eq(other, &deleted)));
}

#[handles(glIsRenderbuffer, glIsRenderbufferEXT, glIsRenderbufferOES; immediate)]
pub fn is_renderbuffer(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.renderbuffers.lock().get(name).is_some())
}

/// In the compatibility profile any name will do, as in `EXT_framebuffer_object`.
#[handles(glBindRenderbuffer, glBindRenderbufferEXT, glBindRenderbufferOES; immediate)]
pub fn bind_renderbuffer(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    expect_enum("target", target, GL_RENDERBUFFER)?;
    let renderbuffer = if name == 0 {
        None
    } else {
        let mut names = ctx.shared.renderbuffers.lock();
        check_generated(&ctx.capabilities, &names, "renderbuffer", name)?;
        Some(names.get_or_insert_with(name, || Arc::new(Renderbuffer { name, storage: Default::default() })).clone())
    };
    ctx.framebuffers.quietly().renderbuffer = renderbuffer;
    Ok(())
}

/// The format of this name, if a renderbuffer can have it in this profile.
fn renderbuffer_format(ctx: &Context, internal: GLenum) -> Option<Format> {
    let capabilities = &ctx.capabilities;
    if !capabilities.image_features.es_formats {
        return offered_format(capabilities, internal).filter(|format| is_renderable(internal, format));
    }
    // `EXT_texture_format_BGRA8888` counts both of its names as sized.
    let format = offered_format(capabilities, if internal == GL_BGRA { GL_BGRA8_EXT } else { internal })?;
    let is_possible = format.is_sized() && es_formats::is_renderable(&capabilities.profile, &format);
    is_possible.then_some(format)
}

/// The count of samples that a format can have beside one.
fn multisamples_of(ctx: &Context, format: &Format) -> Option<usize> {
    let can_have = !format.is_integer() || ctx.capabilities.image_features.multisampled_integers;
    can_have.then_some(MULTISAMPLES)
}

#[handles(glRenderbufferStorage, glRenderbufferStorageEXT, glRenderbufferStorageOES; immediate)]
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
    let renderbuffer = bound_renderbuffer(ctx, target)?;
    let format = renderbuffer_format(ctx, internal).ok_or_else(|| bad_enum("internalformat", internal))?;
    let width = non_negative("width", width)?;
    let height = non_negative("height", height)?;
    let samples = non_negative("samples", samples)?;
    let fits = width.max(height) <= MAX_SIZE;
    require!(fits, GL_INVALID_VALUE, "{width}x{height} is larger than GL_MAX_RENDERBUFFER_SIZE");
    if ctx.capabilities.image_features.per_format_sample_limits {
        let limit = multisamples_of(ctx, &format).unwrap_or(0);
        require!(samples <= limit, GL_INVALID_OPERATION, "samples {samples} is more than the format can have");
    }
    require!(samples <= MULTISAMPLES, GL_INVALID_VALUE, "samples {samples} is more than GL_MAX_SAMPLES");

    // A request is rounded up to the one count that there is.
    let samples = if samples == 0 { 1 } else { MULTISAMPLES };
    let mut image = Image::new(format, Extent { samples, ..Extent::flat(width, height) })?;
    image.make_opaque_if_needed();
    *renderbuffer.storage.lock() = Some(ImageCell::new(image));
    ctx.shared.touch();
    Ok(())
}

/// The sizes of red, green, blue, alpha, depth and stencil, which is the order of their queries' constants.
pub(super) fn buffer_sizes(format: Option<Format>) -> [u32; 6] {
    let Some(format) = format else { return [0; 6] };
    let ComponentBits { red, green, blue, alpha, depth, stencil, .. } = format.component_bits();
    [red, green, blue, alpha, depth, stencil]
}

#[handles(glGetRenderbufferParameteriv, glGetRenderbufferParameterivEXT, glGetRenderbufferParameterivOES; immediate)]
pub fn get_renderbuffer_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let renderbuffer = bound_renderbuffer(ctx, target)?;
    let cell = renderbuffer.storage.lock().clone();
    let extent = cell.as_ref().map_or(Extent::flat(0, 0), ImageCell::extent);
    let format = cell.as_ref().map(ImageCell::format);
    let initial_format = if ctx.capabilities.image_features.es_formats { GL_RGBA4 } else { GL_RGBA };
    Ok(match pname {
        GL_RENDERBUFFER_WIDTH => extent.width.into(),
        GL_RENDERBUFFER_HEIGHT => extent.height.into(),
        GL_RENDERBUFFER_SAMPLES if extent.samples == 1 => 0.into(),
        GL_RENDERBUFFER_SAMPLES => extent.samples.into(),
        GL_RENDERBUFFER_INTERNAL_FORMAT => format.map_or(initial_format, |format| format.internal).into(),
        GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => {
            buffer_sizes(format)[(pname - GL_RENDERBUFFER_RED_SIZE) as usize].into()
        }
        _ => return Err(bad_enum("pname", pname)),
    })
}

/// `ARB_internalformat_query`. A format has the one count of samples that there is, or none.
#[handles(glGetInternalformativ; immediate)]
pub fn get_internal_format(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    pname: GLenum,
    room: GLsizei,
) -> GlResult<Values> {
    if !matches!(target, GL_RENDERBUFFER | GL_TEXTURE_2D_MULTISAMPLE | GL_TEXTURE_2D_MULTISAMPLE_ARRAY) {
        return Err(bad_enum("target", target));
    }
    // These two count as colour-renderable in OpenGL ES, although no renderbuffer can have them there.
    let sized = match internal {
        GL_RGB => GL_RGB8,
        GL_RGBA => GL_RGBA8,
        _ => internal,
    };
    let format = renderbuffer_format(ctx, sized).ok_or_else(|| bad_enum("internalformat", internal))?;
    let counts = multisamples_of(ctx, &format);
    let answer = match pname {
        GL_NUM_SAMPLE_COUNTS => Some(counts.iter().len()),
        GL_SAMPLES => counts,
        _ => return Err(bad_enum("pname", pname)),
    };
    let room = non_negative("bufSize", room)?;
    Ok(Values::list(answer.into_iter().take(room).map(|value| value as u32)))
}
