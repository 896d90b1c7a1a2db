//! The bytes of a buffer object or of a display list's vertices, which queued jobs read where they lie.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// Up to so many bytes are copied sooner than a job is processed out of turn.
pub const CHEAP_TO_COPY: usize = 4096;

/// Each job that reads it holds an `Arc`, so whoever has the only one may write.
#[derive(Default)]
pub struct BufferStorage {
    pub bytes: Vec<u8>,
    /// The serial number of the latest job that reads it.
    last_reader: AtomicU64,
    is_streamed: AtomicBool,
}

impl BufferStorage {
    pub fn new(bytes: Vec<u8>) -> Arc<Self> {
        Arc::new(Self { bytes, ..Self::default() })
    }

    pub fn note_reader(&self, job: u64) {
        self.last_reader.fetch_max(job, Relaxed);
    }

    /// No later job reads it.
    pub fn last_reader(&self) -> u64 {
        self.last_reader.load(Relaxed)
    }

    /// Whether the program has written it while queued jobs read it, and so is likely to again.
    pub fn is_streamed(&self) -> bool {
        self.is_streamed.load(Relaxed)
    }

    pub fn note_streaming(&self) {
        self.is_streamed.store(true, Relaxed);
    }
}
