//! How long each varying value must be kept.

use crate::shader::ir::Op;
use crate::shader::optimize::{Id, Node, Optimized};
use rustc_hash::FxHashMap;

pub struct Lifetimes {
    /// For each node, the position after which nothing reads it.
    pub ends: Vec<u32>,
    /// For each node, whether it is made and used up within one run of arithmetic.
    pub is_temporary: Vec<bool>,
    /// By `Enter`, the values made inside the region and read after it.
    pub exports: FxHashMap<Id, Vec<Id>>,
}

/// Whether a node that runs for each vector joins a kernel with its neighbours. Integer division has no vector
/// instruction, and on its own it leaves only itself to the interpreter.
pub fn joins_kernel(node: &Node) -> bool {
    match node {
        Node::Apply(op, _) => *op != Op::IntDiv,
        _ => matches!(node, Node::Cell(_) | Node::Set { .. } | Node::Input(_)),
    }
}

impl Lifetimes {
    pub fn new(optimized: &Optimized) -> Self {
        let Optimized { graph, is_live, outputs, discarded } = optimized;
        let count = graph.node_count();
        let running = || graph.nodes().filter(|&(id, _)| is_live[id.index()] && !graph.is_fixed(id));

        // `closers` gives the `Leave` of each `Enter`, and `kernels` numbers the runs of arithmetic.
        let (mut closers, mut kernels, mut kernel) = (vec![0; count], vec![0; count + 1], 0);
        let mut is_loop = vec![false; count];
        for (id, node) in running() {
            match *node {
                Node::Leave(enter) => closers[enter.index()] = id.0,
                Node::Repeat { enter, .. } => is_loop[enter.index()] = true,
                _ => {}
            }
            let boundary = u32::from(!joins_kernel(node));
            kernels[id.index()] = kernel + boundary;
            kernel += 2 * boundary;
        }
        kernels[count] = kernel + 1;

        let mut ends: Vec<u32> = (0..count as u32).collect();
        let mut loops = Vec::<Id>::new();
        for (id, node) in running() {
            node.for_each_operand(|operand| {
                // A value from before a loop is read again in every turn.
                let outermost = loops.get(loops.partition_point(|&enter| enter < operand));
                let end = outermost.map_or(id.0, |enter| closers[enter.index()]);
                ends[operand.index()] = ends[operand.index()].max(end);
            });
            match *node {
                Node::Enter(_) if is_loop[id.index()] => loops.push(id),
                Node::Leave(enter) => _ = loops.pop_if(|innermost| *innermost == enter),
                _ => {}
            }
        }
        for result in outputs.iter().chain(discarded) {
            ends[result.index()] = count as u32;
        }

        let mut is_temporary = vec![false; count];
        let mut exports = FxHashMap::<Id, Vec<Id>>::default();
        let mut regions = Vec::<Id>::new();
        for (id, node) in running() {
            let end = ends[id.index()];
            is_temporary[id.index()] = matches!(node, Node::Apply(..)) && kernels[id.index()] == kernels[end as usize];
            match node {
                Node::Enter(_) => regions.push(id),
                Node::Leave(_) => _ = regions.pop(),
                Node::Input(_) => {}
                _ => {
                    if let Some(&left) = regions.get(regions.partition_point(|enter| closers[enter.index()] >= end)) {
                        exports.entry(left).or_default().push(id);
                    }
                }
            }
        }
        Self { ends, is_temporary, exports }
    }
}
