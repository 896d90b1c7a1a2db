//! The window systems: GLX, EGL and OSMesa.
//!
//! Each is a thin layer of handles, attributes and errors over what they share: a [`config::Config`] names a set of
//! buffers, a [`surface::Surface`] owns them and shows them on an output, and [`binding`] makes contexts current.

mod attributes;
mod binding;
mod capture;
mod config;
mod egl;
mod glx;
mod handles;
mod osmesa;
mod picture;
mod surface;
mod x11;

use std::ffi::{CStr, c_char, c_void};

/// What the three `GetProcAddress` functions return.
///
/// # Safety
/// `name` is null or a C string.
unsafe fn function_named(name: *const c_char) -> Option<unsafe extern "C" fn()> {
    // SAFETY: the caller vouches for the string, and what the library exports under API names are functions.
    unsafe {
        let address = crate::api::boundary::proc_address(CStr::from_ptr(name.as_ref().map(|_| name)?));
        std::mem::transmute::<*mut c_void, Option<unsafe extern "C" fn()>>(address)
    }
}
