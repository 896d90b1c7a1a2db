//! Straight-line arithmetic, as the planner hands it to the interpreter and the JIT, and the names of its storage.

use crate::shader::ir::{MAX_OPERANDS, Op};

/// Where a value is kept. All but a constant are rows: one vector for each in the batch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Location {
    Row(u32),
    /// Like a row, but nothing outside the kernel that writes it reads it.
    Temporary(u32),
    Input(u32),
    Output(u32),
    /// A vector of the prologue, which serves the whole batch.
    Constant(u32),
}

impl Location {
    #[inline(always)]
    pub fn is_writable(self) -> bool {
        !matches!(self, Self::Input(_) | Self::Constant(_))
    }
}

/// How many locations of each kind a plan has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub rows: u32,
    pub temporaries: u32,
    pub inputs: u32,
    pub outputs: u32,
    pub constants: u32,
}

impl Layout {
    /// The rows that a run takes from its thread's working memory.
    pub fn working_rows(&self) -> usize {
        self.rows as usize + self.temporaries as usize
    }

    #[inline(always)]
    pub fn contains(&self, location: Location) -> bool {
        match location {
            Location::Row(index) => index < self.rows,
            Location::Temporary(index) => index < self.temporaries,
            Location::Input(index) => index < self.inputs,
            Location::Output(index) => index < self.outputs,
            Location::Constant(index) => index < self.constants,
        }
    }

    /// Whether an instruction reads and writes only what it may.
    pub fn permits(&self, instruction: &Instruction) -> bool {
        let Instruction { target, operands, .. } = *instruction;
        target.is_writable() && self.contains(target) && operands.iter().all(|&operand| self.contains(operand))
    }
}

/// The target is never one of the operands.
#[derive(Clone, Copy)]
pub struct Instruction {
    pub op: Op,
    pub target: Location,
    pub operands: [Location; MAX_OPERANDS],
}

pub type Kernel = Vec<Instruction>;
