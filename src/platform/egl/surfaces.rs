//! Windows, pixmaps and pbuffers.

use super::displays::{Session, session};
use super::*;
use crate::platform::attributes::value_of;
use crate::platform::binding::{self, Api, Binding};
use crate::platform::config::Config;
use crate::platform::handles::{self, to_pointer};
use crate::platform::surface::{Output, Surface};
use crate::platform::x11;
use crate::sync::Mutex;
use std::sync::Arc;

/// `EGL_UNKNOWN`.
const UNKNOWN: EGLint = -1;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Window,
    Pixmap,
    Pbuffer,
}

pub(super) struct EglSurface {
    kind: Kind,
    /// The X window or pixmap, or zero.
    native: c_ulong,
    config_id: usize,
    pub surface: Arc<Surface>,
    /// What it was made with, and what `eglSurfaceAttrib` has set.
    attributes: Mutex<Pairs>,
}

impl EglSurface {
    pub fn render_buffer(&self) -> EGLint {
        let is_back = self.surface.config.is_double_buffered || self.kind == Kind::Pbuffer;
        if is_back { EGL_BACK_BUFFER } else { EGL_SINGLE_BUFFER }
    }

    /// `Ok(None)` for an attribute that only pbuffers have.
    fn attribute(&self, name: EGLint) -> EglResult<Option<EGLint>> {
        let default = match name {
            EGL_WIDTH => return Ok(Some(self.surface.window_size().0 as EGLint)),
            EGL_HEIGHT => return Ok(Some(self.surface.window_size().1 as EGLint)),
            EGL_CONFIG_ID => self.config_id as EGLint,
            EGL_RENDER_BUFFER => self.render_buffer(),
            EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => UNKNOWN,
            EGL_SWAP_BEHAVIOR => EGL_BUFFER_PRESERVED,
            EGL_MULTISAMPLE_RESOLVE => EGL_MULTISAMPLE_RESOLVE_DEFAULT,
            EGL_GL_COLORSPACE => EGL_GL_COLORSPACE_LINEAR,
            EGL_VG_ALPHA_FORMAT => EGL_VG_ALPHA_FORMAT_NONPRE,
            EGL_VG_COLORSPACE => EGL_VG_COLORSPACE_sRGB,
            EGL_LARGEST_PBUFFER | EGL_TEXTURE_FORMAT..=EGL_MIPMAP_LEVEL if self.kind != Kind::Pbuffer => {
                return Ok(None);
            }
            EGL_LARGEST_PBUFFER | EGL_MIPMAP_TEXTURE | EGL_MIPMAP_LEVEL => 0,
            EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET => EGL_NO_TEXTURE,
            _ => return Err(EGL_BAD_ATTRIBUTE),
        };
        Ok(Some(value_of(&self.attributes.lock(), name).unwrap_or(default)))
    }
}

impl Session {
    pub(super) fn surface(&self, handle: EGLSurface) -> EglResult<Arc<EglSurface>> {
        self.surfaces.get(handle.addr()).ok_or(EGL_BAD_SURFACE)
    }

    fn native(&self, kind: Kind, id: c_ulong) -> EglResult<x11::Window> {
        let window = self.screen.as_ref().and_then(|screen| x11::Window::open(&screen.connection, id));
        let error = if kind == Kind::Pixmap { EGL_BAD_NATIVE_PIXMAP } else { EGL_BAD_NATIVE_WINDOW };
        window.filter(|window| window.is_pixmap == (kind == Kind::Pixmap)).ok_or(error)
    }
}

fn check_attribute(kind: Kind, pair: (EGLint, EGLint)) -> EglResult {
    match (kind, pair) {
        (_, (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR))
        | (_, (EGL_VG_COLORSPACE, crate::gl::egl::EGL_VG_COLORSPACE_sRGB))
        | (_, (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE))
        | (Kind::Window, (EGL_RENDER_BUFFER, EGL_BACK_BUFFER | EGL_SINGLE_BUFFER))
        | (Kind::Pbuffer, (EGL_WIDTH | EGL_HEIGHT, 0..) | (EGL_LARGEST_PBUFFER | EGL_MIPMAP_TEXTURE, _))
        | (Kind::Pbuffer, (EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE | EGL_TEXTURE_RGB | EGL_TEXTURE_RGBA))
        | (Kind::Pbuffer, (EGL_TEXTURE_TARGET, EGL_NO_TEXTURE | EGL_TEXTURE_2D)) => Ok(()),
        (Kind::Pbuffer, (EGL_WIDTH | EGL_HEIGHT, _)) => Err(EGL_BAD_PARAMETER),
        (_, (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB))
        | (_, (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_LINEAR))
        | (_, (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE)) => Err(EGL_BAD_MATCH),
        _ => Err(EGL_BAD_ATTRIBUTE),
    }
}

fn create(display: EGLDisplay, config: EGLConfig, kind: Kind, native: c_ulong, pairs: Pairs) -> EglResult<EGLSurface> {
    let session = session(display)?;
    let window = (kind != Kind::Pbuffer).then(|| session.native(kind, native)).transpose()?;
    let is_double_buffered = kind == Kind::Window && value_of(&pairs, EGL_RENDER_BUFFER) != Some(EGL_SINGLE_BUFFER);
    let buffers = Config { is_double_buffered, ..configs::config(config)? };
    pairs.iter().try_for_each(|&pair| check_attribute(kind, pair))?;
    let surface = if let Some(window) = window {
        ensure(session.surfaces.all().iter().all(|(_, other)| other.native != native), EGL_BAD_ALLOC)?;
        Surface::new(buffers, window.size, Some(Box::new(window)))
    } else {
        let is_set = |name, unset| value_of(&pairs, name).is_some_and(|value| value != unset);
        ensure(
            is_set(EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE) == is_set(EGL_TEXTURE_TARGET, EGL_NO_TEXTURE),
            EGL_BAD_MATCH,
        )?;
        let size = [EGL_WIDTH, EGL_HEIGHT].map(|name| value_of(&pairs, name).unwrap_or(0) as usize).into();
        Surface::pbuffer(buffers, size, is_set(EGL_LARGEST_PBUFFER, 0)).map_err(|_| EGL_BAD_ALLOC)?
    };
    let id = handles::new_id();
    session
        .surfaces
        .insert(id, EglSurface { kind, native, config_id: config.addr(), surface, attributes: Mutex::new(pairs) });
    Ok(to_pointer(id))
}

/// The id to which an argument of the platform functions points.
unsafe fn id_at(pointer: *mut c_void) -> c_ulong {
    // SAFETY: the program passes null or a pointer to a `Window` or a `Pixmap`.
    unsafe { pointer.cast::<c_ulong>().as_ref() }.map_or(0, |&id| id)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    win: EGLNativeWindowType,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program passes a list that ends.
    answer(|| unsafe { create(dpy, config, Kind::Window, win, pairs(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLNativePixmapType,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program passes a list that ends.
    answer(|| unsafe { create(dpy, config, Kind::Pixmap, pixmap, pairs(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program passes a list that ends.
    answer(|| unsafe { create(dpy, config, Kind::Pbuffer, 0, pairs(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the program passes a pointer to an id and a list that ends.
    answer(|| unsafe { create(dpy, config, Kind::Window, id_at(native_window), wide_pairs(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the program passes a pointer to an id and a list that ends.
    answer(|| unsafe { create(dpy, config, Kind::Pixmap, id_at(native_pixmap), wide_pairs(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program passes a pointer to an id and a list that ends.
    answer(|| unsafe { create(dpy, config, Kind::Window, id_at(native_window), pairs(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program passes a pointer to an id and a list that ends.
    answer(|| unsafe { create(dpy, config, Kind::Pixmap, id_at(native_pixmap), pairs(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroySurface(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    attempt(|| session(dpy)?.surfaces.remove(surface.addr()).map(drop).ok_or(EGL_BAD_SURFACE))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQuerySurface(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program passes room for the value.
    unsafe {
        query(value, || {
            let answer = session(dpy)?.surface(surface)?.attribute(attribute)?;
            answer.or_else(|| value.as_ref().copied()).ok_or(EGL_BAD_PARAMETER)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSurfaceAttrib(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: EGLint,
) -> EGLBoolean {
    attempt(|| {
        let surface = session(dpy)?.surface(surface)?;
        match (attribute, value) {
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED | EGL_BUFFER_DESTROYED)
            | (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT) => {}
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX) => return Err(EGL_BAD_MATCH),
            (EGL_SWAP_BEHAVIOR | EGL_MULTISAMPLE_RESOLVE | EGL_MIPMAP_LEVEL, _) => return Err(EGL_BAD_PARAMETER),
            _ => return Err(EGL_BAD_ATTRIBUTE),
        }
        let mut attributes = surface.attributes.lock();
        attributes.retain(|pair| pair.0 != attribute);
        attributes.push((attribute, value));
        Ok(())
    })
}

fn current_draw_handle() -> Option<usize> {
    Some(binding::current_of(Api::Egl)?.draw?.handle)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapBuffers(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    attempt(|| {
        let found = session(dpy)?.surface(surface)?;
        ensure(current_draw_handle() == Some(surface.addr()), EGL_BAD_SURFACE).map(|()| binding::swap(&found.surface))
    })
}

/// There is no vertical retrace to wait for, so the interval changes nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapInterval(dpy: EGLDisplay, _interval: EGLint) -> EGLBoolean {
    attempt(|| {
        session(dpy)?;
        ensure(binding::current_of(Api::Egl).is_some(), EGL_BAD_CONTEXT)?;
        ensure(current_draw_handle().is_some(), EGL_BAD_SURFACE)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCopyBuffers(
    dpy: EGLDisplay,
    surface: EGLSurface,
    target: EGLNativePixmapType,
) -> EGLBoolean {
    attempt(|| {
        let session = session(dpy)?;
        let (source, mut pixmap) = (session.surface(surface)?, session.native(Kind::Pixmap, target)?);
        binding::current().inspect(Binding::flush);
        pixmap.show(&*source.surface.color_buffer().ok_or(EGL_BAD_ALLOC)?);
        pixmap.wait();
        Ok(())
    })
}
