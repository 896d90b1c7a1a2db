//! The grammar (chapter 9), by recursive descent. GLSL declares everything before its use, so each construct is
//! handed to the [`Checker`] as soon as it has been read.

mod blocks;
mod declarations;
mod expressions;
mod keywords;
mod layout;
mod qualifiers;
mod statements;
mod switch;

use super::check::Checker;
use super::diagnostic::Result;
use super::dialect::{Dialect, Feature};
use super::limits;
use super::preprocess::{GLOBAL_PRAGMA, Preprocessed, Token, TokenKind};
use super::tree::TranslationUnit;
use keywords::Role;

struct Parser<'a> {
    /// The last one is `End`.
    tokens: Vec<Token<'a>>,
    /// The index of the next token.
    next: usize,
    checker: Checker<'a>,
    /// How many calls of `nested` are under way.
    depth: usize,
    open_loops: usize,
    open_switches: usize,
    /// How many `,` operators have been read.
    sequence_count: usize,
}

pub fn parse(source: Preprocessed) -> Result<TranslationUnit> {
    let mut parser = Parser {
        tokens: source.tokens,
        next: 0,
        checker: Checker::new(source.dialect),
        depth: 0,
        open_loops: 0,
        open_switches: 0,
        sequence_count: 0,
    };
    while parser.peek().kind != TokenKind::End {
        if parser.take(";") || parser.take(GLOBAL_PRAGMA) {
            continue;
        }
        parser.declaration()?;
    }
    if source.is_all_invariant {
        parser.checker.make_outputs_invariant();
    }
    Ok(parser.checker.finish())
}

/// Tokens.
impl<'a> Parser<'a> {
    fn peek(&self) -> Token<'a> {
        self.peek_past(0)
    }

    /// Beyond the end there is `End` again.
    fn peek_past(&self, count: usize) -> Token<'a> {
        self.tokens[(self.next + count).min(self.tokens.len() - 1)]
    }

    fn is_at(&self, text: &str) -> bool {
        self.peek().text == text
    }

    fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.next += 1;
        token
    }

    /// Reads the next token if it has this text.
    fn take(&mut self, text: &str) -> bool {
        let is_next = self.is_at(text);
        if is_next {
            self.next += 1;
        }
        is_next
    }

    fn expect(&mut self, text: &str) -> Result {
        if self.take(text) { Ok(()) } else { self.unexpected(&format!("`{text}`")) }
    }

    fn unexpected<T>(&self, wanted: &str) -> Result<T> {
        let found = self.peek();
        let remark = if self.has_role(found, Role::Reserved) { ", which is a reserved word" } else { "" };
        fail!(found.at, "expected {wanted}, found {}{remark}", found.describe())
    }

    fn dialect_at(&self, token: Token) -> Dialect {
        Dialect { extensions: token.extensions, ..self.checker.dialect() }
    }

    /// Whether the shader has a feature at the next token.
    fn has(&self, feature: Feature) -> bool {
        self.dialect_at(self.peek()).has(feature)
    }

    fn has_role(&self, token: Token, role: Role) -> bool {
        keywords::role(token.text, self.dialect_at(token)) == Some(role)
    }

    fn is_identifier(&self, token: Token) -> bool {
        token.kind == TokenKind::Word && !keywords::is_keyword(token.text, self.dialect_at(token))
    }

    fn identifier(&mut self) -> Result<Token<'a>> {
        /// GLSL ES 3.00, section 3.9.
        const LONGEST_ES_NAME: usize = 1024;
        let token = self.peek();
        if !self.is_identifier(token) {
            return self.unexpected("a name");
        }
        let is_too_long = token.text.len() > LONGEST_ES_NAME && self.has(Feature::ShortNames);
        ensure!(!is_too_long, token.at, "the name has more than {LONGEST_ES_NAME} characters");
        Ok(self.advance())
    }
}

/// Constructs that hold others.
impl Parser<'_> {
    /// Reads a construct that may contain itself. Every cycle in the grammar passes through here.
    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let limit = limits::NESTING;
        ensure!(self.depth < limit, self.peek().at, "the shader nests more than {limit} deep");
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// Reads a construct in a scope of its own.
    fn scoped<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.checker.symbols.open_scope();
        let result = read(self);
        self.checker.symbols.close_scope();
        result
    }

    /// Reads the parentheses of a call or a prototype, and the items between them. `(void)` has none.
    fn parenthesized_list<T>(&mut self, mut read: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.expect("(")?;
        if self.is_at("void") && self.peek_past(1).text == ")" {
            self.advance();
        }
        let mut items = Vec::new();
        while !self.take(")") {
            if !items.is_empty() && !self.take(",") {
                return self.unexpected("`,` or `)`");
            }
            items.push(read(self)?);
        }
        Ok(items)
    }
}
