//! The formats and types in which a colour buffer is best read, which in OpenGL ES are nearly the only ones in which it
//! can be (OpenGL ES 3.0, section 4.3.2).

use crate::api::prelude::*;
use crate::context::framebuffer::Role;
use crate::context::texture::es_formats::combinations;
use crate::image::format::{BaseFormat, Encoding, Format, Signedness};
use crate::profile::{Capabilities, Extension};

/// The types that `EXT_read_format_bgra` has for `GL_BGRA`.
const BGRA_TYPES: [GLenum; 3] = [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_1_5_5_5_REV];

/// The `format` that loses nothing of a colour buffer, and takes the least work.
pub(super) fn preferred_format(format: &Format) -> GLenum {
    match format.base {
        BaseFormat::Red if format.is_integer() => GL_RED_INTEGER,
        BaseFormat::Rg if format.is_integer() => GL_RG_INTEGER,
        _ if format.is_integer() => GL_RGBA_INTEGER,
        BaseFormat::Red => GL_RED,
        BaseFormat::Rg => GL_RG,
        _ if format.encoding == Encoding::PackedFloat => GL_RGB,
        _ => GL_RGBA,
    }
}

/// The `type` that goes with [`preferred_format`].
pub(super) fn preferred_type(capabilities: &Capabilities, format: &Format) -> GLenum {
    match format.encoding {
        Encoding::Unorm8 | Encoding::Srgb8 | Encoding::Uint8 => GL_UNSIGNED_BYTE,
        Encoding::Snorm8 | Encoding::Int8 => GL_BYTE,
        Encoding::Unorm16 | Encoding::Uint16 => GL_UNSIGNED_SHORT,
        Encoding::Snorm16 | Encoding::Int16 => GL_SHORT,
        Encoding::Unorm24 | Encoding::Uint32 => GL_UNSIGNED_INT,
        Encoding::Int32 => GL_INT,
        Encoding::Unorm10 | Encoding::Uint10 => GL_UNSIGNED_INT_2_10_10_10_REV,
        Encoding::PackedFloat => GL_UNSIGNED_INT_10F_11F_11F_REV,
        Encoding::Half if capabilities.image_features.es_formats && capabilities.lacks_enum(GL_HALF_FLOAT) => {
            GL_HALF_FLOAT_OES
        }
        Encoding::Half => GL_HALF_FLOAT,
        Encoding::Float | Encoding::SharedExponent => GL_FLOAT,
    }
}

/// The format of the colour buffer that is read.
pub(super) fn buffer_format(ctx: &Context) -> GlResult<Format> {
    let format = ctx.target(Role::Read)?.color_images().next().map(|image| image.format());
    format.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "there is no colour buffer to read"))
}

/// Whether OpenGL ES reads a buffer in this format and type.
fn is_accepted(capabilities: &Capabilities, buffer: &Format, format: GLenum, pixel_type: GLenum) -> bool {
    if format == preferred_format(buffer) && pixel_type == preferred_type(capabilities, buffer) {
        return true;
    }
    match buffer.encoding.signedness() {
        Some(Signedness::Signed) => format == GL_RGBA_INTEGER && pixel_type == GL_INT,
        Some(Signedness::Unsigned) => format == GL_RGBA_INTEGER && pixel_type == GL_UNSIGNED_INT,
        None if buffer.is_float() => format == GL_RGBA && pixel_type == GL_FLOAT,
        None if format == GL_BGRA => {
            capabilities.profile.has(Extension::EXT_read_format_bgra) && BGRA_TYPES.contains(&pixel_type)
        }
        // The preferred type is there for the buffers of 10 and 16 bits.
        None => format == GL_RGBA && [GL_UNSIGNED_BYTE, preferred_type(capabilities, buffer)].contains(&pixel_type),
    }
}

/// Checks the format and the type of `glReadPixels` in OpenGL ES.
pub(super) fn check_es_format(ctx: &Context, format: GLenum, pixel_type: GLenum) -> GlResult {
    let capabilities = &ctx.capabilities;
    if is_accepted(capabilities, &buffer_format(ctx)?, format, pixel_type) {
        return Ok(());
    }
    let colors = || combinations(capabilities).filter(|row| row.texture_format().base.is_color());
    if format != GL_BGRA && !colors().any(|row| row.format == format) {
        return Err(bad_enum("format", format));
    }
    if !BGRA_TYPES.contains(&pixel_type) && !colors().any(|row| row.pixel_type == pixel_type) {
        return Err(bad_enum("type", pixel_type));
    }
    Err(gl_error!(GL_INVALID_OPERATION, "the buffer cannot be read in format {format:#06x} and type {pixel_type:#06x}"))
}
