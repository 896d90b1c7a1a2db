//! Connects global variables to uniforms and inputs, and gives the others their storage.

use super::references::{Backing, Reference};
use super::{Frame, Lowerer};
use crate::shader::glsl::builtin;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::tree::VariableId;
use crate::shader::glsl::types::ScalarType;
use crate::shader::glsl::variable::{Builtin, Variable};
use crate::shader::interface::{Input, attribute};
use crate::shader::ir::{Source, Value};
use crate::shader::stage_kind::ShaderStage;

/// Storage.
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
        let index = self.linked.global_index(&variable.name).expect("a variable is local or global");
        self.global(index)
    }

    fn global(&mut self, index: usize) -> Result<Reference> {
        let ty = self.linked.globals[index].sized_type();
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
            Storage::Uniform => return self.activate_uniform(variable),
            Storage::Attribute | Storage::SystemInput => return Ok(Backing::Input { global: index }),
            Storage::Varying if self.linked.stage == ShaderStage::Fragment => {
                return Ok(Backing::Input { global: index });
            }
            Storage::Varying | Storage::FragmentOutput | Storage::SystemOutput | Storage::Plain | Storage::Const => {}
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

/// Inputs.
impl Lowerer<'_> {
    /// Reads a word of an input variable.
    pub(super) fn input(&mut self, global: usize, word: usize, ty: ScalarType) -> Result<Value> {
        let variable = &self.linked.globals[global];
        let input = self.locate_input(variable, word, ty)?;
        let float = self.builder.input(input);
        if variable.storage() == Storage::SystemInput && ty == ScalarType::Bool {
            return Ok(self.builder.convert(float, ty));
        }
        Ok(self.builder.bit_cast(float, ty))
    }

    /// What the pipeline calls a word of an input variable.
    fn locate_input(&mut self, variable: &Variable, word: usize, ty: ScalarType) -> Result<Input> {
        if variable.storage() == Storage::Varying {
            let varying = self.interface.varyings.word(variable, word, ty)?;
            return Ok(Input::Varying { slot: varying.slot, centroid: varying.interpolation.is_centroid });
        }
        if let Some(builtin) = variable.builtin {
            return Ok(builtin_input(builtin, word).expect("only inputs are read as such"));
        }
        let placed = self.interface.attributes.iter().find(|attribute| attribute.name == variable.name);
        let placed = placed.expect("attributes in use are active");
        let first_location = placed.location.expect("generic attributes have locations");
        let slot = attribute::generic(first_location + word / placed.rows());
        Ok(Input::Attribute { slot: slot as u8, component: (word % placed.rows()) as u8 })
    }
}

fn builtin_input(builtin: Builtin, word: usize) -> Option<Input> {
    let component = word as u8;
    Some(match builtin {
        Builtin::Attribute { slot } => Input::Attribute { slot: slot as u8, component },
        Builtin::InstanceId => Input::InstanceId,
        Builtin::FragCoord => Input::FragCoord(component),
        Builtin::FrontFacing => Input::FrontFacing,
        Builtin::PointCoord => Input::PointCoord(component),
        _ => return None,
    })
}
