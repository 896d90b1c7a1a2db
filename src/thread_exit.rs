//! Runs the destructors of thread-locals, such as the one that a lock makes when a thread first waits for it.
//!
//! Rust registers them with `__cxa_thread_atexit_impl`, and glibc's ends the process if it finds no memory. Within this
//! library the name leads here instead, where memory comes from the reserve if need be.

use once_cell::race::OnceBox;
use std::ffi::{c_int, c_void};

std::arch::global_asm!(
    ".globl __cxa_thread_atexit_impl",
    ".hidden __cxa_thread_atexit_impl",
    ".set __cxa_thread_atexit_impl, {}",
    sym register,
);

type Destructor = unsafe extern "C" fn(*mut c_void);

/// A link of a thread's list.
struct Entry {
    destructor: Destructor,
    value: *mut c_void,
    earlier: *mut c_void,
}

/// If the system has no key to give, or no room for its value, the destructor just never runs.
unsafe extern "C" fn register(destructor: Destructor, value: *mut c_void, _library: *mut c_void) -> c_int {
    static KEY: OnceBox<Option<libc::pthread_key_t>> = OnceBox::new();
    let create_key = || {
        let mut key = 0;
        // SAFETY: `run` is a plain function in a library that is never unloaded.
        let error = unsafe { libc::pthread_key_create(&mut key, Some(run)) };
        Box::new((error == 0).then_some(key))
    };
    let Some(key) = *KEY.get_or_init(create_key) else { return -1 };
    // SAFETY: the key is never deleted.
    unsafe {
        let entry = Box::new(Entry { destructor, value, earlier: libc::pthread_getspecific(key) });
        libc::pthread_setspecific(key, Box::into_raw(entry).cast())
    }
}

unsafe extern "C" fn run(mut list: *mut c_void) {
    while !list.is_null() {
        // SAFETY: `register` made the list, and its callers asked for these calls.
        unsafe {
            let entry = Box::from_raw(list.cast::<Entry>());
            (entry.destructor)(entry.value);
            list = entry.earlier;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::sync::Arc;

    #[test]
    fn a_thread_drops_its_locals_when_it_ends() {
        thread_local! {
            static FIRST: Cell<Option<Arc<()>>> = const { Cell::new(None) };
            static SECOND: Cell<Option<Arc<()>>> = const { Cell::new(None) };
        }
        let shared = Arc::new(());
        let copy = shared.clone();
        let keep = move || {
            FIRST.set(Some(copy.clone()));
            SECOND.set(Some(copy));
        };
        std::thread::spawn(keep).join().unwrap();
        assert_eq!(Arc::strong_count(&shared), 1);
    }
}
