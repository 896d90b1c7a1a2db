//! Eight primitives as setup leaves them, a vector for each field.

use super::shape::Edges;
use crate::fragment::primitive::VaryingAddresses;
use crate::simd::*;

/// Eight `Gradient`s.
#[derive(Clone, Copy)]
pub struct Gradients<S: Simd> {
    pub at_origin: f32x8<S>,
    pub slopes: Xy<f32x8<S>>,
}

impl<S: Simd> Gradients<S> {
    #[inline(always)]
    fn constant(value: f32x8<S>) -> Self {
        Self { at_origin: value, slopes: Xy::both(splat(value.simd, 0.0)) }
    }
}

/// Eight `Rect`s.
#[derive(Clone, Copy)]
pub struct Bounds<S: Simd> {
    pub start: Xy<i32x8<S>>,
    pub end: Xy<i32x8<S>>,
}

pub struct PrimitiveGroup<'a, S: Simd> {
    // The fields of a `Primitive`.
    pub depth: Gradients<S>,
    pub origin: Xy<f32x8<S>>,
    pub inverse_w: Gradients<S>,
    pub weights: [Xy<f32x8<S>>; 2],
    pub addresses: &'a [VaryingAddresses; LANES],
    // The fields of an `Outline`.
    pub edges: Edges,
    pub corners: [Xy<i32x8<S>>; 3],
    pub bounds: Bounds<S>,
    /// The lanes that may become blocks: they get no trims, cover whole pixels, and within their bounds no edge
    /// function reaches 2^15 pixels times subpixels.
    pub compact: u8,
}

impl<'a, S: Simd> PrimitiveGroup<'a, S> {
    /// Rectangles, each at one depth and w.
    #[inline(always)]
    pub fn rects(
        depth: f32x8<S>,
        inverse_w: f32x8<S>,
        bounds: Bounds<S>,
        addresses: &'a [VaryingAddresses; LANES],
    ) -> Self {
        let zero = Xy::both(splat(depth.simd, 0.0));
        Self {
            depth: Gradients::constant(depth),
            origin: zero,
            inverse_w: Gradients::constant(inverse_w),
            weights: [zero; 2],
            addresses,
            edges: Edges::None,
            corners: [Xy::both(0).splat(depth.simd); 3],
            bounds,
            compact: 0,
        }
    }
}
