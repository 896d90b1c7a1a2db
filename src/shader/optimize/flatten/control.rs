//! Branches, blocks and exits.
//!
//! A branch or an exit splits the path in two, each with a copy of the variables. Where paths meet again, a selection
//! is added for each word in which they differ. An arm, and what follows an exit, is also wrapped in a region of the
//! graph, so that vectors with no lane in it can skip it. Liveness later drops the regions that are not worth a test.

use super::Walk;
use super::constructs::{Branch, Construct, Exit, Frame, Kind, Path};
use crate::shader::ir::{Label, Op};
use crate::shader::optimize::Id;

/// The fewest nodes between two checks of whether a vector has any lanes left.
const NARROWING_INTERVAL: usize = 24;

/// The lanes of a path, divided by a condition.
struct Split {
    taken: Id,
    rest: Id,
}

impl Walk<'_> {
    /// A copy of the path for some of its lanes.
    pub fn fork(&mut self, mask: Id) -> Path {
        self.history.work += self.path.variables.weight();
        Path { mask, variables: self.path.variables.clone() }
    }

    /// The frame of a construct that begins now.
    pub fn frame(&self, opener: usize) -> Frame {
        Frame {
            opener,
            entry_mask: self.path.mask,
            region_depth: self.graph.region_depth(),
            first_exit: self.exits.len(),
            next_narrowing: 0,
        }
    }

    fn split(&mut self, condition: Id) -> Split {
        Split {
            taken: self.graph.binary(Op::And, condition, self.path.mask),
            rest: self.graph.binary(Op::AndNot, condition, self.path.mask),
        }
    }

    /// Begins a region for an arm, unless all lanes take it or none does.
    fn enter_arm(&mut self, entry_mask: Id) {
        if self.path.mask != entry_mask && !self.path.is_empty() {
            self.graph.enter(self.path.mask);
        }
    }

    pub fn begin_if(&mut self, condition: Id) {
        let entry_mask = self.path.mask;
        let Split { taken, rest } = self.split(condition);
        let branch = Branch { condition, other_arm: self.fork(rest), is_in_second_arm: false };
        self.open.push(Construct { frame: self.frame(self.position()), kind: Kind::If(branch) });
        self.path.mask = taken;
        self.enter_arm(entry_mask);
    }

    pub fn begin_else(&mut self) {
        let position = self.position();
        let Some(Construct { frame, kind: Kind::If(branch) }) = self.open.last_mut() else {
            unreachable!("an else follows its if");
        };
        std::mem::swap(&mut self.path, &mut branch.other_arm);
        branch.is_in_second_arm = true;
        frame.opener = position;
        self.graph.leave_to(frame.region_depth);
        let entry_mask = frame.entry_mask;
        self.enter_arm(entry_mask);
    }

    pub fn begin_block(&mut self) {
        self.open.push(Construct { frame: self.frame(self.position()), kind: Kind::Block });
    }

    pub fn exit_if(&mut self, label: Label, condition: Id) {
        let Split { taken, rest } = self.split(condition);
        if taken != Id::ZERO {
            let path = self.fork(taken);
            self.exits.push(Exit { label, path });
            self.narrow(rest);
        }
    }

    /// Goes on with fewer lanes, and lets the vectors that have none skip the rest of the construct.
    fn narrow(&mut self, mask: Id) {
        self.path.mask = mask;
        let node_count = self.graph.node_count();
        let frame = &mut self.open.last_mut().expect("lanes leave only for an open construct").frame;
        if mask != Id::ZERO && node_count >= frame.next_narrowing {
            frame.next_narrowing = node_count + NARROWING_INTERVAL;
            self.graph.enter(mask);
        }
    }

    pub fn end(&mut self) {
        let Construct { frame, kind } = self.open.pop().expect("constructs are balanced");
        match kind {
            Kind::If(branch) => self.end_if(&frame, branch),
            Kind::Block => self.end_block(&frame),
            Kind::Unrolling(unrolling) => self.end_unrolled_turn(frame, unrolling),
            Kind::Rolled(rolled) => self.end_rolled_turn(frame, rolled),
        }
    }

    fn end_if(&mut self, frame: &Frame, branch: Branch) {
        self.graph.leave_to(frame.region_depth);
        // From here on, the walk's own path is the second arm.
        let mut first_arm = branch.other_arm;
        if !branch.is_in_second_arm {
            std::mem::swap(&mut self.path, &mut first_arm);
        }
        let masks = [first_arm.mask, self.path.mask];
        if self.path.is_empty() {
            self.path.variables = first_arm.variables;
        } else if !first_arm.is_empty() {
            // Unlike the arm's mask, the condition may be fixed, and then so may the selections.
            self.merge(&[Path { mask: branch.condition, ..first_arm }]);
        }
        self.resume(frame, masks);
    }

    /// Joins the paths that have left for the construct that has just been closed.
    pub fn end_block(&mut self, frame: &Frame) {
        self.graph.leave_to(frame.region_depth);
        let label = Label(self.open.len() as u32);
        self.history.work += self.exits.len() - frame.first_exit;
        let own_exits = self.exits.extract_if(frame.first_exit.., |exit| exit.label == label);
        let mut arrivals: Vec<Path> = own_exits.map(|exit| exit.path).collect();
        if self.path.is_empty()
            && let Some(last) = arrivals.pop()
        {
            self.path = last;
        }
        self.merge(&arrivals);
        let masks = arrivals.iter().map(|path| path.mask).chain([self.path.mask]);
        self.resume(frame, masks);
    }

    /// Gives the lanes of each of `paths` their variables from there.
    pub fn merge(&mut self, paths: &[Path]) {
        let base = self.path.variables.clone();
        for path in paths {
            self.history.work += base.weight();
            path.variables.for_each_difference(&base, |word, value| {
                let merged = self.graph.select(path.mask, value, self.path.variables.get(word));
                self.path.variables.set(word, merged);
                self.history.work += 1;
            });
            if self.is_too_large() {
                return;
            }
        }
    }

    /// Goes on after a construct with the lanes that have reached its end, which `masks` make up.
    fn resume(&mut self, frame: &Frame, masks: impl IntoIterator<Item = Id>) {
        let have_all_arrived = self.exits.len() == frame.first_exit;
        if have_all_arrived {
            self.path.mask = frame.entry_mask;
            return;
        }
        let mut arrived = Id::ZERO;
        for mask in masks {
            arrived = self.graph.binary(Op::Or, arrived, mask);
        }
        self.narrow(arrived);
    }
}
