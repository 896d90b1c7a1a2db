//! One pointer for each thread, which is quick to read and has no destructor.

use std::arch::{asm, global_asm};

// Rust's thread-locals in a shared library cost a call to `__tls_get_addr` in every `glVertex`. This word
// uses the initial-exec model instead, for which the C library keeps room even after `dlopen`.
global_asm!(
    ".pushsection .tbss.planegl_current,\"awT\",@nobits",
    ".balign 8",
    ".globl planegl_current",
    ".hidden planegl_current",
    "planegl_current: .zero 8",
    ".popsection",
);

#[inline(always)]
pub fn get() -> *mut () {
    let pointer;
    // SAFETY: this loads the calling thread's copy of the word above.
    unsafe {
        asm!(
            "mov {0}, qword ptr [rip + planegl_current@GOTTPOFF]",
            "mov {0}, qword ptr fs:[{0}]",
            out(reg) pointer,
            options(nostack, preserves_flags, readonly, pure),
        );
    }
    pointer
}

pub fn set(pointer: *mut ()) {
    // SAFETY: this stores to the calling thread's copy of the word above.
    unsafe {
        asm!(
            "mov {0}, qword ptr [rip + planegl_current@GOTTPOFF]",
            "mov qword ptr fs:[{0}], {1}",
            out(reg) _,
            in(reg) pointer,
            options(nostack, preserves_flags),
        );
    }
}
