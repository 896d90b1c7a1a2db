//! Turns a job into a chunk.

use super::emit::{EmitMemory, Emitter};
use super::eye::EyeSpace;
use super::fetch::Attributes;
use super::fixed;
use super::job::{Draw, DrawKind, Job};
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
use crate::raster::chunk::Chunk;
use crate::raster::group::{Bounds, PrimitiveGroup};
use crate::raster::rect::Rect;
use crate::raster::shape::Trim;
use crate::shader::stage_kind::ShaderStage;
use crate::simd::*;

/// What a thread keeps from one draw to the next.
#[derive(Default)]
pub struct GeometryMemory {
    attributes: Attributes,
    eye: EyeSpace,
    shader_rows: ShaderRows,
    vertices: ShadedVertices,
    /// The blocks of varyings that clipping and points add to a draw's.
    made_blocks: Vec<u32>,
    emit: EmitMemory,
}

impl GeometryMemory {
    pub fn process(&mut self, job: &Job, chunk: &mut Chunk, reports: &mut Reports) {
        float_mode::rendering(&mut || {
            for draw in job.draws() {
                let state = draw.state;
                chunk.use_state(&state.fragment, state.shaders[ShaderStage::Fragment].as_ref());
                match draw.kind {
                    DrawKind::Vertices if draw.vertices == 0 => {}
                    DrawKind::Vertices => dispatch!(simd => self.process_vertices(simd, &draw, chunk, reports)),
                    DrawKind::Pixels { rect, depth } => {
                        let values = draw.constants.as_flattened();
                        dispatch!(simd => push_pixel_rectangle(simd, state, rect, depth, values, chunk));
                    }
                }
            }
            chunk.bin();
        });
    }

    #[inline(always)]
    fn process_vertices<S: Simd>(&mut self, simd: S, draw: &Draw, chunk: &mut Chunk, reports: &mut Reports) {
        let Self { attributes, eye, shader_rows, vertices, made_blocks, emit } = self;
        let state = draw.state;
        let shader = state.vertex_shader();
        vertices.start(draw);
        if shader.is_none_or(|shader| shader.is_position_invariant()) {
            kernel!(simd, fixed::positions(simd, draw, vertices));
        }
        // Fixed function knows its positions before anything else, so a draw that is out of view ends here.
        if shader.is_none() && !kernel!(simd, vertices.project(simd, state)) {
            return;
        }

        let mut varyings = VertexVaryings::allocate(draw, chunk, made_blocks);
        attributes.start(simd, draw);
        for first in (0..vertices.blocks()).step_by(BATCH) {
            let blocks = first..vertices.blocks().min(first + BATCH);
            kernel!(simd, attributes.fetch(simd, draw, blocks.clone()));
            if state.primitive.has_unfilled_faces() {
                vertices.note_edge_flags(simd, attributes, blocks.clone());
            }
            match shader {
                Some(shader) => {
                    kernel!(simd, shader_rows.run(simd, shader, draw, blocks, attributes, vertices, &mut varyings));
                }
                None => fixed::varyings(simd, draw, blocks, attributes, eye, vertices, &mut varyings),
            }
        }
        if shader.is_some() && !kernel!(simd, vertices.project(simd, state)) {
            return;
        }

        let stream = PrimitiveStream { runs: draw.runs, indices: draw.indices };
        stream.emit(simd, Emitter::new(&state.primitive, vertices, varyings, reports, emit));
    }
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

    let vertices = [(first_vector * LANES) as u32; 3];
    let addresses = [VaryingAddresses::new(vertices, vertices, false); LANES];
    let bounds = Bounds { start: rect.start.convert::<i32>().splat(simd), end: rect.end.convert::<i32>().splat(simd) };
    let pushed = chunk.push(simd, &PrimitiveGroup::rects(splat(simd, depth), splat(simd, 1.0), bounds, &addresses), 1);
    let is_bitmap = state.fragment.rectangle.as_ref().is_some_and(|rectangle| rectangle.kind == PixelKind::Bitmap);
    if is_bitmap && let Some(index) = pushed.index(0) {
        chunk.trims.push(Trim::Bitmap);
        chunk.give_trims(index, chunk.trims.len() - 1);
    }
}
