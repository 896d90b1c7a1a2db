//! From primitives to covered pixels: setup, binning and tiles.
//!
//! Setup (`triangle`, `line`, `point`) makes a `group` of eight primitives at a time and adds it to a `chunk`, which
//! sorts them into `bins`. Chunks and clears are the steps of a `pass`, which waits in the `queue`. A pass goes over
//! the target a `tile` at a time, finds each primitive's `coverage`, and hands that on as `stamps`.

mod bins;
mod block;
pub mod chunk;
mod coverage;
pub mod group;
pub mod line;
mod pass;
pub mod point;
pub mod queue;
pub mod rect;
mod schedule;
pub mod shape;
mod stamps;
pub mod step;
pub mod target;
#[cfg(test)]
mod tests;
mod tile;
pub mod triangle;
mod trim;
pub mod vertex;
