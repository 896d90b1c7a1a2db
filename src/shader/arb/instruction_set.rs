//! The instructions, and what each computes (`ARB_vertex_program`, section 2.14.5, and `ARB_fragment_program`,
//! section 3.11.5).

use super::Kind;
use super::symbols::Vector;
use crate::shader::ir::{Builder, Type, Value};
use Form::{Componentwise, Scalars, Texture, Vectors};

pub const ZERO: Value = Value::from_bits(Type::Float, 0);
const ONE: Value = Value::from_bits(Type::Float, 1f32.to_bits());
const MAX_SPECULAR_EXPONENT: f32 = 128.0;

/// What a texture instruction makes of its operand.
pub struct LookupOperands {
    pub coords: [Value; 3],
    pub bias: Option<Value>,
}

/// The operands that an instruction takes, and what it does with them. A number counts the source operands.
#[derive(Clone, Copy)]
pub enum Form {
    Componentwise(usize, fn(&mut Builder, [Value; 3]) -> Value),
    Vectors(usize, fn(&mut Builder, [Vector; 3]) -> Vector),
    Scalars(usize, fn(&mut Builder, Value, Value) -> Vector),
    Texture(fn(&mut Builder, Vector) -> LookupOperands),
    Swizzle,
    LoadAddress,
    Kill,
}

struct Instruction {
    name: &'static str,
    /// The one kind of program that has it, unless both do.
    only_in: Option<Kind>,
    form: Form,
}

const fn both(name: &'static str, form: Form) -> Instruction {
    Instruction { name, only_in: None, form }
}

const fn vertex(name: &'static str, form: Form) -> Instruction {
    Instruction { name, only_in: Some(Kind::Vertex), form }
}

const fn fragment(name: &'static str, form: Form) -> Instruction {
    Instruction { name, only_in: Some(Kind::Fragment), form }
}

static INSTRUCTIONS: &[Instruction] = &[
    both("ABS", Componentwise(1, |b, [x, ..]| b.abs(x))),
    both("ADD", Componentwise(2, |b, [x, y, _]| b.add(x, y))),
    vertex("ARL", Form::LoadAddress),
    fragment("CMP", Componentwise(3, compare)),
    fragment("COS", Scalars(1, |b, x, _| [b.cos(x); 4])),
    both("DP3", Vectors(2, |b, [u, v, _]| [b.dot(&u[..3], &v); 4])),
    both("DP4", Vectors(2, |b, [u, v, _]| [b.dot(&u, &v); 4])),
    both("DPH", Vectors(2, |b, [[x, y, z, _], v, _]| [b.dot(&[x, y, z, ONE], &v); 4])),
    both("DST", Vectors(2, |b, [u, v, _]| [ONE, b.mul(u[1], v[1]), u[2], v[3]])),
    both("EX2", Scalars(1, |b, x, _| [b.exp2(x); 4])),
    vertex("EXP", Scalars(1, split_power)),
    both("FLR", Componentwise(1, |b, [x, ..]| b.floor(x))),
    both("FRC", Componentwise(1, |b, [x, ..]| b.fract(x))),
    fragment("KIL", Form::Kill),
    both("LG2", Scalars(1, |b, x, _| [b.log2(x); 4])),
    both("LIT", Vectors(1, light_coefficients)),
    vertex("LOG", Scalars(1, split_logarithm)),
    fragment("LRP", Componentwise(3, |b, [t, x, y]| b.mix(y, x, t))),
    both("MAD", Componentwise(3, multiply_and_add)),
    both("MAX", Componentwise(2, |b, [x, y, _]| b.max_number(x, y))),
    both("MIN", Componentwise(2, |b, [x, y, _]| b.min_number(x, y))),
    both("MOV", Componentwise(1, |_, [x, ..]| x)),
    both("MUL", Componentwise(2, |b, [x, y, _]| b.mul(x, y))),
    both("POW", Scalars(2, |b, x, y| [b.pow(x, y); 4])),
    both("RCP", Scalars(1, |b, x, _| [b.div(1.0, x); 4])),
    both("RSQ", Scalars(1, inverse_root)),
    fragment("SCS", Scalars(1, |b, x, _| [b.cos(x), b.sin(x), ZERO, ONE])),
    both("SGE", Componentwise(2, set_on_greater_or_equal)),
    fragment("SIN", Scalars(1, |b, x, _| [b.sin(x); 4])),
    both("SLT", Componentwise(2, set_on_less)),
    both("SUB", Componentwise(2, |b, [x, y, _]| b.sub(x, y))),
    both("SWZ", Form::Swizzle),
    fragment("TEX", Texture(|_, [s, t, r, _]| LookupOperands { coords: [s, t, r], bias: None })),
    fragment("TXB", Texture(|_, [s, t, r, bias]| LookupOperands { coords: [s, t, r], bias: Some(bias) })),
    fragment("TXP", Texture(project)),
    both("XPD", Vectors(2, cross)),
];

/// An instruction as a program names it.
pub struct Mnemonic {
    pub form: Form,
    /// Whether it has the suffix `_SAT`, which clamps the result to [0, 1].
    pub saturates: bool,
}

impl Mnemonic {
    pub fn find(word: &str, kind: Kind) -> Option<Self> {
        let stem = word.strip_suffix("_SAT");
        let name = stem.unwrap_or(word);
        let instruction = INSTRUCTIONS.iter().find(|instruction| instruction.name == name)?;
        if instruction.only_in.is_some_and(|only| only != kind) {
            return None;
        }
        let saturates = stem.is_some();
        let can_saturate = kind == Kind::Fragment && !matches!(instruction.form, Form::Kill);
        if saturates && !can_saturate {
            return None;
        }
        Some(Self { form: instruction.form, saturates })
    }
}

fn multiply_and_add(b: &mut Builder, [x, y, z]: [Value; 3]) -> Value {
    let product = b.mul(x, y);
    b.add(product, z)
}

fn set_on_greater_or_equal(b: &mut Builder, [x, y, _]: [Value; 3]) -> Value {
    let holds = b.less_or_equal(y, x);
    b.convert(holds, Type::Float)
}

fn set_on_less(b: &mut Builder, [x, y, _]: [Value; 3]) -> Value {
    let holds = b.less(x, y);
    b.convert(holds, Type::Float)
}

fn compare(b: &mut Builder, [x, if_negative, otherwise]: [Value; 3]) -> Value {
    let is_negative = b.less(x, 0.0);
    b.select(is_negative, if_negative, otherwise)
}

/// Takes the absolute value first (section 2.14.5.22).
fn inverse_root(b: &mut Builder, x: Value, _: Value) -> Vector {
    let magnitude = b.abs(x);
    [b.inverse_sqrt(magnitude); 4]
}

fn split_power(b: &mut Builder, x: Value, _: Value) -> Vector {
    let whole = b.floor(x);
    [b.exp2(whole), b.sub(x, whole), b.exp2(x), ONE]
}

/// Takes the absolute value first (section 2.14.5.14), unlike `LG2`.
fn split_logarithm(b: &mut Builder, x: Value, _: Value) -> Vector {
    let magnitude = b.abs(x);
    let logarithm = b.log2(magnitude);
    let exponent = b.floor(logarithm);
    let power = b.exp2(exponent);
    [exponent, b.div(magnitude, power), logarithm, ONE]
}

/// From the cosines for diffuse and specular light, the factors of ambient, diffuse and specular light.
fn light_coefficients(b: &mut Builder, [[diffuse, specular, _, exponent], ..]: [Vector; 3]) -> Vector {
    let base = b.max(specular, 0.0);
    let exponent = b.clamp(exponent, -MAX_SPECULAR_EXPONENT, MAX_SPECULAR_EXPONENT);
    let is_lit = b.less(0.0, diffuse);
    let highlight = b.pow(base, exponent);
    [ONE, b.max(diffuse, 0.0), b.select(is_lit, highlight, 0.0), ONE]
}

fn project(b: &mut Builder, [s, t, r, q]: Vector) -> LookupOperands {
    LookupOperands { coords: [s, t, r].map(|coord| b.div(coord, q)), bias: None }
}

fn cross(b: &mut Builder, [u, v, _]: [Vector; 3]) -> Vector {
    let mut determinant = |i: usize, j: usize| {
        let forward = b.mul(u[i], v[j]);
        let backward = b.mul(u[j], v[i]);
        b.sub(forward, backward)
    };
    [determinant(1, 2), determinant(2, 0), determinant(0, 1), ONE]
}
