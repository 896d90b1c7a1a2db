//! GLX 1.4, wholly in the client.
#![allow(non_snake_case, reason = "C names")]

mod aliases;
mod configs;
mod contexts;
mod drawables;
mod errors;
mod fonts;
mod queries;
mod renderer;
mod server;
mod swapping;
mod visuals;

use super::x11::{Display, XVisualInfo};
use errors::{Error, Request};
use server::{SERVERS, Server, ask, serve};
use std::ffi::{c_int, c_ulong, c_void};

pub type Bool = c_int;
#[allow(clippy::upper_case_acronyms, reason = "the headers take the name from here")]
pub type XID = c_ulong;
pub type Font = XID;
pub type Pixmap = XID;
pub type Window = XID;
pub type GLXDrawable = XID;
pub type GLXPixmap = XID;
pub type GLXWindow = XID;
pub type GLXPbuffer = XID;
pub type GLXPbufferSGIX = XID;
pub type GLXContext = *mut c_void;
pub type GLXFBConfig = *mut c_void;
pub type GLXFBConfigSGIX = GLXFBConfig;
#[allow(non_camel_case_types, reason = "a C name")]
pub type __GLXextFuncPtr = Option<unsafe extern "C" fn()>;

/// What the functions that return a status give when they work.
const SUCCESS: c_int = 0;
/// X's `None`.
const NO_RESOURCE: XID = 0;
const END_OF_LIST: c_int = 0;
