//! Converts between any two arrangements of one to four bytes a pixel, with one table-driven shuffle.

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

/// Copies a rectangle, upside down if asked. `swizzle` gives each byte of a destination pixel from a source pixel's.
pub fn copy_rows(from: ByteRows<&[u8]>, to: ByteRows<&mut [u8]>, size: [usize; 2], swizzle: Swizzle, flips: bool) {
    let ([width, height], shuffle) = (size, Shuffle::new([from.pixel_size, to.pixel_size], swizzle));
    for_each_row(to.bytes, to.stride, size, |y, row| {
        let input = &from.bytes[if flips { height - 1 - y } else { y } * from.stride..];
        shuffle.apply(input, &mut row[..width * to.pixel_size]);
    });
}

/// The tables are for four pixels.
pub(super) struct Shuffle {
    indices: [u8; 16],
    kept: [u8; 16],
    set: [u8; 16],
    /// The sizes of a pixel before and after.
    pub sizes: [usize; 2],
    is_copy: bool,
}

impl Shuffle {
    /// `swizzle` gives each byte of a pixel afterwards from its bytes before.
    pub fn new(sizes @ [from, to]: [usize; 2], swizzle: Swizzle) -> Self {
        let source = |byte: usize| swizzle.0[byte % to];
        Self {
            indices: std::array::from_fn(|byte| ((byte / to * from + source(byte)) % 16) as u8),
            kept: std::array::from_fn(|byte| if source(byte) < ZERO { 0xFF } else { 0 }),
            set: std::array::from_fn(|byte| if source(byte) == ONE { 0xFF } else { 0 }),
            sizes,
            is_copy: from == to && (0..to).all(|byte| source(byte) == byte),
        }
    }

    /// Fills `output` with whole pixels. `input` has at least as many.
    pub fn apply(&self, input: &[u8], output: &mut [u8]) {
        if self.is_copy {
            output.copy_from_slice(&input[..output.len()]);
        } else {
            dispatch!(simd => {
                let done = if self.sizes == [4, 4] { self.eights(simd, input, output) } else { 0 };
                self.fours(simd, &input[done..], &mut output[done..]);
            });
        }
    }

    /// Converts words, eight at a time. Returns how many bytes that covers.
    #[inline(always)]
    fn eights<S: Simd>(&self, simd: S, input: &[u8], output: &mut [u8]) -> usize {
        let tables = [self.indices, self.kept, self.set];
        let [indices, kept, set] =
            each!(i in 3 => u8x16::simd_from(simd, tables[i]).combine(u8x16::simd_from(simd, tables[i])));
        for (room, &bytes) in output.as_chunks_mut::<32>().0.iter_mut().zip(input.as_chunks::<32>().0) {
            *room = (u8x32::simd_from(simd, bytes).swizzle_dyn_within_blocks(indices) & kept | set).into();
        }
        output.len() / 32 * 32
    }

    #[inline(always)]
    fn fours<S: Simd>(&self, simd: S, mut input: &[u8], mut output: &mut [u8]) {
        let tables = [self.indices, self.kept, self.set];
        let tables = each!(i in 3 => u8x16::simd_from(simd, tables[i]));
        let [read, written] = [4 * self.sizes[0].min(4), 4 * self.sizes[1].min(4)];
        // What a wide store writes past its four pixels, the next one overwrites.
        while let (Some(bytes), Some(room)) = (input.first_chunk(), output.first_chunk_mut()) {
            *room = four(simd, *bytes, tables);
            (input, output) = (&input[read..], &mut output[written..]);
        }
        for (bytes, room) in input.chunks(read).zip(output.chunks_mut(written)) {
            let mut padded = [0; 16];
            padded[..bytes.len()].copy_from_slice(bytes);
            room.copy_from_slice(&four(simd, padded, tables)[..room.len()]);
        }
    }
}

#[inline(always)]
fn four<S: Simd>(simd: S, bytes: [u8; 16], [indices, kept, set]: [u8x16<S>; 3]) -> [u8; 16] {
    (u8x16::simd_from(simd, bytes).swizzle_dyn_within_blocks(indices) & kept | set).into()
}
