//! A program as the pipeline sees it: rows in, rows out.

pub use super::exec::WorkingMemory;

use super::exec::{Constants, Shader};
use super::interface::{Input, Output};
use crate::image::texture::Sampler;
use crate::simd::Row;
use std::sync::Arc;

/// A compiled shader with the uniforms and textures of one draw.
pub struct BoundShader {
    shader: Arc<Shader>,
    constants: Constants,
    samplers: Vec<Arc<Sampler>>,
}

impl BoundShader {
    /// Takes the shader's own constants, and a sampler for each of its textures.
    pub fn new(shader: Arc<Shader>, constants: Constants, samplers: Vec<Arc<Sampler>>) -> Self {
        Self { shader, constants, samplers }
    }

    pub fn shader(&self) -> &Arc<Shader> {
        &self.shader
    }

    pub fn samplers(&self) -> &[Arc<Sampler>] {
        &self.samplers
    }

    /// What each row of `inputs` must hold.
    pub fn inputs(&self) -> &[Input] {
        self.shader.inputs()
    }

    /// What each row of `outputs` will hold.
    pub fn outputs(&self) -> &[Output] {
        self.shader.outputs()
    }

    /// Whether the position is left to the fixed-function transform, as `ARB_position_invariant` asks.
    pub fn is_position_invariant(&self) -> bool {
        self.shader.is_position_invariant()
    }

    /// Runs on the first `alive.len()` vectors of each row. `alive` has a bit for each lane that matters, and
    /// loses those that the program discards; the other lanes only help with derivatives. A vector without such a
    /// lane is skipped.
    pub fn run(&self, working_memory: &mut WorkingMemory, inputs: &[Row], outputs: &mut [Row], alive: &mut [u8]) {
        self.shader.run(&self.constants, &self.samplers, working_memory, inputs, outputs, alive);
    }
}
