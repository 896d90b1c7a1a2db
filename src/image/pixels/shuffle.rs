//! Copies between any two arrangements of one to four bytes a pixel, with one table-driven shuffle.

use crate::image::Image;
use crate::image::blit::for_each_row;
use crate::image::format::{ONE, Swizzle, ZERO};
use crate::simd::*;
use fearless_simd::u8x16;

#[derive(Clone, Copy)]
pub struct ByteRows<B> {
    pub bytes: B,
    pub stride: usize,
    pub pixel_size: usize,
}

impl Image {
    /// The rows of packed colours from a word on.
    pub fn byte_rows(&self, first_word: usize) -> ByteRows<&[u8]> {
        ByteRows { bytes: bytemuck::cast_slice(&self.words()[first_word..]), stride: 4 * self.stride(), pixel_size: 4 }
    }
}

/// Converts four pixels at a time.
struct Shuffle {
    indices: [u8; 16],
    kept: [u8; 16],
    set: [u8; 16],
    /// The sizes of a pixel before and after.
    sizes: [usize; 2],
}

/// Copies a rectangle, upside down if asked. `swizzle` gives each byte of a destination pixel from a source pixel's.
pub fn copy_rows(
    from: ByteRows<&[u8]>,
    to: ByteRows<&mut [u8]>,
    [width, height]: [usize; 2],
    swizzle: Swizzle,
    flips: bool,
) {
    let source = |byte: usize| swizzle.0[byte % to.pixel_size];
    let shuffle = Shuffle {
        indices: std::array::from_fn(|byte| ((byte / to.pixel_size * from.pixel_size + source(byte)) % 16) as u8),
        kept: std::array::from_fn(|byte| if source(byte) < ZERO { 0xFF } else { 0 }),
        set: std::array::from_fn(|byte| if source(byte) == ONE { 0xFF } else { 0 }),
        sizes: [from.pixel_size, to.pixel_size],
    };
    let is_identity = from.pixel_size == to.pixel_size && (0..to.pixel_size).all(|byte| source(byte) == byte);
    for_each_row(to.bytes, to.stride, [width, height], |y, row| {
        let input = &from.bytes[if flips { height - 1 - y } else { y } * from.stride..][..width * from.pixel_size];
        let output = &mut row[..width * to.pixel_size];
        if is_identity { output.copy_from_slice(input) } else { dispatch!(simd => shuffle.row(simd, input, output)) }
    });
}

impl Shuffle {
    #[inline(always)]
    fn four<S: Simd>(&self, simd: S, bytes: [u8; 16]) -> [u8; 16] {
        let vector = |bytes: [u8; 16]| u8x16::simd_from(simd, bytes);
        (vector(bytes).swizzle_dyn_within_blocks(vector(self.indices)) & vector(self.kept) | vector(self.set)).into()
    }

    #[inline(always)]
    fn row<S: Simd>(&self, simd: S, mut input: &[u8], mut output: &mut [u8]) {
        let [read, written] = [4 * self.sizes[0].min(4), 4 * self.sizes[1].min(4)];
        // What a wide store writes past its four pixels, the next one overwrites.
        while let (Some(bytes), Some(room)) = (input.first_chunk(), output.first_chunk_mut()) {
            *room = self.four(simd, *bytes);
            (input, output) = (&input[read..], &mut output[written..]);
        }
        for (bytes, room) in input.chunks(read).zip(output.chunks_mut(written)) {
            let mut padded = [0; 16];
            padded[..bytes.len()].copy_from_slice(bytes);
            room.copy_from_slice(&self.four(simd, padded)[..room.len()]);
        }
    }
}
