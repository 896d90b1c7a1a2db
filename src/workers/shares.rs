//! Indices that threads take one at a time.

use super::{number, thread_count};
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Each thread has a share that it starts with, so that from one pass to the next it meets the memory that its own
/// cache holds. After that it takes from the ends of the others.
pub struct Shares(Vec<Share>);

impl Shares {
    /// `start` gives the first index of a thread's share. For [`thread_count`] it gives the end of the last.
    pub fn new(start: impl Fn(usize) -> usize) -> Self {
        Self((0..thread_count()).map(|thread| Share::new(start(thread)..start(thread + 1))).collect())
    }

    pub fn take(&self) -> Option<usize> {
        let own = number();
        let mut others = self.0[own + 1..].iter().chain(&self.0[..own]);
        self.0[own].take(Iterator::next).or_else(|| others.find_map(|share| share.take(Range::next_back)))
    }
}

/// A range in one word, on cache lines of its own.
#[repr(align(128))]
struct Share(AtomicU64);

impl Share {
    fn new(indices: Range<usize>) -> Self {
        Self(Self::pack(indices).into())
    }

    fn pack(indices: Range<usize>) -> u64 {
        (indices.end as u64) << 32 | indices.start as u64
    }

    fn unpack(word: u64) -> Range<usize> {
        word as u32 as usize..(word >> 32) as usize
    }

    /// `pick` removes an index from either end of the range.
    fn take(&self, pick: impl Fn(&mut Range<usize>) -> Option<usize>) -> Option<usize> {
        let shorten = |word| {
            let mut indices = Self::unpack(word);
            pick(&mut indices)?;
            Some(Self::pack(indices))
        };
        let before = self.0.fetch_update(Relaxed, Relaxed, shorten).ok()?;
        pick(&mut Self::unpack(before))
    }
}
