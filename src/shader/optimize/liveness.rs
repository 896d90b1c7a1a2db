//! Finds the nodes that have to run, and the regions that are worth skipping.

use super::{Graph, Id, Node};
use rustc_hash::FxHashMap;

/// A region with fewer operations costs less to run than to test.
const LEAST_SKIPPED_COST: usize = 32;

struct Marker<'a> {
    graph: &'a Graph,
    is_live: Vec<bool>,
    /// For each node, the `Repeat` of the innermost loop around it.
    repeats: Vec<Option<Id>>,
    sets: FxHashMap<Id, Id>,
    /// By local, the stores that no live load has needed yet.
    stores: FxHashMap<u32, Vec<Id>>,
}

impl<'a> Marker<'a> {
    fn new(graph: &'a Graph) -> Self {
        let count = graph.node_count();
        let (sets, stores) = Default::default();
        let mut marker = Self { graph, is_live: vec![false; count], repeats: vec![None; count], sets, stores };
        let mut loops = Vec::new();
        for (id, node) in graph.nodes().rev() {
            loops.pop_if(|&mut (enter, _)| enter == id);
            if !graph.is_fixed(id) && !matches!(node, Node::Input(_)) {
                marker.repeats[id.index()] = loops.last().map(|&(_, repeat)| repeat);
            }
            match *node {
                Node::Repeat { enter, .. } => loops.push((enter, id)),
                Node::Set { cell, .. } => _ = marker.sets.insert(cell, id),
                Node::Store { local, .. } => marker.stores.entry(local.0).or_default().push(id),
                _ => {}
            }
        }
        marker
    }

    fn mark(&mut self, mut pending: Vec<Id>) {
        while let Some(id) = pending.pop() {
            if std::mem::replace(&mut self.is_live[id.index()], true) {
                continue;
            }
            pending.extend(self.repeats[id.index()]);
            self.graph[id].for_each_operand(|operand| pending.push(operand));
            match self.graph[id] {
                Node::Cell(_) => pending.extend(self.sets.get(&id)),
                Node::Load(local, _) => pending.extend(self.stores.remove(&local.0).unwrap_or_default()),
                _ => {}
            }
        }
    }

    fn costly_regions(&self) -> Vec<Id> {
        let (mut total, mut totals_at_entry, mut regions) = (0, Vec::new(), Vec::new());
        for (id, node) in self.graph.nodes() {
            match *node {
                Node::Enter(_) => totals_at_entry.push(total),
                Node::Leave(enter) => {
                    let at_entry = totals_at_entry.pop().expect("regions are balanced");
                    regions.extend((total - at_entry >= LEAST_SKIPPED_COST).then_some(enter));
                }
                _ if !self.is_live[id.index()] || self.graph.is_fixed(id) => {}
                Node::Sample(_) | Node::Repeat { .. } => total += LEAST_SKIPPED_COST,
                Node::Read(..) | Node::Load(..) | Node::Store { .. } => total += LEAST_SKIPPED_COST / 2,
                _ => total += 1,
            }
        }
        regions
    }
}

pub fn find(graph: &Graph, roots: impl Iterator<Item = Id>) -> Vec<bool> {
    let mut marker = Marker::new(graph);
    marker.mark(roots.collect());
    marker.mark(marker.costly_regions());
    for (id, node) in graph.nodes() {
        if let Node::Leave(enter) = node {
            marker.is_live[id.index()] = marker.is_live[enter.index()];
        }
    }
    marker.is_live
}
