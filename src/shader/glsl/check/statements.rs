//! The rules of `switch` (GLSL 1.30, section 6.2) and of `discard` (section 6.4).

use super::Checker;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::tree::{ExpressionId, Statement, StatementId};
use crate::shader::ir::Value;

impl Checker<'_> {
    pub fn check_selector(&self, selector: ExpressionId) -> Result {
        let ty = self.ty(selector);
        ensure!(ty.is_scalar_integer(), self.at, "a `switch` needs an int or a uint, not {ty}");
        Ok(())
    }

    pub fn case_value(&mut self, value: ExpressionId, selector: ExpressionId) -> Result<Value> {
        let ty = self.ty(selector).clone();
        let value = self.coerce(value, &ty)?;
        let Some(words) = self.constant(value) else { fail!(self.at, "a `case` needs a constant") };
        Ok(words[0])
    }

    pub fn discard(&mut self) -> Result<StatementId> {
        ensure!(self.dialect.has(Feature::Discard), self.at, "only a fragment shader can `discard`");
        Ok(self.add_statement(Statement::Discard))
    }
}
