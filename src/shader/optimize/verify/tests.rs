//! Graphs that each break one rule.

use super::*;
use crate::shader::interface::Input;
use crate::shader::ir::{Level, Op, Sample, Target, Texture};
use Node::{Apply, Cell, Channel, Enter, Leave, Repeat, Set};

/// The input of [`optimized`].
const X: Id = Id(3);

/// The node at a position among those that follow [`X`].
const fn at(position: u32) -> Id {
    Id(X.0 + 1 + position)
}

/// A program that reads [`X`] and then runs `nodes`, all of them live.
fn optimized(nodes: &[Node]) -> Optimized {
    let mut graph = Graph::with_capacity(0);
    graph.append(Node::Input(Input::FragCoord(0)));
    for node in nodes {
        graph.append(node.clone());
    }
    let is_live = vec![true; graph.node_count()];
    Optimized { graph, is_live, outputs: Vec::new(), discarded: None }
}

fn square_root(x: Id) -> Node {
    Apply(Op::Sqrt, [x; 3])
}

fn lookup(s: Id) -> Node {
    let texture = Texture { slot: 0, target: Target::D1 };
    let zeros = Sample::plain(texture, [0.0.into(); 3], Level::Implicit(None)).map(|_| Id::ZERO);
    Node::Sample(Box::new(Sample { coords: [s, Id::ZERO, Id::ZERO], ..zeros }))
}

/// A loop that takes the root of the cell `at(0)` into `at(2)` in each turn.
fn root_loop() -> Vec<Node> {
    vec![
        Cell(X),
        Enter(X),
        square_root(at(0)),
        Set { cell: at(0), value: at(2) },
        Repeat { enter: at(1), mask: X },
        Leave(at(1)),
    ]
}

#[track_caller]
fn assert_breaks(rule: Rule, node: Option<Id>, optimized: &Optimized) {
    assert_eq!(verify(optimized), Err(Violation { rule, node }));
}

#[track_caller]
fn assert_last_breaks(rule: Rule, nodes: &[Node]) {
    assert_breaks(rule, Some(at(nodes.len() as u32 - 1)), &optimized(nodes));
}

#[test]
fn a_loop_and_a_lookup_pass() {
    let mut nodes = root_loop();
    nodes.push(lookup(at(0)));
    nodes.extend(vec![Channel(at(6)); 4]);
    assert_eq!(verify(&Optimized { outputs: vec![at(10)], ..optimized(&nodes) }), Ok(()));
}

#[test]
fn the_common_nodes_come_first() {
    let mut broken = optimized(&[]);
    broken.graph.truncate(Id::NEEDED.index());
    assert_breaks(Rule::BeginsWithCommonNodes, None, &broken);
}

#[test]
fn operands_are_earlier_values() {
    assert_last_breaks(Rule::DefinedBeforeUse, &[Cell(at(0))]);
    assert_breaks(Rule::DefinedBeforeUse, None, &Optimized { discarded: Some(at(0)), ..optimized(&[]) });
    assert_last_breaks(Rule::OperandIsValue, &[Enter(X), square_root(at(0))]);
    assert_breaks(Rule::OperandIsValue, None, &Optimized { outputs: vec![at(5)], ..optimized(&root_loop()) });
}

#[test]
fn operations_are_ready_to_run() {
    assert_last_breaks(Rule::SpareOperandsRepeat, &[Apply(Op::Add, [X, X, Id::ZERO])]);
    assert_last_breaks(Rule::FunctionsAreExpanded, &[Apply(Op::Sin, [X; 3])]);
    assert_eq!(verify(&optimized(&[Apply(Op::Sin, [Id::TRUE; 3])])), Ok(()));
}

#[test]
fn a_lookup_takes_rows_and_has_four_channels() {
    assert_last_breaks(Rule::LookupTakesRows, &[lookup(Id::TRUE)]);
    assert_last_breaks(Rule::ChannelsFollowSample, &[lookup(X)]);
    assert_last_breaks(Rule::ChannelsFollowSample, &[Channel(X)]);
    assert_last_breaks(Rule::ChannelsFollowSample, &[vec![lookup(X)], vec![Channel(at(0)); 5]].concat());
}

#[test]
fn regions_nest() {
    assert_breaks(Rule::RegionsAreBalanced, None, &optimized(&[Enter(X)]));
    assert_last_breaks(Rule::RegionsAreBalanced, &[Enter(X), Enter(X), Leave(at(0))]);
    assert_last_breaks(Rule::RepeatEndsRegion, &[Enter(X), Repeat { enter: at(0), mask: X }]);
}

#[test]
fn loops_carry_values_in_cells() {
    assert_last_breaks(Rule::OnlyCellsChange, &[square_root(X), Set { cell: at(0), value: X }]);
    assert_last_breaks(Rule::OnlyCellsLeaveLoops, &[root_loop(), vec![square_root(at(2))]].concat());
}

#[test]
fn liveness_is_complete() {
    let without = |dead: Id| {
        let mut broken = Optimized { outputs: vec![at(2)], ..optimized(&[Enter(X), Leave(at(0)), square_root(X)]) };
        broken.is_live[dead.index()] = false;
        broken
    };
    assert_breaks(Rule::NeededNodesAreLive, Some(at(0)), &without(X));
    assert_breaks(Rule::NeededNodesAreLive, None, &without(at(2)));
    assert_breaks(Rule::RegionIsLiveAsWhole, Some(at(1)), &without(at(1)));
}
