//! States the rules of the IR, and checks a program against them.
//!
//! The optimiser trusts its input, so a front end that broke a rule would get wrong pixels or a panic far from the
//! cause. One pass over the statements finds the first broken rule instead. No shader text can break one.

use super::{Label, Local, MAX_OPERANDS, MAX_STATEMENTS, MAX_WORDS, Op, Origin, Program, Sample, Source, Statement};
use super::{OperandType, Table, Type, Value, mask};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// The program is within [`MAX_STATEMENTS`] and [`MAX_WORDS`].
    WithinLimits,
    /// Every local and every table has a word, so that an index can be clamped to it.
    ArrayIsNotEmpty,
    /// A statement names only locals and tables that the program has.
    ArrayExists,
    /// A state variable has four components.
    ComponentExists,
    /// Each `If`, `Block` and `Loop` has one `End`.
    ConstructsAreBalanced,
    /// An `Else` lies directly within an `If`, which has no other.
    ElseBelongsToIf,
    /// An exit names a block or a loop that is open.
    LabelIsOpen,
    /// A value is used only after the statement that computes it.
    DefinedBeforeUse,
    /// A value is used only until the arm, block or loop that computed it ends.
    UsedInScope,
    /// All uses of a value give it the same type: that of its statement, where the statement has one.
    ValueKeepsType,
    /// A constant `Bool` is zero or all ones.
    BoolIsMask,
    /// Operands have the types of the operation's signature.
    OperandTypes,
    /// Operands beyond the operation's arity repeat the first.
    SpareOperandsRepeat,
    /// The exponent of `WholePow` is a constant whole number.
    ExponentIsWhole,
    ConditionIsBool,
    IndexIsInt,
    /// Coordinates, levels and gradients are floats.
    LookupTakesFloats,
    OutputIsSetOnce,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Violation {
    pub rule: Rule,
    /// The position of the statement, unless the fault lies in the arrays, the outputs or the program as a whole.
    pub statement: Option<usize>,
}

pub fn verify(program: &Program) -> Result<(), Violation> {
    let outside_statements = |rule| Violation { rule, statement: None };
    check_sizes(program).map_err(outside_statements)?;
    let mut verifier = Verifier { program, definitions: Vec::new(), visible: Vec::new(), open: Vec::new() };
    for (position, statement) in program.statements.iter().enumerate() {
        verifier.statement(statement).map_err(|rule| Violation { rule, statement: Some(position) })?;
    }
    verifier.finish().map_err(outside_statements)
}

type Check = Result<(), Rule>;

fn check(holds: bool, rule: Rule) -> Check {
    if holds { Ok(()) } else { Err(rule) }
}

fn check_sizes(program: &Program) -> Check {
    let table_words: usize = program.tables.iter().map(Vec::len).sum();
    check(program.statements.len() <= MAX_STATEMENTS, Rule::WithinLimits)?;
    check(program.local_words() <= MAX_WORDS && table_words <= MAX_WORDS, Rule::WithinLimits)?;
    check(!program.locals.contains(&0), Rule::ArrayIsNotEmpty)?;
    for table in &program.tables {
        check(!table.is_empty(), Rule::ArrayIsNotEmpty)?;
        for &source in table {
            check_source(source)?;
        }
    }
    Ok(())
}

fn check_source(source: Source) -> Check {
    match source {
        Source::State(_, component) => check(component < 4, Rule::ComponentExists),
        Source::Literal(_) | Source::Uniform(_) | Source::Block { .. } => Ok(()),
    }
}

/// What is known of a result.
struct Definition {
    /// Uniforms, tables and locals hold untyped words. A word read from one gets its type at its first use.
    ty: Option<Type>,
    is_in_scope: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum ScopeKind {
    FirstArm,
    SecondArm,
    BlockOrLoop,
}

struct Scope {
    kind: ScopeKind,
    /// How many results were visible when it began.
    outer_results: usize,
}

struct Verifier<'a> {
    program: &'a Program,
    /// By the number of the result.
    definitions: Vec<Definition>,
    /// The numbers of the results that are in scope, the innermost last.
    visible: Vec<usize>,
    open: Vec<Scope>,
}

impl Verifier<'_> {
    fn statement(&mut self, statement: &Statement) -> Check {
        let mut result_type = None;
        match *statement {
            Statement::Apply(op, operands) => result_type = Some(self.operation(op, operands)?),
            Statement::Input(_) => result_type = Some(Type::Float),
            Statement::Fixed(source) => check_source(source)?,
            Statement::Read(table, index) => self.table_element(table, index)?,
            Statement::Load(local, index) => self.local_element(local, index)?,
            Statement::Sample(ref sample) => {
                self.lookup(sample)?;
                result_type = Some(Type::Float);
            }
            Statement::Store { local, index, value } => {
                self.local_element(local, index)?;
                self.value(value)?;
            }
            Statement::If(condition) => {
                self.condition(condition)?;
                self.begin_scope(ScopeKind::FirstArm);
            }
            Statement::Else => {
                check(self.end_scope() == Some(ScopeKind::FirstArm), Rule::ElseBelongsToIf)?;
                self.begin_scope(ScopeKind::SecondArm);
            }
            Statement::Block | Statement::Loop => self.begin_scope(ScopeKind::BlockOrLoop),
            Statement::End => check(self.end_scope().is_some(), Rule::ConstructsAreBalanced)?,
            Statement::ExitIf(label, condition) => {
                self.label(label)?;
                self.condition(condition)?;
            }
            Statement::DiscardIf(condition) => self.condition(condition)?,
        }
        for _ in 0..statement.result_count() {
            self.visible.push(self.definitions.len());
            self.definitions.push(Definition { ty: result_type, is_in_scope: true });
        }
        Ok(())
    }

    fn finish(mut self) -> Check {
        check(self.open.is_empty(), Rule::ConstructsAreBalanced)?;
        let mut seen = FxHashSet::default();
        for &(output, value) in &self.program.outputs {
            check(seen.insert(output), Rule::OutputIsSetOnce)?;
            self.value(value)?;
        }
        Ok(())
    }

    fn begin_scope(&mut self, kind: ScopeKind) {
        self.open.push(Scope { kind, outer_results: self.visible.len() });
    }

    fn end_scope(&mut self) -> Option<ScopeKind> {
        let scope = self.open.pop()?;
        for number in self.visible.drain(scope.outer_results..) {
            self.definitions[number].is_in_scope = false;
        }
        Some(scope.kind)
    }

    fn label(&self, label: Label) -> Check {
        let kind = self.open.get(label.depth()).map(|scope| scope.kind);
        check(kind == Some(ScopeKind::BlockOrLoop), Rule::LabelIsOpen)
    }

    fn value(&mut self, value: Value) -> Check {
        match value.origin {
            Origin::Constant(bits) => check(value.ty != Type::Bool || bits == mask(bits != 0), Rule::BoolIsMask),
            Origin::Result(number) => {
                let definition = self.definitions.get_mut(number as usize).ok_or(Rule::DefinedBeforeUse)?;
                check(definition.is_in_scope, Rule::UsedInScope)?;
                let ty = *definition.ty.get_or_insert(value.ty);
                check(ty == value.ty, Rule::ValueKeepsType)
            }
        }
    }

    fn typed_value(&mut self, value: Value, ty: Type, rule: Rule) -> Check {
        self.value(value)?;
        check(value.ty == ty, rule)
    }

    fn condition(&mut self, condition: Value) -> Check {
        self.typed_value(condition, Type::Bool, Rule::ConditionIsBool)
    }

    fn table_element(&mut self, table: Table, index: Value) -> Check {
        check(table.index() < self.program.tables.len(), Rule::ArrayExists)?;
        self.typed_value(index, Type::Int, Rule::IndexIsInt)
    }

    fn local_element(&mut self, local: Local, index: Value) -> Check {
        check(local.index() < self.program.locals.len(), Rule::ArrayExists)?;
        self.typed_value(index, Type::Int, Rule::IndexIsInt)
    }

    fn lookup(&mut self, sample: &Sample) -> Check {
        let mut operands = Vec::new();
        sample.map(|operand| operands.push(operand));
        for operand in operands {
            self.typed_value(operand, Type::Float, Rule::LookupTakesFloats)?;
        }
        Ok(())
    }

    /// Returns the type of the result.
    fn operation(&mut self, op: Op, operands: [Value; MAX_OPERANDS]) -> Result<Type, Rule> {
        let signature = op.signature();
        let (used, spare) = operands.split_at(op.arity());
        let generic_type = used[used.len() - 1].ty;
        for (&operand, &ty) in used.iter().zip(signature.operands) {
            self.typed_value(operand, ty.resolve(generic_type), Rule::OperandTypes)?;
            check(ty != OperandType::Integer || operand.ty.is_integer(), Rule::OperandTypes)?;
        }
        check(spare.iter().all(|&operand| operand == used[0]), Rule::SpareOperandsRepeat)?;
        if op == Op::WholePow {
            check(Op::power(used[1].bits()) == Op::WholePow, Rule::ExponentIsWhole)?;
        }
        Ok(signature.result.resolve(generic_type))
    }
}

#[cfg(test)]
mod tests;
