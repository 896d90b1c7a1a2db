//! Runs a kernel one instruction at a time, each across the whole batch.

use super::memory::{Active, Memory, Operand};
use super::plan::Instruction;
use crate::shader::ir::Op;
use crate::simd::{Lanes, Row};
use std::array::from_fn;

pub fn run(kernel: &[Instruction], memory: &mut Memory, active: Active) {
    for instruction in kernel {
        let ([target], reader) = memory.split([instruction.target]);
        let operands = instruction.operands.map(|place| reader.read(place));
        // Each operation gets a loop of its own, which the compiler vectorises.
        macro_rules! lanewise {
            ($($op:ident)*) => {
                match instruction.op {
                    $(Op::$op => apply(|words| Op::$op.evaluate(words), target, operands, active),)*
                    Op::DerivativeX => differentiate::<1>(target, operands[0], active),
                    Op::DerivativeY => differentiate::<4>(target, operands[0], active),
                    op => unreachable!("the optimiser expands {op:?}"),
                }
            };
        }
        lanewise!(
            Copy Add Sub Mul Div Min Max Sqrt Floor Less LessOrEqual Equal NotEqual IntAdd IntSub IntMul IntDiv IntMin
            IntMax IntLess IntEqual ShiftLeft ShiftRight And AndNot Or Xor ToInt ToFloat Select
        );
    }
}

#[inline(never)]
fn apply(evaluate: impl Fn([u32; 3]) -> u32, target: &mut Row<u32>, [a, b, c]: [Operand; 3], active: Active) {
    for vector in active {
        let (a, b, c) = (a.at(vector).0, b.at(vector).0, c.at(vector).0);
        target[vector] = Lanes(from_fn(|lane| evaluate([a[lane], b[lane], c[lane]])));
    }
}

/// `STEP` is the distance in lanes from a pixel to its neighbour.
fn differentiate<const STEP: usize>(target: &mut Row<u32>, operand: Operand, active: Active) {
    for vector in active {
        let values = operand.at(vector).0;
        target[vector] = Lanes(from_fn(|lane| Op::Sub.evaluate([values[lane | STEP], values[lane & !STEP], 0])));
    }
}
