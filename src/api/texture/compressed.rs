//! Images that the client gives as compressed blocks (OpenGL 2.1, section 3.8.3).

use super::paletted::PalettedLevels;
use super::targets::{ImageName, box_origin, defined_level, offset_3d, size_3d, texture_format};
use crate::api::pixels::client::ClientBytes;
use crate::api::prelude::*;
use crate::context::texture::Shape;
use crate::image::format::Format;
use crate::image::texture::compression::{Compression, PalettedFormat};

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

fn check_length(length: GLsizei, needed: usize) -> GlResult {
    let is_exact = usize::try_from(length) == Ok(needed);
    require!(is_exact, GL_INVALID_VALUE, "imageSize {length} is not the {needed} bytes that the format takes");
    Ok(())
}

/// What `glCompressedTexImage` defines.
enum Definition {
    Proxy(ImageName, Shape),
    Blocks(ImageName, Shape, ClientBytes),
    Paletted(PalettedLevels, ClientBytes),
}

impl Definition {
    fn apply(&self, ctx: &mut Context) -> GlResult {
        match self {
            Self::Proxy(name, shape) => {
                name.set_proxy(ctx, Some(*shape));
                Ok(())
            }
            Self::Blocks(name, shape, data) => define_from_blocks(ctx, name, *shape, data.get()),
            Self::Paletted(levels, data) => levels.define(ctx, data),
        }
    }
}

fn define_from_blocks(ctx: &mut Context, name: &ImageName, shape: Shape, blocks: Option<&[u8]>) -> GlResult {
    name.check_mutable(ctx)?;
    let slot = name.slot(ctx);
    ctx.define_image(&slot, shape, blocks.is_none(), |_, level| match blocks {
        Some(blocks) => level.write_blocks([0; 3], shape.size, blocks),
        None => Ok(()),
    })?;
    ctx.update_mipmaps(&slot)
}

#[handles(
    glCompressedTexImage1D, glCompressedTexImage2D, glCompressedTexImage3D, glCompressedTexImage1DARB,
    glCompressedTexImage2DARB, glCompressedTexImage3DARB, glCompressedTexImage3DOES;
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
    // SAFETY: the caller has `length` bytes, and each use follows the check that this is the count.
    let capture = |count: usize| unsafe { ClientBytes::capture(ctx, pointer, count, 1) };
    let definition = if let Some(format) = PalettedFormat::lookup(internal) {
        let first = ImageName::parse(target, Some(N), 0)?;
        let levels = PalettedLevels::parse(ctx, first, level, format, size_3d(size)?, border)?;
        check_length(length, levels.bytes())?;
        let data = capture(levels.bytes())?;
        Definition::Paletted(levels, data)
    } else {
        let name = ImageName::parse_with_proxies(target, N, level)?;
        let size = size_3d(size)?;
        let SpecificFormat { format, compression } = SpecificFormat::parse(ctx, internal)?;
        let shape = name.shape(ctx, format, size, border)?;
        check_length(length, compression.bytes(size))?;
        if name.is_proxy {
            Definition::Proxy(name, shape)
        } else {
            name.check_size(ctx, &shape)?;
            Definition::Blocks(name, shape, capture(compression.bytes(size))?)
        }
    };
    Ok(move |ctx: &mut Context| definition.apply(ctx))
}

#[handles(
    glCompressedTexSubImage1D, glCompressedTexSubImage2D, glCompressedTexSubImage3D, glCompressedTexSubImage1DARB,
    glCompressedTexSubImage2DARB, glCompressedTexSubImage3DARB, glCompressedTexSubImage3DOES;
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
    let is_only_whole = internal == GL_ETC1_RGB8_OES || PalettedFormat::lookup(internal).is_some();
    require!(!is_only_whole, GL_INVALID_OPERATION, "an image of format {internal:#06x} cannot be changed in part");
    let SpecificFormat { format, compression } = SpecificFormat::parse(ctx, internal)?;
    // This refuses the targets that cannot be compressed.
    name.shape(ctx, format, size, 0)?;
    check_length(length, compression.bytes(size))?;
    // SAFETY: the caller has that many bytes.
    let data = unsafe { ClientBytes::capture(ctx, pointer, compression.bytes(size), 1) }?;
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
