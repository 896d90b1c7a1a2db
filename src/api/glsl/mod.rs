//! Shader and program commands (OpenGL 3.3, sections 2.11 and 6.1.16), and their older forms in ARB_shader_objects.

pub mod binaries;
pub mod blocks;
pub mod captured_varyings;
mod features;
pub mod fragment_outputs;
pub mod handles;
pub mod linking;
pub mod programs;
pub mod reflection;
pub mod shaders;
mod type_enums;
pub mod uniforms;

use super::prelude::*;
use crate::shader::glsl::limits;
use crate::shader::interface::{CAPTURE_BUFFERS, CLIP_DISTANCES, GENERIC_VARYINGS};

const VEC4_COMPONENTS: usize = 4;
/// Those of one stage, in its blocks and outside them.
const COMBINED_UNIFORM_COMPONENTS: usize =
    limits::UNIFORM_BLOCKS * limits::UNIFORM_BLOCK_BYTES / size_of::<GLfloat>() + limits::UNIFORM_COMPONENTS;

/// The length of a string that ends with a zero.
const NULL_TERMINATED: GLsizei = -1;
/// The location of a name that is not active. `glUniform` takes it, and does nothing.
const NO_LOCATION: GLint = -1;

/// This topic's part of `glGet`.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    Some(match pname {
        GL_CURRENT_PROGRAM => programs::current_name(ctx).into(),
        GL_SHADER_COMPILER => true.into(),
        GL_NUM_SHADER_BINARY_FORMATS => 0.into(),
        GL_SHADER_BINARY_FORMATS => Values::list::<GLenum>([]),
        GL_NUM_PROGRAM_BINARY_FORMATS => 1.into(),
        GL_PROGRAM_BINARY_FORMATS => binaries::FORMAT.into(),
        _ => limit(pname)?.into(),
    })
}

fn limit(pname: GLenum) -> Option<usize> {
    Some(match pname {
        GL_MAX_VERTEX_UNIFORM_COMPONENTS | GL_MAX_GEOMETRY_UNIFORM_COMPONENTS | GL_MAX_FRAGMENT_UNIFORM_COMPONENTS => {
            limits::UNIFORM_COMPONENTS
        }
        GL_MAX_VERTEX_UNIFORM_VECTORS | GL_MAX_FRAGMENT_UNIFORM_VECTORS => limits::UNIFORM_COMPONENTS / VEC4_COMPONENTS,
        GL_MAX_UNIFORM_LOCATIONS => limits::UNIFORM_LOCATIONS,

        GL_MAX_VERTEX_UNIFORM_BLOCKS | GL_MAX_GEOMETRY_UNIFORM_BLOCKS | GL_MAX_FRAGMENT_UNIFORM_BLOCKS => {
            limits::UNIFORM_BLOCKS
        }
        GL_MAX_COMBINED_UNIFORM_BLOCKS => limits::COMBINED_UNIFORM_BLOCKS,
        GL_MAX_UNIFORM_BLOCK_SIZE => limits::UNIFORM_BLOCK_BYTES,
        GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS
        | GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS
        | GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS => COMBINED_UNIFORM_COMPONENTS,

        GL_MAX_VARYING_COMPONENTS | GL_MAX_VERTEX_OUTPUT_COMPONENTS | GL_MAX_FRAGMENT_INPUT_COMPONENTS => {
            GENERIC_VARYINGS
        }
        GL_MAX_GEOMETRY_INPUT_COMPONENTS | GL_MAX_GEOMETRY_OUTPUT_COMPONENTS => GENERIC_VARYINGS,
        GL_MAX_VARYING_VECTORS => GENERIC_VARYINGS / VEC4_COMPONENTS,
        GL_MAX_CULL_DISTANCES | GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES => CLIP_DISTANCES,
        GL_MAX_GEOMETRY_OUTPUT_VERTICES => limits::EMITTED_VERTICES,
        GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS => limits::EMITTED_COMPONENTS,

        GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => limits::CAPTURED_COMPONENTS,
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS => limits::CAPTURED_COMPONENTS,
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS => CAPTURE_BUFFERS,
        _ => return None,
    })
}

/// The size of the buffer that a string needs with its final zero, or zero for an empty string.
fn buffer_size(length: usize) -> Values {
    let size = if length == 0 { 0 } else { length + 1 };
    size.into()
}
