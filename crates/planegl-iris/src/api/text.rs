//! Text. The `cmov` calls that place it are written by `build.rs`.

use super::c_string;
use crate::graphics::{CHARACTER_HEIGHT, CHARACTER_WIDTH, DESCENDER};
use crate::session::run_or_record;
use std::ffi::{c_char, c_long};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn charstr(text: *const c_char) {
    // SAFETY: the caller passes null or a string.
    let text = unsafe { c_string(text) }.to_owned();
    run_or_record(move |graphics| graphics.draw_text(text.to_bytes()));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn strwidth(text: *const c_char) -> c_long {
    // SAFETY: the caller passes null or a string.
    let length = unsafe { c_string(text) }.count_bytes();
    (length * CHARACTER_WIDTH) as c_long
}

#[unsafe(no_mangle)]
pub extern "C" fn getheight() -> c_long {
    CHARACTER_HEIGHT.into()
}

#[unsafe(no_mangle)]
pub extern "C" fn getdescender() -> c_long {
    DESCENDER as c_long
}
