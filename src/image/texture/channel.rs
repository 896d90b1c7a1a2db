//! What a pass over the texels computes: all four bytes at once, or one component as a float.

use super::CompareFunc;
use super::address::ONE;
use super::gather::gather;
use crate::simd::*;

/// How a word of the image becomes the value that is filtered.
#[derive(Clone, Copy)]
pub enum Decode {
    /// Four bytes, which stay packed.
    Packed,
    Float,
    /// An integer to be scaled: a byte at a shift, or a depth key.
    Unorm {
        shift: u32,
        mask: u32,
        scale: f32,
    },
    Srgb {
        shift: u32,
        table: &'static [f32; 256],
    },
    /// A depth key, compared with r. `scale` is the key of 1, unless keys are floats.
    Compare {
        func: CompareFunc,
        scale: Option<f32>,
    },
}

#[derive(Clone, Copy)]
pub struct Channel {
    pub decode: Decode,
    pub plane: usize,
    /// The border colour as a word of that plane.
    pub border: u32,
}

impl Channel {
    pub fn is_packed(&self) -> bool {
        matches!(self.decode, Decode::Packed)
    }

    /// Decodes texels. `r` is the reference of a comparison.
    #[inline(always)]
    pub fn values<S: Simd, const N: usize>(&self, mut words: [u32x8<S>; N], r: f32x8<S>) -> [u32x8<S>; N] {
        match self.decode {
            Decode::Packed | Decode::Float => {}
            Decode::Unorm { shift, mask, scale } => {
                for word in &mut words {
                    *word = (((*word >> shift) & mask).bitcast::<i32x8<S>>().to_float::<f32x8<S>>() / scale).bitcast();
                }
            }
            Decode::Srgb { shift, table } => {
                for word in &mut words {
                    *word = gather(bytemuck::cast_slice(table), ((*word >> shift) & 0xFF).bitcast());
                }
            }
            Decode::Compare { func, scale } => {
                let reference: i32x8<S> = match scale {
                    Some(scale) => (saturate(r) * scale).round_ties_even().to_int(),
                    None => saturate(r).bitcast(),
                };
                let [less, equal, greater] = each!(bit in 3 => (func as u32 >> bit & 1) as i32 * 1f32.to_bits() as i32);
                for word in &mut words {
                    let key: i32x8<S> = word.bitcast();
                    let flip_if_less = reference.simd_lt(key).to_vector() & (less ^ equal);
                    let flip_if_greater = reference.simd_gt(key).to_vector() & (greater ^ equal);
                    *word = (flip_if_less ^ flip_if_greater ^ equal).bitcast();
                }
            }
        }
        words
    }
}

/// Interpolates floats by the low byte of `position`. A weight of zero keeps `a` even beside an infinity.
#[inline(always)]
pub fn mix_floats<S: Simd>(a: u32x8<S>, b: u32x8<S>, position: i32x8<S>) -> u32x8<S> {
    let weight = (position & (ONE - 1)).to_float::<f32x8<S>>() * (1.0 / ONE as f32);
    let (a, b): (f32x8<S>, f32x8<S>) = (a.bitcast(), b.bitcast());
    weight.simd_eq(0.0).select(a, a * (1.0 - weight) + b * weight).bitcast()
}

/// Packed colours with a 16-bit lane for each byte: blue and red, then green and alpha.
#[derive(Clone, Copy)]
pub struct Wide<S: Simd>([i16x16<S>; 2]);

impl<S: Simd> Wide<S> {
    #[inline(always)]
    pub fn new(words: u32x8<S>) -> Self {
        let pairs: u16x16<S> = words.bitcast();
        Self([(pairs & 0xFF).bitcast(), (pairs >> 8).bitcast()])
    }

    #[inline(always)]
    pub fn pack(self) -> u32x8<S> {
        (self.0[0] | self.0[1] << 8).bitcast()
    }

    /// Interpolates by the low byte of `position`, rounding to nearest.
    #[inline(always)]
    pub fn mix(self, other: Self, position: i32x8<S>) -> Self {
        let (a, b) = (self.0, other.0);
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = position.simd.level().as_avx2() {
            return Self(each!(i in [0, 1] => {
                a[i] + i16x16::simd_from(position.simd, x86::scale(avx2, (b[i] - a[i]).into(), position.into()))
            }));
        }
        let weight = position & (ONE - 1);
        let weight: i16x16<S> = (weight | weight << 16).bitcast();
        // The sum fits 16 unsigned bits, so what overflows on the way cancels.
        Self(each!(i in [0, 1] => (((a[i] << 8) + (b[i] - a[i]) * weight + 128).bitcast::<u16x16<S>>() >> 8).bitcast()))
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    fearless_simd::kernel!(
        /// `(difference * weight + 128) >> 8`, where the weight is the low byte of each 32-bit lane.
        #[inline(always)]
        pub fn scale(avx2: Avx2, difference: __m256i, position: __m256i) -> __m256i {
            let spread =
                _mm256_broadcastsi128_si256(_mm_setr_epi32(0x0080_0080, 0x0480_0480, 0x0880_0880, 0x0C80_0C80));
            _mm256_mulhrs_epi16(difference, _mm256_srli_epi16::<1>(_mm256_shuffle_epi8(position, spread)))
        }
    );
}
