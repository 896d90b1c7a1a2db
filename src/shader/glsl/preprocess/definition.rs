//! A macro, as `#define` gives it.

use super::lexer::{Token, TokenKind};
use crate::shader::glsl::diagnostic::Result;
use rustc_hash::FxHashMap;
use std::cell::Cell;

pub struct Macro<'a> {
    /// How many arguments it takes, if it takes a list of them.
    pub arity: Option<usize>,
    pub body: Vec<BodyToken<'a>>,
    /// Set while its expansion is being read, so that it does not expand inside itself.
    pub is_expanding: Cell<bool>,
}

#[derive(Clone, Copy)]
pub struct BodyToken<'a> {
    pub token: Token<'a>,
    /// The index of the parameter that the token names.
    pub parameter: Option<usize>,
}

impl<'a> Macro<'a> {
    /// Reads what follows the name in a `#define`.
    pub fn parse(name: &Token, mut rest: &[Token<'a>]) -> Result<Self> {
        let mut parameters = FxHashMap::default();
        let mut arity = None;
        // After a space, a parenthesis belongs to the body.
        if rest.first().is_some_and(|token| token.text == "(" && !token.follows_space) {
            let Some(end) = rest.iter().position(|token| token.text == ")") else {
                fail!(name.at, "the parameters of `{}` have no `)`", name.text)
            };
            parameters = number_parameters(name, &rest[1..end])?;
            arity = Some(parameters.len());
            rest = &rest[end + 1..];
        }
        check_body(rest)?;
        let body = rest.iter().map(|&token| BodyToken { token, parameter: parameters.get(token.text).copied() });
        Ok(Self { arity, body: body.collect(), is_expanding: Cell::new(false) })
    }

    /// A macro may be defined again only as it was, with spaces between the same tokens.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let spelling = |part: &BodyToken<'a>| (part.token.text, part.parameter);
        let spacing = |part: &BodyToken| part.token.follows_space;
        self.arity == other.arity
            && self.body.iter().map(spelling).eq(other.body.iter().map(spelling))
            && self.body.iter().skip(1).map(spacing).eq(other.body.iter().skip(1).map(spacing))
    }

    /// Whether the body has `##` at this index.
    pub fn has_paste_at(&self, index: usize) -> bool {
        self.body.get(index).is_some_and(|part| part.token.text == "##")
    }
}

/// Gives each name in a list of parameters its index.
fn number_parameters<'a>(macro_name: &Token, list: &[Token<'a>]) -> Result<FxHashMap<&'a str, usize>> {
    let mut indices = FxHashMap::default();
    if list.is_empty() {
        return Ok(indices);
    }
    for (index, parameter) in list.split(|token| token.text == ",").enumerate() {
        let [Token { kind: TokenKind::Word, text, at, .. }] = *parameter else {
            fail!(macro_name.at, "each parameter of `{}` must be one name", macro_name.text)
        };
        let earlier = indices.insert(text, index);
        ensure!(earlier.is_none(), at, "parameter `{text}` is repeated");
    }
    Ok(indices)
}

fn check_body(body: &[Token]) -> Result {
    for end in [body.first(), body.last()].into_iter().flatten() {
        ensure!(end.text != "##", end.at, "`##` needs a token on each side");
    }
    for token in body {
        ensure!(token.text != "#", token.at, "GLSL has no strings, so a macro cannot use `#`");
    }
    Ok(())
}
