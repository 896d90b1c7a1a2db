//! The functions that wait. Sleeps are skipped; waits for other processes and threads take their real time.

use crate::timeline::{self, from_timespec, to_timespec};
use libc::{c_int, c_uint, c_void, clockid_t, fd_set, nfds_t, pollfd, sigset_t, timespec, timeval};
use std::time::Duration;

/// Whether the sleep is skipped.
fn skips(length: Option<Duration>) -> bool {
    length.filter(|_| timeline::sets_the_pace()).inspect(|&length| timeline::note_sleep(length, 1)).is_some()
}

/// A wait that really timed out says more than a sleep, the more the longer it was.
fn note_timeout(length: Duration) {
    if timeline::sets_the_pace() {
        timeline::note_sleep(length, (length.as_millis() / 20).clamp(1, (timeline::PATIENT_SLEEPS / 2).into()) as u32);
    }
}

/// Exports a function in place of the C library's. In its body, `$real` calls that one.
macro_rules! replace {
    ($(fn $name:ident($($parameter:ident: $type:ty),*) -> $returns:ty, |$real:ident| $body:expr;)*) => {$(
        // A cancelled thread unwinds through these.
        #[unsafe(no_mangle)]
        pub unsafe extern "C-unwind" fn $name($($parameter: $type),*) -> $returns {
            // SAFETY: the C library's function has this signature, and gets the caller's arguments or their like.
            let $real = |$($parameter: $type),*| unsafe {
                real!($name($($parameter),*) as unsafe extern "C-unwind" fn($($type),*) -> $returns)
            };
            $body
        }
    )*};
}

replace! {
    fn sleep(seconds: c_uint) -> c_uint,
        |real| if skips(Some(Duration::from_secs(seconds.into()))) { 0 } else { real(seconds) };
    fn usleep(microseconds: c_uint) -> c_int,
        |real| if skips(Some(Duration::from_micros(microseconds.into()))) { 0 } else { real(microseconds) };
    fn nanosleep(length: Option<&timespec>, left: *mut timespec) -> c_int,
        |real| if skips(length.and_then(from_timespec)) { 0 } else { real(length, left) };
    fn thrd_sleep(length: Option<&timespec>, left: *mut timespec) -> c_int,
        |real| if skips(length.and_then(from_timespec)) { 0 } else { real(length, left) };
    fn clock_nanosleep(clock: clockid_t, flags: c_int, time: Option<&timespec>, left: *mut timespec) -> c_int, |real| {
        let start = if flags & libc::TIMER_ABSTIME == 0 { Duration::ZERO } else { timeline::peek(clock) };
        match time.and_then(from_timespec).map(|end| end.saturating_sub(start)) {
            None => real(clock, flags, time, left),
            length if skips(length) => 0,
            length => real(clock, 0, length.map(to_timespec).as_ref(), left),
        }
    };

    fn poll(files: *mut pollfd, count: nfds_t, limit: c_int) -> c_int, |real| {
        let length = limit.try_into().ok().map(Duration::from_millis);
        // SAFETY: the caller passes `count` entries.
        let is_sleep = || unsafe { count == 0 || is_x_server((*files).fd) };
        wait_for_files(length, is_sleep, |at_once| real(files, count, if at_once { 0 } else { limit }))
    };
    fn ppoll(files: *mut pollfd, count: nfds_t, limit: Option<&timespec>, mask: *const sigset_t) -> c_int, |real| {
        // SAFETY: the caller passes `count` entries.
        let is_sleep = || unsafe { count == 0 || is_x_server((*files).fd) };
        let zero = to_timespec(Duration::ZERO);
        let wait = |at_once| real(files, count, if at_once { Some(&zero) } else { limit }, mask);
        wait_for_files(limit.and_then(from_timespec), is_sleep, wait)
    };
    fn select(count: c_int, read: *mut fd_set, write: *mut fd_set, fault: *mut fd_set, limit: Option<&mut timeval>)
        -> c_int, |real| {
        let microseconds = |limit: &timeval| limit.tv_sec.checked_mul(1_000_000)?.checked_add(limit.tv_usec);
        let length = limit.as_deref().and_then(|limit| microseconds(limit)?.try_into().ok()).map(Duration::from_micros);
        wait_for_files(length, || count == 0 || is_x_server(count - 1), |at_once| {
            let zero = timeval { tv_sec: 0, tv_usec: 0 };
            real(count, read, write, fault, limit.map(|limit| {
                *limit = if at_once { zero } else { *limit };
                limit
            }))
        })
    };
    fn epoll_wait(set: c_int, events: *mut c_void, count: c_int, limit: c_int) -> c_int, |real| {
        wait_for_files(limit.try_into().ok().map(Duration::from_millis), || false, |_| real(set, events, count, limit))
    };

    fn pthread_cond_timedwait(condition: *mut c_void, mutex: *mut c_void, end: &timespec) -> c_int,
        |real| wait_until(end, |end| real(condition, mutex, end));
    fn pthread_cond_clockwait(condition: *mut c_void, mutex: *mut c_void, clock: clockid_t, end: &timespec) -> c_int,
        |real| wait_until(end, |end| real(condition, mutex, clock, end));
    fn sem_timedwait(semaphore: *mut c_void, end: &timespec) -> c_int,
        |real| wait_until(end, |end| real(semaphore, end));
    fn sem_clockwait(semaphore: *mut c_void, clock: clockid_t, end: &timespec) -> c_int,
        |real| wait_until(end, |end| real(semaphore, clock, end));
}

/// Toolkits sleep until their next timer by waiting for input from the X server. Xlib's own waits have no time limit.
fn is_x_server(file: c_int) -> bool {
    // SAFETY: zeroes are a valid address, and its size is passed with it.
    let peer = unsafe {
        let mut peer: libc::sockaddr_un = std::mem::zeroed();
        libc::getpeername(file, (&raw mut peer).cast(), &mut (size_of_val(&peer) as libc::socklen_t));
        peer
    };
    peer.sun_path.map(|byte| byte as u8).windows(9).any(|part| part == b".X11-unix")
}

/// `wait` is told whether to return at once, and gives the number of files that are ready.
fn wait_for_files(limit: Option<Duration>, is_sleep: impl Fn() -> bool, wait: impl FnOnce(bool) -> c_int) -> c_int {
    let Some(limit) = limit.filter(|limit| !limit.is_zero() && timeline::sets_the_pace()) else { return wait(false) };
    let is_sleep = is_sleep();
    let ready = wait(is_sleep);
    match (ready, is_sleep) {
        (0, true) => timeline::note_sleep(limit, 1),
        (0, false) => note_timeout(limit),
        _ => {}
    }
    ready
}

/// Waits for as long, in real time, as `end` is ahead of the fixed time. `wait` gives 0 unless it timed out or failed.
fn wait_until(end: &timespec, wait: impl FnOnce(&timespec) -> c_int) -> c_int {
    let Some(fixed_end) = from_timespec(end) else { return wait(end) };
    // A condition variable does not tell which clock it uses, but the two are decades apart.
    let clock = if fixed_end > timeline::CALENDAR_START / 2 { libc::CLOCK_REALTIME } else { libc::CLOCK_MONOTONIC };
    let length = fixed_end.saturating_sub(timeline::peek(clock));
    let mut now = *end;
    crate::clocks::real_time(clock, &mut now);
    let result = wait(&to_timespec(from_timespec(&now).unwrap_or_default().saturating_add(length)));
    if result != 0 {
        note_timeout(length);
    }
    result
}
