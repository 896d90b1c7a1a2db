//! Windows, pixmaps and pbuffers.

use super::configs::FbConfig;
use super::*;
use crate::gl::glx::*;
use crate::platform::attributes::{read_pairs, store, value_of};
use crate::platform::binding::{self, Api};
use crate::platform::config::Config;
use crate::platform::surface::Surface;
use crate::platform::x11;
use std::ffi::c_uint;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// An X window or pixmap that the program uses as it is.
    Plain,
    Window,
    Pixmap,
    Pbuffer {
        is_largest: bool,
    },
}

pub(super) struct Drawable {
    kind: Kind,
    /// The X window or pixmap, or zero.
    native: XID,
    config_id: usize,
    pub surface: Arc<Surface>,
    /// Kept for queries: there is no vertical retrace to wait for.
    swap_interval: AtomicU32,
    event_mask: AtomicU32,
}

impl Server {
    fn add(&self, id: XID, kind: Kind, native: XID, config_id: usize, surface: Arc<Surface>) -> Arc<Drawable> {
        let (swap_interval, event_mask) = (AtomicU32::new(1), AtomicU32::new(0));
        self.drawables.insert(id as usize, Drawable { kind, native, config_id, surface, swap_interval, event_mask })
    }

    /// The surface for an X drawable, which a window has only one of, and whether that is a pixmap.
    fn surface_of(&self, native: XID, config: Config) -> Option<(Arc<Surface>, bool)> {
        let is_same_window = |drawable: &Drawable| drawable.native == native && drawable.kind != Kind::Pixmap;
        let known = self.drawables.all().into_iter().find(|(_, drawable)| is_same_window(drawable));
        let window = x11::Window::open(&self.connection, native)?;
        if let Some((_, drawable)) = known.filter(|(_, known)| known.surface.config == config && !window.is_pixmap) {
            return Some((drawable.surface.clone(), false));
        }
        // Nothing tells us when a window is destroyed, so look for those that are whenever another is added.
        let has_gone = |drawable: &Drawable| !self.connection.exists(drawable.native);
        self.drawables.remove_if(|drawable| drawable.kind == Kind::Plain && has_gone(drawable));
        let (size, is_pixmap) = (window.size, window.is_pixmap);
        let config = Config { is_double_buffered: config.is_double_buffered && !is_pixmap, ..config };
        Some((Surface::new(config, size, Some(Box::new(window))), is_pixmap))
    }

    fn known(&self, id: XID) -> Result<Arc<Drawable>, Error> {
        self.drawables.get(id as usize).ok_or(Error::BadDrawable)
    }

    /// A drawable for a context. An X window gets the buffers of the first context that uses it, whatever its
    /// visual, and new ones if a later context has others while the window is not in use.
    pub(super) fn drawable(&self, id: XID, config_id: usize, config: Config) -> Result<Arc<Drawable>, Error> {
        let will_do = |known: &Arc<Drawable>| {
            known.kind != Kind::Plain || known.surface.config == config || Arc::strong_count(&known.surface) > 1
        };
        self.known(id).ok().filter(will_do).map(Ok).unwrap_or_else(|| {
            let (surface, _) = self.surface_of(id, config).ok_or(Error::BadDrawable)?;
            Ok(self.add(id, Kind::Plain, id, config_id, surface))
        })
    }

    /// A drawable that may be an X window to which no context has been current.
    fn any_drawable(&self, id: XID) -> Result<Arc<Drawable>, Error> {
        self.known(id).or_else(|error| {
            let visual = self.connection.visual_of(id).ok_or(error)?;
            let config = self.configs.iter().find(|config| config.visual.id == visual).or(self.configs.first());
            config.map_or(Err(error), |config| self.drawable(id, config.id, config.config))
        })
    }

    fn wrap(&self, config: FbConfig, native: XID, kind: Kind) -> Result<XID, Error> {
        let wrong_kind = if kind == Kind::Pixmap { Error::Pixmap } else { Error::Window };
        let surface = self.surface_of(native, config.config).filter(|found| found.1 == (kind == Kind::Pixmap));
        let id = self.connection.new_id();
        self.add(id, kind, native, config.id, surface.ok_or(wrong_kind)?.0);
        Ok(id)
    }

    fn destroy(&self, id: XID, is_right_kind: fn(Kind) -> bool) -> Option<Arc<Drawable>> {
        self.known(id).ok().filter(|drawable| is_right_kind(drawable.kind))?;
        self.drawables.remove(id as usize)
    }

    pub(super) fn create_pbuffer(&self, config: GLXFBConfig, pairs: &[(c_int, c_int)]) -> Result<XID, Error> {
        let config = self.config(config.addr())?;
        let side = |name| usize::try_from(value_of(pairs, name).unwrap_or(0)).map_err(|_| Error::Value);
        let size = (side(GLX_PBUFFER_WIDTH)?, side(GLX_PBUFFER_HEIGHT)?);
        let is_largest = value_of(pairs, GLX_LARGEST_PBUFFER).is_some_and(|value| value != 0);
        let surface = Surface::pbuffer(config.config, size, is_largest).map_err(|_| Error::Alloc)?;
        let id = self.connection.new_id();
        self.add(id, Kind::Pbuffer { is_largest }, 0, config.id, surface);
        Ok(id)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateWindow(
    dpy: *mut Display,
    config: GLXFBConfig,
    win: Window,
    _attrib_list: *const c_int,
) -> GLXWindow {
    let work = |server: &Server| {
        let config = server.config(config.addr())?;
        let is_taken =
            server.drawables.all().iter().any(|(_, other)| other.kind == Kind::Window && other.native == win);
        if is_taken { Err(Error::Alloc) } else { server.wrap(config, win, Kind::Window) }
    };
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::CreateWindow, win, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyWindow(dpy: *mut Display, win: GLXWindow) {
    let work = |server: &Server| {
        let destroyed = server.destroy(win, |kind| matches!(kind, Kind::Window | Kind::Plain));
        // A GLX window ends with its X window. Programs also pass the X window itself, which Mesa forgives.
        server.connection.visual_of(destroyed.map_or(win, |window| window.native)).map(drop).ok_or(Error::BadWindow)
    };
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::DestroyWindow, win, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePixmap(
    dpy: *mut Display,
    config: GLXFBConfig,
    pixmap: Pixmap,
    _attrib_list: *const c_int,
) -> GLXPixmap {
    let work = |server: &Server| server.wrap(server.config(config.addr())?, pixmap, Kind::Pixmap);
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::CreatePixmap, pixmap, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmap(dpy: *mut Display, visual: *mut XVisualInfo, pixmap: Pixmap) -> GLXPixmap {
    // SAFETY: the program passes an open display and a visual.
    unsafe {
        serve(dpy, Request::CreateGlxPixmap, pixmap, |server| {
            server.wrap(server.config_of_visual(visual).ok_or(Error::Value)?, pixmap, Kind::Pixmap)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    let work = |server: &Server| server.destroy(pixmap, |kind| kind == Kind::Pixmap).map(drop).ok_or(Error::BadPixmap);
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::DestroyPixmap, pixmap, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePbuffer(
    dpy: *mut Display,
    config: GLXFBConfig,
    attrib_list: *const c_int,
) -> GLXPbuffer {
    // SAFETY: the program passes an open display and a list that ends.
    unsafe {
        serve(dpy, Request::CreatePbuffer, 0, |server| server.create_pbuffer(config, &read_pairs(attrib_list, 0)))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPbuffer(dpy: *mut Display, pbuf: GLXPbuffer) {
    let is_pbuffer = |kind| matches!(kind, Kind::Pbuffer { .. });
    let work = |server: &Server| server.destroy(pbuf, is_pbuffer).map(drop).ok_or(Error::BadPbuffer);
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::DestroyPbuffer, pbuf, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryDrawable(dpy: *mut Display, draw: GLXDrawable, attribute: c_int, value: *mut c_uint) {
    let work = |server: &Server| {
        let drawable = server.any_drawable(draw)?;
        Ok(Some(match attribute {
            GLX_WIDTH => drawable.surface.window_size().0 as c_uint,
            GLX_HEIGHT => drawable.surface.window_size().1 as c_uint,
            GLX_FBCONFIG_ID => drawable.config_id as c_uint,
            GLX_PRESERVED_CONTENTS => 1,
            GLX_LARGEST_PBUFFER => (drawable.kind == Kind::Pbuffer { is_largest: true }).into(),
            GLX_SWAP_INTERVAL_EXT => drawable.swap_interval.load(Relaxed),
            GLX_MAX_SWAP_INTERVAL_EXT => c_int::MAX as c_uint,
            GLX_EVENT_MASK => drawable.event_mask.load(Relaxed),
            _ => return Ok(None),
        }))
    };
    // SAFETY: the program passes an open display and room for the value.
    unsafe {
        serve(dpy, Request::GetDrawableAttributes, draw, work).into_iter().for_each(|answer| store(value, answer))
    }
}

/// No event is ever sent, since pbuffers are never clobbered.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSelectEvent(dpy: *mut Display, draw: GLXDrawable, event_mask: c_ulong) {
    let work =
        |server: &Server| server.any_drawable(draw).map(|found| found.event_mask.store(event_mask as u32, Relaxed));
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::ChangeDrawableAttributes, draw, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSelectedEvent(dpy: *mut Display, draw: GLXDrawable, event_mask: *mut c_ulong) {
    let work = |server: &Server| Ok(server.any_drawable(draw)?.event_mask.load(Relaxed));
    // SAFETY: the program passes an open display and room for the mask.
    unsafe { store(event_mask, serve(dpy, Request::GetDrawableAttributes, draw, work).into()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapBuffers(dpy: *mut Display, drawable: GLXDrawable) {
    // The current drawable may outlive its handle and even its display.
    let current = binding::current_of(Api::Glx).filter(|binding| binding.display == dpy.addr());
    if let Some(draw) = current.and_then(|binding| binding.draw).filter(|draw| draw.handle == drawable as usize) {
        shielded(|| binding::swap(&draw.surface));
        return;
    }
    let work = |server: &Server| server.any_drawable(drawable).map(|found| binding::swap(&found.surface));
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::SwapBuffers, drawable, work) }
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
    let span = |start: c_int, length: c_int| start.max(0) as usize..start.saturating_add(length.max(0)).max(0) as usize;
    let work = |server: &Server| {
        binding::current().inspect(binding::Binding::flush);
        server.any_drawable(drawable)?.surface.copy_to_front(span(x, width), span(y, height)).map_err(|_| Error::Alloc)
    };
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::VendorPrivate, drawable, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalEXT(dpy: *mut Display, drawable: GLXDrawable, interval: c_int) {
    let work = |server: &Server| {
        let interval = u32::try_from(interval).map_err(|_| Error::Value)?;
        server
            .any_drawable(drawable)
            .map_err(|_| Error::Window)
            .map(|found| found.swap_interval.store(interval, Relaxed))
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
    current_drawable().map(|drawable| drawable.swap_interval.store(interval, Relaxed)).map_or(GLX_BAD_CONTEXT, |()| 0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSwapIntervalMESA() -> c_int {
    current_drawable().map_or(0, |drawable| drawable.swap_interval.load(Relaxed) as c_int)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    // SAFETY: the function takes no pointer.
    if interval <= 0 { GLX_BAD_VALUE } else { unsafe { glXSwapIntervalMESA(interval as c_uint) } }
}
