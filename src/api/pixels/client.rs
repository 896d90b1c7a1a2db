//! Pixels in client memory or in a pixel buffer object.

use crate::api::prelude::*;
use crate::image::Rgba;
use crate::image::pixels::layout::{Layout, PixelFormat};
use crate::image::pixels::{Source, pack_colors, unpack_colors};
use crate::memory;
use std::ops::Range;
use std::sync::Arc;

/// The bytes that a command reads.
pub(in crate::api) enum Bytes {
    /// The pointer was null.
    Missing,
    /// Valid only during the call, which is why a display list never gets this.
    Borrowed(&'static [u8]),
    Kept(Arc<Vec<u8>>, Range<usize>),
}

/// Where `span` lies in a buffer object of `length` bytes, when `pointer` is an offset into it.
fn buffer_range(pointer: usize, span: Range<usize>, alignment: usize, length: usize) -> GlResult<Range<usize>> {
    require!(
        pointer.is_multiple_of(alignment),
        GL_INVALID_OPERATION,
        "offset {pointer} is not a multiple of the type's size"
    );
    require!(
        span.is_empty() || pointer.saturating_add(span.end) <= length,
        GL_INVALID_OPERATION,
        "the data reach past the end of the pixel buffer"
    );
    Ok(if span.is_empty() { span } else { pointer + span.start..pointer + span.end })
}

impl Bytes {
    /// # Safety
    /// Without an unpack buffer, `pointer` is null or `span` of it is readable. The result is dropped before the call
    /// returns, unless it is kept.
    unsafe fn locate(ctx: &Context, pointer: *const GLvoid, span: Range<usize>, alignment: usize) -> GlResult<Self> {
        if let Some(buffer) = &ctx.buffers.pixel_unpack {
            let bytes = buffer.snapshot()?;
            return buffer_range(pointer.addr(), span, alignment, bytes.len()).map(|range| Self::Kept(bytes, range));
        }
        if pointer.is_null() {
            return Ok(Self::Missing);
        }
        // SAFETY: the caller's promise.
        unsafe { client_slice(pointer.cast::<u8>().wrapping_add(span.start), span.len()) }.map(Self::Borrowed)
    }

    /// So many bytes with no layout, copied if a list is open.
    ///
    /// # Safety
    /// As for [`Self::locate`].
    pub unsafe fn capture(ctx: &Context, pointer: *const GLvoid, length: usize, alignment: usize) -> GlResult<Self> {
        // SAFETY: the caller's promise.
        let bytes = unsafe { Self::locate(ctx, pointer, 0..length, alignment) }?;
        Ok(match bytes.get().filter(|_| ctx.lists.is_open()) {
            Some(bytes) => Self::Kept(Arc::new(memory::copied(bytes)?), 0..length),
            None => bytes,
        })
    }

    pub fn get(&self) -> Option<&[u8]> {
        match self {
            Self::Missing => None,
            Self::Borrowed(bytes) => Some(bytes),
            Self::Kept(bytes, range) => Some(&bytes[range.clone()]),
        }
    }
}

/// The pixels that a command reads, with the unpack modes of the moment at which it was called.
pub(in crate::api) struct ClientPixels {
    pub layout: Layout,
    bytes: Bytes,
}

pub(in crate::api) fn checked_size(size: [GLsizei; 3]) -> GlResult<[usize; 3]> {
    Ok([non_negative("width", size[0])?, non_negative("height", size[1])?, non_negative("depth", size[2])?])
}

impl ClientPixels {
    /// Borrows the pixels, or copies their rows if a list is open.
    ///
    /// # Safety
    /// Without an unpack buffer, `pointer` is null or has these pixels.
    pub unsafe fn capture(
        ctx: &Context,
        format: PixelFormat,
        size: [usize; 3],
        is_3d: bool,
        pointer: *const GLvoid,
    ) -> GlResult<Self> {
        let (layout, span) = Layout::new(format, &ctx.pixels.unpack, size, is_3d)?;
        // SAFETY: the caller's promise; what a list gets is copied below.
        let bytes = unsafe { Bytes::locate(ctx, pointer, span, format.element.bytes()) }?;
        let Some(original) = bytes.get().filter(|_| ctx.lists.is_open()) else { return Ok(Self { layout, bytes }) };
        let rows = if size.contains(&0) { 0 } else { size[1] * size[2] };
        let mut copy = Vec::new();
        copy.try_reserve_exact(layout.row_bytes().saturating_mul(rows)).map_err(memory::OutOfMemory::from)?;
        (0..rows).for_each(|row| copy.extend_from_slice(&original[layout.row(row % size[1], row / size[1])]));
        let (layout, length) =
            (Layout { strides: [layout.row_bytes(), copy.len() / size[2].max(1)], ..layout }, copy.len());
        Ok(Self { layout, bytes: Bytes::Kept(Arc::new(copy), 0..length) })
    }

    /// `None` if the pointer was null.
    pub fn source(&self) -> Option<Source<'_>> {
        self.bytes.get().map(|bytes| Source::Client(&self.layout, bytes))
    }

    /// One row's bytes, if there are any.
    pub fn row(&self, y: usize) -> Option<&[u8]> {
        self.bytes.get()?.get(self.layout.row(y, 0))
    }

    /// The colours of a small table or filter, with no pixel transfer.
    pub fn colors(&self) -> Vec<Rgba> {
        let [width, height, _] = self.layout.size;
        let mut colors = vec![[0.0; 4]; width * height];
        for (y, colors) in colors.chunks_mut(width.max(1)).enumerate() {
            self.row(y).into_iter().for_each(|row| unpack_colors(&self.layout, row, colors));
        }
        colors
    }
}

/// Gives `write` the bytes of `span` in the pack buffer or in client memory. Nothing is written through null.
///
/// # Safety
/// Without a pack buffer, `pointer` is null or `span` of it is writable.
pub(in crate::api) unsafe fn write_bytes(
    ctx: &mut Context,
    pointer: *mut GLvoid,
    span: Range<usize>,
    alignment: usize,
    write: impl FnOnce(&mut Context, &mut [u8]) -> GlResult,
) -> GlResult {
    if let Some(buffer) = ctx.buffers.pixel_pack.clone() {
        ctx.finish_reads_of(&buffer);
        let mut contents = buffer.contents.lock();
        let range = buffer_range(pointer.addr(), span, alignment, contents.bytes.len())?;
        return write(ctx, &mut contents.bytes_mut()?[range]);
    }
    if pointer.is_null() {
        return Ok(());
    }
    // SAFETY: the caller's promise.
    write(ctx, unsafe { client_slice_mut(pointer.cast::<u8>().wrapping_add(span.start), span.len()) }?)
}

/// As [`write_bytes`], for pixels under the pack modes. `write` is not called if there are none.
///
/// # Safety
/// Without a pack buffer, `pointer` is null or has room for these pixels.
pub(in crate::api) unsafe fn write_pixels(
    ctx: &mut Context,
    format: PixelFormat,
    size: [usize; 3],
    is_3d: bool,
    pointer: *mut GLvoid,
    write: impl FnOnce(&mut Context, Layout, &mut [u8]) -> GlResult,
) -> GlResult {
    let (layout, span) = Layout::new(format, &ctx.pixels.pack, size, is_3d)?;
    // SAFETY: the caller's promise.
    unsafe {
        write_bytes(ctx, pointer, span, format.element.bytes(), |ctx, bytes| {
            if bytes.is_empty() { Ok(()) } else { write(ctx, layout, bytes) }
        })
    }
}

/// Packs the colours of a table or filter, in rows of `width`, with no pixel transfer.
///
/// # Safety
/// As for [`write_pixels`].
pub(in crate::api) unsafe fn write_colors(
    ctx: &mut Context,
    format: PixelFormat,
    colors: &[Rgba],
    width: usize,
    pointer: *mut GLvoid,
) -> GlResult {
    let write = |_: &mut Context, layout: Layout, bytes: &mut [u8]| {
        colors.chunks(width).enumerate().for_each(|(y, row)| pack_colors(&layout, &mut bytes[layout.row(y, 0)], row));
        Ok(())
    };
    // SAFETY: the caller's promise.
    unsafe { write_pixels(ctx, format, [width, colors.len() / width.max(1), 1], false, pointer, write) }
}
