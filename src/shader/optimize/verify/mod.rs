//! States the rules of an optimised program, on which the planner relies, and checks one against them.

use super::{Graph, Id, Node, Optimized};
use crate::shader::ir::{Properties, Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// The graph begins with [`Id::ZERO`], [`Id::TRUE`] and [`Id::NEEDED`].
    BeginsWithCommonNodes,
    /// A node comes after its operands, and a result of the program is one of its nodes.
    DefinedBeforeUse,
    /// Operands and results are nodes that compute a value.
    OperandIsValue,
    /// Operands beyond the operation's arity repeat the first.
    SpareOperandsRepeat,
    /// An operation that is `EXPANDED` remains only where it is fixed.
    FunctionsAreExpanded,
    /// A lookup's operands vary, or are zero.
    LookupTakesRows,
    /// Each `Sample` is followed at once by its four `Channel`s, and there are no others.
    ChannelsFollowSample,
    /// A `Set` changes a `Cell`.
    OnlyCellsChange,
    /// Each `Enter` has one `Leave`, and regions nest.
    RegionsAreBalanced,
    /// A `Repeat` comes just before the `Leave` of the region that it repeats.
    RepeatEndsRegion,
    /// What a loop computes is not read after it. The cells that it changes come before it.
    OnlyCellsLeaveLoops,
    /// The results of the program are live, and so are the operands of a live node.
    NeededNodesAreLive,
    /// An `Enter` and its `Leave` are both live, or neither is.
    RegionIsLiveAsWhole,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Violation {
    pub rule: Rule,
    /// The node at fault, unless the fault lies in the results or in the graph as a whole.
    pub node: Option<Id>,
}

pub fn verify(optimized: &Optimized) -> Result<(), Violation> {
    let Optimized { graph, is_live, .. } = optimized;
    let outside_nodes = |rule| Violation { rule, node: None };
    check_beginning(graph).map_err(outside_nodes)?;
    let mut verifier = Verifier { graph, is_live, regions: Vec::new(), visible: Vec::new(), is_hidden: Vec::new() };
    for (id, node) in graph.nodes() {
        verifier.node(id, node).map_err(|rule| Violation { rule, node: Some(id) })?;
    }
    verifier.finish(optimized.results()).map_err(outside_nodes)
}

type Check = Result<(), Rule>;

fn check(holds: bool, rule: Rule) -> Check {
    if holds { Ok(()) } else { Err(rule) }
}

fn check_beginning(graph: &Graph) -> Check {
    let common = [Node::Fixed(Source::Literal(0)), Node::Fixed(Source::Literal(!0)), Node::Needed];
    let first_nodes = graph.nodes().take(common.len()).map(|(_, node)| node);
    check(first_nodes.eq(&common), Rule::BeginsWithCommonNodes)
}

fn has_value(node: &Node) -> bool {
    use Node::*;
    !matches!(node, Sample(_) | Store { .. } | Set { .. } | Enter(_) | Repeat { .. } | Leave(_))
}

struct Verifier<'a> {
    graph: &'a Graph,
    is_live: &'a [bool],
    /// The `Enter` of each open region.
    regions: Vec<Id>,
    /// The nodes that the end of a loop around them would hide, in order.
    visible: Vec<Id>,
    /// For each node so far, whether it lies in a loop that has ended.
    is_hidden: Vec<bool>,
}

impl Verifier<'_> {
    fn node(&mut self, id: Id, node: &Node) -> Check {
        self.operands(id, node)?;
        match *node {
            Node::Apply(op, operands) => {
                let spare = &operands[op.arity()..];
                check(spare.iter().all(|&operand| operand == operands[0]), Rule::SpareOperandsRepeat)?;
                check(self.graph.is_fixed(id) || !op.is(Properties::EXPANDED), Rule::FunctionsAreExpanded)?;
            }
            Node::Sample(_) => {
                let is_channel = |&channel: &Id| self.get(channel) == Some(&Node::Channel(id));
                check(id.channels().iter().all(is_channel), Rule::ChannelsFollowSample)?;
            }
            Node::Channel(sample) => {
                let is_sample = matches!(self.graph[sample], Node::Sample(_));
                check(is_sample && sample.channels().contains(&id), Rule::ChannelsFollowSample)?;
            }
            Node::Set { cell, .. } => check(matches!(self.graph[cell], Node::Cell(_)), Rule::OnlyCellsChange)?,
            Node::Enter(_) => self.regions.push(id),
            Node::Repeat { enter, .. } => {
                check(self.get(Id(id.0 + 1)) == Some(&Node::Leave(enter)), Rule::RepeatEndsRegion)?;
                while let Some(inner) = self.visible.pop_if(|inner| *inner > enter) {
                    self.is_hidden[inner.index()] = true;
                }
            }
            Node::Leave(enter) => {
                check(self.regions.pop() == Some(enter), Rule::RegionsAreBalanced)?;
                check(self.is_live[id.index()] == self.is_live[enter.index()], Rule::RegionIsLiveAsWhole)?;
            }
            _ => {}
        }
        self.is_hidden.push(false);
        if !self.graph.is_ambient(id) {
            self.visible.push(id);
        }
        Ok(())
    }

    fn operands(&self, id: Id, node: &Node) -> Check {
        let mut outcome = Ok(());
        node.for_each_operand(|operand| outcome = outcome.and_then(|()| self.operand(id, node, operand)));
        outcome
    }

    fn operand(&self, id: Id, node: &Node, operand: Id) -> Check {
        self.reference(operand, self.is_live[id.index()])?;
        match *node {
            // These name the node that they belong to.
            Node::Channel(_) => return Ok(()),
            Node::Repeat { enter, .. } if operand == enter => return Ok(()),
            Node::Sample(_) => check(operand == Id::ZERO || !self.graph.is_fixed(operand), Rule::LookupTakesRows)?,
            _ => {}
        }
        check(has_value(&self.graph[operand]), Rule::OperandIsValue)
    }

    /// Checks that a node can be named at this point.
    fn reference(&self, id: Id, is_needed: bool) -> Check {
        let &is_hidden = self.is_hidden.get(id.index()).ok_or(Rule::DefinedBeforeUse)?;
        check(!is_hidden, Rule::OnlyCellsLeaveLoops)?;
        check(!is_needed || self.is_live[id.index()], Rule::NeededNodesAreLive)
    }

    fn finish(&self, results: impl Iterator<Item = Id>) -> Check {
        check(self.regions.is_empty(), Rule::RegionsAreBalanced)?;
        for result in results {
            self.reference(result, true)?;
            check(has_value(&self.graph[result]), Rule::OperandIsValue)?;
        }
        Ok(())
    }

    fn get(&self, id: Id) -> Option<&Node> {
        (id.index() < self.graph.node_count()).then(|| &self.graph[id])
    }
}

#[cfg(test)]
mod tests;
