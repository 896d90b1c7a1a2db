//! Pixel store modes, transfer modes and maps.

use super::client::{Bytes, write_bytes};
use crate::api::prelude::*;
use crate::context::pixels::Transfer;
use crate::image::pixels::layout::Store;
use bytemuck::Pod;

const MAX_MAP_SIZE: usize = 65536;
/// The maps before this one give indices rather than components.
const FIRST_COLOR_MAP: usize = 2;

/// Each mode's names for unpacking and for packing.
const STORE_NAMES: [[GLenum; 2]; 8] = [
    [GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES],
    [GL_UNPACK_LSB_FIRST, GL_PACK_LSB_FIRST],
    [GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT],
    [GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH],
    [GL_UNPACK_IMAGE_HEIGHT, GL_PACK_IMAGE_HEIGHT],
    [GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS],
    [GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS],
    [GL_UNPACK_SKIP_IMAGES, GL_PACK_SKIP_IMAGES],
];

/// The mode's row in [`STORE_NAMES`], and whether it is for packing.
fn store_mode(pname: GLenum) -> Option<(usize, bool)> {
    STORE_NAMES.as_flattened().iter().position(|&name| name == pname).map(|index| (index / 2, index % 2 == 1))
}

#[handles(glPixelStoref, glPixelStorei; immediate)]
pub fn pixel_store(ctx: &mut Context, pname: GLenum, param: Params) -> GlResult {
    let (mode, packs) = store_mode(pname).ok_or_else(|| bad_enum("pname", pname))?;
    let store = if packs { &mut ctx.pixels.pack } else { &mut ctx.pixels.unpack };
    match mode {
        0 => store.swaps_bytes = param.boolean(),
        1 => store.lsb_first = param.boolean(),
        2 => {
            require!(
                matches!(param.int(), 1 | 2 | 4 | 8),
                GL_INVALID_VALUE,
                "alignment {} is not 1, 2, 4 or 8",
                param.int()
            );
            store.alignment = param.int() as usize;
        }
        3 => store.row_length = non_negative("param", param.int())?,
        4 => store.image_height = non_negative("param", param.int())?,
        _ => store.skips[mode - 5] = non_negative("param", param.int())?,
    }
    Ok(())
}

/// A scale or a bias.
fn factor(transfer: &mut Transfer, pname: GLenum) -> Option<&mut f32> {
    let first = [
        GL_RED_SCALE,
        GL_GREEN_SCALE,
        GL_BLUE_SCALE,
        GL_ALPHA_SCALE,
        GL_RED_BIAS,
        GL_GREEN_BIAS,
        GL_BLUE_BIAS,
        GL_ALPHA_BIAS,
    ];
    let (stage, index) = match pname {
        GL_DEPTH_SCALE | GL_DEPTH_BIAS => return Some(&mut transfer.depth[(pname - GL_DEPTH_SCALE) as usize]),
        GL_POST_CONVOLUTION_RED_SCALE..=GL_POST_CONVOLUTION_ALPHA_BIAS => {
            (1, (pname - GL_POST_CONVOLUTION_RED_SCALE) as usize)
        }
        GL_POST_COLOR_MATRIX_RED_SCALE..=GL_POST_COLOR_MATRIX_ALPHA_BIAS => {
            (2, (pname - GL_POST_COLOR_MATRIX_RED_SCALE) as usize)
        }
        _ => (0, first.iter().position(|&name| name == pname)?),
    };
    let stage = &mut transfer.colors[stage];
    Some(if index < 4 { &mut stage.scale[index] } else { &mut stage.bias[index - 4] })
}

#[handles(glPixelTransferf, glPixelTransferi; recorded)]
pub fn pixel_transfer(ctx: &mut Context, pname: GLenum, param: Params) -> GlResult {
    let transfer = &mut *ctx.pixels.transfer;
    match pname {
        GL_MAP_COLOR => transfer.maps_color = param.boolean(),
        GL_MAP_STENCIL => transfer.maps_stencil = param.boolean(),
        GL_INDEX_SHIFT => transfer.index_shift = param.int(),
        GL_INDEX_OFFSET => transfer.index_offset = param.int(),
        _ => *factor(transfer, pname).ok_or_else(|| bad_enum("pname", pname))? = param.float(),
    }
    Ok(())
}

#[handles(glPixelZoom; recorded)]
pub fn pixel_zoom(ctx: &mut Context, zoom: [f32; 2]) -> GlResult {
    ctx.pixels.transfer.zoom = zoom;
    Ok(())
}

/// This topic's part of `glGet`.
pub(in crate::api) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let transfer = &*ctx.pixels.transfer;
    Some(match pname {
        GL_MAP_COLOR => transfer.maps_color.into(),
        GL_MAP_STENCIL => transfer.maps_stencil.into(),
        GL_INDEX_SHIFT => transfer.index_shift.into(),
        GL_INDEX_OFFSET => transfer.index_offset.into(),
        GL_ZOOM_X | GL_ZOOM_Y => transfer.zoom[(pname - GL_ZOOM_X) as usize].into(),
        GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
            ctx.pixels.maps.0[(pname - GL_PIXEL_MAP_I_TO_I_SIZE) as usize].len().into()
        }
        GL_MAX_PIXEL_MAP_TABLE => MAX_MAP_SIZE.into(),
        _ if let Some((mode, packs)) = store_mode(pname) => {
            let Store { swaps_bytes, lsb_first, alignment, row_length, image_height, skips } =
                if packs { ctx.pixels.pack } else { ctx.pixels.unpack };
            [swaps_bytes.into(), lsb_first.into(), alignment, row_length, image_height, skips[0], skips[1], skips[2]]
                [mode]
                .into()
        }
        _ => (*factor(&mut transfer.clone(), pname)?).into(),
    })
}

fn map_index(map: GLenum) -> GlResult<usize> {
    require!(
        (GL_PIXEL_MAP_I_TO_I..=GL_PIXEL_MAP_A_TO_A).contains(&map),
        GL_INVALID_ENUM,
        "map {map:#06x} is not a pixel map"
    );
    Ok((map - GL_PIXEL_MAP_I_TO_I) as usize)
}

#[handles(glPixelMapfv, glPixelMapuiv, glPixelMapusv; recorded)]
pub unsafe fn pixel_map<T: Scalar + Pod>(
    ctx: &mut Context,
    map: GLenum,
    size: GLsizei,
    values: *const T,
) -> GlResult<impl Command + use<T>> {
    let (index, size) = (map_index(map)?, non_negative("mapsize", size)?);
    require!((1..=MAX_MAP_SIZE).contains(&size), GL_INVALID_VALUE, "mapsize {size} is outside [1, {MAX_MAP_SIZE}]");
    require!(
        map > GL_PIXEL_MAP_I_TO_A || size.is_power_of_two(),
        GL_INVALID_VALUE,
        "mapsize {size} is not a power of two"
    );
    // SAFETY: the caller passes that many values, and they are copied here.
    let bytes = unsafe { Bytes::capture(ctx, values.cast(), size * size_of::<T>(), size_of::<T>()) }?;
    let values = bytes
        .get()
        .ok_or_else(|| gl_error!(GL_INVALID_VALUE, "values is null"))?
        .chunks(size_of::<T>())
        .map(bytemuck::pod_read_unaligned::<T>);
    let entries: Vec<f32> =
        values.map(|value| if index < FIRST_COLOR_MAP { value.to_f32() } else { unit(value.normalized()) }).collect();
    Ok(move |ctx: &mut Context| {
        ctx.pixels.maps.0[index].clone_from(&entries);
        Ok(())
    })
}

#[handles(glGetPixelMapfv, glGetPixelMapuiv, glGetPixelMapusv; immediate)]
pub unsafe fn get_pixel_map<T: Scalar + Answer + Pod>(ctx: &mut Context, map: GLenum, out: *mut T) -> GlResult {
    let index = map_index(map)?;
    let scale = if index < FIRST_COLOR_MAP { 1.0 } else { T::ONE };
    let values: Vec<T> =
        ctx.pixels.maps.0[index].iter().map(|&entry| T::convert(f64::from(entry) * scale, false)).collect();
    let write = |_: &mut Context, bytes: &mut [u8]| {
        bytes.copy_from_slice(bytemuck::cast_slice(&values));
        Ok(())
    };
    // SAFETY: the caller has room for the map.
    unsafe { write_bytes(ctx, out.cast(), 0..size_of_val(&values[..]), size_of::<T>(), write) }
}
