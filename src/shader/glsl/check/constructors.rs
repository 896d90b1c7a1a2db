//! Constructors (section 5.4), and the lists in braces that stand for them (GLSL 4.20, section 4.1.11).

use super::Checker;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::operations::Operation;
use crate::shader::glsl::tree::ExpressionId;
use crate::shader::glsl::types::{Numeric, Type};

impl Checker<'_> {
    pub fn construct(&mut self, mut ty: Type, arguments: Vec<ExpressionId>) -> Result<ExpressionId> {
        let count = arguments.len();
        ensure!(ty != Type::Void && !ty.has_sampler(), self.at, "{ty} has no constructor");
        ensure!(count > 0, self.at, "the constructor of {ty} needs arguments");
        if let Some(shape) = ty.numeric() {
            self.check_components(shape, &arguments)?;
            return self.apply(Operation::Construct, arguments, ty);
        }
        if let Type::Array(_, length) = &mut ty {
            self.require(Feature::ArrayConstructors, "the constructor of an array")?;
            // `float[](a, b)` takes its size from its arguments.
            *length = length.or(Some(count));
        }
        self.check_object_size(&ty)?;
        let members = member_types(&ty);
        let wanted = members.len();
        ensure!(count == wanted, self.at, "the constructor of {ty} takes {wanted} arguments, not {count}");
        let arguments = self.coerce_all(arguments, members)?;
        self.apply(Operation::Construct, arguments, ty)
    }

    /// Checks the arguments that make a scalar, a vector or a matrix. Their components are used up in order, and
    /// only the last argument may have some to spare (section 5.4.2).
    fn check_components(&self, result: Numeric, arguments: &[ExpressionId]) -> Result {
        let at = self.at;
        let wanted = result.words();
        let mut given = 0;
        for &argument in arguments {
            let ty = self.ty(argument);
            let Some(shape) = ty.numeric() else { fail!(at, "{result} cannot be made from {ty}") };
            ensure!(given < wanted, at, "the constructor of {result} has too many arguments");
            if shape.is_matrix() && result.is_matrix() {
                ensure!(arguments.len() == 1, at, "a matrix that makes a matrix must be the only argument");
                return self.require(Feature::MatrixFromMatrix, "making a matrix from a matrix");
            }
            given += shape.words();
        }
        let is_enough = given >= wanted || given == 1;
        ensure!(is_enough, at, "the constructor of {result} needs {wanted} components, not {given}");
        Ok(())
    }
}

/// Initializer lists. A list has one member for each field, element, column or component.
impl Checker<'_> {
    /// The type of one member of the list for a value of a type.
    pub fn listed_type(&self, ty: &Type, index: usize) -> Result<Type> {
        ensure!(list_length(ty).is_none_or(|length| index < length), self.at, "the list for {ty} is too long");
        if let Type::Struct(structure) = ty {
            return Ok(structure.fields[index].ty.clone());
        }
        let Some(member) = ty.indexed_type() else { fail!(self.at, "{ty} cannot be made from a list") };
        Ok(member)
    }

    pub fn initializer_list(&mut self, ty: &Type, members: Vec<ExpressionId>) -> Result<ExpressionId> {
        let count = members.len();
        ensure!(list_length(ty).is_none_or(|length| count == length), self.at, "the list for {ty} is too short");
        let types = (0..count).map(|index| self.listed_type(ty, index)).collect::<Result<Vec<_>>>()?;
        let members = self.coerce_all(members, &types)?;
        self.construct(ty.clone(), members)
    }
}

fn list_length(ty: &Type) -> Option<usize> {
    if let Type::Struct(structure) = ty { Some(structure.fields.len()) } else { ty.index_count() }
}

/// The type of each element of an array, or of each field of a structure.
fn member_types(ty: &Type) -> Vec<&Type> {
    match ty {
        Type::Array(element, Some(length)) => vec![element; *length],
        Type::Struct(structure) => structure.fields.iter().map(|field| &field.ty).collect(),
        _ => Vec::new(),
    }
}
