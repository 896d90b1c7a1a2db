//! Calls of the shader's own functions, which are all inlined. Arguments are copied in before the body and copied
//! out after it (section 6.1.1).

use super::references::{Backing, Reference};
use super::{Frame, Lowerer, ReturnTarget};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::link::Definition;
use crate::shader::glsl::tree::{Direction, ExpressionId, Function, FunctionId};
use crate::shader::ir::{Local, Value};

/// What a function's body leaves behind.
pub struct Returned {
    result: Local,
    parameters: Vec<Backing>,
}

impl<'a> Lowerer<'a> {
    pub(super) fn call(&mut self, function: FunctionId, arguments: &[ExpressionId]) -> Result<Reference> {
        let prototype = &self.frame.unit.functions[function];
        let callee = self.find_definition(prototype)?;

        let mut references = Vec::new();
        let mut values = Vec::new();
        for (&argument, direction) in arguments.iter().zip(prototype.directions()) {
            let reference = self.reference(argument)?;
            let value = if direction == Direction::Out { None } else { Some(self.load(&reference)?) };
            references.push(reference);
            values.push(value);
        }

        let returned = self.inline(callee, values)?;

        for (index, backing) in returned.parameters.into_iter().enumerate() {
            let parameter = &prototype.parameters[index];
            if parameter.direction != Direction::In {
                self.copy_out(&Reference::whole(backing, parameter.ty.clone()), &references[index])?;
            }
        }
        Ok(Reference::whole(Backing::Local(returned.result), prototype.result.clone()))
    }

    fn find_definition(&self, prototype: &Function) -> Result<Definition<'a>> {
        let name = &prototype.name;
        let Some(callee) = self.linked.functions.definition(prototype) else {
            fail!(None, "function `{name}` has no definition")
        };
        let has_same_result = callee.function.result.matches(&prototype.result);
        let has_same_directions = callee.function.directions().eq(prototype.directions());
        let agrees = has_same_result && has_same_directions;
        ensure!(agrees, None, "the definition of function `{name}` differs from its prototype");
        Ok(callee)
    }

    /// Emits a function's body. `arguments` has the words of each parameter that is not `out`.
    pub(super) fn inline(&mut self, callee: Definition<'a>, arguments: Vec<Option<Vec<Value>>>) -> Result<Returned> {
        let mut frame = Frame::new(callee.unit);
        let mut parameters = Vec::new();
        for (&parameter, argument) in callee.body.parameters.iter().zip(arguments) {
            let backing = self.new_local_backing(&callee.unit.variables[parameter], argument)?;
            frame.variables.insert(parameter, backing.clone());
            parameters.push(backing);
        }
        let result = self.builder.local(callee.function.result.words());
        let label = self.builder.begin_block();
        frame.return_target = Some(ReturnTarget { label, result });

        let caller = std::mem::replace(&mut self.frame, frame);
        self.statement(callee.body.statement)?;
        self.frame = caller;
        self.builder.end();
        Ok(Returned { result, parameters })
    }

    /// An `out int` can be copied to a `float`.
    fn copy_out(&mut self, parameter: &Reference, argument: &Reference) -> Result {
        let mut words = self.load(parameter)?;
        if let Some(scalar) = argument.ty.scalar_type() {
            for word in &mut words {
                *word = self.builder.convert(*word, scalar);
            }
        }
        self.store(argument, &words)
    }
}
