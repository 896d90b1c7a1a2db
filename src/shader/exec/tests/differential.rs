//! One program run in two ways.

use super::generator::{self, INPUTS, UNIFORMS};
use super::*;
use crate::random::Random;
use crate::shader::exec::kernel::{Instruction, Layout, Location};
use crate::shader::exec::memory::Memory;
use crate::shader::exec::vector_set::VectorSet;
use crate::shader::exec::{interpret, jit};
use crate::shader::ir::{MAX_OPERANDS, Op, OperandType, Properties, Type};

const EDGE_FLOATS: [f32; 12] =
    [0.0, -0.0, 0.5, 1.5, -2.5, -1.0, 8_388_607.5, -3e9, 1e30, f32::INFINITY, f32::NAN, 1e-30];
const EDGE_INTEGERS: [i32; 8] = [0, 1, -1, 7, 31, 32, i32::MIN, i32::MAX];

/// Whether the SIMD level in use has a JIT.
fn has_jit() -> bool {
    crate::arch::level_name() == "avx2"
}

/// Only the payload of a NaN may differ.
fn are_same(a: f32, b: f32) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}

#[test]
fn random_programs_do_what_their_statements_say() {
    let mut working_memory = WorkingMemory::default();
    for seed in 0..case_count(800) {
        let mut random = Random::new(seed);
        let program = generator::program(&mut random, if seed % 2 == 0 { Type::Int } else { Type::Uint });
        let uniforms: [u32; UNIFORMS] = from_fn(|_| random.below(9) as u32);
        let inputs: Vec<f32> = (0..INPUTS * ALL_LANES).map(|_| random.below(12) as f32 - 3.0).collect();
        let vector_count = 1 + random.below(6);
        let alive: Vec<u8> = (0..vector_count).map(|_| random.below(256) as u8).collect();

        let shader = Shader::compile(&program).unwrap();
        let outcome = run(&shader, &mut working_memory, &uniforms, &alive, |slot, lane| inputs[lane * INPUTS + slot]);
        for lane in (0..vector_count * LANES).filter(|&lane| has_lane(&alive, lane)) {
            let outputs = (0..outcome.outputs.len()).map(|output| outcome.value(output, lane).to_bits());
            let actual = has_lane(&outcome.alive, lane).then(|| outputs.collect());
            let expected = reference::run(&program, &uniforms, &inputs[lane * INPUTS..]);
            assert_eq!(actual, expected, "seed {seed}, lane {lane}");
        }
    }
}

fn random_float(random: &mut Random) -> f32 {
    if random.one_in(6) { random.pick(&EDGE_FLOATS) } else { random.fraction() * 8.0 }
}

/// The second run also has other stale working memory and a shorter batch.
#[test]
fn the_jit_and_the_interpreter_give_the_same_bits() {
    const SHORT_BATCH: usize = 3;
    let mut used_memory = WorkingMemory::default();
    for seed in 0..case_count(300) {
        let mut random = Random::new(seed);
        let mut shader = Shader::compile(&generator::program(&mut random, Type::Float)).unwrap();
        let uniforms: [u32; UNIFORMS] = from_fn(|_| random_float(&mut random).to_bits());
        let inputs: Vec<f32> = (0..INPUTS * ALL_LANES).map(|_| random_float(&mut random)).collect();
        let value = |slot, lane| inputs[lane * INPUTS + slot];

        assert_eq!(shader.code.is_some(), has_jit());
        let compiled = run_all(&shader, &uniforms, value);
        shader.code = None;
        let interpreted = run(&shader, &mut used_memory, &uniforms, &[u8::MAX; SHORT_BATCH], value);

        assert_eq!(compiled.alive[..SHORT_BATCH], interpreted.alive, "seed {seed}");
        for output in 0..compiled.outputs.len() {
            for lane in 0..SHORT_BATCH * LANES {
                let a = compiled.value(output, lane);
                let b = interpreted.value(output, lane);
                assert!(are_same(a, b), "seed {seed}, lane {lane}: {a} and {b}");
            }
        }
    }
}

fn edge_word(random: &mut Random, ty: OperandType) -> u32 {
    match ty {
        OperandType::Exactly(Type::Float) => random.pick(&EDGE_FLOATS).to_bits(),
        OperandType::Exactly(Type::Bool) => random.pick(&[0, !0]),
        _ => random.pick(&EDGE_INTEGERS) as u32,
    }
}

/// The row that a kernel of one instruction makes of three rows of inputs.
fn output_of(inputs: &[Row], layout: Layout, run: impl FnOnce(&mut Memory, VectorSet)) -> Vec<f32> {
    let mut outputs: Vec<Row> = bytemuck::zeroed_vec(1);
    run(&mut Memory::new(layout, &mut [], inputs, &mut outputs, &[]), VectorSet::with_any_bit(&[1; BATCH]));
    bytemuck::cast_slice(&outputs).to_vec()
}

/// So a new row of the table of operations is tested, and found missing from a back end, with no new test.
#[test]
fn the_jit_has_every_operation_with_the_results_of_the_table() {
    let layout = Layout { inputs: MAX_OPERANDS as u32, outputs: 1, ..Layout::default() };
    let mut random = Random::new(0);
    for &op in Op::ALL.iter().filter(|op| !op.is(Properties::EXPANDED)) {
        let signature = op.signature();
        let mut inputs: Vec<Row> = bytemuck::zeroed_vec(MAX_OPERANDS);
        for (row, &ty) in inputs.iter_mut().zip(signature.operands) {
            bytemuck::cast_slice_mut::<Lanes, u32>(row).fill_with(|| edge_word(&mut random, ty));
        }
        let operands = from_fn(|position| Location::Input(if position < op.arity() { position as u32 } else { 0 }));
        let kernels = [vec![Instruction { op, target: Location::Output(0), operands }]];
        let code = jit::Code::compile(&kernels, layout);
        let function = code.as_ref().and_then(|code| code.function(0));
        assert_eq!(function.is_some(), has_jit(), "{op:?}");

        let Some(function) = function else { continue };
        let compiled = output_of(&inputs, layout, |memory, all| function.run(memory, all));
        let interpreted = output_of(&inputs, layout, |memory, all| interpret::run(&kernels[0], memory, all));
        for (a, b) in compiled.into_iter().zip(interpreted) {
            let is_float = signature.result == OperandType::Exactly(Type::Float);
            let agree = if is_float { are_same(a, b) } else { a.to_bits() == b.to_bits() };
            assert!(agree, "{op:?} gives {:#x} and {:#x}", a.to_bits(), b.to_bits());
        }
    }
}
