//! Turns a job into a chunk.

use super::emit::{EmitMemory, Emitter};
use super::eye::EyeSpace;
use super::fetch::Attributes;
use super::fixed;
use super::geometry_shader::{BATCH_PRIMITIVES, GeometryStage};
use super::job::{CAPACITY, Draw, DrawKind, Job};
use super::program::ShaderRows;
use super::report::Reports;
use super::state::DrawState;
use super::stream::PrimitiveStream;
use super::varyings::VertexVaryings;
use super::vertices::ShadedVertices;
use crate::float_mode;
use crate::fragment::primary::pack_colors;
use crate::fragment::primitive::VaryingAddresses;
use crate::fragment::rectangle::PixelKind;
use crate::raster::chunk::{Chunk, ChunkPool};
use crate::raster::group::{Bounds, PrimitiveGroup};
use crate::raster::rect::Rect;
use crate::raster::shape::Trim;
use crate::shader::interface::{CLIP_DISTANCES, GeometryLayout};
use crate::shader::stage_kind::ShaderStage;
use crate::simd::*;
use std::ops::Range;

/// Each vertex of a job can add an unfilled triangle, to which the view volume and each clip distance add sides.
const MOST_PRIMITIVES_OF_JOB: usize = CAPACITY * (3 + 7 + CLIP_DISTANCES);

/// What a job makes besides its last chunk.
#[derive(Default)]
pub struct Byproducts {
    /// Only geometry shaders make more than one chunk holds.
    pub earlier_chunks: Vec<Chunk>,
    /// What transform feedback records, vertex after vertex.
    pub captured: Vec<u32>,
}

/// Where the results of a job go.
pub struct Destination<'a> {
    pub chunk: &'a mut Chunk,
    pub byproducts: &'a mut Byproducts,
    pub reports: &'a mut Reports,
    pub pool: &'a ChunkPool,
}

impl Destination<'_> {
    fn use_state(&mut self, state: &DrawState) {
        self.chunk.use_state(&state.fragment, state.shaders[ShaderStage::Fragment].as_ref());
    }

    /// Goes on in a new chunk, unless this one is sure to hold a whole job more.
    fn make_room(&mut self) {
        if !self.chunk.has_room_for(MOST_PRIMITIVES_OF_JOB) {
            self.chunk.bin();
            let mut next = self.pool.take();
            next.maker = self.chunk.maker;
            self.byproducts.earlier_chunks.push(std::mem::replace(self.chunk, next));
        }
    }
}

/// What a thread keeps from one draw to the next.
#[derive(Default)]
pub struct GeometryMemory {
    attributes: Attributes,
    eye: EyeSpace,
    shader_rows: ShaderRows,
    geometry: GeometryStage,
    vertices: ShadedVertices,
    /// The blocks of varyings that clipping and points add to a draw's.
    made_blocks: Vec<u32>,
    emit: EmitMemory,
}

/// Splits `count` items into batches.
fn batches(count: usize, size: usize) -> impl Iterator<Item = Range<usize>> {
    (0..count).step_by(size).map(move |first| first..count.min(first + size))
}

impl GeometryMemory {
    pub fn process(&mut self, job: &Job, out: &mut Destination) {
        float_mode::rendering(&mut || {
            for draw in job.draws() {
                let state = draw.state;
                out.use_state(state);
                match draw.kind {
                    DrawKind::Vertices if draw.vertices == 0 => {}
                    DrawKind::Vertices if let Some(layout) = &state.vertex.geometry => {
                        dispatch!(simd => self.process_through_geometry_shader(simd, &draw, layout, out));
                    }
                    DrawKind::Vertices => dispatch!(simd => self.process_vertices(simd, &draw, out)),
                    DrawKind::Pixels { rect, depth } => {
                        let values = draw.constants.as_flattened();
                        dispatch!(simd => push_pixel_rectangle(simd, state, rect, depth, values, out.chunk));
                    }
                }
            }
            out.chunk.bin();
        });
    }

    #[inline(always)]
    fn process_vertices<S: Simd>(&mut self, simd: S, draw: &Draw, out: &mut Destination) {
        let Self { attributes, eye, shader_rows, vertices, made_blocks, emit, .. } = self;
        let state = draw.state;
        let shader = state.vertex_shader();
        let stream = PrimitiveStream { runs: draw.runs, indices: draw.indices, layers: &[] };
        stream.count(state);
        vertices.start(draw.vertices, &state.vertex, draw.modelview);
        if shader.is_none_or(|shader| shader.is_position_invariant()) {
            kernel!(simd, fixed::positions(simd, draw, vertices));
        }
        // Fixed function knows its positions before anything else, so a draw that is out of view ends here.
        if shader.is_none() && !may_be_seen(simd, state, vertices) {
            return;
        }

        let mut varyings = VertexVaryings::allocate(state, draw.vertices, Some(draw.runs), out.chunk, made_blocks);
        attributes.start(simd, draw);
        for blocks in batches(vertices.blocks(), BATCH) {
            fetch(simd, attributes, draw, blocks.clone());
            if state.primitive.has_unfilled_faces() {
                vertices.note_edge_flags(simd, attributes, blocks.clone());
            }
            match shader {
                Some(shader) => {
                    let outputs = kernel!(simd, shader_rows.shade_vertices(shader, draw, blocks, attributes));
                    outputs.store(simd, state, vertices, &mut varyings);
                }
                None => fixed::varyings(simd, draw, blocks, attributes, eye, vertices, &mut varyings),
            }
        }
        stream.capture(state, vertices, &mut out.byproducts.captured);
        if shader.is_none() || may_be_seen(simd, state, vertices) {
            set_up(simd, state, stream, Emitter::new(&state.primitive, vertices, varyings, out.reports, emit));
        }
    }

    #[inline(always)]
    fn process_through_geometry_shader<S: Simd>(
        &mut self,
        simd: S,
        draw: &Draw,
        layout: &GeometryLayout,
        out: &mut Destination,
    ) {
        let shader_of = |stage| draw.state.shaders[stage].as_deref().expect("the program has both stages");
        let vertex_shader = shader_of(ShaderStage::Vertex);
        let primitives = self.geometry.start(draw, vertex_shader);
        self.attributes.start(simd, draw);
        for blocks in batches(draw.vertices.div_ceil(LANES), BATCH) {
            fetch(simd, &mut self.attributes, draw, blocks.clone());
            let outputs = self.shader_rows.shade_vertices(vertex_shader, draw, blocks, &self.attributes);
            self.geometry.keep_inputs(&outputs);
        }
        for batch in batches(primitives, BATCH_PRIMITIVES) {
            self.geometry.run(shader_of(ShaderStage::Geometry), vertex_shader, batch);
            while let Some(count) = self.geometry.next_part(layout) {
                out.make_room();
                out.use_state(draw.state);
                self.process_emitted(simd, draw, layout, count, out);
            }
        }
        out.make_room();
    }

    /// Takes a part of a geometry shader's output, of `count` vertices, on to setup.
    #[inline(always)]
    fn process_emitted<S: Simd>(
        &mut self,
        simd: S,
        draw: &Draw,
        layout: &GeometryLayout,
        count: usize,
        out: &mut Destination,
    ) {
        let Self { geometry, vertices, made_blocks, emit, .. } = self;
        let state = draw.state;
        vertices.start(count, &state.vertex, draw.modelview);
        vertices.set_all_edge_flags();
        let mut varyings = VertexVaryings::allocate(state, count, None, out.chunk, made_blocks);
        for blocks in batches(vertices.blocks(), BATCH) {
            geometry.outputs(layout, blocks).store(simd, state, vertices, &mut varyings);
        }
        geometry.stream().count(state);
        geometry.stream().capture(state, vertices, &mut out.byproducts.captured);
        if may_be_seen(simd, state, vertices) {
            let primitive = &state.primitive;
            let stream = geometry.layered_stream(layout, primitive.last_layer, primitive.first_vertex_provokes);
            set_up(simd, state, stream, Emitter::new(primitive, vertices, varyings, out.reports, emit));
        }
    }
}

// The draws with and without a geometry shader share these kernels.

fn fetch<S: Simd>(simd: S, attributes: &mut Attributes, draw: &Draw, blocks: Range<usize>) {
    kernel!(simd, attributes.fetch(simd, draw, blocks));
}

/// Projects the vertices, unless their primitives are discarded. Returns false if nothing can come of them.
fn may_be_seen<S: Simd>(simd: S, state: &DrawState, vertices: &mut ShadedVertices) -> bool {
    !state.primitive.discards && kernel!(simd, vertices.project(simd, state))
}

fn set_up<S: Simd>(simd: S, state: &DrawState, stream: PrimitiveStream, mut emitter: Emitter) {
    let no_perspective = state.fragment.interpolations.no_perspective;
    kernel!(simd, {
        if !no_perspective.is_empty() && !state.primitive.reports {
            emitter.varyings.multiply_by_w(simd, no_perspective, &emitter.vertices.positions);
        }
        stream.emit(simd, emitter);
    });
}

/// `values` has a number for each slot of the fixed-function varyings, which the whole rectangle shares.
#[inline(always)]
fn push_pixel_rectangle<S: Simd>(
    simd: S,
    state: &DrawState,
    rect: Rect,
    depth: f32,
    values: &[f32],
    chunk: &mut Chunk,
) {
    let first_vector = chunk.allocate(state.layout.rows());
    let rows = &mut chunk.vectors_mut()[first_vector..];
    for (row, slot) in rows.iter_mut().zip(state.layout.slots()) {
        row.0[0] = values.get(slot).copied().unwrap_or(0.0);
    }
    if state.layout.has_packed_colors {
        pack_colors(simd, rows);
    }
    chunk.is_projective = true;

    let addresses = [VaryingAddresses::of_one_vertex((first_vector * LANES) as u32); LANES];
    let bounds = Bounds { start: rect.start.convert::<i32>().splat(simd), end: rect.end.convert::<i32>().splat(simd) };
    let pushed = chunk.push(simd, &PrimitiveGroup::rects(splat(simd, depth), splat(simd, 1.0), bounds, &addresses), 1);
    let is_bitmap = state.fragment.rectangle.as_ref().is_some_and(|rectangle| rectangle.kind == PixelKind::Bitmap);
    if is_bitmap && let Some(index) = pushed.index(0) {
        chunk.trims.push(Trim::Bitmap);
        chunk.give_trims(index, chunk.trims.len() - 1);
    }
}
