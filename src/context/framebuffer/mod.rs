//! The bound framebuffers, and the choice of buffers to draw to and read from.

mod objects;

pub use objects::*;

use super::Context;
use super::drawable::{Demand, Drawable, Visual};
use crate::error::GlResult;
use crate::gl::*;
use crate::image::{Extent, ImageCell};
use crate::raster::target::{Surface, Target};
use crate::shader::interface::DRAW_BUFFERS;
use crate::workers;
use std::sync::Arc;

/// What `glDrawBuffers` and `glReadBuffer` have chosen for one framebuffer.
#[derive(Clone, Copy, Default)]
pub struct Choice {
    pub draw: [GLenum; DRAW_BUFFERS],
    pub read: GLenum,
}

impl Choice {
    pub fn only(buffer: GLenum) -> Self {
        Self { draw: std::array::from_fn(|index| if index == 0 { buffer } else { GL_NONE }), read: buffer }
    }
}

/// Which of the two bindings is meant.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Draw,
    Read,
}

/// Pairs are indexed by [`Role`].
#[derive(Default)]
pub struct Framebuffers {
    pub drawables: [Option<Arc<dyn Drawable>>; 2],
    pub objects: [Option<Arc<Framebuffer>>; 2],
    pub renderbuffer: Option<Arc<Renderbuffer>>,
    window_choice: Choice,
    has_had_drawable: bool,
    /// Whether a window's front buffer has ever been chosen for drawing.
    has_chosen_front: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum WindowBuffer {
    Front,
    Back,
}

/// The buffers of a window that a name of `glDrawBuffer` stands for. There are no right or auxiliary ones.
/// The only buffer of a single-buffered drawable answers to `GL_BACK` too, which is what EGL calls a pbuffer's.
pub fn window_buffers(name: GLenum, is_double_buffered: bool) -> &'static [WindowBuffer] {
    match name {
        GL_LEFT | GL_FRONT_AND_BACK if is_double_buffered => &[WindowBuffer::Front, WindowBuffer::Back],
        GL_BACK | GL_BACK_LEFT if is_double_buffered => &[WindowBuffer::Back],
        GL_FRONT | GL_FRONT_LEFT | GL_LEFT | GL_FRONT_AND_BACK | GL_BACK | GL_BACK_LEFT => &[WindowBuffer::Front],
        _ => &[],
    }
}

fn surface(cell: ImageCell, slice: usize) -> (Surface, Extent) {
    let image = cell.snapshot();
    (Surface { format: *image.format(), cell, slice }, image.extent())
}

impl Context {
    /// Called on make-current; `None` is surfaceless.
    ///
    /// A context whose config is double-buffered starts with `GL_BACK` (OpenGL 2.1, 4.2.1), even if its first drawable
    /// is a pixmap or a pbuffer with one buffer: the choice stays when it moves to a window.
    pub fn bind_drawables(
        &mut self,
        draw: Option<Arc<dyn Drawable>>,
        read: Option<Arc<dyn Drawable>>,
        has_double_buffered_config: bool,
    ) {
        if let Some(drawable) = &draw
            && !self.framebuffers.has_had_drawable
        {
            let size = drawable.size();
            let whole = [0, 0, size.width as i32, size.height as i32];
            self.state.viewport.rectangle = whole;
            self.state.scissor.rectangle = whole;
            let has_back_buffer = has_double_buffered_config || drawable.visual().is_double_buffered;
            self.framebuffers.window_choice = Choice::only(if has_back_buffer { GL_BACK } else { GL_FRONT });
            self.framebuffers.has_had_drawable = true;
        }
        self.framebuffers.drawables = [draw, read];
    }

    /// Lets the drawables catch up with their windows.
    pub fn follow_resize(&mut self) {
        for drawable in self.framebuffers.drawables.clone().iter().flatten() {
            drawable.follow_resize(&mut || self.finish());
        }
    }

    /// Completes rendering and shows the front buffer.
    pub fn flush(&mut self) {
        self.finish();
        if let Some(drawable) = &self.framebuffers.drawables[0] {
            drawable.flushed(self.statistics);
        }
    }

    pub fn draws_only_to_back_buffer(&self) -> bool {
        let is_hidden =
            |drawable: &Arc<dyn Drawable>| drawable.visual().is_double_buffered && !self.framebuffers.has_chosen_front;
        self.framebuffers.objects[0].is_none() && self.framebuffers.drawables[0].as_ref().is_some_and(is_hidden)
    }

    pub fn choice(&self, role: Role) -> Choice {
        self.framebuffers.objects[role as usize]
            .as_ref()
            .map_or(self.framebuffers.window_choice, |object| object.state.lock().choice)
    }

    pub fn change_choice(&mut self, role: Role, change: impl FnOnce(&mut Choice)) {
        let framebuffers = &mut *self.framebuffers;
        match &framebuffers.objects[role as usize] {
            Some(object) => change(&mut object.state.lock().choice),
            None => change(&mut framebuffers.window_choice),
        }
        let is_front = |&name: &GLenum| window_buffers(name, true).contains(&WindowBuffer::Front);
        framebuffers.has_chosen_front |= framebuffers.window_choice.draw.iter().any(is_front);
    }

    /// What puts a choice back, provided that the same kind of framebuffer is bound then.
    fn save_choice(&self, role: Role, restore: fn(&mut Choice, Choice)) -> impl FnOnce(&mut Context) + use<> {
        let is_object = move |ctx: &Context| ctx.framebuffers.objects[role as usize].is_some();
        let (saved, was_object) = (self.choice(role), is_object(self));
        move |ctx| {
            if is_object(ctx) == was_object {
                ctx.change_choice(role, |choice| restore(choice, saved));
            }
        }
    }

    pub fn save_draw_buffers(&self) -> impl FnOnce(&mut Context) + use<> {
        self.save_choice(Role::Draw, |choice, saved| choice.draw = saved.draw)
    }

    pub fn save_read_buffer(&self) -> impl FnOnce(&mut Context) + use<> {
        self.save_choice(Role::Read, |choice, saved| choice.read = saved.read)
    }

    pub fn draw_visual(&self) -> Visual {
        match &self.framebuffers.objects[0] {
            Some(object) => object.visual(),
            None => self.framebuffers.drawables[0].as_ref().map(|drawable| drawable.visual()).unwrap_or_default(),
        }
    }

    pub fn draw_target(&self) -> GlResult<Target> {
        self.target(Role::Draw)
    }

    /// The buffers that are drawn to or read from, or `GL_INVALID_FRAMEBUFFER_OPERATION`. A read target has at
    /// most one colour buffer.
    pub fn target(&self, role: Role) -> GlResult<Target> {
        let choice = self.choice(role);
        let names = if role == Role::Draw { &choice.draw[..] } else { &[choice.read][..] };
        if let Some(object) = &self.framebuffers.objects[role as usize] {
            let incomplete = |status| {
                gl_error!(GL_INVALID_FRAMEBUFFER_OPERATION, "framebuffer {} is incomplete: {status:#06x}", object.name)
            };
            return object.target(names).map_err(incomplete);
        }
        let Some(drawable) = &self.framebuffers.drawables[role as usize] else {
            return Err(gl_error!(GL_INVALID_FRAMEBUFFER_OPERATION, "the context has no surface"));
        };
        if role == Role::Draw {
            drawable.begin_drawing();
        }
        let visual = drawable.visual();
        let front =
            names.iter().any(|&name| window_buffers(name, visual.is_double_buffered).contains(&WindowBuffer::Front));
        let buffers = drawable.buffers(Demand { front, accum: false })?;
        let buffer = |cell: &Option<ImageCell>| cell.clone().map(|cell| surface(cell, 0).0);
        // The size is that of these very buffers, since another thread may resize the drawable at any moment.
        let color = buffers.back.as_ref().or(buffers.front.as_ref());
        let Extent { width, height, samples, .. } = color.map_or(Extent::flat(0, 0), |cell| cell.snapshot().extent());
        let (depth, stencil) = (buffer(&buffers.depth), buffer(&buffers.stencil));
        let mut target = Target { colors: Vec::new(), depth, stencil, width, height, samples };
        for (index, &name) in names.iter().enumerate() {
            for &which in
                window_buffers(name, visual.is_double_buffered).iter().take(if role == Role::Read { 1 } else { 2 })
            {
                let cell = if which == WindowBuffer::Front { &buffers.front } else { &buffers.back };
                target.colors.extend(buffer(cell).map(|surface| (index, surface)));
            }
        }
        Ok(target)
    }

    /// The window's accumulation buffer, if it has one and is what is drawn to.
    pub fn accum_buffer(&self) -> GlResult<Option<ImageCell>> {
        match (&self.framebuffers.objects[0], &self.framebuffers.drawables[0]) {
            (None, Some(drawable)) => Ok(drawable.buffers(Demand { front: false, accum: true })?.accum),
            _ => Ok(None),
        }
    }

    pub fn clear_accum(&mut self) -> GlResult {
        let area = self.scissored(&self.draw_target()?);
        if let Some(cell) = self.accum_buffer()?.filter(|_| !self.draw.feedback.is_active()) {
            let ([x, y], size) = (area.start.map(usize::from), [0, 1].map(|axis| area.pixels(axis).len()));
            let row = vec![self.state.accum_clear_value; size[0]];
            workers::for_each_item(cell.write()?.bands([x, y, 0], size), |mut band| {
                band.rows.clone().for_each(|y| band.write_colors(y, &row, [true; 4]));
            });
        }
        Ok(())
    }

    /// Detaches an image that is being deleted from the bound framebuffers.
    pub fn detach(&mut self, is_doomed: impl Fn(&Attachment) -> bool) {
        for object in self.framebuffers.objects.iter().flatten() {
            object
                .state
                .lock()
                .attachments
                .iter_mut()
                .for_each(|attachment| drop(attachment.take_if(|attachment| is_doomed(attachment))));
        }
        self.shared.touch();
    }
}
