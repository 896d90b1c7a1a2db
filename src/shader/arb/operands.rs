//! What instructions read and write: registers, with swizzles and masks.

use super::bindings::{Attribute, Outcome, Parameter};
use super::declarations::Symbol;
use super::parser::{Parser, Vector};
use super::scanner::Class;
use super::{Kind, Resources, Result};
use crate::shader::interface::{Input, attribute, varying};
use crate::shader::ir::{Source, Table, Type, Value};
use rustc_hash::FxHashSet;

const COMPONENTS: [u8; 4] = [0, 1, 2, 3];
/// A vertex program has only the first set of names.
const COMPONENT_NAMES: [&str; 2] = ["xyzw", "rgba"];

#[derive(Clone, Copy)]
pub enum Register {
    Temporary(usize),
    Outcome(Outcome),
}

pub struct Destination {
    pub register: Register,
    components: Vec<usize>,
}

impl Parser<'_> {
    /// The components that some letters name, if all are from one set.
    fn components(&self, letters: &str) -> Result<Vec<usize>> {
        let sets = &COMPONENT_NAMES[..if self.kind == Kind::Vertex { 1 } else { 2 }];
        let components = sets.iter().find_map(|names| letters.chars().map(|letter| names.find(letter)).collect());
        components.map_or_else(|| self.scanner.fail("these are not the names of components"), Ok)
    }

    fn suffix(&mut self) -> Result<Option<Vec<usize>>> {
        if !self.scanner.accept(".") {
            return Ok(None);
        }
        let letters = self.scanner.word("components")?;
        self.components(letters).map(Some)
    }

    pub fn destination(&mut self) -> Result<Destination> {
        let symbol = if self.scanner.token == "result" { Symbol::Outcome(self.outcome()?) } else { self.symbol()? };
        let register = match symbol {
            Symbol::Temporary(index) => Register::Temporary(index),
            Symbol::Outcome(outcome) => Register::Outcome(outcome),
            _ => return self.scanner.fail("only temporaries and results can be written"),
        };
        let components = self.suffix()?.unwrap_or_else(|| vec![0, 1, 2, 3]);
        self.scanner.check(components.is_sorted_by(|a, b| a < b), "a write mask names components once, in order")?;
        Ok(Destination { register, components })
    }

    pub fn write(&mut self, destination: &Destination, vector: Vector) {
        for &component in &destination.components {
            match destination.register {
                Register::Temporary(index) => self.temporaries[index][component] = vector[component],
                Register::Outcome(result) => {
                    self.results.entry(result).or_default()[component] = Some(vector[component])
                }
            }
        }
    }

    /// Reads `name.x`, and returns the register's number.
    pub fn address(&mut self) -> Result<usize> {
        let Symbol::Address(index) = self.symbol()? else { return self.scanner.fail("this is no address register") };
        self.scanner.required_member(&[("x", index)])
    }

    /// A scalar operand fills all four components.
    pub fn source(&mut self, is_scalar: bool) -> Result<Vector> {
        let is_negated = self.scanner.sign();
        let vector = self.register()?;
        let vector = match self.suffix()?.as_deref() {
            Some(&[component]) => [vector[component]; 4],
            _ if is_scalar => return self.scanner.fail("a scalar operand names one component"),
            Some(&[x, y, z, w]) => [x, y, z, w].map(|component| vector[component]),
            Some(_) => return self.scanner.fail("a swizzle names one component or four"),
            None => vector,
        };
        Ok(if is_negated { vector.map(|value| self.builder.negate(value)) } else { vector })
    }

    /// The operands of `SWZ`.
    pub fn extended_swizzle(&mut self) -> Result<Vector> {
        let source = self.register()?;
        let (mut vector, mut letters) = (source, String::new());
        for component in &mut vector {
            self.scanner.expect(",")?;
            let is_negated = self.scanner.sign();
            let value = if self.scanner.class == Class::Word && self.scanner.token.len() == 1 {
                letters += self.scanner.advance();
                source[self.components(&letters)?[letters.len() - 1]]
            } else {
                Value::from(self.scanner.integer_below(2)? as f32)
            };
            *component = if is_negated { self.builder.negate(value) } else { value };
        }
        Ok(vector)
    }

    fn register(&mut self) -> Result<Vector> {
        let symbol = if self.is_at_parameter() {
            Symbol::Parameter(self.parameter()?)
        } else if self.scanner.token == self.attribute_root() {
            Symbol::Attribute(self.attribute()?)
        } else {
            self.symbol()?
        };
        match symbol {
            Symbol::Temporary(index) => {
                self.indirections.note_read(index);
                Ok(self.temporaries[index])
            }
            Symbol::Attribute(attribute) => Ok(COMPONENTS.map(|component| self.read_attribute(attribute, component))),
            Symbol::Parameter(parameter) => Ok(self.read_parameter(parameter)),
            Symbol::Array(array) => {
                self.scanner.expect("[")?;
                let element = self.element(array)?;
                self.scanner.expect("]").map(|()| element)
            }
            Symbol::Address(_) | Symbol::Outcome(_) => self.scanner.fail("this register cannot be read"),
        }
    }

    fn read_attribute(&mut self, attribute: Attribute, component: u8) -> Value {
        const FOG: u8 = attribute::FOG_COORD as u8;
        const NORMAL: u8 = attribute::NORMAL as u8;
        let input = match (attribute, component) {
            (Attribute::FragmentFog | Attribute::Conventional(FOG), 1 | 2) => return 0.0.into(),
            (Attribute::FragmentFog | Attribute::Conventional(FOG | NORMAL), 3) => return 1.0.into(),
            (Attribute::FragmentFog, _) => Input::Varying { slot: varying::FOG_COORD as u8, centroid: false },
            (Attribute::FragmentPosition, _) => Input::FragCoord(component),
            (Attribute::Varying(first), _) => Input::Varying { slot: first + component, centroid: false },
            (Attribute::Conventional(slot), _) => Input::Attribute { slot, component },
            (Attribute::Generic(index), _) => {
                Input::Attribute { slot: attribute::generic(index.into()) as u8, component }
            }
        };
        self.builder.input(input)
    }

    fn sources(&mut self, parameter: Parameter) -> [Source; 4] {
        match parameter {
            Parameter::Literal(words) => words.map(Source::Literal),
            Parameter::State(variable) => COMPONENTS.map(|component| Source::State(variable, component)),
            Parameter::Banked(bank, index) => {
                let count = self.uniforms.len() as u32;
                let position = *self.uniforms.entry((bank, index)).or_insert(count);
                COMPONENTS.map(|component| Source::Uniform(4 * position + u32::from(component)))
            }
        }
    }

    fn read_parameter(&mut self, parameter: Parameter) -> Vector {
        if let Parameter::Literal(words) = parameter {
            return words.map(|bits| Value::from_bits(Type::Float, bits));
        }
        self.sources(parameter).map(|source| self.builder.fixed(Type::Float, source))
    }

    fn element(&mut self, array: usize) -> Result<Vector> {
        let length = self.arrays[array].elements.len();
        if self.scanner.class != Class::Word {
            let index = self.scanner.integer_below(length)?;
            return Ok(self.read_parameter(self.arrays[array].elements[index]));
        }
        let address = self.address()?;
        let mut offset = 0;
        if ["+", "-"].contains(&self.scanner.token) {
            let sign = if self.scanner.sign() { -1 } else { 1 };
            offset = sign * self.scanner.integer_below(Resources::MAX.parameters)? as i32;
        }
        let (table, b) = (self.table(array)?, &mut self.builder);
        let index = b.add(self.addresses[address], offset);
        let index = b.clamp(index, 0, length as i32 - 1);
        let first = b.mul(index, 4);
        Ok([0, 1, 2, 3].map(|component| {
            let word = b.add(first, component);
            b.read(Type::Float, table, word)
        }))
    }

    fn table(&mut self, array: usize) -> Result<Table> {
        if let Some(table) = self.arrays[array].table {
            return Ok(table);
        }
        let (elements, mut seen) = (self.arrays[array].elements.clone(), FxHashSet::default());
        let is_distinct =
            elements.iter().all(|element| matches!(element, Parameter::Literal(_)) || seen.insert(element));
        self.scanner.check(is_distinct, "an array with relative addressing binds a vector twice")?;
        let words: Vec<Source> = elements.iter().flat_map(|&element| self.sources(element)).collect();
        Ok(*self.arrays[array].table.insert(self.builder.table(words)))
    }
}
