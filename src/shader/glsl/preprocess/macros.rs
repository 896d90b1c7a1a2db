//! The macros of a shader, and their expansion, which follows the rules of C (section 3.3).
//!
//! A macro's name is replaced by its body, with each argument expanded and put in place of its parameter. The result
//! is pushed back in front of the input and read again, so it can call further macros, even with arguments that come
//! after it. A mark behind the pushed tokens tells when the macro may expand once more.

use super::definition::{BodyToken, Macro};
use super::lexer::{Token, TokenKind, first_token};
use crate::shader::glsl::diagnostic::{Position, Result};
use crate::shader::glsl::dialect::{Dialect, Extensions, Feature, Profile};
use crate::shader::glsl::limits;
use crate::shader::headroom;
use bumpalo::Bump;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// A generous estimate of the memory that a token and the nodes made from it take.
const MEMORY_PER_TOKEN: usize = 512;

/// Where the tokens that are being expanded stand.
#[derive(Clone, Copy)]
pub struct Site {
    /// In the expression of a directive, `defined` is an operator.
    is_directive: bool,
    /// How many arguments of macros surround the tokens.
    depth: usize,
}

impl Site {
    pub const TEXT: Self = Self { is_directive: false, depth: 0 };
    pub const DIRECTIVE: Self = Self { is_directive: true, depth: 0 };
}

pub struct Macros<'a> {
    defined: FxHashMap<&'a str, Rc<Macro<'a>>>,
    /// The predefined macros that `#undef` has removed.
    removed: FxHashSet<&'a str>,
    /// Holds the text of tokens that are not in the source.
    arena: &'a Bump,
    tokens_made: usize,
    /// It decides which macros are predefined.
    pub dialect: Dialect,
}

/// Definitions.
impl<'a> Macros<'a> {
    pub fn new(arena: &'a Bump, dialect: Dialect) -> Self {
        Self { defined: FxHashMap::default(), removed: FxHashSet::default(), arena, tokens_made: 0, dialect }
    }

    fn predefined_value(&self, name: &Token) -> Option<u32> {
        let dialect = self.dialect;
        let extensions = dialect.supported_extensions;
        let has_profiles = dialect.has(Feature::Profiles);
        match name.text {
            text if self.removed.contains(text) => None,
            "__LINE__" => Some(name.at.line),
            "__FILE__" => Some(name.at.source),
            "__VERSION__" => Some(dialect.version.number()),
            "GL_FRAGMENT_PRECISION_HIGH" if dialect.has(Feature::Precision) => Some(1),
            "GL_core_profile" if has_profiles => Some(1),
            "GL_compatibility_profile" if has_profiles && dialect.profile == Profile::Compatibility => Some(1),
            "GL_ES" if dialect.version.is_es() => Some(1),
            text if Extensions::from_name(text).is_some_and(|named| extensions.contains(named)) => Some(1),
            _ => None,
        }
    }

    pub fn is_defined(&self, name: &Token) -> bool {
        self.defined.contains_key(name.text) || self.predefined_value(name).is_some()
    }

    fn check_not_reserved(&self, name: &Token) -> Result {
        let is_predefined = self.predefined_value(name).is_some();
        let is_reserved = is_predefined || name.text.starts_with("GL_") || name.text == "defined";
        ensure!(!is_reserved, name.at, "the macro name `{}` is reserved", name.text);
        Ok(())
    }

    pub fn undefine(&mut self, name: &Token<'a>) -> Result {
        if matches!(name.text, "__LINE__" | "__FILE__" | "__VERSION__")
            && self.dialect.has(Feature::LenientPreprocessor)
        {
            self.removed.insert(name.text);
        }
        self.check_not_reserved(name)?;
        self.defined.remove(name.text);
        Ok(())
    }

    pub fn define(&mut self, name: &Token<'a>, rest: &[Token<'a>]) -> Result {
        self.check_not_reserved(name)?;
        let new = Rc::new(Macro::parse(name, rest)?);
        if let Some(old) = self.defined.insert(name.text, new.clone()) {
            ensure!(old.is_same_as(&new), name.at, "macro `{}` is already defined differently", name.text);
        }
        Ok(())
    }
}

/// Expansion.
impl<'a> Macros<'a> {
    /// Counts tokens against the limit.
    pub fn charge(&mut self, count: usize, at: Position) -> Result {
        self.tokens_made += count;
        let limit = limits::TOKENS;
        let fits = self.tokens_made <= limit && headroom::charge(MEMORY_PER_TOKEN * count);
        ensure!(fits, at, "the shader has more than {limit} tokens once macros are expanded");
        Ok(())
    }

    /// Appends `input` to `output` with its macros expanded.
    pub fn expand(&mut self, input: &[Token<'a>], output: &mut Vec<Token<'a>>, site: Site) -> Result {
        let mut reader = Reader { pending: Vec::new(), input };
        while let Some(token) = reader.next() {
            if token.kind != TokenKind::Word || token.is_unexpandable {
                output.push(token);
            } else if site.is_directive && token.text == "defined" {
                let name = reader.operand_of_defined(token.at)?;
                output.push(self.number_in_place_of(token, self.is_defined(&name).into()));
            } else if let Some(definition) = self.defined.get(token.text).cloned() {
                if definition.is_expanding.get() {
                    output.push(Token { is_unexpandable: true, ..token });
                } else if definition.arity.is_none() || reader.take("(") {
                    self.call(definition, &token, &mut reader, site)?;
                } else {
                    // Without arguments, the name of a macro that takes them is a plain word.
                    output.push(token);
                }
            } else if let Some(value) = self.predefined_value(&token) {
                output.push(self.number_in_place_of(token, value));
            } else {
                output.push(token);
            }
        }
        Ok(())
    }

    fn number_in_place_of(&self, token: Token<'a>, value: u32) -> Token<'a> {
        Token { kind: TokenKind::Number, text: self.arena.alloc_str(&value.to_string()), ..token }
    }

    /// Reads a macro's arguments, and pushes its expansion back to be read next.
    fn call(&mut self, definition: Rc<Macro<'a>>, name: &Token<'a>, reader: &mut Reader<'a, '_>, site: Site) -> Result {
        let limit = limits::NESTING;
        ensure!(site.depth < limit, name.at, "macro arguments nest more than {limit} deep");
        let Arguments { list: arguments, end } = match definition.arity {
            Some(arity) => reader.arguments(name, arity)?,
            None => Arguments { list: Vec::new(), end: name.at },
        };
        let tokens_read: usize = arguments.iter().map(|argument| argument.len() + 1).sum();
        self.charge(1 + tokens_read, name.at)?;
        // The body stands on the call's last line, as `__LINE__` in it shows.
        let name = if end.line == name.at.line { *name } else { Token { at: end, ..*name } };
        let expansion = self.substitute(&definition, &name, &arguments, site)?;
        reader.push_expansion(definition, expansion);
        Ok(())
    }

    /// The body of a macro, with its arguments in place and each `##` carried out.
    fn substitute(
        &mut self,
        definition: &Macro<'a>,
        name: &Token<'a>,
        arguments: &[Vec<Token<'a>>],
        site: Site,
    ) -> Result<Vec<Token<'a>>> {
        let argument_site = Site { depth: site.depth + 1, ..site };
        let mut expansion = Vec::new();
        // Where the left operand of a `##` would start. An empty argument leaves nothing there.
        let mut left_start = 0;
        for (index, &BodyToken { token, parameter }) in definition.body.iter().enumerate() {
            if definition.has_paste_at(index) {
                continue;
            }
            let follows_paste = index > 0 && definition.has_paste_at(index - 1);
            let is_pasted = follows_paste || definition.has_paste_at(index + 1);
            let argument = parameter.map(|parameter| &arguments[parameter]);
            self.charge(1 + argument.map_or(0, Vec::len), name.at)?;

            let start = expansion.len();
            match argument {
                // The operands of `##` are not expanded first.
                Some(argument) if is_pasted => expansion.extend(argument),
                Some(argument) => self.expand(argument, &mut expansion, argument_site)?,
                None => expansion.push(Token { at: name.at, extensions: name.extensions, ..token }),
            }
            self.charge(expansion.len() - start, name.at)?;

            if !follows_paste {
                left_start = start;
            } else if left_start < start && start < expansion.len() {
                let right = expansion.remove(start);
                expansion[start - 1] = self.paste(expansion[start - 1], right)?;
            }
        }
        Ok(expansion)
    }

    fn paste(&mut self, left: Token<'a>, right: Token<'a>) -> Result<Token<'a>> {
        ensure!(self.dialect.has(Feature::LenientPreprocessor), left.at, "GLSL ES has no `##`");
        // Each byte counts as a token, since pasting can double a token's length again and again.
        self.charge(left.text.len() + right.text.len(), left.at)?;
        let text = self.arena.alloc_str(&[left.text, right.text].concat());
        let (kind, length) = first_token(text);
        ensure!(length == text.len(), left.at, "pasting gives `{text}`, which is not one token");
        Ok(Token { kind, text, is_unexpandable: false, ..left })
    }
}

struct Arguments<'a> {
    list: Vec<Vec<Token<'a>>>,
    /// Where the closing parenthesis is.
    end: Position,
}

enum Pending<'a> {
    Token(Token<'a>),
    /// The mark behind the expansion of a macro.
    EndOf(Rc<Macro<'a>>),
}

/// Reads the expansions that are under way, then the input.
struct Reader<'a, 'input> {
    /// A stack, with what comes next on top.
    pending: Vec<Pending<'a>>,
    input: &'input [Token<'a>],
}

impl<'a> Reader<'a, '_> {
    fn next(&mut self) -> Option<Token<'a>> {
        loop {
            match self.pending.pop() {
                Some(Pending::Token(token)) => return Some(token),
                Some(Pending::EndOf(finished)) => finished.is_expanding.set(false),
                None => return self.input.split_off_first().copied(),
            }
        }
    }

    fn push_expansion(&mut self, definition: Rc<Macro<'a>>, expansion: Vec<Token<'a>>) {
        definition.is_expanding.set(true);
        self.pending.push(Pending::EndOf(definition));
        self.pending.extend(expansion.into_iter().rev().map(Pending::Token));
    }

    /// Reads the next token if it has this text.
    fn take(&mut self, text: &str) -> bool {
        let Some(token) = self.next() else { return false };
        if token.text == text {
            return true;
        }
        self.pending.push(Pending::Token(token));
        false
    }

    /// Reads `NAME` or `(NAME)`.
    fn operand_of_defined(&mut self, at: Position) -> Result<Token<'a>> {
        let has_parentheses = self.take("(");
        if let Some(name) = self.next()
            && name.kind == TokenKind::Word
            && (!has_parentheses || self.take(")"))
        {
            return Ok(name);
        }
        fail!(at, "`defined` needs the name of a macro")
    }

    /// Reads what follows the `(` of a macro's call.
    fn arguments(&mut self, name: &Token, arity: usize) -> Result<Arguments<'a>> {
        let mut arguments = Vec::new();
        let mut current = Vec::new();
        let mut open_parentheses = 0;
        let end = loop {
            let Some(token) = self.next() else { fail!(name.at, "the arguments of `{}` have no `)`", name.text) };
            match token.text {
                ")" if open_parentheses == 0 => break token.at,
                "," if open_parentheses == 0 => {
                    arguments.push(std::mem::take(&mut current));
                    continue;
                }
                "(" => open_parentheses += 1,
                ")" => open_parentheses -= 1,
                _ => {}
            }
            current.push(token);
        };
        // `F()` has one empty argument, unless `F` takes none.
        let has_none = arity == 0 && arguments.is_empty() && current.is_empty();
        if !has_none {
            arguments.push(current);
        }
        let count = arguments.len();
        ensure!(count == arity, name.at, "macro `{}` takes {arity} arguments, not {count}", name.text);
        Ok(Arguments { list: arguments, end })
    }
}
