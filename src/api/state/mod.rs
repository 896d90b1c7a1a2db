//! Commands that set and query fixed-function state.

pub mod attribute_stacks;
pub mod blending;
pub mod clear;
pub mod clip;
pub mod enable;
pub mod evaluators;
pub mod execution;
pub mod fog;
pub mod fragment;
pub mod get;
pub mod lighting;
pub mod matrices;
pub mod rasterization;
pub mod stencil;
pub mod strings;
pub mod texgen;
