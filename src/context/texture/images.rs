//! Changes to a texture's images, with all that must follow: compression, mipmaps, and notice to draws.

use super::{Level, Shape, Texture};
use crate::context::Context;
use crate::error::GlResult;
use crate::image::texture::mipmap;
use crate::image::texture::s3tc::{Blocks, Compression};
use crate::image::{Image, ImageCell};
use crate::memory;
use crate::sync::Mutex;
use std::sync::Arc;

/// One image of a texture, which need not exist yet.
pub struct Place {
    pub texture: Arc<Texture>,
    pub face: usize,
    pub level: usize,
}

impl Place {
    pub fn get(&self) -> Option<Level> {
        self.texture.lock().level(self.face, self.level).cloned()
    }
}

impl Shape {
    pub fn compression(&self) -> Option<Compression> {
        Compression::of(self.format.internal)
    }

    /// Whether the image is small enough to try for. The system would promise far more memory than it has.
    pub fn is_affordable(&self) -> bool {
        self.size.iter().product::<usize>() * self.format.storage().planes() * size_of::<u32>() < 2 << 30
    }
}

impl Level {
    /// `is_blank` if some texels will stay as they are now.
    pub fn new(shape: Shape, is_blank: bool) -> GlResult<Self> {
        require!(shape.is_affordable(), GL_OUT_OF_MEMORY, "the image would take 2 GiB or more");
        let mut image = Image::new(shape.format, shape.extent())?;
        let mut blocks = None;
        if let Some(kind) = shape.compression() {
            let data = memory::zeroed(kind.bytes(shape.size))?;
            if is_blank {
                kind.decode(&data, &Blocks::covering([0; 3], shape.size), &mut image);
            }
            blocks = Some(Arc::new(Mutex::new(data)));
        } else if is_blank {
            image.make_opaque_if_needed();
        }
        Ok(Self { shape, cell: ImageCell::new(image), blocks })
    }

    /// Lets `write` change a box of texels, then compresses them if the format says so.
    pub fn write_texels(
        &self,
        origin: [usize; 3],
        size: [usize; 3],
        write: impl FnOnce(&mut Image) -> GlResult,
    ) -> GlResult {
        let mut image = self.cell.write()?;
        write(&mut image)?;
        if let Some((kind, blocks)) = self.shape.compression().zip(self.blocks.as_ref()) {
            let (part, mut blocks) = (Blocks::covering(origin, size), blocks.lock());
            kind.encode(&image, &part, &mut blocks);
            kind.decode(&blocks, &part, &mut image);
        }
        Ok(())
    }

    /// Replaces the blocks of a box of a compressed image.
    pub fn write_blocks(&self, origin: [usize; 3], size: [usize; 3], new: &[u8]) -> GlResult {
        let mut image = self.cell.write()?;
        if let Some((kind, blocks)) = self.shape.compression().zip(self.blocks.as_ref()) {
            let (part, mut blocks) = (Blocks::covering(origin, size), blocks.lock());
            kind.insert(&mut blocks, self.shape.size[0], &part, new);
            kind.decode(&blocks, &part, &mut image);
        }
        Ok(())
    }
}

impl Context {
    /// Gives `place` an image of this shape, which `fill` writes: all of it, unless `is_blank`.
    pub fn define_image(
        &mut self,
        place: &Place,
        shape: Shape,
        is_blank: bool,
        fill: impl FnOnce(&mut Self, &Level) -> GlResult,
    ) -> GlResult {
        let old = place.get();
        if let Some(old) = &old {
            self.finish_uses_of(&old.cell);
        }
        // Programs that stream pictures define the same image again and again, and fresh pages are slow.
        let level = old.filter(|old| old.shape == shape).map_or_else(|| Level::new(shape, is_blank), Ok)?;
        let filled = fill(self, &level).map(|()| place.texture.lock().set_level(place.face, place.level, level));
        self.shared.touch();
        filled
    }

    /// Lets `change` write to an image that exists.
    pub fn change_image(&mut self, level: &Level, change: impl FnOnce(&mut Self) -> GlResult) -> GlResult {
        self.finish_uses_of(&level.cell);
        let changed = change(self);
        self.shared.touch();
        changed
    }

    /// Follows a change to `place` as `GL_GENERATE_MIPMAP` asks.
    pub fn update_mipmaps(&mut self, place: &Place) -> GlResult {
        let parameters = place.texture.lock().parameters;
        let is_wanted = parameters.generates_mipmap && place.level == parameters.base_level;
        if is_wanted { self.generate_mipmaps(place) } else { Ok(()) }
    }

    /// Derives the levels under `base`, which is a face's base level.
    pub fn generate_mipmaps(&mut self, base: &Place) -> GlResult {
        let Some(first) = base.get().filter(|first| !first.shape.is_empty()) else { return Ok(()) };
        self.finish_writes_to(&first.cell);
        let levels = base.texture.lock().mipmap_levels(&first.shape);
        let mut larger = first.cell.snapshot();
        for (steps, level) in levels.enumerate().skip(1) {
            let (place, shape) = (Place { texture: base.texture.clone(), level, ..*base }, first.shape.reduced(steps));
            self.define_image(&place, shape, false, |_, level| {
                level
                    .write_texels([0; 3], shape.size, |smaller| Ok(mipmap::reduce(&larger, smaller, shape.borders)?))?;
                larger = level.cell.snapshot();
                Ok(())
            })?;
        }
        Ok(())
    }
}
