//! Sharing images with other client APIs. OpenGL is the only one here, so each of these calls is refused.

use super::displays::session;
use super::*;

/// Fails with `error`, unless the display is at fault.
fn refuse<T: Default>(display: EGLDisplay, error: EGLint) -> T {
    answer(|| {
        session(display)?;
        Err(error)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImage(
    dpy: EGLDisplay,
    _ctx: EGLContext,
    _target: EGLenum,
    _buffer: EGLClientBuffer,
    _attrib_list: *const EGLAttrib,
) -> EGLImage {
    refuse(dpy, EGL_BAD_PARAMETER)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyImage(dpy: EGLDisplay, _image: EGLImage) -> EGLBoolean {
    refuse(dpy, EGL_BAD_PARAMETER)
}

/// Only OpenVG has such buffers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferFromClientBuffer(
    dpy: EGLDisplay,
    _buftype: EGLenum,
    _buffer: EGLClientBuffer,
    _config: EGLConfig,
    _attrib_list: *const EGLint,
) -> EGLSurface {
    refuse(dpy, EGL_BAD_PARAMETER)
}

/// Only OpenGL ES can bind a pbuffer to a texture.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglBindTexImage(dpy: EGLDisplay, _surface: EGLSurface, _buffer: EGLint) -> EGLBoolean {
    refuse(dpy, EGL_BAD_SURFACE)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglReleaseTexImage(dpy: EGLDisplay, _surface: EGLSurface, _buffer: EGLint) -> EGLBoolean {
    refuse(dpy, EGL_BAD_SURFACE)
}
