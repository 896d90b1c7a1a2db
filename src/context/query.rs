//! Query objects (OpenGL 3.3, sections 2.14, 2.17, 4.1.7 and 5.1), and rendering that depends on one (section 2.15).

use super::Context;
use super::names::Names;
use crate::clock;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

gl_enum! {
    pub enum QueryTarget {
        SamplesPassed = GL_SAMPLES_PASSED, AnySamplesPassed = GL_ANY_SAMPLES_PASSED, TimeElapsed = GL_TIME_ELAPSED,
        Timestamp = GL_TIMESTAMP, AnySamplesMayHavePassed = GL_ANY_SAMPLES_PASSED_CONSERVATIVE,
        PrimitivesGenerated = GL_PRIMITIVES_GENERATED, PrimitivesWritten = GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
    }
}

impl QueryTarget {
    pub fn counts_samples(self) -> bool {
        self == Self::SamplesPassed || self.is_boolean()
    }

    pub fn is_boolean(self) -> bool {
        matches!(self, Self::AnySamplesPassed | Self::AnySamplesMayHavePassed)
    }
}

#[derive(Clone)]
pub struct Query {
    pub name: u32,
    pub target: QueryTarget,
    /// A count, to which queued draws may still add, or nanoseconds. An active timer holds the time of its start.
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
    active: Vec<Query>,
    pub condition: Option<Condition>,
}

impl Queries {
    /// The active query that keeps another of this target from starting. The occlusion targets exclude each other.
    pub fn blocking(&self, target: QueryTarget) -> Option<&Query> {
        self.active().find(|query| query.target == target || (query.target.counts_samples() && target.counts_samples()))
    }

    pub fn active(&self) -> impl Iterator<Item = &Query> {
        self.active.iter()
    }

    pub(super) fn count_written_primitives(&self, primitives: usize) {
        if let Some(query) = self.blocking(QueryTarget::PrimitivesWritten) {
            query.value.fetch_add(primitives as u64, Ordering::Relaxed);
        }
    }

    #[inline]
    pub fn discards_rendering(&self) -> bool {
        self.condition.as_ref().is_some_and(|condition| condition.discards)
    }
}

impl Context {
    /// Starts a query. A timestamp ends at once.
    pub fn begin_query(&mut self, target: QueryTarget, name: u32) {
        // The value is new, since queued draws may still add to the query's old one.
        let value = Arc::new(AtomicU64::new(0));
        match target {
            QueryTarget::TimeElapsed | QueryTarget::Timestamp => {
                value.store(self.time_after_rendering(), Ordering::Relaxed)
            }
            QueryTarget::PrimitivesGenerated => *self.state.primitives_generated = Some(value.clone()),
            QueryTarget::PrimitivesWritten => self.settle_captures(),
            _ => *self.state.samples_passed = Some(value.clone()),
        }
        let query = Query { name, target, value };
        self.queries.objects.insert(name, query.clone());
        if target != QueryTarget::Timestamp {
            self.queries.active.push(query);
        }
    }

    pub fn end_query(&mut self, target: QueryTarget) {
        let Some(Query { value, .. }) = self.queries.blocking(target).cloned() else { return };
        match target {
            QueryTarget::TimeElapsed | QueryTarget::Timestamp => {
                value.store(self.time_after_rendering() - value.load(Ordering::Relaxed), Ordering::Relaxed);
            }
            QueryTarget::PrimitivesGenerated => *self.state.primitives_generated = None,
            QueryTarget::PrimitivesWritten => self.settle_captures(),
            _ => *self.state.samples_passed = None,
        }
        self.queries.active.retain(|query| query.target != target);
    }

    /// The result of a query that has ended.
    pub fn query_result(&mut self, query: &Query) -> u64 {
        if query.target.counts_samples() {
            self.finish();
        } else if query.target == QueryTarget::PrimitivesGenerated {
            self.finish_geometry();
        }
        let value = query.value.load(Ordering::Relaxed);
        if query.target.is_boolean() { value.min(1) } else { value }
    }

    /// Tiles run the commands of a whole pass one after the other, so only the end of a pass has a time.
    fn time_after_rendering(&mut self) -> u64 {
        self.finish();
        clock::nanoseconds()
    }
}
