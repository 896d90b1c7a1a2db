//! What GLX and EGL need from an X server. None of it involves the server's GLX extension.

pub mod font;
mod layout;
mod library;
mod memory;
mod window;
mod wire;

pub use window::Window;
pub use x11_dl::xlib::{Display, XExtCodes, XVisualInfo};

use super::handles::Handles;
use crate::sync::Mutex;
use library::{CloseHook, library};
use std::ffi::{c_int, c_ulong};
use std::sync::Arc;
use wire::{Extension, Wire};
use x11_dl::xlib::{TrueColor, VisualIDMask, VisualNoMask, XErrorEvent};

pub type Xid = c_ulong;

/// A visual that can show RGB.
#[derive(Clone, Copy)]
pub struct RgbVisual {
    pub id: Xid,
    pub screen: c_int,
    pub depth: c_int,
    pub is_true_color: bool,
    /// Whether it is its screen's default.
    pub is_default: bool,
    masks: [u32; 3],
}

/// A display of the program's, or one opened for EGL.
pub struct Connection {
    display: usize,
    wire: Wire,
    /// Default visuals first, then the other TrueColor ones, then DirectColor.
    pub visuals: Vec<RgbVisual>,
    pub default_screen: c_int,
    pub roots: Vec<u32>,
    shared_memory: Option<Extension>,
    present: Option<Extension>,
    /// The server's numbers for GLX, or some that it does not use.
    pub glx: Extension,
}

static CONNECTIONS: Handles<Connection> = Handles::new();

unsafe extern "C" fn on_close(display: *mut Display, _: *mut XExtCodes) -> c_int {
    CONNECTIONS.remove(display.addr()).inspect(|connection| connection.wire.close());
    0
}

impl Connection {
    /// `None` for a null display, or without the X libraries.
    ///
    /// # Safety
    /// `display` is null or open.
    pub unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        static CONNECTING: Mutex<()> = Mutex::new(());
        let _alone = CONNECTING.lock();
        CONNECTIONS.get(display.addr()).or_else(|| {
            // SAFETY: the caller vouches for the display.
            let connection = unsafe { Self::new(display) }?;
            connection.call_on_close(on_close);
            Some(CONNECTIONS.insert(display.addr(), connection))
        })
    }

    /// Connects to the server that `DISPLAY` names, if it does. [`Self::close`] undoes this.
    pub fn open_default() -> Option<Arc<Self>> {
        std::env::var_os("DISPLAY").filter(|name| !name.is_empty())?;
        // SAFETY: the result is null or open.
        unsafe { Self::of((library()?.XOpenDisplay)(std::ptr::null())) }
    }

    pub fn close(&self) {
        if self.wire.while_open(drop).is_some() {
            self.wire.close();
            // SAFETY: the display was open, and nothing uses it now.
            unsafe { (self.wire.library.XCloseDisplay)(self.display()) };
        }
    }

    unsafe fn new(display: *mut Display) -> Option<Self> {
        const UNUSED_NUMBERS: Extension = Extension { opcode: 255, first_event: 111, first_error: 240 };
        let x = library().filter(|_| !display.is_null())?;
        // SAFETY: the display is open, `on_close` closes the wire, and the list of visuals is ours to free.
        unsafe {
            let wire = Wire::new(x, (x.XGetXCBConnection)(display));
            let mut count = 0;
            let list = (x.XGetVisualInfo)(display, VisualNoMask, &mut std::mem::zeroed(), &mut count);
            let describe = |info: &XVisualInfo| RgbVisual {
                id: info.visualid,
                screen: info.screen,
                depth: info.depth,
                is_true_color: info.class == TrueColor,
                is_default: info.visual == (x.XDefaultVisual)(display, info.screen),
                masks: [info.red_mask, info.green_mask, info.blue_mask].map(|mask| mask as u32),
            };
            let infos = (0..count as usize).map(|index| &*list.add(index));
            let mut visuals: Vec<_> = infos.filter(|info| info.class >= TrueColor).map(describe).collect();
            libc::free(list.cast());
            visuals.sort_by_key(|visual| (!visual.is_true_color, !visual.is_default));
            let [shared_memory, present, glx] = wire.extensions(["MIT-SHM", "Present", "GLX"]);
            Some(Self {
                display: display.expose_provenance(),
                visuals,
                default_screen: (x.XDefaultScreen)(display),
                roots: (0..(x.XScreenCount)(display)).map(|screen| (x.XRootWindow)(display, screen) as u32).collect(),
                shared_memory: shared_memory.filter(|_| wire.is_local()),
                present,
                glx: glx.unwrap_or(UNUSED_NUMBERS),
                wire,
            })
        }
    }

    pub fn display(&self) -> *mut Display {
        std::ptr::with_exposed_provenance_mut(self.display)
    }

    /// Has `XCloseDisplay` call `hook`, before those that were added earlier.
    pub fn call_on_close(&self, hook: CloseHook) {
        let x = self.wire.library;
        // SAFETY: the display is open.
        self.wire.while_open(|_| unsafe {
            let codes = (x.XAddExtension)(self.display()).as_ref()?;
            Some((x.XESetCloseDisplay)(self.display(), codes.extension, hook))
        });
    }

    /// An id that no resource of the server will have.
    pub fn new_id(&self) -> Xid {
        self.wire.new_id().into()
    }

    pub fn synchronize(&self) {
        self.wire.synchronize();
    }

    pub fn exists(&self, drawable: Xid) -> bool {
        self.wire.call(wire::GET_GEOMETRY, &[drawable as u32]).is_some()
    }

    /// `None` for anything but a window.
    pub fn visual_of(&self, window: Xid) -> Option<Xid> {
        self.wire.call(wire::GET_WINDOW_ATTRIBUTES, &[window as u32]).map(|reply| reply.at::<u32>(8).into())
    }

    /// A description of a visual, which the program frees with `XFree`.
    pub fn visual_info(&self, id: Xid) -> Option<*mut XVisualInfo> {
        // SAFETY: the display is open, and zeros are a valid template.
        self.wire.while_open(|_| unsafe {
            let mut template = XVisualInfo { visualid: id, ..std::mem::zeroed() };
            (self.wire.library.XGetVisualInfo)(self.display(), VisualIDMask, &mut template, &mut 0)
        })
    }

    /// A number that changes whenever the program makes a request through Xlib.
    fn request_count(&self) -> Option<c_ulong> {
        /// The start of a display, as Xlib's `NextRequest` macro sees it.
        #[repr(C)]
        struct Prefix {
            _pointers: [usize; 14],
            _numbers: [c_int; 10],
            request: c_ulong,
        }
        // SAFETY: the display is open. Another thread may be writing the word, and either value will do.
        self.wire.while_open(|_| unsafe { (&raw const (*self.display().cast::<Prefix>()).request).read_volatile() })
    }

    /// Calls the program's error handler as though the server had refused a GLX request.
    pub fn raise(&self, error_code: u8, minor_code: u8, resourceid: Xid) {
        let Some(serial) = self.request_count() else { return };
        let (display, request_code) = (self.display(), self.glx.opcode);
        let mut event = XErrorEvent { type_: 0, display, resourceid, serial, error_code, request_code, minor_code };
        // SAFETY: Xlib keeps the handler in this variable, and calls it in the same way.
        unsafe { (*self.wire.library._XErrorFunction).map(|handler| handler(display, &mut event)) };
    }
}
