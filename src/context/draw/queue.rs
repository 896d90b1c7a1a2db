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
    /// The weight of its jobs.
    chunks: usize,
    clears: usize,
    held_bytes: usize,
}

impl Load {
    pub fn is_too_much(self) -> bool {
        const MAX_CLEARS: usize = 256;
        const MAX_HELD_BYTES: usize = 4 << 20;
        let max_chunks = 32 + 8 * workers::thread_count();
        self.chunks >= max_chunks || self.clears >= MAX_CLEARS || self.held_bytes >= MAX_HELD_BYTES
    }
}

impl Add for Load {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            chunks: self.chunks + other.chunks,
            clears: self.clears + other.clears,
            held_bytes: self.held_bytes + other.held_bytes,
        }
    }
}

struct PlacedClear {
    jobs_before: usize,
    clear: Clear,
}

pub struct CommandQueue {
    /// The draws of the open pass.
    pub jobs: JobQueue,
    clears: Vec<PlacedClear>,
    held_bytes: usize,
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
            held_bytes: 0,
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
        let is_empty = self.jobs.job.is_empty() && self.jobs.len() == 0 && self.clears.is_empty();
        !is_empty && self.target.images_of_all_layers().any(|image| image.cell == *cell)
    }

    /// Adds a clear after the jobs submitted so far.
    pub fn clear(&mut self, clear: Clear) {
        if !clear.rect.is_empty() {
            self.clears.push(PlacedClear { jobs_before: self.jobs.len(), clear });
        }
    }

    /// Counts an image or a uniform block that a queued draw keeps alive.
    pub fn hold(&mut self, bytes: usize) {
        self.held_bytes += bytes;
    }

    pub fn open_load(&self) -> Load {
        Load { chunks: self.jobs.weight(), clears: self.clears.len(), held_bytes: self.held_bytes }
    }

    pub fn total_load(&self) -> Load {
        self.open_load() + self.submitted_load
    }

    /// Ends the open pass with the jobs submitted so far. Returns whether samplers have to be made again.
    pub fn submit_pass(&mut self) -> bool {
        self.submitted_load = self.total_load();
        self.held_bytes = 0;
        let mut steps = Vec::with_capacity(self.jobs.len() + self.clears.len());
        let mut clears = self.clears.drain(..).peekable();
        for (index, chunks) in self.jobs.take_chunks().enumerate() {
            while let Some(placed) = clears.next_if(|placed| placed.jobs_before == index) {
                steps.push(Step::Clear(placed.clear));
            }
            steps.extend(chunks.map(Step::Draw));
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
