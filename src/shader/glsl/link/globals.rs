//! The rules for a global variable that several shaders declare (sections 4.2 and 4.3).

use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::qualifiers::Qualifiers;
use crate::shader::glsl::types::{ScalarType, Type};
use crate::shader::glsl::variable::Variable;
use crate::shader::ir::Value;

/// Checks that two declarations agree, and adds to one what the other says of the variable.
pub fn merge(into: &mut Variable, other: &Variable) -> Result {
    into.ty = common_type(into, other)?;
    let own = into.qualifiers;
    let is_builtin = into.builtin.is_some();
    into.qualifiers = completed(own, other.qualifiers, is_builtin);
    let others = completed(other.qualifiers, own, is_builtin);
    ensure!(into.qualifiers == others, None, "`{}` is declared with different qualifiers", other.name);
    check_initializers(into, other)?;
    if into.value.is_none() {
        into.value = other.value.clone();
    }
    into.has_initializer |= other.has_initializer;
    into.length_needed = into.length_needed.max(other.length_needed);
    into.is_used |= other.is_used;
    into.whole_uses += other.whole_uses;
    into.is_written |= other.is_written;
    Ok(())
}

/// The qualifiers of one declaration, with what it may leave to another. A `layout` needs to stand only once. So does
/// any qualifier of a built-in variable, which a shader uses without declaring it.
fn completed(mut own: Qualifiers, other: Qualifiers, is_builtin: bool) -> Qualifiers {
    own.layout = own.layout.or(other.layout);
    if is_builtin {
        own.is_invariant |= other.is_invariant;
        own.interpolation.is_centroid |= other.interpolation.is_centroid;
        own.interpolation.mode = own.interpolation.mode.or(other.interpolation.mode);
    }
    own
}

/// The type of a variable that has two declarations, of which one may leave an array's size open.
pub fn common_type(first: &Variable, second: &Variable) -> Result<Type> {
    let name = &first.name;
    if first.ty.matches(&second.ty) {
        return Ok(first.ty.clone());
    }
    let (open, sized) = if first.ty.is_unsized() { (&first.ty, &second.ty) } else { (&second.ty, &first.ty) };
    if let Type::Array(open_element, None) = open
        && let Type::Array(element, Some(length)) = sized
        && element.matches(open_element)
    {
        let needed = first.length_needed.max(second.length_needed);
        ensure!(needed <= *length, None, "`{name}` has {length} elements, but is indexed with {}", needed - 1);
        return Ok(sized.clone());
    }
    fail!(None, "`{name}` is declared both as {} and as {}", first.ty, second.ty)
}

/// If both declarations have initializers, those must be constant and have one value. Their types are the same.
pub fn check_initializers(first: &Variable, second: &Variable) -> Result {
    if !first.has_initializer || !second.has_initializer {
        return Ok(());
    }
    let agree = match (&first.value, &second.value) {
        (Some(first), Some(second)) => first.iter().zip(second.iter()).all(|(&a, &b)| is_same_number(a, b)),
        _ => false,
    };
    ensure!(agree, None, "the initializers of `{}` are not the same constant", first.name);
    Ok(())
}

/// Zero is the same number with either sign.
fn is_same_number(a: Value, b: Value) -> bool {
    let as_float = |value: Value| value.bits().map(f32::from_bits);
    a == b || (a.ty == ScalarType::Float && as_float(a) == as_float(b))
}
