//! The values that are fixed during a draw: constants, `program.*` and `state.*`.

use super::parser::Parser;
use super::scanner::Class;
use super::symbols::Parameter;
use super::{Bank, Kind, MAX_BANK_PARAMETERS, Result};
use crate::shader::ir::{LightProperty, MaterialProperty, Matrix, MatrixForm, StateVariable};
use std::ops::RangeInclusive;

const BANKS: &[(&str, Bank)] = &[("env", Bank::Environment), ("local", Bank::Local)];
const COORDINATES: &[(&str, u8)] = &[("s", 0), ("t", 1), ("r", 2), ("q", 3)];
const MATERIAL_PROPERTIES: &[(&str, MaterialProperty)] = &[
    ("ambient", MaterialProperty::Ambient),
    ("diffuse", MaterialProperty::Diffuse),
    ("specular", MaterialProperty::Specular),
    ("emission", MaterialProperty::Emission),
    ("shininess", MaterialProperty::Shininess),
];
/// Those that a light has too.
const PRODUCT_PROPERTIES: &[(&str, MaterialProperty)] = MATERIAL_PROPERTIES.split_at(3).0;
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

/// How many vectors a binding may stand for.
#[derive(Clone, Copy, PartialEq)]
enum Count {
    One,
    /// In an array, it may name a range or a whole matrix.
    Any,
}

impl Parser<'_> {
    pub fn is_at_parameter(&self) -> bool {
        self.scanner.class == Class::Number || ["{", "program", "state"].contains(&self.scanner.token)
    }

    /// Reads a constant, or a binding of one vector.
    pub fn parameter(&mut self) -> Result<Parameter> {
        Ok(self.parameters(Count::One)?[0])
    }

    /// Reads one item in the list of an array.
    pub fn array_parameters(&mut self) -> Result<Vec<Parameter>> {
        self.parameters(Count::Any)
    }

    fn parameters(&mut self, count: Count) -> Result<Vec<Parameter>> {
        let parameters = if self.scanner.accept("program") {
            let bank = self.scanner.required_member(BANKS)?;
            let indices = self.range(MAX_BANK_PARAMETERS, count)?;
            indices.map(|index| Parameter::Banked(bank, index)).collect()
        } else if self.scanner.accept("state") {
            self.state(count)?
        } else {
            vec![Parameter::Literal(self.constant()?.map(f32::to_bits))]
        };
        self.bound_parameters.extend(&parameters);
        Ok(parameters)
    }

    /// A lone number fills all components. Those that a list leaves out are 0, 0 and 1.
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
        self.scanner.expect("}")?;
        Ok(vector)
    }

    /// `[first]`, or `[first..last]` where that is allowed.
    fn range(&mut self, limit: usize, count: Count) -> Result<RangeInclusive<usize>> {
        self.scanner.expect("[")?;
        let first = self.scanner.integer_below(limit)?;
        let mut last = first;
        if count == Count::Any && self.scanner.accept("..") {
            last = self.scanner.integer_below(limit)?;
        }
        self.scanner.check(first <= last, "the range runs backwards")?;
        self.scanner.expect("]")?;
        Ok(first..=last)
    }

    fn state(&mut self, count: Count) -> Result<Vec<Parameter>> {
        if self.scanner.has_member("matrix") {
            return self.matrix_rows(count);
        }
        Ok(vec![Parameter::State(self.state_variable()?)])
    }

    fn matrix_rows(&mut self, count: Count) -> Result<Vec<Parameter>> {
        let matrix = self.matrix()?;
        let form = self.scanner.member(MATRIX_FORMS).unwrap_or_default();
        let rows = if self.scanner.has_member("row") {
            self.range(4, count)?
        } else if count == Count::Any {
            0..=3
        } else {
            return self.scanner.expected("'.row', since a whole matrix needs an array");
        };
        Ok(rows.map(|row| Parameter::State(StateVariable::MatrixRow { matrix, form, row: row as u8 })).collect())
    }

    fn matrix(&mut self) -> Result<Matrix> {
        match self.next_member()? {
            "modelview" => {
                // Without ARB_vertex_blend, there is only one.
                self.scanner.optional_index(1)?;
                Ok(Matrix::Modelview)
            }
            "projection" => Ok(Matrix::Projection),
            "mvp" => Ok(Matrix::ModelviewProjection),
            "texture" => Ok(Matrix::Texture(self.coordinate_set()?)),
            "program" => Ok(Matrix::Program(self.scanner.index(self.limits.program_matrices)?)),
            _ => self.no_such_member(),
        }
    }

    fn state_variable(&mut self) -> Result<StateVariable> {
        use StateVariable::*;
        match (self.kind, self.next_member()?) {
            (_, "material") => self.material(),
            (_, "light") => self.light(),
            (_, "lightmodel") => self.light_model(),
            (_, "lightprod") => self.light_product(),
            (_, "fog") => self.scanner.required_member(&[("color", FogColor), ("params", FogParameters)]),
            (Kind::Vertex, "texgen") => self.texture_plane(),
            (Kind::Vertex, "clip") => {
                let plane = self.scanner.index(self.limits.clip_planes)?;
                self.scanner.required_member(&[("plane", ClipPlane(plane))])
            }
            (Kind::Vertex, "point") => {
                self.scanner.required_member(&[("size", PointSize), ("attenuation", PointAttenuation)])
            }
            (Kind::Fragment, "texenv") => {
                let unit = self.scanner.optional_index(self.limits.texture_environments)?;
                self.scanner.required_member(&[("color", TextureEnvColor { unit })])
            }
            (Kind::Fragment, "depth") => self.scanner.required_member(&[("range", DepthRange)]),
            _ => self.no_such_member(),
        }
    }

    fn material(&mut self) -> Result<StateVariable> {
        let side = self.side();
        let property = self.scanner.required_member(MATERIAL_PROPERTIES)?;
        Ok(StateVariable::Material { side, property })
    }

    fn light(&mut self) -> Result<StateVariable> {
        let light = self.scanner.index(self.limits.lights)?;
        let property = self.scanner.required_member(LIGHT_PROPERTIES)?;
        if property == LightProperty::SpotDirection {
            self.scanner.required_member(&[("direction", ())])?;
        }
        Ok(StateVariable::Light { light, property })
    }

    fn light_model(&mut self) -> Result<StateVariable> {
        if self.scanner.has_member("ambient") {
            return Ok(StateVariable::LightModelAmbient);
        }
        let side = self.side();
        self.scanner.required_member(&[("scenecolor", StateVariable::SceneColor { side })])
    }

    fn light_product(&mut self) -> Result<StateVariable> {
        let light = self.scanner.index(self.limits.lights)?;
        let side = self.side();
        let property = self.scanner.required_member(PRODUCT_PROPERTIES)?;
        Ok(StateVariable::LightProduct { light, side, property })
    }

    fn texture_plane(&mut self) -> Result<StateVariable> {
        let unit = self.coordinate_set()?;
        let is_eye = self.scanner.required_member(&[("eye", true), ("object", false)])?;
        let coord = self.scanner.required_member(COORDINATES)?;
        Ok(if is_eye { StateVariable::EyePlane { unit, coord } } else { StateVariable::ObjectPlane { unit, coord } })
    }
}
