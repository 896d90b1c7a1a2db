//! Expressions and calls. Operands are evaluated once each, from left to right.

use super::*;
use crate::shader::glsl::builtin::Lookup;
use crate::shader::glsl::operations::{self, Operand};
use crate::shader::ir::{Sample, Texture};

impl<'a> Lowerer<'a> {
    fn ty(&self, expression: ExpressionId) -> &'a Type {
        &self.frame.unit.expressions[expression].ty
    }

    pub(super) fn value(&mut self, expression: ExpressionId) -> Result<Vec<Value>> {
        let place = self.place(expression)?;
        self.load(&place)
    }

    fn values(&mut self, expressions: &[ExpressionId]) -> Result<Vec<Vec<Value>>> {
        expressions.iter().map(|&expression| self.value(expression)).collect()
    }

    /// Evaluates an expression as far as knowing where its value is.
    pub(super) fn place(&mut self, expression: ExpressionId) -> Result<Place> {
        self.nested(|lowerer| lowerer.evaluate(&lowerer.frame.unit.expressions[expression]))
    }

    fn evaluate(&mut self, Expression { kind, ty, is_light }: &'a Expression) -> Result<Place> {
        let words = match *kind {
            ExpressionKind::Constant(ref words) => return Ok(Place::whole(Home::Words(words.clone()), ty.clone())),
            ExpressionKind::Variable(variable) => return self.variable(variable),
            ExpressionKind::Field(base, first) => return Ok(self.place(base)?.part(first, ty.clone())),
            ExpressionKind::Swizzle(base, picks) => return Ok(self.place(base)?.swizzled(picks, ty.clone())),
            ExpressionKind::Index(base, index) => {
                let (base, index) = (self.place(base)?, self.value(index)?);
                return Ok(self.element(base, index[0]));
            }
            ExpressionKind::Sequence(first, second) => return self.place(first).and_then(|_| self.place(second)),
            ExpressionKind::Call(function, ref arguments) => return self.call(function, arguments),
            ExpressionKind::Apply(operation, ref operands) => self.apply(operation, operands, ty),
            ExpressionKind::Lookup(lookup, ref arguments) => self.lookup(lookup, arguments),
            ExpressionKind::Assign { target, operator, value, gives_old_value } => {
                self.assign(target, operator, value, gives_old_value)
            }
            ExpressionKind::Choose { condition, yes, no } => self.choose(condition, [yes, no], *is_light),
        };
        Ok(Place::whole(Home::Words(words?.into()), ty.clone()))
    }

    fn apply(&mut self, operation: Operation, operands: &[ExpressionId], result: &Type) -> Result<Vec<Value>> {
        let values = self.values(operands)?;
        let typed = operands.iter().zip(&values).map(|(&operand, words)| Operand { ty: self.ty(operand), words });
        let typed: Vec<_> = typed.collect();
        Ok(operations::apply(&mut self.b, operation, &typed, result))
    }

    fn assign(
        &mut self,
        target: ExpressionId,
        operator: Option<Arithmetic>,
        value: ExpressionId,
        gives_old_value: bool,
    ) -> Result<Vec<Value>> {
        let (place, mut new, mut old) = (self.place(target)?, self.value(value)?, Vec::new());
        if let Some(operator) = operator {
            old = self.load(&place)?;
            let (left, right) = (Operand { ty: &place.ty, words: &old }, Operand { ty: self.ty(value), words: &new });
            new = operations::arithmetic(&mut self.b, operator, left, right);
        }
        self.store(&place, &new)?;
        Ok(if gives_old_value { old } else { new })
    }

    fn choose(&mut self, condition: ExpressionId, [yes, no]: [ExpressionId; 2], is_light: bool) -> Result<Vec<Value>> {
        let condition = self.value(condition)?[0];
        if is_light {
            let (yes, no) = (self.value(yes)?, self.value(no)?);
            return Ok(yes.into_iter().zip(no).map(|(yes, no)| self.b.select(condition, yes, no)).collect());
        }
        self.b.begin_if(condition);
        let words = self.value(yes)?;
        let result = self.spill(&words)?;
        self.b.begin_else();
        let words = self.value(no)?;
        self.fill(result, &words)?;
        self.b.end();
        self.load(&Place::whole(Home::Local(result), self.ty(yes).clone()))
    }

    fn lookup(&mut self, lookup: Lookup, arguments: &[ExpressionId]) -> Result<Vec<Value>> {
        let arguments = self.values(arguments)?;
        let (which, (coords, level)) = (arguments[0][0], lookup.locate(&mut self.b, &arguments[1..]));
        let sample = |word: usize| Sample {
            texture: Texture { slot: word as u16, target: lookup.sampler.target },
            coords,
            level,
        };
        if let Some(word) = which.bits() {
            return Ok(self.b.sample(sample(word as usize)).into());
        }
        // Try each sampler that it could be. Once loops are unrolled, the optimiser usually leaves only one.
        let result = self.b.local(4);
        let samplers = self.interface.uniforms.samplers().filter(|&(_, sampler)| sampler == lookup.sampler);
        for (word, _) in samplers.collect::<Vec<_>>() {
            let is_chosen = self.b.equal(which, word as i32);
            self.b.begin_if(is_chosen);
            let color = self.b.sample(sample(word));
            self.fill(result, &color)?;
            self.b.end();
        }
        self.charge(self.interface.uniforms.initial.len() / 16)?;
        self.load(&Place::whole(Home::Local(result), Type::floats(4)))
    }

    fn call(&mut self, function: FunctionId, arguments: &[ExpressionId]) -> Result<Place> {
        let prototype = &self.frame.unit.functions[function];
        let name = &prototype.name;
        let Some(callee) = self.stage.definition(prototype) else { fail!(None, "function `{name}` has no definition") };
        let directions = |function: &'a Function| function.parameters.iter().map(|parameter| parameter.direction);
        let agrees =
            callee.function.result.matches(&prototype.result) && directions(callee.function).eq(directions(prototype));
        ensure!(agrees, None, "the definition of function `{name}` differs from its prototype");

        let (mut places, mut values) = (Vec::new(), Vec::new());
        for (&argument, direction) in arguments.iter().zip(directions(prototype)) {
            let place = self.place(argument)?;
            values.push(if direction == Direction::Out { None } else { Some(self.load(&place)?) });
            places.push(place);
        }
        let (result, homes) = self.inline(callee, values)?;
        for ((parameter, place), home) in prototype.parameters.iter().zip(places).zip(homes) {
            if parameter.direction != Direction::In {
                let mut words = self.load(&Place::whole(home, parameter.ty.clone()))?;
                if let Some(wanted) = place.ty.numeric() {
                    words.iter_mut().for_each(|word| *word = self.b.convert(*word, wanted.scalar));
                }
                self.store(&place, &words)?;
            }
        }
        Ok(Place::whole(result, prototype.result.clone()))
    }
}
