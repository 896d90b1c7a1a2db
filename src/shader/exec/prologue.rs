//! The part of a program that runs once for each draw, on scalars.

use crate::shader::ir::{Op, Program, Source, StateVariable, Table, clamp_index};
use crate::shader::optimize::{Id, Node};
use crate::simd::{LANES, Lanes};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// How to get one word. Operands are the numbers of earlier words.
enum Word {
    Literal(u32),
    Uniform(u32),
    /// Counts through the components of the prologue's state variables.
    State(usize),
    Apply(Op, [u32; 3]),
    Read(Range<usize>, u32, u32),
}

#[derive(Default)]
pub struct Prologue {
    state: Vec<StateVariable>,
    words: Vec<Word>,
    /// The words that the steps use as vectors.
    spread: Vec<u32>,
}

/// The results of a prologue.
pub struct Constants {
    pub(super) words: Vec<u32>,
    pub(super) vectors: Vec<Lanes<u32>>,
}

impl Prologue {
    pub fn vector_count(&self) -> usize {
        self.spread.len()
    }

    pub fn run(&self, uniforms: &[u32], state: &mut dyn FnMut(StateVariable) -> [f32; 4]) -> Constants {
        let state: Vec<[f32; 4]> = self.state.iter().map(|&variable| state(variable)).collect();
        let mut words: Vec<u32> = Vec::with_capacity(self.words.len());
        // Denormals must vanish here as they do in the steps.
        crate::float_mode::rendering(&mut || {
            for word in &self.words {
                words.push(match *word {
                    Word::Literal(bits) => bits,
                    Word::Uniform(index) => uniforms.get(index as usize).copied().unwrap_or(0),
                    Word::State(index) => state.as_flattened()[index].to_bits(),
                    Word::Apply(op, operands) => op.evaluate(operands.map(|operand| words[operand as usize])),
                    Word::Read(ref table, index, offset) => {
                        words[table.start + clamp_index(words[index as usize].wrapping_add(offset), table.len())]
                    }
                });
            }
        });
        let vectors = self.spread.iter().map(|&word| Lanes([words[word as usize]; LANES])).collect();
        Constants { words, vectors }
    }
}

/// Builds a prologue from the fixed nodes of a graph.
pub struct PrologueWriter<'a> {
    program: &'a Program,
    prologue: Prologue,
    state_numbers: FxHashMap<StateVariable, usize>,
    tables: FxHashMap<Table, Range<usize>>,
    /// For each node, its word and its vector.
    numbers: Vec<(u32, Option<u32>)>,
}

impl<'a> PrologueWriter<'a> {
    pub fn new(program: &'a Program, node_count: usize) -> Self {
        let (prologue, state_numbers, tables) = Default::default();
        Self { program, prologue, state_numbers, tables, numbers: vec![(0, None); node_count] }
    }

    pub fn finish(self) -> Prologue {
        self.prologue
    }

    fn word(&mut self, source: Source) -> Word {
        match source {
            Source::Literal(bits) => Word::Literal(bits),
            Source::Uniform(index) => Word::Uniform(index),
            Source::State(variable, component) => {
                let number = self.state_numbers.entry(variable).or_insert_with(|| {
                    self.prologue.state.push(variable);
                    self.prologue.state.len() - 1
                });
                Word::State(4 * *number + usize::from(component))
            }
        }
    }

    /// The words that hold a table.
    pub fn table(&mut self, table: Table) -> Range<usize> {
        if !self.tables.contains_key(&table) {
            let first = self.prologue.words.len();
            for &source in &self.program.tables[table.0 as usize] {
                let word = self.word(source);
                self.prologue.words.push(word);
            }
            self.tables.insert(table, first..self.prologue.words.len());
        }
        self.tables[&table].clone()
    }

    pub fn add(&mut self, id: Id, node: &Node) {
        let word = match *node {
            Node::Fixed(source) => self.word(source),
            Node::Apply(op, operands) => Word::Apply(op, operands.map(|operand| self.numbers[operand.index()].0)),
            Node::Read(table, index, offset) => Word::Read(self.table(table), self.numbers[index.index()].0, offset),
            _ => unreachable!("{node:?} is never fixed"),
        };
        self.numbers[id.index()].0 = self.prologue.words.len() as u32;
        self.prologue.words.push(word);
    }

    /// The number of the vector that holds an added node in every lane.
    pub fn vector(&mut self, id: Id) -> u32 {
        let (word, vector) = &mut self.numbers[id.index()];
        *vector.get_or_insert_with(|| {
            self.prologue.spread.push(*word);
            self.prologue.spread.len() as u32 - 1
        })
    }
}
