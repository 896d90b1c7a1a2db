//! The optimised form of a program: nodes in the order in which they run, each named by its position.
//!
//! It is in static single assignment form but for *cells*, which loops change. Its words have no types. Every node
//! runs for all lanes of a vector, and a *mask* is a value that is all ones in some lanes and zero in the others.
//!
//! The only control flow is the *region*: the nodes between an `Enter` and its `Leave`, which a vector may skip if its
//! mask is empty. A region that ends in a `Repeat` is a loop.
//!
//! Equal nodes are shared as they are added (value numbering), unless the earlier one lies in a region that has closed.

use crate::shader::interface::Input;
use crate::shader::ir::{Local, MAX_OPERANDS, Op, Sample, Source, Table};
use rustc_hash::FxHashMap;
use std::ops::Index;

/// A node, and the value that it computes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub u32);

impl Id {
    /// Zero of every type, and the empty mask.
    pub const ZERO: Self = Self(0);
    /// The full mask.
    pub const TRUE: Self = Self(1);
    /// The one [`Node::Needed`].
    pub const NEEDED: Self = Self(2);

    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The red, green, blue and alpha of a [`Node::Sample`].
    pub fn channels(self) -> [Self; 4] {
        [1, 2, 3, 4].map(|distance| Self(self.0 + distance))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Fixed(Source),
    Input(Input),
    /// The mask of the lanes whose results matter, if only for derivatives.
    Needed,
    Apply(Op, [Id; MAX_OPERANDS]),
    /// The word at an index plus an offset.
    Read {
        table: Table,
        index: Id,
        offset: u32,
    },
    /// Its operands vary or are zero. Its four `Channel`s follow it.
    Sample(Box<Sample<Id>>),
    /// One result of a `Sample`.
    Channel(Id),
    /// Reads a local that lives in memory.
    Load {
        local: Local,
        index: Id,
    },
    /// Writes the lanes of a mask to a local that lives in memory.
    Store {
        local: Local,
        index: Id,
        value: Id,
        mask: Id,
    },
    /// A value that a loop carries from one turn to the next, with its first content. Only cells leave a loop.
    Cell(Id),
    /// Gives a cell its content for the next turn.
    Set {
        cell: Id,
        value: Id,
    },
    /// Begins a region that vectors with an empty mask may skip. Their values from inside it are then zero.
    Enter(Id),
    /// Goes back to just after `enter`, for the vectors whose mask is not empty.
    Repeat {
        enter: Id,
        mask: Id,
    },
    /// Ends the region of an `Enter`.
    Leave(Id),
}

impl Node {
    /// Visits the nodes that must come before this one if it runs.
    pub fn for_each_operand(&self, mut visit: impl FnMut(Id)) {
        match *self {
            Self::Fixed(_) | Self::Input(_) | Self::Needed | Self::Leave(_) => {}
            Self::Apply(_, operands) => operands.into_iter().for_each(visit),
            Self::Sample(ref sample) => {
                sample.map(visit);
            }
            Self::Read { index, .. } | Self::Load { index, .. } => visit(index),
            Self::Channel(operand) | Self::Cell(operand) | Self::Enter(operand) => visit(operand),
            Self::Store { index, value, mask, .. } => [index, value, mask].into_iter().for_each(visit),
            Self::Set { cell, value } => [cell, value].into_iter().for_each(visit),
            Self::Repeat { enter, mask } => [enter, mask].into_iter().for_each(visit),
        }
    }
}

struct Entry {
    node: Node,
    is_fixed: bool,
    /// How many regions must be open for the node's value to be at hand.
    region_depth: u32,
    /// The innermost of those, if there are any.
    region: Id,
}

impl Entry {
    /// Whether the node's region is among those that are open.
    fn is_within(&self, open_regions: &[Id]) -> bool {
        self.region_depth == 0 || open_regions.get(self.region_depth as usize - 1) == Some(&self.region)
    }
}

pub struct Graph {
    entries: Vec<Entry>,
    /// Where each pure node was last added. That may be in a region that has closed, or in a part taken back.
    known: FxHashMap<Node, Id>,
    /// The `Enter` of each open region, the innermost last.
    regions: Vec<Id>,
}

impl Index<Id> for Graph {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.entries[id.index()].node
    }
}

impl Graph {
    pub(super) fn with_capacity(capacity: usize) -> Self {
        let known = FxHashMap::with_capacity_and_hasher(capacity, Default::default());
        let mut graph = Self { entries: Vec::with_capacity(capacity), known, regions: Vec::new() };
        // These become `Id::ZERO`, `Id::TRUE` and `Id::NEEDED`.
        graph.literal(0);
        graph.literal(!0);
        graph.append(Node::Needed);
        graph
    }

    pub fn node_count(&self) -> usize {
        self.entries.len()
    }

    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = (Id, &Node)> {
        self.entries.iter().enumerate().map(|(index, entry)| (Id(index as u32), &entry.node))
    }

    /// Whether the value is the same for every lane during a draw.
    pub fn is_fixed(&self, id: Id) -> bool {
        self.entries[id.index()].is_fixed
    }

    /// Whether the value is at hand everywhere without being computed by a step: it is fixed, or an input.
    pub fn is_ambient(&self, id: Id) -> bool {
        self.is_fixed(id) || matches!(self[id], Node::Input(_))
    }

    /// The bits of a constant.
    pub(super) fn bits(&self, id: Id) -> Option<u32> {
        if let Node::Fixed(Source::Literal(bits)) = self[id] { Some(bits) } else { None }
    }

    pub(super) fn literal(&mut self, bits: u32) -> Id {
        self.share(Node::Fixed(Source::Literal(bits)))
    }

    fn next_id(&self) -> Id {
        Id(self.entries.len() as u32)
    }

    pub(super) fn append(&mut self, node: Node) -> Id {
        let is_fixed = match node {
            Node::Fixed(_) => true,
            // A copy is there to turn a fixed value into one that fills a row.
            Node::Apply(op, operands) => op != Op::Copy && operands.iter().all(|&id| self.is_fixed(id)),
            Node::Read { index, .. } => self.is_fixed(index),
            _ => false,
        };
        let is_ambient = is_fixed || matches!(node, Node::Input(_));
        let region_depth = if is_ambient { 0 } else { self.regions.len() as u32 };
        let region = self.regions.last().copied().unwrap_or(Id::ZERO);
        let id = self.next_id();
        self.entries.push(Entry { node, is_fixed, region_depth, region });
        id
    }

    /// Appends a pure node unless an equal one is certain to have run.
    pub(super) fn share(&mut self, node: Node) -> Id {
        let next = self.next_id();
        let known = self.known.entry(node.clone()).or_insert(next);
        if let Some(entry) = self.entries.get(known.index())
            && entry.is_within(&self.regions)
            && entry.node == node
        {
            return *known;
        }
        *known = next;
        self.append(node)
    }

    /// Adds a lookup, and returns its channels.
    pub(super) fn sample(&mut self, sample: &Sample<Id>) -> [Id; 4] {
        // A sampler takes a row for each operand, and has one of zeros at hand.
        let sample = sample.map(|operand| {
            let needs_row = self.is_fixed(operand) && operand != Id::ZERO;
            if needs_row { self.share(Node::Apply(Op::Copy, [operand; MAX_OPERANDS])) } else { operand }
        });
        let id = self.share(Node::Sample(Box::new(sample)));
        let channels = id.channels();
        // A lookup that is shared has its channels already.
        if self.next_id() == channels[0] {
            for _ in channels {
                self.append(Node::Channel(id));
            }
        }
        channels
    }

    /// How many regions are open.
    pub(super) fn region_depth(&self) -> usize {
        self.regions.len()
    }

    pub(super) fn enter(&mut self, mask: Id) -> Id {
        let id = self.append(Node::Enter(mask));
        self.regions.push(id);
        id
    }

    /// Closes regions until only so many are open.
    pub(super) fn leave_to(&mut self, region_depth: usize) {
        for enter in self.regions.split_off(region_depth).into_iter().rev() {
            self.append(Node::Leave(enter));
        }
    }

    /// Takes back everything that was added since there were `node_count` nodes.
    pub(super) fn truncate(&mut self, node_count: usize) {
        self.entries.truncate(node_count);
        self.regions.retain(|enter| enter.index() < node_count);
    }
}
