//! The few functions of Xlib and XCB that are used, loaded when a program first hands over a display.

use crate::error::warn;
use once_cell::race::OnceBox;
use std::ffi::{CStr, c_char, c_int, c_long, c_uint, c_ulong, c_void};
use x11_dl::xlib::{Display, Visual, XErrorEvent, XExtCodes, XVisualInfo};

/// `xcb_connection_t *`.
pub type Xcb = *mut c_void;
pub type CloseHook = unsafe extern "C" fn(*mut Display, *mut XExtCodes) -> c_int;
type ErrorHandler = Option<unsafe extern "C" fn(*mut Display, *mut XErrorEvent) -> c_int>;

/// `xcb_protocol_request_t`.
#[repr(C)]
pub struct RequestKind {
    pub parts: usize,
    pub extension: *mut c_void,
    pub opcode: u8,
    pub has_no_reply: bool,
}

/// `xcb_extension_t`.
#[repr(C)]
pub struct ExtensionKey {
    pub name: *const c_char,
    /// XCB assigns it.
    pub number: c_int,
}

/// `name` ends with a zero.
fn symbol(file: &CStr, name: &str) -> Option<*mut c_void> {
    // SAFETY: both names end with a zero. The libraries stay loaded for good.
    let address = unsafe {
        let library = libc::dlopen(file.as_ptr(), libc::RTLD_LAZY);
        if library.is_null() { library } else { libc::dlsym(library, name.as_ptr().cast()) }
    };
    if address.is_null() {
        warn(format_args!("X11 needs {} from {}", name.trim_end_matches('\0'), file.to_string_lossy()));
        return None;
    }
    Some(address)
}

/// Defines `Library`, with a field for each symbol, and its loader.
macro_rules! library {
    ($($file:literal { $($name:ident: $kind:ty,)* })*) => {
        #[allow(non_snake_case, reason = "C names")]
        pub struct Library {
            $($(pub $name: $kind,)*)*
        }

        impl Library {
            fn load() -> Option<Self> {
                Some(Self {$($(
                    // SAFETY: the table gives each symbol its type.
                    $name: unsafe {
                        std::mem::transmute::<*mut c_void, $kind>(symbol($file, concat!(stringify!($name), "\0"))?)
                    },
                )*)*})
            }
        }
    };
}

library! {
    c"libX11.so.6" {
        XOpenDisplay: unsafe extern "C" fn(*const c_char) -> *mut Display,
        XCloseDisplay: unsafe extern "C" fn(*mut Display) -> c_int,
        XLockDisplay: unsafe extern "C" fn(*mut Display),
        XUnlockDisplay: unsafe extern "C" fn(*mut Display),
        XNextRequest: unsafe extern "C" fn(*mut Display) -> c_ulong,
        XNoOp: unsafe extern "C" fn(*mut Display) -> c_int,
        XSync: unsafe extern "C" fn(*mut Display, c_int) -> c_int,
        XAddExtension: unsafe extern "C" fn(*mut Display) -> *mut XExtCodes,
        XESetCloseDisplay: unsafe extern "C" fn(*mut Display, c_int, CloseHook) -> *mut c_void,
        XDefaultScreen: unsafe extern "C" fn(*mut Display) -> c_int,
        XDefaultVisual: unsafe extern "C" fn(*mut Display, c_int) -> *mut Visual,
        XGetVisualInfo: unsafe extern "C" fn(*mut Display, c_long, *mut XVisualInfo, *mut c_int) -> *mut XVisualInfo,
        _XErrorFunction: *const ErrorHandler,
    }
    c"libX11-xcb.so.1" {
        XGetXCBConnection: unsafe extern "C" fn(*mut Display) -> Xcb,
    }
    c"libxcb.so.1" {
        xcb_get_setup: unsafe extern "C" fn(Xcb) -> *const u8,
        xcb_get_file_descriptor: unsafe extern "C" fn(Xcb) -> c_int,
        xcb_generate_id: unsafe extern "C" fn(Xcb) -> u32,
        xcb_send_request_with_fds:
            unsafe extern "C" fn(Xcb, c_int, *mut libc::iovec, *const RequestKind, c_uint, *mut c_int) -> c_uint,
        xcb_wait_for_reply: unsafe extern "C" fn(Xcb, c_uint, *mut *mut c_void) -> *mut u8,
        xcb_request_check: unsafe extern "C" fn(Xcb, c_uint) -> *mut c_void,
        xcb_discard_reply: unsafe extern "C" fn(Xcb, c_uint),
        xcb_flush: unsafe extern "C" fn(Xcb) -> c_int,
        xcb_register_for_special_xge: unsafe extern "C" fn(Xcb, *mut ExtensionKey, u32, *mut u32) -> *mut c_void,
        xcb_unregister_for_special_event: unsafe extern "C" fn(Xcb, *mut c_void),
        xcb_poll_for_special_event: unsafe extern "C" fn(Xcb, *mut c_void) -> *mut c_void,
    }
}

// SAFETY: these are addresses in libraries that stay loaded.
unsafe impl Send for Library {}
// SAFETY: as above.
unsafe impl Sync for Library {}

pub fn library() -> Option<&'static Library> {
    static LIBRARY: OnceBox<Option<Library>> = OnceBox::new();
    LIBRARY.get_or_init(|| Box::new(Library::load())).as_ref()
}
