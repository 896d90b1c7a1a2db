//! Loads and stores of locals, which take one of three ways.
//!
//! - A constant index names one of the path's variables, and costs nothing.
//! - Any other index into a short local is compared with each position, and selections pick or replace the word.
//! - A long local with such an index lives in memory, and all its loads and stores become nodes.

use super::Walk;
use crate::shader::ir::{Local, Op, Value, clamp_index};
use crate::shader::optimize::{Id, Node};

/// The longest local that is searched with selections.
const MAX_SEARCHED_WORDS: usize = 8;

/// Where an element of a local is.
enum Element {
    /// In this word of the variables.
    Word(usize),
    OneOf(Vec<Candidate>),
    Memory {
        index: Id,
    },
}

struct Candidate {
    word: usize,
    /// The mask of the lanes whose index names the word.
    is_named: Id,
}

impl Walk<'_> {
    pub fn load(&mut self, local: Local, index: Value) -> Id {
        match self.element(local, index) {
            Element::Word(word) => self.path.variables.get(word),
            Element::OneOf(candidates) => {
                let mut found = self.path.variables.get(candidates[0].word);
                for Candidate { word, is_named } in candidates {
                    found = self.graph.select(is_named, self.path.variables.get(word), found);
                }
                found
            }
            Element::Memory { index } => self.graph.append(Node::Load { local, index }),
        }
    }

    pub fn store(&mut self, local: Local, index: Value, value: Value) {
        let value = self.node(value);
        match self.element(local, index) {
            Element::Word(word) => self.path.variables.set(word, value),
            Element::OneOf(candidates) => {
                for Candidate { word, is_named } in candidates {
                    let merged = self.graph.select(is_named, value, self.path.variables.get(word));
                    self.path.variables.set(word, merged);
                }
            }
            Element::Memory { index } => {
                self.graph.append(Node::Store { local, index, value, mask: self.path.mask });
            }
        }
    }

    fn element(&mut self, local: Local, index: Value) -> Element {
        if self.history.is_in_memory[local.index()] {
            return Element::Memory { index: self.node(index) };
        }
        let first_word = self.shape.first_words[local.index()];
        let length = self.program.local_length(local);
        if let Some(bits) = self.bits(index) {
            return Element::Word(first_word + clamp_index(bits, length));
        }
        let index = self.node(index);
        if length <= MAX_SEARCHED_WORDS {
            return Element::OneOf(self.candidates(first_word, length, index));
        }
        // Earlier stores went to the variables, so this walk is wrong. It goes on to find any other such locals.
        self.history.is_in_memory[local.index()] = true;
        self.must_restart = true;
        Element::Memory { index }
    }

    fn candidates(&mut self, first_word: usize, length: usize, index: Id) -> Vec<Candidate> {
        let last = self.graph.literal(length as u32 - 1);
        let raised = self.graph.binary(Op::IntMax, index, Id::ZERO);
        let clamped = self.graph.binary(Op::IntMin, raised, last);
        let candidate = |position: usize| {
            let is_named = self.graph.with_bits(Op::IntEqual, clamped, position as u32);
            Candidate { word: first_word + position, is_named }
        };
        (0..length).map(candidate).collect()
    }
}
