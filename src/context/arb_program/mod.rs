//! ARB vertex and fragment program objects.

use super::Context;
use crate::error::GlResult;
use crate::shader::stage::Stage;

#[derive(Default)]
pub struct SharedArbPrograms {}

/// Any change to a parameter of a bound program must count as a change of this.
#[derive(Default)]
pub struct ArbPrograms {}

impl Context {
    /// The enabled vertex (0) or fragment (1) program, with its parameters, state and textures as they are now.
    /// Draws ask only for a stage that GLSL leaves open, and while it gives one, again after any change of state.
    pub fn arb_stage(&self, _stage: usize) -> GlResult<Option<Stage>> {
        Ok(None)
    }
}
