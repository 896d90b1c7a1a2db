//! The answer to a query, and its conversion to the type that the caller asked for (OpenGL 2.1, section 6.1.2).

use super::fixed_point;
use crate::gl::{GLenum, GLfixed};

/// The compressed formats of OpenGL ES 3.0 are the longest answer.
const CAPACITY: usize = 19;

/// A few numbers. Make them with `into()` from a number, a `bool` or an array.
#[derive(Clone, Copy)]
pub struct Values {
    values: [f64; CAPACITY],
    length: usize,
    meaning: Meaning,
}

/// What decides how a value becomes an integer.
#[derive(Clone, Copy)]
enum Meaning {
    Number,
    Normalized,
    Bits,
}

impl Values {
    pub fn list<T: Into<f64>>(items: impl IntoIterator<Item = T>) -> Self {
        let mut list = Self { values: [0.0; CAPACITY], length: 0, meaning: Meaning::Number };
        for item in items {
            list.values[list.length] = item.into();
            list.length += 1;
        }
        list
    }

    /// Colours, normals and depths: integer queries map 1.0 to the largest integer.
    pub fn normalized<T: Into<f64>>(items: impl IntoIterator<Item = T>) -> Self {
        Self { meaning: Meaning::Normalized, ..Self::list(items) }
    }

    /// A mask or an unsigned index: a `GLint` gets its 32 bits, and wider types its unsigned value.
    pub fn bits(bits: u32) -> Self {
        Self { meaning: Meaning::Bits, ..bits.into() }
    }

    /// Nothing is stored through null.
    ///
    /// # Safety
    /// `pointer` is null or has room for all the values.
    pub unsafe fn store<T: Answer>(&self, pointer: *mut T) {
        if pointer.is_null() {
            return;
        }
        for (index, &value) in self.values[..self.length].iter().enumerate() {
            let converted = match self.meaning {
                Meaning::Number => T::from_number(value),
                Meaning::Normalized => T::from_normalized(value),
                Meaning::Bits => T::from_bits32(value as u32),
            };
            // SAFETY: the caller's promise.
            unsafe { pointer.add(index).write_unaligned(converted) };
        }
    }

    /// As [`Self::store`], where an enum is stored as a plain integer.
    ///
    /// # Safety
    /// As for [`Self::store`].
    pub unsafe fn store_fixed_point(&self, pname: GLenum, pointer: *mut GLfixed) {
        // SAFETY: the caller's promise. A `GLfixed` is laid out as an `i32`.
        unsafe {
            if fixed_point::is_enumerated(pname) { self.store(pointer.cast::<i32>()) } else { self.store(pointer) }
        }
    }
}

macro_rules! values_from {
    ($($type:ty),*) => {$(
        impl From<$type> for Values {
            fn from(value: $type) -> Self {
                Self::list([value])
            }
        }
    )*};
}
values_from!(bool, u8, u16, i32, u32, f32, f64);

impl From<usize> for Values {
    fn from(value: usize) -> Self {
        Self::list([value as f64])
    }
}

/// Exact up to 2^53, which as nanoseconds are 104 days.
impl From<u64> for Values {
    fn from(value: u64) -> Self {
        Self::list([value as f64])
    }
}

impl<T: Into<f64>, const N: usize> From<[T; N]> for Values {
    fn from(values: [T; N]) -> Self {
        Self::list(values)
    }
}

/// A type in which a query can be answered. `u8` is `GLboolean`.
pub trait Answer: Sized {
    fn from_number(value: f64) -> Self;

    /// Converts a component of a colour or a normal, or a depth.
    fn from_normalized(value: f64) -> Self {
        Self::from_number(value)
    }

    fn from_bits32(bits: u32) -> Self {
        Self::from_number(bits.into())
    }
}

impl Answer for u8 {
    fn from_number(value: f64) -> Self {
        Self::from(value != 0.0)
    }
}

impl Answer for f32 {
    fn from_number(value: f64) -> Self {
        value as Self
    }
}

impl Answer for f64 {
    fn from_number(value: f64) -> Self {
        value
    }
}

macro_rules! integer_answers {
    ($($type:ty),*) => {$(
        impl Answer for $type {
            fn from_number(value: f64) -> Self {
                libm::round(value) as Self
            }

            fn from_normalized(value: f64) -> Self {
                (value * f64::from(i32::MAX)) as Self
            }

            fn from_bits32(bits: u32) -> Self {
                bits as Self
            }
        }
    )*};
}
integer_answers!(u16, i32, u32, i64, u64);
