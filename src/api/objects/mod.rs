//! Vertex arrays, buffer objects, transform feedback, queries, syncs, labels and debug output.

pub mod array_objects;
pub mod array_queries;
pub mod arrays;
pub mod buffer_ranges;
pub mod buffers;
pub mod debug;
pub mod labels;
pub mod mapping;
pub mod names;
pub mod queries;
pub mod syncs;
pub mod transform_feedback;

use super::prelude::*;

/// This topic's part of `glGet`.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let topics = [
        buffers::query,
        array_queries::query,
        debug::query,
        syncs::query,
        queries::query,
        buffer_ranges::query,
        transform_feedback::query,
    ];
    topics.iter().find_map(|query| query(ctx, pname))
}
