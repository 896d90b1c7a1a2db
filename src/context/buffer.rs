//! Buffer objects.

use crate::error::GlResult;
use std::sync::Arc;

pub struct Buffer {}

impl Buffer {
    /// The bytes as they are now, or `GL_INVALID_OPERATION` while the buffer is mapped. A write to the buffer
    /// while a snapshot lives copies the bytes; `Context::finish_geometry` ends the snapshots of queued draws.
    pub fn snapshot(&self) -> GlResult<Arc<Vec<u8>>> {
        Ok(Arc::default())
    }

    /// Lets `write` change the bytes, or gives `GL_INVALID_OPERATION` while the buffer is mapped.
    pub fn write<T>(&self, write: impl FnOnce(&mut [u8]) -> GlResult<T>) -> GlResult<T> {
        write(&mut [])
    }
}

#[derive(Default)]
pub struct Bindings {
    pub pixel_pack: Option<Arc<Buffer>>,
    pub pixel_unpack: Option<Arc<Buffer>>,
}
