//! Buffer textures (OpenGL 3.3, section 3.8.7, `ARB_texture_buffer_object_rgb32` and `ARB_texture_buffer_range`).

use super::targets::texture_format;
use crate::api::prelude::*;
use crate::context::texture::BufferView;
use crate::image::format::{BaseFormat, Encoding, Format};
use crate::image::texture::{MAX_BUFFER_TEXELS, Target, TexelBuffer};
use crate::profile::Extension;

/// The fixed-point formats that are stored exactly as their names say.
#[rustfmt::skip]
const FIXED_POINT_FORMATS: [GLenum; 14] = [
    GL_R8, GL_R16, GL_RG8, GL_RG16, GL_RGBA8, GL_RGBA16, GL_ALPHA8, GL_ALPHA16, GL_LUMINANCE8, GL_LUMINANCE16,
    GL_LUMINANCE8_ALPHA8, GL_LUMINANCE16_ALPHA16, GL_INTENSITY8, GL_INTENSITY16,
];

/// OpenGL 3.3 compatibility, table 3.21.
fn buffer_format(ctx: &Context, internal: GLenum) -> Option<Format> {
    let format = texture_format(&ctx.capabilities, internal)?;
    let is_allowed = match format.encoding {
        _ if !format.base.is_color() => false,
        encoding if format.base == BaseFormat::Rgb => {
            encoding.bits() == u32::BITS && ctx.capabilities.profile.has(Extension::ARB_texture_buffer_object_rgb32)
        }
        Encoding::Half | Encoding::Float => true,
        Encoding::Uint10 => false,
        _ => format.is_integer() || FIXED_POINT_FORMATS.contains(&internal),
    };
    is_allowed.then_some(format)
}

/// The view of the bound buffer texture, which starts with no buffer.
pub(super) fn bound_view(ctx: &Context) -> BufferView {
    let view = ctx.textures.active(Target::Buffer).lock().buffer_view.clone();
    // Only where there is luminance does the format start as that.
    let format = buffer_format(ctx, GL_LUMINANCE8).unwrap_or(Format::R8);
    view.unwrap_or(BufferView { format, ..BufferView::EMPTY })
}

/// The whole of a buffer, or no buffer for a name of zero.
fn whole_view(ctx: &Context, target: GLenum, internal: GLenum, name: GLuint) -> GlResult<BufferView> {
    expect_enum("target", target, GL_TEXTURE_BUFFER)?;
    let format = buffer_format(ctx, internal).ok_or_else(|| bad_enum("internalformat", internal))?;
    let buffer = ctx.shared.buffers.lock().get(name).cloned();
    require!(name == 0 || buffer.is_some(), GL_INVALID_OPERATION, "{name} is not a buffer");
    Ok(BufferView { format, buffer, range: None })
}

fn set_view(ctx: &Context, view: BufferView) {
    ctx.textures.active(Target::Buffer).lock().buffer_view = Some(view);
    ctx.shared.touch();
}

#[handles(glTexBuffer, glTexBufferARB; immediate)]
pub fn tex_buffer(ctx: &mut Context, target: GLenum, internal: GLenum, name: GLuint) -> GlResult {
    set_view(ctx, whole_view(ctx, target, internal, name)?);
    Ok(())
}

#[handles(glTexBufferRange; immediate)]
pub fn tex_buffer_range(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    name: GLuint,
    offset: GLintptr,
    size: GLsizeiptr,
) -> GlResult {
    let mut view = whole_view(ctx, target, internal, name)?;
    if view.buffer.is_some() {
        let offset = non_negative("offset", offset)?;
        require!(size > 0, GL_INVALID_VALUE, "size {size} is not positive");
        let end = offset + size as usize;
        require!(end <= view.byte_range().end, GL_INVALID_VALUE, "the range reaches past the end of the buffer");
        let is_aligned = offset.is_multiple_of(TexelBuffer::ALIGNMENT);
        require!(
            is_aligned,
            GL_INVALID_VALUE,
            "offset {offset} is not a multiple of GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT"
        );
        view.range = Some(offset..end);
    }
    set_view(ctx, view);
    Ok(())
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    Some(match pname {
        GL_TEXTURE_BUFFER_DATA_STORE_BINDING => bound_view(ctx).buffer_name().into(),
        GL_TEXTURE_BUFFER_FORMAT_ARB => bound_view(ctx).format.internal.into(),
        GL_MAX_TEXTURE_BUFFER_SIZE => MAX_BUFFER_TEXELS.into(),
        GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT => TexelBuffer::ALIGNMENT.into(),
        _ => return None,
    })
}
