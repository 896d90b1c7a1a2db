//! The words that cannot be names (section 3.6), and which shaders have each.

use crate::shader::glsl::dialect::{
    Availability, Dialect, Extensions, Feature, SINCE_120, SINCE_130, SINCE_140, SINCE_150,
};
use crate::shader::glsl::types::{ScalarType, Type};
use crate::shader::ir::Target;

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

        "const" | "attribute" | "uniform" | "varying" | "in" | "out" | "inout" => Role::Qualifier,
        "centroid" | "invariant" if dialect.meets(SINCE_120) => Role::Qualifier,
        "flat" | "smooth" | "noperspective" if dialect.has(Feature::InterpolationQualifiers) => Role::Qualifier,
        "lowp" | "mediump" | "highp" | "precision" if dialect.has(Feature::Precision) => Role::Qualifier,
        "layout" if dialect.has(Feature::Layout) => Role::Qualifier,

        "asm" | "class" | "union" | "enum" | "typedef" | "template" | "this" | "packed" => Role::Reserved,
        "goto" | "switch" | "default" | "inline" | "noinline" | "volatile" | "public" | "static" => Role::Reserved,
        "extern" | "external" | "interface" | "input" | "output" => Role::Reserved,
        "long" | "short" | "double" | "half" | "fixed" | "unsigned" | "sampler3DRect" => Role::Reserved,
        "hvec2" | "hvec3" | "hvec4" | "dvec2" | "dvec3" | "dvec4" | "fvec2" | "fvec3" | "fvec4" => Role::Reserved,
        "sizeof" | "cast" | "namespace" | "using" => Role::Reserved,
        "lowp" | "mediump" | "highp" | "precision" if dialect.meets(SINCE_120) => Role::Reserved,
        "common" | "partition" | "active" | "superp" | "filter" if dialect.meets(SINCE_130) => Role::Reserved,
        "row_major" if dialect.meets(SINCE_130) => Role::Reserved,
        _ if dialect.meets(SINCE_130) && is_reserved_opaque_type(word, dialect) => Role::Reserved,
        _ => return None,
    })
}

/// The samplers and images that GLSL names from 1.30 on, and that [`Type`] lacks.
fn is_reserved_opaque_type(word: &str, dialect: Dialect) -> bool {
    let Some((prefix, target)) = word.split_once("sampler").or_else(|| word.split_once("image")) else { return false };
    let is_image = word[prefix.len()..].starts_with("image");
    let is_integer = match prefix {
        "" => false,
        "i" | "u" => true,
        _ => return false,
    };
    match target {
        "1D" | "2D" | "3D" | "Cube" => is_image || is_integer,
        "1DArray" | "2DArray" => true,
        "1DShadow" | "2DShadow" => is_image && !is_integer,
        "1DArrayShadow" | "2DArrayShadow" => !is_integer,
        "CubeShadow" => !is_image && !is_integer,
        "Buffer" => is_image || !is_integer || dialect.meets(SINCE_140),
        "2DRect" => !is_image && is_integer && dialect.meets(SINCE_140),
        "2DMS" | "2DMSArray" => !is_image && dialect.meets(SINCE_150),
        _ => false,
    }
}

/// The keyword of a basic type.
struct TypeKeyword {
    ty: Type,
    /// Where the word cannot be a name.
    reserved: Availability,
    /// Where it stands for the type.
    usable: Availability,
}

fn type_keyword(word: &str) -> Option<TypeKeyword> {
    let ty = Type::from_keyword(word)?;
    Some(match ty {
        // `mat2x3`, and also `mat2x2`.
        Type::Numeric(_) if word.contains('x') => TypeKeyword { ty, reserved: SINCE_120, usable: SINCE_120 },
        _ if ty.scalar_type() == Some(ScalarType::Uint) => TypeKeyword { ty, reserved: SINCE_130, usable: SINCE_130 },
        Type::Sampler(sampler) if sampler.target == Target::Rectangle => {
            let usable = SINCE_140.or_earlier_with(Extensions::GL_ARB_texture_rectangle);
            TypeKeyword { ty, reserved: Availability::ALWAYS, usable }
        }
        _ => TypeKeyword { ty, reserved: Availability::ALWAYS, usable: Availability::ALWAYS },
    })
}

pub fn basic_type(word: &str, dialect: Dialect) -> Option<Type> {
    let keyword = type_keyword(word)?;
    dialect.meets(keyword.usable).then_some(keyword.ty)
}

pub fn is_keyword(word: &str, dialect: Dialect) -> bool {
    role(word, dialect).is_some() || type_keyword(word).is_some_and(|keyword| dialect.meets(keyword.reserved))
}
