//! The C interface, from which cbindgen writes `<gl/gl.h>`.

mod absent;
mod constants;
mod drawing;
mod modes;
mod objects;
mod pixels;
mod queue;
mod shading;
mod transforms;
mod windows;

pub use constants::*;

pub type Byte = u8;
pub type Boolean = std::ffi::c_int;
pub type Text = *mut std::ffi::c_char;
pub type Angle = i16;
pub type Screencoord = i16;
pub type Scoord = i16;
pub type Icoord = std::ffi::c_int;
pub type Coord = f32;
pub type Matrix = [[f32; 4]; 4];
pub type Colorindex = u16;
pub type RGBvalue = u8;
pub type Device = u16;
pub type Linestyle = u16;
pub type Pattern16 = [u16; 16];
pub type Pattern32 = [u16; 64];
pub type Pattern64 = [u16; 256];
pub type Cursor = Pattern16;
pub type Object = std::ffi::c_int;
pub type Tag = std::ffi::c_int;

/// The entry of a table that a number from the caller picks.
fn pick<T: Copy>(table: &[T], index: impl TryInto<usize>) -> Option<T> {
    table.get(index.try_into().ok()?).copied()
}

/// Stores results through the caller's pointers.
///
/// # Safety
/// Each pointer is null or writable.
unsafe fn answer<T, const N: usize>(targets: [*mut T; N], values: [T; N]) {
    for (target, value) in targets.into_iter().zip(values) {
        // SAFETY: as the caller promises.
        unsafe { planegl_client::write(target, value) };
    }
}

/// # Safety
/// `text` is null or ends in a zero.
unsafe fn string<'a>(text: *const std::ffi::c_char) -> &'a std::ffi::CStr {
    // SAFETY: as the caller promises.
    if text.is_null() { c"" } else { unsafe { std::ffi::CStr::from_ptr(text) } }
}
