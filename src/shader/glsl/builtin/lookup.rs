//! The texture lookup functions (section 8.7, `ARB_texture_rectangle` and `ARB_shader_texture_lod`).
//!
//! Their names spell what they do, so they are parsed and not listed: `texture` or `shadow`, then the target, then
//! perhaps `Proj`, then perhaps `Lod` or `GradARB`. An example is `shadow2DProjLod`.

use super::signature::Signature;
use crate::shader::glsl::dialect::{Availability, Dialect, Extensions, SINCE_130, SINCE_140};
use crate::shader::glsl::types::{SamplerType, Type};
use crate::shader::ir::{Builder, Level, Sample, Target, Texture, Value};

const WITH_TEXTURE_LOD: Availability = Availability::ALWAYS.with(Extensions::GL_ARB_shader_texture_lod);
const LOD_IN_ANY_STAGE: Availability = SINCE_130.or_earlier_with(Extensions::GL_ARB_shader_texture_lod);
const WITH_RECTANGLES: Availability = SINCE_140.or_earlier_with(Extensions::GL_ARB_texture_rectangle);
/// Where the level of detail can come from the derivatives of the coordinates.
const HAS_DERIVATIVES: Availability = Availability::FRAGMENT;

/// Where the level of detail comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LodMode {
    /// From derivatives, with an optional bias.
    Implicit,
    /// Zero, which is what a plain lookup means in a stage without derivatives.
    Base,
    /// `Lod`.
    Explicit,
    /// `GradARB`.
    Gradients,
}

#[derive(Clone, Copy)]
pub struct Lookup {
    pub sampler: SamplerType,
    /// Whether the last coordinate divides the others.
    is_projective: bool,
    lod_mode: LodMode,
}

/// What a lookup needs besides the texture.
#[derive(Clone, Copy)]
pub struct LookupOperands {
    target: Target,
    coords: [Value; 3],
    level: Level,
}

impl LookupOperands {
    /// `sampler_word` is the uniform word that holds the texture unit, which serves as the IR's texture slot.
    pub fn sample(self, sampler_word: usize) -> Sample {
        let texture = Texture { slot: sampler_word as u16, target: self.target };
        Sample::plain(texture, self.coords, self.level)
    }
}

impl Lookup {
    pub fn named(name: &str, dialect: Dialect) -> Option<Self> {
        let is_shadow = name.starts_with("shadow");
        let rest = name.strip_prefix(if is_shadow { "shadow" } else { "texture" })?;
        let (rest, lod_mode) = if let Some(rest) = rest.strip_suffix("Lod") {
            (rest, LodMode::Explicit)
        } else if let Some(rest) = rest.strip_suffix("GradARB") {
            (rest, LodMode::Gradients)
        } else if dialect.meets(HAS_DERIVATIVES) {
            (rest, LodMode::Implicit)
        } else {
            (rest, LodMode::Base)
        };
        let is_projective = rest.ends_with("Proj");
        let target_name = rest.strip_suffix("Proj").unwrap_or(rest);
        let sampler = SamplerType::from_target_name(target_name, is_shadow)?;
        let lookup = Self { sampler, is_projective, lod_mode };
        lookup.exists_in(dialect).then_some(lookup)
    }

    fn exists_in(self, dialect: Dialect) -> bool {
        let has_lod_mode = match self.lod_mode {
            LodMode::Implicit | LodMode::Base => true,
            LodMode::Explicit => dialect.meets(Availability::VERTEX) || dialect.meets(LOD_IN_ANY_STAGE),
            LodMode::Gradients => dialect.meets(WITH_TEXTURE_LOD),
        };
        let suits_target = match self.sampler.target {
            Target::D1 | Target::D2 | Target::D3 => true,
            Target::Cube => !self.is_projective,
            _ => self.lod_mode != LodMode::Explicit && dialect.meets(WITH_RECTANGLES),
        };
        has_lod_mode && suits_target
    }

    /// How many coordinates there are without the divisor. The reference of a depth comparison is always the third.
    fn coordinate_count(self) -> usize {
        if self.sampler.is_shadow { 3 } else { self.sampler.dimensions() }
    }

    pub fn signatures(self) -> Vec<Signature> {
        let count = self.coordinate_count();
        // The divisor follows the coordinates, or is the last component of a `vec4`.
        let coordinate_sizes: &[usize] = if self.is_projective { &[count + 1, 4] } else { &[count] };
        let gradient = Type::floats(self.sampler.dimensions());
        let lod_parameters: &[&[Type]] = match self.lod_mode {
            // A rectangle has no mipmaps, and so no bias.
            LodMode::Implicit if self.sampler.target == Target::Rectangle => &[&[]],
            LodMode::Implicit => &[&[], &[Type::FLOAT]],
            LodMode::Base => &[&[]],
            LodMode::Explicit => &[&[Type::FLOAT]],
            LodMode::Gradients => &[&[gradient.clone(), gradient]],
        };
        let mut signatures = Vec::new();
        for &size in coordinate_sizes {
            for &lod in lod_parameters {
                let parameters = [&[Type::Sampler(self.sampler), Type::floats(size)], lod].concat();
                signatures.push(Signature { result: Type::floats(4), parameters });
            }
        }
        signatures
    }

    /// Takes the words of the coordinates, and those of each argument after them.
    pub fn operands(self, b: &mut Builder, given: &[Value], lod_arguments: &[Vec<Value>]) -> LookupOperands {
        let count = self.coordinate_count();
        let mut coords = pad_with_zeros(&given[..count]);
        if self.is_projective {
            let divisor = given[given.len() - 1];
            for coord in &mut coords[..count] {
                *coord = b.div(*coord, divisor);
            }
        }
        // `shadow1D` has a second coordinate, which means nothing.
        if self.sampler.target == Target::D1 {
            coords[1] = 0.0.into();
        }
        let level = match self.lod_mode {
            LodMode::Implicit => Level::Implicit(lod_arguments.first().map(|bias| bias[0])),
            LodMode::Base => Level::Explicit(0.0.into()),
            LodMode::Explicit => Level::Explicit(lod_arguments[0][0]),
            LodMode::Gradients => {
                Level::Gradients(pad_with_zeros(&lod_arguments[0]), pad_with_zeros(&lod_arguments[1]))
            }
        };
        LookupOperands { target: self.sampler.target, coords, level }
    }
}

fn pad_with_zeros(words: &[Value]) -> [Value; 3] {
    let mut padded = [0.0.into(); 3];
    padded[..words.len()].copy_from_slice(words);
    padded
}
