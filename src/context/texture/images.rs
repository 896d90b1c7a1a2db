//! Changes to a texture's images, with all that must follow: compression, mipmaps, and notice to draws.

use super::{Level, Shape, Texture};
use crate::context::Context;
use crate::error::GlResult;
use crate::image::texture::compression::BlockRegion;
use crate::image::texture::mipmap;
use crate::image::{Image, ImageCell};
use crate::memory;
use crate::sync::Mutex;
use std::sync::Arc;

/// One image of a texture, which need not exist yet.
pub struct ImageSlot {
    pub texture: Arc<Texture>,
    pub face: usize,
    pub level: usize,
}

impl ImageSlot {
    pub fn get(&self) -> Option<Level> {
        self.texture.lock().level(self.face, self.level).cloned()
    }
}

impl Level {
    /// `is_blank` if some texels will stay as they are now.
    pub fn new(shape: Shape, is_blank: bool) -> GlResult<Self> {
        require!(shape.is_affordable(), GL_OUT_OF_MEMORY, "the image would take 2 GiB or more");
        let mut image = Image::new(shape.format, shape.extent())?;
        let mut blocks = None;
        if let Some(kind) = shape.format.compression {
            let data = memory::zeroed(kind.bytes(shape.size))?;
            if is_blank {
                kind.decode(&data, &BlockRegion::covering([0; 3], shape.size), &mut image);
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
        if let Some((kind, blocks)) = self.shape.format.compression.zip(self.blocks.as_ref()) {
            let part = BlockRegion::covering(origin, size);
            let mut blocks = blocks.lock();
            kind.encode(&image, &part, &mut blocks);
            kind.decode(&blocks, &part, &mut image);
        }
        Ok(())
    }

    /// Replaces the blocks of a box of a compressed image.
    pub fn write_blocks(&self, origin: [usize; 3], size: [usize; 3], new: &[u8]) -> GlResult {
        let mut image = self.cell.write()?;
        if let Some((kind, blocks)) = self.shape.format.compression.zip(self.blocks.as_ref()) {
            let part = BlockRegion::covering(origin, size);
            let mut blocks = blocks.lock();
            kind.insert(&mut blocks, image.extent(), &part, new);
            kind.decode(&blocks, &part, &mut image);
        }
        Ok(())
    }
}

impl Context {
    /// Gives `slot` an image of this shape, which `fill` writes: all of it, unless `is_blank`.
    pub fn define_image(
        &mut self,
        slot: &ImageSlot,
        shape: Shape,
        is_blank: bool,
        fill: impl FnOnce(&mut Self, &Level) -> GlResult,
    ) -> GlResult {
        self.orphan_siblings(slot)?;
        let old = slot.get();
        if let Some(old) = &old {
            self.finish_uses_of(&old.cell);
        }
        // Programs that stream pictures define the same image again and again, and fresh pages are slow.
        let level = old.filter(|old| old.shape == shape).map_or_else(|| Level::new(shape, is_blank), Ok)?;
        let filled = fill(self, &level);
        if filled.is_ok() {
            slot.texture.lock().set_level(slot.face, slot.level, level);
        }
        self.shared.touch();
        filled
    }

    /// Gives a texture `level_count` blank levels from this shape down, in place of all that it had.
    pub fn define_storage(&mut self, texture: &Texture, base: Shape, level_count: usize) -> GlResult {
        let mut images = Vec::new();
        for level in 0..level_count {
            for _ in 0..texture.target.faces() {
                images.push(Level::new(base.reduced(level), true)?);
            }
        }
        let old_cells = texture.lock().cells();
        for cell in &old_cells {
            self.finish_uses_of(cell);
        }
        texture.lock().set_storage(images);
        self.shared.touch();
        Ok(())
    }

    /// Lets `change` write to an image that exists.
    pub fn change_image(&mut self, level: &Level, change: impl FnOnce(&mut Self) -> GlResult) -> GlResult {
        self.finish_uses_of(&level.cell);
        let changed = change(self);
        self.shared.touch();
        changed
    }

    /// Follows a change to `slot` as `GL_GENERATE_MIPMAP` asks.
    pub fn update_mipmaps(&mut self, slot: &ImageSlot) -> GlResult {
        let contents = slot.texture.lock();
        let is_wanted = contents.parameters.generates_mipmap && slot.level == contents.base_level();
        drop(contents);
        if is_wanted { self.generate_mipmaps(slot) } else { Ok(()) }
    }

    /// Derives the levels under `base`, which is a face's base level.
    pub fn generate_mipmaps(&mut self, base: &ImageSlot) -> GlResult {
        let Some(first) = base.get() else { return Ok(()) };
        if first.shape.is_empty() || first.shape.format.is_integer() {
            return Ok(());
        }
        self.finish_writes_to(&first.cell);
        let levels = base.texture.lock().mipmap_levels(&first.shape);
        let decodes_srgb = base.texture.lock().parameters.sampler.decodes_srgb;
        let mut larger = first.cell.snapshot();
        for (steps, level) in levels.enumerate().skip(1) {
            let slot = ImageSlot { texture: base.texture.clone(), level, ..*base };
            let shape = first.shape.reduced(steps);
            self.define_image(&slot, shape, false, |_, level| {
                let reduce = |smaller: &mut Image| Ok(mipmap::reduce(&larger, smaller, shape.borders, decodes_srgb)?);
                level.write_texels([0; 3], shape.size, reduce)?;
                larger = level.cell.snapshot();
                Ok(())
            })?;
        }
        Ok(())
    }
}
