//! Names, bindings and the status of framebuffer objects (OpenGL 3.0, sections 4.4.1 and 4.4.4).

use crate::api::objects::names::check_generated;
use crate::api::prelude::*;
use crate::context::framebuffer::{Framebuffer, Role};
use std::sync::Arc;

/// The binding that commands on `target` act on.
pub(super) fn parse_role(target: GLenum) -> GlResult<Role> {
    match target {
        GL_FRAMEBUFFER | GL_DRAW_FRAMEBUFFER => Ok(Role::Draw),
        GL_READ_FRAMEBUFFER => Ok(Role::Read),
        _ => Err(bad_enum("target", target)),
    }
}

#[handles(glGenFramebuffers, glGenFramebuffersEXT, glGenFramebuffersOES; immediate)]
pub unsafe fn gen_framebuffers(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.shared.framebuffers.lock(), count, names) }
}

#[handles(glDeleteFramebuffers, glDeleteFramebuffersEXT, glDeleteFramebuffersOES; immediate)]
pub unsafe fn delete_framebuffers(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_FRAMEBUFFER, count, names, delete_framebuffer) }
}

fn delete_framebuffer(ctx: &mut Context, name: GLuint) {
    let Some(deleted) = ctx.shared.framebuffers.lock().remove(name) else { return };
    for binding in &mut ctx.framebuffers.objects {
        binding.take_if(|bound| Arc::ptr_eq(bound, &deleted));
    }
}

#[handles(glIsFramebuffer, glIsFramebufferEXT, glIsFramebufferOES; immediate)]
pub fn is_framebuffer(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.framebuffers.lock().get(name).is_some())
}

/// In the compatibility profile any name will do, as in `EXT_framebuffer_object`.
#[handles(glBindFramebuffer, glBindFramebufferEXT, glBindFramebufferOES; immediate)]
pub fn bind_framebuffer(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    let role = parse_role(target)?;
    let object = if name == 0 {
        None
    } else {
        let mut names = ctx.shared.framebuffers.lock();
        check_generated(&ctx.capabilities, &names, "framebuffer", name)?;
        Some(names.get_or_insert_with(name, || Arc::new(Framebuffer::new(name))).clone())
    };
    if target == GL_FRAMEBUFFER {
        ctx.framebuffers.objects[Role::Read as usize] = object.clone();
    }
    ctx.framebuffers.objects[role as usize] = object;
    // Binding is what makes the last framebuffer's images safe to sample.
    ctx.refresh();
    Ok(())
}

#[handles(glCheckFramebufferStatus, glCheckFramebufferStatusEXT, glCheckFramebufferStatusOES; immediate)]
pub fn check_framebuffer_status(ctx: &mut Context, target: GLenum) -> GlResult<GLenum> {
    let role = parse_role(target)?;
    if let Some(object) = &ctx.framebuffers.objects[role as usize] {
        return Ok(object.status(&ctx.capabilities));
    }
    let has_drawable = ctx.framebuffers.drawables[role as usize].is_some();
    Ok(if has_drawable { GL_FRAMEBUFFER_COMPLETE } else { GL_FRAMEBUFFER_UNDEFINED })
}
