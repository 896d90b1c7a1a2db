//! From primitives to covered pixels: setup, binning and tiles.

pub mod chunk;
mod coverage;
pub mod line;
pub mod pass;
pub mod point;
pub mod primitive;
pub mod target;
pub mod triangle;
