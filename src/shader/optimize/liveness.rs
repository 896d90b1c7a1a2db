//! The second pass: finds the nodes that have to run, and the regions that are worth skipping.
//!
//! It marks from the program's results backwards, as a garbage collector does. A live node keeps its operands alive.
//! Three dependencies are not operands: a cell needs the `Set` that changes it, a load needs every store to its local,
//! and a node in a loop needs the loop's `Repeat`.
//!
//! A branch's region only saves time, so nothing depends on it. It is marked afterwards, with its mask, if the live
//! nodes in it cost more than the test.

use super::{Graph, Id, Node};
use crate::shader::ir::Local;
use rustc_hash::FxHashMap;

/// A region with fewer operations costs less to run than to test.
const LEAST_SKIPPED_COST: usize = 32;

/// Returns whether each node is live.
pub fn find(graph: &Graph, results: Vec<Id>) -> Vec<bool> {
    let mut marker = Marker::new(graph);
    marker.mark(results);
    marker.mark(marker.costly_regions());
    for (id, node) in graph.nodes() {
        if let Node::Leave(enter) = node {
            marker.is_live[id.index()] = marker.is_live[enter.index()];
        }
    }
    marker.is_live
}

/// In the units of one operation.
fn cost(node: &Node) -> usize {
    match node {
        Node::Sample(_) | Node::Repeat { .. } => LEAST_SKIPPED_COST,
        Node::Read { .. } | Node::Load { .. } | Node::Store { .. } => LEAST_SKIPPED_COST / 2,
        _ => 1,
    }
}

struct Loop {
    enter: Id,
    repeat: Id,
}

struct Marker<'a> {
    graph: &'a Graph,
    is_live: Vec<bool>,
    /// For each node, the `Repeat` of the innermost loop around it.
    repeats: Vec<Option<Id>>,
    /// By cell, its `Set`.
    sets: FxHashMap<Id, Id>,
    /// The stores that no live load has needed yet.
    stores: FxHashMap<Local, Vec<Id>>,
}

impl<'a> Marker<'a> {
    fn new(graph: &'a Graph) -> Self {
        let mut repeats = vec![None; graph.node_count()];
        let mut sets = FxHashMap::default();
        let mut stores = FxHashMap::<Local, Vec<Id>>::default();
        // Going backwards, a loop begins at its `Repeat` and ends at its `Enter`.
        let mut loops = Vec::<Loop>::new();
        for (id, node) in graph.nodes().rev() {
            loops.pop_if(|innermost| innermost.enter == id);
            if !graph.is_ambient(id) {
                repeats[id.index()] = loops.last().map(|innermost| innermost.repeat);
            }
            match *node {
                Node::Repeat { enter, .. } => loops.push(Loop { enter, repeat: id }),
                Node::Set { cell, .. } => {
                    sets.insert(cell, id);
                }
                Node::Store { local, .. } => stores.entry(local).or_default().push(id),
                _ => {}
            }
        }
        Self { graph, is_live: vec![false; graph.node_count()], repeats, sets, stores }
    }

    /// Marks some nodes, and all that they need.
    fn mark(&mut self, mut pending: Vec<Id>) {
        while let Some(id) = pending.pop() {
            if self.is_live[id.index()] {
                continue;
            }
            self.is_live[id.index()] = true;
            pending.extend(self.repeats[id.index()]);
            self.graph[id].for_each_operand(|operand| pending.push(operand));
            match self.graph[id] {
                Node::Cell(_) => pending.extend(self.sets.get(&id)),
                Node::Load { local, .. } => pending.extend(self.stores.remove(&local).unwrap_or_default()),
                _ => {}
            }
        }
    }

    /// The `Enter` of each region that is worth skipping.
    fn costly_regions(&self) -> Vec<Id> {
        let mut regions = Vec::new();
        let mut total_cost = 0;
        let mut costs_at_entry = Vec::new();
        for (id, node) in self.graph.nodes() {
            match *node {
                Node::Enter(_) => costs_at_entry.push(total_cost),
                Node::Leave(enter) => {
                    let cost_at_entry = costs_at_entry.pop().expect("regions are balanced");
                    if total_cost - cost_at_entry >= LEAST_SKIPPED_COST {
                        regions.push(enter);
                    }
                }
                _ if self.is_live[id.index()] && !self.graph.is_fixed(id) => total_cost += cost(node),
                _ => {}
            }
        }
        regions
    }
}
