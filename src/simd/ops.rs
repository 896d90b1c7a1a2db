//! Operations that the portable SIMD layer lacks, or is slow at.
//!
//! Each starts by returning the result of the level's own instructions, where `arch` has such a form. The portable
//! form after that gives the same bits for every input.

use super::*;
use crate::arch::return_native;
use fearless_simd::{u8x16, u16x8, u64x2};

/// The nearest integer, ties to even. What does not fit, and NaN, gives `i32::MIN`.
#[inline(always)]
pub fn round_to_int<S: Simd>(value: f32x8<S>) -> i32x8<S> {
    return_native!(value.simd, round_to_int(value));
    let fits = value.abs().simd_lt(2_147_483_648.0);
    fits.select(value.round_ties_even().to_int(), i32x8::splat(value.simd, i32::MIN))
}

/// Words of four bytes, the lowest first, from integers that are clamped to [0, 255].
#[inline(always)]
pub fn pack_bytes<S: Simd>(values: [i32x8<S>; 4]) -> u32x8<S> {
    return_native!(values[0].simd, pack_bytes(values));
    let [a, b, c, d] = each!(byte in 4 => values[byte].max(0).min(255) << (8 * byte as u32));
    (a | b | c | d).bitcast()
}

/// Words of four bytes from two pairs of values, which are clamped to [0, 255]: the first pair's make bytes 0 and 2.
#[inline(always)]
pub fn pack_pairs<S: Simd>(pairs: [i16x16<S>; 2]) -> u32x8<S> {
    return_native!(pairs[0].simd, pack_pairs(pairs));
    let [even, odd] = pairs;
    (even.max(0).min(255) | odd.max(0).min(255) << 8).bitcast()
}

/// `value * 257 >> 16`.
#[inline(always)]
pub fn times_257_high<S: Simd>(value: u16x16<S>) -> u16x16<S> {
    return_native!(value.simd, times_257_high(value));
    // The product is (value << 8) + value, and only the carry from their low halves reaches the high one.
    (value >> 8) + (((value & 0xFF) + (value >> 8)) >> 8)
}

/// `value * weight / 2^15` to nearest, ties up.
#[inline(always)]
pub fn multiply_q15<S: Simd>(value: i16x16<S>, weight: i16x16<S>) -> i16x16<S> {
    const HALF: i32 = 1 << 14;
    return_native!(value.simd, multiply_q15(value, weight));
    // With one weight of each pair zeroed, the pair's dot product is the other's full product.
    let weights: i32x8<S> = weight.bitcast();
    let low = value.pairwise_dot_product((weights & 0xFFFF).bitcast::<i16x16<S>>()) + HALF;
    let high = value.pairwise_dot_product((weights & !0xFFFF).bitcast::<i16x16<S>>()) + HALF;
    (low >> 15 & 0xFFFF | high << 1 & !0xFFFF).bitcast()
}

/// Interpolates bytes that are held in 16 bits each, rounding to nearest. The weight of `to`, in 256ths, is the low
/// byte of the 32-bit lane that holds the pair.
#[inline(always)]
pub fn lerp_bytes<S: Simd>(from: u16x16<S>, to: u16x16<S>, position: i32x8<S>) -> u16x16<S> {
    return_native!(from.simd, lerp_bytes(from, to, position));
    let weight = position & 0xFF;
    let weight: u16x16<S> = (weight | weight << 16).bitcast();
    // The sum fits 16 unsigned bits, so what overflows on the way cancels.
    ((from << 8) + (to - from) * weight + 128) >> 8
}

/// Each integer, clamped to 16 bits, in both halves of its lane.
#[inline(always)]
pub fn saturate_into_both_halves<S: Simd>(values: [i32x8<S>; 2]) -> [i16x16<S>; 2] {
    return_native!(values[0].simd, saturate_into_both_halves(values));
    let clamped = each!(i in 2 => values[i].max(i32::from(i16::MIN)).min(i32::from(i16::MAX)));
    each!(i in 2 => (clamped[i] << 16 | clamped[i] & 0xFFFF).bitcast())
}

/// Words whose bits are set from `first` up, which is not negative. From 32 on, none are.
#[inline(always)]
pub fn ones_from<S: Simd>(first: i32x8<S>) -> u32x8<S> {
    /// A float's sign bit and the bias of its exponent, counted from the exponent's lowest bit.
    const NEGATIVE_AND_BIAS: i32 = 0x100 + 127;
    return_native!(first.simd, ones_from(first));
    // Those bits are -2^first as an integer, and a float's exponent makes that power.
    let negated_power: f32x8<S> = ((first.min(31) + NEGATIVE_AND_BIAS) << 23).bitcast();
    (negated_power.to_int::<i32x8<S>>() & first.simd_lt(32).to_vector()).bitcast()
}

/// Transposes the 4x4 words of the low halves, and those of the high halves.
#[inline(always)]
pub fn transpose_halves<S: Simd>(rows: [f32x8<S>; 4]) -> [f32x8<S>; 4] {
    return_native!(rows[0].simd, transpose_halves(rows));
    let low = transpose(each!(i in 4 => rows[i].split().0));
    let high = transpose(each!(i in 4 => rows[i].split().1));
    each!(i in 4 => low[i].combine(high[i]))
}

#[inline(always)]
fn transpose<S: Simd>([a, b, c, d]: [f32x4<S>; 4]) -> [f32x4<S>; 4] {
    let (ac_low, ac_high) = a.interleave(c);
    let (bd_low, bd_high) = b.interleave(d);
    [ac_low.zip_low(bd_low), ac_low.zip_high(bd_low), ac_high.zip_low(bd_high), ac_high.zip_high(bd_high)]
}

/// Eight bytes, the lowest first, with a lane each.
#[inline(always)]
pub fn widen_bytes<S: Simd>(simd: S, bytes: u64) -> u32x8<S> {
    return_native!(simd, widen_bytes(bytes));
    let bytes: u8x16<S> = u64x2::simd_from(simd, [bytes, 0]).bitcast();
    let (low, high) = bytes.widen().0.widen();
    low.combine(high)
}

/// Eight 16-bit values, the lowest first, with a lane each.
#[inline(always)]
pub fn widen_shorts<S: Simd>(simd: S, shorts: [u64; 2]) -> u32x8<S> {
    return_native!(simd, widen_shorts(shorts));
    let (low, high) = u64x2::simd_from(simd, shorts).bitcast::<u16x8<S>>().widen();
    low.combine(high)
}

/// Undoes [`widen_bytes`]. No lane is over 255.
#[inline(always)]
pub fn narrow_to_bytes<S: Simd>(words: u32x8<S>) -> u64 {
    return_native!(words.simd, narrow_to_bytes(words));
    let (low, high) = words.split();
    let shorts = low.narrow(high);
    shorts.narrow(shorts).bitcast::<u64x2<S>>()[0]
}

/// Undoes [`widen_shorts`]. No lane is over 65,535.
#[inline(always)]
pub fn narrow_to_shorts<S: Simd>(words: u32x8<S>) -> [u64; 2] {
    return_native!(words.simd, narrow_to_shorts(words));
    let (low, high) = words.split();
    low.narrow(high).bitcast::<u64x2<S>>().into()
}

/// A half has a sign, five bits of exponent with a bias of 15, and ten of significand.
mod half_float {
    /// How many more bits of significand a float has.
    pub const SHIFT: u32 = 13;
    /// The difference of the two biases, in the place of a float's exponent.
    pub const REBIAS: i32 = (127 - 15) << 23;
    pub const SIGN: i32 = 0x8000;
    pub const INFINITY: i32 = 0x7C00;
    pub const QUIET: i32 = 0x200;
    /// The bits of the least normal half.
    pub const LEAST_NORMAL: i32 = 0x400;
    /// The step between denormal halves.
    pub const STEP: f32 = 1.0 / (1 << 24) as f32;
}

/// The values of half floats. No lane is over 65,535.
#[inline(always)]
pub fn halves_to_floats<S: Simd>(halves: u32x8<S>) -> f32x8<S> {
    use half_float::*;
    return_native!(halves.simd, halves_to_floats(halves));
    let halves: i32x8<S> = halves.bitcast();
    let magnitude = halves & !SIGN;
    let quieted = magnitude | magnitude.simd_gt(INFINITY).to_vector() & QUIET;
    // The highest exponent of a half has to become the highest of a float, which takes the difference twice.
    let rebiased = (quieted << SHIFT) + REBIAS + (magnitude.simd_ge(INFINITY).to_vector() & REBIAS);
    let denormal: i32x8<S> = (magnitude.to_float::<f32x8<S>>() * STEP).bitcast();
    (magnitude.simd_lt(LEAST_NORMAL).select(denormal, rebiased) | (halves & SIGN) << 16).bitcast()
}

/// The nearest half floats, ties to even.
#[inline(always)]
pub fn floats_to_halves<S: Simd>(floats: f32x8<S>) -> u32x8<S> {
    use half_float::*;
    return_native!(floats.simd, floats_to_halves(floats));
    let bits: i32x8<S> = floats.bitcast();
    let magnitude = bits & i32::MAX;
    // Adding just under a half rounds ties down, and adding the lowest kept bit as well rounds odd ones up.
    let rounding = (magnitude >> SHIFT & 1) + ((1 << (SHIFT - 1)) - 1);
    let normal = ((magnitude - REBIAS + rounding) >> SHIFT).min(INFINITY);
    let is_denormal = floats.abs().simd_lt(LEAST_NORMAL as f32 * STEP);
    let number = is_denormal.select(round_small(floats.abs() * (1.0 / STEP)), normal);
    let not_a_number = magnitude >> SHIFT & (LEAST_NORMAL - 1) | (INFINITY | QUIET);
    (floats.is_nan().select(not_a_number, number) | bits >> 16 & SIGN).bitcast()
}

#[cfg(test)]
mod tests {
    use super::*;
    use half::f16;

    /// Declares a test that runs in the portable forms, and in those of the processor's own level.
    macro_rules! at_each_level {
        ($(fn $name:ident($simd:ident) $body:block)*) => {$(
            #[test]
            fn $name() {
                #[inline(always)]
                fn check<S: Simd>($simd: S) $body
                check(baseline());
                dispatch!(simd => check(simd));
            }
        )*};
    }

    at_each_level! {
        fn rounding_goes_to_even_and_marks_what_does_not_fit(simd) {
            let values = f32x8::simd_from(simd, [0.5, 1.5, -2.5, 16_777_215.0, 3e9, -3e9, f32::NAN, -0.0]);
            assert_eq!(*round_to_int(values), [0, 2, -2, 16_777_215, i32::MIN, i32::MIN, i32::MIN, 0]);
        }

        fn packing_clamps_each_byte(simd) {
            let values = [i32::MIN, 7, 256, 70_000].map(|value| i32x8::splat(simd, value));
            assert_eq!(*pack_bytes(values), [0xFFFF_0700; 8]);
            let pairs = [0x0007_FFF0, 0x0100_0012].map(|pair| u32x8::splat(simd, pair).bitcast());
            assert_eq!(*pack_pairs(pairs), [0xFF07_1200; 8]);
        }

        fn products_equal_those_of_wider_integers(simd) {
            for value in 0..=u16::MAX {
                let product = times_257_high(u16x16::splat(simd, value));
                assert_eq!(u32::from(product[0]), (u32::from(value) * 257) >> 16);
            }
            let samples = |step| (i16::MIN..=i16::MAX).step_by(step).chain([-1, 0, 1, i16::MAX]);
            for value in samples(251) {
                for weight in samples(37) {
                    let product = multiply_q15(i16x16::splat(simd, value), i16x16::splat(simd, weight));
                    assert_eq!(*product, [((i32::from(value) * i32::from(weight) + 0x4000) >> 15) as i16; 16]);
                }
            }
        }

        fn bytes_interpolate_by_the_low_byte_of_the_position(simd) {
            for (from, to) in [(0, 255), (255, 0), (17, 18), (200, 3)] {
                for position in -256..512 {
                    let weight = position & 0xFF;
                    let expected = (from * (256 - weight) + to * weight + 128) >> 8;
                    let ends = [from, to].map(|end| u16x16::splat(simd, end as u16));
                    assert_eq!(*lerp_bytes(ends[0], ends[1], i32x8::splat(simd, position)), [expected as u16; 16]);
                }
            }
        }

        fn integers_saturate_into_both_halves(simd) {
            let values = [[i32::MIN, -40_000, -5, 0, 7, 32_767, 32_768, 1], [1, 2, 3, 4, 5, 6, 7, 8]];
            let results = saturate_into_both_halves(each!(i in 2 => values[i].simd_into(simd)));
            for (pairs, values) in results.into_iter().zip(values) {
                let expected = values.map(|value| [value.clamp(-32_768, 32_767) as i16; 2]);
                assert_eq!(pairs.as_slice(), expected.as_flattened());
            }
        }

        fn ones_start_at_any_bit(simd) {
            for first in 0..70 {
                assert_eq!(*ones_from(i32x8::splat(simd, first)), [u32::MAX.unbounded_shl(first as u32); 8]);
            }
        }

        fn widening_and_narrowing_keep_the_order(simd) {
            let bytes = [1, 2, 3, 4, 127, 128, 254, 255];
            let widened = widen_bytes(simd, u64::from_le_bytes(bytes));
            assert_eq!(*widened, bytes.map(u32::from));
            assert_eq!(narrow_to_bytes(widened).to_le_bytes(), bytes);
            let shorts: [u16; 8] = [1, 2, 3, 256, 32_767, 32_768, 65_534, 65_535];
            let widened = widen_shorts(simd, bytemuck::cast(shorts));
            assert_eq!(*widened, shorts.map(u32::from));
            assert_eq!(narrow_to_shorts(widened), bytemuck::cast::<_, [u64; 2]>(shorts));
        }

        fn half_floats_convert_as_ieee_754_says(simd) {
            for bits in 0..=u16::MAX {
                let value = f16::from_bits(bits).to_f32().to_bits();
                assert_eq!(halves_to_floats(u32x8::splat(simd, bits.into()))[0].to_bits(), value, "{bits:#x}");
                // The half itself, and the floats at and around the ties of normal and of denormal halves.
                for step in [0, 1, 0xFFF, 0x1000, 0x1001, 0x2000, 0x8_0000, 0x40_0000] {
                    let float = f32::from_bits(value.wrapping_add(step));
                    let expected = u32::from(f16::from_f32(float).to_bits());
                    assert_eq!(floats_to_halves(splat(simd, float))[0], expected, "{float:e}");
                }
            }
        }
    }
}
