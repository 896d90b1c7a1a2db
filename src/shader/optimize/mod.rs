//! Turns a [`Program`] into a [`Graph`]: one sequence of operations for all lanes, with masks in place of branches.
//!
//! There are two passes. [`flatten`] walks the statements and does nearly everything: it follows which value each
//! variable holds, so that locals dissolve and constants spread, and it unrolls a loop by walking it again. Each
//! operation that it adds goes through [`simplify`] and [`transcendental`], and is shared with an earlier equal one.
//! Then [`liveness`] finds what the outputs need. Debug builds check the result with [`verify`].

mod flatten;
mod graph;
mod liveness;
mod simplify;
mod transcendental;
mod unsigned;
mod verify;

pub use graph::{Graph, Id, Node};

use super::ir::{Program, TooLarge};
use flatten::Flattened;

pub struct Optimized {
    pub graph: Graph,
    /// Whether each node has to run. An `Enter` that is not live has a `Leave` that is not either.
    pub is_live: Vec<bool>,
    /// The values of the program's outputs, in order.
    pub outputs: Vec<Id>,
    /// The mask of the discarded lanes, if there can be any.
    pub discarded: Option<Id>,
}

impl Optimized {
    /// The values that are read once the program has ended.
    pub fn results(&self) -> impl Iterator<Item = Id> {
        self.outputs.iter().copied().chain(self.discarded)
    }
}

pub fn optimize(program: &Program) -> Result<Optimized, TooLarge> {
    let Flattened { graph, outputs, discarded } = flatten::flatten(program)?;
    let mut optimized = Optimized { graph, is_live: Vec::new(), outputs, discarded };
    optimized.is_live = liveness::find(&optimized.graph, optimized.results().collect());
    debug_assert_eq!(verify::verify(&optimized), Ok(()), "the optimiser broke a rule of the graph");
    Ok(optimized)
}
