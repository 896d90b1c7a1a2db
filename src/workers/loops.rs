//! Loops whose turns run on several threads.

use super::pool::Pool;
use super::{Shares, Task, number, spin_until, thread_count};
use crate::sync::{self, Section};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::*};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

type Body<'a> = &'a (dyn Fn(usize) + Sync);

/// Runs `body` for each index below `count`, on the calling thread and on idle workers, and waits for all.
pub fn for_each(count: usize, body: Body) {
    for_each_with_guests(count, body, &drop);
}

/// Runs `body` on each item as [`for_each`] does. `items` may be the `chunks_mut` of a slice.
pub fn for_each_item<T: Send>(items: impl ExactSizeIterator<Item = T> + Send, body: impl Fn(T) + Sync) {
    let items: Vec<_> = items.map(|item| sync::Mutex::new(Some(item))).collect();
    for_each(items.len(), &|index| {
        let item = items[index].lock().take();
        body(item.expect("each index comes once"));
    });
}

/// As [`for_each`]. `invite` gets a task through which the host's threads can take turns too.
pub fn for_each_with_guests(count: usize, body: Body, invite: &dyn Fn(Arc<dyn Task>)) {
    let threads = count.min(thread_count());
    if threads <= 1 {
        (0..count).for_each(body);
        return;
    }
    // No fork can come while the loop runs, so its own lock is never found held.
    let _section = Section::enter();
    let shared = Arc::new(Loop {
        // SAFETY: this function does not return, even by a panic, before every call of `body` has.
        body: unsafe { std::mem::transmute::<Body, Body<'static>>(body) },
        count,
        shares: Shares::new(|thread| count * thread / thread_count()),
        finished: 0.into(),
        has_panicked: false.into(),
        owner_sleeps: Mutex::new(false),
        wake_owner: Condvar::new(),
    });
    let completion = Completion(&shared);
    invite(shared.clone());
    let other_workers = thread_count() - 1 - usize::from(number() != 0);
    Pool::get().post(shared.clone(), other_workers.min(threads - 1));
    drop(completion);
    assert!(!shared.has_panicked.load(Relaxed), "a worker panicked");
}

struct Loop {
    /// Valid until `finished` reaches `count`, and used only by whoever has claimed an index.
    body: Body<'static>,
    count: usize,
    shares: Shares,
    finished: AtomicUsize,
    has_panicked: AtomicBool,
    owner_sleeps: Mutex<bool>,
    wake_owner: Condvar,
}

impl Loop {
    fn owner_sleeps(&self) -> MutexGuard<'_, bool> {
        self.owner_sleeps.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Task for Loop {
    fn help(&self) {
        while let Some(index) = self.shares.take() {
            let section = Section::join();
            if catch_unwind(AssertUnwindSafe(|| (self.body)(index))).is_err() {
                self.has_panicked.store(true, Relaxed);
            }
            drop(section);
            let is_last = self.finished.fetch_add(1, AcqRel) + 1 == self.count;
            if is_last && *self.owner_sleeps() {
                self.wake_owner.notify_one();
            }
        }
    }
}

/// When it is dropped, the owner takes the turns that are left and waits for the others.
struct Completion<'a>(&'a Loop);

impl Drop for Completion<'_> {
    fn drop(&mut self) {
        let Self(shared) = self;
        shared.help();
        let is_done = || shared.finished.load(Acquire) == shared.count;
        if !spin_until(is_done) {
            let mut owner_sleeps = shared.owner_sleeps();
            *owner_sleeps = true;
            drop(shared.wake_owner.wait_while(owner_sleeps, |_| !is_done()));
        }
    }
}
