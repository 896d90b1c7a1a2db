//! Reads and writes through the pointers of a C caller, any of which may be null or misaligned.

/// Returns `None` for a null pointer.
///
/// # Safety
/// `source` is null or readable.
pub unsafe fn read<T: Copy>(source: *const T) -> Option<T> {
    if source.is_null() {
        return None;
    }
    // SAFETY: as the caller promises.
    Some(unsafe { source.read_unaligned() })
}

/// Returns false for a null pointer.
///
/// # Safety
/// `target` is null or writable.
pub unsafe fn write<T>(target: *mut T, value: T) -> bool {
    if target.is_null() {
        return false;
    }
    // SAFETY: as the caller promises.
    unsafe { target.write_unaligned(value) };
    true
}

/// The caller's array, which is empty if the pointer or the count cannot be right.
///
/// # Safety
/// `first` is null or leads to `count` items that outlive the result.
pub unsafe fn array<'a, T>(first: *const T, count: impl TryInto<i32>) -> &'a [T] {
    let count = count.try_into().unwrap_or(0);
    if count <= 0 || first.is_null() || !first.is_aligned() {
        return &[];
    }
    // SAFETY: as the caller promises.
    unsafe { std::slice::from_raw_parts(first, count as usize) }
}
