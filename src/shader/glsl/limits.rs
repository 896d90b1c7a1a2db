//! The limits that `docs/shaders.md` states.

use crate::shader::stage_kind::ShaderStage;

// These bound the compiler's own time, memory and stack, whatever the source.

pub const SOURCE_BYTES: usize = 16 << 20;
/// Tokens in a shader, counting those that macros produce on the way.
pub const TOKENS: usize = 1 << 21;
/// Parentheses, statements and macro arguments inside one another.
pub const NESTING: usize = 1024;
/// Structures that are fields of one another.
pub const STRUCT_NESTING: usize = 32;
/// Fields in one structure.
pub const FIELDS: usize = 4096;
/// Scalars in a type. A shader may declare one that is too large for any variable, as Blender's do.
pub const TYPE_WORDS: usize = 1 << 28;
/// Scalars in one variable or value.
pub const OBJECT_WORDS: usize = 1 << 16;
/// Scalars in all the constants that one shader computes.
pub const CONSTANT_WORDS: usize = 1 << 22;
/// Functions of one name in one shader.
pub const OVERLOADS: usize = 1024;
/// Operators, statements and calls inside one another, once functions are inlined.
pub const INLINED_DEPTH: usize = 4096;
/// Expressions, statements and scalars moved in one stage, once functions are inlined.
pub const INLINED_WORK: usize = 1 << 23;
/// The stack that the compiler runs on, which the limits on depth cannot fill even in an unoptimised build.
pub const STACK_BYTES: usize = 48 << 20;
/// Bytes in the full name of a uniform, such as `lights[2].color`.
pub const UNIFORM_NAME: usize = 4096;

// Shaders see these as built-in constants (section 7.4).

/// Scalars in the uniforms of one stage.
pub const UNIFORM_COMPONENTS: usize = 8192;
/// Samplers in one stage.
pub const SAMPLERS: usize = 16;
pub const COMBINED_SAMPLERS: usize = ShaderStage::ALL.len() * SAMPLERS;
pub const LIGHTS: usize = 8;
pub const CLIP_PLANES: usize = 32;
/// The draw buffers that can take two colours for blending.
pub const DUAL_SOURCE_DRAW_BUFFERS: usize = 1;
/// Vertices that one run of a geometry shader emits.
pub const EMITTED_VERTICES: usize = 256;
/// Scalars in all of those.
pub const EMITTED_COMPONENTS: usize = 1024;

// Only `glGet` tells of these.

pub const UNIFORM_LOCATIONS: usize = 1 << 15;
/// Uniform blocks in one stage.
pub const UNIFORM_BLOCKS: usize = 16;
pub const COMBINED_UNIFORM_BLOCKS: usize = ShaderStage::ALL.len() * UNIFORM_BLOCKS;
pub const UNIFORM_BLOCK_BYTES: usize = 64 << 10;
/// Scalars that transform feedback records of one vertex in one buffer.
pub const CAPTURED_COMPONENTS: usize = 128;
