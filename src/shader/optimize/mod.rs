//! Turns a [`Program`] into a [`Graph`]: one sequence of operations for all lanes, with masks in place of branches.
//!
//! One walk over the statements does nearly everything. It follows which value each variable holds, so that
//! locals dissolve and constants spread; it unrolls a loop by walking it again; and each operation that it adds is
//! folded, simplified and shared with an earlier equal one. A second pass finds what the outputs need.

mod control;
mod graph;
mod liveness;
mod loops;
mod simplify;
mod transcendental;
mod variables;
mod walk;

pub use graph::{Graph, Id, Node};

use super::ir::{Program, TooLarge};

pub struct Optimized {
    pub graph: Graph,
    /// Whether each node has to run. An `Enter` that is not live has a `Leave` that is not either.
    pub is_live: Vec<bool>,
    /// The values of the program's outputs, in order.
    pub outputs: Vec<Id>,
    /// The mask of the discarded lanes, if there can be any.
    pub discarded: Option<Id>,
}

pub fn optimize(program: &Program) -> Result<Optimized, TooLarge> {
    let (graph, outputs, discarded) = walk::flatten(program)?;
    let discarded = Some(discarded).filter(|&mask| mask != Id::ZERO);
    let is_live = liveness::find(&graph, outputs.iter().copied().chain(discarded));
    Ok(Optimized { graph, is_live, outputs, discarded })
}
