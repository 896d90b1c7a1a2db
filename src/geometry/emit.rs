//! Sends points and lines to setup, or reports them. `triangles` and `polygons` add to the same [`Emitter`].

use super::assembly::{self, IndexedRun};
use super::clip::{ClipMemory, Clipper, Vertex};
use super::report::{ReportedVertex, Reports, Token};
use super::state::{PointSizing, PrimitiveState};
use super::varyings::VertexVaryings;
use super::vertices::ShadedVertices;
use crate::fragment::primitive::VaryingAddresses;
use crate::raster::chunk::Chunk;
use crate::raster::line::{self, Line};
use crate::raster::point::{self, Point};
use crate::shader::interface::varying;
use crate::simd::*;

/// Lines and points wait for setup until there are this many.
const MOST_WAITING: usize = 16 * LANES;

/// What a thread keeps from one draw to the next.
#[derive(Default)]
pub struct EmitMemory {
    clip: ClipMemory,
    waiting: Waiting,
}

/// The primitives that wait for setup.
#[derive(Default)]
pub struct Waiting {
    /// Three corners and the provoking vertex.
    pub triangles: Vec<[u16; 4]>,
    lines: Vec<Line>,
    points: Vec<Point>,
    /// Room for the polygon at hand.
    pub polygon: Vec<Vertex>,
    /// It carries over from one job to the next on the context's thread.
    stipple_counter: f32,
    /// Whether the next line starts the pattern again.
    pub resets_stipple: bool,
}

/// Empties a list by running `$body` on each group of eight, with a bit for each lane that is no padding.
macro_rules! drain_in_groups {
    ($simd:expr, $list:expr, |$group:ident, $wanted:ident| $body:expr) => {
        if let Some(&last) = $list.last() {
            kernel!($simd, {
                let mut list = std::mem::take(&mut $list);
                let count = list.len();
                list.resize(count.next_multiple_of(LANES), last);
                for (number, $group) in list.as_chunks::<LANES>().0.iter().enumerate() {
                    let padding = ((number + 1) * LANES).saturating_sub(count);
                    let $wanted = u8::MAX >> padding;
                    $body;
                }
                list.clear();
                $list = list;
            });
        }
    };
}
pub(super) use drain_in_groups;

/// Where a point or a line takes its colours from.
#[derive(Clone, Copy)]
pub struct Coloring {
    /// The address of the provoking vertex.
    pub provoking: u32,
    /// Whether it belongs to a back-facing polygon.
    pub is_back: bool,
}

pub struct Emitter<'a> {
    pub state: &'a PrimitiveState,
    pub vertices: &'a ShadedVertices,
    pub varyings: VertexVaryings<'a>,
    pub clipper: Clipper<'a>,
    pub waiting: &'a mut Waiting,
    reports: &'a mut Reports,
}

impl<'a> Emitter<'a> {
    #[inline(always)]
    pub fn new(
        state: &'a PrimitiveState,
        vertices: &'a ShadedVertices,
        varyings: VertexVaryings<'a>,
        reports: &'a mut Reports,
        memory: &'a mut EmitMemory,
    ) -> Self {
        let clipper = Clipper { vertices, viewport: &state.viewport, memory: &mut memory.clip };
        Self { state, vertices, varyings, clipper, waiting: &mut memory.waiting, reports }
    }

    #[inline(always)]
    pub fn vertex(&self, index: usize) -> Vertex {
        Vertex::new(self.vertices.window(index), self.varyings.blocks.address(index), index)
    }

    /// Where the `number`th primitive of a run takes its flat values from.
    #[inline(always)]
    pub fn provoking_address(&mut self, vertex: usize, run: IndexedRun, number: usize) -> u32 {
        let vertex = self.varyings.provoking_vertex(vertex, &run, number);
        self.varyings.blocks.address(vertex)
    }

    #[inline(always)]
    pub fn set_up_lines_and_points<S: Simd>(&mut self, simd: S) {
        if !(self.waiting.lines.is_empty() && self.waiting.points.is_empty()) {
            self.waiting.set_up_lines_and_points(simd, self.state, self.varyings.chunk);
        }
    }

    /// A point is clipped whole, by its centre.
    #[inline(always)]
    pub fn points<S: Simd>(&mut self, simd: S, run: IndexedRun) {
        for position in 0..run.count.into() {
            let index = run.vertex(position);
            if self.vertices.outcodes(index).is_inside() && !self.vertices.are_culled([index]) {
                let provoking = self.provoking_address(index, run, position);
                self.point(simd, &self.vertex(index), Coloring { provoking, is_back: false });
            }
        }
    }

    #[inline(always)]
    pub fn lines<S: Simd>(&mut self, simd: S, run: IndexedRun) {
        for number in run.drawn() {
            let line = assembly::line(*run, number);
            let start = run.vertex(line.ends[0]);
            let end = run.vertex(line.ends[1]);
            let mut ends = [self.vertex(start), self.vertex(end)];
            let provoking =
                self.provoking_address(if self.state.first_vertex_provokes { start } else { end }, run, number);
            self.waiting.resets_stipple |= line.resets_stipple;
            if self.vertices.are_culled([start, end]) {
                continue;
            }
            let outcodes = self.vertices.outcodes(start) | self.vertices.outcodes(end);
            if outcodes.is_inside() || self.clipper.clip_line(&mut ends, outcodes, &mut self.varyings) {
                self.line(simd, [&ends[0], &ends[1]], Coloring { provoking, is_back: false }, line.resets_stipple);
            }
        }
    }

    #[inline(always)]
    fn side_offset(&self, coloring: Coloring) -> u32 {
        if coloring.is_back { self.varyings.blocks.back_offset } else { 0 }
    }

    /// The address of a vertex's colours.
    #[inline(always)]
    fn colors(&self, vertex: u32, coloring: Coloring) -> u32 {
        self.side_offset(coloring) + if self.state.is_flat { coloring.provoking } else { vertex }
    }

    #[inline(always)]
    fn addresses(&self, vertices: [u32; 3], coloring: Coloring) -> VaryingAddresses {
        let colors = each!(i in 3 => self.colors(vertices[i], coloring));
        VaryingAddresses::new(vertices, colors, coloring.provoking, coloring.is_back)
    }

    /// Draws or reports a line that is clipped already.
    #[inline(always)]
    pub fn line<S: Simd>(&mut self, simd: S, [start, end]: [&Vertex; 2], coloring: Coloring, is_first: bool) {
        if self.state.reports {
            self.report(if is_first { Token::LineReset } else { Token::Line }, &[*start, *end], coloring);
            return;
        }
        if self.waiting.lines.len() == MOST_WAITING || !self.waiting.points.is_empty() {
            self.set_up_lines_and_points(simd);
        }
        let addresses = self.addresses([start.address, end.address, start.address], coloring);
        let resets_stipple = std::mem::take(&mut self.waiting.resets_stipple);
        self.waiting.lines.push(Line { ends: [start.window, end.window], addresses, resets_stipple });
    }

    /// Draws or reports a point that is in view (OpenGL 2.1, section 3.3).
    #[inline(always)]
    pub fn point<S: Simd>(&mut self, simd: S, vertex: &Vertex, coloring: Coloring) {
        let state = self.state;
        if state.reports {
            self.report(Token::Point, &[*vertex], coloring);
            return;
        }
        if self.waiting.points.len() == MOST_WAITING || !self.waiting.lines.is_empty() {
            self.set_up_lines_and_points(simd);
        }
        let mut addresses = self.addresses([vertex.address; 3], coloring);
        let size = match state.point_sizing {
            PointSizing::Constant => state.point_size,
            _ => self.vertices.point_size(vertex.index.into()),
        };
        let size = size.max(state.point_size_range[0]).min(state.point_size_range[1]);
        if size < state.fade_threshold {
            addresses.colors = [self.faded(addresses.colors[0], coloring, size / state.fade_threshold); 3];
        }
        if state.replaced_coords != 0 {
            addresses.vertices = self.sprite_corners(vertex.address);
        }
        self.waiting.points.push(Point { vertex: vertex.window, addresses, size: size.max(state.fade_threshold) });
    }

    /// The address of a copy of some colours whose alpha has faded, for a point that is drawn larger than it is.
    fn faded(&mut self, colors: u32, coloring: Coloring, size_ratio: f32) -> u32 {
        let side_offset = self.side_offset(coloring);
        let copy = self.varyings.copy(colors - side_offset) + side_offset;
        if let Some(alpha) = self.varyings.get_mut(copy, varying::COLOR + 3) {
            *alpha *= size_ratio * size_ratio;
        }
        copy
    }

    /// Copies of a point's vertex between which the replaced coordinates run from 0 to 1 across it: for its centre,
    /// and for one whole size to the right of that and above it.
    fn sprite_corners(&mut self, address: u32) -> [u32; 3] {
        [[0.5, 0.5, 0.0, 1.0], [1.5, 0.5, 0.0, 1.0], [0.5, 1.5, 0.0, 1.0]].map(|coords| {
            let copy = self.varyings.copy(address);
            for set in bits(self.state.replaced_coords) {
                for (slot, value) in (varying::TEX_COORD + 4 * set..).zip(coords) {
                    if let Some(stored) = self.varyings.get_mut(copy, slot) {
                        *stored = value;
                    }
                }
            }
            copy
        })
    }

    #[inline(never)]
    pub fn report(&mut self, token: Token, vertices: &[Vertex], coloring: Coloring) {
        let mut reports = std::mem::take(self.reports);
        reports.add(token, vertices.iter().map(|vertex| self.reported(vertex, coloring)));
        *self.reports = reports;
    }

    fn reported(&self, vertex: &Vertex, coloring: Coloring) -> ReportedVertex {
        let viewport = &self.state.viewport;
        let clip = self.clipper.position(vertex);
        let window = clip.truncate() / clip.w * viewport.scale + viewport.offset;
        let floats = self.varyings.chunk.varyings().floats;
        let mut varyings = [[0.0; 4]; varying::GENERIC / 4];
        for (row, slot) in self.varyings.layout.slots().enumerate() {
            let address = if slot < varying::BACK { self.colors(vertex.address, coloring) } else { vertex.address };
            varyings[slot / 4][slot % 4] = floats[address as usize + row * LANES];
        }
        ReportedVertex { position: window.extend(clip.w).as_vec4().into(), varyings }
    }
}

impl Waiting {
    #[inline(never)]
    fn set_up_lines_and_points<S: Simd>(&mut self, simd: S, state: &PrimitiveState, chunk: &mut Chunk) {
        let counter = &mut self.stipple_counter;
        drain_in_groups!(simd, self.lines, |lines, wanted| line::push(
            simd,
            chunk,
            &state.line,
            lines,
            wanted,
            counter
        ));
        drain_in_groups!(simd, self.points, |points, wanted| point::push(simd, chunk, &state.point, points, wanted));
    }
}
