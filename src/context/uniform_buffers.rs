//! The binding points of uniform blocks (OpenGL 3.3, section 2.11.4).
//!
//! Draws do not read a uniform buffer itself but a copy of what they need from it, which they share until the buffer
//! changes. So a program that writes a large buffer between its draws waits for nothing, and little is copied.

use super::buffer::BufferRange;
use crate::shader::interface::UNIFORM_BUFFERS;
use std::cell::{Cell, RefCell};
use std::sync::Arc;

/// `GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT`.
pub const OFFSET_ALIGNMENT: usize = 16;

#[derive(Default)]
struct BindingPoint {
    range: BufferRange,
    copy: RefCell<Option<BlockCopy>>,
}

struct BlockCopy {
    words: Arc<[u32]>,
    /// Of the buffer, when it was made.
    revision: u64,
}

pub struct UniformBuffers {
    points: Box<[BindingPoint; UNIFORM_BUFFERS]>,
    copied_bytes: Cell<usize>,
}

impl Default for UniformBuffers {
    fn default() -> Self {
        Self { points: Box::new(std::array::from_fn(|_| BindingPoint::default())), copied_bytes: Cell::new(0) }
    }
}

impl UniformBuffers {
    pub fn range(&self, index: usize) -> &BufferRange {
        &self.points[index].range
    }

    pub fn bind(&mut self, index: usize, range: BufferRange) {
        self.points[index] = BindingPoint { range, copy: RefCell::default() };
    }

    /// At least `count` words from a binding point. Those beyond its range, or beyond its buffer, are zero.
    pub fn words(&self, index: usize, count: usize) -> Arc<[u32]> {
        let BindingPoint { range, copy } = &self.points[index];
        let contents = range.buffer.as_ref().map(|buffer| buffer.contents.lock());
        let revision = contents.as_ref().map_or(Some(0), |contents| contents.revision());
        if let Some(copy) = &*copy.borrow()
            && Some(copy.revision) == revision
            && copy.words.len() >= count
        {
            return copy.words.clone();
        }

        let mut words: Arc<[u32]> = std::iter::repeat_n(0, count).collect();
        let room: &mut [u8] = bytemuck::cast_slice_mut(Arc::make_mut(&mut words));
        self.copied_bytes.set(self.copied_bytes.get() + room.len());
        if let Some(contents) = contents {
            let bytes = &contents.storage.bytes[range.within(contents.size())];
            let length = bytes.len().min(room.len());
            room[..length].copy_from_slice(&bytes[..length]);
        }
        copy.replace(revision.map(|revision| BlockCopy { words: words.clone(), revision }));
        words
    }

    /// The size of the copies that were made since the last call.
    pub fn take_copied_bytes(&self) -> usize {
        self.copied_bytes.take()
    }
}
