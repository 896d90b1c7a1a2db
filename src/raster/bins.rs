//! Which of a chunk's primitives may touch each row of tiles.
//!
//! A tile scans its row's bin eight entries at a time. That costs a little more than a bin for each tile would, but a
//! primitive's entries stay few however large the target is. Each primitive's *reach* in tiles is one word, and so is
//! each of its *entries* in a bin:
//!
//! ```text
//! bits    31..24        23..17           16..0
//! reach   first column  further columns  last row (15..8), first row (7..0)
//! entry   first column  further columns  index of the primitive
//! ```

use super::group::Bounds;
use crate::handover::Stores;
use crate::simd::*;
use crate::tiling::TILE;
use std::ops::Range;

pub const INDEX_BITS: u32 = 17;
const INDEX_MASK: u32 = (1 << INDEX_BITS) - 1;
const FIRST_COLUMN_SHIFT: u32 = 24;
const LAST_ROW_SHIFT: u32 = 8;
/// The last row or column of the largest target.
const LAST_TILE: i32 = 255;
/// The number of further columns that stands for all of them.
const MANY_COLUMNS: i32 = 127;

/// Words that are added a vector at a time. A vector more can always be read.
#[derive(Default)]
pub struct WordList {
    words: Vec<u32>,
    length: usize,
}

impl WordList {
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

    /// The eight words from `first` on, and which of them come before `end`.
    #[inline(always)]
    fn load<S: Simd>(&self, simd: S, first: usize, end: usize) -> (u32x8<S>, mask32x8<S>) {
        let is_used = (lane_numbers(simd) + first as i32).simd_lt(end as i32);
        (u32x8::from_slice(simd, &self.words[first..][..LANES]), is_used)
    }

    #[inline(always)]
    pub fn words(&self) -> &[u32] {
        &self.words[..self.length]
    }
}

/// The first column of each reach or entry, and its last or one beyond any target.
#[inline(always)]
fn columns<S: Simd>(words: u32x8<S>) -> [i32x8<S>; 2] {
    let first: i32x8<S> = (words >> FIRST_COLUMN_SHIFT).bitcast();
    let further = (words >> INDEX_BITS).bitcast::<i32x8<S>>() & MANY_COLUMNS;
    [first, (first + further) | further.simd_eq(MANY_COLUMNS).to_vector() & LAST_TILE]
}

struct Bin {
    entries: Range<usize>,
    columns: Range<usize>,
}

/// One row of tiles that has primitives.
pub struct BinSummary {
    pub row: usize,
    /// The columns that they may reach.
    pub columns: Range<usize>,
    pub primitives: usize,
}

#[derive(Default)]
pub struct Bins {
    reaches: WordList,
    entries: WordList,
    first_row: usize,
    bins: Vec<Bin>,
}

impl Bins {
    pub fn clear(&mut self) {
        self.reaches.length = 0;
        self.entries.length = 0;
        self.bins.clear();
    }

    /// Notes the bounds of the next primitives, which are the `kept` lanes.
    #[inline(always)]
    pub fn add<S: Simd>(&mut self, bounds: Bounds<S>, kept: mask32x8<S>) {
        let first = bounds.start >> TILE.ilog2();
        let last = (bounds.end - 1) >> TILE.ilog2();
        let further_columns = (last.x - first.x).min(MANY_COLUMNS);
        let reaches =
            first.x << FIRST_COLUMN_SHIFT | further_columns << INDEX_BITS | last.y << LAST_ROW_SHIFT | first.y;
        self.reaches.push(reaches.bitcast(), kept);
    }

    /// Fills the bins, once every primitive is added.
    #[inline(always)]
    pub fn fill<S: Simd>(&mut self, simd: S) {
        let mut bottom = LAST_TILE;
        let mut top = 0;
        for &reach in self.reaches.words() {
            bottom = bottom.min(reach as i32 & LAST_TILE);
            top = top.max(reach as i32 >> LAST_ROW_SHIFT & LAST_TILE);
        }
        self.first_row = bottom as usize;
        for row in bottom..top + 1 {
            let start = self.entries.length;
            self.add_entries_of_row(simd, row);
            let entries = start..self.entries.length;
            let columns = self.columns_of(simd, entries.clone());
            self.bins.push(Bin { entries, columns });
        }
    }

    #[inline(always)]
    fn add_entries_of_row<S: Simd>(&mut self, simd: S, row: i32) {
        let count = self.reaches.length;
        for first in (0..count).step_by(LANES) {
            let (reaches, is_used) = self.reaches.load(simd, first, count);
            let rows: i32x8<S> = reaches.bitcast();
            let misses = (rows & LAST_TILE).simd_gt(row) | (rows >> LAST_ROW_SHIFT & LAST_TILE).simd_lt(row);
            let indices: u32x8<S> = (lane_numbers(simd) + first as i32).bitcast();
            self.entries.push(reaches & !INDEX_MASK | indices, is_used & !misses);
        }
    }

    /// The columns that any of some entries reach.
    #[inline(always)]
    fn columns_of<S: Simd>(&self, simd: S, range: Range<usize>) -> Range<usize> {
        let mut left = i32x8::splat(simd, LAST_TILE);
        let mut right = i32x8::splat(simd, -1);
        for first in range.clone().step_by(LANES) {
            let (entries, is_used) = self.entries.load(simd, first, range.end);
            let [first_column, last_column] = columns(entries);
            left = is_used.select(left.min(first_column), left);
            right = is_used.select(right.max(last_column), right);
        }
        left.reduce_min() as usize..(right.reduce_max() + 1) as usize
    }

    /// Moves filled bins into cleared ones, for other threads to read.
    pub fn hand_over(&mut self, to: &mut Self) {
        let length = self.entries.words.len().min(self.entries.length + LANES);
        Stores::Streaming.copy(&self.entries.words[..length], &mut to.entries.words);
        to.bins.append(&mut self.bins);
        to.first_row = self.first_row;
    }

    pub fn summaries(&self) -> impl Iterator<Item = BinSummary> {
        let rows = (self.first_row..).zip(&self.bins).filter(|(_, bin)| !bin.columns.is_empty());
        rows.map(|(row, bin)| BinSummary { row, columns: bin.columns.clone(), primitives: bin.entries.len() })
    }

    /// Sets `found` to the indices of the primitives that may touch a tile.
    #[inline(always)]
    pub fn find<S: Simd>(&self, simd: S, tile: Xy<usize>, found: &mut WordList) {
        found.length = 0;
        let Some(bin) = self.bins.get(tile.y.wrapping_sub(self.first_row)) else { return };
        if !bin.columns.contains(&tile.x) {
            return;
        }
        for first in bin.entries.clone().step_by(LANES) {
            let (entries, is_used) = self.entries.load(simd, first, bin.entries.end);
            let [left, right] = columns(entries);
            let misses = left.simd_gt(tile.x as i32) | right.simd_lt(tile.x as i32);
            found.push(entries & INDEX_MASK, is_used & !misses);
        }
    }
}
