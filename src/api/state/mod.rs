//! Commands that set and query fixed-function state.

pub mod clip;
