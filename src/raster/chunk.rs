//! A run of primitives that are ready to rasterize, with the varyings that they refer to.

use super::bins::{Bins, INDEX_BITS};
use super::block::Blocks;
use super::group::PrimitiveGroup;
use super::rect::Rect;
use super::shape::{Edges, Footprint, Outline, Trim};
use crate::fragment::primitive::Primitive;
use crate::fragment::state::FragmentState;
use crate::fragment::varyings::Varyings;
use crate::handover::Stores;
use crate::shader::bound::BoundShader;
use crate::simd::*;
use crate::sync::Mutex;
use std::sync::Arc;

/// A stamp names its primitive in 16 bits.
const MAX_SEGMENT_PRIMITIVES: usize = 1 << u16::BITS;

/// Consecutive primitives whose fragments are treated alike.
#[derive(Clone)]
pub struct Segment {
    pub state: Arc<FragmentState>,
    pub shader: Option<Arc<BoundShader>>,
    /// Of a layered target, or else 0.
    pub layer: usize,
    /// The index of its first primitive.
    pub first: usize,
}

/// Its lists keep their length when it is cleared, so that they need not be zeroed again.
#[derive(Default)]
pub struct Chunk {
    /// One of each for a primitive. The first `count` are in use.
    pub(super) primitives: Vec<Primitive>,
    pub(super) footprints: Vec<Footprint>,
    count: usize,
    pub(super) outlines: Vec<Outline>,
    outline_count: usize,
    pub trims: Vec<Trim>,
    pub(super) segments: Vec<Segment>,
    /// No segment has a higher one.
    pub(super) last_layer: usize,
    /// The first `vector_count` are in use, and there is one more.
    varyings: Vec<Lanes>,
    vector_count: usize,
    /// Whether some texture coordinate q may not be 1.
    pub is_projective: bool,
    pub(super) bins: Bins,
    /// The thread whose cache is likely to hold it.
    pub maker: usize,
}

/// The lanes of a group that became primitives.
#[derive(Clone, Copy)]
pub struct Pushed {
    lanes: u8,
    first: usize,
}

impl Pushed {
    /// The primitive that a lane became.
    #[inline(always)]
    pub fn index(self, lane: usize) -> Option<usize> {
        (self.lanes >> lane & 1 != 0).then(|| self.first + rank(self.lanes, lane))
    }

    /// Each lane with its primitive.
    pub fn iter(self) -> impl Iterator<Item = (usize, usize)> {
        bits(self.lanes).zip(self.first..)
    }
}

/// How many of the `lanes` come before one.
#[inline(always)]
fn rank(lanes: u8, lane: usize) -> usize {
    (u32::from(lanes) & ((1 << lane) - 1)).count_ones() as usize
}

impl Chunk {
    pub fn clear(&mut self) {
        self.count = 0;
        self.outline_count = 0;
        self.vector_count = 0;
        self.is_projective = false;
        self.last_layer = 0;
        self.trims.clear();
        self.segments.clear();
        self.bins.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Whether so many more primitives fit.
    pub fn has_room_for(&self, primitives: usize) -> bool {
        self.count + primitives + LANES <= 1 << INDEX_BITS
    }

    /// Says how the fragments of the primitives that follow are treated. They go to the first layer.
    pub fn use_state(&mut self, state: &Arc<FragmentState>, shader: Option<&Arc<BoundShader>>) {
        let is_in_use = self.segments.last().is_some_and(|last| {
            let has_shader = last.shader.as_ref().map(Arc::as_ptr) == shader.map(Arc::as_ptr);
            Arc::ptr_eq(&last.state, state) && has_shader && last.layer == 0
        });
        if !is_in_use {
            self.segments.push(Segment { state: state.clone(), shader: shader.cloned(), layer: 0, first: self.count });
        }
    }

    /// Sends the primitives that follow to a layer, in the same state.
    pub fn use_layer(&mut self, layer: usize) {
        let last = self.segments.last().expect("a state is in use");
        if last.layer != layer {
            self.segments.push(Segment { layer, first: self.count, ..last.clone() });
            self.last_layer = self.last_layer.max(layer);
        }
    }

    /// The index after the last primitive of a segment.
    pub(super) fn end_of_segment(&self, segment: usize) -> usize {
        self.segments.get(segment + 1).map_or(self.count, |next| next.first)
    }

    /// Makes room for `vectors` more vectors of varyings and returns the index of the first.
    pub fn allocate(&mut self, vectors: usize) -> usize {
        let first = self.vector_count;
        self.vector_count += vectors;
        if self.varyings.len() <= self.vector_count {
            self.varyings.resize(self.vector_count + 1, Lanes::default());
        }
        first
    }

    /// Stores a value that is made of floats among the varyings, and returns its address.
    pub fn store<T: bytemuck::Pod>(&mut self, value: T) -> u32 {
        let floats: &[f32] = bytemuck::cast_slice(std::slice::from_ref(&value));
        let address = LANES * self.allocate(floats.len().div_ceil(LANES));
        self.floats_mut()[address..][..floats.len()].copy_from_slice(floats);
        address as u32
    }

    pub fn vectors_mut(&mut self) -> &mut [Lanes] {
        &mut self.varyings
    }

    pub fn floats_mut(&mut self) -> &mut [f32] {
        bytemuck::cast_slice_mut(&mut self.varyings)
    }

    #[inline(always)]
    pub fn varyings(&self) -> Varyings<'_> {
        Varyings { floats: bytemuck::cast_slice(&self.varyings), is_projective: self.is_projective }
    }

    /// Adds those of a group's `lanes` that may cover a sample.
    #[inline(always)]
    pub fn push<S: Simd>(&mut self, simd: S, group: &PrimitiveGroup<S>, lanes: u8) -> Pushed {
        kernel!(simd, self.push_inline(simd, group, lanes))
    }

    #[inline(always)]
    fn push_inline<S: Simd>(&mut self, simd: S, group: &PrimitiveGroup<S>, lanes: u8) -> Pushed {
        let first = self.count;
        let lanes = lanes & lane_bits(group.bounds.start.is_before(group.bounds.end));
        let blocks = Blocks::find(group, lanes);
        let lanes = lanes & !blocks.empty_lanes();
        if lanes == 0 || !self.has_room_for_group() {
            return Pushed { lanes: 0, first };
        }
        prefetch_to_write(self.primitives.as_ptr().wrapping_add(first + 3 * LANES).cast::<[Primitive; LANES]>());
        prefetch_to_write(self.footprints.as_ptr().wrapping_add(first + 4 * LANES).cast::<[Footprint; LANES]>());
        self.count += lanes.count_ones() as usize;
        self.bins.add(group.bounds, mask32x8::from_bitmask(simd, lanes.into()));

        // Every lane is written. One that is left out is overwritten by the next, so there is no branch to mispredict.
        let ranks = each!(lane in 8 => rank(lanes, lane));
        write_primitives(group, ranks, &mut self.primitives[first..][..LANES]);
        let corners = blocks.corner.x | blocks.corner.y << 16;
        let segment = u32x8::splat(simd, self.segments.len() as u32 - 1);
        let records = to_word_records([blocks.coverage[0], blocks.coverage[1], corners.bitcast(), segment]);
        let footprints = &mut self.footprints[first..][..LANES];
        each!(lane in 8 => footprints[ranks[lane]] = bytemuck::cast(records[lane]));

        for lane in bits(lanes & !blocks.lanes) {
            let footprint = &mut footprints[rank(lanes, lane)];
            footprint.block = [0; 2];
            footprint.corner_or_outline = self.outline_count as u32;
            self.outlines.truncate(self.outline_count);
            self.outlines.push(outline_of(group, lane % LANES));
            self.outline_count += 1;
        }
        Pushed { lanes, first }
    }

    #[inline(always)]
    fn has_room_for_group(&mut self) -> bool {
        let end = self.count + LANES;
        let is_segment_full = self.segments.last().is_some_and(|last| end - last.first > MAX_SEGMENT_PRIMITIVES);
        (!is_segment_full && end <= self.primitives.len()) || self.make_room(is_segment_full)
    }

    /// Prepares for eight more primitives, unless their indices would not fit the bins. No job makes that many.
    #[cold]
    fn make_room(&mut self, is_segment_full: bool) -> bool {
        const STEP: usize = 64;
        if is_segment_full && let Some(last) = self.segments.last() {
            self.segments.push(Segment { first: self.count, ..last.clone() });
        }
        let length = self.primitives.len().max(self.count + STEP).min(1 << INDEX_BITS);
        self.primitives.resize(length, Primitive::default());
        self.footprints.resize(length, Footprint::default());
        self.count + LANES <= length
    }

    pub fn primitive_mut(&mut self, index: usize) -> &mut Primitive {
        &mut self.primitives[index]
    }

    /// The outline of a primitive whose lane was not `compact`.
    pub fn outline_mut(&mut self, index: usize) -> &mut Outline {
        &mut self.outlines[self.footprints[index].corner_or_outline as usize]
    }

    /// Gives such a primitive the trims from `first_trim` on.
    pub fn give_trims(&mut self, index: usize, first_trim: usize) {
        let count = self.trims.len() - first_trim;
        let outline = self.outline_mut(index);
        outline.first_trim = first_trim as u32;
        outline.trim_count = count as u16;
    }

    /// Ends the chunk.
    pub fn bin(&mut self) {
        dispatch!(simd => self.bins.fill(simd));
    }

    /// The size of its largest lists.
    pub fn bytes(&self) -> usize {
        self.count * size_of::<Primitive>() + self.vector_count * size_of::<Lanes>()
    }

    /// Streams a chunk that has ended into a cleared one, for other threads to read. Its own memory stays behind.
    pub fn hand_over(&mut self, to: &mut Self) {
        Stores::Streaming.copy(&self.primitives[..self.count], &mut to.primitives);
        Stores::Streaming.copy(&self.footprints[..self.count], &mut to.footprints);
        Stores::Streaming.copy(&self.outlines[..self.outline_count], &mut to.outlines);
        Stores::Streaming.copy(&self.varyings[..self.varyings.len().min(self.vector_count + 1)], &mut to.varyings);
        self.bins.hand_over(&mut to.bins);
        to.trims.append(&mut self.trims);
        to.segments.append(&mut self.segments);
        to.count = self.count;
        to.last_layer = self.last_layer;
        to.vector_count = self.vector_count;
        to.is_projective = self.is_projective;
        self.clear();
    }
}

/// Transposes a group's vectors into `out[ranks[lane]]`, four words of a [`Primitive`] at a time.
#[inline(always)]
fn write_primitives<S: Simd>(group: &PrimitiveGroup<S>, ranks: [usize; LANES], out: &mut [Primitive]) {
    let PrimitiveGroup { depth, origin, inverse_w, weights: [second, third], .. } = group;
    write_four_words(0, [depth.at_origin, depth.slopes.x, depth.slopes.y, origin.x], ranks, out);
    write_four_words(1, [origin.y, inverse_w.at_origin, inverse_w.slopes.x, inverse_w.slopes.y], ranks, out);
    write_four_words(2, [second.x, second.y, third.x, third.y], ranks, out);
    each!(lane in 8 => out[ranks[lane]].addresses = group.addresses[lane]);
}

/// Writes the `index`th four words of eight primitives.
#[inline(always)]
fn write_four_words<S: Simd>(index: usize, fields: [f32x8<S>; 4], ranks: [usize; LANES], out: &mut [Primitive]) {
    let out: &mut [[[f32; 4]; size_of::<Primitive>() / 16]] = bytemuck::cast_slice_mut(out);
    let records = to_records(fields);
    each!(lane in 8 => out[ranks[lane]][index] = records[lane]);
}

#[inline(always)]
fn outline_of<S: Simd>(group: &PrimitiveGroup<S>, lane: usize) -> Outline {
    let start = group.bounds.start.lane(lane);
    let end = group.bounds.end.lane(lane);
    Outline {
        corners: each!(corner in 3 => group.corners[corner].lane(lane)),
        bounds: Rect { start: xy(start.x as u16, start.y as u16), end: xy(end.x as u16, end.y as u16) },
        first_trim: 0,
        trim_count: 0,
        is_band: (group.edges == Edges::Band).into(),
    }
}

/// Cleared chunks that keep their memory for the next pass.
#[derive(Default)]
pub struct ChunkPool(Mutex<Vec<Chunk>>);

impl ChunkPool {
    pub fn take(&self) -> Chunk {
        self.0.lock().pop().unwrap_or_default()
    }

    /// The first is taken first again, so that each job of a frame gets memory of the size that it needed before.
    pub fn give_back(&self, chunks: impl DoubleEndedIterator<Item = Chunk>) {
        for mut chunk in chunks.rev() {
            chunk.clear();
            self.0.lock().push(chunk);
        }
    }
}
