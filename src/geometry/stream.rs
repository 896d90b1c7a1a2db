//! The primitives that leave the last vertex stage, in order.

use super::assembly::{IndexedRun, Run};
use super::emit::Emitter;
use super::settings::Mode;
use crate::simd::*;

/// Runs of the emitter's shaded vertices.
pub struct PrimitiveStream<'a> {
    pub runs: &'a [Run],
    /// If there are any, the runs are ranges of these rather than of the vertices.
    pub indices: &'a [u16],
}

impl PrimitiveStream<'_> {
    /// Primitives wait for setup in a list for each kind. To keep their order, at most one list has any.
    #[inline(always)]
    pub fn emit<S: Simd>(&self, simd: S, mut emitter: Emitter) {
        let only_fills = !emitter.state.reports && !emitter.state.has_unfilled_faces();
        for &run in self.runs {
            let run = IndexedRun { run, indices: self.indices };
            let is_polygonal = !matches!(run.mode, Mode::Points | Mode::Lines | Mode::LineLoop | Mode::LineStrip);
            if is_polygonal && only_fills {
                emitter.set_up_lines_and_points(simd);
                emitter.queue_triangles(run, 0..run.mode.primitives(run.count.into()));
                continue;
            }
            emitter.set_up_triangles(simd);
            if is_polygonal {
                kernel!(simd, emitter.whole_polygons(simd, run));
            } else if run.mode == Mode::Points {
                kernel!(simd, emitter.points(simd, run));
            } else {
                kernel!(simd, emitter.lines(simd, run));
            }
        }
        emitter.set_up_triangles(simd);
        emitter.set_up_lines_and_points(simd);
        emitter.varyings.finish(simd);
    }
}
