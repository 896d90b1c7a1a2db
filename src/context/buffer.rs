//! Buffer objects.

use super::Context;
use crate::error::GlResult;
use crate::gl::*;
use crate::memory;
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
    /// While the buffer is mapped, nothing else refers to these.
    pub bytes: Arc<Vec<u8>>,
    pub usage: Usage,
    pub mapping: Option<Mapping>,
    /// The bits with which it was last mapped, or none.
    pub last_access: GLbitfield,
}

impl Contents {
    fn check_unmapped(&self) -> GlResult {
        require!(self.mapping.is_none(), GL_INVALID_OPERATION, "the buffer is mapped");
        Ok(())
    }

    /// The bytes, copied first if snapshots of them live.
    pub fn bytes_mut(&mut self) -> GlResult<&mut [u8]> {
        self.check_unmapped()?;
        if Arc::get_mut(&mut self.bytes).is_none() {
            self.bytes = Arc::new(memory::copied(&self.bytes)?);
        }
        Ok(Arc::make_mut(&mut self.bytes).as_mut_slice())
    }
}

pub struct Buffer {
    pub name: u32,
    pub contents: Mutex<Contents>,
}

impl Buffer {
    /// The bytes as they are now, or `GL_INVALID_OPERATION` while the buffer is mapped.
    pub fn snapshot(&self) -> GlResult<Arc<Vec<u8>>> {
        let contents = self.contents.lock();
        contents.check_unmapped().map(|()| contents.bytes.clone())
    }
}

#[derive(Default)]
pub struct Bindings {
    pub array: Option<Arc<Buffer>>,
    pub pixel_pack: Option<Arc<Buffer>>,
    pub pixel_unpack: Option<Arc<Buffer>>,
    pub copy_read: Option<Arc<Buffer>>,
    pub copy_write: Option<Arc<Buffer>>,
}

impl Context {
    /// Call before changing a buffer's bytes. It processes the queued draws that read them, unless copying the
    /// bytes is the cheaper way to keep those draws' view.
    pub fn finish_reads_of(&mut self, buffer: &Buffer) {
        const CHEAP_TO_COPY: usize = 4096;
        let is_costly = {
            let bytes = &buffer.contents.lock().bytes;
            Arc::strong_count(bytes) > 1 && bytes.len() > CHEAP_TO_COPY
        };
        if is_costly {
            self.finish_geometry();
        }
    }
}
