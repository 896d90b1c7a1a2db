//! Splits text into tokens, a line at a time.

use crate::shader::glsl::diagnostic::{Position, Result};
use crate::shader::glsl::dialect::Extensions;
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    /// Anything that starts like a number. The parser finds out whether it is one.
    Number,
    /// An operator, a separator or a stray character.
    Symbol,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub at: Position,
    pub follows_space: bool,
    /// Set on a macro's name inside its own expansion, which never expands again.
    pub is_inert: bool,
    /// Those that are enabled where the token stands.
    pub extensions: Extensions,
}

impl Token<'_> {
    /// The value of a decimal, octal or hexadecimal integer.
    pub fn integer(&self) -> Option<i64> {
        let (digits, radix) = match self.text.as_bytes() {
            _ if self.kind != TokenKind::Number => return None,
            [b'0', b'x' | b'X', ..] => (&self.text[2..], 16),
            [b'0', ..] => (self.text, 8),
            _ => (self.text, 10),
        };
        u64::from_str_radix(digits, radix).ok().map(|value| value.min(i64::MAX as u64) as i64)
    }

    /// How a message names the token.
    pub fn describe(&self) -> String {
        if self.kind == TokenKind::End {
            "the end of the text".into()
        } else {
            format!("`{}`", self.text.escape_debug())
        }
    }
}

/// Decodes source text, drops byte-order marks, ends every line with `\n`, and joins the lines that end with a
/// backslash. The lines after those keep their numbers.
pub fn normalize(source: &[u8]) -> Cow<'_, str> {
    let text = String::from_utf8_lossy(source);
    if text.is_ascii() && !source.contains(&b'\r') && !source.contains(&b'\\') {
        return text;
    }
    let text = text.replace('\u{feff}', "").replace("\r\n", "\n").replace('\r', "\n");
    let (mut joined, mut owed_lines) = (String::with_capacity(text.len() + 1), 0);
    for line in text.split('\n') {
        owed_lines += 1;
        joined.push_str(line.strip_suffix('\\').unwrap_or(line));
        if !line.ends_with('\\') {
            joined.extend(std::iter::repeat_n('\n', std::mem::take(&mut owed_lines)));
        }
    }
    joined.into()
}

pub struct Lexer<'a> {
    text: &'a str,
    offset: usize,
    line_start: usize,
    pub source: u32,
    pub line: u32,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0, line_start: 0, source: 0, line: 1 }
    }

    pub fn is_done(&self) -> bool {
        self.offset == self.text.len()
    }

    pub fn position(&self) -> Position {
        Position { source: self.source, line: self.line, column: (self.offset - self.line_start + 1) as u32 }
    }

    pub fn token(&self, kind: TokenKind, length: usize, follows_space: bool) -> Token<'a> {
        let text = &self.text[self.offset..][..length];
        Token { kind, text, at: self.position(), follows_space, is_inert: false, extensions: Extensions::empty() }
    }

    /// The next token of the line, or `None` on passing the line's end.
    pub fn next_in_line(&mut self) -> Result<Option<Token<'a>>> {
        let start = self.offset;
        loop {
            let rest = &self.text[self.offset..];
            match rest.as_bytes() {
                [] => return Ok(None),
                [b'\n', ..] => {
                    self.skip_lines(1);
                    return Ok(None);
                }
                [b' ' | b'\t' | 0x0b | 0x0c, ..] => self.offset += 1,
                [b'/', b'/', ..] => self.offset += rest.find('\n').unwrap_or(rest.len()),
                [b'/', b'*', ..] => match rest[2..].find("*/") {
                    Some(length) => self.skip_lines(length + 4),
                    None => fail!(self.position(), "the comment has no end"),
                },
                _ => {
                    let (kind, length) = measure(rest);
                    let token = self.token(kind, length, self.offset != start);
                    self.offset += length;
                    return Ok(Some(token));
                }
            }
        }
    }

    fn skip_lines(&mut self, length: usize) {
        for offset in self.offset..self.offset + length {
            if self.text.as_bytes()[offset] == b'\n' {
                (self.line, self.line_start) = (self.line.wrapping_add(1), offset + 1);
            }
        }
        self.offset += length;
    }
}

/// The kind and the length of the token that `text` starts with.
pub fn measure(text: &str) -> (TokenKind, usize) {
    let bytes = text.as_bytes();
    let is_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    match bytes {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let is_hexadecimal = matches!(bytes, [b'0', b'x' | b'X', ..]);
            let continues = |pair: &&[u8]| match pair {
                [b'e' | b'E', b'+' | b'-'] => !is_hexadecimal,
                _ => is_word(pair[1]) || pair[1] == b'.',
            };
            (TokenKind::Number, 1 + bytes.windows(2).take_while(continues).count())
        }
        [first, ..] if is_word(*first) => (TokenKind::Word, bytes.iter().take_while(|&&byte| is_word(byte)).count()),
        [b'<', b'<', b'=', ..] | [b'>', b'>', b'=', ..] => (TokenKind::Symbol, 3),
        [first, second, ..] if first == second && b"+-<>&|^#".contains(first) => (TokenKind::Symbol, 2),
        [first, b'=', ..] if b"+-*/%<>=!&|^".contains(first) => (TokenKind::Symbol, 2),
        _ => (TokenKind::Symbol, text.chars().next().map_or(0, char::len_utf8)),
    }
}
