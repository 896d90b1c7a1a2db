//! The fixed time: a count of steps. Frames advance it. So does a thread that is plainly waiting for it to change,
//! or a program that draws only when its timer is due would never draw.

use crate::real;
use libc::{clockid_t, pid_t, timespec};
use std::cell::Cell;
use std::sync::atomic::{AtomicI32, AtomicU64, Ordering::Relaxed};
use std::thread::LocalKey;
use std::time::Duration;

/// 1/60 s.
const STEP: Duration = Duration::from_nanos(16_666_667);
/// The calendar starts in September 2001.
pub const CALENDAR_START: Duration = Duration::from_secs(1_000_000_000);
const OTHER_CLOCKS_START: Duration = Duration::from_secs(1);

// How often a thread reads the clock, or sleeps, within one step before it is taken to be waiting.
const READS_BEFORE_STEP: u32 = 10_000;
const SLEEPS_BEFORE_STEP: u32 = 10;

// A wait that really timed out counts as one sleep for each so much of its length, up to a limit.
const TIMEOUT_MILLISECONDS_PER_SLEEP: u128 = 20;
const MAX_SLEEPS_PER_TIMEOUT: u32 = SLEEPS_BEFORE_STEP / 2;

const NO_THREAD: pid_t = 0;
const NANOSECONDS_PER_SECOND: u32 = 1_000_000_000;

static STEPS: AtomicU64 = AtomicU64::new(0);
/// The thread that ended the last frame.
static DRAWING_THREAD: AtomicI32 = AtomicI32::new(NO_THREAD);

/// How often a thread has done something during one step.
#[derive(Clone, Copy)]
struct Tally {
    step: u64,
    count: u32,
}

thread_local! {
    static READS: Cell<Tally> = const { Cell::new(Tally { step: 0, count: 0 }) };
    static SLEEPS: Cell<Tally> = const { Cell::new(Tally { step: 0, count: 0 }) };
}

/// Returns the new count, which starts again with each step.
fn add_to_tally(tally: &'static LocalKey<Cell<Tally>>, amount: u32) -> u32 {
    let step = STEPS.load(Relaxed);
    let previous = tally.get();
    let count = if previous.step == step { previous.count + amount } else { amount };
    tally.set(Tally { step, count });
    count
}

pub fn end_frame() {
    DRAWING_THREAD.store(real::thread_id(), Relaxed);
    STEPS.fetch_add(1, Relaxed);
}

/// Whether this thread sets the pace: it draws, or is the main thread while none does. The others, such as those that
/// play sound, really sleep. Otherwise they would spin, and move the clock at moments that differ from run to run.
pub fn sets_the_pace() -> bool {
    let pacing_thread = match DRAWING_THREAD.load(Relaxed) {
        // The main thread has the id of the process.
        NO_THREAD => real::process_id(),
        thread => thread,
    };
    real::thread_id() == pacing_thread
}

/// The time, without counting a read.
pub fn peek(clock: clockid_t) -> Duration {
    let start = match clock {
        libc::CLOCK_REALTIME | libc::CLOCK_REALTIME_COARSE | libc::CLOCK_TAI => CALENDAR_START,
        _ => OTHER_CLOCKS_START,
    };
    let steps = u32::try_from(STEPS.load(Relaxed)).unwrap_or(u32::MAX);
    start + STEP * steps
}

/// The time, for the program.
pub fn read(clock: clockid_t) -> Duration {
    if add_to_tally(&READS, 1) >= READS_BEFORE_STEP {
        STEPS.fetch_add(1, Relaxed);
    }
    peek(clock)
}

/// Notes a sleep of the thread that sets the pace, which was skipped.
pub fn note_skipped_sleep(length: Duration) {
    count_sleeps(1, length);
}

/// Notes a wait that really timed out. That says more than a sleep, the more the longer it was.
pub fn note_timeout(length: Duration) {
    if sets_the_pace() {
        let sleeps = (length.as_millis() / TIMEOUT_MILLISECONDS_PER_SLEEP).clamp(1, MAX_SLEEPS_PER_TIMEOUT.into());
        count_sleeps(sleeps as u32, length);
    }
}

/// After enough sleeps, the time advances by as many steps as cover the last one.
fn count_sleeps(sleeps: u32, last_length: Duration) {
    if add_to_tally(&SLEEPS, sleeps) >= SLEEPS_BEFORE_STEP {
        let steps = last_length.as_nanos().div_ceil(STEP.as_nanos()).clamp(1, u32::MAX.into());
        STEPS.fetch_add(steps as u64, Relaxed);
    }
}

/// `None` for a time that the C library would refuse.
pub fn from_timespec(time: &timespec) -> Option<Duration> {
    let seconds = u64::try_from(time.tv_sec).ok()?;
    let nanoseconds = u32::try_from(time.tv_nsec).ok()?;
    if nanoseconds >= NANOSECONDS_PER_SECOND {
        return None;
    }
    Some(Duration::new(seconds, nanoseconds))
}

pub fn to_timespec(time: Duration) -> timespec {
    let seconds = time.as_secs().try_into().unwrap_or(libc::time_t::MAX);
    timespec { tv_sec: seconds, tv_nsec: time.subsec_nanos().into() }
}
