//! A program as the pipeline sees it: rows in, rows out.

pub use super::exec::Registers;

use super::exec::{Constants, Shader};
use super::interface::{Input, Output};
use crate::image::texture::Sampler;
use crate::simd::Row;
use std::sync::Arc;

/// A compiled stage with the uniforms and textures of one draw.
pub struct Stage {
    shader: Arc<Shader>,
    constants: Constants,
    samplers: Vec<Arc<Sampler>>,
}

impl Stage {
    /// Takes the shader's own constants, and a sampler for each of its textures.
    pub fn new(shader: Arc<Shader>, constants: Constants, samplers: Vec<Arc<Sampler>>) -> Self {
        Self { shader, constants, samplers }
    }

    /// What each row of `inputs` must hold.
    pub fn inputs(&self) -> &[Input] {
        self.shader.inputs()
    }

    /// What each row of `outputs` will hold.
    pub fn outputs(&self) -> &[Output] {
        self.shader.outputs()
    }

    pub fn discards(&self) -> bool {
        self.shader.discards()
    }

    /// Whether the position is left to the fixed-function transform, as `ARB_position_invariant` asks.
    pub fn is_position_invariant(&self) -> bool {
        self.shader.is_position_invariant()
    }

    /// Runs on the first `alive.len()` vectors of each row. `alive` has a bit for each lane that matters, and
    /// loses those that the program discards; the other lanes only help with derivatives. A vector without such a
    /// lane is skipped.
    pub fn run(&self, registers: &mut Registers, inputs: &[Row], outputs: &mut [Row], alive: &mut [u8]) {
        self.shader.run(&self.constants, &self.samplers, registers, inputs, outputs, alive);
    }
}
