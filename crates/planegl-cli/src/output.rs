//! Standard output.

use anyhow::Result;
use std::io::{ErrorKind, Write};

/// A reader that has left, such as `head`, is no error.
pub fn print(text: impl AsRef<[u8]>) -> Result<()> {
    match std::io::stdout().write_all(text.as_ref()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
