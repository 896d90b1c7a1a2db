//! Statements.

use super::*;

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
        Ok(self.check.statement(Statement::Block(statements)))
    }

    fn statement(&mut self) -> Result<StatementId> {
        let read: fn(&mut Self, Token) -> Result<StatementId> = match self.peek().text {
            "{" => |parser, _| parser.scoped(Self::rest_of_block),
            "if" => |parser, _| parser.if_statement(),
            "while" => |parser, _| parser.scoped(Self::while_loop),
            "do" => |parser, _| parser.do_loop(),
            "for" => |parser, _| parser.scoped(Self::for_loop),
            "break" | "continue" | "return" | "discard" => Self::jump,
            _ => return self.simple_statement(),
        };
        let keyword = self.advance();
        self.nested(|parser| read(parser, keyword))
    }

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
        Ok(self.check.statement(statement))
    }

    fn parenthesized_condition(&mut self) -> Result<ExpressionId> {
        self.expect("(")?;
        let (start, condition) = (self.peek(), self.expression()?);
        self.expect(")")?;
        self.check.at(start).condition(condition)
    }

    fn if_statement(&mut self) -> Result<StatementId> {
        let (condition, yes) = (self.parenthesized_condition()?, self.scoped(Self::statement)?);
        let no = if self.take("else") { Some(self.scoped(Self::statement)?) } else { None };
        Ok(self.check.statement(Statement::If { condition, yes, no }))
    }

    /// The body of a loop shares the scope of its header.
    fn loop_body(&mut self) -> Result<StatementId> {
        self.open_loops += 1;
        let body = if self.take("{") { self.rest_of_block() } else { self.statement() };
        self.open_loops -= 1;
        body
    }

    fn while_loop(&mut self) -> Result<StatementId> {
        self.expect("(")?;
        let before = Some(self.loop_condition()?);
        self.expect(")")?;
        let body = self.loop_body()?;
        Ok(self.check.statement(Statement::Loop { before, body, after: None }))
    }

    fn do_loop(&mut self) -> Result<StatementId> {
        let body = self.scoped(Self::loop_body)?;
        self.expect("while")?;
        let condition = self.parenthesized_condition()?;
        self.expect(";")?;
        let after = Some(self.check.statement(Statement::BreakUnless(condition)));
        Ok(self.check.statement(Statement::Loop { before: None, body, after }))
    }

    fn for_loop(&mut self) -> Result<StatementId> {
        self.expect("(")?;
        let start = self.simple_statement()?;
        let before = if self.peek().text == ";" { None } else { Some(self.loop_condition()?) };
        self.expect(";")?;
        let step = if self.peek().text == ")" { None } else { Some(self.expression()?) };
        self.expect(")")?;
        let (after, body) = (step.map(|step| self.check.statement(Statement::Evaluate(step))), self.loop_body()?);
        let repeat = self.check.statement(Statement::Loop { before, body, after });
        Ok(self.check.statement(Statement::Block(vec![start, repeat])))
    }

    fn jump(&mut self, keyword: Token) -> Result<StatementId> {
        let statement = match keyword.text {
            "discard" => self.check.at(keyword).discard()?,
            "return" => {
                self.has_return = true;
                let value = if self.peek().text == ";" { None } else { Some(self.expression()?) };
                self.check.at(keyword).return_statement(value)?
            }
            word if self.open_loops == 0 => fail!(keyword.at, "`{word}` must be inside a loop"),
            "break" => self.check.statement(Statement::Break),
            _ => self.check.statement(Statement::Continue),
        };
        self.expect(";")?;
        Ok(statement)
    }
}
