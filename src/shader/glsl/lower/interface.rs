//! Connects global variables to uniforms, inputs and outputs.

use super::*;
use crate::shader::glsl::builtin;
use crate::shader::glsl::dialect::ShaderStage;
use crate::shader::glsl::types::Scalar;
use crate::shader::interface::{Input, Output, attribute};
use crate::shader::ir::Source;

impl Lowerer<'_> {
    pub(super) fn variable(&mut self, id: VariableId) -> Result<Place> {
        let variable = &self.frame.unit.variables[id];
        match self.frame.locals.get(&id) {
            Some(home) => Ok(Place::whole(home.clone(), variable.sized_type())),
            None => self.global(self.stage.global_index(&variable.name).expect("a variable is local or global")),
        }
    }

    pub(super) fn global(&mut self, index: usize) -> Result<Place> {
        let ty = self.stage.globals[index].sized_type();
        let home = self.globals[index].take().map_or_else(|| self.new_global_home(index, ty.words()), Ok)?;
        self.globals[index] = Some(home.clone());
        Ok(Place::whole(home, ty))
    }

    fn new_global_home(&mut self, index: usize, words: usize) -> Result<Home> {
        let (variable, kind) = (&self.stage.globals[index], self.stage.kind);
        Ok(match (variable.qualifiers.storage, &variable.value) {
            (Storage::Uniform, _) => self.uniform(variable)?,
            (Storage::Attribute | Storage::SystemInput, _) => Home::Input(index),
            (Storage::Varying, _) if kind == ShaderStage::Fragment => Home::Input(index),
            (_, Some(value)) if !variable.is_written => Home::Words(value.clone()),
            _ => {
                let local = self.b.local(words);
                if variable.binding.is_some() {
                    self.written.insert(local, vec![false; words]);
                }
                Home::Local(local)
            }
        })
    }

    fn uniform(&mut self, variable: &Variable) -> Result<Home> {
        let (state, words) = (builtin::uniform(&variable.name), variable.active_type().words());
        self.uniform_words += if state.is_some() { 0 } else { words };
        let (kind, limit) = (self.stage.kind.name(), limits::UNIFORM_COMPONENTS);
        ensure!(self.uniform_words <= limit, None, "the {kind} shader's uniforms have more than {limit} components");
        let first = self.interface.uniforms.activate(variable)?;
        Ok(Home::Fixed(match state {
            Some((_, sources)) => sources.into(),
            None => (first..first + words).map(|word| Source::Uniform(word as u32)).collect(),
        }))
    }

    pub(super) fn input(&mut self, global: usize, word: usize, ty: Scalar) -> Result<Value> {
        let Variable { name, qualifiers, binding, ty: declared, .. } = &self.stage.globals[global];
        let input = match binding.and_then(|binding| binding.input(word)) {
            Some(input) => input,
            None if qualifiers.storage == Storage::Varying => {
                Input::Varying { slot: self.interface.varyings.slot(name, word)?, centroid: qualifiers.is_centroid }
            }
            None => {
                let placed = self.interface.attributes.iter().find(|attribute| attribute.name == *name);
                let first = placed.and_then(|attribute| attribute.location).expect("attributes in use have locations");
                let rows = declared.numeric().map_or(1, |numeric| numeric.rows);
                Input::Attribute { slot: attribute::generic(first + word / rows) as u8, component: (word % rows) as u8 }
            }
        };
        let value = self.b.input(input);
        Ok(self.b.convert(value, ty))
    }

    pub(super) fn write_outputs(&mut self) {
        let mut outputs = Vec::new();
        for (variable, home) in self.stage.globals.iter().zip(&self.globals) {
            let (Some(binding), &Some(Home::Local(local))) = (variable.binding, home) else { continue };
            // The pipeline fills in what a varying lacks, but takes any other vector whole.
            let group = if variable.qualifiers.storage == Storage::Varying { 1 } else { 4 };
            let is_written =
                self.written[&local].chunks(group).flat_map(|words| words.iter().map(|_| words.contains(&true)));
            let words = is_written.enumerate().filter(|&(_, is_written)| is_written);
            outputs.extend(words.filter_map(|(word, _)| Some((binding.output(word)?, local, word))));
        }
        for (slot, name, word) in self.interface.varyings.iter() {
            if let Some(&Some(Home::Local(local))) = self.stage.global_index(name).map(|index| &self.globals[index]) {
                outputs.push((Output::Varying { slot }, local, word));
            }
        }
        for (output, local, word) in outputs {
            let value = self.b.load(Scalar::Float, local, word as i32);
            self.b.output(output, value);
        }
    }
}
