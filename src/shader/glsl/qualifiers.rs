//! What the words before a variable's type say of it (section 4.3).

/// The storage qualifier. `in` and `out` mean one of these, which depends on the stage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Storage {
    /// No qualifier.
    #[default]
    Plain,
    Const,
    Uniform,
    /// An input of the vertex shader.
    Attribute,
    /// An output of the vertex shader, or an input of the fragment shader.
    Varying,
    /// An output that a fragment shader declares itself.
    FragmentOutput,
    /// A special input of the stage, such as `gl_FragCoord` (sections 7.1 and 7.2).
    SystemInput,
    /// A special output of the stage, such as `gl_Position`.
    SystemOutput,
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

/// The numbers in `layout(..)` (GLSL 3.30, section 4.3.8).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub location: Option<u32>,
    /// Which of the two colours for blending a fragment output is.
    pub index: Option<u32>,
    /// The first texture unit of a sampler.
    pub binding: Option<u32>,
}

impl Layout {
    /// Takes what this leaves open from another.
    pub fn or(self, other: Self) -> Self {
        Self {
            location: self.location.or(other.location),
            index: self.index.or(other.index),
            binding: self.binding.or(other.binding),
        }
    }
}

/// Precision qualifiers are not among these, since they mean nothing (GLSL 1.30, section 4.5).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub storage: Storage,
    pub interpolation: Interpolation,
    pub is_invariant: bool,
    pub layout: Layout,
}

impl From<Storage> for Qualifiers {
    fn from(storage: Storage) -> Self {
        Self { storage, ..Self::default() }
    }
}
