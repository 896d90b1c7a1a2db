//! The types of samplers (GLSL 1.50, section 4.1.7).

use crate::shader::ir::{Target, Type as ScalarType};
use std::fmt::{self, Display};

/// How each target is spelled in the names of samplers and lookup functions.
const TARGET_NAMES: [(&str, Target); 11] = [
    ("1D", Target::D1),
    ("2D", Target::D2),
    ("3D", Target::D3),
    ("Cube", Target::Cube),
    ("2DRect", Target::Rectangle),
    ("1DArray", Target::D1Array),
    ("2DArray", Target::D2Array),
    ("CubeArray", Target::CubeArray),
    ("Buffer", Target::Buffer),
    ("2DMS", Target::D2Multisample),
    ("2DMSArray", Target::D2MultisampleArray),
];

pub fn target_named(name: &str) -> Option<Target> {
    TARGET_NAMES.iter().find(|&&(known, _)| known == name).map(|&(_, target)| target)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SamplerType {
    pub target: Target,
    /// That of the texels.
    pub scalar: ScalarType,
    pub is_shadow: bool,
}

impl SamplerType {
    pub(super) fn from_keyword(word: &str) -> Option<Self> {
        let (prefix, rest) = word.split_once("sampler")?;
        let scalar = match prefix {
            "" => ScalarType::Float,
            "i" => ScalarType::Int,
            "u" => ScalarType::Uint,
            _ => return None,
        };
        let Some(target_name) = rest.strip_suffix("Shadow") else {
            return Some(Self { target: target_named(rest)?, scalar, is_shadow: false });
        };
        let sampler = Self { target: target_named(target_name)?, scalar, is_shadow: true };
        let can_hold_depths = sampler.can_filter() && sampler.target != Target::D3;
        (can_hold_depths && scalar == ScalarType::Float).then_some(sampler)
    }

    /// How many coordinates locate a texel within a layer.
    pub fn dimensions(self) -> usize {
        match self.target {
            Target::D1 | Target::D1Array | Target::Buffer => 1,
            Target::D2 | Target::D2Array | Target::Rectangle | Target::D2Multisample | Target::D2MultisampleArray => 2,
            Target::D3 | Target::Cube | Target::CubeArray => 3,
        }
    }

    pub fn is_array(self) -> bool {
        matches!(self.target, Target::D1Array | Target::D2Array | Target::CubeArray | Target::D2MultisampleArray)
    }

    pub fn is_cube(self) -> bool {
        matches!(self.target, Target::Cube | Target::CubeArray)
    }

    pub fn is_multisample(self) -> bool {
        matches!(self.target, Target::D2Multisample | Target::D2MultisampleArray)
    }

    pub fn can_filter(self) -> bool {
        self.target != Target::Buffer && !self.is_multisample()
    }

    pub fn has_mipmaps(self) -> bool {
        self.can_filter() && self.target != Target::Rectangle
    }
}

impl Display for SamplerType {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let prefix = match self.scalar {
            ScalarType::Int => "i",
            ScalarType::Uint => "u",
            ScalarType::Float | ScalarType::Bool => "",
        };
        let row = TARGET_NAMES.iter().find(|&&(_, target)| target == self.target);
        let target_name = row.map_or("", |&(name, _)| name);
        let shadow = if self.is_shadow { "Shadow" } else { "" };
        write!(out, "{prefix}sampler{target_name}{shadow}")
    }
}
