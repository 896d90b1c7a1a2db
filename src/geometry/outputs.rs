//! Hands what the last vertex stage has written to clipping, to fragments and to transform feedback.

use super::fetch::DEFAULTS;
use super::state::{Capturing, DrawState, VertexState};
use super::varyings::VertexVaryings;
use super::vertices::ShadedVertices;
use crate::shader::interface::{Output, varying};
use crate::simd::*;
use std::ops::Range;

/// What a vertex or a geometry shader wrote for a batch of blocks.
pub struct StageOutputs<'a> {
    /// What each row holds.
    pub names: &'a [Output],
    pub rows: &'a [Row],
    pub blocks: Range<usize>,
}

#[inline(always)]
fn value_or(row: Option<&Row>, block: usize, default: f32) -> Lanes {
    row.map_or(Lanes([default; LANES]), |row| row[block % BATCH])
}

impl StageOutputs<'_> {
    pub fn store<S: Simd>(
        &self,
        simd: S,
        state: &DrawState,
        vertices: &mut ShadedVertices,
        varyings: &mut VertexVaryings,
    ) {
        kernel!(simd, {
            if !state.vertex_shader().is_some_and(|shader| shader.is_position_invariant()) {
                self.store_positions(vertices);
            }
            let sizes = self.row(Output::PointSize);
            for block in self.blocks.clone() {
                vertices.point_sizes[block] = value_or(sizes, block, state.primitive.point_size);
            }
            self.store_distances(simd, &state.vertex, vertices);
            self.store_varyings(simd, state.vertex.sides(), varyings);
            if let Some(capturing) = &state.vertex.capturing {
                self.store_captured(simd, capturing, state.vertex.clamps_colors, vertices);
            }
        });
    }

    #[inline(always)]
    fn row(&self, wanted: Output) -> Option<&Row> {
        self.names.iter().position(|&name| name == wanted).map(|index| &self.rows[index])
    }

    /// Without a clip vertex, the user planes apply to the position.
    #[inline(always)]
    fn store_positions(&self, vertices: &mut ShadedVertices) {
        let has_clip_vertex = self.names.iter().any(|name| matches!(name, Output::ClipVertex(_)));
        for (component, default) in DEFAULTS.into_iter().enumerate() {
            let position = self.row(Output::Position(component as u8));
            let clip_vertex = if has_clip_vertex { self.row(Output::ClipVertex(component as u8)) } else { position };
            for block in self.blocks.clone() {
                vertices.positions[block][component] = value_or(position, block, default);
                vertices.clip_vertices[block][component] = value_or(clip_vertex, block, default);
            }
        }
    }

    #[inline(always)]
    fn store_distances<S: Simd>(&self, simd: S, state: &VertexState, vertices: &mut ShadedVertices) {
        for (boundary, &name) in state.clip_distances.iter().enumerate() {
            let row = self.row(name);
            for block in self.blocks.clone() {
                vertices.distances.set(block, boundary, value_or(row, block, 0.0).load(simd));
            }
        }
        for (number, &name) in state.cull_distances.iter().enumerate() {
            let row = self.row(name);
            for block in self.blocks.clone() {
                vertices.note_cull_distances(block, number, value_or(row, block, 0.0).load(simd));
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
                let back =
                    if side == 0 { None } else { self.row(Output::Varying { slot: (slot + varying::BACK) as u8 }) };
                let row = out.row(slot, side);
                for block in self.blocks.clone() {
                    let value = value_or(back.or(front), block, default).load(simd);
                    out.set(block, row, if is_color { out.clamped_color(value) } else { value });
                }
            }
        }
        out.chunk.is_projective = true;
    }

    #[inline(always)]
    fn store_captured<S: Simd>(
        &self,
        simd: S,
        capturing: &Capturing,
        clamps_colors: bool,
        vertices: &mut ShadedVertices,
    ) {
        for block in self.blocks.clone() {
            let words = vertices.captured.of_block_mut(block);
            words.fill(Lanes::default());
            for (name, row) in self.names.iter().zip(self.rows) {
                if let Output::Captured(word) = *name {
                    words[usize::from(word)] = row[block % BATCH];
                }
            }
            if clamps_colors {
                for &word in &capturing.layout.color_words {
                    let color = &mut words[usize::from(word)];
                    *color = saturate(color.load(simd)).into();
                }
            }
        }
    }
}
