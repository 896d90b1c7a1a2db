//! Constructors, and the choice among overloaded functions.

use super::*;
use crate::shader::glsl::builtin::{Lookup, Math, Signature};

impl<'a> Checker<'a> {
    pub fn construct(&mut self, mut ty: Type, arguments: Vec<ExpressionId>) -> Result<ExpressionId> {
        let count = arguments.len();
        ensure!(ty != Type::Void && !ty.has_sampler(), self.at, "{ty} has no constructor");
        ensure!(count > 0, self.at, "the constructor of {ty} needs arguments");
        if matches!(ty, Type::Array(..)) {
            self.needs(Version::V120, "the constructor of an array")?;
        }
        if let Type::Array(_, length @ None) = &mut ty {
            *length = Some(count);
            self.check_size(&ty)?;
        }
        let wanted: Vec<&Type> = match &ty {
            Type::Array(element, length) => vec![element; length.unwrap_or(count)],
            Type::Struct(inner) => inner.fields.iter().map(|field| &field.ty).collect(),
            _ => {
                self.check_components(&ty, &arguments)?;
                return self.apply(Operation::Construct, arguments, ty);
            }
        };
        ensure!(
            count == wanted.len(),
            self.at,
            "the constructor of {ty} takes {} arguments, not {count}",
            wanted.len()
        );
        let arguments = self.coerce_all(arguments, wanted)?;
        self.apply(Operation::Construct, arguments, ty)
    }

    fn coerce_all<'t>(
        &mut self,
        arguments: Vec<ExpressionId>,
        types: impl IntoIterator<Item = &'t Type>,
    ) -> Result<Vec<ExpressionId>> {
        arguments.into_iter().zip(types).map(|(argument, ty)| self.coerce(argument, ty)).collect()
    }

    /// Checks the arguments that make a scalar, a vector or a matrix.
    fn check_components(&self, ty: &Type, arguments: &[ExpressionId]) -> Result {
        let (at, wanted, mut given) = (self.at, ty.words(), 0);
        for &argument in arguments {
            let Some(shape) = self.ty(argument).numeric() else {
                fail!(at, "{ty} cannot be made from {}", self.ty(argument))
            };
            ensure!(given < wanted, at, "the constructor of {ty} has too many arguments");
            if shape.is_matrix() && ty.numeric().is_some_and(|result| result.is_matrix()) {
                ensure!(arguments.len() == 1, at, "a matrix that makes a matrix must be the only argument");
                return self.needs(Version::V120, "making a matrix from a matrix");
            }
            given += shape.words();
        }
        ensure!(given >= wanted || given == 1, at, "the constructor of {ty} needs {wanted} components, not {given}");
        Ok(())
    }

    pub fn call(&mut self, name: &'a str, arguments: Vec<ExpressionId>) -> Result<ExpressionId> {
        let is_hidden = matches!(self.scopes.find(name), Some(Meaning::Variable(_)));
        ensure!(!is_hidden || self.dialect.version == Version::V110, self.at, "`{name}` is a variable, not a function");
        let types: Vec<Type> = arguments.iter().map(|&argument| self.ty(argument).clone()).collect();
        // A declared function hides all the built-in ones of its name.
        if self.overloads.contains_key(name) {
            let function = self.pick_overload(name, &types)?;
            self.call_declared(function, arguments)
        } else if let Some(function) = Math::named(name).filter(|function| function.is_available(self.dialect)) {
            let (arguments, result) =
                self.pick_builtin(name, function.signatures(&types).collect(), arguments, &types)?;
            if function.is_constant() && self.dialect.version >= Version::V120 {
                return self.apply(Operation::Math(function), arguments, result);
            }
            Ok(self.add(ExpressionKind::Apply(Operation::Math(function), arguments), result))
        } else if let Some(lookup) = Lookup::named(name, self.dialect) {
            let (arguments, result) = self.pick_builtin(name, lookup.signatures(), arguments, &types)?;
            Ok(self.add(ExpressionKind::Lookup(lookup, arguments), result))
        } else if name == "ftransform" && self.dialect.kind == ShaderStage::Vertex && arguments.is_empty() {
            let (matrix, vertex) = (self.variable("gl_ModelViewProjectionMatrix")?, self.variable("gl_Vertex")?);
            self.binary("*", matrix, vertex)
        } else {
            fail!(self.at, "function `{name}` is not declared")
        }
    }

    fn no_overload<T>(&self, how_many: &str, name: &str, types: &[Type]) -> Result<T> {
        let types: Vec<_> = types.iter().map(Type::to_string).collect();
        fail!(self.at, "{how_many} overload of `{name}` takes ({})", types.join(", "))
    }

    fn pick_builtin(
        &mut self,
        name: &str,
        signatures: Vec<Signature>,
        arguments: Vec<ExpressionId>,
        types: &[Type],
    ) -> Result<(Vec<ExpressionId>, Type)> {
        let accepts = |Signature { parameters, .. }: &&Signature| {
            parameters.len() == types.len() && types.iter().zip(parameters).all(|(from, to)| self.converts(from, to))
        };
        let exact = signatures.iter().find(|signature| signature.parameters == types);
        let Some(signature) = exact.or_else(|| signatures.iter().find(accepts)) else {
            return self.no_overload("no", name, types);
        };
        Ok((self.coerce_all(arguments, &signature.parameters)?, signature.result.clone()))
    }

    fn pick_overload(&self, name: &str, types: &[Type]) -> Result<FunctionId> {
        let accepts = |(parameter, argument): (&Parameter, &Type)| match parameter.direction {
            Direction::In => self.converts(argument, &parameter.ty),
            Direction::Out => self.converts(&parameter.ty, argument),
            Direction::InOut => parameter.ty == *argument,
        };
        let mut inexact = Vec::new();
        for &function in &self.overloads[name] {
            let parameters = &self.unit.functions[function].parameters;
            if parameters.iter().map(|parameter| &parameter.ty).eq(types) {
                return Ok(function);
            } else if parameters.len() == types.len() && parameters.iter().zip(types).all(accepts) {
                inexact.push(function);
            }
        }
        match inexact[..] {
            [function] => Ok(function),
            [] => self.no_overload("no", name, types),
            _ => self.no_overload("more than one", name, types),
        }
    }

    fn call_declared(&mut self, function: FunctionId, mut arguments: Vec<ExpressionId>) -> Result<ExpressionId> {
        for (argument, parameter) in arguments.iter_mut().zip(self.unit.functions[function].parameters.clone()) {
            match parameter.direction {
                Direction::In => *argument = self.coerce(*argument, &parameter.ty)?,
                _ => self.write(*argument)?,
            }
        }
        if self.function.is_some() {
            self.calls.push(function);
        }
        Ok(self.add(ExpressionKind::Call(function, arguments), self.unit.functions[function].result.clone()))
    }
}
