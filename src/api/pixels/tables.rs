//! The colour tables of the imaging subset (OpenGL 2.1, sections 3.6.3 and 6.1.7).

use super::client::{ClientOutput, UNLIMITED, color_format, read_client_colors, write_client_colors};
use super::reading::read_framebuffer_colors;
use crate::api::prelude::*;
use crate::image::Rgba;
use crate::image::format::{BaseFormat, ComponentBits, Format};
use crate::image::pixels::imaging::{ColorTable, TableFormat};

/// Of a colour table or the histogram.
pub(super) const MAX_WIDTH: usize = 65536;
/// The first one, the one after convolution, and the one after the colour matrix.
const TABLE_COUNT: usize = 3;

/// One of the internal formats that tables and filters can have.
pub(super) fn table_format(internal: GLenum) -> GlResult<Format> {
    let is_listed = matches!(internal, GL_ALPHA..=GL_LUMINANCE_ALPHA | GL_R3_G3_B2 | GL_ALPHA4..=GL_RGBA16);
    match Format::lookup(internal) {
        Some(format) if is_listed => Ok(format),
        _ => Err(bad_enum("internalformat", internal)),
    }
}

pub(super) fn checked_width(width: GLsizei) -> GlResult<usize> {
    let width = non_negative("width", width)?;
    require!(width == 0 || width.is_power_of_two(), GL_INVALID_VALUE, "width {width} is not a power of two");
    Ok(width)
}

pub(super) fn check_fits(width: usize) -> GlResult {
    require!(width <= MAX_WIDTH, GL_TABLE_TOO_LARGE, "width {width} is more than {MAX_WIDTH}");
    Ok(())
}

/// Colours as a query returns them.
pub(super) fn read_back(colors: &[Rgba], base: BaseFormat) -> Vec<Rgba> {
    colors.iter().map(|&color| base.read_back().color(color)).collect()
}

/// What queries tell of a table or the histogram. The default is a proxy that does not fit.
#[derive(Default)]
pub(super) struct TableDescription {
    pub internal: GLenum,
    pub width: usize,
    /// Of red, green, blue, alpha, luminance and intensity.
    pub sizes: [u32; 6],
}

impl TableDescription {
    pub fn new(format: Format, width: usize) -> Self {
        let bits = if width == 0 { 0 } else { 32 };
        let ComponentBits { red, green, blue, alpha, luminance, intensity, .. } = format.base.component_bits(bits);
        Self { internal: format.internal, width, sizes: [red, green, blue, alpha, luminance, intensity] }
    }

    pub fn of_proxy(ctx: &Context, index: usize) -> Self {
        match ctx.pixels.proxies[index] {
            Some((format, width)) => Self::new(format, width),
            None => Self::default(),
        }
    }
}

struct TableTarget {
    index: usize,
    is_proxy: bool,
}

fn parse_target_or_proxy(target: GLenum) -> GlResult<TableTarget> {
    if let Some(index) = enum_index(target, GL_COLOR_TABLE, TABLE_COUNT) {
        Ok(TableTarget { index, is_proxy: false })
    } else if let Some(index) = enum_index(target, GL_PROXY_COLOR_TABLE, TABLE_COUNT) {
        Ok(TableTarget { index, is_proxy: true })
    } else {
        Err(gl_error!(GL_INVALID_ENUM, "target {target:#06x} is not a colour table"))
    }
}

/// The index of a table, for commands that take no proxy.
fn parse_target(target: GLenum) -> GlResult<usize> {
    let TableTarget { index, is_proxy } = parse_target_or_proxy(target)?;
    if is_proxy { Err(bad_enum("target", target)) } else { Ok(index) }
}

/// Replaces entries from `start` on, after the table's scale and bias.
fn store_entries(ctx: &mut Context, index: usize, start: usize, mut colors: Vec<Rgba>) -> GlResult {
    let table = &mut ctx.pixels.tables.colors[index];
    let length = table.entries.len();
    require!(start + colors.len() <= length, GL_INVALID_VALUE, "the entries reach past the table's {length}");
    ctx.pixels.transfer.tables[index].apply(&mut colors);
    let to_stored = table.format.base().reduction();
    for (entry, color) in table.entries[start..].iter_mut().zip(colors) {
        *entry = to_stored.color(color.map(clamp_to_unit));
    }
    Ok(())
}

fn define_table(ctx: &mut Context, index: usize, format: Format, colors: Vec<Rgba>) -> GlResult {
    let entries = vec![[0.0; 4]; colors.len()];
    ctx.pixels.tables.colors[index] = ColorTable { format: TableFormat(format), entries };
    store_entries(ctx, index, 0, colors)
}

#[handles(glColorTable; recorded_unless_proxy)]
pub unsafe fn color_table(
    ctx: &mut Context,
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    format: GLenum,
    pixel_type: GLenum,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    let TableTarget { index, is_proxy } = parse_target_or_proxy(target)?;
    let internal = table_format(internal)?;
    let width = checked_width(width)?;
    let format = color_format(ctx, format, pixel_type)?;
    let colors = if is_proxy {
        None
    } else {
        check_fits(width)?;
        // SAFETY: the caller passes these pixels.
        Some(unsafe { read_client_colors(ctx, format, [width, 1], pointer) }?)
    };
    Ok(move |ctx: &mut Context| {
        let Some(colors) = &colors else {
            ctx.pixels.proxies[index] = (width <= MAX_WIDTH).then_some((internal, width));
            return Ok(());
        };
        define_table(ctx, index, internal, colors.clone())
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
    let index = parse_target(target)?;
    let internal = table_format(internal)?;
    let width = checked_width(width)?;
    check_fits(width)?;
    let colors = read_framebuffer_colors(ctx, corner, [width, 1])?;
    define_table(ctx, index, internal, colors)
}

/// Bounds a count before that many colours are read.
fn checked_count(count: GLsizei) -> GlResult<usize> {
    let count = non_negative("count", count)?;
    require!(count <= MAX_WIDTH, GL_INVALID_VALUE, "count {count} is more than any table has");
    Ok(count)
}

#[handles(glColorSubTable; recorded)]
pub unsafe fn color_sub_table(
    ctx: &mut Context,
    target: GLenum,
    start: GLsizei,
    count: GLsizei,
    format: GLenum,
    pixel_type: GLenum,
    pointer: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    let index = parse_target(target)?;
    let start = non_negative("start", start)?;
    let count = checked_count(count)?;
    let format = color_format(ctx, format, pixel_type)?;
    // SAFETY: the caller passes these pixels.
    let colors = unsafe { read_client_colors(ctx, format, [count, 1], pointer) }?;
    Ok(move |ctx: &mut Context| store_entries(ctx, index, start, colors.clone()))
}

#[handles(glCopyColorSubTable; recorded)]
pub fn copy_color_sub_table(
    ctx: &mut Context,
    target: GLenum,
    start: GLsizei,
    corner: [GLint; 2],
    count: GLsizei,
) -> GlResult {
    let index = parse_target(target)?;
    let start = non_negative("start", start)?;
    let count = checked_count(count)?;
    let colors = read_framebuffer_colors(ctx, corner, [count, 1])?;
    store_entries(ctx, index, start, colors)
}

#[handles(glColorTableParameterfv, glColorTableParameteriv; recorded)]
pub fn color_table_parameter(ctx: &mut Context, target: GLenum, pname: GLenum, params: Params) -> GlResult {
    let settings = &mut ctx.pixels.transfer.tables[parse_target(target)?];
    match pname {
        GL_COLOR_TABLE_SCALE => settings.scale = params.floats(),
        GL_COLOR_TABLE_BIAS => settings.bias = params.floats(),
        _ => return Err(bad_enum("pname", pname)),
    }
    Ok(())
}

#[handles(glGetColorTable; immediate)]
pub unsafe fn get_color_table(
    ctx: &mut Context,
    target: GLenum,
    format: GLenum,
    pixel_type: GLenum,
    pointer: *mut GLvoid,
) -> GlResult {
    // SAFETY: the caller has room for the table.
    unsafe { get_n_color_table(ctx, target, format, pixel_type, UNLIMITED, pointer) }
}

#[handles(glGetnColorTableARB; immediate)]
pub unsafe fn get_n_color_table<Room: Into<i64>>(
    ctx: &mut Context,
    target: GLenum,
    format: GLenum,
    pixel_type: GLenum,
    room: Room,
    pointer: *mut GLvoid,
) -> GlResult {
    let table = &ctx.pixels.tables.colors[parse_target(target)?];
    let format = color_format(ctx, format, pixel_type)?;
    let colors = read_back(&table.entries, table.format.base());
    // SAFETY: the caller has room for the table.
    unsafe { write_client_colors(ctx, format, &colors, colors.len(), ClientOutput::new(pointer, room)) }
}

#[handles(glGetColorTableParameterfv, glGetColorTableParameteriv; immediate)]
pub fn get_color_table_parameter(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let TableTarget { index, is_proxy } = parse_target_or_proxy(target)?;
    let table = &ctx.pixels.tables.colors[index];
    let description = if is_proxy {
        TableDescription::of_proxy(ctx, index)
    } else {
        TableDescription::new(table.format.0, table.entries.len())
    };
    Ok(match pname {
        GL_COLOR_TABLE_SCALE if !is_proxy => ctx.pixels.transfer.tables[index].scale.into(),
        GL_COLOR_TABLE_BIAS if !is_proxy => ctx.pixels.transfer.tables[index].bias.into(),
        GL_COLOR_TABLE_FORMAT => description.internal.into(),
        GL_COLOR_TABLE_WIDTH => description.width.into(),
        GL_COLOR_TABLE_RED_SIZE..=GL_COLOR_TABLE_INTENSITY_SIZE => {
            description.sizes[(pname - GL_COLOR_TABLE_RED_SIZE) as usize].into()
        }
        _ => return Err(bad_enum("pname", pname)),
    })
}
