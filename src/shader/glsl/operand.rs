//! A typed value on its way into an operator or a built-in function.

use super::types::{Numeric, Type};
use crate::shader::ir::Value;

#[derive(Clone, Copy)]
pub struct Operand<'a> {
    pub ty: &'a Type,
    pub words: &'a [Value],
}

impl Operand<'_> {
    /// A scalar stands for every component, as in `vector * scalar` (section 5.9).
    pub fn component(&self, index: usize) -> Value {
        if self.is_scalar() { self.words[0] } else { self.words[index] }
    }

    pub fn is_scalar(&self) -> bool {
        self.words.len() == 1
    }

    /// Its shape, if it is a matrix.
    pub fn matrix(&self) -> Option<Numeric> {
        self.ty.numeric().filter(|numeric| numeric.is_matrix())
    }
}
