//! The names of what lies outside a program: `vertex.*`, `fragment.*`, `result.*`, `state.*` and `program.*`.

use super::parser::Parser;
use super::scanner::Class;
use super::{Bank, Kind, MAX_BANK_PARAMETERS, Result};
use crate::shader::interface::{DRAW_BUFFERS, GENERIC_ATTRIBUTES, TEXTURE_COORDS, attribute, varying};
use crate::shader::ir::{LightProperty, MaterialProperty, Matrix, MatrixForm, StateVariable};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Attribute {
    /// By slot, which is also the number of the generic attribute that the specification lets it alias.
    Conventional(u8),
    Generic(u8),
    /// By the first of four slots.
    Varying(u8),
    FragmentFog,
    FragmentPosition,
}

/// A result register.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Position,
    PointSize,
    Fog,
    /// By the first of four varying slots.
    Slots(u8),
    Color,
    Data(u8),
    Depth,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Parameter {
    Literal([u32; 4]),
    State(StateVariable),
    Banked(Bank, usize),
}

const SIDES: &[(&str, u8)] = &[("front", 0), ("back", 1)];
const MATERIAL_PROPERTIES: &[(&str, MaterialProperty)] = &[
    ("ambient", MaterialProperty::Ambient),
    ("diffuse", MaterialProperty::Diffuse),
    ("specular", MaterialProperty::Specular),
    ("emission", MaterialProperty::Emission),
    ("shininess", MaterialProperty::Shininess),
];
const LIGHT_PROPERTIES: &[(&str, LightProperty)] = &[
    ("ambient", LightProperty::Ambient),
    ("diffuse", LightProperty::Diffuse),
    ("specular", LightProperty::Specular),
    ("position", LightProperty::Position),
    ("attenuation", LightProperty::Attenuation),
    ("half", LightProperty::HalfVector),
    ("spot", LightProperty::SpotDirection),
];
const MATRIX_FORMS: &[(&str, MatrixForm)] = &[
    ("inverse", MatrixForm { is_inverse: true, is_transpose: false }),
    ("transpose", MatrixForm { is_inverse: false, is_transpose: true }),
    ("invtrans", MatrixForm { is_inverse: true, is_transpose: true }),
];

impl<'a> Parser<'a> {
    /// The word with which this kind of program begins an attribute.
    pub fn attribute_root(&self) -> &'static str {
        if self.kind == Kind::Vertex { "vertex" } else { "fragment" }
    }

    fn next_member(&mut self) -> Result<&'a str> {
        self.scanner.expect(".")?;
        self.scanner.word("a member")
    }

    fn no_such_member<T>(&self) -> Result<T> {
        self.scanner.fail("this kind of program has no such binding")
    }

    fn side(&mut self) -> u8 {
        self.scanner.member(SIDES).unwrap_or(0)
    }

    fn is_secondary(&mut self) -> bool {
        self.scanner.member(&[("primary", false), ("secondary", true)]) == Some(true)
    }

    fn color_slot(&mut self) -> u8 {
        (if self.is_secondary() { varying::SECONDARY_COLOR } else { varying::COLOR }) as u8
    }

    fn coordinate_set(&mut self) -> Result<u8> {
        self.scanner.optional_index(TEXTURE_COORDS)
    }

    pub fn attribute(&mut self) -> Result<Attribute> {
        self.scanner.expect(self.attribute_root())?;
        let conventional = |slot: usize| Attribute::Conventional(slot as u8);
        let attribute = match (self.kind, self.next_member()?) {
            (Kind::Vertex, "position") => conventional(attribute::POSITION),
            (Kind::Vertex, "normal") => conventional(attribute::NORMAL),
            (Kind::Vertex, "color") if self.is_secondary() => conventional(attribute::SECONDARY_COLOR),
            (Kind::Vertex, "color") => conventional(attribute::COLOR),
            (Kind::Vertex, "fogcoord") => conventional(attribute::FOG_COORD),
            (Kind::Vertex, "texcoord") => conventional(attribute::TEX_COORD + usize::from(self.coordinate_set()?)),
            (Kind::Vertex, "attrib") => Attribute::Generic(self.scanner.index(GENERIC_ATTRIBUTES)?),
            (Kind::Fragment, "color") => Attribute::Varying(self.color_slot()),
            (Kind::Fragment, "texcoord") => Attribute::Varying(varying::TEX_COORD as u8 + 4 * self.coordinate_set()?),
            (Kind::Fragment, "fogcoord") => Attribute::FragmentFog,
            (Kind::Fragment, "position") => Attribute::FragmentPosition,
            _ => return self.no_such_member(),
        };
        let is_aliased = match attribute {
            Attribute::Conventional(index) => self.attributes.contains(&Attribute::Generic(index)),
            Attribute::Generic(index) => self.attributes.contains(&Attribute::Conventional(index)),
            _ => false,
        };
        self.scanner.check(!is_aliased, "a conventional attribute and its generic alias are both bound")?;
        self.attributes.insert(attribute);
        Ok(attribute)
    }

    pub fn outcome(&mut self) -> Result<Outcome> {
        self.scanner.expect("result")?;
        Ok(match (self.kind, self.next_member()?) {
            (Kind::Vertex, "position") if !self.options.is_position_invariant => Outcome::Position,
            (Kind::Vertex, "pointsize") => Outcome::PointSize,
            (Kind::Vertex, "fogcoord") => Outcome::Fog,
            (Kind::Vertex, "color") => Outcome::Slots(self.side() * varying::BACK as u8 + self.color_slot()),
            (Kind::Vertex, "texcoord") => Outcome::Slots(varying::TEX_COORD as u8 + 4 * self.coordinate_set()?),
            (Kind::Fragment, "color") if self.options.has_draw_buffers => {
                Outcome::Data(self.scanner.optional_index(DRAW_BUFFERS)?)
            }
            (Kind::Fragment, "color") => Outcome::Color,
            (Kind::Fragment, "depth") => Outcome::Depth,
            _ => return self.no_such_member(),
        })
    }

    /// Reads a constant, or a binding of one vector.
    pub fn parameter(&mut self) -> Result<Parameter> {
        Ok(self.parameters(false)?[0])
    }

    /// In an array, a binding may stand for several vectors.
    pub fn parameters(&mut self, is_in_array: bool) -> Result<Vec<Parameter>> {
        let parameters = if self.scanner.accept("program") {
            let bank = self.scanner.required_member(&[("env", Bank::Environment), ("local", Bank::Local)])?;
            self.range(MAX_BANK_PARAMETERS, is_in_array)?.map(|index| Parameter::Banked(bank, index)).collect()
        } else if !self.scanner.accept("state") {
            vec![Parameter::Literal(self.constant()?.map(f32::to_bits))]
        } else if self.scanner.has_member("matrix") {
            self.matrix_rows(is_in_array)?
        } else {
            vec![Parameter::State(self.state_variable()?)]
        };
        self.parameters.extend(&parameters);
        Ok(parameters)
    }

    pub fn is_at_parameter(&self) -> bool {
        self.scanner.class == Class::Number || ["{", "program", "state"].contains(&self.scanner.token)
    }

    fn constant(&mut self) -> Result<[f32; 4]> {
        if !self.scanner.accept("{") {
            return Ok([self.scanner.float()?; 4]);
        }
        let mut vector = [self.scanner.float()?, 0.0, 0.0, 1.0];
        for component in &mut vector[1..] {
            if self.scanner.accept(",") {
                *component = self.scanner.float()?;
            }
        }
        self.scanner.expect("}").map(|()| vector)
    }

    fn range(&mut self, limit: usize, is_in_array: bool) -> Result<RangeInclusive<usize>> {
        self.scanner.expect("[")?;
        let first = self.scanner.integer_below(limit)?;
        let last = if is_in_array && self.scanner.accept("..") { self.scanner.integer_below(limit)? } else { first };
        self.scanner.check(first <= last, "the range runs backwards")?;
        self.scanner.expect("]").map(|()| first..=last)
    }

    fn matrix_rows(&mut self, is_in_array: bool) -> Result<Vec<Parameter>> {
        let matrix = match self.next_member()? {
            "modelview" => self.scanner.optional_index(1).map(|_| Matrix::Modelview)?,
            "projection" => Matrix::Projection,
            "mvp" => Matrix::ModelviewProjection,
            "texture" => Matrix::Texture(self.coordinate_set()?),
            "program" => Matrix::Program(self.scanner.index(self.limits.program_matrices)?),
            _ => return self.no_such_member(),
        };
        let form = self.scanner.member(MATRIX_FORMS).unwrap_or_default();
        let rows = match (self.scanner.has_member("row"), is_in_array) {
            (true, _) => self.range(4, is_in_array)?,
            (false, true) => 0..=3,
            (false, false) => return self.scanner.expected("'.row', since a whole matrix needs an array"),
        };
        Ok(rows.map(|row| Parameter::State(StateVariable::MatrixRow { matrix, form, row: row as u8 })).collect())
    }

    fn state_variable(&mut self) -> Result<StateVariable> {
        use StateVariable::*;
        let (limits, is_vertex) = (self.limits, self.kind == Kind::Vertex);
        match self.next_member()? {
            "material" => {
                Ok(Material { side: self.side(), property: self.scanner.required_member(MATERIAL_PROPERTIES)? })
            }
            "light" => {
                let light = self.scanner.index(limits.lights)?;
                let property = self.scanner.required_member(LIGHT_PROPERTIES)?;
                if property == LightProperty::SpotDirection {
                    self.scanner.required_member(&[("direction", ())])?;
                }
                Ok(Light { light, property })
            }
            "lightmodel" if self.scanner.has_member("ambient") => Ok(LightModelAmbient),
            "lightmodel" => {
                let side = self.side();
                self.scanner.required_member(&[("scenecolor", SceneColor { side })])
            }
            "lightprod" => {
                let (light, side) = (self.scanner.index(limits.lights)?, self.side());
                Ok(LightProduct { light, side, property: self.scanner.required_member(&MATERIAL_PROPERTIES[..3])? })
            }
            "fog" => self.scanner.required_member(&[("color", FogColor), ("params", FogParameters)]),
            "texgen" if is_vertex => {
                let unit = self.coordinate_set()?;
                let is_eye = self.scanner.required_member(&[("eye", true), ("object", false)])?;
                let coord = self.scanner.required_member(&[("s", 0), ("t", 1), ("r", 2), ("q", 3)])?;
                Ok(if is_eye { EyePlane { unit, coord } } else { ObjectPlane { unit, coord } })
            }
            "clip" if is_vertex => {
                let plane = self.scanner.index(limits.clip_planes)?;
                self.scanner.required_member(&[("plane", ClipPlane(plane))])
            }
            "point" if is_vertex => {
                self.scanner.required_member(&[("size", PointSize), ("attenuation", PointAttenuation)])
            }
            "texenv" if !is_vertex => {
                let unit = self.scanner.optional_index(limits.texture_environments)?;
                self.scanner.required_member(&[("color", TextureEnvColor { unit })])
            }
            "depth" if !is_vertex => self.scanner.required_member(&[("range", DepthRange)]),
            _ => self.no_such_member(),
        }
    }
}
