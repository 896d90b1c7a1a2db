//! Telling GL that some pixels are no longer needed (`ARB_invalidate_subdata`). Their values are then undefined, so
//! they may as well stay, and these commands only check their arguments.

use super::attachments::parse_point;
use super::objects::parse_role;
use crate::api::prelude::*;
use crate::api::texture::targets::{origin_within, size_3d};
use crate::context::texture::{Texture, level_count};
use std::sync::Arc;

fn is_window_buffer(ctx: &Context, name: GLenum) -> bool {
    match name {
        GL_COLOR | GL_DEPTH | GL_STENCIL => true,
        GL_ACCUM | GL_FRONT_LEFT..=GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => {
            !ctx.capabilities.image_features.es_buffer_names
        }
        _ => false,
    }
}

#[handles(glInvalidateFramebuffer; immediate)]
pub unsafe fn invalidate_framebuffer(
    ctx: &mut Context,
    target: GLenum,
    count: GLsizei,
    attachments: *const GLenum,
) -> GlResult {
    let is_object = ctx.framebuffers.object(parse_role(target)?).is_some();
    let count = non_negative("numAttachments", count)?;
    // SAFETY: the caller passes that many attachments.
    for &attachment in unsafe { client_slice(attachments, count) }? {
        if is_object && !ctx.capabilities.lacks_enum(attachment) {
            parse_point(attachment)?;
        } else if is_object || !is_window_buffer(ctx, attachment) {
            return Err(bad_enum("attachment", attachment));
        }
    }
    Ok(())
}

#[handles(glDiscardFramebufferEXT; immediate)]
pub unsafe fn discard_framebuffer(
    ctx: &mut Context,
    target: GLenum,
    count: GLsizei,
    attachments: *const GLenum,
) -> GlResult {
    expect_enum("target", target, GL_FRAMEBUFFER)?;
    // SAFETY: the caller passes that many attachments.
    unsafe { invalidate_framebuffer(ctx, target, count, attachments) }
}

#[handles(glInvalidateSubFramebuffer; immediate)]
pub unsafe fn invalidate_sub_framebuffer(
    ctx: &mut Context,
    target: GLenum,
    count: GLsizei,
    attachments: *const GLenum,
    _corner: [GLint; 2],
    [width, height]: [GLsizei; 2],
) -> GlResult {
    non_negative("width", width)?;
    non_negative("height", height)?;
    // SAFETY: the caller passes that many attachments.
    unsafe { invalidate_framebuffer(ctx, target, count, attachments) }
}

fn texture_with_level(ctx: &Context, name: GLuint, level: GLint) -> GlResult<Arc<Texture>> {
    let texture = ctx.texture(name).ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{name} is no texture"))?;
    let can_exist = non_negative("level", level)? < level_count(texture.target);
    require!(can_exist, GL_INVALID_VALUE, "the texture cannot have a level {level}");
    Ok(texture)
}

#[handles(glInvalidateTexImage; immediate)]
pub fn invalidate_tex_image(ctx: &mut Context, name: GLuint, level: GLint) -> GlResult {
    texture_with_level(ctx, name, level)?;
    Ok(())
}

#[handles(glInvalidateTexSubImage; immediate)]
pub fn invalidate_tex_sub_image(
    ctx: &mut Context,
    name: GLuint,
    level: GLint,
    offsets: [GLint; 3],
    sizes: [GLsizei; 3],
) -> GlResult {
    let texture = texture_with_level(ctx, name, level)?;
    let image = texture.lock().level(0, level as usize).cloned();
    let view = texture.lock().buffer_view.clone();
    let shape = image.map(|image| image.shape).or_else(|| view?.shape());
    let borders = shape.map_or([0; 3], |shape| shape.borders);
    let mut image_sizes = shape.map_or([0; 3], |shape| shape.size);
    // The faces of a cube map count as layers.
    image_sizes[2] *= texture.target.faces();
    origin_within(image_sizes, borders, offsets, size_3d(sizes)?)?;
    Ok(())
}
