//! Matches varyings between the stages (section 4.3.6) and packs them.
//!
//! Each scalar that is read gets the next free slot, so any mixture of types fits as long as the total does. A slot
//! is one word with its own type and interpolation.

use super::globals::common_type;
use super::stage::LinkedStage;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::qualifiers::{Interpolation, Storage};
use crate::shader::glsl::types::ScalarType;
use crate::shader::glsl::variable::{Builtin, Variable};
use crate::shader::interface::{GENERIC_VARYINGS, Input, varying};

/// One scalar of a varying that a stage reads.
pub struct VaryingWord {
    pub name: Box<str>,
    /// Which word of that variable.
    pub word: usize,
    pub slot: u8,
    pub ty: ScalarType,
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
    pub(in crate::shader::glsl) fn word(
        &mut self,
        variable: &Variable,
        word: usize,
        ty: ScalarType,
    ) -> Result<&VaryingWord> {
        if let Some(index) = self.words.iter().position(|known| known.word == word && known.name == variable.name) {
            return Ok(&self.words[index]);
        }
        let slot = match variable.builtin {
            Some(Builtin::Varying { first_slot }) => first_slot + word,
            _ => self.take_generic_slot()?,
        };
        let interpolation = variable.qualifiers.interpolation;
        Ok(self.words.push_mut(VaryingWord { name: variable.name.clone(), word, slot: slot as u8, ty, interpolation }))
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
                self.word(color, word, ScalarType::Float)?;
            }
        }
        Ok(())
    }

    pub fn words(&self) -> &[VaryingWord] {
        &self.words
    }

    /// Drops what a stage turns out not to read once it is optimised, so that the stage before need not compute it.
    pub fn keep_only(&mut self, inputs: &[Input]) {
        let is_read =
            |wanted| inputs.iter().any(|input| matches!(*input, Input::Varying { slot, .. } if slot == wanted));
        self.words.retain(|word| is_read(word.slot));
    }
}

/// Checks the varyings that a stage declares against those of the stage before it.
pub fn check_varyings(producer: &LinkedStage, consumer: &LinkedStage) -> Result {
    let must_be_written = producer.dialect().later(consumer.dialect()).has(Feature::VaryingsMustBeWritten);
    for input in &consumer.globals {
        if input.is_color_varying() && input.is_used {
            check_color(producer, input)?;
        }
        if input.storage() != Storage::Varying || input.builtin.is_some() {
            continue;
        }
        let name = &input.name;
        match producer.global(name) {
            Some(output) if output.storage() == Storage::Varying => {
                common_type(output, input)?;
                let lacks_value = input.is_used && !output.is_written;
                ensure!(!(lacks_value && must_be_written), None, "varying `{name}` is read but never written");
                let are_alike = output.qualifiers == input.qualifiers;
                ensure!(are_alike, None, "varying `{name}` has different qualifiers in the stages");
            }
            _ if input.is_used => {
                let reader = consumer.stage;
                fail!(None, "the {reader} shader reads varying `{name}`, which the {} shader lacks", producer.stage)
            }
            _ => {}
        }
    }
    Ok(())
}

/// A built-in colour must be interpolated as the front and back colours that it comes from (GLSL 1.30, section 4.3.7).
fn check_color(producer: &LinkedStage, input: &Variable) -> Result {
    let Some(Builtin::Varying { first_slot }) = input.builtin else { return Ok(()) };
    let sides = [first_slot, first_slot + varying::BACK].map(|first_slot| Some(Builtin::Varying { first_slot }));
    for output in producer.globals.iter().filter(|output| output.is_written && sides.contains(&output.builtin)) {
        let are_alike = output.qualifiers.interpolation.mode == input.qualifiers.interpolation.mode;
        ensure!(are_alike, None, "`{}` and `{}` are interpolated differently", output.name, input.name);
    }
    Ok(())
}
