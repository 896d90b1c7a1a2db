//! Points in a queue of work that any thread can wait for.

use std::sync::Arc;

/// Numbered pieces of work that complete in order.
pub trait Timeline: Send + Sync {
    /// Returns once the first `count` pieces are complete. It does them itself if no other thread has begun.
    fn complete(&self, count: u64);
}

#[derive(Clone)]
pub struct Fence {
    timeline: Arc<dyn Timeline>,
    count: u64,
}

impl Fence {
    pub fn new(timeline: Arc<dyn Timeline>, count: u64) -> Self {
        Self { timeline, count }
    }

    /// The caller must not hold the lock of an image.
    pub fn wait(&self) {
        self.timeline.complete(self.count);
    }

    /// Waits, unless the fence is on the timeline of `later`, whose order makes sure of it anyway.
    pub fn wait_unless_before(&self, later: &Self) {
        if !Arc::ptr_eq(&self.timeline, &later.timeline) {
            self.wait();
        }
    }
}
