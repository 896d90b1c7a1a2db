//! Which thread may use a context, or an EGL surface.

use crate::sync::Mutex;

/// The object belongs to another thread.
pub struct Busy;

/// The thread that has an object, if any.
#[derive(Default)]
pub struct Owner(Mutex<Option<libc::pthread_t>>);

fn this_thread() -> libc::pthread_t {
    // SAFETY: the call takes nothing and cannot fail.
    unsafe { libc::pthread_self() }
}

impl Owner {
    pub fn exists(&self) -> bool {
        self.0.lock().is_some()
    }

    pub fn is_this_thread(&self) -> bool {
        *self.0.lock() == Some(this_thread())
    }

    /// Gives the object to this thread, unless another has it.
    pub fn claim(&self) -> Result<(), Busy> {
        let mut owner = self.0.lock();
        if *owner.get_or_insert(this_thread()) == this_thread() { Ok(()) } else { Err(Busy) }
    }

    /// Gives the object to this thread whoever has it, after that thread's [`Self::while_kept`] has ended.
    pub fn take_over(&self) {
        *self.0.lock() = Some(this_thread());
    }

    /// Runs `work` if this thread has the object, and holds off [`Self::take_over`] meanwhile.
    /// This is a lock, so `work` must not wait for an X display.
    pub fn while_kept<T>(&self, work: impl FnOnce() -> T) -> Result<T, Busy> {
        let owner = self.0.lock();
        if *owner == Some(this_thread()) { Ok(work()) } else { Err(Busy) }
    }

    /// Gives the object up, if this thread still has it.
    pub fn release(&self) {
        let mut owner = self.0.lock();
        if *owner == Some(this_thread()) {
            *owner = None;
        }
    }
}
