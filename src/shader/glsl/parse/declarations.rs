//! Types, variables (chapter 4) and functions (section 6.1).

use super::Parser;
use super::keywords::{self, Role};
use crate::shader::glsl::check::Prototype;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::preprocess::{Token, TokenKind};
use crate::shader::glsl::qualifiers::{Layout, Precision, Qualifiers};
use crate::shader::glsl::tree::{ExpressionId, Parameter, Statement, StatementId};
use crate::shader::glsl::types::{Field, Type};

/// Types.
impl Parser<'_> {
    /// The type that the next token names.
    pub(super) fn peek_type(&mut self) -> Option<Type> {
        let token = self.peek();
        if token.kind != TokenKind::Word {
            return None;
        }
        if self.is_at_unsigned_int() {
            return Some(Type::UINT);
        }
        let basic = keywords::basic_type(token.text, self.dialect_at(token));
        basic.or_else(|| self.checker.at(token).type_named(token.text))
    }

    fn is_at_unsigned_int(&self) -> bool {
        self.is_at("unsigned") && self.peek_past(1).text == "int" && self.has(Feature::GpuShader4Spellings)
    }

    /// How many tokens the name of the next type has.
    fn type_name_length(&self) -> usize {
        if self.is_at_unsigned_int() { 2 } else { 1 }
    }

    pub(super) fn type_specifier(&mut self) -> Result<Type> {
        let ty = if self.is_at("struct") {
            self.nested(Self::structure)?
        } else if let Some(ty) = self.peek_type() {
            self.next += self.type_name_length();
            ty
        } else {
            return self.unexpected("a type");
        };
        // A size after a type came with GLSL 1.20, but Mesa always takes it and published shaders count on that.
        self.array_suffix(ty)
    }

    /// Reads any `[size]` or `[]` (section 4.1.9).
    pub(super) fn array_suffix(&mut self, mut ty: Type) -> Result<Type> {
        while self.is_at("[") {
            let bracket = self.advance();
            let sequences_before = self.sequence_count;
            let size = if self.is_at("]") { None } else { Some(self.assignment()?) };
            self.expect("]")?;
            let has_sequence = self.sequence_count != sequences_before;
            let is_allowed = !has_sequence || self.has(Feature::SequencesInArraySizes);
            ensure!(is_allowed, bracket.at, "the size of an array cannot use the `,` operator");
            ty = self.checker.at(bracket).array_of(ty, size)?;
        }
        Ok(ty)
    }

    /// Section 4.1.8.
    fn structure(&mut self) -> Result<Type> {
        let keyword = self.advance();
        let name = if self.is_at("{") { None } else { Some(self.identifier()?) };
        self.expect("{")?;
        let mut fields = Vec::new();
        loop {
            self.field_declaration(&mut fields)?;
            if self.take("}") {
                break;
            }
        }
        self.checker.at(name.unwrap_or(keyword)).structure(name.map(|name| name.text), fields)
    }

    /// Reads a type and the fields that have it.
    fn field_declaration(&mut self, fields: &mut Vec<Field>) -> Result {
        let mut precision = self.take_precision();
        if self.is_at("struct") && !self.checker.dialect().has(Feature::EmbeddedStructures) {
            fail!(self.peek().at, "a structure cannot be defined inside another");
        }
        let base = self.type_with(&mut precision)?;
        loop {
            let name = self.identifier()?;
            let ty = self.array_suffix(base.clone())?;
            fields.push(self.checker.at(name).field(name.text, ty, precision)?);
            if !self.take(",") {
                return self.expect(";");
            }
        }
    }
}

/// Variables.
impl Parser<'_> {
    /// Tells a declaration from an expression, which may start with a type too: that of a constructor.
    pub(super) fn is_at_declaration(&mut self) -> bool {
        if self.peek_type().is_none() {
            return self.is_at("struct") || self.has_role(self.peek(), Role::Qualifier);
        }
        // Look at what follows the type and any size.
        let mut open_brackets = 0;
        for token in &self.tokens[self.next + self.type_name_length()..] {
            match token.text {
                "[" => open_brackets += 1,
                text if open_brackets == 0 => return text != "(",
                "]" => open_brackets -= 1,
                _ => {}
            }
        }
        true
    }

    /// Reads a declaration of any kind, and returns what must be done where it stands.
    pub(super) fn declaration(&mut self) -> Result<Vec<StatementId>> {
        if self.is_identifier(self.peek_past(1)) && self.take_qualifier("invariant") {
            self.invariant_names()?;
            return Ok(Vec::new());
        }
        if self.take_qualifier("precision") {
            self.default_precision()?;
            return Ok(Vec::new());
        }
        let start = self.peek();
        let mut qualifiers = self.qualifiers(None)?;
        if self.is_at_block() {
            self.block(qualifiers)?;
            return Ok(Vec::new());
        }
        if qualifiers.layout != Layout::default() && self.take(";") {
            self.checker.at(start).set_default_layout(qualifiers)?;
            return Ok(Vec::new());
        }
        let base = self.type_with(&mut qualifiers.precision)?;
        if self.take(";") {
            ensure!(qualifiers.layout == Layout::default(), start.at, "`layout` needs a variable");
            return Ok(Vec::new());
        }
        if self.peek_past(1).text == "(" {
            let precision = qualifiers.precision.take();
            ensure!(qualifiers == Qualifiers::default(), self.peek().at, "a function's result cannot have a qualifier");
            self.function(base, precision)?;
            return Ok(Vec::new());
        }
        self.variables(qualifiers, &base)
    }

    /// Reads a word if it is next, and if this dialect has it as a qualifier.
    fn take_qualifier(&mut self, word: &str) -> bool {
        self.is_at(word) && self.has_role(self.peek(), Role::Qualifier) && self.take(word)
    }

    /// Reads the rest of `invariant a, b;` (section 4.6.1).
    fn invariant_names(&mut self) -> Result {
        loop {
            let name = self.identifier()?;
            self.checker.at(name).make_invariant(name.text)?;
            if !self.take(",") {
                return self.expect(";");
            }
        }
    }

    /// Reads what follows the type in `float a, b[2], c = 1.0;`.
    fn variables(&mut self, qualifiers: Qualifiers, base: &Type) -> Result<Vec<StatementId>> {
        let mut statements = Vec::new();
        loop {
            let name = self.identifier()?;
            let ty = self.array_suffix(base.clone())?;
            let initializer = if self.take("=") { Some(self.initializer(&ty)?) } else { None };
            statements.extend(self.checker.at(name).declare_variable(name.text, ty, qualifiers, initializer)?);
            if !self.take(",") {
                break;
            }
        }
        self.expect(";")?;
        Ok(statements)
    }

    /// Reads the first value of a variable: an expression, or a list in braces (GLSL 4.20, section 4.1.11).
    fn initializer(&mut self, ty: &Type) -> Result<ExpressionId> {
        if !self.is_at("{") || !self.has(Feature::InitializerLists) {
            return self.assignment();
        }
        let brace = self.advance();
        let mut members = Vec::new();
        loop {
            let next = self.peek();
            let member_type = self.checker.at(next).listed_type(ty, members.len())?;
            members.push(self.nested(|parser| parser.initializer(&member_type))?);
            // The last member can have a comma too.
            if !self.take(",") || self.is_at("}") {
                break;
            }
        }
        self.expect("}")?;
        self.checker.at(brace).initializer_list(ty, members)
    }

    /// Reads the condition of a loop, which may declare a variable (section 6.3), as a statement that leaves the loop.
    pub(super) fn loop_condition(&mut self) -> Result<StatementId> {
        let start = self.peek();
        let mut statements = Vec::new();
        let condition = if self.is_at_declaration() {
            let mut qualifiers = self.qualifiers(None)?;
            let ty = self.type_with(&mut qualifiers.precision)?;
            let name = self.identifier()?;
            self.expect("=")?;
            let value = self.assignment()?;
            statements.extend(self.checker.at(name).declare_variable(name.text, ty, qualifiers, Some(value))?);
            self.checker.variable(name.text)?
        } else {
            self.expression()?
        };
        self.checker.at(start).check_bool(condition)?;
        statements.push(self.checker.add_statement(Statement::BreakUnless(condition)));
        Ok(self.checker.add_statement(Statement::Block(statements)))
    }
}

/// Functions.
impl<'a> Parser<'a> {
    /// Reads what follows the type in a prototype or a definition.
    fn function(&mut self, result: Type, result_precision: Option<Precision>) -> Result {
        let name = self.identifier()?;
        let (parameters, parameter_names) = self.parenthesized_list(Self::parameter)?.into_iter().unzip();
        let prototype = Prototype { name: name.text, result, result_precision, parameters, parameter_names };
        let function = self.checker.at(name).declare_function(&prototype)?;
        if !self.take("{") {
            self.checker.end_prototype(function)?;
            return self.expect(";");
        }
        self.checker.begin_body(function, &prototype)?;
        let body =
            if self.has(Feature::BodyHasOwnScope) { self.scoped(Self::rest_of_block) } else { self.rest_of_block() };
        self.checker.at(name).end_body(body?)
    }

    /// A parameter and its name, which a prototype can leave out.
    fn parameter(&mut self) -> Result<(Parameter, Option<Token<'a>>)> {
        let start = self.peek();
        let mut parameter = self.qualified_parameter()?;
        let name = if self.peek().kind == TokenKind::Word { Some(self.identifier()?) } else { None };
        parameter.ty = self.array_suffix(parameter.ty)?;
        self.checker.at(start).check_parameter(&parameter)?;
        Ok((parameter, name))
    }
}
