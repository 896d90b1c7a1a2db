//! Pixel rectangles, the accumulation buffer and the imaging subset.

pub mod accum;
pub mod client;
pub mod convolution;
pub mod modes;
pub mod reading;
pub mod rectangles;
pub mod statistics;
pub mod tables;

pub(super) use modes::query;
