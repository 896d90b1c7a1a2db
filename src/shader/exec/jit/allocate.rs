//! Register allocation for straight-line code: when none is free, the value needed last gives up its register.

use super::encode::{Encoder, REGISTERS, Source};
use crate::shader::exec::plan::{Instruction, Place};
use crate::shader::ir::Op;
use rustc_hash::FxHashMap;

const NEVER: usize = usize::MAX;

#[derive(Clone, Copy)]
struct Content {
    place: Place,
    next_use: usize,
    /// Whether the place lacks the value.
    is_unsaved: bool,
}

struct Allocator<'a> {
    encoder: &'a mut Encoder,
    contents: [Option<Content>; REGISTERS],
    position: usize,
}

pub fn emit(kernel: &[Instruction], encoder: &mut Encoder) {
    let mut allocator = Allocator { encoder, contents: [None; REGISTERS], position: 0 };
    for (instruction, next_uses) in kernel.iter().zip(next_uses(kernel)) {
        allocator.emit(instruction, next_uses);
        allocator.position += 1;
    }
}

/// For each instruction, where its three operands and its result are read next.
fn next_uses(kernel: &[Instruction]) -> Vec<[usize; 4]> {
    let mut readers = FxHashMap::<Place, usize>::default();
    let mut uses = vec![[NEVER; 4]; kernel.len()];
    for (position, instruction) in kernel.iter().enumerate().rev() {
        let [a, b, c] = instruction.operands.map(|place| readers.get(&place).copied().unwrap_or(NEVER));
        uses[position] = [a, b, c, readers.remove(&instruction.target).unwrap_or(NEVER)];
        readers.extend(instruction.operands.map(|place| (place, position)));
    }
    uses
}

impl Allocator<'_> {
    fn holder(&self, place: Place) -> Option<u8> {
        let holds = |content: &Option<Content>| content.is_some_and(|content| content.place == place);
        self.contents.iter().position(holds).map(|register| register as u8)
    }

    fn source(&self, place: Place) -> Source {
        self.holder(place).map_or(Source::Memory(place), Source::Register)
    }

    fn vacate(&mut self) -> u8 {
        if let Some(free) = self.contents.iter().rposition(Option::is_none) {
            return free as u8;
        }
        let distance = |&register: &usize| self.contents[register].expect("none is free").next_use;
        let register = (0..REGISTERS).max_by_key(distance).expect("there are registers");
        if let Some(content) = self.contents[register].take().filter(|content| content.is_unsaved) {
            self.encoder.store(content.place, register as u8);
        }
        register as u8
    }

    fn load(&mut self, place: Place) -> u8 {
        self.holder(place).unwrap_or_else(|| {
            let register = self.vacate();
            self.encoder.load(register, place);
            self.contents[usize::from(register)] = Some(Content { place, next_use: self.position, is_unsaved: false });
            register
        })
    }

    fn emit(&mut self, instruction: &Instruction, next_uses: [usize; 4]) {
        let Instruction { op, target, operands: [a, b, c] } = *instruction;
        // An instruction takes one operand from a register or memory, and the others from registers.
        let (first, second, third) = match op {
            Op::Sqrt | Op::Floor | Op::ToInt | Op::ToFloat => (0, a, 0),
            Op::Select => (self.load(c), b, self.load(a)),
            Op::IntLess => (self.load(b), a, 0),
            _ if op.is_commutative() && self.holder(a).is_none() => (self.load(b), a, 0),
            _ => (self.load(a), b, 0),
        };
        let second = self.source(second);
        let holders = instruction.operands.map(|place| self.holder(place));
        for (holder, next_use) in holders.into_iter().zip(next_uses) {
            if let Some(register) = holder {
                let content = &mut self.contents[usize::from(register)];
                *content = content.filter(|_| next_use != NEVER).map(|content| Content { next_use, ..content });
            }
        }
        if let Some(stale) = self.holder(target) {
            self.contents[usize::from(stale)] = None;
        }
        if op == Op::Copy {
            return self.encoder.store(target, first);
        }
        let result = self.vacate();
        self.encoder.operate(op, result, first, second, third);
        let is_unsaved = matches!(target, Place::Temporary(_));
        if !is_unsaved {
            self.encoder.store(target, result);
        }
        let content = Content { place: target, next_use: next_uses[3], is_unsaved };
        self.contents[usize::from(result)] = Some(content).filter(|content| content.next_use != NEVER);
    }
}
