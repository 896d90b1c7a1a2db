//! The histogram and minmax of the imaging subset.

use super::client::{write_colors, write_pixels};
use super::tables::{MAX_WIDTH, checked_width, description, read_back, table_format};
use crate::api::prelude::*;
use crate::image::format::{BaseFormat, Format};
use crate::image::pixels::imaging::{Histogram, Minmax, TableFormat};
use crate::image::pixels::layout::{Layout, PixelFormat};
use crate::image::pixels::pack_counts;

/// The histogram's place among the proxies.
const PROXY: usize = 3;

fn statistics_format(internal: GLenum) -> GlResult<Format> {
    table_format(internal).and_then(|format| {
        if format.base == BaseFormat::Intensity { Err(bad_enum("internalformat", internal)) } else { Ok(format) }
    })
}

fn check_target(target: GLenum, expected: GLenum) -> GlResult {
    choice("target", target, [expected; 2]).map(drop)
}

#[handles(glHistogram; recorded_unless_proxy)]
pub fn histogram(ctx: &mut Context, target: GLenum, width: GLsizei, internal: GLenum, sinks: bool) -> GlResult {
    let is_proxy = choice("target", target, [GL_HISTOGRAM, GL_PROXY_HISTOGRAM])?;
    let (width, format) = (checked_width(width)?, statistics_format(internal)?);
    if is_proxy {
        ctx.pixels.proxies[PROXY] = (width <= MAX_WIDTH).then_some((format, width));
        return Ok(());
    }
    require!(width <= MAX_WIDTH, GL_TABLE_TOO_LARGE, "width {width} is more than {MAX_WIDTH}");
    ctx.pixels.tables.histogram = Histogram { format: TableFormat(format), counts: vec![[0; 4]; width], sinks };
    Ok(())
}

#[handles(glResetHistogram; recorded)]
pub fn reset_histogram(ctx: &mut Context, target: GLenum) -> GlResult {
    check_target(target, GL_HISTOGRAM).map(|()| ctx.pixels.tables.histogram.counts.fill([0; 4]))
}

#[handles(glGetHistogram; immediate)]
pub unsafe fn get_histogram(
    ctx: &mut Context,
    target: GLenum,
    resets: bool,
    format: GLenum,
    kind: GLenum,
    pointer: *mut GLvoid,
) -> GlResult {
    check_target(target, GL_HISTOGRAM)?;
    let (histogram, format) = (&ctx.pixels.tables.histogram, PixelFormat::parse_components(format, kind)?);
    let counts: Vec<_> =
        histogram.counts.iter().map(|&counts| histogram.format.base().read_back().apply(counts, 0, 0)).collect();
    let write = |_: &mut Context, layout: Layout, bytes: &mut [u8]| {
        pack_counts(&layout, bytes, &counts);
        Ok(())
    };
    // SAFETY: the caller has room for the histogram.
    unsafe { write_pixels(ctx, format, [counts.len(), 1, 1], false, pointer, write) }?;
    if resets { reset_histogram(ctx, target) } else { Ok(()) }
}

#[handles(glGetHistogramParameterfv, glGetHistogramParameteriv; immediate)]
pub fn get_histogram_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let histogram = &ctx.pixels.tables.histogram;
    let is_proxy = choice("target", target, [GL_HISTOGRAM, GL_PROXY_HISTOGRAM])?;
    let described = description(if is_proxy {
        ctx.pixels.proxies[PROXY]
    } else {
        Some((histogram.format.0, histogram.counts.len()))
    });
    Ok(match pname {
        GL_HISTOGRAM_WIDTH => described[1].into(),
        GL_HISTOGRAM_FORMAT => described[0].into(),
        GL_HISTOGRAM_RED_SIZE..=GL_HISTOGRAM_LUMINANCE_SIZE => {
            described[2 + (pname - GL_HISTOGRAM_RED_SIZE) as usize].into()
        }
        GL_HISTOGRAM_SINK => (histogram.sinks && !is_proxy).into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(glMinmax; recorded)]
pub fn minmax(ctx: &mut Context, target: GLenum, internal: GLenum, sinks: bool) -> GlResult {
    check_target(target, GL_MINMAX)?;
    ctx.pixels.tables.minmax = Minmax { format: TableFormat(statistics_format(internal)?), sinks, ..Minmax::default() };
    Ok(())
}

#[handles(glResetMinmax; recorded)]
pub fn reset_minmax(ctx: &mut Context, target: GLenum) -> GlResult {
    check_target(target, GL_MINMAX).map(|()| ctx.pixels.tables.minmax.extremes = Minmax::default().extremes)
}

#[handles(glGetMinmax; immediate)]
pub unsafe fn get_minmax(
    ctx: &mut Context,
    target: GLenum,
    resets: bool,
    format: GLenum,
    kind: GLenum,
    pointer: *mut GLvoid,
) -> GlResult {
    check_target(target, GL_MINMAX)?;
    let extremes = read_back(&ctx.pixels.tables.minmax.extremes, ctx.pixels.tables.minmax.format.base());
    // SAFETY: the caller has room for two pixels.
    unsafe { write_colors(ctx, PixelFormat::parse_components(format, kind)?, &extremes, 2, pointer) }?;
    if resets { reset_minmax(ctx, target) } else { Ok(()) }
}

#[handles(glGetMinmaxParameterfv, glGetMinmaxParameteriv; immediate)]
pub fn get_minmax_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    check_target(target, GL_MINMAX)?;
    let minmax = &ctx.pixels.tables.minmax;
    Ok(if choice("pname", pname, [GL_MINMAX_FORMAT, GL_MINMAX_SINK])? {
        minmax.sinks.into()
    } else {
        minmax.format.0.internal.into()
    })
}
