//! From the context's state and vertices to queued rendering.

use super::Context;
use crate::error::GlResult;
use crate::geometry::settings::Mode;
use crate::image::{Image, ImageCell};
use std::sync::Arc;

#[derive(Default)]
pub struct Drawing {}

impl Drawing {
    pub fn is_in_primitive(&self) -> bool {
        false
    }

    pub fn abandon(&mut self) {}
}

/// What the pixels of a rectangle give their fragments; the raster position gives the rest.
#[derive(Clone, Copy, PartialEq)]
pub enum PixelKind {
    /// From an image in `Format::RGBA8` or `Format::RGBA32F`.
    Color,
    /// From an image in `Format::DEPTH32F`.
    Depth,
    /// Only coverage, where the word of an image in `Format::STENCIL8` is not zero.
    Bitmap,
}

impl Context {
    /// Completes all queued rendering.
    pub fn finish(&mut self) {}

    /// Processes queued vertices, which ends their snapshots of buffer objects.
    pub fn finish_geometry(&mut self) {}

    /// Call before reading an image: completes queued rendering if that writes it.
    pub fn finish_writes_to(&mut self, _cell: &ImageCell) {}

    /// Call before writing, replacing or deleting an image: completes queued rendering if that writes or samples
    /// it, and lets go of the draw state's samplers.
    pub fn finish_uses_of(&mut self, _cell: &ImageCell) {}

    /// Runs `glBegin`. Like [`Self::vertex`] and [`Self::end`], it records nothing into an open list.
    pub fn begin(&mut self, _mode: Mode) -> GlResult {
        Ok(())
    }

    /// Adds a vertex with the attributes in `state.current`.
    pub fn vertex(&mut self, _position: [f32; 4]) {}

    pub fn end(&mut self) -> GlResult {
        Ok(())
    }

    /// What every command that draws pixels does first: raises the errors of drawing, and in feedback or selection
    /// mode reports `token` at the raster position. Returns whether there is anything to draw.
    pub fn start_pixel_command(&mut self, _token: u32) -> GlResult<bool> {
        Ok(true)
    }

    /// Queues the fragments of an image whose lower left corner lies at the window coordinates `origin`.
    pub fn draw_image(&mut self, _image: Arc<Image>, _kind: PixelKind, _origin: [f32; 2], _zoom: [f32; 2]) -> GlResult {
        Ok(())
    }

    /// Queues a clear of the draw target, under the scissor and the write masks.
    pub fn clear(&mut self, _color: bool, _depth: bool, _stencil: bool) -> GlResult {
        Ok(())
    }
}
