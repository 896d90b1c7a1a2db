//! Texture objects: their images, their completeness (OpenGL 2.1, section 3.8.10), and their samplers.

use crate::image::format::Format;
use crate::image::texture::parameters::{Parameters, SamplerState, UnitState};
use crate::image::texture::{Sampler, Target};
use crate::image::{Extent, ImageCell};
use crate::raster::target::MAX_SIZE;
use crate::sync::{Mutex, MutexGuard};
use std::ops::RangeInclusive;
use std::sync::{Arc, Weak};

/// The levels of the largest texture.
pub const MAX_LEVELS: usize = MAX_SIZE.ilog2() as usize + 1;

pub const MAX_3D_SIZE: usize = 2048;

/// The largest side of the base level, without its border.
pub fn max_size(target: Target) -> usize {
    if target == Target::D3 { MAX_3D_SIZE } else { MAX_SIZE }
}

pub fn level_count(target: Target) -> usize {
    if target == Target::Rectangle { 1 } else { max_size(target).ilog2() as usize + 1 }
}

/// All that is known of an image apart from its texels.
#[derive(Clone, Copy, PartialEq)]
pub struct Shape {
    pub format: Format,
    /// With the border.
    pub size: [usize; 3],
    /// The border's width along each axis.
    pub borders: [usize; 3],
}

impl Shape {
    pub fn extent(&self) -> Extent {
        let [width, height, layers] = self.size;
        Extent { width, height, layers, samples: 1 }
    }

    pub fn inner_size(&self) -> [usize; 3] {
        std::array::from_fn(|axis| self.size[axis] - 2 * self.borders[axis])
    }

    pub fn is_empty(&self) -> bool {
        self.inner_size().contains(&0)
    }

    /// The shape of the mipmap that is `steps` levels further down.
    pub fn reduced(&self, steps: usize) -> Self {
        let inner = self.inner_size();
        Self { size: std::array::from_fn(|axis| (inner[axis] >> steps).max(1) + 2 * self.borders[axis]), ..*self }
    }
}

#[derive(Clone)]
pub struct Level {
    pub shape: Shape,
    pub cell: ImageCell,
    /// The compressed blocks, of which the image is the decoded copy.
    pub blocks: Option<Arc<Mutex<Vec<u8>>>>,
}

/// The part of a texture that changes. Whoever changes it, or its texels, calls `Shared::touch` afterwards.
pub struct Contents {
    pub parameters: Parameters,
    /// Indexed by `level * 6 + face` for cube maps, and by level otherwise.
    levels: Vec<Option<Level>>,
    /// How many levels `glTexStorage` gave it, after which their shapes cannot change.
    immutable_levels: Option<usize>,
    target: Target,
    last_sampler: KnownSampler,
}

#[derive(Default)]
struct KnownSampler {
    /// Lasts only while draws hold it, so that it never forces a write to copy an image.
    sampler: Weak<Sampler>,
    /// Of the share group, when the sampler was made.
    generation: u64,
    unit: UnitState,
}

impl Contents {
    pub fn level(&self, face: usize, level: usize) -> Option<&Level> {
        self.levels.get(level.checked_mul(self.target.faces())? + face)?.as_ref()
    }

    pub fn cells(&self) -> Vec<ImageCell> {
        self.levels.iter().flatten().map(|level| level.cell.clone()).collect()
    }

    pub fn set_level(&mut self, face: usize, level: usize, image: Level) {
        let index = level * self.target.faces() + face;
        self.levels.resize(self.levels.len().max(index + 1), None);
        self.levels[index] = Some(image);
    }

    pub fn is_immutable(&self) -> bool {
        self.immutable_levels.is_some()
    }

    /// Replaces all its images for good. `images` has every face of level 0, then those of level 1, and so on.
    pub fn set_storage(&mut self, images: Vec<Level>) {
        self.immutable_levels = Some(images.len() / self.target.faces());
        self.levels = images.into_iter().map(Some).collect();
    }

    /// For an immutable texture, the nearest of its levels from `least` on (`ARB_texture_storage`).
    pub fn clamped_level(&self, level: usize, least: usize) -> usize {
        match self.immutable_levels {
            Some(count) => level.max(least).min(count - 1),
            None => level,
        }
    }

    /// The base level in effect. The parameter may be from before the texture became immutable.
    pub fn base_level(&self) -> usize {
        self.clamped_level(self.parameters.base_level, 0)
    }

    fn max_level(&self) -> usize {
        self.clamped_level(self.parameters.max_level, self.base_level())
    }

    /// The levels of a full set of mipmaps under a base level of this shape.
    pub fn mipmap_levels(&self, base: &Shape) -> RangeInclusive<usize> {
        let base_level = self.base_level();
        let steps = base.inner_size().into_iter().max().and_then(usize::checked_ilog2).unwrap_or(0) as usize;
        base_level..=(base_level + steps).min(self.max_level()).min(level_count(self.target) - 1)
    }

    /// The shape of the base level, if it has texels and is the same on every face.
    pub fn base_shape(&self) -> Option<Shape> {
        let shape = |face| Some(self.level(face, self.base_level())?.shape);
        let base = shape(0).filter(|base| !base.is_empty())?;
        (1..self.target.faces()).all(|face| shape(face).is_some_and(|shape| agree(&shape, &base))).then_some(base)
    }

    /// The cells that the filters use, face by face, if the texture is complete.
    fn cells_in_use(&self, state: &SamplerState) -> Option<Vec<&ImageCell>> {
        if !state.suits(self.target) {
            return None;
        }
        let base = self.base_shape()?;
        let base_level = self.base_level();
        let uses_mipmaps = state.min_filter.uses_mipmaps();
        let levels = if uses_mipmaps { self.mipmap_levels(&base) } else { base_level..=base_level };
        let mut cells = Vec::with_capacity(MAX_LEVELS);
        for face in 0..self.target.faces() {
            for level in levels.clone() {
                let expected = base.reduced(level - base_level);
                let image = self.level(face, level).filter(|image| agree(&image.shape, &expected))?;
                cells.push(&image.cell);
            }
        }
        (!cells.is_empty()).then_some(cells)
    }
}

/// Whether two images can be parts of one texture. The old name `3` and `GL_RGB`, say, are one format.
fn agree(a: &Shape, b: &Shape) -> bool {
    let name = |format: Format| if format.internal <= 4 { format.base as u32 } else { format.internal };
    a.size == b.size
        && a.borders == b.borders
        && name(a.format) == name(b.format)
        && a.format.encoding == b.format.encoding
}

pub struct Texture {
    /// Zero for a context's default texture.
    pub name: u32,
    pub target: Target,
    contents: Mutex<Contents>,
}

impl Texture {
    pub fn new(name: u32, target: Target) -> Arc<Self> {
        let parameters = Parameters::new(target);
        let contents = Contents {
            parameters,
            levels: Vec::new(),
            immutable_levels: None,
            target,
            last_sampler: KnownSampler::default(),
        };
        Arc::new(Self { name, target, contents: Mutex::new(contents) })
    }

    /// Hold the guard briefly: rendering and validation may need it.
    pub fn lock(&self) -> MutexGuard<'_, Contents> {
        self.contents.lock()
    }

    /// The texture as it is in this generation of its share group, if it is complete.
    pub fn sampler(&self, generation: u64, unit: &UnitState) -> Option<Arc<Sampler>> {
        let mut contents = self.lock();
        let last = &contents.last_sampler;
        if last.generation == generation
            && last.unit == *unit
            && let Some(sampler) = last.sampler.upgrade()
        {
            return Some(sampler);
        }
        let cells = contents.cells_in_use(unit.sampler_for(&contents.parameters))?;
        let border = contents.base_shape()?.borders[0];
        let sampler = Arc::new(Sampler::new(self.target, &contents.parameters, unit, &cells, border));
        contents.last_sampler = KnownSampler { sampler: Arc::downgrade(&sampler), generation, unit: *unit };
        Some(sampler)
    }
}
