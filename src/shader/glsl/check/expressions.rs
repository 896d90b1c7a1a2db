//! Adds expressions to the tree, and folds those that are constant (section 4.3.3).

use super::Checker;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::operand::Operand;
use crate::shader::glsl::operations::{self, Operation};
use crate::shader::glsl::tree::{Expression, ExpressionId, ExpressionKind};
use crate::shader::glsl::types::{Numeric, ScalarType, Type};
use crate::shader::glsl::variable::Constant;
use crate::shader::headroom;
use crate::shader::ir::Value;

/// A generous estimate of the memory that folding takes for each word.
const MEMORY_PER_WORD: usize = 32;

impl Checker<'_> {
    pub(super) fn ty(&self, expression: ExpressionId) -> &Type {
        &self.unit.expressions[expression].ty
    }

    pub(super) fn constant(&self, expression: ExpressionId) -> Option<&Constant> {
        match &self.unit.expressions[expression].kind {
            ExpressionKind::Constant(words) => Some(words),
            _ => None,
        }
    }

    /// A `uint` that is too large for the result gives the greatest.
    pub(super) fn constant_integer(&self, expression: ExpressionId) -> Option<i32> {
        let bits = self.constant(expression)?[0].bits()?;
        match *self.ty(expression) {
            Type::Numeric(Numeric { scalar: ScalarType::Int, rows: 1, .. }) => Some(bits.cast_signed()),
            Type::Numeric(Numeric { scalar: ScalarType::Uint, rows: 1, .. }) => {
                Some(bits.try_into().unwrap_or(i32::MAX))
            }
            _ => None,
        }
    }

    /// Adds a node as it is, without folding.
    pub(super) fn add_expression(&mut self, kind: ExpressionKind, ty: Type) -> ExpressionId {
        let is_speculatable = self.is_speculatable(&kind);
        self.unit.expressions.push(Expression { kind, ty, is_speculatable });
        self.unit.expressions.len() - 1
    }

    fn is_speculatable(&self, kind: &ExpressionKind) -> bool {
        let all = |operands: &[ExpressionId]| operands.iter().all(|&id| self.unit.expressions[id].is_speculatable);
        match *kind {
            ExpressionKind::Constant(_) | ExpressionKind::Variable(_) => true,
            ExpressionKind::Field { base, .. } | ExpressionKind::Swizzle { base, .. } => all(&[base]),
            ExpressionKind::Member { index, .. } => all(&[index]),
            ExpressionKind::Index { base, index } => all(&[base, index]),
            ExpressionKind::Sequence(first, second) => all(&[first, second]),
            ExpressionKind::Apply(_, ref operands) => all(operands),
            ExpressionKind::Conditional { condition, if_true, if_false } => all(&[condition, if_true, if_false]),
            ExpressionKind::Lookup(..) | ExpressionKind::Call(..) => false,
            ExpressionKind::EmitVertex | ExpressionKind::EndPrimitive => false,
            ExpressionKind::Assign(_) | ExpressionKind::ApplyWithOutput { .. } => false,
        }
    }

    pub fn literal(&mut self, value: impl Into<Value>) -> ExpressionId {
        let value = value.into();
        self.add_expression(ExpressionKind::Constant([value].into()), Type::vector(value.ty, 1))
    }

    /// Adds an operation, or its result if the operands are constant.
    pub(super) fn apply(
        &mut self,
        operation: Operation,
        operands: Vec<ExpressionId>,
        ty: Type,
    ) -> Result<ExpressionId> {
        if operands.iter().any(|&operand| self.constant(operand).is_none()) {
            return Ok(self.add_expression(ExpressionKind::Apply(operation, operands), ty));
        }
        let operand_words = operands.iter().map(|&operand| self.ty(operand).words()).sum();
        self.charge_folding(operand_words)?;
        let as_constant = |&operand: &ExpressionId| match &self.unit.expressions[operand] {
            Expression { kind: ExpressionKind::Constant(words), ty, .. } => Some(Operand { ty, words }),
            _ => None,
        };
        let constants: Vec<_> = operands.iter().filter_map(as_constant).collect();
        let words = operations::apply(&mut self.folder, operation, &constants, &ty);
        Ok(self.add_expression(ExpressionKind::Constant(words.into()), ty))
    }

    /// Adds an expression that selects a part of `base`, or that part itself if `base` is constant. `word_of_base`
    /// says where each word of the part comes from.
    pub(super) fn select_part(
        &mut self,
        kind: ExpressionKind,
        ty: Type,
        base: ExpressionId,
        word_of_base: impl Fn(usize) -> usize,
    ) -> Result<ExpressionId> {
        let Some(words) = self.constant(base) else { return Ok(self.add_expression(kind, ty)) };
        let part = (0..ty.words()).map(|index| words[word_of_base(index)]).collect();
        self.charge_folding(ty.words())?;
        Ok(self.add_expression(ExpressionKind::Constant(part), ty))
    }

    fn charge_folding(&mut self, words: usize) -> Result {
        self.constant_words += words;
        let limit = limits::CONSTANT_WORDS;
        let fits = self.constant_words <= limit && headroom::charge(MEMORY_PER_WORD * words);
        ensure!(fits, self.at, "the shader's constants have more than {limit} components");
        Ok(())
    }
}
