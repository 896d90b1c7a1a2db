//! EGL 1.5 for OpenGL and OpenGL ES, on the X11, surfaceless and device platforms.
#![allow(non_snake_case, reason = "C names")]

mod configs;
mod contexts;
mod devices;
mod displays;
mod images;
mod surfaces;
mod syncs;
mod textures;

use super::attributes::each_pair;
use crate::api::boundary::shielded;
use crate::gl::egl::*;
use std::cell::Cell;
use std::ffi::{c_uint, c_ulong, c_void};

pub type EGLint = i32;
pub type EGLBoolean = c_uint;
pub type EGLenum = c_uint;
pub type EGLAttrib = isize;
pub type EGLTime = u64;
pub type EGLTimeKHR = EGLTime;
pub type EGLDisplay = *mut c_void;
pub type EGLConfig = *mut c_void;
pub type EGLContext = *mut c_void;
pub type EGLSurface = *mut c_void;
pub type EGLSync = *mut c_void;
pub type EGLSyncKHR = EGLSync;
pub type EGLImage = *mut c_void;
pub type EGLImageKHR = EGLImage;
pub type EGLClientBuffer = *mut c_void;
pub type EGLDeviceEXT = *mut c_void;
pub type EGLNativeDisplayType = *mut c_void;
pub type EGLNativeWindowType = c_ulong;
pub type EGLNativePixmapType = c_ulong;
#[allow(non_camel_case_types, reason = "a C name")]
pub type __eglMustCastToProperFunctionPointerType = Option<unsafe extern "C" fn()>;

/// The error is a code for `eglGetError`.
type EglResult<T = ()> = Result<T, EGLint>;
/// The names and values of a list of attributes.
type Pairs = Vec<(EGLint, EGLint)>;

thread_local! {
    static ERROR: Cell<EGLint> = const { Cell::new(EGL_SUCCESS) };
}

/// Runs an entry point's work and sets the thread's error. After one, C gets the zero of the result's type.
fn answer<T: Default>(work: impl FnOnce() -> EglResult<T>) -> T {
    let result = shielded(work).unwrap_or(Err(EGL_BAD_ALLOC));
    ERROR.set(match result {
        Ok(_) => EGL_SUCCESS,
        Err(error) => error,
    });
    result.unwrap_or_default()
}

/// As [`answer`], for entry points that return whether they worked.
fn attempt(work: impl FnOnce() -> EglResult) -> EGLBoolean {
    answer(|| work().map(|()| EGLBoolean::from(true)))
}

/// As [`attempt`], for entry points that store a value.
///
/// # Safety
/// `pointer` is null or valid for a write.
unsafe fn query<T>(pointer: *mut T, work: impl FnOnce() -> EglResult<T>) -> EGLBoolean {
    attempt(|| {
        let value = work()?;
        ensure(!pointer.is_null(), EGL_BAD_PARAMETER)?;
        // SAFETY: the caller vouches for the pointer.
        unsafe { pointer.write(value) };
        Ok(())
    })
}

fn ensure(condition: bool, error: EGLint) -> EglResult {
    if condition { Ok(()) } else { Err(error) }
}

/// The values that the registry sets aside for EGL's enums, and so for every attribute that is accepted here.
const ENUMS: std::ops::Range<EGLint> = 0x3000..0x4000;

/// Reads up to the first name that cannot be one, which the caller then refuses: such a list may well have no end.
fn collect_pairs(pairs: impl Iterator<Item = (EGLint, EGLint)>) -> Pairs {
    let mut collected = Pairs::new();
    for (name, value) in pairs {
        collected.push((name, value));
        if !ENUMS.contains(&name) {
            break;
        }
    }
    collected
}

/// # Safety
/// `list` is null or ends with `EGL_NONE`.
unsafe fn pairs(list: *const EGLint) -> Pairs {
    // SAFETY: the caller vouches for the list.
    collect_pairs(unsafe { each_pair(list, EGL_NONE) })
}

/// As [`pairs`], for the lists of EGL 1.5. None of the attributes that are accepted is a pointer.
///
/// # Safety
/// As for [`pairs`].
unsafe fn attrib_pairs(list: *const EGLAttrib) -> Pairs {
    // SAFETY: the caller vouches for the list.
    let pairs = unsafe { each_pair(list, EGL_NONE as EGLAttrib) };
    collect_pairs(pairs.map(|(name, value)| (name as EGLint, value as EGLint)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetError() -> EGLint {
    ERROR.replace(EGL_SUCCESS)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetProcAddress(
    procname: *const std::ffi::c_char,
) -> __eglMustCastToProperFunctionPointerType {
    // SAFETY: the program passes a string.
    answer(|| Ok(unsafe { super::function_named(procname) }))
}
