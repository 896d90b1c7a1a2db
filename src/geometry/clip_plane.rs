//! A user clip plane (OpenGL 2.1, section 2.12).

use glam::{DMat4, DVec4, Mat4};

/// The specification keeps a plane in eye space, which rounds it. So the equation is also kept as it was given, with
/// its modelview matrix. Vertices that are drawn under the same matrix meet that equation itself, and those that lie
/// in the plane are found to.
#[derive(Clone, Copy, Default)]
pub struct ClipPlane {
    eye_equation: DVec4,
    given_equation: DVec4,
    given_under: Mat4,
}

impl ClipPlane {
    /// The identity leaves the very bits of the equation, and so does a matrix that has no inverse.
    pub fn new(equation: DVec4, modelview: &Mat4) -> Self {
        let inverse = modelview.as_dmat4().inverse();
        if *modelview == Mat4::IDENTITY || !inverse.is_finite() {
            return Self { eye_equation: equation, given_equation: equation, given_under: Mat4::IDENTITY };
        }
        Self { eye_equation: inverse.transpose() * equation, given_equation: equation, given_under: *modelview }
    }

    /// The same plane with its largest coefficient near 1, so that no distance overflows or vanishes.
    pub fn rescaled(&self) -> Self {
        let rescale = |equation: DVec4| {
            let (_, exponent) = libm::frexp(equation.abs().max_element());
            equation.map(|coefficient| libm::ldexp(coefficient, -exponent))
        };
        Self { eye_equation: rescale(self.eye_equation), given_equation: rescale(self.given_equation), ..*self }
    }

    pub fn in_eye_space(&self) -> DVec4 {
        self.eye_equation
    }

    pub fn in_object_space(&self, modelview: &Mat4) -> DVec4 {
        if *modelview == self.given_under {
            return self.given_equation;
        }
        modelview.as_dmat4().transpose() * self.eye_equation
    }

    pub fn in_clip_space(&self, projection: &DMat4) -> DVec4 {
        projection.inverse().transpose() * self.eye_equation
    }
}
