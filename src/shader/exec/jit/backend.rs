//! What the JIT needs of an instruction set.

use crate::shader::exec::kernel::Location;
use crate::shader::exec::memory::Addresses;
use crate::shader::ir::{MAX_OPERANDS, Op};

/// A compiled kernel. It takes the bits of a set of vectors that is not empty.
pub type Entry = unsafe extern "C" fn(addresses: *const Addresses, vectors: u32);

/// Holds one value for the vectors in hand. A back end may make it of several of the processor's registers.
#[derive(Clone, Copy)]
pub struct Register(pub u8);

#[derive(Clone, Copy)]
pub enum Operand {
    Register(Register),
    Memory(Location),
}

/// Writes machine code for one instruction set, with the very results of [`Op::evaluate`].
///
/// # Safety
///
/// A value of the type exists only if the processor has the instructions. What is written from `begin_function` to
/// `end_function` is an [`Entry`]. That reads only the locations that were given to `load` and `operate`, and writes
/// only those given to `store`. Within the block of the temporaries, it may lay them out as it likes.
pub unsafe trait Backend {
    /// How many registers the allocator may use: more than [`MAX_OPERANDS`].
    const REGISTERS: usize;

    /// Whether `operate` takes the operation. `Copy` must pass too, though it reaches a back end as a `store`.
    fn supports(op: Op) -> bool;

    /// The position of the one operand that an operation can take from memory, if there is any.
    fn memory_operand(op: Op) -> Option<usize>;

    /// Begins a function and its loop over the vectors. Returns the function's offset in the code.
    fn begin_function(&mut self) -> usize;

    fn load(&mut self, register: Register, location: Location);

    fn store(&mut self, location: Location, register: Register);

    /// The operands are in the order of the IR. Those beyond the arity mean nothing, and all others but the
    /// `memory_operand` are registers. `result` may be one of them.
    fn operate(&mut self, op: Op, result: Register, operands: [Operand; MAX_OPERANDS]);

    /// Ends the loop and the function.
    fn end_function(&mut self);

    /// The code of all functions, which must run at any address.
    fn finish(self) -> Option<Vec<u8>>;
}
