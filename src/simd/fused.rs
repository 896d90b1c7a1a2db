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

/// `value * weight / 2^15` to nearest, ties up.
#[inline(always)]
pub fn weigh<S: Simd>(value: i16x16<S>, weight: i16x16<S>) -> i16x16<S> {
    on_avx2!(value.simd, weigh(value, weight));
    let weight: i32x8<S> = weight.bitcast();
    let [low, high] =
        each!(i in [0, 1] => value.pairwise_dot_product((weight & 0xFFFF << (16 * i)).bitcast::<i16x16<S>>()) + 0x4000);
    (low >> 15 & 0xFFFF | high << 1 & !0xFFFF).bitcast()
}

/// Each integer, clamped to 16 bits, in both halves of its lane.
#[inline(always)]
pub fn in_pairs<S: Simd>(values: [i32x8<S>; 2]) -> [i16x16<S>; 2] {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = values[0].simd.level().as_avx2() {
        let pairs = x86::in_pairs(avx2, values[0].into(), values[1].into());
        return each!(i in [0, 1] => pairs[i].simd_into(values[0].simd));
    }
    each!(i in [0, 1] => {
        let value = values[i].max(i32::from(i16::MIN)).min(i32::from(i16::MAX));
        (value << 16 | value & 0xFFFF).bitcast()
    })
}

/// Words of four bytes from two pairs of values, which are clamped to [0, 255]: the first pair's make bytes 0 and 2.
#[inline(always)]
pub fn pack_pairs<S: Simd>([even, odd]: [i16x16<S>; 2]) -> u32x8<S> {
    on_avx2!(even.simd, pack_pairs(even, odd));
    (even.max(0).min(255) | odd.max(0).min(255) << 8).bitcast()
}

/// Words whose bits are set from `first` up, which is not negative. From 32 on, none are.
#[inline(always)]
pub fn ones_from<S: Simd>(first: i32x8<S>) -> u32x8<S> {
    on_avx2!(first.simd, ones_from(first));
    // A float's exponent makes the power of two. 2^31 does not convert, but its negative does.
    let negated_power: f32x8<S> = ((first.min(31) + 0x17F) << 23).bitcast();
    (negated_power.to_int::<i32x8<S>>() & first.simd_lt(32).to_vector()).bitcast()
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
    kernel!(
        #[inline(always)]
        pub fn in_pairs(avx2: Avx2, first: __m256i, second: __m256i) -> [__m256i; 2] {
            let both = _mm256_packs_epi32(first, second);
            [_mm256_unpacklo_epi16(both, both), _mm256_unpackhi_epi16(both, both)]
        }
    );
    kernel!(
        #[inline(always)]
        pub fn pack_pairs(avx2: Avx2, even: __m256i, odd: __m256i) -> __m256i {
            let alternating = _mm_setr_epi8(0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15);
            _mm256_shuffle_epi8(_mm256_packus_epi16(even, odd), _mm256_broadcastsi128_si256(alternating))
        }
    );
    kernel!(
        #[inline(always)]
        pub fn ones_from(avx2: Avx2, first: __m256i) -> __m256i {
            _mm256_sllv_epi32(_mm256_set1_epi32(-1), first)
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
        let all = |step| (i16::MIN..=i16::MAX).step_by(step).chain([-1, 0, 1, i16::MAX]);
        for (value, weight) in all(251).flat_map(|value| all(37).map(move |weight| (value, weight))) {
            let product = weigh(i16x16::splat(simd, value), i16x16::splat(simd, weight));
            assert_eq!(*product, [((i32::from(value) * i32::from(weight) + 0x4000) >> 15) as i16; 16]);
        }
        assert_eq!(
            *pack_pairs([0x0007_FFF0, 0x0100_0012].map(|pair| u32x8::splat(simd, pair).bitcast())),
            [0xFF07_1200; 8]
        );
        for first in 0..70 {
            assert_eq!(*ones_from(i32x8::splat(simd, first)), [u32::MAX.unbounded_shl(first as u32); 8]);
        }
        let values = [[i32::MIN, -40_000, -5, 0, 7, 32_767, 32_768, 1], [1, 2, 3, 4, 5, 6, 7, 8]];
        for (pairs, values) in in_pairs(each!(i in [0, 1] => values[i].simd_into(simd))).into_iter().zip(values) {
            assert_eq!(pairs.as_slice(), values.map(|value| [value.clamp(-32_768, 32_767) as i16; 2]).as_flattened());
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
