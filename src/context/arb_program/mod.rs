//! The program objects of `ARB_vertex_program` and `ARB_fragment_program`, and the state of their two targets.

use super::Context;
use super::names::Names;
use super::texture::{FIXED_UNITS, STAGE_IMAGE_UNITS};
use crate::error::GlResult;
use crate::geometry::settings::{CLIP_PLANES, LIGHTS};
use crate::memory::{self, OutOfMemory};
use crate::profile::Extension;
use crate::shader::arb::{self, Assembly, Bank, Kind, Limits};
use crate::shader::bound::BoundShader;
use crate::shader::headroom;
use crate::shader::stage_kind::ShaderStage;
use crate::sync::Mutex;
use std::ffi::CString;
use std::sync::Arc;

/// A generous estimate of the memory that assembling takes for each byte of text.
const MEMORY_PER_BYTE: usize = 64;

/// `GL_PROGRAM_ERROR_POSITION_ARB` after a text without faults.
const NO_ERROR_POSITION: i32 = -1;

/// Four-component parameters, which take memory only up to the last one set.
#[derive(Default)]
pub struct Parameters(Vec<[f32; 4]>);

impl Parameters {
    pub fn get(&self, index: usize) -> [f32; 4] {
        self.0.get(index).copied().unwrap_or_default()
    }

    pub fn set(&mut self, first: usize, values: &[[f32; 4]]) {
        let end = first + values.len();
        if self.0.len() < end {
            self.0.resize(end, [0.0; 4]);
        }
        self.0[first..end].copy_from_slice(values);
    }
}

/// The part of a program object that commands change.
#[derive(Default)]
pub struct Contents {
    pub text: Vec<u8>,
    /// `None` until a text has been loaded.
    pub assembly: Option<Assembly>,
    pub locals: Parameters,
}

pub struct ArbProgram {
    pub name: u32,
    pub kind: Kind,
    pub contents: Mutex<Contents>,
}

impl ArbProgram {
    pub fn new(name: u32, kind: Kind) -> Arc<Self> {
        Arc::new(Self { name, kind, contents: Mutex::default() })
    }
}

#[derive(Default)]
pub struct SharedArbPrograms {
    pub names: Mutex<Names<Arc<ArbProgram>>>,
}

/// The state of one of the two targets.
pub struct TargetState {
    pub bound: Arc<ArbProgram>,
    /// The program whose name is zero.
    pub default: Arc<ArbProgram>,
    pub environment: Parameters,
}

impl TargetState {
    fn new(kind: Kind) -> Self {
        let default = ArbProgram::new(0, kind);
        Self { bound: default.clone(), default, environment: Parameters::default() }
    }
}

/// Draws watch this for changes. So whatever changes a bound program, even its local parameters, must get there
/// through [`Self::target_mut`].
pub struct ArbPrograms {
    vertex: TargetState,
    fragment: TargetState,
    /// The offset of the fault in the last text that was loaded.
    pub error_position: i32,
    pub error_string: CString,
}

impl Default for ArbPrograms {
    fn default() -> Self {
        Self {
            vertex: TargetState::new(Kind::Vertex),
            fragment: TargetState::new(Kind::Fragment),
            error_position: NO_ERROR_POSITION,
            error_string: CString::default(),
        }
    }
}

impl ArbPrograms {
    pub fn target(&self, kind: Kind) -> &TargetState {
        match kind {
            Kind::Vertex => &self.vertex,
            Kind::Fragment => &self.fragment,
        }
    }

    pub fn target_mut(&mut self, kind: Kind) -> &mut TargetState {
        match kind {
            Kind::Vertex => &mut self.vertex,
            Kind::Fragment => &mut self.fragment,
        }
    }
}

impl Context {
    /// Replaces the text of the bound program, unless the new text has a fault.
    pub fn load_arb_program(&mut self, kind: Kind, text: &[u8]) -> GlResult {
        let result = self.assemble(kind, text)?;
        let text = memory::copied(text)?;
        let programs = &mut *self.arb_programs;
        let assembly = match result {
            Ok(assembly) => assembly,
            Err(error) => {
                programs.error_position = error.position as i32;
                programs.error_string = CString::new(&*error.message).unwrap_or_default();
                return Err(gl_error!(GL_INVALID_OPERATION, "{}", error.message));
            }
        };
        programs.error_position = NO_ERROR_POSITION;
        programs.error_string = CString::default();
        let mut contents = programs.target_mut(kind).bound.contents.lock();
        contents.text = text;
        contents.assembly = Some(assembly);
        self.shared.touch();
        Ok(())
    }

    fn assemble(&self, kind: Kind, text: &[u8]) -> Result<Result<Assembly, arb::Error>, OutOfMemory> {
        let limits = Limits {
            lights: LIGHTS,
            clip_planes: CLIP_PLANES,
            program_matrices: self.state.program_matrices.len(),
            texture_environments: FIXED_UNITS,
            texture_images: STAGE_IMAGE_UNITS,
            has_coord_conventions: self.capabilities.profile.has(Extension::ARB_fragment_coord_conventions),
        };
        headroom::within(|| {
            if !headroom::charge(MEMORY_PER_BYTE * text.len()) {
                return Err(OutOfMemory);
            }
            Ok(arb::assemble(kind, text, limits))
        })?
    }

    /// The program of a stage, if it is enabled.
    pub(super) fn bind_arb_shader(&self, stage: ShaderStage) -> GlResult<Option<Arc<BoundShader>>> {
        let switches = &self.state.program_switches;
        let target = match stage {
            ShaderStage::Vertex if switches.vertex_program => &self.arb_programs.vertex,
            ShaderStage::Fragment if switches.fragment_program => &self.arb_programs.fragment,
            _ => return Ok(None),
        };
        let contents = target.bound.contents.lock();
        let Some(assembly) = &contents.assembly else {
            return Err(gl_error!(GL_INVALID_OPERATION, "the enabled ARB program {} has no text", target.bound.name));
        };
        let parameter = |&(bank, index)| match bank {
            Bank::Environment => target.environment.get(index),
            Bank::Local => contents.locals.get(index),
        };
        let uniforms: Vec<_> = assembly.uniforms.iter().map(parameter).collect();
        let shader = assembly.shader.clone();
        drop(contents);
        // An ARB program's texture slots are the units themselves.
        Ok(Some(self.bind_shader(&shader, bytemuck::cast_slice(&uniforms), &usize::from, &usize::from)))
    }
}
