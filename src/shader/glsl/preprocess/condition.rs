//! Evaluates the integer expressions of `#if` and `#line`.

use super::lexer::{Token, TokenKind};
use crate::shader::glsl::diagnostic::{Position, Result};
use crate::shader::glsl::limits;

/// How tightly a binary operator binds, here and in the language.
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

/// Takes one expression from the front of `tokens`, whose macros are already expanded.
pub fn evaluate(tokens: &mut &[Token], at: Position) -> Result<i64> {
    Evaluator { tokens, at }.binary(0, true, 0)
}

struct Evaluator<'a, 't, 'r> {
    tokens: &'r mut &'t [Token<'a>],
    at: Position,
}

impl Evaluator<'_, '_, '_> {
    /// An operand that `&&` or `||` skips is not live, and may divide by zero.
    fn binary(&mut self, weakest: u8, is_live: bool, depth: usize) -> Result<i64> {
        let mut left = self.unary(is_live, depth)?;
        while let Some(&Token { text: operator, at, .. }) = self.tokens.first()
            && let Some(strength) = precedence(operator).filter(|&strength| strength > weakest)
        {
            self.tokens.split_off_first();
            let is_skipped = operator == if left == 0 { "&&" } else { "||" };
            let right = self.binary(strength, is_live && !is_skipped, depth + 1)?;
            left = match operator {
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
                "/" | "%" if right == 0 && is_live => fail!(at, "the directive divides by zero"),
                "/" => left.checked_div(right).unwrap_or(0),
                "%" => left.checked_rem(right).unwrap_or(0),
                _ => fail!(at, "the preprocessor has no operator `{operator}`"),
            };
        }
        Ok(left)
    }

    fn unary(&mut self, is_live: bool, depth: usize) -> Result<i64> {
        ensure!(depth < limits::NESTING, self.at, "the expression nests more than {depth} deep");
        let Some(token) = self.tokens.split_off_first() else { fail!(self.at, "the directive lacks an operand") };
        Ok(match token.text {
            "+" => self.unary(is_live, depth + 1)?,
            "-" => self.unary(is_live, depth + 1)?.wrapping_neg(),
            "~" => !self.unary(is_live, depth + 1)?,
            "!" => (self.unary(is_live, depth + 1)? == 0).into(),
            "(" => {
                let value = self.binary(0, is_live, depth + 1)?;
                let is_closed = self.tokens.split_off_first().is_some_and(|token| token.text == ")");
                ensure!(is_closed, token.at, "`(` has no `)`");
                value
            }
            _ if token.kind == TokenKind::Word => 0,
            _ => match token.integer() {
                Some(value) => value,
                None => fail!(token.at, "expected an integer, found {}", token.describe()),
            },
        })
    }
}
