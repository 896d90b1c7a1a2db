//! Texture lookup, mipmap generation and compression.
//!
//! A lookup takes a batch of stamps through these steps, each a loop over the batch:
//!
//! 1. `lod` gives each pixel its levels, and `cube` its face.
//! 2. `lookup` cuts the batch into runs of stamps that agree on those.
//! 3. `filter` finds the texels of a run with `address`, loads them with `gather`, and mixes what `decode` makes of
//!    them. In a seamless cube map, `seams` then redoes the pixels at the edges of a face.
//! 4. `sampler` turns the filtered channels into colours.

mod address;
pub mod compression;
mod cube;
mod decode;
mod filter;
mod gather;
mod lod;
mod lookup;
pub mod mipmap;
pub mod parameters;
mod sampler;
mod seams;
#[cfg(test)]
mod tests;

pub use sampler::Sampler;

use crate::simd::{BATCH, Lanes};
use arrayvec::ArrayVec;

/// Room for one value for each stamp of a batch, which costs nothing to set up.
type Batch<T> = ArrayVec<T, BATCH>;

/// Filtered values, stamp after stamp: one vector of packed bytes, or the bits of a vector of floats for each channel.
type Filtered = [Lanes<u32>];

/// Room for the [`Filtered`] values of a batch.
#[derive(Default)]
struct FilteredBatch(ArrayVec<Lanes<u32>, { 4 * BATCH }>);

impl FilteredBatch {
    #[inline(always)]
    fn zeroed(&mut self, vectors: usize) -> &mut Filtered {
        self.0.extend(std::iter::repeat_n(Lanes::default(), vectors));
        &mut self.0
    }
}

/// s, t and r of some stamps, equally long.
type Coords<'a> = [&'a [Lanes]; 3];

gl_enum! {
    pub enum Target {
        D2 = GL_TEXTURE_2D, D1 = GL_TEXTURE_1D, D3 = GL_TEXTURE_3D, Cube = GL_TEXTURE_CUBE_MAP,
        Rectangle = GL_TEXTURE_RECTANGLE_ARB,
    }
}

impl Target {
    /// In rising priority for fixed-function texturing.
    pub const ALL: [Self; 5] = [Self::D1, Self::D2, Self::Rectangle, Self::D3, Self::Cube];

    /// The position in [`Self::ALL`].
    pub fn index(self) -> usize {
        match self {
            Self::D1 => 0,
            Self::D2 => 1,
            Self::Rectangle => 2,
            Self::D3 => 3,
            Self::Cube => 4,
        }
    }

    /// The dimensions of each image.
    pub fn dimensions(self) -> usize {
        match self {
            Self::D1 => 1,
            Self::D3 => 3,
            _ => 2,
        }
    }

    pub fn faces(self) -> usize {
        if self == Self::Cube { 6 } else { 1 }
    }
}

gl_enum! {
    /// Shared by the shadow, alpha, stencil and depth tests. The low three bits mean less, equal and greater.
    pub enum CompareFunc {
        Always = GL_ALWAYS, Never = GL_NEVER, Less = GL_LESS, Equal = GL_EQUAL, LessOrEqual = GL_LEQUAL,
        Greater = GL_GREATER, NotEqual = GL_NOTEQUAL, GreaterOrEqual = GL_GEQUAL,
    }
}

/// Where the level of detail comes from.
#[derive(Clone, Copy)]
pub enum Lod<'a> {
    /// From the differences within each 2x2 quad of a stamp, with a bias if there is one.
    Implicit(Option<&'a [Lanes]>),
    Explicit(&'a [Lanes]),
    /// The derivatives of s, t and r along x, then along y.
    Gradients([&'a [Lanes]; 3], [&'a [Lanes]; 3]),
}

/// A batch of lookups, already divided by q. Lanes may hold anything, NaN included.
#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    /// s, t and r, at least as long as the output. Those that the target lacks may be empty. A depth comparison
    /// takes its reference from r.
    pub coords: [&'a [Lanes]; 3],
    pub lod: Lod<'a>,
}
