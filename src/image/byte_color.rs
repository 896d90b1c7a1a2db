//! Colours of a byte for each component, in the forms in which they are computed with.
//!
//! Products of bytes need 16 bits. So each word of `0xAARRGGBB` is split in place into its even and its odd bytes, and
//! no lane ever moves:
//!
//! ```text
//! word         AA RR GG BB
//! blue_red     00 RR 00 BB
//! green_alpha  00 AA 00 GG
//! ```

use crate::simd::*;

/// Eight colours.
#[derive(Clone, Copy)]
pub struct ByteColor<S: Simd> {
    pub blue_red: u16x16<S>,
    pub green_alpha: u16x16<S>,
}

impl<S: Simd> ByteColor<S> {
    #[inline(always)]
    pub fn unpack(words: u32x8<S>) -> Self {
        let pairs: u16x16<S> = words.bitcast();
        Self { blue_red: pairs & 0xFF, green_alpha: pairs >> 8 }
    }

    #[inline(always)]
    pub fn pack(self) -> u32x8<S> {
        (self.blue_red | self.green_alpha << 8).bitcast()
    }

    /// Moves towards `other` by the low byte of `position`, in 256ths.
    #[inline(always)]
    pub fn lerp(self, other: Self, position: i32x8<S>) -> Self {
        Self {
            blue_red: ops::lerp_bytes(self.blue_red, other.blue_red, position),
            green_alpha: ops::lerp_bytes(self.green_alpha, other.green_alpha, position),
        }
    }
}

// The functions below split one word in the same way, for loops that the compiler turns into vectors.
const EVEN_BYTES: u32 = 0x00FF_00FF;
/// 1 in each half of a word.
const BOTH_HALVES: u32 = 0x0001_0001;

#[inline(always)]
fn even_bytes(word: u32) -> u32 {
    word & EVEN_BYTES
}

#[inline(always)]
fn odd_bytes(word: u32) -> u32 {
    word >> 8 & EVEN_BYTES
}

/// Mixes each byte of two words. The second's weight is in 256ths.
#[inline(always)]
pub fn mix_bytes(first: u32, second: u32, weight: u32) -> u32 {
    let even = even_bytes(first) * (256 - weight) + even_bytes(second) * weight + 128 * BOTH_HALVES;
    let odd = odd_bytes(first) * (256 - weight) + odd_bytes(second) * weight + 128 * BOTH_HALVES;
    even >> 8 & EVEN_BYTES | odd & !EVEN_BYTES
}

/// The rounded mean of each byte of four words.
#[inline(always)]
pub fn mean_of_bytes([a, b, c, d]: [u32; 4]) -> u32 {
    let even = even_bytes(a) + even_bytes(b) + even_bytes(c) + even_bytes(d) + 2 * BOTH_HALVES;
    let odd = odd_bytes(a) + odd_bytes(b) + odd_bytes(c) + odd_bytes(d) + 2 * BOTH_HALVES;
    even >> 2 & EVEN_BYTES | odd << 6 & !EVEN_BYTES
}
