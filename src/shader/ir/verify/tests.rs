//! Programs that each break one rule.

use super::*;
use crate::shader::interface::{Input, Output};
use crate::shader::ir::Statement::{Apply, Block, DiscardIf, Else, End, ExitIf, Fixed, If, Load, Loop, Read, Store};
use crate::shader::ir::{Level, StateVariable, Target, Texture};

const fn result(ty: Type, number: u32) -> Value {
    Value { ty, origin: Origin::Result(number) }
}

/// The first result of [`program`].
const X: Value = result(Type::Float, 0);
/// The result that follows it.
const NEXT: Value = result(Type::Float, 1);
const TRUE: Value = Value::from_bits(Type::Bool, !0);
const ZERO: Value = Value::from_bits(Type::Int, 0);
const FIFTH_COMPONENT: Source = Source::State(StateVariable::FogColor, 4);

/// A program with one local and one table, which reads [`X`] and then runs `statements`.
fn program(statements: &[Statement]) -> Program {
    Program {
        statements: [&[Statement::Input(Input::FragCoord(0))], statements].concat(),
        locals: vec![2],
        tables: vec![vec![Source::Uniform(0)]],
        ..Program::default()
    }
}

fn square_root(x: Value) -> Statement {
    Apply(Op::Sqrt, [x; 3])
}

fn lookup(level: Level) -> Statement {
    let texture = Texture { slot: 0, target: Target::D2 };
    Statement::Sample(Box::new(Sample::plain(texture, [X; 3], level)))
}

#[track_caller]
fn assert_last_breaks(rule: Rule, statements: &[Statement]) {
    assert_eq!(verify(&program(statements)), Err(Violation { rule, statement: Some(statements.len()) }));
}

#[track_caller]
fn assert_whole_breaks(rule: Rule, program: Program) {
    assert_eq!(verify(&program), Err(Violation { rule, statement: None }));
}

#[test]
fn a_program_with_every_kind_of_statement_passes() {
    let is_less = result(Type::Bool, 2);
    let index = result(Type::Int, 3);
    let mut valid = program(&[
        Fixed(Source::State(StateVariable::FogColor, 3)),
        Apply(Op::Less, [X, NEXT, X]),
        Read(Table(0), ZERO),
        Loop,
        If(is_less),
        Load(Local(0), index),
        ExitIf(Label(0), TRUE),
        Else,
        Block,
        lookup(Level::Explicit(NEXT)),
        Store { local: Local(0), index, value: result(Type::Float, 8) },
        End,
        End,
        End,
        DiscardIf(is_less),
    ]);
    valid.outputs.push((Output::FragDepth, NEXT));
    assert_eq!(verify(&valid), Ok(()));
}

#[test]
fn sizes_are_checked() {
    let too_many_words = MAX_WORDS + 1;
    let long_table = vec![Source::Literal(0); too_many_words];
    assert_whole_breaks(Rule::WithinLimits, program(&vec![DiscardIf(TRUE); MAX_STATEMENTS]));
    assert_whole_breaks(Rule::WithinLimits, Program { locals: vec![too_many_words as u32], ..program(&[]) });
    assert_whole_breaks(Rule::WithinLimits, Program { tables: vec![long_table], ..program(&[]) });
    assert_whole_breaks(Rule::ArrayIsNotEmpty, Program { locals: vec![0], ..program(&[]) });
    assert_whole_breaks(Rule::ArrayIsNotEmpty, Program { tables: vec![vec![]], ..program(&[]) });
}

#[test]
fn storage_must_exist() {
    assert_last_breaks(Rule::ArrayExists, &[Read(Table(1), ZERO)]);
    assert_last_breaks(Rule::ArrayExists, &[Load(Local(1), ZERO)]);
    assert_last_breaks(Rule::ArrayExists, &[Store { local: Local(1), index: ZERO, value: X }]);
    assert_last_breaks(Rule::ComponentExists, &[Fixed(FIFTH_COMPONENT)]);
    assert_whole_breaks(Rule::ComponentExists, Program { tables: vec![vec![FIFTH_COMPONENT]], ..program(&[]) });
}

#[test]
fn constructs_must_nest() {
    assert_last_breaks(Rule::ConstructsAreBalanced, &[Block, End, End]);
    assert_whole_breaks(Rule::ConstructsAreBalanced, program(&[Loop]));
    assert_last_breaks(Rule::ElseBelongsToIf, &[Else]);
    assert_last_breaks(Rule::ElseBelongsToIf, &[If(TRUE), Block, Else]);
    assert_last_breaks(Rule::ElseBelongsToIf, &[If(TRUE), Else, Else]);
    assert_last_breaks(Rule::LabelIsOpen, &[Block, End, ExitIf(Label(0), TRUE)]);
    assert_last_breaks(Rule::LabelIsOpen, &[If(TRUE), ExitIf(Label(0), TRUE)]);
}

#[test]
fn values_must_be_in_scope() {
    assert_last_breaks(Rule::DefinedBeforeUse, &[square_root(NEXT)]);
    assert_last_breaks(Rule::DefinedBeforeUse, &[Store { local: Local(0), index: ZERO, value: NEXT }]);
    assert_last_breaks(Rule::UsedInScope, &[If(TRUE), square_root(X), Else, square_root(NEXT)]);
    assert_last_breaks(Rule::UsedInScope, &[Loop, square_root(X), End, Loop, square_root(NEXT)]);
    let outputs = vec![(Output::FragDepth, NEXT)];
    assert_whole_breaks(Rule::UsedInScope, Program { outputs, ..program(&[Block, square_root(X), End]) });
}

#[test]
fn a_value_has_one_type() {
    let next_as_bool = result(Type::Bool, 1);
    assert_last_breaks(Rule::ValueKeepsType, &[square_root(X), DiscardIf(next_as_bool)]);
    assert_last_breaks(Rule::ValueKeepsType, &[Load(Local(0), ZERO), square_root(NEXT), DiscardIf(next_as_bool)]);
    assert_last_breaks(Rule::BoolIsMask, &[DiscardIf(Value::from_bits(Type::Bool, 1))]);
}

#[test]
fn operations_must_fit_their_signatures() {
    assert_last_breaks(Rule::OperandTypes, &[Apply(Op::IntAdd, [X, X, X])]);
    assert_last_breaks(Rule::OperandTypes, &[Apply(Op::IntAdd, [ZERO, 1u32.into(), ZERO])]);
    assert_last_breaks(Rule::OperandTypes, &[Apply(Op::UintDiv, [ZERO, ZERO, ZERO])]);
    assert_last_breaks(Rule::OperandTypes, &[Apply(Op::And, [X, ZERO, X])]);
    assert_last_breaks(Rule::OperandTypes, &[Apply(Op::Select, [X, X, X])]);
    assert_last_breaks(Rule::OperandTypes, &[Apply(Op::Select, [TRUE, X, ZERO])]);
    assert_last_breaks(Rule::SpareOperandsRepeat, &[Apply(Op::Add, [X, X, 1.0.into()])]);
    assert_last_breaks(Rule::ExponentIsWhole, &[Apply(Op::WholePow, [X, X, X])]);
    assert_last_breaks(Rule::ExponentIsWhole, &[Apply(Op::WholePow, [X, 2.5.into(), X])]);
}

#[test]
fn other_statements_take_their_own_types() {
    assert_last_breaks(Rule::ConditionIsBool, &[If(X)]);
    assert_last_breaks(Rule::ConditionIsBool, &[Block, ExitIf(Label(0), ZERO)]);
    assert_last_breaks(Rule::ConditionIsBool, &[DiscardIf(X)]);
    assert_last_breaks(Rule::IndexIsInt, &[Read(Table(0), X)]);
    assert_last_breaks(Rule::IndexIsInt, &[Load(Local(0), TRUE)]);
    assert_last_breaks(Rule::LookupTakesFloats, &[lookup(Level::Implicit(Some(ZERO)))]);
}

#[test]
fn an_output_is_set_once() {
    assert_whole_breaks(Rule::OutputIsSetOnce, Program { outputs: vec![(Output::FragDepth, X); 2], ..program(&[]) });
}
