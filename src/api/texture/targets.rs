//! The checks on which image a command names, and on the shape that it asks for.

use crate::api::prelude::*;
use crate::context::texture::{Level, Place, Shape, level_count, max_size};
use crate::image::format::{BaseFormat, Format};
use crate::image::texture::Target;
use crate::image::texture::s3tc::BLOCK;

/// A `target` that names images: a cube map's face rather than the cube map, or a proxy.
#[derive(Clone, Copy)]
pub struct ImageTarget {
    pub target: Target,
    pub face: usize,
    pub is_proxy: bool,
}

impl ImageTarget {
    pub fn parse_any(name: GLenum) -> Option<Self> {
        let (target, face, is_proxy) = match name {
            GL_PROXY_TEXTURE_1D => (Target::D1, 0, true),
            GL_PROXY_TEXTURE_2D => (Target::D2, 0, true),
            GL_PROXY_TEXTURE_3D => (Target::D3, 0, true),
            GL_PROXY_TEXTURE_CUBE_MAP => (Target::Cube, 0, true),
            GL_PROXY_TEXTURE_RECTANGLE_ARB => (Target::Rectangle, 0, true),
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                (Target::Cube, name - GL_TEXTURE_CUBE_MAP_POSITIVE_X, false)
            }
            _ => (Target::from_gl(name).filter(|&target| target != Target::Cube)?, 0, false),
        };
        Some(Self { target, face: face as usize, is_proxy })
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
    pub fn or_proxy(name: GLenum, dimensions: Option<usize>, level: GLint) -> GlResult<Self> {
        let suits = |image: &ImageTarget| dimensions.is_none_or(|count| count == image.target.dimensions());
        let ImageTarget { target, face, is_proxy } =
            ImageTarget::parse_any(name).filter(suits).ok_or_else(|| bad_enum("target", name))?;
        Ok(Self { target, face, level: check_level(target, level)?, is_proxy })
    }

    pub fn new(name: GLenum, dimensions: Option<usize>, level: GLint) -> GlResult<Self> {
        let is_proxy = ImageTarget::parse_any(name).is_some_and(|image| image.is_proxy);
        require!(!is_proxy, GL_INVALID_ENUM, "target {name:#06x} is a proxy");
        Self::or_proxy(name, dimensions, level)
    }

    pub fn place(&self, ctx: &Context) -> Place {
        Place { texture: ctx.textures.active(self.target).clone(), face: self.face, level: self.level }
    }

    /// The image, for commands that need it to exist.
    pub fn defined(&self, ctx: &Context) -> GlResult<(Place, Level)> {
        let place = self.place(ctx);
        let level = place.get().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "level {} has no image", self.level))?;
        Ok((place, level))
    }

    /// Checks what is wrong even for a proxy.
    pub fn shape(&self, format: Format, size: [usize; 3], border: GLint) -> GlResult<Shape> {
        let is_valid = border == 0 || border == 1 && self.target != Target::Rectangle;
        require!(is_valid, GL_INVALID_VALUE, "border {border} is not possible for this target");
        let borders = std::array::from_fn(|axis| if axis < self.target.dimensions() { border as usize } else { 0 });
        let shape = Shape { format, size, borders };
        require!(
            self.target != Target::D3 || format.base.is_color(),
            GL_INVALID_OPERATION,
            "a 3D texture cannot hold depths"
        );
        if shape.compression().is_some() {
            require!(self.target != Target::D3, GL_INVALID_OPERATION, "a 3D texture cannot be compressed");
            require!(
                matches!(self.target, Target::D2 | Target::Cube),
                GL_INVALID_ENUM,
                "this target cannot be compressed"
            );
            require!(border == 0, GL_INVALID_OPERATION, "a compressed image cannot have a border");
        }
        Ok(shape)
    }

    /// Checks what a proxy answers without an error.
    pub fn check_size(&self, &Shape { size, borders, .. }: &Shape) -> GlResult {
        let largest = max_size(self.target) >> self.level;
        for (side, border) in size.into_iter().zip(borders).take(self.target.dimensions()) {
            let fits = side.checked_sub(2 * border).is_some_and(|inner| inner <= largest);
            require!(fits, GL_INVALID_VALUE, "size {side} is not from 0 to {largest}, plus the border");
        }
        require!(self.target != Target::Cube || size[0] == size[1], GL_INVALID_VALUE, "the face is not square");
        Ok(())
    }

    pub fn set_proxy(&self, ctx: &mut Context, shape: Shape) -> GlResult {
        let fits = self.check_size(&shape).is_ok() && shape.is_affordable();
        ctx.textures.quietly().proxies[self.target.index()][self.level] = fits.then_some(shape);
        Ok(())
    }
}

/// The format of this name, if a texture can have it.
pub(super) fn texture_format(internal: GLenum) -> Option<Format> {
    Format::lookup(internal).filter(|format| format.base != BaseFormat::Stencil)
}

/// Where a box lies in an image, counted from the border's corner.
pub(super) fn box_origin(shape: &Shape, offset: [GLint; 3], size: [usize; 3]) -> GlResult<[usize; 3]> {
    let mut origin = [0; 3];
    for axis in 0..3 {
        let (name, offset, size) = (["xoffset", "yoffset", "zoffset"][axis], offset[axis], size[axis]);
        let start = usize::try_from(i64::from(offset) + shape.borders[axis] as i64).ok();
        origin[axis] = start
            .filter(|start| start + size <= shape.size[axis])
            .ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{name} {offset} with size {size} reaches outside the image"))?;
    }
    let is_aligned = |axis: usize| {
        let end = origin[axis] + size[axis];
        origin[axis].is_multiple_of(BLOCK) && (end.is_multiple_of(BLOCK) || end == shape.size[axis])
    };
    let splits_blocks = shape.compression().is_some() && !(is_aligned(0) && is_aligned(1));
    require!(!splits_blocks, GL_INVALID_OPERATION, "the rectangle cuts through compressed blocks");
    Ok(origin)
}

/// Pads a command's offsets or sizes to three dimensions.
pub(super) fn padded<const N: usize>(values: [GLint; N], rest: GLint) -> [GLint; 3] {
    std::array::from_fn(|axis| values.get(axis).copied().unwrap_or(rest))
}
