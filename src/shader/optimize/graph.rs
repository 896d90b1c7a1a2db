//! Nodes in the order in which they run, each named by its position.

use crate::shader::interface::Input;
use crate::shader::ir::{Local, Op, Sample, Source, Table};
use rustc_hash::FxHashMap;
use std::ops::Index;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub u32);

impl Id {
    /// Zero of every type, and the empty mask.
    pub const ZERO: Self = Self(0);
    pub const TRUE: Self = Self(1);
    pub const NEEDED: Self = Self(2);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Fixed(Source),
    Input(Input),
    /// The mask of the lanes whose results matter, if only for derivatives.
    Needed,
    Apply(Op, [Id; 3]),
    /// The word at an index plus an offset.
    Read(Table, Id, u32),
    /// Its operands vary or are zero. Its four `Texel`s follow it.
    Sample(Box<Sample<Id>>),
    Texel(Id),
    Load(Local, Id),
    Store {
        local: Local,
        index: Id,
        value: Id,
        mask: Id,
    },
    /// A value that a loop carries from one turn to the next, with its first content. Only cells leave a loop.
    Cell(Id),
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
    Leave(Id),
}

impl Node {
    /// Visits the nodes that must come before this one if it runs.
    pub fn for_each_operand(&self, mut visit: impl FnMut(Id)) {
        match *self {
            Self::Fixed(_) | Self::Input(_) | Self::Needed | Self::Leave(_) => {}
            Self::Apply(_, operands) => operands.into_iter().for_each(visit),
            Self::Sample(ref sample) => _ = sample.map(visit),
            Self::Read(_, id, _) | Self::Texel(id) | Self::Load(_, id) | Self::Cell(id) | Self::Enter(id) => visit(id),
            Self::Store { index, value, mask, .. } => [index, value, mask].into_iter().for_each(visit),
            Self::Set { cell: a, value: b } | Self::Repeat { enter: a, mask: b } => [a, b].into_iter().for_each(visit),
        }
    }
}

struct Entry {
    node: Node,
    is_fixed: bool,
    /// How many regions the node needs to be open, and the innermost of them.
    depth: u32,
    region: Id,
}

pub struct Graph {
    entries: Vec<Entry>,
    /// Where each pure node was last added. That may be in a region that has closed, or in a part taken back.
    known: FxHashMap<Node, Id>,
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

    pub(super) fn bits(&self, id: Id) -> Option<u32> {
        if let Node::Fixed(Source::Literal(bits)) = self[id] { Some(bits) } else { None }
    }

    pub(super) fn literal(&mut self, bits: u32) -> Id {
        self.share(Node::Fixed(Source::Literal(bits)))
    }

    pub(super) fn append(&mut self, node: Node) -> Id {
        let is_fixed = match node {
            Node::Fixed(_) => true,
            Node::Apply(op, operands) => op != Op::Copy && operands.iter().all(|&id| self.is_fixed(id)),
            Node::Read(_, index, _) => self.is_fixed(index),
            _ => false,
        };
        let depth = if is_fixed || matches!(node, Node::Input(_)) { 0 } else { self.regions.len() as u32 };
        let region = self.regions.last().copied().unwrap_or(Id::ZERO);
        self.entries.push(Entry { node, is_fixed, depth, region });
        Id(self.entries.len() as u32 - 1)
    }

    /// Appends a pure node unless an equal one is certain to have run.
    pub(super) fn share(&mut self, node: Node) -> Id {
        let next = Id(self.entries.len() as u32);
        let known = self.known.entry(node.clone()).or_insert(next);
        let is_available = self.entries.get(known.index()).is_some_and(|entry| {
            let is_open = entry.depth == 0 || self.regions.get(entry.depth as usize - 1) == Some(&entry.region);
            is_open && entry.node == node
        });
        if is_available {
            return *known;
        }
        *known = next;
        self.append(node)
    }

    pub(super) fn sample(&mut self, sample: &Sample<Id>) -> [Id; 4] {
        let spread = |id| {
            if self.is_fixed(id) && id != Id::ZERO { self.share(Node::Apply(Op::Copy, [id; 3])) } else { id }
        };
        let sample = Node::Sample(Box::new(sample.map(spread)));
        let id = self.share(sample);
        while self.node_count() <= id.index() + 4 {
            self.append(Node::Texel(id));
        }
        [1, 2, 3, 4].map(|channel| Id(id.0 + channel))
    }

    pub(super) fn depth(&self) -> usize {
        self.regions.len()
    }

    pub(super) fn enter(&mut self, mask: Id) -> Id {
        let id = self.append(Node::Enter(mask));
        self.regions.push(id);
        id
    }

    pub(super) fn leave_to(&mut self, depth: usize) {
        for enter in self.regions.split_off(depth).into_iter().rev() {
            self.append(Node::Leave(enter));
        }
    }

    /// Takes back everything that was added since there were `node_count` nodes.
    pub(super) fn truncate(&mut self, node_count: usize) {
        self.entries.truncate(node_count);
        self.regions.retain(|enter| enter.index() < node_count);
    }
}
