//! The pixel maps (OpenGL 2.1, section 3.6.3).

use super::client::{ClientBytes, ClientOutput, UNLIMITED, write_bytes};
use crate::api::prelude::*;
use bytemuck::Pod;

const MAX_MAP_SIZE: usize = 65536;

/// A map's place among the context's, which are in the order of their constants.
fn map_index(map: GLenum) -> GlResult<usize> {
    let is_map = (GL_PIXEL_MAP_I_TO_I..=GL_PIXEL_MAP_A_TO_A).contains(&map);
    require!(is_map, GL_INVALID_ENUM, "map {map:#06x} is not a pixel map");
    Ok((map - GL_PIXEL_MAP_I_TO_I) as usize)
}

fn takes_indices(map: GLenum) -> bool {
    (GL_PIXEL_MAP_I_TO_I..=GL_PIXEL_MAP_I_TO_A).contains(&map)
}

fn gives_indices(map: GLenum) -> bool {
    matches!(map, GL_PIXEL_MAP_I_TO_I | GL_PIXEL_MAP_S_TO_S)
}

#[handles(glPixelMapfv, glPixelMapuiv, glPixelMapusv; recorded)]
pub unsafe fn pixel_map<T: Scalar + Pod>(
    ctx: &mut Context,
    map: GLenum,
    size: GLsizei,
    values: *const T,
) -> GlResult<impl Command + use<T>> {
    let index = map_index(map)?;
    let size = non_negative("mapsize", size)?;
    require!((1..=MAX_MAP_SIZE).contains(&size), GL_INVALID_VALUE, "mapsize {size} is outside [1, {MAX_MAP_SIZE}]");
    require!(!takes_indices(map) || size.is_power_of_two(), GL_INVALID_VALUE, "mapsize {size} is not a power of two");
    // SAFETY: the caller passes that many values, and they are copied here.
    let bytes = unsafe { ClientBytes::capture(ctx, values.cast(), size * size_of::<T>(), size_of::<T>()) }?;
    let bytes = bytes.get().ok_or_else(|| gl_error!(GL_INVALID_VALUE, "values is null"))?;
    let to_entry = |bytes: &[u8]| {
        let value: T = bytemuck::pod_read_unaligned(bytes);
        if gives_indices(map) { value.to_f32() } else { clamp_to_unit(value.normalized()) }
    };
    let entries: Vec<f32> = bytes.chunks(size_of::<T>()).map(to_entry).collect();
    Ok(move |ctx: &mut Context| {
        ctx.pixels.maps.0[index].clone_from(&entries);
        Ok(())
    })
}

#[handles(glGetPixelMapfv, glGetPixelMapuiv, glGetPixelMapusv; immediate)]
pub unsafe fn get_pixel_map<T: Scalar + Answer + Pod>(ctx: &mut Context, map: GLenum, out: *mut T) -> GlResult {
    // SAFETY: the caller has room for the map.
    unsafe { get_n_pixel_map(ctx, map, UNLIMITED, out) }
}

#[handles(glGetnPixelMapfvARB, glGetnPixelMapuivARB, glGetnPixelMapusvARB; immediate)]
pub unsafe fn get_n_pixel_map<T: Scalar + Answer + Pod, Room: Into<i64>>(
    ctx: &mut Context,
    map: GLenum,
    room: Room,
    out: *mut T,
) -> GlResult {
    let entries = &ctx.pixels.maps.0[map_index(map)?];
    let scale = if gives_indices(map) { 1.0 } else { T::ONE };
    let values: Vec<T> = entries.iter().map(|&entry| T::from_number(f64::from(entry) * scale)).collect();
    let packed: &[u8] = bytemuck::cast_slice(&values);
    let write = |_: &mut Context, bytes: &mut [u8]| {
        bytes.copy_from_slice(packed);
        Ok(())
    };
    // SAFETY: the caller has room for the map.
    unsafe { write_bytes(ctx, ClientOutput::new(out, room), 0..packed.len(), size_of::<T>(), write) }
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    Some(match pname {
        GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
            ctx.pixels.maps.0[(pname - GL_PIXEL_MAP_I_TO_I_SIZE) as usize].len().into()
        }
        GL_MAX_PIXEL_MAP_TABLE => MAX_MAP_SIZE.into(),
        _ => return None,
    })
}
