//! The bytes of a buffer object or of a display list's vertices, which queued jobs read where they lie.

use crate::memory::{self, OutOfMemory};
use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// Up to so many bytes are copied sooner than a job is processed out of turn.
pub const CHEAP_TO_COPY: usize = 4096;

/// `GL_MIN_MAP_BUFFER_ALIGNMENT`.
pub const ALIGNMENT: usize = 64;

/// Bytes that can start at a multiple of [`ALIGNMENT`], by leaving the first of their memory unused.
#[derive(Default)]
pub struct Bytes {
    memory: Vec<u8>,
    start: usize,
}

impl Bytes {
    pub fn aligned_zeros(length: usize) -> Result<Self, OutOfMemory> {
        let mut memory = memory::zeroed::<u8>(length.saturating_add(ALIGNMENT))?;
        let start = memory.as_ptr().align_offset(ALIGNMENT);
        memory.truncate(start + length);
        Ok(Self { memory, start })
    }

    pub fn aligned_copy(bytes: &[u8]) -> Result<Self, OutOfMemory> {
        let mut memory = memory::with_capacity::<u8>(bytes.len() + ALIGNMENT)?;
        let start = memory.as_ptr().align_offset(ALIGNMENT);
        memory.resize(start, 0);
        memory.extend_from_slice(bytes);
        Ok(Self { memory, start })
    }

    /// For adding to bytes that are not aligned.
    pub fn as_vec(&mut self) -> &mut Vec<u8> {
        assert_eq!(self.start, 0);
        &mut self.memory
    }
}

impl From<Vec<u8>> for Bytes {
    fn from(memory: Vec<u8>) -> Self {
        Self { memory, start: 0 }
    }
}

impl Deref for Bytes {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        &self.memory[self.start..]
    }
}

impl DerefMut for Bytes {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.memory[self.start..]
    }
}

/// Each job that reads it holds an `Arc`, so whoever has the only one may write.
#[derive(Default)]
pub struct BufferStorage {
    pub bytes: Bytes,
    /// The serial number of the latest job that reads it.
    last_reader: AtomicU64,
    is_streamed: AtomicBool,
    is_sampled: AtomicBool,
}

impl BufferStorage {
    pub fn new(bytes: impl Into<Bytes>) -> Arc<Self> {
        Arc::new(Self { bytes: bytes.into(), ..Self::default() })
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

    /// Whether a shader has had it as a buffer texture, and so may read it until the end of a pass.
    pub fn is_sampled(&self) -> bool {
        self.is_sampled.load(Relaxed)
    }

    pub fn note_sampling(&self) {
        self.is_sampled.store(true, Relaxed);
    }

    pub fn note_streaming(&self) {
        self.is_streamed.store(true, Relaxed);
    }
}
