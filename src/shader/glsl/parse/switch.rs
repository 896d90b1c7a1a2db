//! The `switch` statement (GLSL 1.30, section 6.2). Its labels stand directly within its braces.

use super::Parser;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::preprocess::TokenKind;
use crate::shader::glsl::tree::{ExpressionId, Statement, StatementId, SwitchSection};
use crate::shader::ir::Value;
use rustc_hash::FxHashSet;

/// The labels of one `switch` so far. `None` stands for `default`.
type Labels = FxHashSet<Option<Value>>;

impl Parser<'_> {
    /// Reads what follows `switch`.
    pub(super) fn switch_statement(&mut self) -> Result<StatementId> {
        self.expect("(")?;
        let start = self.peek();
        let selector = self.expression()?;
        self.checker.at(start).check_selector(selector)?;
        self.expect(")")?;
        self.expect("{")?;
        self.open_switches += 1;
        let sections = self.scoped(|parser| parser.switch_sections(selector))?;
        self.open_switches -= 1;
        Ok(self.checker.add_statement(Statement::Switch { selector, sections }))
    }

    fn is_at_label(&self) -> bool {
        self.is_at("case") || self.is_at("default")
    }

    fn switch_sections(&mut self, selector: ExpressionId) -> Result<Vec<SwitchSection>> {
        let mut sections = Vec::new();
        let mut labels = Labels::default();
        while !self.take("}") {
            if !self.is_at_label() {
                return self.unexpected("`case`, `default` or `}`");
            }
            let mut section = SwitchSection::default();
            while self.is_at_label() {
                match self.switch_label(selector, &mut labels)? {
                    Some(value) => section.cases.push(value),
                    None => section.is_default = true,
                }
            }
            ensure!(!self.is_at("}"), self.peek().at, "the last label of a `switch` needs a statement");
            while !self.is_at_label() && !self.is_at("}") && self.peek().kind != TokenKind::End {
                section.statements.push(self.statement()?);
            }
            sections.push(section);
        }
        Ok(sections)
    }

    fn switch_label(&mut self, selector: ExpressionId, labels: &mut Labels) -> Result<Option<Value>> {
        let keyword = self.advance();
        let mut label = None;
        if keyword.text == "case" {
            let value = self.expression()?;
            label = Some(self.checker.at(keyword).case_value(value, selector)?);
        }
        let is_new = labels.insert(label);
        ensure!(is_new, keyword.at, "the `switch` has this label already");
        self.expect(":")?;
        Ok(label)
    }
}
