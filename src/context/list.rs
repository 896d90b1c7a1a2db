//! Display lists.

use super::{Command, Context, Entry};
use crate::error::GlResult;

pub struct List {}

#[derive(Default)]
pub struct Lists {
    /// `glListBase`.
    pub base: u32,
}

impl Lists {
    /// Whether a list is being compiled, so that commands must copy what their pointers point to.
    #[inline(always)]
    pub fn is_open(&self) -> bool {
        false
    }

    pub fn abandon_calls(&mut self) {}
}

impl Context {
    /// Records a command into the open list, or runs it, or both. An error from copying its arguments is raised
    /// when the command would run.
    #[inline]
    pub fn submit(&mut self, _entry: &'static Entry, command: GlResult<impl Command>) -> GlResult {
        command?(self)
    }
}
