//! The jobs that a context has filled, on their way to becoming chunks.
//!
//! Workers process full jobs while the context's thread goes on recording. Each job has a slot, and the slots keep the
//! chunks in the order of their jobs, whichever thread ends first.

use super::job::Job;
use super::process::{Byproducts, Destination, GeometryMemory};
use super::report::Reports;
use crate::buffer_storage::BufferStorage;
use crate::handover::{Stores, Trials};
use crate::raster::chunk::{Chunk, ChunkPool};
use crate::sync::Mutex;
use crate::workers::{self, PerThread, Task};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// What one thread keeps from job to job.
#[derive(Default)]
struct Workbench {
    memory: GeometryMemory,
    /// Where it builds chunks that it then streams to other threads.
    private_chunk: Chunk,
    trials: Trials,
}

/// What the threads that work for one queue share.
#[derive(Default)]
struct Workshop {
    pool: Arc<ChunkPool>,
    benches: PerThread<Workbench>,
    spare_jobs: Mutex<Vec<Job>>,
}

impl Workshop {
    /// Copying the result may be worth its cost for a chunk that `is_shared` with other threads.
    fn process(&self, job: &Job, made: &mut Made, reports: &mut Reports, is_shared: bool) {
        let Made { chunk, byproducts } = made;
        let maker = workers::number();
        chunk.maker = maker;
        self.benches.with(|Workbench { memory, private_chunk, trials }| {
            let mut process_into = |chunk: &mut Chunk| {
                memory.process(job, &mut Destination { chunk, byproducts, reports, pool: &self.pool })
            };
            if !is_shared {
                process_into(chunk);
                return;
            }
            trials.run(|stores| {
                if stores == Stores::Ordinary {
                    process_into(chunk);
                } else {
                    private_chunk.clear();
                    private_chunk.maker = maker;
                    process_into(private_chunk);
                    private_chunk.hand_over(chunk);
                }
                chunk.bytes()
            });
        });
    }
}

/// What a job has made.
#[derive(Default)]
struct Made {
    chunk: Chunk,
    byproducts: Byproducts,
}

struct Slot {
    contents: Mutex<SlotContents>,
    is_pending: AtomicBool,
    workshop: Arc<Workshop>,
}

#[derive(Default)]
struct SlotContents {
    /// Until it is processed.
    job: Option<Job>,
    made: Made,
}

impl Slot {
    fn is_pending(&self) -> bool {
        self.is_pending.load(Ordering::Acquire)
    }

    fn process(&self, contents: &mut SlotContents) {
        if let Some(mut job) = contents.job.take() {
            self.workshop.process(&job, &mut contents.made, &mut Reports::default(), true);
            job.release();
            self.workshop.spare_jobs.lock().push(job);
        }
        self.is_pending.store(false, Ordering::Release);
    }
}

impl Task for Slot {
    /// It never waits: whoever has the lock is seeing to the job, or there is none.
    fn help(&self) {
        if let Some(mut contents) = self.contents.try_lock() {
            self.process(&mut contents);
        }
    }
}

pub struct JobQueue {
    /// The job that is being filled.
    pub job: Job,
    /// What submitted jobs have reported.
    pub reports: Reports,
    /// The first `length` are in the queue.
    slots: Vec<Arc<Slot>>,
    length: usize,
    /// Of the jobs in the queue together.
    weight: usize,
    workshop: Arc<Workshop>,
    trials: Trials,
}

impl JobQueue {
    pub fn new(pool: Arc<ChunkPool>) -> Self {
        Self {
            job: Job::default(),
            reports: Reports::default(),
            slots: Vec::new(),
            length: 0,
            weight: 0,
            workshop: Arc::new(Workshop { pool, ..Workshop::default() }),
            trials: Trials::default(),
        }
    }

    /// How many submitted jobs have, or may yet have, something to show.
    pub fn len(&self) -> usize {
        self.length
    }

    /// The sum of their weights.
    pub fn weight(&self) -> usize {
        self.weight
    }

    /// Closes the open job. With `may_wait` a worker can take it; otherwise it is processed now.
    pub fn submit(&mut self, may_wait: bool) {
        if self.job.is_empty() {
            return;
        }
        if self.slots.len() == self.length {
            let slot = Slot { contents: Mutex::default(), is_pending: false.into(), workshop: self.workshop.clone() };
            self.slots.push(Arc::new(slot));
        }
        let slot = &self.slots[self.length];
        let weight = self.job.weight();
        let mut contents = slot.contents.lock();
        contents.made.chunk = self.workshop.pool.take();
        let is_shared = may_wait && workers::thread_count() > 1;
        // Jobs with no vertices of their own may pile up. Workers then take the first and this thread the last, so
        // that each has neighbours on the screen.
        if is_shared && !self.job.is_sequential() && (self.job.data.is_empty() || workers::have_room()) {
            let mut job = self.workshop.spare_jobs.lock().pop().unwrap_or_default();
            self.job.hand_over(&mut job, &mut self.trials);
            contents.job = Some(job);
            slot.is_pending.store(true, Ordering::Relaxed);
            drop(contents);
            workers::offer(slot.clone());
        } else {
            let made = &mut contents.made;
            self.workshop.process(&self.job, made, &mut self.reports, is_shared);
            self.job.clear();
            if made.chunk.is_empty() && made.byproducts.earlier_chunks.is_empty() && made.byproducts.captured.is_empty()
            {
                self.workshop.pool.give_back(std::iter::once(std::mem::take(&mut made.chunk)));
                return;
            }
        }
        self.length += 1;
        self.weight += weight;
    }

    /// Processes a job that only reports, ahead of the queue.
    pub fn report_now(&self, job: &Job) -> Reports {
        let mut reports = Reports::default();
        self.workshop.process(job, &mut Made::default(), &mut reports, false);
        reports
    }

    /// Processes every submitted job.
    pub fn finish(&self) {
        // Workers take the oldest jobs first, and are likely to end the one they have within a spin.
        let pending = || self.slots[..self.length].iter().rev().filter(|slot| slot.is_pending());
        for slot in pending() {
            slot.help();
        }
        workers::spin_until(|| pending().next().is_none());
        for slot in pending() {
            slot.process(&mut slot.contents.lock());
        }
    }

    /// Processes the submitted jobs that may read a storage.
    pub fn finish_readers_of(&self, storage: &BufferStorage) {
        for slot in self.slots[..self.length].iter().rev().filter(|slot| slot.is_pending()) {
            let mut contents = slot.contents.lock();
            if contents.job.as_ref().is_some_and(|job| job.may_read(storage)) {
                slot.process(&mut contents);
            }
        }
    }

    /// Hands over, in order, what the submitted jobs have recorded for transform feedback since the last call.
    pub fn drain_captured(&self, mut take: impl FnMut(&[u32])) {
        self.finish();
        for slot in &self.slots[..self.length] {
            let captured = &mut slot.contents.lock().made.byproducts.captured;
            if !captured.is_empty() {
                take(captured);
                captured.clear();
            }
        }
    }

    /// Empties the queue, and gives the chunks of each of its jobs in order.
    pub fn take_chunks(&mut self) -> impl Iterator<Item = impl Iterator<Item = Chunk>> {
        self.finish();
        self.weight = 0;
        self.slots[..std::mem::take(&mut self.length)].iter().map(|slot| {
            let made = &mut slot.contents.lock().made;
            std::mem::take(&mut made.byproducts.earlier_chunks).into_iter().chain([std::mem::take(&mut made.chunk)])
        })
    }
}
