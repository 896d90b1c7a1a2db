//! The functions that sleep. For the thread that sets the pace, they return at once.

use crate::real;
use crate::timeline::{self, from_timespec, to_timespec};
use libc::{c_int, c_uint, clockid_t, timespec};
use std::time::Duration;

/// Skips a sleep if this thread sets the pace. Returns whether it did.
fn try_skip(length: Duration) -> bool {
    if !timeline::sets_the_pace() {
        return false;
    }
    timeline::note_skipped_sleep(length);
    true
}

/// A length that is null or invalid is left for the C library to refuse.
fn try_skip_timespec(length: Option<&timespec>) -> bool {
    match length.and_then(from_timespec) {
        Some(length) => try_skip(length),
        None => false,
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn sleep(seconds: c_uint) -> c_uint {
    if try_skip(Duration::from_secs(seconds.into())) {
        return 0;
    }
    // SAFETY: the argument is the caller's.
    unsafe { real::sleep(seconds) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn usleep(microseconds: c_uint) -> c_int {
    if try_skip(Duration::from_micros(microseconds.into())) {
        return 0;
    }
    // SAFETY: the argument is the caller's.
    unsafe { real::usleep(microseconds) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn nanosleep(length: Option<&timespec>, left: *mut timespec) -> c_int {
    if try_skip_timespec(length) {
        return 0;
    }
    // SAFETY: the arguments are the caller's.
    unsafe { real::nanosleep(length, left) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn thrd_sleep(length: Option<&timespec>, left: *mut timespec) -> c_int {
    if try_skip_timespec(length) {
        return 0;
    }
    // SAFETY: the arguments are the caller's.
    unsafe { real::thrd_sleep(length, left) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn clock_nanosleep(
    clock: clockid_t,
    flags: c_int,
    time: Option<&timespec>,
    left: *mut timespec,
) -> c_int {
    let Some(mut length) = time.and_then(from_timespec) else {
        // SAFETY: the arguments are the caller's.
        return unsafe { real::clock_nanosleep(clock, flags, time, left) };
    };
    // A deadline is in the fixed time, which the system does not know.
    if flags & libc::TIMER_ABSTIME != 0 {
        length = length.saturating_sub(timeline::peek(clock));
    }
    if try_skip(length) {
        return 0;
    }
    // SAFETY: `left` is the caller's.
    unsafe { real::clock_nanosleep(clock, 0, Some(&to_timespec(length)), left) }
}
