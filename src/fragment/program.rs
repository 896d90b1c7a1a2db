//! Feeds a fragment program and collects what it writes.

use super::color::FloatColor;
use super::inputs::{InputSources, find_centroids};
use super::interpolate::Barycentrics;
use super::stamp::Stamp;
use super::tile_draw::TileDraw;
use crate::shader::bound::{BoundShader, WorkingMemory};
use crate::shader::interface::{Input, Output};
use crate::simd::*;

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
    second_colors: Option<Box<[Row; 4]>>,
    centroids: Option<Box<Barycentrics>>,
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

    /// Takes out the colours that the program gave as the second source of blending. [`Self::keep`] takes the memory
    /// back.
    pub fn take_second_colors(&mut self, shader: &BoundShader, stamps: usize) -> Box<[Row; 4]> {
        let position = |wanted| shader.outputs().iter().position(|&output| output == wanted);
        let rows = each!(component in 4 => position(Output::SecondFragData(component as u8)));
        let mut colors = self.second_colors.take().unwrap_or_else(bytemuck::zeroed_box);
        gather(&self.outputs, rows, stamps, &mut colors);
        colors
    }

    pub fn keep(&mut self, second_colors: Box<[Row; 4]>) {
        self.second_colors = Some(second_colors);
    }

    /// The colours that the program gave a draw buffer.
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
            gather(&self.outputs, rows, stamps, spare);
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
        let centres = &*weights;
        let mut sources = InputSources { draw, stamps, centres, centroids: centres, pixel_colors: &[] };
        let is_centroid = |input: &Input| matches!(input, Input::Varying { centroid: true, .. });
        if draw.state.is_multisampled && inputs.iter().any(is_centroid) {
            let centroids = self.centroids.get_or_insert_with(bytemuck::zeroed_box);
            kernel!(simd, find_centroids(simd, draw, stamps, centroids));
            sources.centroids = centroids;
        }
        if let Some(rectangle) = &draw.state.rectangle
            && rectangle.has_colors()
        {
            let colors = self.spare.get_or_insert_with(bytemuck::zeroed_box);
            kernel!(simd, rectangle.fill_colors::<S, FloatColor<S>>(simd, draw.corner, stamps, colors));
            sources.pixel_colors = &colors[..];
        }
        sources.fill(simd, inputs, &mut self.inputs);
    }
}

/// Copies the output `rows` of a colour's components. Those that a program leaves out are (0, 0, 0, 1).
fn gather(outputs: &[Row], rows: [Option<usize>; 4], stamps: usize, colors: &mut [Row; 4]) {
    for ((gathered, row), default) in colors.iter_mut().zip(rows).zip([0.0, 0.0, 0.0, 1.0]) {
        match row {
            Some(row) => gathered[..stamps].copy_from_slice(&outputs[row][..stamps]),
            None => gathered[..stamps].fill(Lanes([default; LANES])),
        }
    }
}
