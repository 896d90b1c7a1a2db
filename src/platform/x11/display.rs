//! What can be learnt from Xlib's `Display` structure without a call, as the macros of `Xlib.h` do.

use std::ffi::{c_int, c_ulong, c_void};
use x11_dl::xlib::Display;

/// The start of the structure. `Xlib.h` fixes its layout as `_XPrivDisplay`.
#[repr(C)]
struct Prefix {
    _extension_data: [*mut c_void; 2],
    _socket: [c_int; 2],
    protocol_major_version: c_int,
    protocol_minor_version: c_int,
    _vendor_and_id_range: [c_ulong; 4],
    _id_shift: c_int,
    _id_allocator: *mut c_void,
    _image_layout: [c_int; 5],
    _pixmap_formats: *mut c_void,
    _release: [c_int; 2],
    _event_queue: [*mut c_void; 2],
    _event_count: c_int,
    last_request_read: c_ulong,
    request: c_ulong,
}

fn is_mapped(address: usize) -> bool {
    // SAFETY: `mincore` only looks the page up, and stores one byte for it.
    unsafe {
        let page_size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let page = std::ptr::without_provenance_mut(address / page_size * page_size);
        // A sandbox may refuse the call, which says nothing of the page.
        libc::mincore(page, 1, &mut 0) == 0 || *libc::__errno_location() != libc::ENOMEM
    }
}

/// Whether a native display is Xlib's, and not one of Wayland, GBM or XCB: those have no protocol version of 11.0.
///
/// # Safety
/// `native` points to such a display, or to no memory at all.
pub unsafe fn is_xlib_display(native: *const c_void) -> bool {
    const X_PROTOCOL_VERSION: c_int = 11;
    let prefix = native.cast::<Prefix>();
    if prefix.is_null() || !prefix.is_aligned() || !is_mapped(prefix.addr()) {
        return false;
    }
    // SAFETY: every kind of display is large enough for these fields.
    unsafe { (*prefix).protocol_major_version == X_PROTOCOL_VERSION && (*prefix).protocol_minor_version == 0 }
}

/// The serial of the last request that was made through Xlib, unless the server is known to have done it.
///
/// # Safety
/// `display` is open.
pub unsafe fn last_unanswered_request(display: *mut Display) -> Option<c_ulong> {
    let prefix = display.cast::<Prefix>();
    // SAFETY: the display is open. Another thread may be writing either word, and either value will do.
    unsafe {
        let last_made = (&raw const (*prefix).request).read_volatile();
        let last_answered = (&raw const (*prefix).last_request_read).read_volatile();
        (last_made != last_answered).then_some(last_made)
    }
}
