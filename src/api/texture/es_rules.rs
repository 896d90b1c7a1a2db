//! What OpenGL ES demands of the formats in a texture command (OpenGL ES 3.0, sections 3.8.3, 3.8.5 and 3.8.10).

use crate::api::prelude::*;
use crate::context::texture::Shape;
use crate::context::texture::es_formats::{Combination, combinations, is_renderable};
use crate::image::format::{BaseFormat, ComponentBits, Encoding, Format};
use crate::profile::Capabilities;

/// Checks that some combination has this format, and some this type.
pub(super) fn check_pixel_enums(capabilities: &Capabilities, format: GLenum, pixel_type: GLenum) -> GlResult {
    if !combinations(capabilities).any(|row| row.format == format) {
        return Err(bad_enum("format", format));
    }
    if !combinations(capabilities).any(|row| row.pixel_type == pixel_type) {
        return Err(bad_enum("type", pixel_type));
    }
    Ok(())
}

/// The format of the image that `glTexImage` defines.
pub(super) fn image_format(
    capabilities: &Capabilities,
    internal: GLenum,
    format: GLenum,
    pixel_type: GLenum,
) -> GlResult<Format> {
    let is_asked_for = |row: &Combination| row.internal == internal && row.format == format;
    if let Some(row) = combinations(capabilities).find(|row| is_asked_for(row) && row.pixel_type == pixel_type) {
        return Ok(row.texture_format());
    }
    let is_known = combinations(capabilities).any(|row| row.internal == internal);
    require!(is_known, GL_INVALID_VALUE, "internalformat {internal:#06x} is not a texture format");
    check_pixel_enums(capabilities, format, pixel_type)?;
    Err(gl_error!(GL_INVALID_OPERATION, "internalformat {internal:#06x} does not take this format and type"))
}

/// Checks that `glTexSubImage` can put such pixels into an image.
pub(super) fn check_sub_image(
    capabilities: &Capabilities,
    image: &Format,
    format: GLenum,
    pixel_type: GLenum,
) -> GlResult {
    let rows = || combinations(capabilities).filter(|row| row.format == format);
    let is_listed = rows().any(|row| row.effective == image.internal && row.pixel_type == pixel_type);
    if is_listed {
        return Ok(());
    }
    // OpenGL ES 2.0 asks only for the same format, and its programs run in contexts of 3.0.
    let has_format = image.was_unsized && rows().any(|row| row.effective == image.internal);
    let has_type = rows().any(|row| row.is_unsized() && row.pixel_type == pixel_type);
    require!(has_format && has_type, GL_INVALID_OPERATION, "the image does not take this format and type");
    Ok(())
}

/// The format that `glCopyTexImage` asks for. An unsized one has 8 bits, until [`copied_format`] knows the source.
pub(super) fn requested_copy_format(capabilities: &Capabilities, internal: GLenum) -> Option<Format> {
    let format = combinations(capabilities).find(|row| row.internal == internal)?.texture_format();
    format.compression.is_none().then_some(format)
}

/// The format of the image that `glCopyTexImage` makes from a colour buffer.
pub(super) fn copied_format(requested: Format, source: &Format) -> GlResult<Format> {
    check_copy(&requested, source)?;
    if !requested.was_unsized {
        let sizes = nominal_sizes(&requested).into_iter().zip(nominal_sizes(source));
        let sizes_match = sizes.filter(|&(wanted, _)| wanted != 0).all(|(wanted, present)| wanted == present);
        require!(sizes_match, GL_INVALID_OPERATION, "the components of internalformat and the buffer differ in size");
        return Ok(requested);
    }
    require!(source.encoding != Encoding::Unorm10, GL_INVALID_OPERATION, "no unsized format matches GL_RGB10_A2");
    // Eight bits are the choice unless the source has the same components in other sizes.
    let follows_source = source.base == requested.base && nominal_sizes(source) != nominal_sizes(&requested);
    Ok(if follows_source { Format { was_unsized: true, ..*source } } else { requested })
}

/// The sizes of red, green, blue and alpha that a format's name stands for. More may be stored.
fn nominal_sizes(format: &Format) -> [u32; 4] {
    let ComponentBits { red, green, blue, alpha, .. } = format.component_bits();
    match format.internal {
        GL_RGB565 => [5, 6, 5, 0],
        GL_RGBA4 => [4; 4],
        GL_RGB5_A1 => [5, 5, 5, 1],
        _ => [red, green, blue, alpha],
    }
}

/// Checks that an image can get its texels from a buffer.
pub(super) fn check_copy(image: &Format, source: &Format) -> GlResult {
    let is_packed = image.compression.is_some() || image.is_paletted() || image.encoding == Encoding::SharedExponent;
    let is_copyable = image.base.is_color() && !is_packed && !image.is_snorm();
    require!(is_copyable, GL_INVALID_OPERATION, "nothing can be copied into the format {:#06x}", image.internal);

    // Table 3.16: components can be dropped, and not added.
    let needed_channels = match image.base {
        BaseFormat::Alpha | BaseFormat::LuminanceAlpha => BaseFormat::Rgba.channels(),
        base => base.channels(),
    };
    require!(needed_channels <= source.base.channels(), GL_INVALID_OPERATION, "the buffer lacks a component");

    let kinds_match = image.encoding.signedness() == source.encoding.signedness();
    require!(kinds_match, GL_INVALID_OPERATION, "integers go only to integers of the same signedness");
    require!(image.is_srgb() == source.is_srgb(), GL_INVALID_OPERATION, "only one of the two formats is sRGB");
    Ok(())
}

/// Checks that `glGenerateMipmap` can start from a base level, which is `None` if it was never defined.
pub(super) fn check_mipmap_base(ctx: &Context, base: Option<Shape>) -> GlResult {
    let base = base.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "the base level has no image"))?;
    let format = &base.format;
    let limits = ctx.sampling_limits();
    let can_be_written = format.was_unsized || is_renderable(&ctx.capabilities.profile, format);
    let is_possible = format.base.is_color() && can_be_written && limits.can_filter(format, false);
    require!(is_possible, GL_INVALID_OPERATION, "the format is not both colour-renderable and filterable");
    let has_sizes = !limits.limited_non_power_of_two || base.has_power_of_two_sides();
    require!(has_sizes, GL_INVALID_OPERATION, "the sizes are not powers of two");
    Ok(())
}
