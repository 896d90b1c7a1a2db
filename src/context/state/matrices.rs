//! Matrix stacks.

use glam::{DMat4, Mat4};

/// Matrices are held as floats. So a program that reads one with `glGetFloatv` and loads it again, as many do for a
/// second pass, has the very same matrix, and meets the same depths.
#[derive(Clone, Default)]
pub struct MatrixStack {
    pub top: Mat4,
    pub below: Vec<Mat4>,
}

impl MatrixStack {
    /// Changes the top in double precision, so that each element is rounded once.
    #[inline]
    pub fn change_top(&mut self, change: impl FnOnce(&mut DMat4)) {
        let mut top = self.top.as_dmat4();
        change(&mut top);
        self.top = top.as_mat4();
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum MatrixMode {
    #[default]
    Modelview,
    Projection,
    Texture,
    Color,
    Program(usize),
}
