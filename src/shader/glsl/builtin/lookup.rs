//! The texture lookup functions, whose names spell what they do: `shadow2DProjLod`, `textureCubeGradARB`.

use super::Signature;
use crate::shader::glsl::dialect::{Dialect, Extensions, ShaderStage};
use crate::shader::glsl::types::{Sampler, Type};
use crate::shader::ir::{Builder, Level, Target, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Detail {
    /// With an optional bias.
    Implicit,
    /// What an implicit lookup means in a vertex shader.
    Base,
    Explicit,
    Gradients,
}

#[derive(Clone, Copy)]
pub struct Lookup {
    pub sampler: Sampler,
    is_projective: bool,
    detail: Detail,
}

impl Lookup {
    pub fn named(name: &str, dialect: Dialect) -> Option<Self> {
        let (rest, is_shadow) = match name.strip_prefix("shadow") {
            Some(rest) => (rest, true),
            None => (name.strip_prefix("texture")?, false),
        };
        let is_vertex = dialect.kind == ShaderStage::Vertex;
        let has_lod = dialect.extensions.contains(Extensions::GL_ARB_shader_texture_lod);
        let (rest, detail) = match (rest.strip_suffix("Lod"), rest.strip_suffix("GradARB")) {
            (Some(rest), _) if is_vertex || has_lod => (rest, Detail::Explicit),
            (_, Some(rest)) if has_lod => (rest, Detail::Gradients),
            _ => (rest, if is_vertex { Detail::Base } else { Detail::Implicit }),
        };
        let plain = rest.strip_suffix("Proj");
        let sampler = Sampler::from_suffix(plain.unwrap_or(rest), is_shadow)?;
        let exists = match sampler.target {
            Target::Cube => plain.is_none(),
            Target::Rectangle => {
                detail != Detail::Explicit && dialect.extensions.contains(Extensions::GL_ARB_texture_rectangle)
            }
            _ => true,
        };
        exists.then_some(Self { sampler, is_projective: plain.is_some(), detail })
    }

    /// How many coordinates there are, with the reference of a depth comparison but without the divisor.
    fn coordinates(self) -> usize {
        if self.sampler.is_shadow { 3 } else { self.sampler.dimensions() }
    }

    pub fn signatures(self) -> Vec<Signature> {
        let sizes = if self.is_projective { vec![self.coordinates() + 1, 4] } else { vec![self.coordinates()] };
        let extras = match self.detail {
            Detail::Implicit if self.sampler.target != Target::Rectangle => vec![vec![], vec![Type::FLOAT]],
            Detail::Implicit | Detail::Base => vec![vec![]],
            Detail::Explicit => vec![vec![Type::FLOAT]],
            Detail::Gradients => vec![vec![Type::floats(self.sampler.dimensions()); 2]],
        };
        let signature = |size: usize, extra: &[Type]| Signature {
            result: Type::floats(4),
            parameters: [&[Type::Sampler(self.sampler), Type::floats(size)], extra].concat(),
        };
        sizes.iter().flat_map(|&size| extras.iter().map(move |extra| signature(size, extra))).collect()
    }

    /// The coordinates and the level of detail, from the arguments that follow the sampler.
    pub fn locate(self, b: &mut Builder, arguments: &[Vec<Value>]) -> ([Value; 3], Level) {
        let padded = |words: &[Value]| [0, 1, 2].map(|index| words.get(index).copied().unwrap_or(0.0.into()));
        let given = &arguments[0];
        let mut coords = padded(&given[..self.coordinates()]);
        if self.is_projective {
            for coord in &mut coords[..self.coordinates()] {
                *coord = b.div(*coord, given[given.len() - 1]);
            }
        }
        if self.sampler.target == Target::D1 {
            coords[1] = 0.0.into();
        }
        let level = match self.detail {
            Detail::Implicit => Level::Implicit(arguments.get(1).map(|bias| bias[0])),
            Detail::Base => Level::Explicit(0.0.into()),
            Detail::Explicit => Level::Explicit(arguments[1][0]),
            Detail::Gradients => Level::Gradients(padded(&arguments[1]), padded(&arguments[2])),
        };
        (coords, level)
    }
}
