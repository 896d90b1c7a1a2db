//! What happens to fragments: interpolation, texturing or a program, fog, the tests and blending.
//!
//! The unit of work is a stamp of 4x2 pixels. Each operation is a loop over a batch of stamps, which may come from
//! many primitives, so that the state is examined once a batch and small triangles cost no mispredicted branches.

mod alpha;
mod blend;
mod color;
pub mod combine;
mod depth_stencil;
pub mod face;
mod fixed;
mod interpolate;
mod output;
pub mod pipeline;
pub mod planes;
mod program;
pub mod rectangle;
pub mod settings;

use crate::simd::*;
use color::{Color, Narrow, Wide};
use face::Stamp;
pub use interpolate::Varyings;
use interpolate::Weights;
use pipeline::{Pipeline, Shading, TestOrder};
use planes::Planes;
use std::sync::atomic::Ordering;

/// A thread's working memory for fragments.
pub struct Scratch {
    weights: Box<Weights>,
    coords: Box<[Row; 3]>,
    narrow: Box<fixed::Buffers<Row<u32>>>,
    wide: Option<Box<fixed::Buffers<[Row; 4]>>>,
    program: program::Scratch,
    /// The depths of fragments that do not take them from their primitive.
    depths: Box<Row>,
}

impl Default for Scratch {
    fn default() -> Self {
        use bytemuck::zeroed_box;
        let program = program::Scratch::default();
        Self {
            weights: zeroed_box(),
            coords: zeroed_box(),
            narrow: zeroed_box(),
            wide: None,
            program,
            depths: zeroed_box(),
        }
    }
}

/// The stamps that one call of [`draw`] gets have all this in common.
#[derive(Clone, Copy)]
pub struct Common<'a> {
    pub pipeline: &'a Pipeline,
    pub planes: &'a Planes<'a>,
    pub varyings: Varyings<'a>,
}

/// Tests, shades and writes stamps, in order.
#[inline(always)]
pub fn draw<S: Simd>(simd: S, common: Common, mut stamps: &mut [Stamp], scratch: &mut Scratch) {
    let Common { pipeline, planes, .. } = common;
    if pipeline.test_order != TestOrder::Late && (pipeline.depth.is_some() || pipeline.stencil.is_some()) {
        let kept = depth_stencil::test_early(simd, pipeline, planes, stamps);
        stamps = &mut stamps[..kept];
    }
    for batch in stamps.chunks_mut(BATCH) {
        match &pipeline.shading {
            Shading::None => {}
            Shading::Fixed(state) if state.is_narrow => {
                let Scratch { weights, coords, narrow, depths, .. } = scratch;
                fixed::shade::<S, Narrow<S>>(simd, common, state, batch, weights, coords, narrow);
                finish::<S, Narrow<S>>(simd, common, batch, &mut narrow.result, depths);
                for buffer in 0..planes.colors.len() {
                    output::write_narrow(simd, common, buffer, batch, &narrow.result);
                }
            }
            Shading::Fixed(state) => {
                let Scratch { weights, coords, wide, narrow, depths, .. } = scratch;
                let wide = wide.get_or_insert_with(bytemuck::zeroed_box);
                fixed::shade::<S, Wide<S>>(simd, common, state, batch, weights, coords, wide);
                finish::<S, Wide<S>>(simd, common, batch, &mut wide.result, depths);
                for buffer in 0..planes.colors.len() {
                    output::write_wide(simd, common, buffer, batch, &wide.result, &mut narrow.result);
                }
            }
            Shading::Program(stage) => {
                let Scratch { weights, narrow, program, depths, .. } = scratch;
                program::shade(simd, common, stage, batch, weights, program, depths);
                finish::<S, Wide<S>>(simd, common, batch, program.color(stage, 0, batch.len()), depths);
                for (buffer, color) in planes.colors.iter().enumerate() {
                    let colors = program.color(stage, color.draw_buffer, batch.len());
                    output::write_wide(simd, common, buffer, batch, colors, &mut narrow.result);
                }
            }
        }
    }
    if let Some(counter) = &pipeline.samples_passed {
        counter.fetch_add(stamps.iter().map(|stamp| u64::from(stamp.mask.count_ones())).sum(), Ordering::Relaxed);
    }
}

/// Runs the operations that need a fragment's colour and may still remove it.
#[inline(always)]
fn finish<S: Simd, C: Color<S>>(simd: S, common: Common, stamps: &mut [Stamp], colors: &mut C::Row, depths: &mut Row) {
    let Common { pipeline, planes, .. } = common;
    if pipeline.alpha.is_needed() {
        outline!(simd, alpha::apply::<S, C>(simd, common, stamps, colors));
    }
    if pipeline.test_order != TestOrder::Early {
        if let Some(rectangle) = &pipeline.rectangle {
            rectangle.fill_depths(stamps, depths);
        }
        depth_stencil::test_late(simd, pipeline, planes, stamps, pipeline.replaces_depth.then_some(depths));
    }
}
