//! The two grids in which pixels are rendered. The rasterizer, the fragment operations and the memory of images all
//! follow them.
//!
//! A *tile* of 64x64 pixels is what one thread takes at a time. A *stamp* of 4x2 pixels is what one vector holds:
//!
//! ```text
//! lanes  4 5 6 7
//!        0 1 2 3
//! ```

pub const TILE: usize = 64;
pub const STAMP_WIDTH: usize = 4;
pub const STAMP_HEIGHT: usize = 2;
pub const STAMPS_ACROSS_TILE: usize = TILE / STAMP_WIDTH;
pub const STAMPS_IN_TILE: usize = STAMPS_ACROSS_TILE * (TILE / STAMP_HEIGHT);

/// The samples of each pixel in a multisampled image.
pub const MULTISAMPLES: usize = 4;
