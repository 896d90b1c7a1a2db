//! GLSL shader and program objects, and the program in use.

mod linked;
mod objects;

pub use linked::{Linked, UniformWords};
pub use objects::{Objects, ProgramObject};

use super::texture::{IMAGE_UNITS, STAGE_IMAGE_UNITS};
use super::{Context, Shared};
use crate::error::GlResult;
use crate::geometry::settings::{CLIP_PLANES, LIGHTS};
use crate::shader::glsl::limits;
use crate::shader::stage::Stage;
use crate::shader::stage_kind::ShaderStage;
use crate::sync::Mutex;
use std::sync::Arc;

// The compiler knows nothing of the context, but the indices that it hands out must fit the context's arrays.
const _: () = assert!(limits::LIGHTS == LIGHTS && limits::CLIP_PLANES == CLIP_PLANES);
const _: () = assert!(limits::SAMPLERS == STAGE_IMAGE_UNITS && limits::COMBINED_SAMPLERS == IMAGE_UNITS);

pub type SharedGlsl = Mutex<Objects>;

#[derive(Default)]
pub struct Glsl {
    pub current: Option<ProgramInUse>,
}

impl Glsl {
    /// The values live in the shared program, so only this mutable borrow tells the next draw of them.
    pub fn note_uniform_change(&mut self) {}
}

/// Keeps a program's name alive while a context uses it.
pub struct ProgramInUse {
    pub name: u32,
    /// The result of the program's last successful link.
    pub linked: Arc<Linked>,
    shared: Arc<Shared>,
}

impl Drop for ProgramInUse {
    fn drop(&mut self) {
        self.shared.glsl.lock().stop_using(self.name);
    }
}

impl Context {
    pub fn use_program(&mut self, name: u32) -> GlResult {
        let linked = if name == 0 { None } else { Some(self.shared.glsl.lock().start_using(name)?) };
        self.glsl.current = linked.map(|linked| ProgramInUse { name, linked, shared: self.shared.clone() });
        Ok(())
    }

    /// The vertex and fragment stages of the program in use, with their uniforms, state and textures as they are now.
    /// While it gives a stage, draws call it again after any change of state.
    pub fn glsl_stages(&self) -> GlResult<[Option<Stage>; 2]> {
        let Some(ProgramInUse { linked, .. }) = &self.glsl.current else { return Ok([None, None]) };
        linked.check_samplers()?;
        let words = linked.words();
        let unit_of_slot = |slot: u16| words[usize::from(slot)] as usize;
        let bind = |shader: &Option<_>| shader.as_ref().map(|shader| self.bind_stage(shader, &words, &unit_of_slot));
        let [vertex, fragment] = ShaderStage::ALL.map(|stage| bind(&linked.executable.stages[stage]));
        Ok([vertex.transpose()?, fragment.transpose()?])
    }
}
