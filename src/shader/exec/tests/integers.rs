//! Integer operations and conversions against Rust's, in the JIT, the interpreter, the prologue and constant folding.

use super::*;
use crate::random::Random;
use crate::shader::ir::{Source, Type};

const EDGES: [u32; 16] = [
    0,
    1,
    2,
    3,
    31,
    32,
    0x0100_0001,
    0x4f00_0000, // 2^31 as a float.
    0x4f80_0000, // 2^32.
    0x7fc0_0000, // NaN.
    0x7fff_ffff,
    0x8000_0000,
    0x8000_0081,
    0xbfc0_0000, // -1.5.
    0xffff_fffe,
    0xffff_ffff,
];

type Build = fn(&mut Builder, Value, Value) -> Value;

/// A word of any magnitude.
fn random_word(random: &mut Random) -> u32 {
    let word = (random.below(1 << 16) << 16 | random.below(1 << 16)) as u32;
    let magnitude = word >> random.below(32);
    if random.one_in(3) { !magnitude } else { magnitude }
}

/// Tries each pair of edges, and then random words.
#[track_caller]
fn check(ty: Type, build: Build, expected: fn(u32, u32) -> u32) {
    const RANDOM_BATCHES: usize = 40;
    let mut random = Random::new(0);
    let mut pairs: Vec<[u32; 2]> = EDGES.iter().flat_map(|&i| EDGES.map(|j| [i, j])).collect();
    pairs.extend((0..RANDOM_BATCHES * ALL_LANES).map(|_| from_fn(|_| random_word(&mut random))));

    let mut varying = compile(|b| {
        let [i, j] = [0, 1].map(|slot| {
            let word = input(b, slot);
            b.bit_cast(word, ty)
        });
        build(b, i, j)
    });
    check_batches(&varying, &pairs, expected);
    varying.code = None;
    check_batches(&varying, &pairs, expected);

    let uniform = compile(|b| {
        let i = b.fixed(ty, Source::Uniform(0));
        let j = b.fixed(ty, Source::Uniform(1));
        build(b, i, j)
    });
    for &[i, j] in &pairs[..ALL_LANES] {
        let from_prologue = run_all(&uniform, &[i, j], |_, _| 0.0).value(0, 0).to_bits();
        assert_eq!(from_prologue, expected(i, j), "uniforms {i:#x} and {j:#x}");
        let folded = build(&mut Builder::default(), Value::from_bits(ty, i), Value::from_bits(ty, j));
        assert_eq!(folded.bits(), Some(expected(i, j)), "constants {i:#x} and {j:#x}");
    }
}

#[track_caller]
fn check_batches(shader: &Shader, pairs: &[[u32; 2]], expected: fn(u32, u32) -> u32) {
    for batch in pairs.chunks(ALL_LANES) {
        let outcome = run_all(shader, &[], |slot, lane| f32::from_bits(batch[lane][slot]));
        for (lane, &[i, j]) in batch.iter().enumerate() {
            assert_eq!(outcome.value(0, lane).to_bits(), expected(i, j), "inputs {i:#x} and {j:#x}");
        }
    }
}

#[test]
fn division_is_exact_and_has_a_result_for_all_operands() {
    check(Type::Int, |b, i, j| b.div(i, j), |i, j| (i as i32).checked_div(j as i32).unwrap_or(i32::MIN) as u32);
    check(Type::Uint, |b, i, j| b.div(i, j), |i, j| i.checked_div(j).unwrap_or(u32::MAX));
    check(Type::Uint, |b, i, _| b.div(i, 8u32), |i, _| i / 8);
    check(Type::Int, Builder::remainder, |i, j| if j == 0 { i } else { (i as i32).wrapping_rem(j as i32) as u32 });
    check(Type::Uint, Builder::remainder, |i, j| i.checked_rem(j).unwrap_or(i));
}

#[test]
fn unsigned_numbers_have_their_own_order_and_shifts() {
    check(Type::Uint, |b, i, j| b.less(i, j), |i, j| if i < j { !0 } else { 0 });
    check(Type::Uint, |b, i, j| b.min(i, j), u32::min);
    check(Type::Uint, |b, i, j| b.max(i, j), u32::max);
    check(Type::Uint, |b, i, j| b.shift_left(i, j), u32::wrapping_shl);
    check(Type::Uint, |b, i, j| b.shift_right(i, j), u32::wrapping_shr);
    check(Type::Int, |b, i, j| b.shift_right(i, j), |i, j| (i as i32).wrapping_shr(j) as u32);
}

#[test]
fn unsigned_numbers_convert_over_their_whole_range() {
    fn truncated(bits: u32, _: u32) -> u32 {
        let x = f64::from(f32::from_bits(bits));
        x.clamp(i32::MIN.into(), u32::MAX.into()) as i64 as u32
    }
    check(Type::Uint, |b, i, _| b.convert(i, Type::Float), |i, _| (f64::from(i) as f32).to_bits());
    check(Type::Float, |b, x, _| b.convert(x, Type::Uint), truncated);
}

#[test]
fn a_float_beyond_the_signed_range_gives_the_nearest_integer() {
    fn truncated(bits: u32, _: u32) -> u32 {
        let x = f32::from_bits(bits);
        let nearest = if x.is_nan() { i32::MIN } else { x as i32 };
        nearest.cast_unsigned()
    }
    check(Type::Float, |b, x, _| b.convert(x, Type::Int), truncated);
}
