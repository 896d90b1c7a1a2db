//! The state that `pushattributes` saves, and its stack.

use super::Graphics;
use crate::constants::{ATTRIBSTACKDEPTH, NORMALDRAW};
use crate::types::Colorindex;
use crate::warning::warn;
use glam::Vec4;
use planegl_client::{gl, set_enabled};

const OPAQUE_BLACK: Vec4 = Vec4::new(0.0, 0.0, 0.0, 1.0);

#[derive(Clone, Copy)]
pub struct Attributes {
    pub color: Vec4,
    pub color_index: Colorindex,
    /// Whether red, green, blue and alpha are written.
    pub write_mask: [bool; 4],
    pub draws_to_front: bool,
    /// An index into the table of patterns, or 0 for solid.
    pub pattern: i16,
    /// An index into the table of line styles, or 0 for solid.
    pub line_style: i16,
    /// The pixels for each bit of the line style.
    pub line_repeat: i32,
    pub line_width: f32,
    pub smooth_shading: bool,
}

impl Default for Attributes {
    fn default() -> Self {
        Self {
            color: OPAQUE_BLACK,
            color_index: 0,
            write_mask: [true; 4],
            draws_to_front: false,
            pattern: 0,
            line_style: 0,
            line_repeat: 1,
            line_width: 1.0,
            smooth_shading: true,
        }
    }
}

impl Graphics {
    /// Sends the mask, the line width and the stipples. The colour and the shading model go with each primitive.
    pub fn send_attributes(&self) {
        let attributes = &self.attributes;
        // What is drawn in the overlay and cursor planes, which are not there, must not show.
        let write_mask = if self.draw_mode == NORMALDRAW { attributes.write_mask } else { [false; 4] };
        let [red, green, blue, alpha] = write_mask.map(u8::from);
        gl::ColorMask(red, green, blue, alpha);
        gl::LineWidth(attributes.line_width);

        let tables = self.tables.borrow();
        let pattern = tables.patterns.get(&attributes.pattern);
        let line_style = tables.line_styles.get(&attributes.line_style);
        set_enabled(gl::POLYGON_STIPPLE, pattern.is_some());
        set_enabled(gl::LINE_STIPPLE, line_style.is_some());
        gl::LineStipple(attributes.line_repeat, line_style.copied().unwrap_or(u16::MAX));
        if let Some(pattern) = pattern {
            // SAFETY: the pattern has 32 rows of 32 bits.
            unsafe { gl::PolygonStipple(pattern.as_ptr()) };
        }
    }

    pub fn push_attributes(&mut self) {
        if self.attribute_stack.len() == ATTRIBSTACKDEPTH as usize {
            warn("pushattributes: the stack is full");
            return;
        }
        self.attribute_stack.push(self.attributes);
    }

    pub fn pop_attributes(&mut self) {
        let Some(attributes) = self.attribute_stack.pop() else {
            warn("popattributes: the stack is empty");
            return;
        };
        self.attributes = attributes;
        self.send_attributes();
    }
}
