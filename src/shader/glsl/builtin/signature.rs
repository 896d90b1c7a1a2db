//! The types that built-in functions take and give.
//!
//! The specification writes `genType min(genType x, float y)` for a whole family of overloads. A [`GenericSignature`]
//! is such a line, and the arguments of a call settle which [`Signature`] of the family is meant.

use crate::shader::glsl::dialect::Availability;
use crate::shader::glsl::types::{ScalarType, Type};

/// One overload of a built-in function.
pub struct Signature {
    pub result: Type,
    pub parameters: Vec<Type>,
}

/// A type as chapter 8 writes it. Those without a size of their own share one throughout a signature.
#[derive(Clone, Copy)]
pub enum GenericType {
    Float,
    Int,
    Uint,
    Bool,
    Vec2,
    Vec3,
    Vec4,
    /// `genType`: a `float` or a vector of them.
    GenFloat,
    /// `genIType`, `genUType` and `genBType`: the same for the other scalars.
    GenInt,
    GenUint,
    GenBool,
    /// `vec`, `ivec`, `uvec` and `bvec`: vectors but no scalars. Beside a matrix, they are as long as a column.
    AnyVec,
    AnyIVec,
    AnyUVec,
    AnyBVec,
    /// `mat`: a matrix of any shape.
    AnyMat,
    /// That matrix's transpose.
    TransposedMat,
    /// A vector as long as a row of that matrix.
    RowVec,
    /// A matrix with as many columns as rows.
    SquareMat,
}

pub struct GenericSignature {
    pub result: GenericType,
    pub parameters: &'static [GenericType],
    /// For an overload that came later than its function.
    pub availability: Availability,
}

/// The size that the generic types of one signature share. A vector has only rows.
#[derive(Clone, Copy, Default)]
struct Size {
    columns: usize,
    rows: usize,
}

impl GenericSignature {
    pub const fn only(self, availability: Availability) -> Self {
        Self { availability, ..self }
    }

    /// The overload whose size is that of these arguments. They may still not convert to its parameters.
    pub fn instantiate(&self, arguments: &[Type]) -> Option<Signature> {
        if arguments.len() != self.parameters.len() {
            return None;
        }
        let size = self.size_of(arguments)?;
        let result = self.result.with_size(size)?;
        let parameters = self.parameters.iter().map(|parameter| parameter.with_size(size)).collect::<Option<_>>()?;
        Some(Signature { result, parameters })
    }

    fn size_of(&self, arguments: &[Type]) -> Option<Size> {
        use GenericType::*;
        let mut size = Size::default();
        for (parameter, argument) in self.parameters.iter().zip(arguments) {
            let shape = argument.numeric()?;
            match parameter {
                Float | Int | Uint | Bool | Vec2 | Vec3 | Vec4 => {}
                GenFloat | GenInt | GenUint | GenBool => size.rows = shape.rows,
                AnyVec | AnyIVec | AnyUVec | AnyBVec => size.rows = shape.rows,
                AnyMat | SquareMat => size = Size { columns: shape.columns, rows: shape.rows },
                TransposedMat => size = Size { columns: shape.rows, rows: shape.columns },
                RowVec => size.columns = shape.rows,
            }
        }
        Some(size)
    }
}

impl GenericType {
    fn with_size(self, Size { columns, rows }: Size) -> Option<Type> {
        let is_vector = rows > 1;
        let is_matrix = is_vector && columns > 1;
        match self {
            Self::Float => Some(Type::FLOAT),
            Self::Int => Some(Type::INT),
            Self::Uint => Some(Type::UINT),
            Self::Bool => Some(Type::BOOL),
            Self::Vec2 => Some(Type::floats(2)),
            Self::Vec3 => Some(Type::floats(3)),
            Self::Vec4 => Some(Type::floats(4)),
            Self::GenFloat => Some(Type::floats(rows)),
            Self::GenInt => Some(Type::vector(ScalarType::Int, rows)),
            Self::GenUint => Some(Type::vector(ScalarType::Uint, rows)),
            Self::GenBool => Some(Type::vector(ScalarType::Bool, rows)),
            Self::AnyVec => is_vector.then_some(Type::floats(rows)),
            Self::AnyIVec => is_vector.then_some(Type::vector(ScalarType::Int, rows)),
            Self::AnyUVec => is_vector.then_some(Type::vector(ScalarType::Uint, rows)),
            Self::AnyBVec => is_vector.then_some(Type::vector(ScalarType::Bool, rows)),
            Self::AnyMat => is_matrix.then_some(Type::matrix(columns, rows)),
            Self::TransposedMat => is_matrix.then_some(Type::matrix(rows, columns)),
            Self::RowVec => is_matrix.then_some(Type::floats(columns)),
            Self::SquareMat => (is_matrix && columns == rows).then_some(Type::matrix(columns, rows)),
        }
    }
}
