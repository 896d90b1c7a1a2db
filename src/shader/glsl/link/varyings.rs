//! Packs the varyings that one stage reads from the stage before it.
//!
//! Each scalar that is read gets the next free slot, so any mixture of types fits as long as the total does. A slot
//! is one word with its own interpolation.

use super::stage::LinkedStage;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::qualifiers::Interpolation;
use crate::shader::glsl::variable::{Builtin, Variable};
use crate::shader::interface::{GENERIC_VARYINGS, Input, Output, varying};

/// One scalar of a varying that a stage reads.
pub struct VaryingWord {
    pub name: Box<str>,
    /// Which word of that variable, in one vertex.
    pub word: usize,
    pub slot: u8,
    pub interpolation: Interpolation,
}

impl VaryingWord {
    pub fn is_builtin(&self) -> bool {
        usize::from(self.slot) < varying::GENERIC
    }
}

#[derive(Default)]
pub struct Varyings {
    words: Vec<VaryingWord>,
    /// How many generic slots have been handed out, with those that have since been dropped from `words`.
    slots_taken: usize,
}

impl Varyings {
    /// A word of a varying, which gets its slot when it is first asked for.
    pub(in crate::shader::glsl) fn word(&mut self, variable: &Variable, word: usize) -> Result<&VaryingWord> {
        let name = variable.varying_name();
        if let Some(index) = self.words.iter().position(|known| known.word == word && known.name == name) {
            return Ok(&self.words[index]);
        }
        let slot = match variable.builtin {
            Some(Builtin::Varying { first_slot }) => first_slot + word,
            _ => self.take_generic_slot()?,
        };
        let interpolation = variable.qualifiers.interpolation;
        Ok(self.words.push_mut(VaryingWord { name, word, slot: slot as u8, interpolation }))
    }

    fn take_generic_slot(&mut self) -> Result<usize> {
        ensure!(self.slots_taken < GENERIC_VARYINGS, None, "the varyings have more than {GENERIC_VARYINGS} components");
        let slot = varying::GENERIC + self.slots_taken;
        self.slots_taken += 1;
        Ok(slot)
    }

    /// Notes the colours that a stage leaves to fixed function, which reads them as the stage declares them.
    pub(in crate::shader::glsl) fn add_colors(&mut self, last: &LinkedStage) -> Result {
        for color in last.globals.iter().filter(|global| global.is_color_varying() && global.is_written) {
            for word in 0..color.ty.words() {
                self.word(color, word)?;
            }
        }
        Ok(())
    }

    pub fn words(&self) -> &[VaryingWord] {
        &self.words
    }

    /// Drops what a stage turns out not to read once it is optimised, so that the stage before need not compute it.
    pub fn keep_only(&mut self, inputs: &[Input]) {
        let is_read = |wanted| {
            inputs.iter().any(|input| match *input {
                Input::Varying { slot, .. } | Input::OfVertex { output: Output::Varying { slot }, .. } => {
                    slot == wanted
                }
                _ => false,
            })
        };
        self.words.retain(|word| is_read(word.slot));
    }
}
