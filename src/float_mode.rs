//! Shields computation from the host's floating-point mode: its traps, its rounding and flush-to-zero.

use std::arch::asm;

#[cfg(target_arch = "x86_64")]
mod register {
    use super::asm;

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

#[cfg(target_arch = "aarch64")]
mod register {
    use super::asm;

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

/// Puts a mode back when dropped.
struct Restore(u32);

impl Drop for Restore {
    fn drop(&mut self) {
        register::write(self.0);
    }
}

#[inline(always)]
pub fn is_standard() -> bool {
    register::read() & !register::STATUS == register::STANDARD
}

/// Runs `work` in the IEEE default mode, whatever the host has set.
pub fn standard(work: &mut dyn FnMut()) {
    if is_standard() { work() } else { run_in(register::STANDARD, work) }
}

/// Runs `work` as [`standard`] does but with denormals as zero, since they would slow vector code a hundredfold.
pub fn rendering(work: &mut dyn FnMut()) {
    run_in(register::STANDARD | register::FLUSH_DENORMALS, work);
}

#[inline(never)]
fn run_in(mode: u32, work: &mut dyn FnMut()) {
    let _restore = Restore(register::read());
    register::write(mode);
    std::hint::black_box(work)();
}
