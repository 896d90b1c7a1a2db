//! The first pass: a walk over a program's statements that writes the graph.
//!
//! The walk is a symbolic execution. It keeps a [`Path`]: the mask of the lanes that have come this way, and the node
//! that each word of each local holds for them. A store only changes that record, and a load only reads it. Both arms
//! of a branch are walked, and selections merge their variables afterwards (if-conversion):
//!
//! ```text
//! x = a;                          1: mul b, 2
//! if (c) x = b * 2;               2: select c, [1], a
//! out = x;                        out = [2]
//! ```
//!
//! Where the mask is known to be empty, the statements are skipped. Open constructs are kept on a stack of their own,
//! so deep nesting needs no recursion. Some discoveries come too late to act on, such as that a local must live in
//! memory. They go into the [`History`], and the walk starts again.

mod constructs;
mod control;
mod locals;
mod loops;
mod shape;
mod variables;

use super::{Graph, Id, Node};
use crate::shader::headroom;
use crate::shader::ir::{LookupKind, Op, Origin, Program, Sample, Statement, Table, TooLarge, Value, clamp_index};
use constructs::{Construct, Exit, Path};
use shape::Shape;
use variables::Variables;

const MAX_NODES: usize = 1 << 20;
/// Bounds the time of compilation. A statement costs one.
const MAX_WORK: usize = 1 << 24;

// Estimates for `headroom`. That of a node includes what the later stages make of it.
const BYTES_PER_STATEMENT_OR_WORD: usize = 64;
const BYTES_PER_NODE: usize = 512;
const BYTES_PER_WORK: usize = 16;

pub struct Flattened {
    pub graph: Graph,
    pub outputs: Vec<Id>,
    /// The mask of the discarded lanes, if there can be any.
    pub discarded: Option<Id>,
}

pub fn flatten(program: &Program) -> Result<Flattened, TooLarge> {
    if !headroom::charge(BYTES_PER_STATEMENT_OR_WORD * (program.statements.len() + program.local_words())) {
        return Err(TooLarge);
    }
    let shape = Shape::new(program);
    let mut history = History {
        is_in_memory: vec![false; program.locals.len()],
        stays_rolled: vec![false; program.statements.len()],
        work: 0,
    };
    loop {
        let mut walk = Walk::new(program, &shape, &mut history);
        walk.run()?;
        if !walk.must_restart {
            return Ok(walk.finish());
        }
    }
}

/// What one attempt at the walk hands on to the next.
struct History {
    /// For each local, whether it lives in memory rather than among the [`Variables`].
    is_in_memory: Vec<bool>,
    /// For each `Loop` statement, whether unrolling has been tried and given up.
    stays_rolled: Vec<bool>,
    /// Counts towards [`MAX_WORK`].
    work: usize,
}

struct Walk<'a> {
    program: &'a Program,
    shape: &'a Shape,
    history: &'a mut History,
    graph: Graph,
    /// The statement after the one being walked.
    next: usize,
    path: Path,
    /// The open constructs, the innermost last. A label is an index into this.
    open: Vec<Construct>,
    /// The paths that have left for a label whose end is still to come.
    exits: Vec<Exit>,
    /// Whether this turn of the innermost loop has computed a condition that turned out to be constant.
    is_counted: bool,
    /// The node of each result of the program.
    results: Vec<Id>,
    /// Whether this walk is useless, because a local has moved to memory or unrolling has been given up.
    must_restart: bool,
}

impl<'a> Walk<'a> {
    fn new(program: &'a Program, shape: &'a Shape, history: &'a mut History) -> Self {
        Self {
            program,
            shape,
            history,
            graph: Graph::with_capacity(program.statements.len() / 2 + 64),
            next: 0,
            path: Path { mask: Id::TRUE, variables: Variables::zeroed(shape.word_count) },
            open: Vec::new(),
            exits: Vec::new(),
            is_counted: false,
            results: vec![Id::ZERO; shape.result_count],
            must_restart: false,
        }
    }

    fn run(&mut self) -> Result<(), TooLarge> {
        while let Some(statement) = self.program.statements.get(self.next) {
            let bytes_before = self.estimated_bytes();
            self.next += 1;
            self.visit(statement);
            self.history.work += 1;
            let new_bytes = self.estimated_bytes().saturating_sub(bytes_before);
            if self.is_too_large() || !headroom::charge(new_bytes) {
                return Err(TooLarge);
            }
            // No lane reaches the rest of the construct.
            if self.path.is_empty()
                && let Some(innermost) = self.open.last()
            {
                self.next = self.shape.closers[innermost.frame.opener];
            }
        }
        Ok(())
    }

    fn finish(mut self) -> Flattened {
        let outputs = self.program.outputs.iter().map(|&(_, value)| self.node(value)).collect();
        let discarded = self.path.variables.get(Variables::DISCARDED);
        Flattened { graph: self.graph, outputs, discarded: (discarded != Id::ZERO).then_some(discarded) }
    }

    /// Ends this attempt at once.
    fn abandon(&mut self) {
        self.open.clear();
        self.next = self.program.statements.len();
        self.must_restart = true;
    }

    fn estimated_bytes(&self) -> usize {
        BYTES_PER_NODE * self.graph.node_count() + BYTES_PER_WORK * self.history.work
    }

    fn is_too_large(&self) -> bool {
        self.history.work > MAX_WORK || self.graph.node_count() > MAX_NODES
    }

    /// The position of the statement being walked.
    fn position(&self) -> usize {
        self.next - 1
    }

    fn node(&mut self, value: Value) -> Id {
        match value.origin {
            Origin::Constant(bits) => self.graph.literal(bits),
            Origin::Result(number) => self.results[number as usize],
        }
    }

    /// The bits of a value that has turned out to be constant. Unlike [`Self::node`], it adds nothing to the graph.
    fn bits(&self, value: Value) -> Option<u32> {
        match value.origin {
            Origin::Constant(bits) => Some(bits),
            Origin::Result(number) => self.graph.bits(self.results[number as usize]),
        }
    }

    /// The node of a value that steers control flow.
    fn condition(&mut self, value: Value) -> Id {
        let node = self.node(value);
        let has_become_constant = value.bits().is_none() && self.graph.bits(node).is_some();
        self.is_counted |= has_become_constant;
        node
    }

    /// Records the results of the statement being walked.
    fn define(&mut self, results: &[Id]) {
        let first = self.shape.first_results[self.position()] as usize;
        self.results[first..first + results.len()].copy_from_slice(results);
    }

    fn visit(&mut self, statement: &Statement) {
        match *statement {
            Statement::Apply(op, operands) => {
                let operands = operands.map(|value| self.node(value));
                let result = self.graph.apply(op, operands);
                self.define(&[result]);
            }
            Statement::Input(input) => self.define_shared(Node::Input(input)),
            Statement::Fixed(source) => self.define_shared(Node::Fixed(source)),
            Statement::Read(table, index) => self.read(table, index),
            Statement::Load(local, index) => {
                let result = self.load(local, index);
                self.define(&[result]);
            }
            Statement::Sample(ref sample) => self.sample(sample),
            Statement::Store { local, index, value } => self.store(local, index, value),
            Statement::If(condition) => {
                let condition = self.condition(condition);
                self.begin_if(condition);
            }
            Statement::Else => self.begin_else(),
            Statement::Block => self.begin_block(),
            Statement::Loop => self.begin_loop(),
            Statement::End => self.end(),
            Statement::ExitIf(label, condition) => {
                let condition = self.condition(condition);
                self.exit_if(label, condition);
            }
            Statement::DiscardIf(condition) => self.discard_if(condition),
        }
    }

    fn define_shared(&mut self, node: Node) {
        let result = self.graph.share(node);
        self.define(&[result]);
    }

    fn read(&mut self, table: Table, index: Value) {
        let index = self.node(index);
        if let Some(bits) = self.graph.bits(index) {
            let words = &self.program.tables[table.index()];
            self.define_shared(Node::Fixed(words[clamp_index(bits, words.len())]));
        } else {
            let (index, offset) = self.graph.split_offset(index);
            self.define_shared(Node::Read { table, index, offset });
        }
    }

    fn sample(&mut self, sample: &Sample) {
        let sample = sample.map(|value| self.node(value));
        let mut channels = self.graph.sample(&sample);
        if self.program.has_packed_texels && sample.kind == LookupKind::Filter {
            channels = self.graph.unpack(channels[0]);
        }
        self.define(&channels);
    }

    /// A discarded lane runs on, since its neighbours may need it for derivatives. Only a variable remembers it.
    fn discard_if(&mut self, condition: Value) {
        let condition = self.node(condition);
        let earlier = self.path.variables.get(Variables::DISCARDED);
        let discarded = self.graph.binary(Op::Or, earlier, condition);
        self.path.variables.set(Variables::DISCARDED, discarded);
    }
}
