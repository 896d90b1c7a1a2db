//! The types and constants of the Khronos registries. Of OpenGL's constants, only those are here that a version or an
//! extension in `src/profile/extensions.txt` brings.
#![allow(dead_code, non_upper_case_globals, clippy::upper_case_acronyms, reason = "the registry decides what is here")]

use crate::error::{GlResult, bad_enum};

include!(concat!(env!("OUT_DIR"), "/gl.rs"));

pub mod glx {
    include!(concat!(env!("OUT_DIR"), "/glx.rs"));
}

pub mod egl {
    include!(concat!(env!("OUT_DIR"), "/egl.rs"));
}

/// A `GLenum` that is a first constant plus a number, such as `GL_TEXTURE0 + i`. A limit bounds it, and high numbers
/// have the values of unrelated enums, so a handler that takes this type gets any value, whatever the profile.
pub type NumberedEnum = GLenum;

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

        impl $crate::gl::FromGl for $name {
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
