//! Shader and program commands.

use super::prelude::*;

/// This topic's part of `glGet`.
pub(super) fn query(_ctx: &Context, _pname: GLenum) -> Option<Values> {
    None
}
