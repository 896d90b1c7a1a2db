//! Gives the vertex shader's attributes their locations (OpenGL 3.3, section 2.11.3).

use super::locations::Locations;
use super::names::element_of;
use super::stage::LinkedStage;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::types::Type;
use crate::shader::interface::GENERIC_ATTRIBUTES;
use std::cmp::Reverse;
use std::collections::BTreeMap;

pub struct Attribute {
    pub name: Box<str>,
    pub ty: Type,
    /// That of the first column. Built-in attributes have none.
    pub location: Option<usize>,
}

impl Attribute {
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
    let mut attributes = Vec::new();
    for global in &vertex.globals {
        if matches!(global.storage(), Storage::Attribute | Storage::SystemInput) && global.is_used {
            let declared = global.qualifiers.layout.location.map(|location| location as usize);
            let location = declared.or_else(|| bindings.get(global.name.as_bytes()).copied());
            attributes.push(Attribute { name: global.name.clone(), ty: global.sized_type(), location });
        }
    }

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

/// Where attributes cannot share a location, that holds for those that `main` reaches (OpenGL ES 3.0, section 2.12.5).
/// `is_reached` has an element for each of the stage's global variables.
pub fn check_aliasing(vertex: &LinkedStage, attributes: &[Attribute], is_reached: &[bool]) -> Result {
    if vertex.dialect().has(Feature::AliasedAttributes) {
        return Ok(());
    }
    let mut locations = Locations::new(GENERIC_ATTRIBUTES);
    for attribute in attributes {
        let index = vertex.global(&attribute.name).and_then(|global| vertex.global_index(global));
        if let Some(first) = attribute.location
            && index.is_some_and(|index| is_reached[index])
        {
            let run = first..first + attribute.location_count();
            ensure!(locations.are_free(run.clone()), None, "attribute `{}` shares a location", attribute.name);
            locations.take(run);
        }
    }
    Ok(())
}
