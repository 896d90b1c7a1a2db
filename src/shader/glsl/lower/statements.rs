//! Statements. The header of `shader::ir` shows how loops and returns look there.

use super::Lowerer;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::tree::{ExpressionId, Statement, StatementId, VariableId};
use crate::shader::ir::{Label, Value};

impl Lowerer<'_> {
    pub(super) fn statements(&mut self, statements: &[StatementId]) -> Result {
        for &statement in statements {
            self.statement(statement)?;
        }
        Ok(())
    }

    pub(super) fn statement(&mut self, id: StatementId) -> Result {
        let statement = &self.frame.unit.statements[id];
        self.nested(|lowerer| lowerer.emit(statement))
    }

    fn optional_statement(&mut self, statement: Option<StatementId>) -> Result {
        self.statements(statement.as_slice())
    }

    fn emit(&mut self, statement: &Statement) -> Result {
        match *statement {
            Statement::Block(ref statements) => self.statements(statements)?,
            Statement::Evaluate(expression) => {
                self.reference(expression)?;
            }
            Statement::Declare { variable, initializer } => self.declare(variable, initializer)?,
            Statement::If { condition, if_true, if_false } => self.if_statement(condition, if_true, if_false)?,
            Statement::Loop { before, body, after } => self.loop_statement(before, body, after)?,
            Statement::BreakUnless(condition) => {
                let goes_on = self.scalar(condition)?;
                let is_done = self.builder.not(goes_on);
                self.exit_if(self.frame.break_label, is_done);
            }
            Statement::Break => self.exit_if(self.frame.break_label, true.into()),
            Statement::Continue => self.exit_if(self.frame.continue_label, true.into()),
            Statement::Return(value) => self.return_statement(value)?,
            Statement::Discard => self.builder.discard_if(true),
        }
        Ok(())
    }

    fn exit_if(&mut self, label: Option<Label>, condition: Value) {
        let label = label.expect("the parser keeps `break` and `continue` inside loops");
        self.builder.exit_if(label, condition);
    }

    fn declare(&mut self, id: VariableId, initializer: Option<ExpressionId>) -> Result {
        let variable = &self.frame.unit.variables[id];
        let words = initializer.map(|value| self.value(value)).transpose()?;
        if variable.is_global
            && let Some(words) = &words
        {
            let target = self.variable(id)?;
            return self.store(&target, words);
        }
        let backing = self.new_local_backing(variable, words)?;
        self.frame.variables.insert(id, backing);
        Ok(())
    }

    fn if_statement(&mut self, condition: ExpressionId, if_true: StatementId, if_false: Option<StatementId>) -> Result {
        let condition = self.scalar(condition)?;
        // What only a dead arm names needs no definition and takes no resources.
        if let Some(bits) = condition.bits() {
            let live_arm = if bits == 0 { if_false } else { Some(if_true) };
            return self.optional_statement(live_arm);
        }
        self.builder.begin_if(condition);
        self.statement(if_true)?;
        if let Some(if_false) = if_false {
            self.builder.begin_else();
            self.statement(if_false)?;
        }
        self.builder.end();
        Ok(())
    }

    fn loop_statement(&mut self, before: Option<StatementId>, body: StatementId, after: Option<StatementId>) -> Result {
        let outer_break_label = self.frame.break_label;
        let outer_continue_label = self.frame.continue_label;

        self.frame.break_label = Some(self.builder.begin_loop());
        self.optional_statement(before)?;
        self.frame.continue_label = Some(self.builder.begin_block());
        self.statement(body)?;
        self.builder.end();
        self.optional_statement(after)?;
        self.builder.end();

        self.frame.break_label = outer_break_label;
        self.frame.continue_label = outer_continue_label;
        Ok(())
    }

    fn return_statement(&mut self, value: Option<ExpressionId>) -> Result {
        let target = self.frame.return_target.expect("the parser keeps `return` inside functions");
        if let Some(value) = value {
            let words = self.value(value)?;
            self.fill(target.result, &words)?;
        }
        self.builder.exit_if(target.label, true);
        Ok(())
    }
}
