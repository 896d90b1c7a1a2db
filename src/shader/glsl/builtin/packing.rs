//! The functions of `ARB_shading_language_packing`, which keep a vector in one `uint`. The first component has the
//! lowest bits.
//!
//! | Number | Sign | Exponent | Significand |
//! | --- | --- | --- | --- |
//! | Float | Bit 31 | Bits 30 to 23, plus 127 | Bits 22 to 0 |
//! | Half | Bit 15 | Bits 14 to 10, plus 15 | Bits 9 to 0 |

use super::formulas::reduce;
use crate::shader::glsl::operand::Operand;
use crate::shader::ir::{Builder, Type, Value};

const HALF_BITS: u32 = 16;
const HALF_SIGN: u32 = 0x8000;
const HALF_INFINITY: u32 = 0x7c00;
const HALF_NAN: u32 = 0x7e00;
/// The bits of the least half that is normal.
const HALF_LEAST_NORMAL: u32 = 0x0400;
/// The distance between halves below that: 2^-24.
const HALF_STEP: f32 = 1.0 / 16_777_216.0;
/// How many more bits a float's significand has.
const EXTRA_BITS: u32 = 13;
/// The difference of the exponents' biases, in the place of a float's exponent.
const REBIAS: u32 = (127 - 15) << 23;

/// A fixed-point number from 0 or -1 to 1.
#[derive(Clone, Copy)]
pub struct Normalized {
    bits: u32,
    ty: Type,
}

impl Normalized {
    pub const UNORM_8: Self = Self { bits: 8, ty: Type::Uint };
    pub const SNORM_8: Self = Self { bits: 8, ty: Type::Int };
    pub const UNORM_16: Self = Self { bits: 16, ty: Type::Uint };
    pub const SNORM_16: Self = Self { bits: 16, ty: Type::Int };

    fn lowest(self) -> f32 {
        if self.ty == Type::Int { -1.0 } else { 0.0 }
    }

    /// The integer that stands for 1.
    fn scale(self) -> f32 {
        let magnitude_bits = if self.ty == Type::Int { self.bits - 1 } else { self.bits };
        low_bits(magnitude_bits) as f32
    }
}

fn low_bits(count: u32) -> u32 {
    (1 << count) - 1
}

/// Puts the low bits of each integer side by side.
fn join(b: &mut Builder, fields: &[Value], bits: u32) -> Vec<Value> {
    let mut placed = Vec::new();
    for (index, &field) in (0..).zip(fields) {
        let field = b.bit_cast(field, Type::Uint);
        let field = b.and(field, low_bits(bits));
        placed.push(b.shift_left(field, index * bits));
    }
    vec![reduce(b, Builder::or, &placed)]
}

/// Takes a word apart into integers of its type, so that a signed word gives signed fields.
fn split(b: &mut Builder, word: Value, bits: u32) -> Vec<Value> {
    let mut fields = Vec::new();
    for end in (bits..=u32::BITS).step_by(bits as usize) {
        let at_top = b.shift_left(word, u32::BITS - end);
        fields.push(b.shift_right(at_top, u32::BITS - bits));
    }
    fields
}

pub fn pack(b: &mut Builder, operands: &[Operand], format: Normalized) -> Vec<Value> {
    let mut fields = Vec::new();
    for &x in operands[0].words {
        let clamped = b.clamp(x, format.lowest(), 1.0);
        let scaled = b.mul(clamped, format.scale());
        let rounded = b.round_even(scaled);
        fields.push(b.convert(rounded, Type::Int));
    }
    join(b, &fields, format.bits)
}

pub fn unpack(b: &mut Builder, operands: &[Operand], format: Normalized) -> Vec<Value> {
    let word = b.bit_cast(operands[0].words[0], format.ty);
    let mut components = Vec::new();
    for field in split(b, word, format.bits) {
        let level = small_to_float(b, field);
        let x = b.div(level, format.scale());
        components.push(b.max(x, format.lowest()));
    }
    components
}

/// Converts an integer that fits an `int`, which is quicker than converting any `uint`.
fn small_to_float(b: &mut Builder, integer: Value) -> Value {
    let signed = b.bit_cast(integer, Type::Int);
    b.convert(signed, Type::Float)
}

pub fn pack_halves(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let halves: Vec<_> = operands[0].words.iter().map(|&x| to_half(b, x)).collect();
    join(b, &halves, HALF_BITS)
}

pub fn unpack_halves(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let halves = split(b, operands[0].words[0], HALF_BITS);
    halves.into_iter().map(|half| from_half(b, half)).collect()
}

/// Rounds to the nearest half, and a tie to the even one.
fn to_half(b: &mut Builder, x: Value) -> Value {
    let magnitude = b.abs(x);
    let normal = to_normal_half(b, magnitude);
    let steps = b.div(magnitude, HALF_STEP);
    let steps = b.round_even(steps);
    let steps = b.convert(steps, Type::Int);
    let denormal = b.bit_cast(steps, Type::Uint);
    let is_denormal = b.less(magnitude, HALF_LEAST_NORMAL as f32 * HALF_STEP);
    let number = b.select(is_denormal, denormal, normal);
    let is_nan = b.not_equal(x, x);
    let unsigned = b.select(is_nan, HALF_NAN, number);

    let bits = b.bit_cast(x, Type::Uint);
    let high_bits = b.shift_right(bits, HALF_BITS);
    let sign = b.and(high_bits, HALF_SIGN);
    b.or(unsigned, sign)
}

/// Adding just under half of the last place that is kept, and that place's own bit, rounds a tie to even. A carry
/// goes on into the exponent, as it should.
fn to_normal_half(b: &mut Builder, magnitude: Value) -> Value {
    let bits = b.bit_cast(magnitude, Type::Uint);
    let rebiased = b.sub(bits, REBIAS);
    let truncated = b.shift_right(rebiased, EXTRA_BITS);
    let last_bit = b.and(truncated, 1u32);
    let increment = b.add(last_bit, low_bits(EXTRA_BITS - 1));
    let raised = b.add(rebiased, increment);
    let rounded = b.shift_right(raised, EXTRA_BITS);
    b.min(rounded, HALF_INFINITY)
}

fn from_half(b: &mut Builder, half: Value) -> Value {
    let magnitude = b.and(half, HALF_SIGN - 1);
    let widened = b.shift_left(magnitude, EXTRA_BITS);
    // Twice the difference of the biases takes the greatest exponent of a half to that of a float.
    let is_finite = b.less(magnitude, HALF_INFINITY);
    let rebias = b.select(is_finite, REBIAS, 2 * REBIAS);
    let normal = b.add(widened, rebias);
    let steps = small_to_float(b, magnitude);
    let denormal = b.mul(steps, HALF_STEP);
    let denormal = b.bit_cast(denormal, Type::Uint);
    let is_denormal = b.less(magnitude, HALF_LEAST_NORMAL);
    let unsigned = b.select(is_denormal, denormal, normal);

    let sign = b.and(half, HALF_SIGN);
    let sign = b.shift_left(sign, HALF_BITS);
    let bits = b.or(unsigned, sign);
    b.bit_cast(bits, Type::Float)
}
