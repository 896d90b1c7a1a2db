//! Clipped primitives as data, for feedback, selection and the raster position.

use super::clip::Vertex;
use super::emit::{Coloring, Emitter};
use crate::shader::interface::varying;
use crate::simd::LANES;

gl_enum! {
    pub enum Token { Point = GL_POINT_TOKEN, Line = GL_LINE_TOKEN, LineReset = GL_LINE_RESET_TOKEN, Polygon = GL_POLYGON_TOKEN }
}

pub struct ReportedVertex {
    /// Window x, y and z, not snapped, and clip w.
    pub position: [f32; 4],
    /// The fixed-function varyings in fours. Those outside the pipeline's layout are zero.
    pub varyings: [[f32; 4]; varying::GENERIC / 4],
}

#[derive(Default)]
pub struct Reports {
    /// Each primitive with its number of vertices.
    primitives: Vec<(Token, usize)>,
    vertices: Vec<ReportedVertex>,
}

impl Reports {
    /// Hands over each primitive and forgets them all.
    pub fn drain(&mut self, mut take: impl FnMut(Token, &[ReportedVertex])) {
        let mut rest = &self.vertices[..];
        for (token, count) in self.primitives.drain(..) {
            take(token, &rest[..count]);
            rest = &rest[count..];
        }
        self.vertices.clear();
    }
}

impl Emitter<'_> {
    #[inline(never)]
    pub fn report(&mut self, token: Token, vertices: &[Vertex], coloring: Coloring) {
        let viewport = &self.state.primitive.viewport;
        for vertex in vertices {
            let clip = self.clip_position(vertex);
            let [x, y, z] = [0, 1, 2].map(|i| (clip[i] / clip.w * viewport.scale[i] + viewport.offset[i]) as f32);
            let mut varyings = [[0.0; 4]; varying::GENERIC / 4];
            let [colors, ..] = self.colors([vertex.address; 3], coloring);
            for (row, slot) in self.state.pipeline.layout.slots().enumerate() {
                let address = if slot < varying::BACK { colors } else { vertex.address };
                varyings[slot / 4][slot % 4] = self.chunk.floats()[address as usize + row * LANES];
            }
            self.reports.vertices.push(ReportedVertex { position: [x, y, z, clip.w as f32], varyings });
        }
        self.reports.primitives.push((token, vertices.len()));
    }
}
