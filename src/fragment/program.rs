//! Feeds a fragment program and collects what it writes.

use super::color::FloatColor;
use super::interpolate::{Barycentrics, for_each_stamp};
use super::stamp::{Stamp, sample_offset};
use super::tile_draw::TileDraw;
use crate::shader::bound::{BoundShader, WorkingMemory};
use crate::shader::interface::{Input, Output, varying};
use crate::simd::*;
use crate::tiling::MULTISAMPLES;

/// A thread's rows for a fragment program's values in one batch.
#[derive(Default)]
pub struct ShaderRows {
    working_memory: WorkingMemory,
    inputs: Vec<Row>,
    outputs: Vec<Row>,
    /// For a colour that `outputs` does not hold as four consecutive rows, and for those of a pixel rectangle.
    spare: Option<Box<[Row; 4]>>,
    /// The draw buffer whose colour `spare` holds.
    gathered: Option<usize>,
    centroid_weights: Option<Box<Barycentrics>>,
}

impl ShaderRows {
    /// Runs the program, takes the lanes that it discards from the stamps, and sets `depths` if it writes them.
    #[inline(always)]
    pub fn run<S: Simd>(
        &mut self,
        simd: S,
        draw: &TileDraw,
        shader: &BoundShader,
        stamps: &mut [Stamp],
        weights: &mut Barycentrics,
        depths: &mut Row,
    ) {
        first_rows(&mut self.inputs, shader.inputs().len());
        kernel!(simd, self.fill_inputs(simd, draw, shader.inputs(), stamps, weights));
        let mut alive = [0; BATCH];
        for (alive, stamp) in alive.iter_mut().zip(&*stamps) {
            *alive = stamp.lanes();
        }
        let inputs = &self.inputs[..shader.inputs().len()];
        let outputs = first_rows(&mut self.outputs, shader.outputs().len());
        shader.run(&mut self.working_memory, inputs, outputs, &mut alive[..stamps.len()]);
        for (alive, stamp) in alive.into_iter().zip(&mut *stamps) {
            stamp.keep_lanes(alive);
        }
        if let Some(row) = shader.outputs().iter().position(|&output| output == Output::FragDepth) {
            *depths = outputs[row];
        }
        self.gathered = None;
    }

    /// The colours that the program gave a draw buffer. Components that it left out are (0, 0, 0, 1).
    pub fn colors(&mut self, shader: &BoundShader, draw_buffer: usize, stamps: usize) -> &mut [Row; 4] {
        let mut rows = [None; 4];
        let mut source = draw_buffer;
        for (row, output) in shader.outputs().iter().enumerate() {
            match *output {
                Output::FragColor(component) => {
                    rows[usize::from(component)] = Some(row);
                    source = 0;
                }
                Output::FragData { buffer, component } if usize::from(buffer) == draw_buffer => {
                    rows[usize::from(component)] = Some(row);
                }
                _ => {}
            }
        }
        if let Some(first) = rows[0]
            && (1..4).all(|component| rows[component] == Some(first + component))
        {
            return self.outputs[first..].first_chunk_mut().expect("the rows were just found");
        }
        let spare = self.spare.get_or_insert_with(bytemuck::zeroed_box);
        if self.gathered != Some(source) {
            self.gathered = Some(source);
            for ((gathered, row), default) in spare.iter_mut().zip(rows).zip([0.0, 0.0, 0.0, 1.0]) {
                match row {
                    Some(row) => gathered[..stamps].copy_from_slice(&self.outputs[row][..stamps]),
                    None => gathered[..stamps].fill(Lanes([default; LANES])),
                }
            }
        }
        spare
    }

    #[inline(always)]
    fn fill_inputs<S: Simd>(
        &mut self,
        simd: S,
        draw: &TileDraw,
        inputs: &[Input],
        stamps: &[Stamp],
        weights: &mut Barycentrics,
    ) {
        kernel!(simd, weights.find(simd, draw, stamps));
        let weights = &*weights;
        let mut centroid_weights = weights;
        let is_centroid = |input: &Input| matches!(input, Input::Varying { centroid: true, .. });
        if draw.state.is_multisampled && inputs.iter().any(is_centroid) {
            let own = self.centroid_weights.get_or_insert_with(bytemuck::zeroed_box);
            for (index, stamp) in stamps.iter().enumerate() {
                own.set_linear_terms(index, draw.primitive(stamp), centroids(draw.offsets(simd, stamp), stamp));
            }
            own.divide(simd, stamps.len());
            centroid_weights = own;
        }
        // The pixels of a rectangle stand in for the primary colour.
        let mut pixel_colors: &[Row] = &[];
        if let Some(rectangle) = &draw.state.rectangle
            && rectangle.has_colors()
        {
            let colors = self.spare.get_or_insert_with(bytemuck::zeroed_box);
            kernel!(simd, rectangle.fill_colors::<S, FloatColor<S>>(simd, draw.corner, stamps, colors));
            pixel_colors = &colors[..];
        }

        let mut next = 0;
        while let Some(&input) = inputs.get(next) {
            let rows = &mut self.inputs[next..];
            let mut filled = 1;
            if let Input::Varying { slot, centroid } = input {
                let slot = usize::from(slot);
                if let Some(component) = pixel_colors.get(slot - varying::COLOR) {
                    rows[0] = *component;
                } else {
                    filled = consecutive_varyings(&inputs[next..]);
                    let weights = if centroid { centroid_weights } else { weights };
                    match filled {
                        1 => kernel!(simd, fill_varyings::<S, 1>(simd, draw, slot, stamps, weights, rows)),
                        2 => kernel!(simd, fill_varyings::<S, 2>(simd, draw, slot, stamps, weights, rows)),
                        3 => kernel!(simd, fill_varyings::<S, 3>(simd, draw, slot, stamps, weights, rows)),
                        _ => kernel!(simd, fill_varyings::<S, 4>(simd, draw, slot, stamps, weights, rows)),
                    }
                }
            } else {
                for (index, (stamp, out)) in stamps.iter().zip(&mut rows[0]).enumerate() {
                    *out = built_in(simd, draw, input, stamp, weights.get(simd, index)).into();
                }
            }
            next += filled;
        }
    }
}

/// How many of the first inputs, up to four, are varyings that can share the work for each primitive: in consecutive
/// slots, interpolated alike, and all colours or none.
#[inline(always)]
fn consecutive_varyings(inputs: &[Input]) -> usize {
    let Input::Varying { slot: first, centroid } = inputs[0] else { return 0 };
    let follows = |&step: &u8| {
        let slot = first + step;
        inputs.get(usize::from(step)) == Some(&Input::Varying { slot, centroid }) && usize::from(slot) != varying::BACK
    };
    1 + (1..4).take_while(follows).count()
}

#[inline(always)]
fn fill_varyings<S: Simd, const N: usize>(
    simd: S,
    draw: &TileDraw,
    slot: usize,
    stamps: &[Stamp],
    weights: &Barycentrics,
    rows: &mut [Row],
) {
    let varyings = draw.varyings;
    let stored_row = draw.state.layout.row(slot);
    let rows = &mut rows[..N];
    for_each_stamp!(
        draw,
        stamps,
        |primitive| {
            let addresses = &primitive.addresses;
            let vertices = if slot < varying::BACK { &addresses.colors } else { &addresses.vertices };
            let interpolants = varyings.interpolants::<N>(vertices, stored_row);
        },
        |index, _stamp| {
            let weights = weights.get(simd, index);
            for component in 0..N {
                rows[component][index] = interpolants[component].at(weights).into();
            }
        }
    );
}

#[inline(always)]
fn built_in<S: Simd>(simd: S, draw: &TileDraw, input: Input, stamp: &Stamp, weights: [f32x8<S>; 2]) -> f32x8<S> {
    let primitive = draw.primitive(stamp);
    match input {
        Input::FragCoord(0) => stamp.centres(simd).x + f32::from(draw.corner.x),
        Input::FragCoord(1) => stamp.centres(simd).y + f32::from(draw.corner.y),
        Input::FragCoord(2) => primitive.depth.at(draw.offsets(simd, stamp)),
        Input::FragCoord(_) => primitive.inverse_w.at(draw.offsets(simd, stamp)),
        Input::FrontFacing => splat(simd, f32::from(primitive.addresses.side == 0)),
        // A point's weights run from -1/2 to 1/2 across it.
        Input::PointCoord(0) => weights[0] + 0.5,
        Input::PointCoord(_) => weights[1] + 0.5,
        _ => splat(simd, 0.0),
    }
}

/// The centre of each pixel that is covered whole or not at all, and a covered sample of each other one.
#[inline(always)]
fn centroids<S: Simd>(centres: Xy<f32x8<S>>, stamp: &Stamp) -> Xy<f32x8<S>> {
    let covered: [_; MULTISAMPLES] = each!(sample in 4 => stamp.sample_bits(centres.x.simd, sample).simd_lt(0));
    let is_whole = covered[0] & covered[1] & covered[2] & covered[3];
    let mut positions = centres;
    for (sample, is_covered) in covered.into_iter().enumerate() {
        positions = Xy::select(is_covered & !is_whole, centres + sample_offset(sample), positions);
    }
    positions
}
