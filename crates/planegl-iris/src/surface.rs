//! Windows on X11, or in memory when there is no display.
//!
//! Either kind has one colour buffer to draw in, which keeps its contents when it is presented. So single and double
//! buffering differ only in when they present, and `gconfig` needs no new context.

use planegl_client::{gl, import};
use std::cell::OnceCell;
use std::ffi::{CStr, c_int, c_uint, c_ulong, c_void};
use std::ptr::{null, null_mut};
use x11_dl::{glx, xlib};

type Handle = *mut c_void;

import! { "glX":
    unsafe fn ChooseVisual(display: *mut xlib::Display, screen: c_int, attributes: *const c_int) -> *mut xlib::XVisualInfo;
    unsafe fn CreateContext(display: *mut xlib::Display, visual: *mut xlib::XVisualInfo, share: Handle, direct: c_int) -> Handle;
    unsafe fn MakeCurrent(display: *mut xlib::Display, window: c_ulong, context: Handle) -> c_int;
    unsafe fn SwapBuffers(display: *mut xlib::Display, window: c_ulong) -> ();
    unsafe fn DestroyContext(display: *mut xlib::Display, context: Handle) -> ();
}
import! { "":
    unsafe fn OSMesaCreateContextExt(format: c_uint, depth: c_int, stencil: c_int, accumulation: c_int, share: Handle) -> Handle;
    unsafe fn OSMesaMakeCurrent(context: Handle, pixels: *mut u32, kind: c_uint, width: c_int, height: c_int) -> u8;
    unsafe fn OSMesaDestroyContext(context: Handle) -> ();
}

const SCREEN_WITHOUT_DISPLAY: [i32; 2] = [1280, 1024];
const DEFAULT_SIZE: [i32; 2] = [640, 480];
pub const LARGEST_SIDE: i32 = 8192;

pub struct Connection {
    pub xlib: xlib::Xlib,
    pub display: *mut xlib::Display,
}

/// Calls Xlib on a connection, with the display as first argument.
macro_rules! x11 {
    ($connection:expr, $function:ident($($argument:expr),*)) => {
        // SAFETY: the connection is never closed, and callers pass live windows and pointers to their own variables.
        unsafe { ($connection.xlib.$function)($connection.display, $($argument),*) }
    };
}
pub(crate) use x11;

impl Connection {
    fn open() -> Option<&'static Self> {
        let xlib = xlib::Xlib::open().ok()?;
        // SAFETY: null names the default display.
        let display = unsafe { (xlib.XOpenDisplay)(null()) };
        (!display.is_null()).then(|| &*Box::leak(Box::new(Self { xlib, display })))
    }

    pub fn screen_size(&self) -> [i32; 2] {
        let screen = x11!(self, XDefaultScreen());
        [x11!(self, XDisplayWidth(screen)), x11!(self, XDisplayHeight(screen))]
    }

    pub fn close_request(&self) -> xlib::Atom {
        x11!(self, XInternAtom(c"WM_DELETE_WINDOW".as_ptr(), 0))
    }

    fn create_window(&self, [width, height]: [i32; 2]) -> Option<(xlib::Window, Handle)> {
        let wanted = [
            glx::GLX_RGBA,
            glx::GLX_DOUBLEBUFFER,
            glx::GLX_RED_SIZE,
            8,
            glx::GLX_ALPHA_SIZE,
            8,
            glx::GLX_DEPTH_SIZE,
            24,
            glx::GLX_STENCIL_SIZE,
            8,
            0,
        ];
        let (screen, root) = (x11!(self, XDefaultScreen()), x11!(self, XDefaultRootWindow()));
        // SAFETY: the list ends in zero, the visual is copied before it is freed, and zeros are valid attributes.
        let (visual, context, mut attributes) = unsafe {
            let chosen = ChooseVisual(self.display, screen, wanted.as_ptr()).as_mut()?;
            let made = (
                *chosen,
                CreateContext(self.display, chosen, null_mut(), 1),
                std::mem::zeroed::<xlib::XSetWindowAttributes>(),
            );
            (self.xlib.XFree)(std::ptr::from_mut(chosen).cast());
            made
        };
        if context.is_null() {
            return None;
        }
        attributes.colormap = x11!(self, XCreateColormap(root, visual.visual, xlib::AllocNone));
        attributes.event_mask = xlib::KeyPressMask
            | xlib::KeyReleaseMask
            | xlib::ButtonPressMask
            | xlib::ButtonReleaseMask
            | xlib::PointerMotionMask
            | xlib::EnterWindowMask
            | xlib::LeaveWindowMask
            | xlib::ExposureMask
            | xlib::StructureNotifyMask;
        let (class, mask) = (xlib::InputOutput as u32, xlib::CWColormap | xlib::CWEventMask | xlib::CWBorderPixel);
        let [width, height] = [width as u32, height as u32];
        let window = x11!(
            self,
            XCreateWindow(root, 0, 0, width, height, 0, visual.depth, class, visual.visual, mask, &mut attributes)
        );
        x11!(self, XSetWMProtocols(window, &mut self.close_request(), 1));
        Some((window, context))
    }
}

/// The X server, which is asked for on first need.
#[derive(Default)]
pub struct Display(OnceCell<Option<&'static Connection>>);

impl Display {
    pub fn connection(&self) -> Option<&'static Connection> {
        *self.0.get_or_init(Connection::open)
    }

    pub fn size(&self) -> [i32; 2] {
        self.connection().map_or(SCREEN_WITHOUT_DISPLAY, Connection::screen_size)
    }
}

/// What a program asks of a window. Positions count from the lower left corner of the screen.
#[derive(Default, Clone, Copy)]
pub struct Placement {
    pub origin: Option<[i32; 2]>,
    pub size: Option<[i32; 2]>,
    pub smallest: Option<[i32; 2]>,
    pub largest: Option<[i32; 2]>,
    pub aspect: Option<[i32; 2]>,
    pub hidden: bool,
}

impl Placement {
    fn size_from(&self, present: [i32; 2]) -> [i32; 2] {
        let [width, height] = present;
        let free = self.aspect.map_or(present, |[x, y]| [width.min(height * x / y), height.min(width * y / x)]);
        let limited = |axis: usize| {
            free[axis]
                .max(self.smallest.map_or(1, |size| size[axis]))
                .min(self.largest.map_or(LARGEST_SIDE, |size| size[axis]))
        };
        self.size.unwrap_or([limited(0), limited(1)])
    }
}

enum Backing {
    Window(&'static Connection, xlib::Window),
    Memory(Vec<u32>),
}

pub struct Surface {
    backing: Backing,
    context: Handle,
    pub origin: [i32; 2],
    pub size: [i32; 2],
}

impl Surface {
    /// Opens a surface and makes it current.
    pub fn open(display: &Display, placement: Placement) -> Option<Self> {
        let size = placement.size_from(DEFAULT_SIZE);
        let (backing, context) = match display.connection() {
            Some(x) => x.create_window(size).map(|(window, context)| (Backing::Window(x, window), context))?,
            // SAFETY: nothing is shared.
            None => (Backing::Memory(Vec::new()), unsafe { OSMesaCreateContextExt(gl::RGBA, 24, 8, 0, null_mut()) }),
        };
        let mut surface = (!context.is_null()).then(|| Self { backing, context, origin: [0, 0], size })?;
        let placed = surface.place(placement);
        if let (Backing::Window(x, window), false) = (&surface.backing, placement.hidden) {
            x11!(x, XMapWindow(*window));
            x11!(x, XSync(0));
        }
        placed.then_some(surface)
    }

    pub fn window(&self) -> Option<(&'static Connection, xlib::Window)> {
        if let Backing::Window(x, window) = self.backing { Some((x, window)) } else { None }
    }

    /// Moves and resizes the surface, and makes it current.
    pub fn place(&mut self, placement: Placement) -> bool {
        self.size = placement.size_from(self.size);
        self.origin = placement.origin.unwrap_or(self.origin);
        if let Some((x, window)) = self.window() {
            // SAFETY: the structure is all integers.
            let mut hints: xlib::XSizeHints = unsafe { std::mem::zeroed() };
            hints.flags = xlib::PMinSize | xlib::PMaxSize | placement.origin.map_or(0, |_| xlib::USPosition);
            [hints.min_width, hints.min_height] = placement.smallest.or(placement.size).unwrap_or([1, 1]);
            [hints.max_width, hints.max_height] = placement.largest.or(placement.size).unwrap_or([LARGEST_SIDE; 2]);
            if let Some([width, height]) = placement.aspect {
                hints.flags |= xlib::PAspect;
                hints.min_aspect = xlib::AspectRatio { x: width, y: height };
                hints.max_aspect = hints.min_aspect;
            }
            let (top, [width, height]) = (x.screen_size()[1] - self.origin[1] - self.size[1], self.size);
            x11!(x, XSetWMNormalHints(window, &mut hints));
            x11!(x, XMoveResizeWindow(window, self.origin[0], top, width as u32, height as u32));
            x11!(x, XSync(0));
        }
        self.make_current()
    }

    /// Learns where the window manager has put the window.
    pub fn moved(&mut self, size: [i32; 2]) {
        let Some((x, window)) = self.window() else { return };
        let (root, mut left, mut top, mut child) = (x11!(x, XDefaultRootWindow()), 0, 0, 0);
        x11!(x, XTranslateCoordinates(window, root, 0, 0, &mut left, &mut top, &mut child));
        (self.origin, self.size) = ([left, x.screen_size()[1] - top - size[1]], size);
    }

    pub fn make_current(&mut self) -> bool {
        let [width, height] = self.size;
        match &mut self.backing {
            // SAFETY: the window and the context live as long as the surface.
            Backing::Window(x, window) => unsafe { MakeCurrent(x.display, *window, self.context) != 0 },
            Backing::Memory(pixels) => {
                let count = (width * height) as usize;
                // The old memory outlives the call, because the context may still write to it.
                let mut other = Vec::new();
                if pixels.len() < count {
                    if other.try_reserve_exact(count).is_err() {
                        return false;
                    }
                    other.resize(count, 0);
                    std::mem::swap(pixels, &mut other);
                }
                // SAFETY: the memory is large enough, and lives as long as the context uses it.
                unsafe { OSMesaMakeCurrent(self.context, pixels.as_mut_ptr(), gl::UNSIGNED_BYTE, width, height) != 0 }
            }
        }
    }

    pub fn present(&self) {
        match self.window() {
            // SAFETY: the window lives as long as the surface.
            Some((x, window)) => unsafe { SwapBuffers(x.display, window) },
            None => gl::Finish(),
        }
    }

    pub fn set_title(&self, title: &CStr) {
        self.window().map(|(x, window)| x11!(x, XStoreName(window, title.as_ptr())));
    }
}

impl Drop for Surface {
    fn drop(&mut self) {
        // SAFETY: nothing uses the context or the window again.
        unsafe {
            let Some((x, window)) = self.window() else { return OSMesaDestroyContext(self.context) };
            MakeCurrent(x.display, 0, null_mut());
            DestroyContext(x.display, self.context);
            (x.xlib.XDestroyWindow)(x.display, window);
            (x.xlib.XFlush)(x.display);
        }
    }
}
