//! The tables of the built-in inputs and outputs (chapter 7). They take names without their `gl_`.

use super::constants::{constant, draw_buffers};
use super::uniforms::{has_uniform, state_uniform};
use crate::shader::glsl::dialect::{
    Availability, CLIPPING, COMPATIBILITY, CULLING, Dialect, EsVersions, Extensions, Version,
};
use crate::shader::glsl::qualifiers::{InterpolationMode, Storage};
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::{Builtin, Variable};
use crate::shader::interface::{attribute, varying};
use crate::shader::ir::Value;

const VEC4: Type = Type::floats(4);
const VERTEX: Availability = Availability::VERTEX;
const GEOMETRY: Availability = Availability::GEOMETRY;
const FRAGMENT: Availability = Availability::FRAGMENT;
const VERTEX_PROCESSING: Availability = Availability::VERTEX_PROCESSING;
const FIXED_VERTEX: Availability = VERTEX.in_compatibility();
const CLIP_VERTEX: Availability = VERTEX_PROCESSING.in_compatibility();
const VERTEX_ID: Availability = VERTEX.since(Version::V130).or_earlier_with(Extensions::GL_EXT_gpu_shader4);
const INSTANCE_ID_ARB: Availability = VERTEX.with(Extensions::GL_ARB_draw_instanced);
const INSTANCE_ID_EXT: Availability = VERTEX.with(Extensions::GL_EXT_draw_instanced);
const INSTANCE_ID: Availability = VERTEX
    .since(Version::V140)
    .or_earlier_with(Extensions::GL_ARB_draw_instanced)
    .or_earlier_with(Extensions::GL_EXT_gpu_shader4);
const FRAGMENT_PRIMITIVE_ID: Availability =
    FRAGMENT.since(Version::V150).or_earlier_with(Extensions::GL_EXT_gpu_shader4).not_in_es();
const FRAG_COLOR: Availability = FRAGMENT.in_es(EsVersions::Only100);
const FRAG_DEPTH: Availability = FRAGMENT.in_es(EsVersions::Since300);
const FRAG_DEPTH_EXT: Availability = FRAGMENT.in_es(EsVersions::Only100).with(Extensions::GL_EXT_frag_depth);

const PRIMITIVE_ID: Builtin = Builtin::Varying { first_slot: varying::PRIMITIVE_ID };

struct Declaration {
    ty: Type,
    storage: Storage,
    builtin: Builtin,
}

/// The built-in variable of this name, if the dialect has one.
pub fn variable(name: &str, dialect: Dialect) -> Option<Variable> {
    let stem = name.strip_prefix("gl_")?;
    if let Some(value) = constant(stem, dialect) {
        let words = [Value::from(value)];
        return Some(Variable {
            value: Some(words.into()),
            ..Variable::global(name, Type::INT, Storage::Const.into())
        });
    }
    let Declaration { ty, storage, builtin } = special_variable(stem, dialect)
        .or_else(|| vertex_attribute(stem, dialect))
        .or_else(|| varying_variable(stem, dialect))
        .or_else(|| uniform(name, dialect))?;
    let mut variable = Variable { builtin: Some(builtin), ..Variable::global(name, ty, storage.into()) };
    if builtin == PRIMITIVE_ID {
        variable.qualifiers.interpolation.mode = Some(InterpolationMode::Flat);
    }
    Some(variable)
}

/// A member of `gl_in`. A geometry shader takes of each vertex the same that it can give.
pub fn input_vertex_member(name: &str, dialect: Dialect) -> Option<Variable> {
    let output = variable(name, dialect)?;
    output.builtin?.is_per_vertex().then(|| Variable { qualifiers: Storage::VaryingIn.into(), ..output })
}

/// Sections 7.1 and 7.2.
fn special_variable(stem: &str, dialect: Dialect) -> Option<Declaration> {
    let input = |ty, builtin| Declaration { ty, storage: Storage::SystemInput, builtin };
    let output = |ty, builtin| Declaration { ty, storage: Storage::SystemOutput, builtin };
    Some(match stem {
        "VertexID" if dialect.meets(VERTEX_ID) => input(Type::INT, Builtin::VertexId),
        "InstanceIDARB" if dialect.meets(INSTANCE_ID_ARB) => input(Type::INT, Builtin::InstanceId),
        "InstanceIDEXT" if dialect.meets(INSTANCE_ID_EXT) => input(Type::INT, Builtin::InstanceId),
        "InstanceID" if dialect.meets(INSTANCE_ID) => input(Type::INT, Builtin::InstanceId),
        "PrimitiveIDIn" if dialect.meets(GEOMETRY) => input(Type::INT, Builtin::PrimitiveIdIn),
        "Position" if dialect.meets(VERTEX_PROCESSING) => output(VEC4, Builtin::Position),
        "PointSize" if dialect.meets(VERTEX_PROCESSING) => output(Type::FLOAT, Builtin::PointSize),
        "ClipVertex" if dialect.meets(CLIP_VERTEX) => output(VEC4, Builtin::ClipVertex),
        "Layer" if dialect.meets(GEOMETRY) => output(Type::INT, Builtin::Layer),
        "FragCoord" if dialect.meets(FRAGMENT) => input(VEC4, Builtin::FragCoord),
        "FrontFacing" if dialect.meets(FRAGMENT) => input(Type::BOOL, Builtin::FrontFacing),
        // OpenGL 2.0 has point sprites, and its shaders name this although GLSL 1.10 left it out.
        "PointCoord" if dialect.meets(FRAGMENT) => input(Type::floats(2), Builtin::PointCoord),
        "FragColor" if dialect.meets(FRAG_COLOR) => output(VEC4, Builtin::FragColor),
        "FragData" if dialect.meets(FRAG_COLOR) => {
            output(VEC4.array(Some(draw_buffers(dialect, dialect.extensions))), Builtin::FragData)
        }
        "FragDepthEXT" if dialect.meets(FRAG_DEPTH_EXT) => output(Type::FLOAT, Builtin::FragDepth),
        "FragDepth" if dialect.meets(FRAG_DEPTH) => output(Type::FLOAT, Builtin::FragDepth),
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

/// Section 7.5. This takes the full name.
fn uniform(name: &str, dialect: Dialect) -> Option<Declaration> {
    if !has_uniform(name, dialect) {
        return None;
    }
    Some(Declaration { ty: state_uniform(name)?.ty, storage: Storage::Uniform, builtin: Builtin::State })
}

/// Section 7.6, and GLSL 1.50, sections 7.1 and 7.2.
fn varying_variable(stem: &str, dialect: Dialect) -> Option<Declaration> {
    let is_output = dialect.meets(VERTEX_PROCESSING);
    let storage = if is_output { Storage::VaryingOut } else { Storage::VaryingIn };
    let distances = |builtin| Declaration { ty: Type::FLOAT.array(None), storage, builtin };
    let from_slot = |ty, first_slot| Declaration { ty, storage, builtin: Builtin::Varying { first_slot } };
    Some(match stem {
        "ClipDistance" if dialect.meets(CLIPPING) => distances(Builtin::ClipDistance),
        "CullDistance" if dialect.meets(CLIPPING) && dialect.meets(CULLING) => distances(Builtin::CullDistance),
        "PrimitiveID" if dialect.meets(GEOMETRY) || dialect.meets(FRAGMENT_PRIMITIVE_ID) => {
            Declaration { ty: Type::INT, storage, builtin: PRIMITIVE_ID }
        }
        _ if !dialect.meets(COMPATIBILITY) => return None,
        "FrontColor" if is_output => from_slot(VEC4, varying::COLOR),
        "FrontSecondaryColor" if is_output => from_slot(VEC4, varying::SECONDARY_COLOR),
        "BackColor" if is_output => from_slot(VEC4, varying::BACK + varying::COLOR),
        "BackSecondaryColor" if is_output => from_slot(VEC4, varying::BACK + varying::SECONDARY_COLOR),
        "Color" if !is_output => from_slot(VEC4, varying::COLOR),
        "SecondaryColor" if !is_output => from_slot(VEC4, varying::SECONDARY_COLOR),
        "TexCoord" => from_slot(VEC4.array(None), varying::TEX_COORD),
        "FogFragCoord" => from_slot(Type::FLOAT, varying::FOG_COORD),
        _ => return None,
    })
}
