//! The names of the values that pass between stages, whether those are programs or fixed function.

pub const TEXTURE_COORDS: usize = 8;
pub const GENERIC_ATTRIBUTES: usize = 16;
pub const GENERIC_VARYINGS: usize = 128;
pub const DRAW_BUFFERS: usize = 8;
/// The most clip and cull distances together.
pub const CLIP_DISTANCES: usize = 32;
/// The buffers that transform feedback writes at once.
pub const CAPTURE_BUFFERS: usize = 4;
/// The binding points that uniform blocks choose from.
pub const UNIFORM_BUFFERS: usize = 48;

/// Slots of four-component vertex attributes.
pub mod attribute {
    /// Generic attribute 0 is the position too.
    pub const POSITION: usize = 0;
    /// Only OpenGL ES 1.1 has an array of these.
    pub const POINT_SIZE: usize = 1;
    pub const NORMAL: usize = 2;
    pub const COLOR: usize = 3;
    pub const SECONDARY_COLOR: usize = 4;
    pub const FOG_COORD: usize = 5;
    pub const COLOR_INDEX: usize = 6;
    pub const EDGE_FLAG: usize = 7;
    pub const TEX_COORD: usize = 8;
    const GENERIC: usize = TEX_COORD + super::TEXTURE_COORDS;
    /// The slots below this one can come from arrays.
    pub const ARRAYS: usize = GENERIC + super::GENERIC_ATTRIBUTES;

    /// Materials are attributes because they can change at any vertex. The back face's slot follows the front's.
    pub const AMBIENT: usize = ARRAYS;
    pub const DIFFUSE: usize = AMBIENT + 2;
    pub const SPECULAR: usize = DIFFUSE + 2;
    pub const EMISSION: usize = SPECULAR + 2;
    pub const SHININESS: usize = EMISSION + 2;
    pub const COLOR_INDEXES: usize = SHININESS + 2;
    pub const COUNT: usize = COLOR_INDEXES + 2;

    pub const fn generic(index: usize) -> usize {
        if index == 0 { POSITION } else { GENERIC + index }
    }
}

/// Slots of the scalars that are interpolated across primitives.
pub mod varying {
    pub const COLOR: usize = 0;
    pub const SECONDARY_COLOR: usize = 4;
    /// Added to a colour's slot for the back face. Fragments name only the front slots.
    pub const BACK: usize = 8;
    pub const FOG_COORD: usize = 16;
    /// An integer. Unless a geometry shader writes it, the pipeline counts the primitives itself.
    pub const PRIMITIVE_ID: usize = 17;
    /// Four slots for each set of coordinates.
    pub const TEX_COORD: usize = 20;
    pub const GENERIC: usize = TEX_COORD + 4 * super::TEXTURE_COORDS;
    pub const COUNT: usize = GENERIC + super::GENERIC_VARYINGS;
}

/// One scalar that a program reads. Where a variant has a lone number, that is the component. An integer comes as its
/// bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Attribute {
        slot: u8,
        component: u8,
    },
    VertexId,
    InstanceId,
    /// What the vertex shader wrote for one vertex of a geometry shader's primitive.
    OfVertex {
        vertex: u8,
        output: Output,
    },
    /// The number of a geometry shader's primitive.
    PrimitiveId,
    Varying {
        slot: u8,
        centroid: bool,
    },
    FragCoord(u8),
    /// 1 for a front face, 0 for a back face.
    FrontFacing,
    PointCoord(u8),
}

/// One scalar that a program writes. The pipeline clamps colours where the specification asks for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    Position(u8),
    PointSize,
    ClipVertex(u8),
    ClipDistance(u8),
    CullDistance(u8),
    /// An integer.
    Layer,
    /// A word that transform feedback records, by its place in the [`CaptureLayout`].
    Captured(u16),
    /// How many vertices a geometry shader has emitted, as an integer. It is at most its `max_vertices`.
    EmittedCount,
    /// A word of an emitted vertex, by its place in [`GeometryLayout::vertex_words`].
    Emitted {
        vertex: u16,
        word: u16,
    },
    /// Among a geometry shader's `vertex_words`: not zero if `EndPrimitive` came since the vertex before.
    StartsStrip,
    Varying {
        slot: u8,
    },
    /// Goes to every draw buffer.
    FragColor(u8),
    FragData {
        buffer: u8,
        component: u8,
    },
    FragDepth,
    /// The second colour for blending into the first draw buffer.
    SecondFragData(u8),
}

/// What a geometry shader takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputPrimitive {
    Points,
    Lines,
    LinesAdjacency,
    Triangles,
    TrianglesAdjacency,
}

impl InputPrimitive {
    pub fn vertices(self) -> usize {
        match self {
            Self::Points => 1,
            Self::Lines => 2,
            Self::Triangles => 3,
            Self::LinesAdjacency => 4,
            Self::TrianglesAdjacency => 6,
        }
    }
}

/// What a geometry shader emits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputPrimitive {
    Points,
    LineStrip,
    TriangleStrip,
}

/// A geometry shader runs with a primitive in each lane. Its outputs are `EmittedCount`, and then `Emitted` for each
/// word of the first vertex, of the second, and so on up to `max_vertices`.
#[derive(Clone, Debug, PartialEq)]
pub struct GeometryLayout {
    pub input: InputPrimitive,
    pub output: OutputPrimitive,
    pub max_vertices: usize,
    /// What each word of a vertex is: what a vertex shader could write, `Layer` or `StartsStrip`.
    pub vertex_words: Vec<Output>,
}

/// What transform feedback records of each vertex. The words are numbered through the buffers, one after the other.
/// One that the last stage has no `Captured` output for is zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct CaptureLayout {
    /// Empty if nothing is recorded.
    pub words_per_buffer: Vec<usize>,
    /// The words of built-in colours, which the pipeline may have to clamp.
    pub color_words: Vec<u16>,
}
