//! Living with a limit on memory.
//!
//! Allocations whose size the caller picks may fail, and become `GL_OUT_OF_MEMORY`. The library's own are small and
//! bounded but cannot fail without ending the host, so they fall back on a reserve of untouched address space.

use bytemuck::Zeroable;
use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

const SLICE_BYTES: usize = 2 << 20;

/// Each is a mapping, or null once it has been given up.
static RESERVE: [AtomicPtr<c_void>; 8] = [const { AtomicPtr::new(std::ptr::null_mut()) }; 8];

#[derive(Clone, Copy, Debug)]
pub struct OutOfMemory;

impl From<std::collections::TryReserveError> for OutOfMemory {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self
    }
}

/// Untouched address space, or null.
fn map(bytes: usize) -> *mut c_void {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    // SAFETY: this asks for a new mapping, which nothing else refers to.
    let mapping = unsafe { libc::mmap(std::ptr::null_mut(), bytes, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) };
    if mapping == libc::MAP_FAILED { std::ptr::null_mut() } else { mapping }
}

/// Maps what is missing of the reserve, and returns how many slices are missing still.
fn refill() -> usize {
    let mut missing = 0;
    for slice in RESERVE.iter().filter(|slice| slice.load(Relaxed).is_null()) {
        let mapping = map(SLICE_BYTES);
        if mapping.is_null() {
            missing += 1;
        } else if slice.compare_exchange(std::ptr::null_mut(), mapping, Relaxed, Relaxed).is_err() {
            // SAFETY: another thread has filled the slice, so the mapping was not kept.
            unsafe { libc::munmap(mapping, SLICE_BYTES) };
        }
    }
    missing
}

/// Whether so many bytes could be had now, besides the reserve.
pub fn has_room(bytes: usize) -> bool {
    if is_low() {
        return false;
    }
    let mapping = map(bytes);
    // SAFETY: nothing else refers to the mapping.
    !mapping.is_null() && unsafe { libc::munmap(mapping, bytes) } == 0
}

/// Whether the reserve is being used, so that queued work should not pile up.
pub fn is_low() -> bool {
    refill() != 0
}

/// Keeps the caller's allocations out of the reserve, but for small ones while half of it is left.
fn check_room(bytes: usize) -> Result<(), OutOfMemory> {
    let may_be_missing = if bytes <= SLICE_BYTES / 32 { RESERVE.len() / 2 } else { 0 };
    if refill() <= may_be_missing { Ok(()) } else { Err(OutOfMemory) }
}

/// Zeroed elements. The system commits large blocks only as they are touched.
pub fn zeroed<T: Zeroable>(length: usize) -> Result<Vec<T>, OutOfMemory> {
    check_room(length.saturating_mul(size_of::<T>()))?;
    bytemuck::allocation::try_zeroed_vec(length).map_err(|()| OutOfMemory)
}

/// An empty list with room for so many elements.
pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>, OutOfMemory> {
    check_room(capacity.saturating_mul(size_of::<T>()))?;
    let mut list = Vec::new();
    list.try_reserve_exact(capacity)?;
    Ok(list)
}

pub fn copied<T: Copy>(elements: &[T]) -> Result<Vec<T>, OutOfMemory> {
    let mut copy = with_capacity(elements.len())?;
    copy.extend_from_slice(elements);
    Ok(copy)
}

struct WithReserve;

#[global_allocator]
static ALLOCATOR: WithReserve = WithReserve;

#[inline(always)]
fn retried(bytes: usize, allocate: impl Fn() -> *mut u8) -> *mut u8 {
    loop {
        let block = allocate();
        if !block.is_null() || bytes > SLICE_BYTES || !give_up_slice() {
            return block;
        }
    }
}

#[cold]
fn give_up_slice() -> bool {
    let mut mappings = RESERVE.iter().map(|slice| slice.swap(std::ptr::null_mut(), Relaxed));
    let Some(mapping) = mappings.find(|mapping| !mapping.is_null()) else { return false };
    // SAFETY: the swap has made the mapping this thread's alone.
    unsafe { libc::munmap(mapping, SLICE_BYTES) == 0 }
}

// SAFETY: every block comes from the system's allocator, with the caller's own arguments.
unsafe impl GlobalAlloc for WithReserve {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        retried(layout.size(), || unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        retried(layout.size(), || unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as above; a failed attempt leaves the block as it was.
        retried(size, || unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(block, layout) }
    }
}
