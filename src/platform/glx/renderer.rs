//! `GLX_MESA_query_renderer`, by which programs learn without a context that rendering is in software.

use super::*;
use crate::gl::glx::*;
use crate::platform::binding::{self, Api};
use crate::profile::{self, ProfileRequest};
use std::ffi::{c_char, c_uint};

/// The index of the one renderer that each screen has.
const THE_RENDERER: c_int = 0;

fn megabytes_of_memory() -> c_uint {
    // SAFETY: the call takes no pointer.
    let system_value = |name| unsafe { libc::sysconf(name) } as u64;
    let bytes = system_value(libc::_SC_PHYS_PAGES) * system_value(libc::_SC_PAGESIZE);
    (bytes >> 20) as c_uint
}

/// The major and minor version that a context of a profile gets, or zeros if there is none.
fn highest_version(api: profile::Api) -> Vec<c_uint> {
    let major = if api == profile::Api::Es2 { 2 } else { 1 };
    match (ProfileRequest { api, major, ..ProfileRequest::default() }).choose() {
        Ok(profile) if profile.api == api => vec![profile.version.major.into(), profile.version.minor.into()],
        _ => vec![0, 0],
    }
}

/// The core profile if there is one, as in Mesa.
fn preferred_profile() -> c_int {
    if highest_version(profile::Api::Core) == [0, 0] {
        GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB
    } else {
        GLX_CONTEXT_CORE_PROFILE_BIT_ARB
    }
}

fn integers(attribute: c_int) -> Option<Vec<c_uint>> {
    Some(match attribute {
        GLX_RENDERER_VENDOR_ID_MESA | GLX_RENDERER_DEVICE_ID_MESA => vec![c_uint::MAX],
        GLX_RENDERER_VERSION_MESA => {
            env!("CARGO_PKG_VERSION").splitn(3, '.').map(|part| part.parse().unwrap_or(0)).collect()
        }
        GLX_RENDERER_ACCELERATED_MESA => vec![0],
        GLX_RENDERER_VIDEO_MEMORY_MESA => vec![megabytes_of_memory()],
        GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA => vec![1],
        GLX_RENDERER_PREFERRED_PROFILE_MESA => vec![preferred_profile() as c_uint],
        GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA => highest_version(profile::Api::Compatibility),
        GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA => highest_version(profile::Api::Core),
        GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA => highest_version(profile::Api::Es1),
        GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA => highest_version(profile::Api::Es2),
        _ => return None,
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryRendererIntegerMESA(
    _dpy: *mut Display,
    _screen: c_int,
    renderer: c_int,
    attribute: c_int,
    value: *mut c_uint,
) -> Bool {
    if renderer != THE_RENDERER || value.is_null() {
        return false.into();
    }
    let Some(values) = integers(attribute) else { return false.into() };
    // SAFETY: the program passes room for as many values as the attribute has.
    unsafe { value.copy_from_nonoverlapping(values.as_ptr(), values.len()) };
    true.into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryRendererStringMESA(
    _dpy: *mut Display,
    _screen: c_int,
    renderer: c_int,
    attribute: c_int,
) -> *const c_char {
    let is_name = matches!(attribute, GLX_RENDERER_VENDOR_ID_MESA | GLX_RENDERER_DEVICE_ID_MESA);
    if is_name && renderer == THE_RENDERER { c"PlaneGL".as_ptr() } else { std::ptr::null() }
}

/// The current renderer's index, which is not a valid one without a context.
fn current_renderer() -> c_int {
    if binding::current_of(Api::Glx).is_some() { THE_RENDERER } else { -1 }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryCurrentRendererIntegerMESA(attribute: c_int, value: *mut c_uint) -> Bool {
    // SAFETY: both functions ask the same of `value`.
    unsafe { glXQueryRendererIntegerMESA(std::ptr::null_mut(), 0, current_renderer(), attribute, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryCurrentRendererStringMESA(attribute: c_int) -> *const c_char {
    // SAFETY: the display is not used.
    unsafe { glXQueryRendererStringMESA(std::ptr::null_mut(), 0, current_renderer(), attribute) }
}
