//! The preprocessor (section 3.3): from text to the tokens that the parser reads.

mod condition;
mod definition;
mod lexer;
mod macros;

pub use lexer::{Token, TokenKind, precedence};

use super::diagnostic::{Position, Result};
use super::dialect::{Dialect, Extensions, Feature, Profile, Support, Version};
use crate::shader::stage_kind::ShaderStage;
use bumpalo::Bump;
use condition::Evaluator;
use lexer::Lexer;
use macros::{Macros, Site};

/// The text of the token that stands for a pragma which must be outside all functions. The parser takes it nowhere
/// else.
pub const GLOBAL_PRAGMA: &str = "#pragma";

pub struct Preprocessed<'a> {
    /// The last one is `End`.
    pub tokens: Vec<Token<'a>>,
    /// As it is before any `#extension`.
    pub dialect: Dialect,
    /// Whether `#pragma STDGL invariant(all)` appears.
    pub is_all_invariant: bool,
}

/// An `#if` whose `#endif` is still to come.
struct OpenIf {
    at: Position,
    /// Whether the present branch is compiled.
    is_active: bool,
    /// Whether no later branch can be taken.
    is_settled: bool,
    has_else: bool,
}

struct Preprocessor<'a, 'log> {
    lexer: Lexer<'a>,
    macros: Macros<'a>,
    open_ifs: Vec<OpenIf>,
    support: Support,
    /// Those that are enabled.
    extensions: Extensions,
    /// Whether no earlier line had a token.
    is_first_line: bool,
    /// Whether an earlier line had a token for the parser.
    has_text: bool,
    /// Text waits here until the macros change, so that a macro's arguments can span lines and `#if`s.
    unexpanded: Vec<Token<'a>>,
    output: Preprocessed<'a>,
    warnings: &'log mut String,
}

/// `arena` holds the text of the tokens that macros make.
pub fn preprocess<'a>(
    text: &'a str,
    stage: ShaderStage,
    support: Support,
    arena: &'a Bump,
    warnings: &mut String,
) -> Result<Preprocessed<'a>> {
    let dialect = support.dialect(stage, support.default_version());
    let preprocessor = Preprocessor {
        lexer: Lexer::new(text),
        macros: Macros::new(arena, dialect),
        open_ifs: Vec::new(),
        support,
        extensions: dialect.extensions,
        is_first_line: true,
        has_text: false,
        unexpanded: Vec::new(),
        output: Preprocessed { tokens: Vec::new(), dialect, is_all_invariant: false },
        warnings,
    };
    preprocessor.run()
}

/// Lines.
impl<'a> Preprocessor<'a, '_> {
    fn run(mut self) -> Result<Preprocessed<'a>> {
        let mut line = Vec::new();
        while !self.lexer.is_done() {
            self.read_line(&mut line)?;
            match &line[..] {
                [] => continue,
                [Token { text: "#", .. }] => {}
                [Token { text: "#", .. }, name, operands @ ..] => self.directive(name, operands)?,
                text if self.is_active() => {
                    self.unexpanded.extend(text);
                    self.has_text = true;
                }
                _ => {}
            }
            self.is_first_line = false;
        }
        if let Some(open) = self.open_ifs.last() {
            fail!(open.at, "`#if` has no `#endif`");
        }
        self.expand_waiting_text()?;
        self.output.tokens.push(self.lexer.end_token());
        Ok(self.output)
    }

    fn read_line(&mut self, line: &mut Vec<Token<'a>>) -> Result {
        line.clear();
        while let Some(token) = self.lexer.next_in_line()? {
            self.macros.charge(1, token.at)?;
            line.push(Token { extensions: self.extensions, ..token });
        }
        Ok(())
    }

    fn expand_waiting_text(&mut self) -> Result {
        self.macros.expand(&self.unexpanded, &mut self.output.tokens, Site::TEXT)?;
        self.unexpanded.clear();
        Ok(())
    }

    fn directive(&mut self, name: &Token<'a>, operands: &[Token<'a>]) -> Result {
        match name.text {
            "if" | "ifdef" | "ifndef" => self.open_if(name, operands),
            "elif" | "else" | "endif" => self.end_branch(name, operands),
            // In a skipped branch, only the nesting of conditionals matters.
            _ if !self.is_active() => Ok(()),
            "define" => self.define(name.at, operands),
            "undef" => self.undefine(name.at, operands),
            "version" => self.version(name.at, operands),
            "extension" => self.extension(name.at, operands),
            "line" => self.line(name.at, operands),
            "pragma" => self.pragma(name, operands),
            "error" => fail!(name.at, "#error{}", spell(operands)),
            _ => fail!(name.at, "{} is not a directive", name.describe()),
        }
    }
}

/// Conditionals.
impl<'a> Preprocessor<'a, '_> {
    fn is_active(&self) -> bool {
        self.open_ifs.last().is_none_or(|open| open.is_active)
    }

    fn open_if(&mut self, name: &Token<'a>, operands: &[Token<'a>]) -> Result {
        let is_skipped = !self.is_active();
        let is_active = !is_skipped && self.condition_holds(name, operands)?;
        self.open_ifs.push(OpenIf { at: name.at, is_active, is_settled: is_skipped || is_active, has_else: false });
        Ok(())
    }

    /// `#elif`, `#else` and `#endif`.
    fn end_branch(&mut self, name: &Token<'a>, operands: &[Token<'a>]) -> Result {
        let Some(mut open) = self.open_ifs.pop() else { fail!(name.at, "`#{}` has no `#if`", name.text) };
        if name.text != "elif" && self.is_active() {
            ensure!(operands.is_empty(), name.at, "`#{}` must end its line", name.text);
        }
        if name.text == "endif" {
            return Ok(());
        }
        ensure!(!open.has_else, name.at, "`#{}` follows `#else`", name.text);
        open.has_else = name.text == "else";
        open.is_active = !open.is_settled && (open.has_else || self.condition_holds(name, operands)?);
        open.is_settled |= open.is_active;
        self.open_ifs.push(open);
        Ok(())
    }

    fn condition_holds(&mut self, name: &Token<'a>, operands: &[Token<'a>]) -> Result<bool> {
        if matches!(name.text, "if" | "elif") {
            let values = self.integers(name.at, operands, 1)?;
            return Ok(values[0] != 0);
        }
        let [tested @ Token { kind: TokenKind::Word, .. }] = operands else {
            fail!(name.at, "`#{}` needs the name of one macro", name.text)
        };
        let is_defined = self.macros.is_defined(tested);
        Ok(if name.text == "ifdef" { is_defined } else { !is_defined })
    }

    /// Evaluates a directive's operands: at least one expression, and at most `most`.
    fn integers(&mut self, at: Position, operands: &[Token<'a>], most: usize) -> Result<Vec<i64>> {
        let mut expanded = Vec::new();
        self.macros.expand(operands, &mut expanded, Site::DIRECTIVE)?;
        let mut evaluator = Evaluator::new(&expanded, at, self.output.dialect);
        let mut values = vec![evaluator.expression()?];
        while let Some(next) = evaluator.next_token() {
            ensure!(values.len() < most, next.at, "expected an operator, found {}", next.describe());
            values.push(evaluator.expression()?);
        }
        Ok(values)
    }
}

/// The other directives.
impl<'a> Preprocessor<'a, '_> {
    fn define(&mut self, at: Position, operands: &[Token<'a>]) -> Result {
        let [name @ Token { kind: TokenKind::Word, .. }, rest @ ..] = operands else {
            fail!(at, "`#define` needs the name of one macro")
        };
        self.expand_waiting_text()?;
        self.macros.define(name, rest)
    }

    fn undefine(&mut self, at: Position, operands: &[Token<'a>]) -> Result {
        let [name @ Token { kind: TokenKind::Word, .. }] = operands else {
            fail!(at, "`#undef` needs the name of one macro")
        };
        self.expand_waiting_text()?;
        self.macros.undefine(name)
    }

    fn version(&mut self, at: Position, operands: &[Token]) -> Result {
        ensure!(self.is_first_line, at, "`#version` must come before everything but comments");
        let number = operands.first().and_then(Token::integer);
        let version = number.and_then(Version::from_number);
        let Some(version) = self.support.versions().find(|&supported| Some(supported) == version) else {
            fail!(at, "the supported versions of GLSL are {}", list_versions(self.support))
        };
        let mut dialect = self.support.dialect(self.output.dialect.stage, version);
        if version == Version::Es300 {
            ensure!(operands.get(1).is_some_and(|name| name.text == "es"), at, "expected `#version {version}`");
        } else if let Some(name) = operands.get(1) {
            ensure!(dialect.has(Feature::Profiles), name.at, "this version of GLSL has no profiles");
            dialect.profile = self.profile(name)?;
        }
        if let Some(extra) = operands.get(2) {
            fail!(extra.at, "`#version` must end after the profile");
        }
        self.extensions = dialect.extensions;
        self.macros.dialect = dialect;
        self.output.dialect = dialect;
        Ok(())
    }

    fn profile(&self, name: &Token) -> Result<Profile> {
        match name.text {
            "core" => Ok(Profile::Core),
            "compatibility" if self.support.profile == Profile::Compatibility => Ok(Profile::Compatibility),
            "compatibility" => fail!(name.at, "a core context does not support the compatibility profile"),
            _ => fail!(name.at, "expected core or compatibility, found {}", name.describe()),
        }
    }

    fn extension(&mut self, at: Position, operands: &[Token]) -> Result {
        let [name, Token { text: ":", .. }, behavior] = operands else {
            fail!(at, "expected `#extension name : behavior`")
        };
        let dialect = self.output.dialect;
        let is_in_place = !self.has_text || dialect.has(Feature::LenientPreprocessor);
        ensure!(is_in_place, at, "`#extension` must come before everything but comments and directives");
        let supported = dialect.supported_extensions;
        let is_all = name.text == "all";
        match behavior.text {
            "require" | "enable" => {
                ensure!(!is_all, behavior.at, "`all` extensions can only be set to warn or disable")
            }
            "warn" | "disable" => {}
            _ => fail!(behavior.at, "expected require, enable, warn or disable, found {}", behavior.describe()),
        }
        let named = if is_all { Some(supported) } else { Extensions::from_name(name.text) };
        if let Some(named) = named
            && supported.contains(named)
        {
            self.extensions.set(named, behavior.text != "disable");
            return Ok(());
        }
        let complaint = format!("extension {} is not supported", name.describe());
        ensure!(behavior.text != "require", name.at, "{complaint}");
        self.warnings.push_str(&format!("{}: warning: {complaint}\n", name.at));
        Ok(())
    }

    fn line(&mut self, at: Position, operands: &[Token<'a>]) -> Result {
        let numbers = self.integers(at, operands, 2)?;
        let number = numbers[0] as u32;
        let names_next_line = self.output.dialect.has(Feature::LineNamesNextLine);
        self.lexer.line = if names_next_line { number } else { number.wrapping_add(1) };
        if let Some(&source) = numbers.get(1) {
            self.lexer.source = source as u32;
        }
        Ok(())
    }

    /// Unknown pragmas are ignored.
    fn pragma(&mut self, name: &Token<'a>, operands: &[Token]) -> Result {
        if let [Token { text: "debug" | "optimize", .. }, ..] = operands {
            self.unexpanded.push(Token { kind: TokenKind::Punctuator, text: GLOBAL_PRAGMA, ..*name });
        } else if operands.iter().map(|token| token.text).eq(["STDGL", "invariant", "(", "all", ")"]) {
            let is_error = self.output.dialect.has(Feature::InvariantPragmaIsError);
            ensure!(!is_error, name.at, "a fragment shader cannot make its outputs invariant with a pragma");
            self.output.is_all_invariant = true;
        }
        Ok(())
    }
}

/// As in "110, 120 and 130".
fn list_versions(support: Support) -> String {
    let numbers: Vec<_> = support.versions().map(|version| version.to_string()).collect();
    match &numbers[..] {
        [earlier @ .., last] if !earlier.is_empty() => format!("{} and {last}", earlier.join(", ")),
        _ => numbers.concat(),
    }
}

/// The text of some tokens, with one space wherever they had any.
fn spell(tokens: &[Token]) -> String {
    let mut text = String::new();
    for token in tokens {
        if token.follows_space {
            text.push(' ');
        }
        text.push_str(token.text);
    }
    text
}
