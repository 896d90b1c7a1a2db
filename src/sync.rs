//! Locks that survive `fork`.
//!
//! A child process has only the thread that forked, so a lock that another thread held would stay held for ever.
//! Here `fork` first waits until no other thread is inside a [`Section`], and a [`Mutex`] is held inside one.

use std::cell::Cell;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

static THREADS_INSIDE: AtomicUsize = AtomicUsize::new(0);
static FORKS_WAITING: AtomicUsize = AtomicUsize::new(0);
static FORKS_SURVIVED: AtomicUsize = AtomicUsize::new(0);
static HANDLERS_INSTALLED: AtomicBool = AtomicBool::new(false);

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
}

/// A stretch of code that another thread's `fork` waits out. It must not block for long.
pub struct Section(PhantomData<*const ()>);

impl Section {
    pub fn enter() -> Self {
        if DEPTH.replace(DEPTH.get() + 1) == 0 {
            install_fork_handlers();
            THREADS_INSIDE.fetch_add(1, SeqCst);
            while FORKS_WAITING.load(SeqCst) != 0 {
                THREADS_INSIDE.fetch_sub(1, SeqCst);
                wait_until(|| FORKS_WAITING.load(SeqCst) == 0);
                THREADS_INSIDE.fetch_add(1, SeqCst);
            }
        }
        Self(PhantomData)
    }

    /// Enters at once, to work for a thread that is inside and waits for this one.
    pub fn join() -> Self {
        if DEPTH.replace(DEPTH.get() + 1) == 0 {
            THREADS_INSIDE.fetch_add(1, SeqCst);
        }
        Self(PhantomData)
    }
}

impl Drop for Section {
    fn drop(&mut self) {
        if DEPTH.replace(DEPTH.get() - 1) == 1 {
            THREADS_INSIDE.fetch_sub(1, SeqCst);
        }
    }
}

/// Changes in each forked child, which tells it that the threads and shared memory it knows are its parent's.
pub fn process_generation() -> usize {
    FORKS_SURVIVED.load(SeqCst)
}

fn install_fork_handlers() {
    // The load comes first because it leaves the cache line shared.
    if !HANDLERS_INSTALLED.load(SeqCst) && !HANDLERS_INSTALLED.swap(true, SeqCst) {
        // SAFETY: the handlers are plain functions in a library that is never unloaded.
        unsafe { libc::pthread_atfork(Some(before_fork), Some(in_parent), Some(in_child)) };
    }
}

fn wait_until(condition: impl Fn() -> bool) {
    while !condition() {
        std::thread::sleep(Duration::from_micros(50));
    }
}

/// What the calling thread adds to `THREADS_INSIDE`.
fn own_share() -> usize {
    usize::from(DEPTH.get() != 0)
}

extern "C" fn before_fork() {
    FORKS_WAITING.fetch_add(1, SeqCst);
    wait_until(|| THREADS_INSIDE.load(SeqCst) <= own_share());
}

extern "C" fn in_parent() {
    FORKS_WAITING.fetch_sub(1, SeqCst);
}

extern "C" fn in_child() {
    THREADS_INSIDE.store(own_share(), SeqCst);
    FORKS_WAITING.store(0, SeqCst);
    FORKS_SURVIVED.fetch_add(1, SeqCst);
}

/// The lock for everything that a forked child may use. It is not re-entrant.
///
/// Only `workers` has other locks, in records that a child replaces or never reaches.
#[derive(Default)]
pub struct Mutex<T>(parking_lot::Mutex<T>);

pub struct MutexGuard<'a, T> {
    guard: parking_lot::MutexGuard<'a, T>,
    _section: Section,
}

impl<T> Mutex<T> {
    pub const fn new(value: T) -> Self {
        Self(parking_lot::Mutex::new(value))
    }

    pub fn try_lock(&self) -> Option<MutexGuard<'_, T>> {
        let _section = Section::enter();
        Some(MutexGuard { guard: self.0.try_lock()?, _section })
    }

    pub fn lock(&self) -> MutexGuard<'_, T> {
        let _section = Section::enter();
        MutexGuard { guard: self.0.lock(), _section }
    }
}

impl<T> Deref for MutexGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.guard
    }
}

impl<T> DerefMut for MutexGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.guard
    }
}

/// A thread that waits stays inside its section, so whatever ends the wait must be under way inside one too.
#[derive(Default)]
pub struct Condvar(parking_lot::Condvar);

impl Condvar {
    pub fn wait<T>(&self, guard: &mut MutexGuard<'_, T>) {
        self.0.wait(&mut guard.guard);
    }

    pub fn notify_all(&self) {
        self.0.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::mpsc;

    /// Whether `check` holds in a forked child.
    fn holds_in_child(check: impl FnOnce() -> bool) -> bool {
        // SAFETY: the child runs only `check`, and leaves without the parent's exit handlers.
        unsafe {
            let child = libc::fork();
            if child == 0 {
                libc::_exit(if check() { 0 } else { 1 });
            }
            let mut status = -1;
            libc::waitpid(child, &mut status, 0);
            status == 0
        }
    }

    #[test]
    fn fork_waits_for_another_thread_to_give_up_its_lock() {
        let value = Mutex::new(0);
        let (locked, wait_for_lock) = mpsc::channel();
        std::thread::scope(|scope| {
            scope.spawn(|| {
                let mut value = value.lock();
                locked.send(()).unwrap();
                wait_until(|| FORKS_WAITING.load(SeqCst) != 0);
                *value = 1;
            });
            wait_for_lock.recv().unwrap();
            assert!(holds_in_child(|| value.try_lock().is_some_and(|value| *value == 1)));
        });
    }

    #[test]
    fn only_the_child_has_a_new_generation() {
        drop(Section::enter());
        let before = process_generation();
        assert!(holds_in_child(|| process_generation() == before + 1));
        assert_eq!(process_generation(), before);
    }

    #[test]
    fn nested_sections_count_once() {
        let outer = Section::enter();
        drop(Section::join());
        assert_eq!(own_share(), 1);
        drop(outer);
        assert_eq!(own_share(), 0);
    }
}
