//! Shields computation from the host's floating-point mode: its traps, its rounding and flush-to-zero.

use crate::arch::float_control;

/// Puts a mode back when dropped.
struct Restore(u32);

impl Drop for Restore {
    fn drop(&mut self) {
        float_control::write(self.0);
    }
}

#[inline(always)]
pub fn is_standard() -> bool {
    float_control::read() & !float_control::STATUS == float_control::STANDARD
}

/// Runs `work` in the IEEE default mode, whatever the host has set.
pub fn standard(work: &mut dyn FnMut()) {
    if is_standard() { work() } else { run_in(float_control::STANDARD, work) }
}

/// Runs `work` as [`standard`] does but with denormals as zero, since they would slow vector code a hundredfold.
pub fn rendering(work: &mut dyn FnMut()) {
    run_in(float_control::STANDARD | float_control::FLUSH_DENORMALS, work);
}

#[inline(never)]
fn run_in(mode: u32, work: &mut dyn FnMut()) {
    let _restore = Restore(float_control::read());
    float_control::write(mode);
    std::hint::black_box(work)();
}
