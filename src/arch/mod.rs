//! Everything that depends on the processor's instruction set, apart from the JIT's back ends.
//!
//! Each architecture's module has the same items:
//!
//! | Item | What it gives |
//! | --- | --- |
//! | `baseline`, `wider_level`, `level_name` | The SIMD levels, and the choice among them |
//! | `return_native!` | The single instructions that stand in for the portable forms in `simd::ops` |
//! | `MIN_MAX_PREFER_SECOND` | Whether the minimum and maximum of floats give their second operand for a NaN |
//! | `float_control` | The register that holds the floating-point mode |
//! | `thread_word` | The thread-local pointer to the current context |
//! | `prefetch_line`, `copy_around_caches`, `in_one_register` | Hints, which change no result |

#[cfg(target_arch = "aarch64")]
mod aarch64;
#[cfg(target_arch = "x86_64")]
mod x86_64;

#[cfg(target_arch = "aarch64")]
pub(crate) use aarch64::*;
#[cfg(target_arch = "x86_64")]
pub(crate) use x86_64::*;

pub const CACHE_LINE_BYTES: usize = 64;
