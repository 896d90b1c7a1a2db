//! Matches varyings between the stages (section 4.3.6) and packs them.
//!
//! Each scalar that is read gets the next free slot, so any mixture of types fits as long as the total does.

use super::globals::common_type;
use super::stage::LinkedStage;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::variable::Storage;
use crate::shader::interface::{GENERIC_VARYINGS, Input, varying};

/// One scalar of a varying that the shaders declare.
pub struct PackedVarying {
    pub name: Box<str>,
    /// Which word of that variable.
    pub word: usize,
    pub slot: u8,
}

#[derive(Default)]
pub struct Varyings {
    packed: Vec<PackedVarying>,
    /// How many slots have been handed out, with those that have since been dropped from `packed`.
    slots_taken: usize,
}

impl Varyings {
    /// The slot of a word of a varying, which gets one when it is first asked for.
    pub fn slot(&mut self, name: &str, word: usize) -> Result<u8> {
        if let Some(known) = self.packed.iter().find(|known| known.word == word && *known.name == *name) {
            return Ok(known.slot);
        }
        ensure!(self.slots_taken < GENERIC_VARYINGS, None, "the varyings have more than {GENERIC_VARYINGS} components");
        let slot = (varying::GENERIC + self.slots_taken) as u8;
        self.slots_taken += 1;
        self.packed.push(PackedVarying { name: name.into(), word, slot });
        Ok(slot)
    }

    pub fn packed(&self) -> &[PackedVarying] {
        &self.packed
    }

    /// Drops what a stage turns out not to read once it is optimised, so that the stage before need not compute it.
    pub fn keep_only(&mut self, inputs: &[Input]) {
        let is_read =
            |wanted| inputs.iter().any(|input| matches!(*input, Input::Varying { slot, .. } if slot == wanted));
        self.packed.retain(|packed| is_read(packed.slot));
    }
}

/// Checks the varyings that a stage declares against those of the stage before it.
pub fn check_varyings(producer: &LinkedStage, consumer: &LinkedStage) -> Result {
    for input in &consumer.globals {
        if input.storage() != Storage::Varying || input.builtin.is_some() {
            continue;
        }
        let name = &input.name;
        match producer.global(name) {
            Some(output) if output.storage() == Storage::Varying => {
                common_type(output, input)?;
                ensure!(output.is_written || !input.is_used, None, "varying `{name}` is read but never written");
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
