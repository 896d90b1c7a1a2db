//! Statements. The header of `shader::ir` shows how loops and returns look there.

use super::Lowerer;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::tree::{ExpressionId, Statement, StatementId, SwitchSection, VariableId};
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
            Statement::Switch { selector, ref sections } => self.switch_statement(selector, sections)?,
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
        let label = label.expect("the parser keeps `break` and `continue` inside what they leave");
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

    /// A block with an `if` for each section. A section runs if its own labels or those of an earlier one match, since
    /// a `break` in between would have left the block.
    fn switch_statement(&mut self, selector: ExpressionId, sections: &[SwitchSection]) -> Result {
        let selector = self.scalar(selector)?;
        let mut is_default = Value::from(false);
        if sections.iter().any(|section| section.is_default) {
            let has_case = self.equals_any(selector, sections.iter().flat_map(|section| &section.cases))?;
            is_default = self.builder.not(has_case);
        }

        let outer_break_label = self.frame.break_label.replace(self.builder.begin_block());
        self.frame.open_switches += 1;
        let mut has_matched = Value::from(false);
        for section in sections {
            let matches = self.equals_any(selector, &section.cases)?;
            has_matched = self.builder.or(has_matched, matches);
            if section.is_default {
                has_matched = self.builder.or(has_matched, is_default);
            }
            self.builder.begin_if(has_matched);
            self.statements(&section.statements)?;
            self.builder.end();
        }
        self.frame.open_switches -= 1;
        self.frame.break_label = outer_break_label;
        self.builder.end();
        Ok(())
    }

    fn equals_any<'c>(&mut self, selector: Value, cases: impl IntoIterator<Item = &'c Value>) -> Result<Value> {
        let mut equals_any = Value::from(false);
        for &case in cases {
            self.charge(1)?;
            let is_equal = self.builder.equal(selector, case);
            equals_any = self.builder.or(equals_any, is_equal);
        }
        Ok(equals_any)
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
