//! Query objects (OpenGL 3.3, sections 2.14, 4.1.7 and 5.1), and rendering that depends on one (section 2.15).

use super::Context;
use super::names::Names;
use crate::clock;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

gl_enum! {
    pub enum QueryTarget {
        SamplesPassed = GL_SAMPLES_PASSED, AnySamplesPassed = GL_ANY_SAMPLES_PASSED, TimeElapsed = GL_TIME_ELAPSED,
        Timestamp = GL_TIMESTAMP,
    }
}

impl QueryTarget {
    pub fn counts_samples(self) -> bool {
        matches!(self, Self::SamplesPassed | Self::AnySamplesPassed)
    }
}

#[derive(Clone)]
pub struct Query {
    pub name: u32,
    pub target: QueryTarget,
    /// Samples, to which queued draws may still add, or nanoseconds. An active timer holds the time of its start.
    value: Arc<AtomicU64>,
}

/// What `glBeginConditionalRender` has found.
pub struct Condition {
    pub query: u32,
    pub discards: bool,
}

#[derive(Default)]
pub struct Queries {
    pub objects: Names<Query>,
    active_occlusion: Option<Query>,
    active_timer: Option<Query>,
    pub condition: Option<Condition>,
}

impl Queries {
    /// The active query that keeps another of this target from starting. The two occlusion targets exclude each other.
    pub fn blocking(&self, target: QueryTarget) -> Option<&Query> {
        self.active().find(|query| query.target == target || (query.target.counts_samples() && target.counts_samples()))
    }

    pub fn active(&self) -> impl Iterator<Item = &Query> {
        self.active_occlusion.iter().chain(&self.active_timer)
    }

    #[inline]
    pub fn discards_rendering(&self) -> bool {
        self.condition.as_ref().is_some_and(|condition| condition.discards)
    }
}

impl Context {
    /// Starts a query. A timestamp ends at once.
    pub fn begin_query(&mut self, target: QueryTarget, name: u32) {
        let start = if target.counts_samples() { 0 } else { self.time_after_rendering() };
        // The value is new, since queued draws may still add to the query's old one.
        let query = Query { name, target, value: Arc::new(start.into()) };
        self.queries.objects.insert(name, query.clone());
        if target.counts_samples() {
            *self.state.samples_passed = Some(query.value.clone());
            self.queries.active_occlusion = Some(query);
        } else if target == QueryTarget::TimeElapsed {
            self.queries.active_timer = Some(query);
        }
    }

    pub fn end_query(&mut self, target: QueryTarget) {
        if target.counts_samples() {
            *self.state.samples_passed = None;
            self.queries.active_occlusion = None;
        } else if let Some(timer) = self.queries.active_timer.take() {
            let start = timer.value.load(Ordering::Relaxed);
            timer.value.store(self.time_after_rendering() - start, Ordering::Relaxed);
        }
    }

    /// The result of a query that has ended.
    pub fn query_result(&mut self, query: &Query) -> u64 {
        if query.target.counts_samples() {
            self.finish();
        }
        let value = query.value.load(Ordering::Relaxed);
        if query.target == QueryTarget::AnySamplesPassed { value.min(1) } else { value }
    }

    /// Tiles run the commands of a whole pass one after the other, so only the end of a pass has a time.
    fn time_after_rendering(&mut self) -> u64 {
        self.finish();
        clock::nanoseconds()
    }
}
