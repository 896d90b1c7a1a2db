//! Declarations and definitions of functions.

use super::*;
use crate::shader::glsl::limits;

pub struct Prototype<'a> {
    pub name: &'a str,
    pub result: Type,
    pub parameters: Vec<Parameter>,
    pub parameter_names: Vec<Option<Token<'a>>>,
}

impl<'a> Checker<'a> {
    pub fn parameter(&self, ty: Type, direction: Direction, is_const: bool) -> Result<Parameter> {
        ensure!(ty != Type::Void && !ty.is_unsized(), self.at, "a parameter cannot have type {ty}");
        if direction != Direction::In {
            ensure!(!is_const, self.at, "an `out` or `inout` parameter cannot be `const`");
            ensure!(!ty.has_sampler(), self.at, "a sampler cannot be an `out` or `inout` parameter");
            if matches!(ty, Type::Array(..)) {
                self.needs(Version::V120, "an array as an `out` or `inout` parameter")?;
            }
        }
        Ok(Parameter { ty, direction, is_const })
    }

    pub fn declare_function(&mut self, prototype: &Prototype<'a>) -> Result<FunctionId> {
        let (Prototype { name, result, parameters, .. }, at) = (prototype, self.at);
        self.check_name(name)?;
        ensure!(!result.is_unsized() && !result.has_sampler(), at, "function `{name}` cannot return {result}");
        let is_plain = *result == Type::Void && parameters.is_empty();
        ensure!(*name != "main" || is_plain, at, "`main` must take no parameters and return void");
        // In GLSL 1.10 a variable and a function can have the same name.
        match self.scopes.find_in_innermost(name) {
            _ if self.dialect.version > Version::V110 && !self.scopes.is_global() => {
                fail!(at, "function `{name}` must be declared outside all functions")
            }
            Some(Meaning::Function) => {}
            Some(Meaning::Variable(_)) | None if self.dialect.version == Version::V110 => {}
            _ => self.declare_name(name, Meaning::Function)?,
        }
        let overloads = self.overloads.entry(name).or_default();
        for &id in overloads.iter() {
            let earlier = &self.unit.functions[id];
            if earlier
                .parameters
                .iter()
                .map(|parameter| &parameter.ty)
                .eq(parameters.iter().map(|parameter| &parameter.ty))
            {
                ensure!(earlier.result == *result, at, "`{name}` was declared to return {}", earlier.result);
                ensure!(earlier.parameters == *parameters, at, "`{name}` was declared with other qualifiers");
                return Ok(id);
            }
        }
        ensure!(overloads.len() < limits::OVERLOADS, at, "`{name}` has more than {} overloads", limits::OVERLOADS);
        overloads.push(self.unit.functions.len());
        let function =
            Function { name: (*name).into(), result: result.clone(), parameters: parameters.clone(), body: None };
        self.unit.functions.push(function);
        Ok(self.unit.functions.len() - 1)
    }

    /// Opens the function's scope and returns the variables of its parameters.
    pub fn begin_body(&mut self, function: FunctionId, prototype: &Prototype<'a>) -> Result<Vec<VariableId>> {
        let name = prototype.name;
        ensure!(self.scopes.is_global(), self.at, "function `{name}` must be defined outside all functions");
        ensure!(self.unit.functions[function].body.is_none(), self.at, "function `{name}` is already defined");
        self.scopes.open();
        self.function = Some(function);
        let mut variables = Vec::new();
        for (parameter, name) in prototype.parameters.iter().zip(&prototype.parameter_names) {
            let Some(name) = *name else { fail!(self.at, "each parameter of a definition needs a name") };
            let storage = if parameter.is_const { Storage::Const } else { Storage::Plain };
            let qualifiers = Qualifiers { storage, ..Default::default() };
            let variable = Variable::new(name.text, parameter.ty.clone(), qualifiers, false);
            let variable = self.add_variable(variable);
            self.at(name).declare_name(name.text, Meaning::Variable(variable))?;
            variables.push(variable);
        }
        Ok(variables)
    }

    pub fn end_body(&mut self, parameters: Vec<VariableId>, statement: StatementId, has_return: bool) -> Result {
        self.scopes.close();
        if let Some(function) = self.function.take() {
            let Function { name, result, body, .. } = &mut self.unit.functions[function];
            ensure!(has_return || *result == Type::Void, self.at, "function `{name}` never returns its {result}");
            *body = Some(Body { parameters, statement, calls: std::mem::take(&mut self.calls) });
        }
        Ok(())
    }

    pub fn return_statement(&mut self, value: Option<ExpressionId>) -> Result<StatementId> {
        let wanted = self.function.map_or(&Type::Void, |function| &self.unit.functions[function].result);
        let given = value.map_or(&Type::Void, |value| self.ty(value));
        ensure!(given == wanted, self.at, "the function must return {wanted}, not {given}");
        ensure!(value.is_none() || *wanted != Type::Void, self.at, "a void function returns no value");
        Ok(self.statement(Statement::Return(value)))
    }
}
