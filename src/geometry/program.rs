//! Feeds a vertex program and collects what it writes.

use super::fetch::Attributes;
use super::job::DrawView;
use super::vertices::{VaryingBlocks, Vertices};
use crate::shader::interface::{Input, Output, varying};
use crate::shader::stage::{Registers, Stage};
use crate::simd::*;
use std::ops::Range;

#[derive(Default)]
pub struct Scratch {
    registers: Registers,
    inputs: Vec<Row>,
    outputs: Vec<Row>,
}

#[inline(always)]
pub fn run<S: Simd>(
    simd: S,
    stage: &Stage,
    draw: &DrawView,
    blocks: Range<usize>,
    attributes: &Attributes,
    scratch: &mut Scratch,
    vertices: &mut Vertices,
    out: &mut VaryingBlocks,
) {
    let (inputs, outputs) = (
        first_rows(&mut scratch.inputs, stage.inputs().len()),
        first_rows(&mut scratch.outputs, stage.outputs().len()),
    );
    for (input, row) in stage.inputs().iter().zip(&mut *inputs) {
        for (block, vector) in blocks.clone().zip(row) {
            *vector = match *input {
                Input::Attribute { slot, component } => attributes.get(slot.into(), block)[usize::from(component)],
                _ => Lanes([draw.instance as f32; LANES]),
            };
        }
    }
    stage.run(&mut scratch.registers, inputs, outputs, &mut [u8::MAX; BATCH][..blocks.len()]);

    // What the program leaves out is (0, 0, 0, 1).
    let output = |wanted: Output| stage.outputs().iter().position(|&output| output == wanted).map(|row| &outputs[row]);
    let value = |row: Option<&Row>, block: usize, is_last: bool| {
        row.map_or(Lanes([is_last.into(); LANES]), |row| row[block % BATCH])
    };
    if !stage.is_position_invariant() {
        let has_clip_vertex = stage.outputs().iter().any(|output| matches!(output, Output::ClipVertex(_)));
        for component in 0..4 {
            let position = output(Output::Position(component as u8));
            let source = if has_clip_vertex { output(Output::ClipVertex(component as u8)) } else { position };
            for block in blocks.clone() {
                vertices.clip[block][component] = value(position, block, component == 3);
                vertices.source[block][component] = value(source, block, component == 3);
            }
        }
    }
    let sizes = output(Output::PointSize);
    for block in blocks.clone() {
        vertices.point_sizes[block] =
            sizes.map_or(Lanes([draw.state.primitive.point_size; LANES]), |row| row[block % BATCH]);
    }
    for slot in out.layout.slots() {
        let is_color = slot < varying::BACK;
        let front = output(Output::Varying { slot: slot as u8 });
        for side in 0..1 + usize::from(is_color && draw.state.vertex.is_two_sided) {
            let (source, row) =
                (output(Output::Varying { slot: (slot + side * varying::BACK) as u8 }).or(front), out.row(slot, side));
            for block in blocks.clone() {
                let value = value(source, block, slot < varying::GENERIC && slot % 4 == 3).load(simd);
                out.set(block, row, if is_color { saturate(value) } else { value });
            }
        }
    }
    out.chunk.is_projective = true;
}
