//! `determinant` and `inverse` (GLSL 1.50, section 8.5), by cofactors.
//!
//! The same minors come up again and again. The optimiser computes each only once.

use crate::shader::glsl::operand::Operand;
use crate::shader::ir::{Builder, Value};

/// A square matrix, column by column.
#[derive(Clone, Copy)]
struct Square<'a> {
    words: &'a [Value],
    size: usize,
}

impl<'a> Square<'a> {
    fn new(words: &'a [Value]) -> Self {
        Self { words, size: words.len().isqrt() }
    }

    /// Expands along the first column.
    fn determinant(self, b: &mut Builder) -> Value {
        if let [only] = *self.words {
            return only;
        }
        let cofactors: Vec<_> = (0..self.size).map(|row| self.cofactor(b, 0, row)).collect();
        b.dot(&self.words[..self.size], &cofactors)
    }

    /// The determinant of what is left without a column and a row, with the sign of their place.
    fn cofactor(self, b: &mut Builder, column: usize, row: usize) -> Value {
        let is_kept = |&index: &usize| index / self.size != column && index % self.size != row;
        let rest: Vec<_> = (0..self.words.len()).filter(is_kept).map(|index| self.words[index]).collect();
        let minor = Square::new(&rest).determinant(b);
        if (column + row).is_multiple_of(2) { minor } else { b.negate(minor) }
    }
}

pub fn determinant(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    vec![Square::new(operands[0].words).determinant(b)]
}

/// The transposed cofactors, divided by the determinant.
pub fn inverse(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let matrix = Square::new(operands[0].words);
    let determinant = matrix.determinant(b);
    let mut words = Vec::with_capacity(matrix.words.len());
    for column in 0..matrix.size {
        for row in 0..matrix.size {
            let cofactor = matrix.cofactor(b, row, column);
            words.push(b.div(cofactor, determinant));
        }
    }
    words
}
