//! Which of a chunk's primitives may touch each row of tiles.
//!
//! A tile scans its row's bin eight entries at a time. That costs a little more than a bin for each tile would,
//! but a primitive's entries stay few however large the target is.

use crate::image::TILE;
use crate::simd::handover::Stores;
use crate::simd::*;
use std::ops::Range;

pub const INDEX_BITS: u32 = 17;
const INDEX_MASK: u32 = (1 << INDEX_BITS) - 1;
/// The number of further columns that stands for all of them.
const MANY_COLUMNS: i32 = 127;

struct Bin {
    entries: Range<usize>,
    columns: Range<usize>,
}

#[derive(Default)]
pub struct Bins {
    /// For each primitive, from the top: eight bits of first column, seven of further columns, then its last row and
    /// its first in the two low bytes.
    reaches: List,
    /// As `reaches`, with the primitive's index in place of its rows.
    entries: List,
    first_row: usize,
    bins: Vec<Bin>,
}

/// Words that are added a vector at a time. A vector more can always be read.
#[derive(Default)]
pub struct List {
    words: Vec<u32>,
    length: usize,
}

impl List {
    #[inline(always)]
    fn push<S: Simd>(&mut self, words: u32x8<S>, kept: mask32x8<S>) {
        if self.words.len() < self.length + 2 * LANES {
            self.grow();
        }
        words.compress(kept).store_slice(&mut self.words[self.length..][..LANES]);
        self.length += kept.to_bitmask().count_ones() as usize;
    }

    #[cold]
    fn grow(&mut self) {
        self.words.resize(self.length + 32 * LANES, 0);
    }

    /// The eight words from `first` on, their indices, and which of them come before `end`.
    #[inline(always)]
    fn load<S: Simd>(&self, simd: S, first: usize, end: usize) -> (u32x8<S>, i32x8<S>, mask32x8<S>) {
        let indices = i32x8::simd_from(simd, each!(lane in 8 => lane as i32)) + first as i32;
        (u32x8::from_slice(simd, &self.words[first..][..LANES]), indices, indices.simd_lt(end as i32))
    }

    #[inline(always)]
    pub fn words(&self) -> &[u32] {
        &self.words[..self.length]
    }
}

/// The first column of each reach or entry, and its last or one beyond any target.
#[inline(always)]
fn columns<S: Simd>(words: u32x8<S>) -> [i32x8<S>; 2] {
    let (first, further) =
        ((words >> 24).bitcast::<i32x8<S>>(), (words >> INDEX_BITS).bitcast::<i32x8<S>>() & MANY_COLUMNS);
    [first, (first + further) | further.simd_eq(MANY_COLUMNS).to_vector() & 0xFF]
}

impl Bins {
    pub fn clear(&mut self) {
        (self.reaches.length, self.entries.length) = (0, 0);
        self.bins.clear();
    }

    /// Notes the areas of the next primitives, which are the `kept` lanes.
    #[inline(always)]
    pub fn add<S: Simd>(&mut self, start: [i32x8<S>; 2], end: [i32x8<S>; 2], kept: mask32x8<S>) {
        let [left, bottom] = each!(i in [0, 1] => start[i] >> TILE.ilog2());
        let [right, top] = each!(i in [0, 1] => (end[i] - 1) >> TILE.ilog2());
        let reaches = left << 24 | (right - left).min(MANY_COLUMNS) << INDEX_BITS | top << 8 | bottom;
        self.reaches.push(reaches.bitcast(), kept);
    }

    /// Fills the bins, once every primitive is added.
    #[inline(always)]
    pub fn fill<S: Simd>(&mut self, simd: S) {
        let (reaches, count) = (self.reaches.words(), self.reaches.length);
        let (bottom, top) =
            reaches.iter().fold((255, 0), |(low, high), word| (low.min(word & 255), high.max(word >> 8 & 255)));
        self.first_row = bottom as usize;
        for row in bottom as i32..top as i32 + 1 {
            let start = self.entries.length;
            let (mut left, mut right) = (i32x8::splat(simd, 255), i32x8::splat(simd, -1));
            for first in (0..count).step_by(LANES) {
                let (reaches, indices, is_used) = self.reaches.load(simd, first, count);
                let rows: i32x8<S> = reaches.bitcast();
                let hits = is_used & !((rows & 255).simd_gt(row) | (rows >> 8 & 255).simd_lt(row));
                self.entries.push(reaches & !INDEX_MASK | indices.bitcast::<u32x8<S>>(), hits);
            }
            for first in (start..self.entries.length).step_by(LANES) {
                let (entries, _, is_used) = self.entries.load(simd, first, self.entries.length);
                let [first, last] = columns(entries);
                (left, right) = (is_used.select(left.min(first), left), is_used.select(right.max(last), right));
            }
            let columns = left.reduce_min() as usize..(right.reduce_max() + 1) as usize;
            self.bins.push(Bin { entries: start..self.entries.length, columns });
        }
    }

    pub fn hand_over(&mut self, to: &mut Self) {
        let length = self.entries.words.len().min(self.entries.length + LANES);
        Stores::Streaming.copy(&self.entries.words[..length], &mut to.entries.words);
        to.bins.append(&mut self.bins);
        to.first_row = self.first_row;
    }

    /// Each row of tiles that has primitives, the columns that they may reach, and their number.
    pub fn reach(&self) -> impl Iterator<Item = (usize, Range<usize>, usize)> {
        let rows = (self.first_row..).zip(&self.bins).filter(|(_, bin)| !bin.columns.is_empty());
        rows.map(|(row, bin)| (row, bin.columns.clone(), bin.entries.len()))
    }

    /// Sets `found` to the indices of the primitives that may touch a tile.
    #[inline(always)]
    pub fn find<S: Simd>(&self, simd: S, [column, row]: [usize; 2], found: &mut List) {
        found.length = 0;
        let bin = self.bins.get(row.wrapping_sub(self.first_row)).filter(|bin| bin.columns.contains(&column));
        let Some(Bin { entries: range, .. }) = bin else { return };
        for first in range.clone().step_by(LANES) {
            let (entries, _, is_used) = self.entries.load(simd, first, range.end);
            let [left, right] = columns(entries);
            found.push(entries & INDEX_MASK, is_used & !(left.simd_gt(column as i32) | right.simd_lt(column as i32)));
        }
    }
}
