//! Turns a draw's runs into primitives for the rasterizer, or into reports.

use super::assembly::{self, Run};
use super::clip::{Place, Vertex};
use super::job::DrawView;
use super::report::{Reports, Token};
use super::settings::Mode;
use super::state::{DrawState, PointSizing};
use super::vertices::{Addresses, Vertices};
use crate::fragment::face::Face;
use crate::raster::chunk::Chunk;
use crate::raster::{line, point};
use crate::shader::interface::varying;
use crate::simd::*;
use std::ops::Range;

#[derive(Default)]
pub struct Scratch {
    /// Triangles that wait for setup: three corners and the provoking vertex.
    pub triangles: Vec<[u16; 4]>,
    pub polygon: Vec<Vertex>,
    pub clipped: Vec<Vertex>,
    pub places: Vec<Place>,
    /// It carries over from one job to the next on the context's thread.
    pub stipple_counter: f32,
}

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
                self.queue_triangles(run, indexer, 0..run.mode.primitives(count));
                continue;
            }
            self.flush_triangles(simd);
            match run.mode {
                Mode::Points => outline!(simd, self.points(indexer, count)),
                _ if is_polygonal => outline!(simd, self.outlines(simd, run, indexer)),
                _ => outline!(simd, self.lines(run, indexer)),
            }
        }
        self.flush_triangles(simd);
    }

    #[inline(always)]
    fn points(&mut self, indexer: Indexer, count: usize) {
        for index in (0..count).map(|position| indexer.get(position)) {
            let sides = self.vertices.sides(index);
            if sides.code | sides.negative == 0 {
                let vertex = self.vertex(index);
                self.point(&vertex, Coloring { provoking: vertex.address, is_back: false });
            }
        }
    }

    #[inline(always)]
    fn lines(&mut self, run: Run, indexer: Indexer) {
        for line in assembly::lines(run) {
            let indices = [indexer.get(line.ends[0]), indexer.get(line.ends[1])];
            if line.resets_stipple {
                self.scratch.stipple_counter = 0.0;
            }
            let mut ends = [self.vertex(indices[0]), self.vertex(indices[1])];
            let provoking = ends[usize::from(!self.state.primitive.first_vertex_provokes)].address;
            let sides = self.vertices.sides(indices[0]).union(self.vertices.sides(indices[1]));
            if sides.code | sides.negative == 0 || self.clip_line(&mut ends, sides) {
                self.line(&ends, Coloring { provoking, is_back: false }, line.resets_stipple);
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
    fn face(&self, vertices: [u32; 3], coloring: Coloring) -> Face {
        Face { vertices, colors: self.colors(vertices, coloring), is_back: coloring.is_back, ..Face::default() }
    }

    /// Draws or reports a line that is clipped already.
    #[inline(always)]
    pub fn line(&mut self, ends: &[Vertex; 2], coloring: Coloring, resets_stipple: bool) {
        if self.state.primitive.reports {
            return self.report(if resets_stipple { Token::LineReset } else { Token::Line }, ends, coloring);
        }
        let face = self.face([ends[0].address, ends[1].address, ends[0].address], coloring);
        let window = [ends[0].window, ends[1].window];
        line::push(self.chunk, &self.state.primitive.line, window, face, &mut self.scratch.stipple_counter);
    }

    /// Draws or reports a point that is in view.
    #[inline(always)]
    pub fn point(&mut self, vertex: &Vertex, coloring: Coloring) {
        let state = &self.state.primitive;
        if state.reports {
            return self.report(Token::Point, &[*vertex], coloring);
        }
        let mut face = self.face([vertex.address; 3], coloring);
        let size = match state.point_sizing {
            PointSizing::Constant => state.point_size,
            _ => self.vertices.point_sizes[usize::from(vertex.index) / LANES].0[usize::from(vertex.index) % LANES],
        };
        let size = size.max(state.point_size_range[0]).min(state.point_size_range[1]);
        if size < state.fade_threshold && self.state.pipeline.layout.has_any(varying::COLOR + 3, 1) {
            let offset = if coloring.is_back { self.addresses.back_offset } else { 0 };
            face.colors = [self.copy_vertex(face.colors[0] - offset) + offset; 3];
            *self.varying(face.colors[0], varying::COLOR + 3) *=
                (size / state.fade_threshold) * (size / state.fade_threshold);
        }
        if state.replaced_coords != 0 {
            face.vertices = self.sprite_corners(vertex.address);
        }
        point::push(self.chunk, &state.point, vertex.window, size.max(state.fade_threshold), face);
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
