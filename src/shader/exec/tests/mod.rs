//! Compiled programs against a plain reading of the IR and against mathematics, and the JIT against the interpreter.

mod arithmetic;
mod control;
mod differential;
mod generator;
mod integers;
mod reference;
mod storage;

use super::{Shader, WorkingMemory};
use crate::shader::interface::{Input, Output};
use crate::shader::ir::{Builder, Value};
use crate::simd::{BATCH, LANES, Lanes, Row};
use std::array::from_fn;

const ALL_LANES: usize = BATCH * LANES;

/// `PLANEGL_FUZZ_CASES` asks for a longer run.
pub(in crate::shader) fn case_count(default: u64) -> u64 {
    std::env::var("PLANEGL_FUZZ_CASES").map_or(default, |count| count.parse().expect("a number of cases"))
}

fn input(b: &mut Builder, slot: u8) -> Value {
    b.input(Input::Varying { slot, centroid: false })
}

/// Compiles a program with one output.
fn compile(build: impl FnOnce(&mut Builder) -> Value) -> Shader {
    let mut builder = Builder::default();
    let result = build(&mut builder);
    builder.output(Output::FragDepth, result);
    Shader::compile(&builder.finish().unwrap()).unwrap()
}

/// Whether a lane of the batch has its bit among the bytes of the vectors.
fn has_lane(vectors: &[u8], lane: usize) -> bool {
    vectors[lane / LANES] >> (lane % LANES) & 1 == 1
}

struct Outcome {
    outputs: Vec<Row>,
    alive: Vec<u8>,
}

impl Outcome {
    fn value(&self, output: usize, lane: usize) -> f32 {
        self.outputs[output][lane / LANES].0[lane % LANES]
    }
}

/// `value` gives an input by its slot and its lane in the batch.
fn run(
    shader: &Shader,
    working_memory: &mut WorkingMemory,
    uniforms: &[u32],
    alive: &[u8],
    value: impl Fn(usize, usize) -> f32,
) -> Outcome {
    let row = |input: &Input| {
        let Input::Varying { slot, .. } = *input else { panic!("tests read only varyings") };
        from_fn(|vector| Lanes(from_fn(|lane| value(slot.into(), vector * LANES + lane))))
    };
    let inputs: Vec<Row> = shader.inputs().iter().map(row).collect();
    let mut outcome = Outcome { outputs: bytemuck::zeroed_vec(shader.outputs().len()), alive: alive.to_vec() };
    let constants = shader.constants(uniforms, Vec::new(), &mut |_| [0.0; 4]);
    shader.run(&constants, &[], working_memory, &inputs, &mut outcome.outputs, &mut outcome.alive);
    outcome
}

/// Runs a full batch.
fn run_all(shader: &Shader, uniforms: &[u32], value: impl Fn(usize, usize) -> f32) -> Outcome {
    run(shader, &mut WorkingMemory::default(), uniforms, &[u8::MAX; BATCH], value)
}
