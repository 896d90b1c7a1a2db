//! Debug output: `KHR_debug` and `PLANEGL_DEBUG`.

use crate::error::GlError;

pub struct Debug {}

impl Debug {
    pub fn new(_is_debug_context: bool) -> Self {
        Self {}
    }

    pub fn report_error(&mut self, _command: &str, _error: &GlError) {}
}

#[cold]
pub fn report_no_context(_command: &str) {}
