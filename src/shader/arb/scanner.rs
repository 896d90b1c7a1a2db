//! Splits program text into tokens, one ahead of the parser.

use super::{Error, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    /// A name, a keyword, or one of the targets `1D`, `2D` and `3D`.
    Word,
    Number,
    Symbol,
    End,
}

#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    text: &'a [u8],
    /// The class of the next token.
    pub class: Class,
    /// The next token. It is empty for a byte that can begin none.
    pub token: &'a str,
    /// Where the next token begins.
    position: usize,
    /// Where the token before it began.
    previous: usize,
}

fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || b"_$".contains(byte)
}

fn number_length(text: &[u8]) -> usize {
    let digits_end = |start: usize| start + text[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = digits_end(0);
    // In `1..3`, the dots are not part of the number.
    if text[end..].starts_with(b".") && !text[end..].starts_with(b"..") {
        end = digits_end(end + 1);
    }
    match text[end..] {
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits_end(end + 2),
        _ => end,
    }
}

/// The text after any white space and comments.
fn skip_blanks(text: &[u8]) -> &[u8] {
    let mut rest = text.trim_ascii_start();
    while rest.starts_with(b"#") {
        let comment_length = rest.iter().take_while(|byte| !b"\n\r".contains(byte)).count();
        rest = rest[comment_length..].trim_ascii_start();
    }
    rest
}

/// The class and the length of the token that begins a text.
fn first_token(text: &[u8]) -> (Class, usize) {
    match text {
        [] => (Class::End, 0),
        [b'1'..=b'3', b'D', ..] => (Class::Word, 2),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Class::Number, number_length(text)),
        [b'.', b'.', ..] => (Class::Symbol, 2),
        [first, ..] if is_in_word(first) => (Class::Word, text.iter().take_while(|byte| is_in_word(byte)).count()),
        _ => (Class::Symbol, 1),
    }
}

/// Tokens, and the smallest phrases.
impl<'a> Scanner<'a> {
    pub fn new(text: &'a [u8], position: usize) -> Self {
        let mut scanner = Self { text, class: Class::End, token: "", position, previous: 0 };
        scanner.advance();
        scanner
    }

    /// Takes the next token.
    pub fn advance(&mut self) -> &'a str {
        let taken = self.token;
        let rest = skip_blanks(&self.text[self.position + taken.len()..]);
        let (class, length) = first_token(rest);
        self.previous = self.position;
        self.position = self.text.len() - rest.len();
        self.class = class;
        self.token = str::from_utf8(&rest[..length]).unwrap_or_default();
        taken
    }

    /// Takes the next token if it is this one.
    pub fn accept(&mut self, token: &str) -> bool {
        let is_next = self.token == token;
        if is_next {
            self.advance();
        }
        is_next
    }

    pub fn expect(&mut self, token: &str) -> Result {
        if self.accept(token) { Ok(()) } else { self.expected(&format!("'{token}'")) }
    }

    pub fn word(&mut self, what: &str) -> Result<&'a str> {
        if self.class == Class::Word { Ok(self.advance()) } else { self.expected(what) }
    }

    /// Takes a dot and one of the names, if that is what comes next.
    pub fn member<T: Copy>(&mut self, names: &[(&str, T)]) -> Option<T> {
        let mut ahead = *self;
        if !ahead.accept(".") {
            return None;
        }
        let name = ahead.advance();
        let &(_, meaning) = names.iter().find(|(known, _)| *known == name)?;
        *self = ahead;
        Some(meaning)
    }

    pub fn has_member(&mut self, name: &str) -> bool {
        self.member(&[(name, ())]).is_some()
    }

    pub fn required_member<T: Copy>(&mut self, names: &[(&str, T)]) -> Result<T> {
        if let Some(meaning) = self.member(names) {
            return Ok(meaning);
        }
        self.expect(".")?;
        self.expected("a member that this binding has")
    }

    pub fn integer_below(&mut self, limit: usize) -> Result<usize> {
        match self.token.parse() {
            Ok(integer) if integer < limit => {
                self.advance();
                Ok(integer)
            }
            _ => self.expected(&format!("an integer below {limit}")),
        }
    }

    /// `[n]`.
    pub fn index(&mut self, limit: usize) -> Result<u8> {
        self.expect("[")?;
        let index = self.integer_below(limit)?;
        self.expect("]")?;
        Ok(index as u8)
    }

    /// `[n]`, which may be left out for 0.
    pub fn optional_index(&mut self, limit: usize) -> Result<u8> {
        if self.token == "[" { self.index(limit) } else { Ok(0) }
    }

    /// Takes a sign if there is one, and returns whether it is a minus.
    pub fn accept_minus(&mut self) -> bool {
        if self.accept("+") {
            return false;
        }
        self.accept("-")
    }

    pub fn float(&mut self) -> Result<f32> {
        let sign = if self.accept_minus() { -1.0 } else { 1.0 };
        match self.token.parse::<f32>() {
            Ok(value) if self.class == Class::Number => {
                self.advance();
                Ok(sign * value)
            }
            _ => self.expected("a number"),
        }
    }
}

/// Errors.
impl Scanner<'_> {
    /// Blames the next token.
    pub fn expected<T>(&self, what: &str) -> Result<T> {
        let found = match (self.class, self.token) {
            (Class::End, _) => "the end of the text".into(),
            (_, token) if token.is_empty() || token.contains(char::is_control) => "a stray byte".into(),
            (_, token) => format!("'{token:.40}'"),
        };
        Err(self.error(self.position, &format!("expected {what}, not {found}")))
    }

    /// Fails unless a condition holds.
    pub fn check(&self, holds: bool, cause: &str) -> Result {
        if holds { Ok(()) } else { self.fail(cause) }
    }

    /// Blames the token that was taken last.
    pub fn fail<T>(&self, cause: &str) -> Result<T> {
        Err(self.error(self.previous, cause))
    }

    /// Blames the end of the text, as the specifications ask for a fault that no one token has.
    pub fn whole_program_error(&self, cause: &str) -> Error {
        self.error(self.text.len(), cause)
    }

    fn error(&self, position: usize, cause: &str) -> Error {
        let before = &self.text[..position];
        let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
        let column = 1 + before.iter().rev().take_while(|&&byte| byte != b'\n').count();
        Error { position, message: format!("line {line}, column {column}: {cause}") }
    }
}
