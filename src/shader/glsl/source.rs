//! The text of a shader, as `glShaderSource` hands it over.
//!
//! GLSL is written in ASCII, with any bytes in comments (GLSL 1.20, section 3.1). Editors also save it as UTF-16 or
//! UTF-32, where every other byte is zero and a C string ends after one character at most. That cannot compile, but
//! the log should name the cause.

use super::diagnostic::Result;
use crate::memory::OutOfMemory;

/// What a log adds about a source that [`Source::may_be_cut_short`].
pub const CUT_SHORT_REMARK: &str =
    "the source has at most one byte; if it is saved as UTF-16 or UTF-32, save it as UTF-8";

#[derive(Default)]
pub struct Source {
    bytes: Vec<u8>,
    /// The name of the encoding, if one of the strings is in UTF-16 or UTF-32.
    wide_encoding: Option<&'static str>,
}

impl Source {
    /// Appends a string. It ends at its first zero byte, because some programs count the final zero in the length.
    pub fn push(&mut self, string: &[u8]) -> std::result::Result<(), OutOfMemory> {
        self.wide_encoding = self.wide_encoding.or(wide_encoding(string));
        let length = string.iter().position(|&byte| byte == 0).unwrap_or(string.len());
        self.bytes.try_reserve(length).map_err(|_| OutOfMemory)?;
        self.bytes.extend_from_slice(&string[..length]);
        Ok(())
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub(super) fn check_encoding(&self) -> Result {
        match self.wide_encoding {
            Some(encoding) => fail!(None, "the source is saved as {encoding}; save it as UTF-8"),
            None => Ok(()),
        }
    }

    /// Whether this could be all that a C string holds of UTF-16 or UTF-32 text. It cannot be known, because nothing
    /// past the zero may be read.
    pub(super) fn may_be_cut_short(&self) -> bool {
        self.bytes.len() <= 1
    }
}

/// Recognises UTF-16 and UTF-32 by a byte-order mark, or else by the zeros in the first two characters, which are
/// ASCII in any shader.
fn wide_encoding(string: &[u8]) -> Option<&'static str> {
    match string {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Some("UTF-32"),
        // As a C string, the little-endian mark of UTF-32 ends where it is still that of UTF-16.
        [0xff, 0xfe] => Some("UTF-16 or UTF-32"),
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => Some("UTF-16"),
        [1..=0x7f, 0, 0, 0, 1..=0x7f, 0, 0, 0, ..] | [0, 0, 0, 1..=0x7f, 0, 0, 0, 1..=0x7f, ..] => Some("UTF-32"),
        [1..=0x7f, 0, 1..=0x7f, 0, ..] | [0, 1..=0x7f, 0, 1..=0x7f, ..] => Some("UTF-16"),
        _ => None,
    }
}
