//! The names of the values that pass between stages, whether those are programs or fixed function.

pub const TEXTURE_COORDS: usize = 8;
pub const GENERIC_ATTRIBUTES: usize = 16;
pub const GENERIC_VARYINGS: usize = 64;
pub const DRAW_BUFFERS: usize = 8;

/// Slots of four-component vertex attributes.
pub mod attribute {
    /// Generic attribute 0 is the position too.
    pub const POSITION: usize = 0;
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

/// Slots of the scalars that are interpolated across primitives. A `u128` holds a set of them.
pub mod varying {
    pub const COLOR: usize = 0;
    pub const SECONDARY_COLOR: usize = 4;
    /// Added to a colour's slot for the back face. Fragments name only the front slots.
    pub const BACK: usize = 8;
    pub const FOG_COORD: usize = 16;
    /// Four slots for each set of coordinates.
    pub const TEX_COORD: usize = 20;
    pub const GENERIC: usize = TEX_COORD + 4 * super::TEXTURE_COORDS;
}

/// One scalar that a program reads. Where a variant has a lone number, that is the component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Attribute {
        slot: u8,
        component: u8,
    },
    InstanceId,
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
