//! Matrices, projections, viewports and clip planes.

use super::*;
use crate::graphics::{Bounds, box_projection};
use crate::session::{graphics, record, warn};
use glam::{Mat4, Vec3, Vec4};
use planegl_client::{gl, read, set_clip_plane, switch, write};
use std::ffi::{c_char, c_long};

fn radians(tenths: Angle) -> f32 {
    (f32::from(tenths) / 10.0).to_radians()
}
fn multiply(matrix: Mat4) {
    record(move |g| g.matrices.multiply(matrix))
}

fn project(matrix: Mat4) {
    if matrix.is_finite() {
        record(move |g| g.matrices.project(matrix))
    } else {
        warn("a projection with no extent was ignored")
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn clipplane(index: c_long, mode: c_long, params: *const f32) {
    let Some(index) = u32::try_from(index).ok().filter(|&index| index < MAXCLIPPLANES as u32) else {
        return warn("clipplane: the index is not from 0 to 5");
    };
    let equation = match i32::try_from(mode) {
        Ok(CP_OFF | CP_ON) => None,
        Ok(CP_DEFINE) if params.is_null() => return warn("clipplane: CP_DEFINE needs an equation"),
        // SAFETY: the caller passes null or as much memory as the API asks for.
        Ok(CP_DEFINE) => unsafe { read(params.cast::<[f32; 4]>()) },
        _ => return warn("clipplane: the mode is not CP_DEFINE, CP_ON or CP_OFF"),
    };
    record(move |g| match equation {
        _ if g.matrices.mode == MSINGLE => {
            warn("clipplane: there is no eye space in MSINGLE mode; call mmode(MVIEWING) first")
        }
        Some(equation) => set_clip_plane(index, equation),
        None => switch(gl::CLIP_PLANE0 + index, mode == CP_ON.into()),
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn mmode(mode: i16) {
    if (MSINGLE..=MTEXTURE).contains(&mode) {
        record(move |g| g.matrices.set_mode(mode))
    } else {
        warn("mmode: no such mode")
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn getmmode() -> c_long {
    graphics(|g| g.matrices.mode).into()
}
#[unsafe(no_mangle)]
pub extern "C" fn pushmatrix() {
    record(|g| g.matrices.push())
}
#[unsafe(no_mangle)]
pub extern "C" fn popmatrix() {
    record(|g| g.matrices.pop())
}

// A matrix that multiplies row vectors, stored by rows, has the layout of one that multiplies columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn loadmatrix(matrix: *const [f32; 4]) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    if let Some(rows) = unsafe { read(matrix.cast::<Matrix>()) } {
        record(move |g| g.matrices.load(Mat4::from_cols_array_2d(&rows)));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn multmatrix(matrix: *const [f32; 4]) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    if let Some(rows) = unsafe { read(matrix.cast::<Matrix>()) } {
        multiply(Mat4::from_cols_array_2d(&rows));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getmatrix(matrix: *mut [f32; 4]) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { write(matrix.cast::<Matrix>(), graphics(|g| g.matrices.current()).to_cols_array_2d()) };
}

#[unsafe(no_mangle)]
pub extern "C" fn translate(x: Coord, y: Coord, z: Coord) {
    multiply(Mat4::from_translation(Vec3::new(x, y, z)))
}
#[unsafe(no_mangle)]
pub extern "C" fn scale(x: f32, y: f32, z: f32) {
    multiply(Mat4::from_scale(Vec3::new(x, y, z)))
}
#[unsafe(no_mangle)]
pub extern "C" fn rotate(angle: Angle, axis: c_char) {
    rot(f32::from(angle) / 10.0, axis)
}

#[unsafe(no_mangle)]
pub extern "C" fn rot(degrees: f32, axis: c_char) {
    match axis as u8 {
        b'x' | b'X' => multiply(Mat4::from_rotation_x(degrees.to_radians())),
        b'y' | b'Y' => multiply(Mat4::from_rotation_y(degrees.to_radians())),
        b'z' | b'Z' => multiply(Mat4::from_rotation_z(degrees.to_radians())),
        _ => warn("rotate: the axis is not 'x', 'y' or 'z'"),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn polarview(distance: Coord, azimuth: Angle, incidence: Angle, twist: Angle) {
    let turn = Mat4::from_rotation_z(-radians(twist))
        * Mat4::from_rotation_x(-radians(incidence))
        * Mat4::from_rotation_z(-radians(azimuth));
    multiply(Mat4::from_translation(Vec3::NEG_Z * distance) * turn);
}

#[unsafe(no_mangle)]
pub extern "C" fn lookat(vx: Coord, vy: Coord, vz: Coord, px: Coord, py: Coord, pz: Coord, twist: Angle) {
    let (eye, sight) = (Vec3::new(vx, vy, vz), Vec3::new(px - vx, py - vy, pz - vz));
    let level = libm::hypotf(sight.x, sight.z);
    let heading = if level == 0.0 { 0.0 } else { libm::atan2f(sight.x, -sight.z) };
    let turn = Mat4::from_rotation_x(libm::atan2f(-sight.y, level)) * Mat4::from_rotation_y(heading);
    multiply(Mat4::from_rotation_z(-radians(twist)) * turn * Mat4::from_translation(-eye));
}

#[unsafe(no_mangle)]
pub extern "C" fn ortho(left: Coord, right: Coord, bottom: Coord, top: Coord, near: Coord, far: Coord) {
    project(box_projection([left, right, bottom, top, near, far]))
}
#[unsafe(no_mangle)]
pub extern "C" fn ortho2(left: Coord, right: Coord, bottom: Coord, top: Coord) {
    ortho(left, right, bottom, top, -1.0, 1.0)
}

#[unsafe(no_mangle)]
pub extern "C" fn window(left: Coord, right: Coord, bottom: Coord, top: Coord, near: Coord, far: Coord) {
    let (width, height, depth) = (right - left, top - bottom, near - far);
    let skew = Vec4::new((right + left) / width, (top + bottom) / height, (far + near) / depth, -1.0);
    project(Mat4::from_cols(
        Vec4::X * 2.0 * near / width,
        Vec4::Y * 2.0 * near / height,
        skew,
        Vec4::Z * 2.0 * far * near / depth,
    ));
}

#[unsafe(no_mangle)]
pub extern "C" fn perspective(field_of_view: Angle, aspect: f32, near: Coord, far: Coord) {
    let (zoom, depth) = (1.0 / libm::tanf(radians(field_of_view) / 2.0), near - far);
    let skew = Vec4::new(0.0, 0.0, (far + near) / depth, -1.0);
    project(Mat4::from_cols(Vec4::X * zoom / aspect, Vec4::Y * zoom, skew, Vec4::Z * 2.0 * far * near / depth));
}

#[unsafe(no_mangle)]
pub extern "C" fn viewport(left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord) {
    record(move |g| g.set_viewport([left, right, bottom, top].map(i32::from)))
}
#[unsafe(no_mangle)]
pub extern "C" fn scrmask(left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord) {
    record(move |g| g.set_screen_mask([left, right, bottom, top].map(i32::from)))
}
#[unsafe(no_mangle)]
pub extern "C" fn lsetdepth(near: c_long, far: c_long) {
    record(move |g| g.set_depth_range([near as f32, far as f32]))
}
#[unsafe(no_mangle)]
pub extern "C" fn setdepth(near: Screencoord, far: Screencoord) {
    lsetdepth(widen_depth(near), widen_depth(far))
}

/// The older calls give depths in 16 bits with a sign.
pub(super) fn widen_depth(depth: Screencoord) -> c_long {
    (c_long::from(depth) + 0x8000) << 7
}

fn narrow(bounds: Bounds) -> [Screencoord; 4] {
    bounds.map(|edge| edge as Screencoord)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getviewport(
    left: *mut Screencoord,
    right: *mut Screencoord,
    bottom: *mut Screencoord,
    top: *mut Screencoord,
) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { answer([left, right, bottom, top], narrow(graphics(|g| g.viewport))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getscrmask(
    left: *mut Screencoord,
    right: *mut Screencoord,
    bottom: *mut Screencoord,
    top: *mut Screencoord,
) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { answer([left, right, bottom, top], narrow(graphics(|g| g.screen_mask))) }
}

#[unsafe(no_mangle)]
pub extern "C" fn pushviewport() {
    record(|g| {
        if g.viewport_stack.len() == VPSTACKDEPTH as usize {
            return warn("pushviewport: the stack is full");
        }
        g.viewport_stack.push((g.viewport, g.screen_mask, g.depth_range));
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn popviewport() {
    record(|g| {
        let Some((viewport, mask, depths)) = g.viewport_stack.pop() else {
            return warn("popviewport: the stack is empty");
        };
        g.set_viewport(viewport);
        g.set_screen_mask(mask);
        g.set_depth_range(depths);
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gl_sincos(angle: Angle, sine: *mut f32, cosine: *mut f32) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { answer([sine, cosine], libm::sincosf(radians(angle)).into()) }
}
