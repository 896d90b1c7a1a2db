//! Geometric clipping of lines and polygons, in double precision (OpenGL 2.1, section 2.12).
//!
//! An edge is always cut from its inner end, so that polygons that share it get the same new vertex.

use super::emit::Emitter;
use super::vertices::{SMALLEST_W, Sides, outside, point};
use crate::raster::primitive::{PIXEL, WindowVertex};
use crate::simd::bits;
use glam::DVec4;

#[derive(Clone, Copy)]
pub struct Vertex {
    pub window: WindowVertex,
    /// Of its varyings.
    pub address: u32,
    /// The draw's vertex that it is, or else that gives it its point size.
    pub index: u16,
    /// Whether the edge that starts here is on a polygon's boundary.
    pub starts_edge: bool,
    /// If clipping made it, the index of its place in the scratch.
    made: Option<u32>,
}

#[derive(Clone, Copy)]
enum Boundary {
    /// A plane in clip coordinates, and the least distance that is inside.
    View(DVec4, f64),
    /// The index of a clip distance.
    User(usize),
}

impl<'a> Emitter<'a> {
    #[inline(always)]
    pub fn vertex(&self, index: usize) -> Vertex {
        let (window, address) = (self.vertices.window(index), self.addresses.of(index));
        Vertex { window, address, index: index as u16, starts_edge: true, made: None }
    }

    pub fn clip_position(&self, vertex: &Vertex) -> DVec4 {
        match vertex.made {
            Some(index) => self.scratch.positions[index as usize],
            None => point(&self.vertices.clip, vertex.index.into()),
        }
    }

    fn distance(&self, vertex: &Vertex, boundary: Boundary) -> f64 {
        let given = &self.vertices.distances;
        match (boundary, vertex.made) {
            (Boundary::View(plane, least), _) => {
                let point = self.clip_position(vertex);
                point.x * plane.x + point.y * plane.y + point.z * plane.z + point.w * plane.w - least
            }
            (Boundary::User(index), Some(made)) => self.scratch.distances[made as usize * given.boundaries() + index],
            (Boundary::User(index), None) => given.get(vertex.index.into(), index),
        }
    }

    /// The planes that may cut a primitive with these sides. `extent` is where x and y end, over w.
    fn boundaries(&self, sides: Sides, extent: [f32; 2]) -> impl Iterator<Item = Boundary> + use<'a> {
        let near = self.state.primitive.viewport.near.unwrap_or(0.0);
        let [x, y, near] = [extent[0], extent[1], near].map(f64::from);
        let view = [
            [1., 0., 0., x],
            [-1., 0., 0., x],
            [0., 1., 0., y],
            [0., -1., 0., y],
            [0., 0., 1., -near],
            [0., 0., -1., 1.],
        ];
        // Cutting by the depth planes first leaves less to cut by the others.
        let is_crossed = move |&bit: &usize| sides.code >> bit & 1 != 0;
        let view =
            [4, 5, 0, 1, 2, 3].into_iter().filter(is_crossed).map(move |bit| Boundary::View(view[bit].into(), 0.0));
        let eye = (sides.code & outside::GUARD != 0).then_some(Boundary::View(DVec4::W, SMALLEST_W.into()));
        view.chain(eye).chain(bits(sides.negative).map(Boundary::User))
    }

    /// The vertex where the edge from `inner` to `outer` crosses a plane, given their distances from it.
    fn crossing(&mut self, [inner, outer]: [&Vertex; 2], [near, far]: [f64; 2]) -> Vertex {
        let t = near / (near - far);
        let from = self.clip_position(inner);
        let clip = from + (self.clip_position(outer) - from) * t;
        for boundary in (0..self.vertices.distances.boundaries()).map(Boundary::User) {
            let from = self.distance(inner, boundary);
            let distance = from + (self.distance(outer, boundary) - from) * t;
            self.scratch.distances.push(distance);
        }
        let viewport = &self.state.primitive.viewport;
        let device = clip / clip.w;
        // Rounding can leave it outside a plane that has cut before, by a lot if it is very near the eye.
        let [x, y] = [0, 1].map(|i| {
            let guard = f64::from(viewport.guard[i]);
            let pixels = device[i].max(-guard).min(guard) * viewport.scale[i] + viewport.offset[i];
            libm::rint(pixels * f64::from(PIXEL)) as f32
        });
        let depth = (device.z * viewport.scale[2] + viewport.offset[2]) as f32;
        let window = WindowVertex { position: [x, y], depth, inverse_w: (1.0 / clip.w) as f32 };
        let made = Some(self.scratch.positions.len() as u32);
        self.scratch.positions.push(clip);
        Vertex { window, address: self.mix_varyings([inner.address, outer.address], t), made, ..*inner }
    }

    /// Whether what clipping has left can be drawn, which it cannot if it has a coordinate that is no number.
    fn is_sound(&self, vertices: &[Vertex]) -> bool {
        let extent = self.state.primitive.viewport.guard.map(|guard| f64::from(guard) * 1.001);
        vertices.iter().all(|vertex| {
            let clip = self.clip_position(vertex);
            let is_placed = vertex.made.is_some() || (0..2).all(|i| clip[i].abs() <= extent[i] * clip.w);
            is_placed
                && clip.w > 0.0
                && clip.as_vec4().is_finite()
                && vertex.window.record().iter().all(|value| value.is_finite())
        })
    }

    /// Cuts a line to the view volume and the user planes. Returns whether any of it is left.
    pub fn clip_line(&mut self, ends: &mut [Vertex; 2], sides: Sides) -> bool {
        self.scratch.positions.clear();
        self.scratch.distances.clear();
        for boundary in self.boundaries(sides, [1.0; 2]) {
            let [a, b] = [0, 1].map(|end| self.distance(&ends[end], boundary));
            match (a < 0.0, b < 0.0) {
                (true, true) => return false,
                (false, true) => ends[1] = self.crossing([&ends[0], &ends[1]], [a, b]),
                (true, false) => ends[0] = self.crossing([&ends[1], &ends[0]], [b, a]),
                (false, false) => {}
            }
        }
        self.is_sound(ends)
    }

    /// Cuts a polygon by the planes of `sides`, with x and y ending at `extent`. It may become empty.
    pub fn clip_polygon(&mut self, polygon: &mut Vec<Vertex>, sides: Sides, extent: [f32; 2]) {
        self.scratch.positions.clear();
        self.scratch.distances.clear();
        let mut kept = std::mem::take(&mut self.scratch.clipped);
        for boundary in self.boundaries(sides, extent) {
            kept.clear();
            for (index, start) in polygon.iter().enumerate() {
                let end = &polygon[(index + 1) % polygon.len()];
                let [a, b] = [start, end].map(|vertex| self.distance(vertex, boundary));
                // The edge along the plane is a boundary edge. A vertex on the plane starts it by itself.
                match (a < 0.0, b < 0.0) {
                    (false, false) => kept.push(*start),
                    (false, true) if a == 0.0 => kept.push(Vertex { starts_edge: true, ..*start }),
                    (false, true) => {
                        kept.extend([*start, Vertex { starts_edge: true, ..self.crossing([start, end], [a, b]) }])
                    }
                    (true, false) if b != 0.0 => {
                        kept.push(Vertex { starts_edge: start.starts_edge, ..self.crossing([end, start], [b, a]) });
                    }
                    (true, _) => {}
                }
            }
            std::mem::swap(polygon, &mut kept);
        }
        self.scratch.clipped = kept;
        if polygon.len() < 3 || !self.is_sound(polygon) {
            polygon.clear();
        }
    }
}
