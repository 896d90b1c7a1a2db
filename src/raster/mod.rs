//! From primitives to covered pixels: setup, binning, tiles and the threads that share them.

pub mod chunk;
mod coverage;
pub mod line;
pub mod pass;
pub mod point;
pub mod primitive;
pub mod target;
pub mod triangle;
pub mod workers;
