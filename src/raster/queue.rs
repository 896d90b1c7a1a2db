//! The passes that a context has submitted. They run one after the other while the context goes on recording.
//!
//! No thread belongs to the queue. A worker that is offered it runs passes until none is left, and so does any thread
//! that waits for a fence. If another is at it already, the one that waits takes tiles of the running pass. So
//! everything completes even with no worker, as in a forked child.

use super::chunk::ChunkPool;
use super::pass::Pass;
use super::step::Step;
use super::target::RenderTarget;
use super::tile::TileMemory;
use crate::fence::{Fence, Timeline};
use crate::memory::OutOfMemory;
use crate::sync::{Condvar, Mutex, Section};
use crate::workers::{self, PerThread, Task};
use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::*};

pub struct PassQueue {
    passes: Arc<Passes>,
    submitted: u64,
}

impl PassQueue {
    /// The chunks of completed passes go to `pool`.
    pub fn new(pool: Arc<ChunkPool>) -> Self {
        Self { passes: Arc::new(Passes { pool, ..Passes::default() }), submitted: 0 }
    }

    /// Adds a pass. Returns whether samplers that were made before it have to be made again.
    pub fn submit(&mut self, target: RenderTarget, steps: Vec<Step>) -> bool {
        // A forked child must not find a write announced whose pass is not in the queue.
        let _section = Section::enter();
        self.submitted += 1;
        let pass = Pass::new(target, steps, &self.fence());
        let outdates_samplers = pass.outdates_samplers();
        self.passes.change(|state| state.waiting.push_back(pass));
        outdates_samplers
    }

    /// Has a worker start on the submitted passes. With no worker to wait for, it runs them now.
    pub fn start(&self) {
        if self.passes.completed.load(Acquire) == self.submitted {
            return;
        }
        if workers::thread_count() > 1 {
            workers::offer(self.passes.clone());
        } else {
            self.passes.complete(self.submitted);
        }
    }

    /// The end of the passes submitted so far.
    pub fn fence(&self) -> Fence {
        Fence::new(self.passes.clone(), self.submitted)
    }

    /// Completes every pass. It fails if any that ended since the last call had to be left out.
    pub fn finish(&self) -> Result<(), OutOfMemory> {
        self.passes.complete(self.submitted);
        let has_failed = self.passes.has_failed.load(Relaxed) && self.passes.has_failed.swap(false, Relaxed);
        if has_failed { Err(OutOfMemory) } else { Ok(()) }
    }
}

impl Drop for PassQueue {
    /// A pass that never ran would keep its images alive through their fences.
    fn drop(&mut self) {
        self.passes.complete(self.submitted);
    }
}

#[derive(Default)]
struct Passes {
    state: Mutex<State>,
    /// Counts the changes of `state`, for threads that wait for one.
    changes: AtomicU64,
    changed: Condvar,
    completed: AtomicU64,
    has_failed: AtomicBool,
    memory: PerThread<TileMemory>,
    pool: Arc<ChunkPool>,
}

#[derive(Default)]
struct State {
    waiting: VecDeque<Pass>,
    is_running: bool,
    /// The way to help with the running pass.
    tiles: Option<Arc<dyn Task>>,
}

impl Passes {
    fn change(&self, change: impl FnOnce(&mut State)) {
        let mut state = self.state.lock();
        change(&mut state);
        self.changes.fetch_add(1, Release);
        self.changed.notify_all();
    }

    /// Returns false if a pass is running already, or none waits.
    fn run_next(&self) -> bool {
        // A forked child must not find a pass running that no thread of its own runs.
        let _section = Section::enter();
        let mut state = self.state.lock();
        if state.is_running {
            return false;
        }
        let Some(pass) = state.waiting.pop_front() else { return false };
        state.is_running = true;
        drop(state);

        let mut running = Running { passes: self, pass: Some(pass), has_succeeded: false };
        if let Some(pass) = &running.pass {
            let invite = |tiles| self.change(|state| state.tiles = Some(tiles));
            running.has_succeeded = pass.run(&self.memory, &invite).is_ok();
        }
        true
    }

    fn wait_for_change(&self, seen: u64) {
        let has_changed = || self.changes.load(Acquire) != seen;
        if !workers::spin_until(has_changed) {
            let mut state = self.state.lock();
            while !has_changed() {
                self.changed.wait(&mut state);
            }
        }
    }
}

impl Timeline for Passes {
    fn complete(&self, count: u64) {
        loop {
            // Read first, so that no change after the checks below goes unnoticed.
            let seen = self.changes.load(Acquire);
            if self.completed.load(Acquire) >= count {
                return;
            }
            if !self.run_next() {
                let tiles = self.state.lock().tiles.clone();
                if let Some(tiles) = tiles {
                    tiles.help();
                }
                self.wait_for_change(seen);
            }
        }
    }
}

impl Task for Passes {
    fn help(&self) {
        while self.run_next() {}
    }
}

/// Ends a pass when it is dropped, so that a panic leaves nobody waiting.
struct Running<'a> {
    passes: &'a Passes,
    pass: Option<Pass>,
    has_succeeded: bool,
}

impl Drop for Running<'_> {
    fn drop(&mut self) {
        // The pass lets go of its snapshots before the next one starts, which would have to copy those images.
        if let Some(mut pass) = self.pass.take() {
            self.passes.pool.give_back(pass.steps.drain(..).filter_map(Step::into_chunk));
        }
        self.passes.has_failed.fetch_or(!self.has_succeeded, Relaxed);
        self.passes.change(|state| {
            state.is_running = false;
            state.tiles = None;
            self.passes.completed.fetch_add(1, Release);
        });
    }
}
