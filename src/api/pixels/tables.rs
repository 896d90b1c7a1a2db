//! The colour tables of the imaging subset.

use super::client::{ClientPixels, write_colors};
use super::reading::read_colors;
use crate::api::prelude::*;
use crate::image::Rgba;
use crate::image::format::{BaseFormat, Format};
use crate::image::pixels::imaging::{ColorTable, TableFormat};
use crate::image::pixels::layout::PixelFormat;

pub(super) const MAX_WIDTH: usize = 65536;

/// One of the internal formats that tables and filters can have.
pub(super) fn table_format(internal: GLenum) -> GlResult<Format> {
    let is_listed = matches!(internal, GL_ALPHA..=GL_LUMINANCE_ALPHA | GL_R3_G3_B2 | GL_ALPHA4..=GL_RGBA16);
    Format::lookup(internal).filter(|_| is_listed).ok_or_else(|| bad_enum("internalformat", internal))
}

pub(super) fn checked_width(width: GLsizei) -> GlResult<usize> {
    let width = non_negative("width", width)?;
    require!(width == 0 || width.is_power_of_two(), GL_INVALID_VALUE, "width {width} is not a power of two");
    Ok(width)
}

/// Colours as a query returns them.
pub(super) fn read_back(colors: &[Rgba], base: BaseFormat) -> Vec<Rgba> {
    colors.iter().map(|&color| base.read_back().color(color)).collect()
}

/// A table's index, and whether the target is its proxy.
fn parse_target(target: GLenum) -> GlResult<(usize, bool)> {
    require!(
        (GL_COLOR_TABLE..=GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE).contains(&target),
        GL_INVALID_ENUM,
        "target {target:#06x} is not a colour table"
    );
    Ok(((target - GL_COLOR_TABLE) as usize % 3, target >= GL_PROXY_COLOR_TABLE))
}

fn real_table(target: GLenum) -> GlResult<usize> {
    parse_target(target)
        .and_then(|(index, is_proxy)| if is_proxy { Err(bad_enum("target", target)) } else { Ok(index) })
}

fn check_fits(width: usize) -> GlResult {
    require!(width <= MAX_WIDTH, GL_TABLE_TOO_LARGE, "width {width} is more than {MAX_WIDTH}");
    Ok(())
}

fn store(ctx: &mut Context, index: usize, start: usize, mut colors: Vec<Rgba>) -> GlResult {
    let table = &mut ctx.pixels.tables.colors[index];
    let (base, length) = (table.format.base(), table.entries.len());
    let entries = table.entries.get_mut(start..start + colors.len());
    let entries = entries.ok_or_else(|| gl_error!(GL_INVALID_VALUE, "the entries reach past the table's {length}"))?;
    ctx.pixels.transfer.tables[index].apply(&mut colors);
    entries.iter_mut().zip(colors).for_each(|(entry, color)| *entry = base.stored().color(color.map(unit)));
    Ok(())
}

fn define(ctx: &mut Context, index: usize, format: Format, colors: Vec<Rgba>) -> GlResult {
    ctx.pixels.tables.colors[index] = ColorTable { format: TableFormat(format), entries: colors.clone() };
    store(ctx, index, 0, colors)
}

#[handles(glColorTable; recorded_unless_proxy)]
pub unsafe fn color_table(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    let ((index, is_proxy), internal, width) = (parse_target(target)?, table_format(internal)?, checked_width(width)?);
    let format = PixelFormat::parse_components(format, kind)?;
    // SAFETY: the caller passes these pixels.
    let load = || {
        check_fits(width).and_then(|()| unsafe { ClientPixels::capture(ctx, format, [width, 1, 1], false, pointer) })
    };
    let colors = (!is_proxy).then(load).transpose()?.map(|pixels| pixels.colors());
    Ok(move |ctx: &mut Context| match &colors {
        Some(colors) => define(ctx, index, internal, colors.clone()),
        None => {
            ctx.pixels.proxies[index] = check_fits(width).ok().map(|()| (internal, width));
            Ok(())
        }
    })
}

#[handles(glCopyColorTable; recorded)]
pub fn copy_color_table(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    corner: [GLint; 2],
    width: GLsizei,
) -> GlResult {
    let (index, internal, width) = (real_table(target)?, table_format(internal)?, checked_width(width)?);
    check_fits(width)?;
    let colors = read_colors(ctx, corner, [width, 1])?;
    define(ctx, index, internal, colors)
}

fn checked_part(start: GLsizei, count: GLsizei) -> GlResult<(usize, usize)> {
    let (start, count) = (non_negative("start", start)?, non_negative("count", count)?);
    require!(count <= MAX_WIDTH, GL_INVALID_VALUE, "count {count} is more than any table has");
    Ok((start, count))
}

#[handles(glColorSubTable; recorded)]
pub unsafe fn color_sub_table(
    ctx: &mut Context,
    target: GLenum,
    start: GLsizei,
    count: GLsizei,
    format: GLenum,
    kind: GLenum,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    let (index, (start, count), format) =
        (real_table(target)?, checked_part(start, count)?, PixelFormat::parse_components(format, kind)?);
    // SAFETY: the caller passes these pixels.
    let colors = unsafe { ClientPixels::capture(ctx, format, [count, 1, 1], false, pointer) }?.colors();
    Ok(move |ctx: &mut Context| store(ctx, index, start, colors.clone()))
}

#[handles(glCopyColorSubTable; recorded)]
pub fn copy_color_sub_table(
    ctx: &mut Context,
    target: GLenum,
    start: GLsizei,
    corner: [GLint; 2],
    count: GLsizei,
) -> GlResult {
    let (index, (start, count)) = (real_table(target)?, checked_part(start, count)?);
    let colors = read_colors(ctx, corner, [count, 1])?;
    store(ctx, index, start, colors)
}

#[handles(glColorTableParameterfv, glColorTableParameteriv; recorded)]
pub fn color_table_parameter(ctx: &mut Context, target: GLenum, pname: GLenum, params: Params) -> GlResult {
    let factors = &mut ctx.pixels.transfer.tables[real_table(target)?];
    let is_bias = choice("pname", pname, [GL_COLOR_TABLE_SCALE, GL_COLOR_TABLE_BIAS])?;
    *(if is_bias { &mut factors.bias } else { &mut factors.scale }) = params.vector().map(|value| value as f32);
    Ok(())
}

#[handles(glGetColorTable; immediate)]
pub unsafe fn get_color_table(
    ctx: &mut Context,
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    pointer: *mut GLvoid,
) -> GlResult {
    let (table, format) =
        (&ctx.pixels.tables.colors[real_table(target)?], PixelFormat::parse_components(format, kind)?);
    let colors = read_back(&table.entries, table.format.base());
    // SAFETY: the caller has room for the table.
    unsafe { write_colors(ctx, format, &colors, colors.len(), pointer) }
}

/// The internal format, the width and the six sizes of a table or a proxy.
pub(super) fn description(table: Option<(Format, usize)>) -> [GLenum; 8] {
    let Some((format, width)) = table else { return [0; 8] };
    let [red, green, blue, alpha, luminance, intensity] = format.base.sizes(if width == 0 { 0 } else { 32 });
    [format.internal, width as GLenum, red, green, blue, alpha, luminance, intensity]
}

#[handles(glGetColorTableParameterfv, glGetColorTableParameteriv; immediate)]
pub fn get_color_table_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let (index, is_proxy) = parse_target(target)?;
    let table = &ctx.pixels.tables.colors[index];
    Ok(match pname {
        GL_COLOR_TABLE_SCALE if !is_proxy => ctx.pixels.transfer.tables[index].scale.into(),
        GL_COLOR_TABLE_BIAS if !is_proxy => ctx.pixels.transfer.tables[index].bias.into(),
        GL_COLOR_TABLE_FORMAT..=GL_COLOR_TABLE_INTENSITY_SIZE => {
            let table = if is_proxy { ctx.pixels.proxies[index] } else { Some((table.format.0, table.entries.len())) };
            description(table)[(pname - GL_COLOR_TABLE_FORMAT) as usize].into()
        }
        _ => return Err(bad_enum("pname", pname)),
    })
}
