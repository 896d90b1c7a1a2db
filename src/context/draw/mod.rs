//! From the context's state and vertices to queued rendering.

pub mod arrays;
mod clear;
mod elements;
pub mod feedback;
mod fragment_state;
mod geometry_state;
mod immediate;
pub mod mesh;
mod pixels;
mod queue;
mod streams;
mod validate;

pub use crate::fragment::rectangle::PixelKind;
pub use clear::ClearValues;

use super::Context;
use crate::buffer_storage::BufferStorage;
use crate::geometry::job::{DrawKind, Job};
use crate::image::ImageCell;
use crate::memory;
use std::sync::Arc;

#[derive(Default)]
pub struct Drawing {
    immediate: immediate::Immediate,
    queue: queue::CommandQueue,
    validated: validate::Validated,
    /// Whether the open job's last state, and its last modelview matrix, are the current ones.
    job_has_state: bool,
    job_has_modelview: bool,
    /// Each draw takes it out for a while, so it is boxed.
    arrays: Option<Box<arrays::ArrayMemory>>,
    pub feedback: feedback::Feedback,
}

impl Drawing {
    #[inline(always)]
    pub fn is_in_primitive(&self) -> bool {
        self.immediate.mode.is_some()
    }

    /// Forgets the open pass.
    pub fn abandon(&mut self) {
        *self = Self { feedback: std::mem::take(&mut self.feedback), ..Self::default() };
    }
}

/// Who processes a job.
#[derive(Clone, Copy, PartialEq)]
enum Processor {
    ThisThreadNow,
    AnyThread,
}

impl Context {
    /// Completes all queued rendering.
    pub fn finish(&mut self) {
        self.submit_pass();
        self.finish_submitted();
    }

    /// Processes queued vertices, so that feedback and selection have all their reports.
    pub fn finish_geometry(&mut self) {
        self.submit_job(Processor::ThisThreadNow);
        self.draw.queue.jobs.finish();
    }

    /// Processes those queued vertices that may come from a storage, and the fragments too if they may sample it.
    pub fn finish_readers_of(&mut self, storage: &Arc<BufferStorage>) {
        if self.draw.queue.jobs.job.may_read(storage) {
            self.submit_job(Processor::ThisThreadNow);
        }
        self.draw.queue.jobs.finish_readers_of(storage);
        // The buffer and the caller hold it too.
        if storage.is_sampled() && Arc::strong_count(storage) > 2 {
            self.finish();
            self.draw.validated.forget();
        }
    }

    /// Writes what transform feedback has recorded so far to its buffers.
    #[inline]
    pub fn settle_captures(&mut self) {
        if self.is_capturing() {
            self.close_job(Processor::ThisThreadNow);
            self.draw.queue.jobs.drain_captured(|words| {
                self.queries.count_written_primitives(self.captures.quietly().write(words));
            });
        }
    }

    /// Call before reading an image. The cell itself waits for submitted passes, but knows nothing of the open one.
    pub fn finish_writes_to(&mut self, cell: &ImageCell) {
        if self.draw.queue.open_pass_writes(cell) {
            self.finish();
        }
    }

    /// Call before writing, replacing or deleting an image: completes queued rendering if that writes or samples
    /// it, and lets go of the draw state's samplers.
    pub fn finish_uses_of(&mut self, cell: &ImageCell) {
        self.finish_writes_to(cell);
        if cell.has_snapshots() {
            self.finish();
            self.draw.validated.forget();
            self.shared.touch();
        }
    }

    /// Returns whether it has touched the share group, which tells whoever samples the target to look at it again.
    fn submit_pass(&mut self) -> bool {
        self.close_job(Processor::ThisThreadNow);
        self.settle_captures();
        let outdates_samplers = self.draw.queue.submit_pass();
        if outdates_samplers {
            self.shared.touch();
        }
        outdates_samplers
    }

    fn finish_submitted(&mut self) {
        if let Err(error) = self.draw.queue.finish_submitted() {
            self.report("rendering", error.into());
        }
    }

    fn close_job(&mut self, processor: Processor) {
        self.suspend_primitive();
        let draw = &mut self.draw;
        draw.queue.jobs.submit(processor == Processor::AnyThread);
        draw.queue.jobs.reports.drain(|token, vertices| draw.feedback.take(token, vertices));
        draw.job_has_state = false;
        draw.job_has_modelview = false;
    }

    fn submit_job(&mut self, processor: Processor) {
        self.close_job(processor);
        self.limit_load();
    }

    /// Keeps the memory of queued work bounded.
    fn limit_load(&mut self) {
        if self.draw.queue.open_load().is_too_much() || memory::is_low() {
            self.finish();
        } else if self.draw.queue.total_load().is_too_much() {
            self.finish_submitted();
        }
    }

    /// Starts a draw in the validated state, in a job that has room for `vertices`.
    fn start_draw(&mut self, vertices: usize, instance: u32) -> &mut Job {
        if self.draw.queue.jobs.job.room() < vertices {
            self.submit_job(Processor::AnyThread);
        }
        let draw = &mut self.draw;
        draw.immediate.can_extend = false;
        let job = &mut draw.queue.jobs.job;
        if !draw.job_has_state {
            job.set_state(draw.validated.state().clone());
            draw.job_has_state = true;
        }
        if !draw.job_has_modelview {
            job.set_modelview(&self.state.modelview.top);
            draw.job_has_modelview = true;
        }
        job.start_draw(DrawKind::Vertices, draw.validated.attributes, instance);
        job
    }
}
