//! The instruction sets, and what each instruction computes.

use super::operands::Register;
use super::parser::{Parser, Vector};
use super::{Kind, Result};
use crate::shader::ir::{Builder, Level, Sample, Target, Texture, Type, Value};
use rustc_hash::FxHashSet;

type CoordsAndBias = ([Value; 3], Option<Value>);

#[derive(Clone, Copy)]
enum Form {
    /// Of this many vectors, component by component.
    Each(usize, fn(&mut Builder, [Value; 3]) -> Value),
    Vectors(usize, fn(&mut Builder, [Vector; 3]) -> Vector),
    Scalars(usize, fn(&mut Builder, Value, Value) -> Vector),
    Texture(fn(&mut Builder, Vector) -> CoordsAndBias),
    Swizzle,
    LoadAddress,
    Kill,
}

const BOTH: Option<Kind> = None;
const VERTEX: Option<Kind> = Some(Kind::Vertex);
const FRAGMENT: Option<Kind> = Some(Kind::Fragment);
const ZERO: Value = Value::from_bits(Type::Float, 0);
const ONE: Value = Value::from_bits(Type::Float, 1f32.to_bits());

static INSTRUCTIONS: &[(&str, Option<Kind>, Form)] = &[
    ("ABS", BOTH, Form::Each(1, |b, [x, ..]| b.abs(x))),
    ("ADD", BOTH, Form::Each(2, |b, [x, y, _]| b.add(x, y))),
    ("ARL", VERTEX, Form::LoadAddress),
    ("CMP", FRAGMENT, Form::Each(3, compare)),
    ("COS", FRAGMENT, Form::Scalars(1, |b, x, _| [b.cos(x); 4])),
    ("DP3", BOTH, Form::Vectors(2, |b, [u, v, _]| [b.dot(&u[..3], &v); 4])),
    ("DP4", BOTH, Form::Vectors(2, |b, [u, v, _]| [b.dot(&u, &v); 4])),
    ("DPH", BOTH, Form::Vectors(2, |b, [[x, y, z, _], v, _]| [b.dot(&[x, y, z, ONE], &v); 4])),
    ("DST", BOTH, Form::Vectors(2, |b, [u, v, _]| [ONE, b.mul(u[1], v[1]), u[2], v[3]])),
    ("EX2", BOTH, Form::Scalars(1, |b, x, _| [b.exp2(x); 4])),
    ("EXP", VERTEX, Form::Scalars(1, split_power)),
    ("FLR", BOTH, Form::Each(1, |b, [x, ..]| b.floor(x))),
    ("FRC", BOTH, Form::Each(1, |b, [x, ..]| b.fract(x))),
    ("KIL", FRAGMENT, Form::Kill),
    ("LG2", BOTH, Form::Scalars(1, |b, x, _| [b.log2(x); 4])),
    ("LIT", BOTH, Form::Vectors(1, light_coefficients)),
    ("LOG", VERTEX, Form::Scalars(1, split_logarithm)),
    ("LRP", FRAGMENT, Form::Each(3, |b, [t, x, y]| b.mix(y, x, t))),
    ("MAD", BOTH, Form::Each(3, |b, [x, y, z]| b.dot(&[x, z], &[y, ONE]))),
    ("MAX", BOTH, Form::Each(2, |b, [x, y, _]| b.max_number(x, y))),
    ("MIN", BOTH, Form::Each(2, |b, [x, y, _]| b.min_number(x, y))),
    ("MOV", BOTH, Form::Each(1, |_, [x, ..]| x)),
    ("MUL", BOTH, Form::Each(2, |b, [x, y, _]| b.mul(x, y))),
    ("POW", BOTH, Form::Scalars(2, |b, x, y| [b.pow(x, y); 4])),
    ("RCP", BOTH, Form::Scalars(1, |b, x, _| [b.div(1.0, x); 4])),
    ("RSQ", BOTH, Form::Scalars(1, inverse_root)),
    ("SCS", FRAGMENT, Form::Scalars(1, |b, x, _| [b.cos(x), b.sin(x), ZERO, ONE])),
    ("SGE", BOTH, Form::Each(2, |b, [x, y, _]| indicator(b, Builder::less_or_equal, y, x))),
    ("SIN", FRAGMENT, Form::Scalars(1, |b, x, _| [b.sin(x); 4])),
    ("SLT", BOTH, Form::Each(2, |b, [x, y, _]| indicator(b, Builder::less, x, y))),
    ("SUB", BOTH, Form::Each(2, |b, [x, y, _]| b.sub(x, y))),
    ("SWZ", BOTH, Form::Swizzle),
    ("TEX", FRAGMENT, Form::Texture(|_, [s, t, r, _]| ([s, t, r], None))),
    ("TXB", FRAGMENT, Form::Texture(|_, [s, t, r, bias]| ([s, t, r], Some(bias)))),
    ("TXP", FRAGMENT, Form::Texture(|b, [s, t, r, q]| ([s, t, r].map(|coord| b.div(coord, q)), None))),
    ("XPD", BOTH, Form::Vectors(2, cross)),
];

/// Each target with the number of its coordinates.
const TARGETS: [(&str, Target, usize); 5] = [
    ("1D", Target::D1, 1),
    ("2D", Target::D2, 2),
    ("RECT", Target::Rectangle, 2),
    ("3D", Target::D3, 3),
    ("CUBE", Target::Cube, 3),
];

fn indicator(b: &mut Builder, relation: fn(&mut Builder, Value, Value) -> Value, x: Value, y: Value) -> Value {
    let holds = relation(b, x, y);
    b.convert(holds, Type::Float)
}

fn compare(b: &mut Builder, [x, if_negative, otherwise]: [Value; 3]) -> Value {
    let is_negative = b.less(x, 0.0);
    b.select(is_negative, if_negative, otherwise)
}

fn inverse_root(b: &mut Builder, x: Value, _: Value) -> Vector {
    let magnitude = b.abs(x);
    [b.inverse_sqrt(magnitude); 4]
}

fn split_power(b: &mut Builder, x: Value, _: Value) -> Vector {
    let whole = b.floor(x);
    [b.exp2(whole), b.sub(x, whole), b.exp2(x), ONE]
}

fn split_logarithm(b: &mut Builder, x: Value, _: Value) -> Vector {
    let magnitude = b.abs(x);
    let logarithm = b.log2(magnitude);
    let exponent = b.floor(logarithm);
    let power = b.exp2(exponent);
    [exponent, b.div(magnitude, power), logarithm, ONE]
}

fn light_coefficients(b: &mut Builder, [[diffuse, specular, _, exponent], ..]: [Vector; 3]) -> Vector {
    let (base, exponent) = (b.max(specular, 0.0), b.clamp(exponent, -128.0, 128.0));
    let (is_lit, highlight) = (b.less(0.0, diffuse), b.pow(base, exponent));
    [ONE, b.max(diffuse, 0.0), b.select(is_lit, highlight, 0.0), ONE]
}

fn cross(b: &mut Builder, [u, v, _]: [Vector; 3]) -> Vector {
    let [x, y, z] = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| {
        let (forward, backward) = (b.mul(u[i], v[j]), b.mul(u[j], v[i]));
        b.sub(forward, backward)
    });
    [x, y, z, ONE]
}

pub struct Mnemonic {
    form: Form,
    saturates: bool,
}

impl Mnemonic {
    pub fn find(word: &str, kind: Kind) -> Option<Self> {
        let stem = word.strip_suffix("_SAT").filter(|&stem| kind == Kind::Fragment && stem != "KIL");
        let is_named = |name, only: Option<Kind>| name == stem.unwrap_or(word) && only.is_none_or(|only| only == kind);
        let &(_, _, form) = INSTRUCTIONS.iter().find(|&&(name, only, _)| is_named(name, only))?;
        Some(Self { form, saturates: stem.is_some() })
    }
}

/// Counts chains of dependent lookups, as `ARB_fragment_program` defines them. Only queries care.
#[derive(Default)]
pub struct Indirections {
    /// The temporaries of the instruction in hand.
    read: Vec<usize>,
    /// Since the last indirection, the temporaries that were written, and those that arithmetic used.
    written: FxHashSet<usize>,
    computed: FxHashSet<usize>,
}

impl Indirections {
    pub fn note_read(&mut self, temporary: usize) {
        self.read.push(temporary);
    }

    /// Ends an instruction, and returns whether it began an indirection.
    fn end_instruction(&mut self, is_lookup: bool, target: Option<usize>) -> bool {
        let depends = self.read.iter().any(|temporary| self.written.contains(temporary));
        let begins = is_lookup && (depends || target.is_some_and(|target| self.computed.contains(&target)));
        if begins {
            *self = Self::default();
        }
        self.computed.extend(self.read.drain(..).chain(target).filter(|_| !is_lookup));
        self.written.extend(target);
        begins
    }
}

impl Parser<'_> {
    pub fn instruction(&mut self) -> Result {
        let Some(Mnemonic { form, saturates }) = Mnemonic::find(self.scanner.token, self.kind) else {
            return self.scanner.expected("an instruction, a declaration or END");
        };
        self.scanner.advance();
        let mut target = None;
        match form {
            Form::Kill => {
                for value in self.source(false)? {
                    let is_negative = self.builder.less(value, 0.0);
                    self.builder.discard_if(is_negative);
                }
            }
            Form::LoadAddress => {
                let register = self.address()?;
                let [[value, ..], ..] = self.operands(1, true)?;
                let whole = self.builder.floor(value);
                self.addresses[register] = self.builder.convert(whole, Type::Int);
            }
            _ => {
                let destination = self.destination()?;
                let vector = self.compute(form)?;
                let vector = vector.map(|value| if saturates { self.builder.clamp(value, 0.0, 1.0) } else { value });
                self.write(&destination, vector);
                if let Register::Temporary(index) = destination.register {
                    target = Some(index);
                }
            }
        }
        let is_lookup = matches!(form, Form::Texture(_) | Form::Kill);
        self.resources.instructions += 1;
        self.resources.texture_instructions += usize::from(is_lookup);
        self.resources.texture_indirections += usize::from(self.indirections.end_instruction(is_lookup, target));
        Ok(())
    }

    fn operands(&mut self, count: usize, are_scalar: bool) -> Result<[Vector; 3]> {
        let mut operands = [[ZERO; 4]; 3];
        for operand in &mut operands[..count] {
            self.scanner.expect(",")?;
            *operand = self.source(are_scalar)?;
        }
        Ok(operands)
    }

    fn compute(&mut self, form: Form) -> Result<Vector> {
        match form {
            Form::Each(count, compute) => {
                let operands = self.operands(count, false)?;
                Ok(std::array::from_fn(|index| compute(&mut self.builder, operands.map(|vector| vector[index]))))
            }
            Form::Vectors(count, compute) => self.operands(count, false).map(|all| compute(&mut self.builder, all)),
            Form::Scalars(count, compute) => {
                self.operands(count, true).map(|[x, y, _]| compute(&mut self.builder, x[0], y[0]))
            }
            Form::Texture(prepare) => {
                let [operand, ..] = self.operands(1, false)?;
                let (coords, bias) = prepare(&mut self.builder, operand);
                self.look_up(coords, bias)
            }
            _ => self.scanner.expect(",").and_then(|()| self.extended_swizzle()),
        }
    }

    fn look_up(&mut self, mut coords: [Value; 3], bias: Option<Value>) -> Result<Vector> {
        [",", "texture"].into_iter().try_for_each(|token| self.scanner.expect(token))?;
        let unit = self.scanner.optional_index(self.limits.texture_images)?;
        self.scanner.expect(",")?;
        let word = self.scanner.word("a texture target")?;
        let stem = word.strip_prefix("SHADOW").filter(|_| self.options.has_shadow_targets);
        let is_named = |name, dimensions| stem.map_or(name == word, |stem| name == stem && dimensions < 3);
        let Some((_, target, dimensions)) = TARGETS.into_iter().find(|&(name, _, count)| is_named(name, count)) else {
            return self.scanner.fail("there is no such texture target");
        };
        let usage = (target, stem.is_some());
        let is_consistent = *self.textures.entry(unit).or_insert(usage) == usage;
        self.scanner.check(is_consistent, "the unit has been sampled with another target")?;
        // Programs written before the shadow option expect r to reach a texture that compares.
        if dimensions == 1 {
            coords[1] = ZERO;
        }
        let texture = Texture { slot: unit.into(), target };
        Ok(self.builder.sample(Sample { texture, coords, level: Level::Implicit(bias) }))
    }
}
