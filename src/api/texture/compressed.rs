//! Images that the client gives as compressed blocks (OpenGL 2.1, section 3.8.3).

use super::targets::{ImageName, box_origin, padded, texture_format};
use crate::api::pixels::client::{Bytes, checked_size};
use crate::api::prelude::*;
use crate::image::format::Format;
use crate::image::texture::s3tc::Compression;

fn compressed_format(internal: GLenum) -> GlResult<(Format, Compression)> {
    texture_format(internal).zip(Compression::of(internal)).ok_or_else(|| bad_enum("the compressed format", internal))
}

fn checked_length(kind: Compression, size: [usize; 3], length: GLsizei) -> GlResult<usize> {
    let needed = kind.bytes(size);
    require!(
        usize::try_from(length) == Ok(needed),
        GL_INVALID_VALUE,
        "imageSize {length} is not the blocks' {needed} bytes"
    );
    Ok(needed)
}

#[handles(
    glCompressedTexImage1D, glCompressedTexImage2D, glCompressedTexImage3D, glCompressedTexImage1DARB,
    glCompressedTexImage2DARB, glCompressedTexImage3DARB;
    recorded_unless_proxy
)]
pub unsafe fn compressed_tex_image<const N: usize>(
    ctx: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLenum,
    size: [GLsizei; N],
    border: GLint,
    length: GLsizei,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<N>> {
    let (name, size) = (ImageName::or_proxy(target, Some(N), level)?, checked_size(padded(size, 1))?);
    let (format, kind) = compressed_format(internal)?;
    let (shape, length) = (name.shape(format, size, border)?, checked_length(kind, size, length)?);
    let mut blocks = None;
    if !name.is_proxy {
        name.check_size(&shape)?;
        // SAFETY: the caller has that many bytes.
        blocks = Some(unsafe { Bytes::capture(ctx, pointer, length, 1) }?);
    }
    Ok(move |ctx: &mut Context| {
        let Some(blocks) = blocks.as_ref().map(Bytes::get) else { return name.set_proxy(ctx, shape) };
        let place = name.place(ctx);
        ctx.define_image(&place, shape, blocks.is_none(), |_, level| {
            blocks.map_or(Ok(()), |blocks| level.write_blocks([0; 3], size, blocks))
        })?;
        ctx.update_mipmaps(&place)
    })
}

#[handles(
    glCompressedTexSubImage1D, glCompressedTexSubImage2D, glCompressedTexSubImage3D, glCompressedTexSubImage1DARB,
    glCompressedTexSubImage2DARB, glCompressedTexSubImage3DARB;
    recorded
)]
pub unsafe fn compressed_tex_sub_image<const N: usize>(
    ctx: &mut Context,
    target: GLenum,
    level: GLint,
    offset: [GLint; N],
    size: [GLsizei; N],
    internal: GLenum,
    length: GLsizei,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<N>> {
    let (name, size) = (ImageName::new(target, Some(N), level)?, checked_size(padded(size, 1))?);
    let (format, kind) = compressed_format(internal)?;
    name.shape(format, size, 0)?;
    // SAFETY: the caller has that many bytes.
    let blocks = unsafe { Bytes::capture(ctx, pointer, checked_length(kind, size, length)?, 1) }?;
    Ok(move |ctx: &mut Context| {
        let (place, level) = name.defined(ctx)?;
        require!(level.shape.format == format, GL_INVALID_OPERATION, "format {internal:#06x} is not the image's");
        let origin = box_origin(&level.shape, padded(offset, 0), size)?;
        let Some(blocks) = blocks.get() else { return Ok(()) };
        ctx.change_image(&level, |_| level.write_blocks(origin, size, blocks))?;
        ctx.update_mipmaps(&place)
    })
}
