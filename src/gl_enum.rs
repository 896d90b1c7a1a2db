//! Rust enums whose variants are constants of OpenGL.

use crate::error::{GlResult, bad_enum};
use crate::gl::GLenum;

/// An enum whose variants stand for GL constants. `as GLenum` gives the constant back.
pub trait FromGl: Sized {
    fn from_gl(value: GLenum) -> Option<Self>;

    /// The variant for `value`, or the `GL_INVALID_ENUM` that names `argument`.
    fn parse(argument: &str, value: GLenum) -> GlResult<Self> {
        Self::from_gl(value).ok_or_else(|| bad_enum(argument, value))
    }
}

/// Declares a [`FromGl`] enum. The first variant is the default.
macro_rules! gl_enum {
    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident { $first:ident = $initial:ident $(, $variant:ident = $value:ident)* $(,)? }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[repr(u32)]
        $vis enum $name {
            #[default]
            $first = $crate::gl::$initial,
            $($variant = $crate::gl::$value,)*
        }

        impl $crate::gl_enum::FromGl for $name {
            fn from_gl(value: u32) -> Option<Self> {
                match value {
                    $crate::gl::$initial => Some(Self::$first),
                    $($crate::gl::$value => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }
    };
}
