//! Where the members of a uniform block lie in its buffer (OpenGL 3.3, section 2.11.4). All sizes are in bytes.
//!
//! | Type | Alignment | Size |
//! | --- | --- | --- |
//! | A scalar, or a vector of two | 4 or 8 | The same |
//! | A vector of three or four | 16 | 12 or 16 |
//! | An array | 16 | Each element, rounded up to 16 |
//! | A matrix | 16 | An array of its columns, or of its rows if it is row-major |
//! | A structure | 16 | Its fields, each aligned, rounded up to 16 |

use crate::shader::glsl::qualifiers::MatrixOrder;
use crate::shader::glsl::types::{Field, Numeric, Struct, Type};

pub const WORD_BYTES: usize = 4;
pub const VEC4_BYTES: usize = 16;

/// Hands out the offsets of the members of a block, or of the fields of a structure.
#[derive(Default)]
pub struct Cursor {
    end: usize,
}

impl Cursor {
    pub fn place(&mut self, ty: &Type, order: MatrixOrder) -> usize {
        let offset = self.end.next_multiple_of(alignment(ty));
        self.end = offset + size(ty, order);
        offset
    }

    /// That of all that has been placed.
    pub fn size(&self) -> usize {
        self.end.next_multiple_of(VEC4_BYTES)
    }
}

fn alignment(ty: &Type) -> usize {
    match ty {
        Type::Numeric(vector) if !vector.is_matrix() => vector.rows.next_power_of_two() * WORD_BYTES,
        _ => VEC4_BYTES,
    }
}

fn size(ty: &Type, order: MatrixOrder) -> usize {
    match ty {
        Type::Numeric(vector) if !vector.is_matrix() => vector.rows * WORD_BYTES,
        Type::Numeric(matrix) if order == MatrixOrder::RowMajor => matrix.rows * VEC4_BYTES,
        Type::Numeric(matrix) => matrix.columns * VEC4_BYTES,
        Type::Array(element, length) => array_stride(element, order) * length.unwrap_or(1),
        Type::Struct(structure) => {
            let mut cursor = Cursor::default();
            for field in &structure.fields {
                cursor.place(&field.ty, order);
            }
            cursor.size()
        }
        Type::Void | Type::Sampler(_) | Type::Block(_) => unreachable!("no block holds {ty}"),
    }
}

pub fn array_stride(element: &Type, order: MatrixOrder) -> usize {
    size(element, order).next_multiple_of(VEC4_BYTES)
}

/// Each field with its offset from the structure's start.
pub fn fields(structure: &Struct, order: MatrixOrder) -> impl Iterator<Item = (&Field, usize)> {
    let mut cursor = Cursor::default();
    structure.fields.iter().map(move |field| (field, cursor.place(&field.ty, order)))
}

/// The offset of each word of a value from the value's start, in the order in which the compiler has the words.
pub fn word_offsets(ty: &Type, order: MatrixOrder) -> Vec<usize> {
    let mut offsets = Vec::with_capacity(ty.words());
    match ty {
        Type::Numeric(numeric) => offsets.extend((0..numeric.words()).map(|word| word_offset(*numeric, word, order))),
        Type::Array(element, length) => {
            let stride = array_stride(element, order);
            let of_first = word_offsets(element, order);
            for index in 0..length.unwrap_or(1) {
                offsets.extend(of_first.iter().map(|offset| index * stride + offset));
            }
        }
        Type::Struct(structure) => {
            for (field, start) in fields(structure, order) {
                offsets.extend(word_offsets(&field.ty, order).iter().map(|offset| start + offset));
            }
        }
        Type::Void | Type::Sampler(_) | Type::Block(_) => unreachable!("no block holds {ty}"),
    }
    offsets
}

fn word_offset(numeric: Numeric, word: usize, order: MatrixOrder) -> usize {
    let column = word / numeric.rows;
    let row = word % numeric.rows;
    if numeric.is_matrix() && order == MatrixOrder::RowMajor {
        row * VEC4_BYTES + column * WORD_BYTES
    } else {
        column * VEC4_BYTES + row * WORD_BYTES
    }
}
