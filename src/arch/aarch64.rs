//! 64-bit ARM, with NEON as its one level.

use fearless_simd::{Level, Neon};

pub const MIN_MAX_PREFER_SECOND: bool = false;

#[inline(always)]
pub fn baseline() -> Neon {
    Level::baseline().as_neon().expect("the architecture guarantees NEON")
}

#[inline(always)]
pub fn wider_level() -> Option<Neon> {
    None
}

pub fn level_name() -> &'static str {
    "neon"
}

/// Every operation takes its portable form.
macro_rules! return_native {
    ($($anything:tt)*) => {};
}
pub(crate) use return_native;

#[inline(always)]
pub fn prefetch_line<const TO_WRITE: bool>(_address: *const u8) {}

pub fn copy_around_caches(from: &[u8], to: &mut [u8]) {
    to.copy_from_slice(from);
}

#[inline(always)]
pub fn in_one_register(values: [f32; 4]) -> [f32; 4] {
    values
}

/// FPCR.
pub mod float_control {
    use std::arch::asm;

    pub const STANDARD: u32 = 0;
    pub const FLUSH_DENORMALS: u32 = 1 << 24;
    pub const STATUS: u32 = 0;

    #[inline(always)]
    pub fn read() -> u32 {
        let mode: u64;
        // SAFETY: reading FPCR has no effect.
        unsafe { asm!("mrs {}, fpcr", out(reg) mode, options(nostack, preserves_flags)) };
        mode as u32
    }

    #[inline(always)]
    pub fn write(mode: u32) {
        // SAFETY: `mode` is a valid FPCR, and code that computes runs out of line, after this.
        unsafe { asm!("msr fpcr, {}", in(reg) u64::from(mode), options(nostack)) };
    }
}

/// One pointer for each thread, which has no destructor.
pub mod thread_word {
    use std::cell::Cell;

    thread_local! {
        static WORD: Cell<*mut ()> = const { Cell::new(std::ptr::null_mut()) };
    }

    #[inline(always)]
    pub fn get() -> *mut () {
        WORD.get()
    }

    pub fn set(pointer: *mut ()) {
        WORD.set(pointer);
    }
}
