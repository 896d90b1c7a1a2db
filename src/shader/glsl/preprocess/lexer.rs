//! Splits text into tokens, a line at a time, and drops comments (sections 3.4 and 3.5).

use crate::shader::glsl::diagnostic::{Position, Result};
use crate::shader::glsl::dialect::Extensions;

const VERTICAL_TAB: u8 = 0x0b;
const FORM_FEED: u8 = 0x0c;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A name or a keyword.
    Word,
    /// Anything that starts like a number. The parser finds out whether it is one.
    Number,
    /// An operator, a separator or a stray character.
    Punctuator,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub at: Position,
    pub follows_space: bool,
    /// Set on a macro's name inside its own expansion. As in C, that name never expands again.
    pub is_unexpandable: bool,
    /// Those that are enabled where the token stands.
    pub extensions: Extensions,
}

impl<'a> Token<'a> {
    /// The value of a decimal, octal or hexadecimal integer (section 4.1.3).
    pub fn integer(&self) -> Option<i64> {
        if self.kind != TokenKind::Number {
            return None;
        }
        let parsed = match self.text.as_bytes() {
            [b'0', b'x' | b'X', ..] => u64::from_str_radix(&self.text[2..], 16),
            [b'0', ..] => u64::from_str_radix(self.text, 8),
            _ => self.text.parse(),
        };
        Some(i64::try_from(parsed.ok()?).unwrap_or(i64::MAX))
    }

    /// The value of an integer with the suffix `u` (GLSL 1.30, section 4.1.3).
    pub fn unsigned_integer(&self) -> Option<i64> {
        Token { text: self.text.strip_suffix(['u', 'U'])?, ..*self }.integer()
    }

    /// The value of a floating-point literal, which has a point or an exponent (section 4.1.4).
    pub fn float(&self) -> Option<f32> {
        let digits = self.text.strip_suffix(['f', 'F']).unwrap_or(self.text);
        if self.kind != TokenKind::Number || !digits.contains(['.', 'e', 'E']) {
            return None;
        }
        digits.parse().ok()
    }

    /// Parts a number from the swizzles that it has run on through, as in `1.0.xxx`. A point belongs to the number only
    /// if nothing but decimal digits comes before it.
    pub fn split_swizzles(self) -> (Self, &'a str) {
        let mut points = self.text.match_indices('.').map(|(index, _)| index);
        let end = points.find(|&point| !self.text[..point].bytes().all(|byte| byte.is_ascii_digit()));
        let (text, swizzles) = self.text.split_at(end.unwrap_or(self.text.len()));
        (Self { text, ..self }, swizzles)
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

pub struct Lexer<'a> {
    text: &'a str,
    /// Where the next token is looked for, and where its line starts, in bytes.
    offset: usize,
    line_start: usize,
    /// The numbers of the source string and the line, which `#line` can set.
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

    /// The next token of the line, or `None` on passing the line's end.
    pub fn next_in_line(&mut self) -> Result<Option<Token<'a>>> {
        let start = self.offset;
        loop {
            let rest = &self.text[self.offset..];
            match rest.as_bytes() {
                [] => return Ok(None),
                [b'\n', ..] => {
                    self.skip_counting_lines(1);
                    return Ok(None);
                }
                [b' ' | b'\t' | VERTICAL_TAB | FORM_FEED, ..] => self.offset += 1,
                [b'/', b'/', ..] => self.offset += rest.find('\n').unwrap_or(rest.len()),
                [b'/', b'*', ..] => match rest["/*".len()..].find("*/") {
                    Some(inner_length) => self.skip_counting_lines(inner_length + "/**/".len()),
                    None => fail!(self.position(), "the comment has no end"),
                },
                _ => {
                    let (kind, length) = first_token(rest);
                    let token = self.token(kind, length, self.offset != start);
                    self.offset += length;
                    return Ok(Some(token));
                }
            }
        }
    }

    pub fn end_token(&self) -> Token<'a> {
        self.token(TokenKind::End, 0, true)
    }

    fn position(&self) -> Position {
        let column = self.offset - self.line_start + 1;
        Position { source: self.source, line: self.line, column: column as u32 }
    }

    fn token(&self, kind: TokenKind, length: usize, follows_space: bool) -> Token<'a> {
        Token {
            kind,
            text: &self.text[self.offset..][..length],
            at: self.position(),
            follows_space,
            is_unexpandable: false,
            extensions: Extensions::empty(),
        }
    }

    fn skip_counting_lines(&mut self, length: usize) {
        for offset in self.offset..self.offset + length {
            if self.text.as_bytes()[offset] == b'\n' {
                self.line = self.line.wrapping_add(1);
                self.line_start = offset + 1;
            }
        }
        self.offset += length;
    }
}

/// The kind and the length of the token that `text` starts with.
pub fn first_token(text: &str) -> (TokenKind, usize) {
    let bytes = text.as_bytes();
    match bytes {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (TokenKind::Number, number_length(bytes)),
        [first, ..] if is_word_byte(*first) => (TokenKind::Word, word_length(bytes)),
        _ => (TokenKind::Punctuator, punctuator_length(text)),
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn word_length(bytes: &[u8]) -> usize {
    bytes.iter().take_while(|&&byte| is_word_byte(byte)).count()
}

/// As in C, a number runs on through letters, digits and points, and through the sign of an exponent.
fn number_length(bytes: &[u8]) -> usize {
    let is_hexadecimal = matches!(bytes, [b'0', b'x' | b'X', ..]);
    let mut length = 1;
    while let Some(&byte) = bytes.get(length) {
        let follows_exponent = !is_hexadecimal && matches!(bytes[length - 1], b'e' | b'E');
        let continues = is_word_byte(byte) || byte == b'.' || (follows_exponent && matches!(byte, b'+' | b'-'));
        if !continues {
            break;
        }
        length += 1;
    }
    length
}

fn punctuator_length(text: &str) -> usize {
    match text.as_bytes() {
        [b'<', b'<', b'=', ..] | [b'>', b'>', b'=', ..] => 3,
        // `++`, `&&` and the like.
        [first, second, ..] if first == second && b"+-<>&|^#".contains(first) => 2,
        // `+=`, `<=` and the like.
        [first, b'=', ..] if b"+-*/%<>=!&|^".contains(first) => 2,
        _ => text.chars().next().map_or(0, char::len_utf8),
    }
}

/// How tightly a binary operator binds, in the language and in `#if` (section 5.1). The weakest has 1.
pub fn precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "||" => 1,
        "^^" => 2,
        "&&" => 3,
        "|" => 4,
        "^" => 5,
        "&" => 6,
        "==" | "!=" => 7,
        "<" | ">" | "<=" | ">=" => 8,
        "<<" | ">>" => 9,
        "+" | "-" => 10,
        "*" | "/" | "%" => 11,
        _ => return None,
    })
}
