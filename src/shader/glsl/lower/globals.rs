//! Connects global variables to uniforms and inputs, and gives the others their storage.

use super::references::{Backing, Reference};
use super::{Frame, Lowerer};
use crate::shader::glsl::builtin;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::tree::VariableId;
use crate::shader::glsl::variable::Variable;
use crate::shader::ir::{Source, Value};

impl Lowerer<'_> {
    /// Sets the global variables that have initializers, before `main` (section 4.3).
    pub(super) fn initialize_globals(&mut self) -> Result {
        for (index, global) in self.linked.globals.iter().enumerate() {
            let Some(value) = &global.value else { continue };
            // This also makes a uniform with an initializer active, whether it is read or not.
            let reference = self.global(index)?;
            if global.is_written {
                self.store(&reference, value)?;
            }
        }
        for unit in &self.linked.units {
            self.frame = Frame::new(unit);
            self.statements(&unit.initializers)?;
        }
        Ok(())
    }

    pub(super) fn variable(&mut self, id: VariableId) -> Result<Reference> {
        let variable = &self.frame.unit.variables[id];
        if let Some(backing) = self.frame.variables.get(&id) {
            return Ok(Reference::whole(backing.clone(), variable.sized_type()));
        }
        self.global(self.global_index(id))
    }

    fn global_index(&self, id: VariableId) -> usize {
        self.linked.global_index(&self.frame.unit.variables[id]).expect("a variable is local or global")
    }

    /// A member of one element of an array of blocks.
    pub(super) fn member(&mut self, id: VariableId, element: Value) -> Result<Reference> {
        let index = self.global_index(id);
        let variable = &self.linked.globals[index];
        if variable.storage() != Storage::Uniform {
            let of_all_elements = self.global(index)?;
            return Ok(self.element(of_all_elements, element));
        }
        let element = element.bits().expect("the checker allows only a constant index") as usize;
        if !self.block_members.contains_key(&(index, element)) {
            let backing = self.block_member_backing(variable, element)?;
            self.block_members.insert((index, element), backing);
        }
        Ok(Reference::whole(self.block_members[&(index, element)].clone(), variable.sized_type()))
    }

    fn block_member_backing(&mut self, member: &Variable, element: usize) -> Result<Backing> {
        let sources = self.interface.blocks.sources(member, element);
        self.charge_scan(sources.len())?;
        Ok(Backing::Uniform(sources.into()))
    }

    pub(super) fn global(&mut self, index: usize) -> Result<Reference> {
        let ty = self.linked.stored_type(&self.linked.globals[index]);
        if let Some(backing) = &self.globals[index] {
            return Ok(Reference::whole(backing.clone(), ty));
        }
        let backing = self.new_global_backing(index, ty.words())?;
        self.globals[index] = Some(backing.clone());
        Ok(Reference::whole(backing, ty))
    }

    fn new_global_backing(&mut self, index: usize, words: usize) -> Result<Backing> {
        let variable = &self.linked.globals[index];
        match variable.storage() {
            Storage::Uniform if variable.block.is_some() => return self.block_member_backing(variable, 0),
            Storage::Uniform => return self.activate_uniform(variable),
            Storage::Attribute | Storage::VaryingIn | Storage::SystemInput => {
                return Ok(Backing::Input { global: index });
            }
            Storage::VaryingOut | Storage::FragmentOutput | Storage::SystemOutput | Storage::Plain | Storage::Const => {
            }
        }
        if let Some(value) = &variable.value
            && !variable.is_written
        {
            return Ok(Backing::Values(value.clone()));
        }
        // An output lives in a local too, until `write_outputs`.
        let local = self.builder.local(words);
        if variable.builtin.is_some() || variable.storage() == Storage::FragmentOutput {
            self.written_words.insert(local, vec![false; words]);
        }
        Ok(Backing::Local(local))
    }

    fn activate_uniform(&mut self, variable: &Variable) -> Result<Backing> {
        if let Some(state) = builtin::state_uniform(&variable.name) {
            // It takes no words, but the application sees it among the active uniforms.
            self.interface.uniforms.activate(variable)?;
            return Ok(Backing::Uniform(state.sources.into()));
        }
        let words = variable.active_type().words();
        self.uniform_words += words;
        let limit = limits::UNIFORM_COMPONENTS;
        let stage = self.linked.stage;
        ensure!(self.uniform_words <= limit, None, "the {stage} shader's uniforms have more than {limit} components");
        let first = self.interface.uniforms.activate(variable)?;
        let sources = (first..first + words).map(|word| Source::Uniform(word as u32));
        Ok(Backing::Uniform(sources.collect()))
    }
}
