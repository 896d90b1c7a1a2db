//! Vertex arrays and the objects that group them.

use super::buffer::Buffer;
use super::names::Names;
use crate::geometry::settings::{AttributeFormat, ComponentType};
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

/// The index of the array of generic attribute 0, which takes the place of the position's when enabled.
/// Every other array's index is its attribute slot.
pub const GENERIC_ZERO: usize = attribute::generic(1) - 1;

#[derive(Clone)]
pub struct VertexArray {
    pub name: u32,
    pub arrays: [Array; attribute::ARRAYS],
    /// A bit for each array.
    pub enabled: u32,
    pub elements: Option<Arc<Buffer>>,
}

impl Default for VertexArray {
    fn default() -> Self {
        let array = |index| {
            let format = match index {
                attribute::NORMAL | attribute::SECONDARY_COLOR => AttributeFormat::floats(3),
                attribute::POINT_SIZE | attribute::FOG_COORD | attribute::COLOR_INDEX => AttributeFormat::floats(1),
                attribute::EDGE_FLAG => {
                    AttributeFormat { component_type: ComponentType::UnsignedByte, ..AttributeFormat::floats(1) }
                }
                _ => AttributeFormat::floats(4),
            };
            Array { format, stride: 0, pointer: 0, buffer: None, divisor: 0 }
        };
        Self { name: 0, arrays: std::array::from_fn(array), enabled: 0, elements: None }
    }
}

#[derive(Clone, Copy, Default)]
pub struct PrimitiveRestart {
    pub is_enabled: bool,
    pub index: u32,
    /// `GL_PRIMITIVE_RESTART_FIXED_INDEX`, which comes before the other two.
    pub uses_largest_index: bool,
}

impl PrimitiveRestart {
    pub fn enabled_index(self) -> Option<u32> {
        self.is_enabled.then_some(self.index)
    }

    /// The one that restarts among indices of so many bytes.
    pub fn index_of_size(self, bytes: usize) -> Option<u32> {
        if self.uses_largest_index { Some(u32::MAX >> (32 - 8 * bytes)) } else { self.enabled_index() }
    }
}

#[derive(Default)]
pub struct Arrays {
    pub bound: Box<VertexArray>,
    /// The objects that are not bound, the default one among them. A bound one leaves `None` in its place.
    pub objects: Names<Option<Box<VertexArray>>>,
    pub client_active_texture: usize,
    /// The first element and the count of `glLockArraysEXT`, which is only a hint.
    pub locked: [i32; 2],
    pub restart: PrimitiveRestart,
}

impl Arrays {
    pub fn bind(&mut self, name: u32) {
        if name == self.bound.name {
            return;
        }
        let existing = self.objects.insert(name, None).flatten();
        let object = existing.unwrap_or_else(|| Box::new(VertexArray { name, ..Default::default() }));
        let old = std::mem::replace(&mut self.bound, object);
        self.objects.insert(old.name, Some(old));
    }
}
