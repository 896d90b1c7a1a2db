//! Carries out queued clears and chunks on a target, a tile at a time on all threads.

use super::chunk::Chunk;
use super::coverage::{STAMPS_IN_TILE, cover, trim};
use super::primitive::Area;
use super::target::{Surface, Target};
use crate::fragment::face::Stamp;
use crate::fragment::pipeline::{Pipeline, Shading};
use crate::fragment::planes::{ColorPlanes, Planes, SharedImage};
use crate::fragment::{self, Common, Varyings};
use crate::image::format::Storage;
use crate::image::{Image, ImageCell, TILE};
use crate::memory::OutOfMemory;
use crate::simd::*;
use crate::workers::{self, PerThread};
use std::sync::atomic::{AtomicUsize, Ordering};

/// Stamps gather until there are this many, so that shading has full batches after the depth test.
const STAMPS_PER_DRAW: usize = 4 * BATCH;
/// Primitives have mostly left the cache, or are in another core's, by the time their tile comes up.
const PREFETCH_DISTANCE: usize = 6;
/// Up to this many tiles are done sooner alone than by waking another thread.
const FEW_TILES: usize = 2;

#[derive(Clone, Copy)]
pub struct Clear {
    pub area: Area,
    /// With its write mask.
    pub color: Option<([f32; 4], [bool; 4])>,
    pub depth: Option<f32>,
    /// With its write mask.
    pub stencil: Option<(u32, u32)>,
}

pub enum Step<'a> {
    Clear(&'a Clear),
    Draw(&'a Chunk),
}

#[derive(Default)]
pub struct Scratch {
    fragment: fragment::Scratch,
    found: Vec<u32>,
}

pub fn run(target: &Target, steps: &[Step], scratch: &PerThread<Scratch>) -> Result<(), OutOfMemory> {
    let mut cells: Vec<&ImageCell> = target.surfaces().map(|surface| &surface.cell).collect();
    cells.sort_by_key(|cell| cell.address());
    cells.dedup();
    let mut images = cells.iter().map(|cell| cell.write()).collect::<Result<Vec<_>, _>>()?;
    let index_of = |surface: &Surface| cells.iter().position(|cell| **cell == surface.cell).expect("a locked cell");
    // Another context may have redefined an image since these steps were queued.
    if !target.surfaces().all(|surface| still_fits(&images[index_of(surface)], surface, target)) {
        return Ok(());
    }
    // SAFETY: below, each tile goes to one thread, and all that it does there stays within the tile.
    let shared: Vec<_> = images.iter_mut().map(|image| unsafe { SharedImage::new(image) }).collect();
    let plane = |surface: &Surface, index| shared[index_of(surface)].plane(index, surface.slice);
    let color = |(draw_buffer, surface): &(usize, Surface)| ColorPlanes {
        planes: [0, 1, 2, 3].map(|index| plane(surface, index)),
        format: surface.format,
        draw_buffer: *draw_buffer,
    };
    let planes = Planes {
        colors: target.colors.iter().map(color).collect(),
        depth: target.depth.as_ref().map(|surface| plane(surface, 0)),
        stencil: target.stencil.as_ref().map(|surface| plane(surface, 1)),
        samples: target.samples,
    };

    let tiles = touched_tiles(target, steps);
    let next = AtomicUsize::new(0);
    let threads = if tiles.len() <= FEW_TILES { 1 } else { workers::thread_count().min(tiles.len()) };
    workers::for_each(threads, &|_| {
        scratch.with(|scratch| {
            let mut worker = TileWorker { target, planes: &planes, scratch, stamps: Vec::new() };
            crate::float_mode::rendering(&mut || {
                while let Some(&tile) = tiles.get(next.fetch_add(1, Ordering::Relaxed)) {
                    worker.run(tile, steps);
                }
            });
        });
    });
    Ok(())
}

fn still_fits(image: &Image, surface: &Surface, target: &Target) -> bool {
    let extent = image.extent();
    let is_large_enough =
        extent.width >= target.width && extent.height >= target.height && surface.slice < extent.depth;
    is_large_enough && extent.samples == target.samples && image.format().storage() == surface.format.storage()
}

/// The column and row of each tile that some step may change.
fn touched_tiles(target: &Target, steps: &[Step]) -> Vec<[usize; 2]> {
    let mut spans = vec![(usize::MAX, 0); target.height.div_ceil(TILE)];
    let mut touch =
        |row: usize, [first, last]: [usize; 2]| spans[row] = (spans[row].0.min(first), spans[row].1.max(last + 1));
    for step in steps {
        match step {
            Step::Draw(chunk) => chunk.reach().for_each(|(row, columns)| touch(row, columns)),
            Step::Clear(Clear { area, .. }) => {
                let [columns, rows] = [0, 1].map(|i| [area.start[i], area.end[i] - 1].map(|at| usize::from(at) / TILE));
                (rows[0]..=rows[1]).for_each(|row| touch(row, columns));
            }
        }
    }
    spans.iter().enumerate().flat_map(|(row, &(first, end))| (first..end).map(move |column| [column, row])).collect()
}

struct TileWorker<'a, 's> {
    target: &'a Target,
    planes: &'a Planes<'a>,
    scratch: &'s mut Scratch,
    stamps: Vec<Stamp<'a>>,
}

impl<'a> TileWorker<'a, '_> {
    fn run(&mut self, tile: [usize; 2], steps: &[Step<'a>]) {
        let start = tile.map(|index| (index * TILE) as i32);
        let area = self.target.area().clipped(start, start.map(|at| at + TILE as i32));
        dispatch!(simd => {
            for step in steps {
                match *step {
                    Step::Clear(clear) => self.clear(clear, clear.area.intersection(&area)),
                    Step::Draw(chunk) => {
                        chunk.find(simd, tile, &mut self.scratch.found);
                        self.draw(simd, chunk, area);
                    }
                }
            }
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
        let mut next = 0;
        while let Some(&index) = self.scratch.found.get(next) {
            let first = &chunk.primitives()[index as usize];
            if self.stamps.is_empty() {
                let blank = Stamp { face: &first.face, offset: [0.0; 2], x: 0, y: 0, mask: 0 };
                self.stamps.resize(STAMPS_PER_DRAW + STAMPS_IN_TILE + 1, blank);
            }
            let pipeline = &*chunk.pipelines[usize::from(first.pipeline)];
            let (found, stamps) = (&self.scratch.found[next..], &mut self.stamps[..]);
            let (primitives, count) = if pipeline.is_multisampled {
                outline!(simd, gather::<S, 4>(simd, chunk, found, tile, stamps))
            } else {
                outline!(simd, gather::<S, 1>(simd, chunk, found, tile, stamps))
            };
            next += primitives;
            if count != 0 {
                self.note_writes(pipeline, tile);
                let varyings = Varyings { floats: chunk.floats(), is_projective: chunk.is_projective };
                let common = Common { pipeline, planes: self.planes, varyings };
                outline!(simd, fragment::draw(simd, common, &mut self.stamps[..count], &mut self.scratch.fragment));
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

/// Covers the first primitives of `found`, while they share a pipeline and there is room. Returns how many it took
/// and how many stamps they gave.
#[inline(always)]
fn gather<'a, S: Simd, const SAMPLES: usize>(
    simd: S,
    chunk: &'a Chunk,
    found: &[u32],
    tile: Area,
    stamps: &mut [Stamp<'a>],
) -> (usize, usize) {
    let pipeline_index = chunk.primitives()[found[0] as usize].pipeline;
    let pipeline = &*chunk.pipelines[usize::from(pipeline_index)];
    let mut count = 0;
    for (taken, &index) in found.iter().enumerate() {
        let primitive = &chunk.primitives()[index as usize];
        if primitive.pipeline != pipeline_index || count >= STAMPS_PER_DRAW {
            return (taken, count);
        }
        if let Some(&later) = found.get(taken + PREFETCH_DISTANCE) {
            prefetch(chunk.primitives().as_ptr().wrapping_add(later as usize));
        }
        prefetch(chunk.floats().as_ptr().wrapping_add(primitive.face.colors[0] as usize).cast::<[Lanes; 4]>());
        let mut covered = cover::<S, SAMPLES>(simd, primitive, tile, pipeline.sample_mask, &mut stamps[count..]);
        if primitive.trim_count != 0 {
            let trims = &chunk.trims[primitive.first_trim as usize..][..primitive.trim_count.into()];
            covered = outline!(simd, trim(simd, trims, pipeline, &mut stamps[count..][..covered]));
        }
        count += covered;
    }
    (found.len(), count)
}
