//! Feeds a vertex program and collects what it writes.

use super::fetch::{Attributes, DEFAULTS};
use super::job::Draw;
use super::varyings::VertexVaryings;
use super::vertices::ShadedVertices;
use crate::shader::bound::{BoundShader, WorkingMemory};
use crate::shader::interface::{Input, Output, varying};
use crate::simd::*;
use std::ops::Range;

/// A thread's rows for a vertex program's values in one batch.
#[derive(Default)]
pub struct ShaderRows {
    working_memory: WorkingMemory,
    inputs: Vec<Row>,
    outputs: Vec<Row>,
}

impl ShaderRows {
    #[inline(always)]
    pub fn run<S: Simd>(
        &mut self,
        simd: S,
        shader: &BoundShader,
        draw: &Draw,
        blocks: Range<usize>,
        attributes: &Attributes,
        vertices: &mut ShadedVertices,
        varyings: &mut VertexVaryings,
    ) {
        let inputs = first_rows(&mut self.inputs, shader.inputs().len());
        for (input, row) in shader.inputs().iter().zip(&mut *inputs) {
            for (block, vector) in blocks.clone().zip(row) {
                *vector = match *input {
                    Input::Attribute { slot, component } => attributes.get(slot.into(), block)[usize::from(component)],
                    _ => Lanes([f32::from_bits(draw.instance); LANES]),
                };
            }
        }
        let rows = first_rows(&mut self.outputs, shader.outputs().len());
        shader.run(&mut self.working_memory, inputs, rows, &mut [u8::MAX; BATCH][..blocks.len()]);

        let results = Results { outputs: shader.outputs(), rows, blocks };
        if !shader.is_position_invariant() {
            results.store_positions(vertices);
        }
        let sizes = results.row(Output::PointSize);
        for block in results.blocks.clone() {
            vertices.point_sizes[block] = value_or(sizes, block, draw.state.primitive.point_size);
        }
        results.store_varyings(simd, draw.state.vertex.sides(), varyings);
    }
}

/// What the program wrote for some blocks.
struct Results<'a> {
    outputs: &'a [Output],
    rows: &'a [Row],
    blocks: Range<usize>,
}

#[inline(always)]
fn value_or(row: Option<&Row>, block: usize, default: f32) -> Lanes {
    row.map_or(Lanes([default; LANES]), |row| row[block % BATCH])
}

impl Results<'_> {
    #[inline(always)]
    fn row(&self, wanted: Output) -> Option<&Row> {
        self.outputs.iter().position(|&output| output == wanted).map(|index| &self.rows[index])
    }

    /// Without a clip vertex, the user planes apply to the position.
    #[inline(always)]
    fn store_positions(&self, vertices: &mut ShadedVertices) {
        let has_clip_vertex = self.outputs.iter().any(|output| matches!(output, Output::ClipVertex(_)));
        for (component, default) in DEFAULTS.into_iter().enumerate() {
            let position = self.row(Output::Position(component as u8));
            let clip_vertex = if has_clip_vertex { self.row(Output::ClipVertex(component as u8)) } else { position };
            for block in self.blocks.clone() {
                vertices.positions[block][component] = value_or(position, block, default);
                vertices.clip_vertices[block][component] = value_or(clip_vertex, block, default);
            }
        }
    }

    /// A built-in varying that the program leaves out is (0, 0, 0, 1), but for a back colour, which is the front one.
    #[inline(always)]
    fn store_varyings<S: Simd>(&self, simd: S, sides: usize, out: &mut VertexVaryings) {
        for slot in out.layout.slots() {
            let is_color = slot < varying::BACK;
            let default = if slot < varying::GENERIC { DEFAULTS[slot % 4] } else { 0.0 };
            let front = self.row(Output::Varying { slot: slot as u8 });
            for side in 0..if is_color { sides } else { 1 } {
                let source = self.row(Output::Varying { slot: (slot + side * varying::BACK) as u8 }).or(front);
                let row = out.row(slot, side);
                for block in self.blocks.clone() {
                    let value = value_or(source, block, default).load(simd);
                    out.set(block, row, if is_color { saturate(value) } else { value });
                }
            }
        }
        out.chunk.is_projective = true;
    }
}
