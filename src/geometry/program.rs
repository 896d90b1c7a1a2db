//! Feeds a vertex program.

use super::fetch::Attributes;
use super::job::Draw;
use super::outputs::StageOutputs;
use crate::shader::bound::{BoundShader, WorkingMemory};
use crate::shader::interface::Input;
use crate::simd::*;
use std::ops::Range;

/// A thread's rows for a program's values in one batch.
#[derive(Default)]
pub struct ShaderRows {
    pub working_memory: WorkingMemory,
    pub inputs: Vec<Row>,
    pub outputs: Vec<Row>,
}

impl ShaderRows {
    #[inline(always)]
    pub fn shade_vertices<'a>(
        &'a mut self,
        shader: &'a BoundShader,
        draw: &Draw,
        blocks: Range<usize>,
        attributes: &Attributes,
    ) -> StageOutputs<'a> {
        let inputs = first_rows(&mut self.inputs, shader.inputs().len());
        for (input, row) in shader.inputs().iter().zip(&mut *inputs) {
            for (block, vector) in blocks.clone().zip(row) {
                *vector = match *input {
                    Input::Attribute { slot, component } => attributes.get(slot.into(), block)[usize::from(component)],
                    Input::VertexId => Lanes(each!(lane in 8 => f32::from_bits(draw.id(block * LANES + lane)))),
                    _ => Lanes([f32::from_bits(draw.instance); LANES]),
                };
            }
        }
        let rows = first_rows(&mut self.outputs, shader.outputs().len());
        shader.run(&mut self.working_memory, inputs, rows, &mut [u8::MAX; BATCH][..blocks.len()]);
        StageOutputs { names: shader.outputs(), rows, blocks }
    }
}
