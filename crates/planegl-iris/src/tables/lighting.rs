//! The materials, lights and lighting models that `lmdef` defines.

use crate::constants::*;
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum DefinitionKind {
    Material,
    Light,
    Model,
}

impl DefinitionKind {
    /// From the first argument of `lmdef`.
    pub fn parse(kind: i16) -> Option<Self> {
        match kind {
            DEFMATERIAL => Some(Self::Material),
            DEFLIGHT => Some(Self::Light),
            DEFLMODEL => Some(Self::Model),
            _ => None,
        }
    }

    /// The kind that a target of `lmbind` takes.
    pub fn of_target(target: i16) -> Option<Self> {
        match target {
            MATERIAL | BACKMATERIAL => Some(Self::Material),
            LIGHT0..=LIGHT7 => Some(Self::Light),
            LMODEL => Some(Self::Model),
            _ => None,
        }
    }
}

/// Each kind numbers its definitions apart, from 1.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct DefinitionId {
    pub kind: DefinitionKind,
    pub index: i16,
}

/// How many values follow a property's name in the list of `lmdef`.
pub fn value_count(property: i16) -> Option<usize> {
    match property {
        SHININESS | ALPHA | LOCALVIEWER | ATTENUATION2 | TWOSIDE => Some(1),
        ATTENUATION | SPOTLIGHT => Some(2),
        EMISSION | AMBIENT | DIFFUSE | SPECULAR | COLORINDEXES | LCOLOR | SPOTDIRECTION => Some(3),
        POSITION => Some(4),
        _ => None,
    }
}

/// The properties that were given. Whoever reads one says what its default is.
#[derive(Default)]
pub struct Definition {
    properties: BTreeMap<i16, [f32; 4]>,
}

impl Definition {
    /// Fewer than four values are padded with ones, which makes a colour opaque.
    pub fn set(&mut self, property: i16, values: &[f32]) {
        let mut padded = [1.0; 4];
        padded[..values.len()].copy_from_slice(values);
        self.properties.insert(property, padded);
    }

    pub fn has(&self, property: i16) -> bool {
        self.properties.contains_key(&property)
    }

    pub fn vector(&self, property: i16, default: [f32; 4]) -> [f32; 4] {
        self.properties.get(&property).copied().unwrap_or(default)
    }

    pub fn scalar(&self, property: i16, default: f32) -> f32 {
        self.properties.get(&property).map_or(default, |values| values[0])
    }
}

#[derive(Default)]
pub struct Definitions {
    by_id: BTreeMap<DefinitionId, Definition>,
}

impl Definitions {
    pub fn get(&self, id: DefinitionId) -> Option<&Definition> {
        self.by_id.get(&id)
    }

    /// Makes a definition or changes it. No changes at all restore the defaults.
    pub fn define(&mut self, id: DefinitionId, changes: Definition) {
        let definition = self.by_id.entry(id).or_default();
        if changes.properties.is_empty() {
            definition.properties.clear();
        } else {
            definition.properties.extend(changes.properties);
        }
    }
}
