//! GLSL shader and program objects.

use super::Context;
use crate::error::GlResult;
use crate::shader::stage::Stage;

#[derive(Default)]
pub struct SharedGlsl {}

/// Any change to a uniform of the program in use must count as a change of this.
#[derive(Default)]
pub struct Glsl {}

impl Context {
    /// The vertex and fragment stages of the program in use, with their uniforms, state and textures as they are now.
    /// While it gives a stage, draws call it again after any change of state.
    pub fn glsl_stages(&self) -> GlResult<[Option<Stage>; 2]> {
        Ok([None, None])
    }
}
