//! `glAccum` (OpenGL 2.1, section 4.2.4).

use super::reading::ReadRectangle;
use crate::api::prelude::*;
use crate::context::framebuffer::Role;
use crate::image::ImageCell;
use crate::image::format::Aspect;
use crate::image::pixels::layout::Content;
use crate::raster::rect::Rect;
use crate::raster::target::{ColorBuffer, RenderTarget};
use crate::workers;

/// The part of the accumulation buffer that is within the scissor box.
struct AccumRegion {
    /// In `Format::RGBA32F`.
    cell: ImageCell,
    rect: Rect,
}

#[handles(glAccum; recorded)]
pub fn accum(ctx: &mut Context, operation: GLenum, value: f32) -> GlResult {
    let is_known = matches!(operation, GL_ACCUM | GL_LOAD | GL_RETURN | GL_MULT | GL_ADD);
    require!(is_known, GL_INVALID_ENUM, "op {operation:#06x} is not an accumulation operation");
    let target = ctx.draw_target()?;
    let cell = ctx.accum_buffer()?.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "there is no accumulation buffer"))?;
    let reads_window = ctx.framebuffers.object(Role::Read).is_none();
    require!(reads_window, GL_INVALID_OPERATION, "different framebuffers are drawn to and read from");

    let rect = ctx.scissored(&target);
    if rect.is_empty() || ctx.draw.feedback.is_active() || ctx.discards_pixels() {
        return Ok(());
    }
    let region = AccumRegion { cell, rect };
    if operation == GL_RETURN { region.return_to(ctx, &target, value) } else { region.change(ctx, operation, value) }
}

impl AccumRegion {
    /// Writes the sums, times `scale`, to every sample of every colour buffer.
    fn return_to(&self, ctx: &mut Context, target: &RenderTarget, scale: f32) -> GlResult {
        let corner = self.rect.corner();
        for ColorBuffer { draw_buffer, image: buffer } in &target.colors {
            let write_mask = ctx.state.color.write_masks[*draw_buffer];
            ctx.finish_uses_of(&buffer.cell);
            let accumulated = self.cell.snapshot();
            let mut image = buffer.cell.write()?;
            for sample in 0..target.samples {
                workers::for_each_item(image.bands(corner.in_sample(sample), self.rect.size()), |mut band| {
                    let mut sums = vec![[0.0; 4]; self.rect.columns().len()];
                    for y in band.rows.clone() {
                        accumulated.read_colors(corner.moved(0, y), &mut sums);
                        for sum in sums.as_flattened_mut() {
                            *sum *= scale;
                        }
                        band.write_colors(y, &sums, write_mask);
                    }
                });
            }
        }
        Ok(())
    }

    /// Each of the other operations is `sum * kept + color * value + added`, where a colour that is not read is zero.
    fn change(&self, ctx: &mut Context, operation: GLenum, value: f32) -> GlResult {
        let kept = match operation {
            GL_LOAD => 0.0,
            GL_MULT => value,
            _ => 1.0,
        };
        let added = if operation == GL_ADD { value } else { 0.0 };
        let corner = self.rect.corner();
        let read = match operation {
            GL_ACCUM | GL_LOAD => {
                Some(ReadRectangle::new(ctx, Content::Color, [corner.x as i32, corner.y as i32], self.rect.size())?)
            }
            _ => None,
        };
        let mut image = self.cell.write()?;
        workers::for_each_item(image.bands(corner, self.rect.size()), |mut band| {
            let mut colors = vec![[0.0; 4]; self.rect.columns().len()];
            for y in band.rows.clone() {
                match &read {
                    // The read drawable may be the smaller one.
                    Some(read) if y < read.size[1] => read.source().read_colors(y, 0, &mut colors[..read.size[0]]),
                    _ => colors.fill([0.0; 4]),
                }
                for (sum, color) in band.row_mut::<f32>(Aspect::Color, y).iter_mut().zip(colors.as_flattened()) {
                    let new = *sum * kept + color * value + added;
                    *sum = if new.is_nan() { 0.0 } else { new.clamp(-1.0, 1.0) };
                }
            }
        });
        Ok(())
    }
}
