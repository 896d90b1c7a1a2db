//! Images in memory: their formats, their way to and from the client, and sampling.

pub mod blit;
mod colors;
pub mod format;
pub mod pixels;
pub mod srgb;
mod storage;
pub mod texture;

pub use colors::Rgba;
pub use storage::{Extent, Image, ImageCell, TILE};

/// `value / 255`, by a table so that no rounding mode has a say.
pub static UNORM8: [f32; 256] = {
    let mut table = [0.0; 256];
    let mut value = 0;
    while value < 256 {
        table[value] = value as f32 / 255.0;
        value += 1;
    }
    table
};
