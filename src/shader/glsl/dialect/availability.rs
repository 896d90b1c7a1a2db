//! Which shaders have some part of the language.

use super::version::{Extensions, Version};
use crate::shader::stage_kind::ShaderStage;

/// The versions of GLSL ES that have a part.
#[derive(Clone, Copy, Debug)]
pub enum EsVersions {
    None,
    Only100,
    Since300,
    All,
}

impl EsVersions {
    pub(super) fn contain(self, version: Version) -> bool {
        match self {
            Self::None => false,
            Self::Only100 => version == Version::Es100,
            Self::Since300 => version >= Version::Es300,
            Self::All => true,
        }
    }
}

/// A shader has the part if it meets all of these conditions.
#[derive(Clone, Copy, Debug)]
pub struct Availability {
    /// Of desktop GLSL. `None` if no version has the part.
    pub first_version: Option<Version>,
    /// Any of these brings the part to the versions that come before the first.
    pub(super) early_extensions: Extensions,
    pub(super) last_version: Option<Version>,
    pub(super) es_versions: EsVersions,
    pub(super) stages: &'static [ShaderStage],
    pub(super) needs_compatibility: bool,
    pub(super) extensions: Extensions,
}

impl Availability {
    pub const ALWAYS: Self = Self {
        first_version: Some(Version::V110),
        early_extensions: Extensions::empty(),
        last_version: None,
        es_versions: EsVersions::All,
        stages: &ShaderStage::ALL,
        needs_compatibility: false,
        extensions: Extensions::empty(),
    };
    pub const DESKTOP: Self = Self::ALWAYS.not_in_es();
    pub const ES: Self = Self { first_version: None, ..Self::ALWAYS };
    /// For a part that only extensions bring.
    pub const NEVER: Self = Self::ES.not_in_es();
    pub const ES_100: Self = Self::ES.in_es(EsVersions::Only100);
    pub const ES_300: Self = Self::ES.in_es(EsVersions::Since300);

    pub const VERTEX: Self = Self::ALWAYS.in_stages(&[ShaderStage::Vertex]);
    pub const GEOMETRY: Self = Self::ALWAYS.in_stages(&[ShaderStage::Geometry]);
    pub const FRAGMENT: Self = Self::ALWAYS.in_stages(&[ShaderStage::Fragment]);
    /// The stages that give out vertices.
    pub const VERTEX_PROCESSING: Self = Self::ALWAYS.in_stages(&[ShaderStage::Vertex, ShaderStage::Geometry]);

    /// GLSL ES 1.00 descends from GLSL 1.10, and 3.00 from 3.30. So this also leaves the part to GLSL ES 3.00, unless
    /// [`Self::in_es`] follows.
    pub const fn since(self, version: Version) -> Self {
        Self { first_version: Some(version), es_versions: EsVersions::Since300, ..self }
    }

    pub const fn or_earlier_with(self, extension: Extensions) -> Self {
        Self { early_extensions: self.early_extensions.union(extension), ..self }
    }

    /// This also takes the part from GLSL ES, unless [`Self::in_es`] follows.
    pub const fn through(self, version: Version) -> Self {
        Self { last_version: Some(version), ..self.not_in_es() }
    }

    /// For a part that the core profile lacks, as GLSL ES does.
    pub const fn in_compatibility(self) -> Self {
        Self { needs_compatibility: true, ..self.not_in_es() }
    }

    pub const fn with(self, extension: Extensions) -> Self {
        Self { extensions: self.extensions.union(extension), ..self }
    }

    pub const fn in_es(self, es_versions: EsVersions) -> Self {
        Self { es_versions, ..self }
    }

    pub const fn not_in_es(self) -> Self {
        self.in_es(EsVersions::None)
    }

    pub(super) const fn in_stages(self, stages: &'static [ShaderStage]) -> Self {
        Self { stages, ..self }
    }
}

pub const SINCE_120: Availability = Availability::ALWAYS.since(Version::V120);
pub const SINCE_130: Availability = Availability::ALWAYS.since(Version::V130);
pub const SINCE_140: Availability = Availability::ALWAYS.since(Version::V140);
pub const SINCE_150: Availability = Availability::ALWAYS.since(Version::V150);
pub const SINCE_330: Availability = Availability::ALWAYS.since(Version::V330);
pub const COMPATIBILITY: Availability = Availability::ALWAYS.in_compatibility();
/// What GLSL 1.30 took from `EXT_gpu_shader4`.
pub const GPU_SHADER4: Availability = SINCE_130.or_earlier_with(Extensions::GL_EXT_gpu_shader4);
/// What that extension has and GLSL 1.30 spells in another way.
pub const ONLY_GPU_SHADER4: Availability = Availability::ALWAYS.with(Extensions::GL_EXT_gpu_shader4);
pub const CLIPPING: Availability = SINCE_130.not_in_es().or_earlier_with(Extensions::GL_EXT_clip_cull_distance);
pub const CULLING: Availability = Availability::NEVER
    .or_earlier_with(Extensions::GL_ARB_cull_distance)
    .or_earlier_with(Extensions::GL_EXT_clip_cull_distance);
