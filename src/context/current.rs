//! The context that is current to this thread: a plain pointer with no destructor, so that it outlives `atexit`.

use super::Context;

#[cfg(target_arch = "x86_64")]
mod slot {
    use super::Context;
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
    pub fn get() -> *mut Context {
        let context;
        // SAFETY: this loads the calling thread's copy of the word above.
        unsafe {
            asm!(
                "mov {0}, qword ptr [rip + planegl_current@GOTTPOFF]",
                "mov {0}, qword ptr fs:[{0}]",
                out(reg) context,
                options(nostack, preserves_flags, readonly, pure),
            );
        }
        context
    }

    pub fn set(context: *mut Context) {
        // SAFETY: this stores to the calling thread's copy of the word above.
        unsafe {
            asm!(
                "mov {0}, qword ptr [rip + planegl_current@GOTTPOFF]",
                "mov qword ptr fs:[{0}], {1}",
                out(reg) _,
                in(reg) context,
                options(nostack, preserves_flags),
            );
        }
    }
}

#[cfg(not(target_arch = "x86_64"))]
mod slot {
    use super::Context;
    use std::cell::Cell;

    thread_local! {
        static CURRENT: Cell<*mut Context> = const { Cell::new(std::ptr::null_mut()) };
    }

    #[inline(always)]
    pub fn get() -> *mut Context {
        CURRENT.get()
    }

    pub fn set(context: *mut Context) {
        CURRENT.set(context);
    }
}

/// # Safety
/// No other reference to the current context may be used while the result is.
#[inline(always)]
pub unsafe fn get<'a>() -> Option<&'a mut Context> {
    // SAFETY: `set` keeps the pointer valid, and the caller keeps it unique.
    unsafe { slot::get().as_mut() }
}

/// # Safety
/// `context` is null, or stays alive and is used by no other thread until the next call on this thread.
pub unsafe fn set(context: *mut Context) {
    slot::set(context);
}
