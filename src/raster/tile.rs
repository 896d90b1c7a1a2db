//! Runs clears and chunks on one tile.
//!
//! For each chunk it takes the primitives that may touch the tile, in order. Small ones are turned into stamps, many at
//! a time, and those are then tested together. A large one is tested by itself as strips, and only what passes becomes
//! stamps. Either way the stamps end in the backlog, to be shaded.

use super::bins::WordList;
use super::chunk::Chunk;
use super::coverage::{Strips, cover};
use super::rect::Rect;
use super::shape::Outline;
use super::stamps::StampWriter;
use super::step::{Clear, Step};
use super::trim;
use crate::fragment::backlog::{Backlog, BacklogMemory, ROOM};
use crate::fragment::depth_stencil;
use crate::fragment::state::FragmentState;
use crate::fragment::target::SharedTarget;
use crate::fragment::tile_draw::TileDraw;
use crate::simd::*;
use crate::tiling::{MULTISAMPLES, STAMPS_IN_TILE, TILE};

/// Stamps gather for the early tests until another primitive might not fit.
const STAMPS_PER_TEST: usize = ROOM - STAMPS_IN_TILE - LANES;
/// From this many pixels in its bounds, a primitive is worth testing by itself.
const LARGE_PRIMITIVE: usize = 256;

/// What a thread keeps from one pass to the next.
#[derive(Default)]
pub struct TileMemory {
    backlog: BacklogMemory,
    found: WordList,
    strips: Strips,
}

pub struct TileWorker<'a, 'memory> {
    target_rect: Rect,
    layers: &'a [SharedTarget<'a>],
    /// The layer of the present tile, and its images.
    layer: usize,
    target: &'a SharedTarget<'a>,
    backlog: Backlog<'a, 'memory>,
    /// The primitives of the present chunk that may touch the tile.
    found: &'memory mut WordList,
    strips: &'memory mut Strips,
}

impl<'a, 'memory> TileWorker<'a, 'memory> {
    pub fn new(target_rect: Rect, layers: &'a [SharedTarget<'a>], memory: &'memory mut TileMemory) -> Self {
        let TileMemory { backlog, found, strips } = memory;
        Self { target_rect, layers, layer: 0, target: &layers[0], backlog: Backlog::new(backlog), found, strips }
    }

    /// Takes the tile's column and row.
    pub fn run(&mut self, tile: Xy<usize>, layer: usize, steps: &'a [Step]) {
        self.layer = layer;
        self.target = &self.layers[layer];
        let start = xy((tile.x * TILE) as i32, (tile.y * TILE) as i32);
        let rect = self.target_rect.clipped(start, start + TILE as i32);
        dispatch!(simd => {
            for step in steps {
                match step {
                    Step::Clear(clear) if clear.layer == layer => {
                        self.backlog.shade(simd);
                        kernel!(simd, self.clear(clear, clear.rect.intersection(&rect)));
                    }
                    Step::Draw(chunk) if chunk.last_layer >= layer => {
                        chunk.bins.find(simd, tile, self.found);
                        self.draw(simd, chunk, rect);
                    }
                    _ => {}
                }
            }
            self.backlog.shade(simd);
        });
    }

    #[inline(always)]
    fn clear(&self, clear: &Clear, rect: Rect) {
        if rect.is_empty() {
            return;
        }
        let colors = self.target.colors.iter().zip(&clear.colors);
        let depth = self.target.depth.iter().zip(&clear.depth);
        let stencil = self.target.stencil.iter().zip(&clear.stencil);
        for (texels, &value) in colors.chain(depth).chain(stencil) {
            if value.mask != 0 {
                texels.clear(rect.start.convert(), rect.end.convert(), value);
            }
        }
    }

    #[inline(always)]
    fn draw<S: Simd>(&mut self, simd: S, chunk: &'a Chunk, tile: Rect) {
        let mut found = self.found.words();
        // Neighbours mostly share a cache line.
        for &index in found.iter().step_by(4) {
            prefetch(chunk.footprints.as_ptr().wrapping_add(index as usize));
        }
        while let Some(&first) = found.first() {
            let segment_index = chunk.footprints[first as usize].segment as usize;
            let segment = &chunk.segments[segment_index];
            if segment.layer != self.layer {
                let end = chunk.end_of_segment(segment_index);
                found = &found[found.partition_point(|&index| (index as usize) < end)..];
                continue;
            }
            let state = &*segment.state;
            let draw = TileDraw {
                state,
                shader: segment.shader.as_deref(),
                target: self.target,
                varyings: chunk.varyings(),
                primitives: &chunk.primitives[segment.first..],
                corner: tile.start,
            };
            let scan = SegmentScan { chunk, draw: &draw, tile, tests_strips: depth_stencil::can_test_strips(&draw) };
            let strips = &mut *self.strips;
            let mut stamps = StampWriter { room: self.backlog.room(), count: 0, sample_mask: state.sample_mask };

            let mut taken = kernel!(simd, scan.cover_small(simd, found, strips, &mut stamps));
            let mut has_samples = stamps.count != 0;
            if taken == 0 {
                has_samples = kernel!(simd, scan.cover_and_test_large(simd, first as usize, strips, &mut stamps));
                taken = 1;
            } else if has_samples && state.tests_early() {
                stamps.count = depth_stencil::test_early(simd, &draw, &mut stamps.room[..stamps.count]);
            }
            found = &found[taken..];
            let passed = stamps.count;
            if has_samples {
                self.note_writes(state, tile);
                self.backlog.add(simd, draw, passed);
            }
        }
    }

    /// Drops the record that a tile is uniform from each image that the state writes.
    #[inline(always)]
    fn note_writes(&self, state: &FragmentState, tile: Rect) {
        let pixel = tile.start.convert();
        if state.shades() {
            for texels in &self.target.colors {
                texels.set_uniform(pixel, None);
            }
        }
        // One loop over both compiles to a read of the absent image, which Valgrind reports in the host.
        if state.writes_depth()
            && let Some(texels) = &self.target.depth
        {
            texels.set_uniform(pixel, None);
        }
        if state.writes_stencil()
            && let Some(texels) = &self.target.stencil
        {
            texels.set_uniform(pixel, None);
        }
    }
}

/// Finds the coverage of one segment's primitives in a tile.
#[derive(Clone, Copy)]
struct SegmentScan<'a> {
    chunk: &'a Chunk,
    draw: &'a TileDraw<'a>,
    tile: Rect,
    tests_strips: bool,
}

impl SegmentScan<'_> {
    /// Covers the first primitives of `found`, while they share a segment, there is room, and none is better tested
    /// as strips. Returns how many it took.
    #[inline(always)]
    fn cover_small<S: Simd>(self, simd: S, found: &[u32], strips: &mut Strips, stamps: &mut StampWriter) -> usize {
        let Self { chunk, tile, .. } = self;
        let footprints = &chunk.footprints[..];
        let primitives = chunk.primitives.as_ptr();
        let segment = footprints[found[0] as usize].segment;
        let segment_start = chunk.segments[segment as usize].first;
        for (taken, &index) in found.iter().enumerate() {
            let index = index as usize;
            let footprint = &footprints[index];
            if footprint.segment != segment || stamps.count > STAMPS_PER_TEST {
                return taken;
            }
            // Primitives have mostly left the cache, or are in another core's, by the time their tile comes up.
            prefetch(primitives.wrapping_add(index));
            let primitive = (index - segment_start) as u16;
            if footprint.block != [0; 2] {
                stamps.push_block(footprint, primitive, tile.start);
                continue;
            }
            let outline = &chunk.outlines[footprint.corner_or_outline as usize];
            let rect = outline.bounds.intersection(&tile);
            let [width, height] = rect.size();
            if self.tests_strips && outline.trim_count == 0 && width * height >= LARGE_PRIMITIVE {
                return taken;
            }
            let own = StampWriter { room: &mut stamps.room[stamps.count..], count: 0, sample_mask: stamps.sample_mask };
            stamps.count += kernel!(simd, self.cover_outline(simd, outline, rect, primitive, strips, own));
        }
        found.len()
    }

    /// Returns how many stamps it wrote.
    #[inline(always)]
    fn cover_outline<S: Simd>(
        self,
        simd: S,
        outline: &Outline,
        rect: Rect,
        primitive: u16,
        strips: &mut Strips,
        mut stamps: StampWriter,
    ) -> usize {
        if self.draw.state.is_multisampled {
            cover::<S, MULTISAMPLES>(simd, outline, rect, strips);
            stamps.push_strips::<S, MULTISAMPLES>(simd, strips, primitive);
        } else {
            cover::<S, 1>(simd, outline, rect, strips);
            stamps.push_strips::<S, 1>(simd, strips, primitive);
        }
        if outline.trim_count == 0 {
            return stamps.count;
        }
        let trims = &self.chunk.trims[outline.first_trim as usize..][..outline.trim_count.into()];
        trim::apply(simd, trims, self.draw, &mut stamps.room[..stamps.count])
    }

    /// Returns false if the primitive surely has no sample here.
    #[inline(always)]
    fn cover_and_test_large<S: Simd>(
        self,
        simd: S,
        index: usize,
        strips: &mut Strips,
        stamps: &mut StampWriter,
    ) -> bool {
        let footprint = &self.chunk.footprints[index];
        let outline = &self.chunk.outlines[footprint.corner_or_outline as usize];
        cover::<S, 1>(simd, outline, outline.bounds.intersection(&self.tile), strips);
        if strips.is_empty() {
            return false;
        }
        depth_stencil::test_strips(simd, self.draw, &self.chunk.primitives[index], strips);
        if self.draw.state.needs_passed_samples() {
            let primitive = index - self.chunk.segments[footprint.segment as usize].first;
            stamps.push_strips::<S, 1>(simd, strips, primitive as u16);
        }
        true
    }
}
