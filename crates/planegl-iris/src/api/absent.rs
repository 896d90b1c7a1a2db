//! Calls that most programs make and can do without: cursors, menus and overlay planes, which are not there, and
//! requests for what is always so.

use crate::session::with_session;
use crate::types::{Boolean, Colorindex};
use crate::warning::warn;
use std::ffi::{c_long, c_void};

// The window manager.

#[unsafe(no_mangle)]
pub extern "C" fn foreground() {}

#[unsafe(no_mangle)]
pub extern "C" fn noborder() {}

#[unsafe(no_mangle)]
pub extern "C" fn imakebackground() {}

#[unsafe(no_mangle)]
pub extern "C" fn winattach() -> c_long {
    with_session(|session| session.current_id)
}

#[unsafe(no_mangle)]
pub extern "C" fn ismex() -> Boolean {
    1
}

// Modes of drawing that have only one setting.

#[unsafe(no_mangle)]
pub extern "C" fn onemap() {}

#[unsafe(no_mangle)]
pub extern "C" fn subpixel(_on: Boolean) {}

#[unsafe(no_mangle)]
pub extern "C" fn nmode(_mode: c_long) {}

#[unsafe(no_mangle)]
pub extern "C" fn readsource(_source: c_long) {}

#[unsafe(no_mangle)]
pub extern "C" fn zsource(_source: c_long) {}

#[unsafe(no_mangle)]
pub extern "C" fn concave(on: Boolean) {
    if on != 0 {
        warn("concave: polygons are always filled as if they were convex");
    }
}

// Numbers of bitplanes.

#[unsafe(no_mangle)]
pub extern "C" fn stensize(_planes: c_long) {}

#[unsafe(no_mangle)]
pub extern "C" fn overlay(_planes: c_long) {}

#[unsafe(no_mangle)]
pub extern "C" fn underlay(_planes: c_long) {}

// Cursors.

#[unsafe(no_mangle)]
pub extern "C" fn curson() {}

#[unsafe(no_mangle)]
pub extern "C" fn cursoff() {}

#[unsafe(no_mangle)]
pub extern "C" fn curstype(_kind: c_long) {}

#[unsafe(no_mangle)]
pub extern "C" fn curorigin(_cursor: i16, _x: i16, _y: i16) {}

#[unsafe(no_mangle)]
pub extern "C" fn defcursor(_cursor: i16, _bits: *const c_void) {}

#[unsafe(no_mangle)]
pub extern "C" fn setcursor(_cursor: i16, _color: Colorindex, _mask: Colorindex) {}

// Pop-up menus.

#[unsafe(no_mangle)]
pub extern "C" fn newpup() -> c_long {
    1
}

#[unsafe(no_mangle)]
pub extern "C" fn setpup(_menu: c_long, _entry: c_long, _mode: c_long) {}

#[unsafe(no_mangle)]
pub extern "C" fn freepup(_menu: c_long) {}

#[unsafe(no_mangle)]
pub extern "C" fn dopup(_menu: c_long) -> c_long {
    warn("dopup: there are no pop-up menus, so nothing is chosen");
    -1
}
