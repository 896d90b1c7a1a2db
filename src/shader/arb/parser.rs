//! A program as a whole: its header, options, statements and results.

use super::bindings::{Attribute, Outcome, Parameter};
use super::declarations::Symbol;
use super::instructions::Indirections;
use super::scanner::Scanner;
use super::{Assembly, Bank, Error, Kind, Limits, Resources, Result};
use crate::shader::exec::Shader;
use crate::shader::interface::{Input, Output, varying};
use crate::shader::ir::{Builder, StateVariable, Table, Target, Value};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::sync::Arc;

pub type Vector = [Value; 4];

#[derive(Clone, Copy, PartialEq)]
enum Fog {
    Exp,
    Exp2,
    Linear,
}

#[derive(Default)]
pub struct Options {
    pub is_position_invariant: bool,
    pub has_shadow_targets: bool,
    pub has_draw_buffers: bool,
    fog: Option<Fog>,
    prefers_speed: Option<bool>,
}

pub struct Array {
    pub elements: Vec<Parameter>,
    /// Made at the first relative access.
    pub table: Option<Table>,
}

pub struct Parser<'a> {
    pub kind: Kind,
    pub limits: Limits,
    pub scanner: Scanner<'a>,
    pub builder: Builder,
    pub options: Options,
    pub symbols: FxHashMap<&'a str, Symbol>,
    pub temporaries: Vec<Vector>,
    pub addresses: Vec<Value>,
    pub arrays: Vec<Array>,
    pub array_elements: usize,
    pub results: BTreeMap<Outcome, [Option<Value>; 4]>,
    pub attributes: FxHashSet<Attribute>,
    pub parameters: FxHashSet<Parameter>,
    /// The position of each parameter among the uniforms.
    pub uniforms: FxHashMap<(Bank, usize), u32>,
    /// By unit, the target and whether it compares.
    pub textures: FxHashMap<u8, (Target, bool)>,
    pub indirections: Indirections,
    pub resources: Resources,
}

impl<'a> Parser<'a> {
    pub fn new(kind: Kind, text: &'a [u8], limits: Limits) -> Result<Box<Self>> {
        let header = if kind == Kind::Vertex { "!!ARBvp1.0" } else { "!!ARBfp1.0" };
        if !text.starts_with(header.as_bytes()) {
            return Err(Error { position: 0, message: format!("line 1, column 1: the text must begin with {header}") });
        }
        Ok(Box::new(Self {
            kind,
            limits,
            scanner: Scanner::new(text, header.len()),
            builder: Builder::default(),
            options: Options::default(),
            symbols: Default::default(),
            temporaries: Vec::new(),
            addresses: Vec::new(),
            arrays: Vec::new(),
            array_elements: 0,
            results: BTreeMap::new(),
            attributes: Default::default(),
            parameters: Default::default(),
            uniforms: Default::default(),
            textures: Default::default(),
            indirections: Indirections::default(),
            resources: Resources { texture_indirections: usize::from(kind == Kind::Fragment), ..Default::default() },
        }))
    }

    pub fn program(mut self: Box<Self>) -> Result<Assembly> {
        while self.scanner.accept("OPTION") {
            self.option()?;
            self.scanner.expect(";")?;
        }
        while self.scanner.token != "END" {
            if !self.declaration()? {
                self.instruction()?;
            }
            self.scanner.expect(";")?;
            self.check_resources()?;
        }
        self.write_results();
        let too_large = |_| self.scanner.whole_program_error("the program is too large");
        let mut program = std::mem::take(&mut self.builder).finish().map_err(too_large)?;
        program.is_position_invariant = self.options.is_position_invariant;
        let mut uniforms: Vec<_> = self.uniforms.keys().copied().collect();
        uniforms.sort_by_key(|parameter| self.uniforms[parameter]);
        let shader = Arc::new(Shader::compile(&program).map_err(too_large)?);
        Ok(Assembly { shader, uniforms, resources: self.resources })
    }

    fn option(&mut self) -> Result {
        let options = &mut self.options;
        let mut set_fog = |fog| options.fog.replace(fog).is_none_or(|earlier| earlier == fog);
        let is_consistent = match (self.kind, self.scanner.word("an option")?) {
            (Kind::Fragment, "ARB_fog_exp") => set_fog(Fog::Exp),
            (Kind::Fragment, "ARB_fog_exp2") => set_fog(Fog::Exp2),
            (Kind::Fragment, "ARB_fog_linear") => set_fog(Fog::Linear),
            (Kind::Fragment, "ARB_precision_hint_fastest") => options.prefers_speed.replace(true) != Some(false),
            (Kind::Fragment, "ARB_precision_hint_nicest") => options.prefers_speed.replace(false) != Some(true),
            (kind, name) => {
                *match (kind, name) {
                    (Kind::Vertex, "ARB_position_invariant") => &mut options.is_position_invariant,
                    (Kind::Fragment, "ARB_fragment_program_shadow") => &mut options.has_shadow_targets,
                    (Kind::Fragment, "ARB_draw_buffers" | "ATI_draw_buffers") => &mut options.has_draw_buffers,
                    _ => return self.scanner.fail("there is no such option"),
                } = true;
                true
            }
        };
        self.scanner.check(is_consistent, "the option contradicts an earlier one")
    }

    fn check_resources(&mut self) -> Result {
        let (used, most) = (&mut self.resources, Resources::MAX);
        (used.temporaries, used.address_registers) = (self.temporaries.len(), self.addresses.len());
        (used.attributes, used.parameters) = (self.attributes.len(), self.parameters.len());
        let counts = [
            (used.instructions, most.instructions, "instructions"),
            (used.temporaries, most.temporaries, "temporaries"),
            (used.parameters, most.parameters, "parameters"),
            (used.attributes, most.attributes, "attributes"),
            (used.address_registers, most.address_registers, "address registers"),
        ];
        counts.into_iter().find(|(used, most, _)| used > most).map_or(Ok(()), |(_, most, what)| {
            Err(self.scanner.whole_program_error(&format!("the program has more than {most} {what}")))
        })
    }

    fn write_results(&mut self) {
        for (result, mut components) in std::mem::take(&mut self.results) {
            if let (Some(fog), Outcome::Color | Outcome::Data(_)) = (self.options.fog, result) {
                self.apply_fog(fog, &mut components[..3]);
            }
            for (component, value) in (0..4).zip(components) {
                let output = match (result, component) {
                    (Outcome::Position, _) => Output::Position(component),
                    (Outcome::PointSize, 0) => Output::PointSize,
                    (Outcome::Fog, 0) => Output::Varying { slot: varying::FOG_COORD as u8 },
                    (Outcome::Slots(first), _) => Output::Varying { slot: first + component },
                    (Outcome::Color, _) => Output::FragColor(component),
                    (Outcome::Data(buffer), _) => Output::FragData { buffer, component },
                    (Outcome::Depth, 2) => Output::FragDepth,
                    _ => continue,
                };
                value.into_iter().for_each(|value| self.builder.output(output, value));
            }
        }
    }

    fn apply_fog(&mut self, fog: Fog, color: &mut [Option<Value>]) {
        let b = &mut self.builder;
        let distance = b.input(Input::Varying { slot: varying::FOG_COORD as u8, centroid: false });
        let [density, _, end, scale] = b.state(StateVariable::FogParameters);
        let factor = if fog == Fog::Linear {
            let remaining = b.sub(end, distance);
            b.mul(remaining, scale)
        } else {
            let depth = b.mul(density, distance);
            let depth = if fog == Fog::Exp2 { b.mul(depth, depth) } else { depth };
            let exponent = b.negate(depth);
            b.exp(exponent)
        };
        let factor = b.clamp(factor, 0.0, 1.0);
        for (component, fog_color) in color.iter_mut().zip(b.state(StateVariable::FogColor)) {
            let clamped = b.clamp(component.unwrap_or(0.0.into()), 0.0, 1.0);
            *component = Some(b.mix(fog_color, clamped, factor));
        }
    }
}
