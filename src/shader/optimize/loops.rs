//! Loops: unrolled where constants decide their course and the result is small, and otherwise bounded.

use super::control::{Frame, Kind, Path};
use super::variables::Variables;
use super::walk::Walk;
use super::{Id, Node};
use crate::shader::ir::{Label, Op, Statement, clamp_index};
use std::collections::{BTreeMap, BTreeSet};

const MAX_UNROLLED_TURNS: usize = 128;
const MAX_UNROLLED_NODES: usize = 3000;
const MAX_UNROLLING_WORK: usize = 1 << 15;
/// After this much work on one program, no more loops are unrolled.
const MAX_WORK_BEFORE_UNROLLING: usize = 1 << 20;

/// A loop of so little arithmetic runs two turns for each test of its mask, which would otherwise dominate it.
const MAX_DOUBLED_NODES: usize = 48;

/// What one vertex or fragment may spend in all its loops together. After that none repeats.
const BUDGET: u32 = 1 << 23;
/// A turn costs as much as it has nodes, and at least this.
const LEAST_TURN_COST: usize = 128;

/// An attempt at unrolling, with what is needed to take it back.
pub struct Unrolling {
    entry: Path,
    node_count: usize,
    work: usize,
    turns: usize,
    outer_is_counted: bool,
}

pub struct Rolled {
    enter: Id,
    /// The path at the head of the loop, whose mask and changing words are cells.
    head: Path,
    words: BTreeSet<usize>,
    /// For each outer label that the loop can leave for, a cell with the lanes that have done so.
    departures: BTreeMap<u32, Id>,
    /// How many turns have been written out between two tests.
    turns: usize,
    outer_is_counted: bool,
}

impl Walk<'_> {
    pub fn begin_loop(&mut self) {
        let opener = self.next - 1;
        let outer_is_counted = std::mem::take(&mut self.is_counted);
        if self.survey.stays_rolled[opener] || self.survey.work > MAX_WORK_BEFORE_UNROLLING {
            return self.begin_rolled(opener, outer_is_counted);
        }
        let (entry, node_count, work) = (self.fork(self.path.mask), self.graph.node_count(), self.survey.work);
        let unrolling = Unrolling { entry, node_count, work, turns: 0, outer_is_counted };
        self.frames.push(self.frame(Kind::Unrolling(unrolling), opener));
    }

    pub fn end_turn(&mut self, mut frame: Frame, mut unrolling: Unrolling) {
        if self.path.mask == Id::ZERO {
            self.is_counted = unrolling.outer_is_counted;
            return self.end_block(&frame);
        }
        self.next = frame.opener + 1;
        unrolling.turns += 1;
        let pays = std::mem::take(&mut self.is_counted)
            && unrolling.turns <= MAX_UNROLLED_TURNS
            && self.graph.node_count() - unrolling.node_count <= MAX_UNROLLED_NODES
            && self.survey.work - unrolling.work <= MAX_UNROLLING_WORK;
        if pays {
            frame.kind = Kind::Unrolling(unrolling);
            return self.frames.push(frame);
        }
        self.survey.stays_rolled[frame.opener] = true;
        // Each outer attempt would fail in turn and walk all that it holds again.
        let is_in_attempt = self.frames.iter().any(|outer| matches!(outer.kind, Kind::Unrolling(_)));
        if is_in_attempt && self.survey.work > MAX_WORK_BEFORE_UNROLLING {
            return self.abandon();
        }

        self.graph.truncate(unrolling.node_count);
        self.exits.truncate(frame.first_exit);
        self.path = unrolling.entry;
        self.begin_rolled(frame.opener, unrolling.outer_is_counted);
    }

    /// The words that a loop may change, and the outer labels that it may leave for.
    fn effects(&mut self, opener: usize) -> (BTreeSet<usize>, BTreeSet<u32>) {
        let mut words = BTreeSet::from([Variables::SPENT]);
        let (mut indexed_locals, mut labels) = (BTreeSet::new(), BTreeSet::new());
        let body = &self.program.statements[opener..self.survey.closers[opener]];
        for statement in body {
            match *statement {
                Statement::Store { local, index, .. } if !self.survey.is_in_memory[local.0 as usize] => {
                    let first = self.survey.first_words[local.0 as usize];
                    let length = self.program.locals[local.0 as usize] as usize;
                    match index.bits() {
                        Some(index) => _ = words.insert(first + clamp_index(index, length)),
                        None if indexed_locals.insert(local.0) => words.extend(first..first + length),
                        None => {}
                    }
                }
                Statement::DiscardIf(_) => _ = words.insert(Variables::DISCARDED),
                Statement::ExitIf(Label(label), _) if (label as usize) < self.frames.len() => _ = labels.insert(label),
                _ => {}
            }
        }
        self.survey.work += body.len() + words.len();
        (words, labels)
    }

    fn begin_rolled(&mut self, opener: usize, outer_is_counted: bool) {
        let mut frame = self.frame(Kind::Block, opener);
        let (words, labels) = self.effects(opener);
        for &word in &words {
            let cell = self.graph.append(Node::Cell(self.path.variables.get(word)));
            self.path.variables.set(word, cell);
        }
        let departures = labels.into_iter().map(|label| (label, self.graph.append(Node::Cell(Id::ZERO)))).collect();
        self.path.mask = self.graph.append(Node::Cell(frame.entry_mask));
        let (enter, head) = (self.graph.enter(frame.entry_mask), self.fork(self.path.mask));
        frame.kind = Kind::Rolled(Rolled { enter, head, words, departures, turns: 1, outer_is_counted });
        self.frames.push(frame);
    }

    fn is_worth_doubling(&self, enter: Id) -> bool {
        let mut body = (enter.0..self.graph.node_count() as u32).map(|position| &self.graph[Id(position)]);
        body.len() <= MAX_DOUBLED_NODES
            && !body.any(|node| matches!(node, Node::Repeat { .. } | Node::Sample(_) | Node::Read(..) | Node::Load(..)))
    }

    pub fn end_rolled(&mut self, frame: Frame, rolled: Rolled) {
        self.graph.leave_to(frame.depth + 1);
        if rolled.turns == 1 && self.is_worth_doubling(rolled.enter) {
            self.next = frame.opener + 1;
            return self.frames.push(Frame { kind: Kind::Rolled(Rolled { turns: 2, ..rolled }), ..frame });
        }
        let Rolled { enter, head, words, departures, turns, outer_is_counted } = rolled;
        self.is_counted = outer_is_counted;
        let goes_on = self.charge((self.graph.node_count() - enter.index()).max(turns * LEAST_TURN_COST));

        // A lane that has left keeps its variables in the cells, whichever label it left for.
        let mut updates = Vec::new();
        let exits = self.exits.split_off(frame.first_exit);
        self.survey.work += exits.len() * departures.len();
        for (&label, &cell) in &departures {
            let masks = exits.iter().filter(|exit| exit.label.0 == label).map(|exit| exit.path.mask);
            updates.push((cell, masks.fold(cell, |all, mask| self.graph.binary(Op::Or, all, mask))));
        }
        let tail = std::mem::replace(&mut self.path, head.clone());
        self.merge(&exits.into_iter().map(|exit| exit.path).chain([tail]).collect::<Vec<_>>());
        updates.extend(words.iter().map(|&word| (head.variables.get(word), self.path.variables.get(word))));

        // The mask changes last, because a new value may be the old mask.
        for (cell, value) in updates.into_iter().chain([(head.mask, goes_on)]).filter(|(cell, value)| cell != value) {
            self.graph.append(Node::Set { cell, value });
        }
        self.graph.append(Node::Repeat { enter, mask: head.mask });
        self.graph.leave_to(frame.depth);

        self.path = Path { mask: frame.entry_mask, variables: head.variables };
        for (label, has_departed) in departures {
            self.exit_if(Label(label), has_departed);
        }
    }

    /// Charges the lanes that have reached the end of a turn, and returns those that take another.
    fn charge(&mut self, cost: usize) -> Id {
        let cost = self.graph.literal(cost as u32);
        let budget = self.graph.literal(BUDGET);
        let spent = self.graph.binary(Op::IntAdd, self.path.variables.get(Variables::SPENT), cost);
        self.path.variables.set(Variables::SPENT, spent);
        let can_pay = self.graph.binary(Op::IntLess, spent, budget);
        let matters = self.graph.binary(Op::AndNot, self.path.variables.get(Variables::DISCARDED), Id::NEEDED);
        [can_pay, matters].into_iter().fold(self.path.mask, |mask, also| self.graph.binary(Op::And, mask, also))
    }
}
