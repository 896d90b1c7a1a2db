//! Variables: what their declarations say, and what the checker notes of their uses.

use super::diagnostic::{Position, Result};
use super::qualifiers::{Qualifiers, Storage};
use super::types::{Block, Type};
use crate::shader::interface::{self, varying};
use crate::shader::ir::Value;
use std::sync::Arc;

/// The words of a value that is known when compiling.
pub type Constant = Arc<[Value]>;

/// The name of the block that holds the built-in variables of a vertex (GLSL 1.50, section 7.1).
pub const PER_VERTEX: &str = "gl_PerVertex";

/// What a built-in variable stands for in the pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Attribute {
        slot: usize,
    },
    Varying {
        first_slot: usize,
    },
    VertexId,
    InstanceId,
    /// `gl_PrimitiveIDIn`. The output of that name and the fragment shader's input are a varying.
    PrimitiveIdIn,
    FragCoord,
    FrontFacing,
    PointCoord,
    Position,
    PointSize,
    ClipVertex,
    ClipDistance,
    CullDistance,
    Layer,
    FragColor,
    FragData,
    FragDepth,
    /// A uniform that mirrors fixed-function state. Its name says which.
    State,
}

impl Builtin {
    /// Whether it is a member of `gl_PerVertex` in the stages that have that block.
    pub fn is_per_vertex(self) -> bool {
        match self {
            Self::Position | Self::PointSize | Self::ClipVertex | Self::ClipDistance | Self::CullDistance => true,
            Self::Varying { first_slot } => first_slot != varying::PRIMITIVE_ID,
            _ => false,
        }
    }
}

/// A variable, or an interface block. A block goes by its own name and not by that of its instance.
#[derive(Clone)]
pub struct Variable {
    pub name: Box<str>,
    pub ty: Type,
    pub qualifiers: Qualifiers,
    pub is_global: bool,
    pub builtin: Option<Builtin>,
    /// Whether the shader declares a built-in variable again.
    pub is_redeclared: bool,
    /// The block that it is a member of. If that is an array, `ty` is the type of the member in one element.
    pub block: Option<Arc<Block>>,
    pub has_initializer: bool,
    /// The initial value of a constant or a global variable, where that is constant.
    pub value: Option<Constant>,
    /// One more than the largest constant index applied to it.
    pub length_needed: usize,
    pub is_used: bool,
    /// How many of its uses have no constant index, and so can reach any element.
    pub whole_uses: usize,
    /// Whether anything but its initializer writes it.
    pub is_written: bool,
}

impl Variable {
    pub fn new(name: &str, ty: Type, qualifiers: Qualifiers) -> Self {
        Self {
            name: name.into(),
            ty,
            qualifiers,
            is_global: false,
            builtin: None,
            is_redeclared: false,
            block: None,
            has_initializer: false,
            value: None,
            length_needed: 0,
            is_used: false,
            whole_uses: 0,
            is_written: false,
        }
    }

    pub fn global(name: &str, ty: Type, qualifiers: Qualifiers) -> Self {
        Self { is_global: true, ..Self::new(name, ty, qualifiers) }
    }

    pub fn storage(&self) -> Storage {
        self.qualifiers.storage
    }

    /// The name by which two stages match a varying, whether or not they give its block an instance name.
    pub fn varying_name(&self) -> Box<str> {
        match &self.block {
            Some(block) if !block.has_instance_name => format!("{}.{}", block.name, self.name).into(),
            _ => self.name.clone(),
        }
    }

    /// In a geometry shader, whether it has an element for each vertex of the primitive.
    pub fn is_array_of_vertices(&self) -> bool {
        self.storage() == Storage::VaryingIn && self.block.is_none()
    }

    /// Gives such an array its size, or checks the one that it has (GLSL 1.50, section 4.3.8.1).
    pub fn fit_to_primitive(&mut self, vertices: usize, at: Option<Position>) -> Result {
        let name = &self.name;
        let fits = self.ty.array_length().is_none_or(|length| length == vertices) && self.length_needed <= vertices;
        ensure!(fits, at, "`{name}` must have one element for each of the primitive's {vertices} vertices");
        self.ty = self.ty.without_array().clone().array(Some(vertices));
        Ok(())
    }

    /// Whether it is `gl_FrontColor`, `gl_Color` in a fragment shader, or one of their kin.
    pub fn is_color_varying(&self) -> bool {
        matches!(self.builtin, Some(Builtin::Varying { first_slot }) if first_slot < varying::FOG_COORD)
    }

    /// The most elements that a built-in array can have, if a shader may choose its size (section 7.6).
    pub fn max_length(&self) -> Option<usize> {
        match self.builtin {
            Some(Builtin::Varying { first_slot: varying::TEX_COORD }) => Some(interface::TEXTURE_COORDS),
            Some(Builtin::ClipDistance | Builtin::CullDistance) => Some(interface::CLIP_DISTANCES),
            _ => None,
        }
    }

    /// Its type, with an array cut short after the last element that can be used.
    pub fn active_type(&self) -> Type {
        match &self.ty {
            Type::Array(element, _) if self.whole_uses == 0 && !self.has_initializer => self.shortest_array(element),
            _ => self.sized_type(),
        }
    }

    /// Its type, with an array that has no size made as long as its indices need (section 4.1.9).
    pub fn sized_type(&self) -> Type {
        match &self.ty {
            Type::Array(element, None) => self.shortest_array(element),
            ty => ty.clone(),
        }
    }

    fn shortest_array(&self, element: &Arc<Type>) -> Type {
        Type::Array(element.clone(), Some(self.length_needed.max(1)))
    }
}

/// Names two kinds of colour output that a shader writes, if it does so. Section 7.2 allows only one.
pub fn conflicting_color_outputs(variables: &[Variable]) -> Option<String> {
    let find = |is_of_kind: fn(&Variable) -> bool| {
        variables.iter().find(|variable| variable.is_written && is_of_kind(variable))
    };
    let kinds = [
        find(|variable| variable.builtin == Some(Builtin::FragColor)),
        find(|variable| variable.builtin == Some(Builtin::FragData)),
        find(|variable| variable.storage() == Storage::FragmentOutput),
    ];
    let mut written = kinds.into_iter().flatten();
    Some(format!("`{}` and `{}`", written.next()?.name, written.next()?.name))
}

pub fn is_written(variables: &[Variable], builtin: Builtin) -> bool {
    variables.iter().any(|variable| variable.is_written && variable.builtin == Some(builtin))
}
