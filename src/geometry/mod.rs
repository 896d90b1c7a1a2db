//! From vertices to primitives in window coordinates: fetch, transform, lighting, assembly and clipping.
//!
//! The context fills a [`job::Job`] with draws. Any thread can turn a job into a [`Chunk`], and the [`queue::Queue`]
//! keeps the chunks in order for the rasterizer.

pub mod assembly;
mod clip;
pub mod clip_plane;
mod cut;
mod distances;
mod emit;
mod fetch;
mod fixed;
pub mod job;
pub mod lighting;
mod outline;
mod program;
pub mod queue;
pub mod report;
pub mod settings;
pub mod state;
mod triangles;
mod vertices;

use crate::fragment::face::Sources;
use crate::fragment::pack_colors;
use crate::raster::chunk::Chunk;
use crate::raster::group::Group;
use crate::raster::primitive::{Area, Trim};
use crate::simd::*;
use emit::Emitter;
use job::{DrawView, Job, Shape};
use report::Reports;
use state::DrawState;
use vertices::VaryingBlocks;

/// A thread's working memory for geometry.
#[derive(Default)]
pub struct Scratch {
    attributes: fetch::Attributes,
    vertices: vertices::Vertices,
    fixed: fixed::Scratch,
    program: program::Scratch,
    emit: emit::Scratch,
}

fn process(job: &Job, scratch: &mut Scratch, chunk: &mut Chunk, reports: &mut Reports) {
    crate::float_mode::rendering(&mut || {
        for draw in job.draws() {
            chunk.use_pipeline(&draw.state.pipeline);
            match draw.shape {
                Shape::Vertices if draw.vertices == 0 => {}
                Shape::Vertices => dispatch!(simd => process_vertices(simd, &draw, scratch, chunk, reports)),
                Shape::Rectangle { area, depth } => {
                    dispatch!(simd => push_rectangle(simd, draw.state, area, depth, draw.constants.as_flattened(), chunk))
                }
            }
        }
        chunk.bin();
    });
}

#[inline(always)]
fn process_vertices<S: Simd>(
    simd: S,
    draw: &DrawView,
    scratch: &mut Scratch,
    chunk: &mut Chunk,
    reports: &mut Reports,
) {
    let Scratch { attributes, vertices, fixed, program, emit } = scratch;
    let stage = draw.state.vertex.program.as_deref();
    vertices.start(draw);
    if stage.is_none_or(|stage| stage.is_position_invariant()) {
        outline!(simd, fixed::positions(simd, draw, vertices));
        if stage.is_none() && !outline!(simd, vertices.project(simd, draw.state)) {
            return;
        }
    }
    let mut varyings = VaryingBlocks::allocate(draw, chunk);
    attributes.start(simd, draw);
    for first in (0..vertices.blocks()).step_by(BATCH) {
        let blocks = first..vertices.blocks().min(first + BATCH);
        outline!(simd, attributes.fetch(simd, draw, blocks.clone()));
        vertices.note_edge_flags(simd, draw.state, attributes, blocks.clone());
        match stage {
            Some(stage) => {
                outline!(simd, program::run(simd, stage, draw, blocks, attributes, program, vertices, &mut varyings))
            }
            None => fixed::varyings(simd, draw, blocks, attributes, fixed, vertices, &mut varyings),
        }
    }
    let addresses = varyings.addresses;
    if stage.is_none() || outline!(simd, vertices.project(simd, draw.state)) {
        Emitter::new(draw.state, vertices, addresses, chunk, reports, emit).runs(simd, draw);
    }
}

/// Adds the primitive of a pixel rectangle. `values` has a number for each slot of the varyings.
#[inline(always)]
fn push_rectangle<S: Simd>(simd: S, state: &DrawState, area: Area, depth: f32, values: &[f32], chunk: &mut Chunk) {
    let layout = state.pipeline.layout;
    let first = chunk.allocate(layout.rows());
    for (vector, slot) in chunk.vectors_mut()[first..].iter_mut().zip(layout.slots()) {
        vector.0[0] = values.get(slot).copied().unwrap_or(0.0);
    }
    chunk.is_projective = true;
    if state.pipeline.packs_colors {
        pack_colors(simd, &mut chunk.vectors_mut()[first..]);
    }
    let addresses = [(first * LANES) as u32; 3];
    let sources = [Sources::new(addresses, addresses, false); LANES];
    let bounds =
        each!(side in [0, 1] => each!(i in [0, 1] => i32x8::splat(simd, [area.start, area.end][side][i].into())));
    let pushed = chunk.push(simd, &Group::boxes([splat(simd, depth), splat(simd, 1.0)], bounds, &sources), 1);
    if let Some(index) = pushed.index(0)
        && state.pipeline.rectangle.as_ref().is_some_and(|rectangle| rectangle.is_bitmap())
    {
        chunk.trims.push(Trim::Bitmap);
        chunk.give_trims(index, chunk.trims.len() - 1);
    }
}
