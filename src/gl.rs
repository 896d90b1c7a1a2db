//! The types and constants of the Khronos registries.
#![allow(dead_code, non_upper_case_globals, clippy::upper_case_acronyms, reason = "the registry decides what is here")]

use std::ffi::{c_char, c_void};

pub type GLvoid = c_void;
pub type GLenum = u32;
pub type GLbitfield = u32;
pub type GLboolean = u8;
pub type GLchar = c_char;
pub type GLbyte = i8;
pub type GLubyte = u8;
pub type GLshort = i16;
pub type GLushort = u16;
pub type GLint = i32;
pub type GLuint = u32;
pub type GLsizei = i32;
pub type GLint64 = i64;
pub type GLuint64 = u64;
pub type GLfloat = f32;
pub type GLclampf = f32;
pub type GLdouble = f64;
pub type GLintptr = isize;
pub type GLsizeiptr = isize;
pub type GLsync = *mut c_void;
pub type GLDEBUGPROC =
    Option<unsafe extern "C" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const GLchar, *const c_void)>;
pub type GLcharARB = GLchar;
pub type GLhandleARB = GLuint;
pub type GLintptrARB = GLintptr;
pub type GLsizeiptrARB = GLsizeiptr;
pub type GLDEBUGPROCARB = GLDEBUGPROC;

include!(concat!(env!("OUT_DIR"), "/gl_constants.rs"));

/// The advertised extensions with their years, oldest first.
pub const EXTENSIONS: &[(u16, &str)] = include!(concat!(env!("OUT_DIR"), "/extensions.rs"));

pub mod glx {
    include!(concat!(env!("OUT_DIR"), "/glx_constants.rs"));
}

pub mod egl {
    include!(concat!(env!("OUT_DIR"), "/egl_constants.rs"));
}

/// An enum whose variants stand for GL constants. `as GLenum` gives the constant back.
pub trait FromGl: Sized {
    fn from_gl(value: GLenum) -> Option<Self>;

    /// The variant for `value`, or the `GL_INVALID_ENUM` that names `argument`.
    fn parse(argument: &str, value: GLenum) -> crate::error::GlResult<Self> {
        Self::from_gl(value).ok_or_else(|| crate::error::bad_enum(argument, value))
    }
}

/// Declares a [`FromGl`] enum. The first variant is the default.
macro_rules! gl_enum {
    ($(#[$meta:meta])* $vis:vis enum $name:ident { $first:ident = $initial:ident $(, $variant:ident = $value:ident)* $(,)? }) => {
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
