//! Turns a draw's runs into primitives for the rasterizer, or into reports.

use super::assembly::{self, Run};
use super::clip::Vertex;
use super::job::DrawView;
use super::report::{Reports, Token};
use super::settings::Mode;
use super::state::{DrawState, PointSizing, PrimitiveState};
use super::vertices::{Addresses, Vertices};
use crate::fragment::face::Sources;
use crate::fragment::pack_colors;
use crate::raster::chunk::Chunk;
use crate::raster::line::{self, Line};
use crate::raster::point::{self, Point};
use crate::shader::interface::varying;
use crate::simd::*;
use std::ops::Range;

#[derive(Default)]
pub struct Scratch {
    /// Triangles that wait for setup: three corners and the provoking vertex.
    pub triangles: Vec<[u16; 4]>,
    /// At most one of these and the triangles has any.
    lines: Vec<Line>,
    points: Vec<Point>,
    /// The address of each block of vertices that clipping and points have made.
    made_blocks: Vec<u32>,
    pub polygon: Vec<Vertex>,
    pub clipped: Vec<Vertex>,
    /// The clip coordinates and clip distances of the vertices that clipping has made.
    pub positions: Vec<glam::DVec4>,
    pub distances: Vec<f64>,
    /// It carries over from one job to the next on the context's thread.
    stipple_counter: f32,
    /// Whether the next line starts the pattern again.
    pub resets_stipple: bool,
}

/// Lines and points wait for setup until there are this many.
const MOST_WAITING: usize = 16 * LANES;

/// Empties a list by running `$body` on each group of eight, with a bit for each lane that is no padding.
macro_rules! flush_in_groups {
    ($simd:expr, $list:expr, |$group:ident, $wanted:ident| $body:expr) => {
        if let Some(&last) = $list.last() {
            outline!($simd, {
                let mut list = std::mem::take(&mut $list);
                let count = list.len();
                list.resize(count.next_multiple_of(LANES), last);
                for (number, $group) in list.as_chunks::<LANES>().0.iter().enumerate() {
                    let $wanted = u8::MAX >> ((number + 1) * LANES).saturating_sub(count);
                    $body;
                }
                list.clear();
                $list = list;
            });
        }
    };
}
pub(super) use flush_in_groups;

pub struct Emitter<'a> {
    pub state: &'a DrawState,
    pub vertices: &'a Vertices,
    pub addresses: Addresses,
    pub chunk: &'a mut Chunk,
    pub reports: &'a mut Reports,
    pub scratch: &'a mut Scratch,
    /// Addresses in the chunk that are free for new vertices.
    spare: Range<u32>,
}

/// Where a point or a line takes its colours from.
#[derive(Clone, Copy)]
pub struct Coloring {
    /// The address of the provoking vertex.
    pub provoking: u32,
    /// Whether it belongs to a back-facing polygon.
    pub is_back: bool,
}

/// Finds the vertices at the positions of a run.
#[derive(Clone, Copy)]
pub struct Indexer<'a> {
    start: usize,
    indices: &'a [u16],
}

impl Indexer<'_> {
    #[inline(always)]
    pub fn get(&self, position: usize) -> usize {
        self.indices.get(self.start + position).map_or(self.start + position, |&index| index.into())
    }
}

impl<'a> Emitter<'a> {
    pub fn new(
        state: &'a DrawState,
        vertices: &'a Vertices,
        addresses: Addresses,
        chunk: &'a mut Chunk,
        reports: &'a mut Reports,
        scratch: &'a mut Scratch,
    ) -> Self {
        Self { state, vertices, addresses, chunk, reports, scratch, spare: 0..0 }
    }

    #[inline(always)]
    pub fn runs<S: Simd>(&mut self, simd: S, draw: &DrawView) {
        let primitive = &self.state.primitive;
        let only_fills = !primitive.reports && !primitive.has_unfilled_faces();
        for &run in draw.runs {
            let (indexer, count) = (Indexer { start: run.start.into(), indices: draw.indices }, run.count.into());
            let is_polygonal = !matches!(run.mode, Mode::Points | Mode::Lines | Mode::LineLoop | Mode::LineStrip);
            if is_polygonal && only_fills {
                self.flush_strokes(simd);
                self.queue_triangles(run, indexer, 0..run.mode.primitives(count));
                continue;
            }
            self.flush_triangles(simd);
            match run.mode {
                Mode::Points => outline!(simd, self.points(simd, indexer, count)),
                _ if is_polygonal => outline!(simd, self.outlines(simd, run, indexer)),
                _ => outline!(simd, self.lines(simd, run, indexer)),
            }
        }
        self.flush_triangles(simd);
        self.flush_strokes(simd);
        if self.state.pipeline.packs_colors {
            outline!(simd, self.pack_colors(simd));
        }
        self.scratch.made_blocks.clear();
    }

    /// Comes last, as clipping needs the colours as floats.
    #[inline(always)]
    fn pack_colors<S: Simd>(&mut self, simd: S) {
        let (addresses, vectors) = (self.addresses, self.chunk.vectors_mut());
        let given = (0..self.vertices.blocks()).map(|block| addresses.of(block * LANES));
        for address in given.chain(self.scratch.made_blocks.iter().copied()) {
            for side in 0..1 + u32::from(addresses.back_offset != 0) {
                pack_colors(simd, &mut vectors[(address + side * addresses.back_offset) as usize / LANES..][..4]);
            }
        }
    }

    /// Sets up the lines or the points that wait.
    #[inline(always)]
    pub fn flush_strokes<S: Simd>(&mut self, simd: S) {
        let (state, chunk, scratch) = (&self.state.primitive, &mut *self.chunk, &mut *self.scratch);
        if !(scratch.lines.is_empty() && scratch.points.is_empty()) {
            set_up_strokes(simd, state, chunk, scratch);
        }
    }

    #[inline(always)]
    fn points<S: Simd>(&mut self, simd: S, indexer: Indexer, count: usize) {
        for index in (0..count).map(|position| indexer.get(position)) {
            let sides = self.vertices.sides(index);
            if sides.code | sides.negative == 0 {
                let vertex = self.vertex(index);
                self.point(simd, &vertex, Coloring { provoking: vertex.address, is_back: false });
            }
        }
    }

    #[inline(always)]
    fn lines<S: Simd>(&mut self, simd: S, run: Run, indexer: Indexer) {
        for line in assembly::lines(run) {
            let indices = [indexer.get(line.ends[0]), indexer.get(line.ends[1])];
            self.scratch.resets_stipple |= line.resets_stipple;
            let mut ends = [self.vertex(indices[0]), self.vertex(indices[1])];
            let provoking = if self.state.primitive.first_vertex_provokes { ends[0].address } else { ends[1].address };
            let sides = self.vertices.sides(indices[0]).union(self.vertices.sides(indices[1]));
            if sides.code | sides.negative == 0 || self.clip_line(&mut ends, sides) {
                self.line(simd, [&ends[0], &ends[1]], Coloring { provoking, is_back: false }, line.resets_stipple);
            }
        }
    }

    /// The addresses of some vertices' colours.
    #[inline(always)]
    pub fn colors(&self, vertices: [u32; 3], coloring: Coloring) -> [u32; 3] {
        let offset = if coloring.is_back { self.addresses.back_offset } else { 0 };
        each!(i in 3 => offset + if self.state.primitive.is_flat { coloring.provoking } else { vertices[i] })
    }

    #[inline(always)]
    fn sources(&self, vertices: [u32; 3], coloring: Coloring) -> Sources {
        Sources::new(vertices, self.colors(vertices, coloring), coloring.is_back)
    }

    /// Draws or reports a line that is clipped already.
    #[inline(always)]
    pub fn line<S: Simd>(&mut self, simd: S, [start, end]: [&Vertex; 2], coloring: Coloring, is_first: bool) {
        if self.state.primitive.reports {
            return self.report(if is_first { Token::LineReset } else { Token::Line }, &[*start, *end], coloring);
        }
        if self.scratch.lines.len() == MOST_WAITING || !self.scratch.points.is_empty() {
            self.flush_strokes(simd);
        }
        let sources = self.sources([start.address, end.address, start.address], coloring);
        let resets_stipple = std::mem::take(&mut self.scratch.resets_stipple);
        self.scratch.lines.push(Line { ends: [start.window, end.window], sources, resets_stipple });
    }

    /// Draws or reports a point that is in view.
    #[inline(always)]
    pub fn point<S: Simd>(&mut self, simd: S, vertex: &Vertex, coloring: Coloring) {
        let state = &self.state.primitive;
        if state.reports {
            return self.report(Token::Point, &[*vertex], coloring);
        }
        if self.scratch.points.len() == MOST_WAITING || !self.scratch.lines.is_empty() {
            self.flush_strokes(simd);
        }
        let mut sources = self.sources([vertex.address; 3], coloring);
        let size = match state.point_sizing {
            PointSizing::Constant => state.point_size,
            _ => self.vertices.point_sizes[usize::from(vertex.index) / LANES].0[usize::from(vertex.index) % LANES],
        };
        let size = size.max(state.point_size_range[0]).min(state.point_size_range[1]);
        if size < state.fade_threshold && self.state.pipeline.layout.has_any(varying::COLOR + 3, 1) {
            let offset = if coloring.is_back { self.addresses.back_offset } else { 0 };
            sources.colors = [self.copy_vertex(sources.colors[0] - offset) + offset; 3];
            *self.varying(sources.colors[0], varying::COLOR + 3) *=
                (size / state.fade_threshold) * (size / state.fade_threshold);
        }
        if state.replaced_coords != 0 {
            sources.vertices = self.sprite_corners(vertex.address);
        }
        self.scratch.points.push(Point { vertex: vertex.window, sources, size: size.max(state.fade_threshold) });
    }

    /// Copies of a point's vertex between which the replaced coordinates run from 0 to 1 across it.
    fn sprite_corners(&mut self, address: u32) -> [u32; 3] {
        [[0.5, 0.5, 0.0, 1.0], [1.5, 0.5, 0.0, 1.0], [0.5, 1.5, 0.0, 1.0]].map(|coords| {
            let copy = self.copy_vertex(address);
            for set in bits(self.state.primitive.replaced_coords) {
                for (slot, value) in (varying::TEX_COORD + 4 * set..).zip(coords) {
                    if self.state.pipeline.layout.has_any(slot, 1) {
                        *self.varying(copy, slot) = value;
                    }
                }
            }
            copy
        })
    }

    fn varying(&mut self, address: u32, slot: usize) -> &mut f32 {
        &mut self.chunk.floats_mut()[address as usize + self.state.pipeline.layout.row(slot) * LANES]
    }

    fn copy_vertex(&mut self, address: u32) -> u32 {
        self.mix_varyings([address; 2], 0.0)
    }

    /// Stores the varyings of a new vertex, `t` of the way from one to another, and returns their address.
    pub fn mix_varyings(&mut self, [from, to]: [u32; 2], t: f64) -> u32 {
        if self.spare.is_empty() {
            let first = (self.chunk.allocate(self.addresses.rows) * LANES) as u32;
            self.spare = first..first + LANES as u32;
            self.scratch.made_blocks.push(first);
        }
        let address = self.spare.start;
        self.spare.start += 1;
        let floats = self.chunk.floats_mut();
        for offset in (0..self.addresses.rows * LANES).step_by(LANES) {
            let [a, b] = [from, to].map(|address| f64::from(floats[address as usize + offset]));
            floats[address as usize + offset] = (a + (b - a) * t) as f32;
        }
        address
    }
}

#[inline(never)]
fn set_up_strokes<S: Simd>(simd: S, state: &PrimitiveState, chunk: &mut Chunk, scratch: &mut Scratch) {
    let counter = &mut scratch.stipple_counter;
    flush_in_groups!(simd, scratch.lines, |lines, wanted| line::push(simd, chunk, &state.line, lines, wanted, counter));
    flush_in_groups!(simd, scratch.points, |points, wanted| point::push(simd, chunk, &state.point, points, wanted));
}
