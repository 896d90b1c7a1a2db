//! How a drawable's pixels are laid out in an X image.

use super::Connection;
use super::wire::{GET_IMAGE, pair};
use crate::memory;
use crate::platform::surface::Size;

#[derive(Clone, Copy)]
pub struct Layout {
    pub depth: u8,
    bytes_per_pixel: usize,
    is_big_endian: bool,
    /// Blue, green, red and alpha.
    masks: [u32; 4],
}

/// Rescales a component from the range `0..=from` to `0..=to`.
fn rescale(value: u32, from: u32, to: u32) -> u32 {
    (u64::from(value) * u64::from(to) + u64::from(from / 2)).checked_div(from.into()).map_or(to, |value| value as u32)
}

/// A mask's shift and the largest value under it.
fn field(mask: u32) -> (u32, u32) {
    let shift = mask.trailing_zeros() % 32;
    (shift, mask >> shift)
}

impl Layout {
    /// The layout for a window's visual, or for a pixmap of this depth. `None` if it is not RGB.
    pub fn of(connection: &Connection, depth: u8, visual: Option<u32>) -> Option<Self> {
        let mut visuals = connection.visuals.iter().filter(|candidate| candidate.depth == i32::from(depth));
        let [red, green, blue] = visuals.find(|candidate| visual.is_none_or(|id| candidate.id == id.into()))?.masks;
        let alpha = !(red | green | blue) & (u32::MAX >> (32 - depth));
        let setup = connection.wire.setup()?;
        let first_format = 40 + usize::from(setup.at::<u16>(24)).next_multiple_of(4);
        let mut formats =
            (0..usize::from(setup.at::<u8>(29))).map(|index| setup.at::<[u8; 2]>(first_format + 8 * index));
        let bytes_per_pixel = usize::from(formats.find(|format| format[0] == depth && format[1] >= 8)?[1] / 8);
        Some(Self { depth, bytes_per_pixel, is_big_endian: setup.at::<u8>(30) != 0, masks: [blue, green, red, alpha] })
    }

    /// Whether the server takes our words as they are.
    pub fn is_native(&self) -> bool {
        let has_our_order = self.is_big_endian == cfg!(target_endian = "big");
        has_our_order && self.bytes_per_pixel == 4 && self.masks[..3] == [0xFF, 0xFF00, 0xFF_0000]
    }

    pub fn row_bytes(&self, width: usize) -> usize {
        (width * self.bytes_per_pixel).next_multiple_of(4)
    }

    /// Converts whole rows.
    pub fn encode(&self, pixels: &[u32], width: usize) -> Vec<u8> {
        let mut bytes = Vec::new();
        for row in pixels.chunks(width) {
            for pixel in row {
                let components = self.masks.map(field).into_iter().zip(pixel.to_le_bytes());
                let value: u32 =
                    components.map(|((shift, most), value)| rescale(value.into(), 255, most) << shift).sum();
                let encoded = &mut value.to_le_bytes()[..self.bytes_per_pixel];
                if self.is_big_endian {
                    encoded.reverse();
                }
                bytes.extend_from_slice(encoded);
            }
            bytes.resize(bytes.len().next_multiple_of(4), 0);
        }
        bytes
    }

    fn decode(&self, bytes: &[u8]) -> u32 {
        let append = |value: u32, byte: &u8| (value << 8) | u32::from(*byte);
        let value = if self.is_big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) };
        u32::from_le_bytes(self.masks.map(field).map(|(shift, most)| rescale((value >> shift) & most, most, 255) as u8))
    }

    /// The top left part of a drawable, as words of `0xAARRGGBB` with the top row first.
    pub fn fetch(&self, connection: &Connection, drawable: u32, (width, height): Size) -> Option<Vec<u32>> {
        let reply = connection.wire.call(GET_IMAGE, &[drawable, 0, pair(width, height), u32::MAX])?;
        let mut pixels = memory::zeroed(width * height).ok().filter(|_| width != 0)?;
        for (row, bytes) in pixels.chunks_mut(width).zip(reply.data().chunks(self.row_bytes(width))) {
            row.iter_mut()
                .zip(bytes.chunks(self.bytes_per_pixel))
                .for_each(|(pixel, bytes)| *pixel = self.decode(bytes));
        }
        Some(pixels)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sixteen_bit_rows_are_rounded_ordered_and_padded() {
        let layout = Layout { depth: 16, bytes_per_pixel: 2, is_big_endian: true, masks: [0x1F, 0x7E0, 0xF800, 0] };
        assert_eq!(layout.encode(&[0x00FF_0000, 0x0000_8000], 1), [0xF8, 0x00, 0, 0, 0x04, 0x00, 0, 0]);
        assert_eq!(layout.decode(&[0x00, 0x1F]), 0xFF00_00FF);
    }
}
