//! Walks a kernel, allocates its registers and has a back end write each instruction.
//!
//! A kernel is straight-line code, so the next use of every value is known. When no register is free, the value that
//! is needed last gives up its own (Belady's rule). A result that outlives the kernel is stored at once. A temporary
//! is stored only if it loses its register, so most never reach memory.

use super::backend::{Backend, Operand, Register};
use crate::shader::exec::kernel::{Instruction, Location};
use crate::shader::ir::{MAX_OPERANDS, Op, Properties};
use rustc_hash::FxHashMap;

/// The next use of a value that the kernel does not read again.
const NEVER: usize = usize::MAX;

pub fn emit<B: Backend>(kernel: &[Instruction], backend: &mut B) {
    let mut allocator = Allocator { backend, contents: vec![None; B::REGISTERS], position: 0 };
    for (instruction, next_uses) in kernel.iter().zip(find_next_uses(kernel)) {
        allocator.emit(instruction, next_uses);
        allocator.position += 1;
    }
}

/// The positions of the instructions that next read the values of one instruction.
#[derive(Clone, Copy)]
struct NextUses {
    operands: [usize; MAX_OPERANDS],
    result: usize,
}

fn find_next_uses(kernel: &[Instruction]) -> Vec<NextUses> {
    let mut uses = vec![NextUses { operands: [NEVER; MAX_OPERANDS], result: NEVER }; kernel.len()];
    let mut next_readers = FxHashMap::<Location, usize>::default();
    for (position, instruction) in kernel.iter().enumerate().rev() {
        uses[position] = NextUses {
            operands: instruction.operands.map(|operand| next_readers.get(&operand).copied().unwrap_or(NEVER)),
            // Before this instruction, its target holds another value.
            result: next_readers.remove(&instruction.target).unwrap_or(NEVER),
        };
        for operand in instruction.operands {
            next_readers.insert(operand, position);
        }
    }
    uses
}

/// What a register holds.
#[derive(Clone, Copy)]
struct Content {
    location: Location,
    next_use: usize,
    /// Whether the location lacks the value.
    is_unsaved: bool,
}

struct Allocator<'a, B> {
    backend: &'a mut B,
    /// By register.
    contents: Vec<Option<Content>>,
    /// Of the instruction in hand.
    position: usize,
}

impl<B: Backend> Allocator<'_, B> {
    fn emit(&mut self, instruction: &Instruction, next_uses: NextUses) {
        let Instruction { op, target, .. } = *instruction;
        if op == Op::Copy {
            let register = self.load(instruction.operands[0]);
            self.retire(instruction, next_uses);
            self.backend.store(target, register);
            return;
        }
        let operands = self.prepare_operands(instruction);
        self.retire(instruction, next_uses);
        let result = self.vacate();
        self.backend.operate(op, result, operands);
        let is_unsaved = matches!(target, Location::Temporary(_));
        if !is_unsaved {
            self.backend.store(target, result);
        }
        if next_uses.result != NEVER {
            *self.content(result) = Some(Content { location: target, next_use: next_uses.result, is_unsaved });
        }
    }

    /// Loads the operands that must be in registers.
    fn prepare_operands(&mut self, instruction: &Instruction) -> [Operand; MAX_OPERANDS] {
        let Instruction { op, mut operands, .. } = *instruction;
        let memory_operand = B::memory_operand(op);
        // If the operand that needs a register has none, the other one may, and then nothing has to be loaded.
        if op.is(Properties::COMMUTATIVE) && memory_operand == Some(1) && self.holder(operands[0]).is_none() {
            operands.swap(0, 1);
        }
        let mut prepared = operands.map(Operand::Memory);
        for position in 0..op.arity() {
            if Some(position) != memory_operand {
                prepared[position] = Operand::Register(self.load(operands[position]));
            }
        }
        if let Some(position) = memory_operand
            && let Some(register) = self.holder(operands[position])
        {
            prepared[position] = Operand::Register(register);
        }
        prepared
    }

    /// Frees the registers of operands that are not read again, and that of the value which the target held before.
    fn retire(&mut self, instruction: &Instruction, next_uses: NextUses) {
        for (operand, next_use) in instruction.operands.into_iter().zip(next_uses.operands) {
            let Some(register) = self.holder(operand) else { continue };
            match self.content(register) {
                Some(content) if next_use != NEVER => content.next_use = next_use,
                content => *content = None,
            }
        }
        if let Some(stale) = self.holder(instruction.target) {
            *self.content(stale) = None;
        }
    }

    fn content(&mut self, register: Register) -> &mut Option<Content> {
        &mut self.contents[usize::from(register.0)]
    }

    fn holder(&self, location: Location) -> Option<Register> {
        let holds = |content: &Option<Content>| content.is_some_and(|content| content.location == location);
        self.contents.iter().position(holds).map(|index| Register(index as u8))
    }

    /// A register with the value of an operand. Since that is needed now, no other operand can displace it.
    fn load(&mut self, location: Location) -> Register {
        if let Some(register) = self.holder(location) {
            return register;
        }
        let register = self.vacate();
        self.backend.load(register, location);
        *self.content(register) = Some(Content { location, next_use: self.position, is_unsaved: false });
        register
    }

    /// A register that holds nothing.
    fn vacate(&mut self) -> Register {
        if let Some(free) = self.contents.iter().rposition(Option::is_none) {
            return Register(free as u8);
        }
        let next_use = |&index: &usize| self.contents[index].expect("none is free").next_use;
        let needed_last = (0..B::REGISTERS).max_by_key(next_use).expect("there are registers");
        let register = Register(needed_last as u8);
        if let Some(content) = self.content(register).take()
            && content.is_unsaved
        {
            self.backend.store(content.location, register);
        }
        register
    }
}
