//! Allocations that may fail, for sizes that the caller picks.

use bytemuck::Zeroable;

#[derive(Clone, Copy, Debug)]
pub struct OutOfMemory;

impl From<std::collections::TryReserveError> for OutOfMemory {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self
    }
}

/// Zeroed elements. The system commits large blocks only as they are touched.
pub fn zeroed<T: Zeroable>(length: usize) -> Result<Vec<T>, OutOfMemory> {
    bytemuck::allocation::try_zeroed_vec(length).map_err(|()| OutOfMemory)
}

pub fn copied<T: Copy>(elements: &[T]) -> Result<Vec<T>, OutOfMemory> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(elements.len())?;
    copy.extend_from_slice(elements);
    Ok(copy)
}
