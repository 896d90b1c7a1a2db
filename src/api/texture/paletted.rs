//! `glCompressedTexImage2D` with a palette (OpenGL ES 1.1, section 3.7.4).

use super::targets::ImageName;
use crate::api::pixels::client::ClientBytes;
use crate::api::prelude::*;
use crate::context::texture::Shape;
use crate::image::Location;
use crate::image::pixels::layout::{Content, Layout, Store};
use crate::image::pixels::transfer::Operations;
use crate::image::pixels::{self, Destination, Source};
use crate::image::texture::compression::PalettedFormat;

/// The levels that one command defines.
pub(super) struct PalettedLevels {
    format: PalettedFormat,
    first: ImageName,
    shapes: Vec<Shape>,
}

fn texel_count(shape: &Shape) -> usize {
    shape.size.iter().product()
}

impl PalettedLevels {
    /// `level` is 0 for one level, and one less for each mipmap that follows.
    pub fn parse(
        ctx: &Context,
        first: ImageName,
        level: GLint,
        format: PalettedFormat,
        size: [usize; 3],
        border: GLint,
    ) -> GlResult<Self> {
        require!(level <= 0, GL_INVALID_VALUE, "level {level} is positive");
        let base = first.shape(ctx, format.stored, size, border)?;
        first.check_size(ctx, &base)?;
        let mipmap_count = level.unsigned_abs() as usize;
        require!(mipmap_count <= base.mipmap_steps(), GL_INVALID_VALUE, "level {level} asks for too many mipmaps");
        let mut shapes = vec![base];
        shapes.extend((1..=mipmap_count).map(|steps| base.reduced(steps)));
        Ok(Self { format, first, shapes })
    }

    /// Of the palette and all the indices.
    pub fn bytes(&self) -> usize {
        let level_bytes = self.shapes.iter().map(|shape| self.format.level_bytes(texel_count(shape)));
        self.format.palette_bytes() + level_bytes.sum::<usize>()
    }

    pub fn define(&self, ctx: &mut Context, data: &ClientBytes) -> GlResult {
        let mut start = self.format.palette_bytes();
        for (level, &shape) in self.shapes.iter().enumerate() {
            let slot = ImageName { level, ..self.first }.slot(ctx);
            let Some(data) = data.get() else {
                ctx.define_image(&slot, shape, true, |_, _| Ok(()))?;
                continue;
            };
            let colors = self.format.expand(data, &data[start..], texel_count(&shape))?;
            start += self.format.level_bytes(texel_count(&shape));
            let unpadded = Store { alignment: 1, ..Store::default() };
            let (layout, _) = Layout::new(self.format.entry, &unpadded, shape.size, false)?;
            ctx.define_image(&slot, shape, false, |_, level| {
                level.write_texels([0; 3], shape.size, |image| {
                    let source = Source::Client(&layout, &colors);
                    let mut destination = Destination::Image(image, Location::default());
                    let mut no_operations = Operations::NONE;
                    Ok(pixels::copy(&source, &mut destination, Content::Color, shape.size, &mut no_operations)?)
                })
            })?;
        }
        ctx.update_mipmaps(&self.first.slot(ctx))
    }
}
