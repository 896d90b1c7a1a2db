//! The table of the built-in functions that depend on their arguments alone: all of chapter 8 but the lookups.
//!
//! A row gives a function's name, its overloads, and the code that emits its IR through the builder `b`. Functions
//! that take more than one step are in `formulas`, `matrices` and `packing`.

use super::packing::{self, Normalized};
use super::signature::GenericType::{self, *};
use super::signature::{GenericSignature, Signature};
use super::{formulas, matrices};
use crate::shader::glsl::dialect::{
    Availability, Dialect, EsVersions, Extensions, GPU_SHADER4, ONLY_GPU_SHADER4, SINCE_120, SINCE_130, SINCE_140,
    SINCE_150, SINCE_330,
};
use crate::shader::glsl::operand::Operand;
use crate::shader::glsl::types::{ScalarType, Type};
use crate::shader::ir::{Builder, Value};

/// `ftransform` reads built-in variables, so the checker spells it out as a product.
pub const FTRANSFORM: Availability = Availability::VERTEX.in_compatibility();

const BIT_ENCODING: Availability = SINCE_330.or_earlier_with(Extensions::GL_ARB_shader_bit_encoding);
const PACKING: Availability = Availability::ALWAYS.with(Extensions::GL_ARB_shading_language_packing);
const PACKING_16: Availability = Availability::ES_300.or_earlier_with(Extensions::GL_ARB_shading_language_packing);
const DERIVATIVES: Availability =
    Availability::FRAGMENT.in_es(EsVersions::Since300).or_earlier_with(Extensions::GL_OES_standard_derivatives);
const INTEGER_EXTREMES: Availability = Availability::ALWAYS.in_es(EsVersions::Since300);

pub struct MathFunction {
    pub name: &'static str,
    pub availability: Availability,
    /// Where several fit after conversions, the first is taken.
    overloads: &'static [GenericSignature],
    body: Body,
}

/// Takes one component of each of up to three arguments.
type ComponentwiseFn = fn(&mut Builder, [Value; 3]) -> Value;
/// Takes whole arguments, and gives the words of the result.
type WholeFn = fn(&mut Builder, &[Operand]) -> Vec<Value>;

#[derive(Clone, Copy)]
enum Body {
    Componentwise(ComponentwiseFn),
    Whole(WholeFn),
    /// The last parameter is `out`. The function takes the others, and gives its words after those of the result.
    WithOutput(WholeFn),
    /// GLSL 4.40 defines noise to be zero, which is what implementations of the earlier versions return too.
    Noise,
}

const fn signature(result: GenericType, parameters: &'static [GenericType]) -> GenericSignature {
    GenericSignature { result, parameters, availability: Availability::ALWAYS }
}

const fn row(name: &'static str, overloads: &'static [GenericSignature], body: Body) -> MathFunction {
    MathFunction { name, availability: Availability::ALWAYS, overloads, body }
}

const fn each(name: &'static str, overloads: &'static [GenericSignature], body: ComponentwiseFn) -> MathFunction {
    row(name, overloads, Body::Componentwise(body))
}

const fn whole(name: &'static str, overloads: &'static [GenericSignature], body: WholeFn) -> MathFunction {
    row(name, overloads, Body::Whole(body))
}

const fn bit_cast(name: &'static str, overloads: &'static [GenericSignature], body: ComponentwiseFn) -> MathFunction {
    each(name, overloads, body).only(BIT_ENCODING)
}

const UNARY: GenericSignature = signature(GenFloat, &[GenFloat]);
const BINARY: GenericSignature = signature(GenFloat, &[GenFloat, GenFloat]);
const TERNARY: GenericSignature = signature(GenFloat, &[GenFloat, GenFloat, GenFloat]);
const WITH_FLOAT: GenericSignature = signature(GenFloat, &[GenFloat, Float]);
const BINARY_WITH_FLOAT: GenericSignature = signature(GenFloat, &[GenFloat, GenFloat, Float]);
const TWO_TO_FLOAT: GenericSignature = signature(Float, &[GenFloat, GenFloat]);
const COMPARE_FLOATS: GenericSignature = signature(AnyBVec, &[AnyVec, AnyVec]);
const COMPARE_INTS: GenericSignature = signature(AnyBVec, &[AnyIVec, AnyIVec]);
const COMPARE_UINTS: GenericSignature = signature(AnyBVec, &[AnyUVec, AnyUVec]);
const COMPARE_BOOLS: GenericSignature = signature(AnyBVec, &[AnyBVec, AnyBVec]);
const ORDERING: &[GenericSignature] = &[COMPARE_FLOATS, COMPARE_INTS, COMPARE_UINTS];
const EQUALITY: &[GenericSignature] = &[COMPARE_FLOATS, COMPARE_INTS, COMPARE_UINTS, COMPARE_BOOLS];
const SIGNED: &[GenericSignature] = &[UNARY, signature(GenInt, &[GenInt]).only(GPU_SHADER4)];
const CLASSIFY: &[GenericSignature] = &[signature(GenBool, &[GenFloat])];
const MIX: &[GenericSignature] =
    &[TERNARY, BINARY_WITH_FLOAT, signature(GenFloat, &[GenFloat, GenFloat, GenBool]).only(SINCE_130)];
const PACK_TWO: &[GenericSignature] = &[signature(Uint, &[Vec2])];
const PACK_FOUR: &[GenericSignature] = &[signature(Uint, &[Vec4])];
const UNPACK_TWO: &[GenericSignature] = &[signature(Vec2, &[Uint])];
const UNPACK_FOUR: &[GenericSignature] = &[signature(Vec4, &[Uint])];

// The overloads for signed integers are those of GLSL 1.30. Mesa has them in the earlier versions too.
const MIN_MAX: &[GenericSignature] = &[
    BINARY,
    WITH_FLOAT,
    signature(GenInt, &[GenInt, GenInt]).only(INTEGER_EXTREMES),
    signature(GenInt, &[GenInt, Int]).only(INTEGER_EXTREMES),
    signature(GenUint, &[GenUint, GenUint]),
    signature(GenUint, &[GenUint, Uint]),
];
const CLAMP: &[GenericSignature] = &[
    TERNARY,
    signature(GenFloat, &[GenFloat, Float, Float]),
    signature(GenInt, &[GenInt, GenInt, GenInt]).only(INTEGER_EXTREMES),
    signature(GenInt, &[GenInt, Int, Int]).only(INTEGER_EXTREMES),
    signature(GenUint, &[GenUint, GenUint, GenUint]),
    signature(GenUint, &[GenUint, Uint, Uint]),
];

static FUNCTIONS: &[MathFunction] = &[
    // Angles and trigonometry (section 8.1).
    each("radians", &[UNARY], formulas::radians),
    each("degrees", &[UNARY], formulas::degrees),
    each("sin", &[UNARY], |b, [x, ..]| b.sin(x)),
    each("cos", &[UNARY], |b, [x, ..]| b.cos(x)),
    each("tan", &[UNARY], formulas::tan),
    each("asin", &[UNARY], formulas::asin),
    each("acos", &[UNARY], formulas::acos),
    each("atan", &[UNARY, BINARY], |b, [y, x, _]| b.atan2(y, x)),
    each("sinh", &[UNARY], formulas::sinh).only(SINCE_130),
    each("cosh", &[UNARY], formulas::cosh).only(SINCE_130),
    each("tanh", &[UNARY], formulas::tanh).only(SINCE_130),
    each("asinh", &[UNARY], formulas::asinh).only(SINCE_130),
    each("acosh", &[UNARY], formulas::acosh).only(SINCE_130),
    each("atanh", &[UNARY], formulas::atanh).only(SINCE_130),
    // Exponentials (section 8.2).
    each("pow", &[BINARY], |b, [x, y, _]| b.pow(x, y)),
    each("exp", &[UNARY], |b, [x, ..]| b.exp(x)),
    each("log", &[UNARY], |b, [x, ..]| b.log(x)),
    each("exp2", &[UNARY], |b, [x, ..]| b.exp2(x)),
    each("log2", &[UNARY], |b, [x, ..]| b.log2(x)),
    each("sqrt", &[UNARY], |b, [x, ..]| b.sqrt(x)),
    each("inversesqrt", &[UNARY], |b, [x, ..]| b.inverse_sqrt(x)),
    // Common functions (section 8.3).
    each("abs", SIGNED, |b, [x, ..]| b.abs(x)),
    each("sign", SIGNED, |b, [x, ..]| formulas::sign(b, x)),
    each("floor", &[UNARY], |b, [x, ..]| b.floor(x)),
    each("ceil", &[UNARY], formulas::ceil),
    each("trunc", &[UNARY], |b, [x, ..]| formulas::trunc(b, x)).only(SINCE_130),
    each("truncate", &[UNARY], |b, [x, ..]| formulas::trunc(b, x)).only(ONLY_GPU_SHADER4),
    each("round", &[UNARY], |b, [x, ..]| b.round_even(x)).only(GPU_SHADER4),
    each("roundEven", &[UNARY], |b, [x, ..]| b.round_even(x)).only(SINCE_130),
    each("fract", &[UNARY], |b, [x, ..]| b.fract(x)),
    each("mod", &[BINARY, WITH_FLOAT], formulas::modulo),
    row("modf", &[BINARY], Body::WithOutput(formulas::modf)).only(SINCE_130),
    each("min", MIN_MAX, |b, [x, y, _]| b.min_number(x, y)),
    each("max", MIN_MAX, |b, [x, y, _]| b.max_number(x, y)),
    each("clamp", CLAMP, |b, [x, low, high]| b.clamp(x, low, high)),
    each("mix", MIX, formulas::mix),
    each("step", &[BINARY, signature(GenFloat, &[Float, GenFloat])], formulas::step),
    each("smoothstep", &[TERNARY, signature(GenFloat, &[Float, Float, GenFloat])], formulas::smoothstep),
    each("isnan", CLASSIFY, |b, [x, ..]| b.not_equal(x, x)).only(SINCE_130),
    each("isinf", CLASSIFY, formulas::is_infinite).only(SINCE_130),
    bit_cast("floatBitsToInt", &[signature(GenInt, &[GenFloat])], |b, [x, ..]| b.bit_cast(x, ScalarType::Int)),
    bit_cast("floatBitsToUint", &[signature(GenUint, &[GenFloat])], |b, [x, ..]| b.bit_cast(x, ScalarType::Uint)),
    bit_cast("intBitsToFloat", &[signature(GenFloat, &[GenInt])], |b, [x, ..]| b.bit_cast(x, ScalarType::Float)),
    bit_cast("uintBitsToFloat", &[signature(GenFloat, &[GenUint])], |b, [x, ..]| b.bit_cast(x, ScalarType::Float)),
    // Packing (GLSL 4.20, section 8.4).
    whole("packUnorm2x16", PACK_TWO, |b, x| packing::pack(b, x, Normalized::UNORM_16)).only(PACKING_16),
    whole("packSnorm2x16", PACK_TWO, |b, x| packing::pack(b, x, Normalized::SNORM_16)).only(PACKING_16),
    whole("packUnorm4x8", PACK_FOUR, |b, x| packing::pack(b, x, Normalized::UNORM_8)).only(PACKING),
    whole("packSnorm4x8", PACK_FOUR, |b, x| packing::pack(b, x, Normalized::SNORM_8)).only(PACKING),
    whole("packHalf2x16", PACK_TWO, packing::pack_halves).only(PACKING_16),
    whole("unpackUnorm2x16", UNPACK_TWO, |b, x| packing::unpack(b, x, Normalized::UNORM_16)).only(PACKING_16),
    whole("unpackSnorm2x16", UNPACK_TWO, |b, x| packing::unpack(b, x, Normalized::SNORM_16)).only(PACKING_16),
    whole("unpackUnorm4x8", UNPACK_FOUR, |b, x| packing::unpack(b, x, Normalized::UNORM_8)).only(PACKING),
    whole("unpackSnorm4x8", UNPACK_FOUR, |b, x| packing::unpack(b, x, Normalized::SNORM_8)).only(PACKING),
    whole("unpackHalf2x16", UNPACK_TWO, packing::unpack_halves).only(PACKING_16),
    // Geometry (section 8.4).
    whole("length", &[signature(Float, &[GenFloat])], |b, x| vec![formulas::length(b, x[0].words)]),
    whole("distance", &[TWO_TO_FLOAT], formulas::distance),
    whole("dot", &[TWO_TO_FLOAT], |b, x| vec![b.dot(x[0].words, x[1].words)]),
    whole("cross", &[signature(Vec3, &[Vec3, Vec3])], formulas::cross),
    whole("normalize", &[UNARY], formulas::normalize),
    whole("faceforward", &[TERNARY], formulas::face_forward),
    whole("reflect", &[BINARY], formulas::reflect),
    whole("refract", &[BINARY_WITH_FLOAT], formulas::refract),
    // Matrices (section 8.5).
    each("matrixCompMult", &[signature(AnyMat, &[AnyMat, AnyMat])], |b, [x, y, _]| b.mul(x, y)),
    whole("outerProduct", &[signature(AnyMat, &[AnyVec, RowVec])], formulas::outer_product).only(SINCE_120),
    whole("transpose", &[signature(TransposedMat, &[AnyMat])], formulas::transpose).only(SINCE_120),
    whole("determinant", &[signature(Float, &[SquareMat])], matrices::determinant).only(SINCE_150),
    whole("inverse", &[signature(SquareMat, &[SquareMat])], matrices::inverse).only(SINCE_140),
    // Relations of vectors (section 8.6).
    each("lessThan", ORDERING, |b, [x, y, _]| b.less(x, y)),
    each("lessThanEqual", ORDERING, |b, [x, y, _]| b.less_or_equal(x, y)),
    each("greaterThan", ORDERING, |b, [x, y, _]| b.less(y, x)),
    each("greaterThanEqual", ORDERING, |b, [x, y, _]| b.less_or_equal(y, x)),
    each("equal", EQUALITY, |b, [x, y, _]| b.equal(x, y)),
    each("notEqual", EQUALITY, |b, [x, y, _]| b.not_equal(x, y)),
    whole("any", &[signature(Bool, &[AnyBVec])], |b, x| vec![formulas::reduce(b, Builder::or, x[0].words)]),
    whole("all", &[signature(Bool, &[AnyBVec])], |b, x| vec![formulas::reduce(b, Builder::and, x[0].words)]),
    each("not", &[signature(AnyBVec, &[AnyBVec])], |b, [x, ..]| b.not(x)),
    // Fragment processing (section 8.8).
    each("dFdx", &[UNARY], |b, [x, ..]| formulas::derivative_x(b, x)).only(DERIVATIVES),
    each("dFdy", &[UNARY], |b, [x, ..]| formulas::derivative_y(b, x)).only(DERIVATIVES),
    each("fwidth", &[UNARY], formulas::fwidth).only(DERIVATIVES),
    // Noise (section 8.9).
    row("noise1", &[signature(Float, &[GenFloat])], Body::Noise).only(Availability::DESKTOP),
    row("noise2", &[signature(Vec2, &[GenFloat])], Body::Noise).only(Availability::DESKTOP),
    row("noise3", &[signature(Vec3, &[GenFloat])], Body::Noise).only(Availability::DESKTOP),
    row("noise4", &[signature(Vec4, &[GenFloat])], Body::Noise).only(Availability::DESKTOP),
];

impl MathFunction {
    const fn only(self, availability: Availability) -> Self {
        Self { availability, ..self }
    }

    /// Finds any function, whichever shaders may call it. Operators are built on some of them.
    pub fn named(name: &str) -> Option<&'static Self> {
        FUNCTIONS.iter().find(|function| function.name == name)
    }

    /// Whether a call with constant arguments can be a constant expression (section 4.3.3).
    pub fn is_constant(&self) -> bool {
        !matches!(self.body, Body::Noise)
    }

    pub fn has_output(&self) -> bool {
        matches!(self.body, Body::WithOutput(_))
    }

    /// The overloads that could suit these arguments.
    pub fn signatures(&self, arguments: &[Type], dialect: Dialect) -> Vec<Signature> {
        let available = self.overloads.iter().filter(|overload| dialect.meets(overload.availability));
        available.filter_map(|overload| overload.instantiate(arguments)).collect()
    }

    /// Returns the words of the result, and then those of any output.
    pub fn apply(&self, b: &mut Builder, operands: &[Operand], result: &Type) -> Vec<Value> {
        match self.body {
            Body::Componentwise(body) => {
                (0..result.words()).map(|index| body(b, components(operands, index))).collect()
            }
            Body::Whole(body) | Body::WithOutput(body) => body(b, operands),
            Body::Noise => vec![0.0.into(); result.words()],
        }
    }
}

/// One component of each operand. An operand that is left out is 1, which makes `atan(y)` the same as `atan(y, 1)`.
fn components(operands: &[Operand], index: usize) -> [Value; 3] {
    let mut components = [1.0.into(); 3];
    for (component, operand) in components.iter_mut().zip(operands) {
        *component = operand.component(index);
    }
    components
}
