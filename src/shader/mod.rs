//! Programmable stages: the GLSL and ARB front ends, their common IR and its executor.

pub mod arb;
pub mod bound;
pub mod exec;
mod frag_coord;
pub mod glsl;
pub mod headroom;
pub mod interface;
pub mod ir;
mod optimize;
pub mod stage_kind;
