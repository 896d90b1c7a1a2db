//! Keeps the compilers within the memory that there is.
//!
//! They allocate in too many places for each to be fallible. So each stage counts generously for what it is about to
//! make, where it counts towards its limits, and stops as at a limit once that much could not be had.

use crate::memory::{self, OutOfMemory};
use std::cell::Cell;

#[derive(Clone, Copy, Default)]
struct Account {
    charged: usize,
    /// Room for this much has been seen.
    covered: usize,
    has_run_out: bool,
}

const LEAST_COVER: usize = 4 << 20;

thread_local! {
    /// Open during [`within`].
    static ACCOUNT: Cell<Option<Account>> = const { Cell::new(None) };
}

/// Runs a compiler, and discards its result if it stopped for lack of memory.
pub fn within<T>(work: impl FnOnce() -> T) -> Result<T, OutOfMemory> {
    ACCOUNT.set(Some(Account::default()));
    let result = work();
    if ACCOUNT.take().is_some_and(|account| account.has_run_out) { Err(OutOfMemory) } else { Ok(result) }
}

/// Returns whether there is room for so many more bytes.
#[must_use]
pub fn charge(bytes: usize) -> bool {
    let Some(mut account) = ACCOUNT.get() else { return true };
    account.charged = account.charged.saturating_add(bytes);
    if account.charged > account.covered && !account.has_run_out {
        account.covered = account.charged.saturating_add(account.charged / 2).max(LEAST_COVER);
        account.has_run_out = !memory::has_room(account.covered);
    }
    ACCOUNT.set(Some(account));
    !account.has_run_out
}
