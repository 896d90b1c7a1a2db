//! A program as a whole: its header, its statements and its limits. The other files add the parts of the grammar.

use super::indirections::Indirections;
use super::options::Options;
use super::results::Results;
use super::scanner::Scanner;
use super::symbols::{Array, Attribute, Parameter, Symbol, Vector};
use super::{Assembly, Bank, Error, Kind, Limits, Resources, Result};
use crate::shader::exec::Shader;
use crate::shader::ir::{Builder, Target, TooLarge, Value};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// How a program samples a texture unit. It may do so in only one way.
#[derive(Clone, Copy, PartialEq)]
pub struct TextureUsage {
    pub target: Target,
    pub compares: bool,
}

pub struct Parser<'a> {
    pub kind: Kind,
    pub limits: Limits,
    pub options: Options,
    pub scanner: Scanner<'a>,
    pub builder: Builder,
    pub symbols: FxHashMap<&'a str, Symbol>,

    // With no control flow, a register is simply the values that were last written to it.
    pub temporaries: Vec<Vector>,
    pub addresses: Vec<Value>,
    pub results: Results,

    pub arrays: Vec<Array>,
    /// The length of all arrays together.
    pub array_elements: usize,
    pub bound_attributes: FxHashSet<Attribute>,
    pub bound_parameters: FxHashSet<Parameter>,
    /// For each environment or local parameter that is read, its position among the uniform vectors.
    pub uniforms: FxHashMap<(Bank, usize), u32>,
    /// By unit.
    pub textures: FxHashMap<u8, TextureUsage>,
    pub indirections: Indirections,
    pub resources: Resources,
}

impl<'a> Parser<'a> {
    /// Reads the header and the options. The box keeps the parser off a small stack.
    pub fn new(kind: Kind, text: &'a [u8], limits: Limits) -> Result<Box<Self>> {
        let header = if kind == Kind::Vertex { "!!ARBvp1.0" } else { "!!ARBfp1.0" };
        if !text.starts_with(header.as_bytes()) {
            return Err(Error { position: 0, message: format!("line 1, column 1: the text must begin with {header}") });
        }
        let mut scanner = Scanner::new(text, header.len());
        let options = Options::read(&mut scanner, kind, limits)?;
        // Even a fragment program with no lookup has one phase.
        let texture_indirections = if kind == Kind::Fragment { 1 } else { 0 };
        Ok(Box::new(Self {
            kind,
            limits,
            options,
            scanner,
            builder: Builder::default(),
            symbols: FxHashMap::default(),
            temporaries: Vec::new(),
            addresses: Vec::new(),
            results: Results::default(),
            arrays: Vec::new(),
            array_elements: 0,
            bound_attributes: FxHashSet::default(),
            bound_parameters: FxHashSet::default(),
            uniforms: FxHashMap::default(),
            textures: FxHashMap::default(),
            indirections: Indirections::default(),
            resources: Resources { texture_indirections, ..Resources::default() },
        }))
    }

    /// Reads the statements, and compiles them. What follows `END` is ignored.
    pub fn program(mut self: Box<Self>) -> Result<Assembly> {
        while self.scanner.token != "END" {
            if self.is_declaration_keyword(self.scanner.token) {
                self.declaration()?;
            } else {
                self.instruction()?;
            }
            self.scanner.expect(";")?;
            self.count_registers();
            self.check_resources()?;
        }
        let Ok(shader) = self.compile() else {
            return Err(self.scanner.whole_program_error("the program is too large"));
        };
        let mut uniforms: Vec<_> = self.uniforms.keys().copied().collect();
        uniforms.sort_by_key(|parameter| self.uniforms[parameter]);
        Ok(Assembly { shader: Arc::new(shader), uniforms, resources: self.resources })
    }

    fn compile(&mut self) -> std::result::Result<Shader, TooLarge> {
        let mut builder = std::mem::take(&mut self.builder);
        std::mem::take(&mut self.results).emit(&mut builder, self.options.fog);
        let mut program = builder.finish()?;
        program.is_position_invariant = self.options.is_position_invariant;
        Shader::compile(&program)
    }

    fn count_registers(&mut self) {
        self.resources.temporaries = self.temporaries.len();
        self.resources.address_registers = self.addresses.len();
        self.resources.attributes = self.bound_attributes.len();
        self.resources.parameters = self.bound_parameters.len();
    }

    fn check_resources(&self) -> Result {
        self.check_limit(|resources| resources.instructions, "instructions")?;
        self.check_limit(|resources| resources.temporaries, "temporaries")?;
        self.check_limit(|resources| resources.parameters, "parameters")?;
        self.check_limit(|resources| resources.attributes, "attributes")?;
        self.check_limit(|resources| resources.address_registers, "address registers")
    }

    fn check_limit(&self, count: impl Fn(&Resources) -> usize, what: &str) -> Result {
        let most = count(&Resources::MAX);
        if count(&self.resources) > most {
            return Err(self.scanner.whole_program_error(&format!("the program has more than {most} {what}")));
        }
        Ok(())
    }
}
