//! The walk over a program's statements, and the statements that compute.

use super::control::{Exit, Frame, Path};
use super::variables::Variables;
use super::{Graph, Id, Node};
use crate::shader::headroom;
use crate::shader::ir::{Local, Op, Origin, Program, Statement, TooLarge, Value, clamp_index};

const MAX_NODES: usize = 1 << 20;
/// Bounds the time of compilation. A statement costs one.
const MAX_WORK: usize = 1 << 24;
/// A longer local with an index that is not constant lives in memory; a shorter one is searched with selections.
const MAX_SEARCHED_WORDS: usize = 8;

/// What the walk needs to know of a program's shape, and what it learns for the next attempt.
pub struct Survey {
    /// For each statement that opens a construct or an `else` arm, the one that closes it.
    pub closers: Vec<usize>,
    /// For each statement, the number of its first result.
    first_results: Vec<u32>,
    result_count: usize,
    /// For each local, its first word among the [`Variables`].
    pub first_words: Vec<usize>,
    word_count: usize,
    pub is_in_memory: Vec<bool>,
    /// For each `Loop` statement, whether unrolling has been tried and given up.
    pub stays_rolled: Vec<bool>,
    pub work: usize,
}

impl Survey {
    fn new(program: &Program) -> Self {
        let count = program.statements.len();
        let (mut closers, mut open) = (vec![0; count], Vec::new());
        let (mut first_results, mut result_count) = (Vec::with_capacity(count), 0);
        for (position, statement) in program.statements.iter().enumerate() {
            first_results.push(result_count);
            result_count += statement.result_count();
            if let Statement::Else | Statement::End = statement {
                closers[open.pop().expect("constructs are balanced")] = position;
            }
            if let Statement::If(_) | Statement::Else | Statement::Block | Statement::Loop = statement {
                open.push(position);
            }
        }
        let mut word_count = Variables::FIRST_LOCAL;
        let mut place = |&length: &u32| {
            word_count += length as usize;
            word_count - length as usize
        };
        Self {
            closers,
            first_results,
            result_count: result_count as usize,
            first_words: program.locals.iter().map(&mut place).collect(),
            word_count,
            is_in_memory: vec![false; program.locals.len()],
            stays_rolled: vec![false; count],
            work: 0,
        }
    }
}

pub struct Walk<'a> {
    pub program: &'a Program,
    pub survey: &'a mut Survey,
    pub graph: Graph,
    /// The statement after the one being walked.
    pub next: usize,
    pub path: Path,
    pub frames: Vec<Frame>,
    /// The paths that have left for a label whose end is still to come.
    pub exits: Vec<Exit>,
    /// Whether this turn of the innermost loop has computed a condition that turned out to be constant.
    pub is_counted: bool,
    results: Vec<Id>,
    /// Whether this walk is useless, because a local has moved to memory or unrolling has been given up.
    must_restart: bool,
}

/// Returns the graph, the values of the outputs and the mask of discarded lanes.
pub fn flatten(program: &Program) -> Result<(Graph, Vec<Id>, Id), TooLarge> {
    let words: usize = program.locals.iter().map(|&length| length as usize).sum();
    if !headroom::charge(64 * (program.statements.len() + words)) {
        return Err(TooLarge);
    }
    let mut survey = Survey::new(program);
    loop {
        let mut walk = Walk {
            program,
            graph: Graph::with_capacity(program.statements.len() / 2 + 64),
            next: 0,
            path: Path { mask: Id::TRUE, variables: Variables::zeroed(survey.word_count) },
            frames: Vec::new(),
            exits: Vec::new(),
            is_counted: false,
            results: vec![Id::ZERO; survey.result_count],
            must_restart: false,
            survey: &mut survey,
        };
        walk.run()?;
        if !walk.must_restart {
            let outputs = program.outputs.iter().map(|&(_, value)| walk.id(value)).collect();
            return Ok((walk.graph, outputs, walk.path.variables.get(Variables::DISCARDED)));
        }
    }
}

impl Walk<'_> {
    fn run(&mut self) -> Result<(), TooLarge> {
        while let Some(statement) = self.program.statements.get(self.next) {
            let before = self.estimated_bytes();
            self.next += 1;
            self.visit(statement);
            self.survey.work += 1;
            if self.is_too_large() || !headroom::charge(self.estimated_bytes().saturating_sub(before)) {
                return Err(TooLarge);
            }
            if let (Id::ZERO, Some(frame)) = (self.path.mask, self.frames.last()) {
                self.next = self.survey.closers[frame.opener];
            }
        }
        Ok(())
    }

    pub fn abandon(&mut self) {
        self.frames.clear();
        (self.next, self.must_restart) = (self.program.statements.len(), true);
    }

    /// With what the later stages make of the nodes.
    fn estimated_bytes(&self) -> usize {
        512 * self.graph.node_count() + 16 * self.survey.work
    }

    pub fn is_too_large(&self) -> bool {
        self.survey.work > MAX_WORK || self.graph.node_count() > MAX_NODES
    }

    fn id(&mut self, value: Value) -> Id {
        match value.origin {
            Origin::Constant(bits) => self.graph.literal(bits),
            Origin::Result(number) => self.results[number as usize],
        }
    }

    fn condition(&mut self, value: Value) -> Id {
        let id = self.id(value);
        self.is_counted |= value.bits().is_none() && self.graph.bits(id).is_some();
        id
    }

    fn define(&mut self, results: &[Id]) {
        self.results[self.survey.first_results[self.next - 1] as usize..][..results.len()].copy_from_slice(results);
    }

    fn visit(&mut self, statement: &Statement) {
        let result = match *statement {
            Statement::Apply(op, operands) => {
                let operands = operands.map(|value| self.id(value));
                self.graph.apply(op, operands)
            }
            Statement::Input(input) => self.graph.share(Node::Input(input)),
            Statement::Fixed(source) => self.graph.share(Node::Fixed(source)),
            Statement::Read(table, index) => {
                let (index, words) = (self.id(index), &self.program.tables[table.0 as usize]);
                let word = |bits| Node::Fixed(words[clamp_index(bits, words.len())]);
                let (base, offset) = self.graph.split_offset(index);
                self.graph.share(self.graph.bits(index).map_or(Node::Read(table, base, offset), word))
            }
            Statement::Load(local, index) => self.load(local, index),
            Statement::Sample(ref sample) => {
                let sample = sample.map(|value| self.id(value));
                let texels = self.graph.sample(&sample);
                let texels = if self.program.has_packed_texels { self.graph.unpack(texels[0]) } else { texels };
                return self.define(&texels);
            }
            Statement::Store { local, index, value } => return self.store(local, index, value),
            Statement::If(condition) => {
                let condition = self.condition(condition);
                return self.begin_if(condition);
            }
            Statement::Else => return self.begin_else(),
            Statement::Block => return self.begin_block(),
            Statement::Loop => return self.begin_loop(),
            Statement::End => return self.end(),
            Statement::ExitIf(label, condition) => {
                let condition = self.condition(condition);
                return self.exit_if(label, condition);
            }
            Statement::DiscardIf(condition) => {
                let condition = self.id(condition);
                let discarded = self.graph.binary(Op::Or, self.path.variables.get(Variables::DISCARDED), condition);
                return self.path.variables.set(Variables::DISCARDED, discarded);
            }
        };
        self.define(&[result]);
    }

    fn candidates(&mut self, local: Local, index: Value) -> Candidates {
        let local = local.0 as usize;
        let (first, length) = (self.survey.first_words[local], self.program.locals[local] as usize);
        if self.survey.is_in_memory[local] {
            return Candidates::Memory(self.id(index));
        }
        let bits = match index.origin {
            Origin::Constant(bits) => Ok(bits),
            Origin::Result(number) => {
                let id = self.results[number as usize];
                self.graph.bits(id).ok_or(id)
            }
        };
        match bits {
            Ok(bits) => Candidates::One(first + clamp_index(bits, length)),
            Err(index) if length > MAX_SEARCHED_WORDS => {
                (self.survey.is_in_memory[local], self.must_restart) = (true, true);
                Candidates::Memory(index)
            }
            Err(index) => {
                let last = self.graph.literal(length as u32 - 1);
                let raised = self.graph.binary(Op::IntMax, index, Id::ZERO);
                let clamped = self.graph.binary(Op::IntMin, raised, last);
                let candidate = |word| {
                    let number = self.graph.literal(word as u32);
                    (first + word, self.graph.binary(Op::IntEqual, clamped, number))
                };
                Candidates::Several((0..length).map(candidate).collect())
            }
        }
    }

    fn load(&mut self, local: Local, index: Value) -> Id {
        match self.candidates(local, index) {
            Candidates::One(word) => self.path.variables.get(word),
            Candidates::Several(words) => {
                let variables = &self.path.variables;
                let pick = |found, &(word, is_named)| self.graph.select(is_named, variables.get(word), found);
                words.iter().fold(variables.get(words[0].0), pick)
            }
            Candidates::Memory(index) => self.graph.append(Node::Load(local, index)),
        }
    }

    fn store(&mut self, local: Local, index: Value, value: Value) {
        let value = self.id(value);
        match self.candidates(local, index) {
            Candidates::One(word) => self.path.variables.set(word, value),
            Candidates::Several(words) => {
                for (word, is_named) in words {
                    let merged = self.graph.select(is_named, value, self.path.variables.get(word));
                    self.path.variables.set(word, merged);
                }
            }
            Candidates::Memory(index) => {
                self.graph.append(Node::Store { local, index, value, mask: self.path.mask });
            }
        }
    }
}

/// Where an element of a local is.
enum Candidates {
    One(usize),
    /// Words, each with the mask of the lanes whose index names it.
    Several(Vec<(usize, Id)>),
    /// In memory, at this index.
    Memory(Id),
}
