//! Runs shaders on chosen inputs, without the pipeline.

use super::{Executable, build_any};
use crate::shader::exec::{Shader, WorkingMemory};
use crate::shader::interface::{Input, Output};
use crate::shader::stage_kind::ShaderStage::{self, Fragment};
use crate::simd::{BATCH, LANES, Lanes, Row};
use std::array::from_fn;
use std::collections::HashMap;

const ALL_LANES: usize = BATCH * LANES;

/// The words that a shader writes for each of some cases. `input` gives a word of a case.
pub fn run_stage(
    shader: &Shader,
    uniforms: &[u32],
    case_count: usize,
    input: impl Fn(usize, Input) -> u32,
) -> Vec<HashMap<Output, u32>> {
    let mut results = Vec::new();
    for first in (0..case_count).step_by(ALL_LANES) {
        let word = |lane: usize, wanted| f32::from_bits(input((first + lane).min(case_count - 1), wanted));
        let row = |&wanted: &Input| from_fn(|vector| Lanes(from_fn(|lane| word(vector * LANES + lane, wanted))));
        let inputs: Vec<Row> = shader.inputs().iter().map(row).collect();
        let mut rows: Vec<Row> = bytemuck::zeroed_vec(shader.outputs().len());
        let constants = shader.constants(uniforms, Vec::new(), &mut |_| [0.0; 4]);
        shader.run(&constants, &[], &mut WorkingMemory::default(), &inputs, &mut rows, &mut [u8::MAX; BATCH]);
        for lane in 0..ALL_LANES.min(case_count - first) {
            let words = rows.iter().map(|row| row[lane / LANES].0[lane % LANES].to_bits());
            results.push(shader.outputs().iter().copied().zip(words).collect());
        }
    }
    results
}

/// Runs one stage of a program on one case, with the uniforms as they are after linking.
pub fn run_once(program: &Executable, stage: ShaderStage, input: impl Fn(Input) -> u32) -> HashMap<Output, u32> {
    let shader = program.stages[stage].as_ref().expect("a shader for the stage");
    run_stage(shader, &program.uniforms.initial, 1, |_, wanted| input(wanted)).remove(0)
}

/// Runs a fragment shader of GLSL 3.30 with all its extensions. It has one input, whose words each case gives.
/// Returns the words of its first output.
#[track_caller]
pub fn run<const N: usize>(source: &str, cases: &[[u32; N]]) -> Vec<[u32; 4]> {
    let source = format!("#version 330\n#extension all : warn\n{source}");
    let program = build_any(&[(Fragment, &source)]).unwrap_or_else(|log| panic!("{log}"));
    let shader = program.stages[Fragment].as_ref().expect("a fragment shader");
    let input = |case: usize, input| {
        let Input::Varying { slot, .. } = input else { panic!("{input:?} is no varying") };
        let varying = program.varyings.words().iter().find(|varying| varying.slot == slot);
        cases[case][varying.expect("a record of the slot").word]
    };
    let results = run_stage(shader, &program.uniforms.initial, cases.len(), input);
    let color =
        |outputs: &HashMap<_, _>| [0, 1, 2, 3].map(|component| outputs[&Output::FragData { buffer: 0, component }]);
    results.iter().map(color).collect()
}

/// Runs the body of a function of `int x` that returns an `int`.
#[track_caller]
pub fn run_on_integers(body: &str, arguments: &[i32]) -> Vec<i32> {
    let source = format!("flat in int i; out int result; int f(int x) {{ {body} }} void main() {{ result = f(i); }}");
    let cases: Vec<_> = arguments.iter().map(|argument| [argument.cast_unsigned()]).collect();
    run(&source, &cases).iter().map(|words| words[0].cast_signed()).collect()
}
