//! What a run of stamps has in common.

use super::primitive::Primitive;
use super::stamp::Stamp;
use super::state::FragmentState;
use super::target::SharedTarget;
use super::varyings::Varyings;
use crate::shader::bound::BoundShader;
use crate::simd::*;

/// Consecutive primitives in one state, as one tile sees them.
#[derive(Clone, Copy)]
pub struct TileDraw<'a> {
    pub state: &'a FragmentState,
    /// The fragment shader with its uniforms and textures, if the state shades with one.
    pub shader: Option<&'a BoundShader>,
    pub target: &'a SharedTarget<'a>,
    pub varyings: Varyings<'a>,
    /// What stamps refer to by index.
    pub primitives: &'a [Primitive],
    /// The window coordinates of the tile's first pixel.
    pub corner: Xy<u16>,
}

impl TileDraw<'_> {
    #[inline(always)]
    pub fn primitive(&self, stamp: &Stamp) -> &Primitive {
        &self.primitives[usize::from(stamp.primitive)]
    }

    /// From a primitive's origin to the corner of the tile. Like every offset, it is exact.
    #[inline(always)]
    pub fn corner_offset<S: Simd>(&self, simd: S, primitive: &Primitive) -> Xy<f32x8<S>> {
        xy(splat(simd, self.corner.x.into()), splat(simd, self.corner.y.into())) - primitive.origin
    }

    /// The offset of each pixel's centre from the origin of the stamp's primitive.
    #[inline(always)]
    pub fn offsets<S: Simd>(&self, simd: S, stamp: &Stamp) -> Xy<f32x8<S>> {
        stamp.centres(simd) + self.corner_offset(simd, self.primitive(stamp))
    }
}
