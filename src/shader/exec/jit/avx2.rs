//! The back end for x86-64 with AVX2: one vector at a time, and one instruction for nearly every operation.
//!
//! A function follows the System V convention, and uses only registers that its caller does not expect back:
//!
//! | Register | Holds |
//! | --- | --- |
//! | `rdi` | The [`Addresses`] |
//! | `esi` | The vectors still to do. The lowest is the one in hand |
//! | `rax`, `r8`, `r9` | The vector in hand within the first row, input and output |
//! | `rcx`, `rdx` | The first temporary and the first constant |
//! | `ymm0` to `ymm14` | Values |
//! | `ymm15` | What an operation of several instructions needs between them |
//!
//! It calls nothing, so the 128 bytes below the stack pointer (the red zone) are its own. Division uses 64 of them.
#![allow(clippy::useless_conversion, reason = "dynasm! converts every register number")]

use super::backend::{Backend, Operand, Register};
use crate::shader::exec::kernel::Location;
use crate::shader::exec::memory::{Addresses, Vector};
use crate::shader::ir::{MAX_OPERANDS, Op};
use crate::simd::Row;
use dynasmrt::x64::{Rq, X64Relocation};
use dynasmrt::{DynasmApi, DynasmLabelApi, VecAssembler, dynasm};
use std::mem::offset_of;

/// For `vroundps`: towards minus infinity (1), with no exception for an inexact result (8).
const ROUND_DOWN_QUIETLY: i8 = 9;
/// To the nearest, and a half to the even (0), likewise.
const ROUND_EVEN_QUIETLY: i8 = 8;
// For `vperm2f128`: each hexadecimal digit picks a half of the operand for a half of the result.
const LOW_HALF_TWICE: i8 = 0x00;
const HIGH_HALF_TWICE: i8 = 0x11;

pub struct Avx2 {
    code: VecAssembler<X64Relocation>,
}

/// Where a location is for the vector in hand.
struct Address {
    base: u8,
    offset: i32,
}

impl Address {
    fn of(location: Location) -> Self {
        let at = |base: Rq, index: u32, stride: usize| Self {
            base: base as u8,
            offset: i32::try_from(index as usize * stride).expect("the compiler's limits are far below 2 GiB"),
        };
        match location {
            Location::Row(index) => at(Rq::RAX, index, size_of::<Row>()),
            Location::Input(index) => at(Rq::R8, index, size_of::<Row>()),
            Location::Output(index) => at(Rq::R9, index, size_of::<Row>()),
            // Only one vector is under way at a time, so temporaries can lie close together.
            Location::Temporary(index) => at(Rq::RCX, index, size_of::<Vector>()),
            Location::Constant(index) => at(Rq::RDX, index, size_of::<Vector>()),
        }
    }
}

/// The number of an operand that is not the memory operand.
fn number(operand: Operand) -> u8 {
    match operand {
        Operand::Register(register) => register.0,
        Operand::Memory(_) => unreachable!("the allocator loads all operands but one"),
    }
}

/// Writes `mnemonic result, before.. operand ..after`, where the operand may be a register or memory.
macro_rules! emit {
    ($code:expr, $mnemonic:ident, $result:ident, [$($before:tt)*], $operand:expr, [$($after:tt)*]) => {
        match $operand {
            Operand::Register(Register(source)) => {
                dynasm!($code; .arch x64; $mnemonic Ry($result), $($before)* Ry(source) $($after)*)
            }
            Operand::Memory(location) => {
                let Address { base, offset } = Address::of(location);
                dynasm!($code; .arch x64; $mnemonic Ry($result), $($before)* YWORD [Rq(base) + offset] $($after)*)
            }
        }
    };
}

/// The ways in which an instruction takes the operands `a`, `b` and `c` of the IR. Each says which of them may be in
/// memory, and how to write it.
macro_rules! form {
    // result = a
    (unary) => { Some(0) };
    (unary $mnemonic:ident, $code:expr, $result:ident, $a:ident, $b:ident, $c:ident) => {
        emit!($code, $mnemonic, $result, [], $a, [])
    };
    // result = a, rounded down
    (floor) => { Some(0) };
    (floor $mnemonic:ident, $code:expr, $result:ident, $a:ident, $b:ident, $c:ident) => {
        emit!($code, $mnemonic, $result, [], $a, [, ROUND_DOWN_QUIETLY])
    };
    // result = a, rounded to the nearest
    (nearest) => { Some(0) };
    (nearest $mnemonic:ident, $code:expr, $result:ident, $a:ident, $b:ident, $c:ident) => {
        emit!($code, $mnemonic, $result, [], $a, [, ROUND_EVEN_QUIETLY])
    };
    // result = a, b
    (binary) => { Some(1) };
    (binary $mnemonic:ident, $code:expr, $result:ident, $a:ident, $b:ident, $c:ident) => {
        emit!($code, $mnemonic, $result, [Ry(number($a)),], $b, [])
    };
    // result = b, a
    (reversed) => { Some(0) };
    (reversed $mnemonic:ident, $code:expr, $result:ident, $a:ident, $b:ident, $c:ident) => {
        emit!($code, $mnemonic, $result, [Ry(number($b)),], $a, [])
    };
    // result = c, b, a: a blend takes the mask last, and first what it gives where the mask is clear.
    (blend) => { Some(1) };
    (blend $mnemonic:ident, $code:expr, $result:ident, $a:ident, $b:ident, $c:ident) => {
        emit!($code, $mnemonic, $result, [Ry(number($c)),], $b, [, Ry(number($a))])
    };
    // A function of this file writes several instructions.
    (sequence) => { None };
    (sequence $function:ident, $code:expr, $result:ident, $a:ident, $b:ident, $c:ident) => {
        $function(&mut $code, $result, number($a))
    };
    // The same with two operands.
    (binary_sequence) => { None };
    (binary_sequence $function:ident, $code:expr, $result:ident, $a:ident, $b:ident, $c:ident) => {
        $function(&mut $code, $result, number($a), number($b))
    };
}

/// Defines what the back end knows of operations from rows of the form `Op => form instruction;`.
macro_rules! instructions {
    ($($op:ident => $form:ident $instruction:ident;)*) => {
        fn has_instruction(op: Op) -> bool {
            matches!(op, $(Op::$op)|*)
        }

        fn memory_operand(op: Op) -> Option<usize> {
            match op {
                $(Op::$op => form!($form),)*
                _ => None,
            }
        }

        fn write_instruction(backend: &mut Avx2, op: Op, result: u8, [a, b, c]: [Operand; MAX_OPERANDS]) {
            match op {
                $(Op::$op => form!($form $instruction, backend.code, result, a, b, c),)*
                _ => unreachable!("{op:?} has no instruction"),
            }
        }
    };
}

instructions! {
    Select => blend vblendvps;
    Add => binary vaddps;
    Sub => binary vsubps;
    Mul => binary vmulps;
    Div => binary vdivps;
    Min => binary vminps;
    Max => binary vmaxps;
    Sqrt => unary vsqrtps;
    Floor => floor vroundps;
    RoundEven => nearest vroundps;
    Less => binary vcmpltps;
    LessOrEqual => binary vcmpleps;
    Equal => binary vcmpeqps;
    NotEqual => binary vcmpneqps;
    IntAdd => binary vpaddd;
    IntSub => binary vpsubd;
    IntMul => binary vpmulld;
    IntDiv => binary_sequence divide_integers;
    IntMin => binary vpminsd;
    IntMax => binary vpmaxsd;
    IntLess => reversed vpcmpgtd;
    UintMin => binary vpminud;
    UintMax => binary vpmaxud;
    IntEqual => binary vpcmpeqd;
    ShiftLeft => binary vpsllvd;
    ShiftRight => binary vpsravd;
    UintShiftRight => binary vpsrlvd;
    And => binary vandps;
    AndNot => binary vandnps;
    Or => binary vorps;
    Xor => binary vxorps;
    ToInt => unary vcvttps2dq;
    ToFloat => unary vcvtdq2ps;
    DerivativeX => sequence derivative_x;
    DerivativeY => sequence derivative_y;
}

/// Divides in double precision, half a vector at a time. A quotient that is not whole is at least 2^-31 of its size
/// away from the next integer, so rounding never takes it there. Division by zero and overflow give what no integer
/// holds, and the conversion makes the least integer of that.
///
/// The operands wait in the red zone, because `result` may be the register of either.
fn divide_integers(code: &mut VecAssembler<X64Relocation>, result: u8, dividend: u8, divisor: u8) {
    const VECTOR: i32 = size_of::<Vector>() as i32;
    const HALF: i32 = VECTOR / 2;
    const DIVIDEND: i32 = -VECTOR;
    const DIVISOR: i32 = -2 * VECTOR;
    dynasm!(code; .arch x64
        ; vmovups [rsp + DIVIDEND], Ry(dividend)
        ; vmovups [rsp + DIVISOR], Ry(divisor)
    );
    for half in [0, HALF] {
        dynasm!(code; .arch x64
            ; vcvtdq2pd ymm15, OWORD [rsp + DIVIDEND + half]
            ; vcvtdq2pd Ry(result), OWORD [rsp + DIVISOR + half]
            ; vdivpd ymm15, ymm15, Ry(result)
            ; vcvttpd2dq xmm15, ymm15
            ; vmovups [rsp + DIVIDEND + half], xmm15
        );
    }
    // One load of both halves would have to wait for the two stores to reach the cache.
    dynasm!(code; .arch x64
        ; vmovups Rx(result), [rsp + DIVIDEND]
        ; vinsertf128 Ry(result), Ry(result), xmm15, 1
    );
}

/// The odd lanes less the even ones, each spread over its pair.
fn derivative_x(code: &mut VecAssembler<X64Relocation>, result: u8, value: u8) {
    dynasm!(code; .arch x64
        ; vmovsldup ymm15, Ry(value)
        ; vmovshdup Ry(result), Ry(value)
        ; vsubps Ry(result), Ry(result), ymm15
    );
}

/// Each half of a vector is a row of pixels, so this is the high half less the low one.
fn derivative_y(code: &mut VecAssembler<X64Relocation>, result: u8, value: u8) {
    dynasm!(code; .arch x64
        ; vperm2f128 ymm15, Ry(value), Ry(value), LOW_HALF_TWICE
        ; vperm2f128 Ry(result), Ry(value), Ry(value), HIGH_HALF_TWICE
        ; vsubps Ry(result), Ry(result), ymm15
    );
}

impl Avx2 {
    /// Gives nothing unless AVX2 is the SIMD level in use. That level includes BMI1, for `tzcnt` and `blsr`.
    pub fn new() -> Option<Self> {
        crate::arch::wider_level()?;
        Some(Self { code: VecAssembler::new(0) })
    }
}

// SAFETY: `new` checks the processor. A function keeps to the convention in this file's header. Apart from its own
// red zone, it reaches memory only through `Address`, which names one vector of a row, a constant, or a vector within
// the block of the temporaries.
unsafe impl Backend for Avx2 {
    const REGISTERS: usize = 15;

    fn supports(op: Op) -> bool {
        op == Op::Copy || has_instruction(op)
    }

    fn memory_operand(op: Op) -> Option<usize> {
        memory_operand(op)
    }

    fn begin_function(&mut self) -> usize {
        dynasm!(self.code; .arch x64; .align 16);
        let entry = self.code.offset();
        dynasm!(self.code; .arch x64
            ; mov rcx, [rdi + offset_of!(Addresses, temporaries) as i32]
            ; mov rdx, [rdi + offset_of!(Addresses, constants) as i32]
            ; next_vector:
            ; tzcnt eax, esi
            ; shl eax, size_of::<Vector>().ilog2() as i8
            ; mov r8, rax
            ; mov r9, rax
            ; add r8, [rdi + offset_of!(Addresses, inputs) as i32]
            ; add r9, [rdi + offset_of!(Addresses, outputs) as i32]
            ; add rax, [rdi + offset_of!(Addresses, rows) as i32]
        );
        entry.0
    }

    fn load(&mut self, register: Register, location: Location) {
        let Address { base, offset } = Address::of(location);
        dynasm!(self.code; .arch x64; vmovaps Ry(register.0), [Rq(base) + offset]);
    }

    fn store(&mut self, location: Location, register: Register) {
        let Address { base, offset } = Address::of(location);
        dynasm!(self.code; .arch x64; vmovaps [Rq(base) + offset], Ry(register.0));
    }

    fn operate(&mut self, op: Op, result: Register, operands: [Operand; MAX_OPERANDS]) {
        write_instruction(self, op, result.0, operands);
    }

    fn end_function(&mut self) {
        // `blsr` drops the lowest vector from the set.
        dynasm!(self.code; .arch x64
            ; blsr esi, esi
            ; jnz <next_vector
            ; vzeroupper
            ; ret
        );
    }

    fn finish(self) -> Option<Vec<u8>> {
        self.code.finalize().ok()
    }
}
