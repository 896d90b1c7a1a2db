//! Gives the vertex shader's attributes their locations (OpenGL 2.1, section 2.15.3).

use super::stage::LinkedStage;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::Storage;
use crate::shader::interface::GENERIC_ATTRIBUTES;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// The locations that the application asked for, by name.
pub type AttributeBindings = BTreeMap<Box<[u8]>, usize>;

/// A bit for each location.
type LocationSet = u32;

pub struct Attribute {
    pub name: Box<str>,
    pub ty: Type,
    /// That of the first column. Built-in attributes have none.
    pub location: Option<usize>,
}

impl Attribute {
    /// A matrix takes one location for each column.
    fn location_count(&self) -> usize {
        self.ty.numeric().map_or(1, |numeric| numeric.columns)
    }

    /// The locations that it would take if it started at `first`, unless it would pass the last one.
    fn locations_from(&self, first: usize) -> Option<LocationSet> {
        let count = self.location_count();
        if first + count > GENERIC_ATTRIBUTES {
            return None;
        }
        Some(((1 << count) - 1) << first)
    }

    fn first_free_location(&self, taken: LocationSet) -> Option<usize> {
        (0..GENERIC_ATTRIBUTES).find(|&first| self.locations_from(first).is_some_and(|wanted| wanted & taken == 0))
    }
}

/// The active attributes, in the order of their declarations.
pub fn place_attributes(vertex: &LinkedStage, bindings: &AttributeBindings) -> Result<Vec<Attribute>> {
    let mut attributes = Vec::new();
    for global in &vertex.globals {
        if global.storage() == Storage::Attribute && global.is_used {
            attributes.push(Attribute { name: global.name.clone(), ty: global.ty.clone(), location: None });
        }
    }

    // Those that are bound go first, and may alias. The widest of the rest follow, while there are gaps for them.
    let bound_location = |attribute: &Attribute| bindings.get(attribute.name.as_bytes()).copied();
    let mut generic: Vec<_> = attributes.iter_mut().filter(|attribute| !attribute.name.starts_with("gl_")).collect();
    generic.sort_by_key(|attribute| (bound_location(attribute).is_none(), Reverse(attribute.location_count())));

    let mut taken: LocationSet = 0;
    // Location 0 is the same array as `gl_Vertex`.
    if vertex.global("gl_Vertex").is_some_and(|position| position.is_used) {
        taken |= 1;
    }
    for attribute in generic {
        attribute.location = bound_location(attribute).or_else(|| attribute.first_free_location(taken));
        let Some(locations) = attribute.location.and_then(|first| attribute.locations_from(first)) else {
            fail!(None, "attribute `{}` does not fit in the {GENERIC_ATTRIBUTES} locations", attribute.name)
        };
        taken |= locations;
    }
    Ok(attributes)
}
