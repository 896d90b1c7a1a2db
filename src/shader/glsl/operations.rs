//! Spells out operators and constructors as scalar IR. On constants, the same code is the constant evaluator.

use super::tree::{Arithmetic, Operation};
use super::types::{Numeric, Type};
use crate::shader::ir::{Builder, Value};

#[derive(Clone, Copy)]
pub struct Operand<'a> {
    pub ty: &'a Type,
    pub words: &'a [Value],
}

impl Operand<'_> {
    /// A component, or a scalar itself whatever the index.
    pub fn at(&self, index: usize) -> Value {
        self.words[if self.words.len() == 1 { 0 } else { index }]
    }

    pub fn matrix(&self) -> Option<Numeric> {
        self.ty.numeric().filter(|numeric| numeric.is_matrix())
    }
}

pub fn apply(b: &mut Builder, operation: Operation, operands: &[Operand], result: &Type) -> Vec<Value> {
    match operation {
        Operation::Arithmetic(operator) => arithmetic(b, operator, operands[0], operands[1]),
        Operation::Negate => operands[0].words.iter().map(|&word| b.negate(word)).collect(),
        Operation::Equal => {
            let pairs = operands[0].words.iter().zip(operands[1].words);
            let equalities: Vec<_> = pairs.map(|(&x, &y)| b.equal(x, y)).collect();
            Vec::from_iter(equalities.into_iter().reduce(|x, y| b.and(x, y)))
        }
        Operation::Construct => construct(b, operands, result),
        Operation::Math(function) => function.apply(b, operands, result),
    }
}

pub fn arithmetic(b: &mut Builder, operator: Arithmetic, left: Operand, right: Operand) -> Vec<Value> {
    let (left_words, right_words) = (left.words.len(), right.words.len());
    if operator == Arithmetic::Multiply && left_words.min(right_words) > 1 {
        // A vector on the left is a row.
        let inner = left.matrix().map(|matrix| matrix.columns).or(right.matrix().map(|matrix| matrix.rows));
        if let Some(inner) = inner {
            return product(b, left.words, right.words, inner);
        }
    }
    let each = |index| {
        let (x, y) = (left.at(index), right.at(index));
        match operator {
            Arithmetic::Add => b.add(x, y),
            Arithmetic::Subtract => b.sub(x, y),
            Arithmetic::Multiply => b.mul(x, y),
            Arithmetic::Divide => b.div(x, y),
        }
    };
    (0..left_words.max(right_words)).map(each).collect()
}

/// Multiplies a matrix of `inner` columns by one of `inner` rows.
fn product(b: &mut Builder, left: &[Value], right: &[Value], inner: usize) -> Vec<Value> {
    let rows = left.len() / inner;
    let mut result = Vec::with_capacity(rows * right.len() / inner);
    for column in right.chunks(inner) {
        for row in 0..rows {
            let row: [Value; 4] = std::array::from_fn(|index| left[index.min(inner - 1) * rows + row]);
            result.push(b.dot(&row[..inner], column));
        }
    }
    result
}

fn construct(b: &mut Builder, operands: &[Operand], result: &Type) -> Vec<Value> {
    let words = operands.iter().flat_map(|operand| operand.words).copied();
    let Some(shape) = result.numeric() else { return words.collect() };
    let cells = (0..shape.words()).map(|index| (index / shape.rows, index % shape.rows));
    match (operands, operands[0].matrix()) {
        (&[Operand { words: &[scalar], .. }], _) => {
            let scalar = b.convert(scalar, shape.scalar);
            cells.map(|(column, row)| if column == row || !shape.is_matrix() { scalar } else { 0.0.into() }).collect()
        }
        ([source], Some(from)) if shape.is_matrix() => {
            let cell = |(column, row)| match column < from.columns && row < from.rows {
                true => source.words[column * from.rows + row],
                false => f32::from(column == row).into(),
            };
            cells.map(cell).collect()
        }
        _ => words.take(shape.words()).map(|word| b.convert(word, shape.scalar)).collect(),
    }
}
