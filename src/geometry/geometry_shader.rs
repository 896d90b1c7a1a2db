//! Runs a geometry shader, and makes streams of what it emits (OpenGL 3.3, section 2.12).
//!
//! The shader takes a primitive in each lane, and leaves its vertices in rows of output: first the words of every
//! lane's first vertex, then those of the second, and so on. So the nth vertices of one vector's eight primitives
//! already are a *block*, and need only be copied. The strips name them by index, and pass over the lanes that have
//! emitted fewer.
//!
//! ```text
//!                  lane 0  lane 1  lane 2 ..
//! block 0: vertex 0   0       1       2          the strip of lane 1: 1, 9, 17
//! block 1: vertex 1   8       9      10
//! block 2: vertex 2  16      17      18
//! ```
//!
//! A batch can emit far more than a job holds, so it is passed on in *parts* of at most a job's size.

use super::assembly::{self, IndexedRun, Run};
use super::job::{CAPACITY, Draw};
use super::outputs::StageOutputs;
use super::program::ShaderRows;
use super::settings::Mode;
use super::stream::PrimitiveStream;
use super::words::VertexWords;
use crate::shader::bound::BoundShader;
use crate::shader::interface::{GeometryLayout, Input, Output};
use crate::simd::*;
use std::ops::Range;

/// The most primitives that the shader takes at a time.
pub const BATCH_PRIMITIVES: usize = BATCH * LANES;

/// One primitive for the shader.
#[derive(Clone, Copy)]
struct InputVertices {
    vertices: [u16; 6],
    primitive_id: u32,
}

/// Where a block of emitted vertices lies in the shader's output.
#[derive(Clone, Copy)]
struct EmittedBlock {
    vector: usize,
    vertex: usize,
}

/// One emitted point, line or triangle.
struct LayeredPrimitive {
    layer: usize,
    vertices: [u16; 3],
}

/// What a thread keeps from one draw to the next.
#[derive(Default)]
pub struct GeometryStage {
    /// The outputs of the vertex shader.
    vertex_words: VertexWords,
    primitives: Vec<InputVertices>,
    rows: ShaderRows,
    /// How many primitives the present batch has, and the first vector that is in no part yet.
    batch_length: usize,
    next_vector: usize,

    // The present part.
    blocks: Vec<EmittedBlock>,
    strips: Vec<Run>,
    indices: Vec<u16>,
    /// Room for the words of a batch of its blocks.
    word_rows: Vec<Row>,
    by_layer: LayeredStream,
}

/// A part's primitives, each by itself, in a run for each layer.
#[derive(Default)]
struct LayeredStream {
    primitives: Vec<LayeredPrimitive>,
    runs: Vec<Run>,
    indices: Vec<u16>,
    layers: Vec<usize>,
}

impl GeometryStage {
    /// Assembles the primitives of a draw, and returns their number.
    pub fn start(&mut self, draw: &Draw, vertex_shader: &BoundShader) -> usize {
        self.vertex_words.start(draw.vertices.div_ceil(LANES), vertex_shader.outputs().len());
        self.primitives.clear();
        for &run in draw.runs {
            let indexed = IndexedRun { run, indices: draw.indices };
            let mut primitive_id = run.first_primitive;
            assembly::for_each_primitive(run, draw.state.primitive.first_vertex_provokes, true, |positions| {
                let mut vertices = [0; 6];
                for (vertex, position) in vertices.iter_mut().zip(positions) {
                    *vertex = indexed.vertex(position) as u16;
                }
                self.primitives.push(InputVertices { vertices, primitive_id });
                primitive_id = primitive_id.wrapping_add(1);
            });
        }
        self.primitives.len()
    }

    /// Keeps what the vertex shader wrote for a batch.
    #[inline(always)]
    pub fn keep_inputs(&mut self, outputs: &StageOutputs) {
        for block in outputs.blocks.clone() {
            for (vector, row) in self.vertex_words.of_block_mut(block).iter_mut().zip(outputs.rows) {
                *vector = row[block % BATCH];
            }
        }
    }

    /// Runs the shader on a batch of primitives.
    pub fn run(&mut self, shader: &BoundShader, vertex_shader: &BoundShader, batch: Range<usize>) {
        let primitives = &self.primitives[batch];
        let inputs = first_rows(&mut self.rows.inputs, shader.inputs().len());
        for (&input, row) in shader.inputs().iter().zip(&mut *inputs) {
            let lanes: &mut [f32] = bytemuck::cast_slice_mut(row);
            let Input::OfVertex { vertex, output } = input else {
                for (lane, primitive) in lanes.iter_mut().zip(primitives) {
                    *lane = f32::from_bits(primitive.primitive_id);
                }
                continue;
            };
            let Some(word) = vertex_shader.outputs().iter().position(|&name| name == output) else {
                lanes.fill(0.0);
                continue;
            };
            for (lane, primitive) in lanes.iter_mut().zip(primitives) {
                *lane = self.vertex_words.get(primitive.vertices[usize::from(vertex)].into(), word);
            }
        }

        let vectors = primitives.len().div_ceil(LANES);
        let mut alive = [u8::MAX; BATCH];
        alive[vectors - 1] >>= vectors * LANES - primitives.len();
        let outputs = first_rows(&mut self.rows.outputs, shader.outputs().len());
        shader.run(&mut self.rows.working_memory, inputs, outputs, &mut alive[..vectors]);
        self.batch_length = primitives.len();
        self.next_vector = 0;
    }

    /// Goes on to the next part of the batch's output. Returns its number of vertices, unless there is none.
    pub fn next_part(&mut self, layout: &GeometryLayout) -> Option<usize> {
        self.blocks.clear();
        self.strips.clear();
        self.indices.clear();
        while self.next_vector * LANES < self.batch_length {
            let vector = self.next_vector;
            let counts = self.emitted_counts(layout, vector);
            let most = counts.into_iter().max().unwrap_or(0);
            let first_block = self.blocks.len();
            if (first_block + most) * LANES > CAPACITY {
                break;
            }
            self.blocks.extend((0..most).map(|vertex| EmittedBlock { vector, vertex }));
            self.add_strips(layout, first_block, counts);
            self.next_vector += 1;
        }
        (!self.blocks.is_empty()).then_some(self.blocks.len() * LANES)
    }

    fn emitted_counts(&self, layout: &GeometryLayout, vector: usize) -> [usize; LANES] {
        let counts = self.rows.outputs[0][vector].0;
        let mut counts = counts.map(|count| (count.to_bits() as usize).min(layout.max_vertices));
        counts[(self.batch_length - vector * LANES).min(LANES)..].fill(0);
        counts
    }

    fn emitted_word(&self, layout: &GeometryLayout, block: usize, word: usize) -> &Lanes {
        let EmittedBlock { vector, vertex } = self.blocks[block];
        &self.rows.outputs[1 + vertex * layout.vertex_words.len() + word][vector]
    }

    /// Adds the strips of one vector's primitives, whose blocks start at `first_block`.
    fn add_strips(&mut self, layout: &GeometryLayout, first_block: usize, counts: [usize; LANES]) {
        let mode = Mode::from(layout.output);
        let marker = layout.vertex_words.iter().position(|&name| name == Output::StartsStrip);
        for (lane, count) in counts.into_iter().enumerate() {
            for block in first_block..first_block + count {
                let is_marked = |word| self.emitted_word(layout, block, word).0[lane].to_bits() != 0;
                let starts_strip = block == first_block || marker.is_some_and(is_marked);
                // All points can share a run.
                if self.strips.is_empty() || (starts_strip && mode != Mode::Points) {
                    self.strips.push(Run::whole(mode, self.indices.len(), 0));
                }
                self.indices.push((block * LANES + lane) as u16);
                self.strips.last_mut().expect("a strip was started").count += 1;
            }
        }
    }

    /// The words of a batch of the part's blocks.
    pub fn outputs<'a>(&'a mut self, layout: &'a GeometryLayout, blocks: Range<usize>) -> StageOutputs<'a> {
        let mut rows = std::mem::take(&mut self.word_rows);
        for (word, row) in first_rows(&mut rows, layout.vertex_words.len()).iter_mut().enumerate() {
            for (block, vector) in blocks.clone().zip(row) {
                *vector = *self.emitted_word(layout, block, word);
            }
        }
        self.word_rows = rows;
        StageOutputs { names: &layout.vertex_words, rows: &self.word_rows, blocks }
    }

    /// The part's primitives in the order in which they were emitted.
    pub fn stream(&self) -> PrimitiveStream<'_> {
        PrimitiveStream { runs: &self.strips, indices: &self.indices, layers: &[] }
    }

    /// The part's primitives, each for the layer that its provoking vertex names. A layer that the target lacks stands
    /// for the last one. The order matters only within a layer, so each layer's primitives come together.
    pub fn layered_stream(
        &mut self,
        layout: &GeometryLayout,
        last_layer: usize,
        first_provokes: bool,
    ) -> PrimitiveStream<'_> {
        let layer_word = layout.vertex_words.iter().position(|&name| name == Output::Layer);
        let Some(layer_word) = layer_word.filter(|_| last_layer != 0) else { return self.stream() };
        let kind = Mode::from(layout.output).kind();
        let provoking = if first_provokes { 0 } else { kind.vertices() - 1 };

        let mut primitives = std::mem::take(&mut self.by_layer.primitives);
        primitives.clear();
        self.stream().for_each_primitive(first_provokes, |vertices| {
            let vertex = usize::from(vertices[provoking]);
            let layer = self.emitted_word(layout, vertex / LANES, layer_word).0[vertex % LANES].to_bits();
            primitives.push(LayeredPrimitive { layer: last_layer.min(layer as usize), vertices });
        });
        primitives.sort_by_key(|primitive| primitive.layer);

        let LayeredStream { primitives: kept, runs, indices, layers } = &mut self.by_layer;
        *kept = primitives;
        runs.clear();
        indices.clear();
        layers.clear();
        for in_layer in kept.chunk_by(|a, b| a.layer == b.layer) {
            layers.push(in_layer[0].layer);
            runs.push(Run::whole(kind.separate_mode(), indices.len(), in_layer.len() * kind.vertices()));
            indices.extend(in_layer.iter().flat_map(|primitive| &primitive.vertices[..kind.vertices()]));
        }
        PrimitiveStream { runs, indices, layers }
    }
}
