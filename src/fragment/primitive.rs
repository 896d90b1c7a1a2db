//! What fragments know of their point, line or triangle.

use crate::simd::*;
use bytemuck::{Pod, Zeroable};

/// A linear function of the offset in pixels from a primitive's origin.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Gradient {
    pub at_origin: f32,
    pub slopes: Xy<f32>,
}

impl Gradient {
    #[inline(always)]
    pub fn at<S: Simd>(&self, offsets: Xy<f32x8<S>>) -> f32x8<S> {
        offsets.dot(self.slopes) + self.at_origin
    }
}

/// How an antialiased primitive fades at its outline. The number is an address among the varyings.
#[derive(Clone, Copy)]
pub enum Smoothing {
    None,
    /// Of a `SmoothDisc`.
    Disc(u32),
    /// Of a `SmoothPolygon`.
    Polygon(u32),
}

/// The addresses in `Varyings` from which a primitive's fragments take their values.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct VaryingAddresses {
    /// The address of each vertex's first varying.
    pub vertices: [u32; 3],
    /// The address of the provoking vertex, shifted up past a bit that is set for a back face.
    provoking_and_side: u32,
    /// As `vertices` for the colours, which flat shading and back faces take from elsewhere.
    pub colors: [u32; 3],
    /// A [`Smoothing`], whose kind is in the two low bits that its address leaves free.
    smoothing: u32,
}

impl VaryingAddresses {
    const KIND: u32 = 3;
    const DISC: u32 = 1;
    const POLYGON: u32 = 2;

    #[inline(always)]
    pub fn new(vertices: [u32; 3], colors: [u32; 3], provoking: u32, is_back: bool) -> Self {
        Self { vertices, provoking_and_side: provoking << 1 | u32::from(is_back), colors, smoothing: 0 }
    }

    /// For a primitive that has the same values all over.
    pub fn of_one_vertex(address: u32) -> Self {
        Self::new([address; 3], [address; 3], address, false)
    }

    /// As [`Self::new`] for each lane.
    #[inline(always)]
    pub fn of_lanes<S: Simd>(
        vertices: [u32x8<S>; 3],
        colors: [u32x8<S>; 3],
        provoking: u32x8<S>,
        is_back: mask32x8<S>,
    ) -> [Self; LANES] {
        let side = is_back.to_vector().bitcast::<u32x8<S>>() >> 31;
        let no_smoothing = u32x8::splat(side.simd, 0);
        let first_halves = to_word_records([vertices[0], vertices[1], vertices[2], provoking << 1 | side]);
        let second_halves = to_word_records([colors[0], colors[1], colors[2], no_smoothing]);
        each!(lane in 8 => bytemuck::cast([first_halves[lane], second_halves[lane]]))
    }

    #[inline(always)]
    pub fn provoking(&self) -> u32 {
        self.provoking_and_side >> 1
    }

    #[inline(always)]
    pub fn is_back(&self) -> bool {
        self.provoking_and_side & 1 != 0
    }

    #[inline(always)]
    pub fn smoothing(&self) -> Smoothing {
        let address = self.smoothing & !Self::KIND;
        match self.smoothing & Self::KIND {
            0 => Smoothing::None,
            Self::DISC => Smoothing::Disc(address),
            _ => Smoothing::Polygon(address),
        }
    }

    pub fn set_smoothing(&mut self, smoothing: Smoothing) {
        self.smoothing = match smoothing {
            Smoothing::None => 0,
            Smoothing::Disc(address) => address | Self::DISC,
            Smoothing::Polygon(address) => address | Self::POLYGON,
        };
    }
}

/// Setup writes its words in this order, four at a time.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C, align(16))]
pub struct Primitive {
    pub depth: Gradient,
    /// The point from which the gradients and the trims measure, in pixels.
    pub origin: Xy<f32>,
    pub inverse_w: Gradient,
    /// The slopes of the second and third vertices' weights over w, which are zero at the origin.
    pub weights: [Xy<f32>; 2],
    pub addresses: VaryingAddresses,
}
