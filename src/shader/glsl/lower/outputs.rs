//! Copies the output variables to the pipeline, after `main`. An integer goes there as its bits.

use super::Lowerer;
use super::references::Backing;
use crate::shader::glsl::limits::DUAL_SOURCE_DRAW_BUFFERS;
use crate::shader::glsl::link::{CapturedWord, FragmentOutput};
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::types::ScalarType;
use crate::shader::glsl::variable::Builtin;
use crate::shader::interface::Output;
use crate::shader::ir::{Local, Value};

/// The components of a position or a colour.
const VEC4_WORDS: usize = 4;
/// What stands for the components that a colour lacks.
const DEFAULT_COLOR: [i32; VEC4_WORDS] = [0, 0, 0, 1];

// `Output::SecondFragData` names no buffer.
const _: () = assert!(DUAL_SOURCE_DRAW_BUFFERS == 1);

/// An output of the IR, and the word of a global variable that it comes from.
#[derive(Clone, Copy)]
pub struct OutputWord {
    pub output: Output,
    pub global: usize,
    pub word: usize,
}

impl Lowerer<'_> {
    /// For any stage but the geometry shader.
    pub(super) fn write_outputs(&mut self) {
        for wanted in self.wanted_outputs() {
            if let Some(local) = self.local_with_value(wanted) {
                let value = self.builder.load(ScalarType::Float, local, wanted.word as i32);
                self.builder.output(wanted.output, value);
            }
        }
        for (global, variable) in self.linked.globals.iter().enumerate() {
            if variable.storage() == Storage::FragmentOutput
                && let Some(local) = self.output_local(global)
                && let Some(output) = self.interface.fragment_outputs.iter().find(|output| output.name == variable.name)
            {
                self.write_fragment_output(output, local);
            }
        }
    }

    /// The words of the built-in outputs, those of the varyings that the next stage reads, and those that transform
    /// feedback records.
    pub(super) fn wanted_outputs(&self) -> Vec<OutputWord> {
        let mut wanted = Vec::new();
        for (global, variable) in self.linked.globals.iter().enumerate().filter(|(_, variable)| variable.is_written) {
            if let Some(builtin) = variable.builtin {
                for word in 0..variable.sized_type().words() {
                    let output = builtin_output(builtin, word).expect("only outputs are written");
                    wanted.push(OutputWord { output, global, word });
                }
            }
            if variable.storage() == Storage::VaryingOut {
                let name = variable.varying_name();
                for varying in self.interface.outputs.words() {
                    if varying.name == name && !varying.is_builtin() {
                        let output = Output::Varying { slot: varying.slot };
                        wanted.push(OutputWord { output, global, word: varying.word });
                    }
                }
            }
        }
        for &CapturedWord { number, global, word } in self.interface.captured {
            wanted.push(OutputWord { output: Output::Captured(number), global, word });
        }
        wanted
    }

    /// Where an output variable lives, unless `main` never reaches it.
    fn output_local(&self, global: usize) -> Option<Local> {
        if let Some(Backing::Local(local)) = self.globals[global] { Some(local) } else { None }
    }

    /// Where an output's variable lives, if the shader has given the output a value. The pipeline fills in any word
    /// that a varying or an array of distances lacks, but takes the other built-in vectors whole or not at all.
    pub(super) fn local_with_value(&self, OutputWord { global, word, .. }: OutputWord) -> Option<Local> {
        let local = self.output_local(global)?;
        let Some(is_written) = self.written_words.get(&local) else { return Some(local) };
        let is_varying = self.linked.globals[global].storage() == Storage::VaryingOut;
        let group_size = if is_varying { 1 } else { VEC4_WORDS };
        is_written.chunks(group_size).nth(word / group_size)?.contains(&true).then_some(local)
    }

    /// Each element that the shader writes becomes a whole colour.
    fn write_fragment_output(&mut self, output: &FragmentOutput, local: Local) {
        let vector = output.ty.without_array().numeric().expect("the checker allows only scalars and vectors");
        for (element, is_written) in self.written_words[&local].chunks(vector.rows).enumerate() {
            if !is_written.contains(&true) {
                continue;
            }
            let buffer = (output.location.buffer + element) as u8;
            for (row, default) in DEFAULT_COLOR.into_iter().enumerate() {
                let value = if row < vector.rows {
                    self.builder.load(vector.scalar, local, (element * vector.rows + row) as i32)
                } else {
                    self.builder.convert(Value::from(default), vector.scalar)
                };
                let component = row as u8;
                if output.location.is_second {
                    self.builder.output(Output::SecondFragData(component), value);
                } else {
                    self.builder.output(Output::FragData { buffer, component }, value);
                }
            }
        }
    }
}

pub fn builtin_output(builtin: Builtin, word: usize) -> Option<Output> {
    let component = (word % VEC4_WORDS) as u8;
    Some(match builtin {
        Builtin::Varying { first_slot } => Output::Varying { slot: (first_slot + word) as u8 },
        Builtin::Position => Output::Position(component),
        Builtin::PointSize => Output::PointSize,
        Builtin::ClipVertex => Output::ClipVertex(component),
        Builtin::ClipDistance => Output::ClipDistance(word as u8),
        Builtin::CullDistance => Output::CullDistance(word as u8),
        Builtin::Layer => Output::Layer,
        Builtin::FragColor => Output::FragColor(component),
        Builtin::FragData => Output::FragData { buffer: (word / VEC4_WORDS) as u8, component },
        Builtin::FragDepth => Output::FragDepth,
        _ => return None,
    })
}
