//! The window systems: GLX, EGL and OSMesa.
//!
//! Each is a thin layer of handles, attributes and errors over what they share: a [`config::Config`] names a set of
//! buffers, a [`surface::Surface`] owns them and shows them on an [`output::Output`], and [`binding`] makes contexts
//! current.
//!
//! A thread of the program may hold `XLockDisplay` while it calls this library or forks. So no lock of the library's
//! is held during a call to X, which may have to wait for that thread.

mod attributes;
mod binding;
mod capture;
mod config;
mod egl;
mod glx;
mod handles;
mod osmesa;
mod output;
mod owner;
mod picture;
mod surface;
mod x11;

use std::ffi::{CStr, c_char, c_void};

type Function = Option<unsafe extern "C" fn()>;

/// What the three `GetProcAddress` functions return.
///
/// # Safety
/// `name` is null or a C string.
unsafe fn function_named(name: *const c_char) -> Function {
    if name.is_null() {
        return None;
    }
    // SAFETY: the caller vouches for the string.
    let address = crate::api::boundary::proc_address(unsafe { CStr::from_ptr(name) });
    // SAFETY: what the library exports under the names of the interfaces are functions.
    unsafe { std::mem::transmute::<*mut c_void, Function>(address) }
}
