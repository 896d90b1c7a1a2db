//! Variables: what their declarations say, and what the checker notes of their uses.

use super::qualifiers::{Qualifiers, Storage};
use super::types::Type;
use crate::shader::interface::{self, varying};
use crate::shader::ir::Value;
use std::sync::Arc;

/// The words of a value that is known when compiling.
pub type Constant = Arc<[Value]>;

/// What a built-in variable stands for in the pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Attribute {
        slot: usize,
    },
    Varying {
        first_slot: usize,
    },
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
    /// A uniform that mirrors fixed-function state. Its name says which.
    State,
}

#[derive(Clone)]
pub struct Variable {
    pub name: Box<str>,
    pub ty: Type,
    pub qualifiers: Qualifiers,
    pub is_global: bool,
    pub builtin: Option<Builtin>,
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
            has_initializer: false,
            value: None,
            length_needed: 0,
            is_used: false,
            whole_uses: 0,
            is_written: false,
        }
    }

    pub fn storage(&self) -> Storage {
        self.qualifiers.storage
    }

    /// Whether it is `gl_FrontColor`, `gl_Color` in a fragment shader, or one of their kin.
    pub fn is_color_varying(&self) -> bool {
        matches!(self.builtin, Some(Builtin::Varying { first_slot }) if first_slot < varying::FOG_COORD)
    }

    /// The most elements that a built-in array can have, if a shader may choose its size (section 7.6).
    pub fn max_length(&self) -> Option<usize> {
        match self.builtin {
            Some(Builtin::Varying { first_slot: varying::TEX_COORD }) => Some(interface::TEXTURE_COORDS),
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
