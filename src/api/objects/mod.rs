//! Vertex arrays, buffer objects, queries, syncs and debug output.

pub mod array_objects;
pub mod arrays;
pub mod buffers;
pub mod debug;
pub mod names;
pub mod queries;

use super::prelude::*;

/// This topic's part of `glGet`.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    [arrays::query, buffers::query, debug::query, queries::query].iter().find_map(|query| query(ctx, pname))
}
