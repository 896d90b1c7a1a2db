//! From primitives to covered pixels: setup, binning and tiles.

mod bins;
pub mod chunk;
mod coverage;
pub mod group;
pub mod line;
pub mod pass;
pub mod point;
pub mod primitive;
mod schedule;
mod stamps;
pub mod target;
mod tile;
pub mod triangle;
