//! Runs clears and chunks on one tile.

use super::bins::List;
use super::chunk::Chunk;
use super::coverage::Stamps;
use super::pass::{Clear, Step};
use super::primitive::Area;
use super::target::Target;
use crate::fragment::backlog::{self, Backlog, ROOM};
use crate::fragment::face::STAMPS_IN_TILE;
use crate::fragment::pipeline::{Pipeline, Shading};
use crate::fragment::planes::Planes;
use crate::fragment::{Common, Varyings};
use crate::image::TILE;
use crate::image::format::Storage;
use crate::simd::*;

/// Stamps gather for the early tests until another primitive might not fit.
const STAMPS_PER_TEST: usize = ROOM - STAMPS_IN_TILE - LANES;

#[derive(Default)]
pub struct Scratch {
    backlog: backlog::Scratch,
    found: List,
}

pub struct TileWorker<'a, 's> {
    target: &'a Target,
    planes: &'a Planes<'a>,
    backlog: Backlog<'a, 's>,
    found: &'s mut List,
}

impl<'a, 's> TileWorker<'a, 's> {
    pub fn new(target: &'a Target, planes: &'a Planes<'a>, scratch: &'s mut Scratch) -> Self {
        Self { target, planes, backlog: Backlog::new(&mut scratch.backlog), found: &mut scratch.found }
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
        while let Some(&index) = found.first() {
            let segment = &chunk.segments[chunk.places[index as usize].segment as usize];
            let (pipeline, faces) = (&*segment.pipeline, &chunk.faces[segment.first..]);
            let varyings = Varyings { floats: chunk.floats(), is_projective: chunk.is_projective };
            let common = Common { pipeline, planes: self.planes, varyings, faces, corner: tile.start };
            let room = self.backlog.room();
            let (taken, count) = outline!(simd, {
                let mut stamps = Stamps { room, count: 0, sample_mask: pipeline.sample_mask };
                (gather(simd, chunk, found, &common, tile, &mut stamps), stamps.count)
            });
            found = &found[taken..];
            if count != 0 {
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
        let depth = self.planes.depth.filter(|_| pipeline.depth.is_some_and(|test| test.writes));
        for plane in [depth, self.planes.stencil.filter(|_| pipeline.writes_stencil())].into_iter().flatten() {
            plane.set_uniform(pixel, None);
        }
    }
}

/// Covers the first primitives of `found`, while they share a segment and there is room. Returns how many it took.
#[inline(always)]
fn gather<S: Simd>(simd: S, chunk: &Chunk, found: &[u32], common: &Common, tile: Area, stamps: &mut Stamps) -> usize {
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
        let (outline, sample_mask) = (&chunk.outlines[place.at as usize], stamps.sample_mask);
        let room = &mut stamps.room[stamps.count..];
        stamps.count += outline!(simd, {
            let mut own = Stamps { room, count: 0, sample_mask };
            match common.pipeline.is_multisampled {
                true => own.cover::<S, 4>(simd, outline, face, tile),
                false => own.cover::<S, 1>(simd, outline, face, tile),
            }
            if outline.trim_count != 0 {
                own.trim(simd, &chunk.trims[outline.first_trim as usize..][..outline.trim_count.into()], common);
            }
            own.count
        });
    }
    found.len()
}
