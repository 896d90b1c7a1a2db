//! The tables of the built-in constants, inputs and outputs (chapter 7). They take names without their `gl_`.

use super::uniforms::{has_uniform, state_uniform};
use crate::shader::glsl::dialect::{Availability, COMPATIBILITY, Dialect, Extensions, SINCE_130, SINCE_150, Version};
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::{Builtin, Variable};
use crate::shader::interface::{self, attribute, varying};
use crate::shader::ir::Value;

const VEC4: Type = Type::floats(4);
const VERTEX: Availability = Availability::VERTEX;
const FRAGMENT: Availability = Availability::FRAGMENT;
const INSTANCED_ARB: Availability = VERTEX.with(Extensions::GL_ARB_draw_instanced);
const INSTANCED: Availability = VERTEX.since(Version::V140).or_earlier_with(Extensions::GL_ARB_draw_instanced);
const FIXED_VERTEX: Availability = VERTEX.in_compatibility();

struct Declaration {
    ty: Type,
    storage: Storage,
    builtin: Builtin,
}

/// The built-in variable of this name, if the dialect has one.
pub fn variable(name: &str, dialect: Dialect) -> Option<Variable> {
    let stem = name.strip_prefix("gl_")?;
    let global = |ty, storage: Storage| Variable { is_global: true, ..Variable::new(name, ty, storage.into()) };
    if let Some(value) = constant(stem, dialect) {
        let words = [Value::from(value)];
        return Some(Variable { value: Some(words.into()), ..global(Type::INT, Storage::Const) });
    }
    let Declaration { ty, storage, builtin } = special_variable(stem, dialect)
        .or_else(|| vertex_attribute(stem, dialect))
        .or_else(|| varying_variable(stem, dialect))
        .or_else(|| uniform(name, dialect))?;
    Some(Variable { builtin: Some(builtin), ..global(ty, storage) })
}

/// Sections 7.1 and 7.2.
fn special_variable(stem: &str, dialect: Dialect) -> Option<Declaration> {
    let input = |ty, builtin| Declaration { ty, storage: Storage::SystemInput, builtin };
    let output = |ty, builtin| Declaration { ty, storage: Storage::SystemOutput, builtin };
    Some(match stem {
        "InstanceIDARB" if dialect.meets(INSTANCED_ARB) => input(Type::INT, Builtin::InstanceId),
        "InstanceID" if dialect.meets(INSTANCED) => input(Type::INT, Builtin::InstanceId),
        "Position" if dialect.meets(VERTEX) => output(VEC4, Builtin::Position),
        "PointSize" if dialect.meets(VERTEX) => output(Type::FLOAT, Builtin::PointSize),
        "ClipVertex" if dialect.meets(FIXED_VERTEX) => output(VEC4, Builtin::ClipVertex),
        "FragCoord" if dialect.meets(FRAGMENT) => input(VEC4, Builtin::FragCoord),
        "FrontFacing" if dialect.meets(FRAGMENT) => input(Type::BOOL, Builtin::FrontFacing),
        // OpenGL 2.0 has point sprites, and its shaders name this although GLSL 1.10 left it out.
        "PointCoord" if dialect.meets(FRAGMENT) => input(Type::floats(2), Builtin::PointCoord),
        "FragColor" if dialect.meets(FRAGMENT) => output(VEC4, Builtin::FragColor),
        "FragData" if dialect.meets(FRAGMENT) => output(VEC4.array(Some(interface::DRAW_BUFFERS)), Builtin::FragData),
        "FragDepth" if dialect.meets(FRAGMENT) => output(Type::FLOAT, Builtin::FragDepth),
        _ => return None,
    })
}

/// Section 7.3.
fn vertex_attribute(stem: &str, dialect: Dialect) -> Option<Declaration> {
    if !dialect.meets(FIXED_VERTEX) {
        return None;
    }
    let in_slot = |ty, slot| Declaration { ty, storage: Storage::Attribute, builtin: Builtin::Attribute { slot } };
    Some(match stem {
        "Vertex" => in_slot(VEC4, attribute::POSITION),
        "Normal" => in_slot(Type::floats(3), attribute::NORMAL),
        "Color" => in_slot(VEC4, attribute::COLOR),
        "SecondaryColor" => in_slot(VEC4, attribute::SECONDARY_COLOR),
        "FogCoord" => in_slot(Type::FLOAT, attribute::FOG_COORD),
        _ => {
            let &[digit @ b'0'..=b'7'] = stem.strip_prefix("MultiTexCoord")?.as_bytes() else { return None };
            in_slot(VEC4, attribute::TEX_COORD + usize::from(digit - b'0'))
        }
    })
}

/// Section 7.4.
fn constant(stem: &str, dialect: Dialect) -> Option<i32> {
    match stem {
        "MinProgramTexelOffset" if dialect.meets(SINCE_130) => Some(limits::MIN_TEXEL_OFFSET),
        "MaxProgramTexelOffset" if dialect.meets(SINCE_130) => Some(limits::MAX_TEXEL_OFFSET),
        _ => count(stem, dialect).map(|count| count as i32),
    }
}

fn count(stem: &str, dialect: Dialect) -> Option<usize> {
    Some(match stem {
        "MaxLights" if dialect.meets(COMPATIBILITY) => limits::LIGHTS,
        "MaxClipPlanes" if dialect.meets(COMPATIBILITY) => limits::CLIP_PLANES,
        "MaxTextureUnits" | "MaxTextureCoords" if dialect.meets(COMPATIBILITY) => interface::TEXTURE_COORDS,
        "MaxVertexAttribs" => interface::GENERIC_ATTRIBUTES,
        "MaxVertexUniformComponents" | "MaxFragmentUniformComponents" => limits::UNIFORM_COMPONENTS,
        "MaxVaryingFloats" => interface::GENERIC_VARYINGS,
        "MaxVertexTextureImageUnits" | "MaxTextureImageUnits" => limits::SAMPLERS,
        "MaxCombinedTextureImageUnits" => limits::COMBINED_SAMPLERS,
        "MaxDrawBuffers" => interface::DRAW_BUFFERS,
        "MaxClipDistances" if dialect.meets(SINCE_130) => limits::CLIP_PLANES,
        "MaxVaryingComponents" if dialect.meets(SINCE_130) => interface::GENERIC_VARYINGS,
        "MaxVertexOutputComponents" if dialect.meets(SINCE_150) => interface::GENERIC_VARYINGS,
        "MaxFragmentInputComponents" if dialect.meets(SINCE_150) => interface::GENERIC_VARYINGS,
        _ => return None,
    })
}

/// Section 7.5. This takes the full name.
fn uniform(name: &str, dialect: Dialect) -> Option<Declaration> {
    if !has_uniform(name, dialect) {
        return None;
    }
    Some(Declaration { ty: state_uniform(name)?.ty, storage: Storage::Uniform, builtin: Builtin::State })
}

/// Section 7.6.
fn varying_variable(stem: &str, dialect: Dialect) -> Option<Declaration> {
    if !dialect.meets(COMPATIBILITY) {
        return None;
    }
    let from_slot =
        |ty, first_slot| Declaration { ty, storage: Storage::Varying, builtin: Builtin::Varying { first_slot } };
    Some(match stem {
        "FrontColor" if dialect.meets(VERTEX) => from_slot(VEC4, varying::COLOR),
        "FrontSecondaryColor" if dialect.meets(VERTEX) => from_slot(VEC4, varying::SECONDARY_COLOR),
        "BackColor" if dialect.meets(VERTEX) => from_slot(VEC4, varying::BACK + varying::COLOR),
        "BackSecondaryColor" if dialect.meets(VERTEX) => from_slot(VEC4, varying::BACK + varying::SECONDARY_COLOR),
        "Color" if dialect.meets(FRAGMENT) => from_slot(VEC4, varying::COLOR),
        "SecondaryColor" if dialect.meets(FRAGMENT) => from_slot(VEC4, varying::SECONDARY_COLOR),
        "TexCoord" => from_slot(VEC4.array(None), varying::TEX_COORD),
        "FogFragCoord" => from_slot(Type::FLOAT, varying::FOG_COORD),
        _ => return None,
    })
}
