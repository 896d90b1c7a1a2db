//! Names, bindings and residence of texture objects (OpenGL 2.1, section 3.8.12).

use crate::api::objects::names::check_generated;
use crate::api::prelude::*;
use crate::context::framebuffer::Attachment;
use crate::context::texture::{FIXED_UNITS, IMAGE_UNITS, Texture};
use crate::image::texture::Target;
use crate::memory;
use std::sync::Arc;

#[handles(glActiveTexture, glActiveTextureARB; recorded)]
pub fn active_texture(ctx: &mut Context, texture: NumberedEnum) -> GlResult {
    let count = if ctx.capabilities.image_features.shader_texture_units { IMAGE_UNITS } else { FIXED_UNITS };
    let unit = enum_index(texture, GL_TEXTURE0, count)
        .ok_or_else(|| gl_error!(GL_INVALID_ENUM, "texture {texture:#06x} is past GL_TEXTURE{}", count - 1))?;
    ctx.textures.quietly().active_unit = unit;
    Ok(())
}

#[handles(glGenTextures, glGenTexturesEXT; immediate)]
pub unsafe fn gen_textures(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.shared.textures.lock(), count, names) }
}

#[handles(glIsTexture, glIsTextureEXT; immediate)]
pub fn is_texture(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.texture(name).is_some())
}

/// Binding what is bound already must not count as a change, since programs do it before every draw.
#[handles(glBindTexture, glBindTextureEXT; recorded)]
pub fn bind_texture(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    let target = Target::parse("target", target)?;
    let bound = ctx.textures.active(target);
    let texture = if name == 0 {
        if bound.name == 0 {
            return Ok(());
        }
        None
    } else {
        let mut names = ctx.shared.textures.lock();
        check_generated(&ctx.capabilities, &names, "texture", name)?;
        let named = names.get_or_insert_with(name, || Texture::new(name, target));
        require!(named.target == target, GL_INVALID_OPERATION, "texture {name} was first bound to another target");
        if Arc::ptr_eq(named, bound) {
            return Ok(());
        }
        Some(named.clone())
    };
    let unit = ctx.textures.active_unit;
    ctx.textures.units[unit].bound[target.index()] = texture;
    Ok(())
}

#[handles(glDeleteTextures, glDeleteTexturesEXT; immediate)]
pub unsafe fn delete_textures(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    // SAFETY: the caller has the names.
    unsafe { delete_names(ctx, GL_TEXTURE, count, names, delete_texture) }
}

fn delete_texture(ctx: &mut Context, name: GLuint) {
    let Some(deleted) = ctx.shared.textures.lock().remove(name) else { return };
    let cells = deleted.lock().cells();
    for cell in &cells {
        ctx.finish_uses_of(cell);
    }
    for unit in ctx.textures.units.iter_mut() {
        unit.bound[deleted.target.index()].take_if(|bound| Arc::ptr_eq(bound, &deleted));
    }
    ctx.detach(|attached| matches!(attached, Attachment::Texture { texture, .. } if Arc::ptr_eq(texture, &deleted)));
}

/// Every texture is resident, and in that case the array of answers stays as it is.
#[handles(glAreTexturesResident, glAreTexturesResidentEXT; immediate)]
pub unsafe fn are_textures_resident(
    ctx: &mut Context,
    count: GLsizei,
    names: *const GLuint,
    _residences: *mut GLboolean,
) -> GlResult<bool> {
    let count = non_negative("n", count)?;
    // SAFETY: the caller has the names.
    let names = unsafe { client_slice(names, count) }?;
    for &name in names {
        require!(ctx.texture(name).is_some(), GL_INVALID_VALUE, "{name} is not a texture");
    }
    Ok(true)
}

#[handles(glPrioritizeTextures, glPrioritizeTexturesEXT; recorded)]
pub unsafe fn prioritize_textures(
    _: &mut Context,
    count: GLsizei,
    names: *const GLuint,
    priorities: *const GLfloat,
) -> GlResult<impl Command + use<>> {
    let count = non_negative("n", count)?;
    // SAFETY: the caller has the names.
    let names = unsafe { client_slice(names, count) }?;
    // SAFETY: the caller has a priority for each name.
    let priorities = unsafe { client_slice(priorities, count) }?;
    let names = memory::copied(names)?;
    let priorities = memory::copied(priorities)?;
    Ok(move |ctx: &mut Context| {
        for (&name, &priority) in names.iter().zip(&priorities) {
            if let Some(texture) = ctx.texture(name) {
                texture.lock().parameters.priority = clamp_to_unit(priority);
            }
        }
        Ok(())
    })
}
