//! Which values fit where, and the implicit conversions that make them fit (section 4.1.10).

use super::Checker;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::operations::Operation;
use crate::shader::glsl::tree::ExpressionId;
use crate::shader::glsl::types::{Numeric, ScalarType, Type};

impl Checker<'_> {
    /// Whether a value of one type can stand where another is wanted.
    pub(super) fn converts(&self, from: &Type, to: &Type) -> bool {
        if from == to {
            return true;
        }
        match *from {
            Type::Numeric(Numeric { scalar: ScalarType::Int | ScalarType::Uint, rows, .. }) => {
                self.dialect.has(Feature::ImplicitConversions) && *to == Type::floats(rows)
            }
            _ => false,
        }
    }

    /// Converts a value implicitly, or fails.
    pub(super) fn coerce(&mut self, value: ExpressionId, ty: &Type) -> Result<ExpressionId> {
        let given = self.ty(value);
        if given == ty {
            return Ok(value);
        }
        ensure!(self.converts(given, ty), self.at, "expected a value of type {ty}, found {given}");
        self.apply(Operation::Construct, vec![value], ty.clone())
    }

    /// Converts each value to the type at its index.
    pub(super) fn coerce_all<'t>(
        &mut self,
        values: Vec<ExpressionId>,
        types: impl IntoIterator<Item = &'t Type>,
    ) -> Result<Vec<ExpressionId>> {
        values.into_iter().zip(types).map(|(value, ty)| self.coerce(value, ty)).collect()
    }

    /// Gives an operand the scalar type of the other operand, if an implicit conversion can (section 5.9).
    pub(super) fn promote(&mut self, operand: ExpressionId, other: ExpressionId) -> Result<ExpressionId> {
        let Some(shape) = self.ty(operand).numeric() else { return Ok(operand) };
        let Some(scalar) = self.ty(other).scalar_type() else { return Ok(operand) };
        let promoted = Type::Numeric(Numeric { scalar, ..shape });
        if self.converts(self.ty(operand), &promoted) { self.coerce(operand, &promoted) } else { Ok(operand) }
    }

    /// Checks that values of a type can be assigned or compared whole (sections 5.7 and 5.8).
    pub(super) fn check_copyable(&self, ty: &Type) -> Result {
        let is_copyable = *ty != Type::Void && !ty.has_sampler() && !ty.is_unsized() && ty.block().is_none();
        ensure!(is_copyable, self.at, "values of type {ty} cannot be assigned or compared");
        if ty.is_array() {
            self.require(Feature::ArraysAsValues, "assigning or comparing an array")?;
        } else if ty.has_array() {
            self.require(Feature::ArraysInCopiedStructures, "copying a structure that holds an array")?;
        }
        Ok(())
    }

    pub fn check_bool(&self, value: ExpressionId) -> Result {
        let ty = self.ty(value);
        ensure!(*ty == Type::BOOL, self.at, "expected a value of type bool, found {ty}");
        Ok(())
    }
}
