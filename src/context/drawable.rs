//! What a context needs from the window system.

use crate::image::ImageCell;

/// The buffers of a window, pbuffer or pixmap. All have the same size and sample count.
#[derive(Clone, Default)]
pub struct WindowBuffers {
    pub front: Option<ImageCell>,
    pub back: Option<ImageCell>,
    pub depth: Option<ImageCell>,
    pub stencil: Option<ImageCell>,
    /// Four float planes, with one sample.
    pub accum: Option<ImageCell>,
}

/// Which of the buffers that may be made on demand a caller is about to use.
#[derive(Clone, Copy, Default)]
pub struct Demand {
    pub front: bool,
    pub accum: bool,
}

/// The bits of a drawable's buffers, known without making them.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Visual {
    pub is_double_buffered: bool,
    pub color_bits: [u8; 4],
    pub depth_bits: u8,
    pub stencil_bits: u8,
    pub accum_bits: [u8; 4],
    /// Zero without multisampling.
    pub samples: u8,
}

pub trait Drawable: Send + Sync {
    fn visual(&self) -> Visual;

    fn size(&self) -> (usize, usize);

    /// The present buffers. A drawable calls [`super::Shared::touch`] or marks the context's framebuffers as
    /// changed when it replaces them.
    fn buffers(&self, demand: Demand) -> Result<WindowBuffers, crate::memory::OutOfMemory>;

    /// Called by `glViewport`, which is how programs announce a resize. Returns whether the size has changed;
    /// `finish` completes the queued rendering, and is called first if so.
    fn follow_resize(&self, finish: &mut dyn FnMut()) -> bool;

    /// Called by `glFlush` and `glFinish` once rendering is complete.
    fn flushed(&self, statistics: super::Statistics);
}
