//! Branches and blocks. Each side of a branch has its own variables, and selections merge them where paths meet.

use super::Id;
use super::loops::{Rolled, Unrolling};
use super::variables::Variables;
use super::walk::Walk;
use crate::shader::ir::{Label, Op};

/// The fewest nodes between two checks of whether a vector has any lanes left.
const NARROWING_INTERVAL: usize = 24;

/// Some lanes, and their variables. What those hold for other lanes means nothing.
#[derive(Clone)]
pub struct Path {
    pub mask: Id,
    pub variables: Variables,
}

pub struct Exit {
    pub label: Label,
    pub path: Path,
}

/// An open construct.
pub struct Frame {
    pub kind: Kind,
    /// The statement that opened it, or its `Else`.
    pub opener: usize,
    pub entry_mask: Id,
    /// How many regions were open before it.
    pub depth: usize,
    pub first_exit: usize,
    pub next_narrowing: usize,
}

pub enum Kind {
    /// `other` is the arm that is not being walked, and `condition` is true for the lanes of the first arm.
    If {
        condition: Id,
        other: Path,
        is_second_arm: bool,
    },
    Block,
    Unrolling(Unrolling),
    Rolled(Rolled),
}

impl Walk<'_> {
    pub fn fork(&mut self, mask: Id) -> Path {
        self.survey.work += self.path.variables.weight();
        Path { mask, variables: self.path.variables.clone() }
    }

    pub fn frame(&self, kind: Kind, opener: usize) -> Frame {
        let (entry_mask, depth, first_exit) = (self.path.mask, self.graph.depth(), self.exits.len());
        Frame { kind, opener, entry_mask, depth, first_exit, next_narrowing: 0 }
    }

    /// Splits the lanes of the path into those where `condition` holds and the rest.
    fn split(&mut self, condition: Id) -> [Id; 2] {
        [Op::And, Op::AndNot].map(|op| self.graph.binary(op, condition, self.path.mask))
    }

    fn enter_arm(&mut self, entry_mask: Id) {
        if self.path.mask != entry_mask && self.path.mask != Id::ZERO {
            self.graph.enter(self.path.mask);
        }
    }

    pub fn begin_if(&mut self, condition: Id) {
        let [taken, rest] = self.split(condition);
        let other = self.fork(rest);
        self.frames.push(self.frame(Kind::If { condition, other, is_second_arm: false }, self.next - 1));
        let entry_mask = std::mem::replace(&mut self.path.mask, taken);
        self.enter_arm(entry_mask);
    }

    pub fn begin_else(&mut self) {
        let Some(Frame { kind: Kind::If { other, is_second_arm, .. }, opener, entry_mask, depth, .. }) =
            self.frames.last_mut()
        else {
            unreachable!("an else follows its if");
        };
        std::mem::swap(&mut self.path, other);
        (*is_second_arm, *opener) = (true, self.next - 1);
        self.graph.leave_to(*depth);
        let entry_mask = *entry_mask;
        self.enter_arm(entry_mask);
    }

    pub fn begin_block(&mut self) {
        self.frames.push(self.frame(Kind::Block, self.next - 1));
    }

    pub fn exit_if(&mut self, label: Label, condition: Id) {
        let [taken, rest] = self.split(condition);
        if taken != Id::ZERO {
            let path = self.fork(taken);
            self.exits.push(Exit { label, path });
            self.narrow(rest);
        }
    }

    /// Goes on with fewer lanes, and lets the vectors that have none skip the rest of the construct.
    pub fn narrow(&mut self, mask: Id) {
        self.path.mask = mask;
        let node_count = self.graph.node_count();
        let frame = self.frames.last_mut().expect("lanes leave only for an open construct");
        if mask != Id::ZERO && node_count >= frame.next_narrowing {
            frame.next_narrowing = node_count + NARROWING_INTERVAL;
            self.graph.enter(mask);
        }
    }

    pub fn end(&mut self) {
        let mut frame = self.frames.pop().expect("constructs are balanced");
        match std::mem::replace(&mut frame.kind, Kind::Block) {
            Kind::If { condition, other, is_second_arm } => self.end_if(&frame, condition, other, is_second_arm),
            Kind::Block => self.end_block(&frame),
            Kind::Unrolling(unrolling) => self.end_turn(frame, unrolling),
            Kind::Rolled(rolled) => self.end_rolled(frame, rolled),
        }
    }

    fn end_if(&mut self, frame: &Frame, condition: Id, mut first: Path, is_second_arm: bool) {
        self.graph.leave_to(frame.depth);
        if !is_second_arm {
            std::mem::swap(&mut self.path, &mut first);
        }
        let masks = [first.mask, self.path.mask];
        if self.path.mask == Id::ZERO {
            self.path.variables = first.variables;
        } else if first.mask != Id::ZERO {
            // Unlike the arm's mask, the condition may be fixed, and then so may the selections.
            self.merge(&[Path { mask: condition, ..first }]);
        }
        self.resume(frame, masks);
    }

    pub fn end_block(&mut self, frame: &Frame) {
        self.graph.leave_to(frame.depth);
        let label = Label(self.frames.len() as u32);
        self.survey.work += self.exits.len() - frame.first_exit;
        let arrivals = self.exits.extract_if(frame.first_exit.., |exit| exit.label == label);
        let mut arrivals: Vec<Path> = arrivals.map(|exit| exit.path).collect();
        if self.path.mask == Id::ZERO
            && let Some(last) = arrivals.pop()
        {
            self.path = last;
        }
        self.merge(&arrivals);
        self.resume(frame, arrivals.iter().map(|path| path.mask).chain([self.path.mask]));
    }

    /// Gives the lanes of each of `paths` their variables from there.
    pub fn merge(&mut self, paths: &[Path]) {
        let base = self.path.variables.clone();
        for path in paths {
            self.survey.work += base.weight();
            for (word, value) in path.variables.differences(&base) {
                let merged = self.graph.select(path.mask, value, self.path.variables.get(word));
                self.path.variables.set(word, merged);
                self.survey.work += 1;
            }
            if self.is_too_large() {
                return;
            }
        }
    }

    /// Goes on after a construct with the lanes that have reached its end.
    fn resume(&mut self, frame: &Frame, masks: impl IntoIterator<Item = Id>) {
        if self.exits.len() == frame.first_exit {
            self.path.mask = frame.entry_mask;
        } else {
            let mask = masks.into_iter().fold(Id::ZERO, |all, mask| self.graph.binary(Op::Or, all, mask));
            self.narrow(mask);
        }
    }
}
