//! The fixed time: a count of steps. Frames advance it. So does a thread that is plainly waiting for it to change,
//! or a program that draws only when its timer is due would never draw.

use libc::{clockid_t, timespec};
use std::cell::Cell;
use std::sync::atomic::{AtomicI32, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

const STEP: Duration = Duration::from_nanos(16_666_667);
/// The calendar starts in September 2001, and other clocks at one second.
pub const CALENDAR_START: Duration = Duration::from_secs(1_000_000_000);
const OTHER_START: Duration = Duration::from_secs(1);
/// How often a thread reads the clock, or sleeps, within one step before it is taken to be waiting.
const PATIENT_READS: u32 = 10_000;
pub const PATIENT_SLEEPS: u32 = 10;

static STEPS: AtomicU64 = AtomicU64::new(0);
/// The thread that ended the last frame, or 0.
static DRAWING_THREAD: AtomicI32 = AtomicI32::new(0);

/// How often this thread has done something, and in which step.
type Tally = std::thread::LocalKey<Cell<(u64, u32)>>;

thread_local! {
    static READS: Cell<(u64, u32)> = const { Cell::new((0, 0)) };
    static SLEEPS: Cell<(u64, u32)> = const { Cell::new((0, 0)) };
}

fn count(tally: &'static Tally, weight: u32) -> u32 {
    let (now, (step, so_far)) = (STEPS.load(Relaxed), tally.get());
    let total = if step == now { so_far + weight } else { weight };
    tally.set((now, total));
    total
}

fn this_thread() -> libc::pid_t {
    // SAFETY: the call takes no arguments.
    unsafe { libc::syscall(libc::SYS_gettid) as libc::pid_t }
}

pub fn end_frame() {
    DRAWING_THREAD.store(this_thread(), Relaxed);
    STEPS.fetch_add(1, Relaxed);
}

/// Whether this thread sets the pace: it draws, or is the main thread while none does. The others, such as those that
/// play sound, really sleep. Otherwise they would spin, and move the clock at moments that differ from run to run.
pub fn sets_the_pace() -> bool {
    let drawing = DRAWING_THREAD.load(Relaxed);
    this_thread() == if drawing == 0 { crate::callers::real_process_id() } else { drawing }
}

pub fn peek(clock: clockid_t) -> Duration {
    let is_calendar = [libc::CLOCK_REALTIME, libc::CLOCK_REALTIME_COARSE, libc::CLOCK_TAI].contains(&clock);
    let steps = u32::try_from(STEPS.load(Relaxed)).unwrap_or(u32::MAX);
    STEP * steps + if is_calendar { CALENDAR_START } else { OTHER_START }
}

pub fn read(clock: clockid_t) -> Duration {
    if count(&READS, 1) >= PATIENT_READS {
        STEPS.fetch_add(1, Relaxed);
    }
    peek(clock)
}

/// Notes a sleep by the thread that sets the pace, which counts as `weight` sleeps.
pub fn note_sleep(length: Duration, weight: u32) {
    if count(&SLEEPS, weight) >= PATIENT_SLEEPS {
        let steps = length.as_nanos().div_ceil(STEP.as_nanos()).clamp(1, u32::MAX.into());
        STEPS.fetch_add(steps as u64, Relaxed);
    }
}

/// `None` for a time that the C library would refuse.
pub fn from_timespec(time: &timespec) -> Option<Duration> {
    let nanoseconds = u32::try_from(time.tv_nsec).ok().filter(|&nanoseconds| nanoseconds < 1_000_000_000)?;
    Some(Duration::new(time.tv_sec.try_into().ok()?, nanoseconds))
}

pub fn to_timespec(time: Duration) -> timespec {
    timespec { tv_sec: time.as_secs().try_into().unwrap_or(libc::time_t::MAX), tv_nsec: time.subsec_nanos().into() }
}
