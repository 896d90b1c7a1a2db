//! Declarations and definitions of functions (section 6.1).

use super::Checker;
use super::symbols::Symbol;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::limits;
use crate::shader::glsl::preprocess::Token;
use crate::shader::glsl::qualifiers::{Precision, Storage};
use crate::shader::glsl::tree::{
    Body, Direction, ExpressionId, Function, FunctionId, Parameter, Statement, StatementId, VariableId,
};
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::Variable;

pub struct Prototype<'a> {
    pub name: &'a str,
    pub result: Type,
    pub result_precision: Option<Precision>,
    pub parameters: Vec<Parameter>,
    pub parameter_names: Vec<Option<Token<'a>>>,
}

/// The function whose body is being read.
pub struct OpenFunction {
    id: FunctionId,
    parameters: Vec<VariableId>,
    /// What it has called so far.
    pub calls: Vec<FunctionId>,
    has_return: bool,
}

/// Prototypes.
impl<'a> Checker<'a> {
    /// Section 6.1.1.
    pub fn check_parameter(&self, parameter: &Parameter) -> Result {
        let ty = &parameter.ty;
        ensure!(*ty != Type::Void && !ty.is_unsized(), self.at, "a parameter cannot have type {ty}");
        if parameter.direction == Direction::In {
            return Ok(());
        }
        ensure!(!parameter.is_const, self.at, "an `out` or `inout` parameter cannot be `const`");
        ensure!(!ty.has_sampler(), self.at, "a sampler cannot be an `out` or `inout` parameter");
        if ty.is_array() {
            self.require(Feature::ArraysAsOutputs, "an array as an `out` or `inout` parameter")?;
        }
        Ok(())
    }

    /// Adds an overload, or returns the earlier one with the same types of parameters.
    pub fn declare_function(&mut self, prototype: &Prototype<'a>) -> Result<FunctionId> {
        let Prototype { name, result, parameters, .. } = prototype;
        self.check_not_reserved(name)?;
        ensure!(!result.is_unsized() && !result.has_sampler(), self.at, "function `{name}` cannot return {result}");
        if result.has_array() {
            self.require(Feature::ArraysInCopiedStructures, "returning an array, even inside a structure,")?;
        }
        self.check_not_builtin(prototype)?;
        if *name == "main" {
            let is_plain = *result == Type::Void && parameters.is_empty();
            ensure!(is_plain, self.at, "`main` must take no parameters and return void");
        }
        self.declare_function_name(name)?;
        self.add_overload(prototype)
    }

    /// Notes a prototype that has no body.
    pub fn end_prototype(&mut self, id: FunctionId) -> Result {
        let is_allowed = self.prototypes.insert(id) || self.dialect.has(Feature::RepeatedPrototypes);
        ensure!(is_allowed, self.at, "function `{}` already has a prototype", self.unit.functions[id].name);
        Ok(())
    }

    /// GLSL ES, section 6.1.
    fn check_not_builtin(&self, Prototype { name, parameters, .. }: &Prototype) -> Result {
        if self.dialect.has(Feature::HiddenBuiltinFunctions) {
            return Ok(());
        }
        let types: Vec<_> = parameters.iter().map(|parameter| parameter.ty.clone()).collect();
        let Some(signatures) = self.builtin_signatures(name, &types) else { return Ok(()) };
        let is_new = signatures.iter().all(|signature| signature.parameters != types);
        ensure!(is_new && self.dialect.has(Feature::OverloadedBuiltinFunctions), self.at, "`{name}` is built in");
        Ok(())
    }

    fn declare_function_name(&mut self, name: &'a str) -> Result {
        let is_in_place = self.symbols.is_global_scope() || self.dialect.has(Feature::LocalPrototypes);
        ensure!(is_in_place, self.at, "function `{name}` must be declared outside all functions");
        match self.symbols.find_in_innermost_scope(name) {
            Some(Symbol::Function) => Ok(()),
            // The name stays out of the table, so that a variable can have it too.
            Some(Symbol::Variable(_)) | None if self.dialect.has(Feature::SeparateFunctionNames) => Ok(()),
            _ => self.declare_name(name, Symbol::Function),
        }
    }

    fn add_overload(&mut self, prototype: &Prototype<'a>) -> Result<FunctionId> {
        let name = prototype.name;
        let function = Function {
            name: name.into(),
            result: prototype.result.clone(),
            result_precision: prototype.result_precision,
            parameters: prototype.parameters.clone(),
            body: None,
        };
        self.check_object_size(&function.result)?;
        for parameter in &function.parameters {
            self.check_object_size(&parameter.ty)?;
        }
        let overloads = self.overloads.entry(name).or_default();
        for &id in overloads.iter() {
            let earlier = &self.unit.functions[id];
            if earlier.parameter_types().eq(function.parameter_types()) {
                let result = &earlier.result;
                ensure!(*result == function.result, self.at, "`{name}` was declared to return {result}");
                let is_alike =
                    earlier.parameters == function.parameters && earlier.result_precision == function.result_precision;
                ensure!(is_alike, self.at, "`{name}` was declared with other qualifiers");
                return Ok(id);
            }
        }
        let limit = limits::OVERLOADS;
        ensure!(overloads.len() < limit, self.at, "`{name}` has more than {limit} overloads");
        let id = self.unit.functions.len();
        self.unit.functions.push(function);
        overloads.push(id);
        Ok(id)
    }
}

/// Bodies.
impl<'a> Checker<'a> {
    /// Opens the scope that the parameters and the body share.
    pub fn begin_body(&mut self, id: FunctionId, prototype: &Prototype<'a>) -> Result {
        let name = prototype.name;
        ensure!(self.symbols.is_global_scope(), self.at, "function `{name}` must be defined outside all functions");
        ensure!(self.unit.functions[id].body.is_none(), self.at, "function `{name}` is already defined");
        self.symbols.open_scope();
        let mut parameters = Vec::new();
        for (parameter, name) in prototype.parameters.iter().zip(&prototype.parameter_names) {
            let Some(name) = *name else { fail!(self.at, "each parameter of a definition needs a name") };
            let storage = if parameter.is_const { Storage::Const } else { Storage::Plain };
            let variable = self.add_variable(Variable::new(name.text, parameter.ty.clone(), storage.into()));
            self.at(name).declare_name(name.text, Symbol::Variable(variable))?;
            parameters.push(variable);
        }
        self.open_function = Some(OpenFunction { id, parameters, calls: Vec::new(), has_return: false });
        Ok(())
    }

    pub fn end_body(&mut self, statement: StatementId) -> Result {
        self.symbols.close_scope();
        let open = self.open_function.take().expect("a body has begun");
        let Function { name, result, body, .. } = &mut self.unit.functions[open.id];
        ensure!(open.has_return || *result == Type::Void, self.at, "function `{name}` never returns its {result}");
        *body = Some(Body { parameters: open.parameters, statement, calls: open.calls });
        Ok(())
    }

    /// Section 6.4.
    pub fn return_statement(&mut self, mut value: Option<ExpressionId>) -> Result<StatementId> {
        let open = self.open_function.as_mut().expect("statements are inside a body");
        open.has_return = true;
        let wanted = &self.unit.functions[open.id].result.clone();
        if let Some(given) = value
            && self.dialect.has(Feature::ReturnConversions)
        {
            value = Some(self.coerce(given, wanted)?);
        }
        let given = value.map_or(&Type::Void, |value| self.ty(value));
        ensure!(given == wanted, self.at, "the function must return {wanted}, not {given}");
        ensure!(value.is_none() || *wanted != Type::Void, self.at, "a void function returns no value");
        Ok(self.add_statement(Statement::Return(value)))
    }
}
