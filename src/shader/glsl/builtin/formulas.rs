//! The built-in functions that take several operations of the IR, as chapter 8 defines them.
//!
//! The order of the operations decides the last bits of the results, and so the pixels.

use crate::shader::glsl::operand::Operand;
use crate::shader::ir::{Builder, Type, Value};
use std::f32::consts::{LN_2, LOG2_E, PI};

type BinaryFn = fn(&mut Builder, Value, Value) -> Value;

// Angles and trigonometry (section 8.1).

pub fn radians(b: &mut Builder, [degrees, ..]: [Value; 3]) -> Value {
    b.mul(degrees, PI / 180.0)
}

pub fn degrees(b: &mut Builder, [radians, ..]: [Value; 3]) -> Value {
    b.mul(radians, 180.0 / PI)
}

pub fn tan(b: &mut Builder, [angle, ..]: [Value; 3]) -> Value {
    let sine = b.sin(angle);
    let cosine = b.cos(angle);
    b.div(sine, cosine)
}

pub fn asin(b: &mut Builder, [sine, ..]: [Value; 3]) -> Value {
    let cosine = other_leg(b, sine);
    b.atan2(sine, cosine)
}

pub fn acos(b: &mut Builder, [cosine, ..]: [Value; 3]) -> Value {
    let sine = other_leg(b, cosine);
    b.atan2(sine, cosine)
}

/// The other leg of a right triangle with hypotenuse 1: `sqrt((1 - leg) * (1 + leg))`. Rounding often takes `leg`
/// just past 1, so that counts as 1.
fn other_leg(b: &mut Builder, leg: Value) -> Value {
    let below = b.sub(1.0, leg);
    let above = b.add(1.0, leg);
    let square = b.mul(below, above);
    let square = b.max(square, 0.0);
    b.sqrt(square)
}

// Hyperbolic functions (GLSL 1.30, section 8.1).

/// `e^x / 2` and `e^-x / 2`. They overflow where `exp` does, since the functions inherit their precision from it (GLSL
/// ES 3.00, section 4.5.1).
fn half_exponentials(b: &mut Builder, x: Value) -> (Value, Value) {
    let negated = b.negate(x);
    let rising = b.exp(x);
    let falling = b.exp(negated);
    (b.mul(rising, 0.5), b.mul(falling, 0.5))
}

pub fn sinh(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let (rising, falling) = half_exponentials(b, x);
    b.sub(rising, falling)
}

pub fn cosh(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let (rising, falling) = half_exponentials(b, x);
    b.add(rising, falling)
}

/// `(1 - t) / (1 + t)` with `t = e^(-2 |x|)`, which cannot overflow.
pub fn tanh(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let magnitude = b.abs(x);
    let exponent = b.mul(magnitude, -2.0 * LOG2_E);
    let t = b.exp2(exponent);
    let below = b.sub(1.0, t);
    let above = b.add(1.0, t);
    let ratio = b.div(below, above);
    with_sign_of(b, ratio, x)
}

pub fn asinh(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let magnitude = b.abs(x);
    let area = hyperbolic_area(b, magnitude, 1.0);
    with_sign_of(b, area, x)
}

pub fn acosh(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    hyperbolic_area(b, x, -1.0)
}

/// `log(x + sqrt(x * x + offset))`.
fn hyperbolic_area(b: &mut Builder, x: Value, offset: f32) -> Value {
    /// From here on the offset is lost in rounding, so the root is `x`. Much later the square would overflow.
    const LARGE: f32 = 65_536.0;
    let square = b.mul(x, x);
    let radicand = b.add(square, offset);
    let root = b.sqrt(radicand);
    let sum = b.add(x, root);
    let is_large = b.less(LARGE, x);
    // log(2 * x) = log(x) + log(2).
    let argument = b.select(is_large, x, sum);
    let correction = b.select(is_large, LN_2, 0.0);
    let logarithm = b.log(argument);
    b.add(logarithm, correction)
}

/// `log((1 + x) / (1 - x)) / 2`.
pub fn atanh(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let above = b.add(1.0, x);
    let below = b.sub(1.0, x);
    let ratio = b.div(above, below);
    let logarithm = b.log(ratio);
    b.mul(logarithm, 0.5)
}

/// Takes a float that is not negative.
fn with_sign_of(b: &mut Builder, magnitude: Value, x: Value) -> Value {
    let sign_bit = b.and(x, -0.0);
    b.or(magnitude, sign_bit)
}

// Common functions (section 8.3).

pub fn sign(b: &mut Builder, x: Value) -> Value {
    if x.ty == Type::Int {
        return b.clamp(x, -1, 1);
    }
    let is_positive = b.less(0.0, x);
    let is_negative = b.less(x, 0.0);
    let otherwise = b.select(is_negative, -1.0, 0.0);
    b.select(is_positive, 1.0, otherwise)
}

pub fn trunc(b: &mut Builder, x: Value) -> Value {
    let magnitude = b.abs(x);
    let whole = b.floor(magnitude);
    with_sign_of(b, whole, x)
}

/// Gives the fractions, and then the whole parts.
pub fn modf(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let numbers = operands[0].words;
    let wholes: Vec<_> = numbers.iter().map(|&x| trunc(b, x)).collect();
    [difference(b, numbers, &wholes), wholes].concat()
}

/// A `bool` picks one operand, and the other has no effect even if it is NaN.
pub fn mix(b: &mut Builder, [x, y, weight]: [Value; 3]) -> Value {
    if weight.ty == Type::Bool { b.select(weight, y, x) } else { b.mix(x, y, weight) }
}

pub fn is_infinite(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let magnitude = b.abs(x);
    b.equal(magnitude, f32::INFINITY)
}

pub fn ceil(b: &mut Builder, [x, ..]: [Value; 3]) -> Value {
    let negated = b.negate(x);
    let floor = b.floor(negated);
    b.negate(floor)
}

/// `x - y * floor(x / y)`.
pub fn modulo(b: &mut Builder, [x, y, _]: [Value; 3]) -> Value {
    let quotient = b.div(x, y);
    let whole = b.floor(quotient);
    let multiple = b.mul(y, whole);
    b.sub(x, multiple)
}

/// A NaN gives 0, as in Mesa.
pub fn step(b: &mut Builder, [edge, x, _]: [Value; 3]) -> Value {
    let is_reached = b.less_or_equal(edge, x);
    b.select(is_reached, 1.0, 0.0)
}

/// `t * t * (3 - 2 * t)`, where `t` runs from 0 at `low` to 1 at `high`.
pub fn smoothstep(b: &mut Builder, [low, high, x]: [Value; 3]) -> Value {
    let offset = b.sub(x, low);
    let width = b.sub(high, low);
    let t = b.div(offset, width);
    let t = b.clamp(t, 0.0, 1.0);
    let square = b.mul(t, t);
    let twice = b.add(t, t);
    let factor = b.sub(3.0, twice);
    b.mul(square, factor)
}

// Geometry (section 8.4).

fn scale(b: &mut Builder, vector: &[Value], factor: Value) -> Vec<Value> {
    vector.iter().map(|&x| b.mul(x, factor)).collect()
}

fn difference(b: &mut Builder, left: &[Value], right: &[Value]) -> Vec<Value> {
    left.iter().zip(right).map(|(&x, &y)| b.sub(x, y)).collect()
}

pub fn length(b: &mut Builder, vector: &[Value]) -> Value {
    if let [scalar] = *vector {
        return b.abs(scalar);
    }
    let square = b.dot(vector, vector);
    b.sqrt(square)
}

pub fn distance(b: &mut Builder, points: &[Operand]) -> Vec<Value> {
    let between = difference(b, points[0].words, points[1].words);
    vec![length(b, &between)]
}

/// `u.yzx * v.zxy - u.zxy * v.yzx`.
pub fn cross(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let u = operands[0].words;
    let v = operands[1].words;
    let added = [b.mul(u[1], v[2]), b.mul(u[2], v[0]), b.mul(u[0], v[1])];
    let subtracted = [b.mul(u[2], v[1]), b.mul(u[0], v[2]), b.mul(u[1], v[0])];
    difference(b, &added, &subtracted)
}

pub fn normalize(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let vector = operands[0].words;
    if let [scalar] = *vector {
        return vec![sign(b, scalar)];
    }
    let square = b.dot(vector, vector);
    let factor = b.inverse_sqrt(square);
    scale(b, vector, factor)
}

/// `dot(reference, incident) < 0 ? normal : -normal`.
pub fn face_forward(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let normal = operands[0].words;
    let incident = operands[1].words;
    let reference = operands[2].words;
    let cosine = b.dot(reference, incident);
    let is_facing = b.less(cosine, 0.0);
    let factor = b.select(is_facing, 1.0, -1.0);
    scale(b, normal, factor)
}

/// `incident - 2 * dot(normal, incident) * normal`.
pub fn reflect(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let incident = operands[0].words;
    let normal = operands[1].words;
    let cosine = b.dot(normal, incident);
    let twice = b.add(cosine, cosine);
    let along_normal = scale(b, normal, twice);
    difference(b, incident, &along_normal)
}

/// Snell's law, with `eta` the ratio of the indices of refraction. Total reflection gives zero.
pub fn refract(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let incident = operands[0].words;
    let normal = operands[1].words;
    let eta = operands[2].words[0];

    let cosine = b.dot(normal, incident);
    let cosine_squared = b.mul(cosine, cosine);
    let eta_squared = b.mul(eta, eta);
    let sine_squared = b.sub(1.0, cosine_squared);
    let refracted_sine_squared = b.mul(eta_squared, sine_squared);
    let refracted_cosine_squared = b.sub(1.0, refracted_sine_squared);
    let refracted_cosine = b.sqrt(refracted_cosine_squared);
    let scaled_cosine = b.mul(eta, cosine);
    let is_reflected = b.less(refracted_cosine_squared, 0.0);

    let normal_factor = b.add(scaled_cosine, refracted_cosine);
    let along_incident = scale(b, incident, eta);
    let along_normal = scale(b, normal, normal_factor);
    let refracted = difference(b, &along_incident, &along_normal);
    refracted.into_iter().map(|component| b.select(is_reflected, 0.0, component)).collect()
}

// Matrices (section 8.5).

pub fn outer_product(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let column = operands[0].words;
    let row = operands[1].words;
    row.iter().flat_map(|&factor| scale(b, column, factor)).collect()
}

pub fn transpose(_: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let words = operands[0].words;
    let rows = operands[0].matrix().map_or(1, |matrix| matrix.rows);
    let mut transposed = Vec::with_capacity(words.len());
    for row in 0..rows {
        transposed.extend(words.chunks(rows).map(|column| column[row]));
    }
    transposed
}

// Relations of vectors (section 8.6).

/// Combines one or more values, from first to last.
pub fn reduce(b: &mut Builder, combine: BinaryFn, values: &[Value]) -> Value {
    values[1..].iter().fold(values[0], |combined, &next| combine(b, combined, next))
}

// Fragment processing (section 8.8). The derivative of a constant is a constant expression.

pub fn derivative_x(b: &mut Builder, value: Value) -> Value {
    if value.bits().is_some() { 0.0.into() } else { b.derivative_x(value) }
}

pub fn derivative_y(b: &mut Builder, value: Value) -> Value {
    if value.bits().is_some() { 0.0.into() } else { b.derivative_y(value) }
}

pub fn fwidth(b: &mut Builder, [value, ..]: [Value; 3]) -> Value {
    let along_x = derivative_x(b, value);
    let along_y = derivative_y(b, value);
    let size_x = b.abs(along_x);
    let size_y = b.abs(along_y);
    b.add(size_x, size_y)
}
