//! Vertex arrays and the objects that group them.

use super::buffer::Buffer;
use crate::geometry::settings::AttributeFormat;
use crate::shader::interface::attribute;
use std::sync::Arc;

#[derive(Clone)]
pub struct Array {
    pub format: AttributeFormat,
    /// As given: zero means tightly packed.
    pub stride: usize,
    /// An address whose provenance is exposed, or an offset into `buffer`.
    pub pointer: usize,
    pub buffer: Option<Arc<Buffer>>,
    pub divisor: u32,
}

impl Default for Array {
    fn default() -> Self {
        Self { format: AttributeFormat::floats(4), stride: 0, pointer: 0, buffer: None, divisor: 0 }
    }
}

/// The index of the array of generic attribute 0, which takes the place of the position's when enabled.
/// Every other array's index is its attribute slot.
pub const GENERIC_ZERO: usize = attribute::generic(1) - 1;

#[derive(Clone, Default)]
pub struct VertexArray {
    pub arrays: [Array; attribute::ARRAYS],
    /// A bit for each array.
    pub enabled: u32,
    pub elements: Option<Arc<Buffer>>,
}

#[derive(Default)]
pub struct Arrays {
    /// The state of the bound vertex array object.
    pub bound: Box<VertexArray>,
}
