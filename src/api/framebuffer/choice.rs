//! `glDrawBuffer`, `glDrawBuffers` and `glReadBuffer`.

use crate::api::prelude::*;
use crate::context::framebuffer::{Choice, Role, window_buffers};
use crate::shader::interface::DRAW_BUFFERS;

fn check_name(ctx: &Context, role: Role, name: GLenum) -> GlResult {
    let is_object = ctx.framebuffers.objects[role as usize].is_some();
    let exists = match name {
        GL_NONE => true,
        GL_FRONT_LEFT..=GL_AUX3 => !is_object && !window_buffers(name, true).is_empty(),
        GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT15 => {
            is_object && ((name - GL_COLOR_ATTACHMENT0) as usize) < DRAW_BUFFERS
        }
        _ => return Err(bad_enum("buffer", name)),
    };
    require!(exists, GL_INVALID_OPERATION, "the framebuffer has no buffer {name:#06x}");
    Ok(())
}

#[handles(glDrawBuffer; recorded)]
pub fn draw_buffer(ctx: &mut Context, name: GLenum) -> GlResult {
    check_name(ctx, Role::Draw, name)?;
    if ctx.choice(Role::Draw).draw != Choice::only(name).draw {
        ctx.change_choice(Role::Draw, |choice| choice.draw = Choice::only(name).draw);
    }
    Ok(())
}

#[handles(glDrawBuffers, glDrawBuffersARB; recorded)]
pub unsafe fn draw_buffers(_: &mut Context, count: GLsizei, names: *const GLenum) -> GlResult<impl Command + use<>> {
    let count = non_negative("n", count)?;
    require!(count <= DRAW_BUFFERS, GL_INVALID_VALUE, "n {count} is more than GL_MAX_DRAW_BUFFERS");
    let mut draw = [GL_NONE; DRAW_BUFFERS];
    // SAFETY: the caller passes that many names.
    draw[..count].copy_from_slice(unsafe { client_slice(names, count) }?);
    Ok(move |ctx: &mut Context| {
        for (index, &name) in draw.iter().enumerate() {
            require!(
                !(GL_FRONT..=GL_FRONT_AND_BACK).contains(&name),
                GL_INVALID_ENUM,
                "buffer {name:#06x} may stand for several"
            );
            check_name(ctx, Role::Draw, name)?;
            require!(
                name == GL_NONE || !draw[..index].contains(&name),
                GL_INVALID_OPERATION,
                "buffer {name:#06x} is named twice"
            );
        }
        ctx.change_choice(Role::Draw, |choice| choice.draw = draw);
        Ok(())
    })
}

#[handles(glReadBuffer; recorded)]
pub fn read_buffer(ctx: &mut Context, name: GLenum) -> GlResult {
    check_name(ctx, Role::Read, name)?;
    ctx.change_choice(Role::Read, |choice| choice.read = name);
    Ok(())
}
