//! Hints to the processor's caches. None changes a result, and any address will do.

/// Starts to bring a value into the cache.
#[inline(always)]
pub fn prefetch<T>(value: *const T) {
    hint::<T, false>(value);
}

/// Starts to take a value's memory from the cores that have read it. A store would have to wait for that.
#[inline(always)]
pub fn prefetch_to_write<T>(value: *const T) {
    hint::<T, true>(value);
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn hint<T, const TO_WRITE: bool>(value: *const T) {
    use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    for offset in (0..size_of::<T>()).step_by(64) {
        let line = value.cast::<i8>().wrapping_add(offset);
        // SAFETY: neither instruction faults, and processors that predate the first ignore it.
        unsafe {
            if TO_WRITE {
                std::arch::asm!("prefetchw [{}]", in(reg) line, options(nostack, readonly, preserves_flags));
            } else {
                _mm_prefetch::<_MM_HINT_T0>(line);
            }
        }
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn hint<T, const TO_WRITE: bool>(_: *const T) {}
