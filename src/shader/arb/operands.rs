//! What instructions read and write: registers, with swizzles and masks.

use super::parser::Parser;
use super::scanner::Class;
use super::symbols::{Attribute, Parameter, ResultRegister, Symbol, Vector};
use super::{Kind, Resources, Result};
use crate::shader::interface::{Input, attribute, varying};
use crate::shader::ir::{Source, Table, Type, Value};
use rustc_hash::FxHashSet;

const COMPONENTS: [u8; 4] = [0, 1, 2, 3];

#[derive(Clone, Copy, PartialEq)]
pub enum OperandShape {
    Vector,
    /// It names one component, which fills all four.
    Scalar,
}

#[derive(Clone, Copy)]
enum Register {
    Temporary(usize),
    Result(ResultRegister),
}

pub struct Destination {
    register: Register,
    /// Those that the write mask lets through.
    components: Vec<usize>,
}

impl Destination {
    /// The register's number, if it is a temporary.
    pub fn temporary(&self) -> Option<usize> {
        if let Register::Temporary(index) = self.register { Some(index) } else { None }
    }
}

impl Parser<'_> {
    /// The components that some letters name. All must be from one set of names.
    fn components(&self, letters: &str) -> Result<Vec<usize>> {
        let name_sets: &[&str] = if self.kind == Kind::Vertex { &["xyzw"] } else { &["xyzw", "rgba"] };
        for names in name_sets {
            if let Some(components) = letters.chars().map(|letter| names.find(letter)).collect() {
                return Ok(components);
            }
        }
        self.scanner.fail("these are not the names of components")
    }

    /// Reads a swizzle or a write mask, if there is one.
    fn suffix(&mut self) -> Result<Option<Vec<usize>>> {
        if !self.scanner.accept(".") {
            return Ok(None);
        }
        let letters = self.scanner.word("components")?;
        self.components(letters).map(Some)
    }

    pub fn destination(&mut self) -> Result<Destination> {
        let symbol =
            if self.scanner.token == "result" { Symbol::Result(self.result_register()?) } else { self.symbol()? };
        let register = match symbol {
            Symbol::Temporary(index) => Register::Temporary(index),
            Symbol::Result(result) => Register::Result(result),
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
                Register::Result(result) => self.results.write(result, component, vector[component]),
            }
        }
    }

    /// Reads `name.x`, and returns the register's number.
    pub fn address(&mut self) -> Result<usize> {
        let Symbol::Address(index) = self.symbol()? else { return self.scanner.fail("this is no address register") };
        self.scanner.required_member(&[("x", index)])
    }

    /// Reads an operand with its sign and its swizzle.
    pub fn source(&mut self, shape: OperandShape) -> Result<Vector> {
        let is_negated = self.scanner.accept_minus();
        let vector = self.register()?;
        let vector = match self.suffix()?.as_deref() {
            Some(&[component]) => [vector[component]; 4],
            _ if shape == OperandShape::Scalar => return self.scanner.fail("a scalar operand names one component"),
            Some(&[x, y, z, w]) => [x, y, z, w].map(|component| vector[component]),
            Some(_) => return self.scanner.fail("a swizzle names one component or four"),
            None => vector,
        };
        Ok(if is_negated { vector.map(|value| self.builder.negate(value)) } else { vector })
    }

    /// The operands of `SWZ`: a register, then four times a sign and a component, 0 or 1.
    pub fn extended_swizzle(&mut self) -> Result<Vector> {
        let source = self.register()?;
        let mut vector = source;
        // The letters so far, since they too must all be from one set.
        let mut letters = String::new();
        for component in &mut vector {
            self.scanner.expect(",")?;
            let is_negated = self.scanner.accept_minus();
            let value = if self.scanner.class == Class::Word && self.scanner.token.len() == 1 {
                letters += self.scanner.advance();
                let components = self.components(&letters)?;
                source[components[letters.len() - 1]]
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
                self.scanner.expect("]")?;
                Ok(element)
            }
            Symbol::Address(_) | Symbol::Result(_) => self.scanner.fail("this register cannot be read"),
        }
    }

    /// A fog coordinate reads as (f, 0, 0, 1), and a normal as (x, y, z, 1).
    fn read_attribute(&mut self, attribute: Attribute, component: u8) -> Value {
        const FOG: u8 = attribute::FOG_COORD as u8;
        const NORMAL: u8 = attribute::NORMAL as u8;
        let input = match (attribute, component) {
            (Attribute::FragmentFog | Attribute::Conventional(FOG), 1 | 2) => return 0.0.into(),
            (Attribute::FragmentFog | Attribute::Conventional(FOG | NORMAL), 3) => return 1.0.into(),
            (Attribute::FragmentFog, _) => Input::Varying { slot: varying::FOG_COORD as u8, centroid: false },
            (Attribute::FragmentPosition, _) => return self.options.frag_coord.read(&mut self.builder, component),
            (Attribute::Varying(first), _) => Input::Varying { slot: first + component, centroid: false },
            (Attribute::Conventional(slot), _) => Input::Attribute { slot, component },
            (Attribute::Generic(index), _) => {
                Input::Attribute { slot: attribute::generic(index.into()) as u8, component }
            }
        };
        self.builder.input(input)
    }

    /// Where the components of a parameter come from. A banked one gets its uniforms when it is first asked for.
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

    /// Reads what stands between an array's brackets.
    fn element(&mut self, array: usize) -> Result<Vector> {
        if self.scanner.class == Class::Word {
            return self.relative_element(array);
        }
        let index = self.scanner.integer_below(self.arrays[array].elements.len())?;
        Ok(self.read_parameter(self.arrays[array].elements[index]))
    }

    /// An address outside the array gives the nearest element.
    fn relative_element(&mut self, array: usize) -> Result<Vector> {
        let address = self.address()?;
        let offset = self.address_offset()?;
        let table = self.table(array)?;
        let last = self.arrays[array].elements.len() as i32 - 1;
        let b = &mut self.builder;
        let index = b.add(self.addresses[address], offset);
        let index = b.clamp(index, 0, last);
        let first_word = b.mul(index, 4);
        Ok(COMPONENTS.map(|component| {
            let word = b.add(first_word, i32::from(component));
            b.read(Type::Float, table, word)
        }))
    }

    fn address_offset(&mut self) -> Result<i32> {
        if !["+", "-"].contains(&self.scanner.token) {
            return Ok(0);
        }
        let is_negative = self.scanner.accept_minus();
        let magnitude = self.scanner.integer_below(Resources::MAX.parameters)? as i32;
        Ok(if is_negative { -magnitude } else { magnitude })
    }

    /// The words of an array, for relative addressing.
    fn table(&mut self, array: usize) -> Result<Table> {
        if let Some(table) = self.arrays[array].table {
            return Ok(table);
        }
        let mut seen = FxHashSet::default();
        let mut words = Vec::new();
        for element in self.arrays[array].elements.clone() {
            // Only constants may repeat (ARB_vertex_program, section 2.14.3.2).
            let is_allowed = matches!(element, Parameter::Literal(_)) || seen.insert(element);
            self.scanner.check(is_allowed, "an array with relative addressing binds a vector twice")?;
            words.extend(self.sources(element));
        }
        let table = self.builder.table(words);
        self.arrays[array].table = Some(table);
        Ok(table)
    }
}
