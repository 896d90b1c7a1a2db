//! The operations on unsigned integers that vector instruction sets lack, in terms of the signed ones.

use super::{Graph, Id};
use crate::shader::ir::Op::*;
use crate::shader::ir::SIGN_BIT;

const HALF_WORD_BITS: u32 = 16;
const HALF_WORD_RANGE: u32 = 1 << HALF_WORD_BITS;

impl Graph {
    /// Flipping the highest bit maps the unsigned numbers onto the signed ones, in order.
    pub(super) fn unsigned_less(&mut self, i: Id, j: Id) -> Id {
        let signed_i = self.with_bits(Xor, i, SIGN_BIT);
        let signed_j = self.with_bits(Xor, j, SIGN_BIT);
        self.binary(IntLess, signed_i, signed_j)
    }

    /// Half the dividend fits a signed division. Twice that quotient is right or one too small, and the remainder
    /// tells which.
    pub(super) fn unsigned_quotient(&mut self, dividend: Id, divisor: Id) -> Id {
        let half = self.with_bits(UintShiftRight, dividend, 1);
        let half_quotient = self.binary(IntDiv, half, divisor);
        // A divisor with its highest bit set would count as negative. It is greater than any half.
        let is_huge = self.binary(IntLess, divisor, Id::ZERO);
        let half_quotient = self.select(is_huge, Id::ZERO, half_quotient);
        let estimate = self.with_bits(ShiftLeft, half_quotient, 1);

        let multiple = self.binary(IntMul, estimate, divisor);
        let remainder = self.binary(IntSub, dividend, multiple);
        let is_right = self.unsigned_less(remainder, divisor);
        let next = self.with_bits(IntAdd, estimate, 1);
        let quotient = self.select(is_right, estimate, next);

        let divides_by_zero = self.binary(IntEqual, divisor, Id::ZERO);
        self.binary(Or, quotient, divides_by_zero)
    }

    /// From 2^31 on, that much is taken away before the signed conversion, and put back as the highest bit.
    pub(super) fn float_to_unsigned(&mut self, x: Id) -> Id {
        let limit = self.float(SIGN_BIT as f32);
        let fits_signed = self.binary(Less, x, limit);
        let low = self.unary(ToInt, x);
        let excess = self.binary(Sub, x, limit);
        let excess = self.unary(ToInt, excess);
        let high = self.with_bits(Xor, excess, SIGN_BIT);
        self.select(fits_signed, low, high)
    }

    /// Each half of the word converts exactly, so only their sum rounds.
    pub(super) fn unsigned_to_float(&mut self, i: Id) -> Id {
        let high = self.with_bits(UintShiftRight, i, HALF_WORD_BITS);
        let high = self.unary(ToFloat, high);
        let high = self.with_float(Mul, high, HALF_WORD_RANGE as f32);
        let low = self.with_bits(And, i, HALF_WORD_RANGE - 1);
        let low = self.unary(ToFloat, low);
        self.binary(Add, high, low)
    }
}
