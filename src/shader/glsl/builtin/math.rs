//! The built-in functions that depend on their arguments alone.

use super::Signature;
use crate::shader::glsl::dialect::{Dialect, ShaderStage, Version};
use crate::shader::glsl::operations::Operand;
use crate::shader::glsl::types::{Scalar, Type};
use crate::shader::ir::{Builder, Value};
use Body::{Each, Whole};
use std::f32::consts::PI;

pub struct Math {
    name: &'static str,
    /// Overloads apart by spaces, each a letter for the result and one for each parameter. In one overload all of
    /// `g` and `n` (float and int, scalar or vector), `v`, `i` and `b` (vectors of float, int and bool) have one
    /// size, and so have `m` (a matrix), `t` (its transpose), `c` (its column) and `r` (its row). `1` to `4` are
    /// that many floats, `0` is an int and `?` a bool.
    overloads: &'static str,
    body: Body,
}

enum Body {
    /// Works on each component of up to three arguments.
    Each(fn(&mut Builder, [Value; 3]) -> Value),
    Whole(fn(&mut Builder, &[Operand], &Type) -> Vec<Value>),
}

const fn math(name: &'static str, overloads: &'static str, body: Body) -> Math {
    Math { name, overloads, body }
}

const COMPARISON: &str = "bvv bii";
const EQUALITY: &str = "bvv bii bbb";
const NOISE_BODY: Body = Whole(|_, _, result| vec![0.0.into(); result.words()]);

static FUNCTIONS: &[Math] = &[
    math("radians", "gg", Each(|b, [x, ..]| b.mul(x, PI / 180.0))),
    math("degrees", "gg", Each(|b, [x, ..]| b.mul(x, 180.0 / PI))),
    math("sin", "gg", Each(|b, [x, ..]| b.sin(x))),
    math("cos", "gg", Each(|b, [x, ..]| b.cos(x))),
    math("tan", "gg", Each(tan)),
    math("asin", "gg", Each(|b, [x, ..]| other_leg(b, x, |b, leg| b.atan2(x, leg)))),
    math("acos", "gg", Each(|b, [x, ..]| other_leg(b, x, |b, leg| b.atan2(leg, x)))),
    math("atan", "gg ggg", Each(|b, [y, x, _]| b.atan2(y, x))),
    math("pow", "ggg", Each(|b, [x, y, _]| b.pow(x, y))),
    math("exp", "gg", Each(|b, [x, ..]| b.exp(x))),
    math("log", "gg", Each(|b, [x, ..]| b.log(x))),
    math("exp2", "gg", Each(|b, [x, ..]| b.exp2(x))),
    math("log2", "gg", Each(|b, [x, ..]| b.log2(x))),
    math("sqrt", "gg", Each(|b, [x, ..]| b.sqrt(x))),
    math("inversesqrt", "gg", Each(|b, [x, ..]| b.inverse_sqrt(x))),
    math("abs", "gg", Each(|b, [x, ..]| b.abs(x))),
    math("sign", "gg", Each(sign)),
    math("floor", "gg", Each(|b, [x, ..]| b.floor(x))),
    math("ceil", "gg", Each(ceil)),
    math("fract", "gg", Each(|b, [x, ..]| b.fract(x))),
    math("mod", "ggg gg1", Each(modulo)),
    math("min", "ggg gg1 nnn nn0", Each(|b, [x, y, _]| extreme(b, x, y, Builder::min))),
    math("max", "ggg gg1 nnn nn0", Each(|b, [x, y, _]| extreme(b, x, y, Builder::max))),
    math("clamp", "gggg gg11 nnnn nn00", Each(|b, [x, low, high]| b.clamp(x, low, high))),
    math("mix", "gggg ggg1", Each(|b, [x, y, t]| b.mix(x, y, t))),
    math("step", "ggg g1g", Each(step)),
    math("smoothstep", "gggg g11g", Each(smoothstep)),
    math("length", "1g", Whole(|b, x, _| vec![length(b, x[0].words)])),
    math("distance", "1gg", Whole(distance)),
    math("dot", "1gg", Whole(|b, x, _| vec![b.dot(x[0].words, x[1].words)])),
    math("cross", "333", Whole(cross)),
    math("normalize", "gg", Whole(normalize)),
    math("faceforward", "gggg", Whole(face_forward)),
    math("reflect", "ggg", Whole(reflect)),
    math("refract", "ggg1", Whole(refract)),
    math("matrixCompMult", "mmm", Each(|b, [x, y, _]| b.mul(x, y))),
    math("outerProduct", "mcr", Whole(outer_product)),
    math("transpose", "tm", Whole(transpose)),
    math("lessThan", COMPARISON, Each(|b, [x, y, _]| b.less(x, y))),
    math("lessThanEqual", COMPARISON, Each(|b, [x, y, _]| b.less_or_equal(x, y))),
    math("greaterThan", COMPARISON, Each(|b, [x, y, _]| b.less(y, x))),
    math("greaterThanEqual", COMPARISON, Each(|b, [x, y, _]| b.less_or_equal(y, x))),
    math("equal", EQUALITY, Each(|b, [x, y, _]| b.equal(x, y))),
    math("notEqual", EQUALITY, Each(|b, [x, y, _]| b.not_equal(x, y))),
    math("any", "?b", Whole(|b, x, _| Vec::from_iter(x[0].words.iter().copied().reduce(|x, y| b.or(x, y))))),
    math("all", "?b", Whole(|b, x, _| Vec::from_iter(x[0].words.iter().copied().reduce(|x, y| b.and(x, y))))),
    math("not", "bb", Each(|b, [x, ..]| b.not(x))),
    math("dFdx", "gg", Each(|b, [x, ..]| derivatives(b, x, Builder::derivative_x))),
    math("dFdy", "gg", Each(|b, [x, ..]| derivatives(b, x, Builder::derivative_y))),
    math("fwidth", "gg", Each(fwidth)),
    // GLSL 4.40 defines noise to be zero, which is what implementations of the earlier versions return too.
    math("noise1", "1g", NOISE_BODY),
    math("noise2", "2g", NOISE_BODY),
    math("noise3", "3g", NOISE_BODY),
    math("noise4", "4g", NOISE_BODY),
];

impl Math {
    /// Any function, whichever shaders may call it. Operators are built on some of them.
    pub fn named(name: &str) -> Option<&'static Self> {
        FUNCTIONS.iter().find(|function| function.name == name)
    }

    pub fn is_available(&self, dialect: Dialect) -> bool {
        match self.name {
            "outerProduct" | "transpose" => dialect.version >= Version::V120,
            "dFdx" | "dFdy" | "fwidth" => dialect.kind == ShaderStage::Fragment,
            _ => true,
        }
    }

    /// Whether a call with constant arguments can be a constant expression.
    pub fn is_constant(&self) -> bool {
        !self.name.starts_with("noise")
    }

    /// The overloads that could suit these arguments, which settle the sizes.
    pub fn signatures(&self, arguments: &[Type]) -> impl Iterator<Item = Signature> {
        self.overloads.split(' ').filter(|letters| letters.len() == arguments.len() + 1).filter_map(move |letters| {
            let (mut columns, mut rows) = (0, 0);
            for (letter, argument) in letters.bytes().skip(1).zip(arguments) {
                let shape = argument.numeric()?;
                match letter {
                    b'm' => (columns, rows) = (shape.columns, shape.rows),
                    b'r' => columns = shape.rows,
                    b'0'..=b'4' => {}
                    _ => rows = shape.rows,
                }
            }
            let ty = |letter: u8| match letter {
                b'1'..=b'4' => Some(Type::floats(usize::from(letter - b'0'))),
                b'0' => Some(Type::INT),
                b'n' => Some(Type::vector(Scalar::Int, rows)),
                b'?' => Some(Type::BOOL),
                b'g' => Some(Type::floats(rows)),
                _ if rows < 2 => None,
                b'v' | b'c' => Some(Type::floats(rows)),
                b'i' => Some(Type::vector(Scalar::Int, rows)),
                b'b' => Some(Type::vector(Scalar::Bool, rows)),
                _ if columns < 2 => None,
                b'r' => Some(Type::floats(columns)),
                b'm' => Some(Type::matrix(columns, rows)),
                _ => Some(Type::matrix(rows, columns)),
            };
            let mut types = letters.bytes().map(ty);
            Some(Signature { result: types.next()??, parameters: types.collect::<Option<_>>()? })
        })
    }

    pub fn apply(&self, b: &mut Builder, operands: &[Operand], result: &Type) -> Vec<Value> {
        // An argument that is left out is 1, as `atan` wants it.
        let arguments =
            |index| [0, 1, 2].map(|slot| operands.get(slot).map_or(1.0.into(), |operand| operand.at(index)));
        match self.body {
            Each(each) => (0..result.words()).map(|index| each(b, arguments(index))).collect(),
            Whole(whole) => whole(b, operands, result),
        }
    }
}

fn tan(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let (sine, cosine) = (b.sin(x), b.cos(x));
    b.div(sine, cosine)
}

/// Gives `angle` the other leg of a right triangle with hypotenuse 1. Rounding often takes `x` just past 1, so
/// that counts as 1.
fn other_leg(b: &mut Builder, x: Value, angle: impl Fn(&mut Builder, Value) -> Value) -> Value {
    let (below, above) = (b.sub(1.0, x), b.add(1.0, x));
    let square = b.mul(below, above);
    let square = b.max(square, 0.0);
    let leg = b.sqrt(square);
    angle(b, leg)
}

/// Shaders rely on `min` and `max` ignoring a NaN on either side. The IR's ignore only one that comes first.
fn extreme(b: &mut Builder, x: Value, y: Value, pick: fn(&mut Builder, Value, Value) -> Value) -> Value {
    let is_surely_number =
        |value: Value| value.ty == Scalar::Int || value.bits().is_some_and(|bits| !f32::from_bits(bits).is_nan());
    if is_surely_number(y) {
        pick(b, x, y)
    } else if is_surely_number(x) {
        pick(b, y, x)
    } else {
        let (picked, is_number) = (pick(b, x, y), b.equal(y, y));
        b.select(is_number, picked, x)
    }
}

fn sign(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let (is_positive, is_negative) = (b.less(0.0, x), b.less(x, 0.0));
    let otherwise = b.select(is_negative, -1.0, 0.0);
    b.select(is_positive, 1.0, otherwise)
}

fn ceil(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let negated = b.negate(x);
    let floor = b.floor(negated);
    b.negate(floor)
}

fn modulo(b: &mut Builder, [x, y, _]: [Value; 3]) -> Value {
    let quotient = b.div(x, y);
    let whole = b.floor(quotient);
    let multiple = b.mul(y, whole);
    b.sub(x, multiple)
}

fn step(b: &mut Builder, [edge, x, _]: [Value; 3]) -> Value {
    let is_below = b.less(x, edge);
    b.select(is_below, 0.0, 1.0)
}

fn smoothstep(b: &mut Builder, [low, high, x]: [Value; 3]) -> Value {
    let (offset, width) = (b.sub(x, low), b.sub(high, low));
    let t = b.div(offset, width);
    let t = b.clamp(t, 0.0, 1.0);
    let (square, twice) = (b.mul(t, t), b.add(t, t));
    let factor = b.sub(3.0, twice);
    b.mul(square, factor)
}

fn derivatives(b: &mut Builder, x: Value, along: fn(&mut Builder, Value) -> Value) -> Value {
    if x.bits().is_some() { 0.0.into() } else { along(b, x) }
}

fn fwidth(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let (across, up) = (derivatives(b, x, Builder::derivative_x), derivatives(b, x, Builder::derivative_y));
    let (across, up) = (b.abs(across), b.abs(up));
    b.add(across, up)
}

fn length(b: &mut Builder, vector: &[Value]) -> Value {
    if let [scalar] = *vector {
        return b.abs(scalar);
    }
    let square = b.dot(vector, vector);
    b.sqrt(square)
}

fn scale(b: &mut Builder, vector: &[Value], factor: Value) -> Vec<Value> {
    vector.iter().map(|&x| b.mul(x, factor)).collect()
}

fn difference(b: &mut Builder, left: &[Value], right: &[Value]) -> Vec<Value> {
    left.iter().zip(right).map(|(&x, &y)| b.sub(x, y)).collect()
}

fn distance(b: &mut Builder, points: &[Operand], _: &Type) -> Vec<Value> {
    let between = difference(b, points[0].words, points[1].words);
    vec![length(b, &between)]
}

fn cross(b: &mut Builder, vectors: &[Operand], _: &Type) -> Vec<Value> {
    let mut terms =
        |x: usize, y: usize| [0, 1, 2].map(|i| b.mul(vectors[0].at((i + x) % 3), vectors[1].at((i + y) % 3)));
    let (plus, minus) = (terms(1, 2), terms(2, 1));
    difference(b, &plus, &minus)
}

fn normalize(b: &mut Builder, vectors: &[Operand], _: &Type) -> Vec<Value> {
    let vector = vectors[0].words;
    if let [scalar] = *vector {
        return vec![sign(b, [scalar; 3])];
    }
    let square = b.dot(vector, vector);
    let factor = b.inverse_sqrt(square);
    scale(b, vector, factor)
}

fn face_forward(b: &mut Builder, vectors: &[Operand], _: &Type) -> Vec<Value> {
    let cosine = b.dot(vectors[2].words, vectors[1].words);
    let faces = b.less(cosine, 0.0);
    let factor = b.select(faces, 1.0, -1.0);
    scale(b, vectors[0].words, factor)
}

fn reflect(b: &mut Builder, vectors: &[Operand], _: &Type) -> Vec<Value> {
    let (incident, normal) = (vectors[0].words, vectors[1].words);
    let cosine = b.dot(normal, incident);
    let twice = b.add(cosine, cosine);
    let along_normal = scale(b, normal, twice);
    difference(b, incident, &along_normal)
}

fn refract(b: &mut Builder, operands: &[Operand], _: &Type) -> Vec<Value> {
    let (incident, normal, eta) = (operands[0].words, operands[1].words, operands[2].at(0));
    let cosine = b.dot(normal, incident);
    let (cosine_squared, eta_squared) = (b.mul(cosine, cosine), b.mul(eta, eta));
    let sine_squared = b.sub(1.0, cosine_squared);
    let bent_sine_squared = b.mul(eta_squared, sine_squared);
    let k = b.sub(1.0, bent_sine_squared);
    let (bent_cosine, scaled_cosine, is_reflected) = (b.sqrt(k), b.mul(eta, cosine), b.less(k, 0.0));
    let factor = b.add(scaled_cosine, bent_cosine);
    let (along_incident, along_normal) = (scale(b, incident, eta), scale(b, normal, factor));
    difference(b, &along_incident, &along_normal).into_iter().map(|x| b.select(is_reflected, 0.0, x)).collect()
}

fn outer_product(b: &mut Builder, vectors: &[Operand], _: &Type) -> Vec<Value> {
    vectors[1].words.iter().flat_map(|&factor| scale(b, vectors[0].words, factor)).collect()
}

fn transpose(_: &mut Builder, matrices: &[Operand], _: &Type) -> Vec<Value> {
    let rows = matrices[0].matrix().map_or(1, |matrix| matrix.rows);
    (0..rows).flat_map(|row| matrices[0].words[row..].iter().step_by(rows).copied()).collect()
}
