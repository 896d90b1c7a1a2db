//! The images that a draw writes.

use super::primitive::Area;
use crate::image::ImageCell;
use crate::image::format::Format;

/// The largest side of a viewport, a texture or a renderbuffer.
pub const MAX_SIZE: usize = 16384;

/// One slice of an image, or all the samples of a multisampled one.
#[derive(Clone, PartialEq)]
pub struct Surface {
    pub cell: ImageCell,
    pub slice: usize,
    pub format: Format,
}

#[derive(Clone, Default, PartialEq)]
pub struct Target {
    /// Each colour buffer that is written, with the index of its draw buffer: `GL_FRONT_AND_BACK` has two with 0.
    pub colors: Vec<(usize, Surface)>,
    pub depth: Option<Surface>,
    pub stencil: Option<Surface>,
    /// The size that all the surfaces have in common.
    pub width: usize,
    pub height: usize,
    /// 1 or 4.
    pub samples: usize,
}

impl Target {
    pub fn surfaces(&self) -> impl Iterator<Item = &Surface> {
        self.colors.iter().map(|(_, surface)| surface).chain(&self.depth).chain(&self.stencil)
    }

    pub fn area(&self) -> Area {
        Area { start: [0, 0], end: [self.width, self.height].map(|size| size.min(MAX_SIZE) as u16) }
    }
}
