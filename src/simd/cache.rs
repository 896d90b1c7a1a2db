//! Hints to the processor's caches. None changes a result.

use bytemuck::Pod;

/// Starts to bring a value into the cache. Any address will do.
#[inline(always)]
pub fn prefetch<T>(value: *const T) {
    #[cfg(target_arch = "x86_64")]
    for offset in (0..size_of::<T>()).step_by(64) {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        // SAFETY: every x86-64 processor has the instruction, and it never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(value.cast::<i8>().wrapping_add(offset)) };
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = value;
}

/// Copies values to the start of a list that other cores will read, and makes it longer if need be.
///
/// An ordinary store to memory that another core has read waits for that core to give the line up, which takes
/// hundreds of nanoseconds between the dies of a large processor. These stores go around the caches instead.
pub fn hand_over<T: Pod>(values: &[T], list: &mut Vec<T>) {
    if list.len() < values.len() {
        list.resize(values.len(), T::zeroed());
    }
    let (from, to): (&[u8], &mut [u8]) =
        (bytemuck::cast_slice(values), bytemuck::cast_slice_mut(&mut list[..values.len()]));
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::x86_64::{__m128i, _mm_loadu_si128, _mm_sfence, _mm_stream_si128};
        // SAFETY: any bytes make a valid vector.
        let (head, body, tail) = unsafe { to.align_to_mut::<__m128i>() };
        head.copy_from_slice(&from[..head.len()]);
        tail.copy_from_slice(&from[from.len() - tail.len()..]);
        for (place, bytes) in body.iter_mut().zip(from[head.len()..].as_chunks::<16>().0) {
            // SAFETY: both references are to sixteen bytes, and the fence follows before anything else uses them.
            unsafe { _mm_stream_si128(place, _mm_loadu_si128(bytes.as_ptr().cast())) };
        }
        // SAFETY: every x86-64 processor has the instruction.
        unsafe { _mm_sfence() };
    }
    #[cfg(not(target_arch = "x86_64"))]
    to.copy_from_slice(from);
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_list_starts_with_what_was_handed_over() {
        let (values, mut list): (Vec<u16>, _) = ((1..100).collect(), vec![0; 20]);
        for (start, length) in (0..9).flat_map(|start| (0..70).map(move |length| (start, length))) {
            super::hand_over(&values[start..][..length], &mut list);
            assert_eq!(list[..length], values[start..][..length]);
        }
    }
}
