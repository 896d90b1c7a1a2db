//! Clipped primitives as data, for feedback, selection and the raster position.

use crate::shader::interface::varying;

gl_enum! {
    pub enum Token {
        Point = GL_POINT_TOKEN, Line = GL_LINE_TOKEN, LineReset = GL_LINE_RESET_TOKEN, Polygon = GL_POLYGON_TOKEN,
    }
}

pub struct ReportedVertex {
    /// Window x, y and z, not snapped, and clip w.
    pub position: [f32; 4],
    /// The fixed-function varyings in fours. Those outside the draw's layout are zero.
    pub varyings: [[f32; 4]; varying::GENERIC / 4],
}

#[derive(Default)]
pub struct Reports {
    /// Each primitive with its number of vertices.
    primitives: Vec<(Token, usize)>,
    vertices: Vec<ReportedVertex>,
}

impl Reports {
    pub fn add(&mut self, token: Token, vertices: impl ExactSizeIterator<Item = ReportedVertex>) {
        self.primitives.push((token, vertices.len()));
        self.vertices.extend(vertices);
    }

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
