//! What the words before a variable's type say of it (section 4.3).

use crate::shader::frag_coord::FragCoordConventions;
use crate::shader::interface::{InputPrimitive, OutputPrimitive};

/// The storage qualifier. `in` and `out` mean one of these, which depends on the stage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Storage {
    /// No qualifier.
    #[default]
    Plain,
    Const,
    Uniform,
    /// An input of the vertex shader.
    Attribute,
    /// What a geometry or fragment shader takes from the stage before.
    VaryingIn,
    /// What a vertex or geometry shader gives to the stage after.
    VaryingOut,
    /// An output that a fragment shader declares itself.
    FragmentOutput,
    /// A special input of the stage, such as `gl_FragCoord` (sections 7.1 and 7.2).
    SystemInput,
    /// A special output of the stage, such as `gl_Position`.
    SystemOutput,
}

impl Storage {
    pub fn is_varying(self) -> bool {
        matches!(self, Self::VaryingIn | Self::VaryingOut)
    }
}

/// GLSL 1.30, section 4.3.7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InterpolationMode {
    Smooth,
    Flat,
    NoPerspective,
}

/// How a varying gets its value at a fragment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Interpolation {
    /// Without one, a built-in colour follows `glShadeModel` and any other varying is smooth.
    pub mode: Option<InterpolationMode>,
    pub is_centroid: bool,
}

/// How a uniform block lies in its buffer. All three get the layout of `std140`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packing {
    Shared,
    Packed,
    Std140,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatrixOrder {
    ColumnMajor,
    RowMajor,
}

/// A primitive that a geometry shader names. Only `points` can be both of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimitiveName {
    pub input: Option<InputPrimitive>,
    pub output: Option<OutputPrimitive>,
}

/// What stands in `layout(..)` (GLSL 3.30, section 4.3.8).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub location: Option<u32>,
    /// Which of the two colours for blending a fragment output is.
    pub index: Option<u32>,
    /// The first texture unit of a sampler, or the first binding point of a uniform block.
    pub binding: Option<u32>,
    pub packing: Option<Packing>,
    pub matrix_order: Option<MatrixOrder>,
    pub primitive: Option<PrimitiveName>,
    pub max_vertices: Option<u32>,
    pub frag_coord: FragCoordConventions,
}

impl Layout {
    /// Takes from another declaration of the variable what needs to stand in only one.
    pub fn completed_by(self, other: Self) -> Self {
        Self {
            location: self.location.or(other.location),
            index: self.index.or(other.index),
            binding: self.binding.or(other.binding),
            ..self
        }
    }
}

/// What the `layout(..) in;` and `layout(..) out;` of a geometry shader have said.
#[derive(Clone, Copy, Debug, Default)]
pub struct GeometryQualifiers {
    pub input: Option<InputPrimitive>,
    pub output: Option<OutputPrimitive>,
    pub max_vertices: Option<u32>,
}

impl GeometryQualifiers {
    /// What both say, unless they contradict each other.
    pub fn joined_with(self, other: Self) -> Option<Self> {
        fn agree<T: PartialEq>(first: Option<T>, second: Option<T>) -> bool {
            first.is_none() || second.is_none() || first == second
        }
        let are_alike = agree(self.input, other.input)
            && agree(self.output, other.output)
            && agree(self.max_vertices, other.max_vertices);
        are_alike.then_some(Self {
            input: self.input.or(other.input),
            output: self.output.or(other.output),
            max_vertices: self.max_vertices.or(other.max_vertices),
        })
    }
}

/// No result depends on it, since everything is computed with 32 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Low,
    Medium,
    High,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub storage: Storage,
    pub interpolation: Interpolation,
    pub is_invariant: bool,
    pub layout: Layout,
    /// A variable keeps it only in GLSL ES, where some declarations must agree on it.
    pub precision: Option<Precision>,
}

impl From<Storage> for Qualifiers {
    fn from(storage: Storage) -> Self {
        Self { storage, ..Self::default() }
    }
}
