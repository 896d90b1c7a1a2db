//! Compiles kernels to machine code. Each becomes a loop over the active vectors that keeps its values in registers.
//!
//! This file and [`allocate`] know no instruction set. Each instruction set is one [`Backend`], which
//! [`Code::compile`] picks. A kernel with an operation that the back end lacks is left to the interpreter.
//!
//! The code computes no address from a shader's data. So it is safe to run if its locations exist, which is checked
//! once, when it is compiled.

mod allocate;
#[cfg(target_arch = "x86_64")]
mod avx2;
mod backend;

use super::kernel::{Kernel, Layout};
use super::memory::Memory;
use super::vector_set::VectorSet;
use backend::{Backend, Entry};
use dynasmrt::mmap::MutableBuffer;
use dynasmrt::{AssemblyOffset, ExecutableBuffer};

/// The compiled kernels of one plan.
pub struct Code {
    buffer: ExecutableBuffer,
    /// Where each kernel's function begins, if it was compiled.
    entries: Vec<Option<AssemblyOffset>>,
    /// Contains every location that the code touches.
    layout: Layout,
}

impl Code {
    /// Gives nothing if no back end suits the processor, or where the system refuses executable memory.
    /// Panics if a kernel does not keep to the layout.
    pub fn compile(kernels: &[Kernel], layout: Layout) -> Option<Self> {
        assert!(kernels.iter().flatten().all(|instruction| layout.permits(instruction)));
        #[cfg(target_arch = "x86_64")]
        if let Some(backend) = avx2::Avx2::new() {
            return Self::compile_with(backend, kernels, layout);
        }
        None
    }

    fn compile_with<B: Backend>(mut backend: B, kernels: &[Kernel], layout: Layout) -> Option<Self> {
        let mut entries = Vec::with_capacity(kernels.len());
        for kernel in kernels {
            if kernel.iter().all(|instruction| B::supports(instruction.op)) {
                entries.push(Some(AssemblyOffset(backend.begin_function())));
                allocate::emit(kernel, &mut backend);
                backend.end_function();
            } else {
                entries.push(None);
            }
        }
        Some(Self { buffer: make_executable(&backend.finish()?)?, entries, layout })
    }

    /// The function of a kernel, unless that is left to the interpreter.
    #[inline]
    pub fn function(&self, kernel: usize) -> Option<Function<'_>> {
        let start = self.buffer.ptr(self.entries[kernel]?);
        // SAFETY: `Backend` promises a function of this type where `begin_function` said.
        let entry = unsafe { std::mem::transmute::<*const u8, Entry>(start) };
        Some(Function { entry, layout: &self.layout })
    }
}

/// The memory is never writable and executable at once.
fn make_executable(bytes: &[u8]) -> Option<ExecutableBuffer> {
    let mut buffer = MutableBuffer::new(bytes.len()).ok()?;
    buffer.set_len(bytes.len());
    buffer.copy_from_slice(bytes);
    buffer.make_exec().ok()
}

/// A compiled kernel. It borrows from its [`Code`], which keeps it mapped.
pub struct Function<'a> {
    entry: Entry,
    layout: &'a Layout,
}

impl Function<'_> {
    /// Panics unless `memory` has the layout that the code was compiled for.
    #[inline]
    pub fn run(&self, memory: &mut Memory, active: VectorSet) {
        assert!(memory.layout() == *self.layout);
        if active.is_empty() {
            return;
        }
        // SAFETY: the set is not empty. The function touches only its kernel's locations, and writes only targets.
        // `Code::compile` has checked those against the layout, all of which `memory` has borrowed.
        unsafe { (self.entry)(memory.addresses(), active.bits()) };
    }
}
