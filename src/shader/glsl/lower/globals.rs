//! Connects global variables to uniforms, inputs and outputs.

use super::references::{Backing, Reference};
use super::{Frame, Lowerer};
use crate::shader::glsl::builtin;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::tree::VariableId;
use crate::shader::glsl::types::ScalarType;
use crate::shader::glsl::variable::{Builtin, Storage, Variable};
use crate::shader::interface::{Input, Output, attribute};
use crate::shader::ir::{Local, Source};
use crate::shader::stage_kind::ShaderStage;

/// The components of a position or a colour.
const VEC4_WORDS: usize = 4;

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
            Storage::Varying | Storage::SystemOutput | Storage::Plain | Storage::Const => {}
        }
        if let Some(value) = &variable.value
            && !variable.is_written
        {
            return Ok(Backing::Values(value.clone()));
        }
        // An output lives in a local too, until `write_outputs`.
        let local = self.builder.local(words);
        if variable.builtin.is_some() {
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
    /// What the pipeline calls a word of an input variable.
    pub(super) fn input(&mut self, global: usize, word: usize) -> Result<Input> {
        let variable = &self.linked.globals[global];
        if let Some(builtin) = variable.builtin {
            return Ok(builtin_input(builtin, word).expect("only inputs are read as such"));
        }
        if variable.storage() == Storage::Varying {
            let slot = self.interface.varyings.slot(&variable.name, word)?;
            return Ok(Input::Varying { slot, centroid: variable.qualifiers.is_centroid });
        }
        let placed = self.interface.attributes.iter().find(|attribute| attribute.name == variable.name);
        let first_location = placed.and_then(|attribute| attribute.location).expect("attributes in use have locations");
        // Each column of a matrix has a location of its own.
        let rows = variable.ty.numeric().map_or(1, |numeric| numeric.rows);
        let slot = attribute::generic(first_location + word / rows);
        Ok(Input::Attribute { slot: slot as u8, component: (word % rows) as u8 })
    }
}

fn builtin_input(builtin: Builtin, word: usize) -> Option<Input> {
    let component = word as u8;
    Some(match builtin {
        Builtin::Attribute { slot } => Input::Attribute { slot: slot as u8, component },
        Builtin::Varying { first_slot } => Input::Varying { slot: (first_slot + word) as u8, centroid: false },
        Builtin::InstanceId => Input::InstanceId,
        Builtin::FragCoord => Input::FragCoord(component),
        Builtin::FrontFacing => Input::FrontFacing,
        Builtin::PointCoord => Input::PointCoord(component),
        _ => return None,
    })
}

/// Outputs.
impl Lowerer<'_> {
    /// Copies the output variables to the pipeline, after `main`.
    pub(super) fn write_outputs(&mut self) {
        for (index, variable) in self.linked.globals.iter().enumerate() {
            if let Some(builtin) = variable.builtin
                && let Some(Backing::Local(local)) = self.globals[index]
            {
                self.write_builtin_output(builtin, local);
            }
        }
        for varying in self.interface.varyings.packed() {
            if let Some(index) = self.linked.global_index(&varying.name)
                && let Some(Backing::Local(local)) = self.globals[index]
            {
                let value = self.builder.load(ScalarType::Float, local, varying.word as i32);
                self.builder.output(Output::Varying { slot: varying.slot }, value);
            }
        }
    }

    /// Leaves out what the shader never writes. The pipeline fills in any word that a varying lacks, but takes the
    /// other vectors whole or not at all.
    fn write_builtin_output(&mut self, builtin: Builtin, local: Local) {
        let group_size = if matches!(builtin, Builtin::Varying { .. }) { 1 } else { VEC4_WORDS };
        for (group_index, is_written) in self.written_words[&local].chunks(group_size).enumerate() {
            if !is_written.contains(&true) {
                continue;
            }
            let first_word = group_index * group_size;
            for word in first_word..first_word + is_written.len() {
                let output = builtin_output(builtin, word).expect("only outputs are written");
                let value = self.builder.load(ScalarType::Float, local, word as i32);
                self.builder.output(output, value);
            }
        }
    }
}

fn builtin_output(builtin: Builtin, word: usize) -> Option<Output> {
    let component = (word % VEC4_WORDS) as u8;
    Some(match builtin {
        Builtin::Varying { first_slot } => Output::Varying { slot: (first_slot + word) as u8 },
        Builtin::Position => Output::Position(component),
        Builtin::PointSize => Output::PointSize,
        Builtin::ClipVertex => Output::ClipVertex(component),
        Builtin::FragColor => Output::FragColor(component),
        Builtin::FragData => Output::FragData { buffer: (word / VEC4_WORDS) as u8, component },
        Builtin::FragDepth => Output::FragDepth,
        _ => return None,
    })
}
