//! Defines and expands macros.

use super::lexer::{Token, TokenKind, measure};
use crate::shader::glsl::diagnostic::{Position, Result};
use crate::shader::glsl::dialect::{Extensions, Version};
use crate::shader::glsl::limits;
use bumpalo::Bump;
use rustc_hash::FxHashMap;
use std::cell::Cell;
use std::rc::Rc;

struct Macro<'a> {
    /// How many arguments it takes, if it takes a list of them.
    arity: Option<usize>,
    /// Each token, and which parameter it names.
    body: Vec<(Token<'a>, Option<usize>)>,
    is_expanding: Cell<bool>,
}

/// What is still to be read, last first.
enum Pending<'a> {
    Token(Token<'a>),
    EndOf(Rc<Macro<'a>>),
}

pub struct Macros<'a> {
    defined: FxHashMap<&'a str, Rc<Macro<'a>>>,
    /// Holds the text of tokens that are not in the source.
    arena: &'a Bump,
    tokens_made: usize,
    pub version: Version,
}

impl<'a> Macros<'a> {
    pub fn new(arena: &'a Bump) -> Self {
        Self { defined: FxHashMap::default(), arena, tokens_made: 0, version: Version::V110 }
    }

    fn predefined(&self, name: &Token) -> Option<u32> {
        match name.text {
            "__LINE__" => Some(name.at.line),
            "__FILE__" => Some(name.at.source),
            "__VERSION__" => Some(self.version as u32),
            text => Extensions::from_name(text).map(|_| 1),
        }
    }

    pub fn is_defined(&self, name: &Token) -> bool {
        self.defined.contains_key(name.text) || self.predefined(name).is_some()
    }

    fn check_name(&self, name: &Token) -> Result {
        let is_reserved = name.text.starts_with("GL_") || name.text == "defined" || self.predefined(name).is_some();
        ensure!(!is_reserved, name.at, "the macro name `{}` is reserved", name.text);
        Ok(())
    }

    pub fn undefine(&mut self, name: &Token) -> Result {
        self.check_name(name)?;
        self.defined.remove(name.text);
        Ok(())
    }

    pub fn define(&mut self, name: &Token<'a>, mut rest: &[Token<'a>]) -> Result {
        self.check_name(name)?;
        let mut parameters = FxHashMap::default();
        let has_list = rest.first().is_some_and(|token| token.text == "(" && !token.follows_space);
        if has_list {
            let Some(end) = rest.iter().position(|token| token.text == ")") else {
                fail!(name.at, "the parameters of `{}` have no `)`", name.text)
            };
            for parameter in rest[1..end].split(|token| token.text == ",").filter(|_| end > 1) {
                let [Token { kind: TokenKind::Word, text, at, .. }] = *parameter else {
                    fail!(name.at, "each parameter of `{}` must be one name", name.text)
                };
                ensure!(parameters.insert(text, parameters.len()).is_none(), at, "parameter `{text}` is repeated");
            }
            rest = &rest[end + 1..];
        }
        if let Some(paste) = [rest.first(), rest.last()].into_iter().flatten().find(|token| token.text == "##") {
            fail!(paste.at, "`##` needs a token on each side");
        }
        if let Some(hash) = rest.iter().find(|token| token.text == "#") {
            fail!(hash.at, "GLSL has no strings, so a macro cannot use `#`");
        }
        let body = rest.iter().map(|token| (*token, parameters.get(token.text).copied())).collect();
        let new = Rc::new(Macro { arity: has_list.then_some(parameters.len()), body, is_expanding: false.into() });
        if let Some(old) = self.defined.insert(name.text, new.clone()) {
            let is_same = old.arity == new.arity && old.spelling().eq(new.spelling());
            ensure!(is_same, name.at, "macro `{}` is already defined differently", name.text);
        }
        Ok(())
    }

    /// Counts tokens against the limit.
    pub fn charge(&mut self, count: usize, at: Position) -> Result {
        self.tokens_made += count;
        let limit = limits::TOKENS;
        let fits = self.tokens_made <= limit && crate::shader::headroom::charge(512 * count);
        ensure!(fits, at, "the shader has more than {limit} tokens once macros are expanded");
        Ok(())
    }

    /// Appends `input` to `output` with its macros expanded. In a condition, `defined` is an operator.
    pub fn expand(&mut self, input: &[Token<'a>], output: &mut Vec<Token<'a>>, is_condition: bool) -> Result {
        self.expand_nested(input, output, is_condition, 0)
    }

    fn expand_nested(
        &mut self,
        input: &[Token<'a>],
        output: &mut Vec<Token<'a>>,
        is_condition: bool,
        depth: usize,
    ) -> Result {
        let mut reader = Reader { pending: Vec::new(), input };
        while let Some(mut token) = reader.next() {
            if token.kind != TokenKind::Word || token.is_inert {
                output.push(token);
            } else if is_condition && token.text == "defined" {
                let name = reader.operand_of_defined(token.at)?;
                output.push(self.number(token, self.is_defined(&name).into()));
            } else if let Some(found) = self.defined.get(token.text).cloned() {
                token.is_inert = found.is_expanding.get();
                if token.is_inert || (found.arity.is_some() && !reader.take("(")) {
                    output.push(token);
                    continue;
                }
                ensure!(depth < limits::NESTING, token.at, "macro arguments nest more than {depth} deep");
                let arguments = found.arity.map_or(Ok(Vec::new()), |arity| reader.arguments(&token, arity))?;
                let body = self.substitute(&found, &token, &arguments, is_condition, depth)?;
                found.is_expanding.set(true);
                reader.pending.push(Pending::EndOf(found));
                reader.pending.extend(body.into_iter().rev().map(Pending::Token));
            } else {
                output.push(self.predefined(&token).map_or(token, |value| self.number(token, value)));
            }
        }
        Ok(())
    }

    fn number(&self, place: Token<'a>, value: u32) -> Token<'a> {
        Token { kind: TokenKind::Number, text: self.arena.alloc_str(&value.to_string()), ..place }
    }

    fn substitute(
        &mut self,
        definition: &Macro<'a>,
        call: &Token<'a>,
        arguments: &[Vec<Token<'a>>],
        is_condition: bool,
        depth: usize,
    ) -> Result<Vec<Token<'a>>> {
        self.charge(1 + arguments.iter().map(|argument| argument.len() + 1).sum::<usize>(), call.at)?;
        let is_paste = |index: usize| definition.body.get(index).is_some_and(|(token, _)| token.text == "##");
        let mut body = Vec::new();
        // Where the left operand of a `##` would start. An empty argument leaves nothing there.
        let mut left = 0;
        for (index, &(token, parameter)) in definition.body.iter().enumerate().filter(|&(index, _)| !is_paste(index)) {
            let (start, follows_paste) = (body.len(), is_paste(index.wrapping_sub(1)));
            let tokens = parameter.map_or(&[][..], |parameter| &arguments[parameter]);
            self.charge(tokens.len() + 1, call.at)?;
            match parameter {
                Some(_) if follows_paste || is_paste(index + 1) => body.extend(tokens),
                Some(_) => self.expand_nested(tokens, &mut body, is_condition, depth + 1)?,
                None => body.push(Token { at: call.at, extensions: call.extensions, ..token }),
            }
            self.charge(body.len() - start, call.at)?;
            if !follows_paste {
                left = start;
            } else if left < start && start < body.len() {
                let right = body.remove(start);
                body[start - 1] = self.paste(body[start - 1], right)?;
            }
        }
        Ok(body)
    }

    fn paste(&mut self, left: Token<'a>, right: Token<'a>) -> Result<Token<'a>> {
        self.charge(left.text.len() + right.text.len(), left.at)?;
        let text = self.arena.alloc_str(&[left.text, right.text].concat());
        let (kind, length) = measure(text);
        ensure!(length == text.len(), left.at, "pasting gives `{text}`, which is not one token");
        Ok(Token { kind, text, is_inert: false, ..left })
    }
}

impl<'a> Macro<'a> {
    fn spelling(&self) -> impl Iterator<Item = (&'a str, Option<usize>)> {
        self.body.iter().map(|(token, parameter)| (token.text, *parameter))
    }
}

/// Reads the expansions that are under way, then the input.
struct Reader<'a, 'i> {
    pending: Vec<Pending<'a>>,
    input: &'i [Token<'a>],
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

    fn take(&mut self, text: &str) -> bool {
        let Some(token) = self.next() else { return false };
        if token.text != text {
            self.pending.push(Pending::Token(token));
        }
        token.text == text
    }

    fn operand_of_defined(&mut self, at: Position) -> Result<Token<'a>> {
        let has_parentheses = self.take("(");
        match self.next() {
            Some(name) if name.kind == TokenKind::Word && (!has_parentheses || self.take(")")) => Ok(name),
            _ => fail!(at, "`defined` needs the name of a macro"),
        }
    }

    fn arguments(&mut self, name: &Token, arity: usize) -> Result<Vec<Vec<Token<'a>>>> {
        let (mut arguments, mut current, mut depth) = (Vec::new(), Vec::new(), 0);
        loop {
            let Some(token) = self.next() else { fail!(name.at, "the arguments of `{}` have no `)`", name.text) };
            match token.text {
                ")" if depth == 0 => break,
                "," if depth == 0 => arguments.push(std::mem::take(&mut current)),
                text => {
                    depth += i32::from(text == "(") - i32::from(text == ")");
                    current.push(token);
                }
            }
        }
        if arity > 0 || !current.is_empty() || !arguments.is_empty() {
            arguments.push(current);
        }
        let count = arguments.len();
        ensure!(count == arity, name.at, "macro `{}` takes {arity} arguments, not {count}", name.text);
        Ok(arguments)
    }
}
