//! Runs a kernel one instruction at a time, each across the whole batch.
//!
//! So the choice of operation is made once for up to 256 lanes. Each operation has its own copy of one plain loop over
//! [`Op::evaluate`], which the Rust compiler vectorises.

use super::kernel::Instruction;
use super::memory::{Memory, Vectors};
use super::vector_set::VectorSet;
use crate::shader::ir::{MAX_OPERANDS, Op, Specialized};
use crate::simd::{Lanes, Row};
use std::array::from_fn;

// Lane `4 * y + x` is pixel (x, y), so the neighbours within a quad differ in one bit of their numbers.
const COLUMN_BIT: usize = 1;
const ROW_BIT: usize = 4;

pub fn run(kernel: &[Instruction], memory: &mut Memory, active: VectorSet) {
    for instruction in kernel {
        let ([target], reader) = memory.split([instruction.target]);
        let operands = instruction.operands.map(|location| reader.read(location));
        match instruction.op {
            Op::DerivativeX => differentiate::<COLUMN_BIT>(target, operands[0], active),
            Op::DerivativeY => differentiate::<ROW_BIT>(target, operands[0], active),
            op => op.specialize(EachLane { target, operands: &operands, active }),
        }
    }
}

/// Applies an operation to each lane on its own.
struct EachLane<'a> {
    target: &'a mut Row<u32>,
    operands: &'a [Vectors<'a>; MAX_OPERANDS],
    active: VectorSet,
}

impl Specialized for EachLane<'_> {
    #[inline(always)]
    fn run(self, evaluate: impl Fn([u32; MAX_OPERANDS]) -> u32) {
        apply(evaluate, self.target, *self.operands, self.active);
    }
}

/// In a function of its own, the compiler knows that `target` overlaps no operand.
#[inline(never)]
fn apply(
    evaluate: impl Fn([u32; MAX_OPERANDS]) -> u32,
    target: &mut Row<u32>,
    [first, second, third]: [Vectors; MAX_OPERANDS],
    active: VectorSet,
) {
    for vector in active {
        let a = first.at(vector).0;
        let b = second.at(vector).0;
        let c = third.at(vector).0;
        target[vector] = Lanes(from_fn(|lane| evaluate([a[lane], b[lane], c[lane]])));
    }
}

/// Gives both lanes of each pair that differs in `BIT` the higher one's value less the lower one's.
fn differentiate<const BIT: usize>(target: &mut Row<u32>, operand: Vectors, active: VectorSet) {
    for vector in active {
        let values = operand.at(vector).0;
        target[vector] = Lanes(from_fn(|lane| Op::Sub.evaluate([values[lane | BIT], values[lane & !BIT], 0])));
    }
}
