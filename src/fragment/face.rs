//! What fragments know of their primitive, and the stamps in which they travel.

use crate::simd::*;

pub const STAMP_WIDTH: usize = 4;
pub const STAMP_HEIGHT: usize = 2;
pub const LANE_X: [i32; LANES] = [0, 1, 2, 3, 0, 1, 2, 3];
pub const LANE_Y: [i32; LANES] = [0, 0, 0, 0, 1, 1, 1, 1];

/// Where the four samples lie, in eighths of a pixel from its centre: the usual rotated grid.
pub const SAMPLE_OFFSETS: [[i32; 2]; 4] = [[-1, -3], [3, -1], [-3, 1], [1, 3]];
/// Multiplies a mask of lanes into the same mask for every sample.
pub const EVERY_SAMPLE: u32 = 0x0101_0101;

/// Where each lane's pixel lies within its stamp.
#[inline(always)]
pub fn lane_offsets<S: Simd>(simd: S) -> [f32x8<S>; 2] {
    each!(axis in [0, 1] => i32x8::simd_from(simd, [LANE_X, LANE_Y][axis]).to_float())
}

/// A linear function of the offset in pixels from a primitive's origin.
#[derive(Clone, Copy, Default)]
pub struct Gradient {
    pub at_origin: f32,
    pub slopes: [f32; 2],
}

impl Gradient {
    pub fn constant(value: f32) -> Self {
        Self { at_origin: value, slopes: [0.0; 2] }
    }

    #[inline(always)]
    pub fn at<S: Simd>(&self, [x, y]: [f32x8<S>; 2]) -> f32x8<S> {
        x * self.slopes[0] + y * self.slopes[1] + self.at_origin
    }
}

/// How an antialiased primitive fades at its outline. The number is an address in the store of varyings.
#[derive(Clone, Copy, Default)]
pub enum Smoothing {
    #[default]
    None,
    /// One float: the radius.
    Disc(u32),
    /// Four times three floats: each edge's distance as a [`Gradient`].
    Edges(u32),
}

#[derive(Clone, Copy, Default)]
pub struct Face {
    pub depth: Gradient,
    pub inverse_w: Gradient,
    /// The slopes of the second and third vertices' weights over w, which are zero at the origin.
    pub weights: [[f32; 2]; 2],
    /// Where each vertex's first varying is stored. The others follow, a vector apart.
    pub vertices: [u32; 3],
    /// The same for the colours, which flat shading and back faces take from elsewhere.
    pub colors: [u32; 3],
    pub smoothing: Smoothing,
    pub is_back: bool,
}

#[derive(Clone, Copy)]
pub struct Stamp<'a> {
    pub face: &'a Face,
    /// From the primitive's origin to the centre of the first pixel.
    pub offset: [f32; 2],
    /// The window coordinates of the first pixel.
    pub x: u16,
    pub y: u16,
    /// A byte for each sample, with a bit for each lane.
    pub mask: u32,
}

impl Stamp<'_> {
    /// The offset of each pixel's centre from the primitive's origin.
    #[inline(always)]
    pub fn offsets<S: Simd>(&self, simd: S) -> [f32x8<S>; 2] {
        each!(axis in [0, 1] => lane_offsets(simd)[axis] + self.offset[axis])
    }

    /// The window coordinates of a lane's pixel.
    #[inline(always)]
    pub fn pixel(&self, lane: usize) -> [usize; 2] {
        [usize::from(self.x) + lane % STAMP_WIDTH, usize::from(self.y) + lane / STAMP_WIDTH]
    }

    #[inline(always)]
    pub fn sample<S: Simd>(&self, simd: S, sample: usize) -> mask32x8<S> {
        mask32x8::from_bitmask(simd, u64::from(self.mask >> (8 * sample)))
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
