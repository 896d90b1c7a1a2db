//! The images that a draw writes.

use crate::image::ImageCell;
use crate::image::format::Format;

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
