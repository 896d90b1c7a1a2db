//! x86-64, with the levels SSE2 and AVX2.

pub mod avx2;
pub mod thread_word;

use fearless_simd::Level;
use fearless_simd::x86::{Avx2, Sse2};
use once_cell::race::OnceBool;
use std::arch::asm;
use std::arch::x86_64::*;

pub const MIN_MAX_PREFER_SECOND: bool = true;

/// The level that every processor has.
#[inline(always)]
pub fn baseline() -> Sse2 {
    Level::baseline().as_sse2().expect("the architecture guarantees SSE2")
}

/// AVX2, unless the processor lacks it or `PLANEGL_SIMD=sse2` declines it.
#[inline]
pub fn wider_level() -> Option<Avx2> {
    static DECLINED: OnceBool = OnceBool::new();
    let is_declined = DECLINED.get_or_init(|| std::env::var_os("PLANEGL_SIMD").is_some_and(|level| level == "sse2"));
    if is_declined { None } else { Level::new().as_avx2() }
}

/// The name of the level in use.
pub fn level_name() -> &'static str {
    if wider_level().is_some() { "avx2" } else { "sse2" }
}

/// Returns from the function around it with the result of this level's own form of an operation, if it has one.
/// That function's level is the type parameter `S`.
macro_rules! return_native {
    ($simd:expr, $operation:ident($($argument:expr),*)) => {
        if let Some(level) = $simd.level().as_avx2() {
            use $crate::arch::avx2::{self, Registers};
            let result = avx2::$operation(level, $(Registers::<S>::to_native($argument)),*);
            return Registers::from_native($simd, result);
        }
    };
}
pub(crate) use return_native;

/// Starts to fetch a cache line. Any address will do.
#[inline(always)]
pub fn prefetch_line<const TO_WRITE: bool>(address: *const u8) {
    // SAFETY: neither instruction faults, and processors that predate the first ignore it.
    unsafe {
        if TO_WRITE {
            asm!("prefetchw [{}]", in(reg) address, options(nostack, readonly, preserves_flags));
        } else {
            _mm_prefetch::<_MM_HINT_T0>(address.cast());
        }
    }
}

/// Copies with streaming stores, which do not wait for other cores to give up the destination's cache lines.
pub fn copy_around_caches(from: &[u8], to: &mut [u8]) {
    // SAFETY: any bytes make a valid vector.
    let (head, body, tail) = unsafe { to.align_to_mut::<__m128i>() };
    head.copy_from_slice(&from[..head.len()]);
    tail.copy_from_slice(&from[from.len() - tail.len()..]);
    for (vector, bytes) in body.iter_mut().zip(from[head.len()..].as_chunks::<16>().0) {
        // SAFETY: both references are to sixteen bytes, and the fence follows before anything else uses them.
        unsafe { _mm_stream_si128(vector, _mm_loadu_si128(bytes.as_ptr().cast())) };
    }
    // SAFETY: every x86-64 processor has the instruction.
    unsafe { _mm_sfence() };
}

/// Has four floats put together in a register, so that a wide load of them does not wait for four narrow stores.
#[inline(always)]
pub fn in_one_register(values: [f32; 4]) -> [f32; 4] {
    let mut vector: __m128 = bytemuck::cast(values);
    // SAFETY: the assembly is only a comment, and leaves the register as it is.
    unsafe { asm!("/* {0} */", inout(xmm_reg) vector, options(pure, nomem, nostack, preserves_flags)) };
    bytemuck::cast(vector)
}

/// MXCSR.
pub mod float_control {
    use std::arch::asm;

    /// Every trap masked, rounding to nearest, denormals kept.
    pub const STANDARD: u32 = 0x1F80;
    pub const FLUSH_DENORMALS: u32 = 0x8040;
    /// Bits that record past exceptions and do not affect results.
    pub const STATUS: u32 = 0x3F;

    #[inline(always)]
    pub fn read() -> u32 {
        let mut mode = std::mem::MaybeUninit::<u32>::uninit();
        // SAFETY: the instruction stores MXCSR to `mode`, which initialises it.
        unsafe {
            asm!("stmxcsr [{}]", in(reg) mode.as_mut_ptr(), options(nostack, preserves_flags));
            mode.assume_init()
        }
    }

    #[inline(always)]
    pub fn write(mode: u32) {
        // SAFETY: `mode` is a valid MXCSR, and code that computes runs out of line, after this.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &mode, options(nostack)) };
    }
}
