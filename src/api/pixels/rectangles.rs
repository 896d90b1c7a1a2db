//! `glDrawPixels`, `glCopyPixels`, `glBitmap` and the polygon stipple.

use super::client::{ClientPixels, checked_size, write_pixels};
use super::reading::ReadRectangle;
use crate::api::prelude::*;
use crate::context::draw::PixelKind;
use crate::image::blit::{Axis, Part, copy_words};
use crate::image::format::{BaseFormat, Format, Storage};
use crate::image::pixels::layout::{Content, Layout, PixelFormat};
use crate::image::pixels::{self, Destination, Source, pack_bits, unpack_indices};
use crate::image::{Extent, Image};
use crate::raster::target::Target;
use std::sync::Arc;

/// From this size on, finishing the queued draws and copying a rectangle is quicker than queueing its fragments.
const PIXELS_WORTH_A_WAIT: usize = 128 * 128;

/// The draw target, if it has the buffers that these pixels go to.
fn target_for(ctx: &Context, content: Content) -> GlResult<Target> {
    let target = ctx.draw_target()?;
    require!(
        target.depth.is_some() || !matches!(content, Content::Depth | Content::DepthStencil),
        GL_INVALID_OPERATION,
        "there is no depth buffer"
    );
    require!(
        target.stencil.is_some() || !matches!(content, Content::Stencil | Content::DepthStencil),
        GL_INVALID_OPERATION,
        "there is no stencil buffer"
    );
    Ok(target)
}

/// Draws pixels at the raster position. `has_floats` says that their colours are finer than bytes.
fn draw(
    ctx: &mut Context,
    target: &Target,
    content: Content,
    source: &Source,
    size: [usize; 2],
    has_floats: bool,
    shift: [usize; 2],
) -> GlResult {
    let zoom = ctx.pixels.transfer.zoom;
    let origin = [0, 1].map(|i| ctx.state.raster_position.position[i] + zoom[i] * shift[i] as f32);
    let is_plain = content == Content::Color && zoom == [1.0; 2] && size[0] * size[1] >= PIXELS_WORTH_A_WAIT;
    if is_plain && ctx.pixel_operations(2).is_identity() && ctx.only_replaces_colors(target) {
        return replace_colors(ctx, target, source, size, origin);
    }
    let mut operations = ctx.pixel_operations(2);
    let keeps_floats = (has_floats || !operations.is_identity())
        && target.colors.iter().any(|(_, color)| color.format.storage() == Storage::Float);
    let (format, [width, height]) = match (content, &target.depth) {
        (Content::Color, _) => {
            (if keeps_floats { Format::RGBA32F } else { Format::RGBA8 }, operations.size_after(size))
        }
        (Content::Depth, _) => (Format::DEPTH32F, size),
        (Content::DepthStencil, Some(depth)) => (Format { base: BaseFormat::DepthStencil, ..depth.format }, size),
        _ => (Format::STENCIL8, size),
    };
    let mut image = Image::new(format, Extent::flat(width, height))?;
    pixels::copy(source, &mut Destination::Image(&mut image, [0; 3]), content, [size[0], size[1], 1], &mut operations)?;
    match content {
        Content::Color if operations.sinks() => Ok(()),
        Content::Color => ctx.draw_image(Arc::new(image), PixelKind::Color, origin, zoom),
        Content::Depth => ctx.draw_image(Arc::new(image), PixelKind::Depth, origin, zoom),
        Content::Stencil | Content::DepthStencil => write_directly(ctx, target, &image, origin, zoom),
    }
}

/// Copies colours straight into the target, to the pixels that their fragments would have.
fn replace_colors(ctx: &mut Context, target: &Target, source: &Source, size: [usize; 2], origin: [f32; 2]) -> GlResult {
    let corner = origin.map(|position| libm::ceilf(position - 0.5) as i32);
    let area = ctx.scissored(target).within([corner[0], corner[1], size[0] as i32, size[1] as i32]);
    if area.is_empty() || origin.iter().any(|position| position.is_nan()) {
        return Ok(());
    }
    let ([left, bottom], [width, height]) = (area.start.map(usize::from), [0, 1].map(|i| area.pixels(i).len()));
    let [x, y] = [0, 1].map(|i| (i64::from(area.start[i]) - i64::from(corner[i])) as usize);
    let part;
    let source = match *source {
        Source::Client(layout, bytes) => {
            part = layout.part([x, y], [width, height]);
            Source::Client(&part.0, &bytes[part.1..])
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

/// Stencil values, and the depths that come with them, pass only the scissor test and the write masks.
fn write_directly(ctx: &mut Context, target: &Target, image: &Image, origin: [f32; 2], zoom: [f32; 2]) -> GlResult {
    let (area, size) = (ctx.scissored(target), [image.extent().width, image.extent().height]);
    let axes = [0, 1].map(|i| {
        let (start, length) = (f64::from(origin[i]), size[i] as f64);
        Axis::new([0.0, length], [start, start + f64::from(zoom[i]) * length], area.pixels(i), size[i])
    });
    let last_plane = |format: &Format| format.storage().planes() - 1;
    let depth = target
        .depth
        .as_ref()
        .filter(|_| image.format().base.has_depth() && ctx.state.depth.writes)
        .map(|depth| (depth, 0, 0, !0));
    let stencil = target.stencil.as_ref().map(|stencil| {
        (stencil, last_plane(image.format()), last_plane(&stencil.format), ctx.state.stencil.faces[0].write_mask)
    });
    for (surface, from, to, mask) in depth.into_iter().chain(stencil) {
        ctx.finish_uses_of(&surface.cell);
        copy_words(
            image,
            Part { plane: from, slice: 0 },
            &mut *surface.cell.write()?,
            Part { plane: to, slice: surface.slice },
            &axes,
            mask,
        );
    }
    Ok(())
}

#[handles(glDrawPixels; recorded)]
pub unsafe fn draw_pixels(
    ctx: &mut Context,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    let (size, format) = (checked_size([width, height, 1])?, PixelFormat::parse(format, kind)?);
    // SAFETY: the caller passes these pixels.
    let pixels = unsafe { ClientPixels::capture(ctx, format, size, false, pointer) }?;
    Ok(move |ctx: &mut Context| {
        let target = target_for(ctx, format.content)?;
        match (ctx.start_pixel_command(GL_DRAW_PIXEL_TOKEN)?, pixels.source()) {
            (true, Some(source)) => draw(
                ctx,
                &target,
                format.content,
                &source,
                [size[0], size[1]],
                pixels.layout.byte_swizzles().is_none(),
                [0; 2],
            ),
            _ => Ok(()),
        }
    })
}

#[handles(glCopyPixels; recorded)]
pub fn copy_pixels(ctx: &mut Context, corner: [GLint; 2], width: GLsizei, height: GLsizei, kind: GLenum) -> GlResult {
    let [width, height, _] = checked_size([width, height, 1])?;
    let content = match kind {
        GL_COLOR => Content::Color,
        GL_DEPTH => Content::Depth,
        GL_STENCIL => Content::Stencil,
        GL_DEPTH_STENCIL => Content::DepthStencil,
        _ => return Err(bad_enum("type", kind)),
    };
    let (target, read) = (target_for(ctx, content)?, ReadRectangle::new(ctx, content, corner, [width, height])?);
    if !ctx.start_pixel_command(GL_COPY_PIXEL_TOKEN)? {
        return Ok(());
    }
    draw(ctx, &target, content, &read.source(), read.size, read.format().storage() == Storage::Float, read.skipped)
}

/// A word for each bit.
///
/// # Safety
/// Without an unpack buffer, `pointer` is null or has a bitmap of this size.
unsafe fn unpack_bitmap(ctx: &Context, size: [usize; 3], pointer: *const GLubyte) -> GlResult<Option<Image>> {
    // SAFETY: the caller's promise.
    let pixels = unsafe { ClientPixels::capture(ctx, PixelFormat::BITMAP, size, false, pointer.cast()) }?;
    if size.contains(&0) || pixels.source().is_none() {
        return Ok(None);
    }
    let mut image = Image::new(Format::STENCIL8, Extent::flat(size[0], size[1]))?;
    (0..size[1])
        .for_each(|y| unpack_indices(&pixels.layout, pixels.row(y).unwrap_or_default(), image.row_mut(0, 0, y)));
    Ok(Some(image))
}

#[handles(glBitmap; recorded)]
pub unsafe fn bitmap(
    ctx: &mut Context,
    width: GLsizei,
    height: GLsizei,
    origin: [f32; 2],
    advance: [f32; 2],
    pointer: *const GLubyte,
) -> GlResult<impl Command + use<>> {
    // SAFETY: the caller passes this bitmap.
    let image = unsafe { unpack_bitmap(ctx, checked_size([width, height, 1])?, pointer) }?.map(Arc::new);
    Ok(move |ctx: &mut Context| {
        if let (true, Some(image)) = (ctx.start_pixel_command(GL_BITMAP_TOKEN)?, &image) {
            // A position that is meant to be whole may come out of the transform just below it.
            const ROUNDING_ALLOWANCE: f32 = 1.0 / 512.0;
            let corner =
                [0, 1].map(|i| libm::floorf(ctx.state.raster_position.position[i] - origin[i] + ROUNDING_ALLOWANCE));
            ctx.draw_image(image.clone(), PixelKind::Bitmap, corner, [1.0; 2])?;
        }
        let raster = &mut ctx.state.raster_position;
        (0..2).filter(|_| raster.is_valid).for_each(|i| raster.position[i] += advance[i]);
        Ok(())
    })
}

const STIPPLE_SIZE: [usize; 3] = [32, 32, 1];

#[handles(glPolygonStipple; recorded)]
pub unsafe fn polygon_stipple(ctx: &mut Context, pointer: *const GLubyte) -> GlResult<impl Command + use<>> {
    // SAFETY: the caller passes the pattern.
    let image = unsafe { unpack_bitmap(ctx, STIPPLE_SIZE, pointer) }?;
    let rows = image.map(|image| std::array::from_fn(|y| image.row(0, 0, y).iter().fold(0, |row, bit| row << 1 | bit)));
    Ok(move |ctx: &mut Context| {
        ctx.state.polygon_stipple.0 = rows.unwrap_or(ctx.state.polygon_stipple.0);
        Ok(())
    })
}

#[handles(glGetPolygonStipple; immediate)]
pub unsafe fn get_polygon_stipple(ctx: &mut Context, pointer: *mut GLubyte) -> GlResult {
    let write = |ctx: &mut Context, layout: Layout, bytes: &mut [u8]| {
        for (y, row) in ctx.state.polygon_stipple.0.iter().enumerate() {
            pack_bits(&layout, &mut bytes[layout.row(y, 0)], &std::array::from_fn::<_, 32, _>(|x| row >> (31 - x)));
        }
        Ok(())
    };
    // SAFETY: the caller has room for the pattern.
    unsafe { write_pixels(ctx, PixelFormat::BITMAP, STIPPLE_SIZE, false, pointer.cast(), write) }
}
