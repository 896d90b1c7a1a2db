//! What the graphics system can do, its bell, and sleeping.

use super::buffers::gflush;
use crate::constants::*;
use crate::graphics::MAX_DEPTH;
use crate::session::with_session;
use crate::tables::color_map::INDEX_BITS;
use planegl_client::write;
use std::ffi::{c_char, c_long, c_uint};
use std::time::Duration;

const MILLISECONDS_PER_TICK: u64 = 10;
/// The fewest ticks that last a whole retrace.
const TICKS_PER_RETRACE: c_long = 2;
const PIXELS_PER_INCH: i32 = 96;
const TENTHS_OF_MILLIMETRE_PER_INCH: i32 = 254;
const UNKNOWN_INQUIRY: i32 = -1;

#[unsafe(no_mangle)]
pub extern "C" fn ringbell() {
    with_session(|session| {
        if let Some(connection) = session.screen.connection() {
            connection.ring_bell();
        }
    });
}

/// Waits for about one vertical retrace.
#[unsafe(no_mangle)]
pub extern "C" fn gsync() {
    sginap(TICKS_PER_RETRACE);
}

/// IRIX's sleep, in hundredths of a second.
#[unsafe(no_mangle)]
pub extern "C" fn sginap(ticks: c_long) -> c_long {
    gflush();
    let ticks = ticks.clamp(0, i32::MAX.into()) as u64;
    std::thread::sleep(Duration::from_millis(ticks * MILLISECONDS_PER_TICK));
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn planegl_iris_sleep(seconds: c_uint) -> c_uint {
    gflush();
    // SAFETY: sleep takes any number.
    unsafe { libc::sleep(seconds) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gversion(version: *mut c_char) -> c_long {
    // SAFETY: the text has 12 bytes, which is what the caller's array holds.
    unsafe { write(version.cast::<[u8; 12]>(), *b"GL4DPLN-4.0\0") };
    0
}

fn to_millimetres(pixels: i32) -> i32 {
    pixels * TENTHS_OF_MILLIMETRE_PER_INCH / (10 * PIXELS_PER_INCH)
}

/// Describes the graphics system. It needs no window.
#[unsafe(no_mangle)]
pub extern "C" fn getgdesc(inquiry: c_long) -> c_long {
    let Ok(inquiry) = i32::try_from(inquiry) else { return UNKNOWN_INQUIRY.into() };
    let screen_size = || with_session(|session| session.screen.size());
    let answer = match inquiry {
        GD_XPMAX => screen_size().width,
        GD_YPMAX => screen_size().height,
        GD_XMMAX => to_millimetres(screen_size().width),
        GD_YMMAX => to_millimetres(screen_size().height),
        GD_NSCRNS => 1,
        GD_TIMERHZ => 60,
        GD_ZMAX => MAX_DEPTH as i32,
        GD_CLIPPLANES => MAXCLIPPLANES,
        GD_NVERTEX_POLY => GD_NOLIMIT,

        GD_BITS_NORM_SNG_RED | GD_BITS_NORM_SNG_GREEN | GD_BITS_NORM_SNG_BLUE | GD_BITS_NORM_SNG_ALPHA => 8,
        GD_BITS_NORM_DBL_RED | GD_BITS_NORM_DBL_GREEN | GD_BITS_NORM_DBL_BLUE | GD_BITS_NORM_DBL_ALPHA => 8,
        GD_BITS_NORM_SNG_CMODE | GD_BITS_NORM_DBL_CMODE => INDEX_BITS as i32,
        GD_BITS_NORM_ZBUFFER => 24,
        GD_BITS_STENCIL => 8,

        // The features that are there.
        GD_AFUNCTION | GD_BLEND | GD_LOGICOP => 1,
        GD_FOGVERTEX | GD_FOGPIXEL | GD_LIGHTING_TWOSIDE => 1,
        GD_LINESMOOTH_RGB | GD_PNTSMOOTH_RGB | GD_POLYMODE => 1,
        GD_SUBPIXEL_LINE | GD_SUBPIXEL_PNT | GD_SUBPIXEL_POLY => 1,

        // The least depth, and the features and bitplanes that are not there.
        other if (0..=GD_MULTISAMPLE).contains(&other) => 0,
        _ => UNKNOWN_INQUIRY,
    };
    answer.into()
}
