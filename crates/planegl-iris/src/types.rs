//! The types of `<gl/gl.h>`.

use std::ffi::{c_char, c_int};

pub type Byte = u8;
pub type Boolean = c_int;
// The header calls it `String`.
pub type Text = *mut c_char;
/// In tenths of a degree.
pub type Angle = i16;
pub type Screencoord = i16;
pub type Scoord = i16;
pub type Icoord = c_int;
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
pub type Object = c_int;
pub type Tag = c_int;
