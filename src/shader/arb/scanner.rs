//! Splits program text into tokens, one ahead of the parser.

use super::{Error, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Word,
    Number,
    Symbol,
    End,
}

pub struct Scanner<'a> {
    text: &'a [u8],
    pub class: Class,
    /// The next token. It is empty for a byte that can begin none.
    pub token: &'a str,
    pub position: usize,
    /// Where the token before it began.
    previous: usize,
}

fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || b"_$".contains(byte)
}

fn number_length(text: &[u8]) -> usize {
    let digits_end = |start: usize| start + text[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = digits_end(0);
    if text[end..].starts_with(b".") && !text[end..].starts_with(b"..") {
        end = digits_end(end + 1);
    }
    match text[end..] {
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits_end(end + 2),
        _ => end,
    }
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a [u8], position: usize) -> Self {
        let mut scanner = Self { text, class: Class::End, token: "", position, previous: 0 };
        scanner.advance();
        scanner
    }

    /// Takes the next token.
    pub fn advance(&mut self) -> &'a str {
        let taken = self.token;
        let mut rest = self.text[self.position + taken.len()..].trim_ascii_start();
        while rest.starts_with(b"#") {
            let length = rest.iter().take_while(|byte| !b"\n\r".contains(byte)).count();
            rest = rest[length..].trim_ascii_start();
        }
        let (class, length) = match rest {
            [] => (Class::End, 0),
            [b'1'..=b'3', b'D', ..] => (Class::Word, 2),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Class::Number, number_length(rest)),
            [b'.', b'.', ..] => (Class::Symbol, 2),
            [first, ..] if is_in_word(first) => (Class::Word, rest.iter().take_while(|byte| is_in_word(byte)).count()),
            _ => (Class::Symbol, 1),
        };
        (self.previous, self.position) = (self.position, self.text.len() - rest.len());
        (self.class, self.token) = (class, str::from_utf8(&rest[..length]).unwrap_or_default());
        taken
    }

    pub fn accept(&mut self, token: &str) -> bool {
        self.token == token && !self.advance().is_empty()
    }

    pub fn expect(&mut self, token: &str) -> Result {
        if self.accept(token) { Ok(()) } else { self.expected(&format!("'{token}'")) }
    }

    pub fn word(&mut self, what: &str) -> Result<&'a str> {
        if self.class == Class::Word { Ok(self.advance()) } else { self.expected(what) }
    }

    /// Takes a dot and one of the names, if that is what comes next.
    pub fn member<T: Copy>(&mut self, names: &[(&str, T)]) -> Option<T> {
        let mut ahead = Self { ..*self };
        let name = ahead.accept(".").then(|| ahead.advance())?;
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
        match self.token.parse().ok().filter(|&integer| integer < limit) {
            Some(integer) => {
                self.advance();
                Ok(integer)
            }
            None => self.expected(&format!("an integer below {limit}")),
        }
    }

    /// `[n]`.
    pub fn index(&mut self, limit: usize) -> Result<u8> {
        self.expect("[")?;
        let index = self.integer_below(limit)?;
        self.expect("]").map(|()| index as u8)
    }

    pub fn optional_index(&mut self, limit: usize) -> Result<u8> {
        if self.token == "[" { self.index(limit) } else { Ok(0) }
    }

    /// Takes a sign if there is one, and returns whether it is a minus.
    pub fn sign(&mut self) -> bool {
        !self.accept("+") && self.accept("-")
    }

    pub fn float(&mut self) -> Result<f32> {
        let sign = if self.sign() { -1.0 } else { 1.0 };
        match self.token.parse::<f32>() {
            Ok(value) if self.class == Class::Number => {
                self.advance();
                Ok(sign * value)
            }
            _ => self.expected("a number"),
        }
    }

    pub fn expected<T>(&self, what: &str) -> Result<T> {
        let found = match (self.class, self.token) {
            (Class::End, _) => "the end of the text".into(),
            (_, token) if token.is_empty() || token.contains(char::is_control) => "a stray byte".into(),
            (_, token) => format!("'{token:.40}'"),
        };
        Err(self.error(self.position, &format!("expected {what}, not {found}")))
    }

    /// Blames the token that was taken last.
    pub fn check(&self, holds: bool, cause: &str) -> Result {
        if holds { Ok(()) } else { self.fail(cause) }
    }

    pub fn fail<T>(&self, cause: &str) -> Result<T> {
        Err(self.error(self.previous, cause))
    }

    pub fn whole_program_error(&self, cause: &str) -> Error {
        self.error(self.text.len(), cause)
    }

    fn error(&self, position: usize, cause: &str) -> Error {
        let lines = self.text[..position].split(|&byte| byte == b'\n');
        let (line, column) = lines.fold((0, 0), |(count, _), line| (count + 1, line.len() + 1));
        Error { position, message: format!("line {line}, column {column}: {cause}") }
    }
}
