//! The grammar, by recursive descent. GLSL declares everything before its use, so each construct is checked as
//! soon as it has been read.

mod declarations;
mod expressions;
mod keywords;
mod statements;

use super::check::Checker;
use super::diagnostic::Result;
use super::dialect::{Dialect, Extensions, ShaderStage, Version};
use super::limits;
use super::preprocess::{GLOBAL_PRAGMA, Preprocessed, Token, TokenKind};
use super::tree::*;
use super::types::Type;

struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
    check: Checker<'a>,
    depth: usize,
    open_loops: usize,
    /// Whether the function being read has had a `return`.
    has_return: bool,
    /// How many `,` operators have been read.
    sequences: usize,
}

pub fn parse(kind: ShaderStage, source: Preprocessed) -> Result<Unit> {
    let check = Checker::new(Dialect { kind, version: source.version, extensions: Extensions::INITIAL });
    let mut parser =
        Parser { tokens: source.tokens, next: 0, check, depth: 0, open_loops: 0, has_return: false, sequences: 0 };
    while parser.peek().kind != TokenKind::End {
        if !parser.take(";") && !parser.take(GLOBAL_PRAGMA) {
            parser.declaration()?;
        }
    }
    Ok(parser.check.finish(source.is_all_invariant))
}

impl<'a> Parser<'a> {
    fn peek_past(&self, count: usize) -> Token<'a> {
        self.tokens[(self.next + count).min(self.tokens.len() - 1)]
    }

    fn peek(&self) -> Token<'a> {
        self.peek_past(0)
    }

    fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.next += 1;
        token
    }

    fn take(&mut self, text: &str) -> bool {
        let is_next = self.peek().text == text;
        self.next += usize::from(is_next);
        is_next
    }

    fn unexpected<T>(&self, wanted: &str) -> Result<T> {
        let found = self.peek();
        let is_reserved = keywords::is_reserved(found.text, self.version());
        let remark = if is_reserved { ", which is a reserved word" } else { "" };
        fail!(found.at, "expected {wanted}, found {}{remark}", found.describe())
    }

    fn expect(&mut self, text: &str) -> Result {
        if self.take(text) { Ok(()) } else { self.unexpected(&format!("`{text}`")) }
    }

    fn version(&self) -> Version {
        self.check.dialect.version
    }

    fn is_identifier(&self, token: Token) -> bool {
        token.kind == TokenKind::Word && !keywords::is_keyword(token.text, self.version())
    }

    fn identifier(&mut self) -> Result<Token<'a>> {
        if self.is_identifier(self.peek()) { Ok(self.advance()) } else { self.unexpected("a name") }
    }

    /// Reads a construct that may contain itself. Every cycle in the grammar passes through here.
    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        ensure!(self.depth < limits::NESTING, self.peek().at, "the shader nests more than {} deep", limits::NESTING);
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    fn scoped<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.check.scopes.open();
        let result = read(self);
        self.check.scopes.close();
        result
    }

    /// Reads what is between the parentheses of a call or a prototype, and the closing one.
    fn list<T>(&mut self, mut read: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        if self.peek().text == "void" && self.peek_past(1).text == ")" {
            self.advance();
        }
        while !self.take(")") {
            if !items.is_empty() && !self.take(",") {
                return self.unexpected("`,` or `)`");
            }
            items.push(read(self)?);
        }
        Ok(items)
    }
}
