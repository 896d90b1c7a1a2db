//! The part of a program that runs once for each draw, on scalars.
//!
//! It is a list of formulas, one for each *word*, evaluated in order: the fixed nodes of the graph, and the tables.
//! The words that steps use as operands are then spread over the lanes of a vector each.

use crate::shader::ir::{MAX_OPERANDS, Op, Program, Source, StateVariable, Table, clamp_index};
use crate::shader::optimize::{Id, Node};
use crate::simd::{LANES, Lanes};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::sync::Arc;

/// How to get one word. Operands and indices are the numbers of earlier words.
enum Formula {
    Literal(u32),
    Uniform(u32),
    /// The block is a position among the prologue's.
    Block {
        block: usize,
        word: usize,
    },
    /// Counts through the components of the prologue's state variables.
    State(usize),
    Apply(Op, [u32; MAX_OPERANDS]),
    Read {
        table: TableWords,
        index: u32,
        offset: u32,
    },
}

/// Where a table lies.
#[derive(Clone)]
pub enum TableWords {
    InPrologue(Range<usize>),
    /// A part of a uniform block, which is read in place. `offsets` has the word of each element.
    InBlock {
        block: usize,
        offsets: Arc<[u32]>,
    },
}

/// A table with the values of one draw.
pub(super) struct BoundTable<'a> {
    words: &'a [u32],
    offsets: Option<&'a [u32]>,
}

impl BoundTable<'_> {
    #[inline(always)]
    pub fn get(&self, index: u32) -> u32 {
        match self.offsets {
            Some(offsets) => self.words[offsets[clamp_index(index, offsets.len())] as usize],
            None => self.words[clamp_index(index, self.words.len())],
        }
    }
}

/// A uniform block that a program reads.
#[derive(Clone, Copy, PartialEq)]
pub struct BlockUse {
    pub block: u16,
    /// It reads no word beyond so many.
    pub words: usize,
}

#[derive(Default)]
pub struct Prologue {
    state: Vec<StateVariable>,
    pub blocks: Vec<BlockUse>,
    formulas: Vec<Formula>,
    /// The words that the steps use as vectors.
    spread_words: Vec<u32>,
}

/// The results of a prologue.
pub struct Constants {
    words: Vec<u32>,
    blocks: Vec<Arc<[u32]>>,
    pub(super) vectors: Vec<Lanes<u32>>,
}

impl Constants {
    #[inline]
    pub(super) fn table<'a>(&'a self, table: &'a TableWords) -> BoundTable<'a> {
        match table {
            TableWords::InPrologue(range) => BoundTable { words: &self.words[range.clone()], offsets: None },
            TableWords::InBlock { block, offsets } => {
                BoundTable { words: &self.blocks[*block], offsets: Some(offsets) }
            }
        }
    }
}

impl Prologue {
    pub fn vector_count(&self) -> usize {
        self.spread_words.len()
    }

    pub fn run(
        &self,
        uniforms: &[u32],
        blocks: Vec<Arc<[u32]>>,
        read_state: &mut dyn FnMut(StateVariable) -> [f32; 4],
    ) -> Constants {
        let state: Vec<[f32; 4]> = self.state.iter().map(|&variable| read_state(variable)).collect();
        let mut constants = Constants { words: Vec::with_capacity(self.formulas.len()), blocks, vectors: Vec::new() };
        // Denormals must vanish here as they do in the steps.
        crate::float_mode::rendering(&mut || {
            for formula in &self.formulas {
                let words = &constants.words;
                let word = match *formula {
                    Formula::Literal(bits) => bits,
                    Formula::Uniform(index) => uniforms.get(index as usize).copied().unwrap_or(0),
                    Formula::Block { block, word } => constants.blocks[block][word],
                    Formula::State(index) => state.as_flattened()[index].to_bits(),
                    Formula::Apply(op, operands) => op.evaluate(operands.map(|operand| words[operand as usize])),
                    Formula::Read { ref table, index, offset } => {
                        constants.table(table).get(words[index as usize].wrapping_add(offset))
                    }
                };
                constants.words.push(word);
            }
        });
        let spread = |&word: &u32| Lanes([constants.words[word as usize]; LANES]);
        constants.vectors = self.spread_words.iter().map(spread).collect();
        constants
    }
}

/// The block and the words that some sources are, if they all lie in one.
fn part_of_block(sources: &[Source]) -> Option<(u16, Arc<[u32]>)> {
    let Source::Block { block: first_block, .. } = sources[0] else { return None };
    let offset = |source: &Source| match *source {
        Source::Block { block, word } if block == first_block => Some(word),
        _ => None,
    };
    Some((first_block, sources.iter().map(offset).collect::<Option<_>>()?))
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
    tables: FxHashMap<Table, TableWords>,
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
            Source::Block { block, word } => {
                let word = word as usize;
                Formula::Block { block: self.use_block(block, word + 1), word }
            }
            Source::State(variable, component) => {
                let number = self.state_numbers.entry(variable).or_insert_with(|| {
                    self.prologue.state.push(variable);
                    self.prologue.state.len() - 1
                });
                Formula::State(4 * *number + usize::from(component))
            }
        }
    }

    /// Notes that the first `words` of a block may be read, and returns the block's position.
    fn use_block(&mut self, block: u16, words: usize) -> usize {
        let blocks = &mut self.prologue.blocks;
        let position = blocks.iter().position(|used| used.block == block).unwrap_or(blocks.len());
        if position == blocks.len() {
            blocks.push(BlockUse { block, words });
        }
        blocks[position].words = blocks[position].words.max(words);
        position
    }

    /// The words that hold a table. They are added when it is first asked for.
    pub fn table(&mut self, table: Table) -> TableWords {
        if let Some(words) = self.tables.get(&table) {
            return words.clone();
        }
        let sources = &self.program.tables[table.index()];
        let words = match part_of_block(sources) {
            Some((block, offsets)) => {
                let last = offsets.iter().copied().max().unwrap_or(0);
                TableWords::InBlock { block: self.use_block(block, last as usize + 1), offsets }
            }
            None => {
                let first = self.prologue.formulas.len();
                for &source in sources {
                    let formula = self.formula_of(source);
                    self.prologue.formulas.push(formula);
                }
                TableWords::InPrologue(first..self.prologue.formulas.len())
            }
        };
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
