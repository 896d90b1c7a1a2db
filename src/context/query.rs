//! Occlusion queries.

use super::names::Names;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

#[derive(Default)]
pub struct Queries {
    /// Each query's count of samples.
    pub objects: Names<Arc<AtomicU64>>,
    /// The name of the active query, or zero.
    pub active: u32,
}
