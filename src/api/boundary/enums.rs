//! Checks of `GLenum` arguments that need no Rust enum of their own.

use crate::error::{GlResult, bad_enum};
use crate::gl::GLenum;

/// For an argument that has only one valid value.
pub fn expect_enum(argument: &str, value: GLenum, expected: GLenum) -> GlResult {
    if value == expected { Ok(()) } else { Err(bad_enum(argument, value)) }
}

/// The number of `value` among `count` consecutive constants, such as the lights from `GL_LIGHT0` on.
#[inline]
pub fn enum_index(value: GLenum, first: GLenum, count: usize) -> Option<usize> {
    let index = value.wrapping_sub(first) as usize;
    (index < count).then_some(index)
}

/// The two constants of a setting that the context keeps as a `bool`.
pub struct EnumPair {
    pub if_false: GLenum,
    pub if_true: GLenum,
}

impl EnumPair {
    pub fn parse(&self, argument: &str, value: GLenum) -> GlResult<bool> {
        if value != self.if_false && value != self.if_true {
            return Err(bad_enum(argument, value));
        }
        Ok(value == self.if_true)
    }

    pub fn to_gl(&self, flag: bool) -> GLenum {
        if flag { self.if_true } else { self.if_false }
    }
}
