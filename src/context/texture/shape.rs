//! The sizes and formats that a texture's images can have.

use crate::image::format::Format;
use crate::image::texture::Target;
use crate::image::{Extent, Strides};
use crate::raster::target::MAX_SIZE;
use crate::tiling::MULTISAMPLES;

/// The levels of the largest texture.
pub const MAX_LEVELS: usize = MAX_SIZE.ilog2() as usize + 1;

/// Of an array texture, and along each axis of a 3D texture.
pub const MAX_LAYERS: usize = 2048;

/// The largest side of the base level, without its border.
pub fn max_size(target: Target) -> usize {
    if target == Target::D3 { MAX_LAYERS } else { MAX_SIZE }
}

pub fn level_count(target: Target) -> usize {
    if target.has_mipmaps() { max_size(target).ilog2() as usize + 1 } else { 1 }
}

/// All that is known of an image apart from its texels.
#[derive(Clone, Copy, PartialEq)]
pub struct Shape {
    pub target: Target,
    pub format: Format,
    /// As commands give it: with the border, and with the layers of a 1D array as its height.
    pub size: [usize; 3],
    /// The border's width along each axis.
    pub borders: [usize; 3],
    /// What a multisample image was asked for with. The locations are always the same.
    pub has_fixed_sample_locations: bool,
}

impl Shape {
    /// Without a border.
    pub fn new(target: Target, format: Format, size: [usize; 3]) -> Self {
        Self { target, format, size, borders: [0; 3], has_fixed_sample_locations: true }
    }

    pub fn flat(format: Format, width: usize, height: usize) -> Self {
        Self::new(Target::D2, format, [width, height, 1])
    }

    pub fn extent(&self) -> Extent {
        let [width, height, depth] = self.size;
        let samples = if self.target.is_multisample() { MULTISAMPLES } else { 1 };
        if self.target == Target::D1Array {
            Extent { width, height: 1, layers: height, samples }
        } else {
            Extent { width, height, layers: depth, samples }
        }
    }

    fn inner_size(&self) -> [usize; 3] {
        std::array::from_fn(|axis| self.size[axis] - 2 * self.borders[axis])
    }

    pub fn is_empty(&self) -> bool {
        self.inner_size().contains(&0)
    }

    pub fn has_power_of_two_sides(&self) -> bool {
        self.inner_size().into_iter().take(self.target.dimensions()).all(usize::is_power_of_two)
    }

    /// How many levels a full set of mipmaps has under this one.
    pub fn mipmap_steps(&self) -> usize {
        let longest_side = self.inner_size().into_iter().take(self.target.dimensions()).max();
        longest_side.and_then(usize::checked_ilog2).unwrap_or(0) as usize
    }

    /// The shape of the mipmap that is `steps` levels further down. An array keeps its layers.
    pub fn reduced(&self, steps: usize) -> Self {
        let inner = self.inner_size();
        let mut reduced = *self;
        for (axis, side) in reduced.size.iter_mut().enumerate().take(self.target.dimensions()) {
            *side = (inner[axis] >> steps).max(1) + 2 * self.borders[axis];
        }
        reduced
    }

    /// Whether two images can be parts of one texture. The old name `3` and `GL_RGB`, say, are one format.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let name = |format: Format| if format.internal <= 4 { format.base as u32 } else { format.internal };
        self.size == other.size
            && self.borders == other.borders
            && name(self.format) == name(other.format)
            && self.format.encoding == other.format.encoding
    }

    /// Whether the image is small enough to try for. The system would promise far more memory than it has.
    pub fn is_affordable(&self) -> bool {
        const MAX_BYTES: usize = 2 << 30;
        let extent = self.extent();
        let texel_bytes = self.format.texel_bytes(self.format.first_aspect());
        let bytes = self.size.iter().product::<usize>() * extent.samples * self.format.total_texel_bytes();
        bytes < MAX_BYTES && Strides::new(texel_bytes, extent).is_some()
    }
}
