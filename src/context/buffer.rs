//! Buffer objects.

use super::Context;
use crate::buffer_storage::{BufferStorage, Bytes, CHEAP_TO_COPY};
use crate::error::GlResult;
use crate::gl::*;
use crate::sync::Mutex;
use std::ops::Range;
use std::sync::Arc;

gl_enum! {
    pub enum Usage {
        StaticDraw = GL_STATIC_DRAW, StaticRead = GL_STATIC_READ, StaticCopy = GL_STATIC_COPY,
        StreamDraw = GL_STREAM_DRAW, StreamRead = GL_STREAM_READ, StreamCopy = GL_STREAM_COPY,
        DynamicDraw = GL_DYNAMIC_DRAW, DynamicRead = GL_DYNAMIC_READ, DynamicCopy = GL_DYNAMIC_COPY,
    }
}

#[derive(Clone)]
pub struct Mapping {
    pub range: Range<usize>,
    /// The bits of `glMapBufferRange`.
    pub access: GLbitfield,
    pub address: usize,
}

#[derive(Default)]
pub struct Contents {
    /// It stays the same while the buffer is mapped.
    pub storage: Arc<BufferStorage>,
    pub usage: Usage,
    /// The bits of `glBufferStorage`, or those that `glBufferData` stands for.
    pub flags: GLbitfield,
    pub is_immutable: bool,
    pub mapping: Option<Mapping>,
    /// The bits with which it was last mapped, or none.
    pub last_access: GLbitfield,
    /// Counts the changes of its bytes.
    revision: u64,
}

impl Contents {
    /// The mapping, if GL may use the buffer while it lasts.
    fn persistent_mapping(&self) -> Option<&Mapping> {
        self.mapping.as_ref().filter(|mapping| mapping.access & GL_MAP_PERSISTENT_BIT != 0)
    }

    /// The mapping, if it keeps GL from the buffer.
    pub fn exclusive_mapping(&self) -> Option<&Mapping> {
        self.mapping.as_ref().filter(|_| self.persistent_mapping().is_none())
    }

    fn check_usable(&self) -> GlResult {
        require!(self.exclusive_mapping().is_none(), GL_INVALID_OPERATION, "the buffer is mapped");
        Ok(())
    }

    pub fn size(&self) -> usize {
        self.storage.bytes.len()
    }

    /// It differs after each change of the bytes. There is none while the program can change them unseen.
    pub fn revision(&self) -> Option<u64> {
        self.mapping.is_none().then_some(self.revision)
    }

    /// The bytes, copied first if a queued job still reads them.
    pub fn bytes_mut(&mut self) -> GlResult<&mut [u8]> {
        self.check_usable()?;
        self.revision += 1;
        if let Some(mapping) = self.persistent_mapping() {
            let first = std::ptr::with_exposed_provenance_mut(mapping.address - mapping.range.start);
            // SAFETY: these are the storage's bytes, which cannot move while the program has a pointer to them. Keeping
            // another context's draws from them is up to the program, as it is for its own writes.
            return Ok(unsafe { std::slice::from_raw_parts_mut(first, self.size()) });
        }
        if Arc::get_mut(&mut self.storage).is_none() {
            self.storage = BufferStorage::new(Bytes::aligned_copy(&self.storage.bytes)?);
        }
        Ok(&mut Arc::get_mut(&mut self.storage).expect("nothing else refers to the storage").bytes)
    }

    /// Gives it `size` bytes: `data`, or else zeros. The old memory serves if it fits and no queued job reads it.
    pub fn replace_bytes(&mut self, size: usize, data: Option<&[u8]>) -> GlResult {
        self.revision += 1;
        if let Some(old) = Arc::get_mut(&mut self.storage)
            && old.bytes.len() == size
        {
            match data {
                Some(data) => old.bytes.copy_from_slice(data),
                None => old.bytes.fill(0),
            }
            return Ok(());
        }
        self.storage = BufferStorage::new(match data {
            Some(data) => Bytes::aligned_copy(data)?,
            None => Bytes::aligned_zeros(size)?,
        });
        Ok(())
    }
}

pub struct Buffer {
    pub name: u32,
    pub contents: Mutex<Contents>,
}

impl Buffer {
    /// The bytes as they are now, or `GL_INVALID_OPERATION` while a mapping keeps GL from them.
    pub fn snapshot(&self) -> GlResult<Arc<BufferStorage>> {
        let contents = self.contents.lock();
        contents.check_usable()?;
        Ok(contents.storage.clone())
    }
}

/// What an indexed target has bound.
#[derive(Clone, Default)]
pub struct BufferRange {
    pub buffer: Option<Arc<Buffer>>,
    pub offset: usize,
    /// `None` reaches to the end of the buffer, wherever that is at the time.
    pub size: Option<usize>,
}

impl BufferRange {
    /// The part of it that a buffer of some size has.
    pub fn within(&self, buffer_size: usize) -> Range<usize> {
        let end = self.size.map_or(usize::MAX, |size| self.offset.saturating_add(size));
        self.offset.min(buffer_size)..end.min(buffer_size)
    }
}

#[derive(Default)]
pub struct Bindings {
    pub array: Option<Arc<Buffer>>,
    pub pixel_pack: Option<Arc<Buffer>>,
    pub pixel_unpack: Option<Arc<Buffer>>,
    pub copy_read: Option<Arc<Buffer>>,
    pub copy_write: Option<Arc<Buffer>>,
    pub texture: Option<Arc<Buffer>>,
    pub uniform: Option<Arc<Buffer>>,
    pub transform_feedback: Option<Arc<Buffer>>,
}

impl Bindings {
    pub fn all_mut(&mut self) -> [&mut Option<Arc<Buffer>>; 8] {
        let Self { array, pixel_pack, pixel_unpack, copy_read, copy_write, texture, uniform, transform_feedback } =
            self;
        [array, pixel_pack, pixel_unpack, copy_read, copy_write, texture, uniform, transform_feedback]
    }
}

impl Context {
    /// Call before changing a buffer's bytes. It processes the queued draws that read them, unless copying the
    /// bytes is the cheaper way to keep those draws' view.
    pub fn finish_reads_of(&mut self, buffer: &Buffer) {
        let contents = buffer.contents.lock();
        let has_readers = Arc::strong_count(&contents.storage) > 1;
        let is_copied = contents.size() <= CHEAP_TO_COPY && contents.persistent_mapping().is_none();
        if has_readers && !is_copied {
            let storage = contents.storage.clone();
            drop(contents);
            storage.note_streaming();
            self.finish_readers_of(&storage);
        }
    }
}
