//! The intermediate representation that every front end produces: typed scalars, structured control flow, no calls.
//!
//! A front end splits vectors, matrices and structures into scalars, inlines its functions, and emits the result
//! through a [`Builder`]. It need not be frugal: unused values, copies through locals and repeated expressions
//! cost nothing once compiled.
//!
//! - A [`Value`] never changes. It may be used until the `if` arm, block or loop that computed it ends; to carry
//!   it further, store it in a [`Local`]. Constants may be used anywhere.
//! - A [`Local`] is an array of mutable words that start as zero: one variable of any type. Those whose indices all
//!   turn out to be constant dissolve into registers.
//! - A [`Source`] is a word that is fixed during a draw, and a [`Table`] is an array of them.
//! - Every index is clamped to its array, and every operation has a result for all operands.
//!
//! `for (; condition; step) body` is a loop around a block. `break` exits the loop and `continue` the block; an
//! inlined function is a block too, which `return` exits.
//!
//! ```text
//! let whole = b.begin_loop();
//! let is_done = b.not(condition);
//! b.exit_if(whole, is_done);
//! let turn = b.begin_block();
//! body;
//! b.end();
//! step;
//! b.end();
//! ```
//!
//! [`verify::Rule`] lists all that a program must obey. Debug builds check it before they compile one.

mod builder;
mod op;
mod state;
pub(super) mod verify;

pub use crate::image::texture::{LookupKind, Target};
pub use builder::Builder;
pub use op::{MAX_OPERANDS, Op, OperandType, Properties, Specialized, mask};
pub use state::{LightProperty, MaterialProperty, Matrix, MatrixForm, StateVariable};

use super::interface::{Input, Output};

/// The most statements in a program, after inlining.
pub const MAX_STATEMENTS: usize = 1 << 20;
/// The most words in all locals together, and in all tables together.
pub const MAX_WORDS: usize = 1 << 20;

pub(super) const SIGN_BIT: u32 = 1 << 31;

/// Each type fills 32 bits. A true `Bool` has all of them set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Float,
    Int,
    Uint,
    Bool,
}

impl Type {
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
    }
}

/// A scalar: a constant, or the result of a statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Value {
    pub ty: Type,
    pub(super) origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Origin {
    Constant(u32),
    /// The number of a result, counting in the order of the statements.
    Result(u32),
}

impl Value {
    pub const fn from_bits(ty: Type, bits: u32) -> Self {
        Self { ty, origin: Origin::Constant(bits) }
    }

    /// The bits of a constant. Operations on constants give constants, so this evaluates constant expressions.
    pub fn bits(self) -> Option<u32> {
        match self.origin {
            Origin::Constant(bits) => Some(bits),
            Origin::Result(_) => None,
        }
    }

    /// Whether the value cannot be NaN.
    fn is_surely_number(self) -> bool {
        self.ty != Type::Float || self.bits().is_some_and(|bits| !f32::from_bits(bits).is_nan())
    }
}

impl From<f32> for Value {
    fn from(value: f32) -> Self {
        Self::from_bits(Type::Float, value.to_bits())
    }
}

impl From<i32> for Value {
    fn from(value: i32) -> Self {
        Self::from_bits(Type::Int, value as u32)
    }
}

impl From<u32> for Value {
    fn from(value: u32) -> Self {
        Self::from_bits(Type::Uint, value)
    }
}

impl From<bool> for Value {
    fn from(value: bool) -> Self {
        Self::from_bits(Type::Bool, mask(value))
    }
}

/// An array of mutable words, by its number in the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Local(pub(super) u32);

impl Local {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// An array of [`Source`]s, by its number in the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Table(pub(super) u32);

impl Table {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// An open block or loop, by its depth of nesting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label(pub(super) u32);

impl Label {
    /// How many constructs are open around the one that this names.
    pub(super) fn depth(self) -> usize {
        self.0 as usize
    }
}

/// A word that is fixed during a draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    Literal(u32),
    /// An index into the words that the front end supplies for each draw, laid out as it likes.
    Uniform(u32),
    /// A word of the buffer behind a uniform block, which the front end numbers. Beyond the buffer's end it is zero.
    Block {
        block: u16,
        word: u32,
    },
    /// A component of a state variable.
    State(StateVariable, u8),
}

/// A texture that a program samples. The front end numbers the slots, and maps them to units for each draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Texture {
    pub slot: u16,
    pub target: Target,
}

/// Where a lookup's level of detail comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level<V = Value> {
    /// From the derivatives of the coordinates, with an optional bias. Only fragment programs have derivatives.
    Implicit(Option<V>),
    Explicit(V),
    /// The derivatives of s, t and r along x, then along y.
    Gradients([V; 3], [V; 3]),
}

/// A texture lookup. `V` is how a stage of the compiler names the operands. All operands and results have the type
/// `Float`: an integer among them, as [`LookupKind`] describes, is there as its bits.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sample<V = Value> {
    pub texture: Texture,
    pub kind: LookupKind,
    /// s, t and r, already divided by q; zero where there is none.
    pub coords: [V; 3],
    /// Of an array texture; zero for any other.
    pub layer: V,
    /// What a depth texture is compared with.
    pub reference: V,
    pub level: Level<V>,
    /// In texels, along s, t and r.
    pub offset: [i8; 3],
}

impl Sample {
    /// A lookup as fixed function does it, which takes the reference from r.
    pub fn plain(texture: Texture, coords: [Value; 3], level: Level) -> Self {
        let layer = Value::from(0.0);
        Self { texture, kind: LookupKind::Filter, coords, layer, reference: coords[2], level, offset: [0; 3] }
    }
}

impl<V: Copy> Sample<V> {
    pub fn map<W>(&self, mut convert: impl FnMut(V) -> W) -> Sample<W> {
        let coords = self.coords.map(&mut convert);
        let layer = convert(self.layer);
        let reference = convert(self.reference);
        let level = match self.level {
            Level::Implicit(bias) => Level::Implicit(bias.map(convert)),
            Level::Explicit(lod) => Level::Explicit(convert(lod)),
            Level::Gradients(x, y) => Level::Gradients(x.map(&mut convert), y.map(convert)),
        };
        Sample { texture: self.texture, kind: self.kind, coords, layer, reference, level, offset: self.offset }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Statement {
    Apply(Op, [Value; MAX_OPERANDS]),
    Input(Input),
    Fixed(Source),
    /// The word of a table at an index.
    Read(Table, Value),
    /// The word of a local at an index.
    Load(Local, Value),
    /// Its results are red, green, blue and alpha.
    Sample(Box<Sample>),
    Store {
        local: Local,
        index: Value,
        value: Value,
    },
    If(Value),
    Else,
    Block,
    /// Repeats until an `ExitIf` leaves it.
    Loop,
    /// Closes the innermost `If`, `Block` or `Loop`.
    End,
    /// Goes to just after the `End` of an open block or loop.
    ExitIf(Label, Value),
    DiscardIf(Value),
}

impl Statement {
    pub(super) fn result_count(&self) -> u32 {
        match self {
            Self::Apply(..) | Self::Input(_) | Self::Fixed(_) | Self::Read(..) | Self::Load(..) => 1,
            Self::Sample(_) => 4,
            _ => 0,
        }
    }
}

/// The word that an index names in an array of `length` words.
#[inline(always)]
pub(super) fn clamp_index(index: u32, length: usize) -> usize {
    let raised = index.cast_signed().max(0) as usize;
    raised.min(length - 1)
}

/// One stage, as a front end made it.
#[derive(Clone, Debug, Default)]
pub struct Program {
    pub(super) statements: Vec<Statement>,
    /// The length of each local.
    pub(super) locals: Vec<u32>,
    pub(super) tables: Vec<Vec<Source>>,
    pub(super) outputs: Vec<(Output, Value)>,
    /// Whether a filtering lookup gives all four channels as bytes of its first result, `0xAARRGGBB`.
    pub(super) has_packed_texels: bool,
    /// Leaves the position to the fixed-function transform.
    pub is_position_invariant: bool,
}

impl Program {
    pub(super) fn local_length(&self, local: Local) -> usize {
        self.locals[local.index()] as usize
    }

    /// The length of all locals together.
    pub(super) fn local_words(&self) -> usize {
        self.locals.iter().map(|&length| length as usize).sum()
    }
}

/// A program exceeds one of the stated limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge;
