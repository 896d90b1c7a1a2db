//! Images that the client gives as compressed blocks (OpenGL 2.1, section 3.8.3).

use super::targets::{ImageName, box_origin, defined_level, offset_3d, size_3d, texture_format};
use crate::api::pixels::client::ClientBytes;
use crate::api::prelude::*;
use crate::image::format::Format;
use crate::image::texture::compression::Compression;

/// An internal format that stands for one layout of blocks, unlike `GL_COMPRESSED_RGB` and its kin.
struct SpecificFormat {
    format: Format,
    compression: Compression,
}

impl SpecificFormat {
    fn parse(ctx: &Context, internal: GLenum) -> GlResult<Self> {
        let unknown = || bad_enum("the compressed format", internal);
        let format = texture_format(&ctx.capabilities, internal).ok_or_else(unknown)?;
        let compression = format.compression.ok_or_else(unknown)?;
        Ok(Self { format, compression })
    }
}

fn checked_length(compression: Compression, size: [usize; 3], length: GLsizei) -> GlResult<usize> {
    let needed = compression.bytes(size);
    let is_exact = usize::try_from(length) == Ok(needed);
    require!(is_exact, GL_INVALID_VALUE, "imageSize {length} is not the blocks' {needed} bytes");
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
    let name = ImageName::parse_with_proxies(target, N, level)?;
    let size = size_3d(size)?;
    let SpecificFormat { format, compression } = SpecificFormat::parse(ctx, internal)?;
    let shape = name.shape(ctx, format, size, border)?;
    let length = checked_length(compression, size, length)?;
    let data = if name.is_proxy {
        None
    } else {
        name.check_size(ctx, &shape)?;
        // SAFETY: the caller has that many bytes.
        Some(unsafe { ClientBytes::capture(ctx, pointer, length, 1) }?)
    };
    Ok(move |ctx: &mut Context| {
        let Some(data) = &data else {
            name.set_proxy(ctx, Some(shape));
            return Ok(());
        };
        name.check_mutable(ctx)?;
        let slot = name.slot(ctx);
        let is_blank = data.get().is_none();
        ctx.define_image(&slot, shape, is_blank, |_, level| match data.get() {
            Some(blocks) => level.write_blocks([0; 3], size, blocks),
            None => Ok(()),
        })?;
        ctx.update_mipmaps(&slot)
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
    let name = ImageName::parse(target, Some(N), level)?;
    let size = size_3d(size)?;
    let SpecificFormat { format, compression } = SpecificFormat::parse(ctx, internal)?;
    // This refuses the targets that cannot be compressed.
    name.shape(ctx, format, size, 0)?;
    let length = checked_length(compression, size, length)?;
    // SAFETY: the caller has that many bytes.
    let data = unsafe { ClientBytes::capture(ctx, pointer, length, 1) }?;
    Ok(move |ctx: &mut Context| {
        let slot = name.slot(ctx);
        let level = defined_level(&slot)?;
        require!(level.shape.format == format, GL_INVALID_OPERATION, "format {internal:#06x} is not the image's");
        let origin = box_origin(&level.shape, offset_3d(offset), size)?;
        let Some(blocks) = data.get() else { return Ok(()) };
        ctx.change_image(&level, |_| level.write_blocks(origin, size, blocks))?;
        ctx.update_mipmaps(&slot)
    })
}
