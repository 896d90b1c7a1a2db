//! From texture coordinates to texels: the wrap modes (OpenGL 2.1, sections 3.8.7 and 3.8.8).
//!
//! For the linear filter a coordinate becomes a *position* in fixed point: the lower of the two texels, and in the
//! eight bits below it the weight of the upper one. Wrapping leaves a position at most one texel outside the image,
//! and [`Axis::resolve`] says what stands there.

use super::Target;
use super::parameters::Wrap;
use crate::image::{ImageCell, ImageVersion, Strides};
use crate::simd::*;

/// Positions and weights have eight fractional bits, as in graphics hardware.
pub const FRACTION_BITS: u32 = 8;
pub const ONE: i32 = 1 << FRACTION_BITS;

/// One direction of one level, under one filter.
#[derive(Clone, Copy)]
pub struct Axis {
    wrap: Wrap,
    /// Without the border.
    pub size: i32,
    scale: f32,
    /// Keeps positions from being negative, so that truncation rounds down.
    bias: f32,
    /// What biased positions are clamped to.
    range: [f32; 2],
    /// The texels that stand for those before the first and after the last.
    beyond: [i32; 2],
    has_border_color: bool,
}

impl Axis {
    fn new(wrap: Wrap, size: i32, is_normalized: bool, has_border: bool, is_linear: bool) -> Self {
        let length = size as f32;
        let one = ONE as f32;
        let bias;
        let range;
        if is_linear {
            // How far past the centres of the outermost texels a position may lie.
            let overhang = match wrap {
                Wrap::ClampToEdge | Wrap::MirroredRepeat => 0.0,
                Wrap::Repeat | Wrap::Clamp => 0.5,
                Wrap::ClampToBorder => 1.0,
            };
            // One texel up, half a texel down to its centre, and half a step to round.
            bias = one / 2.0 + 0.5;
            range = [(1.0 - overhang) * one, (length + overhang) * one];
        } else if wrap == Wrap::ClampToBorder {
            bias = 1.0;
            range = [0.0, length + 1.0];
        } else {
            bias = 0.0;
            range = [0.0, length - 1.0];
        }
        let reaches_border = wrap == Wrap::ClampToBorder || (wrap == Wrap::Clamp && is_linear);
        let beyond = match wrap {
            Wrap::Repeat => [size - 1, 0],
            _ if reaches_border && has_border => [-1, size],
            _ => [0, size - 1],
        };
        let unit = if is_linear { one } else { 1.0 };
        let scale = if is_normalized { unit * length } else { unit };
        Self { wrap, size, scale, bias, range, beyond, has_border_color: reaches_border && !has_border }
    }

    /// For the linear filter on a face of a seamless cube map, where positions reach as far as the face's edges.
    pub fn of_cube_face(size: i32) -> Self {
        Self::new(Wrap::Clamp, size, true, false, true)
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

    /// For the linear filter.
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

    /// What stands at an index that may be out of range.
    #[inline(always)]
    pub fn resolve<S: Simd>(&self, index: i32x8<S>) -> Resolved<S> {
        let is_before = index.simd_lt(0);
        let is_after = index.simd_gt(self.size - 1);
        let index = is_after.select(i32x8::splat(index.simd, self.beyond[1]), index);
        let index = is_before.select(i32x8::splat(index.simd, self.beyond[0]), index);
        Resolved { index, is_border: (is_before | is_after).to_vector() & -i32::from(self.has_border_color) }
    }
}

pub struct Resolved<S: Simd> {
    /// What can be read.
    pub index: i32x8<S>,
    /// All ones where the border colour replaces that.
    pub is_border: i32x8<S>,
}

/// One level of one face, under one filter.
pub struct SampledLevel {
    pub version: ImageVersion,
    pub strides: Strides,
    pub axes: [Axis; 3],
    /// The offset of the first texel inside the border.
    pub origin: i32,
    pub is_linear: bool,
    pub is_volume: bool,
}

impl SampledLevel {
    pub fn new(cell: &ImageCell, target: Target, border: usize, wraps: [Wrap; 3], is_linear: bool) -> Self {
        let extent = cell.extent();
        let sizes = [extent.width, extent.height, extent.layers];
        let is_normalized = target != Target::Rectangle;
        let axes = std::array::from_fn(|axis| {
            if axis < target.dimensions() {
                Axis::new(wraps[axis], (sizes[axis] - 2 * border) as i32, is_normalized, border != 0, is_linear)
            } else {
                Axis::new(Wrap::ClampToEdge, sizes[axis] as i32, is_normalized, false, is_linear)
            }
        });
        let strides = cell.strides();
        let diagonal_step: usize = [1, strides.row, strides.layer][..target.dimensions()].iter().sum();
        let origin = (border * diagonal_step) as i32;
        Self { version: cell.version(), strides, axes, origin, is_linear, is_volume: target == Target::D3 }
    }
}

/// `row * stride` for values that fit 16 bits, which is quicker than a full multiplication.
#[inline(always)]
pub fn row_offset<S: Simd>(row: i32x8<S>, stride: i32) -> i32x8<S> {
    row.bitcast::<i16x16<S>>().pairwise_dot_product(i32x8::splat(row.simd, stride).bitcast::<i16x16<S>>())
}
