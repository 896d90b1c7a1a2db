//! GL errors, each with a message that names the argument and the rule. The boundary adds the call's name.

use crate::gl::*;
use crate::memory::OutOfMemory;
use std::fmt::Arguments;
use std::io::Write;

/// Boxed, so that a result fits a register.
#[derive(Clone, Debug)]
pub struct GlError(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    code: GLenum,
    message: String,
}

pub type GlResult<T = ()> = Result<T, GlError>;

impl GlError {
    #[cold]
    pub fn new(code: GLenum, message: Arguments) -> Self {
        Self(Box::new(Details { code, message: message.to_string() }))
    }

    pub fn code(&self) -> GLenum {
        self.0.code
    }

    pub fn message(&self) -> &str {
        &self.0.message
    }
}

impl From<OutOfMemory> for GlError {
    fn from(_: OutOfMemory) -> Self {
        Self::new(GL_OUT_OF_MEMORY, format_args!("there is not enough memory"))
    }
}

/// Makes an error: `gl_error!(GL_INVALID_VALUE, "width {width} is negative")`.
macro_rules! gl_error {
    ($code:ident, $($message:tt)+) => {
        $crate::error::GlError::new($crate::gl::$code, format_args!($($message)+))
    };
}

/// Returns an error unless a condition holds: `require!(width >= 0, GL_INVALID_VALUE, "width {width} is negative")`.
macro_rules! require {
    ($condition:expr, $($error:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err(gl_error!($($error)+));
        }
    };
}

#[cold]
pub fn bad_enum(argument: &str, value: GLenum) -> GlError {
    gl_error!(GL_INVALID_ENUM, "{argument} {value:#06x} is not one of the accepted values")
}

/// A size or count as an unsigned number, or the `GL_INVALID_VALUE` that names `argument`.
pub fn non_negative<T: TryInto<usize> + Copy + std::fmt::Display>(argument: &str, value: T) -> GlResult<usize> {
    value.try_into().map_err(|_| gl_error!(GL_INVALID_VALUE, "{argument} {value} is negative"))
}

/// Writes a line on standard error, in one piece and without a lock that `fork` could leave held.
pub fn warn(message: Arguments) {
    let mut line = Vec::new();
    let _ = writeln!(line, "PlaneGL: {message}");
    // SAFETY: the pointer and the length are those of `line`.
    unsafe { libc::write(libc::STDERR_FILENO, line.as_ptr().cast(), line.len()) };
}
