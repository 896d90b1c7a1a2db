//! GLSL shader and program objects, and the program in use.

mod binary;
mod linked;
mod objects;

pub use binary::{LinkInputs, ShaderSource};
pub use linked::{Linked, UniformWords};
pub use objects::{Compiled, Objects, ProgramObject};

use super::texture::{IMAGE_UNITS, STAGE_IMAGE_UNITS};
use super::{Context, Shared};
use crate::error::GlResult;
use crate::geometry::settings::{CLIP_PLANES, LIGHTS};
use crate::shader::bound::BoundShader;
use crate::shader::glsl::limits;
use crate::shader::stage_kind::PerStage;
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

    /// Whether the program in use is of GLSL 1.30 or later, whose shadow lookups return one float.
    pub fn has_scalar_shadow_lookups(&self) -> bool {
        self.glsl.current.as_ref().is_some_and(|current| current.linked.executable.has_scalar_shadow_lookups)
    }

    /// The shaders of the program in use.
    pub(super) fn bind_glsl_shaders(&self) -> GlResult<PerStage<Option<Arc<BoundShader>>>> {
        let Some(ProgramInUse { linked, .. }) = &self.glsl.current else { return Ok(PerStage::default()) };
        linked.check_samplers()?;
        let words = linked.words();
        let unit_of_slot = |slot: u16| words[usize::from(slot)] as usize;
        let blocks = &linked.executable.blocks.active;
        let binding_of_block = |block: u16| words[blocks[usize::from(block)].binding_word] as usize;
        let bind = |shader| self.bind_shader(shader, &words, &unit_of_slot, &binding_of_block);
        Ok(PerStage::from_fn(|stage| linked.executable.stages[stage].as_ref().map(bind)))
    }
}
