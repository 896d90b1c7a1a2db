//! The time that timer queries see.

use once_cell::race::OnceBox;
use std::ffi::c_void;
use std::time::Instant;

type FixedClock = extern "C" fn() -> u64;

enum Clock {
    /// That of `planegl run --fixed-clock`, which keeps a program's runs alike.
    Fixed(FixedClock),
    Real {
        start: Instant,
    },
}

/// Nanoseconds since some moment in the life of the process. The caller holds no lock.
pub fn nanoseconds() -> u64 {
    static CLOCK: OnceBox<Clock> = OnceBox::new();
    let choose = || Box::new(find_fixed_clock().map_or_else(|| Clock::Real { start: Instant::now() }, Clock::Fixed));
    match CLOCK.get_or_init(choose) {
        Clock::Fixed(read) => read(),
        // Programs take zero for a clock that does not work.
        Clock::Real { start } => start.elapsed().as_nanos() as u64 + 1,
    }
}

fn find_fixed_clock() -> Option<FixedClock> {
    // SAFETY: the name is a C string, and the clock library gives the symbol this type.
    unsafe {
        let address = libc::dlsym(libc::RTLD_DEFAULT, c"planegl_clock_nanoseconds".as_ptr());
        std::mem::transmute::<*mut c_void, Option<FixedClock>>(address)
    }
}
