//! Operations that are one instruction on AVX2 and that the portable layer lacks. Each has a portable form with the
//! same result for every input.

use super::*;

/// Returns what a kernel of [`x86`] makes of the arguments, if the level is AVX2.
macro_rules! on_avx2 {
    ($simd:expr, $kernel:ident($($argument:expr),*)) => {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = $simd.level().as_avx2() {
            return x86::$kernel(avx2, $($argument.into()),*).simd_into($simd);
        }
    };
}

/// The nearest integer, ties to even. What does not fit, and NaN, gives `i32::MIN`.
#[inline(always)]
pub fn nearest<S: Simd>(value: f32x8<S>) -> i32x8<S> {
    on_avx2!(value.simd, nearest(value));
    value.abs().simd_lt(2_147_483_648.0).select(value.round_ties_even().to_int(), i32x8::splat(value.simd, i32::MIN))
}

/// Words of four bytes, the lowest first, from integers that are clamped to [0, 255].
#[inline(always)]
pub fn pack_bytes<S: Simd>(values: [i32x8<S>; 4]) -> u32x8<S> {
    on_avx2!(values[0].simd, pack_bytes(values[0], values[1], values[2], values[3]));
    let [a, b, c, d] = each!(i in 4 => values[i].max(0).min(255) << (8 * i as u32));
    (a | b | c | d).bitcast()
}

/// `value * 257 >> 16`.
#[inline(always)]
pub fn times_257_high<S: Simd>(value: u16x16<S>) -> u16x16<S> {
    on_avx2!(value.simd, times_257_high(value));
    // The low byte's carry is all that the two halves of the sum share.
    (value >> 8) + (((value & 0xFF) + (value >> 8)) >> 8)
}

/// `value * weight / 2^15` to nearest, ties up, for a value within ±255 and a weight that is not negative.
#[inline(always)]
pub fn weigh<S: Simd>(value: i16x16<S>, weight: i16x16<S>) -> i16x16<S> {
    on_avx2!(value.simd, weigh(value, weight));
    let (low, high) = (weight & 0x7F, weight >> 7);
    // The product has 24 bits, so it is summed in parts that fit 16.
    (value * (high >> 1) + ((value * (high & 1) + ((value * low) >> 7)) >> 1) + 64) >> 7
}

/// Has four floats put together in a register, so that a wide load of them does not wait for four narrow stores.
#[inline(always)]
pub fn whole(values: [f32; 4]) -> [f32; 4] {
    #[cfg(target_arch = "x86_64")]
    let values = {
        // SAFETY: both types are sixteen bytes of plain data, and the empty assembly leaves the register as it is.
        unsafe {
            let mut vector: std::arch::x86_64::__m128 = std::mem::transmute(values);
            std::arch::asm!("/* {0} */", inout(xmm_reg) vector, options(pure, nomem, nostack, preserves_flags));
            std::mem::transmute::<std::arch::x86_64::__m128, [f32; 4]>(vector)
        }
    };
    values
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use fearless_simd::kernel;
    use std::arch::x86_64::*;

    kernel!(
        #[inline(always)]
        pub fn nearest(avx2: Avx2, value: __m256) -> __m256i {
            _mm256_cvtps_epi32(value)
        }
    );
    kernel!(
        #[inline(always)]
        pub fn pack_bytes(avx2: Avx2, a: __m256i, b: __m256i, c: __m256i, d: __m256i) -> __m256i {
            let by_lane = _mm_setr_epi8(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
            let by_value = _mm256_packus_epi16(_mm256_packs_epi32(a, b), _mm256_packs_epi32(c, d));
            _mm256_shuffle_epi8(by_value, _mm256_broadcastsi128_si256(by_lane))
        }
    );
    kernel!(
        #[inline(always)]
        pub fn times_257_high(avx2: Avx2, value: __m256i) -> __m256i {
            _mm256_mulhi_epu16(value, _mm256_set1_epi16(257))
        }
    );
    kernel!(
        #[inline(always)]
        pub fn weigh(avx2: Avx2, value: __m256i, weight: __m256i) -> __m256i {
            _mm256_mulhrs_epi16(value, weight)
        }
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[inline(always)]
    fn check<S: Simd>(simd: S) {
        for value in 0..=u16::MAX {
            assert_eq!(u32::from(times_257_high(u16x16::splat(simd, value))[0]), (u32::from(value) * 257) >> 16);
        }
        for (value, weight) in
            (-255..=255).flat_map(|value| (0..=i16::MAX).rev().step_by(37).map(move |weight| (value, weight)))
        {
            let product = weigh(i16x16::splat(simd, value), i16x16::splat(simd, weight))[0];
            assert_eq!(
                i32::from(product),
                (i32::from(value) * i32::from(weight) + 0x4000) >> 15,
                "{value} by {weight}"
            );
        }
        let rounded = nearest(f32x8::simd_from(simd, [0.5, 1.5, -2.5, 16_777_215.0, 3e9, -3e9, f32::NAN, -0.0]));
        assert_eq!(*rounded, [0, 2, -2, 16_777_215, i32::MIN, i32::MIN, i32::MIN, 0]);
        assert_eq!(*pack_bytes([i32::MIN, 7, 256, 70_000].map(|value| i32x8::splat(simd, value))), [0xFFFF_0700; 8]);
    }

    #[test]
    fn both_forms_give_the_defined_results() {
        check(baseline());
        dispatch!(simd => check(simd));
    }
}
