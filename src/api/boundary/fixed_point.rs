//! The fixed-point numbers of OpenGL ES 1.1, which have 16 bits of fraction (its sections 2.3 and 6.1.2).
//!
//! The generated entry points convert them, so the handler of a floating-point command serves its `x` variant too.

use super::scalar::Scalar;
use super::values::Answer;
use crate::gl::*;

pub const ONE: f64 = 65536.0;

impl From<GLfixed> for f64 {
    fn from(value: GLfixed) -> Self {
        Self::from(value.0) / ONE
    }
}

impl Scalar for GLfixed {
    const ONE: f64 = 1.0;
    const IS_SIGNED_INTEGER: bool = false;

    fn to_f32(self) -> f32 {
        f64::from(self) as f32
    }
}

impl Answer for GLfixed {
    /// Saturates.
    fn from_number(value: f64) -> Self {
        Self(libm::round(value * ONE) as i32)
    }
}

/// Whether the value of a `pname` is an enum, as a texture's `GL_TRUE` is too. That is passed as it is, not scaled.
pub fn is_enumerated(pname: GLenum) -> bool {
    let is_of_textures = matches!(
        pname,
        GL_TEXTURE_MAG_FILTER..=GL_TEXTURE_WRAP_T
            | GL_TEXTURE_ENV_MODE
            | GL_COMBINE_RGB
            | GL_COMBINE_ALPHA
            | GL_SRC0_RGB..=GL_OPERAND2_ALPHA
            | GL_COORD_REPLACE
            | GL_GENERATE_MIPMAP
            | GL_ACTIVE_TEXTURE
            | GL_CLIENT_ACTIVE_TEXTURE
            | GL_COMPRESSED_TEXTURE_FORMATS
    );
    let is_of_vertices = matches!(
        pname,
        GL_VERTEX_ARRAY_TYPE
            | GL_NORMAL_ARRAY_TYPE
            | GL_COLOR_ARRAY_TYPE
            | GL_TEXTURE_COORD_ARRAY_TYPE
            | GL_POINT_SIZE_ARRAY_TYPE_OES
            | GL_MATRIX_MODE
            | GL_SHADE_MODEL
            | GL_CULL_FACE_MODE
            | GL_FRONT_FACE
    );
    let is_of_fragments = matches!(
        pname,
        GL_FOG_MODE
            | GL_ALPHA_TEST_FUNC
            | GL_STENCIL_FUNC
            | GL_STENCIL_FAIL..=GL_STENCIL_PASS_DEPTH_PASS
            | GL_DEPTH_FUNC
            | GL_BLEND_DST..=GL_BLEND_SRC
            | GL_BLEND_DST_RGB..=GL_BLEND_SRC_ALPHA
            | GL_BLEND_EQUATION_RGB
            | GL_BLEND_EQUATION_ALPHA
            | GL_LOGIC_OP_MODE
            | GL_IMPLEMENTATION_COLOR_READ_TYPE
            | GL_IMPLEMENTATION_COLOR_READ_FORMAT
    );
    let is_hint = matches!(pname, GL_PERSPECTIVE_CORRECTION_HINT..=GL_FOG_HINT | GL_GENERATE_MIPMAP_HINT);
    is_of_textures || is_of_vertices || is_of_fragments || is_hint
}
