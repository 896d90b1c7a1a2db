//! Older and extension names for what GLX 1.4 does.

use super::{configs::*, contexts::*, drawables::*, queries::*, visuals::*, *};
use crate::gl::GLubyte;
use crate::gl::glx::{GLX_PBUFFER_HEIGHT, GLX_PBUFFER_WIDTH};
use crate::platform::attributes::read_pairs;
use std::ffi::c_uint;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrent(dpy: *mut Display, drawable: GLXDrawable, ctx: GLXContext) -> Bool {
    // SAFETY: both names ask the same of the program.
    unsafe { glXMakeContextCurrent(dpy, drawable, drawable, ctx) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrentReadSGI(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    ctx: GLXContext,
) -> Bool {
    // SAFETY: both names ask the same of the program.
    unsafe { glXMakeContextCurrent(dpy, draw, read, ctx) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetCurrentReadDrawableSGI() -> GLXDrawable {
    // SAFETY: both names ask the same of the program.
    unsafe { glXGetCurrentReadDrawable() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddressARB(procName: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: both names ask the same of the program.
    unsafe { glXGetProcAddress(procName) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyGLXPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: both names ask the same of the program.
    unsafe { glXDestroyPixmap(dpy, pixmap) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttribSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: both names ask the same of the program.
    unsafe { glXGetFBConfigAttrib(dpy, config, attribute, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfigSGIX(
    dpy: *mut Display,
    screen: c_int,
    attrib_list: *mut c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfigSGIX {
    // SAFETY: both names ask the same of the program.
    unsafe { glXChooseFBConfig(dpy, screen, attrib_list, nelements) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmapWithConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    pixmap: Pixmap,
) -> GLXPixmap {
    // SAFETY: both names ask the same of the program.
    unsafe { glXCreatePixmap(dpy, config, pixmap, std::ptr::null()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextWithConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    render_type: c_int,
    share_list: GLXContext,
    direct: Bool,
) -> GLXContext {
    // SAFETY: both names ask the same of the program.
    unsafe { glXCreateNewContext(dpy, config, render_type, share_list, direct) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetVisualFromFBConfigSGIX(dpy: *mut Display, config: GLXFBConfigSGIX) -> *mut XVisualInfo {
    // SAFETY: both names ask the same of the program.
    unsafe { glXGetVisualFromFBConfig(dpy, config) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPbufferSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    width: c_uint,
    height: c_uint,
    attrib_list: *mut c_int,
) -> GLXPbufferSGIX {
    // SAFETY: the program passes a list that ends.
    let mut pairs = unsafe { read_pairs(attrib_list, END_OF_LIST) };
    pairs.push((GLX_PBUFFER_WIDTH, width as c_int));
    pairs.push((GLX_PBUFFER_HEIGHT, height as c_int));
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::CreatePbuffer, NO_RESOURCE, |server| server.create_pbuffer(config, &pairs)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyGLXPbufferSGIX(dpy: *mut Display, pbuf: GLXPbufferSGIX) {
    // SAFETY: both names ask the same of the program.
    unsafe { glXDestroyPbuffer(dpy, pbuf) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryGLXPbufferSGIX(
    dpy: *mut Display,
    pbuf: GLXPbufferSGIX,
    attribute: c_int,
    value: *mut c_uint,
) -> c_int {
    // SAFETY: both names ask the same of the program.
    unsafe { glXQueryDrawable(dpy, pbuf, attribute, value) };
    SUCCESS
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSelectEventSGIX(dpy: *mut Display, drawable: GLXDrawable, mask: c_ulong) {
    // SAFETY: both names ask the same of the program.
    unsafe { glXSelectEvent(dpy, drawable, mask) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSelectedEventSGIX(dpy: *mut Display, drawable: GLXDrawable, mask: *mut c_ulong) {
    // SAFETY: both names ask the same of the program.
    unsafe { glXGetSelectedEvent(dpy, drawable, mask) }
}
