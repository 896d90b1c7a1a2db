//! Displays and their platforms.

use super::*;
use crate::platform::attributes::store;
use crate::platform::binding::RenderContext;
use crate::platform::handles::{self, Handles, to_pointer};
use crate::platform::x11::{Connection, RgbVisual};
use crate::sync::Mutex;
use std::ffi::{CStr, c_char};
use std::sync::Arc;

const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 \
    EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless";
const DISPLAY_EXTENSIONS: &CStr = c"EGL_KHR_config_attribs EGL_KHR_create_context EGL_KHR_fence_sync \
    EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context EGL_KHR_surfaceless_context EGL_KHR_wait_sync \
    EGL_MESA_configless_context";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Platform {
    /// The server that `DISPLAY` names if it answers, and otherwise none.
    Default,
    /// A null display is the one that `DISPLAY` names.
    X11 {
        display: usize,
        screen: Option<EGLint>,
    },
    Surfaceless,
    Device,
}

/// A display's handle stays valid for good, so these are never freed.
struct Slot {
    platform: Platform,
    session: Mutex<Option<Arc<Session>>>,
}

static SLOTS: Handles<Slot> = Handles::new();

/// A display from `eglInitialize` to `eglTerminate`.
pub(super) struct Session {
    pub screen: Option<Screen>,
    pub contexts: Handles<RenderContext>,
    pub surfaces: Handles<surfaces::EglSurface>,
    pub syncs: Handles<()>,
}

pub(super) struct Screen {
    pub connection: Arc<Connection>,
    /// The visual of every config.
    pub visual: RgbVisual,
    is_our_connection: bool,
}

impl Drop for Screen {
    fn drop(&mut self) {
        if self.is_our_connection {
            self.connection.close();
        }
    }
}

impl Screen {
    /// # Safety
    /// `display` is zero or the address of an open display.
    unsafe fn open(display: usize, number: Option<EGLint>) -> Option<Self> {
        let is_our_connection = display == 0;
        // SAFETY: the caller vouches for the display.
        let given = || unsafe { Connection::of(std::ptr::with_exposed_provenance_mut(display)) };
        let connection = if is_our_connection { Connection::open_default() } else { given() }?;
        let number = number.unwrap_or(connection.default_screen);
        let visual = connection.visuals.iter().copied().find(|visual| visual.screen == number);
        if visual.is_none() && is_our_connection {
            connection.close();
        }
        Some(Self { connection, visual: visual?, is_our_connection })
    }
}

fn slot(display: EGLDisplay) -> EglResult<Arc<Slot>> {
    SLOTS.get(display.addr()).ok_or(EGL_BAD_DISPLAY)
}

pub(super) fn check_handle(display: EGLDisplay) -> EglResult {
    slot(display).map(drop)
}

pub(super) fn session(display: EGLDisplay) -> EglResult<Arc<Session>> {
    slot(display)?.session.lock().clone().ok_or(EGL_NOT_INITIALIZED)
}

fn display_for(platform: Platform) -> EGLDisplay {
    static ADDING: Mutex<()> = Mutex::new(());
    let _alone = ADDING.lock();
    let known = SLOTS.all().into_iter().find(|(_, slot)| slot.platform == platform);
    to_pointer(known.map(|(id, _)| id).unwrap_or_else(|| {
        let id = handles::new_id();
        SLOTS.insert(id, Slot { platform, session: Mutex::new(None) });
        id
    }))
}

fn platform_display(platform: EGLenum, native: *mut c_void, pairs: &Pairs) -> EglResult<EGLDisplay> {
    let (platform, screen) = match (platform as EGLint, &pairs[..]) {
        (EGL_PLATFORM_X11_KHR, &[(EGL_PLATFORM_X11_SCREEN_KHR, screen)]) => (EGL_PLATFORM_X11_KHR, Some(screen)),
        (EGL_PLATFORM_X11_KHR | EGL_PLATFORM_SURFACELESS_MESA | EGL_PLATFORM_DEVICE_EXT, [_, ..]) => {
            return Err(EGL_BAD_ATTRIBUTE);
        }
        (platform, _) => (platform, None),
    };
    Ok(display_for(match platform {
        EGL_PLATFORM_X11_KHR => Platform::X11 { display: native.expose_provenance(), screen },
        EGL_PLATFORM_SURFACELESS_MESA if native.is_null() => Platform::Surfaceless,
        EGL_PLATFORM_DEVICE_EXT if native == devices::the_device() => Platform::Device,
        _ => return Err(EGL_BAD_PARAMETER),
    }))
}

/// Anything but `EGL_DEFAULT_DISPLAY` is taken for an Xlib display.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetDisplay(display_id: EGLNativeDisplayType) -> EGLDisplay {
    answer(|| {
        Ok(display_for(match std::env::var("EGL_PLATFORM").as_deref() {
            _ if display_id == devices::the_device() => Platform::Device,
            _ if !display_id.is_null() => Platform::X11 { display: display_id.expose_provenance(), screen: None },
            Ok("surfaceless" | "device") => Platform::Surfaceless,
            _ => Platform::Default,
        }))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native_display: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLDisplay {
    // SAFETY: the program passes a list that ends.
    answer(|| platform_display(platform, native_display, &unsafe { wide_pairs(attrib_list) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native_display: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLDisplay {
    // SAFETY: the program passes a list that ends.
    answer(|| platform_display(platform, native_display, &unsafe { pairs(attrib_list) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglInitialize(dpy: EGLDisplay, major: *mut EGLint, minor: *mut EGLint) -> EGLBoolean {
    // SAFETY: the program keeps its X display open until now, and passes null or room for the numbers.
    attempt(|| unsafe {
        let slot = slot(dpy)?;
        let mut session = slot.session.lock();
        if session.is_none() {
            let screen = match slot.platform {
                Platform::Default => Screen::open(0, None),
                Platform::X11 { display, screen } => Some(Screen::open(display, screen).ok_or(EGL_NOT_INITIALIZED)?),
                Platform::Surfaceless | Platform::Device => None,
            };
            let (contexts, surfaces, syncs) = (Handles::new(), Handles::new(), Handles::new());
            *session = Some(Arc::new(Session { screen, contexts, surfaces, syncs }));
        }
        store(major, 1);
        store(minor, 5);
        Ok(())
    })
}

/// What is current lives on until it is released.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglTerminate(dpy: EGLDisplay) -> EGLBoolean {
    attempt(|| {
        let ended = slot(dpy)?.session.lock().take();
        drop(ended);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryString(dpy: EGLDisplay, name: EGLint) -> *const c_char {
    answer(|| {
        if !(dpy.is_null() && matches!(name, EGL_EXTENSIONS | EGL_VERSION)) {
            session(dpy)?;
        }
        let text = match name {
            EGL_EXTENSIONS if dpy.is_null() => CLIENT_EXTENSIONS,
            EGL_EXTENSIONS => DISPLAY_EXTENSIONS,
            EGL_VERSION => c"1.5 PlaneGL",
            EGL_VENDOR => c"PlaneGL",
            EGL_CLIENT_APIS => c"OpenGL",
            _ => return Err(EGL_BAD_PARAMETER),
        };
        Ok(text.as_ptr())
    })
}
