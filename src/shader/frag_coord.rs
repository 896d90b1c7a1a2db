//! `ARB_fragment_coord_conventions`, which GLSL and ARB programs share.

use crate::shader::interface::Input;
use crate::shader::ir::{Builder, Source, StateVariable, Type, Value};

/// The pipeline's own origin is at the lower left, and its pixels have their centres at halves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FragCoordConventions {
    pub is_origin_upper_left: bool,
    pub is_pixel_center_integer: bool,
}

impl FragCoordConventions {
    /// Reads a component of the fragment's position.
    pub fn read(self, b: &mut Builder, component: u8) -> Value {
        const Y: u8 = 1;
        let mut value = b.input(Input::FragCoord(component));
        if self.is_origin_upper_left && component == Y {
            let height = b.fixed(Type::Float, Source::State(StateVariable::TargetHeight, 0));
            value = b.sub(height, value);
        }
        if self.is_pixel_center_integer && component <= Y {
            value = b.sub(value, 0.5);
        }
        value
    }
}
