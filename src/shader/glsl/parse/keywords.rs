//! The words that cannot be names (section 3.6), and which shaders have each.

use crate::shader::glsl::dialect::{
    Availability, Dialect, EsVersions, Extensions, Feature, GPU_SHADER4, SINCE_120, SINCE_130, SINCE_140, SINCE_150,
};
use crate::shader::glsl::sampler::SamplerType;
use crate::shader::glsl::types::{ScalarType, Type};
use crate::shader::ir::Target;

const ES: Availability = Availability::ES;
const ES_100: Availability = Availability::ES_100;
const ES_300: Availability = Availability::ES_300;
const BEFORE_ES_300: Availability = Availability::ALWAYS.in_es(EsVersions::Only100);
const NOT_IN_ES_100: Availability = Availability::ALWAYS.in_es(EsVersions::Since300);
const CENTROID: Availability = SINCE_120.or_earlier_with(Extensions::GL_EXT_gpu_shader4);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It can start a declaration.
    Qualifier,
    /// It is kept for later versions, and is an error wherever it stands.
    Reserved,
    Other,
}

/// The role of a keyword that is not the name of a type. The first row that applies counts.
pub fn role(word: &str, dialect: Dialect) -> Option<Role> {
    Some(match word {
        "break" | "continue" | "do" | "for" | "while" | "if" | "else" | "discard" | "return" => Role::Other,
        "true" | "false" | "struct" => Role::Other,
        "switch" | "case" | "default" if dialect.has(Feature::Switch) => Role::Other,

        "const" | "uniform" | "in" | "out" | "inout" => Role::Qualifier,
        "attribute" | "varying" if dialect.meets(BEFORE_ES_300) => Role::Qualifier,
        "centroid" if dialect.meets(CENTROID) => Role::Qualifier,
        "invariant" if dialect.meets(SINCE_120) || dialect.meets(ES) => Role::Qualifier,
        "smooth" if dialect.has(Feature::InterpolationQualifiers) => Role::Qualifier,
        "flat" if dialect.meets(GPU_SHADER4) => Role::Qualifier,
        "noperspective" if dialect.meets(GPU_SHADER4.not_in_es()) => Role::Qualifier,
        "lowp" | "mediump" | "highp" | "precision" if dialect.has(Feature::Precision) => Role::Qualifier,
        "layout" if dialect.has(Feature::Layout) => Role::Qualifier,

        "asm" | "class" | "union" | "enum" | "typedef" | "template" | "this" => Role::Reserved,
        "packed" if dialect.meets(BEFORE_ES_300) => Role::Reserved,
        "goto" | "switch" | "default" | "inline" | "noinline" | "volatile" | "public" | "static" => Role::Reserved,
        "extern" | "external" | "interface" | "input" | "output" => Role::Reserved,
        "long" | "short" | "double" | "half" | "fixed" | "unsigned" | "sampler3DRect" => Role::Reserved,
        "hvec2" | "hvec3" | "hvec4" | "dvec2" | "dvec3" | "dvec4" | "fvec2" | "fvec3" | "fvec4" => Role::Reserved,
        "sizeof" | "cast" | "namespace" | "using" => Role::Reserved,
        "lowp" | "mediump" | "highp" | "precision" if dialect.meets(SINCE_120) => Role::Reserved,
        "common" | "partition" | "active" | "superp" | "filter" if dialect.meets(SINCE_130) => Role::Reserved,
        "row_major" if dialect.meets(SINCE_130.not_in_es()) => Role::Reserved,
        "flat" | "superp" if dialect.meets(ES_100) => Role::Reserved,
        "attribute" | "varying" | "noperspective" | "patch" | "sample" if dialect.meets(ES_300) => Role::Reserved,
        "coherent" | "restrict" | "readonly" | "writeonly" if dialect.meets(ES_300) => Role::Reserved,
        "resource" | "atomic_uint" | "subroutine" if dialect.meets(ES_300) => Role::Reserved,
        _ if dialect.meets(SINCE_130) && is_image_type(word) => Role::Reserved,
        _ => return None,
    })
}

/// The types that GLSL reserves from 1.30 on for the images of later versions.
fn is_image_type(word: &str) -> bool {
    let Some((prefix, target)) = word.split_once("image") else { return false };
    match target {
        "1D" | "2D" | "3D" | "Cube" | "1DArray" | "2DArray" | "Buffer" => matches!(prefix, "" | "i" | "u"),
        "1DShadow" | "2DShadow" | "1DArrayShadow" | "2DArrayShadow" => prefix.is_empty(),
        _ => false,
    }
}

/// Where the keyword of a basic type stands for it.
fn type_availability(word: &str, ty: &Type) -> Availability {
    match *ty {
        // `mat2x3`, and also `mat2x2`.
        Type::Numeric(_) if word.contains('x') => SINCE_120,
        Type::Sampler(sampler) => sampler_availability(sampler),
        _ if *ty == Type::UINT => SINCE_130,
        _ if ty.scalar_type() == Some(ScalarType::Uint) => GPU_SHADER4,
        _ => Availability::ALWAYS,
    }
}

fn sampler_availability(sampler: SamplerType) -> Availability {
    let is_float = sampler.scalar == ScalarType::Float;
    let availability = match sampler.target {
        Target::D2 | Target::Cube if is_float && !sampler.is_shadow => Availability::ALWAYS,
        Target::D1 | Target::D2 if is_float => NOT_IN_ES_100,
        Target::D3 if is_float => NOT_IN_ES_100.or_earlier_with(Extensions::GL_OES_texture_3D),
        Target::D1Array | Target::D2Array if is_float => GPU_SHADER4.or_earlier_with(Extensions::GL_EXT_texture_array),
        Target::D1 | Target::D2 | Target::D3 | Target::Cube | Target::D1Array | Target::D2Array => GPU_SHADER4,
        Target::Rectangle if is_float => SINCE_140.or_earlier_with(Extensions::GL_ARB_texture_rectangle),
        Target::Rectangle | Target::Buffer => SINCE_140.or_earlier_with(Extensions::GL_EXT_gpu_shader4),
        Target::D2Multisample | Target::D2MultisampleArray => {
            SINCE_150.or_earlier_with(Extensions::GL_ARB_texture_multisample)
        }
        Target::CubeArray => Availability::ALWAYS.with(Extensions::GL_ARB_texture_cube_map_array),
    };
    let is_in_es = matches!(sampler.target, Target::D2 | Target::D3 | Target::Cube | Target::D2Array);
    if is_in_es { availability } else { availability.not_in_es() }
}

/// Whether a sampler's keyword cannot be a name, even where it stands for no type.
fn is_reserved_sampler(sampler: SamplerType, dialect: Dialect) -> bool {
    let is_float = sampler.scalar == ScalarType::Float;
    match sampler.target {
        Target::D1 | Target::D2 | Target::D3 | Target::Rectangle if is_float => true,
        Target::Buffer if is_float => dialect.meets(SINCE_130),
        Target::CubeArray => false,
        _ => dialect.meets(ES_300),
    }
}

pub fn basic_type(word: &str, dialect: Dialect) -> Option<Type> {
    let ty = Type::from_keyword(word)?;
    dialect.meets(type_availability(word, &ty)).then_some(ty)
}

pub fn is_keyword(word: &str, dialect: Dialect) -> bool {
    match Type::from_keyword(word) {
        Some(Type::Sampler(sampler)) if is_reserved_sampler(sampler, dialect) => true,
        Some(ty) => dialect.meets(type_availability(word, &ty)),
        None => role(word, dialect).is_some(),
    }
}
