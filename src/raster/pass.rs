//! Carries out queued clears and chunks on a target, a tile at a time on all threads.

use super::chunk::Chunk;
use super::primitive::Area;
use super::schedule::Schedule;
use super::target::{Surface, Target};
pub use super::tile::Scratch;
use super::tile::TileWorker;
use crate::fragment::planes::{ColorPlanes, Planes, SharedImage};
use crate::image::{Image, ImageCell};
use crate::memory::OutOfMemory;
use crate::workers::{self, PerThread};

/// Up to this many tiles are done sooner alone than by waking another thread.
const FEW_TILES: usize = 2;

#[derive(Clone, Copy)]
pub struct Clear {
    pub area: Area,
    /// With its write mask.
    pub color: Option<([f32; 4], [bool; 4])>,
    /// Whether sRGB buffers get the colour encoded.
    pub converts_srgb: bool,
    pub depth: Option<f32>,
    /// With its write mask.
    pub stencil: Option<(u32, u32)>,
}

pub enum Step<'a> {
    Clear(&'a Clear),
    Draw(&'a Chunk),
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

    let tiles = Schedule::new(target, steps);
    let threads = if tiles.count() <= FEW_TILES { 1 } else { workers::thread_count().min(tiles.count()) };
    workers::for_each(threads, &|_| {
        scratch.with(|scratch| {
            let mut worker = TileWorker::new(target, &planes, scratch);
            crate::float_mode::rendering(&mut || {
                while let Some(tile) = tiles.take() {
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
