//! The functions that wait for files, other processes and other threads. They take their real time, unless they are
//! only a way to sleep.

use crate::real;
use crate::timeline::{self, from_timespec, to_timespec};
use libc::{c_int, c_void, clockid_t, fd_set, nfds_t, pollfd, sigset_t, timespec, timeval};
use std::time::Duration;

const MICROSECONDS_PER_SECOND: libc::time_t = 1_000_000;
/// Part of the name of every local X server's socket.
const X_SOCKET_FOLDER: &[u8] = b".X11-unix";

/// The timeout that the C library is given.
#[derive(PartialEq)]
enum Timeout {
    AsAsked,
    Zero,
}

/// `timeout` is `None` for a wait with no limit. `wait` gives the number of files that are ready.
fn wait_for_files(
    timeout: Option<Duration>,
    is_sleep: impl FnOnce() -> bool,
    wait: impl FnOnce(Timeout) -> c_int,
) -> c_int {
    let Some(length) = timeout else { return wait(Timeout::AsAsked) };
    if length.is_zero() || !timeline::sets_the_pace() {
        return wait(Timeout::AsAsked);
    }
    if is_sleep() {
        let ready = wait(Timeout::Zero);
        if ready == 0 {
            timeline::note_skipped_sleep(length);
        }
        ready
    } else {
        let ready = wait(Timeout::AsAsked);
        if ready == 0 {
            timeline::note_timeout(length);
        }
        ready
    }
}

/// Toolkits sleep until their next timer by waiting for input from the X server. Xlib's own waits have no time limit.
fn is_x_server(file: c_int) -> bool {
    // SAFETY: zeroes are a valid address.
    let mut peer: libc::sockaddr_un = unsafe { std::mem::zeroed() };
    let mut size = size_of_val(&peer) as libc::socklen_t;
    // SAFETY: the address's size is passed with it. If the call fails, the address stays empty.
    unsafe { libc::getpeername(file, (&raw mut peer).cast(), &mut size) };
    let path = peer.sun_path.map(|byte| byte as u8);
    path.windows(X_SOCKET_FOLDER.len()).any(|part| part == X_SOCKET_FOLDER)
}

/// # Safety
/// `files` has `count` entries.
unsafe fn is_sleeping_poll(files: *const pollfd, count: nfds_t) -> bool {
    // SAFETY: as the caller promises.
    count == 0 || is_x_server(unsafe { (*files).fd })
}

/// A negative timeout means that there is no limit.
fn from_milliseconds(timeout: c_int) -> Option<Duration> {
    u64::try_from(timeout).ok().map(Duration::from_millis)
}

fn from_timeval(timeout: &timeval) -> Option<Duration> {
    let microseconds = timeout.tv_sec.checked_mul(MICROSECONDS_PER_SECOND)?.checked_add(timeout.tv_usec)?;
    u64::try_from(microseconds).ok().map(Duration::from_micros)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn poll(files: *mut pollfd, count: nfds_t, timeout: c_int) -> c_int {
    // SAFETY: the caller passes `count` entries.
    let is_sleep = || unsafe { is_sleeping_poll(files, count) };
    wait_for_files(from_milliseconds(timeout), is_sleep, |choice| {
        let timeout = if choice == Timeout::Zero { 0 } else { timeout };
        // SAFETY: the pointer is the caller's.
        unsafe { real::poll(files, count, timeout) }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ppoll(
    files: *mut pollfd,
    count: nfds_t,
    timeout: Option<&timespec>,
    mask: *const sigset_t,
) -> c_int {
    // SAFETY: the caller passes `count` entries.
    let is_sleep = || unsafe { is_sleeping_poll(files, count) };
    wait_for_files(timeout.and_then(from_timespec), is_sleep, |choice| {
        let zero = to_timespec(Duration::ZERO);
        let timeout = if choice == Timeout::Zero { Some(&zero) } else { timeout };
        // SAFETY: the pointers are the caller's.
        unsafe { real::ppoll(files, count, timeout, mask) }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn select(
    count: c_int,
    read: *mut fd_set,
    write: *mut fd_set,
    except: *mut fd_set,
    mut timeout: Option<&mut timeval>,
) -> c_int {
    // `count` is one more than the highest file in the sets.
    let is_sleep = || count == 0 || is_x_server(count - 1);
    wait_for_files(timeout.as_deref().and_then(from_timeval), is_sleep, |choice| {
        // The caller's own timeout is changed, because `select` leaves in it the time that remains.
        if choice == Timeout::Zero
            && let Some(timeout) = timeout.as_deref_mut()
        {
            *timeout = timeval { tv_sec: 0, tv_usec: 0 };
        }
        // SAFETY: the arguments are the caller's.
        unsafe { real::select(count, read, write, except, timeout) }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn epoll_wait(set: c_int, events: *mut c_void, count: c_int, timeout: c_int) -> c_int {
    // The set does not tell which files are in it.
    let is_sleep = || false;
    // SAFETY: the arguments are the caller's.
    wait_for_files(from_milliseconds(timeout), is_sleep, |_| unsafe { real::epoll_wait(set, events, count, timeout) })
}

/// Waits for as long, in real time, as `deadline` is ahead of the fixed time. `wait` is given the real deadline, and
/// returns 0 unless it timed out or failed.
fn wait_until(deadline: &timespec, wait: impl FnOnce(&timespec) -> c_int) -> c_int {
    let Some(fixed_deadline) = from_timespec(deadline) else { return wait(deadline) };
    // A condition variable does not tell which clock it uses, but the two are decades apart.
    let is_calendar = fixed_deadline > timeline::CALENDAR_START / 2;
    let clock = if is_calendar { libc::CLOCK_REALTIME } else { libc::CLOCK_MONOTONIC };
    let length = fixed_deadline.saturating_sub(timeline::peek(clock));

    let mut now = *deadline;
    real::clock_gettime(clock, &mut now);
    let real_deadline = from_timespec(&now).unwrap_or_default().saturating_add(length);
    let result = wait(&to_timespec(real_deadline));
    if result != 0 {
        timeline::note_timeout(length);
    }
    result
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn pthread_cond_timedwait(
    condition: *mut c_void,
    mutex: *mut c_void,
    deadline: &timespec,
) -> c_int {
    // SAFETY: the pointers are the caller's.
    wait_until(deadline, |deadline| unsafe { real::pthread_cond_timedwait(condition, mutex, deadline) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn pthread_cond_clockwait(
    condition: *mut c_void,
    mutex: *mut c_void,
    clock: clockid_t,
    deadline: &timespec,
) -> c_int {
    // SAFETY: the pointers are the caller's.
    wait_until(deadline, |deadline| unsafe { real::pthread_cond_clockwait(condition, mutex, clock, deadline) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn sem_timedwait(semaphore: *mut c_void, deadline: &timespec) -> c_int {
    // SAFETY: the pointer is the caller's.
    wait_until(deadline, |deadline| unsafe { real::sem_timedwait(semaphore, deadline) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn sem_clockwait(semaphore: *mut c_void, clock: clockid_t, deadline: &timespec) -> c_int {
    // SAFETY: the pointer is the caller's.
    wait_until(deadline, |deadline| unsafe { real::sem_clockwait(semaphore, clock, deadline) })
}
