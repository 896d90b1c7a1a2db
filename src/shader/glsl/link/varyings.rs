//! Matches varyings between the stages and packs them. Each scalar that is read gets the next free slot, so any
//! mixture of types fits as long as the total does.

use super::Stage;
use super::stage::common_type;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::tree::Storage;
use crate::shader::interface::{GENERIC_VARYINGS, Input, varying};

#[derive(Default)]
pub struct Varyings {
    /// The variable and the word in each generic slot, or `None` if the fragment stage does without it after all.
    slots: Vec<Option<(Box<str>, usize)>>,
}

impl Varyings {
    pub fn slot(&mut self, name: &str, word: usize) -> Result<u8> {
        if let Some((slot, ..)) = self.iter().find(|&(_, known, known_word)| (known_word, known) == (word, name)) {
            return Ok(slot);
        }
        ensure!(self.slots.len() < GENERIC_VARYINGS, None, "the varyings have more than {GENERIC_VARYINGS} components");
        self.slots.push(Some((name.into(), word)));
        Ok((varying::GENERIC + self.slots.len() - 1) as u8)
    }

    /// Each slot, with the variable and the word in it.
    pub fn iter(&self) -> impl Iterator<Item = (u8, &str, usize)> {
        let numbered = (varying::GENERIC as u8..).zip(&self.slots);
        numbered.filter_map(|(slot, content)| content.as_ref().map(|(name, word)| (slot, &**name, *word)))
    }

    pub(super) fn keep_only(&mut self, inputs: &[Input]) {
        for (number, content) in (varying::GENERIC as u8..).zip(&mut self.slots) {
            content.take_if(|_| {
                !inputs.iter().any(|input| matches!(input, &Input::Varying { slot, .. } if slot == number))
            });
        }
    }
}

pub(super) fn check_agreement(vertex: &Stage, fragment: &Stage) -> Result {
    for input in &fragment.globals {
        let name = &input.name;
        if input.qualifiers.storage != Storage::Varying || input.binding.is_some() {
            continue;
        }
        let Some(output) = vertex.global(name).filter(|output| output.qualifiers.storage == Storage::Varying) else {
            ensure!(!input.is_used, None, "the fragment shader reads varying `{name}`, which the vertex shader lacks");
            continue;
        };
        common_type(output, input)?;
        ensure!(output.is_written || !input.is_used, None, "varying `{name}` is read but never written");
        ensure!(output.qualifiers == input.qualifiers, None, "varying `{name}` has different qualifiers in the stages");
    }
    Ok(())
}
