//! The viewport, the screen mask and the depth range.

use super::write_results;
use crate::graphics::{Bounds, DepthRange};
use crate::session::{run_or_record, with_graphics};
use crate::types::Screencoord;
use std::ffi::c_long;

fn to_bounds(left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord) -> Bounds {
    Bounds { left: left.into(), right: right.into(), bottom: bottom.into(), top: top.into() }
}

fn to_edges(bounds: Bounds) -> [Screencoord; 4] {
    [bounds.left, bounds.right, bounds.bottom, bounds.top].map(|edge| edge as Screencoord)
}

/// From the older calls' depths, of 16 bits with a sign, to those of 23 bits without.
pub(super) fn widen_depth(depth: Screencoord) -> c_long {
    let above_minimum = c_long::from(depth) - c_long::from(Screencoord::MIN);
    above_minimum << (23 - 16)
}

#[unsafe(no_mangle)]
pub extern "C" fn viewport(left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord) {
    let bounds = to_bounds(left, right, bottom, top);
    run_or_record(move |graphics| graphics.viewport.set_bounds(bounds));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getviewport(
    left: *mut Screencoord,
    right: *mut Screencoord,
    bottom: *mut Screencoord,
    top: *mut Screencoord,
) {
    let bounds = with_graphics(|graphics| graphics.viewport.bounds());
    // SAFETY: each pointer is null or has room for a value.
    unsafe { write_results([left, right, bottom, top], to_edges(bounds)) };
}

/// Sets the screen mask, outside which nothing is drawn.
#[unsafe(no_mangle)]
pub extern "C" fn scrmask(left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord) {
    let mask = to_bounds(left, right, bottom, top);
    run_or_record(move |graphics| graphics.viewport.set_screen_mask(mask));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getscrmask(
    left: *mut Screencoord,
    right: *mut Screencoord,
    bottom: *mut Screencoord,
    top: *mut Screencoord,
) {
    let mask = with_graphics(|graphics| graphics.viewport.screen_mask());
    // SAFETY: each pointer is null or has room for a value.
    unsafe { write_results([left, right, bottom, top], to_edges(mask)) };
}

#[unsafe(no_mangle)]
pub extern "C" fn lsetdepth(near: c_long, far: c_long) {
    let range = DepthRange { near: near as f32, far: far as f32 };
    run_or_record(move |graphics| graphics.viewport.set_depth_range(range));
}

#[unsafe(no_mangle)]
pub extern "C" fn setdepth(near: Screencoord, far: Screencoord) {
    lsetdepth(widen_depth(near), widen_depth(far));
}

#[unsafe(no_mangle)]
pub extern "C" fn pushviewport() {
    run_or_record(|graphics| graphics.viewport.push());
}

#[unsafe(no_mangle)]
pub extern "C" fn popviewport() {
    run_or_record(|graphics| graphics.viewport.pop());
}
