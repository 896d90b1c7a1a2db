//! From the context's state and vertices to queued rendering.

pub mod arrays;
pub mod feedback;
mod fragment_state;
mod geometry_state;
mod immediate;
pub mod mesh;
mod pixels;
mod validate;

pub use crate::fragment::rectangle::PixelKind;

use super::Context;
use crate::error::GlResult;
use crate::geometry::job::{Job, Shape};
use crate::geometry::queue::Queue;
use crate::image::ImageCell;
use crate::raster::pass::Clear;

#[derive(Default)]
pub struct Drawing {
    batch: immediate::Batch,
    queue: Queue,
    validated: validate::Validated,
    /// Whether the open job's last state, and its last modelview matrix, are the current ones.
    job_has_state: bool,
    job_has_modelview: bool,
    arrays: arrays::Scratch,
    pub feedback: feedback::Feedback,
}

impl Drawing {
    #[inline(always)]
    pub fn is_in_primitive(&self) -> bool {
        self.batch.mode.is_some()
    }

    /// Forgets all queued work.
    pub fn abandon(&mut self) {
        *self = Self { feedback: std::mem::take(&mut self.feedback), ..Self::default() };
    }

    fn writes(&self, cell: &ImageCell) -> bool {
        self.queue.target().surfaces().any(|surface| surface.cell == *cell)
    }
}

impl Context {
    /// Completes all queued rendering.
    pub fn finish(&mut self) {
        self.close_job(false);
        if !self.draw.queue.is_empty()
            && self.draw.queue.target().surfaces().any(|surface| surface.cell.has_snapshots())
        {
            // Whoever samples the target has to look at it again.
            self.shared.touch();
        }
        if let Err(error) = self.draw.queue.finish() {
            self.report("rendering", error.into());
        }
    }

    /// Processes queued vertices, which ends their snapshots of buffer objects.
    pub fn finish_geometry(&mut self) {
        self.submit_job(false);
        self.draw.queue.finish_geometry();
    }

    /// Call before reading an image: completes queued rendering if that writes it.
    pub fn finish_writes_to(&mut self, cell: &ImageCell) {
        if !self.draw.queue.is_empty() && self.draw.writes(cell) {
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

    /// Queues a clear of the draw target, under the scissor and the write masks.
    pub fn clear(&mut self, color: bool, depth: bool, stencil: bool) -> GlResult {
        self.refresh();
        self.draw.validated.check_target()?;
        if self.draw.feedback.is_active() {
            return Ok(());
        }
        self.submit_job(true);
        let state = &self.state;
        let clear = Clear {
            area: self.scissor_area(),
            color: color.then_some((state.color.clear_value, state.color.write_mask)),
            converts_srgb: state.color.converts_srgb,
            depth: (depth && state.depth.writes).then_some(state.depth.clear_value as f32),
            stencil: stencil.then_some((state.stencil.clear_value as u32, state.stencil.faces[0].write_mask)),
        };
        self.draw.queue.clear(clear);
        self.finish_if_full();
        Ok(())
    }

    fn close_job(&mut self, may_wait: bool) {
        self.suspend_primitive();
        let Drawing { queue, feedback, .. } = &mut self.draw;
        queue.submit(may_wait);
        queue.reports.drain(|token, vertices| feedback.take(token, vertices));
        (self.draw.job_has_state, self.draw.job_has_modelview) = (false, false);
    }

    fn submit_job(&mut self, may_wait: bool) {
        self.close_job(may_wait);
        self.finish_if_full();
    }

    fn finish_if_full(&mut self) {
        if self.draw.queue.is_full() {
            self.finish();
        }
    }

    /// Starts a draw in the validated state, in a job that has room for `vertices`.
    fn start_draw(&mut self, vertices: usize, instance: u32) -> &mut Job {
        if self.draw.queue.job.room() < vertices {
            self.submit_job(true);
        }
        let draw = &mut self.draw;
        draw.batch.can_extend = false;
        let job = &mut draw.queue.job;
        if !std::mem::replace(&mut draw.job_has_state, true) {
            job.set_state(draw.validated.state().clone());
        }
        if !std::mem::replace(&mut draw.job_has_modelview, true) {
            job.set_modelview(&self.state.modelview.top);
        }
        job.start_draw(Shape::Vertices, draw.validated.attributes, instance);
        job
    }
}
