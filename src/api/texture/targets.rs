//! The checks on which image a command names, and on the shape that it asks for (OpenGL 2.1, section 3.8.1).

use crate::api::prelude::*;
use crate::context::texture::{ImageSlot, Level, Shape, level_count, max_size};
use crate::image::format::{BaseFormat, Format};
use crate::image::pixels::layout::Content;
use crate::image::texture::Target;
use crate::image::texture::compression::BLOCK;
use crate::profile::Capabilities;

/// A `target` that names images: a cube map's face rather than the cube map, or a proxy.
#[derive(Clone, Copy)]
pub struct ImageTarget {
    pub target: Target,
    pub face: usize,
    pub is_proxy: bool,
}

impl ImageTarget {
    pub fn from_gl(name: GLenum) -> Option<Self> {
        let proxy = |target| Self { target, face: 0, is_proxy: true };
        Some(match name {
            GL_PROXY_TEXTURE_1D => proxy(Target::D1),
            GL_PROXY_TEXTURE_2D => proxy(Target::D2),
            GL_PROXY_TEXTURE_3D => proxy(Target::D3),
            GL_PROXY_TEXTURE_CUBE_MAP => proxy(Target::Cube),
            GL_PROXY_TEXTURE_RECTANGLE_ARB => proxy(Target::Rectangle),
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                let face = (name - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize;
                Self { target: Target::Cube, face, is_proxy: false }
            }
            GL_TEXTURE_CUBE_MAP => return None,
            _ => Self { target: Target::from_gl(name)?, face: 0, is_proxy: false },
        })
    }
}

pub fn check_level(target: Target, level: GLint) -> GlResult<usize> {
    let level = non_negative("level", level)?;
    require!(level < level_count(target), GL_INVALID_VALUE, "level {level} is past the last that the target can have");
    Ok(level)
}

/// A `target` and a `level`.
#[derive(Clone, Copy)]
pub(super) struct ImageName {
    pub target: Target,
    pub face: usize,
    pub level: usize,
    pub is_proxy: bool,
}

impl ImageName {
    /// `dimensions` are those in the command's name, if it has any.
    pub fn parse_with_proxies(name: GLenum, dimensions: Option<usize>, level: GLint) -> GlResult<Self> {
        let ImageTarget { target, face, is_proxy } =
            ImageTarget::from_gl(name).ok_or_else(|| bad_enum("target", name))?;
        if dimensions.is_some_and(|count| count != target.dimensions()) {
            return Err(bad_enum("target", name));
        }
        Ok(Self { target, face, level: check_level(target, level)?, is_proxy })
    }

    /// The same for commands that take no proxy.
    pub fn parse(name: GLenum, dimensions: Option<usize>, level: GLint) -> GlResult<Self> {
        let is_proxy = ImageTarget::from_gl(name).is_some_and(|image| image.is_proxy);
        require!(!is_proxy, GL_INVALID_ENUM, "target {name:#06x} is a proxy");
        Self::parse_with_proxies(name, dimensions, level)
    }

    /// The image of this name in the texture that is bound.
    pub fn slot(&self, ctx: &Context) -> ImageSlot {
        ImageSlot { texture: ctx.textures.active(self.target).clone(), face: self.face, level: self.level }
    }

    /// The shape of an image of this name. This checks what is an error even for a proxy.
    pub fn shape(&self, format: Format, size: [usize; 3], border: GLint) -> GlResult<Shape> {
        let is_valid_border = border == 0 || (border == 1 && self.target != Target::Rectangle);
        require!(is_valid_border, GL_INVALID_VALUE, "border {border} is not possible for this target");
        let mut borders = [0; 3];
        borders[..self.target.dimensions()].fill(border as usize);
        let shape = Shape { format, size, borders };

        if self.target == Target::D3 {
            require!(format.base.is_color(), GL_INVALID_OPERATION, "a 3D texture cannot hold depths");
            require!(shape.format.compression.is_none(), GL_INVALID_OPERATION, "a 3D texture cannot be compressed");
        }
        if shape.format.compression.is_some() {
            let is_compressible = matches!(self.target, Target::D2 | Target::Cube);
            require!(is_compressible, GL_INVALID_ENUM, "this target cannot be compressed");
            require!(border == 0, GL_INVALID_OPERATION, "a compressed image cannot have a border");
        }
        Ok(shape)
    }

    /// Checks what a proxy answers without an error.
    pub fn check_size(&self, ctx: &Context, &Shape { size, borders, .. }: &Shape) -> GlResult {
        let largest = max_size(self.target) >> self.level;
        let takes_any_size = ctx.capabilities.features.non_power_of_two_textures || self.target == Target::Rectangle;
        for (side, border) in size.into_iter().zip(borders).take(self.target.dimensions()) {
            let fits = (2 * border..=largest + 2 * border).contains(&side);
            require!(fits, GL_INVALID_VALUE, "size {side} is not from 0 to {largest}, plus the border");
            let inner = side - 2 * border;
            let is_allowed = takes_any_size || inner == 0 || inner.is_power_of_two();
            require!(is_allowed, GL_INVALID_VALUE, "size {side} is not a power of two, plus the border");
        }
        require!(self.target != Target::Cube || size[0] == size[1], GL_INVALID_VALUE, "the face is not square");
        Ok(())
    }

    /// Checks that the bound texture's images can be defined anew.
    pub fn check_mutable(&self, ctx: &Context) -> GlResult {
        let is_immutable = ctx.textures.active(self.target).lock().is_immutable();
        require!(!is_immutable, GL_INVALID_OPERATION, "glTexStorage has made the texture's format immutable");
        Ok(())
    }

    /// Whether a texture could have this shape.
    pub fn fits(&self, ctx: &Context, shape: &Shape) -> bool {
        self.check_size(ctx, shape).is_ok() && shape.is_affordable()
    }

    /// Has the proxy describe this shape, or nothing if a texture could not have it.
    pub fn set_proxy(&self, ctx: &mut Context, shape: Shape) {
        let fits = self.fits(ctx, &shape);
        ctx.textures.quietly().proxies[self.target.index()][self.level] = fits.then_some(shape);
    }
}

/// The image, for commands that need it to exist.
pub(super) fn defined_level(slot: &ImageSlot) -> GlResult<Level> {
    slot.get().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "level {} has no image", slot.level))
}

/// The format of this name, if a texture can have it in this profile.
pub(super) fn texture_format(capabilities: &Capabilities, internal: GLenum) -> Option<Format> {
    let format = Format::lookup(internal)?;
    let is_allowed = match format.base {
        BaseFormat::Stencil => false,
        BaseFormat::Depth | BaseFormat::DepthStencil => capabilities.features.depth_textures,
        BaseFormat::Red => capabilities.features.red_textures,
        _ => true,
    };
    (is_allowed && !capabilities.lacks_enum(internal)).then_some(format)
}

/// Whether an internal format is one of the numbers 1 to 4 of OpenGL 1.0, which only `glTexImage` takes.
pub fn is_component_count(internal: GLenum) -> bool {
    (1..=4).contains(&internal)
}

/// Checks that pixels can go into, or come out of, a texture of this format.
pub(super) fn check_content(content: Content, format: &Format) -> GlResult {
    require!(content != Content::Stencil, GL_INVALID_OPERATION, "a texture's pixels cannot be stencil indices alone");
    let agrees = (content == Content::Color) == format.base.is_color();
    require!(agrees, GL_INVALID_OPERATION, "either the pixels or the texture hold depths, and the other colours");
    Ok(())
}

/// Where a box lies in an image, counted from the border's corner.
pub(super) fn box_origin(shape: &Shape, offsets: [GLint; 3], sizes: [usize; 3]) -> GlResult<[usize; 3]> {
    let mut origin = [0; 3];
    for (axis, name) in ["xoffset", "yoffset", "zoffset"].into_iter().enumerate() {
        let offset = offsets[axis];
        let size = sizes[axis];
        let start = i64::from(offset) + shape.borders[axis] as i64;
        let is_inside = start >= 0 && start as usize + size <= shape.size[axis];
        require!(is_inside, GL_INVALID_VALUE, "{name} {offset} with size {size} reaches outside the image");
        origin[axis] = start as usize;
    }
    if shape.format.compression.is_some() {
        for axis in 0..2 {
            let end = origin[axis] + sizes[axis];
            let starts_a_block = origin[axis].is_multiple_of(BLOCK);
            let ends_a_block = end.is_multiple_of(BLOCK) || end == shape.size[axis];
            require!(
                starts_a_block && ends_a_block,
                GL_INVALID_OPERATION,
                "the rectangle cuts through compressed blocks"
            );
        }
    }
    Ok(origin)
}

/// A command's offsets in three dimensions.
pub(super) fn offset_3d<const N: usize>(offset: [GLint; N]) -> [GLint; 3] {
    let mut padded = [0; 3];
    padded[..N].copy_from_slice(&offset);
    padded
}

/// A command's sizes in three dimensions, none of which may be negative.
pub(super) fn size_3d<const N: usize>(size: [GLsizei; N]) -> GlResult<[usize; 3]> {
    let mut padded = [1; 3];
    for (axis, side) in size.into_iter().enumerate() {
        padded[axis] = non_negative(["width", "height", "depth"][axis], side)?;
    }
    Ok(padded)
}
