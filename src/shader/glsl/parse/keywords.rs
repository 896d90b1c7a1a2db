//! The words that cannot be names.

use crate::shader::glsl::dialect::{Extensions, Version};
use crate::shader::glsl::preprocess::Token;
use crate::shader::glsl::types::Type;
use crate::shader::ir::Target;

macro_rules! is_one_of {
    ($word:expr; $($text:literal)*) => {
        matches!($word, $($text)|*)
    };
}

/// Whether a word is kept for later versions.
pub fn is_reserved(word: &str, version: Version) -> bool {
    is_one_of!(word; "asm" "class" "union" "enum" "typedef" "template" "this" "packed" "goto" "switch" "default"
        "inline" "noinline" "volatile" "public" "static" "extern" "external" "interface" "long" "short" "double"
        "half" "fixed" "unsigned" "input" "output" "hvec2" "hvec3" "hvec4" "dvec2" "dvec3" "dvec4" "fvec2" "fvec3"
        "fvec4" "sampler3DRect" "sizeof" "cast" "namespace" "using")
        || (version >= Version::V120 && is_one_of!(word; "lowp" "mediump" "highp" "precision"))
}

pub fn is_qualifier(word: &str, version: Version) -> bool {
    is_one_of!(word; "const" "attribute" "uniform" "varying" "in" "out" "inout")
        || (version >= Version::V120 && is_one_of!(word; "centroid" "invariant"))
}

fn type_in_version(word: &str, version: Version) -> Option<Type> {
    Type::from_keyword(word).filter(|_| version >= Version::V120 || !(word.starts_with("mat") && word.contains('x')))
}

pub fn basic_type(token: Token, version: Version) -> Option<Type> {
    type_in_version(token.text, version).filter(|ty| match ty {
        Type::Sampler(sampler) if sampler.target == Target::Rectangle => {
            token.extensions.contains(Extensions::GL_ARB_texture_rectangle)
        }
        _ => true,
    })
}

pub fn is_keyword(word: &str, version: Version) -> bool {
    is_one_of!(word; "break" "continue" "do" "for" "while" "if" "else" "true" "false" "discard" "return" "struct")
        || is_qualifier(word, version)
        || is_reserved(word, version)
        || type_in_version(word, version).is_some()
}
