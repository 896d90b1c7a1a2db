//! Shader and program objects (OpenGL 2.1, sections 2.15.1 and 2.15.2).
//!
//! They share one space of names. Deleting either waits until nothing refers to it.

use super::linked::Linked;
use crate::context::names::Names;
use crate::error::{GlError, GlResult};
use crate::shader::glsl::{Bindings, SourceText, TranslationUnit};
use crate::shader::stage_kind::ShaderStage;
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

#[derive(Clone)]
pub struct Compiled {
    /// The shader object may have been given another since.
    pub source: Arc<SourceText>,
    pub unit: Arc<TranslationUnit>,
}

pub struct ShaderObject {
    pub stage: ShaderStage,
    pub source: Option<Arc<SourceText>>,
    /// What the last compilation gave, if it succeeded.
    pub compiled: Option<Compiled>,
    pub log: String,
    pub is_deleted: bool,
    /// How many programs it is attached to.
    attachments: usize,
}

#[derive(Default)]
pub struct ProgramObject {
    pub shaders: Vec<u32>,
    /// These take effect at the next link.
    pub bindings: Bindings,
    /// `GL_PROGRAM_BINARY_RETRIEVABLE_HINT` for the next link, and as the last one took it.
    pub next_is_retrievable: bool,
    pub is_retrievable: bool,
    /// What the last link gave, if it succeeded.
    pub linked: Option<Arc<Linked>>,
    pub log: String,
    /// The result of the last `glValidateProgram`.
    pub is_valid: bool,
    pub is_deleted: bool,
    /// How many contexts have it in use.
    users: usize,
}

impl ProgramObject {
    pub fn require_linked(&self) -> GlResult<&Arc<Linked>> {
        self.linked.as_ref().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "the program is not linked"))
    }
}

#[derive(Default)]
pub struct Objects {
    names: Names<()>,
    shaders: FxHashMap<u32, ShaderObject>,
    programs: FxHashMap<u32, ProgramObject>,
}

/// A name of the other kind gives a different error from one that is not in use.
fn not_found(names: &Names<()>, name: u32, wanted: &str) -> GlError {
    if names.is_used(name) {
        gl_error!(GL_INVALID_OPERATION, "object {name} is not a {wanted}")
    } else {
        gl_error!(GL_INVALID_VALUE, "there is no {wanted} {name}")
    }
}

impl Objects {
    pub fn is_shader(&self, name: u32) -> bool {
        self.shaders.contains_key(&name)
    }

    pub fn is_program(&self, name: u32) -> bool {
        self.programs.contains_key(&name)
    }

    pub fn shader(&mut self, name: u32) -> GlResult<&mut ShaderObject> {
        self.shaders.get_mut(&name).ok_or_else(|| not_found(&self.names, name, "shader"))
    }

    pub fn program(&mut self, name: u32) -> GlResult<&mut ProgramObject> {
        self.programs.get_mut(&name).ok_or_else(|| not_found(&self.names, name, "program"))
    }

    /// What a program's last link gave. It is an error if that failed.
    pub fn linked(&mut self, name: u32) -> GlResult<Arc<Linked>> {
        self.program(name)?.require_linked().cloned()
    }

    pub fn create_shader(&mut self, stage: ShaderStage) -> GlResult<u32> {
        let name = self.names.reserve(1)?.start;
        let shader =
            ShaderObject { stage, source: None, compiled: None, log: String::new(), is_deleted: false, attachments: 0 };
        self.shaders.insert(name, shader);
        Ok(name)
    }

    pub fn create_program(&mut self) -> GlResult<u32> {
        let name = self.names.reserve(1)?.start;
        self.programs.insert(name, ProgramObject::default());
        Ok(name)
    }

    pub fn delete_shader(&mut self, name: u32) -> GlResult {
        self.shader(name)?.is_deleted = true;
        self.free_shader_if_unused(name);
        Ok(())
    }

    pub fn delete_program(&mut self, name: u32) -> GlResult {
        self.program(name)?.is_deleted = true;
        self.free_program_if_unused(name);
        Ok(())
    }

    pub fn attach(&mut self, program: u32, shader: u32) -> GlResult {
        let is_new = !self.program(program)?.shaders.contains(&shader);
        require!(is_new, GL_INVALID_OPERATION, "shader {shader} is already attached");
        self.shader(shader)?.attachments += 1;
        self.program(program)?.shaders.push(shader);
        Ok(())
    }

    pub fn detach(&mut self, program: u32, shader: u32) -> GlResult {
        let is_attached = self.program(program)?.shaders.contains(&shader);
        self.shader(shader)?;
        require!(is_attached, GL_INVALID_OPERATION, "shader {shader} is not attached");
        self.program(program)?.shaders.retain(|&attached| attached != shader);
        self.release_shader(shader);
        Ok(())
    }

    pub(super) fn start_using(&mut self, name: u32) -> GlResult<Arc<Linked>> {
        let program = self.program(name)?;
        let linked = program.require_linked()?.clone();
        program.users += 1;
        Ok(linked)
    }

    pub(super) fn stop_using(&mut self, name: u32) {
        if let Some(program) = self.programs.get_mut(&name) {
            program.users -= 1;
        }
        self.free_program_if_unused(name);
    }

    /// Notes that a shader is attached to one program fewer.
    fn release_shader(&mut self, name: u32) {
        if let Some(shader) = self.shaders.get_mut(&name) {
            shader.attachments -= 1;
        }
        self.free_shader_if_unused(name);
    }

    fn free_shader_if_unused(&mut self, name: u32) {
        let Entry::Occupied(shader) = self.shaders.entry(name) else { return };
        if shader.get().is_deleted && shader.get().attachments == 0 {
            shader.remove();
            self.names.remove(name);
        }
    }

    fn free_program_if_unused(&mut self, name: u32) {
        let Entry::Occupied(program) = self.programs.entry(name) else { return };
        if program.get().is_deleted && program.get().users == 0 {
            let attached = program.remove().shaders;
            self.names.remove(name);
            for shader in attached {
                self.release_shader(shader);
            }
        }
    }
}
