//! The AVX2 forms of the operations in `simd::ops`, which says what each does.

use fearless_simd::prelude::*;
use fearless_simd::{f32x8, i16x16, i32x8, u16x16, u32x8};
use std::arch::x86_64::*;

/// Portable vectors, and arrays of them, as the types that intrinsics take.
pub trait Registers<S: Simd> {
    type Native: Copy;

    fn to_native(self) -> Self::Native;
    fn from_native(simd: S, native: Self::Native) -> Self;
}

macro_rules! vector_registers {
    ($($vector:ident => $native:ty),*) => {$(
        impl<S: Simd> Registers<S> for $vector<S> {
            type Native = $native;

            #[inline(always)]
            fn to_native(self) -> $native {
                self.into()
            }

            #[inline(always)]
            fn from_native(simd: S, native: $native) -> Self {
                native.simd_into(simd)
            }
        }
    )*};
}
vector_registers!(f32x8 => __m256, i32x8 => __m256i, u32x8 => __m256i, i16x16 => __m256i, u16x16 => __m256i);

macro_rules! plain_registers {
    ($($plain:ty),*) => {$(
        impl<S: Simd> Registers<S> for $plain {
            type Native = Self;

            #[inline(always)]
            fn to_native(self) -> Self {
                self
            }

            #[inline(always)]
            fn from_native(_: S, native: Self) -> Self {
                native
            }
        }
    )*};
}
plain_registers!(u64);

macro_rules! array_registers {
    ($($length:literal => [$($index:literal),*]),*) => {$(
        impl<S: Simd, V: Registers<S> + Copy> Registers<S> for [V; $length] {
            type Native = [V::Native; $length];

            #[inline(always)]
            fn to_native(self) -> Self::Native {
                [$(self[$index].to_native()),*]
            }

            #[inline(always)]
            fn from_native(simd: S, native: Self::Native) -> Self {
                [$(V::from_native(simd, native[$index])),*]
            }
        }
    )*};
}
array_registers!(2 => [0, 1], 4 => [0, 1, 2, 3]);

/// Declares functions that are compiled for AVX2, and that take its token before their own parameters.
macro_rules! operations {
    ($(fn $name:ident($($parameter:ident: $kind:ty),*) -> $result:ty { $($body:tt)* })*) => {$(
        fearless_simd::kernel!(
            #[inline(always)]
            pub fn $name(_level: Avx2, $($parameter: $kind),*) -> $result { $($body)* }
        );
    )*};
}

operations! {
    fn round_to_int(value: __m256) -> __m256i {
        _mm256_cvtps_epi32(value)
    }

    fn pack_bytes(values: [__m256i; 4]) -> __m256i {
        let [a, b, c, d] = values;
        let grouped_by_value = _mm256_packus_epi16(_mm256_packs_epi32(a, b), _mm256_packs_epi32(c, d));
        let group_by_lane = _mm_setr_epi8(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
        _mm256_shuffle_epi8(grouped_by_value, _mm256_broadcastsi128_si256(group_by_lane))
    }

    fn pack_pairs(pairs: [__m256i; 2]) -> __m256i {
        let alternate = _mm_setr_epi8(0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15);
        _mm256_shuffle_epi8(_mm256_packus_epi16(pairs[0], pairs[1]), _mm256_broadcastsi128_si256(alternate))
    }

    fn times_257_high(value: __m256i) -> __m256i {
        _mm256_mulhi_epu16(value, _mm256_set1_epi16(257))
    }

    fn multiply_q15(value: __m256i, weight: __m256i) -> __m256i {
        _mm256_mulhrs_epi16(value, weight)
    }

    fn lerp_bytes(from: __m256i, to: __m256i, position: __m256i) -> __m256i {
        // The low byte of each 32-bit lane goes to the high byte of both its halves. An index of 0x80 gives zero.
        let spread = _mm256_broadcastsi128_si256(_mm_setr_epi32(0x0080_0080, 0x0480_0480, 0x0880_0880, 0x0C80_0C80));
        let weight_q15 = _mm256_srli_epi16::<1>(_mm256_shuffle_epi8(position, spread));
        _mm256_add_epi16(from, _mm256_mulhrs_epi16(_mm256_sub_epi16(to, from), weight_q15))
    }

    fn saturate_into_both_halves(values: [__m256i; 2]) -> [__m256i; 2] {
        let both = _mm256_packs_epi32(values[0], values[1]);
        [_mm256_unpacklo_epi16(both, both), _mm256_unpackhi_epi16(both, both)]
    }

    fn ones_from(first: __m256i) -> __m256i {
        _mm256_sllv_epi32(_mm256_set1_epi32(-1), first)
    }

    fn transpose_halves(rows: [__m256; 4]) -> [__m256; 4] {
        let [a, b, c, d] = rows;
        let ac_low = _mm256_unpacklo_ps(a, c);
        let ac_high = _mm256_unpackhi_ps(a, c);
        let bd_low = _mm256_unpacklo_ps(b, d);
        let bd_high = _mm256_unpackhi_ps(b, d);
        [
            _mm256_unpacklo_ps(ac_low, bd_low),
            _mm256_unpackhi_ps(ac_low, bd_low),
            _mm256_unpacklo_ps(ac_high, bd_high),
            _mm256_unpackhi_ps(ac_high, bd_high),
        ]
    }

    fn halves_to_floats(halves: __m256i) -> __m256 {
        _mm256_cvtph_ps(_mm_packus_epi32(_mm256_castsi256_si128(halves), _mm256_extracti128_si256::<1>(halves)))
    }

    fn floats_to_halves(floats: __m256) -> __m256i {
        _mm256_cvtepu16_epi32(_mm256_cvtps_ph::<_MM_FROUND_TO_NEAREST_INT>(floats))
    }

    fn widen_bytes(bytes: u64) -> __m256i {
        _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(bytes as i64))
    }

    fn widen_shorts(shorts: [u64; 2]) -> __m256i {
        _mm256_cvtepu16_epi32(bytemuck::cast(shorts))
    }

    fn narrow_to_bytes(words: __m256i) -> u64 {
        let shorts = _mm_packus_epi32(_mm256_castsi256_si128(words), _mm256_extracti128_si256::<1>(words));
        _mm_cvtsi128_si64(_mm_packus_epi16(shorts, shorts)) as u64
    }

    fn narrow_to_shorts(words: __m256i) -> [u64; 2] {
        bytemuck::cast(_mm_packus_epi32(_mm256_castsi256_si128(words), _mm256_extracti128_si256::<1>(words)))
    }
}
