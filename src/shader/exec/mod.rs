//! Optimises a program and runs it.

use super::interface::{Input, Output};
use super::ir::{Program, Texture, TooLarge};

/// A compiled stage, apart from the uniforms and textures of any draw.
pub struct Shader;

impl Shader {
    pub fn compile(_program: &Program) -> Result<Self, TooLarge> {
        Ok(Self)
    }

    /// The inputs that the outputs depend on.
    pub fn inputs(&self) -> &[Input] {
        &[]
    }

    pub fn outputs(&self) -> &[Output] {
        &[]
    }

    /// The textures that the outputs depend on.
    pub fn textures(&self) -> &[Texture] {
        &[]
    }
}
