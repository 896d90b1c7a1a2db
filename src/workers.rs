//! The threads that help whichever thread renders.
//!
//! They start on first need with every signal blocked, sleep when there is nothing to do, and are started anew in a
//! forked child. The calling thread always works too, so everything completes even if no thread can start.

use crate::sync::{self, Section};
use once_cell::race::OnceBox;
use std::cell::Cell;
use std::collections::VecDeque;
use std::ffi::c_void;
use std::num::NonZero;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::*};
use std::sync::{Arc, Condvar, PoisonError};
use std::time::{Duration, Instant};

const MAX_THREADS: usize = 64;
/// What a worker's own calls may take of its stack.
const USABLE_STACK_BYTES: usize = 512 * 1024;
/// How long a thread looks for more work before it sleeps: about as long as the last job of a pass takes.
const SPIN_TIME: Duration = Duration::from_micros(120);

thread_local! {
    /// Zero on the host's threads.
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
            Box::new(Self { thread_count: count.min(MAX_THREADS), stack_bytes: USABLE_STACK_BYTES + stack_overhead() })
        })
    }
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

/// The calling thread's number, which is below [`thread_count`].
pub fn number() -> usize {
    WORKER_NUMBER.get()
}

/// Its locks are never taken after a fork, when it is replaced, so they need not be [`sync::Mutex`].
#[derive(Default)]
struct Pool {
    board: std::sync::Mutex<Board>,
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
    fn get() -> &'static Self {
        static CURRENT: sync::Mutex<Option<(usize, &Pool)>> = sync::Mutex::new(None);
        let mut current = CURRENT.lock();
        current.take_if(|(generation, _)| *generation != sync::process_generation());
        current.get_or_insert_with(|| (sync::process_generation(), Box::leak(Box::default()))).1
    }

    fn lock(&self) -> std::sync::MutexGuard<'_, Board> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Offers a task to `copies` workers, unless they are hopelessly behind or none could start.
    fn post(&'static self, task: Arc<dyn Task>, copies: usize) {
        let mut board = self.lock();
        let wanted = (board.tasks.len() + copies).min(thread_count() - 1);
        while board.workers < wanted && !board.has_failed_to_start {
            let started = self.start_worker(board.workers + 1);
            board.workers += usize::from(started);
            board.has_failed_to_start = !started;
        }
        if board.tasks.len() >= MAX_THREADS * board.workers {
            return;
        }
        board.tasks.extend(std::iter::repeat_n(task, copies));
        self.posted.store(board.tasks.len(), Release);
        let to_wake = board.sleepers.min(copies);
        drop(board);
        (0..to_wake).for_each(|_| self.wake.notify_one());
    }

    /// Not by `std::thread`, which ends the process if it finds no memory for its own records.
    fn start_worker(&'static self, number: usize) -> bool {
        type Argument = (&'static Pool, usize);
        extern "C" fn run(argument: *mut c_void) -> *mut c_void {
            // SAFETY: the box was given up for this thread, and the name is short enough.
            let (pool, number) = unsafe {
                libc::pthread_setname_np(libc::pthread_self(), c"planegl".as_ptr());
                *Box::from_raw(argument.cast::<Argument>())
            };
            crate::float_mode::standard(&mut || pool.work(number));
            std::ptr::null_mut()
        }
        let argument = Box::into_raw(Box::<Argument>::new((self, number)));
        // SAFETY: each value is initialised before it is read. A thread starts with its creator's signal mask.
        unsafe {
            let (mut all, mut before, mut attributes, mut thread) = std::mem::zeroed();
            libc::pthread_attr_init(&mut attributes);
            libc::pthread_attr_setstacksize(&mut attributes, Settings::get().stack_bytes);
            libc::pthread_attr_setdetachstate(&mut attributes, libc::PTHREAD_CREATE_DETACHED);
            libc::sigfillset(&mut all);
            libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut before);
            let has_started = libc::pthread_create(&mut thread, &attributes, run, argument.cast()) == 0;
            libc::pthread_sigmask(libc::SIG_SETMASK, &before, std::ptr::null_mut());
            libc::pthread_attr_destroy(&mut attributes);
            if !has_started {
                drop(Box::from_raw(argument));
            }
            has_started
        }
    }

    fn work(&self, number: usize) {
        WORKER_NUMBER.set(number);
        loop {
            spin_until(|| self.posted.load(Acquire) != 0);
            let mut board = self.lock();
            board.sleepers += 1;
            board = self.wake.wait_while(board, |board| board.tasks.is_empty()).unwrap_or_else(PoisonError::into_inner);
            board.sleepers -= 1;
            let task = board.tasks.pop_front();
            self.posted.store(board.tasks.len(), Release);
            drop(board);
            // The task's owner finds out about a panic by itself.
            let _ = catch_unwind(AssertUnwindSafe(|| task.inspect(|task| task.help())));
        }
    }
}

/// Returns whether the condition came true before the time was up.
pub fn spin_until(condition: impl Fn() -> bool) -> bool {
    let start = Instant::now();
    while !condition() {
        if start.elapsed() > SPIN_TIME {
            return false;
        }
        (0..8).for_each(|_| std::hint::spin_loop());
    }
    true
}

/// Whether a task that is offered now is likely to be taken soon.
pub fn have_room() -> bool {
    const BACKLOG: usize = 3;
    Pool::get().posted.load(Relaxed) < BACKLOG * (thread_count() - 1)
}

pub fn offer(task: Arc<dyn Task>) {
    Pool::get().post(task, 1);
}

/// Indices that threads take one at a time. Each thread has a share that it starts with, so that from one pass to the
/// next it meets the memory that its own cache holds. After that it takes from the ends of the others.
pub struct Shares(Vec<Share>);

/// The next index in the low half, and the end in the high half.
#[repr(align(128))]
struct Share(AtomicU64);

impl Shares {
    /// `start` gives the first index of the share that begins at a fraction of the whole.
    pub fn new(start: impl Fn(usize, usize) -> usize) -> Self {
        let threads = thread_count();
        Self(
            (0..threads)
                .map(|n| Share((start(n, threads) as u64 | (start(n + 1, threads) as u64) << 32).into()))
                .collect(),
        )
    }

    pub fn take(&self) -> Option<usize> {
        let own = WORKER_NUMBER.get();
        (own..self.0.len()).chain(0..own).find_map(|share| {
            let shorten = |range: u64| {
                ((range as u32) < (range >> 32) as u32)
                    .then(|| if share == own { range + 1 } else { range - (1 << 32) })
            };
            let range = self.0[share].0.fetch_update(Relaxed, Relaxed, shorten).ok()?;
            Some(if share == own { range as u32 as usize } else { (range >> 32) as usize - 1 })
        })
    }
}

struct Loop {
    /// Valid until `finished` reaches `count`, and used only by whoever has claimed an index.
    body: &'static (dyn Fn(usize) + Sync),
    count: usize,
    shares: Shares,
    finished: AtomicUsize,
    has_panicked: AtomicBool,
    done: (std::sync::Mutex<()>, Condvar),
}

impl Task for Loop {
    fn help(&self) {
        while let Some(index) = self.shares.take() {
            let section = Section::join();
            if catch_unwind(AssertUnwindSafe(|| (self.body)(index))).is_err() {
                self.has_panicked.store(true, Relaxed);
            }
            drop(section);
            if self.finished.fetch_add(1, AcqRel) + 1 == self.count && WORKER_NUMBER.get() != 0 {
                drop(self.done.0.lock());
                self.done.1.notify_one();
            }
        }
    }
}

/// Runs `task` for each index below `count`, on the calling thread and on idle workers, and waits for all.
pub fn for_each(count: usize, task: &(dyn Fn(usize) + Sync)) {
    let helpers = count.min(thread_count()).saturating_sub(1);
    if helpers == 0 || WORKER_NUMBER.get() != 0 {
        return (0..count).for_each(task);
    }
    let _section = Section::enter();
    // SAFETY: this function does not return, even by a panic, before every call of `task` has.
    let body = unsafe { std::mem::transmute::<&(dyn Fn(usize) + Sync), &'static (dyn Fn(usize) + Sync)>(task) };
    let (shares, finished) = (Shares::new(|part, parts| count * part / parts), 0.into());
    let shared = Arc::new(Loop { body, count, shares, finished, has_panicked: false.into(), done: Default::default() });
    Pool::get().post(shared.clone(), helpers);
    shared.help();
    let is_done = || shared.finished.load(Acquire) == count;
    if !spin_until(is_done) {
        let guard = shared.done.0.lock().unwrap_or_else(PoisonError::into_inner);
        drop(shared.done.1.wait_while(guard, |()| !is_done()));
    }
    assert!(!shared.has_panicked.load(Relaxed), "a worker panicked");
}

/// Runs `task` on each item as [`for_each`] does. `items` may be the `chunks_mut` of a slice.
pub fn for_each_item<T: Send>(items: impl ExactSizeIterator<Item = T> + Send, task: impl Fn(T) + Sync) {
    let items: Vec<_> = items.map(|item| sync::Mutex::new(Some(item))).collect();
    for_each(items.len(), &|index| {
        let item = items[index].lock().take();
        item.into_iter().for_each(&task);
    });
}

/// A value for each worker and one for the owner, made on first use, so that each stays in one core's cache.
pub struct PerThread<T>(Box<[sync::Mutex<Option<Box<T>>>]>);

impl<T> Default for PerThread<T> {
    fn default() -> Self {
        Self((0..thread_count()).map(|_| sync::Mutex::new(None)).collect())
    }
}

impl<T: Default> PerThread<T> {
    pub fn with<R>(&self, work: impl FnOnce(&mut T) -> R) -> R {
        work(self.0[WORKER_NUMBER.get()].lock().get_or_insert_default())
    }
}
