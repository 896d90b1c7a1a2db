//! Expressions. Operands are evaluated once each, from left to right.

use super::Lowerer;
use super::references::{Backing, Reference};
use crate::shader::glsl::builtin::{Lookup, MathFunction};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::operand::Operand;
use crate::shader::glsl::operations::{self, Operation};
use crate::shader::glsl::sampler::SamplerType;
use crate::shader::glsl::tree::{Assignment, Expression, ExpressionId, ExpressionKind};
use crate::shader::glsl::types::Type;
use crate::shader::ir::{Sample, Texture, Value};

impl<'a> Lowerer<'a> {
    fn ty(&self, expression: ExpressionId) -> &'a Type {
        &self.frame.unit.expressions[expression].ty
    }

    /// Evaluates an expression to its words.
    pub(super) fn value(&mut self, expression: ExpressionId) -> Result<Vec<Value>> {
        let reference = self.reference(expression)?;
        self.load(&reference)
    }

    pub(super) fn scalar(&mut self, expression: ExpressionId) -> Result<Value> {
        Ok(self.value(expression)?[0])
    }

    fn values(&mut self, expressions: &[ExpressionId]) -> Result<Vec<Vec<Value>>> {
        expressions.iter().map(|&expression| self.value(expression)).collect()
    }

    /// Evaluates an expression as far as knowing where its words are.
    pub(super) fn reference(&mut self, id: ExpressionId) -> Result<Reference> {
        let expression = &self.frame.unit.expressions[id];
        self.nested(|lowerer| lowerer.evaluate(expression))
    }

    fn evaluate(&mut self, expression: &Expression) -> Result<Reference> {
        let ty = &expression.ty;
        let temporary = |words: Vec<Value>| Reference::whole(Backing::Values(words.into()), ty.clone());
        match expression.kind {
            // It can stand alone as a statement, and has no words.
            _ if ty.block().is_some() => Ok(temporary(Vec::new())),
            ExpressionKind::Constant(ref words) => Ok(Reference::whole(Backing::Values(words.clone()), ty.clone())),
            ExpressionKind::Variable(variable) => self.variable(variable),
            ExpressionKind::Member { variable, index } => {
                let index = self.scalar(index)?;
                self.member(variable, index)
            }
            ExpressionKind::Field { base, first_word } => Ok(self.reference(base)?.part(first_word, ty.clone())),
            ExpressionKind::Swizzle { base, components } => Ok(self.reference(base)?.swizzled(components, ty.clone())),
            ExpressionKind::Index { base, index } => {
                let base = self.reference(base)?;
                let index = self.scalar(index)?;
                Ok(self.element(base, index))
            }
            ExpressionKind::Sequence(first, second) => {
                self.reference(first)?;
                self.reference(second)
            }
            ExpressionKind::Call(function, ref arguments) => self.call(function, arguments),
            ExpressionKind::Apply(operation, ref operands) => self.apply(operation, operands, ty).map(temporary),
            ExpressionKind::ApplyWithOutput { function, ref inputs, output } => {
                self.apply_with_output(function, inputs, output, ty).map(temporary)
            }
            ExpressionKind::Lookup(lookup, ref arguments) => self.lookup(lookup, arguments).map(temporary),
            ExpressionKind::EmitVertex => {
                self.emit_vertex()?;
                Ok(temporary(Vec::new()))
            }
            ExpressionKind::EndPrimitive => {
                self.end_primitive();
                Ok(temporary(Vec::new()))
            }
            ExpressionKind::Assign(assignment) => self.assign(assignment).map(temporary),
            ExpressionKind::Conditional { condition, if_true, if_false } => {
                let condition = self.scalar(condition)?;
                if expression.is_speculatable {
                    self.select(condition, if_true, if_false).map(temporary)
                } else {
                    self.branch(condition, if_true, if_false).map(temporary)
                }
            }
        }
    }

    fn apply(&mut self, operation: Operation, operands: &[ExpressionId], result: &Type) -> Result<Vec<Value>> {
        let values = self.values(operands)?;
        let typed: Vec<_> =
            operands.iter().zip(&values).map(|(&id, words)| Operand { ty: self.ty(id), words }).collect();
        Ok(operations::apply(&mut self.builder, operation, &typed, result))
    }

    fn apply_with_output(
        &mut self,
        function: &'static MathFunction,
        inputs: &[ExpressionId],
        output: ExpressionId,
        result: &Type,
    ) -> Result<Vec<Value>> {
        let mut words = self.apply(Operation::Math(function), inputs, result)?;
        let output_words = words.split_off(result.words());
        let target = self.reference(output)?;
        self.store(&target, &output_words)?;
        Ok(words)
    }

    fn assign(&mut self, assignment: Assignment) -> Result<Vec<Value>> {
        let target = self.reference(assignment.target)?;
        let given = self.value(assignment.value)?;
        let Some(operator) = assignment.operator else {
            self.store(&target, &given)?;
            return Ok(given);
        };
        let old = self.load(&target)?;
        let left = Operand { ty: &target.ty, words: &old };
        let right = Operand { ty: self.ty(assignment.value), words: &given };
        let new = operations::arithmetic(&mut self.builder, operator, left, right);
        self.store(&target, &new)?;
        Ok(if assignment.is_postfix { old } else { new })
    }

    /// `?:` without control flow, by evaluating both arms.
    fn select(&mut self, condition: Value, if_true: ExpressionId, if_false: ExpressionId) -> Result<Vec<Value>> {
        let true_words = self.value(if_true)?;
        let false_words = self.value(if_false)?;
        let pairs = true_words.into_iter().zip(false_words);
        Ok(pairs.map(|(if_true, if_false)| self.builder.select(condition, if_true, if_false)).collect())
    }

    /// `?:` that evaluates only the chosen arm.
    fn branch(&mut self, condition: Value, if_true: ExpressionId, if_false: ExpressionId) -> Result<Vec<Value>> {
        self.builder.begin_if(condition);
        let true_words = self.value(if_true)?;
        let result = self.spill(&true_words)?;
        self.builder.begin_else();
        let false_words = self.value(if_false)?;
        self.fill(result, &false_words)?;
        self.builder.end();
        self.load(&Reference::whole(Backing::Local(result), self.ty(if_true).clone()))
    }

    fn lookup(&mut self, lookup: Lookup, arguments: &[ExpressionId]) -> Result<Vec<Value>> {
        let sampler_word = self.scalar(arguments[0])?;
        let other_arguments = self.values(&arguments[1..])?;
        let sample = lookup.sample(&mut self.builder, other_arguments);
        let texel = match sampler_word.bits() {
            Some(word) => self.sample_from(word as usize, &sample).into(),
            None => self.sample_from_any(lookup.sampler, sampler_word, &sample)?,
        };
        Ok(lookup.value(&mut self.builder, &texel))
    }

    /// `sampler_word` is the uniform word that holds the texture unit, which serves as the IR's texture slot.
    fn sample_from(&mut self, sampler_word: usize, sample: &Sample) -> [Value; 4] {
        let texture = Texture { slot: sampler_word as u16, ..sample.texture };
        self.builder.sample(Sample { texture, ..sample.clone() })
    }

    /// The IR names each texture by a constant, so a sampler that is picked at run time is compared with each one that
    /// it could be. Once loops are unrolled, the optimiser usually leaves only one.
    fn sample_from_any(&mut self, ty: SamplerType, sampler_word: Value, sample: &Sample) -> Result<Vec<Value>> {
        let texel_type = Type::floats(4);
        let result = self.builder.local(texel_type.words());
        for candidate in self.interface.uniforms.samplers().into_iter().filter(|sampler| sampler.ty == ty) {
            let is_chosen = self.builder.equal(sampler_word, candidate.word as i32);
            self.builder.begin_if(is_chosen);
            let texel = self.sample_from(candidate.word, sample);
            self.fill(result, &texel)?;
            self.builder.end();
        }
        self.charge_scan(self.interface.uniforms.initial.len() + self.interface.uniforms.active.len())?;
        self.load(&Reference::whole(Backing::Local(result), texel_type))
    }
}
