//! From texture coordinates to texels: the wrap modes (OpenGL 2.1, sections 3.8.7 and 3.8.8).

use super::Target;
use super::parameters::Wrap;
use crate::image::Image;
use crate::simd::*;
use std::sync::Arc;

/// Positions and weights have eight fractional bits, as in graphics hardware.
pub const ONE: i32 = 256;

/// One direction of one level, under one filter.
#[derive(Clone, Copy)]
pub struct Axis {
    wrap: Wrap,
    /// Without the border.
    pub size: i32,
    scale: f32,
    /// Keeps positions from being negative, so that truncation rounds down.
    bias: f32,
    range: [f32; 2],
    /// The texels that stand for those before the first and after the last.
    beyond: [i32; 2],
    has_border_color: bool,
}

impl Axis {
    fn new(wrap: Wrap, size: i32, is_normalized: bool, has_border: bool, is_linear: bool) -> Self {
        let (length, one) = (size as f32, ONE as f32);
        let (unit, bias, range) = match (is_linear, wrap) {
            (false, Wrap::ClampToBorder) => (1.0, 1.0, [0.0, length + 1.0]),
            (false, _) => (1.0, 0.0, [0.0, length - 1.0]),
            (true, _) => {
                let overhang = match wrap {
                    Wrap::ClampToEdge | Wrap::MirroredRepeat => 0.0,
                    Wrap::Repeat | Wrap::Clamp => 0.5,
                    Wrap::ClampToBorder => 1.0,
                };
                (one, one / 2.0 + 0.5, [(1.0 - overhang) * one, (length + overhang) * one])
            }
        };
        let reaches_border = wrap == Wrap::ClampToBorder || (wrap == Wrap::Clamp && is_linear);
        let beyond = match wrap {
            Wrap::Repeat => [size - 1, 0],
            _ if reaches_border && has_border => [-1, size],
            _ => [0, size - 1],
        };
        let scale = if is_normalized { unit * length } else { unit };
        Self { wrap, size, scale, bias, range, beyond, has_border_color: reaches_border && !has_border }
    }

    #[inline(always)]
    fn biased<S: Simd>(&self, coord: f32x8<S>) -> i32x8<S> {
        let coord = match self.wrap {
            Wrap::Repeat => coord - coord.floor(),
            Wrap::MirroredRepeat => (coord - (coord * 0.5).round_ties_even() * 2.0).abs(),
            _ => coord,
        };
        min(max(coord * self.scale + self.bias, self.range[0]), self.range[1]).to_int()
    }

    /// For a linear filter: the lower of the two texels, and below it the weight of the upper in units of 1 / [`ONE`].
    #[inline(always)]
    pub fn position<S: Simd>(&self, coord: f32x8<S>) -> i32x8<S> {
        self.biased(coord) - ONE
    }

    /// For the nearest filter: the texel, which is in range unless [`Self::may_leave`].
    #[inline(always)]
    pub fn nearest<S: Simd>(&self, coord: f32x8<S>) -> i32x8<S> {
        self.biased(coord) - self.bias as i32
    }

    pub fn may_leave(&self) -> bool {
        self.wrap == Wrap::ClampToBorder
    }

    pub fn reaches_border(&self) -> bool {
        self.has_border_color || self.beyond[0] < 0
    }

    /// The texel to read for an index that may be out of range, and all ones where the border colour replaces it.
    #[inline(always)]
    pub fn resolve<S: Simd>(&self, index: i32x8<S>) -> (i32x8<S>, i32x8<S>) {
        let simd = index.simd;
        let (is_before, is_after) = (index.simd_lt(0), index.simd_gt(self.size - 1));
        let texel = is_after.select(i32x8::splat(simd, self.beyond[1]), index);
        let texel = is_before.select(i32x8::splat(simd, self.beyond[0]), texel);
        (texel, (is_before | is_after).to_vector() & -i32::from(self.has_border_color))
    }
}

/// One level of one face, under one filter.
pub struct View {
    pub image: Arc<Image>,
    pub axes: [Axis; 3],
    /// The offset of the first texel inside the border.
    pub origin: i32,
    pub is_linear: bool,
    pub is_volume: bool,
}

impl View {
    pub fn new(image: Arc<Image>, target: Target, border: usize, wraps: [Wrap; 3], is_linear: bool) -> Self {
        let extent = image.extent();
        let sizes = [extent.width, extent.height, extent.depth];
        let axes = std::array::from_fn(|axis| {
            let (wrap, border) =
                if axis < target.dimensions() { (wraps[axis], border) } else { (Wrap::ClampToEdge, 0) };
            Axis::new(wrap, (sizes[axis] - 2 * border) as i32, target != Target::Rectangle, border != 0, is_linear)
        });
        let steps: usize = [1, image.stride(), image.layer_stride()][..target.dimensions()].iter().sum();
        Self { image, axes, origin: (border * steps) as i32, is_linear, is_volume: target == Target::D3 }
    }
}

/// `row * stride` for values that fit 16 bits, which is quicker than a full multiplication.
#[inline(always)]
pub fn row_offset<S: Simd>(row: i32x8<S>, stride: i32) -> i32x8<S> {
    row.bitcast::<i16x16<S>>().pairwise_dot_product(i32x8::splat(row.simd, stride).bitcast::<i16x16<S>>())
}
