//! The convolution filters of the imaging subset.

use super::client::{ClientPixels, checked_size, write_colors};
use super::reading::read_colors;
use super::tables::{read_back, table_format};
use crate::api::prelude::*;
use crate::image::Rgba;
use crate::image::format::Format;
use crate::image::pixels::imaging::{BorderMode, Filter, TableFormat};
use crate::image::pixels::layout::PixelFormat;

const MAX_SIDE: usize = 31;
const SEPARABLE: usize = 2;

fn filter_index(target: GLenum, allowed: std::ops::RangeInclusive<GLenum>) -> GlResult<usize> {
    if allowed.contains(&target) { Ok((target - GL_CONVOLUTION_1D) as usize) } else { Err(bad_enum("target", target)) }
}

/// A filter that is about to be defined.
#[derive(Clone, Copy)]
struct Definition {
    index: usize,
    format: Format,
    size: [usize; 2],
}

impl Definition {
    fn new(target: GLenum, expected: GLenum, internal: GLenum, width: GLsizei, height: GLsizei) -> GlResult<Self> {
        let (index, format, [width, height, _]) =
            (filter_index(target, expected..=expected)?, table_format(internal)?, checked_size([width, height, 1])?);
        require!(width.max(height) <= MAX_SIDE, GL_INVALID_VALUE, "{width}x{height} has a side longer than {MAX_SIDE}");
        Ok(Self { index, format, size: [width, height] })
    }

    /// `parts` are the weights and nothing, or a separable filter's row and column.
    fn apply(self, ctx: &mut Context, mut parts: [Vec<Rgba>; 2]) -> GlResult {
        for part in &mut parts {
            ctx.pixels.transfer.convolutions[self.index].weights.apply(part);
            part.iter_mut().for_each(|weight| *weight = self.format.base.stored().color(*weight));
        }
        let products =
            parts[1].iter().flat_map(|up| parts[0].iter().map(move |across| [0, 1, 2, 3].map(|i| up[i] * across[i])));
        let weights = if self.index == SEPARABLE { products.collect() } else { parts[0].clone() };
        ctx.pixels.tables.filters[self.index] =
            Filter { format: TableFormat(self.format), size: self.size, weights, factors: parts };
        Ok(())
    }

    /// # Safety
    /// Each pointer has its part's pixels.
    unsafe fn load(
        self,
        ctx: &Context,
        format: GLenum,
        kind: GLenum,
        pointers: [*const GLvoid; 2],
    ) -> GlResult<impl Command + use<>> {
        let ([width, height], format) = (self.size, PixelFormat::parse_components(format, kind)?);
        let sizes =
            if self.index == SEPARABLE { [[width, 1, 1], [height, 1, 1]] } else { [[width, height, 1], [0; 3]] };
        // SAFETY: the caller's promise.
        let [first, second] =
            [0, 1].map(|i| unsafe { ClientPixels::capture(ctx, format, sizes[i], false, pointers[i]) });
        let parts = [first?.colors(), second?.colors()];
        Ok(move |ctx: &mut Context| self.apply(ctx, parts.clone()))
    }

    fn copy(self, ctx: &mut Context, corner: [GLint; 2]) -> GlResult {
        let weights = read_colors(ctx, corner, self.size)?;
        self.apply(ctx, [weights, Vec::new()])
    }
}

#[handles(glConvolutionFilter1D; recorded)]
pub unsafe fn convolution_filter_1d(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    image: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    // SAFETY: the caller passes these pixels.
    unsafe { Definition::new(target, GL_CONVOLUTION_1D, internal, width, 1)?.load(ctx, format, kind, [image; 2]) }
}

#[handles(glConvolutionFilter2D; recorded)]
pub unsafe fn convolution_filter_2d(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    image: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    // SAFETY: the caller passes these pixels.
    unsafe { Definition::new(target, GL_CONVOLUTION_2D, internal, width, height)?.load(ctx, format, kind, [image; 2]) }
}

#[handles(glSeparableFilter2D; recorded)]
pub unsafe fn separable_filter_2d(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    row: *const GLvoid,
    column: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    // SAFETY: the caller passes these pixels.
    unsafe { Definition::new(target, GL_SEPARABLE_2D, internal, width, height)?.load(ctx, format, kind, [row, column]) }
}

#[handles(glCopyConvolutionFilter1D; recorded)]
pub fn copy_convolution_filter_1d(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    corner: [GLint; 2],
    width: GLsizei,
) -> GlResult {
    Definition::new(target, GL_CONVOLUTION_1D, internal, width, 1)?.copy(ctx, corner)
}

#[handles(glCopyConvolutionFilter2D; recorded)]
pub fn copy_convolution_filter_2d(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    corner: [GLint; 2],
    width: GLsizei,
    height: GLsizei,
) -> GlResult {
    Definition::new(target, GL_CONVOLUTION_2D, internal, width, height)?.copy(ctx, corner)
}

#[handles(
    glConvolutionParameterf, glConvolutionParameterfv, glConvolutionParameteri, glConvolutionParameteriv;
    recorded
)]
pub fn convolution_parameter(ctx: &mut Context, target: GLenum, pname: GLenum, params: Params) -> GlResult {
    let settings = &mut ctx.pixels.transfer.convolutions[filter_index(target, GL_CONVOLUTION_1D..=GL_SEPARABLE_2D)?];
    let floats = params.vector().map(|value| value as f32);
    match pname {
        GL_CONVOLUTION_BORDER_MODE => settings.border_mode = BorderMode::parse("param", params.enumerant())?,
        GL_CONVOLUTION_BORDER_COLOR => settings.border_color = params.color(),
        GL_CONVOLUTION_FILTER_SCALE => settings.weights.scale = floats,
        GL_CONVOLUTION_FILTER_BIAS => settings.weights.bias = floats,
        _ => return Err(bad_enum("pname", pname)),
    }
    Ok(())
}

#[handles(glGetConvolutionParameterfv, glGetConvolutionParameteriv; immediate)]
pub fn get_convolution_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let index = filter_index(target, GL_CONVOLUTION_1D..=GL_SEPARABLE_2D)?;
    let (settings, filter) = (&ctx.pixels.transfer.convolutions[index], &ctx.pixels.tables.filters[index]);
    Ok(match pname {
        GL_CONVOLUTION_BORDER_MODE => (settings.border_mode as GLenum).into(),
        GL_CONVOLUTION_BORDER_COLOR => Values::normalized(settings.border_color),
        GL_CONVOLUTION_FILTER_SCALE => settings.weights.scale.into(),
        GL_CONVOLUTION_FILTER_BIAS => settings.weights.bias.into(),
        GL_CONVOLUTION_FORMAT => filter.format.0.internal.into(),
        GL_CONVOLUTION_WIDTH => filter.size[0].into(),
        GL_CONVOLUTION_HEIGHT => filter.size[1].into(),
        GL_MAX_CONVOLUTION_WIDTH | GL_MAX_CONVOLUTION_HEIGHT => MAX_SIDE.into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(glGetConvolutionFilter; immediate)]
pub unsafe fn get_convolution_filter(
    ctx: &mut Context,
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    image: *mut GLvoid,
) -> GlResult {
    let filter = &ctx.pixels.tables.filters[filter_index(target, GL_CONVOLUTION_1D..=GL_CONVOLUTION_2D)?];
    let (weights, width) = (read_back(&filter.weights, filter.format.base()), filter.size[0]);
    // SAFETY: the caller has room for the filter.
    unsafe { write_colors(ctx, PixelFormat::parse_components(format, kind)?, &weights, width, image) }
}

#[handles(glGetSeparableFilter; immediate)]
pub unsafe fn get_separable_filter(
    ctx: &mut Context,
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    row: *mut GLvoid,
    column: *mut GLvoid,
    _span: *mut GLvoid,
) -> GlResult {
    let (filter, format) = (
        &ctx.pixels.tables.filters[filter_index(target, GL_SEPARABLE_2D..=GL_SEPARABLE_2D)?],
        PixelFormat::parse_components(format, kind)?,
    );
    let factors = filter.factors.each_ref().map(|factor| read_back(factor, filter.format.base()));
    // SAFETY: the caller has room for both.
    factors
        .iter()
        .zip([row, column])
        .try_for_each(|(factor, pointer)| unsafe { write_colors(ctx, format, factor, factor.len(), pointer) })
}
