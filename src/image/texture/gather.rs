//! Loads texels at computed offsets. One vector minimum keeps eight offsets in bounds, so the loads need no checks.
//!
//! They are scalar loads: on AMD processors the gather instructions take several times as long.

use super::Batch;
use crate::simd::*;
use fearless_simd::{u32x4, u64x2};

/// The largest offset from which `reach` more words can be read.
#[inline(always)]
fn last_offset(words: &[u32], reach: usize) -> u32 {
    words.len().checked_sub(reach + 1).expect("an image is padded") as u32
}

/// `words[offset]` for each lane. An offset that is out of range reads the last word.
#[inline(always)]
pub fn gather<S: Simd>(words: &[u32], offsets: i32x8<S>) -> u32x8<S> {
    let safe: [u32; LANES] = offsets.bitcast::<u32x8<S>>().min(last_offset(words, 0)).into();
    // SAFETY: no offset is past the last word.
    each!(lane in 8 => unsafe { *words.get_unchecked(safe[lane] as usize) }).simd_into(offsets.simd)
}

/// The offsets of a batch's texels. With all of them in memory first, no load waits for arithmetic.
pub struct Fetches<'a> {
    words: &'a [u32],
    row_step: usize,
    last: u32,
    offsets: Batch<Lanes<u32>>,
}

impl<'a> Fetches<'a> {
    /// The upper row of a square lies `row_step` words after the lower.
    #[inline(always)]
    pub fn new(words: &'a [u32], row_step: usize) -> Self {
        Self { words, row_step, last: last_offset(words, row_step.saturating_add(1)), offsets: Batch::new() }
    }

    #[inline(always)]
    pub fn push<S: Simd>(&mut self, offsets: i32x8<S>) {
        self.offsets.push(offsets.bitcast::<u32x8<S>>().min(self.last).into());
    }

    #[inline(always)]
    pub fn texels(&self, stamp: usize, out: &mut Lanes<u32>) {
        for (out, &offset) in out.0.iter_mut().zip(&self.offsets[stamp].0) {
            // SAFETY: `push` kept the offset within the words.
            *out = unsafe { *self.words.get_unchecked(offset as usize) };
        }
    }

    /// The 2x2 squares that start at a stamp's offsets: lower left, lower right, upper left, upper right.
    #[inline(always)]
    pub fn squares<S: Simd>(&self, simd: S, stamp: usize) -> [u32x8<S>; 4] {
        let offsets = &self.offsets[stamp].0;
        let [lower, upper] = each!(row in [0, 1] => {
            let pairs = each!(lane in 8 => {
                let offset = row * self.row_step + offsets[lane] as usize;
                // SAFETY: `push` left room for a row and one more word after the offset.
                unsafe { self.words.as_ptr().add(offset).cast::<u64>().read_unaligned() }
            });
            let [a, b, c, d]: [u32x4<S>; 4] =
                each!(i in 4 => u64x2::simd_from(simd, [pairs[2 * i], pairs[2 * i + 1]]).bitcast());
            [a.unzip_low(b).combine(c.unzip_low(d)), a.unzip_high(b).combine(c.unzip_high(d))]
        });
        [lower[0], lower[1], upper[0], upper[1]]
    }
}
