//! Framebuffer objects, renderbuffers, and the choice of buffers to draw to and read from.

use super::Context;
use super::drawable::Drawable;
use crate::error::GlResult;
use crate::raster::target::Target;
use std::sync::Arc;

#[derive(Default)]
pub struct SharedFramebuffers {}

#[derive(Default)]
pub struct Framebuffers {
    pub draw_drawable: Option<Arc<dyn Drawable>>,
    pub read_drawable: Option<Arc<dyn Drawable>>,
}

impl Context {
    /// Called on make-current; `None` is surfaceless. The first drawable sets the viewport, the scissor box and the
    /// initial draw and read buffers.
    pub fn bind_drawables(&mut self, draw: Option<Arc<dyn Drawable>>, read: Option<Arc<dyn Drawable>>) {
        self.framebuffers.draw_drawable = draw;
        self.framebuffers.read_drawable = read;
    }

    /// Lets the drawables catch up with their windows. `glViewport` calls it.
    pub fn follow_resize(&mut self) {}

    /// What draws write, or `GL_INVALID_FRAMEBUFFER_OPERATION`.
    pub fn draw_target(&self) -> GlResult<Target> {
        Ok(Target::default())
    }
}
