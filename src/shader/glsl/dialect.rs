//! What decides which parts of the language a shader may use: its stage, version, profile and extensions.
//!
//! No other module compares versions. Each part that some shaders lack is a row with an [`Availability`]:
//!
//! | Part | Table |
//! | --- | --- |
//! | A rule of the grammar or of types | [`Feature`] |
//! | A keyword, a reserved word or a type's name | `parse/keywords.rs` |
//! | A built-in function | `builtin/math.rs`, `builtin/lookup.rs` |
//! | A built-in variable | `builtin/variables.rs` |

use crate::shader::stage_kind::ShaderStage;
use std::fmt::{self, Display};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    V110 = 110,
    V120 = 120,
    V130 = 130,
    V140 = 140,
    V150 = 150,
    V330 = 330,
}

impl Version {
    const ALL: [Self; 6] = [Self::V110, Self::V120, Self::V130, Self::V140, Self::V150, Self::V330];
    /// That of a shader without `#version` (section 3.3).
    pub const DEFAULT: Self = Self::V110;

    pub fn from_number(number: i64) -> Option<Self> {
        Self::ALL.into_iter().find(|version| i64::from(version.number()) == number)
    }

    /// As in `#version` and `__VERSION__`.
    pub fn number(self) -> u32 {
        self as u32
    }
}

impl Display for Version {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.number())
    }
}

bitflags::bitflags! {
    /// Each is named as in `#extension`, and is a predefined macro too.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Extensions: u16 {
        const GL_ARB_draw_buffers = 1;
        const GL_ARB_draw_instanced = 1 << 1;
        const GL_ARB_shader_texture_lod = 1 << 2;
        const GL_ARB_texture_rectangle = 1 << 3;
        const GL_ARB_compatibility = 1 << 4;
        const GL_ARB_explicit_attrib_location = 1 << 5;
        const GL_ARB_shader_bit_encoding = 1 << 6;
        const GL_ARB_shading_language_420pack = 1 << 7;
        const GL_ARB_shading_language_packing = 1 << 8;
    }
}

impl Extensions {
    /// Rectangle textures are older than `#extension`, so shaders use them without asking.
    const INITIAL: Self = Self::GL_ARB_texture_rectangle;
}

/// Whether what GLSL 1.40 removed is still there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Core,
    Compatibility,
}

/// The most that a context lets its shaders ask for.
#[derive(Clone, Copy, Debug)]
pub struct Support {
    pub highest_version: Version,
    pub profile: Profile,
    pub extensions: Extensions,
}

impl Support {
    pub(super) fn versions(self) -> impl Iterator<Item = Version> {
        Version::ALL.into_iter().filter(move |&version| version <= self.highest_version)
    }

    /// That of a shader which names this version and no profile, before any `#extension`.
    pub(super) fn dialect(self, stage: ShaderStage, version: Version) -> Dialect {
        let profile = match version {
            Version::V110 | Version::V120 | Version::V130 => Profile::Compatibility,
            // It has no profiles, and keeps the removed parts where the context has `ARB_compatibility`.
            Version::V140 => self.profile,
            Version::V150 | Version::V330 => Profile::Core,
        };
        Dialect { stage, version, profile, extensions: Extensions::INITIAL & self.extensions }
    }
}

/// Which shaders have some part of the language: those that meet all of these conditions.
#[derive(Clone, Copy, Debug)]
pub struct Availability {
    pub first_version: Version,
    /// Any of these brings the part to the versions before the first.
    early_extensions: Extensions,
    last_version: Option<Version>,
    only_stage: Option<ShaderStage>,
    needs_compatibility: bool,
    extensions: Extensions,
}

impl Availability {
    pub const ALWAYS: Self = Self {
        first_version: Version::V110,
        early_extensions: Extensions::empty(),
        last_version: None,
        only_stage: None,
        needs_compatibility: false,
        extensions: Extensions::empty(),
    };
    pub const VERTEX: Self = Self { only_stage: Some(ShaderStage::Vertex), ..Self::ALWAYS };
    pub const FRAGMENT: Self = Self { only_stage: Some(ShaderStage::Fragment), ..Self::ALWAYS };

    pub const fn since(self, first_version: Version) -> Self {
        Self { first_version, ..self }
    }

    pub const fn or_earlier_with(self, extension: Extensions) -> Self {
        Self { early_extensions: self.early_extensions.union(extension), ..self }
    }

    pub const fn through(self, last_version: Version) -> Self {
        Self { last_version: Some(last_version), ..self }
    }

    /// For a part that the core profile lacks.
    pub const fn in_compatibility(self) -> Self {
        Self { needs_compatibility: true, ..self }
    }

    pub const fn with(self, extension: Extensions) -> Self {
        Self { extensions: self.extensions.union(extension), ..self }
    }
}

pub const SINCE_120: Availability = Availability::ALWAYS.since(Version::V120);
pub const SINCE_130: Availability = Availability::ALWAYS.since(Version::V130);
pub const SINCE_140: Availability = Availability::ALWAYS.since(Version::V140);
pub const SINCE_150: Availability = Availability::ALWAYS.since(Version::V150);
pub const SINCE_330: Availability = Availability::ALWAYS.since(Version::V330);
pub const COMPATIBILITY: Availability = Availability::ALWAYS.in_compatibility();
const ONLY_110: Availability = Availability::ALWAYS.through(Version::V110);
const WITH_420PACK: Availability = Availability::ALWAYS.with(Extensions::GL_ARB_shading_language_420pack);

/// A rule that holds for some shaders only.
#[derive(Clone, Copy, Debug)]
pub enum Feature {
    /// `float[2](a, b)` (section 5.4.4).
    ArrayConstructors,
    /// `array.length()` (section 4.1.9).
    ArrayLength,
    /// Assigning and comparing whole arrays, and passing them out of functions (section 5.7).
    ArraysAsValues,
    /// A built-in function of constants is a constant (section 4.3.3).
    ConstantBuiltinCalls,
    /// An `int` becomes a `float` where one is wanted (section 4.1.10).
    ImplicitConversions,
    /// `#pragma STDGL invariant(all)` (section 4.6.1).
    InvariantPragma,
    /// `mat3(mat4)` (section 5.4.2).
    MatrixFromMatrix,
    /// `uniform float a = 1.0;` (section 4.3.5).
    UniformInitializers,
    /// A structure that is defined inside another (section 4.1.8).
    EmbeddedStructures,
    /// A prototype inside a function (section 6.1).
    LocalPrototypes,
    /// A variable and a function can have the same name (section 4.2).
    SeparateFunctionNames,
    /// The `attribute` qualifier (section 4.3.4).
    Attributes,
    /// The `discard` statement (section 6.4).
    Discard,
    /// Varyings are outputs, where in other shaders they are inputs (section 4.3.6).
    WritableVaryings,
    /// Built-in inputs such as `gl_FragCoord` can be made invariant (section 4.6.1).
    InvariantInputs,
    /// To read a varying that the stage before never writes is a link error (section 4.3.6).
    VaryingsMustBeWritten,
    /// A vertex shader must write `gl_Position` (section 7.1).
    PositionMustBeWritten,
    /// An array of samplers takes an index that is not constant (GLSL 1.30, section 4.1.7).
    VariableSamplerIndices,

    /// `1u` (GLSL 1.30, section 4.1.3).
    UnsignedLiterals,
    /// An integer literal must fit in 32 bits (GLSL 1.30, section 4.1.3).
    CheckedLiterals,
    /// `%`, the shifts and the operators on bits (GLSL 1.30, section 5.9).
    IntegerOperators,
    /// `switch` (GLSL 1.30, section 6.2).
    Switch,
    /// `highp` and its kin, and `precision` (GLSL 1.30, section 4.5).
    Precision,
    /// `in` and `out` outside functions (GLSL 1.30, section 4.3).
    GlobalInOut,
    /// Attributes and varyings can be integers (GLSL 1.30, sections 4.3.4 and 4.3.6).
    IntegerInterface,
    /// `flat`, `smooth` and `noperspective` (GLSL 1.30, section 4.3.7).
    InterpolationQualifiers,
    /// `layout` is a keyword (GLSL 1.40, section 4.3.8).
    Layout,
    /// `#version 150 core` (GLSL 1.50, section 3.3).
    Profiles,
    /// An attribute can be an array (GLSL 1.50, section 4.3.4).
    AttributeArrays,
    /// A varying can be a structure (GLSL 1.50, section 4.3.6).
    StructureVaryings,
    /// `layout(location = 1, index = 0)` (GLSL 3.30, section 4.3.8).
    ExplicitLocations,
    /// `#line` gives the number of the next line, and not that of its own (GLSL 3.30, section 3.3).
    LineNamesNextLine,

    /// Qualifiers stand in any order, and `layout` and its names can repeat.
    FreeQualifierOrder,
    /// `layout(binding = 1)` on a sampler.
    SamplerBindings,
    /// `vec2 a = {1, 2};`.
    InitializerLists,
    /// The initializer of a local `const` need not be constant.
    ReadOnlyLocals,
    /// `return` converts its value implicitly.
    ReturnConversions,
    /// `length()` of a vector or a matrix.
    VectorLength,
    /// `scalar.xxx`.
    ScalarSwizzles,
}

impl Feature {
    pub const fn availability(self) -> Availability {
        match self {
            Self::ArrayConstructors => SINCE_120,
            Self::ArrayLength => SINCE_120,
            Self::ArraysAsValues => SINCE_120,
            Self::ConstantBuiltinCalls => SINCE_120,
            Self::ImplicitConversions => SINCE_120,
            Self::InvariantPragma => Availability::VERTEX.since(Version::V120),
            Self::MatrixFromMatrix => SINCE_120,
            Self::UniformInitializers => SINCE_120,
            Self::EmbeddedStructures => ONLY_110,
            Self::LocalPrototypes => ONLY_110,
            Self::SeparateFunctionNames => ONLY_110,
            Self::Attributes => Availability::VERTEX,
            Self::Discard => Availability::FRAGMENT,
            Self::WritableVaryings => Availability::VERTEX,
            Self::InvariantInputs => Availability::FRAGMENT,
            Self::VaryingsMustBeWritten => Availability::ALWAYS.through(Version::V120),
            Self::PositionMustBeWritten => Availability::VERTEX.through(Version::V130),
            Self::VariableSamplerIndices => Availability::ALWAYS.through(Version::V120),

            Self::UnsignedLiterals => SINCE_130,
            Self::CheckedLiterals => SINCE_130,
            Self::IntegerOperators => SINCE_130,
            Self::Switch => SINCE_130,
            Self::Precision => SINCE_130,
            Self::GlobalInOut => SINCE_130.or_earlier_with(Extensions::GL_ARB_explicit_attrib_location),
            Self::IntegerInterface => SINCE_130,
            Self::InterpolationQualifiers => SINCE_130,
            Self::Layout => SINCE_140
                .or_earlier_with(Extensions::GL_ARB_explicit_attrib_location)
                .or_earlier_with(Extensions::GL_ARB_shading_language_420pack),
            Self::Profiles => SINCE_150,
            Self::AttributeArrays => SINCE_150,
            Self::StructureVaryings => SINCE_150,
            Self::ExplicitLocations => SINCE_330.or_earlier_with(Extensions::GL_ARB_explicit_attrib_location),
            Self::LineNamesNextLine => SINCE_330,

            Self::FreeQualifierOrder => WITH_420PACK,
            Self::SamplerBindings => WITH_420PACK,
            Self::InitializerLists => WITH_420PACK,
            Self::ReadOnlyLocals => WITH_420PACK,
            Self::ReturnConversions => WITH_420PACK,
            Self::VectorLength => WITH_420PACK,
            Self::ScalarSwizzles => WITH_420PACK,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    pub stage: ShaderStage,
    pub version: Version,
    /// Those that are enabled at the token in question, since `#extension` can stand anywhere.
    pub extensions: Extensions,
    pub profile: Profile,
}

impl Dialect {
    pub fn meets(self, availability: Availability) -> bool {
        (self.version >= availability.first_version || self.extensions.intersects(availability.early_extensions))
            && availability.last_version.is_none_or(|last| self.version <= last)
            && availability.only_stage.is_none_or(|stage| self.stage == stage)
            && (!availability.needs_compatibility || self.is_compatible())
            && self.extensions.contains(availability.extensions)
    }

    fn is_compatible(self) -> bool {
        self.profile == Profile::Compatibility || self.extensions.contains(Extensions::GL_ARB_compatibility)
    }

    /// The dialect whose rules hold when shaders of two dialects are linked.
    pub fn later(self, other: Self) -> Self {
        if other.version > self.version { other } else { self }
    }

    pub fn has(self, feature: Feature) -> bool {
        self.meets(feature.availability())
    }
}
