//! Buffer objects, vertex array objects, queries, syncs and debug output.

use super::prelude::*;

/// This topic's part of `glGet`.
pub(super) fn query(_ctx: &Context, _pname: GLenum) -> Option<Values> {
    None
}
