//! Compiles kernels to AVX2. Each becomes a loop over the active vectors that keeps its values in registers.

mod allocate;
mod encode;

use super::memory::{Active, Memory};
use super::plan::Kernel;
use crate::shader::ir::Op;
use dynasmrt::mmap::MutableBuffer;
use dynasmrt::{AssemblyOffset, ExecutableBuffer};

type Entry = unsafe extern "sysv64" fn(*const Memory, u32);

pub struct Code {
    buffer: ExecutableBuffer,
    entries: Vec<Option<AssemblyOffset>>,
}

impl Code {
    /// Gives nothing without AVX2, or where the system refuses executable memory.
    pub fn compile(kernels: &[Kernel]) -> Option<Self> {
        crate::simd::avx2()?;
        let mut encoder = encode::Encoder::new();
        let compile = |kernel: &Kernel| {
            let has_instructions = kernel.iter().all(|instruction| instruction.op != Op::IntDiv);
            has_instructions.then(|| encoder.function(|encoder| allocate::emit(kernel, encoder)))
        };
        let entries = kernels.iter().map(compile).collect();
        let bytes = encoder.finish()?;
        let mut buffer = MutableBuffer::new(bytes.len()).ok()?;
        buffer.set_len(bytes.len());
        buffer.copy_from_slice(&bytes);
        Some(Self { buffer: buffer.make_exec().ok()?, entries })
    }

    /// Runs a kernel of the plan that `memory` was made for, unless it was not compiled.
    pub fn run(&self, kernel: usize, memory: &mut Memory, active: Active) -> bool {
        let Some(offset) = self.entries[kernel].filter(|_| active.0 != 0) else { return false };
        // SAFETY: a function of this type starts at the offset, the processor has its instructions, and it touches
        // only places of the plan, all of which `memory` has.
        unsafe { std::mem::transmute::<*const u8, Entry>(self.buffer.ptr(offset))(memory, active.0) };
        true
    }
}
