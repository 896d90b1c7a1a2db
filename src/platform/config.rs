//! The sets of buffers that a surface can have.

use crate::context::drawable::Visual;
use crate::image::format::Format;

/// The largest side of a surface.
pub const MAX_SIZE: usize = 16384;

/// Colour always has eight bits a component. The other sizes are bits, as the C interfaces give them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Config {
    pub is_double_buffered: bool,
    pub alpha: u8,
    pub depth: u8,
    pub stencil: u8,
    pub accum: u8,
    /// Zero without multisampling.
    pub samples: u8,
}

impl Config {
    /// What a program gets that takes the default visual without choosing.
    pub const USUAL: Self = Self { is_double_buffered: true, alpha: 8, depth: 24, stencil: 8, accum: 0, samples: 0 };

    pub fn all() -> impl Iterator<Item = Self> + Clone {
        [(0, 0), (16, 0), (0, 4)].into_iter().flat_map(|(accum, samples)| {
            [(8, true), (8, false), (0, true), (0, false)].into_iter().flat_map(move |(alpha, is_double_buffered)| {
                let with = |(depth, stencil)| Self { is_double_buffered, alpha, depth, stencil, accum, samples };
                [(0, 0), (16, 0), (24, 0), (24, 8), (32, 0)].map(with)
            })
        })
    }

    pub fn accum_alpha(&self) -> u8 {
        if self.alpha == 0 { 0 } else { self.accum }
    }

    pub fn color_format(&self) -> Format {
        if self.alpha == 0 { Format::RGB8 } else { Format::RGBA8 }
    }

    pub fn depth_format(&self) -> Option<Format> {
        match self.depth {
            0 => None,
            16 => Some(Format::DEPTH16),
            24 => Some(Format::DEPTH24),
            _ => Some(Format::DEPTH32F),
        }
    }

    pub fn visual(&self) -> Visual {
        Visual {
            is_double_buffered: self.is_double_buffered,
            color_bits: [8, 8, 8, self.alpha],
            depth_bits: self.depth,
            stencil_bits: self.stencil,
            accum_bits: [self.accum, self.accum, self.accum, self.accum_alpha()],
            samples: self.samples,
        }
    }
}

/// What a request for a version of OpenGL comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VersionSupport {
    Supported,
    /// The version exists, and is later than ours.
    TooNew,
    /// There is no such version, or it has no forward-compatible form.
    Undefined,
}

impl VersionSupport {
    pub fn of(major: i32, minor: i32, is_forward_compatible: bool) -> Self {
        match (major, minor) {
            (1, 0..=5) | (2, 0..=1) if !is_forward_compatible => Self::Supported,
            (3, 0..=3) | (4.., 0..) => Self::TooNew,
            _ => Self::Undefined,
        }
    }
}
