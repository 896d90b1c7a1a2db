//! Constant folding and algebra, applied to each operation as it is added to the graph.
//!
//! An operation on constants becomes a constant. Otherwise its operands are put in one order, and a few identities are
//! tried, above all those of masks, since flattening makes many such as `c & true`. What is left is expanded if no
//! executor has it, or else shared with an equal node. Nothing is reassociated, so an expression rounds alike in every
//! program.

use super::{Graph, Id, Node};
use crate::shader::ir::{MAX_OPERANDS, Op, Properties, SIGN_BIT};

const ONE: u32 = 1.0f32.to_bits();
const MINUS_ZERO: u32 = SIGN_BIT;
const ALL_BITS: u32 = !0;
const SIGNIFICAND_BITS: u32 = (1 << 23) - 1;

/// Where red, green, blue and alpha begin in `0xAARRGGBB`.
const CHANNEL_SHIFTS: [u32; 4] = [16, 8, 0, 24];

/// Whether dividing by this float is exactly multiplying by its reciprocal, as it is for most powers of two.
fn has_exact_reciprocal(bits: u32) -> bool {
    bits & SIGNIFICAND_BITS == 0 && f32::from_bits(bits).recip().is_normal()
}

impl Graph {
    pub(super) fn unary(&mut self, op: Op, a: Id) -> Id {
        self.apply(op, [a; MAX_OPERANDS])
    }

    pub(super) fn binary(&mut self, op: Op, a: Id, b: Id) -> Id {
        self.apply(op, [a, b, a])
    }

    /// An operation whose second operand is a constant.
    pub(super) fn with_bits(&mut self, op: Op, a: Id, b: u32) -> Id {
        let b = self.literal(b);
        self.binary(op, a, b)
    }

    pub(super) fn with_float(&mut self, op: Op, a: Id, b: f32) -> Id {
        self.with_bits(op, a, b.to_bits())
    }

    pub(super) fn select(&mut self, mask: Id, yes: Id, no: Id) -> Id {
        self.apply(Op::Select, [mask, yes, no])
    }

    pub(super) fn float(&mut self, value: f32) -> Id {
        self.literal(value.to_bits())
    }

    pub(super) fn apply(&mut self, op: Op, mut operands: [Id; MAX_OPERANDS]) -> Id {
        // An exponent that came through a variable may turn out to be a constant only here.
        let op = if op == Op::Pow { Op::power(self.bits(operands[1])) } else { op };
        if let [Some(a), Some(b), Some(c)] = operands.map(|id| self.bits(id)) {
            return self.literal(op.evaluate([a, b, c]));
        }
        if op == Op::Select {
            let [mask, yes, no] = operands;
            return self.simplified_select(mask, yes, no);
        }
        // One order, with constants last, lets equal nodes be found and halves the identities.
        let rank = |id| (self.bits(id).is_some(), self.is_fixed(id), id);
        let [a, b, _] = operands;
        if op.is(Properties::COMMUTATIVE) && rank(a) > rank(b) {
            operands = [b, a, b];
        }
        let [a, b, _] = operands;
        if let Some(simpler) = self.by_identity(op, a, b) {
            return simpler;
        }
        // A function of fixed operands is left whole, for the prologue.
        if op.is(Properties::EXPANDED) && !(self.is_fixed(a) && self.is_fixed(b)) {
            return self.expand(op, a, b);
        }
        self.share(Node::Apply(op, operands))
    }

    /// As GLSL allows, a product with zero is zero even for infinities, and the sign of zero is not kept.
    fn by_identity(&mut self, op: Op, a: Id, b: Id) -> Option<Id> {
        use Op::*;
        match (op, self.bits(b)) {
            (Add | Sub, Some(0 | MINUS_ZERO)) => Some(a),
            (Mul | Div, Some(ONE)) => Some(a),
            (IntMul | IntDiv, Some(1)) => Some(a),
            (IntAdd | IntSub | Or | Xor | ShiftLeft | ShiftRight | UintShiftRight, Some(0)) => Some(a),
            (AsFloat | AsInt | AsUint, _) => Some(a),
            (UintDiv, Some(bits)) if bits.is_power_of_two() => Some(self.with_bits(UintShiftRight, a, bits.ilog2())),
            (And, Some(ALL_BITS)) => Some(a),
            (Mul, Some(0 | MINUS_ZERO)) => Some(Id::ZERO),
            (IntMul | And | AndNot, Some(0)) => Some(Id::ZERO),
            (Or, Some(ALL_BITS)) => Some(Id::TRUE),
            (Div, Some(bits)) if has_exact_reciprocal(bits) => {
                Some(self.with_float(Mul, a, f32::from_bits(bits).recip()))
            }
            (AndNot, Some(ALL_BITS)) => Some(self.binary(Xor, a, Id::TRUE)),
            (AndNot, _) if a == Id::ZERO => Some(b),
            (AndNot, _) if a == Id::TRUE || a == b => Some(Id::ZERO),
            (AndNot, _) => {
                let kept = self.complement(a)?;
                Some(self.binary(And, kept, b))
            }
            (And | Or | Min | Max | IntMin | IntMax | UintMin | UintMax, _) if a == b => Some(a),
            (Xor, _) => self.before_flipping(a, b),
            _ => None,
        }
    }

    /// A selection between masks, or with zero, is one bitwise operation.
    fn simplified_select(&mut self, mut mask: Id, mut yes: Id, mut no: Id) -> Id {
        if let Some(opposite) = self.complement(mask) {
            mask = opposite;
            std::mem::swap(&mut yes, &mut no);
        }
        match (mask, yes, no) {
            (Id::TRUE, ..) => yes,
            (Id::ZERO, ..) => no,
            _ if yes == no => yes,
            (_, _, Id::ZERO) => self.binary(Op::And, mask, yes),
            (_, Id::ZERO, _) => self.binary(Op::AndNot, mask, no),
            (_, Id::TRUE, _) => self.binary(Op::Or, mask, no),
            _ => self.share(Node::Apply(Op::Select, [mask, yes, no])),
        }
    }

    /// The `x` for which `id` is `x ^ flipped`, if it was made so.
    fn before_flipping(&self, id: Id, flipped: Id) -> Option<Id> {
        match self[id] {
            Node::Apply(Op::Xor, [inner, bits, _]) if bits == flipped => Some(inner),
            _ => None,
        }
    }

    /// The value whose bits `id` inverts, if it is known to do so.
    fn complement(&self, id: Id) -> Option<Id> {
        self.before_flipping(id, Id::TRUE)
    }

    /// The channels of `0xAARRGGBB`, with the bits that the sampler would give them.
    pub(super) fn unpack(&mut self, word: Id) -> [Id; 4] {
        CHANNEL_SHIFTS.map(|shift| {
            let shifted = self.with_bits(Op::ShiftRight, word, shift);
            let byte = self.with_bits(Op::And, shifted, 0xFF);
            let level = self.unary(Op::ToFloat, byte);
            self.with_float(Op::Mul, level, 1.0 / 255.0)
        })
    }

    /// An integer as a value plus a constant, so that the components of one element need no arithmetic between them.
    pub(super) fn split_offset(&self, id: Id) -> (Id, u32) {
        if let Node::Apply(Op::IntAdd, [base, offset, _]) = self[id]
            && let Some(offset) = self.bits(offset)
        {
            return (base, offset);
        }
        (id, 0)
    }
}
