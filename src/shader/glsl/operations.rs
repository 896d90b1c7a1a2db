//! Spells out operators and constructors as scalar IR. The builder folds operations on constants, so the same code
//! evaluates constant expressions.

use super::builtin::{MathFunction, reduce};
use super::operand::Operand;
use super::types::{MAX_COMPONENTS, Numeric, Type};
use crate::shader::ir::{Builder, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    And,
    Or,
    Xor,
}

impl Arithmetic {
    pub fn needs_integers(self) -> bool {
        !matches!(self, Self::Add | Self::Subtract | Self::Multiply | Self::Divide)
    }
}

/// A function of its operands alone.
#[derive(Clone, Copy)]
pub enum Operation {
    Arithmetic(Arithmetic),
    Negate,
    /// `~`.
    Complement,
    /// Whether all words are equal.
    Equal,
    /// Makes a value of the result's type. Conversions are constructors too.
    Construct,
    Math(&'static MathFunction),
}

/// Returns the words of the result. The checker has made sure that the operands' types fit.
pub fn apply(b: &mut Builder, operation: Operation, operands: &[Operand], result: &Type) -> Vec<Value> {
    match operation {
        Operation::Arithmetic(operator) => arithmetic(b, operator, operands[0], operands[1]),
        Operation::Negate => operands[0].words.iter().map(|&word| b.negate(word)).collect(),
        Operation::Complement => operands[0].words.iter().map(|&word| b.not(word)).collect(),
        Operation::Equal => vec![all_equal(b, operands[0].words, operands[1].words)],
        Operation::Construct => construct(b, operands, result),
        Operation::Math(function) => function.apply(b, operands, result),
    }
}

/// Works on each component, except in the products of matrices with matrices and vectors (section 5.10).
pub fn arithmetic(b: &mut Builder, operator: Arithmetic, left: Operand, right: Operand) -> Vec<Value> {
    if operator == Arithmetic::Multiply && !left.is_scalar() && !right.is_scalar() {
        if let Some(matrix) = left.matrix() {
            return matrix_product(b, left.words, right.words, matrix.columns);
        }
        if let Some(matrix) = right.matrix() {
            return matrix_product(b, left.words, right.words, matrix.rows);
        }
    }
    let component = |index| {
        let x = left.component(index);
        let y = right.component(index);
        match operator {
            Arithmetic::Add => b.add(x, y),
            Arithmetic::Subtract => b.sub(x, y),
            Arithmetic::Multiply => b.mul(x, y),
            Arithmetic::Divide => b.div(x, y),
            Arithmetic::Remainder => b.remainder(x, y),
            Arithmetic::ShiftLeft => b.shift_left(x, y),
            Arithmetic::ShiftRight => b.shift_right(x, y),
            Arithmetic::And => b.and(x, y),
            Arithmetic::Or => b.or(x, y),
            Arithmetic::Xor => b.xor(x, y),
        }
    };
    let count = left.words.len().max(right.words.len());
    (0..count).map(component).collect()
}

/// Multiplies a matrix of `inner` columns by one of `inner` rows. A vector is one row on the left, and one column on
/// the right.
fn matrix_product(b: &mut Builder, left: &[Value], right: &[Value], inner: usize) -> Vec<Value> {
    let rows = left.len() / inner;
    let columns = right.len() / inner;
    let mut product = Vec::with_capacity(rows * columns);
    let mut left_row = [left[0]; MAX_COMPONENTS];
    for right_column in right.chunks(inner) {
        for row in 0..rows {
            for column in 0..inner {
                left_row[column] = left[column * rows + row];
            }
            product.push(b.dot(&left_row[..inner], right_column));
        }
    }
    product
}

fn all_equal(b: &mut Builder, left: &[Value], right: &[Value]) -> Value {
    let equalities: Vec<_> = left.iter().zip(right).map(|(&x, &y)| b.equal(x, y)).collect();
    reduce(b, Builder::and, &equalities)
}

/// Section 5.4.
fn construct(b: &mut Builder, operands: &[Operand], result: &Type) -> Vec<Value> {
    let words = operands.iter().flat_map(|operand| operand.words).copied();
    let Some(shape) = result.numeric() else {
        // An array or a structure is its arguments, one after another.
        return words.collect();
    };
    if let [operand] = operands {
        if operand.is_scalar() {
            let scalar = b.convert(operand.words[0], shape.scalar);
            return from_scalar(scalar, shape);
        }
        if let Some(source_shape) = operand.matrix()
            && shape.is_matrix()
        {
            return resize_matrix(operand.words, source_shape, shape);
        }
    }
    words.take(shape.words()).map(|word| b.convert(word, shape.scalar)).collect()
}

/// A lone scalar fills a vector, or the diagonal of a matrix.
fn from_scalar(scalar: Value, shape: Numeric) -> Vec<Value> {
    if !shape.is_matrix() {
        return vec![scalar; shape.rows];
    }
    matrix_from_fn(shape, |column, row| if column == row { scalar } else { 0.0.into() })
}

/// What the source lacks comes from the identity matrix.
fn resize_matrix(source: &[Value], source_shape: Numeric, shape: Numeric) -> Vec<Value> {
    matrix_from_fn(shape, |column, row| {
        if column < source_shape.columns && row < source_shape.rows {
            source[column * source_shape.rows + row]
        } else if column == row {
            1.0.into()
        } else {
            0.0.into()
        }
    })
}

/// `element` takes a column and a row.
fn matrix_from_fn(shape: Numeric, element: impl Fn(usize, usize) -> Value) -> Vec<Value> {
    (0..shape.words()).map(|index| element(index / shape.rows, index % shape.rows)).collect()
}
