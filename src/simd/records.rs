//! Between a record of four words for each lane and a vector for each field.

use super::*;

#[inline(always)]
pub fn from_records<S: Simd>(simd: S, records: [[f32; 4]; LANES]) -> [f32x8<S>; 4] {
    transpose_halves(each!(lane in 4 => f32x4::simd_from(simd, records[lane]).combine(records[4 + lane])))
}

#[inline(always)]
pub fn to_records<S: Simd>(fields: [f32x8<S>; 4]) -> [[f32; 4]; LANES] {
    let pairs = transpose_halves(fields);
    each!(lane in 8 => if lane < 4 { pairs[lane % 4].split().0 } else { pairs[lane % 4].split().1 }.into())
}

/// Transposes the 4x4 words of the low halves, and those of the high halves.
#[inline(always)]
fn transpose_halves<S: Simd>(rows: [f32x8<S>; 4]) -> [f32x8<S>; 4] {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = rows[0].simd.level().as_avx2() {
        let columns = x86::transpose_halves(avx2, each!(i in 4 => rows[i].into()));
        return each!(i in 4 => columns[i].simd_into(rows[0].simd));
    }
    let [low, high] = [transpose(each!(i in 4 => rows[i].split().0)), transpose(each!(i in 4 => rows[i].split().1))];
    each!(i in 4 => low[i].combine(high[i]))
}

#[inline(always)]
fn transpose<S: Simd>([a, b, c, d]: [f32x4<S>; 4]) -> [f32x4<S>; 4] {
    let (ac_low, ac_high, bd_low, bd_high) = (a.zip_low(c), a.zip_high(c), b.zip_low(d), b.zip_high(d));
    [ac_low.zip_low(bd_low), ac_low.zip_high(bd_low), ac_high.zip_low(bd_high), ac_high.zip_high(bd_high)]
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    fearless_simd::kernel!(
        #[inline(always)]
        pub fn transpose_halves(avx2: Avx2, rows: [__m256; 4]) -> [__m256; 4] {
            let [a, b, c, d] = rows;
            let (ac_low, ac_high) = (_mm256_unpacklo_ps(a, c), _mm256_unpackhi_ps(a, c));
            let (bd_low, bd_high) = (_mm256_unpacklo_ps(b, d), _mm256_unpackhi_ps(b, d));
            [
                _mm256_unpacklo_ps(ac_low, bd_low),
                _mm256_unpackhi_ps(ac_low, bd_low),
                _mm256_unpacklo_ps(ac_high, bd_high),
                _mm256_unpackhi_ps(ac_high, bd_high),
            ]
        }
    );
}
