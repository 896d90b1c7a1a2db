//! The part of a program that runs once for each draw, on scalars.
//!
//! It is a list of formulas, one for each *word*, evaluated in order: the fixed nodes of the graph, and the tables.
//! The words that steps use as operands are then spread over the lanes of a vector each.

use crate::shader::ir::{MAX_OPERANDS, Op, Program, Source, StateVariable, Table, clamp_index};
use crate::shader::optimize::{Id, Node};
use crate::simd::{LANES, Lanes};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// How to get one word. Operands and indices are the numbers of earlier words.
enum Formula {
    Literal(u32),
    Uniform(u32),
    Block {
        block: u16,
        word: u32,
    },
    /// Counts through the components of the prologue's state variables.
    State(usize),
    Apply(Op, [u32; MAX_OPERANDS]),
    Read {
        table: Range<usize>,
        index: u32,
        offset: u32,
    },
}

#[derive(Default)]
pub struct Prologue {
    state: Vec<StateVariable>,
    formulas: Vec<Formula>,
    /// The words that the steps use as vectors.
    spread_words: Vec<u32>,
}

/// The results of a prologue.
pub struct Constants {
    pub(super) words: Vec<u32>,
    pub(super) vectors: Vec<Lanes<u32>>,
}

impl Prologue {
    pub fn vector_count(&self) -> usize {
        self.spread_words.len()
    }

    pub fn run(&self, uniforms: &[u32], read_state: &mut dyn FnMut(StateVariable) -> [f32; 4]) -> Constants {
        let state: Vec<[f32; 4]> = self.state.iter().map(|&variable| read_state(variable)).collect();
        let mut words: Vec<u32> = Vec::with_capacity(self.formulas.len());
        // Denormals must vanish here as they do in the steps.
        crate::float_mode::rendering(&mut || {
            for formula in &self.formulas {
                let word = match *formula {
                    Formula::Literal(bits) => bits,
                    Formula::Uniform(index) => uniforms.get(index as usize).copied().unwrap_or(0),
                    Formula::Block { .. } => 0,
                    Formula::State(index) => state.as_flattened()[index].to_bits(),
                    Formula::Apply(op, operands) => op.evaluate(operands.map(|operand| words[operand as usize])),
                    Formula::Read { ref table, index, offset } => {
                        let element = clamp_index(words[index as usize].wrapping_add(offset), table.len());
                        words[table.start + element]
                    }
                };
                words.push(word);
            }
        });
        let vectors = self.spread_words.iter().map(|&word| Lanes([words[word as usize]; LANES])).collect();
        Constants { words, vectors }
    }
}

/// Where the prologue has put a fixed node.
#[derive(Clone, Copy, Default)]
struct Numbers {
    word: u32,
    /// Once a step has asked for it.
    vector: Option<u32>,
}

/// Builds a prologue from the fixed nodes of a graph.
pub struct PrologueWriter<'a> {
    program: &'a Program,
    prologue: Prologue,
    /// The position of each variable in the prologue's `state`.
    state_numbers: FxHashMap<StateVariable, usize>,
    tables: FxHashMap<Table, Range<usize>>,
    /// By node.
    numbers: Vec<Numbers>,
}

impl<'a> PrologueWriter<'a> {
    pub fn new(program: &'a Program, node_count: usize) -> Self {
        Self {
            program,
            prologue: Prologue::default(),
            state_numbers: FxHashMap::default(),
            tables: FxHashMap::default(),
            numbers: vec![Numbers::default(); node_count],
        }
    }

    pub fn finish(self) -> Prologue {
        self.prologue
    }

    fn formula_of(&mut self, source: Source) -> Formula {
        match source {
            Source::Literal(bits) => Formula::Literal(bits),
            Source::Uniform(index) => Formula::Uniform(index),
            Source::Block { block, word } => Formula::Block { block, word },
            Source::State(variable, component) => {
                let number = self.state_numbers.entry(variable).or_insert_with(|| {
                    self.prologue.state.push(variable);
                    self.prologue.state.len() - 1
                });
                Formula::State(4 * *number + usize::from(component))
            }
        }
    }

    /// The words that hold a table. They are added when it is first asked for.
    pub fn table(&mut self, table: Table) -> Range<usize> {
        if let Some(words) = self.tables.get(&table) {
            return words.clone();
        }
        let first = self.prologue.formulas.len();
        for &source in &self.program.tables[table.index()] {
            let formula = self.formula_of(source);
            self.prologue.formulas.push(formula);
        }
        let words = first..self.prologue.formulas.len();
        self.tables.insert(table, words.clone());
        words
    }

    fn word(&self, id: Id) -> u32 {
        self.numbers[id.index()].word
    }

    /// Adds a fixed node, after its operands.
    pub fn add(&mut self, id: Id, node: &Node) {
        let formula = match *node {
            Node::Fixed(source) => self.formula_of(source),
            Node::Apply(op, operands) => Formula::Apply(op, operands.map(|operand| self.word(operand))),
            Node::Read { table, index, offset } => {
                Formula::Read { table: self.table(table), index: self.word(index), offset }
            }
            _ => unreachable!("{node:?} is never fixed"),
        };
        self.numbers[id.index()].word = self.prologue.formulas.len() as u32;
        self.prologue.formulas.push(formula);
    }

    /// The number of the vector that holds an added node in every lane.
    pub fn vector(&mut self, id: Id) -> u32 {
        let Numbers { word, vector } = &mut self.numbers[id.index()];
        *vector.get_or_insert_with(|| {
            self.prologue.spread_words.push(*word);
            self.prologue.spread_words.len() as u32 - 1
        })
    }
}
