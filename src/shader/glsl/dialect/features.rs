//! The rules of the grammar, of types and of linking that hold for some shaders only.

use super::availability::*;
use super::version::{Extensions, Version};
use crate::shader::stage_kind::ShaderStage;

const ONLY_110: Availability = Availability::ALWAYS.through(Version::V110);
const WITH_420PACK: Availability = Availability::ALWAYS.with(Extensions::GL_ARB_shading_language_420pack);

/// A rule that holds for some shaders only.
#[derive(Clone, Copy, Debug)]
pub enum Feature {
    /// `float[2](a, b)` (section 5.4.4).
    ArrayConstructors,
    /// `array.length()` (section 4.1.9).
    ArrayLength,
    /// Assigning and comparing whole arrays (section 5.7).
    ArraysAsValues,
    /// An array can be an `out` or `inout` parameter (section 6.1.1).
    ArraysAsOutputs,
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
    /// A structure that is defined inside another, or inside a block (section 4.1.8).
    EmbeddedStructures,
    /// A prototype inside a function (section 6.1).
    LocalPrototypes,
    /// A variable and a function can have the same name (section 4.2).
    SeparateFunctionNames,
    /// The `attribute` qualifier (section 4.3.4).
    Attributes,
    /// The `discard` statement (section 6.4).
    Discard,
    /// Inputs can be made invariant, and a varying must be so in both stages or in neither (section 4.6.1).
    InvariantInputs,
    /// To read a varying that the stage before never writes is a link error (section 4.3.6).
    VaryingsMustBeWritten,
    /// A vertex shader must write `gl_Position` (section 7.1), if all the program's shaders have this rule.
    PositionMustBeWritten,
    /// An array of samplers takes an index that is not constant (GLSL 1.30, section 4.1.7).
    VariableSamplerIndices,

    /// `1u` (GLSL 1.30, section 4.1.3).
    UnsignedLiterals,
    /// An integer literal must fit in 32 bits (GLSL 1.30, section 4.1.3).
    CheckedLiterals,
    /// `%`, the shifts and the operators on bits (GLSL 1.30, section 5.9).
    IntegerOperators,
    /// A shadow lookup can give one `float` (GLSL 1.30, section 8.7).
    ScalarShadowLookups,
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
    /// `uniform Name { .. };` (GLSL 1.40, section 4.3.5.1).
    UniformBlocks,
    /// A name for the instance of a block, and arrays of blocks (GLSL 1.50, section 4.3.7).
    InstanceNames,
    /// `in Name { .. };` and `out Name { .. };`, among them `gl_PerVertex` (GLSL 1.50, section 4.3.7).
    VaryingBlocks,
    /// The primitives and `max_vertices` in `layout`, `EmitVertex` and `EndPrimitive` (GLSL 1.50, section 4.3.8).
    Primitives,
    /// `gl_FragCoord` can be declared again with a `layout` (GLSL 1.50, section 4.3.8.1).
    FragCoordConventions,
    /// `layout(location = 1)` on a uniform (`ARB_explicit_uniform_location`).
    UniformLocations,
    /// `flat varying` and its kin in any order, `varying out`, and `unsigned int` (`EXT_gpu_shader4`).
    GpuShader4Spellings,

    // `ARB_shading_language_420pack`.
    /// Qualifiers stand in any order, and `layout` and its names can repeat.
    FreeQualifierOrder,
    /// `layout(binding = 1)` on a sampler or a uniform block.
    Bindings,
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

    // What GLSL ES lacks, in one version or in both.
    /// An array without a size takes one from its uses (section 4.1.9).
    ImplicitArraySizes,
    /// A structure that holds an array can be assigned, compared and returned.
    ArraysInCopiedStructures,
    /// `a, b` is a constant if both are.
    ConstantSequences,
    /// `1.0f`.
    FloatSuffix,
    /// The initializer of a global variable need not be constant.
    ComputedGlobals,
    /// A function can have several prototypes.
    RepeatedPrototypes,
    /// A function of the shader hides the built-in ones of its name (section 6.1).
    HiddenBuiltinFunctions,
    /// `layout(index = 1)`.
    SecondColors,
    /// The names in `layout` are not case-sensitive.
    CaselessLayouts,
    /// `##`, a name that is no macro in `#if`, `#extension` after other text, and `#undef __VERSION__`.
    LenientPreprocessor,
    /// A program can leave a stage to fixed function.
    MissingStages,
    /// Attributes can share a location.
    AliasedAttributes,
    /// The stages must agree on `centroid`, and on whether `smooth` is spelled out.
    ExactInterpolation,

    // What only GLSL ES has.
    /// A declaration needs a precision or a default one, and those of a uniform must agree (GLSL ES 3.00, section 4.5).
    MeaningfulPrecision,
    /// They must agree even where a stage does not use the uniform.
    PrecisionOfUnusedUniforms,
    /// A function's body is a scope inside that of its parameters (GLSL ES 1.00, section 4.2.2).
    BodyHasOwnScope,
    /// A function can overload a built-in one, but not redefine it (GLSL ES 1.00, section 6.1).
    OverloadedBuiltinFunctions,
    /// The size of an array can use the `,` operator within parentheses.
    SequencesInArraySizes,
    /// Only `gl_FragCoord` and `gl_PointCoord` among the special inputs can be invariant, and only if the outputs that
    /// they come from are (GLSL ES 1.00, section 4.6.4).
    LinkedSpecialInvariance,
    /// `#pragma STDGL invariant(all)` is an error (GLSL ES 3.00, section 4.6.1).
    InvariantPragmaIsError,
    /// A name has at most 1,024 characters (GLSL ES 3.00, section 3.9).
    ShortNames,
    /// An integer output must be `flat` too, and no structure that is a varying holds or is in an array or a structure
    /// (GLSL ES 3.00, section 4.3.6).
    StrictVaryings,
    /// An array of fragment outputs takes only constant indices (GLSL ES 3.00, section 4.3.6).
    ConstantOutputIndices,
    /// If either stage gives an array of distances a size, both must have it (`EXT_clip_cull_distance`).
    MatchingDistanceCounts,
}

impl Feature {
    pub const fn availability(self) -> Availability {
        match self {
            Self::ArrayConstructors => SINCE_120,
            Self::ArrayLength => SINCE_120,
            Self::ArraysAsValues => SINCE_120,
            Self::ArraysAsOutputs => SINCE_120.in_es(EsVersions::All),
            Self::ConstantBuiltinCalls => SINCE_120.in_es(EsVersions::All),
            Self::ImplicitConversions => SINCE_120.not_in_es(),
            Self::InvariantPragma => Availability::VERTEX_PROCESSING.since(Version::V120).in_es(EsVersions::All),
            Self::MatrixFromMatrix => SINCE_120.in_es(EsVersions::All),
            Self::UniformInitializers => SINCE_120.not_in_es(),
            Self::EmbeddedStructures => ONLY_110,
            Self::LocalPrototypes => ONLY_110,
            Self::SeparateFunctionNames => ONLY_110,
            Self::Attributes => Availability::VERTEX,
            Self::Discard => Availability::FRAGMENT,
            Self::InvariantInputs => Availability::ALWAYS.in_es(EsVersions::Only100),
            Self::VaryingsMustBeWritten => Availability::ALWAYS.through(Version::V120),
            Self::PositionMustBeWritten => Availability::ALWAYS.through(Version::V130),
            Self::VariableSamplerIndices => Availability::ALWAYS.through(Version::V120).in_es(EsVersions::Only100),

            Self::UnsignedLiterals => GPU_SHADER4,
            Self::CheckedLiterals => SINCE_130,
            Self::IntegerOperators => GPU_SHADER4,
            Self::ScalarShadowLookups => SINCE_130,
            Self::Switch => SINCE_130,
            Self::Precision => SINCE_130.in_es(EsVersions::All),
            Self::GlobalInOut => SINCE_130
                .or_earlier_with(Extensions::GL_ARB_explicit_attrib_location)
                .or_earlier_with(Extensions::GL_ARB_fragment_coord_conventions)
                .or_earlier_with(Extensions::GL_EXT_gpu_shader4),
            Self::IntegerInterface => GPU_SHADER4,
            Self::InterpolationQualifiers => SINCE_130,
            Self::Layout => SINCE_140
                .or_earlier_with(Extensions::GL_ARB_explicit_attrib_location)
                .or_earlier_with(Extensions::GL_ARB_explicit_uniform_location)
                .or_earlier_with(Extensions::GL_ARB_fragment_coord_conventions)
                .or_earlier_with(Extensions::GL_ARB_shading_language_420pack)
                .or_earlier_with(Extensions::GL_ARB_uniform_buffer_object),
            Self::Profiles => SINCE_150.not_in_es(),
            Self::AttributeArrays => SINCE_150.not_in_es(),
            Self::StructureVaryings => SINCE_150,
            Self::ExplicitLocations => SINCE_330.or_earlier_with(Extensions::GL_ARB_explicit_attrib_location),
            Self::LineNamesNextLine => SINCE_330.in_es(EsVersions::All),
            Self::UniformBlocks => SINCE_140.or_earlier_with(Extensions::GL_ARB_uniform_buffer_object),
            Self::InstanceNames => SINCE_150,
            Self::VaryingBlocks => SINCE_150.not_in_es(),
            Self::Primitives => Availability::GEOMETRY,
            Self::FragCoordConventions => Availability::FRAGMENT
                .since(Version::V150)
                .or_earlier_with(Extensions::GL_ARB_fragment_coord_conventions)
                .not_in_es(),
            Self::UniformLocations => Availability::ALWAYS.with(Extensions::GL_ARB_explicit_uniform_location),
            Self::GpuShader4Spellings => ONLY_GPU_SHADER4,

            Self::FreeQualifierOrder => WITH_420PACK,
            Self::Bindings => WITH_420PACK,
            Self::InitializerLists => WITH_420PACK,
            Self::ReadOnlyLocals => WITH_420PACK,
            Self::ReturnConversions => WITH_420PACK,
            Self::VectorLength => WITH_420PACK,
            Self::ScalarSwizzles => WITH_420PACK,

            Self::ImplicitArraySizes => Availability::DESKTOP,
            Self::ArraysInCopiedStructures => Availability::ALWAYS.in_es(EsVersions::Since300),
            Self::ConstantSequences => Availability::ALWAYS.in_es(EsVersions::Only100),
            Self::FloatSuffix => Availability::ALWAYS.in_es(EsVersions::Since300),
            Self::ComputedGlobals => Availability::DESKTOP,
            Self::RepeatedPrototypes => Availability::ALWAYS.in_es(EsVersions::Since300),
            Self::HiddenBuiltinFunctions => Availability::DESKTOP,
            Self::SecondColors => Self::ExplicitLocations.availability().not_in_es(),
            Self::CaselessLayouts => Availability::DESKTOP,
            Self::LenientPreprocessor => Availability::DESKTOP,
            Self::MissingStages => Availability::DESKTOP,
            Self::AliasedAttributes => Availability::ALWAYS.in_es(EsVersions::Only100),
            Self::ExactInterpolation => Availability::DESKTOP,

            Self::MeaningfulPrecision => Availability::ES,
            Self::PrecisionOfUnusedUniforms => Availability::ES_300,
            Self::BodyHasOwnScope => Availability::ES_100,
            Self::OverloadedBuiltinFunctions => Availability::ES_100,
            Self::SequencesInArraySizes => Availability::ES_100,
            Self::LinkedSpecialInvariance => Availability::ES_100,
            Self::InvariantPragmaIsError => Availability::ES_300.in_stages(&[ShaderStage::Fragment]),
            Self::ShortNames => Availability::ES_300,
            Self::StrictVaryings => Availability::ES_300,
            Self::ConstantOutputIndices => Availability::ES_300,
            Self::MatchingDistanceCounts => Availability::ES,
        }
    }
}
