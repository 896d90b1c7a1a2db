//! The choice of a cube map's face (OpenGL 2.1, section 3.8.6).

use crate::simd::*;

/// A direction and its major axis.
#[derive(Clone, Copy)]
pub struct Direction<S: Simd> {
    /// Where the direction meets the cube from -1 to 1.
    point: Xyz<S>,
    is_x: mask32x8<S>,
    is_z: mask32x8<S>,
    /// The reciprocal of the major coordinate.
    inverse: f32x8<S>,
}

impl<S: Simd> Direction<S> {
    #[inline(always)]
    pub fn new(direction: Xyz<S>) -> Self {
        let Xyz { x, y, z } = direction;
        let is_z = z.abs().simd_ge(max(x.abs(), y.abs()));
        let is_x = x.abs().simd_gt(y.abs()) & !is_z;
        let inverse = 1.0 / is_z.select(z, is_x.select(x, y));
        Self { point: direction * inverse.abs(), is_x, is_z, inverse }
    }

    /// The face in the order of the targets' names, and s and t on it (table 3.19).
    #[inline(always)]
    pub fn face_and_coords(&self) -> (i32x8<S>, [f32x8<S>; 2]) {
        let Xyz { x, y, z } = self.point;
        let is_negative = self.inverse.simd_lt(0.0);
        let is_y = !(self.is_x | self.is_z);
        let signed_z = is_negative.select(-z, z);
        let s = self.is_x.select(-signed_z, (self.is_z & is_negative).select(-x, x));
        let t = is_y.select(signed_z, -y);
        let face = self.is_z.to_vector() & 4 | is_y.to_vector() & 2 | is_negative.to_vector() & 1;
        (face, [s * 0.5 + 0.5, t * 0.5 + 0.5])
    }

    /// How the point on this face moves when the direction moves by `step`.
    #[inline(always)]
    pub fn project(&self, step: Xyz<S>) -> Xyz<S> {
        let growth = self.is_z.select(step.z, self.is_x.select(step.x, step.y)) * self.inverse;
        step * self.inverse.abs() - self.point * growth
    }
}
