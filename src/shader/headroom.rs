//! Keeps the compilers within the memory that there is.
//!
//! They allocate in too many places for each allocation to be fallible. Instead, wherever a stage counts towards one
//! of its limits, it also calls [`charge`] with a generous estimate of the memory that it is about to use. That asks
//! the system, now and then, whether there is room for the total. If not, the stage stops as it would at its limit.

use crate::memory::{self, OutOfMemory};
use std::cell::Cell;

#[derive(Clone, Copy, Default)]
struct Account {
    /// The sum of the estimates, in bytes.
    charged: usize,
    /// Room for this much has been seen.
    covered: usize,
    has_run_out: bool,
}

/// The least room that is asked for, so that a small shader asks only once.
const LEAST_COVER: usize = 4 << 20;

thread_local! {
    /// Open during [`within`].
    static ACCOUNT: Cell<Option<Account>> = const { Cell::new(None) };
}

/// Runs a compiler, and discards its result if it stopped for lack of memory.
pub fn within<T>(work: impl FnOnce() -> T) -> Result<T, OutOfMemory> {
    ACCOUNT.set(Some(Account::default()));
    let result = work();
    let has_run_out = ACCOUNT.take().is_some_and(|account| account.has_run_out);
    if has_run_out { Err(OutOfMemory) } else { Ok(result) }
}

/// Returns whether there is room for so many more bytes.
#[must_use]
pub fn charge(bytes: usize) -> bool {
    let Some(mut account) = ACCOUNT.get() else { return true };
    account.charged = account.charged.saturating_add(bytes);
    if account.charged > account.covered && !account.has_run_out {
        // Half as much again, so that the system is asked ever more rarely.
        account.covered = account.charged.saturating_add(account.charged / 2).max(LEAST_COVER);
        account.has_run_out = !memory::has_room(account.covered);
    }
    ACCOUNT.set(Some(account));
    !account.has_run_out
}
