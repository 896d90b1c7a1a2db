//! Evaluates the integer expressions of `#if` and `#line` (section 3.3), by precedence climbing.

use super::lexer::{Token, TokenKind, precedence};
use crate::shader::glsl::diagnostic::{Position, Result};
use crate::shader::glsl::dialect::{Dialect, Feature};
use crate::shader::glsl::limits;

/// Reads expressions from tokens whose macros are already expanded.
pub struct Evaluator<'a> {
    tokens: &'a [Token<'a>],
    /// Where the directive is.
    at: Position,
    dialect: Dialect,
}

/// What surrounds the operand that is being read.
#[derive(Clone, Copy, Default)]
struct Surroundings {
    /// Whether `&&` or `||` skips the operand, which may then divide by zero or be no macro.
    is_skipped: bool,
    depth: usize,
}

impl Surroundings {
    fn deeper(self) -> Self {
        Self { depth: self.depth + 1, ..self }
    }
}

impl<'a> Evaluator<'a> {
    pub fn new(tokens: &'a [Token<'a>], at: Position, dialect: Dialect) -> Self {
        Self { tokens, at, dialect }
    }

    pub fn next_token(&self) -> Option<&'a Token<'a>> {
        self.tokens.first()
    }

    pub fn expression(&mut self) -> Result<i64> {
        self.binary(0, Surroundings::default())
    }

    /// Reads operands joined by operators whose precedence is above `floor`.
    fn binary(&mut self, floor: u8, surroundings: Surroundings) -> Result<i64> {
        let mut left = self.unary(surroundings)?;
        while let Some(operator) = self.next_token()
            && let Some(level) = precedence(operator.text)
            && level > floor
        {
            self.tokens.split_off_first();
            let is_decided = (operator.text == "&&" && left == 0) || (operator.text == "||" && left != 0);
            let is_skipped = surroundings.is_skipped || is_decided;
            let right = self.binary(level, Surroundings { is_skipped, ..surroundings.deeper() })?;
            let divides_by_zero = matches!(operator.text, "/" | "%") && right == 0;
            ensure!(!divides_by_zero || surroundings.is_skipped, operator.at, "the directive divides by zero");
            left = apply(operator, left, right)?;
        }
        Ok(left)
    }

    fn unary(&mut self, surroundings: Surroundings) -> Result<i64> {
        let limit = limits::NESTING;
        ensure!(surroundings.depth < limit, self.at, "the expression nests more than {limit} deep");
        let Some(token) = self.tokens.split_off_first() else { fail!(self.at, "the directive lacks an operand") };
        let inner = surroundings.deeper();
        Ok(match token.text {
            "+" => self.unary(inner)?,
            "-" => self.unary(inner)?.wrapping_neg(),
            "~" => !self.unary(inner)?,
            "!" => (self.unary(inner)? == 0).into(),
            "(" => {
                let value = self.binary(0, inner)?;
                let closing = self.tokens.split_off_first();
                ensure!(closing.is_some_and(|closing| closing.text == ")"), token.at, "`(` has no `)`");
                value
            }
            // As in C, a name that is no macro counts as zero.
            _ if token.kind == TokenKind::Word => {
                let is_allowed = surroundings.is_skipped || self.dialect.has(Feature::LenientPreprocessor);
                ensure!(is_allowed, token.at, "`{}` is not a macro", token.text);
                0
            }
            _ if self.dialect.has(Feature::UnsignedLiterals)
                && let Some(value) = token.unsigned_integer() =>
            {
                value
            }
            _ => match token.integer() {
                Some(value) => value,
                None => fail!(token.at, "expected an integer, found {}", token.describe()),
            },
        })
    }
}

fn apply(operator: &Token, left: i64, right: i64) -> Result<i64> {
    Ok(match operator.text {
        "||" => (left != 0 || right != 0).into(),
        "&&" => (left != 0 && right != 0).into(),
        "|" => left | right,
        "^" => left ^ right,
        "&" => left & right,
        "==" => (left == right).into(),
        "!=" => (left != right).into(),
        "<" => (left < right).into(),
        ">" => (left > right).into(),
        "<=" => (left <= right).into(),
        ">=" => (left >= right).into(),
        "<<" => left.wrapping_shl(right as u32),
        ">>" => left.wrapping_shr(right as u32),
        "+" => left.wrapping_add(right),
        "-" => left.wrapping_sub(right),
        "*" => left.wrapping_mul(right),
        "/" => left.checked_div(right).unwrap_or(0),
        "%" => left.checked_rem(right).unwrap_or(0),
        other => fail!(operator.at, "the preprocessor has no operator `{other}`"),
    })
}
