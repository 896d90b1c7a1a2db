//! Constant folding and algebra. Nothing is reassociated, so an expression rounds alike in every program.

use super::{Graph, Id, Node};
use crate::shader::ir::Op;

const ONE: u32 = 1.0f32.to_bits();
const SIGN: u32 = 1 << 31;
const SIGNIFICAND: u32 = (1 << 23) - 1;

impl Graph {
    pub(super) fn unary(&mut self, op: Op, a: Id) -> Id {
        self.apply(op, [a; 3])
    }

    pub(super) fn binary(&mut self, op: Op, a: Id, b: Id) -> Id {
        self.apply(op, [a, b, a])
    }

    pub(super) fn select(&mut self, mask: Id, yes: Id, no: Id) -> Id {
        self.apply(Op::Select, [mask, yes, no])
    }

    pub(super) fn float(&mut self, value: f32) -> Id {
        self.literal(value.to_bits())
    }

    pub(super) fn apply(&mut self, op: Op, mut operands: [Id; 3]) -> Id {
        // An exponent that came through a variable may turn out to be a constant only here.
        let op = if op == Op::Pow { Op::power(self.bits(operands[1])) } else { op };
        if let [Some(a), Some(b), Some(c)] = operands.map(|id| self.bits(id)) {
            return self.literal(op.evaluate([a, b, c]));
        }
        // One order, with constants last, lets equal nodes be found and halves the rules.
        let [a, b, _] = operands;
        let rank = |id| (self.bits(id).is_some(), self.is_fixed(id), id);
        if op.is_commutative() && rank(a) > rank(b) {
            operands = [b, a, b];
        }
        let simpler = if op == Op::Select { self.simplify_select(operands) } else { self.simplify(op, operands) };
        simpler.or_else(|| self.expand(op, operands)).unwrap_or_else(|| self.share(Node::Apply(op, operands)))
    }

    /// As GLSL allows, a product with zero is zero even for infinities, and the sign of zero is not kept.
    fn simplify(&mut self, op: Op, [a, b, _]: [Id; 3]) -> Option<Id> {
        use Op::*;
        Some(match (op, self.bits(b)) {
            (Add | Sub, Some(0 | SIGN)) | (Mul | Div, Some(ONE)) | (IntMul | IntDiv, Some(1)) => a,
            (IntAdd | IntSub | Or | Xor | ShiftRight, Some(0)) | (And, Some(u32::MAX)) => a,
            (Mul, Some(0 | SIGN)) | (IntMul | And | AndNot, Some(0)) => Id::ZERO,
            (Or, Some(u32::MAX)) => Id::TRUE,
            (Div, Some(bits)) if bits & SIGNIFICAND == 0 && f32::from_bits(bits).recip().is_normal() => {
                let reciprocal = self.float(f32::from_bits(bits).recip());
                self.binary(Mul, a, reciprocal)
            }
            (AndNot, Some(u32::MAX)) => self.binary(Xor, a, Id::TRUE),
            (AndNot, _) if a == Id::ZERO => b,
            (AndNot, _) if a == Id::TRUE || a == b => Id::ZERO,
            (AndNot, _) => {
                let kept = self.complement(a)?;
                self.binary(And, kept, b)
            }
            (And | Or | Min | Max | IntMin | IntMax, _) if a == b => a,
            (Xor, _) => match self[a] {
                Node::Apply(Xor, [inner, flipped, _]) if flipped == b => inner,
                _ => return None,
            },
            _ => return None,
        })
    }

    fn simplify_select(&mut self, [mask, yes, no]: [Id; 3]) -> Option<Id> {
        let (mask, yes, no) = self.complement(mask).map_or((mask, yes, no), |opposite| (opposite, no, yes));
        Some(match (mask, yes, no) {
            (Id::TRUE, ..) => yes,
            (Id::ZERO, ..) => no,
            _ if yes == no => yes,
            (_, _, Id::ZERO) => self.binary(Op::And, mask, yes),
            (_, Id::ZERO, _) => self.binary(Op::AndNot, mask, no),
            (_, Id::TRUE, _) => self.binary(Op::Or, mask, no),
            _ => self.share(Node::Apply(Op::Select, [mask, yes, no])),
        })
    }

    /// The channels of `0xAARRGGBB`, with the bits that the sampler would give them.
    pub(super) fn unpack(&mut self, word: Id) -> [Id; 4] {
        [16, 8, 0, 24].map(|shift| {
            let shifted = self.with_bits(Op::ShiftRight, word, shift);
            let byte = self.with_bits(Op::And, shifted, 0xFF);
            let level = self.unary(Op::ToFloat, byte);
            self.with_float(Op::Mul, level, 1.0 / 255.0)
        })
    }

    /// An integer as a value plus a constant, so that the components of one element need no arithmetic between them.
    pub(super) fn split_offset(&self, id: Id) -> (Id, u32) {
        match self[id] {
            Node::Apply(Op::IntAdd, [base, offset, _]) => self.bits(offset).map_or((id, 0), |offset| (base, offset)),
            _ => (id, 0),
        }
    }

    /// The value whose bits `id` inverts, if it is known to do so.
    fn complement(&self, id: Id) -> Option<Id> {
        if let Node::Apply(Op::Xor, [inner, Id::TRUE, _]) = self[id] { Some(inner) } else { None }
    }
}
