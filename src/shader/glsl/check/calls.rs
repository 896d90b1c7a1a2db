//! Calls, and the choice among overloaded functions (section 6.1).

use super::Checker;
use super::symbols::Symbol;
use crate::shader::glsl::builtin::{self, Lookup, LookupName, MathFunction, Signature};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::operations::Operation;
use crate::shader::glsl::tree::{Direction, ExpressionId, ExpressionKind, FunctionId, Parameter};
use crate::shader::glsl::types::Type;

impl Checker<'_> {
    pub fn call(&mut self, name: &str, arguments: Vec<ExpressionId>) -> Result<ExpressionId> {
        if let Some(Symbol::Variable(_)) = self.symbols.find(name) {
            ensure!(
                self.dialect.has(Feature::SeparateFunctionNames),
                self.at,
                "`{name}` is a variable, not a function"
            );
        }
        if self.is_declared(name, &arguments) {
            self.call_declared(name, arguments)
        } else if let Some(function) = self.math_function(name) {
            self.call_math(function, arguments)
        } else if let Some(lookup) = LookupName::parse(name, self.dialect) {
            self.call_lookup(name, lookup, arguments)
        } else {
            let has_primitives = self.dialect.has(Feature::Primitives);
            match (name, &arguments[..]) {
                ("ftransform", []) if self.dialect.meets(builtin::FTRANSFORM) => self.ftransform(),
                ("EmitVertex", []) if has_primitives => Ok(self.add_expression(ExpressionKind::EmitVertex, Type::Void)),
                ("EndPrimitive", []) if has_primitives => {
                    Ok(self.add_expression(ExpressionKind::EndPrimitive, Type::Void))
                }
                _ => fail!(self.at, "function `{name}` is not declared"),
            }
        }
    }

    /// Whether a call means one of the shader's own functions, which hide or overload the built-in ones of their name.
    fn is_declared(&self, name: &str, arguments: &[ExpressionId]) -> bool {
        if !self.overloads.contains_key(name) {
            return false;
        }
        if self.dialect.has(Feature::HiddenBuiltinFunctions) {
            return true;
        }
        let types = self.types_of(arguments);
        let builtin = self.builtin_signatures(name, &types).unwrap_or_default();
        builtin.iter().all(|signature| signature.parameters != types)
    }

    fn types_of(&self, arguments: &[ExpressionId]) -> Vec<Type> {
        arguments.iter().map(|&argument| self.ty(argument).clone()).collect()
    }

    fn no_overload<T>(&self, name: &str, types: &[Type]) -> Result<T> {
        fail!(self.at, "no overload of `{name}` takes ({})", list(types))
    }
}

/// Built-in functions.
impl Checker<'_> {
    fn math_function(&self, name: &str) -> Option<&'static MathFunction> {
        MathFunction::named(name).filter(|function| self.dialect.meets(function.availability))
    }

    /// The first argument is the sampler.
    fn lookup_for(&self, name: LookupName, types: &[Type]) -> Option<Lookup> {
        let [Type::Sampler(sampler), ..] = *types else { return None };
        name.for_sampler(sampler, self.dialect)
    }

    /// The overloads that could suit some arguments. `None` if no built-in function has this name.
    pub(super) fn builtin_signatures(&self, name: &str, types: &[Type]) -> Option<Vec<Signature>> {
        if let Some(function) = self.math_function(name) {
            return Some(function.signatures(types, self.dialect));
        }
        let lookup = self.lookup_for(LookupName::parse(name, self.dialect)?, types);
        Some(lookup.map(Lookup::signatures).unwrap_or_default())
    }

    fn call_math(&mut self, function: &'static MathFunction, arguments: Vec<ExpressionId>) -> Result<ExpressionId> {
        let types = self.types_of(&arguments);
        let signature = self.pick_signature(function.name, function.signatures(&types, self.dialect), &types)?;
        if function.has_output() {
            return self.call_with_output(function, signature, arguments);
        }
        let arguments = self.coerce_all(arguments, &signature.parameters)?;
        let operation = Operation::Math(function);
        if function.is_constant() && self.dialect.has(Feature::ConstantBuiltinCalls) {
            self.apply(operation, arguments, signature.result)
        } else {
            Ok(self.add_expression(ExpressionKind::Apply(operation, arguments), signature.result))
        }
    }

    fn call_with_output(
        &mut self,
        function: &'static MathFunction,
        signature: Signature,
        mut arguments: Vec<ExpressionId>,
    ) -> Result<ExpressionId> {
        let output = arguments.pop().expect("the signature has an output");
        let wanted = &signature.parameters[arguments.len()];
        let given = self.ty(output);
        ensure!(given == wanted, self.at, "the last argument of `{}` must be {wanted}, not {given}", function.name);
        self.note_write(output)?;
        let inputs = self.coerce_all(arguments, &signature.parameters)?;
        Ok(self.add_expression(ExpressionKind::ApplyWithOutput { function, inputs, output }, signature.result))
    }

    fn call_lookup(&mut self, name: &str, family: LookupName, arguments: Vec<ExpressionId>) -> Result<ExpressionId> {
        let types = self.types_of(&arguments);
        let Some(lookup) = self.lookup_for(family, &types) else { return self.no_overload(name, &types) };
        let signature = self.pick_signature(name, lookup.signatures(), &types)?;
        let arguments = self.coerce_all(arguments, &signature.parameters)?;
        if let Some(position) = lookup.offset_position() {
            ensure!(self.constant(arguments[position]).is_some(), self.at, "the offset of `{name}` must be constant");
        }
        Ok(self.add_expression(ExpressionKind::Lookup(lookup, arguments), signature.result))
    }

    /// Section 8.4.
    fn ftransform(&mut self) -> Result<ExpressionId> {
        let matrix = self.variable("gl_ModelViewProjectionMatrix")?;
        let vertex = self.variable("gl_Vertex")?;
        self.binary("*", matrix, vertex)
    }

    /// The signature that matches exactly, or else the first that the arguments convert to.
    fn pick_signature(&self, name: &str, mut signatures: Vec<Signature>, types: &[Type]) -> Result<Signature> {
        let accepts = |Signature { parameters, .. }: &Signature| {
            parameters.len() == types.len() && types.iter().zip(parameters).all(|(from, to)| self.converts(from, to))
        };
        let exact = signatures.iter().position(|signature| signature.parameters == types);
        let Some(index) = exact.or_else(|| signatures.iter().position(accepts)) else {
            return self.no_overload(name, types);
        };
        Ok(signatures.swap_remove(index))
    }
}

/// The shader's own functions.
impl Checker<'_> {
    fn call_declared(&mut self, name: &str, mut arguments: Vec<ExpressionId>) -> Result<ExpressionId> {
        let function = self.pick_overload(name, &self.types_of(&arguments))?;
        let parameters = self.unit.functions[function].parameters.clone();
        for (argument, parameter) in arguments.iter_mut().zip(parameters) {
            match parameter.direction {
                Direction::In => *argument = self.coerce(*argument, &parameter.ty)?,
                // Lowering converts the value that comes back.
                Direction::Out | Direction::InOut => self.note_write(*argument)?,
            }
        }
        if let Some(caller) = &mut self.open_function {
            caller.calls.push(function);
        }
        let result = self.unit.functions[function].result.clone();
        Ok(self.add_expression(ExpressionKind::Call(function, arguments), result))
    }

    /// The overload that matches exactly, or else the only one that conversions make fit.
    fn pick_overload(&self, name: &str, types: &[Type]) -> Result<FunctionId> {
        let mut inexact = Vec::new();
        for &id in &self.overloads[name] {
            let function = &self.unit.functions[id];
            if function.parameter_types().eq(types) {
                return Ok(id);
            }
            let mut pairs = function.parameters.iter().zip(types);
            if function.parameters.len() == types.len() && pairs.all(|(parameter, ty)| self.accepts(parameter, ty)) {
                inexact.push(id);
            }
        }
        match inexact[..] {
            [id] => Ok(id),
            [] => self.no_overload(name, types),
            _ => fail!(self.at, "more than one overload of `{name}` takes ({})", list(types)),
        }
    }

    /// A conversion must exist in each direction that the value is copied.
    fn accepts(&self, parameter: &Parameter, argument: &Type) -> bool {
        match parameter.direction {
            Direction::In => self.converts(argument, &parameter.ty),
            Direction::Out => self.converts(&parameter.ty, argument),
            Direction::InOut => parameter.ty == *argument,
        }
    }
}

fn list(types: &[Type]) -> String {
    let names: Vec<_> = types.iter().map(Type::to_string).collect();
    names.join(", ")
}
