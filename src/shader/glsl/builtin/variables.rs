//! The built-in constants, inputs and outputs.

use crate::shader::glsl::dialect::{Dialect, Extensions, ShaderStage};
use crate::shader::glsl::limits;
use crate::shader::glsl::tree::{Qualifiers, Storage, Variable};
use crate::shader::glsl::types::Type;
use crate::shader::interface::{self, Input, Output, attribute, varying};

/// What a built-in variable stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binding {
    /// The slot.
    Attribute(usize),
    /// The first slot.
    Varying(usize),
    InstanceId,
    FragCoord,
    FrontFacing,
    PointCoord,
    Position,
    PointSize,
    ClipVertex,
    FragColor,
    FragData,
    FragDepth,
    /// Fixed-function state, which [`super::uniform`] finds by name.
    State,
}

impl Binding {
    pub fn input(self, word: usize) -> Option<Input> {
        let component = word as u8;
        Some(match self {
            Self::Attribute(slot) => Input::Attribute { slot: slot as u8, component },
            Self::Varying(first) => Input::Varying { slot: (first + word) as u8, centroid: false },
            Self::InstanceId => Input::InstanceId,
            Self::FragCoord => Input::FragCoord(component),
            Self::FrontFacing => Input::FrontFacing,
            Self::PointCoord => Input::PointCoord(component),
            _ => return None,
        })
    }

    pub fn output(self, word: usize) -> Option<Output> {
        let component = word as u8 % 4;
        Some(match self {
            Self::Varying(first) => Output::Varying { slot: (first + word) as u8 },
            Self::Position => Output::Position(component),
            Self::PointSize => Output::PointSize,
            Self::ClipVertex => Output::ClipVertex(component),
            Self::FragColor => Output::FragColor(component),
            Self::FragData => Output::FragData { buffer: word as u8 / 4, component },
            Self::FragDepth => Output::FragDepth,
            _ => return None,
        })
    }

    /// The most elements that the variable can have, if a shader may choose its size.
    pub fn longest(self) -> Option<usize> {
        (self == Self::Varying(varying::TEX_COORD)).then_some(interface::TEXTURE_COORDS)
    }
}

fn constant(name: &str) -> Option<usize> {
    Some(match name {
        "MaxLights" => limits::LIGHTS,
        "MaxClipPlanes" => limits::CLIP_PLANES,
        "MaxTextureUnits" | "MaxTextureCoords" => interface::TEXTURE_COORDS,
        "MaxVertexAttribs" => interface::GENERIC_ATTRIBUTES,
        "MaxVertexUniformComponents" | "MaxFragmentUniformComponents" => limits::UNIFORM_COMPONENTS,
        "MaxVaryingFloats" => interface::GENERIC_VARYINGS,
        "MaxVertexTextureImageUnits" | "MaxTextureImageUnits" => limits::SAMPLERS,
        "MaxCombinedTextureImageUnits" => limits::COMBINED_SAMPLERS,
        "MaxDrawBuffers" => interface::DRAW_BUFFERS,
        _ => return None,
    })
}

fn interface_variable(name: &str, dialect: Dialect) -> Option<(Type, Storage, Binding)> {
    use ShaderStage::{Fragment, Vertex};
    let vec4 = Type::floats(4);
    let from_array = |ty, slot| (ty, Storage::Attribute, Binding::Attribute(slot));
    let interpolated = |ty, slot| (ty, Storage::Varying, Binding::Varying(slot));
    let input = |ty, binding| (ty, Storage::SystemInput, binding);
    let output = |ty, binding| (ty, Storage::SystemOutput, binding);
    let has_instances = dialect.extensions.contains(Extensions::GL_ARB_draw_instanced);
    Some(match (dialect.kind, name) {
        (Vertex, "Vertex") => from_array(vec4, attribute::POSITION),
        (Vertex, "Normal") => from_array(Type::floats(3), attribute::NORMAL),
        (Vertex, "Color") => from_array(vec4, attribute::COLOR),
        (Vertex, "SecondaryColor") => from_array(vec4, attribute::SECONDARY_COLOR),
        (Vertex, "FogCoord") => from_array(Type::FLOAT, attribute::FOG_COORD),
        (Vertex, "InstanceIDARB" | "InstanceID") if has_instances => input(Type::INT, Binding::InstanceId),
        (Vertex, "Position") => output(vec4, Binding::Position),
        (Vertex, "PointSize") => output(Type::FLOAT, Binding::PointSize),
        (Vertex, "ClipVertex") => output(vec4, Binding::ClipVertex),
        (Vertex, "FrontColor") | (Fragment, "Color") => interpolated(vec4, varying::COLOR),
        (Vertex, "FrontSecondaryColor") | (Fragment, "SecondaryColor") => interpolated(vec4, varying::SECONDARY_COLOR),
        (Vertex, "BackColor") => interpolated(vec4, varying::BACK + varying::COLOR),
        (Vertex, "BackSecondaryColor") => interpolated(vec4, varying::BACK + varying::SECONDARY_COLOR),
        (_, "TexCoord") => interpolated(vec4.array(None), varying::TEX_COORD),
        (_, "FogFragCoord") => interpolated(Type::FLOAT, varying::FOG_COORD),
        (Fragment, "FragCoord") => input(vec4, Binding::FragCoord),
        (Fragment, "FrontFacing") => input(Type::BOOL, Binding::FrontFacing),
        // OpenGL 2.0 has point sprites, and its shaders name this although GLSL 1.10 left it out.
        (Fragment, "PointCoord") => input(Type::floats(2), Binding::PointCoord),
        (Fragment, "FragColor") => output(vec4, Binding::FragColor),
        (Fragment, "FragData") => output(vec4.array(Some(interface::DRAW_BUFFERS)), Binding::FragData),
        (Fragment, "FragDepth") => output(Type::FLOAT, Binding::FragDepth),
        (Vertex, _) => match *name.strip_prefix("MultiTexCoord")?.as_bytes() {
            [digit @ b'0'..=b'7'] => from_array(vec4, attribute::TEX_COORD + usize::from(digit - b'0')),
            _ => return None,
        },
        _ => return None,
    })
}

pub fn variable(name: &str, dialect: Dialect) -> Option<Variable> {
    let stem = name.strip_prefix("gl_")?;
    let declare = |ty, storage| Variable::new(name, ty, Qualifiers { storage, ..Default::default() }, true);
    if let Some(value) = constant(stem) {
        return Some(Variable { value: Some([(value as i32).into()].into()), ..declare(Type::INT, Storage::Const) });
    }
    let state = || super::uniform(name).map(|(ty, _)| (ty, Storage::Uniform, Binding::State));
    let (ty, storage, binding) = interface_variable(stem, dialect).or_else(state)?;
    Some(Variable { binding: Some(binding), ..declare(ty, storage) })
}
