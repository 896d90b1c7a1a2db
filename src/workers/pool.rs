//! The board on which tasks are posted, and the workers that take them from it.

use super::{MAX_THREADS, Settings, Task, WORKER_NUMBER, spin_until, thread, thread_count};
use crate::{float_mode, sync};
use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::*};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

pub fn offer(task: Arc<dyn Task>) {
    Pool::get().post(task, 1);
}

/// Whether a task that is offered now is likely to be taken soon.
pub fn have_room() -> bool {
    const BACKLOG: usize = 3;
    Pool::get().posted.load(Relaxed) < BACKLOG * (thread_count() - 1)
}

/// A forked child makes a new one, so its lock need not be a [`sync::Mutex`], and workers may sleep on it.
#[derive(Default)]
pub struct Pool {
    /// The [`sync::process_generation`] that it belongs to.
    generation: usize,
    board: Mutex<Board>,
    wake: Condvar,
    /// The length of the board's queue, for threads that spin.
    posted: AtomicUsize,
}

#[derive(Default)]
struct Board {
    tasks: VecDeque<Arc<dyn Task>>,
    sleepers: usize,
    workers: usize,
    has_failed_to_start: bool,
}

impl Pool {
    pub fn get() -> &'static Self {
        static CURRENT: sync::Mutex<Option<&Pool>> = sync::Mutex::new(None);
        let mut current = CURRENT.lock();
        let generation = sync::process_generation();
        current.take_if(|pool| pool.generation != generation);
        current.get_or_insert_with(|| Box::leak(Box::new(Self { generation, ..Self::default() })))
    }

    fn lock(&self) -> MutexGuard<'_, Board> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Offers a task to `copies` workers, unless they are hopelessly behind or none could start.
    pub fn post(&'static self, task: Arc<dyn Task>, copies: usize) {
        let mut board = self.lock();
        // A worker that posts is too busy to take a copy.
        let busy = usize::from(super::number() != 0);
        let wanted = (busy + board.tasks.len() + copies).min(thread_count() - 1);
        while board.workers < wanted && !board.has_failed_to_start {
            let number = board.workers + 1;
            if thread::start(Settings::get().stack_bytes, move || float_mode::standard(&mut || self.work(number))) {
                board.workers = number;
            } else {
                board.has_failed_to_start = true;
            }
        }
        if board.tasks.len() >= MAX_THREADS * board.workers {
            return;
        }
        board.tasks.extend(std::iter::repeat_n(task, copies));
        self.posted.store(board.tasks.len(), Release);
        let to_wake = board.sleepers.min(copies);
        drop(board);
        for _ in 0..to_wake {
            self.wake.notify_one();
        }
    }

    fn work(&self, number: usize) {
        WORKER_NUMBER.set(number);
        loop {
            let task = self.next_task();
            // The task's owner finds out about a panic by itself.
            let _ = catch_unwind(AssertUnwindSafe(|| task.help()));
        }
    }

    fn next_task(&self) -> Arc<dyn Task> {
        spin_until(|| self.posted.load(Acquire) != 0);
        let mut board = self.lock();
        loop {
            if let Some(task) = board.tasks.pop_front() {
                self.posted.store(board.tasks.len(), Release);
                return task;
            }
            board.sleepers += 1;
            board = self.wake.wait(board).unwrap_or_else(PoisonError::into_inner);
            board.sleepers -= 1;
        }
    }
}
