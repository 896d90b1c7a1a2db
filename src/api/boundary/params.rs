//! The `param` or `params` of commands such as `glLightf` and `glLightiv`.

use super::fixed_point;
use super::scalar::Scalar;
use crate::error::{GlResult, bad_enum};
use crate::gl::*;
use crate::profile::Capabilities;

/// The value of a `pname`, from whichever variant of the command was called.
#[derive(Clone, Copy)]
pub struct Params {
    values: [f64; 4],
    /// What stands for 1.0 in a colour.
    one: f64,
}

impl Params {
    pub fn scalar<T: Scalar>(value: T) -> Self {
        Self { values: [value.into(), 0.0, 0.0, 0.0], one: T::ONE }
    }

    /// # Safety
    /// `pointer` is null or points to as many values as `pname` has.
    pub unsafe fn read<T: Scalar>(pname: GLenum, pointer: *const T) -> GlResult<Self> {
        require!(!pointer.is_null(), GL_INVALID_VALUE, "params is null");
        let mut values = [0.0; 4];
        for (index, value) in values.iter_mut().enumerate().take(component_count(pname)) {
            // SAFETY: the caller's promise.
            *value = unsafe { pointer.add(index).read_unaligned() }.into();
        }
        Ok(Self { values, one: T::ONE })
    }

    /// For what was read as fixed-point numbers, among which an enum is a plain integer.
    pub fn with_unscaled_enum(mut self, pname: GLenum) -> Self {
        if fixed_point::is_enumerated(pname) {
            self.values[0] *= fixed_point::ONE;
        }
        self
    }

    pub fn float(&self) -> f32 {
        self.values[0] as f32
    }

    /// Rounded to nearest, and saturated.
    pub fn int(&self) -> i32 {
        libm::round(self.values[0]) as i32
    }

    /// Truncated, and wrapped around.
    pub fn unsigned(&self) -> u32 {
        self.values[0] as i64 as u32
    }

    /// As [`Self::unsigned`], for all components.
    pub fn words(&self) -> [u32; 4] {
        self.values.map(|value| value as i64 as u32)
    }

    /// The value as an enum, unless the context's profile lacks it.
    pub fn enumerant(&self, capabilities: &Capabilities) -> GlResult<GLenum> {
        let value = self.unsigned();
        if capabilities.lacks_enum(value) { Err(bad_enum("param", value)) } else { Ok(value) }
    }

    pub fn boolean(&self) -> bool {
        self.values[0] != 0.0
    }

    /// All components. A scalar variant of a command gives zero for the others, as programs have come to expect.
    pub fn vector(&self) -> [f64; 4] {
        self.values
    }

    /// As [`Self::vector`], rounded to floats.
    pub fn floats(&self) -> [f32; 4] {
        self.values.map(|value| value as f32)
    }

    /// As [`Self::floats`], with integers mapped onto [-1, 1]. Nothing is clamped.
    pub fn color(&self) -> [f32; 4] {
        self.values.map(|value| (value / self.one) as f32)
    }
}

fn component_count(pname: GLenum) -> usize {
    match pname {
        GL_AMBIENT | GL_DIFFUSE | GL_SPECULAR | GL_EMISSION | GL_AMBIENT_AND_DIFFUSE | GL_POSITION => 4,
        GL_LIGHT_MODEL_AMBIENT | GL_FOG_COLOR | GL_OBJECT_PLANE | GL_EYE_PLANE => 4,
        GL_TEXTURE_ENV_COLOR | GL_TEXTURE_BORDER_COLOR | GL_COLOR_TABLE_SCALE | GL_COLOR_TABLE_BIAS => 4,
        GL_CONVOLUTION_BORDER_COLOR | GL_CONVOLUTION_FILTER_SCALE | GL_CONVOLUTION_FILTER_BIAS => 4,
        GL_TEXTURE_SWIZZLE_RGBA => 4,
        GL_SPOT_DIRECTION | GL_COLOR_INDEXES | GL_POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    }
}
