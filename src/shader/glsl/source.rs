//! The text of a shader, from the strings of `glShaderSource` to what the preprocessor reads.
//!
//! GLSL is written in ASCII (section 3.1), and comments may hold other bytes. Editors also save it as UTF-16 or
//! UTF-32, where every other byte is zero and a C string ends after one character at most. That cannot compile, but
//! the log names the cause.

use super::diagnostic::Result;
use super::limits;
use crate::memory::OutOfMemory;
use crate::shader::headroom;
use std::borrow::Cow;

/// What a log says of a source that [`SourceText::may_be_cut_short`].
pub const CUT_SHORT_REMARK: &str =
    "the source has at most one byte; if it is saved as UTF-16 or UTF-32, save it as UTF-8";

/// A generous estimate of the memory that decoding takes.
const MEMORY_PER_BYTE: usize = 8;

#[derive(Default)]
pub struct SourceText {
    bytes: Vec<u8>,
    /// The name of the encoding, if one of the strings is in UTF-16 or UTF-32.
    wide_encoding: Option<&'static str>,
}

impl SourceText {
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

    /// Whether this could be all that a C string holds of UTF-16 or UTF-32 text. There is no telling, because nothing
    /// past the zero may be read.
    pub(super) fn may_be_cut_short(&self) -> bool {
        self.bytes.len() <= 1
    }

    /// The text without byte-order marks or continued lines, and with `\n` at the end of each line.
    pub(super) fn decode(&self, warnings: &mut String) -> Result<Cow<'_, str>> {
        if let Some(encoding) = self.wide_encoding {
            fail!(None, "the source is saved as {encoding}; save it as UTF-8");
        }
        if self.may_be_cut_short() {
            warnings.push_str(&format!("warning: {CUT_SHORT_REMARK}\n"));
        }
        let limit = limits::SOURCE_BYTES;
        ensure!(self.bytes.len() <= limit, None, "the source is longer than {limit} bytes");
        ensure!(headroom::charge(MEMORY_PER_BYTE * self.bytes.len()), None, "out of memory");

        let text = String::from_utf8_lossy(&self.bytes);
        if text.is_ascii() && !self.bytes.contains(&b'\r') && !self.bytes.contains(&b'\\') {
            return Ok(text);
        }
        let text = text.replace('\u{feff}', "").replace("\r\n", "\n").replace('\r', "\n");
        Ok(join_continued_lines(&text).into())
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

/// Joins each line that ends with a backslash to the next. Empty lines follow the result, so that later lines keep
/// their numbers.
fn join_continued_lines(text: &str) -> String {
    let mut joined = String::with_capacity(text.len() + 1);
    let mut continued_lines = 0;
    for line in text.split('\n') {
        if let Some(start) = line.strip_suffix('\\') {
            joined.push_str(start);
            continued_lines += 1;
        } else {
            joined.push_str(line);
            joined.extend(std::iter::repeat_n('\n', 1 + continued_lines));
            continued_lines = 0;
        }
    }
    joined
}
