//! The labels that `KHR_debug` lets a program give to objects.

use super::debug::bounded_text;
use super::names::with_labels;
use super::syncs::{SYNC_KIND, sync_name};
use super::{array_objects, buffers, queries, transform_feedback};
use crate::api::prelude::*;
use crate::api::{draw, framebuffer, glsl, texture};
use crate::context::debug::MAX_LABEL_LENGTH;

fn check_object(ctx: &mut Context, kind: GLenum, name: GLuint) -> GlResult {
    let is_object = match kind {
        GL_BUFFER => buffers::is_buffer(ctx, name)?,
        GL_VERTEX_ARRAY => array_objects::is_vertex_array(ctx, name)?,
        GL_QUERY => queries::is_query(ctx, name)?,
        GL_TRANSFORM_FEEDBACK => transform_feedback::is_transform_feedback(ctx, name)?,
        GL_DISPLAY_LIST => draw::lists::is_list(ctx, name)?,
        GL_TEXTURE => texture::objects::is_texture(ctx, name)?,
        GL_SAMPLER => texture::samplers::is_sampler(ctx, name)?,
        GL_RENDERBUFFER => framebuffer::renderbuffers::is_renderbuffer(ctx, name)?,
        GL_FRAMEBUFFER => framebuffer::objects::is_framebuffer(ctx, name)?,
        GL_SHADER => glsl::shaders::is_shader(ctx, name)?,
        GL_PROGRAM => glsl::programs::is_program(ctx, name)?,
        _ => return Err(bad_enum("identifier", kind)),
    };
    require!(is_object, GL_INVALID_VALUE, "{name} names no object of kind {kind:#06x}");
    Ok(())
}

/// # Safety
/// As for [`client_string`].
unsafe fn set_label(ctx: &mut Context, kind: GLenum, name: GLuint, length: GLsizei, text: *const GLchar) -> GlResult {
    // SAFETY: the caller's promise.
    let text = if text.is_null() { Vec::new() } else { unsafe { bounded_text(text, length, MAX_LABEL_LENGTH) }? };
    with_labels(ctx, kind, |labels| labels.insert((kind, name), text));
    Ok(())
}

fn label_of(ctx: &mut Context, kind: GLenum, name: GLuint) -> Vec<u8> {
    with_labels(ctx, kind, |labels| labels.get(&(kind, name)).cloned().unwrap_or_default())
}

#[handles(glObjectLabel, glObjectLabelKHR; immediate)]
pub unsafe fn object_label(
    ctx: &mut Context,
    kind: GLenum,
    name: GLuint,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    check_object(ctx, kind, name)?;
    // SAFETY: the caller passes such a string.
    unsafe { set_label(ctx, kind, name, length, text) }
}

#[handles(glObjectPtrLabel, glObjectPtrLabelKHR; immediate)]
pub unsafe fn object_ptr_label(
    ctx: &mut Context,
    sync: *const GLvoid,
    length: GLsizei,
    text: *const GLchar,
) -> GlResult {
    let name = sync_name(ctx, sync)?;
    // SAFETY: the caller passes such a string.
    unsafe { set_label(ctx, SYNC_KIND, name, length, text) }
}

#[handles(glGetObjectLabel, glGetObjectLabelKHR; immediate)]
pub unsafe fn get_object_label(
    ctx: &mut Context,
    kind: GLenum,
    name: GLuint,
    size: GLsizei,
    length: *mut GLsizei,
    text: *mut GLchar,
) -> GlResult {
    check_object(ctx, kind, name)?;
    let label = label_of(ctx, kind, name);
    // SAFETY: the caller has room for `size` bytes.
    unsafe { store_string(&label, size, length, text) }
}

#[handles(glGetObjectPtrLabel, glGetObjectPtrLabelKHR; immediate)]
pub unsafe fn get_object_ptr_label(
    ctx: &mut Context,
    sync: *const GLvoid,
    size: GLsizei,
    length: *mut GLsizei,
    text: *mut GLchar,
) -> GlResult {
    let name = sync_name(ctx, sync)?;
    let label = label_of(ctx, SYNC_KIND, name);
    // SAFETY: the caller has room for `size` bytes.
    unsafe { store_string(&label, size, length, text) }
}
