//! The pixels of a frame on their way to the server: in memory that it shares through MIT-SHM, where it can.

use super::Connection;
use crate::sync::process_generation;
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};
use std::ptr::NonNull;
use std::sync::Arc;

const SHM_DETACH: u8 = 2;
pub const SHM_PUT_IMAGE: u8 = 3;
const SHM_ATTACH_FD: u8 = 6;

/// Memory that is mapped here and in the server. A file names it, so that it works across IPC namespaces and
/// cannot outlive both processes.
pub struct Segment {
    connection: Arc<Connection>,
    pub opcode: u8,
    pub id: u32,
    words: NonNull<[u32]>,
    generation: usize,
}

// SAFETY: the mapping belongs to the value.
unsafe impl Send for Segment {}

impl Segment {
    fn new(connection: &Arc<Connection>, length: usize) -> Option<Self> {
        let (opcode, bytes) = (connection.shared_memory?.opcode, 4 * length);
        // SAFETY: a new file is made, sized and mapped, and each step is checked.
        let (file, address) = unsafe {
            let file = libc::memfd_create(c"planegl".as_ptr(), libc::MFD_CLOEXEC);
            let file = (file >= 0).then(|| OwnedFd::from_raw_fd(file))?;
            // Growing a file past the limit would raise SIGXFSZ.
            let mut limit = std::mem::zeroed();
            libc::getrlimit(libc::RLIMIT_FSIZE, &mut limit);
            if limit.rlim_cur < bytes as libc::rlim_t || libc::ftruncate(file.as_raw_fd(), bytes as libc::off_t) != 0 {
                return None;
            }
            let (access, sharing) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_SHARED | libc::MAP_POPULATE);
            let address = libc::mmap(std::ptr::null_mut(), bytes, access, sharing, file.as_raw_fd(), 0);
            (file, NonNull::new(address).filter(|_| address != libc::MAP_FAILED)?)
        };
        let (id, words) = (connection.wire.new_id(), NonNull::slice_from_raw_parts(address.cast(), length));
        let segment = Self { connection: connection.clone(), opcode, id, words, generation: process_generation() };
        connection.wire.attempt((opcode, SHM_ATTACH_FD), &[id, 0], Some(file)).then_some(segment)
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        if self.generation == process_generation() {
            self.connection.wire.post((self.opcode, SHM_DETACH), &[self.id], &[]);
        }
        // SAFETY: this is the mapping that `new` made.
        unsafe { libc::munmap(self.words.as_ptr().cast(), 4 * self.words.len()) };
    }
}

pub enum FrameMemory {
    Shared(Segment),
    Private(Vec<u32>),
}

impl FrameMemory {
    pub fn new(connection: &Arc<Connection>, length: usize, may_share: bool) -> Option<Self> {
        let shared = may_share.then(|| Segment::new(connection, length)).flatten();
        shared.map(Self::Shared).or_else(|| crate::memory::zeroed(length).ok().map(Self::Private))
    }

    /// Whether this is a forked child, whose writes would show in its parent's frames.
    pub fn is_inherited(&self) -> bool {
        matches!(self, Self::Shared(segment) if segment.generation != process_generation())
    }

    pub fn words(&mut self) -> &mut [u32] {
        match self {
            // SAFETY: the mapping lasts as long as the segment, and the server only reads it.
            Self::Shared(segment) => unsafe { segment.words.as_mut() },
            Self::Private(words) => words,
        }
    }
}
