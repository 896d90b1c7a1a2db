//! The OpenGL commands, a file for each topic of the specification. Arguments are checked here.
//!
//! Most `GLenum`s become Rust enums here, and most pointers become slices or copies. Some go further, into
//! `context/` and `image/`: the addresses that OpenGL keeps beyond the call (client arrays, the feedback and selection
//! buffers, the debug callback), and the enums of formats, draw buffers and debug messages.
//!
//! # Handlers
//!
//! A *handler* is a top-level `pub fn` whose first parameter is the context and whose `#[handles]` attribute names
//! its commands, aliases too, and then their rules:
//!
//! ```text
//! #[handles(glLightf, glLightfv, glLighti, glLightiv; recorded)]
//! pub fn light(ctx: &mut Context, light: NumberedEnum, pname: GLenum, params: Params) -> GlResult
//! ```
//!
//! `planegl-codegen` reads these and writes the `extern "C"` functions. A handler validates everything before it
//! changes anything. It is `unsafe` if it follows a pointer, and then asks of its caller what the specification does.
//!
//! The first rule says what the commands do while a display list is open (OpenGL 2.1, section 5.4):
//!
//! | Rule | Meaning |
//! | --- | --- |
//! | `recorded` | The list keeps the call with its arguments, or the closure that the handler returns |
//! | `recorded_unless_proxy` | The same, but it runs at once if its `target` is a proxy |
//! | `records_itself` | The handler runs at once, and puts something else into the list |
//! | `per_vertex` | The same, by the shortest way from C. It is allowed between `glBegin` and `glEnd` |
//! | `immediate` | It runs at once, and the list keeps nothing |
//!
//! After it, `in_begin_end` allows the commands between `glBegin` and `glEnd`, and `ignores(name)` drops a C
//! parameter. Commands with different rules go in separate attributes.
//!
//! | The handler has | It gets |
//! | --- | --- |
//! | `bool`, `f32`, `f64`, `usize` | The next argument, converted |
//! | `[f64; 16]`, `[f32; 2]` | That many next arguments, or what the next pointer points to, converted |
//! | `[T; N]` | The same unconverted. Constant generics come from the digits in the command's name |
//! | `Params` | The `param` or `params` that follows a `pname`, copied |
//! | `GLenum` | The next argument, unless the context's profile lacks that enum |
//! | Any other type | The next argument as it is |
//! | The result `GlResult<Values>` | To leave out the last pointer, through which the values are stored |
//! | The result `GlResult<impl Command>` | To copy what its pointers point to, and return the work as a closure |
//!
//! # Profiles
//!
//! A command that the context's profile lacks gives `GL_INVALID_OPERATION`, and a `GLenum` argument that it lacks
//! gives `GL_INVALID_ENUM`, before the handler runs. A handler asks `ctx.capabilities` for the rest: enums that come
//! as numbers or through pointers, and `features` that have no enum of their own.

pub mod arb_program;
pub mod boundary;
pub mod draw;
pub mod egl_image;
pub mod framebuffer;
pub mod glsl;
pub mod objects;
pub mod pixels;
pub mod robustness;
pub mod state;
pub mod texture;

/// What nearly every handler needs.
mod prelude {
    pub use super::boundary::enums::{EnumPair, enum_index, expect_enum};
    pub use super::boundary::params::Params;
    pub use super::boundary::pointers::*;
    pub use super::boundary::scalar::{Scalar, clamp_to_unit};
    pub use super::boundary::values::{Answer, Values};
    pub(in crate::api) use super::objects::names::{check_generated, delete_names, forget_label, generate_names};
    pub use crate::context::{Command, Context};
    pub use crate::error::{GlResult, bad_enum, non_negative};
    pub use crate::gl::*;
    pub use crate::gl_enum::FromGl;
    pub use planegl_macros::handles;
}
