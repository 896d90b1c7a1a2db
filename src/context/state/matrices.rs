//! Matrix stacks.

use glam::DMat4;

const REMEMBERED: usize = 32;

#[derive(Clone, Default)]
pub struct MatrixStack {
    pub top: DMat4,
    pub below: Vec<DMat4>,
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

/// The matrices that the program has read lately, the latest last.
///
/// Programs read a matrix as floats, load it again for a second pass, and count on getting the same depths. Matrices
/// are doubles here, so such a one is recognised and gets back the digits that it lost.
#[derive(Default)]
pub struct ReadMatrices(Vec<(u64, DMat4)>);

/// Equal for matrices that are equal as floats.
fn fingerprint(matrix: &DMat4) -> u64 {
    (0..).zip(matrix.as_mat4().to_cols_array()).map(|(shift, value)| u64::from(value.to_bits()) << shift).sum()
}

impl ReadMatrices {
    pub fn remember(&mut self, matrix: DMat4) {
        let (key, floats) = (fingerprint(&matrix), matrix.as_mat4());
        self.0.retain(|(other_key, other)| *other_key != key || other.as_mat4() != floats);
        if floats.as_dmat4() != matrix {
            if self.0.len() == REMEMBERED {
                self.0.remove(0);
            }
            self.0.push((key, matrix));
        }
    }

    /// The matrix that was read as the given one, or else the given one.
    #[inline]
    pub fn restore(&self, given: DMat4) -> DMat4 {
        if self.0.is_empty() {
            return given;
        }
        let key = fingerprint(&given);
        let found = self.0.iter().find(|(other_key, other)| *other_key == key && other.as_mat4().as_dmat4() == given);
        found.map_or(given, |&(_, matrix)| matrix)
    }
}
