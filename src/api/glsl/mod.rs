//! Shader and program commands (OpenGL 2.1, sections 2.15 and 6.1.14), and their older forms in ARB_shader_objects.

pub mod handles;
pub mod programs;
pub mod reflection;
pub mod shaders;
pub mod uniforms;

use super::prelude::*;
use crate::shader::glsl::limits;
use crate::shader::interface::GENERIC_VARYINGS;

/// The length of a string that ends with a zero.
const NULL_TERMINATED: GLsizei = -1;
/// The location of a name that is not active. `glUniform` takes it, and does nothing.
const NO_LOCATION: GLint = -1;

/// This topic's part of `glGet`.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    Some(match pname {
        GL_CURRENT_PROGRAM => programs::current_name(ctx).into(),
        GL_MAX_VERTEX_UNIFORM_COMPONENTS | GL_MAX_FRAGMENT_UNIFORM_COMPONENTS => limits::UNIFORM_COMPONENTS.into(),
        GL_MAX_VARYING_FLOATS => GENERIC_VARYINGS.into(),
        _ => return None,
    })
}

/// The size of the buffer that a string needs with its final zero, or zero for an empty string.
fn buffer_size(length: usize) -> Values {
    let size = if length == 0 { 0 } else { length + 1 };
    size.into()
}
