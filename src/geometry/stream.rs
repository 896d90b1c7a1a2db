//! The primitives that leave the last vertex stage, in order.

use super::assembly::{self, IndexedRun, Run};
use super::emit::Emitter;
use super::settings::PrimitiveKind;
use super::state::DrawState;
use super::vertices::ShadedVertices;
use crate::simd::*;
use std::sync::atomic::Ordering;

/// Runs of shaded vertices.
#[derive(Clone, Copy)]
pub struct PrimitiveStream<'a> {
    pub runs: &'a [Run],
    /// If there are any, the runs are ranges of these rather than of the vertices.
    pub indices: &'a [u16],
    /// The layer of each run. It is empty if all go to the first.
    pub layers: &'a [usize],
}

impl PrimitiveStream<'_> {
    /// Calls `take` with the vertices of each point, line or triangle. Those that it lacks are zero.
    pub fn for_each_primitive(&self, first_provokes: bool, mut take: impl FnMut([u16; 3])) {
        for &run in self.runs {
            let indexed = IndexedRun { run, indices: self.indices };
            assembly::for_each_primitive(run, first_provokes, false, |positions| {
                let mut vertices = [0; 3];
                for (vertex, position) in vertices.iter_mut().zip(positions) {
                    *vertex = indexed.vertex(position) as u16;
                }
                take(vertices);
            });
        }
    }

    /// Adds to the query of generated primitives, if there is one.
    #[inline(always)]
    pub fn count(&self, state: &DrawState) {
        if let Some(counter) = &state.vertex.primitives_generated {
            let primitives: usize = self.runs.iter().map(Run::simple_primitives).sum();
            counter.fetch_add(primitives as u64, Ordering::Relaxed);
        }
    }

    /// Adds the words that transform feedback records, vertex after vertex, if it is on.
    #[inline]
    pub fn capture(&self, state: &DrawState, vertices: &ShadedVertices, words: &mut Vec<u32>) {
        let Some(capturing) = &state.vertex.capturing else { return };
        self.for_each_primitive(state.primitive.first_vertex_provokes, |primitive| {
            for &vertex in &primitive[..capturing.kind.vertices()] {
                vertices.captured.append_to(vertex.into(), words);
            }
        });
    }

    /// Primitives wait for setup in a list for each kind. To keep their order, at most one list has any.
    #[inline(always)]
    pub fn emit<S: Simd>(&self, simd: S, mut emitter: Emitter) {
        let only_fills = !emitter.state.reports && !emitter.state.has_unfilled_faces();
        for (number, &run) in self.runs.iter().enumerate() {
            let run = IndexedRun { run, indices: self.indices };
            if let Some(&layer) = self.layers.get(number) {
                emitter.set_up_triangles(simd);
                emitter.set_up_lines_and_points(simd);
                emitter.varyings.chunk.use_layer(layer);
            }
            let kind = run.mode.kind();
            if kind == PrimitiveKind::Triangles && only_fills {
                emitter.set_up_lines_and_points(simd);
                emitter.queue_triangles(run, run.drawn());
                continue;
            }
            emitter.set_up_triangles(simd);
            match kind {
                PrimitiveKind::Points => kernel!(simd, emitter.points(simd, run)),
                PrimitiveKind::Lines => kernel!(simd, emitter.lines(simd, run)),
                PrimitiveKind::Triangles => kernel!(simd, emitter.whole_polygons(simd, run)),
            }
        }
        emitter.set_up_triangles(simd);
        emitter.set_up_lines_and_points(simd);
        emitter.varyings.finish(simd);
    }
}
