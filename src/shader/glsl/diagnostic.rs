//! Errors, as the info log shows them. Compiling and linking stop at the first one.

use std::fmt::{self, Arguments, Display};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// The number that `#line` gave the source string.
    pub source: u32,
    pub line: u32,
    /// In bytes, from 1.
    pub column: u32,
}

impl Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}({})", self.source, self.line, self.column)
    }
}

/// Why compiling or linking stopped.
#[derive(Debug)]
pub struct Error(Box<str>);

pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    pub fn new(at: Option<Position>, cause: Arguments) -> Self {
        let line = match at {
            Some(at) => format!("{at}: error: {cause}\n"),
            None => format!("error: {cause}\n"),
        };
        Self(line.into())
    }

    pub fn log_line(&self) -> &str {
        &self.0
    }
}

/// `fail!(at, "format", ..)` returns an error. `at` is a position, or `None` for an error that has none, as the
/// linker's do.
macro_rules! fail {
    ($at:expr, $($cause:tt)+) => {
        return Err($crate::shader::glsl::diagnostic::Error::new($at.into(), format_args!($($cause)+)))
    };
}

/// `ensure!(condition, at, "format", ..)` fails unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($error:tt)+) => {{
        let holds: bool = $condition;
        if !holds {
            fail!($($error)+);
        }
    }};
}
