//! The types of GLSL (section 4.1).
//!
//! Every value is laid out as consecutive scalars, or *words*, without padding. Matrices go column by column.

use super::qualifiers::Precision;
use super::sampler::SamplerType;
pub use crate::shader::ir::Type as ScalarType;
use std::fmt::{self, Display};
use std::sync::Arc;

/// The most components in a vector, and the most columns in a matrix.
pub const MAX_COMPONENTS: usize = 4;

/// A scalar, a vector (one column) or a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeric {
    pub scalar: ScalarType,
    pub columns: usize,
    pub rows: usize,
}

impl Numeric {
    pub fn words(self) -> usize {
        self.columns * self.rows
    }

    pub fn is_scalar(self) -> bool {
        self.words() == 1
    }

    pub fn is_vector(self) -> bool {
        self.columns == 1 && self.rows > 1
    }

    pub fn is_matrix(self) -> bool {
        self.columns > 1
    }
}

#[derive(Debug)]
pub struct Field {
    pub name: Box<str>,
    pub ty: Type,
    /// Only in GLSL ES.
    pub precision: Option<Precision>,
}

#[derive(Debug)]
pub struct Struct {
    /// Empty if it has none.
    pub name: Box<str>,
    pub fields: Vec<Field>,
    // These follow from the fields. They are kept because a walk through nested structures can take exponential time.
    depth: usize,
    words: usize,
    has_sampler: bool,
    has_integer: bool,
    has_bool: bool,
    has_array: bool,
}

impl Struct {
    /// A field, and the first of its words.
    pub fn field(&self, name: &str) -> Option<(&Field, usize)> {
        let index = self.fields.iter().position(|field| *field.name == *name)?;
        let first_word = self.fields[..index].iter().map(|field| field.ty.words()).sum();
        Some((&self.fields[index], first_word))
    }

    /// Structures from different shaders are the same if their names and fields are (section 4.2).
    fn matches(&self, other: &Self) -> bool {
        let is_same_field = |(a, b): (&Field, &Field)| a.name == b.name && a.ty.matches(&b.ty);
        self.name == other.name
            && self.fields.len() == other.fields.len()
            && self.fields.iter().zip(&other.fields).all(is_same_field)
    }
}

/// Within a shader, each declaration makes a type of its own.
impl PartialEq for Struct {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// An interface block (GLSL 1.50, section 4.3.7). It is never a value: each member is a global variable of its own,
/// which has the member's type and qualifiers.
#[derive(Debug, PartialEq)]
pub struct Block {
    pub name: Box<str>,
    /// In the order of their declarations. `gl_PerVertex` has none unless the shader declares it again.
    pub members: Vec<Box<str>>,
    pub has_instance_name: bool,
}

impl Block {
    /// The name of a member's variable, which is also the one that the application uses.
    pub fn variable_name(&self, member: &str) -> String {
        if self.has_instance_name { format!("{}.{member}", self.name) } else { member.into() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Void,
    Numeric(Numeric),
    /// One word. At run time it is the index of the uniform word that holds the texture unit.
    Sampler(SamplerType),
    Struct(Arc<Struct>),
    Block(Arc<Block>),
    /// The element and the length, which is `None` until a redeclaration or the linker settles it.
    Array(Arc<Type>, Option<usize>),
}

/// Making types.
impl Type {
    pub const FLOAT: Self = Self::vector(ScalarType::Float, 1);
    pub const INT: Self = Self::vector(ScalarType::Int, 1);
    pub const UINT: Self = Self::vector(ScalarType::Uint, 1);
    pub const BOOL: Self = Self::vector(ScalarType::Bool, 1);

    /// A vector of one component is a scalar.
    pub const fn vector(scalar: ScalarType, rows: usize) -> Self {
        Self::Numeric(Numeric { scalar, columns: 1, rows })
    }

    pub const fn floats(rows: usize) -> Self {
        Self::vector(ScalarType::Float, rows)
    }

    pub const fn matrix(columns: usize, rows: usize) -> Self {
        Self::Numeric(Numeric { scalar: ScalarType::Float, columns, rows })
    }

    pub fn array(self, length: Option<usize>) -> Self {
        Self::Array(Arc::new(self), length)
    }

    pub fn structure(name: &str, fields: Vec<Field>) -> Self {
        let types = || fields.iter().map(|field| &field.ty);
        let depth = 1 + types().map(Self::struct_depth).max().unwrap_or(0);
        let words = types().map(Self::words).fold(0, usize::saturating_add);
        let has_sampler = types().any(Self::has_sampler);
        let has_integer = types().any(Self::has_integer);
        let has_bool = types().any(Self::has_bool);
        let has_array = types().any(Self::has_array);
        let name = name.into();
        Self::Struct(Arc::new(Struct { name, fields, depth, words, has_sampler, has_integer, has_bool, has_array }))
    }

    /// The type that a keyword names in any version. `parse/keywords.rs` says which shaders have it.
    pub fn from_keyword(word: &str) -> Option<Self> {
        let size = |digit: &u8| usize::from(digit - b'0');
        Some(match word.as_bytes() {
            b"void" => Self::Void,
            b"float" => Self::FLOAT,
            b"int" => Self::INT,
            b"uint" => Self::UINT,
            b"bool" => Self::BOOL,
            [b'v', b'e', b'c', rows @ b'2'..=b'4'] => Self::floats(size(rows)),
            [b'i', b'v', b'e', b'c', rows @ b'2'..=b'4'] => Self::vector(ScalarType::Int, size(rows)),
            [b'u', b'v', b'e', b'c', rows @ b'2'..=b'4'] => Self::vector(ScalarType::Uint, size(rows)),
            [b'b', b'v', b'e', b'c', rows @ b'2'..=b'4'] => Self::vector(ScalarType::Bool, size(rows)),
            [b'm', b'a', b't', rows @ b'2'..=b'4'] => Self::matrix(size(rows), size(rows)),
            [b'm', b'a', b't', columns @ b'2'..=b'4', b'x', rows @ b'2'..=b'4'] => {
                Self::matrix(size(columns), size(rows))
            }
            _ => Self::Sampler(SamplerType::from_keyword(word)?),
        })
    }
}

/// Questions about types.
impl Type {
    pub fn numeric(&self) -> Option<Numeric> {
        if let Self::Numeric(numeric) = *self { Some(numeric) } else { None }
    }

    /// The type of the components of a scalar, a vector or a matrix.
    pub fn scalar_type(&self) -> Option<ScalarType> {
        self.numeric().map(|numeric| numeric.scalar)
    }

    /// The type of an array's elements, or any other type itself.
    pub fn without_array(&self) -> &Self {
        if let Self::Array(element, _) = self { element } else { self }
    }

    /// What `[]` gives: an element of an array, a column of a matrix or a component of a vector.
    pub fn indexed_type(&self) -> Option<Self> {
        match self {
            Self::Array(element, _) => Some(Self::clone(element)),
            Self::Numeric(matrix) if matrix.is_matrix() => Some(Self::floats(matrix.rows)),
            Self::Numeric(vector) if vector.is_vector() => Some(Self::vector(vector.scalar, 1)),
            _ => None,
        }
    }

    /// How many things `[]` can choose from, if that is known.
    pub fn index_count(&self) -> Option<usize> {
        match self {
            Self::Array(_, length) => *length,
            Self::Numeric(matrix) if matrix.is_matrix() => Some(matrix.columns),
            Self::Numeric(vector) if vector.is_vector() => Some(vector.rows),
            _ => None,
        }
    }

    /// Whether it is `int` or `uint`.
    pub fn is_scalar_integer(&self) -> bool {
        *self == Self::INT || *self == Self::UINT
    }

    pub fn is_array(&self) -> bool {
        matches!(self, Self::Array(..))
    }

    /// That of an array, if it has one.
    pub fn array_length(&self) -> Option<usize> {
        if let Self::Array(_, length) = *self { length } else { None }
    }

    /// The block that this is, or is an array of.
    pub fn block(&self) -> Option<&Arc<Block>> {
        if let Self::Block(block) = self.without_array() { Some(block) } else { None }
    }

    pub fn is_unsized(&self) -> bool {
        matches!(self, Self::Array(_, None))
    }

    pub fn has_sampler(&self) -> bool {
        match self.without_array() {
            Self::Sampler(_) => true,
            Self::Struct(structure) => structure.has_sampler,
            _ => false,
        }
    }

    pub fn has_integer(&self) -> bool {
        match self.without_array() {
            Self::Struct(structure) => structure.has_integer,
            other => other.scalar_type().is_some_and(ScalarType::is_integer),
        }
    }

    pub fn has_bool(&self) -> bool {
        match self.without_array() {
            Self::Struct(structure) => structure.has_bool,
            other => other.scalar_type() == Some(ScalarType::Bool),
        }
    }

    pub fn has_array(&self) -> bool {
        match self {
            Self::Struct(structure) => structure.has_array,
            other => other.is_array(),
        }
    }

    /// How deep structures nest in it.
    pub fn struct_depth(&self) -> usize {
        if let Self::Struct(structure) = self.without_array() { structure.depth } else { 0 }
    }

    /// An array without a size counts as one element.
    pub fn words(&self) -> usize {
        match self {
            Self::Void => 0,
            Self::Numeric(numeric) => numeric.words(),
            Self::Sampler(_) | Self::Block(_) => 1,
            Self::Struct(structure) => structure.words,
            Self::Array(element, length) => element.words().saturating_mul(length.unwrap_or(1)),
        }
    }

    /// Calls `visit` on each scalar, vector, matrix and sampler inside the type, in the order of the layout.
    pub fn for_each_leaf(&self, visit: &mut impl FnMut(&Self)) {
        match self {
            Self::Void | Self::Block(_) => {}
            Self::Numeric(_) | Self::Sampler(_) => visit(self),
            Self::Struct(structure) => {
                for field in &structure.fields {
                    field.ty.for_each_leaf(visit);
                }
            }
            Self::Array(element, length) => {
                for _ in 0..length.unwrap_or(1) {
                    element.for_each_leaf(visit);
                }
            }
        }
    }

    /// Whether types from different shaders are the same.
    pub fn matches(&self, other: &Self) -> bool {
        if self == other {
            return true;
        }
        match (self, other) {
            (Self::Array(a, a_length), Self::Array(b, b_length)) => a_length == b_length && a.matches(b),
            (Self::Struct(a), Self::Struct(b)) => a.matches(b),
            _ => false,
        }
    }
}

impl Display for Numeric {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { scalar, columns, rows } = *self;
        if self.is_matrix() {
            return if columns == rows { write!(out, "mat{rows}") } else { write!(out, "mat{columns}x{rows}") };
        }
        match scalar {
            ScalarType::Float if rows == 1 => write!(out, "float"),
            ScalarType::Int if rows == 1 => write!(out, "int"),
            ScalarType::Uint if rows == 1 => write!(out, "uint"),
            ScalarType::Bool if rows == 1 => write!(out, "bool"),
            ScalarType::Float => write!(out, "vec{rows}"),
            ScalarType::Int => write!(out, "ivec{rows}"),
            ScalarType::Uint => write!(out, "uvec{rows}"),
            ScalarType::Bool => write!(out, "bvec{rows}"),
        }
    }
}

impl Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Void => write!(out, "void"),
            Self::Numeric(numeric) => write!(out, "{numeric}"),
            Self::Sampler(sampler) => write!(out, "{sampler}"),
            Self::Struct(structure) => write!(out, "struct {}", structure.name),
            Self::Block(block) => write!(out, "block {}", block.name),
            Self::Array(element, Some(length)) => write!(out, "{element}[{length}]"),
            Self::Array(element, None) => write!(out, "{element}[]"),
        }
    }
}
