//! Texture objects and texture units.

use super::Context;
use crate::fragment::settings::TextureEnv;
use crate::image::texture::{Sampler, Target};
use std::sync::Arc;

/// Units with a texture environment.
pub const FIXED_UNITS: usize = 8;

pub const MAX_3D_SIZE: usize = 2048;

pub struct Texture {
    pub name: u32,
    pub target: Target,
}

impl Texture {
    pub fn attach(&self, _face: usize, _level: usize) -> Option<(crate::image::ImageCell, usize)> {
        None
    }
}

#[derive(Default)]
pub struct Textures {
    pub active_unit: usize,
    pub enabled_targets: [u8; FIXED_UNITS],
    pub environments: [TextureEnv; FIXED_UNITS],
}

impl Context {
    pub fn save_textures(&self) -> impl FnOnce(&mut Context) + use<> {
        |_| ()
    }

    /// The sampler of the unit's enabled target of highest priority, if that texture is complete.
    pub fn fixed_function_sampler(&self, _unit: usize) -> Option<Arc<Sampler>> {
        None
    }

    /// The sampler that a program gets: an incomplete texture gives (0, 0, 0, 1).
    pub fn program_sampler(&self, _unit: usize, _target: Target) -> Arc<Sampler> {
        Arc::new(Sampler)
    }
}
