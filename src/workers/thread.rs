//! Starts threads. `std::thread` would end the process if it found no memory for its own records.

use std::ffi::c_void;

/// What a worker's own calls may take of its stack.
const USABLE_STACK_BYTES: usize = 512 * 1024;

pub fn stack_bytes() -> usize {
    USABLE_STACK_BYTES + stack_overhead()
}

/// The bytes that glibc takes out of each thread's stack, most of them for the program's thread-local data. Other C
/// libraries add those to the size that is asked for.
fn stack_overhead() -> usize {
    type MinimalStack = unsafe extern "C" fn(*const libc::pthread_attr_t) -> usize;
    // SAFETY: where glibc has this function, that is its type. The attributes are initialised before it reads them.
    unsafe {
        let address = libc::dlsym(libc::RTLD_DEFAULT, c"__pthread_get_minstack".as_ptr());
        let Some(minimal_stack) = std::mem::transmute::<*mut c_void, Option<MinimalStack>>(address) else { return 0 };
        let mut attributes = std::mem::zeroed();
        libc::pthread_attr_init(&mut attributes);
        let bytes = minimal_stack(&attributes);
        libc::pthread_attr_destroy(&mut attributes);
        bytes
    }
}

/// Runs `work` on a new thread that takes no signals and is never joined. Returns whether one could be started.
pub fn start<Work: FnOnce() + Send + 'static>(stack_bytes: usize, work: Work) -> bool {
    extern "C" fn run<Work: FnOnce()>(argument: *mut c_void) -> *mut c_void {
        // SAFETY: the name is short enough.
        unsafe { libc::pthread_setname_np(libc::pthread_self(), c"planegl".as_ptr()) };
        // SAFETY: the box was given up for this thread.
        let work = *unsafe { Box::from_raw(argument.cast::<Work>()) };
        work();
        std::ptr::null_mut()
    }

    let argument = Box::into_raw(Box::new(work));
    // SAFETY: the attributes are initialised before they are read, and `run` gets the type that it expects.
    let has_started = with_signals_blocked(|| unsafe {
        let mut attributes = std::mem::zeroed();
        libc::pthread_attr_init(&mut attributes);
        libc::pthread_attr_setstacksize(&mut attributes, stack_bytes);
        libc::pthread_attr_setdetachstate(&mut attributes, libc::PTHREAD_CREATE_DETACHED);
        let mut thread = std::mem::zeroed();
        let error = libc::pthread_create(&mut thread, &attributes, run::<Work>, argument.cast());
        libc::pthread_attr_destroy(&mut attributes);
        error == 0
    });
    if !has_started {
        // SAFETY: no thread has taken the box.
        drop(unsafe { Box::from_raw(argument) });
    }
    has_started
}

/// A thread starts with its creator's signal mask.
fn with_signals_blocked<R>(work: impl FnOnce() -> R) -> R {
    // SAFETY: each set is filled before it is read.
    unsafe {
        let mut all = std::mem::zeroed();
        let mut before = std::mem::zeroed();
        libc::sigfillset(&mut all);
        libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut before);
        let result = work();
        libc::pthread_sigmask(libc::SIG_SETMASK, &before, std::ptr::null_mut());
        result
    }
}
