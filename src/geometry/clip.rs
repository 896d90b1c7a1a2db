//! Geometric clipping of lines and polygons, in double precision (OpenGL 2.1, section 2.12).
//!
//! Polygons are cut by one boundary after the other (Sutherland and Hodgman, "Reentrant polygon clipping", 1974). An
//! edge is always cut from its inner end, so that polygons that share it get the same new vertex.

use super::state::Viewport;
use super::varyings::VertexVaryings;
use super::vertices::{Outcodes, SMALLEST_W, ShadedVertices, outside};
use crate::raster::vertex::{PIXEL, WindowVertex};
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
    /// If clipping made it, its index in [`ClipMemory`].
    made: Option<u32>,
}

impl Vertex {
    #[inline(always)]
    pub fn new(window: WindowVertex, address: u32, index: usize) -> Self {
        Self { window, address, index: index as u16, starts_edge: true, made: None }
    }
}

#[derive(Default)]
pub struct ClipMemory {
    /// The clip coordinates of the vertices that were made for the present primitive.
    positions: Vec<DVec4>,
    /// Each one's clip distances.
    distances: Vec<f64>,
    /// The polygon that is being built.
    kept: Vec<Vertex>,
}

#[derive(Clone, Copy)]
enum Boundary {
    /// A plane in clip coordinates, and the least distance that is inside.
    View { plane: DVec4, least: f64 },
    /// The index of a clip distance.
    User(usize),
}

/// The boundaries that may cut a primitive with these outcodes. `extent` is where x and y end, over w.
fn boundaries(viewport: &Viewport, outcodes: Outcodes, extent: [f32; 2]) -> impl Iterator<Item = Boundary> + use<> {
    let near = f64::from(viewport.near.unwrap_or(0.0));
    let [x, y] = extent.map(f64::from);
    let view = |plane: [f64; 4]| Boundary::View { plane: plane.into(), least: 0.0 };
    // Cutting by the depth planes first leaves less to cut by the others.
    let view_boundaries = [
        (outside::NEAR, view([0.0, 0.0, 1.0, -near])),
        (outside::FAR, view([0.0, 0.0, -1.0, 1.0])),
        (outside::LEFT, view([1.0, 0.0, 0.0, x])),
        (outside::RIGHT, view([-1.0, 0.0, 0.0, x])),
        (outside::BOTTOM, view([0.0, 1.0, 0.0, y])),
        (outside::TOP, view([0.0, -1.0, 0.0, y])),
        (outside::GUARD_BAND, Boundary::View { plane: DVec4::W, least: SMALLEST_W.into() }),
    ];
    let crossed = view_boundaries.into_iter().filter(move |(code, _)| outcodes.view & code != 0);
    crossed.map(|(_, boundary)| boundary).chain(bits(outcodes.negative).map(Boundary::User))
}

pub struct Clipper<'a> {
    pub vertices: &'a ShadedVertices,
    pub viewport: &'a Viewport,
    pub memory: &'a mut ClipMemory,
}

impl Clipper<'_> {
    /// The clip coordinates of one of the draw's vertices, or of one that was made for the last primitive.
    pub fn position(&self, vertex: &Vertex) -> DVec4 {
        match vertex.made {
            Some(made) => self.memory.positions[made as usize],
            None => self.vertices.position(vertex.index.into()),
        }
    }

    fn distance(&self, vertex: &Vertex, boundary: Boundary) -> f64 {
        let given = &self.vertices.distances;
        match (boundary, vertex.made) {
            (Boundary::View { plane, least }, _) => {
                let point = self.position(vertex);
                point.x * plane.x + point.y * plane.y + point.z * plane.z + point.w * plane.w - least
            }
            (Boundary::User(index), Some(made)) => self.memory.distances[made as usize * given.boundaries() + index],
            (Boundary::User(index), None) => given.get(vertex.index.into(), index),
        }
    }

    /// The vertex where the edge from `inner` to `outer` crosses a boundary.
    fn crossing(
        &mut self,
        inner: &Vertex,
        outer: &Vertex,
        boundary: Boundary,
        varyings: &mut VertexVaryings,
    ) -> Vertex {
        let inner_distance = self.distance(inner, boundary);
        let t = inner_distance / (inner_distance - self.distance(outer, boundary));
        let from = self.position(inner);
        let position = from + (self.position(outer) - from) * t;
        for boundary in (0..self.vertices.distances.boundaries()).map(Boundary::User) {
            let from = self.distance(inner, boundary);
            let distance = from + (self.distance(outer, boundary) - from) * t;
            self.memory.distances.push(distance);
        }
        let made = Some(self.memory.positions.len() as u32);
        self.memory.positions.push(position);
        let address = varyings.interpolate(inner.address, outer.address, t);
        Vertex { window: self.to_window(position), address, made, ..*inner }
    }

    fn to_window(&self, position: DVec4) -> WindowVertex {
        let Viewport { scale, offset, guard, .. } = self.viewport;
        let device = position / position.w;
        let subpixels = std::array::from_fn(|axis| {
            // Rounding can leave it outside a plane that has cut before, by a lot if it is very near the eye.
            let guard = f64::from(guard[axis]);
            let pixels = device[axis].max(-guard).min(guard) * scale[axis] + offset[axis];
            libm::rint(pixels * f64::from(PIXEL)) as f32
        });
        let depth = (device.z * scale.z + offset.z) as f32;
        WindowVertex { position: subpixels, depth, inverse_w: (1.0 / position.w) as f32 }
    }

    /// Whether a vertex that clipping has left can be drawn, which it cannot if it has a coordinate that is no number.
    fn is_drawable(&self, vertex: &Vertex) -> bool {
        const ROUNDING_MARGIN: f64 = 1.001;
        let position = self.position(vertex);
        let is_within_band = |axis: usize| {
            let extent = f64::from(self.viewport.guard[axis]) * ROUNDING_MARGIN;
            position[axis].abs() <= extent * position.w
        };
        let is_placed = vertex.made.is_some() || (is_within_band(0) && is_within_band(1));
        is_placed && position.w > 0.0 && position.as_vec4().is_finite() && vertex.window.is_finite()
    }

    fn start_primitive(&mut self) {
        self.memory.positions.clear();
        self.memory.distances.clear();
    }

    /// Cuts a line to the view volume and the clip distances. Returns whether any of it is left.
    pub fn clip_line(&mut self, ends: &mut [Vertex; 2], outcodes: Outcodes, varyings: &mut VertexVaryings) -> bool {
        self.start_primitive();
        let [start, end] = ends;
        for boundary in boundaries(self.viewport, outcodes, self.viewport.extent) {
            let start_is_outside = self.distance(start, boundary) < 0.0;
            let end_is_outside = self.distance(end, boundary) < 0.0;
            if start_is_outside && end_is_outside {
                return false;
            } else if start_is_outside {
                *start = self.crossing(end, start, boundary, varyings);
            } else if end_is_outside {
                *end = self.crossing(start, end, boundary, varyings);
            }
        }
        self.is_drawable(start) && self.is_drawable(end)
    }

    /// Cuts a polygon by the boundaries of `outcodes`, with x and y ending at `extent`. It may become empty.
    pub fn clip_polygon(
        &mut self,
        polygon: &mut Vec<Vertex>,
        outcodes: Outcodes,
        extent: [f32; 2],
        varyings: &mut VertexVaryings,
    ) {
        self.start_primitive();
        for boundary in boundaries(self.viewport, outcodes, extent) {
            self.memory.kept.clear();
            for (index, start) in polygon.iter().enumerate() {
                self.clip_edge(start, &polygon[(index + 1) % polygon.len()], boundary, varyings);
            }
            std::mem::swap(polygon, &mut self.memory.kept);
        }
        if polygon.len() < 3 || !polygon.iter().all(|vertex| self.is_drawable(vertex)) {
            polygon.clear();
        }
    }

    /// Keeps the vertices that an edge gives the polygon, up to but not including its end. The new edge along the
    /// boundary is a boundary edge, and a vertex that lies on the boundary serves as the crossing.
    fn clip_edge(&mut self, start: &Vertex, end: &Vertex, boundary: Boundary, varyings: &mut VertexVaryings) {
        let start_distance = self.distance(start, boundary);
        let end_distance = self.distance(end, boundary);
        let start_is_outside = start_distance < 0.0;
        let end_is_outside = end_distance < 0.0;
        if start_is_outside {
            if !end_is_outside && end_distance != 0.0 {
                let entry = self.crossing(end, start, boundary, varyings);
                self.memory.kept.push(Vertex { starts_edge: start.starts_edge, ..entry });
            }
        } else if !end_is_outside {
            self.memory.kept.push(*start);
        } else if start_distance == 0.0 {
            self.memory.kept.push(Vertex { starts_edge: true, ..*start });
        } else {
            let exit = self.crossing(start, end, boundary, varyings);
            self.memory.kept.extend([*start, Vertex { starts_edge: true, ..exit }]);
        }
    }
}
