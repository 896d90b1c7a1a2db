//! A run of primitives that are ready to rasterize, binned by rows of tiles.
//!
//! A tile scans its row's bin eight entries at a time. That costs a little more than a bin for each tile would,
//! but a primitive's entries stay few however large the target is.

use super::primitive::{Primitive, Trim};
use crate::fragment::pipeline::Pipeline;
use crate::image::TILE;
use crate::simd::*;
use std::sync::Arc;

const INDEX_BITS: u32 = 17;
/// The number of further columns that stands for all of them.
const MANY_COLUMNS: u32 = 127;

/// In primitives. Their memory was last read by whichever threads had their tiles.
const PREFETCH_DISTANCE: usize = 12;

struct Bin {
    /// From the top: eight bits of first column, seven of further columns, and the primitive's index.
    entries: Vec<u32>,
    first_column: usize,
    last_column: usize,
}

impl Bin {
    fn empty(mut entries: Vec<u32>) -> Self {
        entries.clear();
        Self { entries, first_column: usize::MAX, last_column: 0 }
    }
}

#[derive(Default)]
pub struct Chunk {
    /// The first `count` are in use.
    primitives: Vec<Primitive>,
    count: usize,
    pub trims: Vec<Trim>,
    pub pipelines: Vec<Arc<Pipeline>>,
    /// Blocks of eight vertices, each with a vector for every varying.
    varyings: Vec<Lanes>,
    /// How much of `varyings` is in use. The rest is kept, so that it need not be zeroed again.
    vectors: usize,
    pub is_projective: bool,
    bins: Vec<Bin>,
}

impl Chunk {
    pub fn clear(&mut self) {
        self.count = 0;
        self.trims.clear();
        self.pipelines.clear();
        self.vectors = 0;
        self.is_projective = false;
        self.bins.iter_mut().for_each(|bin| *bin = Bin::empty(std::mem::take(&mut bin.entries)));
    }

    #[inline(always)]
    pub fn primitives(&self) -> &[Primitive] {
        &self.primitives[..self.count]
    }

    /// Makes this the pipeline of the primitives that follow.
    pub fn use_pipeline(&mut self, pipeline: &Arc<Pipeline>) {
        if !self.pipelines.last().is_some_and(|last| Arc::ptr_eq(last, pipeline)) {
            self.pipelines.push(pipeline.clone());
        }
    }

    /// Makes room for `vectors` more vectors of varyings and returns the index of the first.
    pub fn allocate(&mut self, vectors: usize) -> usize {
        let first = self.vectors;
        self.vectors += vectors;
        if self.varyings.len() <= self.vectors {
            self.varyings.resize(self.vectors + 1, Lanes::default());
        }
        first
    }

    /// Stores loose numbers and returns their address.
    pub fn store(&mut self, floats: &[f32]) -> u32 {
        let address = LANES * self.allocate(floats.len().div_ceil(LANES));
        self.floats_mut()[address..][..floats.len()].copy_from_slice(floats);
        address as u32
    }

    pub fn vectors_mut(&mut self) -> &mut [Lanes] {
        &mut self.varyings
    }

    #[inline(always)]
    pub fn floats(&self) -> &[f32] {
        bytemuck::cast_slice(&self.varyings)
    }

    pub fn floats_mut(&mut self) -> &mut [f32] {
        bytemuck::cast_slice_mut(&mut self.varyings)
    }

    /// Adds a primitive, which gets the trims from `first_trim` on.
    #[inline(always)]
    pub fn push(&mut self, primitive: Primitive, first_trim: usize) {
        if !primitive.area.is_empty() {
            *self.next_mut() = primitive;
            self.commit(first_trim);
        }
    }

    /// The place for the next primitive. Filling it in there saves a copy.
    #[inline(always)]
    pub fn next_mut(&mut self) -> &mut Primitive {
        if self.count >= self.primitives.len() {
            self.grow();
        }
        prefetch_to_write(self.primitives.as_ptr().wrapping_add(self.count + PREFETCH_DISTANCE));
        &mut self.primitives[self.count]
    }

    #[cold]
    fn grow(&mut self) {
        const STEP: usize = 32;
        self.primitives.resize(self.count + STEP, Primitive::default());
    }

    /// Adds the primitive in [`Self::next_mut`], whose area is not empty.
    #[inline(always)]
    pub fn commit(&mut self, first_trim: usize) {
        let (index, primitive) = (self.count as u32, &mut self.primitives[self.count]);
        if index >> INDEX_BITS != 0 {
            return;
        }
        self.count += 1;
        primitive.first_trim = first_trim as u32;
        primitive.trim_count = (self.trims.len() - first_trim) as u8;
        primitive.pipeline = (self.pipelines.len() - 1) as u16;
        let [left, bottom] = each!(i in [0, 1] => usize::from(primitive.area.start[i]) / TILE);
        let [right, top] = each!(i in [0, 1] => usize::from(primitive.area.end[i] - 1) / TILE);
        if self.bins.len() <= top {
            self.bins.resize_with(top + 1, || Bin::empty(Vec::new()));
        }
        let entry = (left as u32) << 24 | ((right - left) as u32).min(MANY_COLUMNS) << INDEX_BITS | index;
        for bin in &mut self.bins[bottom..top + 1] {
            (bin.first_column, bin.last_column) = (bin.first_column.min(left), bin.last_column.max(right));
            bin.entries.push(entry);
        }
    }

    /// For each row of tiles that has primitives, the row and the first and last columns that they reach.
    pub fn reach(&self) -> impl Iterator<Item = (usize, [usize; 2])> {
        let used = self.bins.iter().enumerate().filter(|(_, bin)| !bin.entries.is_empty());
        used.map(|(row, bin)| (row, [bin.first_column, bin.last_column]))
    }

    /// Sets `found` to the indices of the primitives that may touch a tile.
    #[inline(always)]
    pub fn find<S: Simd>(&self, simd: S, [column, row]: [usize; 2], found: &mut Vec<u32>) {
        found.clear();
        let reaches = |bin: &&Bin| (bin.first_column..=bin.last_column).contains(&column);
        let Some(bin) = self.bins.get(row).filter(reaches) else { return };
        for entries in bin.entries.chunks(LANES) {
            let whole =
                entries.try_into().unwrap_or_else(|_| std::array::from_fn(|i| entries[i.min(entries.len() - 1)]));
            let lanes = u32x8::simd_from(simd, whole);
            let beyond_first = column as i32 - (lanes >> 24).bitcast::<i32x8<S>>();
            let further: i32x8<S> = (lanes >> INDEX_BITS & MANY_COLUMNS).bitcast();
            let hits =
                beyond_first.simd_gt(-1) & (beyond_first.simd_le(further) | further.simd_eq(MANY_COLUMNS as i32));
            for lane in bits(hits.to_bitmask() & ((1 << entries.len()) - 1)) {
                found.push(whole[lane % LANES] & ((1 << INDEX_BITS) - 1));
            }
        }
    }
}
