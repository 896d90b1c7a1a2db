//! Loops: unrolled where constants decide their course and the result is small, and otherwise bounded.
//!
//! Nothing analyses a loop's counter. The walk simply goes through the body again and again, with the counter's value
//! a constant each time, until no lane is left. If a turn tests nothing that became constant, or the result grows too
//! large, the attempt is taken back and the loop stays *rolled*:
//!
//! ```text
//! word = Cell(first value)       one for each word that the body may change
//! mask = Cell(entry mask)
//! Enter(entry mask)
//!     body
//!     Set(word, next value)      a lane that has left keeps what it had then
//!     Set(mask, lanes that go on)
//!     Repeat(mask)
//! Leave
//! ```
//!
//! Each lane pays for each turn of a rolled loop from one budget, so that no shader can hang its host.

use super::Walk;
use super::constructs::{Construct, Exit, Frame, Kind, Path, Rolled, Unrolling};
use super::variables::Variables;
use crate::shader::ir::{Label, Op, Statement, clamp_index};
use crate::shader::optimize::{Id, Node};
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

/// What the statements of a loop may do.
struct Effects {
    changing_words: BTreeSet<usize>,
    /// The labels outside the loop that it may leave for.
    outer_labels: BTreeSet<Label>,
}

/// What a cell holds in the next turn.
struct Update {
    cell: Id,
    value: Id,
}

/// Unrolling.
impl Walk<'_> {
    pub fn begin_loop(&mut self) {
        let opener = self.position();
        let outer_is_counted = std::mem::take(&mut self.is_counted);
        if self.history.stays_rolled[opener] || self.history.work > MAX_WORK_BEFORE_UNROLLING {
            self.begin_rolled(opener, outer_is_counted);
            return;
        }
        let unrolling = Unrolling {
            entry: self.fork(self.path.mask),
            node_count_before: self.graph.node_count(),
            work_before: self.history.work,
            turns: 0,
            outer_is_counted,
        };
        self.open.push(Construct { frame: self.frame(opener), kind: Kind::Unrolling(unrolling) });
    }

    pub fn end_unrolled_turn(&mut self, frame: Frame, mut unrolling: Unrolling) {
        if self.path.is_empty() {
            // Every lane has left, so the loop is fully unrolled.
            self.is_counted = unrolling.outer_is_counted;
            self.end_block(&frame);
            return;
        }
        self.next = frame.opener + 1;
        unrolling.turns += 1;
        let was_counted = std::mem::take(&mut self.is_counted);
        if was_counted && self.is_small(&unrolling) {
            self.open.push(Construct { frame, kind: Kind::Unrolling(unrolling) });
        } else {
            self.give_up_unrolling(&frame, unrolling);
        }
    }

    fn is_small(&self, unrolling: &Unrolling) -> bool {
        unrolling.turns <= MAX_UNROLLED_TURNS
            && self.graph.node_count() - unrolling.node_count_before <= MAX_UNROLLED_NODES
            && self.history.work - unrolling.work_before <= MAX_UNROLLING_WORK
    }

    fn give_up_unrolling(&mut self, frame: &Frame, unrolling: Unrolling) {
        self.history.stays_rolled[frame.opener] = true;
        // Each outer attempt would fail in turn and walk all that it holds again. A new walk makes no attempts.
        let is_in_attempt = self.open.iter().any(|outer| matches!(outer.kind, Kind::Unrolling(_)));
        if is_in_attempt && self.history.work > MAX_WORK_BEFORE_UNROLLING {
            self.abandon();
            return;
        }
        self.graph.truncate(unrolling.node_count_before);
        self.exits.truncate(frame.first_exit);
        self.path = unrolling.entry;
        self.begin_rolled(frame.opener, unrolling.outer_is_counted);
    }
}

/// Loops that stay loops.
impl Walk<'_> {
    fn effects(&mut self, opener: usize) -> Effects {
        let mut changing_words = BTreeSet::from([Variables::SPENT]);
        let mut outer_labels = BTreeSet::new();
        let mut wholly_changing = BTreeSet::new();
        let body = &self.program.statements[opener..self.shape.closers[opener]];
        for statement in body {
            match *statement {
                Statement::Store { local, index, .. } if !self.history.is_in_memory[local.index()] => {
                    let first = self.shape.first_words[local.index()];
                    let length = self.program.local_length(local);
                    if let Some(index) = index.bits() {
                        changing_words.insert(first + clamp_index(index, length));
                    } else if wholly_changing.insert(local.index()) {
                        changing_words.extend(first..first + length);
                    }
                }
                Statement::DiscardIf(_) => {
                    changing_words.insert(Variables::DISCARDED);
                }
                Statement::ExitIf(label, _) if label.depth() < self.open.len() => {
                    outer_labels.insert(label);
                }
                _ => {}
            }
        }
        self.history.work += body.len() + changing_words.len();
        Effects { changing_words, outer_labels }
    }

    fn begin_rolled(&mut self, opener: usize, outer_is_counted: bool) {
        let frame = self.frame(opener);
        let Effects { changing_words, outer_labels } = self.effects(opener);
        for &word in &changing_words {
            let cell = self.graph.append(Node::Cell(self.path.variables.get(word)));
            self.path.variables.set(word, cell);
        }
        let mut departures = BTreeMap::new();
        for label in outer_labels {
            departures.insert(label, self.graph.append(Node::Cell(Id::ZERO)));
        }
        self.path.mask = self.graph.append(Node::Cell(frame.entry_mask));
        let enter = self.graph.enter(frame.entry_mask);
        let head = self.fork(self.path.mask);
        let rolled = Rolled { enter, head, changing_words, departures, turns: 1, outer_is_counted };
        self.open.push(Construct { frame, kind: Kind::Rolled(rolled) });
    }

    pub fn end_rolled_turn(&mut self, frame: Frame, mut rolled: Rolled) {
        self.graph.leave_to(frame.region_depth + 1);
        if rolled.turns == 1 && self.is_worth_doubling(rolled.enter) {
            rolled.turns = 2;
            self.next = frame.opener + 1;
            self.open.push(Construct { frame, kind: Kind::Rolled(rolled) });
        } else {
            self.close_rolled(&frame, rolled);
        }
    }

    fn is_worth_doubling(&self, enter: Id) -> bool {
        let is_costly =
            |node: &Node| matches!(node, Node::Repeat { .. } | Node::Sample(_) | Node::Read { .. } | Node::Load { .. });
        let mut body = enter.0..self.graph.node_count() as u32;
        body.len() <= MAX_DOUBLED_NODES && !body.any(|position| is_costly(&self.graph[Id(position)]))
    }

    fn close_rolled(&mut self, frame: &Frame, rolled: Rolled) {
        self.is_counted = rolled.outer_is_counted;
        let body_nodes = self.graph.node_count() - rolled.enter.index();
        let goes_on = self.charge_turn(body_nodes.max(rolled.turns * LEAST_TURN_COST));

        let exits = self.exits.split_off(frame.first_exit);
        let mut updates = self.departure_updates(&rolled, &exits);
        updates.extend(self.variable_updates(&rolled, exits));
        // The mask changes last, because a new value may be the old mask.
        updates.push(Update { cell: rolled.head.mask, value: goes_on });
        for Update { cell, value } in updates {
            if cell != value {
                self.graph.append(Node::Set { cell, value });
            }
        }
        self.graph.append(Node::Repeat { enter: rolled.enter, mask: rolled.head.mask });
        self.graph.leave_to(frame.region_depth);

        // All lanes come out of the loop here. Those that were bound for an outer label now leave again.
        self.path = Path { mask: frame.entry_mask, variables: rolled.head.variables };
        for (label, has_departed) in rolled.departures {
            self.exit_if(label, has_departed);
        }
    }

    /// Adds the lanes that have left for each outer label in this turn to that label's cell.
    fn departure_updates(&mut self, rolled: &Rolled, exits: &[Exit]) -> Vec<Update> {
        self.history.work += exits.len() * rolled.departures.len();
        let mut updates = Vec::new();
        for (&label, &cell) in &rolled.departures {
            let mut departed = cell;
            for exit in exits.iter().filter(|exit| exit.label == label) {
                departed = self.graph.binary(Op::Or, departed, exit.path.mask);
            }
            updates.push(Update { cell, value: departed });
        }
        updates
    }

    /// A lane that leaves keeps its variables in the cells, whichever label it leaves for.
    fn variable_updates(&mut self, rolled: &Rolled, exits: Vec<Exit>) -> impl Iterator<Item = Update> {
        let end_of_turn = std::mem::replace(&mut self.path, rolled.head.clone());
        let paths: Vec<Path> = exits.into_iter().map(|exit| exit.path).chain([end_of_turn]).collect();
        self.merge(&paths);
        let update = |&word| Update { cell: rolled.head.variables.get(word), value: self.path.variables.get(word) };
        rolled.changing_words.iter().map(update)
    }

    /// Charges the lanes that have reached the end of a turn, and returns those that take another.
    fn charge_turn(&mut self, cost: usize) -> Id {
        let cost = self.graph.literal(cost as u32);
        let budget = self.graph.literal(BUDGET);
        let spent = self.graph.binary(Op::IntAdd, self.path.variables.get(Variables::SPENT), cost);
        self.path.variables.set(Variables::SPENT, spent);
        let can_pay = self.graph.binary(Op::IntLess, spent, budget);
        // A lane that is discarded or unused may hold anything, and must not keep its vector in the loop.
        let matters = self.graph.binary(Op::AndNot, self.path.variables.get(Variables::DISCARDED), Id::NEEDED);
        let paying = self.graph.binary(Op::And, self.path.mask, can_pay);
        self.graph.binary(Op::And, paying, matters)
    }
}
