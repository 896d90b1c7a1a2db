//! Loads texels at computed offsets. One vector minimum keeps eight offsets in bounds, so the loads need no checks.
//!
//! They are scalar loads: on AMD processors the gather instructions take several times as long.

use super::Batch;
use crate::image::texel::{TexelBits, TexelVectors};
use crate::simd::*;
use bytemuck::Pod;
use fearless_simd::{u32x4, u64x2};

/// The widest load reads this many texels after its first: four bytes, of texels that have one each.
const LOAD_REACH: usize = 3;

/// The largest offset from which `reach` more texels can be read.
#[inline(always)]
fn last_offset<T>(texels: &[T], reach: usize) -> u32 {
    texels.len().checked_sub(reach + 1).expect("an image is padded") as u32
}

/// `texels[offset]` for each lane. An offset that is out of range reads the last texel.
#[inline(always)]
pub fn load_at<S: Simd, T: TexelBits>(texels: &[T], offsets: i32x8<S>) -> TexelVectors<S> {
    let offsets_within: [u32; LANES] = offsets.bitcast::<u32x8<S>>().min(last_offset(texels, 0)).into();
    // SAFETY: no offset is past the last texel.
    to_vectors(offsets.simd, each!(lane in 8 => unsafe { *texels.get_unchecked(offsets_within[lane] as usize) }))
}

#[inline(always)]
fn to_vectors<S: Simd, T: TexelBits>(simd: S, texels: [T; LANES]) -> TexelVectors<S> {
    match size_of::<T>() {
        16 => from_word_records(simd, each!(lane in 8 => bytemuck::cast(texels[lane].into()))),
        8 => {
            let [low, high] = split_words(simd, each!(lane in 8 => texels[lane].into() as u64));
            [low, high, high, high]
        }
        _ => [u32x8::simd_from(simd, each!(lane in 8 => texels[lane].word())); 4],
    }
}

/// The low words of eight pairs, and the high ones.
#[inline(always)]
fn split_words<S: Simd>(simd: S, pairs: [u64; LANES]) -> [u32x8<S>; 2] {
    let [a, b, c, d]: [u32x4<S>; 4] =
        each!(i in 4 => u64x2::simd_from(simd, [pairs[2 * i], pairs[2 * i + 1]]).bitcast());
    [a.unzip_low(b).combine(c.unzip_low(d)), a.unzip_high(b).combine(c.unzip_high(d))]
}

/// The offsets of a batch's texels. With all of them in memory first, no load waits for arithmetic.
pub struct Loads<'a, T> {
    texels: &'a [T],
    row_step: usize,
    last: u32,
    offsets: Batch<Lanes<u32>>,
}

impl<'a, T: TexelBits> Loads<'a, T> {
    /// The upper row of a square lies `row_step` texels after the lower.
    #[inline(always)]
    pub fn new(texels: &'a [T], row_step: usize) -> Self {
        let last = last_offset(texels, row_step.saturating_add(LOAD_REACH));
        Self { texels, row_step, last, offsets: Batch::new() }
    }

    #[inline(always)]
    pub fn push<S: Simd>(&mut self, offsets: i32x8<S>) {
        self.offsets.push(offsets.bitcast::<u32x8<S>>().min(self.last).into());
    }

    /// For each lane, the bytes that start at its offset in the lower (0) or upper (1) row.
    #[inline(always)]
    fn read<Bytes: Pod>(&self, stamp: usize, row: usize) -> [Bytes; LANES] {
        assert!(row <= 1 && size_of::<Bytes>() <= (LOAD_REACH + 1) * size_of::<T>());
        let offsets = &self.offsets[stamp].0;
        let start = self.texels.as_ptr().wrapping_add(row * self.row_step);
        // SAFETY: `push` left room for a row and `LOAD_REACH` more texels after each offset.
        each!(lane in 8 => unsafe { start.add(offsets[lane] as usize).cast::<Bytes>().read_unaligned() })
    }

    #[inline(always)]
    pub fn texels<S: Simd>(&self, simd: S, stamp: usize) -> TexelVectors<S> {
        to_vectors(simd, self.read::<T>(stamp, 0))
    }

    /// As [`Self::texels`] for texels of up to four bytes, without going through a vector.
    #[inline(always)]
    pub fn copy_words(&self, stamp: usize, out: &mut Lanes<u32>) {
        for (out, &offset) in out.0.iter_mut().zip(&self.offsets[stamp].0) {
            // SAFETY: `push` kept the offset within the texels.
            *out = unsafe { self.texels.get_unchecked(offset as usize) }.word();
        }
    }

    /// The 2x2 squares that start at a stamp's offsets: lower left, lower right, upper left, upper right.
    #[inline(always)]
    pub fn squares<S: Simd>(&self, simd: S, stamp: usize) -> [TexelVectors<S>; 4] {
        let [lower_left, lower_right] = self.neighbours(simd, stamp, 0);
        let [upper_left, upper_right] = self.neighbours(simd, stamp, 1);
        [lower_left, lower_right, upper_left, upper_right]
    }

    /// The left and the right texel of one row of the squares. One load fetches both.
    #[inline(always)]
    fn neighbours<S: Simd>(&self, simd: S, stamp: usize, row: usize) -> [TexelVectors<S>; 2] {
        match size_of::<T>() {
            16 => {
                let pairs = self.read::<[[u32; 4]; 2]>(stamp, row);
                let left = from_word_records(simd, each!(lane in 8 => pairs[lane][0]));
                let right = from_word_records(simd, each!(lane in 8 => pairs[lane][1]));
                [left, right]
            }
            8 => {
                let [a, b, c, d] = from_word_records(simd, self.read(stamp, row));
                [[a, b, b, b], [c, d, d, d]]
            }
            4 => {
                let [left, right] = split_words(simd, self.read(stamp, row));
                [[left; 4], [right; 4]]
            }
            bytes => {
                let bits = 8 * bytes as u32;
                let mask = u32::MAX >> (u32::BITS - bits);
                let words = u32x8::simd_from(simd, self.read::<u32>(stamp, row));
                [[words & mask; 4], [words >> bits & mask; 4]]
            }
        }
    }
}
