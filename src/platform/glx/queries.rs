//! Versions, strings, and what is current.

use super::*;
use crate::gl::GLubyte;
use crate::gl::glx::*;
use crate::platform::attributes::store;
use crate::platform::binding::{self, Api, BoundSurface};
use crate::platform::handles::to_pointer;
use std::ffi::{CStr, c_char};

const EXTENSIONS: &CStr = c"GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_create_context_robustness \
    GLX_ARB_framebuffer_sRGB GLX_ARB_get_proc_address GLX_ARB_multisample GLX_EXT_create_context_es2_profile \
    GLX_EXT_create_context_es_profile GLX_EXT_framebuffer_sRGB GLX_EXT_swap_control GLX_EXT_visual_info \
    GLX_EXT_visual_rating GLX_MESA_copy_sub_buffer GLX_MESA_query_renderer GLX_MESA_swap_control GLX_OML_swap_method \
    GLX_SGIS_multisample GLX_SGIX_fbconfig GLX_SGIX_pbuffer GLX_SGI_make_current_read GLX_SGI_swap_control ";

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryExtension(dpy: *mut Display, errorb: *mut c_int, event: *mut c_int) -> Bool {
    // SAFETY: the program passes an open display and room for the numbers.
    unsafe {
        let Some(numbers) = ask(dpy, |server| Some(server.connection.glx)) else { return false.into() };
        store(errorb, numbers.first_error.into());
        store(event, numbers.first_event.into());
    }
    true.into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryVersion(_dpy: *mut Display, maj: *mut c_int, min: *mut c_int) -> Bool {
    // SAFETY: the program passes room for the numbers.
    unsafe {
        store(maj, 1);
        store(min, 4);
    }
    true.into()
}

fn string(name: c_int) -> *const c_char {
    match name {
        GLX_VENDOR => c"PlaneGL".as_ptr(),
        GLX_VERSION => c"1.4".as_ptr(),
        GLX_EXTENSIONS => EXTENSIONS.as_ptr(),
        _ => std::ptr::null(),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetClientString(_dpy: *mut Display, name: c_int) -> *const c_char {
    string(name)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryServerString(_dpy: *mut Display, _screen: c_int, name: c_int) -> *const c_char {
    string(name)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryExtensionsString(_dpy: *mut Display, _screen: c_int) -> *const c_char {
    string(GLX_EXTENSIONS)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddress(procName: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: the program passes a string.
    unsafe { crate::platform::function_named(procName.cast()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentContext() -> GLXContext {
    to_pointer(binding::current_of(Api::Glx).map_or(0, |binding| binding.context.id))
}

fn handle(bound: Option<BoundSurface>) -> GLXDrawable {
    bound.map_or(NO_RESOURCE, |bound| bound.handle as GLXDrawable)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentDrawable() -> GLXDrawable {
    handle(binding::current_of(Api::Glx).and_then(|binding| binding.draw))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentReadDrawable() -> GLXDrawable {
    handle(binding::current_of(Api::Glx).and_then(|binding| binding.read))
}

/// Whether an address lies in the exported function of this name.
fn is_in_function(address: *mut c_void, name: &CStr) -> bool {
    // SAFETY: `dladdr` fills `symbol`, whose name lasts while its code runs.
    unsafe {
        let mut symbol: libc::Dl_info = std::mem::zeroed();
        libc::dladdr(address, &mut symbol);
        !symbol.dli_sname.is_null() && CStr::from_ptr(symbol.dli_sname) == name
    }
}

/// Whether GLEW's `glxewInit` is among the nearest callers.
fn is_called_by_glew() -> bool {
    let mut frames = [std::ptr::null_mut(); 4];
    // SAFETY: the array has room for the frames.
    let count = unsafe { libc::backtrace(frames.as_mut_ptr(), frames.len() as c_int) };
    frames[..count as usize].iter().any(|&address| is_in_function(address, c"glxewInit"))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentDisplay() -> *mut Display {
    match binding::current() {
        Some(binding) if binding.context.api == Api::Glx => std::ptr::with_exposed_provenance_mut(binding.display),
        // `glewInit` fails without a display, but only passes it to `glXQueryVersion` and `glXGetClientString`,
        // which ignore it. Any other caller might hand it to Xlib.
        Some(_) if is_called_by_glew() => std::ptr::dangling_mut(),
        _ => std::ptr::null_mut(),
    }
}
