//! Defining and changing images from client pixels or from the framebuffer, and generating mipmaps.

use super::targets::{ImageName, box_origin, padded, texture_format};
use crate::api::pixels::client::{ClientPixels, checked_size};
use crate::api::pixels::reading::ReadRectangle;
use crate::api::prelude::*;
use crate::context::texture::{Level, Place, Shape, max_size};
use crate::image::format::{BaseFormat, Format};
use crate::image::pixels::layout::{Content, PixelFormat};
use crate::image::pixels::{self, Destination, Source};
use crate::image::texture::Target;

/// A box of pixels on its way into a texture.
struct Upload<'a> {
    /// `None` if the pointer was null.
    source: Option<Source<'a>>,
    content: Content,
    /// As the command gave it.
    size: [usize; 3],
    /// The corner and the size of the part that the source has: the rest is outside the framebuffer.
    part: ([usize; 3], [usize; 3]),
}

impl<'a> Upload<'a> {
    fn from_client(pixels: &'a ClientPixels) -> Self {
        let size = pixels.layout.size;
        Self { source: pixels.source(), content: pixels.layout.format.content, size, part: ([0; 3], size) }
    }

    fn from_framebuffer(read: &'a ReadRectangle, content: Content, size: [usize; 3]) -> Self {
        let ([x, y], [width, height]) = (read.skipped, read.size);
        Self { source: Some(read.source()), content, size, part: ([x, y, 0], [width, height, 1]) }
    }

    /// Whether it passes through the operations that may shrink it or swallow it.
    fn is_imaged(&self) -> bool {
        self.content == Content::Color
    }

    /// The size in the texture, which convolution may reduce.
    fn final_size(&self, ctx: &mut Context, name: &ImageName) -> [usize; 3] {
        let [width, height, depth] = self.size;
        let [x, y] = ctx.pixel_operations(name.target.dimensions()).size_after([width, height]);
        if self.is_imaged() { [x, y, depth] } else { self.size }
    }

    fn write(&self, ctx: &mut Context, name: &ImageName, level: &Level, origin: [usize; 3]) -> GlResult {
        let (size, (skipped, part)) = (self.final_size(ctx, name), self.part);
        let Some(source) = self.source.as_ref().filter(|_| !size.contains(&0)) else { return Ok(()) };
        let corner = std::array::from_fn(|axis| origin[axis] + skipped[axis]);
        let mut operations = ctx.pixel_operations(name.target.dimensions());
        level.write_texels(origin, size, |image| {
            Ok(pixels::copy(source, &mut Destination::Image(image, corner), self.content, part, &mut operations)?)
        })
    }

    fn define(&self, ctx: &mut Context, name: &ImageName, shape: Shape) -> GlResult {
        let (place, shape) = (name.place(ctx), Shape { size: self.final_size(ctx, name), ..shape });
        name.check_size(&shape)?;
        if self.is_imaged() && ctx.pixel_operations(name.target.dimensions()).sinks() {
            // A histogram or minmax sink counts the pixels and leaves the texture as it is.
            return self.write(ctx, name, &Level::new(shape, false)?, [0; 3]);
        }
        let is_blank = self.source.is_none() || self.part.1 != self.size;
        ctx.define_image(&place, shape, is_blank, |ctx, level| self.write(ctx, name, level, [0; 3]))?;
        ctx.update_mipmaps(&place)
    }

    fn replace(&self, ctx: &mut Context, name: &ImageName, offset: [GLint; 3]) -> GlResult {
        let (place, level) = name.defined(ctx)?;
        check_content(self.content, &level.shape.format)?;
        let origin = box_origin(&level.shape, offset, self.final_size(ctx, name))?;
        ctx.change_image(&level, |ctx| self.write(ctx, name, &level, origin))?;
        ctx.update_mipmaps(&place)
    }
}

pub(super) fn check_content(content: Content, format: &Format) -> GlResult {
    require!(content != Content::Stencil, GL_INVALID_OPERATION, "a texture's pixels cannot be stencil indices alone");
    let agrees = (content == Content::Color) == format.base.is_color();
    require!(agrees, GL_INVALID_OPERATION, "either the pixels or the texture hold depths, and the other colours");
    Ok(())
}

/// `glTexImage3DEXT` alone declares the internal format as unsigned.
#[handles(glTexImage1D, glTexImage2D, glTexImage3D, glTexImage3DEXT; recorded_unless_proxy)]
pub unsafe fn tex_image<const N: usize, T: Into<i64>>(
    ctx: &mut Context,
    target: GLenum,
    level: GLint,
    internal: T,
    size: [GLsizei; N],
    border: GLint,
    format: GLenum,
    kind: GLenum,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<N, T>> {
    let (name, size) = (ImageName::or_proxy(target, Some(N), level)?, checked_size(padded(size, 1))?);
    let format = PixelFormat::parse(format, kind)?;
    let internal = internal.into() as GLenum;
    let internal = texture_format(internal)
        .ok_or_else(|| gl_error!(GL_INVALID_VALUE, "internalformat {internal:#06x} is not a texture format"))?;
    check_content(format.content, &internal)?;
    let shape = name.shape(internal, size, border)?;
    let mut pixels = None;
    if !name.is_proxy {
        name.check_size(&shape)?;
        // SAFETY: the caller has the pixels.
        pixels = Some(unsafe { ClientPixels::capture(ctx, format, size, N == 3, pointer) }?);
    }
    Ok(move |ctx: &mut Context| match &pixels {
        Some(pixels) => Upload::from_client(pixels).define(ctx, &name, shape),
        None => name.set_proxy(ctx, shape),
    })
}

#[handles(
    glTexSubImage1D, glTexSubImage2D, glTexSubImage3D, glTexSubImage1DEXT, glTexSubImage2DEXT, glTexSubImage3DEXT;
    recorded
)]
pub unsafe fn tex_sub_image<const N: usize>(
    ctx: &mut Context,
    target: GLenum,
    level: GLint,
    offset: [GLint; N],
    size: [GLsizei; N],
    format: GLenum,
    kind: GLenum,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<N>> {
    let (name, size) = (ImageName::new(target, Some(N), level)?, checked_size(padded(size, 1))?);
    let format = PixelFormat::parse(format, kind)?;
    // Before a display list copies that many pixels.
    require!(
        size.iter().all(|&side| side <= 2 * max_size(name.target)),
        GL_INVALID_VALUE,
        "the size exceeds any image"
    );
    // SAFETY: the caller has the pixels.
    let pixels = unsafe { ClientPixels::capture(ctx, format, size, N == 3, pointer) }?;
    Ok(move |ctx: &mut Context| Upload::from_client(&pixels).replace(ctx, &name, padded(offset, 0)))
}

#[handles(glCopyTexImage1D, glCopyTexImage2D, glCopyTexImage1DEXT, glCopyTexImage2DEXT; recorded)]
pub fn copy_tex_image<const N: usize>(
    ctx: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLenum,
    corner: [GLint; 2],
    size: [GLsizei; N],
    border: GLint,
) -> GlResult {
    let (name, size) = (ImageName::new(target, Some(N), level)?, checked_size(padded(size, 1))?);
    let format =
        texture_format(internal).filter(|_| internal > 4).ok_or_else(|| bad_enum("internalformat", internal))?;
    let (shape, content) = (name.shape(format, size, border)?, Content::of(format.base));
    name.check_size(&shape)?;
    let read = ReadRectangle::new(ctx, content, corner, [size[0], size[1]])?;
    Upload::from_framebuffer(&read, content, size).define(ctx, &name, shape)
}

#[handles(glCopyTexSubImage1D, glCopyTexSubImage2D, glCopyTexSubImage1DEXT, glCopyTexSubImage2DEXT; recorded)]
pub fn copy_tex_sub_image<const N: usize>(
    ctx: &mut Context,
    target: GLenum,
    level: GLint,
    offset: [GLint; N],
    corner: [GLint; 2],
    size: [GLsizei; N],
) -> GlResult {
    let (name, size) = (ImageName::new(target, Some(N), level)?, checked_size(padded(size, 1))?);
    let content = Content::of(name.defined(ctx)?.1.shape.format.base);
    let read = ReadRectangle::new(ctx, content, corner, [size[0], size[1]])?;
    Upload::from_framebuffer(&read, content, size).replace(ctx, &name, padded(offset, 0))
}

/// The source has no depth, so the general form's arguments do not fit.
#[handles(glCopyTexSubImage3D, glCopyTexSubImage3DEXT; recorded)]
pub fn copy_tex_sub_image_3d(
    ctx: &mut Context,
    target: GLenum,
    level: GLint,
    offset: [GLint; 3],
    corner: [GLint; 2],
    size: [GLsizei; 2],
) -> GlResult {
    copy_tex_sub_image(ctx, target, level, offset, corner, padded(size, 1))
}

#[handles(glGenerateMipmap, glGenerateMipmapEXT; immediate)]
pub fn generate_mipmap(ctx: &mut Context, target: GLenum) -> GlResult {
    let target = Target::from_gl(target)
        .filter(|&target| target != Target::Rectangle)
        .ok_or_else(|| bad_enum("target", target))?;
    let texture = ctx.textures.active(target).clone();
    let (level, base) = {
        let contents = texture.lock();
        (contents.parameters.base_level, contents.base_shape())
    };
    require!(base.is_some() || target != Target::Cube, GL_INVALID_OPERATION, "the cube map's faces do not match");
    let has_stencil = base.is_some_and(|base| base.format.base == BaseFormat::DepthStencil);
    require!(!has_stencil, GL_INVALID_OPERATION, "stencil indices cannot be filtered");
    (0..target.faces()).try_for_each(|face| ctx.generate_mipmaps(&Place { texture: texture.clone(), face, level }))
}
