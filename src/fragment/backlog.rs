//! The stamps of one tile that have passed the early tests and wait to be shaded.
//!
//! Waiting lets later opaque fragments remove earlier ones, so that a hidden surface costs no more than its depth
//! test, in whatever order it is drawn. The pixels are the same either way.

use super::shade::BatchRows;
use super::stamp::Stamp;
use super::state::TestOrder;
use super::tile_draw::TileDraw;
use crate::simd::*;
use crate::tiling::STAMPS_IN_TILE;
use std::ops::Range;

const CAPACITY: usize = 16 * STAMPS_IN_TILE;
/// How many stamps [`Backlog::room`] has room for.
pub const ROOM: usize = 2 * STAMPS_IN_TILE;

/// What a thread keeps from one backlog to the next.
pub struct BacklogMemory {
    stamps: Box<[Stamp; CAPACITY]>,
    rows: BatchRows,
}

impl Default for BacklogMemory {
    fn default() -> Self {
        Self { stamps: bytemuck::zeroed_box(), rows: BatchRows::default() }
    }
}

/// Consecutive stamps of one draw.
struct Entry<'a> {
    draw: TileDraw<'a>,
    stamps: Range<usize>,
}

pub struct Backlog<'a, 'memory> {
    memory: &'memory mut BacklogMemory,
    entries: Vec<Entry<'a>>,
    length: usize,
}

impl<'a, 'memory> Backlog<'a, 'memory> {
    pub fn new(memory: &'memory mut BacklogMemory) -> Self {
        Self { memory, entries: Vec::new(), length: 0 }
    }

    /// Where the next stamps go.
    #[inline(always)]
    pub fn room(&mut self) -> &mut [Stamp; ROOM] {
        self.memory.stamps[self.length..].first_chunk_mut().expect("a full backlog is shaded at once")
    }

    /// Takes the first `count` stamps of [`Self::room`], which have passed the early tests.
    #[inline(always)]
    pub fn add<S: Simd>(&mut self, simd: S, draw: TileDraw<'a>, count: usize) {
        if count == 0 || !draw.state.shades() {
            draw.state.count_samples(&self.room()[..count]);
            return;
        }
        let stamps = self.length..self.length + count;
        self.length = stamps.end;
        match self.entries.last_mut() {
            Some(last) if std::ptr::eq(last.draw.primitives, draw.primitives) => last.stamps.end = stamps.end,
            _ => self.entries.push(Entry { draw, stamps }),
        }
        // What a late test writes, the next early one has to see.
        if draw.state.test_order != TestOrder::Early || self.length + ROOM > CAPACITY {
            self.shade(simd);
        }
    }

    /// Shades and writes all that waits.
    #[inline(always)]
    pub fn shade<S: Simd>(&mut self, simd: S) {
        if self.length == 0 {
            return;
        }
        kernel!(simd, {
            self.drop_hidden();
            for Entry { draw, stamps } in self.entries.drain(..) {
                self.memory.rows.shade(simd, &draw, &mut self.memory.stamps[stamps]);
            }
            self.length = 0;
        });
    }

    /// Goes backwards from the last opaque stamp, and takes from each stamp the samples that later opaque ones cover.
    /// What is left of an entry moves to the end of its range.
    #[inline(always)]
    fn drop_hidden(&mut self) {
        let Some(last_opaque) = self.entries.iter().rposition(|entry| entry.draw.state.is_opaque) else { return };
        let mut covered = [0; STAMPS_IN_TILE];
        for entry in self.entries[..=last_opaque].iter_mut().rev() {
            let state = entry.draw.state;
            // A query counts samples as they are shaded.
            if state.samples_passed.is_some() {
                continue;
            }
            let hiding_samples = if state.is_opaque { !0 } else { 0 };
            let stamps = &mut self.memory.stamps[entry.stamps.clone()];
            let mut first_kept = stamps.len();
            for index in (0..stamps.len()).rev() {
                let stamp = stamps[index];
                let hidden = &mut covered[stamp.index_in_tile()];
                let visible = stamp.mask & !*hidden;
                *hidden |= visible & hiding_samples;
                stamps[first_kept - 1] = stamp.with_mask(visible);
                first_kept -= usize::from(visible != 0);
            }
            entry.stamps.start += first_kept;
        }
    }
}
