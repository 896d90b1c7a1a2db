//! Copies the output variables to the pipeline, after `main`. An integer goes there as its bits.

use super::Lowerer;
use super::references::Backing;
use crate::shader::glsl::limits::DUAL_SOURCE_DRAW_BUFFERS;
use crate::shader::glsl::link::FragmentOutput;
use crate::shader::glsl::types::ScalarType;
use crate::shader::glsl::variable::Builtin;
use crate::shader::interface::Output;
use crate::shader::ir::{Local, Value};
use crate::shader::stage_kind::ShaderStage;

/// The components of a position or a colour.
const VEC4_WORDS: usize = 4;
/// What stands for the components that a colour lacks.
const DEFAULT_COLOR: [i32; VEC4_WORDS] = [0, 0, 0, 1];

// `Output::SecondFragData` names no buffer.
const _: () = assert!(DUAL_SOURCE_DRAW_BUFFERS == 1);

impl Lowerer<'_> {
    pub(super) fn write_outputs(&mut self) {
        for (index, variable) in self.linked.globals.iter().enumerate() {
            if let Some(builtin) = variable.builtin
                && let Some(Backing::Local(local)) = self.globals[index]
            {
                self.write_builtin_output(builtin, local);
            }
        }
        match self.linked.stage {
            ShaderStage::Vertex | ShaderStage::Geometry => self.write_varyings(),
            ShaderStage::Fragment => {
                for output in self.interface.fragment_outputs {
                    self.write_fragment_output(output);
                }
            }
        }
    }

    /// Where an output variable lives, unless `main` never reaches it.
    fn output_local(&self, name: &str) -> Option<Local> {
        let index = self.linked.global_index(name)?;
        if let Some(Backing::Local(local)) = self.globals[index] { Some(local) } else { None }
    }

    fn write_varyings(&mut self) {
        for varying in self.interface.varyings.words() {
            if !varying.is_builtin()
                && let Some(local) = self.output_local(&varying.name)
            {
                let value = self.builder.load(varying.ty, local, varying.word as i32);
                self.builder.output(Output::Varying { slot: varying.slot }, value);
            }
        }
    }

    /// Each element that the shader writes becomes a whole colour.
    fn write_fragment_output(&mut self, output: &FragmentOutput) {
        let Some(local) = self.output_local(&output.name) else { return };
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
