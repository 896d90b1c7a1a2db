//! Errors and warnings, as the info log shows them.

use std::fmt::{self, Arguments, Display};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// The number that `#line` gave the source string.
    pub source: u32,
    pub line: u32,
    pub column: u32,
}

impl Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}({})", self.source, self.line, self.column)
    }
}

/// The line of the info log that says why compiling or linking stopped.
#[derive(Debug)]
pub struct Error(pub Box<str>);

pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    pub fn new(at: Option<Position>, cause: Arguments) -> Self {
        let place = at.map_or(String::new(), |at| format!("{at}: "));
        Self(format!("{place}error: {cause}\n").into())
    }
}

/// Returns an error at a position, or at `None` for the linker's errors.
macro_rules! fail {
    ($at:expr, $($cause:tt)+) => {
        return Err($crate::shader::glsl::diagnostic::Error::new($at.into(), format_args!($($cause)+)))
    };
}

macro_rules! ensure {
    ($condition:expr, $($error:tt)+) => {{
        let holds: bool = $condition;
        if !holds {
            fail!($($error)+);
        }
    }};
}
