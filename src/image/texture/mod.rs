//! Texture lookup, mipmap generation and compression.

use crate::image::format::BaseFormat;
use crate::simd::Lanes;

gl_enum! {
    pub enum Target {
        D2 = GL_TEXTURE_2D, D1 = GL_TEXTURE_1D, D3 = GL_TEXTURE_3D, Cube = GL_TEXTURE_CUBE_MAP,
        Rectangle = GL_TEXTURE_RECTANGLE_ARB,
    }
}

gl_enum! {
    /// Shared by the shadow, alpha, stencil and depth tests. The low three bits mean less, equal and greater.
    pub enum CompareFunc {
        Always = GL_ALWAYS, Never = GL_NEVER, Less = GL_LESS, Equal = GL_EQUAL, LessOrEqual = GL_LEQUAL,
        Greater = GL_GREATER, NotEqual = GL_NOTEQUAL, GreaterOrEqual = GL_GEQUAL,
    }
}

impl Target {
    pub fn index(self) -> usize {
        0
    }

    pub fn dimensions(self) -> usize {
        2
    }
}

pub mod s3tc {
    pub struct Compression;

    impl Compression {
        pub fn of(_internal: u32) -> Option<Self> {
            None
        }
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

/// Snapshots of a texture's images with its parameters, ready for lookups on any thread.
pub struct Sampler;

impl Sampler {
    pub fn target(&self) -> Target {
        Target::D2
    }

    /// The base format that the texture environment sees: for depth textures, the depth texture mode.
    pub fn base_format(&self) -> BaseFormat {
        BaseFormat::Rgba
    }

    /// Whether lookups read r, as a coordinate or as a reference.
    pub fn reads_r(&self) -> bool {
        false
    }

    /// Whether [`Self::sample_bgra8`] loses nothing that matters: 8-bit texels, or the results of comparisons.
    pub fn fits_8_bits(&self) -> bool {
        true
    }

    /// Fills red, green, blue and alpha, which are equally long and at most a batch.
    pub fn sample(&self, _lookup: &Lookup, _out: [&mut [Lanes]; 4]) {}

    /// Fills `out` with `0xAARRGGBB`.
    pub fn sample_bgra8(&self, _lookup: &Lookup, _out: &mut [Lanes<u32>]) {}
}
