//! Which vectors of a batch take part in a step.

use crate::simd::BATCH;
use std::ops::Range;

/// Bit `n` stands for vector `n`. As an iterator, it gives up its vectors in order.
#[derive(Clone, Copy, Default)]
pub struct VectorSet(u32);

// So every set lies within a batch, which the JIT's code relies on.
const _: () = assert!(BATCH == u32::BITS as usize);

impl VectorSet {
    /// The vectors that have any lane, given a byte of lanes for each.
    pub fn with_any_bit(lanes: &[u8]) -> Self {
        Self(lanes.iter().rev().fold(0, |bits, &lanes| bits << 1 | u32::from(lanes != 0)))
    }

    pub fn bits(self) -> u32 {
        self.0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Those of the vectors that pass a test. It takes no branch on the results, which are hard to predict.
    #[inline(always)]
    pub fn subset(self, keeps: impl Fn(usize) -> bool) -> Self {
        Self(self.fold(0, |bits, vector| bits | u32::from(keeps(vector)) << vector))
    }

    /// The runs of consecutive vectors.
    pub fn runs(self) -> impl Iterator<Item = Range<usize>> {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            if rest == 0 {
                return None;
            }
            let start = rest.trailing_zeros();
            let end = start + (rest >> start).trailing_ones();
            rest &= u32::MAX.unbounded_shl(end);
            Some(start as usize..end as usize)
        })
    }
}

impl Iterator for VectorSet {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.is_empty() {
            return None;
        }
        // The remainder changes nothing, but spares each use of the index its bounds check.
        let vector = self.0.trailing_zeros() as usize % BATCH;
        self.0 &= self.0 - 1;
        Some(vector)
    }
}
