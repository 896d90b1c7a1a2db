//! Coverage, in the two forms in which it travels.

use crate::simd::*;
use crate::tiling::{MULTISAMPLES, STAMP_HEIGHT, STAMP_WIDTH, STAMPS_ACROSS_TILE, STAMPS_IN_TILE};
use bytemuck::{Pod, Zeroable};

/// Where the samples lie, in eighths of a pixel from its centre: the usual rotated grid.
pub const SAMPLE_OFFSETS: [Xy<i32>; MULTISAMPLES] = [xy(-1, -3), xy(3, -1), xy(-3, 1), xy(1, 3)];
/// Multiplies a mask of lanes into the same mask for every sample.
pub const EVERY_SAMPLE: u32 = 0x0101_0101;

/// Where a sample lies, in pixels from the centre.
#[inline(always)]
pub fn sample_offset(sample: usize) -> Xy<f32> {
    xy(SAMPLE_OFFSETS[sample].x as f32, SAMPLE_OFFSETS[sample].y as f32) * (1.0 / 8.0)
}

/// What one primitive covers of 4x2 pixels. The rasterizer writes it as two words. The stamps of one primitive are
/// always together.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Stamp {
    /// The first pixel, from the corner of the tile.
    pub x: u8,
    pub y: u8,
    /// An index into `TileDraw::primitives`.
    pub primitive: u16,
    /// A byte for each sample, with a bit for each lane.
    pub mask: u32,
}

/// How many pixels a stamp's byte of position can name.
const POSITIONS: usize = 256 + STAMP_WIDTH;

/// The centre of each pixel along an axis, `N` times over.
const fn pixel_centres<const N: usize>() -> [[f32; N]; POSITIONS] {
    let mut table = [[0.0; N]; POSITIONS];
    let mut pixel = 0;
    while pixel < POSITIONS {
        table[pixel] = [pixel as f32 + 0.5; N];
        pixel += 1;
    }
    table
}

impl Stamp {
    /// The centre of each pixel, from the corner of the tile. Two loads are quicker than working them out.
    #[inline(always)]
    pub fn centres<S: Simd>(&self, simd: S) -> Xy<f32x8<S>> {
        static COLUMNS: [[f32; 1]; POSITIONS] = pixel_centres();
        static ROWS: [[f32; STAMP_WIDTH]; POSITIONS] = pixel_centres();
        let columns = f32x4::from_slice(simd, COLUMNS[self.x.into()..][..STAMP_WIDTH].as_flattened());
        let rows = f32x8::from_slice(simd, ROWS[self.y.into()..][..STAMP_HEIGHT].as_flattened());
        xy(columns.combine(columns), rows)
    }

    #[inline(always)]
    pub fn with_mask(self, mask: u32) -> Self {
        // As words, or the compiler takes the first one apart.
        let [head, _]: [u32; 2] = bytemuck::cast(self);
        bytemuck::cast([head, mask])
    }

    /// Which of the tile's stamps it is.
    #[inline(always)]
    pub fn index_in_tile(&self) -> usize {
        let index = usize::from(self.y) * (STAMPS_ACROSS_TILE / STAMP_HEIGHT) + usize::from(self.x) / STAMP_WIDTH;
        // The remainder only spares a check of bounds.
        index % STAMPS_IN_TILE
    }

    /// All ones in the lanes that have this sample.
    #[inline(always)]
    pub fn sample_bits<S: Simd>(&self, simd: S, sample: usize) -> i32x8<S> {
        lane_mask(simd, (self.mask >> (LANES * sample)) as u8)
    }

    /// The lanes that have any sample.
    #[inline(always)]
    pub fn lanes(&self) -> u8 {
        let halves = self.mask | self.mask >> 16;
        (halves | halves >> 8) as u8
    }

    #[inline(always)]
    pub fn keep_lanes(&mut self, lanes: u8) {
        self.mask &= u32::from(lanes) * EVERY_SAMPLE;
    }
}

/// What a large primitive covers of eight rows of 32 samples, on its way to becoming stamps. Each row is a word, with
/// its leftmost sample in the lowest bit.
///
/// The first four rows are the lower ones of stamps, and the rest the upper ones: of four pairs of rows of pixels, or
/// else the four samples of one pair.
#[derive(Clone, Copy)]
pub struct Strip {
    pub rows: Lanes<u32>,
    /// The first pixel, from the corner of the tile.
    pub x: u8,
    pub y: u8,
}

impl Strip {
    pub const WIDTH: usize = u32::BITS as usize;

    /// The row of pixels that each of its rows lies in.
    pub const fn pixel_rows(samples: usize) -> [i32; LANES] {
        if samples == 1 { [0, 2, 4, 6, 1, 3, 5, 7] } else { [0, 0, 0, 0, 1, 1, 1, 1] }
    }
}
