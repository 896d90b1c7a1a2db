//! The program's own block of memory, as the output of a surface.

use super::*;
use crate::image::blit::for_each_row;
use crate::image::format::Swizzle;
use crate::image::pixels::shuffle::{ByteRows, copy_rows};
use crate::image::{Image, UNORM8};
use crate::platform::surface::{Output, Size};

#[derive(Clone, Copy)]
pub struct ClientBuffer {
    pub address: *mut c_void,
    pub size: Size,
    pub format: GLenum,
    pub component_type: GLenum,
    /// Pixels from one row to the next, or zero for the width.
    pub row_length: usize,
    pub is_bottom_up: bool,
}

// SAFETY: the program lends the memory for as long as the context draws to it.
unsafe impl Send for ClientBuffer {}
// SAFETY: as above.
unsafe impl Sync for ClientBuffer {}

/// The byte of a little-endian `0xAARRGGBB` that holds each component of a format, unless that is not RGB.
pub fn component_bytes(format: GLenum) -> Option<&'static [usize]> {
    Some(match format {
        OSMESA_RGBA => &[2, 1, 0, 3],
        OSMESA_BGRA => &[0, 1, 2, 3],
        OSMESA_ARGB => &[3, 2, 1, 0],
        OSMESA_RGB | OSMESA_RGB_565 => &[2, 1, 0],
        OSMESA_BGR => &[0, 1, 2],
        _ => return None,
    })
}

fn fill<const N: usize>(bytes: &mut [u8], values: impl Iterator<Item = [u8; N]>) {
    bytes.as_chunks_mut().0.iter_mut().zip(values).for_each(|(bytes, value)| *bytes = value);
}

fn pack_565(pixel: u32) -> [u8; 2] {
    let narrow = |shift: u32, largest: u32| (((pixel >> shift) & 255) * largest + 127) / 255;
    (((narrow(16, 31) << 11) | (narrow(8, 63) << 5) | narrow(0, 31)) as u16).to_ne_bytes()
}

impl ClientBuffer {
    /// `None` if the type does not go with the format.
    pub fn bytes_per_pixel(&self) -> Option<usize> {
        let components = component_bytes(self.format)?.len();
        match (self.format, self.component_type) {
            (OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5) => Some(2),
            (OSMESA_RGB_565, _) => None,
            (_, GL_UNSIGNED_BYTE) => Some(components),
            (_, GL_UNSIGNED_SHORT) => Some(2 * components),
            (_, GL_FLOAT) => Some(4 * components),
            _ => None,
        }
    }
}

impl Output for ClientBuffer {
    fn show(&mut self, image: &Image) {
        let (Some(order), Some(pixel_size)) = (component_bytes(self.format), self.bytes_per_pixel()) else { return };
        let (row_length, height) = (if self.row_length == 0 { self.size.0 } else { self.row_length }, self.size.1);
        let (width, stride) = (self.size.0.min(row_length), row_length * pixel_size);
        // SAFETY: the program lends rows of this length, of which the last may end with the picture.
        let bytes =
            unsafe { std::slice::from_raw_parts_mut(self.address.cast(), stride * (height - 1) + width * pixel_size) };
        if self.component_type == GL_UNSIGNED_BYTE {
            let swizzle = Swizzle(std::array::from_fn(|component| order[component % order.len()]));
            let to = ByteRows { bytes, stride, pixel_size };
            return copy_rows(image.byte_rows(0), to, [width, height], swizzle, !self.is_bottom_up);
        }
        let Self { component_type, is_bottom_up, .. } = *self;
        for_each_row(bytes, stride, [width, height], |row, bytes| {
            let pixels = image.row(0, 0, if is_bottom_up { row } else { height - 1 - row }).iter().copied();
            let components = pixels.clone().flat_map(|pixel| order.iter().map(move |&byte| pixel.to_le_bytes()[byte]));
            match component_type {
                GL_UNSIGNED_SHORT_5_6_5 => fill(bytes, pixels.map(pack_565)),
                GL_UNSIGNED_SHORT => fill(bytes, components.map(|value| [value; 2])),
                _ => fill(bytes, components.map(|value| UNORM8[usize::from(value)].to_ne_bytes())),
            }
        });
    }
}
