//! The built-in uniforms, which mirror fixed-function state.

use crate::shader::glsl::limits::{CLIP_PLANES, LIGHTS};
use crate::shader::glsl::types::{Field, Type};
use crate::shader::interface::TEXTURE_COORDS;
use crate::shader::ir::{LightProperty, MaterialProperty, Matrix, MatrixForm, Source, StateVariable};
use std::ops::Range;

/// A uniform's type, and where each of its words comes from.
type Layout = (Type, Vec<Source>);

fn part(variable: StateVariable, components: Range<u8>) -> Layout {
    (Type::floats(components.len()), components.map(|component| Source::State(variable, component)).collect())
}

fn whole(variable: StateVariable) -> Layout {
    part(variable, 0..4)
}

/// Fields of one float each, which take the components of a variable in order.
fn scalars(names: &'static str, variable: StateVariable) -> impl Iterator<Item = (&'static str, Layout)> {
    names.split(' ').zip(0..).map(move |(name, index)| (name, part(variable, index..index + 1)))
}

fn record(name: &str, fields: impl IntoIterator<Item = (&'static str, Layout)>) -> Layout {
    let mut words = Vec::new();
    let field = |(name, (ty, sources)): (&str, Layout)| {
        words.extend(sources);
        Field { name: name.into(), ty }
    };
    let fields = fields.into_iter().map(field).collect();
    (Type::structure(name, fields), words)
}

/// Not by `flat_map`, whose compiled form computes with a source's padding and sets off Valgrind in the host.
fn joined(count: u8, part: impl Fn(u8) -> Layout) -> Vec<Source> {
    (0..count).map(|index| part(index).1).collect::<Vec<_>>().concat()
}

fn array(length: usize, element: impl Fn(u8) -> Layout) -> Layout {
    (element(0).0.array(Some(length)), joined(length as u8, element))
}

fn matrix(matrix: Matrix, form: MatrixForm, size: u8) -> Layout {
    let form = MatrixForm { is_transpose: !form.is_transpose, ..form };
    let columns = joined(size, |row| part(StateVariable::MatrixRow { matrix, form, row }, 0..size));
    (Type::matrix(size.into(), size.into()), columns)
}

fn named_matrix(name: &str) -> Option<Layout> {
    let (stem, suffix) = name.split_once("Matrix")?;
    let index = ["", "Inverse", "Transpose", "InverseTranspose"].iter().position(|&known| known == suffix)?;
    let form = MatrixForm { is_inverse: index & 1 != 0, is_transpose: index & 2 != 0 };
    Some(match stem {
        "ModelView" => matrix(Matrix::Modelview, form, 4),
        "Projection" => matrix(Matrix::Projection, form, 4),
        "ModelViewProjection" => matrix(Matrix::ModelviewProjection, form, 4),
        "Texture" => array(TEXTURE_COORDS, |unit| matrix(Matrix::Texture(unit), form, 4)),
        "Normal" if index == 0 => matrix(Matrix::Modelview, MatrixForm { is_inverse: true, is_transpose: true }, 3),
        _ => return None,
    })
}

fn light_source(light: u8) -> Layout {
    use LightProperty::*;
    let of = |property| StateVariable::Light { light, property };
    let fields = [
        ("ambient", whole(of(Ambient))),
        ("diffuse", whole(of(Diffuse))),
        ("specular", whole(of(Specular))),
        ("position", whole(of(Position))),
        ("halfVector", whole(of(HalfVector))),
        ("spotDirection", part(of(SpotDirection), 0..3)),
        ("spotExponent", part(of(Attenuation), 3..4)),
        ("spotCutoff", part(of(SpotCutoff), 0..1)),
        ("spotCosCutoff", part(of(SpotDirection), 3..4)),
    ];
    let attenuation = scalars("constantAttenuation linearAttenuation quadraticAttenuation", of(Attenuation));
    record("gl_LightSourceParameters", fields.into_iter().chain(attenuation))
}

/// The uniforms whose names start with `Front` or `Back`.
fn sided(name: &str) -> Option<Layout> {
    use MaterialProperty::*;
    let (side, stem) =
        name.strip_prefix("Front").map(|stem| (0, stem)).or(name.strip_prefix("Back").map(|stem| (1, stem)))?;
    let colors = [("ambient", Ambient), ("diffuse", Diffuse), ("specular", Specular)];
    Some(match stem {
        "Material" => {
            let of = |property| StateVariable::Material { side, property };
            let colors = [("emission", Emission)].into_iter().chain(colors);
            let colors = colors.map(|(name, property)| (name, whole(of(property))));
            record("gl_MaterialParameters", colors.chain(scalars("shininess", of(Shininess))))
        }
        "LightModelProduct" => {
            record("gl_LightModelProducts", [("sceneColor", whole(StateVariable::SceneColor { side }))])
        }
        "LightProduct" => array(LIGHTS, |light| {
            let product = |(name, property)| (name, whole(StateVariable::LightProduct { light, side, property }));
            record("gl_LightProducts", colors.map(product))
        }),
        _ => return None,
    })
}

fn texgen_plane(name: &str) -> Option<Layout> {
    let (space, letter) = name.split_once("Plane")?;
    let coord = ["S", "T", "R", "Q"].iter().position(|&known| known == letter)? as u8;
    match space {
        "Eye" => Some(array(TEXTURE_COORDS, |unit| whole(StateVariable::EyePlane { unit, coord }))),
        "Object" => Some(array(TEXTURE_COORDS, |unit| whole(StateVariable::ObjectPlane { unit, coord }))),
        _ => None,
    }
}

pub fn uniform(name: &str) -> Option<Layout> {
    use StateVariable::*;
    Some(match name.strip_prefix("gl_")? {
        "NormalScale" => part(NormalScale, 0..1),
        "DepthRange" => record("gl_DepthRangeParameters", scalars("near far diff", DepthRange)),
        "ClipPlane" => array(CLIP_PLANES, |plane| whole(ClipPlane(plane))),
        "Point" => {
            let attenuation = "distanceConstantAttenuation distanceLinearAttenuation distanceQuadraticAttenuation";
            let sizes = scalars("size sizeMin sizeMax fadeThresholdSize", PointSize);
            record("gl_PointParameters", sizes.chain(scalars(attenuation, PointAttenuation)))
        }
        "LightSource" => array(LIGHTS, light_source),
        "LightModel" => record("gl_LightModelParameters", [("ambient", whole(LightModelAmbient))]),
        "TextureEnvColor" => array(TEXTURE_COORDS, |unit| whole(TextureEnvColor { unit })),
        "Fog" => {
            let color = [("color", whole(FogColor))].into_iter();
            record("gl_FogParameters", color.chain(scalars("density start end scale", FogParameters)))
        }
        stem => return named_matrix(stem).or_else(|| sided(stem)).or_else(|| texgen_plane(stem)),
    })
}

/// The built-in structure of this name.
pub fn structure(name: &str) -> Option<Type> {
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
    Some(uniform(example)?.0.element().clone())
}
