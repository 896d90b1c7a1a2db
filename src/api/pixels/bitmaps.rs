//! `glBitmap` and the polygon stipple (OpenGL 2.1, sections 3.7 and 3.5.2).

use super::client::{ClientOutput, ClientPixels, UNLIMITED, checked_size, write_pixels};
use crate::api::prelude::*;
use crate::context::draw::PixelKind;
use crate::image::format::{Aspect, Format};
use crate::image::pixels::layout::{Layout, PixelFormat};
use crate::image::pixels::{pack_bits, unpack_bits};
use crate::image::{Extent, Image, Location};
use crate::simd::xy;
use std::sync::Arc;

/// The pattern is a word for each row, whose highest bit is the leftmost.
const STIPPLE_SIDE: usize = 32;
/// A raster position that is meant to be whole may come out of the transform just below that.
const ROUNDING_ALLOWANCE: f32 = 1.0 / 512.0;

/// An image with a byte for each bit, unless there are none.
///
/// # Safety
/// Without an unpack buffer, `pointer` is null or has a bitmap of this size.
unsafe fn unpack_bitmap(
    ctx: &Context,
    [width, height]: [usize; 2],
    pointer: *const GLubyte,
) -> GlResult<Option<Image>> {
    // SAFETY: the caller's promise.
    let pixels = unsafe { ClientPixels::capture(ctx, PixelFormat::BITMAP, [width, height, 1], 2, pointer.cast()) }?;
    if width == 0 || height == 0 || pixels.source().is_none() {
        return Ok(None);
    }
    let mut image = Image::new(Format::STENCIL8, Extent::flat(width, height))?;
    for y in 0..height {
        let bits = image.texels_mut(Aspect::Stencil).row_mut::<u8>(Location::at(0, y));
        unpack_bits(&pixels.layout, pixels.row(y).unwrap_or_default(), bits);
    }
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
    let size = checked_size(width, height)?;
    // SAFETY: the caller passes this bitmap.
    let image = unsafe { unpack_bitmap(ctx, size, pointer) }?.map(Arc::new);
    Ok(move |ctx: &mut Context| {
        let is_drawn = ctx.start_pixel_command(GL_BITMAP_TOKEN)?;
        if is_drawn && let Some(image) = &image {
            let position = ctx.state.raster_position.position;
            let start = |axis: usize| libm::floorf(position[axis] - origin[axis] + ROUNDING_ALLOWANCE);
            let corner = xy(start(0), start(1));
            let no_zoom = xy(1.0, 1.0);
            ctx.draw_image(image.clone(), PixelKind::Bitmap, corner, no_zoom)?;
        }
        let raster = &mut ctx.state.raster_position;
        if raster.is_valid {
            raster.position[0] += advance[0];
            raster.position[1] += advance[1];
        }
        Ok(())
    })
}

fn stipple_rows(image: &Image) -> [u32; STIPPLE_SIDE] {
    let bits = |y: usize| image.texels(Aspect::Stencil).row::<u8>(Location::at(0, y));
    std::array::from_fn(|y| bits(y).iter().fold(0, |row, &bit| (row << 1) | u32::from(bit)))
}

#[handles(glPolygonStipple; recorded)]
pub unsafe fn polygon_stipple(ctx: &mut Context, pointer: *const GLubyte) -> GlResult<impl Command + use<>> {
    // SAFETY: the caller passes the pattern.
    let image = unsafe { unpack_bitmap(ctx, [STIPPLE_SIDE; 2], pointer) }?;
    let rows = image.as_ref().map(stipple_rows);
    Ok(move |ctx: &mut Context| {
        if let Some(rows) = rows {
            ctx.state.polygon_stipple.0 = rows;
        }
        Ok(())
    })
}

#[handles(glGetPolygonStipple; immediate)]
pub unsafe fn get_polygon_stipple(ctx: &mut Context, pointer: *mut GLubyte) -> GlResult {
    // SAFETY: the caller has room for the pattern.
    unsafe { get_n_polygon_stipple(ctx, UNLIMITED, pointer) }
}

#[handles(glGetnPolygonStippleARB; immediate)]
pub unsafe fn get_n_polygon_stipple<Room: Into<i64>>(ctx: &mut Context, room: Room, pointer: *mut GLubyte) -> GlResult {
    let write = |ctx: &mut Context, layout: Layout, bytes: &mut [u8]| {
        for (y, row) in ctx.state.polygon_stipple.0.iter().enumerate() {
            // Only the lowest bit of each word is packed.
            let bits: [u32; STIPPLE_SIDE] = std::array::from_fn(|x| row >> (STIPPLE_SIDE - 1 - x));
            pack_bits(&layout, &mut bytes[layout.row(y, 0)], &bits);
        }
        Ok(())
    };
    let output = ClientOutput::new(pointer, room);
    // SAFETY: the caller has room for the pattern.
    unsafe { write_pixels(ctx, PixelFormat::BITMAP, [STIPPLE_SIDE, STIPPLE_SIDE, 1], 2, output, write) }
}
