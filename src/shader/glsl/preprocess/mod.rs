//! The preprocessor: from text to the tokens that the parser reads.

mod condition;
mod lexer;
mod macros;

pub use condition::precedence;
pub use lexer::{Token, TokenKind, normalize};

use super::diagnostic::{Position, Result};
use super::dialect::{Extensions, Version};
use bumpalo::Bump;
use lexer::Lexer;
use macros::Macros;

/// The text of the token that marks a pragma which must be outside all functions.
pub const GLOBAL_PRAGMA: &str = "#pragma";

pub struct Preprocessed<'a> {
    /// The last one is `End`.
    pub tokens: Vec<Token<'a>>,
    pub version: Version,
    /// Whether `#pragma STDGL invariant(all)` appears.
    pub is_all_invariant: bool,
}

/// An open `#if`.
struct Conditional {
    at: Position,
    is_active: bool,
    /// Whether no later branch can be taken.
    is_settled: bool,
    has_else: bool,
}

struct Preprocessor<'a, 'w> {
    lexer: Lexer<'a>,
    macros: Macros<'a>,
    conditionals: Vec<Conditional>,
    extensions: Extensions,
    /// Text waits here until the macros change, so that a macro's arguments can span lines and `#if`s.
    unexpanded: Vec<Token<'a>>,
    result: Preprocessed<'a>,
    warnings: &'w mut String,
}

pub fn preprocess<'a>(text: &'a str, arena: &'a Bump, warnings: &mut String) -> Result<Preprocessed<'a>> {
    let preprocessor = Preprocessor {
        lexer: Lexer::new(text),
        macros: Macros::new(arena),
        conditionals: Vec::new(),
        extensions: Extensions::INITIAL,
        unexpanded: Vec::new(),
        result: Preprocessed { tokens: Vec::new(), version: Version::V110, is_all_invariant: false },
        warnings,
    };
    preprocessor.run()
}

impl<'a> Preprocessor<'a, '_> {
    fn run(mut self) -> Result<Preprocessed<'a>> {
        let (mut line, mut is_first) = (Vec::new(), true);
        while !self.lexer.is_done() {
            line.clear();
            while let Some(token) = self.lexer.next_in_line()? {
                self.macros.charge(1, token.at)?;
                line.push(Token { extensions: self.extensions, ..token });
            }
            match &line[..] {
                [] => continue,
                [Token { text: "#", .. }] => {}
                [Token { text: "#", .. }, name, rest @ ..] => self.directive(name, rest, is_first)?,
                text if self.is_active() => self.unexpanded.extend(text),
                _ => {}
            }
            is_first = false;
        }
        if let Some(open) = self.conditionals.last() {
            fail!(open.at, "`#if` has no `#endif`");
        }
        self.flush()?;
        self.result.tokens.push(self.lexer.token(TokenKind::End, 0, true));
        Ok(self.result)
    }

    fn is_active(&self) -> bool {
        self.conditionals.last().is_none_or(|open| open.is_active)
    }

    fn flush(&mut self) -> Result {
        self.macros.expand(&self.unexpanded, &mut self.result.tokens, false)?;
        self.unexpanded.clear();
        Ok(())
    }

    fn directive(&mut self, name: &Token<'a>, rest: &[Token<'a>], is_first: bool) -> Result {
        let at = name.at;
        match (name.text, rest) {
            ("if" | "ifdef" | "ifndef", _) => {
                let is_skipped = !self.is_active();
                let is_active = !is_skipped && self.test(name, rest)?;
                self.conditionals.push(Conditional {
                    at,
                    is_active,
                    is_settled: is_skipped || is_active,
                    has_else: false,
                });
            }
            ("elif" | "else" | "endif", _) => self.next_branch(name, rest)?,
            _ if !self.is_active() => {}
            ("define", [defined @ Token { kind: TokenKind::Word, .. }, body @ ..]) => {
                self.flush()?;
                self.macros.define(defined, body)?;
            }
            ("undef", [defined @ Token { kind: TokenKind::Word, .. }]) => {
                self.flush()?;
                self.macros.undefine(defined)?;
            }
            ("define" | "undef", _) => fail!(at, "`#{}` needs the name of one macro", name.text),
            ("version", _) => self.version(at, rest, is_first)?,
            ("extension", [extension, Token { text: ":", .. }, behavior]) => self.extension(extension, behavior)?,
            ("extension", _) => fail!(at, "expected `#extension name : behavior`"),
            ("line", _) => self.line(at, rest)?,
            ("pragma", [Token { text: "debug" | "optimize", .. }, ..]) => {
                self.unexpanded.push(Token { kind: TokenKind::Symbol, text: GLOBAL_PRAGMA, ..*name });
            }
            ("pragma", _) => {
                let words = rest.iter().map(|token| token.text);
                self.result.is_all_invariant |= words.eq(["STDGL", "invariant", "(", "all", ")"]);
            }
            ("error", _) => {
                let words = rest.iter().flat_map(|token| [if token.follows_space { " " } else { "" }, token.text]);
                fail!(at, "#error{}", words.collect::<String>())
            }
            _ => fail!(at, "{} is not a directive", name.describe()),
        }
        Ok(())
    }

    fn next_branch(&mut self, name: &Token<'a>, rest: &[Token<'a>]) -> Result {
        let Some(mut open) = self.conditionals.pop() else { fail!(name.at, "`#{}` has no `#if`", name.text) };
        let takes_nothing = name.text != "elif" && self.is_active();
        ensure!(rest.is_empty() || !takes_nothing, name.at, "`#{}` must end its line", name.text);
        if name.text != "endif" {
            ensure!(!open.has_else, name.at, "`#{}` follows `#else`", name.text);
            open.has_else = name.text == "else";
            open.is_active = !open.is_settled && (open.has_else || self.test(name, rest)?);
            open.is_settled |= open.is_active;
            self.conditionals.push(open);
        }
        Ok(())
    }

    fn test(&mut self, name: &Token<'a>, rest: &[Token<'a>]) -> Result<bool> {
        match (name.text, rest) {
            ("if" | "elif", _) => Ok(self.integers(name.at, rest, 1)?[0] != 0),
            (_, [tested @ Token { kind: TokenKind::Word, .. }]) => {
                Ok(self.macros.is_defined(tested) == (name.text == "ifdef"))
            }
            _ => fail!(name.at, "`#{}` needs the name of one macro", name.text),
        }
    }

    /// Evaluates a directive's operands: at least one expression, and at most `most`.
    fn integers(&mut self, at: Position, operands: &[Token<'a>], most: usize) -> Result<Vec<i64>> {
        let mut expanded = Vec::new();
        self.macros.expand(operands, &mut expanded, true)?;
        let (mut rest, mut values) = (&expanded[..], Vec::new());
        while values.is_empty() || !rest.is_empty() {
            ensure!(values.len() < most, rest[0].at, "expected an operator, found {}", rest[0].describe());
            values.push(condition::evaluate(&mut rest, at)?);
        }
        Ok(values)
    }

    fn version(&mut self, at: Position, operands: &[Token], is_first: bool) -> Result {
        ensure!(is_first, at, "`#version` must come before everything but comments");
        let Some(version) = operands.first().and_then(Token::integer).and_then(Version::from_number) else {
            fail!(at, "the supported versions of GLSL are 110 and 120")
        };
        ensure!(operands.len() == 1, operands[1].at, "this version of GLSL has no profiles");
        (self.macros.version, self.result.version) = (version, version);
        Ok(())
    }

    fn extension(&mut self, name: &Token, behavior: &Token) -> Result {
        let is_demand = match behavior.text {
            "require" | "enable" => true,
            "warn" | "disable" => false,
            _ => fail!(behavior.at, "expected require, enable, warn or disable, found {}", behavior.describe()),
        };
        let is_all = name.text == "all";
        ensure!(!(is_all && is_demand), behavior.at, "`all` extensions can only be set to warn or disable");
        match if is_all { Some(Extensions::all()) } else { Extensions::from_name(name.text) } {
            Some(named) => self.extensions.set(named, behavior.text != "disable"),
            None if behavior.text == "require" => fail!(name.at, "extension {} is not supported", name.describe()),
            None => {
                *self.warnings += &format!("{}: warning: extension {} is not supported\n", name.at, name.describe())
            }
        }
        Ok(())
    }

    fn line(&mut self, at: Position, operands: &[Token<'a>]) -> Result {
        let numbers = self.integers(at, operands, 2)?;
        // Before GLSL 3.30 the number is that of the directive's own line.
        self.lexer.line = (numbers[0] as u32).wrapping_add(1);
        self.lexer.source = numbers.get(1).map_or(self.lexer.source, |&source| source as u32);
        Ok(())
    }
}
