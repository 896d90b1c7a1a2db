//! Shaders and programs share one space of names. Deleting either waits until nothing refers to it.

use super::Linked;
use crate::context::names::Names;
use crate::error::{GlError, GlResult};
use crate::shader::glsl::{AttributeBindings, ShaderKind, Unit};
use rustc_hash::FxHashMap;
use std::sync::Arc;

pub struct ShaderObject {
    pub kind: ShaderKind,
    pub source: Option<Arc<Vec<u8>>>,
    /// What the last compilation gave, if it succeeded.
    pub unit: Option<Arc<Unit>>,
    pub log: String,
    pub is_deleted: bool,
    attachments: usize,
}

#[derive(Default)]
pub struct ProgramObject {
    pub shaders: Vec<u32>,
    /// These take effect at the next link.
    pub bindings: AttributeBindings,
    /// What the last link gave, if it succeeded.
    pub linked: Option<Arc<Linked>>,
    pub log: String,
    pub is_valid: bool,
    pub is_deleted: bool,
    /// The contexts that have it in use.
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

    pub fn create_shader(&mut self, kind: ShaderKind) -> GlResult<u32> {
        let name = self.names.reserve(1)?.start;
        let shader =
            ShaderObject { kind, source: None, unit: None, log: String::new(), is_deleted: false, attachments: 0 };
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
        self.collect(name);
        Ok(())
    }

    pub fn delete_program(&mut self, name: u32) -> GlResult {
        self.program(name)?.is_deleted = true;
        self.collect(name);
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
        self.programs.entry(name).and_modify(|program| program.users -= 1);
        self.collect(name);
    }

    fn release_shader(&mut self, name: u32) {
        self.shaders.entry(name).and_modify(|shader| shader.attachments -= 1);
        self.collect(name);
    }

    /// Frees an object if it has been deleted and nothing refers to it.
    fn collect(&mut self, name: u32) {
        let is_idle_shader = self.shaders.get(&name).is_some_and(|shader| shader.is_deleted && shader.attachments == 0);
        let is_idle_program = self.programs.get(&name).is_some_and(|program| program.is_deleted && program.users == 0);
        if is_idle_shader || is_idle_program {
            self.names.remove(name);
            self.shaders.remove(&name);
            for shader in self.programs.remove(&name).into_iter().flat_map(|program| program.shaders) {
                self.release_shader(shader);
            }
        }
    }
}
