//! Operators (sections 5.8 to 5.10). Each takes its symbol as the source spells it.

use super::Checker;
use crate::shader::glsl::builtin::MathFunction;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::operations::{Arithmetic, Operation};
use crate::shader::glsl::tree::{Assignment, ExpressionId, ExpressionKind};
use crate::shader::glsl::types::{Numeric, ScalarType, Type};
use crate::shader::ir::Value;

/// Unary operators.
impl Checker<'_> {
    pub fn prefix(&mut self, symbol: &str, operand: ExpressionId) -> Result<ExpressionId> {
        match symbol {
            "!" => {
                self.check_bool(operand)?;
                self.predicate("not", &[operand])
            }
            "~" if self.dialect.has(Feature::IntegerOperators) => {
                let shape = self.arithmetic_operand(symbol, operand)?;
                ensure!(shape.scalar.is_integer(), self.at, "operator `~` does not apply to {shape}");
                self.apply(Operation::Complement, vec![operand], Type::Numeric(shape))
            }
            "++" | "--" => {
                let assignment = self.increment(symbol, operand)?;
                Ok(self.add_assignment(assignment))
            }
            _ => {
                let is_negation = self.arithmetic_operator(symbol)? == Arithmetic::Subtract;
                let ty = Type::Numeric(self.arithmetic_operand(symbol, operand)?);
                // `+x` is a copy, since it must not be an l-value.
                let operation = if is_negation { Operation::Negate } else { Operation::Construct };
                self.apply(operation, vec![operand], ty)
            }
        }
    }

    pub fn postfix(&mut self, symbol: &str, operand: ExpressionId) -> Result<ExpressionId> {
        let assignment = self.increment(symbol, operand)?;
        Ok(self.add_assignment(Assignment { is_postfix: true, ..assignment }))
    }

    /// `++x` as `x += 1`, and `--x` likewise.
    fn increment(&mut self, symbol: &str, target: ExpressionId) -> Result<Assignment> {
        let shape = self.arithmetic_operand(symbol, target)?;
        self.note_write(target)?;
        let one = self.folder.convert(1.into(), shape.scalar);
        let one = self.literal(one);
        let operator = self.arithmetic_operator(symbol)?;
        Ok(Assignment { target, operator: Some(operator), value: one, is_postfix: false })
    }
}

/// Binary operators.
impl Checker<'_> {
    pub fn binary(&mut self, symbol: &str, left: ExpressionId, right: ExpressionId) -> Result<ExpressionId> {
        let left = self.promote(left, right)?;
        let right = self.promote(right, left)?;
        match symbol {
            "&&" | "||" | "^^" => self.logical(symbol, left, right),
            "==" | "!=" => self.equality(symbol, left, right),
            "<" => self.relational(symbol, "lessThan", left, right),
            ">" => self.relational(symbol, "greaterThan", left, right),
            "<=" => self.relational(symbol, "lessThanEqual", left, right),
            ">=" => self.relational(symbol, "greaterThanEqual", left, right),
            _ => {
                let operator = self.arithmetic_operator(symbol)?;
                let ty = self.arithmetic_type(symbol, left, right)?;
                self.apply(Operation::Arithmetic(operator), vec![left, right], ty)
            }
        }
    }

    /// `&&` and `||` evaluate their right operand only if it matters, so they become conditionals.
    fn logical(&mut self, symbol: &str, left: ExpressionId, right: ExpressionId) -> Result<ExpressionId> {
        if *self.ty(left) != Type::BOOL || *self.ty(right) != Type::BOOL {
            return self.mismatch(symbol, left, right);
        }
        match symbol {
            "&&" => {
                let if_false = self.literal(false);
                self.conditional(left, right, if_false)
            }
            "||" => {
                let if_true = self.literal(true);
                self.conditional(left, if_true, right)
            }
            _ => self.predicate("notEqual", &[left, right]),
        }
    }

    fn equality(&mut self, symbol: &str, left: ExpressionId, right: ExpressionId) -> Result<ExpressionId> {
        if self.ty(left) != self.ty(right) {
            return self.mismatch(symbol, left, right);
        }
        self.check_copyable(self.ty(left))?;
        let is_equal = self.apply(Operation::Equal, vec![left, right], Type::BOOL)?;
        if symbol == "==" { Ok(is_equal) } else { self.predicate("not", &[is_equal]) }
    }

    /// These take scalars only. `function` is the built-in that does the same for vectors.
    fn relational(
        &mut self,
        symbol: &str,
        function: &str,
        left: ExpressionId,
        right: ExpressionId,
    ) -> Result<ExpressionId> {
        if self.ty(left) != self.ty(right) || !self.arithmetic_operand(symbol, left)?.is_scalar() {
            return self.mismatch(symbol, left, right);
        }
        self.predicate(function, &[left, right])
    }

    /// Applies the built-in function that an operator stands for, to give a `bool`.
    fn predicate(&mut self, name: &str, operands: &[ExpressionId]) -> Result<ExpressionId> {
        let function = MathFunction::named(name).expect("operators name functions that exist");
        self.apply(Operation::Math(function), operands.to_vec(), Type::BOOL)
    }

    fn mismatch<T>(&self, symbol: &str, left: ExpressionId, right: ExpressionId) -> Result<T> {
        fail!(self.at, "operator `{symbol}` does not apply to {} and {}", self.ty(left), self.ty(right))
    }
}

/// The rules of arithmetic.
impl Checker<'_> {
    fn arithmetic_operator(&self, symbol: &str) -> Result<Arithmetic> {
        Ok(match symbol {
            "+" | "+=" | "++" => Arithmetic::Add,
            "-" | "-=" | "--" => Arithmetic::Subtract,
            "*" | "*=" => Arithmetic::Multiply,
            "/" | "/=" => Arithmetic::Divide,
            _ if !self.dialect.has(Feature::IntegerOperators) => {
                fail!(self.at, "operator `{symbol}` is reserved in this version of GLSL")
            }
            "%" | "%=" => Arithmetic::Remainder,
            "<<" | "<<=" => Arithmetic::ShiftLeft,
            ">>" | ">>=" => Arithmetic::ShiftRight,
            "&" | "&=" => Arithmetic::And,
            "|" | "|=" => Arithmetic::Or,
            "^" | "^=" => Arithmetic::Xor,
            _ => fail!(self.at, "`{symbol}` is not an operator"),
        })
    }

    fn arithmetic_operand(&self, symbol: &str, operand: ExpressionId) -> Result<Numeric> {
        match self.ty(operand) {
            &Type::Numeric(numeric) if numeric.scalar != ScalarType::Bool => Ok(numeric),
            ty => fail!(self.at, "operator `{symbol}` does not apply to {ty}"),
        }
    }

    fn arithmetic_type(&self, symbol: &str, left: ExpressionId, right: ExpressionId) -> Result<Type> {
        let operator = self.arithmetic_operator(symbol)?;
        let left_shape = self.arithmetic_operand(symbol, left)?;
        let right_shape = self.arithmetic_operand(symbol, right)?;
        match arithmetic_result(operator, left_shape, right_shape) {
            Some(shape) => Ok(Type::Numeric(shape)),
            None => self.mismatch(symbol, left, right),
        }
    }
}

/// The shape of `left operator right`, if the operands fit (section 5.9).
fn arithmetic_result(operator: Arithmetic, left: Numeric, right: Numeric) -> Option<Numeric> {
    if operator.needs_integers() && !(left.scalar.is_integer() && right.scalar.is_integer()) {
        None
    } else if matches!(operator, Arithmetic::ShiftLeft | Arithmetic::ShiftRight) {
        // The count may differ in signedness, and never widens the result (GLSL 1.30, section 5.9).
        (right.is_scalar() || right.rows == left.rows).then_some(left)
    } else if left.scalar != right.scalar {
        None
    } else if left.is_scalar() {
        Some(right)
    } else if right.is_scalar() {
        Some(left)
    } else if operator == Arithmetic::Multiply && left.is_matrix() {
        (left.columns == right.rows).then_some(Numeric { columns: right.columns, ..left })
    } else if operator == Arithmetic::Multiply && right.is_matrix() {
        // A vector on the left is a row.
        (left.rows == right.rows).then_some(Numeric { rows: right.columns, ..left })
    } else {
        (left == right).then_some(left)
    }
}

/// Assignments, `?:` and `,`.
impl Checker<'_> {
    pub fn assign(&mut self, symbol: &str, target: ExpressionId, value: ExpressionId) -> Result<ExpressionId> {
        let ty = self.ty(target).clone();
        self.note_write(target)?;
        self.check_copyable(&ty)?;
        if symbol == "=" {
            let value = self.coerce(value, &ty)?;
            return Ok(self.add_assignment(Assignment { target, operator: None, value, is_postfix: false }));
        }
        let operator = self.arithmetic_operator(symbol)?;
        let value = self.promote(value, target)?;
        if self.arithmetic_type(symbol, target, value)? != ty {
            return self.mismatch(symbol, target, value);
        }
        Ok(self.add_assignment(Assignment { target, operator: Some(operator), value, is_postfix: false }))
    }

    fn add_assignment(&mut self, assignment: Assignment) -> ExpressionId {
        let ty = self.ty(assignment.target).clone();
        self.add_expression(ExpressionKind::Assign(assignment), ty)
    }

    pub fn conditional(
        &mut self,
        condition: ExpressionId,
        if_true: ExpressionId,
        if_false: ExpressionId,
    ) -> Result<ExpressionId> {
        self.check_bool(condition)?;
        let if_true = self.promote(if_true, if_false)?;
        let if_false = self.promote(if_false, if_true)?;
        let ty = self.ty(if_true).clone();
        if ty != *self.ty(if_false) {
            return self.mismatch("?:", if_true, if_false);
        }
        if ty != Type::Void {
            self.check_copyable(&ty)?;
        }
        // It is a constant expression only if all three operands are.
        if let Some(decision) = self.constant(condition)
            && self.constant(if_true).is_some()
            && self.constant(if_false).is_some()
        {
            return Ok(if decision[0] == Value::from(false) { if_false } else { if_true });
        }
        Ok(self.add_expression(ExpressionKind::Conditional { condition, if_true, if_false }, ty))
    }

    pub fn sequence(&mut self, first: ExpressionId, second: ExpressionId) -> Result<ExpressionId> {
        let ty = self.ty(second).clone();
        ensure!(!ty.is_unsized(), self.at, "an array needs a size before it can be used whole");
        let are_constant = self.constant(first).is_some() && self.constant(second).is_some();
        if are_constant && self.dialect.has(Feature::ConstantSequences) {
            return Ok(second);
        }
        Ok(self.add_expression(ExpressionKind::Sequence(first, second), ty))
    }
}
