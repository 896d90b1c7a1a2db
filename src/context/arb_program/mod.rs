//! ARB vertex and fragment program objects.

use super::Context;
use super::names::Names;
use super::texture::{FIXED_UNITS, STAGE_IMAGE_UNITS};
use crate::error::GlResult;
use crate::geometry::settings::{CLIP_PLANES, LIGHTS};
use crate::memory::{self, OutOfMemory};
use crate::shader::arb::{self, Assembly, Bank, Kind, Limits};
use crate::shader::headroom;
use crate::shader::stage::Stage;
use crate::sync::Mutex;
use std::ffi::CString;
use std::sync::Arc;

/// Four-component parameters, which take memory only up to the last one set.
#[derive(Default)]
pub struct Parameters(Vec<[f32; 4]>);

impl Parameters {
    pub fn get(&self, index: usize) -> [f32; 4] {
        self.0.get(index).copied().unwrap_or_default()
    }

    pub fn set(&mut self, first: usize, values: &[[f32; 4]]) {
        self.0.resize(self.0.len().max(first + values.len()), [0.0; 4]);
        self.0[first..][..values.len()].copy_from_slice(values);
    }
}

#[derive(Default)]
pub struct Contents {
    pub text: Vec<u8>,
    pub assembly: Option<Assembly>,
    pub locals: Parameters,
}

pub struct Program {
    pub name: u32,
    pub kind: Kind,
    pub contents: Mutex<Contents>,
}

impl Program {
    pub fn new(name: u32, kind: Kind) -> Arc<Self> {
        Arc::new(Self { name, kind, contents: Mutex::default() })
    }
}

#[derive(Default)]
pub struct SharedArbPrograms {
    pub names: Mutex<Names<Arc<Program>>>,
}

/// The state of one of the two targets.
pub struct Binding {
    pub program: Arc<Program>,
    /// The program whose name is zero.
    pub default: Arc<Program>,
    pub environment: Parameters,
}

/// Any change to a parameter of a bound program must count as a change of this.
pub struct ArbPrograms {
    bindings: [Binding; 2],
    /// Where the last text that was loaded went wrong, or -1.
    pub error_position: i32,
    pub error_string: CString,
}

impl Default for ArbPrograms {
    fn default() -> Self {
        let bindings = [Kind::Vertex, Kind::Fragment].map(|kind| {
            let default = Program::new(0, kind);
            Binding { program: default.clone(), default, environment: Parameters::default() }
        });
        Self { bindings, error_position: -1, error_string: CString::default() }
    }
}

impl ArbPrograms {
    pub fn binding(&self, kind: Kind) -> &Binding {
        &self.bindings[usize::from(kind == Kind::Fragment)]
    }

    pub fn binding_mut(&mut self, kind: Kind) -> &mut Binding {
        &mut self.bindings[usize::from(kind == Kind::Fragment)]
    }
}

impl Context {
    /// Replaces the text of the bound program, unless the new text has a fault.
    pub fn load_arb_program(&mut self, kind: Kind, text: &[u8]) -> GlResult {
        let limits = Limits {
            lights: LIGHTS,
            clip_planes: CLIP_PLANES,
            program_matrices: self.state.program_matrices.len(),
            texture_environments: FIXED_UNITS,
            texture_images: STAGE_IMAGE_UNITS,
        };
        let assemble = || headroom::charge(64 * text.len()).then(|| arb::assemble(kind, text, limits));
        let (result, text) = (headroom::within(assemble)?.ok_or(OutOfMemory)?, memory::copied(text)?);
        let (programs, error) = (&mut *self.arb_programs, result.as_ref().err());
        programs.error_position = error.map_or(-1, |error| error.position as i32);
        programs.error_string = error.and_then(|error| CString::new(&*error.message).ok()).unwrap_or_default();
        let assembly = result.map_err(|error| gl_error!(GL_INVALID_OPERATION, "{}", error.message))?;
        let mut contents = programs.binding(kind).program.contents.lock();
        (contents.text, contents.assembly) = (text, Some(assembly));
        self.shared.touch();
        Ok(())
    }

    /// The enabled vertex (0) or fragment (1) program, with its parameters, state and textures as they are now.
    /// Draws ask only for a stage that GLSL leaves open, and while it gives one, again after any change of state.
    pub fn arb_stage(&self, stage: usize) -> GlResult<Option<Stage>> {
        let switches = &self.state.program_switches;
        if ![switches.vertex_program, switches.fragment_program][stage] {
            return Ok(None);
        }
        let Binding { program, environment, .. } = &self.arb_programs.bindings[stage];
        let contents = program.contents.lock();
        let Some(assembly) = &contents.assembly else {
            return Err(gl_error!(GL_INVALID_OPERATION, "the enabled ARB program {} has no text", program.name));
        };
        let value = |&(bank, index)| if bank == Bank::Local { &contents.locals } else { environment }.get(index);
        let (shader, uniforms) = (assembly.shader.clone(), assembly.uniforms.iter().map(value).collect::<Vec<_>>());
        drop(contents);
        self.bind_stage(&shader, bytemuck::cast_slice(&uniforms), &usize::from).map(Some)
    }
}
