//! Gives the vertex shader's attributes their locations.

use super::Stage;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::tree::Storage;
use crate::shader::glsl::types::Type;
use crate::shader::interface::GENERIC_ATTRIBUTES;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// The locations that the application asked for, by name.
pub type AttributeBindings = BTreeMap<Box<[u8]>, usize>;

pub struct Attribute {
    pub name: Box<str>,
    pub ty: Type,
    /// That of the first column. Built-in attributes have none.
    pub location: Option<usize>,
}

impl Attribute {
    fn columns(&self) -> usize {
        self.ty.numeric().map_or(1, |numeric| numeric.columns)
    }

    fn locations_from(&self, first: usize) -> Option<u32> {
        (first + self.columns() <= GENERIC_ATTRIBUTES).then(|| ((1 << self.columns()) - 1) << first)
    }
}

/// The active attributes, in the order of their declarations.
pub fn place(vertex: &Stage, bindings: &AttributeBindings) -> Result<Vec<Attribute>> {
    let active =
        vertex.globals.iter().filter(|global| global.qualifiers.storage == Storage::Attribute && global.is_used);
    let mut attributes: Vec<_> =
        active.map(|global| Attribute { name: global.name.clone(), ty: global.ty.clone(), location: None }).collect();
    let mut generic: Vec<_> = attributes.iter_mut().filter(|attribute| !attribute.name.starts_with("gl_")).collect();
    // Those that are bound go first, and may alias. The widest of the rest follow, while there are gaps for them.
    generic.sort_by_key(|attribute| (!bindings.contains_key(attribute.name.as_bytes()), Reverse(attribute.columns())));
    let mut taken = u32::from(vertex.global("gl_Vertex").is_some_and(|position| position.is_used));
    for attribute in generic {
        let is_free = |&first: &usize| attribute.locations_from(first).is_some_and(|wanted| wanted & taken == 0);
        let bound = bindings.get(attribute.name.as_bytes()).copied();
        attribute.location = bound.or_else(|| (0..GENERIC_ATTRIBUTES).find(is_free));
        match attribute.location.and_then(|first| attribute.locations_from(first)) {
            Some(locations) => taken |= locations,
            None => fail!(None, "attribute `{}` does not fit in the {GENERIC_ATTRIBUTES} locations", attribute.name),
        }
    }
    Ok(attributes)
}
