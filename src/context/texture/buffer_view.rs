//! The part of a buffer object that a buffer texture shows.

use super::shape::Shape;
use crate::context::buffer::Buffer;
use crate::image::format::Format;
use crate::image::texture::{Target, TexelBuffer};
use std::ops::Range;
use std::sync::Arc;

/// What `glTexBuffer` has given a buffer texture.
#[derive(Clone)]
pub struct BufferView {
    pub format: Format,
    pub buffer: Option<Arc<Buffer>>,
    /// In bytes. `None` stands for the whole buffer, whatever size it comes to have.
    pub range: Option<Range<usize>>,
}

impl BufferView {
    pub const EMPTY: Self = Self { format: Format::R8, buffer: None, range: None };

    pub fn buffer_name(&self) -> u32 {
        self.buffer.as_ref().map_or(0, |buffer| buffer.name)
    }

    /// The bytes that were asked for. The buffer may have shrunk since.
    pub fn byte_range(&self) -> Range<usize> {
        let size = self.buffer.as_ref().map_or(0, |buffer| buffer.contents.lock().size());
        self.range.clone().unwrap_or(0..size)
    }

    /// The texels in the buffer's present storage.
    pub fn texels(&self) -> TexelBuffer {
        let storage = self.buffer.as_ref().map(|buffer| buffer.contents.lock().storage.clone());
        TexelBuffer::new(storage.unwrap_or_default(), self.byte_range(), self.format)
    }

    /// What queries of the texture's one image report, if it has a buffer.
    pub fn shape(&self) -> Option<Shape> {
        self.buffer.is_some().then(|| Shape::new(Target::Buffer, self.format, [self.texels().texel_count(), 1, 1]))
    }
}
