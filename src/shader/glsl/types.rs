//! The types of GLSL. Every value is laid out as consecutive scalars, or *words*; matrices go column by column.

use crate::shader::ir::Target;
pub use crate::shader::ir::Type as Scalar;
use std::fmt::{self, Display};
use std::sync::Arc;

/// A scalar, a vector (one column) or a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeric {
    pub scalar: Scalar,
    pub columns: usize,
    pub rows: usize,
}

impl Numeric {
    pub fn words(self) -> usize {
        self.columns * self.rows
    }

    pub fn is_matrix(self) -> bool {
        self.columns > 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampler {
    pub target: Target,
    pub is_shadow: bool,
}

#[derive(Debug)]
pub struct Field {
    pub name: Box<str>,
    pub ty: Type,
}

#[derive(Debug)]
pub struct Struct {
    /// Empty if it has none.
    pub name: Box<str>,
    pub fields: Vec<Field>,
    pub depth: usize,
    words: usize,
    has_sampler: bool,
}

/// Each declaration makes a type of its own.
impl PartialEq for Struct {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Void,
    Numeric(Numeric),
    /// One word. At run time it is the index of the uniform word that holds the texture unit.
    Sampler(Sampler),
    Struct(Arc<Struct>),
    /// The length is `None` until a redeclaration or the linker settles it.
    Array(Arc<Type>, Option<usize>),
}

const SAMPLER_SUFFIXES: [(&str, Target); 5] =
    [("1D", Target::D1), ("2D", Target::D2), ("3D", Target::D3), ("Cube", Target::Cube), ("2DRect", Target::Rectangle)];

impl Sampler {
    /// The sampler of a target that is spelled as in `sampler2DRect`.
    pub fn from_suffix(suffix: &str, is_shadow: bool) -> Option<Self> {
        let &(_, target) = SAMPLER_SUFFIXES.iter().find(|&&(name, _)| name == suffix)?;
        (!is_shadow || !matches!(target, Target::D3 | Target::Cube)).then_some(Self { target, is_shadow })
    }

    /// How many coordinates locate a texel.
    pub fn dimensions(self) -> usize {
        match self.target {
            Target::D1 => 1,
            Target::D2 | Target::Rectangle => 2,
            Target::D3 | Target::Cube => 3,
        }
    }
}

impl Type {
    pub const FLOAT: Self = Self::vector(Scalar::Float, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const BOOL: Self = Self::vector(Scalar::Bool, 1);

    pub const fn vector(scalar: Scalar, rows: usize) -> Self {
        Self::Numeric(Numeric { scalar, columns: 1, rows })
    }

    pub const fn floats(rows: usize) -> Self {
        Self::vector(Scalar::Float, rows)
    }

    pub const fn matrix(columns: usize, rows: usize) -> Self {
        Self::Numeric(Numeric { scalar: Scalar::Float, columns, rows })
    }

    pub fn array(self, length: Option<usize>) -> Self {
        Self::Array(Arc::new(self), length)
    }

    pub fn structure(name: &str, fields: Vec<Field>) -> Self {
        let types = || fields.iter().map(|field| &field.ty);
        let depth_of = |ty: &Type| if let Self::Struct(inner) = ty.element() { inner.depth } else { 0 };
        Self::Struct(Arc::new(Struct {
            name: name.into(),
            depth: 1 + types().map(depth_of).max().unwrap_or(0),
            words: types().map(Type::words).sum(),
            has_sampler: types().any(Type::has_sampler),

            fields,
        }))
    }

    /// The type that a keyword names in the latest version.
    pub fn from_keyword(word: &str) -> Option<Self> {
        let size = |digit: &u8| usize::from(digit - b'0');
        Some(match word.as_bytes() {
            b"void" => Self::Void,
            b"float" => Self::FLOAT,
            b"int" => Self::INT,
            b"bool" => Self::BOOL,
            [b'v', b'e', b'c', rows @ b'2'..=b'4'] => Self::floats(size(rows)),
            [b'i', b'v', b'e', b'c', rows @ b'2'..=b'4'] => Self::vector(Scalar::Int, size(rows)),
            [b'b', b'v', b'e', b'c', rows @ b'2'..=b'4'] => Self::vector(Scalar::Bool, size(rows)),
            [b'm', b'a', b't', rows @ b'2'..=b'4'] => Self::matrix(size(rows), size(rows)),
            [b'm', b'a', b't', columns @ b'2'..=b'4', b'x', rows @ b'2'..=b'4'] => {
                Self::matrix(size(columns), size(rows))
            }
            _ => {
                let suffix = word.strip_prefix("sampler")?;
                let plain = suffix.strip_suffix("Shadow");
                Self::Sampler(Sampler::from_suffix(plain.unwrap_or(suffix), plain.is_some())?)
            }
        })
    }

    pub fn numeric(&self) -> Option<Numeric> {
        if let Self::Numeric(numeric) = *self { Some(numeric) } else { None }
    }

    /// The type of an array's elements, or any other type itself.
    pub fn element(&self) -> &Self {
        if let Self::Array(element, _) = self { element } else { self }
    }

    /// What indexing gives, and how many of those there are if that is known.
    pub fn indexed(&self) -> Option<(Self, Option<usize>)> {
        match *self {
            Self::Array(ref element, length) => Some((Self::clone(element), length)),
            Self::Numeric(Numeric { columns: columns @ 2.., rows, .. }) => Some((Self::floats(rows), Some(columns))),
            Self::Numeric(Numeric { scalar, rows: rows @ 2.., .. }) => Some((Self::vector(scalar, 1), Some(rows))),
            _ => None,
        }
    }

    pub fn is_unsized(&self) -> bool {
        matches!(self, Self::Array(_, None))
    }

    pub fn has_sampler(&self) -> bool {
        matches!(self.element(), Self::Sampler(_)) || matches!(self.element(), Self::Struct(inner) if inner.has_sampler)
    }

    pub fn words(&self) -> usize {
        match self {
            Self::Void => 0,
            Self::Numeric(numeric) => numeric.words(),
            Self::Sampler(_) => 1,
            Self::Struct(inner) => inner.words,
            Self::Array(element, length) => element.words().saturating_mul(length.unwrap_or(1)),
        }
    }

    /// Calls `visit` on each scalar, vector, matrix and sampler inside the type, in the order of the layout.
    pub fn for_each_leaf(&self, visit: &mut impl FnMut(&Self)) {
        match self {
            Self::Void => {}
            Self::Struct(inner) => inner.fields.iter().for_each(|field| field.ty.for_each_leaf(visit)),
            Self::Array(element, length) => (0..length.unwrap_or(1)).for_each(|_| element.for_each_leaf(visit)),
            _ => visit(self),
        }
    }

    /// Whether types from different shaders are the same: structures are if their names and fields are.
    pub fn matches(&self, other: &Self) -> bool {
        match (self, other) {
            _ if self == other => true,
            (Self::Array(a, a_length), Self::Array(b, b_length)) => a_length == b_length && a.matches(b),
            (Self::Struct(a), Self::Struct(b)) => {
                let mut pairs = a.fields.iter().zip(&b.fields);
                (&a.name, a.fields.len()) == (&b.name, b.fields.len())
                    && pairs.all(|(a, b)| a.name == b.name && a.ty.matches(&b.ty))
            }
            _ => false,
        }
    }
}

impl Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Void => write!(out, "void"),
            &Self::Numeric(Numeric { scalar, columns, rows }) => match (columns, rows) {
                (1, 1) => out.write_str(["float", "int", "bool"][scalar as usize]),
                (1, _) => write!(out, "{}vec{rows}", ["", "i", "b"][scalar as usize]),
                _ if columns == rows => write!(out, "mat{rows}"),
                _ => write!(out, "mat{columns}x{rows}"),
            },
            Self::Sampler(sampler) => {
                let suffix =
                    SAMPLER_SUFFIXES.iter().find(|(_, target)| *target == sampler.target).map_or("", |row| row.0);
                write!(out, "sampler{suffix}{}", if sampler.is_shadow { "Shadow" } else { "" })
            }
            Self::Struct(inner) => write!(out, "struct {}", inner.name),
            Self::Array(element, Some(length)) => write!(out, "{element}[{length}]"),
            Self::Array(element, None) => write!(out, "{element}[]"),
        }
    }
}
