//! A run of primitives that are ready to rasterize, with the varyings that they refer to.

use super::bins::{Bins, INDEX_BITS};
use super::group::Group;
use super::primitive::{Area, Edges, Outline, Place, Trim};
use crate::fragment::face::Face;
use crate::fragment::pipeline::Pipeline;
use crate::simd::handover::Stores;
use crate::simd::*;
use std::sync::Arc;

/// Consecutive primitives with one pipeline, few enough for a stamp to name each.
pub struct Segment {
    pub pipeline: Arc<Pipeline>,
    pub first: usize,
}

#[derive(Default)]
pub struct Chunk {
    /// One of each for a primitive. The first `count` are in use.
    pub(super) faces: Vec<Face>,
    pub(super) places: Vec<Place>,
    count: usize,
    pub(super) outlines: Vec<Outline>,
    outline_count: usize,
    pub trims: Vec<Trim>,
    pub(super) segments: Vec<Segment>,
    /// Blocks of eight vertices, each with a vector for every varying.
    varyings: Vec<Lanes>,
    /// How much of `varyings` is in use. The rest is kept, so that it need not be zeroed again.
    vectors: usize,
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
        (self.count, self.vectors, self.is_projective) = (0, 0, false);
        self.outline_count = 0;
        self.trims.clear();
        self.segments.clear();
        self.bins.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Makes this the pipeline of the primitives that follow.
    pub fn use_pipeline(&mut self, pipeline: &Arc<Pipeline>) {
        if !self.segments.last().is_some_and(|last| Arc::ptr_eq(&last.pipeline, pipeline)) {
            self.segments.push(Segment { pipeline: pipeline.clone(), first: self.count });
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

    /// Stores a value that is made of floats, and returns its address.
    pub fn store<T: bytemuck::Pod>(&mut self, value: T) -> u32 {
        let floats: &[f32] = bytemuck::cast_slice(std::slice::from_ref(&value));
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

    /// Adds those of a group's `lanes` that may cover a sample.
    #[inline(always)]
    pub fn push<S: Simd>(&mut self, simd: S, group: &Group<S>, lanes: u8) -> Pushed {
        outline!(simd, self.push_inline(simd, group, lanes))
    }

    #[inline(always)]
    fn push_inline<S: Simd>(&mut self, simd: S, group: &Group<S>, lanes: u8) -> Pushed {
        let (Group { depth, origin, inverse_w, weights, start, end, .. }, first) = (group, self.count);
        let lanes = lanes & (start[0].simd_lt(end[0]) & start[1].simd_lt(end[1])).to_bitmask() as u8;
        let (small, block) = group.blocks(lanes);
        let lanes = lanes & !(small & (block[0] | block[1]).simd_eq(0).to_bitmask() as u8);
        let is_segment_full = self.segments.last().is_some_and(|last| first + LANES - last.first > 1 << u16::BITS);
        if lanes == 0 || (is_segment_full || self.faces.len() < first + LANES) && !self.make_room(is_segment_full) {
            return Pushed { lanes: 0, first };
        }
        prefetch_to_write(self.faces.as_ptr().wrapping_add(first + 3 * LANES).cast::<[Face; LANES]>());
        prefetch_to_write(self.places.as_ptr().wrapping_add(first + 4 * LANES).cast::<[Place; LANES]>());
        self.count += lanes.count_ones() as usize;
        self.bins.add(*start, *end, mask32x8::from_bitmask(simd, lanes.into()));

        // A lane that is left out is overwritten by the next, so there is no branch to mispredict.
        let ranks = each!(lane in 8 => rank(lanes, lane));
        let faces: &mut [[[f32; 4]; 5]] = bytemuck::cast_slice_mut(&mut self.faces[first..][..LANES]);
        let fields = [
            [depth[0], depth[1], depth[2], origin[0]],
            [origin[1], inverse_w[0], inverse_w[1], inverse_w[2]],
            [weights[0][0], weights[0][1], weights[1][0], weights[1][1]],
        ];
        each!(part in 3 => {
            let records = to_records(fields[part]);
            each!(lane in 8 => faces[ranks[lane]][part] = records[lane]);
        });
        each!(lane in 8 => self.faces[first..][..LANES][ranks[lane]].sources = group.sources[lane]);
        let ([x, y], segment) = (group.first_stamp(), u32x8::splat(simd, self.segments.len() as u32 - 1));
        let records = to_records([block[0].bitcast(), block[1].bitcast(), (x | y << 16).bitcast(), segment.bitcast()]);
        let places = &mut self.places[first..][..LANES];
        each!(lane in 8 => places[ranks[lane]] = bytemuck::cast(records[lane]));

        for lane in bits(lanes & !small) {
            let (lane, place) = (lane % LANES, &mut places[rank(lanes, lane)]);
            (place.block, place.at) = ([0; 2], self.outline_count as u32);
            let area = Area {
                start: each!(i in [0, 1] => start[i][lane] as u16),
                end: each!(i in [0, 1] => end[i][lane] as u16),
            };
            let corners = each!(corner in 3 => each!(i in [0, 1] => group.corners[corner][i][lane]));
            self.outlines.truncate(self.outline_count);
            self.outline_count += 1;
            self.outlines.push(Outline {
                corners,
                area,
                first_trim: 0,
                trim_count: 0,
                is_band: (group.edges == Edges::Band).into(),
            });
        }
        Pushed { lanes, first }
    }

    /// Prepares for eight more primitives, unless their indices would not fit the bins. No job makes that many.
    #[cold]
    fn make_room(&mut self, starts_segment: bool) -> bool {
        const STEP: usize = 64;
        if let Some(last) = self.segments.last().filter(|_| starts_segment) {
            self.segments.push(Segment { pipeline: last.pipeline.clone(), first: self.count });
        }
        let length = self.faces.len().max(self.count + STEP).min(1 << INDEX_BITS);
        self.faces.resize(length, Face::default());
        self.places.resize(length, Place::default());
        self.count + LANES <= length
    }

    pub fn face_mut(&mut self, index: usize) -> &mut Face {
        &mut self.faces[index]
    }

    /// The outline of a primitive whose lane was not `compact`.
    pub fn outline_mut(&mut self, index: usize) -> &mut Outline {
        &mut self.outlines[self.places[index].at as usize]
    }

    /// Gives such a primitive the trims from `first_trim` on.
    pub fn give_trims(&mut self, index: usize, first_trim: usize) {
        let (count, outline) = (self.trims.len() - first_trim, self.outline_mut(index));
        (outline.first_trim, outline.trim_count) = (first_trim as u32, count as u16);
    }

    /// Ends the chunk.
    pub fn bin(&mut self) {
        dispatch!(simd => self.bins.fill(simd));
    }

    /// The size of its largest lists.
    pub fn bytes(&self) -> usize {
        self.count * size_of::<Face>() + self.vectors * size_of::<Lanes>()
    }

    /// Streams a chunk that has ended into a cleared one, for other threads to read. Its own memory stays behind.
    pub fn hand_over(&mut self, to: &mut Self) {
        Stores::Streaming.copy(&self.faces[..self.count], &mut to.faces);
        Stores::Streaming.copy(&self.places[..self.count], &mut to.places);
        Stores::Streaming.copy(&self.outlines[..self.outline_count], &mut to.outlines);
        Stores::Streaming.copy(&self.varyings[..self.varyings.len().min(self.vectors + 1)], &mut to.varyings);
        self.bins.hand_over(&mut to.bins);
        to.trims.append(&mut self.trims);
        to.segments.append(&mut self.segments);
        (to.count, to.vectors, to.is_projective) = (self.count, self.vectors, self.is_projective);
        self.clear();
    }
}
