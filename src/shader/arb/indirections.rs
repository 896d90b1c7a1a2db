//! Counts chains of dependent lookups, as `ARB_fragment_program` defines them (section 3.11.6). Only queries care.
//!
//! A program is a row of phases, each of lookups followed by arithmetic. A lookup begins a new phase if it reads a
//! temporary that this phase has written, or writes one that this phase's arithmetic has used.

use rustc_hash::FxHashSet;

/// Temporaries are named by their numbers.
#[derive(Default)]
pub struct Indirections {
    /// What the instruction in hand has read.
    read: Vec<usize>,
    written_in_phase: FxHashSet<usize>,
    used_by_arithmetic: FxHashSet<usize>,
}

impl Indirections {
    pub fn note_read(&mut self, temporary: usize) {
        self.read.push(temporary);
    }

    pub fn end_arithmetic(&mut self, target: Option<usize>) {
        self.used_by_arithmetic.extend(self.read.drain(..));
        self.used_by_arithmetic.extend(target);
        self.written_in_phase.extend(target);
    }

    /// Returns whether the lookup begins a new phase.
    pub fn end_lookup(&mut self, target: Option<usize>) -> bool {
        let reads_result = self.read.iter().any(|temporary| self.written_in_phase.contains(temporary));
        let overwrites_operand = target.is_some_and(|target| self.used_by_arithmetic.contains(&target));
        let begins_phase = reads_result || overwrites_operand;
        if begins_phase {
            *self = Self::default();
        }
        self.read.clear();
        self.written_in_phase.extend(target);
        begins_phase
    }
}
