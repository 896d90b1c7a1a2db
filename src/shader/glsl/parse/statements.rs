//! Statements (chapter 6).

use super::Parser;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::preprocess::{Token, TokenKind};
use crate::shader::glsl::tree::{ExpressionId, Statement, StatementId};

impl Parser<'_> {
    /// Reads what follows `{`, in the current scope.
    pub(super) fn rest_of_block(&mut self) -> Result<StatementId> {
        let mut statements = Vec::new();
        while !self.take("}") {
            if self.peek().kind == TokenKind::End {
                return self.unexpected("`}`");
            }
            statements.push(self.statement()?);
        }
        Ok(self.checker.add_statement(Statement::Block(statements)))
    }

    pub(super) fn statement(&mut self) -> Result<StatementId> {
        let first = self.peek();
        match first.text {
            "{" => self.after_first_token(|parser| parser.scoped(Self::rest_of_block)),
            "if" => self.after_first_token(Self::if_statement),
            "while" => self.after_first_token(|parser| parser.scoped(Self::while_loop)),
            "do" => self.after_first_token(Self::do_loop),
            "for" => self.after_first_token(|parser| parser.scoped(Self::for_loop)),
            "switch" if self.has(Feature::Switch) => self.after_first_token(Self::switch_statement),
            "case" | "default" if self.has(Feature::Switch) => {
                fail!(first.at, "`{}` must be directly inside a `switch`", first.text)
            }
            "break" | "continue" | "return" | "discard" => self.after_first_token(|parser| parser.jump(first)),
            _ => self.simple_statement(),
        }
    }

    /// Skips the token that told the kind of a statement, and reads the rest.
    fn after_first_token(&mut self, read: impl FnOnce(&mut Self) -> Result<StatementId>) -> Result<StatementId> {
        self.advance();
        self.nested(read)
    }

    /// Reads a declaration, an expression or nothing, up to its `;`.
    fn simple_statement(&mut self) -> Result<StatementId> {
        let statement = if self.take(";") {
            Statement::Block(Vec::new())
        } else if self.is_at_declaration() {
            Statement::Block(self.declaration()?)
        } else {
            let value = self.expression()?;
            self.expect(";")?;
            Statement::Evaluate(value)
        };
        Ok(self.checker.add_statement(statement))
    }

    fn parenthesized_condition(&mut self) -> Result<ExpressionId> {
        self.expect("(")?;
        let start = self.peek();
        let condition = self.expression()?;
        self.expect(")")?;
        self.checker.at(start).check_bool(condition)?;
        Ok(condition)
    }

    /// Section 6.2.
    fn if_statement(&mut self) -> Result<StatementId> {
        let condition = self.parenthesized_condition()?;
        let if_true = self.scoped(Self::statement)?;
        let if_false = if self.take("else") { Some(self.scoped(Self::statement)?) } else { None };
        Ok(self.checker.add_statement(Statement::If { condition, if_true, if_false }))
    }

    /// The body of a loop shares the scope of its header (section 6.3).
    fn loop_body(&mut self) -> Result<StatementId> {
        self.open_loops += 1;
        let body = if self.take("{") { self.rest_of_block() } else { self.statement() };
        self.open_loops -= 1;
        body
    }

    fn while_loop(&mut self) -> Result<StatementId> {
        self.expect("(")?;
        let test = self.loop_condition()?;
        self.expect(")")?;
        let body = self.loop_body()?;
        Ok(self.checker.add_statement(Statement::Loop { before: Some(test), body, after: None }))
    }

    fn do_loop(&mut self) -> Result<StatementId> {
        let body = self.scoped(Self::loop_body)?;
        self.expect("while")?;
        let condition = self.parenthesized_condition()?;
        self.expect(";")?;
        let test = self.checker.add_statement(Statement::BreakUnless(condition));
        Ok(self.checker.add_statement(Statement::Loop { before: None, body, after: Some(test) }))
    }

    fn for_loop(&mut self) -> Result<StatementId> {
        self.expect("(")?;
        let start = self.simple_statement()?;
        let test = if self.is_at(";") { None } else { Some(self.loop_condition()?) };
        self.expect(";")?;
        let step = if self.is_at(")") { None } else { Some(self.expression()?) };
        let step = step.map(|step| self.checker.add_statement(Statement::Evaluate(step)));
        self.expect(")")?;
        let body = self.loop_body()?;
        let repetition = self.checker.add_statement(Statement::Loop { before: test, body, after: step });
        Ok(self.checker.add_statement(Statement::Block(vec![start, repetition])))
    }

    /// Section 6.4.
    fn jump(&mut self, keyword: Token) -> Result<StatementId> {
        let statement = match keyword.text {
            "discard" => self.checker.at(keyword).discard()?,
            "return" => {
                let value = if self.is_at(";") { None } else { Some(self.expression()?) };
                self.checker.at(keyword).return_statement(value)?
            }
            "break" if self.open_loops + self.open_switches > 0 => self.checker.add_statement(Statement::Break),
            "continue" if self.open_loops > 0 => self.checker.add_statement(Statement::Continue),
            "break" if self.has(Feature::Switch) => fail!(keyword.at, "`break` must be inside a loop or a `switch`"),
            word => fail!(keyword.at, "`{word}` must be inside a loop"),
        };
        self.expect(";")?;
        Ok(statement)
    }
}
