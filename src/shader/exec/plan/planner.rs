//! Turns the live nodes of a graph into steps, in their order.

use super::lifetimes::Lifetimes;
use super::rows::RowAllocator;
use super::{Plan, Step};
use crate::shader::exec::kernel::{Instruction, Kernel, Layout, Location};
use crate::shader::exec::prologue::PrologueWriter;
use crate::shader::interface::Input;
use crate::shader::ir::{Level, Local, LookupKind, MAX_OPERANDS, Op, Program, Properties, Sample, Texture};
use crate::shader::optimize::{Graph, Id, Node, Optimized};
use rustc_hash::FxHashMap;
use std::ops::Range;

pub fn plan(program: &Program, optimized: &Optimized) -> Plan {
    let graph = &optimized.graph;
    let mut planner = Planner {
        program,
        graph,
        plan: Plan { has_packed_texels: program.has_packed_texels, ..Plan::default() },
        prologue: PrologueWriter::new(program, graph.node_count()),
        lifetimes: Lifetimes::new(optimized),
        locations: vec![None; graph.node_count()],
        rows: RowAllocator::default(),
        arrays: FxHashMap::default(),
        open_regions: Vec::new(),
        kernel: Kernel::new(),
    };
    // A value that is computed for an output lives there.
    for (index, value) in (0..).zip(&optimized.outputs) {
        planner.locations[value.index()] = Some(Location::Output(index));
    }
    for (id, node) in graph.nodes() {
        // Exports are cleared from zero, so that is always at hand.
        if optimized.is_live[id.index()] || id == Id::ZERO {
            planner.add(id, node);
        }
    }
    planner.finish(optimized)
}

struct Planner<'a> {
    program: &'a Program,
    graph: &'a Graph,
    plan: Plan,
    prologue: PrologueWriter<'a>,
    lifetimes: Lifetimes,
    /// By node.
    locations: Vec<Option<Location>>,
    rows: RowAllocator,
    arrays: FxHashMap<Local, Range<u32>>,
    /// The position of each open region's `Enter` among the steps.
    open_regions: Vec<usize>,
    /// The instructions since the last step.
    kernel: Kernel,
}

impl Planner<'_> {
    fn finish(mut self, optimized: &Optimized) -> Plan {
        // An output that is an input, a constant or the same as another output still has to be copied.
        for (index, &value) in (0..).zip(&optimized.outputs) {
            let output = Location::Output(index);
            if self.location(value) != output {
                self.copy(output, value);
            }
        }
        self.end_kernel();
        let discarded = optimized.discarded.map(|mask| self.location(mask));
        let prologue = self.prologue.finish();
        let layout = Layout {
            rows: self.rows.row_count(),
            temporaries: self.rows.temporary_count(),
            inputs: self.plan.inputs.len() as u32,
            outputs: optimized.outputs.len() as u32,
            constants: prologue.vector_count() as u32,
        };
        Plan { prologue, layout, discarded, ..self.plan }
    }

    /// The location of a value, which gets one when it is first asked for.
    fn location(&mut self, id: Id) -> Location {
        if self.graph.is_fixed(id) {
            return Location::Constant(self.prologue.vector(id));
        }
        let Lifetimes { is_temporary, ends, .. } = &self.lifetimes;
        *self.locations[id.index()].get_or_insert_with(|| self.rows.take(is_temporary[id.index()], ends[id.index()]))
    }

    /// The rows of a local, which gets them when it is first asked for.
    fn array(&mut self, local: Local) -> Range<u32> {
        let rows = self.arrays.entry(local).or_insert_with(|| {
            let rows = self.rows.take_array(self.program.local_length(local));
            self.plan.arrays.push(rows.clone());
            rows
        });
        rows.clone()
    }

    fn copy(&mut self, target: Location, value: Id) {
        let operands = [self.location(value); MAX_OPERANDS];
        self.kernel.push(Instruction { op: Op::Copy, target, operands });
    }

    fn end_kernel(&mut self) {
        if !self.kernel.is_empty() {
            self.plan.steps.push(Step::Kernel(self.plan.kernels.len()));
            self.plan.kernels.push(std::mem::take(&mut self.kernel));
        }
    }

    /// Adds a step that is no kernel, and returns its position.
    fn add_step(&mut self, step: Step) -> usize {
        self.end_kernel();
        self.plan.steps.push(step);
        self.plan.steps.len() - 1
    }

    fn add(&mut self, id: Id, node: &Node) {
        if self.graph.is_fixed(id) {
            self.prologue.add(id, node);
            return;
        }
        self.rows.release_before(id.0);
        match *node {
            // These have their locations already.
            Node::Fixed(_) | Node::Channel(_) => {}
            Node::Input(input) => self.add_input(id, input),
            Node::Apply(op, operands) => self.add_instruction(id, op, operands),
            Node::Cell(value) => self.set_cell(id, value),
            Node::Set { cell, value } => self.set_cell(cell, value),
            Node::Enter(mask) => self.enter(id, mask),
            Node::Leave(_) => self.leave(),
            _ => {
                let step = self.step_of(id, node);
                self.add_step(step);
            }
        }
    }

    fn add_input(&mut self, id: Id, input: Input) {
        self.locations[id.index()] = Some(Location::Input(self.plan.inputs.len() as u32));
        self.plan.inputs.push(input);
    }

    fn add_instruction(&mut self, id: Id, op: Op, operands: [Id; MAX_OPERANDS]) {
        self.plan.has_derivatives |= op.is(Properties::READS_QUAD);
        let operands = operands.map(|operand| self.location(operand));
        let target = self.location(id);
        self.kernel.push(Instruction { op, target, operands });
    }

    fn set_cell(&mut self, cell: Id, value: Id) {
        let target = self.location(cell);
        self.copy(target, value);
    }

    fn enter(&mut self, id: Id, mask: Id) {
        for export in self.lifetimes.exports.remove(&id).unwrap_or_default() {
            let target = self.location(export);
            self.copy(target, Id::ZERO);
        }
        let mask = self.location(mask);
        // `leave` fills in the end.
        let position = self.add_step(Step::Enter { mask, leave: 0 });
        self.open_regions.push(position);
    }

    fn leave(&mut self) {
        let position = self.add_step(Step::Leave);
        let enter = self.open_regions.pop().expect("regions are balanced");
        let Step::Enter { leave, .. } = &mut self.plan.steps[enter] else { unreachable!("a region begins so") };
        *leave = position;
    }

    /// The step of a node that is one step and nothing more.
    fn step_of(&mut self, id: Id, node: &Node) -> Step {
        match *node {
            Node::Needed => Step::Needed(self.location(id)),
            Node::Read { table, index, offset } => Step::Read {
                table: self.prologue.table(table),
                index: self.location(index),
                offset,
                target: self.location(id),
            },
            Node::Load { local, index } => {
                Step::Load { array: self.array(local), index: self.location(index), target: self.location(id) }
            }
            Node::Store { local, index, value, mask } => Step::Store {
                array: self.array(local),
                index: self.location(index),
                value: self.location(value),
                mask: self.location(mask),
            },
            Node::Sample(ref sample) => self.lookup(id, sample),
            Node::Repeat { mask, .. } => {
                let enter = *self.open_regions.last().expect("a repeat lies in its region");
                Step::Repeat { mask: self.location(mask), enter }
            }
            _ => unreachable!("{node:?} is no step of its own"),
        }
    }

    fn lookup(&mut self, id: Id, sample: &Sample<Id>) -> Step {
        self.plan.has_derivatives |= matches!(sample.level, Level::Implicit(_));
        let sampler = self.sampler(sample.texture);
        if sample.kind == LookupKind::Fetch && !self.plan.fetched_textures.contains(&sample.texture) {
            self.plan.fetched_textures.push(sample.texture);
        }
        let sample = sample.map(|operand| (operand != Id::ZERO).then(|| self.location(operand)));
        let targets = id.channels().map(|channel| self.location(channel));
        Step::Sample { sampler, sample: Box::new(sample), targets }
    }

    /// The position of a texture among the plan's, to which it is added if it is new.
    fn sampler(&mut self, texture: Texture) -> usize {
        let textures = &mut self.plan.textures;
        if let Some(position) = textures.iter().position(|&known| known == texture) {
            return position;
        }
        textures.push(texture);
        textures.len() - 1
    }
}
