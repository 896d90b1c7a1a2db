//! The program's own block of memory, as the output of a surface.

use super::*;
use crate::image::{Image, TILE, UNORM8};
use crate::platform::picture;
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

/// Where each component of a format is in a word of `0xAARRGGBB`, or `None` for a format that is not RGB.
pub fn component_shifts(format: GLenum) -> Option<&'static [u32]> {
    Some(match format {
        OSMESA_RGBA => &[16, 8, 0, 24],
        OSMESA_BGRA => &[0, 8, 16, 24],
        OSMESA_ARGB => &[24, 16, 8, 0],
        OSMESA_RGB | OSMESA_RGB_565 => &[16, 8, 0],
        OSMESA_BGR => &[0, 8, 16],
        _ => return None,
    })
}

fn pack<const N: usize>(pixels: &[u32], bytes: &mut [u8], convert: impl Fn(u32) -> [u8; N]) {
    bytes.as_chunks_mut().0.iter_mut().zip(pixels).for_each(|(bytes, &pixel)| *bytes = convert(pixel));
}

fn pack_565(pixel: u32) -> [u8; 2] {
    let narrow = |shift: u32, largest: u32| (((pixel >> shift) & 255) * largest + 127) / 255;
    (((narrow(16, 31) << 11) | (narrow(8, 63) << 5) | narrow(0, 31)) as u16).to_ne_bytes()
}

impl ClientBuffer {
    /// `None` if the type does not go with the format.
    pub fn bytes_per_pixel(&self) -> Option<usize> {
        let components = component_shifts(self.format)?.len();
        match (self.format, self.component_type) {
            (OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5) => Some(2),
            (OSMESA_RGB_565, _) => None,
            (_, GL_UNSIGNED_BYTE) => Some(components),
            (_, GL_UNSIGNED_SHORT) => Some(2 * components),
            (_, GL_FLOAT) => Some(4 * components),
            _ => None,
        }
    }

    fn pack_row(&self, pixels: &[u32], bytes: &mut [u8]) {
        let shifts = component_shifts(self.format).unwrap_or_default();
        let components = pixels.iter().flat_map(|pixel| shifts.iter().map(move |shift| (pixel >> shift) as u8));
        match (self.format, self.component_type) {
            (OSMESA_RGB_565, _) => pack(pixels, bytes, pack_565),
            (OSMESA_BGRA, GL_UNSIGNED_BYTE) => pack(pixels, bytes, u32::to_le_bytes),
            (OSMESA_ARGB, GL_UNSIGNED_BYTE) => pack(pixels, bytes, u32::to_be_bytes),
            (OSMESA_RGBA, GL_UNSIGNED_BYTE) => {
                pack(pixels, bytes, |pixel| {
                    ((pixel & 0xFF00_FF00) | (pixel & 0x00FF_00FF).rotate_left(16)).to_le_bytes()
                });
            }
            (_, GL_UNSIGNED_BYTE) => bytes.iter_mut().zip(components).for_each(|(byte, value)| *byte = value),
            (_, GL_UNSIGNED_SHORT) => {
                bytes.as_chunks_mut().0.iter_mut().zip(components).for_each(|(short, value)| *short = [value; 2]);
            }
            _ => {
                let floats = components.map(|value| UNORM8[usize::from(value)].to_ne_bytes());
                bytes.as_chunks_mut().0.iter_mut().zip(floats).for_each(|(float, value)| *float = value);
            }
        }
    }
}

impl Output for ClientBuffer {
    fn show(&mut self, image: &Image) {
        let (buffer, (width, height)) = (&*self, self.size);
        let pixel_bytes = buffer.bytes_per_pixel().unwrap_or(0);
        let row_length = if buffer.row_length == 0 { width } else { buffer.row_length };
        picture::for_each_band(image, (0..height).step_by(TILE), |bottom| {
            for y in bottom..height.min(bottom + TILE) {
                let row = if buffer.is_bottom_up { y } else { height - 1 - y };
                // SAFETY: the buffer has `height` rows of `row_length` pixels, and each is written by one thread.
                let bytes = unsafe {
                    let start = buffer.address.cast::<u8>().add(row * row_length * pixel_bytes);
                    std::slice::from_raw_parts_mut(start, width.min(row_length) * pixel_bytes)
                };
                buffer.pack_row(image.row(0, 0, y), bytes);
            }
        });
    }
}
