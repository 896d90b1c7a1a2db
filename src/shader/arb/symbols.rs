//! What a name in a program can stand for.

use super::Bank;
use crate::shader::ir::{StateVariable, Table, Value};

/// The four components of a register.
pub type Vector = [Value; 4];

#[derive(Clone, Copy)]
pub enum Symbol {
    /// By its number, as are addresses and arrays.
    Temporary(usize),
    Address(usize),
    Array(usize),
    Attribute(Attribute),
    Parameter(Parameter),
    Result(ResultRegister),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Attribute {
    /// By slot, which is also the number of the generic attribute that the specification lets it alias.
    Conventional(u8),
    Generic(u8),
    /// By the first of four slots.
    Varying(u8),
    FragmentFog,
    FragmentPosition,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Parameter {
    /// The bits of four floats.
    Literal([u32; 4]),
    State(StateVariable),
    /// An environment parameter or a local one.
    Banked(Bank, usize),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ResultRegister {
    Position,
    PointSize,
    Fog,
    /// By the first of four slots.
    Varying(u8),
    /// The colour for every draw buffer.
    Color,
    /// The colour for one draw buffer.
    Data(u8),
    Depth,
}

/// An array of parameters.
pub struct Array {
    pub elements: Vec<Parameter>,
    /// Made at the first relative access.
    pub table: Option<Table>,
}
