//! How long each varying value must be kept, and where.
//!
//! A value lives from its node to its last reader. If that reader is in a loop and the value is from before the loop,
//! it is read again in every turn, and so lives to the loop's end.

use crate::shader::optimize::{Id, Node, Optimized};
use rustc_hash::FxHashMap;

pub struct Lifetimes {
    /// For each node, the position after which nothing reads it. The results of the program outlast all nodes.
    pub ends: Vec<u32>,
    /// For each node, whether it is made and used up within one kernel.
    pub is_temporary: Vec<bool>,
    /// By `Enter`, the values made inside the region and read after it. They must be zero for vectors that skip it.
    pub exports: FxHashMap<Id, Vec<Id>>,
}

/// Whether a node that runs for each vector joins a kernel with its neighbours.
fn joins_kernel(node: &Node) -> bool {
    matches!(node, Node::Apply(..) | Node::Cell(_) | Node::Set { .. } | Node::Input(_))
}

impl Lifetimes {
    pub fn new(optimized: &Optimized) -> Self {
        let regions = Regions::new(optimized);
        let ends = find_ends(optimized, &regions);
        let is_temporary = find_temporaries(optimized, &ends);
        let exports = find_exports(optimized, &regions, &ends);
        Self { ends, is_temporary, exports }
    }
}

/// The nodes that the steps compute.
fn running(optimized: &Optimized) -> impl Iterator<Item = (Id, &Node)> {
    optimized.graph.nodes().filter(|&(id, _)| optimized.is_live[id.index()] && !optimized.graph.is_fixed(id))
}

/// Facts about each region, by the position of its `Enter`.
struct Regions {
    /// The position of its `Leave`.
    ends: Vec<u32>,
    is_loop: Vec<bool>,
}

impl Regions {
    fn new(optimized: &Optimized) -> Self {
        let count = optimized.graph.node_count();
        let mut regions = Self { ends: vec![0; count], is_loop: vec![false; count] };
        for (id, node) in running(optimized) {
            match *node {
                Node::Leave(enter) => regions.ends[enter.index()] = id.0,
                Node::Repeat { enter, .. } => regions.is_loop[enter.index()] = true,
                _ => {}
            }
        }
        regions
    }
}

fn find_ends(optimized: &Optimized, regions: &Regions) -> Vec<u32> {
    let count = optimized.graph.node_count() as u32;
    let mut ends: Vec<u32> = (0..count).collect();
    let mut open_loops = Vec::<Id>::new();
    for (id, node) in running(optimized) {
        node.for_each_operand(|operand| {
            let loops_around_operand = open_loops.partition_point(|&enter| enter < operand);
            let end = match open_loops.get(loops_around_operand) {
                Some(outermost_other) => regions.ends[outermost_other.index()],
                None => id.0,
            };
            ends[operand.index()] = ends[operand.index()].max(end);
        });
        match *node {
            Node::Enter(_) if regions.is_loop[id.index()] => open_loops.push(id),
            Node::Leave(enter) if regions.is_loop[enter.index()] => {
                open_loops.pop();
            }
            _ => {}
        }
    }
    for result in optimized.results() {
        ends[result.index()] = count;
    }
    ends
}

fn find_temporaries(optimized: &Optimized, ends: &[u32]) -> Vec<bool> {
    // Nodes get one number if they share a kernel. Any other node has a number to itself, and so has the end.
    let count = optimized.graph.node_count();
    let mut kernel_numbers = vec![0u32; count + 1];
    let mut current = 0;
    for (id, node) in running(optimized) {
        if joins_kernel(node) {
            kernel_numbers[id.index()] = current;
        } else {
            kernel_numbers[id.index()] = current + 1;
            current += 2;
        }
    }
    kernel_numbers[count] = current + 1;

    let mut is_temporary = vec![false; count];
    for (id, node) in running(optimized) {
        let end = ends[id.index()] as usize;
        is_temporary[id.index()] = matches!(node, Node::Apply(..)) && kernel_numbers[id.index()] == kernel_numbers[end];
    }
    is_temporary
}

fn find_exports(optimized: &Optimized, regions: &Regions, ends: &[u32]) -> FxHashMap<Id, Vec<Id>> {
    let mut exports = FxHashMap::<Id, Vec<Id>>::default();
    let mut open = Vec::<Id>::new();
    for (id, node) in running(optimized) {
        match node {
            Node::Enter(_) => open.push(id),
            Node::Leave(_) => {
                open.pop();
            }
            Node::Input(_) => {}
            _ => {
                let regions_around_lifetime =
                    open.partition_point(|enter| regions.ends[enter.index()] >= ends[id.index()]);
                if let Some(&outermost_left) = open.get(regions_around_lifetime) {
                    exports.entry(outermost_left).or_default().push(id);
                }
            }
        }
    }
    exports
}
