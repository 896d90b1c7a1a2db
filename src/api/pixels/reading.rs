//! Reading the framebuffer: `glReadPixels`, and the source of every command that copies from it.

use super::client::{checked_size, write_pixels};
use crate::api::prelude::*;
use crate::context::framebuffer::Role;
use crate::image::blit::{Axis, Part, copy_words};
use crate::image::format::{BaseFormat, Format, Swizzle};
use crate::image::pixels::layout::{Content, Layout, PixelFormat};
use crate::image::pixels::transfer::Operations;
use crate::image::pixels::{self, Destination, Source};
use crate::image::{Extent, Image, Rgba};
use crate::raster::target::Surface;
use std::sync::Arc;

/// The part of a rectangle that lies within the read framebuffer.
pub(in crate::api) struct ReadRectangle {
    image: Arc<Image>,
    origin: [usize; 3],
    /// From the corner that was asked for to this part's.
    pub skipped: [usize; 2],
    pub size: [usize; 2],
}

impl ReadRectangle {
    pub fn new(ctx: &mut Context, content: Content, corner: [GLint; 2], size: [usize; 2]) -> GlResult<Self> {
        let target = ctx.target(Role::Read)?;
        let is_window = ctx.framebuffers.objects[Role::Read as usize].is_none();
        require!(is_window || target.samples == 1, GL_INVALID_OPERATION, "the read framebuffer is multisampled");
        let need = |surface: Option<Surface>, what| {
            surface.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "there is no {what} buffer to read"))
        };
        let stencil = matches!(content, Content::Stencil | Content::DepthStencil)
            .then(|| need(target.stencil.clone(), "stencil"))
            .transpose()?;
        let surface = match content {
            Content::Color => need(target.colors.first().map(|(_, surface)| surface.clone()), "colour"),
            Content::Stencil => need(stencil.clone(), "stencil"),
            Content::Depth | Content::DepthStencil => need(target.depth.clone(), "depth"),
        }?;
        [&surface].into_iter().chain(&stencil).for_each(|surface| ctx.finish_writes_to(&surface.cell));

        let area = target.area().within([corner[0], corner[1], size[0] as i32, size[1] as i32]);
        let (start, size) =
            (area.start.map(usize::from), [0, 1].map(|i| if area.is_empty() { 0 } else { area.pixels(i).len() }));
        let skipped =
            [0, 1].map(|i| if area.is_empty() { 0 } else { (start[i] as i64 - i64::from(corner[i])) as usize });
        let (image, origin) = match stencil.filter(|stencil| stencil.cell != surface.cell) {
            Some(stencil) => (Arc::new(combined([&surface, &stencil], start, size)?), [0; 3]),
            None => (surface.cell.snapshot(), [start[0], start[1], surface.slice]),
        };
        Ok(Self { image, origin, skipped, size })
    }

    pub fn format(&self) -> &Format {
        self.image.format()
    }

    pub fn source(&self) -> Source<'_> {
        Source::Image(&self.image, self.origin, Swizzle::IDENTITY)
    }

    /// The whole rectangle in a new image, after pixel transfer. What lies outside the framebuffer is zero.
    pub fn transferred(
        &self,
        content: Content,
        format: Format,
        size: [usize; 2],
        operations: &mut Operations,
    ) -> GlResult<Image> {
        let whole = |format, [width, height]: [usize; 2]| Image::new(format, Extent::flat(width, height));
        let size_after = if content == Content::Color { operations.size_after(size) } else { size };
        let mut result = whole(format, size_after)?;
        if self.size == size {
            pixels::copy(
                &self.source(),
                &mut Destination::Image(&mut result, [0; 3]),
                content,
                [size[0], size[1], 1],
                operations,
            )?;
            return Ok(result);
        }
        let (mut padded, [x, y]) = (whole(*self.format(), size)?, self.skipped);
        pixels::copy(
            &self.source(),
            &mut Destination::Image(&mut padded, [x, y, 0]),
            content,
            [self.size[0], self.size[1], 1],
            &mut { Operations::NONE },
        )?;
        Self { image: Arc::new(padded), origin: [0; 3], skipped: [0; 2], size }
            .transferred(content, format, size, operations)
    }
}

/// A rectangle of a depth buffer and of a separate stencil buffer, as one image.
fn combined(surfaces: [&Surface; 2], start: [usize; 2], size: [usize; 2]) -> GlResult<Image> {
    let mut both =
        Image::new(Format { base: BaseFormat::DepthStencil, ..surfaces[0].format }, Extent::flat(size[0], size[1]))?;
    let axes = [0, 1].map(|i| {
        Axis::new([start[i] as f64, (start[i] + size[i]) as f64], [0.0, size[i] as f64], 0..size[i], start[i] + size[i])
    });
    for (plane, surface) in surfaces.into_iter().enumerate() {
        let from = Part { plane: plane.min(surface.format.storage().planes() - 1), slice: surface.slice };
        copy_words(&surface.cell.snapshot(), from, &mut both, Part { plane, slice: 0 }, &axes, !0);
    }
    Ok(both)
}

/// The colours of a small rectangle for a table or a filter, with no pixel transfer.
pub(super) fn read_colors(ctx: &mut Context, corner: [GLint; 2], size: [usize; 2]) -> GlResult<Vec<Rgba>> {
    let image = ReadRectangle::new(ctx, Content::Color, corner, size)?.transferred(
        Content::Color,
        Format::RGBA32F,
        size,
        &mut { Operations::NONE },
    )?;
    let mut colors = vec![[0.0; 4]; size[0] * size[1]];
    colors.chunks_mut(size[0].max(1)).enumerate().for_each(|(y, row)| image.read_colors([0, y, 0], row));
    Ok(colors)
}

#[handles(glReadPixels; immediate)]
pub unsafe fn read_pixels(
    ctx: &mut Context,
    corner: [GLint; 2],
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pointer: *mut GLvoid,
) -> GlResult {
    let ([width, height, _], format) = (checked_size([width, height, 1])?, PixelFormat::parse(format, kind)?);
    require!(!format.is_color_index(), GL_INVALID_OPERATION, "the framebuffer holds no colour indices");
    let read = ReadRectangle::new(ctx, format.content, corner, [width, height])?;
    let after = |ctx: &mut Context, size| {
        if format.content == Content::Color { ctx.pixel_operations(2).size_after(size) } else { size }
    };
    let ([width, height], kept) = (after(ctx, [width, height]), after(ctx, read.size));
    let write = |ctx: &mut Context, layout: Layout, bytes: &mut [u8]| {
        let (part, offset) =
            Layout { sums_luminance: true, clamps: !read.format().is_float(), ..layout }.part(read.skipped, kept);
        let source = Source::Image(&read.image, read.origin, read.format().base.read_back());
        let mut destination = Destination::Client(&part, bytes.get_mut(offset..).unwrap_or_default());
        let size = if kept.contains(&0) { [0; 3] } else { [read.size[0], read.size[1], 1] };
        Ok(pixels::copy(&source, &mut destination, format.content, size, &mut ctx.pixel_operations(2))?)
    };
    // SAFETY: the caller has room for the pixels.
    unsafe { write_pixels(ctx, format, [width, height, 1], false, pointer, write) }
}
