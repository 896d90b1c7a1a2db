//! Expressions and literals.

use super::*;
use crate::shader::glsl::preprocess::precedence;

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Result<ExpressionId> {
        let mut value = self.assignment()?;
        while self.peek().text == "," {
            let (comma, next) = (self.advance(), self.assignment()?);
            self.sequences += 1;
            value = self.check.at(comma).sequence(value, next)?;
        }
        Ok(value)
    }

    pub(super) fn assignment(&mut self) -> Result<ExpressionId> {
        self.nested(|parser| {
            let (left, operator) = (parser.binary(0)?, parser.peek());
            if parser.take("?") {
                let yes = parser.expression()?;
                parser.expect(":")?;
                let no = parser.assignment()?;
                parser.check.at(operator).choose(left, yes, no)
            } else if operator.text.ends_with('=') {
                parser.advance();
                let value = parser.assignment()?;
                parser.check.at(operator).assign(operator.text, left, value)
            } else {
                Ok(left)
            }
        })
    }

    /// Reads operands joined by operators that bind more tightly than `weakest`.
    fn binary(&mut self, weakest: u8) -> Result<ExpressionId> {
        let mut left = self.unary()?;
        while let Some(strength) = precedence(self.peek().text).filter(|&strength| strength > weakest) {
            let (operator, right) = (self.advance(), self.binary(strength)?);
            left = self.check.at(operator).binary(operator.text, left, right)?;
        }
        Ok(left)
    }

    fn unary(&mut self) -> Result<ExpressionId> {
        if !matches!(self.peek().text, "++" | "--" | "+" | "-" | "!" | "~") {
            return self.postfix();
        }
        let (operator, operand) = (self.advance(), self.nested(Self::unary)?);
        match operator.text {
            "++" | "--" => self.check.at(operator).increment(operator.text, operand, false),
            _ => self.check.at(operator).unary(operator.text, operand),
        }
    }

    fn postfix(&mut self) -> Result<ExpressionId> {
        let mut value = self.primary()?;
        loop {
            let operator = self.peek();
            value = if self.take("[") {
                let index = self.expression()?;
                self.expect("]")?;
                self.check.at(operator).index(value, index)?
            } else if self.take(".") {
                let name = self.identifier()?;
                if name.text == "length" && self.take("(") {
                    self.expect(")")?;
                    self.check.at(name).length(value)?
                } else {
                    self.check.at(name).member(value, name.text)?
                }
            } else if self.take("++") || self.take("--") {
                self.check.at(operator).increment(operator.text, value, true)?
            } else {
                return Ok(value);
            };
        }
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
            Ok(self.check.literal(token.text == "true"))
        } else if self.named_type().is_some() {
            let ty = self.type_specifier()?;
            self.expect("(")?;
            let arguments = self.list(Self::assignment)?;
            self.check.at(token).construct(ty, arguments)
        } else if self.is_identifier(token) {
            self.advance();
            if !self.take("(") {
                return self.check.at(token).variable(token.text);
            }
            let arguments = self.list(Self::assignment)?;
            self.check.at(token).call(token.text, arguments)
        } else {
            self.unexpected("an expression")
        }
    }

    fn number(&mut self) -> Result<ExpressionId> {
        let token = self.advance();
        if let Some(value) = token.integer() {
            return Ok(self.check.literal(value as i32));
        }
        let digits = token.text.strip_suffix(['f', 'F']).unwrap_or(token.text);
        let Some(value) = digits.parse::<f32>().ok().filter(|_| digits.contains(['.', 'e', 'E'])) else {
            fail!(token.at, "`{}` is not a number", token.text)
        };

        Ok(self.check.literal(value))
    }
}
