//! The work that a context has issued and not yet carried out.
//!
//! Workers turn full jobs into chunks while the context's thread goes on recording. Rasterizing waits until a result
//! is needed or the queue is full, so that each tile is fetched into a cache once.

use super::job::Job;
use super::report::Reports;
use super::{Scratch, process};
use crate::memory::OutOfMemory;
use crate::raster::chunk::Chunk;
use crate::raster::pass::{self, Clear, Step};
use crate::raster::target::Target;
use crate::simd::handover::{Stores, Trials};
use crate::sync::Mutex;
use crate::workers::{self, PerThread, Task};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// What the threads that work for one queue share.
#[derive(Default)]
struct Workshop {
    /// With a chunk that never leaves the thread.
    scratch: PerThread<(Scratch, Chunk, Trials)>,
    spare_jobs: Mutex<Vec<Job>>,
}

impl Workshop {
    /// Copying the result may be worth its cost for a chunk that `is_shared` with other threads.
    fn process(&self, job: &Job, chunk: &mut Chunk, reports: &mut Reports, is_shared: bool) {
        chunk.maker = workers::number();
        self.scratch.with(|(scratch, own, trials)| {
            if !is_shared {
                return process(job, scratch, chunk, reports);
            }
            trials.run(|stores| {
                if stores == Stores::Ordinary {
                    process(job, scratch, chunk, reports);
                } else {
                    own.clear();
                    process(job, scratch, own, reports);
                    own.hand_over(chunk);
                }
                chunk.bytes()
            });
        });
    }
}

/// The place of one job in the order.
struct Slot {
    content: Mutex<(Option<Job>, Chunk)>,
    is_pending: AtomicBool,
    workshop: Arc<Workshop>,
}

impl Slot {
    fn fill(&self, job: Job) {
        let mut content = self.content.lock();
        content.0 = Some(job);
        self.is_pending.store(true, Ordering::Relaxed);
    }

    fn process(&self, (job, chunk): &mut (Option<Job>, Chunk)) {
        if let Some(mut job) = job.take() {
            self.workshop.process(&job, chunk, &mut Reports::default(), true);
            job.release();
            self.workshop.spare_jobs.lock().push(job);
        }
        self.is_pending.store(false, Ordering::Release);
    }
}

impl Task for Slot {
    /// It never waits. An offer can outlive its job, and the lock is then held for a whole pass that needs this thread.
    fn help(&self) {
        if let Some(mut content) = self.content.try_lock() {
            self.process(&mut content);
        }
    }
}

#[derive(Default)]
pub struct Queue {
    /// The job that is being filled.
    pub job: Job,
    /// What submitted jobs have reported.
    pub reports: Reports,
    target: Target,
    /// The first `used` are in the queue; the rest keep their memory for later.
    slots: Vec<Arc<Slot>>,
    used: usize,
    /// Each with the number of slots that come before it.
    clears: Vec<(usize, Clear)>,
    /// The size of the images that only queued draws keep alive.
    held_bytes: usize,
    workshop: Arc<Workshop>,
    job_trials: Trials,
    raster_scratch: PerThread<pass::Scratch>,
}

impl Queue {
    pub fn target(&self) -> &Target {
        &self.target
    }

    /// Changes the target of a queue that is finished.
    pub fn set_target(&mut self, target: Target) {
        self.target = target;
    }

    pub fn is_empty(&self) -> bool {
        self.used == 0 && self.clears.is_empty() && self.job.is_empty()
    }

    /// Whether it is time to finish, to keep memory bounded.
    pub fn is_full(&self) -> bool {
        const MAX_CLEARS: usize = 256;
        const MAX_HELD_BYTES: usize = 4 << 20;
        self.used >= 32 + 8 * workers::thread_count()
            || self.clears.len() >= MAX_CLEARS
            || self.held_bytes >= MAX_HELD_BYTES
            || crate::memory::is_low()
    }

    /// Counts an image that a queued draw keeps alive.
    pub fn hold(&mut self, bytes: usize) {
        self.held_bytes += bytes;
    }

    /// Closes the open job. With `may_wait` a worker can take it; otherwise it is processed now.
    pub fn submit(&mut self, may_wait: bool) {
        if self.job.is_empty() {
            return;
        }
        if self.slots.len() == self.used {
            let (content, workshop) = (Mutex::default(), self.workshop.clone());
            self.slots.push(Arc::new(Slot { content, is_pending: false.into(), workshop }));
        }
        let slot = &self.slots[self.used];
        self.used += 1;
        let is_shared = may_wait && workers::thread_count() > 1;
        // Jobs with no vertices of their own may pile up. Workers then take the first and this thread the last, so
        // that each has neighbours on the screen.
        if is_shared && !self.job.is_sequential() && (self.job.data.is_empty() || workers::have_room()) {
            let mut job = self.workshop.spare_jobs.lock().pop().unwrap_or_default();
            self.job.hand_over(&mut job, &mut self.job_trials);
            slot.fill(job);
            workers::offer(slot.clone());
        } else {
            let chunk = &mut slot.content.lock().1;
            self.workshop.process(&self.job, chunk, &mut self.reports, is_shared);
            self.job.clear();
            if chunk.is_empty() {
                chunk.clear();
                self.used -= 1;
            }
        }
    }

    /// Processes a job that only reports, ahead of the queue.
    pub fn report_now(&self, job: &Job) -> Reports {
        let mut reports = Reports::default();
        self.workshop.process(job, &mut Chunk::default(), &mut reports, false);
        reports
    }

    /// Adds a clear after the jobs submitted so far.
    pub fn clear(&mut self, clear: Clear) {
        if !clear.area.is_empty() {
            self.clears.push((self.used, clear));
        }
    }

    pub fn finish_geometry(&mut self) {
        self.submit(false);
        // Workers take the oldest jobs first, and are likely to end the one they have within a spin.
        let pending = || self.slots[..self.used].iter().rev().filter(|slot| slot.is_pending.load(Ordering::Acquire));
        pending().for_each(|slot| slot.help());
        workers::spin_until(|| pending().next().is_none());
        pending().for_each(|slot| slot.process(&mut slot.content.lock()));
    }

    pub fn finish(&mut self) -> Result<(), OutOfMemory> {
        self.finish_geometry();
        let mut contents: Vec<_> = self.slots[..self.used].iter().map(|slot| slot.content.lock()).collect();
        let mut steps = Vec::with_capacity(self.used + self.clears.len());
        let mut clears = self.clears.iter().peekable();
        for position in 0..=self.used {
            while let Some((_, clear)) = clears.next_if(|(before, _)| *before <= position) {
                steps.push(Step::Clear(clear));
            }
            steps.extend(contents.get(position).map(|content| Step::Draw(&content.1)));
        }
        let result = if steps.is_empty() { Ok(()) } else { pass::run(&self.target, &steps, &self.raster_scratch) };
        contents.iter_mut().for_each(|content| content.1.clear());
        self.clears.clear();
        (self.used, self.held_bytes) = (0, 0);
        result
    }
}
