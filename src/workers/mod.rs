//! The threads that help whichever thread renders.
//!
//! They start on first need with every signal blocked, sleep when there is nothing to do, and are started anew in a
//! forked child. The calling thread always works too, so everything completes even if no thread can start.

mod loops;
mod pool;
mod shares;
#[cfg(test)]
mod tests;
mod thread;

pub use loops::{for_each_item, for_each_with_guests};
pub use pool::{have_room, offer};
pub use shares::Shares;

use crate::sync::Mutex;
use once_cell::race::OnceBox;
use std::cell::Cell;
use std::num::NonZero;
use std::time::{Duration, Instant};

const MAX_THREADS: usize = 64;
/// How long a thread looks for more work before it sleeps: about as long as the last job of a pass takes.
const SPIN_TIME: Duration = Duration::from_micros(120);

thread_local! {
    static WORKER_NUMBER: Cell<usize> = const { Cell::new(0) };
}

/// Work that a worker may pick up. Whoever posts it must not count on that.
pub trait Task: Send + Sync {
    fn help(&self);
}

/// How many threads share the work, the caller included: `PLANEGL_THREADS`, or what the affinity mask and the
/// container's quota allow.
pub fn thread_count() -> usize {
    Settings::get().thread_count
}

/// The calling thread's number, which is below [`thread_count`]. It is zero on all the host's threads.
pub fn number() -> usize {
    WORKER_NUMBER.get()
}

/// What is found out once for the process. That is when its first context is made, so with no lock held.
struct Settings {
    thread_count: usize,
    stack_bytes: usize,
}

impl Settings {
    fn get() -> &'static Self {
        static SETTINGS: OnceBox<Settings> = OnceBox::new();
        SETTINGS.get_or_init(|| {
            let asked = std::env::var("PLANEGL_THREADS").ok().and_then(|text| text.trim().parse().ok());
            let count = asked.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZero::get);
            Box::new(Self { thread_count: count.min(MAX_THREADS), stack_bytes: thread::stack_bytes() })
        })
    }
}

/// Returns whether the condition came true before the time was up.
pub fn spin_until(condition: impl Fn() -> bool) -> bool {
    let start = Instant::now();
    while !condition() {
        if start.elapsed() > SPIN_TIME {
            return false;
        }
        for _ in 0..8 {
            std::hint::spin_loop();
        }
    }
    true
}

/// A value for each worker and one for the host's threads, made on first use, so that each stays in one core's cache.
pub struct PerThread<T>(Box<[Mutex<Option<Box<T>>>]>);

impl<T> Default for PerThread<T> {
    fn default() -> Self {
        Self((0..thread_count()).map(|_| Mutex::new(None)).collect())
    }
}

impl<T: Default> PerThread<T> {
    pub fn with<R>(&self, work: impl FnOnce(&mut T) -> R) -> R {
        work(self.0[number()].lock().get_or_insert_default())
    }
}
