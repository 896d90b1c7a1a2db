//! Passes lists to other cores in whichever way is quicker where the threads run now. No way changes a result.
//!
//! An ordinary store to memory that another core has read waits for that core to give the line up. That is cheap if
//! the two share a cache, and takes hundreds of nanoseconds between the dies of a large processor, where it can be
//! better to copy from private memory around the caches. A virtual machine cannot tell which holds, and its threads
//! move, so both are timed now and then.

use crate::arch;
use bytemuck::Pod;
use std::time::Instant;

/// Of so many hand-overs, the last two are a trial.
const TRIAL_PERIOD: u32 = 32;
/// Less than this is over too soon to time.
const LEAST_TRIAL_BYTES: usize = 32 << 10;
/// The votes that it takes to overturn a settled verdict.
const MOST_VOTES: i32 = 3;
/// Readers find streamed memory in no cache, which the writer's time does not show.
const STREAMING_HANDICAP: f32 = 1.1;

#[derive(Clone, Copy, PartialEq)]
pub enum Stores {
    Ordinary,
    Streaming,
}

impl Stores {
    /// Copies values to the start of a list that other cores will read, and makes it longer if need be.
    pub fn copy<T: Pod>(self, values: &[T], list: &mut Vec<T>) {
        if list.len() < values.len() {
            list.resize(values.len(), T::zeroed());
        }
        let start = &mut list[..values.len()];
        match self {
            Self::Ordinary => start.copy_from_slice(values),
            Self::Streaming => arch::copy_around_caches(bytemuck::cast_slice(values), bytemuck::cast_slice_mut(start)),
        }
    }
}

/// Chooses the stores for one thread's hand-overs of one kind.
#[derive(Default)]
pub struct Trials {
    turn: u32,
    ordinary_seconds_per_byte: Option<f32>,
    /// Positive while streaming wins.
    votes: i32,
}

impl Trials {
    /// `work` returns how many bytes it has handed over.
    pub fn run(&mut self, work: impl FnOnce(Stores) -> usize) {
        self.turn = (self.turn + 1) % TRIAL_PERIOD;
        if self.turn == TRIAL_PERIOD - 2 {
            self.ordinary_seconds_per_byte = seconds_per_byte(|| work(Stores::Ordinary));
        } else if self.turn == TRIAL_PERIOD - 1 {
            let streaming = seconds_per_byte(|| work(Stores::Streaming));
            if let Some((ordinary, streaming)) = self.ordinary_seconds_per_byte.zip(streaming) {
                let vote = if streaming * STREAMING_HANDICAP < ordinary { 1 } else { -1 };
                self.votes = (self.votes + vote).clamp(1 - MOST_VOTES, MOST_VOTES);
            }
        } else {
            work(if self.votes > 0 { Stores::Streaming } else { Stores::Ordinary });
        }
    }
}

fn seconds_per_byte(work: impl FnOnce() -> usize) -> Option<f32> {
    let start = Instant::now();
    let bytes = work();
    (bytes >= LEAST_TRIAL_BYTES).then(|| start.elapsed().as_secs_f32() / bytes as f32)
}

#[cfg(test)]
mod tests {
    use super::Stores;

    #[test]
    fn a_list_starts_with_what_was_handed_over() {
        let values: Vec<u16> = (1..100).collect();
        for stores in [Stores::Ordinary, Stores::Streaming] {
            let mut list = vec![0; 20];
            for start in 0..9 {
                for length in 0..70 {
                    stores.copy(&values[start..][..length], &mut list);
                    assert_eq!(list[..length], values[start..][..length]);
                }
            }
        }
    }
}
