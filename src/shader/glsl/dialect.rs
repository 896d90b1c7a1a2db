//! What decides which parts of the language a shader may use: its stage, its version and its extensions.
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
}

impl Version {
    const ALL: [Self; 2] = [Self::V110, Self::V120];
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
    pub struct Extensions: u8 {
        const GL_ARB_draw_buffers = 1;
        const GL_ARB_draw_instanced = 1 << 1;
        const GL_ARB_shader_texture_lod = 1 << 2;
        const GL_ARB_texture_rectangle = 1 << 3;
    }
}

impl Extensions {
    /// Rectangle textures are older than `#extension`, so shaders use them without asking.
    pub const INITIAL: Self = Self::GL_ARB_texture_rectangle;
}

/// Which shaders have some part of the language: those that meet all of these conditions.
#[derive(Clone, Copy, Debug)]
pub struct Availability {
    pub first_version: Version,
    last_version: Option<Version>,
    only_stage: Option<ShaderStage>,
    extensions: Extensions,
}

impl Availability {
    pub const ALWAYS: Self =
        Self { first_version: Version::V110, last_version: None, only_stage: None, extensions: Extensions::empty() };
    pub const VERTEX: Self = Self { only_stage: Some(ShaderStage::Vertex), ..Self::ALWAYS };
    pub const FRAGMENT: Self = Self { only_stage: Some(ShaderStage::Fragment), ..Self::ALWAYS };

    pub const fn since(self, first_version: Version) -> Self {
        Self { first_version, ..self }
    }

    pub const fn through(self, last_version: Version) -> Self {
        Self { last_version: Some(last_version), ..self }
    }

    pub const fn with(self, extension: Extensions) -> Self {
        Self { extensions: self.extensions.union(extension), ..self }
    }
}

pub const SINCE_120: Availability = Availability::ALWAYS.since(Version::V120);
const ONLY_110: Availability = Availability::ALWAYS.through(Version::V110);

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
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    pub stage: ShaderStage,
    pub version: Version,
    /// Those that are enabled at the token in question, since `#extension` can stand anywhere.
    pub extensions: Extensions,
}

impl Dialect {
    pub fn meets(self, availability: Availability) -> bool {
        self.version >= availability.first_version
            && availability.last_version.is_none_or(|last| self.version <= last)
            && availability.only_stage.is_none_or(|stage| self.stage == stage)
            && self.extensions.contains(availability.extensions)
    }

    pub fn has(self, feature: Feature) -> bool {
        self.meets(feature.availability())
    }
}
