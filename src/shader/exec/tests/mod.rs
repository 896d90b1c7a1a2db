//! Compiled programs against a plain reading of the IR, against mathematics, and the JIT against the interpreter.

pub(in crate::shader) mod random;
mod reference;

use super::plan::Step;
use super::{Registers, Shader};
use crate::shader::interface::{Input, Output};
use crate::shader::ir::{Builder, Source, Type, Value};
use crate::simd::{BATCH, LANES, Lanes, Row};
use random::{Generator, INPUTS, UNIFORMS};

const ALL_LANES: usize = BATCH * LANES;

fn input(b: &mut Builder, slot: u8) -> Value {
    b.input(Input::Varying { slot, centroid: false })
}

/// `PLANEGL_FUZZ_CASES` asks for a longer run.
pub(in crate::shader) fn case_count(default: u64) -> u64 {
    std::env::var("PLANEGL_FUZZ_CASES").map_or(default, |count| count.parse().expect("a number of cases"))
}

struct Outcome {
    outputs: Vec<Row>,
    alive: Vec<u8>,
}

impl Outcome {
    fn value(&self, output: usize, lane: usize) -> f32 {
        self.outputs[output][lane / LANES].0[lane % LANES]
    }

    fn is_alive(&self, lane: usize) -> bool {
        self.alive[lane / LANES] >> (lane % LANES) & 1 == 1
    }
}

/// `value` gives an input by its slot and its lane in the batch.
fn run(
    shader: &Shader,
    registers: &mut Registers,
    uniforms: &[u32],
    alive: &[u8],
    value: impl Fn(usize, usize) -> f32,
) -> Outcome {
    let row = |input: &Input| {
        let Input::Varying { slot, .. } = *input else { panic!("tests read only varyings") };
        std::array::from_fn(|vector| Lanes(std::array::from_fn(|lane| value(slot.into(), vector * LANES + lane))))
    };
    let inputs: Vec<Row> = shader.inputs().iter().map(row).collect();
    let mut outcome = Outcome { outputs: bytemuck::zeroed_vec(shader.outputs().len()), alive: alive.to_vec() };
    let constants = shader.constants(uniforms, &mut |_| [0.0; 4]);
    shader.run(&constants, &[], registers, &inputs, &mut outcome.outputs, &mut outcome.alive);
    outcome
}

fn compile(build: impl FnOnce(&mut Builder) -> Value) -> Shader {
    let mut builder = Builder::default();
    let result = build(&mut builder);
    builder.output(Output::FragDepth, result);
    Shader::compile(&builder.finish().unwrap()).unwrap()
}

fn run_all(shader: &Shader, uniforms: &[u32], value: impl Fn(usize, usize) -> f32) -> Outcome {
    run(shader, &mut Registers::default(), uniforms, &[u8::MAX; BATCH], value)
}

#[test]
fn random_programs_do_what_their_statements_say() {
    let mut registers = Registers::default();
    for seed in 0..case_count(400) {
        let mut generator = Generator::new(seed, Type::Int);
        let program = generator.program();
        let uniforms: [u32; UNIFORMS] = std::array::from_fn(|_| generator.below(9));
        let inputs: Vec<f32> = (0..INPUTS * ALL_LANES).map(|_| generator.below(12) as f32 - 3.0).collect();
        let alive: Vec<u8> = (0..1 + generator.below(6)).map(|_| generator.below(256) as u8).collect();
        let shader = Shader::compile(&program).unwrap();
        let outcome = run(&shader, &mut registers, &uniforms, &alive, |slot, lane| inputs[lane * INPUTS + slot]);
        for lane in (0..alive.len() * LANES).filter(|lane| alive[lane / LANES] >> (lane % LANES) & 1 == 1) {
            let expected = reference::run(&program, &uniforms, &inputs[lane * INPUTS..]);
            let outputs = (0..outcome.outputs.len()).map(|output| outcome.value(output, lane).to_bits());
            assert_eq!(outcome.is_alive(lane).then(|| outputs.collect()), expected, "seed {seed}, lane {lane}");
        }
    }
}

/// The second run also has other stale registers and a shorter batch. Only the payload of a NaN may differ.
#[test]
#[cfg(target_arch = "x86_64")]
fn the_jit_and_the_interpreter_give_the_same_bits() {
    const EDGES: [f32; 10] = [0.0, -0.0, 0.5, -1.0, 8_388_607.5, -3e9, 1e30, f32::INFINITY, f32::NAN, 1e-30];
    let mut used_registers = Registers::default();
    for seed in 0..case_count(300) {
        let mut generator = Generator::new(seed, Type::Float);
        let mut shader = Shader::compile(&generator.program()).unwrap();
        let mut number = |_| EDGES.get(generator.below(60) as usize).copied().unwrap_or(generator.fraction() * 8.0);
        let uniforms: [u32; UNIFORMS] = std::array::from_fn(&mut number).map(f32::to_bits);
        let inputs: Vec<f32> = (0..INPUTS * ALL_LANES).map(number).collect();
        let value = |slot, lane| inputs[lane * INPUTS + slot];
        let compiled = run_all(&shader, &uniforms, value);
        assert_eq!(shader.code.take().is_some(), crate::simd::avx2().is_some());
        let interpreted = run(&shader, &mut used_registers, &uniforms, &[u8::MAX; 3], value);
        assert_eq!(compiled.alive[..3], interpreted.alive, "seed {seed}");
        for (output, lane) in
            (0..compiled.outputs.len()).flat_map(|output| (0..3 * LANES).map(move |lane| (output, lane)))
        {
            let [a, b] = [&compiled, &interpreted].map(|outcome| outcome.value(output, lane));
            assert!(a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan(), "seed {seed}, lane {lane}: {a} and {b}");
        }
    }
}

fn check_function(
    build: fn(&mut Builder, Value) -> Value,
    exact: fn(f64) -> f64,
    [low, high]: [f32; 2],
    tolerance: f64,
) {
    let shader = compile(|b| {
        let x = input(b, 0);
        build(b, x)
    });
    let argument = |lane| low + (high - low) * lane as f32 / ALL_LANES as f32;
    let outcome = run_all(&shader, &[], |_, lane| argument(lane));
    for lane in 0..ALL_LANES {
        let (actual, expected) = (f64::from(outcome.value(0, lane)), exact(argument(lane).into()));
        let is_close = actual == expected || (actual - expected).abs() <= tolerance * expected.abs().max(1.0);
        assert!(is_close, "at {}: {actual}, not {expected}", argument(lane));
    }
}

#[test]
fn functions_agree_with_double_precision() {
    check_function(|b, x| b.floor(x), f64::floor, [-4.0, 4.0], 0.0);
    check_function(|b, x| b.exp2(x), f64::exp2, [-20.3, 127.9], 3e-7);
    check_function(|b, x| b.exp2(x), f64::exp2, [-126.0, 2.0], 3e-7);
    check_function(|b, x| b.log2(x), f64::log2, [0.0, 9.0], 3e-7);
    check_function(|b, x| b.sin(x), f64::sin, [-100.0, 100.0], 3e-7);
    check_function(|b, x| b.cos(x), f64::cos, [-100.0, 100.0], 3e-7);
    check_function(|b, x| b.pow(x, 2.2), |x| x.powf(2.2), [0.0, 4.0], 1e-6);
    check_function(|b, x| b.pow(x, 13.0), |x| x.powi(13), [0.0, 4.0], 1e-6);
    check_function(|b, x| b.pow(x, x), |x| x.powf(x), [0.0, 4.0], 1e-6);
    check_function(|b, x| b.atan2(x, -0.7), |x| x.atan2(-0.7), [-5.0, 5.0], 3e-7);
    check_function(|b, x| b.atan2(1.0, x), |x| 1f64.atan2(x), [-5.0, 5.0], 3e-7);
}

#[test]
fn derivatives_are_differences_within_a_quad() {
    let shader = compile(|b| {
        let value = input(b, 0);
        let slopes = [b.derivative_x(value), b.derivative_y(value)];
        b.dot(&slopes, &[1.0.into(), 100.0.into()])
    });
    let outcome = run_all(&shader, &[], |_, lane| ((lane % 4).pow(2) + 7 * (lane / 4)) as f32);
    assert_eq!(outcome.outputs[0][5].0, [701.0, 701.0, 705.0, 705.0, 701.0, 701.0, 705.0, 705.0]);
}

/// Nested loops that count their turns, and that end when the count reaches `limit`.
fn counting_loops(b: &mut Builder, depth: usize, limit: Value) -> Value {
    let count = b.local(1);
    let loops: Vec<_> = (0..depth).map(|_| b.begin_loop()).collect();
    let turns = b.load(Type::Float, count, 0);
    let is_done = b.equal(turns, limit);
    b.exit_if(loops[0], is_done);
    let next = b.add(turns, 1.0);
    b.store(count, 0, next);
    loops.iter().for_each(|_| b.end());
    b.load(Type::Float, count, 0)
}

#[test]
fn endless_loops_end_after_65536_turns_however_they_nest() {
    for depth in [1, 5] {
        let shader = compile(|b| {
            let limit = input(b, 0);
            counting_loops(b, depth, limit)
        });
        let limits = |_, lane| if lane == 0 { -1.0 } else { 60000.0 };
        let outcome = run(&shader, &mut Registers::default(), &[], &[0b11], limits);
        assert_eq!([outcome.value(0, 0), outcome.value(0, 1)], [65536.0, 60000.0]);
    }
}

#[test]
fn constant_loops_and_uniform_expressions_leave_no_work_for_each_lane() {
    let shader = compile(|b| {
        let ten = counting_loops(b, 1, 10.0.into());
        let uniform = b.fixed(Type::Float, Source::Uniform(0));
        let (power, x) = (b.pow(uniform, ten), input(b, 0));
        let unused = input(b, 1);
        b.sin(unused);
        b.mul(power, x)
    });
    assert!(matches!(shader.plan.steps[..], [Step::Kernel(_)]));
    assert_eq!((shader.plan.kernels[0].len(), shader.inputs().len()), (1, 1), "one product of one input");
    assert_eq!(run_all(&shader, &[2f32.to_bits()], |_, _| 3.0).value(0, 9), 3072.0);
}

#[test]
fn a_uniform_expression_underflows_to_zero() {
    let shader = compile(|b| {
        let tiny = b.fixed(Type::Float, Source::Uniform(0));
        b.mul(tiny, tiny)
    });
    assert_eq!(run_all(&shader, &[1e-20f32.to_bits()], |_, _| 0.0).value(0, 0), 0.0);
}

#[test]
fn deep_nesting_needs_no_stack() {
    const DEPTH: usize = 3000;
    let nested = || {
        let shader = compile(|b| {
            let (x, reached) = (input(b, 0), b.local(1));
            for level in 0..DEPTH {
                let goes_deeper = b.less(level as f32, x);
                b.begin_if(goes_deeper);
                b.store(reached, 0, level as f32);
            }
            (0..DEPTH).for_each(|_| b.end());
            b.load(Type::Float, reached, 0)
        });
        run_all(&shader, &[], |_, lane| 10.0 * lane as f32).value(0, 200)
    };
    assert_eq!(std::thread::Builder::new().stack_size(64 << 10).spawn(nested).unwrap().join().unwrap(), 1999.0);
}

#[test]
fn an_array_beyond_the_working_memory_is_refused() {
    let mut b = Builder::default();
    let (array, x) = (b.local(100_000), input(&mut b, 0));
    let index = b.convert(x, Type::Int);
    let element = b.load(Type::Float, array, index);
    b.output(Output::FragDepth, element);
    assert!(Shader::compile(&b.finish().unwrap()).is_err());
}
