//! Feeds a fragment program and collects what it writes.

use super::Common;
use super::color::Wide;
use super::face::{SAMPLE_OFFSETS, Stamp};
use super::interpolate::{Weights, find_weights, for_each_face, load_weights, weights_at};
use crate::shader::interface::{Input, Output, varying};
use crate::shader::stage::{Registers, Stage};
use crate::simd::*;

#[derive(Default)]
pub struct Scratch {
    registers: Registers,
    inputs: Vec<Row>,
    outputs: Vec<Row>,
    /// For a colour that `outputs` does not hold as four consecutive rows, and for those of a pixel rectangle.
    spare: Option<Box<[Row; 4]>>,
    /// The draw buffer whose colour `spare` holds.
    gathered: Option<usize>,
    centroid_weights: Option<Box<Weights>>,
}

impl Scratch {
    /// The colours that the program gave a draw buffer. Components that it left out are (0, 0, 0, 1).
    pub fn color(&mut self, stage: &Stage, draw_buffer: usize, count: usize) -> &mut [Row; 4] {
        let mut rows = [None; 4];
        let mut source = draw_buffer;
        for (row, output) in stage.outputs().iter().enumerate() {
            match *output {
                Output::FragColor(component) => (rows[usize::from(component)], source) = (Some(row), 0),
                Output::FragData { buffer, component } if usize::from(buffer) == draw_buffer => {
                    rows[usize::from(component)] = Some(row);
                }
                _ => {}
            }
        }
        if let Some(first) = rows[0].filter(|&first| (1..4).all(|i| rows[i] == Some(first + i))) {
            return self.outputs[first..].first_chunk_mut().expect("the rows were just found");
        }
        let spare = self.spare.get_or_insert_with(bytemuck::zeroed_box);
        if self.gathered.replace(source) != Some(source) {
            for (component, gathered) in spare.iter_mut().enumerate() {
                match rows[component] {
                    Some(row) => gathered[..count].copy_from_slice(&self.outputs[row][..count]),
                    None => gathered[..count].fill(Lanes([f32::from(component == 3); LANES])),
                }
            }
        }
        spare
    }
}

#[inline(always)]
pub fn shade<S: Simd>(
    simd: S,
    common: &Common,
    stage: &Stage,
    stamps: &mut [Stamp],
    weights: &mut Weights,
    scratch: &mut Scratch,
    depths: &mut Row,
) {
    first_rows(&mut scratch.inputs, stage.inputs().len());
    outline!(simd, fill_inputs(simd, common, stage, stamps, weights, scratch));
    let mut alive = [0; BATCH];
    for (alive, stamp) in alive.iter_mut().zip(&*stamps) {
        *alive = stamp.lanes();
    }
    let Scratch { registers, inputs, outputs, .. } = scratch;
    let (inputs, outputs) = (&inputs[..stage.inputs().len()], first_rows(outputs, stage.outputs().len()));
    stage.run(registers, inputs, outputs, &mut alive[..stamps.len()]);
    for (alive, stamp) in alive.into_iter().zip(&mut *stamps) {
        stamp.keep_lanes(alive);
    }
    if let Some(row) = stage.outputs().iter().position(|&output| output == Output::FragDepth) {
        *depths = outputs[row];
    }
    scratch.gathered = None;
}

#[inline(always)]
fn fill_inputs<S: Simd>(
    simd: S,
    common: &Common,
    stage: &Stage,
    stamps: &[Stamp],
    weights: &mut Weights,
    scratch: &mut Scratch,
) {
    let pipeline = common.pipeline;
    outline!(simd, find_weights(simd, common, stamps, weights));
    let is_centroid = |input: &Input| matches!(input, Input::Varying { centroid: true, .. });
    let mut centroid_weights = &*weights;
    if pipeline.is_multisampled && stage.inputs().iter().any(is_centroid) {
        let kept = scratch.centroid_weights.get_or_insert_with(bytemuck::zeroed_box);
        for (stamp, kept) in stamps.iter().zip(&mut kept.stamps) {
            *kept = weights_at(common.face(stamp), centroids(common.offsets(simd, stamp), stamp));
        }
        centroid_weights = kept;
    }
    let mut pixel_colors = None;
    if let Some(rectangle) = pipeline.rectangle.as_ref().filter(|rectangle| rectangle.has_colors()) {
        let colors = scratch.spare.get_or_insert_with(bytemuck::zeroed_box);
        outline!(simd, rectangle.fill_colors::<S, Wide<S>>(simd, common, stamps, colors));
        pixel_colors = Some(&**colors);
    }
    let mut next = 0;
    while let Some(&input) = stage.inputs().get(next) {
        let rows = &mut scratch.inputs[next..];
        next += match input {
            Input::Varying { slot, .. }
                if let Some(colors) =
                    pixel_colors.and_then(|colors| colors.get(usize::from(slot) - varying::COLOR)) =>
            {
                rows[0] = *colors;
                1
            }
            Input::Varying { slot, centroid } => {
                // Consecutive varyings share the work for each face, up to a vector's four.
                let follows = |step: u8| {
                    stage.inputs().get(next + usize::from(step))
                        == Some(&Input::Varying { slot: slot + step, centroid })
                };
                let (slot, weights) = (usize::from(slot), if centroid { centroid_weights } else { &*weights });
                let count =
                    (1..4).take_while(|&step| follows(step) && slot + usize::from(step) != varying::BACK).count() + 1;
                match count {
                    1 => outline!(simd, fill_varyings::<S, 1>(simd, common, slot, stamps, weights, rows)),
                    2 => outline!(simd, fill_varyings::<S, 2>(simd, common, slot, stamps, weights, rows)),
                    3 => outline!(simd, fill_varyings::<S, 3>(simd, common, slot, stamps, weights, rows)),
                    _ => outline!(simd, fill_varyings::<S, 4>(simd, common, slot, stamps, weights, rows)),
                }
                count
            }
            _ => {
                for ((stamp, weights), out) in stamps.iter().zip(&weights.stamps).zip(&mut rows[0]) {
                    *out = built_in(simd, common, input, stamp, weights).into();
                }
                1
            }
        };
    }
}

#[inline(always)]
fn fill_varyings<S: Simd, const N: usize>(
    simd: S,
    common: &Common,
    slot: usize,
    stamps: &[Stamp],
    weights: &Weights,
    rows: &mut [Row],
) {
    let (varyings, stored_row, rows) = (common.varyings, common.pipeline.layout.row(slot), &mut rows[..N]);
    for_each_face!(
        common,
        stamps,
        |face| {
            let interpolants = varyings.interpolants::<N>(
                if slot < varying::BACK { &face.sources.colors } else { &face.sources.vertices },
                stored_row,
            );
        },
        |index, _stamp| {
            let weights = load_weights(simd, &weights.stamps[index]);
            for component in 0..N {
                rows[component][index] = interpolants[component].at(weights).into();
            }
        }
    );
}

#[inline(always)]
fn built_in<S: Simd>(simd: S, common: &Common, input: Input, stamp: &Stamp, weights: &[Lanes; 2]) -> f32x8<S> {
    let face = common.face(stamp);
    match input {
        Input::FragCoord(0) => stamp.centres(simd)[0] + f32::from(common.corner[0]),
        Input::FragCoord(1) => stamp.centres(simd)[1] + f32::from(common.corner[1]),
        Input::FragCoord(2) => face.depth.at(common.offsets(simd, stamp)),
        Input::FragCoord(_) => face.inverse_w.at(common.offsets(simd, stamp)),
        Input::FrontFacing => splat(simd, f32::from(face.sources.side == 0)),
        // A point's weights run from -1/2 to 1/2 across it.
        Input::PointCoord(component) => weights[usize::from(component) % 2].load(simd) + 0.5,
        Input::Attribute { .. } | Input::InstanceId | Input::Varying { .. } => splat(simd, 0.0),
    }
}

/// The centre of each pixel that is covered whole or not at all, and a covered sample of each other one.
#[inline(always)]
fn centroids<S: Simd>(centres: [f32x8<S>; 2], stamp: &Stamp) -> [f32x8<S>; 2] {
    let simd = centres[0].simd;
    let [a, b, c, d] = each!(sample in 4 => stamp.sample(simd, sample));
    let mut positions = centres;
    for (covered, offset) in [a, b, c, d].into_iter().zip(SAMPLE_OFFSETS) {
        let moves = covered & !(a & b & c & d);
        positions = each!(i in [0, 1] => moves.select(centres[i] + offset[i] as f32 / 8.0, positions[i]));
    }
    positions
}
