//! The words that cannot be names (section 3.6), and which shaders have each.

use crate::shader::glsl::dialect::{Availability, Dialect, Extensions, SINCE_120};
use crate::shader::glsl::types::Type;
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

        "const" | "attribute" | "uniform" | "varying" | "in" | "out" | "inout" => Role::Qualifier,
        "centroid" | "invariant" if dialect.meets(SINCE_120) => Role::Qualifier,

        "asm" | "class" | "union" | "enum" | "typedef" | "template" | "this" | "packed" => Role::Reserved,
        "goto" | "switch" | "default" | "inline" | "noinline" | "volatile" | "public" | "static" => Role::Reserved,
        "extern" | "external" | "interface" | "input" | "output" => Role::Reserved,
        "long" | "short" | "double" | "half" | "fixed" | "unsigned" | "sampler3DRect" => Role::Reserved,
        "hvec2" | "hvec3" | "hvec4" | "dvec2" | "dvec3" | "dvec4" | "fvec2" | "fvec3" | "fvec4" => Role::Reserved,
        "sizeof" | "cast" | "namespace" | "using" => Role::Reserved,
        "lowp" | "mediump" | "highp" | "precision" if dialect.meets(SINCE_120) => Role::Reserved,
        _ => return None,
    })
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
        Type::Sampler(sampler) if sampler.target == Target::Rectangle => {
            let usable = Availability::ALWAYS.with(Extensions::GL_ARB_texture_rectangle);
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
