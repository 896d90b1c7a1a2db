//! A checked shader. Its nodes lie in flat lists and name each other by index, so dropping it never recurses.

use super::builtin::{Binding, Lookup, Math};
use super::dialect::ShaderStage;
use super::types::Type;
use crate::shader::ir::Value;
use std::sync::Arc;

pub type ExpressionId = usize;
pub type StatementId = usize;
pub type VariableId = usize;
pub type FunctionId = usize;

/// The words of a value that is known when compiling.
pub type Constant = Arc<[Value]>;

/// What compiling one shader object gives.
pub struct Unit {
    pub(super) kind: ShaderStage,
    pub(super) may_be_cut_short: bool,
    pub(super) expressions: Vec<Expression>,
    pub(super) statements: Vec<Statement>,
    pub(super) variables: Vec<Variable>,
    pub(super) functions: Vec<Function>,
    /// Sets the global variables whose initial values are not constant, before `main`.
    pub(super) initializers: Vec<StatementId>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Storage {
    #[default]
    Plain,
    Const,
    Uniform,
    Attribute,
    Varying,
    /// A built-in variable that is neither of the above, and can only be read.
    SystemInput,
    /// A built-in variable that holds a result of the stage, but not a varying one.
    SystemOutput,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub storage: Storage,
    pub is_centroid: bool,
    pub is_invariant: bool,
}

#[derive(Clone)]
pub struct Variable {
    pub name: Box<str>,
    pub ty: Type,
    pub qualifiers: Qualifiers,
    pub is_global: bool,
    pub binding: Option<Binding>,
    pub has_initializer: bool,
    /// The initial value of a constant or a global variable, where that is constant.
    pub value: Option<Constant>,
    /// One more than the largest constant index applied to it.
    pub length_needed: usize,
    pub is_used: bool,
    /// How many of its uses have no constant index.
    pub whole_uses: usize,
    /// Whether anything but its initializer writes it.
    pub is_written: bool,
}

impl Variable {
    pub fn new(name: &str, ty: Type, qualifiers: Qualifiers, is_global: bool) -> Self {
        Self {
            name: name.into(),
            ty,
            qualifiers,
            is_global,
            binding: None,
            has_initializer: false,
            value: None,
            length_needed: 0,
            is_used: false,
            whole_uses: 0,
            is_written: false,
        }
    }

    /// Its type, with an array cut short after the last element that can be used.
    pub fn active_type(&self) -> Type {
        match &self.ty {
            Type::Array(element, _) if self.whole_uses == 0 && !self.has_initializer => {
                Type::Array(element.clone(), Some(self.length_needed.max(1)))
            }
            _ => self.sized_type(),
        }
    }

    /// Its type, with an array that has no size made as long as its indices need.
    pub fn sized_type(&self) -> Type {
        match &self.ty {
            Type::Array(element, None) => Type::Array(element.clone(), Some(self.length_needed.max(1))),
            ty => ty.clone(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    In,
    Out,
    InOut,
}

#[derive(Clone, PartialEq)]
pub struct Parameter {
    pub ty: Type,
    pub direction: Direction,
    pub is_const: bool,
}

pub struct Function {
    pub name: Box<str>,
    pub result: Type,
    pub parameters: Vec<Parameter>,
    /// `None` for a prototype, which the linker looks for in other shaders.
    pub body: Option<Body>,
}

pub struct Body {
    pub parameters: Vec<VariableId>,
    pub statement: StatementId,
    pub calls: Vec<FunctionId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// A function of its operands alone, which is evaluated at once when they are constant.
#[derive(Clone, Copy)]
pub enum Operation {
    Arithmetic(Arithmetic),
    Negate,
    /// Whether all words are equal.
    Equal,
    /// Makes a value of the expression's type. Conversions are constructors too.
    Construct,
    Math(&'static Math),
}

/// The components that a swizzle picks. The expression's type says how many count.
pub type Swizzle = [u8; 4];

pub enum ExpressionKind {
    Constant(Constant),
    Variable(VariableId),
    /// The base, and the field's first word.
    Field(ExpressionId, usize),
    Swizzle(ExpressionId, Swizzle),
    Index(ExpressionId, ExpressionId),
    Apply(Operation, Vec<ExpressionId>),
    Lookup(Lookup, Vec<ExpressionId>),
    Call(FunctionId, Vec<ExpressionId>),
    /// `=`, `+=` and its kin, `++` and `--`.
    Assign {
        target: ExpressionId,
        operator: Option<Arithmetic>,
        value: ExpressionId,
        gives_old_value: bool,
    },
    /// `?:`, and also `&&` and `||`.
    Choose {
        condition: ExpressionId,
        yes: ExpressionId,
        no: ExpressionId,
    },
    Sequence(ExpressionId, ExpressionId),
}

pub struct Expression {
    pub kind: ExpressionKind,
    pub ty: Type,
    /// Whether evaluating it when its value is not needed is cheap and has no effect.
    pub is_light: bool,
}

pub enum Statement {
    Block(Vec<StatementId>),
    Evaluate(ExpressionId),
    Declare(VariableId, Option<ExpressionId>),
    If {
        condition: ExpressionId,
        yes: StatementId,
        no: Option<StatementId>,
    },
    /// Repeats its parts in order. `continue` goes to the end of `body`.
    Loop {
        before: Option<StatementId>,
        body: StatementId,
        after: Option<StatementId>,
    },
    BreakUnless(ExpressionId),
    Break,
    Continue,
    Return(Option<ExpressionId>),
    Discard,
}
