//! Types, variables and functions.

use super::*;
use crate::shader::glsl::check::Prototype;

impl<'a> Parser<'a> {
    /// The type that the next token names.
    pub(super) fn named_type(&mut self) -> Option<Type> {
        let token = Some(self.peek()).filter(|token| token.kind == TokenKind::Word)?;
        keywords::basic_type(token, self.version()).or_else(|| self.check.at(token).type_named(token.text))
    }

    /// Tells a declaration from an expression, which may start with a constructor.
    pub(super) fn is_at_declaration(&mut self) -> bool {
        if self.named_type().is_none() {
            return self.peek().text == "struct" || keywords::is_qualifier(self.peek().text, self.version());
        }
        let mut open_brackets = 0;
        let after_size = self.tokens[self.next + 1..].iter().find(|token| {
            let is_inside = open_brackets > 0 || token.text == "[";
            open_brackets += i32::from(token.text == "[") - i32::from(token.text == "]");
            !is_inside
        });
        after_size.is_none_or(|token| token.text != "(")
    }

    pub(super) fn type_specifier(&mut self) -> Result<Type> {
        let ty = if self.peek().text == "struct" {
            self.nested(Self::structure)?
        } else if let Some(ty) = self.named_type() {
            self.advance();
            ty
        } else {
            return self.unexpected("a type");
        };
        // A size after a type came with GLSL 1.20, but Mesa takes it in 1.10 and published shaders count on that.
        self.array_suffix(ty)
    }

    fn array_suffix(&mut self, mut ty: Type) -> Result<Type> {
        while self.peek().text == "[" {
            let (bracket, sequences) = (self.advance(), self.sequences);
            let size = if self.peek().text == "]" { None } else { Some(self.assignment()?) };
            self.expect("]")?;
            ensure!(self.sequences == sequences, bracket.at, "the size of an array cannot use the `,` operator");
            ty = self.check.at(bracket).array_of(ty, size)?;
        }
        Ok(ty)
    }

    fn structure(&mut self) -> Result<Type> {
        let keyword = self.advance();
        let name = if self.peek().text == "{" { None } else { Some(self.identifier()?) };
        self.expect("{")?;
        let mut fields = Vec::new();
        while fields.is_empty() || !self.take("}") {
            let is_embedded = self.peek().text == "struct";
            let is_allowed = !is_embedded || self.version() == Version::V110;
            ensure!(is_allowed, self.peek().at, "a structure cannot be defined inside another");
            let base = self.type_specifier()?;
            loop {
                let (name, ty) = (self.identifier()?, self.array_suffix(base.clone())?);
                fields.push(self.check.at(name).field(name.text, ty)?);
                if !self.take(",") {
                    break;
                }
            }
            self.expect(";")?;
        }
        self.check.at(name.unwrap_or(keyword)).structure(name.map(|name| name.text), fields)
    }

    fn take_qualifier(&mut self, word: &str) -> bool {
        self.peek().text == word && keywords::is_qualifier(word, self.version()) && self.take(word)
    }

    fn qualifiers(&mut self) -> Result<Qualifiers> {
        let (is_invariant, is_centroid) = (self.take_qualifier("invariant"), self.take_qualifier("centroid"));
        let storage = match self.peek().text {
            "varying" => Storage::Varying,
            _ if is_invariant || is_centroid => return self.unexpected("`varying`"),
            "const" => Storage::Const,
            "attribute" => Storage::Attribute,
            "uniform" => Storage::Uniform,
            _ => return Ok(Qualifiers::default()),
        };
        self.advance();
        Ok(Qualifiers { storage, is_centroid, is_invariant })
    }

    /// Reads a declaration of any kind, and returns what must be done where it stands.
    pub(super) fn declaration(&mut self) -> Result<Vec<StatementId>> {
        let mut statements = Vec::new();
        if self.is_identifier(self.peek_past(1)) && self.take_qualifier("invariant") {
            loop {
                let name = self.identifier()?;
                self.check.at(name).make_invariant(name.text)?;
                if !self.take(",") {
                    return self.expect(";").map(|()| statements);
                }
            }
        }
        let (qualifiers, base) = (self.qualifiers()?, self.type_specifier()?);
        if self.take(";") {
            return Ok(statements);
        }
        if self.peek_past(1).text == "(" {
            ensure!(qualifiers == Qualifiers::default(), self.peek().at, "a function's result cannot have a qualifier");
            return self.function(base).map(|()| statements);
        }
        loop {
            let (name, ty) = (self.identifier()?, self.array_suffix(base.clone())?);
            let initializer = if self.take("=") { Some(self.assignment()?) } else { None };
            statements.extend(self.check.at(name).declare_variable(name.text, ty, qualifiers, initializer)?);
            if !self.take(",") {
                return self.expect(";").map(|()| statements);
            }
        }
    }

    /// Reads the condition of a loop, which may declare a variable, as a statement that leaves the loop.
    pub(super) fn loop_condition(&mut self) -> Result<StatementId> {
        let (start, mut statements) = (self.peek(), Vec::new());
        let condition = if self.is_at_declaration() {
            let (qualifiers, ty, name) = (self.qualifiers()?, self.type_specifier()?, self.identifier()?);
            self.expect("=")?;
            let value = self.assignment()?;
            statements.extend(self.check.at(name).declare_variable(name.text, ty, qualifiers, Some(value))?);
            self.check.variable(name.text)?
        } else {
            self.expression()?
        };
        let condition = self.check.at(start).condition(condition)?;
        statements.push(self.check.statement(Statement::BreakUnless(condition)));
        Ok(self.check.statement(Statement::Block(statements)))
    }

    fn parameter(&mut self) -> Result<(Parameter, Option<Token<'a>>)> {
        let (start, is_const) = (self.peek(), self.take("const"));
        let directions = [("in", Direction::In), ("out", Direction::Out), ("inout", Direction::InOut)];
        let direction = directions.into_iter().find(|(word, _)| self.take(word)).map_or(Direction::In, |found| found.1);
        let base = self.type_specifier()?;
        let name = if self.peek().kind == TokenKind::Word { Some(self.identifier()?) } else { None };
        let ty = self.array_suffix(base)?;
        Ok((self.check.at(start).parameter(ty, direction, is_const)?, name))
    }

    fn function(&mut self, result: Type) -> Result {
        let name = self.identifier()?;
        self.expect("(")?;
        let (parameters, parameter_names) = self.list(Self::parameter)?.into_iter().unzip();
        let prototype = Prototype { name: name.text, result, parameters, parameter_names };
        let function = self.check.at(name).declare_function(&prototype)?;
        if !self.take("{") {
            return self.expect(";");
        }
        let parameters = self.check.begin_body(function, &prototype)?;
        self.has_return = false;
        let body = self.rest_of_block()?;
        self.check.at(name).end_body(parameters, body, self.has_return)
    }
}
