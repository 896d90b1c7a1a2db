//! A checked shader, as a typed syntax tree. Its nodes lie in flat lists and name each other by index, so dropping it
//! never recurses.

use super::builtin::{Lookup, MathFunction};
use super::dialect::Dialect;
use super::operations::{Arithmetic, Operation};
use super::qualifiers::{GeometryQualifiers, Precision};
use super::types::{MAX_COMPONENTS, Type};
use super::variable::{Constant, Variable};
use crate::shader::ir::Value;

// Indices into the lists of one translation unit.
pub type ExpressionId = usize;
pub type StatementId = usize;
pub type VariableId = usize;
pub type FunctionId = usize;

/// What compiling one shader object gives.
pub struct TranslationUnit {
    pub(super) dialect: Dialect,
    /// Whether the source is so short that it may be the start of UTF-16 or UTF-32 text.
    pub(super) may_be_cut_short: bool,
    pub(super) expressions: Vec<Expression>,
    pub(super) statements: Vec<Statement>,
    pub(super) variables: Vec<Variable>,
    pub(super) functions: Vec<Function>,
    /// These run before `main`, and set the global variables whose initial values are not constant.
    pub(super) initializers: Vec<StatementId>,
    pub(super) geometry: GeometryQualifiers,
}

impl TranslationUnit {
    pub(super) fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            may_be_cut_short: false,
            expressions: Vec::new(),
            statements: Vec::new(),
            variables: Vec::new(),
            functions: Vec::new(),
            initializers: Vec::new(),
            geometry: GeometryQualifiers::default(),
        }
    }
}

/// The parameter qualifier (section 4.4).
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
    /// Only in GLSL ES.
    pub precision: Option<Precision>,
}

pub struct Function {
    pub name: Box<str>,
    pub result: Type,
    pub result_precision: Option<Precision>,
    pub parameters: Vec<Parameter>,
    /// `None` for a prototype, which the linker looks for in other shaders.
    pub body: Option<Body>,
}

impl Function {
    pub fn parameter_types(&self) -> impl Iterator<Item = &Type> {
        self.parameters.iter().map(|parameter| &parameter.ty)
    }

    pub fn directions(&self) -> impl Iterator<Item = Direction> {
        self.parameters.iter().map(|parameter| parameter.direction)
    }
}

pub struct Body {
    pub parameters: Vec<VariableId>,
    pub statement: StatementId,
    /// The functions that it calls, in which the linker looks for recursion.
    pub calls: Vec<FunctionId>,
}

/// The components that a swizzle picks. The expression's type says how many count.
pub type Swizzle = [u8; MAX_COMPONENTS];

pub enum ExpressionKind {
    Constant(Constant),
    Variable(VariableId),
    /// `instance[index].member`, in an array of blocks. The member of any other block is a plain variable.
    Member {
        variable: VariableId,
        index: ExpressionId,
    },
    Field {
        base: ExpressionId,
        first_word: usize,
    },
    Swizzle {
        base: ExpressionId,
        components: Swizzle,
    },
    Index {
        base: ExpressionId,
        index: ExpressionId,
    },
    Apply(Operation, Vec<ExpressionId>),
    /// A built-in function whose last parameter is `out`.
    ApplyWithOutput {
        function: &'static MathFunction,
        inputs: Vec<ExpressionId>,
        output: ExpressionId,
    },
    Lookup(Lookup, Vec<ExpressionId>),
    EmitVertex,
    EndPrimitive,
    Call(FunctionId, Vec<ExpressionId>),
    Assign(Assignment),
    /// `?:`, and also `&&` and `||`.
    Conditional {
        condition: ExpressionId,
        if_true: ExpressionId,
        if_false: ExpressionId,
    },
    /// The `,` operator.
    Sequence(ExpressionId, ExpressionId),
}

/// `=`, `+=` and its kin, `++` and `--`.
#[derive(Clone, Copy)]
pub struct Assignment {
    pub target: ExpressionId,
    /// What combines the target's old value with `value`.
    pub operator: Option<Arithmetic>,
    pub value: ExpressionId,
    /// Whether the expression gives the target's old value, as `x++` does.
    pub is_postfix: bool,
}

pub struct Expression {
    pub kind: ExpressionKind,
    pub ty: Type,
    /// Whether it is cheap and has no side effect, so that it can be evaluated where its value may not be needed.
    pub is_speculatable: bool,
}

pub enum Statement {
    Block(Vec<StatementId>),
    Evaluate(ExpressionId),
    Declare {
        variable: VariableId,
        initializer: Option<ExpressionId>,
    },
    If {
        condition: ExpressionId,
        if_true: StatementId,
        if_false: Option<StatementId>,
    },
    /// Repeats its parts in order; `continue` goes to the end of `body`. The test of a `for` or a `while` is in
    /// `before`. That of a `do`, and the step of a `for`, are in `after`.
    Loop {
        before: Option<StatementId>,
        body: StatementId,
        after: Option<StatementId>,
    },
    Switch {
        selector: ExpressionId,
        sections: Vec<SwitchSection>,
    },
    /// The test of a loop.
    BreakUnless(ExpressionId),
    Break,
    Continue,
    Return(Option<ExpressionId>),
    Discard,
}

/// Some labels of a `switch`, and the statements from there to the next label.
#[derive(Default)]
pub struct SwitchSection {
    /// The constants of its `case` labels.
    pub cases: Vec<Value>,
    pub is_default: bool,
    pub statements: Vec<StatementId>,
}
