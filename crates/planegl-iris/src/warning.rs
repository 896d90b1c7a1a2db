//! IRIS GL has no error codes, so a call that is refused says why on standard error.

use std::io::Write;
use std::sync::Mutex;

/// Prints a message, the first time only.
pub fn warn(message: &'static str) {
    static PRINTED: Mutex<Vec<&str>> = Mutex::new(Vec::new());
    // Never waits, because the call may come from a signal handler.
    let Ok(mut printed) = PRINTED.try_lock() else { return };
    if !printed.contains(&message) {
        printed.push(message);
        let _ = writeln!(std::io::stderr(), "planegl-iris: {message}");
    }
}
