//! What decides which parts of the language a shader may use: its stage, version, profile and extensions.
//!
//! No other module compares versions. Each part that some shaders lack is a row with an [`Availability`]:
//!
//! | Part | Table |
//! | --- | --- |
//! | A rule of the grammar, of types or of linking | [`Feature`] |
//! | A keyword, a reserved word or a type's name | `parse/keywords.rs` |
//! | A built-in function | `builtin/math.rs`, `builtin/lookup/names.rs` |
//! | A built-in variable or constant | `builtin/variables.rs`, `builtin/constants.rs` |

mod availability;
mod features;
mod version;

pub use availability::*;
pub use features::Feature;
pub use version::{Extensions, Version};

use crate::shader::stage_kind::ShaderStage;

/// Rectangle textures are older than `#extension`, so shaders use them without asking.
const INITIAL_EXTENSIONS: Extensions = Extensions::GL_ARB_texture_rectangle;

/// Whether what GLSL 1.40 removed is still there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Core,
    Compatibility,
}

/// The most that a context lets its shaders ask for.
#[derive(Clone, Copy, Debug)]
pub struct Support {
    /// `None` if it takes no shaders of desktop OpenGL.
    pub highest_version: Option<Version>,
    /// `None` if it takes no shaders of OpenGL ES.
    pub highest_es_version: Option<Version>,
    pub profile: Profile,
    pub extensions: Extensions,
}

impl Support {
    pub(super) fn versions(self) -> impl Iterator<Item = Version> {
        Version::ALL.into_iter().filter(move |&version| {
            let highest = if version.is_es() { self.highest_es_version } else { self.highest_version };
            highest.is_some_and(|highest| version <= highest)
        })
    }

    /// That of a shader without `#version` (section 3.3, and GLSL ES 3.00, section 3.4).
    pub(super) fn default_version(self) -> Version {
        if self.highest_version.is_some() { Version::V110 } else { Version::Es100 }
    }

    /// That of a shader which names this version and no profile, before any `#extension`.
    pub(super) fn dialect(self, stage: ShaderStage, version: Version) -> Dialect {
        let profile = match version {
            Version::V110 | Version::V120 | Version::V130 => Profile::Compatibility,
            // It has no profiles, and keeps the removed parts where the context has `ARB_compatibility`.
            Version::V140 => self.profile,
            Version::V150 | Version::V330 | Version::Es100 | Version::Es300 => Profile::Core,
        };
        let supported_extensions = self.extensions & Extensions::of(version);
        Dialect { stage, version, profile, supported_extensions, extensions: INITIAL_EXTENSIONS & supported_extensions }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    pub stage: ShaderStage,
    pub version: Version,
    /// Those that the shader can enable.
    pub supported_extensions: Extensions,
    /// Those that are enabled at the token in question, since `#extension` can stand anywhere.
    pub extensions: Extensions,
    pub profile: Profile,
}

impl Dialect {
    pub fn meets(self, availability: Availability) -> bool {
        self.has_version_for(availability)
            && availability.stages.contains(&self.stage)
            && (!availability.needs_compatibility || self.is_compatible())
            && self.extensions.contains(availability.extensions)
    }

    fn has_version_for(self, availability: Availability) -> bool {
        let is_early = self.extensions.intersects(availability.early_extensions);
        if self.version.is_es() {
            return availability.es_versions.contain(self.version) || is_early;
        }
        let has_begun = availability.first_version.is_some_and(|first| self.version >= first);
        let has_ended = availability.last_version.is_some_and(|last| self.version > last);
        (has_begun || is_early) && !has_ended
    }

    fn is_compatible(self) -> bool {
        self.profile == Profile::Compatibility || self.extensions.contains(Extensions::GL_ARB_compatibility)
    }

    /// Desktop versions mix freely. One of GLSL ES goes only with itself (GLSL ES 3.00, section 1.5).
    pub fn links_with(self, other: Self) -> bool {
        self.version == other.version || (!self.version.is_es() && !other.version.is_es())
    }

    /// The dialect whose rules hold when shaders of two dialects are linked.
    pub fn later(self, other: Self) -> Self {
        if other.version > self.version { other } else { self }
    }

    pub fn has(self, feature: Feature) -> bool {
        self.meets(feature.availability())
    }
}
