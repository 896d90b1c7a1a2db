//! A context's queued rendering, in the order of its commands.
//!
//! Draws and clears on one target make up the *open pass*. A change of target submits that pass, and workers run it
//! while the context records the next. Nothing else waits for it but a command that needs its pixels.

use crate::fence::Fence;
use crate::geometry::queue::JobQueue;
use crate::image::ImageCell;
use crate::memory::OutOfMemory;
use crate::raster::chunk::ChunkPool;
use crate::raster::queue::PassQueue;
use crate::raster::step::{Clear, Step};
use crate::raster::target::RenderTarget;
use crate::workers;
use std::ops::Add;
use std::sync::Arc;

/// What queued work keeps in memory.
#[derive(Clone, Copy, Default)]
pub struct Load {
    chunks: usize,
    clears: usize,
    image_bytes: usize,
}

impl Load {
    pub fn is_too_much(self) -> bool {
        const MAX_CLEARS: usize = 256;
        const MAX_IMAGE_BYTES: usize = 4 << 20;
        let max_chunks = 32 + 8 * workers::thread_count();
        self.chunks >= max_chunks || self.clears >= MAX_CLEARS || self.image_bytes >= MAX_IMAGE_BYTES
    }
}

impl Add for Load {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            chunks: self.chunks + other.chunks,
            clears: self.clears + other.clears,
            image_bytes: self.image_bytes + other.image_bytes,
        }
    }
}

struct PlacedClear {
    chunks_before: usize,
    clear: Clear,
}

pub struct CommandQueue {
    /// The draws of the open pass.
    pub jobs: JobQueue,
    clears: Vec<PlacedClear>,
    image_bytes: usize,
    target: RenderTarget,
    passes: PassQueue,
    /// Of the passes that were submitted since all were last known to be complete.
    submitted_load: Load,
}

impl Default for CommandQueue {
    fn default() -> Self {
        let pool = Arc::<ChunkPool>::default();
        Self {
            jobs: JobQueue::new(pool.clone()),
            clears: Vec::new(),
            image_bytes: 0,
            target: RenderTarget::default(),
            passes: PassQueue::new(pool),
            submitted_load: Load::default(),
        }
    }
}

impl CommandQueue {
    pub fn target(&self) -> &RenderTarget {
        &self.target
    }

    /// Changes the target of the open pass, which is empty, and has workers start on the submitted ones.
    pub fn set_target(&mut self, target: RenderTarget) {
        self.target = target;
        self.passes.start();
    }

    pub fn open_pass_writes(&self, cell: &ImageCell) -> bool {
        let is_empty = self.jobs.job.is_empty() && self.jobs.chunk_count() == 0 && self.clears.is_empty();
        !is_empty && self.target.images().any(|image| image.cell == *cell)
    }

    /// Adds a clear after the jobs submitted so far.
    pub fn clear(&mut self, clear: Clear) {
        if !clear.rect.is_empty() {
            self.clears.push(PlacedClear { chunks_before: self.jobs.chunk_count(), clear });
        }
    }

    /// Counts an image that a queued draw keeps alive.
    pub fn hold_image(&mut self, bytes: usize) {
        self.image_bytes += bytes;
    }

    pub fn open_load(&self) -> Load {
        Load { chunks: self.jobs.chunk_count(), clears: self.clears.len(), image_bytes: self.image_bytes }
    }

    pub fn total_load(&self) -> Load {
        self.open_load() + self.submitted_load
    }

    /// Ends the open pass with the jobs submitted so far. Returns whether samplers have to be made again.
    pub fn submit_pass(&mut self) -> bool {
        self.submitted_load = self.total_load();
        self.image_bytes = 0;
        let mut steps = Vec::with_capacity(self.jobs.chunk_count() + self.clears.len());
        let mut clears = self.clears.drain(..).peekable();
        for (index, chunk) in self.jobs.take_chunks().enumerate() {
            while let Some(placed) = clears.next_if(|placed| placed.chunks_before == index) {
                steps.push(Step::Clear(placed.clear));
            }
            steps.push(Step::Draw(chunk));
        }
        steps.extend(clears.map(|placed| Step::Clear(placed.clear)));
        !steps.is_empty() && self.passes.submit(self.target.clone(), steps)
    }

    /// The end of the submitted passes.
    pub fn fence(&self) -> Fence {
        self.passes.fence()
    }

    pub fn finish_submitted(&mut self) -> Result<(), OutOfMemory> {
        self.submitted_load = Load::default();
        self.passes.finish()
    }
}
