//! The one device: the processor.

use super::*;
use std::ffi::c_char;

pub(super) fn the_device() -> EGLDeviceEXT {
    static DEVICE: u8 = 0;
    (&raw const DEVICE).cast_mut().cast()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDevicesEXT(
    max_devices: EGLint,
    devices: *mut EGLDeviceEXT,
    num_devices: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program passes room for the count, and null or room for `max_devices`.
    unsafe {
        query(num_devices, || {
            ensure(devices.is_null() || max_devices > 0, EGL_BAD_PARAMETER)?;
            crate::platform::attributes::store(devices, the_device());
            Ok(1)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDeviceStringEXT(device: EGLDeviceEXT, name: EGLint) -> *const c_char {
    answer(|| {
        ensure(device == the_device(), EGL_BAD_DEVICE_EXT)?;
        ensure(name == EGL_EXTENSIONS, EGL_BAD_PARAMETER)?;
        Ok(c"EGL_MESA_device_software".as_ptr())
    })
}

/// The device has no attributes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDeviceAttribEXT(
    device: EGLDeviceEXT,
    _attribute: EGLint,
    _value: *mut EGLAttrib,
) -> EGLBoolean {
    attempt(|| Err(if device == the_device() { EGL_BAD_ATTRIBUTE } else { EGL_BAD_DEVICE_EXT }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDisplayAttribEXT(
    dpy: EGLDisplay,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    let work = || {
        displays::session(dpy)?;
        ensure(attribute == EGL_DEVICE_EXT, EGL_BAD_ATTRIBUTE)?;
        Ok(the_device().expose_provenance() as EGLAttrib)
    };
    // SAFETY: the program passes room for the value.
    unsafe { query(value, work) }
}
