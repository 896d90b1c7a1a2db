//! What the name of a lookup function says, and which samplers and shaders have it.
//!
//! The names spell what they do, so they are parsed and not listed:
//!
//! | Part | Spellings |
//! | --- | --- |
//! | Stem | `texture`, `shadow`, `texelFetch`, `textureSize` or `textureGather` |
//! | Target, only in the names from before GLSL 1.30 | `1D`, `2DRect`, `Buffer` and so on |
//! | Projection | `Proj`, or nothing |
//! | Level of detail | `Lod`, `Grad`, `GradARB`, or nothing |
//! | Offset | `Offset`, or nothing |
//!
//! Examples are `shadow2DProjLod` and `textureGradOffset`.

use super::{LodMode, Lookup};
use crate::shader::glsl::dialect::{Availability, Dialect, EsVersions, Extensions, ONLY_GPU_SHADER4, SINCE_130};
use crate::shader::glsl::sampler::{SamplerType, target_named};
use crate::shader::glsl::types::ScalarType;
use crate::shader::ir::{LookupKind, Target};

const NAMES_WITH_TARGETS: Availability = Availability::ALWAYS.in_es(EsVersions::Only100);
/// Three extensions bring these names to earlier versions, for their own lookups.
const NAMES_WITHOUT_TARGETS: Availability = SINCE_130
    .or_earlier_with(Extensions::GL_ARB_texture_cube_map_array)
    .or_earlier_with(Extensions::GL_ARB_texture_gather)
    .or_earlier_with(Extensions::GL_ARB_texture_multisample);
const GATHER: Availability = Availability::ALWAYS.with(Extensions::GL_ARB_texture_gather);
const GRAD_ARB: Availability = Availability::ALWAYS.with(Extensions::GL_ARB_shader_texture_lod);
const VOLUMES: Availability = Availability::DESKTOP.or_earlier_with(Extensions::GL_OES_texture_3D);
const ARRAYS: Availability = Availability::ALWAYS.with(Extensions::GL_EXT_texture_array);
const LOD_IN_ANY_STAGE: Availability =
    SINCE_130.or_earlier_with(Extensions::GL_ARB_shader_texture_lod).or_earlier_with(Extensions::GL_EXT_gpu_shader4);
/// Where the level of detail can come from the derivatives of the coordinates.
const HAS_DERIVATIVES: Availability = Availability::FRAGMENT;

/// A longer stem stands before one that it starts with.
const STEMS: [(&str, LookupKind); 5] = [
    ("textureSize", LookupKind::Size),
    ("textureGather", LookupKind::Gather),
    ("texelFetch", LookupKind::Fetch),
    ("texture", LookupKind::Filter),
    ("shadow", LookupKind::Filter),
];

/// A family of overloads, among which the sampler chooses.
#[derive(Clone, Copy)]
pub struct LookupName {
    kind: LookupKind,
    target: Option<Target>,
    is_shadow: bool,
    is_projective: bool,
    lod_mode: LodMode,
    /// Whether it ends with `GradARB`.
    is_arb: bool,
    has_offset: bool,
}

/// Takes a suffix off a name, and returns whether it was there.
fn take_suffix(name: &mut &str, suffix: &str) -> bool {
    let Some(rest) = name.strip_suffix(suffix) else { return false };
    *name = rest;
    true
}

impl LookupName {
    pub fn parse(name: &str, dialect: Dialect) -> Option<Self> {
        let &(stem, kind) = STEMS.iter().find(|(stem, _)| name.starts_with(stem))?;
        let mut rest = &name[stem.len()..];
        let has_offset = take_suffix(&mut rest, "Offset");
        let is_arb = take_suffix(&mut rest, "GradARB");
        let lod_mode = if is_arb || take_suffix(&mut rest, "Grad") {
            LodMode::Gradients
        } else if take_suffix(&mut rest, "Lod") {
            LodMode::Explicit
        } else if dialect.meets(HAS_DERIVATIVES) {
            LodMode::Implicit
        } else {
            LodMode::Base
        };
        let is_projective = take_suffix(&mut rest, "Proj");
        let target = if rest.is_empty() { None } else { Some(target_named(rest)?) };
        let parsed = Self { kind, target, is_shadow: stem == "shadow", is_projective, lod_mode, is_arb, has_offset };
        (parsed.is_well_formed() && parsed.exists_in(dialect)).then_some(parsed)
    }

    fn is_well_formed(self) -> bool {
        let has_filter_suffix = self.is_projective || matches!(self.lod_mode, LodMode::Explicit | LodMode::Gradients);
        match self.kind {
            LookupKind::Filter => self.target.is_some() || !(self.is_shadow || self.is_arb),
            LookupKind::Gather => !has_filter_suffix && self.target.is_none(),
            LookupKind::Fetch => !has_filter_suffix,
            LookupKind::Size => !has_filter_suffix && !self.has_offset,
        }
    }

    fn exists_in(self, dialect: Dialect) -> bool {
        let Some(target) = self.target else {
            return dialect.meets(NAMES_WITHOUT_TARGETS) && (self.kind != LookupKind::Gather || dialect.meets(GATHER));
        };
        let has_gpu_shader4 = dialect.meets(ONLY_GPU_SHADER4);
        let has_target = match target {
            Target::Cube if self.is_shadow => has_gpu_shader4,
            Target::D2 | Target::Cube if !self.is_shadow => true,
            Target::D3 => dialect.meets(VOLUMES),
            Target::D1 | Target::D2 | Target::Cube | Target::Rectangle => dialect.meets(Availability::DESKTOP),
            Target::D1Array | Target::D2Array => !self.is_arb && (has_gpu_shader4 || dialect.meets(ARRAYS)),
            Target::Buffer => has_gpu_shader4,
            Target::CubeArray | Target::D2Multisample | Target::D2MultisampleArray => false,
        };
        let has_lod_mode = match self.lod_mode {
            LodMode::Implicit | LodMode::Base => true,
            LodMode::Explicit => dialect.meets(Availability::VERTEX) || dialect.meets(LOD_IN_ANY_STAGE),
            LodMode::Gradients if self.is_arb => dialect.meets(GRAD_ARB) && !self.has_offset,
            LodMode::Gradients => has_gpu_shader4,
        };
        let is_of_glsl_110 = self.kind == LookupKind::Filter && !self.has_offset;
        dialect.meets(NAMES_WITH_TARGETS) && has_target && has_lod_mode && (is_of_glsl_110 || has_gpu_shader4)
    }

    /// The function of this name that takes a type of sampler, if there is one.
    pub fn for_sampler(self, sampler: SamplerType, dialect: Dialect) -> Option<Lookup> {
        if !self.applies_to(sampler, dialect) {
            return None;
        }
        let Self { kind, is_projective, lod_mode, has_offset, .. } = self;
        let lookup = Lookup { sampler, kind, is_projective, lod_mode, has_offset, names_target: self.target.is_some() };
        suits_sampler(lookup, dialect).then_some(lookup)
    }

    fn applies_to(self, sampler: SamplerType, dialect: Dialect) -> bool {
        let Some(target) = self.target else {
            let is_of_extension =
                self.kind == LookupKind::Gather || sampler.target == Target::CubeArray || sampler.is_multisample();
            return is_of_extension || dialect.meets(SINCE_130);
        };
        let has_scalar = sampler.scalar == ScalarType::Float || (dialect.meets(ONLY_GPU_SHADER4) && !self.is_arb);
        sampler.target == target && sampler.is_shadow == self.is_shadow && has_scalar
    }
}

/// The gaps in the table of GLSL 3.30, section 8.7.
fn suits_sampler(lookup: Lookup, dialect: Dialect) -> bool {
    let sampler = lookup.sampler;
    if lookup.has_offset && (sampler.is_cube() || !sampler.can_filter()) {
        return false;
    }
    match lookup.kind {
        LookupKind::Filter => sampler.can_filter() && suits_filter(lookup, dialect),
        LookupKind::Gather => {
            !sampler.is_shadow && (sampler.is_cube() || matches!(sampler.target, Target::D2 | Target::D2Array))
        }
        LookupKind::Fetch => !sampler.is_shadow && !sampler.is_cube(),
        LookupKind::Size => true,
    }
}

fn suits_filter(lookup: Lookup, dialect: Dialect) -> bool {
    let sampler = lookup.sampler;
    if lookup.is_projective && (sampler.is_cube() || sampler.is_array()) {
        return false;
    }
    // The first hardware had no room for a level beside four or more coordinates.
    let fills_vec4 = sampler.is_shadow && lookup.coordinate_count() == 4;
    match lookup.lod_mode {
        LodMode::Explicit => sampler.has_mipmaps() && !fills_vec4,
        LodMode::Gradients => !lookup.has_separate_reference(),
        // GLSL 4.30 added `textureOffset` of a `sampler2DArrayShadow`, which Mesa has in all desktop versions.
        LodMode::Implicit | LodMode::Base => !(fills_vec4 && lookup.has_offset) || dialect.meets(Availability::DESKTOP),
    }
}
