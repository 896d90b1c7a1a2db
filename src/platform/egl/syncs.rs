//! Fences. Making one completes the rendering before it, so each is signalled from the start.

use super::displays::session;
use super::*;
use crate::platform::binding::{self, Api};
use crate::platform::handles::{self, to_pointer};

/// EGL 1.5 and `EGL_KHR_fence_sync` differ in their error for an unknown kind.
fn create(display: EGLDisplay, kind: EGLenum, pairs: &Pairs, unknown_kind: EGLint) -> EglResult<EGLSync> {
    let session = session(display)?;
    ensure(kind == EGL_SYNC_FENCE as EGLenum, unknown_kind)?;
    ensure(pairs.is_empty(), EGL_BAD_ATTRIBUTE)?;
    let binding = binding::current_of(Api::Egl).ok_or(EGL_BAD_MATCH)?;
    ensure(binding.display == display.addr(), EGL_BAD_MATCH)?;
    binding.flush();
    let id = handles::new_id();
    session.syncs.insert(id, ());
    Ok(to_pointer(id))
}

fn check(display: EGLDisplay, sync: EGLSync) -> EglResult {
    session(display)?.syncs.get(sync.addr()).map(drop).ok_or(EGL_BAD_PARAMETER)
}

fn attribute_of(display: EGLDisplay, sync: EGLSync, name: EGLint) -> EglResult<EGLint> {
    check(display, sync)?;
    match name {
        EGL_SYNC_TYPE => Ok(EGL_SYNC_FENCE),
        EGL_SYNC_STATUS => Ok(EGL_SIGNALED),
        EGL_SYNC_CONDITION => Ok(EGL_SYNC_PRIOR_COMMANDS_COMPLETE),
        _ => Err(EGL_BAD_ATTRIBUTE),
    }
}

fn destroy(display: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    attempt(|| session(display)?.syncs.remove(sync.addr()).map(drop).ok_or(EGL_BAD_PARAMETER))
}

fn wait_in_client(display: EGLDisplay, sync: EGLSync) -> EGLint {
    answer(|| {
        check(display, sync)?;
        Ok(EGL_CONDITION_SATISFIED)
    })
}

fn wait_in_server(display: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    attempt(|| {
        check(display, sync)?;
        ensure(binding::current_of(Api::Egl).is_some(), EGL_BAD_MATCH)?;
        ensure(flags == 0, EGL_BAD_PARAMETER)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSync(dpy: EGLDisplay, r#type: EGLenum, attrib_list: *const EGLAttrib) -> EGLSync {
    // SAFETY: the program passes a list that ends.
    answer(|| create(dpy, r#type, &unsafe { attrib_pairs(attrib_list) }, EGL_BAD_PARAMETER))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSyncKHR(dpy: EGLDisplay, r#type: EGLenum, attrib_list: *const EGLint) -> EGLSyncKHR {
    // SAFETY: the program passes a list that ends.
    answer(|| create(dpy, r#type, &unsafe { pairs(attrib_list) }, EGL_BAD_ATTRIBUTE))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroySync(dpy: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    destroy(dpy, sync)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroySyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR) -> EGLBoolean {
    destroy(dpy, sync)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglClientWaitSync(
    dpy: EGLDisplay,
    sync: EGLSync,
    _flags: EGLint,
    _timeout: EGLTime,
) -> EGLint {
    wait_in_client(dpy, sync)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglClientWaitSyncKHR(
    dpy: EGLDisplay,
    sync: EGLSyncKHR,
    _flags: EGLint,
    _timeout: EGLTimeKHR,
) -> EGLint {
    wait_in_client(dpy, sync)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitSync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    wait_in_server(dpy, sync, flags)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitSyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR, flags: EGLint) -> EGLint {
    wait_in_server(dpy, sync, flags) as EGLint
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttrib(
    dpy: EGLDisplay,
    sync: EGLSync,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    // SAFETY: the program passes room for the value.
    unsafe { query(value, || attribute_of(dpy, sync, attribute).map(|value| value as EGLAttrib)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttribKHR(
    dpy: EGLDisplay,
    sync: EGLSyncKHR,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program passes room for the value.
    unsafe { query(value, || attribute_of(dpy, sync, attribute)) }
}
