//! The OpenGL commands, a file for each topic of the specification. Raw pointers and `GLenum`s end here.
//!
//! `build.rs` writes the `extern "C"` functions. It pairs each advertised command with a *handler*: a top-level
//! `pub fn` in this tree whose first parameter is the context and whose name is the command's in snake case.
//! The name may leave out the vendor, the type letters and the count, so that one handler serves a family:
//! `light` serves `glLightf`, `glLightiv` and the rest. The most specific name wins, as in `get_program_arb`,
//! `map1` or `uniform_v`. `build/rules.rs` says which commands lists record and which may follow `glBegin`.
//!
//! | The handler has | It gets |
//! | --- | --- |
//! | `bool`, `f32`, `f64`, `usize` | The next argument, converted |
//! | `[f64; 16]`, `[f32; 2]` | That many next arguments, or what the next pointer points to, converted |
//! | `[T; N]` | The same unconverted. Constant generics come from the digits in the command's name |
//! | `Params` | The `param` or `params` that follows a `pname`, copied |
//! | Any other type | The next argument as it is |
//! | The result `GlResult<Values>` | To leave out the last pointer, through which the values are stored |
//! | The result `GlResult<impl Command>` | To copy what its pointers point to, and return the work as a closure |
//!
//! Display lists record a handler's call with its arguments, or the closure that it returned. A handler validates
//! everything before it changes anything.

pub mod arb_program;
pub mod boundary;
pub mod draw;
pub mod framebuffer;
pub mod glsl;
pub mod objects;
pub mod pixels;
pub mod state;
pub mod texture;

/// What nearly every handler needs.
mod prelude {
    pub use super::boundary::arguments::*;
    pub use super::boundary::values::{Answer, Values};
    pub(in crate::api) use super::objects::names::{delete_names, generate_names};
    pub use crate::context::{Command, Context};
    pub use crate::error::{GlResult, bad_enum, non_negative};
    pub use crate::gl::*;
}
