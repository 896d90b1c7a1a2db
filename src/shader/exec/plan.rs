//! Lays the live nodes of a graph out as steps, and gives each value a place.

use super::lifetimes::{Lifetimes, joins_kernel};
use super::prologue::{Prologue, PrologueWriter};
use crate::shader::interface::Input;
use crate::shader::ir::{Level, Local, Op, Program, Sample, Texture, TooLarge};
use crate::shader::optimize::{Graph, Id, Node, Optimized};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

/// Bounds the working memory of a thread at 32 MiB.
const MAX_ROWS: u32 = 1 << 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Place {
    Row(u32),
    /// Like a row, but nothing outside the kernel that writes it reads it.
    Temporary(u32),
    Input(u32),
    Output(u32),
    /// A vector of the prologue, which serves the whole batch.
    Constant(u32),
}

/// The target is never one of the operands.
pub struct Instruction {
    pub op: Op,
    pub target: Place,
    pub operands: [Place; 3],
}

/// Straight-line arithmetic.
pub type Kernel = Vec<Instruction>;

/// An `array` is a range of rows. No target is also an operand.
pub enum Step {
    Kernel(usize),
    /// Makes the mask of the lanes that matter.
    Needed(Place),
    Read {
        table: Range<usize>,
        index: Place,
        offset: u32,
        target: Place,
    },
    Load {
        array: Range<u32>,
        index: Place,
        target: Place,
    },
    Store {
        array: Range<u32>,
        index: Place,
        value: Place,
        mask: Place,
    },
    /// An operand without a place is zero.
    Sample {
        sampler: usize,
        sample: Box<Sample<Option<Place>>>,
        targets: [Place; 4],
    },
    /// Sets aside the vectors whose mask is empty until the step `leave`, and goes there if none is left.
    Enter {
        mask: Place,
        leave: usize,
    },
    /// Goes back to the step after `enter` with the vectors whose mask is not empty, if there are any.
    Repeat {
        mask: Place,
        enter: usize,
    },
    Leave,
}

#[derive(Default)]
pub struct Plan {
    pub prologue: Prologue,
    pub steps: Vec<Step>,
    pub kernels: Vec<Kernel>,
    pub inputs: Vec<Input>,
    pub output_count: usize,
    pub textures: Vec<Texture>,
    pub discarded: Option<Place>,
    /// Whether lanes read the others of their quad.
    pub has_derivatives: bool,
    /// The rows of the locals that live in memory, which start as zero.
    pub arrays: Vec<Range<u32>>,
    pub row_count: u32,
    pub temporary_count: u32,
}

impl Plan {
    pub fn new(program: &Program, optimized: &Optimized) -> Result<Self, TooLarge> {
        let graph = &optimized.graph;
        let mut planner = Planner {
            program,
            graph,
            plan: Self { output_count: optimized.outputs.len(), ..Self::default() },
            prologue: PrologueWriter::new(program, graph.node_count()),
            lifetimes: Lifetimes::new(optimized),
            places: vec![None; graph.node_count()],
            in_use: BinaryHeap::new(),
            free: Default::default(),
            arrays: FxHashMap::default(),
            enters: Vec::new(),
            kernel: Kernel::new(),
        };
        // A value that is computed for an output lives there. Inputs, constants and repeats are copied at the end.
        let outputs = || optimized.outputs.iter().copied().zip((0..).map(Place::Output));
        for (value, output) in outputs() {
            planner.places[value.index()] = Some(output);
        }
        // Exports are cleared from zero, so that is always at hand.
        for (id, node) in graph.nodes().filter(|&(id, _)| optimized.is_live[id.index()] || id == Id::ZERO) {
            planner.add(id, node);
        }
        for (value, output) in outputs() {
            if planner.place(value) != output {
                planner.copy(output, value);
            }
        }
        planner.end_kernel();
        let discarded = optimized.discarded.map(|mask| planner.place(mask));
        let plan = Self { discarded, prologue: planner.prologue.finish(), ..planner.plan };
        if plan.row_count + plan.temporary_count > MAX_ROWS { Err(TooLarge) } else { Ok(plan) }
    }
}

struct Planner<'a> {
    program: &'a Program,
    graph: &'a Graph,
    plan: Plan,
    prologue: PrologueWriter<'a>,
    lifetimes: Lifetimes,
    places: Vec<Option<Place>>,
    /// Places by the position of their last reader.
    in_use: BinaryHeap<Reverse<(u32, Place)>>,
    /// Rows, then temporaries.
    free: [Vec<Place>; 2],
    arrays: FxHashMap<Local, Range<u32>>,
    /// The steps of the open regions.
    enters: Vec<usize>,
    kernel: Kernel,
}

impl Planner<'_> {
    /// The place of a value, which gets one when it is first asked for.
    fn place(&mut self, id: Id) -> Place {
        if self.graph.is_fixed(id) {
            return Place::Constant(self.prologue.vector(id));
        }
        *self.places[id.index()].get_or_insert_with(|| {
            let is_temporary = self.lifetimes.is_temporary[id.index()];
            let place = self.free[usize::from(is_temporary)].pop().unwrap_or_else(|| {
                let count = if is_temporary { &mut self.plan.temporary_count } else { &mut self.plan.row_count };
                *count += 1;
                if is_temporary { Place::Temporary(*count - 1) } else { Place::Row(*count - 1) }
            });
            self.in_use.push(Reverse((self.lifetimes.ends[id.index()], place)));
            place
        })
    }

    fn release_before(&mut self, id: Id) {
        while let Some(&Reverse((end, place))) = self.in_use.peek()
            && end < id.0
        {
            self.in_use.pop();
            self.free[usize::from(matches!(place, Place::Temporary(_)))].push(place);
        }
    }

    fn array(&mut self, local: Local) -> Range<u32> {
        let rows = self.arrays.entry(local).or_insert_with(|| {
            let first = self.plan.row_count;
            self.plan.row_count += self.program.locals[local.0 as usize];
            self.plan.arrays.push(first..self.plan.row_count);
            first..self.plan.row_count
        });
        rows.clone()
    }

    fn copy(&mut self, target: Place, value: Id) {
        let operands = [self.place(value); 3];
        self.kernel.push(Instruction { op: Op::Copy, target, operands });
    }

    fn end_kernel(&mut self) {
        if !self.kernel.is_empty() {
            self.plan.steps.push(Step::Kernel(self.plan.kernels.len()));
            self.plan.kernels.push(std::mem::take(&mut self.kernel));
        }
    }

    fn add(&mut self, id: Id, node: &Node) {
        if self.graph.is_fixed(id) {
            return self.prologue.add(id, node);
        }
        self.release_before(id);
        if let Node::Enter(_) = node {
            for export in self.lifetimes.exports.remove(&id).unwrap_or_default() {
                let target = self.place(export);
                self.copy(target, Id::ZERO);
            }
        }
        if !joins_kernel(node) {
            self.end_kernel();
        }
        let step = self.translate(id, node);
        self.plan.steps.extend(step);
        if !joins_kernel(node) {
            self.end_kernel();
        }
    }

    /// Returns the node's step, unless it adds to the kernel or has nothing to do.
    fn translate(&mut self, id: Id, node: &Node) -> Option<Step> {
        match *node {
            Node::Fixed(_) | Node::Texel(_) => {}
            Node::Input(input) => {
                self.places[id.index()] = Some(Place::Input(self.plan.inputs.len() as u32));
                self.plan.inputs.push(input);
            }
            Node::Apply(op, operands) => {
                self.plan.has_derivatives |= matches!(op, Op::DerivativeX | Op::DerivativeY);
                let (operands, target) = (operands.map(|operand| self.place(operand)), self.place(id));
                self.kernel.push(Instruction { op, target, operands });
            }
            Node::Cell(value) | Node::Set { value, .. } => {
                let target = self.place(if let Node::Set { cell, .. } = *node { cell } else { id });
                self.copy(target, value);
            }
            Node::Needed => return Some(Step::Needed(self.place(id))),
            Node::Read(table, index, offset) => {
                let table = self.prologue.table(table);
                return Some(Step::Read { table, index: self.place(index), offset, target: self.place(id) });
            }
            Node::Load(local, index) => {
                return Some(Step::Load { array: self.array(local), index: self.place(index), target: self.place(id) });
            }
            Node::Store { local, index, value, mask } => {
                let [index, value, mask] = [index, value, mask].map(|operand| self.place(operand));
                return Some(Step::Store { array: self.array(local), index, value, mask });
            }
            Node::Sample(ref sample) => return Some(self.sample(id, sample)),
            Node::Enter(mask) => {
                self.enters.push(self.plan.steps.len());
                return Some(Step::Enter { mask: self.place(mask), leave: 0 });
            }
            Node::Repeat { mask, .. } => {
                return Some(Step::Repeat { mask: self.place(mask), enter: *self.enters.last()? });
            }
            Node::Leave(_) => {
                let position = self.plan.steps.len();
                if let Step::Enter { leave, .. } = &mut self.plan.steps[self.enters.pop()?] {
                    *leave = position;
                }
                return Some(Step::Leave);
            }
        }
        None
    }

    fn sample(&mut self, id: Id, sample: &Sample<Id>) -> Step {
        self.plan.has_derivatives |= matches!(sample.level, Level::Implicit(_));
        let textures = &mut self.plan.textures;
        let sampler = textures.iter().position(|&texture| texture == sample.texture).unwrap_or_else(|| {
            textures.push(sample.texture);
            textures.len() - 1
        });
        let sample = Box::new(sample.map(|operand| (operand != Id::ZERO).then(|| self.place(operand))));
        Step::Sample { sampler, sample, targets: [1, 2, 3, 4].map(|channel| self.place(Id(id.0 + channel))) }
    }
}
