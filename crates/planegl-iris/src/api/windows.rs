//! Opening, placing and closing windows.

use super::{c_string, write_results};
use crate::graphics::Bounds;
use crate::session::{with_graphics, with_session};
use crate::warning::warn;
use crate::window::{Placement, Size, XWindow};
use std::ffi::{CStr, c_char, c_long};

const NO_WINDOW: c_long = -1;

// Requests for the next winopen or winconstraints.

#[unsafe(no_mangle)]
pub extern "C" fn prefsize(width: c_long, height: c_long) {
    with_session(|session| session.placement.size = Some(Size::clamped(width, height)));
}

#[unsafe(no_mangle)]
pub extern "C" fn minsize(width: c_long, height: c_long) {
    with_session(|session| session.placement.min_size = Some(Size::clamped(width, height)));
}

#[unsafe(no_mangle)]
pub extern "C" fn maxsize(width: c_long, height: c_long) {
    with_session(|session| session.placement.max_size = Some(Size::clamped(width, height)));
}

#[unsafe(no_mangle)]
pub extern "C" fn keepaspect(x: c_long, y: c_long) {
    with_session(|session| session.placement.aspect = Some(Size::clamped(x, y)));
}

/// Asks for a window that is not shown.
#[unsafe(no_mangle)]
pub extern "C" fn noport() {
    with_session(|session| session.placement.hidden = true);
}

#[unsafe(no_mangle)]
pub extern "C" fn prefposition(x1: c_long, x2: c_long, y1: c_long, y2: c_long) {
    with_session(|session| session.placement.set_edges(x1, x2, y1, y2));
}

// Opening and closing.

fn open_window(title: &CStr) -> c_long {
    let Some(id) = with_session(|session| session.open_window(title)) else {
        warn("winopen: libGL.so.1 gave no context");
        return NO_WINDOW;
    };
    id
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn winopen(title: *const c_char) -> c_long {
    // SAFETY: the caller passes null or a string.
    open_window(unsafe { c_string(title) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getport(title: *const c_char) {
    // SAFETY: the two calls have the same contract.
    unsafe { winopen(title) };
}

/// Opens a window that covers the screen.
#[unsafe(no_mangle)]
pub extern "C" fn ginit() {
    let screen = with_session(|session| session.screen.size());
    prefposition(0, (screen.width - 1).into(), 0, (screen.height - 1).into());
    open_window(c"");
}

#[unsafe(no_mangle)]
pub extern "C" fn gbegin() {
    ginit();
}

/// Puts the current window back in the state that winopen left.
#[unsafe(no_mangle)]
pub extern "C" fn greset() {
    with_session(|session| {
        if let Some(window) = session.window() {
            let Size { width, height } = window.surface.size;
            window.graphics.reset(width, height);
        }
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn winclose(id: c_long) {
    with_session(|session| session.close_window(id));
}

/// Closes every window.
#[unsafe(no_mangle)]
pub extern "C" fn gexit() {
    with_session(|session| {
        session.flush();
        session.windows.clear();
    });
}

// The current window.

#[unsafe(no_mangle)]
pub extern "C" fn winset(id: c_long) {
    with_session(|session| session.select_window(id));
}

#[unsafe(no_mangle)]
pub extern "C" fn winget() -> c_long {
    let id = with_session(|session| session.window().is_some().then_some(session.current_id));
    id.unwrap_or(NO_WINDOW)
}

#[unsafe(no_mangle)]
pub extern "C" fn winposition(x1: c_long, x2: c_long, y1: c_long, y2: c_long) {
    let mut placement = Placement::default();
    placement.set_edges(x1, x2, y1, y2);
    with_session(|session| session.place_window(placement));
}

/// Applies to the current window what prefsize and its kin have asked for.
#[unsafe(no_mangle)]
pub extern "C" fn winconstraints() {
    with_session(|session| {
        let placement = std::mem::take(&mut session.placement);
        session.place_window(placement);
    });
}

/// Does nothing if there is no current window, or if it is off screen.
fn with_x_window(call: impl FnOnce(&XWindow)) {
    with_session(|session| {
        if let Some(window) = session.window()
            && let Some(x_window) = window.surface.x_window()
        {
            call(x_window);
        }
    });
}

/// Brings the window in front of all others.
#[unsafe(no_mangle)]
pub extern "C" fn winpop() {
    with_x_window(XWindow::raise);
}

/// Puts the window behind all others.
#[unsafe(no_mangle)]
pub extern "C" fn winpush() {
    with_x_window(XWindow::lower);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn wintitle(title: *const c_char) {
    // SAFETY: the caller passes null or a string.
    let title = unsafe { c_string(title) };
    with_x_window(|x_window| x_window.set_title(title));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn icontitle(title: *const c_char) {
    // SAFETY: the caller passes null or a string.
    let title = unsafe { c_string(title) };
    with_x_window(|x_window| x_window.set_icon_title(title));
}

/// Zero if there is no current window.
fn window_size() -> Size {
    with_session(|session| session.window().map(|window| window.surface.size)).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getsize(width: *mut c_long, height: *mut c_long) {
    let size = window_size();
    // SAFETY: each pointer is null or has room for a value.
    unsafe { write_results([width, height], [size.width.into(), size.height.into()]) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getorigin(x: *mut c_long, y: *mut c_long) {
    let origin = with_session(|session| session.window().map(|window| window.surface.origin)).unwrap_or_default();
    // SAFETY: each pointer is null or has room for a value.
    unsafe { write_results([x, y], [origin.x.into(), origin.y.into()]) };
}

/// Makes the viewport the whole window.
#[unsafe(no_mangle)]
pub extern "C" fn reshapeviewport() {
    let Size { width, height } = window_size();
    with_graphics(|graphics| graphics.viewport.set_bounds(Bounds::of_window(width, height)));
}
