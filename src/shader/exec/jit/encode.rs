//! The machine code of operations, and of the loop around a kernel.
#![allow(clippy::useless_conversion, reason = "dynasm! converts every register number")]

use crate::shader::exec::memory::{Memory, Vector};
use crate::shader::exec::plan::Place;
use crate::shader::ir::Op;
use crate::simd::Row;
use dynasmrt::x64::{Rq, X64Relocation};
use dynasmrt::{AssemblyOffset, DynasmApi, DynasmLabelApi, VecAssembler, dynasm};
use std::mem::offset_of;

/// The vector registers that hold values. The last of the sixteen is kept for operations of several instructions.
pub const REGISTERS: usize = 15;

#[derive(Clone, Copy)]
pub enum Source {
    Register(u8),
    Memory(Place),
}

pub struct Encoder(VecAssembler<X64Relocation>);

/// The base register and the displacement of a place for the vector in hand.
fn address(place: Place) -> (u8, i32) {
    let (base, index, stride) = match place {
        Place::Row(row) => (Rq::RAX, row, size_of::<Row>()),
        Place::Input(row) => (Rq::R8, row, size_of::<Row>()),
        Place::Output(row) => (Rq::R9, row, size_of::<Row>()),
        // Only one vector is under way at a time, so temporaries can lie close together.
        Place::Temporary(row) => (Rq::RCX, row, size_of::<Vector>()),
        Place::Constant(vector) => (Rq::RDX, vector, size_of::<Vector>()),
    };
    (base as u8, index as i32 * stride as i32)
}

impl Encoder {
    pub fn new() -> Self {
        Self(VecAssembler::new(0))
    }

    pub fn finish(self) -> Option<Vec<u8>> {
        self.0.finalize().ok()
    }

    /// Makes a function of a [`Memory`] and a non-empty set of vectors, which runs `body` for each of them.
    pub fn function(&mut self, body: impl FnOnce(&mut Self)) -> AssemblyOffset {
        dynasm!(self.0; .arch x64; .align 16);
        let entry = self.0.offset();
        dynasm!(self.0; .arch x64
            ; mov rcx, [rdi + offset_of!(Memory, temporaries) as i32]
            ; mov rdx, [rdi + offset_of!(Memory, constants) as i32]
            ; next:
            ; tzcnt eax, esi
            ; shl eax, size_of::<Vector>().ilog2() as i8
            ; mov r8, rax
            ; mov r9, rax
            ; add r8, [rdi + offset_of!(Memory, inputs) as i32]
            ; add r9, [rdi + offset_of!(Memory, outputs) as i32]
            ; add rax, [rdi + offset_of!(Memory, rows) as i32]
        );
        body(self);
        dynasm!(self.0; .arch x64; blsr esi, esi; jnz <next; vzeroupper; ret);
        entry
    }

    pub fn load(&mut self, register: u8, place: Place) {
        let (base, offset) = address(place);
        dynasm!(self.0; .arch x64; vmovaps Ry(register), [Rq(base) + offset]);
    }

    pub fn store(&mut self, place: Place, register: u8) {
        let (base, offset) = address(place);
        dynasm!(self.0; .arch x64; vmovaps [Rq(base) + offset], Ry(register));
    }

    /// The operands are in the order of the machine's instruction. One that takes a single operand takes `second`.
    pub fn operate(&mut self, op: Op, result: u8, first: u8, second: Source, third: u8) {
        macro_rules! emit {
            ($mnemonic:ident ($($before:tt)*) ($($after:tt)*)) => {
                match second {
                    Source::Register(second) => {
                        dynasm!(self.0; .arch x64; $mnemonic Ry(result), $($before)* Ry(second) $($after)*)
                    }
                    Source::Memory(place) => {
                        let (base, offset) = address(place);
                        dynasm!(self.0; .arch x64; $mnemonic Ry(result), $($before)* YWORD [Rq(base) + offset] $($after)*)
                    }
                }
            };
            ($mnemonic:ident) => {
                emit!($mnemonic (Ry(first),) ())
            };
        }
        const ROUND_DOWN_QUIETLY: i8 = 9;
        match op {
            Op::Add => emit!(vaddps),
            Op::Sub => emit!(vsubps),
            Op::Mul => emit!(vmulps),
            Op::Div => emit!(vdivps),
            Op::Min => emit!(vminps),
            Op::Max => emit!(vmaxps),
            Op::Less => emit!(vcmpltps),
            Op::LessOrEqual => emit!(vcmpleps),
            Op::Equal => emit!(vcmpeqps),
            Op::NotEqual => emit!(vcmpneqps),
            Op::IntAdd => emit!(vpaddd),
            Op::IntSub => emit!(vpsubd),
            Op::IntMul => emit!(vpmulld),
            Op::IntMin => emit!(vpminsd),
            Op::IntMax => emit!(vpmaxsd),
            Op::IntLess => emit!(vpcmpgtd),
            Op::IntEqual => emit!(vpcmpeqd),
            Op::ShiftLeft => emit!(vpsllvd),
            Op::ShiftRight => emit!(vpsravd),
            Op::And => emit!(vandps),
            Op::AndNot => emit!(vandnps),
            Op::Or => emit!(vorps),
            Op::Xor => emit!(vxorps),
            Op::Sqrt => emit!(vsqrtps()()),
            Op::ToInt => emit!(vcvttps2dq()()),
            Op::ToFloat => emit!(vcvtdq2ps()()),
            Op::Floor => emit!(vroundps () (, ROUND_DOWN_QUIETLY)),
            Op::Select => emit!(vblendvps (Ry(first),) (, Ry(third))),
            Op::DerivativeX => dynasm!(self.0; .arch x64
                ; vmovsldup ymm15, Ry(first)
                ; vmovshdup Ry(result), Ry(first)
                ; vsubps Ry(result), Ry(result), ymm15
            ),
            Op::DerivativeY => dynasm!(self.0; .arch x64
                ; vperm2f128 ymm15, Ry(first), Ry(first), 0x00
                ; vperm2f128 Ry(result), Ry(first), Ry(first), 0x11
                ; vsubps Ry(result), Ry(result), ymm15
            ),
            _ => unreachable!("{op:?} has no instruction"),
        }
    }
}
