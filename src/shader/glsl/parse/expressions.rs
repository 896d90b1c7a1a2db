//! Expressions, from the operators that bind least to those that bind most (section 5.1).

use super::Parser;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::preprocess::{Token, TokenKind, precedence};
use crate::shader::glsl::tree::ExpressionId;

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Result<ExpressionId> {
        let mut value = self.assignment()?;
        while self.is_at(",") {
            let comma = self.advance();
            let next = self.assignment()?;
            self.sequence_count += 1;
            value = self.checker.at(comma).sequence(value, next)?;
        }
        Ok(value)
    }

    /// Reads any expression but a sequence.
    pub(super) fn assignment(&mut self) -> Result<ExpressionId> {
        self.nested(Self::conditional_or_assignment)
    }

    fn conditional_or_assignment(&mut self) -> Result<ExpressionId> {
        let left = self.binary(0)?;
        let operator = self.peek();
        if self.take("?") {
            let if_true = self.expression()?;
            self.expect(":")?;
            let if_false = self.assignment()?;
            return self.checker.at(operator).conditional(left, if_true, if_false);
        }
        // `binary` has taken the comparisons, so this is `=`, `+=` or one of its kin.
        if operator.text.ends_with('=') {
            self.advance();
            let value = self.assignment()?;
            return self.checker.at(operator).assign(operator.text, left, value);
        }
        Ok(left)
    }

    /// Reads operands joined by operators whose precedence is above `floor`.
    fn binary(&mut self, floor: u8) -> Result<ExpressionId> {
        let mut left = self.unary()?;
        while let Some(level) = precedence(self.peek().text)
            && level > floor
        {
            let operator = self.advance();
            let right = self.binary(level)?;
            left = self.checker.at(operator).binary(operator.text, left, right)?;
        }
        Ok(left)
    }

    fn unary(&mut self) -> Result<ExpressionId> {
        if !matches!(self.peek().text, "++" | "--" | "+" | "-" | "!" | "~") {
            return self.postfix();
        }
        let operator = self.advance();
        let operand = self.nested(Self::unary)?;
        self.checker.at(operator).prefix(operator.text, operand)
    }

    fn postfix(&mut self) -> Result<ExpressionId> {
        let mut value = self.primary()?;
        loop {
            let operator = self.peek();
            value = if self.take("[") {
                let index = self.expression()?;
                self.expect("]")?;
                self.checker.at(operator).index(value, index)?
            } else if self.take(".") {
                self.member(value)?
            } else if self.take("++") || self.take("--") {
                self.checker.at(operator).postfix(operator.text, value)?
            } else {
                return Ok(value);
            };
        }
    }

    /// Reads what follows `.`: a field, a swizzle or `length()`.
    fn member(&mut self, base: ExpressionId) -> Result<ExpressionId> {
        let name = self.identifier()?;
        if name.text == "length" && self.take("(") {
            self.expect(")")?;
            return self.checker.at(name).length(base);
        }
        self.checker.at(name).member(base, name.text)
    }

    fn primary(&mut self) -> Result<ExpressionId> {
        let token = self.peek();
        if token.kind == TokenKind::Number {
            self.number()
        } else if self.take("(") {
            let value = self.expression()?;
            self.expect(")")?;
            Ok(value)
        } else if self.take("true") || self.take("false") {
            Ok(self.checker.literal(token.text == "true"))
        } else if self.peek_type().is_some() {
            let ty = self.type_specifier()?;
            let arguments = self.parenthesized_list(Self::assignment)?;
            self.checker.at(token).construct(ty, arguments)
        } else if self.is_identifier(token) {
            self.variable_or_call()
        } else {
            self.unexpected("an expression")
        }
    }

    fn variable_or_call(&mut self) -> Result<ExpressionId> {
        let name = self.advance();
        if !self.is_at("(") {
            return self.checker.at(name).variable(name.text);
        }
        let arguments = self.parenthesized_list(Self::assignment)?;
        self.checker.at(name).call(name.text, arguments)
    }

    fn number(&mut self) -> Result<ExpressionId> {
        let can_have_swizzles = self.has(Feature::ScalarSwizzles);
        let token = self.advance();
        if !can_have_swizzles {
            return self.literal(token);
        }
        let (number, swizzles) = token.split_swizzles();
        let mut value = self.literal(number)?;
        for letters in swizzles.split('.').skip(1) {
            value = self.checker.at(token).member(value, letters)?;
        }
        Ok(value)
    }

    fn literal(&mut self, token: Token) -> Result<ExpressionId> {
        if let Some(value) = token.integer() {
            let bits = self.literal_bits(token, value)?;
            Ok(self.checker.literal(bits.cast_signed()))
        } else if let Some(value) = token.unsigned_integer()
            && self.has(Feature::UnsignedLiterals)
        {
            let bits = self.literal_bits(token, value)?;
            Ok(self.checker.literal(bits))
        } else if let Some(value) = token.float()
            && (!token.text.ends_with(['f', 'F']) || self.has(Feature::FloatSuffix))
        {
            Ok(self.checker.literal(value))
        } else {
            fail!(token.at, "`{}` is not a number", token.text)
        }
    }

    /// A signed literal may set the sign bit, as `0xffffffff` does (GLSL 1.30, section 4.1.3).
    fn literal_bits(&self, token: Token, value: i64) -> Result<u32> {
        let is_allowed = u32::try_from(value).is_ok() || !self.has(Feature::CheckedLiterals);
        ensure!(is_allowed, token.at, "`{}` does not fit in 32 bits", token.text);
        Ok(value as u32)
    }
}
