//! The system's own versions of the functions that this library replaces.

use libc::{c_int, c_uint, c_void, clockid_t, fd_set, nfds_t, pid_t, pollfd, sigset_t, timespec, timeval};
use std::sync::OnceLock;

/// A system call, since allocators ask for the time before `dlsym` can work.
pub fn clock_gettime(clock: clockid_t, time: &mut timespec) -> c_int {
    // SAFETY: the pointer is valid for the call.
    unsafe { libc::syscall(libc::SYS_clock_gettime, clock, std::ptr::from_mut(time)) as c_int }
}

pub fn process_id() -> pid_t {
    // SAFETY: the call takes no arguments.
    unsafe { libc::syscall(libc::SYS_getpid) as pid_t }
}

pub fn thread_id() -> pid_t {
    // SAFETY: the call takes no arguments.
    unsafe { libc::syscall(libc::SYS_gettid) as pid_t }
}

/// Declares functions that call their namesakes in the C library, which are looked up on first use. A thread that is
/// cancelled while it waits unwinds through them, hence "C-unwind".
macro_rules! from_c_library {
    ($(fn $name:ident($($parameter:ident: $type:ty),*) -> $result:ty;)*) => {$(
        pub unsafe fn $name($($parameter: $type),*) -> $result {
            type Function = unsafe extern "C-unwind" fn($($type),*) -> $result;
            static ADDRESS: OnceLock<usize> = OnceLock::new();
            let name = concat!(stringify!($name), "\0");
            // SAFETY: the name ends in a zero, and the C library has a function of that name with this signature.
            unsafe {
                let address = *ADDRESS.get_or_init(|| libc::dlsym(libc::RTLD_NEXT, name.as_ptr().cast()) as usize);
                std::mem::transmute::<usize, Function>(address)($($parameter),*)
            }
        }
    )*};
}

from_c_library! {
    fn sleep(seconds: c_uint) -> c_uint;
    fn usleep(microseconds: c_uint) -> c_int;
    fn nanosleep(length: Option<&timespec>, left: *mut timespec) -> c_int;
    fn thrd_sleep(length: Option<&timespec>, left: *mut timespec) -> c_int;
    fn clock_nanosleep(clock: clockid_t, flags: c_int, time: Option<&timespec>, left: *mut timespec) -> c_int;

    fn poll(files: *mut pollfd, count: nfds_t, timeout: c_int) -> c_int;
    fn ppoll(files: *mut pollfd, count: nfds_t, timeout: Option<&timespec>, mask: *const sigset_t) -> c_int;
    fn select(
        count: c_int, read: *mut fd_set, write: *mut fd_set, except: *mut fd_set, timeout: Option<&mut timeval>
    ) -> c_int;
    fn epoll_wait(set: c_int, events: *mut c_void, count: c_int, timeout: c_int) -> c_int;

    fn pthread_cond_timedwait(condition: *mut c_void, mutex: *mut c_void, deadline: &timespec) -> c_int;
    fn pthread_cond_clockwait(
        condition: *mut c_void, mutex: *mut c_void, clock: clockid_t, deadline: &timespec
    ) -> c_int;
    fn sem_timedwait(semaphore: *mut c_void, deadline: &timespec) -> c_int;
    fn sem_clockwait(semaphore: *mut c_void, clock: clockid_t, deadline: &timespec) -> c_int;
}
