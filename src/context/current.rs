//! The context that is current to this thread: a plain pointer with no destructor, so that it outlives `atexit`.

use super::Context;
use crate::arch::thread_word;

/// # Safety
/// No other reference to the current context may be used while the result is.
#[inline(always)]
pub unsafe fn get<'a>() -> Option<&'a mut Context> {
    // SAFETY: `set` keeps the pointer valid, and the caller keeps it unique.
    unsafe { thread_word::get().cast::<Context>().as_mut() }
}

/// # Safety
/// `context` is null, or stays alive and is used by no other thread until the next call on this thread.
pub unsafe fn set(context: *mut Context) {
    thread_word::set(context.cast());
}
