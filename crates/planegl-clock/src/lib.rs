//! Preloaded by `planegl run --fixed-clock`. It stands in for the C library's clocks and sleeps, so that an animated
//! program draws the same frames on every run. `docs/command.md` says what a program sees.
#![allow(clippy::missing_safety_doc, reason = "each function has the contract of its namesake in the C library")]

/// The C library's own version of a function that this library replaces.
macro_rules! real {
    ($name:ident($($argument:expr),*) as $signature:ty) => {{
        static FOUND: std::sync::OnceLock<usize> = std::sync::OnceLock::new();
        let name = concat!(stringify!($name), "\0");
        let address = *FOUND.get_or_init(|| libc::dlsym(libc::RTLD_NEXT, name.as_ptr().cast()) as usize);
        std::mem::transmute::<usize, $signature>(address)($($argument),*)
    }};
}

mod callers;
mod clocks;
mod timeline;
mod waits;

/// PlaneGL calls this at the end of each frame.
#[unsafe(no_mangle)]
pub extern "C" fn planegl_clock_tick() {
    timeline::end_frame();
}
