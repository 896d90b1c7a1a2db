//! The two formats that hold three floats without a sign in one word (OpenGL 3.3, sections 2.1.3, 2.1.4 and 3.8.3).
//!
//! ```text
//!                      31                                0
//! GL_R11F_G11F_B10F    EEEEEbbbbb EEEEEgggggg EEEEErrrrrr
//! GL_RGB9_E5           EEEEE bbbbbbbbb ggggggggg rrrrrrrrr
//! ```
//!
//! Each float of the first is a half float without its sign and its lowest bits. In the second, a component is its
//! mantissa, which has no hidden bit, times 2^(E - 24).

use super::format::Encoding;
use crate::simd::*;

pub const EXPONENT_BITS: u32 = 5;
const EXPONENT_BIAS: u32 = 15;
const F32_MANTISSA_BITS: u32 = f32::MANTISSA_DIGITS - 1;
const F32_EXPONENT_BIAS: u32 = 127;
/// The bits of a half float below its sign.
const HALF_MAGNITUDE_BITS: u32 = 15;

const SHARED_MANTISSA_BITS: u32 = 9;
const SHARED_EXPONENT_SHIFT: u32 = 3 * SHARED_MANTISSA_BITS;
/// 511 * 2^7.
const LARGEST_SHARED: f32 = 65_408.0;

/// The values of the floats of so many bits that lie lowest in each word.
#[inline(always)]
pub fn from_unsigned_float<S: Simd>(words: u32x8<S>, bits: u32) -> f32x8<S> {
    ops::halves_to_floats((words & ((1 << bits) - 1)) << (HALF_MAGNITUDE_BITS - bits))
}

/// The nearest floats of so many bits, ties to even. What is negative becomes 0, and what is finite stays finite.
#[inline(always)]
fn to_unsigned_float<S: Simd>(values: f32x8<S>, bits: u32) -> u32x8<S> {
    let simd = values.simd;
    let mantissa_bits = bits - EXPONENT_BITS;
    let dropped_bits = F32_MANTISSA_BITS - mantissa_bits;
    let infinity: u32 = ((1 << EXPONENT_BITS) - 1) << mantissa_bits;
    let positive = max(values, 0.0);

    // A mantissa that rounds up carries into the exponent, as it should.
    let rebiased = positive.bitcast::<u32x8<S>>() - ((F32_EXPONENT_BIAS - EXPONENT_BIAS) << F32_MANTISSA_BITS);
    let below_half: u32 = (1 << (dropped_bits - 1)) - 1;
    let normal = ((rebiased + below_half + (rebiased >> dropped_bits & 1)) >> dropped_bits).min(infinity - 1);

    let least_normal = 1.0 / (1 << (EXPONENT_BIAS - 1)) as f32;
    let denormal: u32x8<S> = round_small(positive * ((1 << mantissa_bits) as f32 / least_normal)).bitcast();

    let finite = positive.simd_lt(least_normal).select(denormal, normal);
    let number = positive.simd_eq(f32::INFINITY).select(u32x8::splat(simd, infinity), finite);
    values.is_nan().select(u32x8::splat(simd, infinity | 1 << (mantissa_bits - 1)), number)
}

/// The words of `GL_R11F_G11F_B10F` for some colours.
#[inline(always)]
pub fn to_packed_floats<S: Simd>(colors: [f32x8<S>; 4]) -> u32x8<S> {
    let encoding = Encoding::PackedFloat;
    let [red, green, blue] =
        each!(i in 3 => to_unsigned_float(colors[i], encoding.channel_bits(i)) << encoding.first_bit(i));
    red | green | blue
}

/// The component whose mantissa starts at bit `shift` of each word of `GL_RGB9_E5`.
#[inline(always)]
pub fn from_shared_exponent<S: Simd>(words: u32x8<S>, shift: u32) -> f32x8<S> {
    let mantissas: i32x8<S> = (words >> shift & ((1 << SHARED_MANTISSA_BITS) - 1)).bitcast();
    let exponents = (words >> SHARED_EXPONENT_SHIFT) + (F32_EXPONENT_BIAS - EXPONENT_BIAS - SHARED_MANTISSA_BITS);
    mantissas.to_float::<f32x8<S>>() * (exponents << F32_MANTISSA_BITS).bitcast::<f32x8<S>>()
}

/// The words of `GL_RGB9_E5` for some colours.
#[inline(always)]
pub fn to_shared_exponent<S: Simd>(colors: [f32x8<S>; 4]) -> u32x8<S> {
    let clamped = each!(i in 3 => min(max(colors[i], 0.0), LARGEST_SHARED));
    let largest = max(max(clamped[0], clamped[1]), clamped[2]);
    // The least exponent under which the largest component fits its mantissa, and one more if it rounds up to 512.
    let offset = F32_EXPONENT_BIAS - EXPONENT_BIAS - 1;
    let least = (largest.bitcast::<u32x8<S>>() >> F32_MANTISSA_BITS).max(offset) - offset;
    let exponent = least + (shared_mantissa(largest, least) >> SHARED_MANTISSA_BITS);
    let [red, green, blue] =
        each!(i in 3 => shared_mantissa(clamped[i], exponent) << Encoding::SharedExponent.first_bit(i));
    red | green | blue | exponent << SHARED_EXPONENT_SHIFT
}

/// `values / 2^(exponent - 24)` to nearest, ties up.
#[inline(always)]
fn shared_mantissa<S: Simd>(values: f32x8<S>, exponent: u32x8<S>) -> u32x8<S> {
    let scale_exponent = u32x8::splat(values.simd, F32_EXPONENT_BIAS + EXPONENT_BIAS + SHARED_MANTISSA_BITS) - exponent;
    let scale: f32x8<S> = (scale_exponent << F32_MANTISSA_BITS).bitcast();
    let halves: i32x8<S> = (values * scale * 2.0).to_int();
    ((halves + 1) >> 1).bitcast()
}
