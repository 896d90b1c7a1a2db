//! From vertices to primitives in window coordinates: fetch, transform, lighting, assembly and clipping.

pub mod settings;
