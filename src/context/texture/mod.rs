//! Texture objects and texture units.

use super::Context;
use crate::fragment::settings::TextureEnv;
use crate::image::texture::{Sampler, Target};
use std::sync::Arc;

/// Units with a texture environment.
pub const FIXED_UNITS: usize = 8;

#[derive(Default)]
pub struct SharedTextures {}

#[derive(Default)]
pub struct Textures {
    pub active_unit: usize,
    pub environments: [TextureEnv; FIXED_UNITS],
}

impl Context {
    /// The sampler of the unit's enabled target of highest priority, if that texture is complete.
    pub fn fixed_function_sampler(&self, _unit: usize) -> Option<Arc<Sampler>> {
        None
    }

    /// The sampler that a program gets: an incomplete texture gives (0, 0, 0, 1).
    pub fn program_sampler(&self, _unit: usize, _target: Target) -> Arc<Sampler> {
        Arc::new(Sampler)
    }
}
