//! Runs clears and chunks on one tile.

use super::bins::List;
use super::chunk::Chunk;
use super::coverage::{Strips, cover};
use super::pass::{Clear, Step};
use super::primitive::Area;
use super::stamps::Stamps;
use super::target::Target;
use crate::fragment::backlog::{self, Backlog, ROOM};
use crate::fragment::face::STAMPS_IN_TILE;
use crate::fragment::pipeline::{Pipeline, Shading};
use crate::fragment::planes::Planes;
use crate::fragment::{Common, Varyings, depth_stencil};
use crate::image::TILE;
use crate::image::format::Storage;
use crate::simd::*;

/// Stamps gather for the early tests until another primitive might not fit.
const STAMPS_PER_TEST: usize = ROOM - STAMPS_IN_TILE - LANES;
/// From this many pixels in its box, a primitive is worth testing by itself.
const LARGE_AREA: usize = 256;

#[derive(Default)]
pub struct Scratch {
    backlog: backlog::Scratch,
    found: List,
    strips: Strips,
}

pub struct TileWorker<'a, 's> {
    target: &'a Target,
    planes: &'a Planes<'a>,
    backlog: Backlog<'a, 's>,
    found: &'s mut List,
    strips: &'s mut Strips,
}

impl<'a, 's> TileWorker<'a, 's> {
    pub fn new(target: &'a Target, planes: &'a Planes<'a>, scratch: &'s mut Scratch) -> Self {
        let Scratch { backlog, found, strips } = scratch;
        Self { target, planes, backlog: Backlog::new(backlog), found, strips }
    }

    pub fn run(&mut self, tile: [usize; 2], steps: &[Step<'a>]) {
        let start = tile.map(|index| (index * TILE) as i32);
        let area = self.target.area().clipped(start, start.map(|at| at + TILE as i32));
        dispatch!(simd => {
            for step in steps {
                match *step {
                    Step::Clear(clear) => {
                        self.backlog.shade(simd);
                        outline!(simd, self.clear(clear, clear.area.intersection(&area)));
                    }
                    Step::Draw(chunk) => {
                        chunk.bins.find(simd, tile, self.found);
                        self.draw(simd, chunk, area);
                    }
                }
            }
            self.backlog.shade(simd);
        });
    }

    #[inline(always)]
    fn clear(&self, clear: &Clear, area: Area) {
        if area.is_empty() {
            return;
        }
        let (start, end) = (area.start.map(usize::from), area.end.map(usize::from));
        if let Some((color, write_mask)) = clear.color {
            for buffer in &self.planes.colors {
                let mut color = color;
                if clear.converts_srgb && buffer.format.is_srgb() {
                    crate::image::srgb::encode_colors(std::slice::from_mut(&mut color));
                }
                let (words, masks) = (buffer.format.color_words(color), buffer.format.write_masks(write_mask));
                for index in (0..4).filter(|&index| masks[index] != 0) {
                    buffer.planes[index].fill(start, end, words[index], masks[index]);
                }
            }
        }
        if let (Some(depth), Some(plane), Some(surface)) = (clear.depth, self.planes.depth, &self.target.depth) {
            plane.fill(start, end, surface.format.depth_key(depth), !0);
        }
        if let (Some((value, mask)), Some(plane)) = (clear.stencil, self.planes.stencil) {
            plane.fill(start, end, value & 0xFF, mask | !0xFF);
        }
    }

    #[inline(always)]
    fn draw<S: Simd>(&mut self, simd: S, chunk: &'a Chunk, tile: Area) {
        let mut found = self.found.words();
        // Neighbours mostly share a cache line.
        found.iter().step_by(4).for_each(|&index| prefetch(chunk.places.as_ptr().wrapping_add(index as usize)));
        while let Some(&index) = found.first() {
            let segment = &chunk.segments[chunk.places[index as usize].segment as usize];
            let (pipeline, faces) = (&*segment.pipeline, &chunk.faces[segment.first..]);
            let varyings = Varyings { floats: chunk.floats(), is_projective: chunk.is_projective };
            let common = Common { pipeline, planes: self.planes, varyings, faces, corner: tile.start };
            let (room, strips) = (self.backlog.room(), &mut *self.strips);
            let mut stamps = Stamps { room, count: 0, sample_mask: pipeline.sample_mask };
            let gathering =
                Gathering { chunk, common: &common, tile, tests_strips: depth_stencil::can_test_strips(&common) };
            let (taken, has_samples) = match outline!(simd, gathering.take_small(simd, found, strips, &mut stamps)) {
                0 => (1, outline!(simd, gathering.take_large(simd, index as usize, strips, &mut stamps))),
                taken => {
                    let count = stamps.count;
                    if count != 0 && pipeline.tests_early() {
                        stamps.count = depth_stencil::test_early(simd, &common, &mut stamps.room[..count]);
                    }
                    (taken, count != 0)
                }
            };
            found = &found[taken..];
            if let (true, count) = (has_samples, stamps.count) {
                self.note_writes(pipeline, tile);
                self.backlog.add(simd, common, count);
            }
        }
    }

    /// Drops the record that a tile is uniform from each plane that the pipeline writes.
    #[inline(always)]
    fn note_writes(&self, pipeline: &Pipeline, tile: Area) {
        let pixel = [tile.start[0].into(), tile.start[1].into()];
        if !matches!(pipeline.shading, Shading::None) {
            for buffer in &self.planes.colors {
                for plane in &buffer.planes[..if buffer.format.storage() == Storage::Float { 4 } else { 1 }] {
                    plane.set_uniform(pixel, None);
                }
            }
        }
        // One loop over both compiles to a read of the absent plane, which Valgrind reports in the host.
        if let Some(plane) = self.planes.depth.as_ref().filter(|_| pipeline.depth.is_some_and(|test| test.writes)) {
            plane.set_uniform(pixel, None);
        }
        if let Some(plane) = self.planes.stencil.as_ref().filter(|_| pipeline.writes_stencil()) {
            plane.set_uniform(pixel, None);
        }
    }
}

/// The coverage of one segment's primitives in a tile.
#[derive(Clone, Copy)]
struct Gathering<'a> {
    chunk: &'a Chunk,
    common: &'a Common<'a>,
    tile: Area,
    tests_strips: bool,
}

impl Gathering<'_> {
    /// Covers the first primitives of `found`, while they share a segment, there is room, and none is better tested
    /// as strips. Returns how many it took.
    #[inline(always)]
    fn take_small<S: Simd>(self, simd: S, found: &[u32], strips: &mut Strips, stamps: &mut Stamps) -> usize {
        let Self { chunk, common, tile, .. } = self;
        let (places, faces) = (&chunk.places[..], chunk.faces.as_ptr());
        let segment = places[found[0] as usize].segment;
        let first = chunk.segments[segment as usize].first;
        for (taken, &index) in found.iter().enumerate() {
            let (place, face) = (&places[index as usize], (index as usize - first) as u16);
            if place.segment != segment || stamps.count > STAMPS_PER_TEST {
                return taken;
            }
            // Faces have mostly left the cache, or are in another core's, by the time their tile comes up.
            prefetch(faces.wrapping_add(index as usize));
            if place.block != [0; 2] {
                stamps.unpack(place, face, tile.start);
                continue;
            }
            let outline = &chunk.outlines[place.at as usize];
            let area = outline.area.intersection(&tile);
            if self.tests_strips && outline.trim_count == 0 && area.pixels(0).len() * area.pixels(1).len() >= LARGE_AREA
            {
                return taken;
            }
            let (sample_mask, room) = (stamps.sample_mask, &mut stamps.room[stamps.count..]);
            stamps.count += outline!(simd, {
                let mut own = Stamps { room, count: 0, sample_mask };
                if common.pipeline.is_multisampled {
                    cover::<S, 4>(simd, outline, area, strips);
                    own.push_strips::<S, 4>(simd, strips, face);
                } else {
                    cover::<S, 1>(simd, outline, area, strips);
                    own.push_strips::<S, 1>(simd, strips, face);
                }
                if outline.trim_count != 0 {
                    own.trim(simd, &chunk.trims[outline.first_trim as usize..][..outline.trim_count.into()], common);
                }
                own.count
            });
        }
        found.len()
    }

    /// Covers and tests one primitive. Returns false if it surely has no sample here.
    #[inline(always)]
    fn take_large<S: Simd>(self, simd: S, index: usize, strips: &mut Strips, stamps: &mut Stamps) -> bool {
        let (chunk, place) = (self.chunk, &self.chunk.places[index]);
        let outline = &chunk.outlines[place.at as usize];
        cover::<S, 1>(simd, outline, outline.area.intersection(&self.tile), strips);
        if !strips.is_empty() {
            depth_stencil::test_strips(simd, self.common, &chunk.faces[index], strips);
            if self.common.pipeline.needs_passed_samples() {
                stamps.push_strips::<S, 1>(simd, strips, (index - chunk.segments[place.segment as usize].first) as u16);
            }
        }
        !strips.is_empty()
    }
}
