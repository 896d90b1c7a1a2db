//! `glDrawPixels` and `glCopyPixels` (OpenGL 2.1, sections 3.6.4 and 4.3.3).
//!
//! A rectangle goes one of three ways. Colours and depths become an image, which is drawn as fragments. Colours whose
//! fragments would only replace the target's are copied straight there. So are stencil indices, which never become
//! fragments.

use super::client::{ClientPixels, checked_size, pixel_format};
use super::reading::{DEPTH_PLANE, ReadRectangle, stencil_plane};
use crate::api::prelude::*;
use crate::context::draw::PixelKind;
use crate::image::blit::{Axis, Part, copy_words};
use crate::image::format::{BaseFormat, Format, Storage};
use crate::image::pixels::layout::Content;
use crate::image::pixels::{self, Destination, Source};
use crate::image::{Extent, Image};
use crate::raster::target::{Surface, Target};
use std::sync::Arc;

/// From this size on, finishing the queued draws and copying a rectangle is quicker than queueing its fragments.
const PIXELS_WORTH_A_WAIT: usize = 128 * 128;

/// Pixels that are about to be drawn at the raster position.
struct PixelRectangle<'a> {
    source: Source<'a>,
    content: Content,
    size: [usize; 2],
    /// The pixels to the left and below that the source lacks, because they are outside the read framebuffer.
    skipped: [usize; 2],
    is_finer_than_bytes: bool,
}

#[handles(glDrawPixels; recorded)]
pub unsafe fn draw_pixels(
    ctx: &mut Context,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    pixel_type: GLenum,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    let size = checked_size(width, height)?;
    let format = pixel_format(ctx, format, pixel_type)?;
    // SAFETY: the caller passes these pixels.
    let pixels = unsafe { ClientPixels::capture(ctx, format, [size[0], size[1], 1], 2, pointer) }?;
    Ok(move |ctx: &mut Context| {
        let content = format.content;
        let target = target_for(ctx, content)?;
        if !ctx.start_pixel_command(GL_DRAW_PIXEL_TOKEN)? {
            return Ok(());
        }
        let Some(source) = pixels.source() else { return Ok(()) };
        let is_finer_than_bytes = pixels.layout.byte_swizzles().is_none();
        PixelRectangle { source, content, size, skipped: [0; 2], is_finer_than_bytes }.draw(ctx, &target)
    })
}

#[handles(glCopyPixels; recorded)]
pub fn copy_pixels(ctx: &mut Context, corner: [GLint; 2], width: GLsizei, height: GLsizei, buffer: GLenum) -> GlResult {
    let size = checked_size(width, height)?;
    let content = match buffer {
        GL_COLOR => Content::Color,
        GL_DEPTH => Content::Depth,
        GL_STENCIL => Content::Stencil,
        GL_DEPTH_STENCIL => Content::DepthStencil,
        _ => return Err(bad_enum("type", buffer)),
    };
    let target = target_for(ctx, content)?;
    let read = ReadRectangle::new(ctx, content, corner, size)?;
    if !ctx.start_pixel_command(GL_COPY_PIXEL_TOKEN)? {
        return Ok(());
    }
    let is_finer_than_bytes = read.format().storage() == Storage::Float;
    let rectangle =
        PixelRectangle { source: read.source(), content, size: read.size, skipped: read.skipped, is_finer_than_bytes };
    rectangle.draw(ctx, &target)
}

/// The draw target, if it has the buffers that these pixels go to.
fn target_for(ctx: &Context, content: Content) -> GlResult<Target> {
    let target = ctx.draw_target()?;
    if matches!(content, Content::Depth | Content::DepthStencil) {
        require!(target.depth.is_some(), GL_INVALID_OPERATION, "there is no depth buffer");
    }
    if matches!(content, Content::Stencil | Content::DepthStencil) {
        require!(target.stencil.is_some(), GL_INVALID_OPERATION, "there is no stencil buffer");
    }
    Ok(target)
}

impl PixelRectangle<'_> {
    fn draw(&self, ctx: &mut Context, target: &Target) -> GlResult {
        let zoom = ctx.pixels.transfer.zoom;
        let position = ctx.state.raster_position.position;
        let origin = std::array::from_fn(|axis| position[axis] + zoom[axis] * self.skipped[axis] as f32);
        if self.is_worth_copying(ctx, target) {
            return self.replace_colors(ctx, target, origin);
        }
        let image = self.transfer(ctx, target)?;
        match self.content {
            Content::Color if ctx.pixel_operations(2).sinks() => Ok(()),
            Content::Color => ctx.draw_image(Arc::new(image), PixelKind::Color, origin, zoom),
            Content::Depth => ctx.draw_image(Arc::new(image), PixelKind::Depth, origin, zoom),
            Content::Stencil | Content::DepthStencil => write_stencil(ctx, target, &image, origin, zoom),
        }
    }

    /// Whether [`Self::replace_colors`] gives the same pixels as fragments would, and sooner.
    fn is_worth_copying(&self, ctx: &mut Context, target: &Target) -> bool {
        self.content == Content::Color
            && ctx.pixels.transfer.zoom == [1.0; 2]
            && self.size[0] * self.size[1] >= PIXELS_WORTH_A_WAIT
            && ctx.pixel_operations(2).is_identity()
            && ctx.only_replaces_colors(target)
    }

    /// The pixels after pixel transfer, in a format that keeps all that the target can hold.
    fn transfer(&self, ctx: &mut Context, target: &Target) -> GlResult<Image> {
        let mut operations = ctx.pixel_operations(2);
        let has_floats = self.is_finer_than_bytes || !operations.is_identity();
        let target_has_floats = target.colors.iter().any(|(_, color)| color.format.storage() == Storage::Float);
        let format = match self.content {
            Content::Color if has_floats && target_has_floats => Format::RGBA32F,
            Content::Color => Format::RGBA8,
            Content::Depth => Format::DEPTH32F,
            Content::DepthStencil if let Some(depth) = &target.depth => {
                Format { base: BaseFormat::DepthStencil, ..depth.format }
            }
            Content::DepthStencil | Content::Stencil => Format::STENCIL8,
        };
        let [width, height] = if self.content == Content::Color { operations.size_after(self.size) } else { self.size };
        let mut image = Image::new(format, Extent::flat(width, height))?;
        let mut destination = Destination::Image(&mut image, [0; 3]);
        pixels::copy(&self.source, &mut destination, self.content, [self.size[0], self.size[1], 1], &mut operations)?;
        Ok(image)
    }

    /// Copies colours straight into the target, to the pixels that their fragments would have.
    fn replace_colors(&self, ctx: &mut Context, target: &Target, origin: [f32; 2]) -> GlResult {
        // The first pixel whose centre the rectangle covers.
        let corner = origin.map(|position| libm::ceilf(position - 0.5) as i32);
        let area = ctx.scissored(target).within([corner[0], corner[1], self.size[0] as i32, self.size[1] as i32]);
        if area.is_empty() || origin.iter().any(|position| position.is_nan()) {
            return Ok(());
        }
        let [left, bottom] = area.start.map(usize::from);
        let width = area.pixels(0).len();
        let height = area.pixels(1).len();

        // Where the visible part starts in the source.
        let x = (left as i64 - i64::from(corner[0])) as usize;
        let y = (bottom as i64 - i64::from(corner[1])) as usize;
        let visible_layout;
        let source = match self.source {
            Source::Client(layout, bytes) => {
                let (part, offset) = layout.part([x, y], [width, height]);
                visible_layout = part;
                Source::Client(&visible_layout, &bytes[offset..])
            }
            Source::Image(image, from, swizzle) => Source::Image(image, [from[0] + x, from[1] + y, from[2]], swizzle),
        };

        for (_, surface) in &target.colors {
            ctx.finish_uses_of(&surface.cell);
            let mut image = surface.cell.write()?;
            let mut destination = Destination::Image(&mut image, [left, bottom, surface.slice]);
            pixels::copy(&source, &mut destination, Content::Color, [width, height, 1], &mut ctx.pixel_operations(2))?;
        }
        Ok(())
    }
}

/// Stencil indices, and the depths that come with them, pass only the scissor test and the write masks (section 4.3.1).
fn write_stencil(ctx: &mut Context, target: &Target, image: &Image, origin: [f32; 2], zoom: [f32; 2]) -> GlResult {
    let area = ctx.scissored(target);
    let size = [image.extent().width, image.extent().height];
    let axes = std::array::from_fn(|axis| {
        let length = size[axis] as f64;
        let start = f64::from(origin[axis]);
        let end = start + f64::from(zoom[axis]) * length;
        Axis::new([0.0, length], [start, end], area.pixels(axis), size[axis])
    });
    let copy_plane = |ctx: &mut Context, surface: &Surface, plane: fn(&Format) -> usize, mask: u32| -> GlResult {
        let from = Part { plane: plane(image.format()), slice: 0 };
        let to = Part { plane: plane(&surface.format), slice: surface.slice };
        ctx.finish_uses_of(&surface.cell);
        let mut destination = surface.cell.write()?;
        copy_words(image, from, &mut destination, to, &axes, mask);
        Ok(())
    };
    if let Some(depth) = &target.depth
        && image.format().base.has_depth()
        && ctx.state.depth.writes
    {
        copy_plane(ctx, depth, |_| DEPTH_PLANE, u32::MAX)?;
    }
    if let Some(stencil) = &target.stencil {
        let front_mask = ctx.state.stencil.faces[0].write_mask;
        copy_plane(ctx, stencil, stencil_plane, front_mask)?;
    }
    Ok(())
}
