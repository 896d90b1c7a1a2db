//! The built-in uniforms, which mirror fixed-function state (section 7.5).
//!
//! The IR names that state in vectors of four floats. Each uniform is put together from components of those, which
//! gives its type as well.

use crate::shader::glsl::dialect::{COMPATIBILITY, Dialect};
use crate::shader::glsl::limits::{CLIP_PLANES, LIGHTS};
use crate::shader::glsl::types::{Field, Type};
use crate::shader::interface::TEXTURE_COORDS;
use crate::shader::ir::{LightProperty, MaterialProperty, Matrix, MatrixForm, Source, StateVariable};
use std::ops::Range;

// The sides of a polygon, as a `StateVariable` numbers them.
const FRONT: u8 = 0;
const BACK: u8 = 1;

/// A built-in uniform, or a part of one.
pub struct StateUniform {
    pub ty: Type,
    /// Where each of its words comes from.
    pub sources: Vec<Source>,
}

/// Whether a dialect has a built-in uniform, given that some dialect does. The core profile keeps only one.
pub fn has_uniform(name: &str, dialect: Dialect) -> bool {
    name == "gl_DepthRange" || dialect.meets(COMPATIBILITY)
}

pub fn state_uniform(name: &str) -> Option<StateUniform> {
    use StateVariable::*;
    Some(match name.strip_prefix("gl_")? {
        "NormalMatrix" => matrix(Matrix::Modelview, MatrixForm { is_inverse: true, is_transpose: true }, 3),
        "NormalScale" => float(NormalScale, 0),
        "DepthRange" => depth_range(),
        "ClipPlane" => array(CLIP_PLANES, |plane| vec4(ClipPlane(plane))),
        "Point" => point(),
        "FrontMaterial" => material(FRONT),
        "BackMaterial" => material(BACK),
        "LightSource" => array(LIGHTS, light_source),
        "LightModel" => record("gl_LightModelParameters", [("ambient", vec4(LightModelAmbient))]),
        "FrontLightModelProduct" => light_model_products(FRONT),
        "BackLightModelProduct" => light_model_products(BACK),
        "FrontLightProduct" => array(LIGHTS, |light| light_products(light, FRONT)),
        "BackLightProduct" => array(LIGHTS, |light| light_products(light, BACK)),
        "TextureEnvColor" => array(TEXTURE_COORDS, |unit| vec4(TextureEnvColor { unit })),
        "Fog" => fog(),
        stem => return named_matrix(stem).or_else(|| texgen_planes(stem)),
    })
}

/// The built-in structure of this name.
pub fn structure(name: &str, dialect: Dialect) -> Option<Type> {
    let example = match name.strip_prefix("gl_")? {
        "DepthRangeParameters" => "gl_DepthRange",
        "PointParameters" => "gl_Point",
        "MaterialParameters" => "gl_FrontMaterial",
        "LightSourceParameters" => "gl_LightSource",
        "LightModelParameters" => "gl_LightModel",
        "LightModelProducts" => "gl_FrontLightModelProduct",
        "LightProducts" => "gl_FrontLightProduct",
        "FogParameters" => "gl_Fog",
        _ => return None,
    };
    if !has_uniform(example, dialect) {
        return None;
    }
    Some(state_uniform(example)?.ty.without_array().clone())
}

/// `ModelViewMatrix`, `TextureMatrixInverseTranspose` and the like.
fn named_matrix(stem: &str) -> Option<StateUniform> {
    let (prefix, suffix) = stem.split_once("Matrix")?;
    let form = match suffix {
        "" => MatrixForm { is_inverse: false, is_transpose: false },
        "Inverse" => MatrixForm { is_inverse: true, is_transpose: false },
        "Transpose" => MatrixForm { is_inverse: false, is_transpose: true },
        "InverseTranspose" => MatrixForm { is_inverse: true, is_transpose: true },
        _ => return None,
    };
    Some(match prefix {
        "ModelView" => matrix(Matrix::Modelview, form, 4),
        "Projection" => matrix(Matrix::Projection, form, 4),
        "ModelViewProjection" => matrix(Matrix::ModelviewProjection, form, 4),
        "Texture" => array(TEXTURE_COORDS, |unit| matrix(Matrix::Texture(unit), form, 4)),
        _ => return None,
    })
}

/// `EyePlaneS`, `ObjectPlaneQ` and the like.
fn texgen_planes(stem: &str) -> Option<StateUniform> {
    let (space, letter) = stem.split_once("Plane")?;
    let coord = ["S", "T", "R", "Q"].iter().position(|&known| known == letter)? as u8;
    match space {
        "Eye" => Some(array(TEXTURE_COORDS, |unit| vec4(StateVariable::EyePlane { unit, coord }))),
        "Object" => Some(array(TEXTURE_COORDS, |unit| vec4(StateVariable::ObjectPlane { unit, coord }))),
        _ => None,
    }
}

// The structures.

fn depth_range() -> StateUniform {
    use StateVariable::DepthRange;
    let fields = [("near", float(DepthRange, 0)), ("far", float(DepthRange, 1)), ("diff", float(DepthRange, 2))];
    record("gl_DepthRangeParameters", fields)
}

fn point() -> StateUniform {
    use StateVariable::{PointAttenuation, PointSize};
    let fields = [
        ("size", float(PointSize, 0)),
        ("sizeMin", float(PointSize, 1)),
        ("sizeMax", float(PointSize, 2)),
        ("fadeThresholdSize", float(PointSize, 3)),
        ("distanceConstantAttenuation", float(PointAttenuation, 0)),
        ("distanceLinearAttenuation", float(PointAttenuation, 1)),
        ("distanceQuadraticAttenuation", float(PointAttenuation, 2)),
    ];
    record("gl_PointParameters", fields)
}

fn material(side: u8) -> StateUniform {
    use MaterialProperty::*;
    let state = |property| StateVariable::Material { side, property };
    let fields = [
        ("emission", vec4(state(Emission))),
        ("ambient", vec4(state(Ambient))),
        ("diffuse", vec4(state(Diffuse))),
        ("specular", vec4(state(Specular))),
        ("shininess", float(state(Shininess), 0)),
    ];
    record("gl_MaterialParameters", fields)
}

fn light_source(light: u8) -> StateUniform {
    use LightProperty::*;
    let state = |property| StateVariable::Light { light, property };
    let fields = [
        ("ambient", vec4(state(Ambient))),
        ("diffuse", vec4(state(Diffuse))),
        ("specular", vec4(state(Specular))),
        ("position", vec4(state(Position))),
        ("halfVector", vec4(state(HalfVector))),
        ("spotDirection", vector(state(SpotDirection), 0..3)),
        ("spotExponent", float(state(Attenuation), 3)),
        ("spotCutoff", float(state(SpotCutoff), 0)),
        ("spotCosCutoff", float(state(SpotDirection), 3)),
        ("constantAttenuation", float(state(Attenuation), 0)),
        ("linearAttenuation", float(state(Attenuation), 1)),
        ("quadraticAttenuation", float(state(Attenuation), 2)),
    ];
    record("gl_LightSourceParameters", fields)
}

fn light_model_products(side: u8) -> StateUniform {
    record("gl_LightModelProducts", [("sceneColor", vec4(StateVariable::SceneColor { side }))])
}

fn light_products(light: u8, side: u8) -> StateUniform {
    use MaterialProperty::*;
    let product = |property| vec4(StateVariable::LightProduct { light, side, property });
    let fields = [("ambient", product(Ambient)), ("diffuse", product(Diffuse)), ("specular", product(Specular))];
    record("gl_LightProducts", fields)
}

fn fog() -> StateUniform {
    use StateVariable::{FogColor, FogParameters};
    let fields = [
        ("color", vec4(FogColor)),
        ("density", float(FogParameters, 0)),
        ("start", float(FogParameters, 1)),
        ("end", float(FogParameters, 2)),
        ("scale", float(FogParameters, 3)),
    ];
    record("gl_FogParameters", fields)
}

// The parts that they are made of.

fn vector(variable: StateVariable, components: Range<u8>) -> StateUniform {
    let ty = Type::floats(components.len());
    let sources = components.map(|component| Source::State(variable, component)).collect();
    StateUniform { ty, sources }
}

fn float(variable: StateVariable, component: u8) -> StateUniform {
    vector(variable, component..component + 1)
}

fn vec4(variable: StateVariable) -> StateUniform {
    vector(variable, 0..4)
}

/// The upper left `size` by `size` elements of a matrix.
fn matrix(matrix: Matrix, form: MatrixForm, size: u8) -> StateUniform {
    // The state has rows, and a column is a row of the transpose.
    let transposed = MatrixForm { is_transpose: !form.is_transpose, ..form };
    let column = |index| vector(StateVariable::MatrixRow { matrix, form: transposed, row: index }, 0..size);
    StateUniform { ty: Type::matrix(size.into(), size.into()), sources: concatenate(size, column) }
}

fn record(name: &str, members: impl IntoIterator<Item = (&'static str, StateUniform)>) -> StateUniform {
    let mut fields = Vec::new();
    let mut sources = Vec::new();
    for (name, member) in members {
        fields.push(Field { name: name.into(), ty: member.ty, precision: None });
        sources.extend(member.sources);
    }
    StateUniform { ty: Type::structure(name, fields), sources }
}

fn array(length: usize, element: impl Fn(u8) -> StateUniform) -> StateUniform {
    let ty = element(0).ty.array(Some(length));
    StateUniform { ty, sources: concatenate(length as u8, element) }
}

/// The sources of parts 0 to `count - 1`. This avoids `flat_map`, whose compiled form computes with the padding in
/// a `Source`, which Valgrind then reports in the host program.
fn concatenate(count: u8, part: impl Fn(u8) -> StateUniform) -> Vec<Source> {
    let parts: Vec<_> = (0..count).map(|index| part(index).sources).collect();
    parts.concat()
}
