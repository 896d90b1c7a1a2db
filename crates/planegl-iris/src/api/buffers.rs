//! Configuring, choosing, clearing and presenting the buffers of a window.

use crate::constants::{DMDOUBLE, DMRGB, DMRGBDOUBLE, DMSINGLE};
use crate::graphics::{Configuration, Graphics, MAX_DEPTH, unpack_color};
use crate::session::{Session, run_or_record, with_graphics, with_session};
use crate::tables::color_map::INDEX_BITS;
use crate::types::{Boolean, Colorindex};
use planegl_client::gl;
use std::ffi::{c_long, c_ulong};

const RGB_BITS: u32 = 24;

#[unsafe(no_mangle)]
pub extern "C" fn RGBmode() {
    with_graphics(|graphics| graphics.requested.rgb = true);
}

/// Asks for colour-map mode.
#[unsafe(no_mangle)]
pub extern "C" fn cmode() {
    with_graphics(|graphics| graphics.requested.rgb = false);
}

#[unsafe(no_mangle)]
pub extern "C" fn doublebuffer() {
    with_graphics(|graphics| graphics.requested.double_buffered = true);
}

#[unsafe(no_mangle)]
pub extern "C" fn singlebuffer() {
    with_graphics(|graphics| graphics.requested.double_buffered = false);
}

/// Puts into effect what RGBmode, cmode, doublebuffer and singlebuffer asked for.
#[unsafe(no_mangle)]
pub extern "C" fn gconfig() {
    with_graphics(Graphics::configure);
}

#[unsafe(no_mangle)]
pub extern "C" fn getdisplaymode() -> c_long {
    let mode = with_graphics(|graphics| match graphics.configuration {
        Configuration { rgb: false, double_buffered: false } => DMSINGLE,
        Configuration { rgb: false, double_buffered: true } => DMDOUBLE,
        Configuration { rgb: true, double_buffered: false } => DMRGB,
        Configuration { rgb: true, double_buffered: true } => DMRGBDOUBLE,
    });
    mode.into()
}

/// Gives the number of bits in a pixel.
#[unsafe(no_mangle)]
pub extern "C" fn getplanes() -> c_long {
    with_graphics(|graphics| if graphics.configuration.rgb { RGB_BITS } else { INDEX_BITS }) as c_long
}

#[unsafe(no_mangle)]
pub extern "C" fn frontbuffer(on: Boolean) {
    run_or_record(move |graphics| graphics.attributes.draws_to_front = on != 0);
}

/// There is one buffer to draw in, and only `frontbuffer` decides how soon it is shown.
#[unsafe(no_mangle)]
pub extern "C" fn backbuffer(_on: Boolean) {}

/// Chooses the bitplanes to draw in. Only what is drawn in NORMALDRAW shows.
#[unsafe(no_mangle)]
pub extern "C" fn drawmode(mode: c_long) {
    with_graphics(|graphics| {
        graphics.draw_mode = mode as i32;
        graphics.send_attributes();
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn getdrawmode() -> c_long {
    with_graphics(|graphics| graphics.draw_mode).into()
}

fn clear_depth(depth: f32) {
    gl::ClearDepth((depth / MAX_DEPTH).into());
    gl::Clear(gl::DEPTH_BUFFER_BIT);
}

/// Clears to the current colour.
#[unsafe(no_mangle)]
pub extern "C" fn clear() {
    run_or_record(|graphics| graphics.clear(graphics.current_color()));
}

#[unsafe(no_mangle)]
pub extern "C" fn zclear() {
    run_or_record(|_| clear_depth(MAX_DEPTH));
}

/// Clears colour and depth. The colour is 0xAABBGGRR, or an index in colour-map mode.
#[unsafe(no_mangle)]
pub extern "C" fn czclear(color: c_ulong, depth: c_long) {
    run_or_record(move |graphics| {
        let rgba = if graphics.configuration.rgb {
            unpack_color(color as u32)
        } else {
            graphics.mapped_color(color as Colorindex)
        };
        graphics.clear(rgba);
        clear_depth(depth as f32);
    });
}

/// Clears the stencil.
#[unsafe(no_mangle)]
pub extern "C" fn sclear(value: c_ulong) {
    run_or_record(move |_| {
        gl::ClearStencil(value as i32);
        gl::Clear(gl::STENCIL_BUFFER_BIT);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn swapinterval(ticks: i16) {
    with_graphics(|graphics| graphics.swap_interval = ticks.max(0) as u32);
}

#[unsafe(no_mangle)]
pub extern "C" fn swapbuffers() {
    with_session(|session| {
        if let Some(window) = session.window() {
            window.swap_buffers();
        }
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn gflush() {
    with_session(Session::flush);
}

#[unsafe(no_mangle)]
pub extern "C" fn finish() {
    gflush();
}
