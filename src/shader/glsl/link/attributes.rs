//! Gives the vertex shader's attributes their locations (OpenGL 3.3, section 2.11.3).

use super::locations::Locations;
use super::names::element_of;
use super::stage::LinkedStage;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::Variable;
use crate::shader::interface::GENERIC_ATTRIBUTES;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

pub struct Attribute {
    pub name: Box<str>,
    pub ty: Type,
    /// That of the first column. Built-in attributes have none.
    pub location: Option<usize>,
}

impl Attribute {
    /// With the location that the shader or the program gives it, if any.
    fn new(global: &Variable, bindings: &BTreeMap<Box<[u8]>, usize>) -> Self {
        let declared = global.qualifiers.layout.location.map(|location| location as usize);
        let location = declared.or_else(|| bindings.get(global.name.as_bytes()).copied());
        Self { name: global.name.clone(), ty: global.sized_type(), location }
    }

    /// How many components each of its locations has.
    pub fn rows(&self) -> usize {
        self.ty.without_array().numeric().map_or(1, |numeric| numeric.rows)
    }

    /// The location that a name means, if it is this attribute's or that of one of its elements.
    pub fn location_of(&self, name: &str) -> Option<usize> {
        let element = element_of(&self.name, self.ty.array_length(), name)?;
        let columns = self.ty.without_array().words() / self.rows();
        Some(self.location? + element * columns)
    }

    /// Each column of a matrix and each element of an array takes a location.
    fn location_count(&self) -> usize {
        self.ty.words() / self.rows()
    }
}

/// The active attributes, in the order of their declarations. `gl_VertexID` and `gl_InstanceID` count among them.
pub fn place_attributes(vertex: &LinkedStage, bindings: &BTreeMap<Box<[u8]>, usize>) -> Result<Vec<Attribute>> {
    let inputs = || {
        let is_input = |storage| matches!(storage, Storage::Attribute | Storage::SystemInput);
        vertex.globals.iter().filter(move |global| is_input(global.storage()))
    };
    if !vertex.dialect().has(Feature::AliasedAttributes) {
        check_no_aliasing(inputs().map(|global| Attribute::new(global, bindings)))?;
    }
    let used = inputs().filter(|global| global.is_used);
    let mut attributes: Vec<_> = used.map(|global| Attribute::new(global, bindings)).collect();

    // Those that have a location go first, and may alias. The widest of the rest follow, while there are gaps for them.
    let mut generic: Vec<_> = attributes.iter_mut().filter(|attribute| !attribute.name.starts_with("gl_")).collect();
    generic.sort_by_key(|attribute| (attribute.location.is_none(), Reverse(attribute.location_count())));

    let mut locations = Locations::new(GENERIC_ATTRIBUTES);
    // Location 0 is the same array as `gl_Vertex`.
    if vertex.global("gl_Vertex").is_some_and(|position| position.is_used) {
        locations.take(0..1);
    }
    for attribute in generic {
        let count = attribute.location_count();
        attribute.location = attribute.location.or_else(|| locations.first_free(count));
        let fits = attribute.location.is_some_and(|first| locations.take(first..first + count));
        ensure!(fits, None, "attribute `{}` does not fit in the {GENERIC_ATTRIBUTES} locations", attribute.name);
    }
    Ok(attributes)
}

/// It goes by declarations, whether the attributes are used or not (OpenGL ES 3.0, section 2.12.5).
fn check_no_aliasing(declared: impl Iterator<Item = Attribute>) -> Result {
    let mut taken = BTreeSet::new();
    for attribute in declared {
        let Some(first) = attribute.location else { continue };
        for location in (first..GENERIC_ATTRIBUTES).take(attribute.location_count()) {
            ensure!(taken.insert(location), None, "attribute `{}` shares a location", attribute.name);
        }
    }
    Ok(())
}
