//! Flexible vertex formats.

use crate::constants::*;
use crate::device::{Failure, require};
use crate::types::{D3DDP_PTRSTRIDE, D3DDRAWPRIMITIVESTRIDEDDATA};
use glam::{Vec3, Vec4};
use planegl_client::read;
use std::ffi::c_void;

#[derive(Clone, Copy)]
pub struct Vertex {
    /// In model space, or x, y, z and 1 / w on the screen.
    pub position: Vec4,
    pub normal: Option<Vec3>,
    pub diffuse: Option<Vec4>,
    pub specular: Option<Vec4>,
}

pub fn unpack_color(argb: u32) -> Vec4 {
    let [blue, green, red, alpha] = argb.to_le_bytes().map(f32::from);
    Vec4::new(red, green, blue, alpha) / 255.0
}

pub fn is_transformed(format: u32) -> bool {
    format & D3DFVF_POSITION_MASK == D3DFVF_XYZRHW
}

/// Where the position, the normal and the two colours are.
pub type Streams = [D3DDP_PTRSTRIDE; 4];

pub fn strided(data: D3DDRAWPRIMITIVESTRIDEDDATA) -> Streams {
    [data.position, data.normal, data.diffuse, data.specular]
}

pub fn interleaved(format: u32, vertices: *mut c_void) -> Streams {
    let words = |flag, count| if format & flag != 0 { count } else { 0 };
    let normal = match format & D3DFVF_POSITION_MASK {
        D3DFVF_XYZ => 3,
        D3DFVF_XYZRHW => 4,
        weighted => weighted / 2 + 1,
    };
    let diffuse = normal + words(D3DFVF_NORMAL, 3) + words(D3DFVF_RESERVED1, 1);
    let specular = diffuse + words(D3DFVF_DIFFUSE, 1);
    let textures: u32 =
        (0..texture_count(format).min(8)).map(|set| [2, 3, 4, 1][(format >> (16 + 2 * set) & 3) as usize]).sum();
    let stride = 4 * (specular + words(D3DFVF_SPECULAR, 1) + textures);
    [0, normal, diffuse, specular]
        .map(|offset| D3DDP_PTRSTRIDE { lpvData: vertices.wrapping_byte_add(4 * offset as usize), dwStride: stride })
}

fn texture_count(format: u32) -> u32 {
    (format & D3DFVF_TEXCOUNT_MASK) >> D3DFVF_TEXCOUNT_SHIFT
}

/// # Safety
/// Each stream that the format names is null or has `count` items.
pub unsafe fn decode(format: u32, streams: Streams, count: u32) -> Result<Vec<Vertex>, Failure> {
    let transformed = is_transformed(format);
    if format & D3DFVF_POSITION_MASK == 0
        || format & D3DFVF_RESERVED0 != 0
        || texture_count(format) > 8
        || (transformed && format & D3DFVF_NORMAL != 0)
    {
        return Err(Failure::InvalidVertexFormat);
    }
    let present = [D3DFVF_POSITION_MASK, D3DFVF_NORMAL, D3DFVF_DIFFUSE, D3DFVF_SPECULAR].map(|flag| format & flag != 0);
    require(
        count <= D3DMAXNUMVERTICES
            && streams.iter().zip(present).all(|(stream, present)| !present || !stream.lpvData.is_null()),
    )?;
    let vertex = |index: usize| {
        let [position, normal, diffuse, specular] = std::array::from_fn(|part| {
            let stream = streams[part];
            if present[part] {
                stream.lpvData.wrapping_byte_add(index * stream.dwStride as usize)
            } else {
                std::ptr::null_mut()
            }
        });
        // SAFETY: as the caller promises. The parts that the format lacks are null.
        unsafe {
            let vector = |at: *mut c_void| read(at.cast::<[f32; 3]>()).map(Vec3::from);
            let last = if transformed { read(position.cast::<f32>().add(3)) } else { None };
            Vertex {
                position: vector(position).unwrap_or_default().extend(last.unwrap_or(1.0)),
                normal: vector(normal),
                diffuse: read(diffuse.cast()).map(unpack_color),
                specular: read(specular.cast()).map(unpack_color),
            }
        }
    };
    Ok((0..count as usize).map(vertex).collect())
}
