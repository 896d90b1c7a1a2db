//! The rules for a global variable that several shaders declare (sections 4.2 and 4.3).

use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::{Dialect, Feature};
use crate::shader::glsl::qualifiers::{Layout, Qualifiers};
use crate::shader::glsl::types::{ScalarType, Type};
use crate::shader::glsl::variable::{Builtin, Variable};
use crate::shader::ir::Value;

/// Checks that two declarations agree, and adds to one what the other says of the variable.
pub fn merge(into: &mut Variable, other: &Variable) -> Result {
    let block_name = |variable: &Variable| variable.block.as_ref().map(|block| block.name.clone());
    ensure!(block_name(into) == block_name(other), None, "`{}` is not in the same block in all shaders", other.name);
    into.ty = common_type(into, other)?;
    if into.builtin == Some(Builtin::FragCoord) {
        check_frag_coord(into, other)?;
    }
    let own = into.qualifiers;
    let is_builtin = into.builtin.is_some();
    into.qualifiers = completed(own, other.qualifiers, is_builtin);
    let others = Qualifiers { precision: own.precision, ..completed(other.qualifiers, own, is_builtin) };
    ensure!(into.qualifiers == others, None, "`{}` is declared with different qualifiers", other.name);
    check_initializers(into, other)?;
    if into.value.is_none() {
        into.value = other.value.clone();
    }
    into.has_initializer |= other.has_initializer;
    into.length_needed = into.length_needed.max(other.length_needed);
    into.is_redeclared |= other.is_redeclared;
    into.is_used |= other.is_used;
    into.whole_uses += other.whole_uses;
    into.is_written |= other.is_written;
    Ok(())
}

/// If one shader declares `gl_FragCoord` again, all that use it must do so alike (GLSL 1.50, section 4.3.8.1).
fn check_frag_coord(first: &Variable, second: &Variable) -> Result {
    let has_a_say = |variable: &Variable| variable.is_used || variable.is_redeclared;
    let are_alike = first.is_redeclared == second.is_redeclared && first.qualifiers.layout == second.qualifiers.layout;
    ensure!(
        are_alike || !has_a_say(first) || !has_a_say(second),
        None,
        "the shaders declare `gl_FragCoord` differently"
    );
    Ok(())
}

/// The qualifiers of one declaration, with what it may leave to another. A location needs to stand only once. So does
/// any qualifier of a built-in variable, which a shader uses without declaring it.
fn completed(mut own: Qualifiers, other: Qualifiers, is_builtin: bool) -> Qualifiers {
    own.layout = own.layout.completed_by(other.layout);
    if is_builtin {
        if own.layout == Layout::default() {
            own.layout = other.layout;
        }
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
    ensure!(first.ty.block().is_none(), None, "block `{name}` is not the same in all shaders");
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

/// The stages must give a uniform the same precision (GLSL ES 3.00, section 4.5.3). Other versions keep none.
pub fn check_precision(first: &Variable, second: &Variable, dialect: Dialect) -> Result {
    let must_agree = (first.is_used && second.is_used) || dialect.has(Feature::PrecisionOfUnusedUniforms);
    if !must_agree || first.block.is_some() || !dialect.has(Feature::MeaningfulPrecision) {
        return Ok(());
    }
    let agree =
        first.qualifiers.precision == second.qualifiers.precision && have_same_precisions(&first.ty, &second.ty);
    ensure!(agree, None, "uniform `{}` has different precisions in the stages", first.name);
    Ok(())
}

/// Compares the fields of two structures.
fn have_same_precisions(first: &Type, second: &Type) -> bool {
    let (Type::Struct(first), Type::Struct(second)) = (first.without_array(), second.without_array()) else {
        return true;
    };
    let mut pairs = first.fields.iter().zip(&second.fields);
    pairs.all(|(a, b)| a.precision == b.precision && have_same_precisions(&a.ty, &b.ty))
}
