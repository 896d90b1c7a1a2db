//! Showing the back buffer, and the swap interval.

use super::drawables::Drawable;
use super::*;
use crate::api::boundary::shielded;
use crate::gl::glx::*;
use crate::platform::binding::{self, Api};
use std::ffi::c_uint;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapBuffers(dpy: *mut Display, drawable: GLXDrawable) {
    // The current drawable may outlive its handle and even its display.
    if let Some(binding) = binding::current_of(Api::Glx)
        && let Some(draw) = &binding.draw
        && binding.display == dpy.addr()
        && draw.handle == drawable as usize
    {
        shielded(|| binding::swap(&draw.surface));
        return;
    }
    let work = |server: &Server| {
        binding::swap(&server.any_drawable(drawable)?.surface);
        Ok(())
    };
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::SwapBuffers, drawable, work) }
}

/// The pixels along one side of a rectangle, less those that lie before the first.
fn span(start: c_int, length: c_int) -> Range<usize> {
    let end = start.saturating_add(length.max(0));
    start.max(0) as usize..end.max(0) as usize
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopySubBufferMESA(
    dpy: *mut Display,
    drawable: GLXDrawable,
    x: c_int,
    y: c_int,
    width: c_int,
    height: c_int,
) {
    let work = |server: &Server| {
        if let Some(binding) = binding::current() {
            binding.flush();
        }
        let drawable = server.any_drawable(drawable)?;
        drawable.surface.copy_to_front(span(x, width), span(y, height)).map_err(|_| Error::Alloc)
    };
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::VendorPrivate, drawable, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalEXT(dpy: *mut Display, drawable: GLXDrawable, interval: c_int) {
    let work = |server: &Server| {
        let interval = u32::try_from(interval).map_err(|_| Error::Value)?;
        let drawable = server.any_drawable(drawable).map_err(|_| Error::Window)?;
        drawable.swap_interval.store(interval, Relaxed);
        Ok(())
    };
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::VendorPrivate, drawable, work) }
}

fn current_drawable() -> Option<Arc<Drawable>> {
    let binding = binding::current_of(Api::Glx)?;
    SERVERS.get(binding.display)?.drawables.get(binding.draw?.handle)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
    if c_int::try_from(interval).is_err() {
        return GLX_BAD_VALUE;
    }
    let Some(drawable) = current_drawable() else { return GLX_BAD_CONTEXT };
    drawable.swap_interval.store(interval, Relaxed);
    SUCCESS
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSwapIntervalMESA() -> c_int {
    current_drawable().map_or(0, |drawable| drawable.swap_interval.load(Relaxed) as c_int)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    if interval <= 0 {
        return GLX_BAD_VALUE;
    }
    // SAFETY: the function takes no pointer.
    unsafe { glXSwapIntervalMESA(interval as c_uint) }
}
