//! What the walk remembers of paths, and of the branches, blocks and loops that it is in.

use super::variables::Variables;
use crate::shader::ir::Label;
use crate::shader::optimize::Id;
use std::collections::{BTreeMap, BTreeSet};

/// Some lanes, and their variables. What those hold for other lanes means nothing.
#[derive(Clone)]
pub struct Path {
    pub mask: Id,
    pub variables: Variables,
}

impl Path {
    /// Whether it is known that no lane comes this way.
    pub fn is_empty(&self) -> bool {
        self.mask == Id::ZERO
    }
}

/// A path that waits for the end of a block or a loop.
pub struct Exit {
    pub label: Label,
    pub path: Path,
}

/// An open construct.
pub struct Construct {
    pub frame: Frame,
    pub kind: Kind,
}

/// How things stood when a construct began.
pub struct Frame {
    /// The statement that opened it, or its `Else`.
    pub opener: usize,
    pub entry_mask: Id,
    /// How many regions of the graph were open.
    pub region_depth: usize,
    /// How many exits were waiting. Those that follow them come from inside the construct.
    pub first_exit: usize,
    /// The size that the graph must reach before departing lanes begin another region.
    pub next_narrowing: usize,
}

pub enum Kind {
    If(Branch),
    Block,
    Unrolling(Unrolling),
    Rolled(Rolled),
}

pub struct Branch {
    /// True for the lanes of the first arm.
    pub condition: Id,
    /// The arm that is not being walked.
    pub other_arm: Path,
    pub is_in_second_arm: bool,
}

/// An attempt at unrolling a loop, with what is needed to take it back.
pub struct Unrolling {
    pub entry: Path,
    pub node_count_before: usize,
    pub work_before: usize,
    pub turns: usize,
    pub outer_is_counted: bool,
}

/// A loop that stays one.
pub struct Rolled {
    /// The node that begins its region.
    pub enter: Id,
    /// The path at the head of the loop, whose mask and changing words are cells.
    pub head: Path,
    pub changing_words: BTreeSet<usize>,
    /// For each outer label that the loop can leave for, a cell with the lanes that have done so.
    pub departures: BTreeMap<Label, Id>,
    /// How many turns have been written out between two tests.
    pub turns: usize,
    pub outer_is_counted: bool,
}
