//! Programmable stages: the GLSL and ARB front ends, their common IR and its executor.

pub mod interface;
pub mod stage;
