//! From primitives to covered pixels: setup, binning, tiles and the threads that share them.

pub mod target;
pub mod workers;
