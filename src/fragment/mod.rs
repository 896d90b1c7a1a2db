//! What happens to fragments: interpolation, texturing or a program, fog, the tests and blending.
//!
//! The unit of work is a stamp of 4x2 pixels. Each operation is a loop over a batch of stamps, which may come from
//! many primitives, so that the state is examined once a batch and small triangles cost no mispredicted branches.

mod alpha;
pub mod antialias;
pub mod backlog;
mod blend;
mod color;
pub mod combine;
mod comparison;
pub mod depth_stencil;
pub mod face;
mod fixed;
mod interpolate;
mod output;
pub mod pipeline;
pub mod planes;
mod primary;
mod program;
pub mod rectangle;
pub mod settings;
mod stencil;

use crate::simd::*;
use color::{Color, Narrow, Wide};
use face::{Face, Stamp};
pub use interpolate::Varyings;
use interpolate::Weights;
use pipeline::{Pipeline, Shading, TestOrder};
use planes::Planes;
pub use primary::pack_colors;

/// A thread's working memory for shading.
struct Scratch {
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

/// What a run of stamps has in common.
#[derive(Clone, Copy)]
pub struct Common<'a> {
    pub pipeline: &'a Pipeline,
    pub planes: &'a Planes<'a>,
    pub varyings: Varyings<'a>,
    /// What stamps refer to by index.
    pub faces: &'a [Face],
    /// The window coordinates of the tile's first pixel.
    pub corner: [u16; 2],
}

impl Common<'_> {
    #[inline(always)]
    pub fn face(&self, stamp: &Stamp) -> &Face {
        &self.faces[usize::from(stamp.face)]
    }

    /// From a face's origin to the corner of the tile. Like every offset, it is exact.
    #[inline(always)]
    fn to_corner<S: Simd>(self, simd: S, face: &Face) -> [f32x8<S>; 2] {
        each!(axis in [0, 1] => splat(simd, self.corner[axis].into()) - face.origin[axis])
    }

    /// The offset of each pixel's centre from the origin of the stamp's face.
    #[inline(always)]
    pub fn offsets<S: Simd>(&self, simd: S, stamp: &Stamp) -> [f32x8<S>; 2] {
        offsets_from(self.to_corner(simd, self.face(stamp)), stamp)
    }

    /// The window coordinates of a stamp's first pixel.
    #[inline(always)]
    pub fn pixel(&self, stamp: &Stamp) -> [usize; 2] {
        each!(axis in [0, 1] => usize::from(self.corner[axis]) + usize::from([stamp.x, stamp.y][axis]))
    }
}

#[inline(always)]
fn offsets_from<S: Simd>(to_corner: [f32x8<S>; 2], stamp: &Stamp) -> [f32x8<S>; 2] {
    each!(axis in [0, 1] => stamp.centres(to_corner[0].simd)[axis] + to_corner[axis])
}

/// Shades and writes stamps, in order.
#[inline(always)]
fn shade<S: Simd>(simd: S, common: &Common, stamps: &mut [Stamp], scratch: &mut Scratch) {
    let Common { pipeline, planes, .. } = common;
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
    pipeline.count_samples(stamps);
}

/// Runs the operations that need a fragment's colour and may still remove it.
#[inline(always)]
fn finish<S: Simd, C: Color<S>>(simd: S, common: &Common, stamps: &mut [Stamp], colors: &mut C::Row, depths: &mut Row) {
    let pipeline = common.pipeline;
    if pipeline.alpha.is_needed() {
        outline!(simd, alpha::apply::<S, C>(simd, common, stamps, colors));
    }
    if pipeline.test_order != TestOrder::Early {
        if let Some(rectangle) = &pipeline.rectangle {
            outline!(simd, rectangle.fill_depths(simd, common, stamps, depths));
        }
        depth_stencil::test_late(simd, common, stamps, pipeline.replaces_depth.then_some(depths));
    }
}
