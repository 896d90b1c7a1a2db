//! What fragments know of their primitive, and the stamps in which they travel.

use crate::image::TILE;
use crate::simd::*;
use bytemuck::{Pod, Zeroable};

pub const STAMP_WIDTH: usize = 4;
pub const STAMP_HEIGHT: usize = 2;
pub const STAMPS_IN_TILE: usize = TILE * TILE / LANES;

/// Where the four samples lie, in eighths of a pixel from its centre: the usual rotated grid.
pub const SAMPLE_OFFSETS: [[i32; 2]; 4] = [[-1, -3], [3, -1], [-3, 1], [1, 3]];
/// Multiplies a mask of lanes into the same mask for every sample.
pub const EVERY_SAMPLE: u32 = 0x0101_0101;

/// A linear function of the offset in pixels from a primitive's origin.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Gradient {
    pub at_origin: f32,
    pub slopes: [f32; 2],
}

impl Gradient {
    #[inline(always)]
    pub fn at<S: Simd>(&self, [x, y]: [f32x8<S>; 2]) -> f32x8<S> {
        x * self.slopes[0] + y * self.slopes[1] + self.at_origin
    }
}

/// How an antialiased primitive fades at its outline. The number is the address of a vector of varyings.
#[derive(Clone, Copy)]
pub enum Smoothing {
    None,
    /// A `SmoothDisc`.
    Disc(u32),
    /// A `SmoothPolygon`.
    Edges(u32),
}

/// Where a primitive's varyings are.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Sources {
    /// The address of each vertex's first varying. The others follow, a vector apart.
    pub vertices: [u32; 3],
    /// 1 for a back face, or else 0.
    pub side: u32,
    /// As `vertices` for the colours, which flat shading and back faces take from elsewhere.
    pub colors: [u32; 3],
    /// The address of a [`Smoothing`], with its kind in the two low bits.
    smoothing: u32,
}

impl Sources {
    #[inline(always)]
    pub fn new(vertices: [u32; 3], colors: [u32; 3], is_back: bool) -> Self {
        Self { vertices, side: is_back.into(), colors, smoothing: 0 }
    }

    /// As [`Self::new`] for each lane.
    #[inline(always)]
    pub fn of_lanes<S: Simd>(vertices: [u32x8<S>; 3], colors: [u32x8<S>; 3], is_back: mask32x8<S>) -> [Self; LANES] {
        let (side, none) = (is_back.to_vector().bitcast::<u32x8<S>>() >> 31, u32x8::splat(vertices[0].simd, 0));
        let fields = [[vertices[0], vertices[1], vertices[2], side], [colors[0], colors[1], colors[2], none]];
        let [first, second] = each!(half in [0, 1] => to_records(each!(i in 4 => fields[half][i].bitcast())));
        each!(lane in 8 => bytemuck::cast([first[lane], second[lane]]))
    }

    #[inline(always)]
    pub fn smoothing(&self) -> Smoothing {
        match self.smoothing & 3 {
            0 => Smoothing::None,
            1 => Smoothing::Disc(self.smoothing & !3),
            _ => Smoothing::Edges(self.smoothing & !3),
        }
    }

    pub fn set_smoothing(&mut self, smoothing: Smoothing) {
        self.smoothing = match smoothing {
            Smoothing::None => 0,
            Smoothing::Disc(address) => address | 1,
            Smoothing::Edges(address) => address | 2,
        };
    }
}

/// Setup writes its words in this order, four at a time.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C, align(16))]
pub struct Face {
    pub depth: Gradient,
    /// The point from which the gradients and the trims measure, in pixels.
    pub origin: [f32; 2],
    pub inverse_w: Gradient,
    /// The slopes of the second and third vertices' weights over w, which are zero at the origin.
    pub weights: [[f32; 2]; 2],
    pub sources: Sources,
}

/// Coverage writes these as two words. The stamps of one face are always together.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Stamp {
    /// The first pixel, from the corner of the tile.
    pub x: u8,
    pub y: u8,
    pub face: u16,
    /// A byte for each sample, with a bit for each lane.
    pub mask: u32,
}

/// Eight rows of 32 samples, on their way to becoming stamps. The first four are the lower rows of stamps, and the
/// rest the upper ones: of four pairs of rows of pixels, or else the four samples of one pair.
#[derive(Clone, Copy)]
pub struct Strip {
    pub rows: Lanes<u32>,
    /// The first pixel, from the corner of the tile.
    pub x: u8,
    pub y: u8,
}

impl Strip {
    /// The row of pixels that each of its rows lies in.
    pub const fn pixel_rows(samples: usize) -> [i32; LANES] {
        if samples == 1 { [0, 2, 4, 6, 1, 3, 5, 7] } else { [0, 0, 0, 0, 1, 1, 1, 1] }
    }
}

/// The centre of each pixel along an axis, `N` times over, as far as any stamp can index.
const fn centres<const N: usize>() -> [[f32; N]; 256 + STAMP_WIDTH] {
    let (mut table, mut pixel) = ([[0.0; N]; _], 0);
    while pixel < table.len() {
        table[pixel] = [pixel as f32 + 0.5; N];
        pixel += 1;
    }
    table
}

impl Stamp {
    /// The centre of each pixel, from the corner of the tile.
    #[inline(always)]
    pub fn centres<S: Simd>(&self, simd: S) -> [f32x8<S>; 2] {
        static COLUMNS: [[f32; 1]; 260] = centres();
        static ROWS: [[f32; STAMP_WIDTH]; 260] = centres();
        let columns = f32x4::from_slice(simd, COLUMNS[self.x.into()..][..STAMP_WIDTH].as_flattened());
        [columns.combine(columns), f32x8::from_slice(simd, ROWS[self.y.into()..][..STAMP_HEIGHT].as_flattened())]
    }

    #[inline(always)]
    pub fn with_mask(self, mask: u32) -> Self {
        // As words, or the compiler takes the first one apart.
        bytemuck::cast([bytemuck::cast::<_, [u32; 2]>(self)[0], mask])
    }

    /// Which of the tile's stamps it is.
    #[inline(always)]
    pub fn place(&self) -> usize {
        (usize::from(self.y) * (TILE / LANES) + usize::from(self.x) / STAMP_WIDTH) % STAMPS_IN_TILE
    }

    /// All ones in the lanes that have a sample.
    #[inline(always)]
    pub fn sample_bits<S: Simd>(&self, simd: S, sample: usize) -> i32x8<S> {
        lanes_of(simd, (self.mask >> (8 * sample)) as u8)
    }

    #[inline(always)]
    pub fn sample<S: Simd>(&self, simd: S, sample: usize) -> mask32x8<S> {
        self.sample_bits(simd, sample).simd_lt(0)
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
