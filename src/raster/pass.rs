//! Carries out clears and chunks on a target, a tile at a time on all threads.

use super::schedule::Schedule;
use super::step::Step;
use super::target::{ImageLayer, RenderTarget};
use super::tile::{TileMemory, TileWorker};
use crate::fence::Fence;
use crate::float_mode;
use crate::fragment::target::{SharedTarget, SharedTexels};
use crate::image::QueuedWrite;
use crate::memory::OutOfMemory;
use crate::workers::{self, PerThread, Task};
use std::sync::Arc;

/// Up to this many tiles are done sooner alone than by waking another thread.
const FEW_TILES: usize = 2;

pub struct Pass {
    target: RenderTarget,
    pub steps: Vec<Step>,
    /// One for each image of the target, in the order in which they are locked.
    writes: Vec<QueuedWrite>,
}

impl Pass {
    /// Announces to the target's images that they will be written by `end`.
    pub fn new(target: RenderTarget, steps: Vec<Step>, end: &Fence) -> Self {
        let mut cells: Vec<_> = target.images_of_all_layers().map(|image| &image.cell).collect();
        cells.sort_by_key(|cell| cell.address());
        cells.dedup();
        let writes = cells.into_iter().map(|cell| cell.queue_write(end)).collect();
        Self { target, steps, writes }
    }

    /// Whether samplers that were made before it show an image that it changes.
    pub fn outdates_samplers(&self) -> bool {
        self.writes.iter().any(|write| write.outdates_versions)
    }

    /// `invite` gets a task through which threads other than the workers can join in.
    pub fn run(&self, memory: &PerThread<TileMemory>, invite: &dyn Fn(Arc<dyn Task>)) -> Result<(), OutOfMemory> {
        let mut images = self.writes.iter().map(QueuedWrite::lock).collect::<Result<Vec<_>, _>>()?;
        // SAFETY: below, each tile of each layer goes to one thread, and all that it does there stays within the tile.
        let share = |texels| unsafe { SharedTexels::new(texels) };
        let aspects: Vec<_> = images.iter_mut().map(|image| image.both_aspects_mut().map(share)).collect();
        let aspects_of = |image: &ImageLayer| {
            let index = self.writes.iter().position(|write| write.cell == image.cell);
            aspects[index.expect("each image of the target is locked")]
        };
        let values = |image: &ImageLayer| aspects_of(image)[0].layer(image.layer);
        let stencil = |image: &ImageLayer| aspects_of(image)[1].layer(image.layer);
        let share_layer = |layer: &RenderTarget| SharedTarget {
            colors: layer.color_images().map(values).collect(),
            depth: layer.depth.as_ref().map(values),
            stencil: layer.stencil.as_ref().map(stencil),
            samples: self.target.samples,
        };
        let layers: Vec<_> = self.target.layers().map(share_layer).collect();

        let tiles = Schedule::new(&self.target, &self.steps);
        let threads = if tiles.count() <= FEW_TILES { 1 } else { workers::thread_count().min(tiles.count()) };
        let take_tiles = |_| {
            memory.with(|memory| {
                let mut worker = TileWorker::new(self.target.rect(), &layers, memory);
                float_mode::rendering(&mut || {
                    while let Some((tile, layer)) = tiles.take() {
                        worker.run(tile, layer, &self.steps);
                    }
                });
            });
        };
        workers::for_each_with_guests(threads, &take_tiles, invite);
        Ok(())
    }
}
