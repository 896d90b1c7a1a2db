//! Primitives. The calls that come in many types are written by `build.rs` in terms of the functions here.

use super::*;
use crate::graphics::Graphics;
use crate::session::{graphics, record};
use glam::{Vec3, Vec4};
use planegl_client::{array, gl, read};
use std::ffi::c_long;

include!(concat!(env!("OUT_DIR"), "/variants.rs"));

trait Number: Copy {
    /// The value of a colour component at full strength.
    const FULL: f32;
    fn float(self) -> f32;
}

macro_rules! numbers {
    ($($type:ty: $full:literal),*) => {
        $(impl Number for $type {
            const FULL: f32 = $full;
            fn float(self) -> f32 {
                self as f32
            }
        })*
    };
}
numbers!(f32: 1.0, f64: 1.0, i16: 255.0, i32: 255.0, i64: 255.0);

fn to_point<T: Number, const N: usize>(values: [T; N]) -> Vec4 {
    Vec4::from_array(std::array::from_fn(|axis| values.get(axis).map_or(Vec4::W[axis], |value| value.float())))
}

fn vertex<T: Number, const N: usize>(values: [T; N]) {
    let point = to_point(values);
    record(move |g| g.vertex(point));
}

fn components<T: Number, const N: usize>(values: [T; N]) {
    let color = to_point(values.map(|value| value.float() / T::FULL));
    record(move |g| g.set_color(color));
}

/// # Safety
/// Each array is null or has `count` items.
unsafe fn polygon<T: Number, const N: usize>(
    count: c_long,
    points: *const [T; N],
    shades: *const Colorindex,
    filled: bool,
) {
    // SAFETY: as the caller promises.
    let (points, shades) = unsafe { (array(points, count), array(shades, count).to_vec()) };
    let points: Vec<_> = points.iter().copied().map(to_point).collect();
    record(move |g| {
        g.begin(if filled { gl::POLYGON } else { gl::LINE_LOOP });
        for (index, &point) in points.iter().enumerate() {
            if let Some(&shade) = shades.get(index) {
                g.set_index(shade);
            }
            g.vertex(point);
        }
        g.end_old_figure();
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn RGBcolor(red: i16, green: i16, blue: i16) {
    components([red, green, blue])
}
#[unsafe(no_mangle)]
pub extern "C" fn cpack(color: std::ffi::c_ulong) {
    components((color as u32).to_le_bytes().map(i16::from))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn n3f(vector: *const f32) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    if let Some(normal) = unsafe { read(vector.cast::<[f32; 3]>()) } {
        record(move |g| (g.pen.normal, g.pen.follows_normal) = (Vec3::from(normal), true));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn normal(vector: *const Coord) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { n3f(vector) }
}

#[unsafe(no_mangle)]
pub extern "C" fn bgnpoint() {
    record(|g| g.begin(gl::POINTS))
}
#[unsafe(no_mangle)]
pub extern "C" fn bgnline() {
    record(|g| g.begin(gl::LINE_STRIP))
}
#[unsafe(no_mangle)]
pub extern "C" fn bgnclosedline() {
    record(|g| g.begin(gl::LINE_LOOP))
}
#[unsafe(no_mangle)]
pub extern "C" fn bgnpolygon() {
    record(|g| g.begin(gl::POLYGON))
}
#[unsafe(no_mangle)]
pub extern "C" fn bgntmesh() {
    record(|g| g.begin(gl::TRIANGLES))
}
#[unsafe(no_mangle)]
pub extern "C" fn bgnqstrip() {
    record(|g| g.begin(gl::QUAD_STRIP))
}
#[unsafe(no_mangle)]
pub extern "C" fn swaptmesh() {
    record(Graphics::swap_mesh)
}
#[unsafe(no_mangle)]
pub extern "C" fn endpoint() {
    record(Graphics::end)
}
#[unsafe(no_mangle)]
pub extern "C" fn endline() {
    record(Graphics::end)
}
#[unsafe(no_mangle)]
pub extern "C" fn endclosedline() {
    record(Graphics::end)
}
#[unsafe(no_mangle)]
pub extern "C" fn endpolygon() {
    record(Graphics::end)
}
#[unsafe(no_mangle)]
pub extern "C" fn endtmesh() {
    record(Graphics::end)
}
#[unsafe(no_mangle)]
pub extern "C" fn endqstrip() {
    record(Graphics::end)
}
#[unsafe(no_mangle)]
pub extern "C" fn pclos() {
    record(Graphics::end_old_figure)
}
#[unsafe(no_mangle)]
pub extern "C" fn spclos() {
    pclos()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getgpos(x: *mut Coord, y: *mut Coord, z: *mut Coord, w: *mut Coord) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { answer([x, y, z, w], graphics(|g| g.matrices.to_clip_space(g.pen.position.extend(1.0))).into()) }
}
